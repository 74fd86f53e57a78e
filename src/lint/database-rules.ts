import { weakMemo } from '../model/collections.js';
import { finding, type Finding } from '../model/finding.js';
import type { SiteContext, SiteRule } from './rule.js';
import { tablesOf, type Table } from './sql-tables.js';

export const SQL_FILE = /^logos\/resources\/database\/.*\.sql$/i;

const AUDIT_COLUMNS = [
  ['created_at', /^create/],
  ['updated_at', /^(?:update|modif)/],
] as const;
const MONEY = /(?:^|_)(?:amount|price|cost|balance|fee|money|salary|subtotal)s?$/;
const INEXACT = /^\S+\s+(FLOAT|DOUBLE|REAL|DECIMAL|NUMERIC)/i;

const tablesIn = weakMemo(({ documents }: SiteContext) =>
  tablesOf(documents.filter(({ name }) => SQL_FILE.test(name))),
);

const perTable =
  (rule: (table: Table) => Finding[]): SiteRule =>
  (context) =>
    tablesIn(context).flatMap(rule);

export const tableNoPrimaryKey = perTable((table) =>
  table.hasPrimaryKey ? [] : [finding('table-no-primary-key', `Give the table ${table.name} a primary key.`, table)],
);

export const tableNoAuditColumns = perTable((table) => {
  const missing = AUDIT_COLUMNS.filter(([, alike]) => !table.columns.some(({ name }) => alike.test(name))).map(
    ([name]) => name,
  );
  return missing.length > 0
    ? [finding('table-no-audit-columns', `Add ${missing.join(' and ')} to the table ${table.name}.`, table)]
    : [];
});

export const tableNoComment = perTable((table) =>
  table.hasComment
    ? []
    : [
        finding(
          'table-no-comment',
          `Describe the table ${table.name} with COMMENT, or in SQLite with "-- @table-comment ${table.name} …".`,
          table,
        ),
      ],
);

export const foreignKeyUnindexed = perTable(({ name, file, line, columns, foreignKeys, indexed }) =>
  foreignKeys
    .filter((key) => !indexed.includes(key))
    .map((key) =>
      finding('foreign-key-unindexed', `Add an index on the foreign key ${name}.${key}.`, {
        file,
        line: columns.find((column) => column.name === key)?.line ?? line,
      }),
    ),
);

export const moneyNotInteger = perTable(({ name, file, columns }) =>
  columns.flatMap((column) => {
    const type = MONEY.test(column.name) && INEXACT.exec(column.definition)?.[1];
    return type
      ? finding(
          'money-not-integer',
          `${name}.${column.name} is a ${type.toUpperCase()}. Store money as an integer of its smallest unit.`,
          { file, line: column.line },
        )
      : [];
  }),
);
