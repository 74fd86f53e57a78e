import { groupBy, lazy } from '../../model/collections.js';
import type { Declaration, Row, Table } from '../language.js';
import { literalsIn } from '../shared/strings.js';
import { childrenOf, field, spanOf, unreadableTable, type SyntaxNode } from '../shared/tree-sitter.js';

type ValueOf = (node: SyntaxNode) => SyntaxNode;

/** `@pytest.mark.parametrize(` or `@parameterized.expand(` */
const TAKES_TABLE = /^@[\w.]*(?:parametrize|parameterized[\w.]*)\(/;

const isList = (node: SyntaxNode | undefined): boolean => node?.type === 'list' || node?.type === 'tuple';
const argumentsOf = (call: SyntaxNode | null | undefined): SyntaxNode[] => childrenOf(field(call, 'arguments'));
const keyword = (args: readonly SyntaxNode[], name: string): SyntaxNode | undefined =>
  field(
    args.find((each) => each.type === 'keyword_argument' && field(each, 'name')?.text === name),
    'value',
  );

/** Gives the function that follows a name to its value, if the module assigns it once. */
export function moduleConstants(root: SyntaxNode): ValueOf {
  const assignments = lazy(() =>
    groupBy(
      childrenOf(root).flatMap(({ firstNamedChild: node }) => (node?.type === 'assignment' ? node : [])),
      (each) => field(each, 'left')?.text,
    ),
  );
  return (node) => {
    const named = (node.type === 'identifier' ? assignments().get(node.text) : undefined) ?? [];
    return (named.length === 1 ? field(named[0], 'right') : undefined) ?? node;
  };
}

/** A row can have marks and an ID of its own: `pytest.param(1, id="one", marks=pytest.mark.req("FR-1"))`. */
function rowsIn(list: SyntaxNode, firstName: string, ids: SyntaxNode | undefined): Row[] {
  const rows = childrenOf(list);
  const hasPositions = rows.every(({ type }) => type !== 'list_splat');
  const listed = hasPositions && isList(ids) ? childrenOf(ids) : [];
  return rows.map((row, index) => {
    const args = argumentsOf(row);
    const id = keyword(args, 'id') ?? listed[index];
    return {
      ...spanOf(row),
      tags: args.flatMap(({ text }) => (text.startsWith('marks') && !/skip|xfail/.test(text) ? text : [])),
      values: id ? literalsIn(id.text) : undefined,
      // pytest calls an object by its parameter and its position, as in `cart0`.
      key: hasPositions ? `${firstName}${index}` : undefined,
    };
  });
}

/** Gives the function that reads the first `parametrize` of a test. The rows of any other are not told apart. */
export function parametersReader(valueOf: ValueOf) {
  const tables = new Map<string, Table>();
  return (decorators: readonly SyntaxNode[]): Pick<Declaration, 'table' | 'isNumbered' | 'uncertainParts'> => {
    const calls = decorators.filter(({ text }) => TAKES_TABLE.test(text)).map((each) => each.firstNamedChild);
    const call = calls.find((each) => field(each, 'function')?.text.endsWith('parametrize'));
    const uncertainParts = calls
      .filter((each) => each !== call)
      .flatMap(argumentsOf)
      .filter(({ text }) => text.includes('\n'))
      .map(spanOf);
    const args = argumentsOf(call);
    const [items, ids] = [keyword(args, 'argvalues') ?? args[1], keyword(args, 'ids')];
    if (!items) return { uncertainParts };
    const [list, firstName] = [valueOf(items), /['"](\w+)/.exec(args[0]?.text ?? '')?.[1] ?? ''];
    // Tests that share a list share its comments.
    const key = [list.id, firstName, ids?.text].join('\n');
    const table =
      tables.get(key) ??
      (isList(list) ? { ...spanOf(list), rows: rowsIn(list, firstName, ids && valueOf(ids)) } : unreadableTable(list));
    tables.set(key, table);
    return { table, uncertainParts, isNumbered: ids !== undefined && !isList(valueOf(ids)) };
  };
}
