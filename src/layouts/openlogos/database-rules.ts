import { memoizeWeakly } from '../../model/collections.js';
import { formatList } from '../../model/text.js';
import { problem, type LayoutCheck, type LayoutContext, type LintRule, type Problem } from '../lint-rule.js';
import { readTables, type Table } from './sql-tables.js';

export const SQL_FILE = /^logos\/resources\/database\/.*\.sql$/i;

const AUDIT_COLUMNS = [
  ['created_at', /^create/],
  ['updated_at', /^(?:update|modif)/],
] as const;
const MONEY = /(?:^|_)(?:amount|price|cost|balance|fee|money|salary|subtotal)s?$/;
const INEXACT = /^\S+\s+(FLOAT|DOUBLE|REAL|DECIMAL|NUMERIC)/i;

const tablesIn = memoizeWeakly(({ documents }: LayoutContext) =>
  readTables(documents.filter(({ name }) => SQL_FILE.test(name))),
);

const perTable =
  (rule: (table: Table) => Problem[]): LayoutCheck =>
  (context) =>
    tablesIn(context).flatMap(rule);

export const tableNoPrimaryKey: LintRule = {
  id: 'table-no-primary-key',
  level: 'warning',
  description: 'A table has no primary key.',
  checkLayout: perTable((table) =>
    table.hasPrimaryKey ? [] : [problem(`Give the table ${table.name} a primary key.`, table)],
  ),
};

export const tableNoAuditColumns: LintRule = {
  id: 'table-no-audit-columns',
  level: 'warning',
  description: 'A table lacks `created_at` or `updated_at`.',
  checkLayout: perTable((table) => {
    const missing = AUDIT_COLUMNS.filter(([, alike]) => !table.columns.some(({ name }) => alike.test(name))).map(
      ([name]) => name,
    );
    return missing.length > 0 ? [problem(`Add ${missing.join(' and ')} to the table ${table.name}.`, table)] : [];
  }),
};

export const tableNoComment: LintRule = {
  id: 'table-no-comment',
  level: 'warning',
  description: 'A table has no comment.',
  checkLayout: perTable((table) =>
    table.hasComment
      ? []
      : [
          problem(
            `Describe the table ${table.name} with COMMENT, or in SQLite with "-- @table-comment ${table.name} …".`,
            table,
          ),
        ],
  ),
};

export const foreignKeyUnindexed: LintRule = {
  id: 'foreign-key-unindexed',
  level: 'warning',
  description: 'No index starts with a foreign key column.',
  checkLayout: perTable(({ name, file, line, columns, foreignKeys, indexed }) =>
    foreignKeys
      .filter((key) => !indexed.includes(key))
      .map((key) =>
        problem(`Add an index on the foreign key ${name}.${key}.`, {
          file,
          line: columns.find((column) => column.name === key)?.line ?? line,
        }),
      ),
  ),
};

export const moneyNotInteger: LintRule = {
  id: 'money-not-integer',
  level: 'warning',
  description: 'A money column is a float or a decimal.',
  checkLayout: perTable(({ name, file, columns }) =>
    columns.flatMap((column) => {
      const type = MONEY.test(column.name) && INEXACT.exec(column.definition)?.[1];
      return type
        ? problem(
            `${name}.${column.name} is a ${type.toUpperCase()}. Store money as an integer of its smallest unit.`,
            { file, line: column.line },
          )
        : [];
    }),
  ),
};

export const columnNoComment: LintRule = {
  id: 'column-no-comment',
  level: 'warning',
  description: 'A column has no comment.',
  checkLayout: perTable(({ name, file, columns }) => {
    const bare = columns.filter(({ hasComment }) => !hasComment);
    const names = formatList(
      bare.map((column) => column.name),
      5,
    );
    const message = `Describe ${names} in the table ${name} with COMMENT, or in SQLite with "-- @comment …" above each.`;
    return bare.slice(0, 1).map(({ line }) => problem(message, { file, line }));
  }),
};

/** What only PostgreSQL writes. */
const POSTGRES =
  /postgres|supabase|\b(?:TIMESTAMPTZ|JSONB|(?:BIG)?SERIAL|gen_random_uuid|ROW LEVEL SECURITY|COMMENT ON TABLE)\b/i;
const OWNER_COLUMN = /^(?:user|owner|account|tenant|customer)_id$/;

export const tableNoRowSecurity: LintRule = {
  id: 'table-no-row-security',
  level: 'warning',
  description: "A PostgreSQL table of users' data has no row-level security.",
  checkLayout: (context) =>
    tablesIn(context)
      .filter(({ hasRowSecurity, columns }) => !hasRowSecurity && columns.some(({ name }) => OWNER_COLUMN.test(name)))
      .filter(({ file }) => POSTGRES.test(context.documents.find(({ path }) => path === file)?.text ?? ''))
      .map((table) =>
        problem(
          `${table.name} holds users' data. Add "ALTER TABLE ${table.name} ENABLE ROW LEVEL SECURITY" and a policy.`,
          table,
        ),
      ),
};
