import { countWhile, groupBy, lazy } from '../../model/collections.js';
import type { Table } from '../language.js';
import { childrenOf, field, findAll, spanOf, unreadableTable, type SyntaxNode } from '../shared/tree-sitter.js';

export type TableReader = (node: SyntaxNode | undefined) => Table | undefined;

/** These drop or reorder rows, and leave each as it was. */
const KEEPS_ROWS = /^(?:filter|slice|sort|toSorted|reverse|toReversed|entries|values)$/;
const MAX_STEPS = 8;

function rowsIn(list: SyntaxNode): Table {
  const rows = childrenOf(list).map((row) => {
    const key = field(row, 'key');
    return { ...spanOf(row), key: key?.type === 'property_identifier' ? key.text : undefined };
  });
  return { ...spanOf(list), rows };
}

/** Gives the function that finds the rows of a table, following a name to its declaration. */
export function tableReader(root: SyntaxNode): TableReader {
  const variables = lazy(() => groupBy(findAll(root, 'variable_declarator'), (each) => field(each, 'name')?.text));
  const tables = new Map<number, Table>();

  /** The expression that gives this one its rows. */
  function sourceOf(node: SyntaxNode): SyntaxNode | undefined {
    if (/^(?:as|satisfies|parenthesized)_expression$/.test(node.type)) return childrenOf(node)[0];
    if (node.type === 'identifier') {
      const named = variables().get(node.text) ?? [];
      return field(named[countWhile(named, ({ startIndex }) => startIndex < node.startIndex) - 1], 'value');
    }
    const callee = node.type === 'call_expression' ? field(node, 'function') : undefined;
    if (field(callee, 'object')?.text === 'Object') return childrenOf(field(node, 'arguments'))[0];
    return KEEPS_ROWS.test(field(callee, 'property')?.text ?? '') ? field(callee, 'object') : undefined;
  }

  return (items) => {
    if (!items) return undefined;
    let node = items;
    for (let step = 0, next; step < MAX_STEPS && (next = sourceOf(node)); step++) node = next;
    const table = tables.get(node.id) ?? (/^(?:array|object)$/.test(node.type) ? rowsIn(node) : unreadableTable(node));
    tables.set(node.id, table);
    return table;
  };
}
