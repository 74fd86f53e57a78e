import { LETTER } from '../ids/letters.js';
import { spelledOut } from '../ids/shorthand.js';
import { enclosing, headingsOf, sourceOf } from '../markdown/document.js';
import { cellsOf, plain } from '../markdown/inline.js';
import type { Block, Document, Row } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Case, Criterion } from '../model/spec.js';
import type { Reading } from './layout.js';
import { hasManualMark, isMarkedManual } from './parts/manual.js';
import { hiddenByUnclosed, unread } from './parts/unread.js';

/** `UT-S01-01`, `UT-S01-04a`, `ST-S11-EX-3.1`, `UT-JSON-09`, `ST-A1` */
const ID = String.raw`[US]T[-_‐‑–](?=[\w.‐‑–-]{0,40}\d)[A-Z0-9]+(?:(?:[-_.]|[‐‑–](?![US]T))[A-Z0-9]+)*`;
const LEADING_ID = new RegExp(String.raw`^(?:[^${LETTER}\d~]|\[manual[^\]]*\]|\d+(?:\.\d+)*\.? ){0,20}(${ID})`, 'i');
/** Nearly every row is this plain, and needs none of the general reading. Captures the ID, its scenario and the title. */
const PLAIN_ROW = /^\| ([US]T-(S\d+)-\d+) \| ([^|*`[<\\]*)\|[^[]*$/;
/** `IT-S01-01` or `UT S01 01`: nearly an ID. */
const NEAR_ID = /^[~\s]*(?:[US]T|[A-Z][A-Z0-9]{1,4}(?<!EX|AC)(?=-S\d))[\s_-]+[A-Z]*\d+[\s_.-]+\d/i;
const EVERY_ID = new RegExp(ID, 'gi');
/** A first cell that is nothing but a list: `UT-S01-05 / UT-S01-06` */
const ID_LIST = new RegExp(`^${ID}(?: ?[,，、/] ?${ID}){1,60}$`);
const NAMES_CASE = new RegExp(ID);
/** What every case, near miss and criterion has. The patterns above are slow to compile, and this often spares them. */
const MAY_MATTER = /(?<![a-z])[US]T[\s\\_‐‑–-]|AC-?\d|-S\d/i;
const CRITERION_ID = /^(?:S[\d.]+-)?AC-?\d[\w.-]*/i;
const ID_HEADER = /^(?:(?:test|case|test case|测试|用例) ?)?(?:id|编号)$/i;
const TRACING = /trac(?:e|ing)|追溯/;
const SUMMARY = /trac(?:e|ing)|coverage|summary|追溯|覆盖|汇总/i;

/** `ut_s01_04a` is `UT-S01-04a`. */
function canonical(written: string): string {
  const id = written.replace(/[_‐‑–]/g, '-');
  return id.startsWith('UT') || id.startsWith('ST')
    ? id
    : id.replace(/(?<!\d)[a-z]+/g, (letters) => letters.toUpperCase());
}

const scenarioOf = (id: string): string => id.split('-')[1]?.replace(/^([A-RT-Z])\d+$/, '$1') ?? id;

/** `UT-S09-01/02, ST-S09-01~03` */
const idsIn = (text: string): string[] => (spelledOut(plain(text)).match(EVERY_ID) ?? []).map(canonical);

type Found = Pick<Case, 'id' | 'title' | 'manual' | 'text'>;

function rowCase(row: Row): Found | undefined {
  const idColumn = cellsOf(row.header ?? '').findIndex((cell) => ID_HEADER.test(plain(cell)));
  const cells = cellsOf(row.text);
  for (const column of [0, idColumn]) {
    const cell = cells[column] ?? '';
    const id = LEADING_ID.exec(plain(cell))?.[1];
    if (id === undefined) continue;
    const manual = hasManualMark(cell) || cells.some(isMarkedManual);
    return { id: canonical(id), title: plain(cells[column + 1] ?? ''), manual, text: row.text };
  }
  return undefined;
}

function headingCase(document: Document, heading: Block): Found | undefined {
  const words = plain(heading.text);
  const [lead, id] = LEADING_ID.exec(words) ?? [];
  if (lead === undefined || id === undefined) return undefined;
  const title = words.slice(lead.length).replace(/^[\]\s:：—–-]+/, '');
  return {
    id: canonical(id),
    title,
    manual: hasManualMark(lead) || isMarkedManual(heading.text) || isMarkedManual(title),
    text: sourceOf(document, heading),
  };
}

function criterionOf(document: Document, row: Row): Criterion | undefined {
  const [first = '', title = '', ...rest] = cellsOf(row.text);
  const id = CRITERION_ID.exec(plain(first))?.[0];
  const cases = idsIn(rest.length > 0 ? rest.join(',') : title);
  if (id === undefined || !(id.startsWith('S') || cases.length > 0 || enclosing(row, TRACING))) return undefined;
  return { id, title: plain(title), cases, file: document.path, line: row.line };
}

/** A heading or a summary row beside a table row is the same case, and `ST-S01` above `ST-S01-01` is only a title. */
function withEchoes(rows: readonly Case[], echoes: readonly Case[]): Case[] {
  if (echoes.length === 0) return [...rows];
  const ids = new Set(rows.map(({ id }) => id));
  const stems = new Set([...rows, ...echoes].map(({ id }) => id.slice(0, id.lastIndexOf('-'))));
  const manual = new Set(echoes.filter((echo) => echo.manual).map(({ id }) => id));
  const alone = echoes.filter(({ id }) => !ids.has(id) && !(stems.has(id) && id.split('-').length === 2));
  return [...rows.map((row) => (manual.has(row.id) ? { ...row, manual: true } : row)), ...alone];
}

export function readTestCases(document: Document, root: string, isDelta = false): Reading {
  const { path: file, outline } = document;
  const rows: Case[] = [];
  const others: Block[] = [];
  const caseOf = ({ id, title, manual, text }: Found, line: number, group = scenarioOf(id)): Case => ({
    id,
    spec: null,
    key: id,
    layout: 'openlogos',
    root,
    group,
    title,
    text,
    manual,
    file,
    line,
  });
  const summaries = new Set<unknown>(headingsOf(document).filter(({ level, text }) => level > 1 && SUMMARY.test(text)));
  const isSummary = ({ section }: Block): boolean => summaries.has(section);

  for (const block of isDelta ? outline.blocks.filter((each) => !enclosing(each, /^removed\b/)) : outline.blocks) {
    const match = block.kind === 'row' && !block.isHeader && !isSummary(block) && PLAIN_ROW.exec(block.text);
    if (match)
      rows.push(
        caseOf(
          { id: match[1] as string, title: (match[3] as string).trim(), manual: false, text: block.text },
          block.line,
          match[2],
        ),
      );
    else if (MAY_MATTER.test(block.text)) others.push(block);
  }

  const echoes: Case[] = [];
  const criteria: Criterion[] = [];
  const strays: Block[] = [];
  for (const block of others) {
    const isRow = block.kind === 'row' && !block.isHeader;
    const criterion = isRow && criterionOf(document, block);
    const found = isRow ? rowCase(block) : block.kind === 'heading' && headingCase(document, block);
    const list = isRow ? spelledOut(plain(cellsOf(block.text)[0] ?? '')) : '';
    if (criterion) criteria.push(criterion);
    else if (found && ID_LIST.test(list)) echoes.push(...idsIn(list).map((id) => caseOf({ ...found, id }, block.line)));
    else if (found) (isRow && !isSummary(block) ? rows : echoes).push(caseOf(found, block.line));
    else if (!isSummary(block)) strays.push(block);
  }
  const cases = others.length === 0 ? rows : withEchoes(rows, echoes).sort((a, b) => a.line - b.line);
  return {
    cases,
    criteria,
    findings: [...uncounted(document, strays, cases), ...hiddenByUnclosed(document, NAMES_CASE)],
  };
}

function uncounted(document: Document, strays: readonly Block[], cases: readonly Case[]): Finding[] {
  let ids: Set<string> | undefined;
  return strays.flatMap((block) => {
    const words = plain(block.kind === 'row' ? (cellsOf(block.text)[0] ?? '') : block.text.slice(0, 200));
    const id = LEADING_ID.exec(words)?.[1];
    const isStray =
      id === undefined ? NEAR_ID.test(words) : !(ids ??= new Set(cases.map((each) => each.id))).has(canonical(id));
    return isStray
      ? unread(document, block.line, words, 'Start a table row or a heading with an ID such as UT-S01-01.')
      : [];
  });
}
