import { memoize } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import { scanSql, type SqlSource } from './sql-source.js';

/** `orders`, `"Orders"` or `shop.orders`, capturing the last part. */
const NAME = String.raw`(?:[\w"\x60[\]]+\.)?["\x60[]?(\w+)["\x60\]]?`;
const CREATE_TABLE = new RegExp(String.raw`\bCREATE\s+TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?${NAME}\s*\(`, 'gi');
/** The part of a statement elsewhere that indexes or constrains a table. */
const ADDITION = new RegExp(
  String.raw`\b(?:(INDEX)\b[^;(]{0,200}?\bON|ALTER\s+TABLE)\s+(?:ONLY\s+)?${NAME}([^;]*)`,
  'gi',
);
/** `KEY by_user (user_id)` is an index, but `key VARCHAR(20)` is a column. */
const CONSTRAINT =
  /^(?:(?:CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK|EXCLUDE)\b|(?:KEY|INDEX)\b[\s\w`"]*\((?!\d))(?<!\bDEFAULT \()/i;
const COLUMN_COMMENT = /\bCOMMENT\s+ON\s+COLUMN\s+(?:[\w"]+\.)?"?(\w+)"?\."?(\w+)/gi;
const FIRST_COLUMN = /\(\s*["`[]?(\w+)/;

export interface Column {
  readonly name: string;
  readonly definition: string;
  readonly hasComment: boolean;
  readonly line: number;
}

export interface Table {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly columns: readonly Column[];
  readonly hasPrimaryKey: boolean;
  readonly hasRowSecurity: boolean;
  readonly hasComment: boolean;
  readonly foreignKeys: readonly string[];
  /** The columns that an index starts with. */
  readonly indexed: readonly string[];
}

/** The offsets at which each top-level part of a bracketed list starts and ends. */
function splitList(source: SqlSource, open: number): [number, number][] {
  const parts: [number, number][] = [];
  const close = source.after(open) - 1;
  for (let [at, start] = [open + 1, open + 1]; at <= close; at = source.code[at] === '(' ? source.after(at) : at + 1) {
    if (at < close && source.code[at] !== ',') continue;
    parts.push([start + source.code.slice(start, at).search(/\S|$/), at]);
    start = at + 1;
  }
  return parts;
}

/** Indexes and comments can stand in another file than their table, so all are read together. */
export function readTables(documents: readonly Document[]): Table[] {
  const sources = documents.map(({ path, text }) => ({ path, source: scanSql(text) }));
  const additions = sources.flatMap(({ source }) =>
    [...source.code.matchAll(ADDITION)].map(([, index, table = '', rest = '']) => ({
      table: table.toLowerCase(),
      text: `${index ?? ''} ${rest}`,
    })),
  );
  const commented = new Set(
    sources.flatMap(({ source }) =>
      [...source.code.matchAll(COLUMN_COMMENT)].map((match) => match.slice(1).join('.').toLowerCase()),
    ),
  );
  const linesIn = memoize((source: SqlSource) => source.text.split('\n'));
  return sources.flatMap(({ path, source }) =>
    [...source.code.matchAll(CREATE_TABLE)].map(({ 0: head, 1: name = '', index }) => {
      const lineAt = (offset: number): number => source.text.slice(0, offset).split('\n').length;
      const open = index + head.length - 1;
      const parts = splitList(source, open).map(([start, end]) => ({
        definition: source.code.slice(start, end),
        line: lineAt(start),
      }));
      const columns = parts
        .filter(({ definition }) => !CONSTRAINT.test(definition))
        .map((part) => {
          const column = /\w+/.exec(part.definition)?.[0].toLowerCase() ?? '';
          const [above = '', own = ''] = [linesIn(source)[part.line - 2], linesIn(source)[part.line - 1]];
          const hasComment =
            /\bCOMMENT\b/i.test(part.definition.slice(column.length)) ||
            (/^\s*--/.test(above) && !above.includes('@table-comment')) ||
            own.includes('--') ||
            commented.has(`${name.toLowerCase()}.${column}`);
          return { ...part, name: column, hasComment };
        });
      const constraints = [
        ...parts.map(({ definition }) => definition).filter((text) => CONSTRAINT.test(text)),
        ...additions.filter(({ table }) => table === name.toLowerCase()).map(({ text }) => text),
      ];
      const marked = (inline: RegExp, apart: RegExp): string[] => [
        ...columns.filter(({ definition }) => inline.test(definition)).map((column) => column.name),
        ...constraints
          .filter((text) => apart.test(text))
          .flatMap((text) => FIRST_COLUMN.exec(text)?.[1]?.toLowerCase() ?? []),
      ];
      const comment = new RegExp(
        String.raw`@table-comment\s+${name}\b|COMMENT\s+ON\s+TABLE\s+(?:\S+\.)?"?${name}\b`,
        'i',
      );
      return {
        name,
        file: path,
        line: lineAt(index),
        columns,
        hasRowSecurity: constraints.some((text) => /ENABLE\s+ROW\s+LEVEL\s+SECURITY/i.test(text)),
        hasPrimaryKey: marked(/PRIMARY\s+KEY/i, /PRIMARY\s+KEY/i).length > 0,
        hasComment:
          /^[^;]*\bCOMMENT\b/i.test(source.code.slice(source.after(open), source.after(open) + 300)) ||
          documents.some(({ text }) => comment.test(text)),
        foreignKeys: marked(/\bREFERENCES\b/i, /FOREIGN\s+KEY/i),
        indexed: marked(
          /PRIMARY\s+KEY|\bUNIQUE\b/i,
          /PRIMARY\s+KEY|\bUNIQUE\b|^(?:KEY|INDEX)\b|\bADD\s+(?:KEY|INDEX)\b/i,
        ),
      };
    }),
  );
}
