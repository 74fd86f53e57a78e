// The loops and local functions that start subtests, and the rows that they run.
import { countWhile, groupBy, lazy, memoize } from '../../model/collections.js';
import type { Declaration, Table } from '../language.js';
import { childrenOf, field, findAll, nodesByName, spanOf, tableOf, type SyntaxNode } from '../shared/tree-sitter.js';

/** `rows = append(rows, ` */
const APPEND = /^(\w+) = append\(\1,/;
/** The title in `t.Run(fmt.Sprint("case ", i), func(`. */
const TITLE = /\.Run\((.{0,300}?)(?:, func\(|$)/gm;

/** Some versions of the grammar wrap a block's statements in one more node. */
export function statementsOf(block: SyntaxNode | undefined): SyntaxNode | undefined {
  return childrenOf(block).find(({ type }) => type === 'statement_list') ?? block;
}

const nameOf = (variable: SyntaxNode): string => (field(variable, 'left') ?? field(variable, 'name'))?.text ?? '';
const valueOf = (variable: SyntaxNode): SyntaxNode | undefined =>
  childrenOf(field(variable, 'right') ?? field(variable, 'value'))[0];
const literalTable = (node: SyntaxNode | undefined): Table | undefined =>
  node?.type === 'composite_literal' ? tableOf(field(node, 'body')) : undefined;

/** Gives the function that finds the table which an expression stands for. */
function tableReader(root: SyntaxNode, variables: readonly SyntaxNode[]) {
  const byName = groupBy(variables, nameOf);
  const functions = lazy(() => groupBy(childrenOf(root), (each) => field(each, 'name')?.text));
  const appends = nodesByName(
    () => findAll(root, 'assignment_statement'),
    ({ text }) => APPEND.exec(text)?.[1],
  );
  const returnedBy = memoize((name: string) => {
    const last = childrenOf(statementsOf(field(functions().get(name)?.[0], 'body'))).at(-1);
    return last?.type === 'return_statement' ? literalTable(childrenOf(childrenOf(last)[0])[0]) : undefined;
  });
  const calledTable = (node: SyntaxNode | undefined): Table | undefined =>
    node?.type === 'call_expression' ? returnedBy(field(node, 'function')?.text ?? '') : undefined;

  const heldBy = memoize((variable: SyntaxNode): Table | undefined => {
    const { endIndex: start } = variable;
    const table = literalTable(valueOf(variable)) ?? calledTable(valueOf(variable));
    const named = byName.get(nameOf(variable)) ?? [];
    const end = named[countWhile(named, ({ startIndex }) => startIndex < start)]?.startIndex ?? Infinity;
    const added = appends(nameOf(variable), { start, end }).map(spanOf);
    return added.length > 0 ? { start, end: start, ...table, rows: [...(table?.rows ?? []), ...added] } : table;
  });
  /** The last variable of that name before it, or else one that the package declares further down. */
  const namedTable = (node: SyntaxNode | undefined): Table | undefined => {
    if (node?.type !== 'identifier') return undefined;
    const named = byName.get(node.text) ?? [];
    const variable = named[countWhile(named, ({ startIndex }) => startIndex < node.startIndex) - 1] ?? named[0];
    return variable && heldBy(variable);
  };
  // The last of these is for `enabled(rows)`.
  return (items: SyntaxNode | undefined): Table | undefined =>
    literalTable(items) ??
    namedTable(items) ??
    calledTable(items) ??
    namedTable(childrenOf(field(items, 'arguments'))[0]);
}

/** A number in a title is a row's own only if every name in the title is the row or its fields. */
function isNumbered(body: SyntaxNode, row: string | undefined): boolean {
  return [...body.text.matchAll(TITLE)].some(([, title = '']) =>
    [...title.replace(/"[^"]*"|\w+\[\w+\]/g, '').matchAll(/(?<![\w.])[A-Za-z_]\w*(?![\w(])/g)].some(
      ([name]) => ![row, 'fmt', 'strconv', 'strings'].includes(name),
    ),
  );
}

export function findLoops(root: SyntaxNode, holdsSubtest: (node: SyntaxNode) => boolean): Declaration[] {
  const variables = findAll(root, 'short_var_declaration', 'var_spec');
  const readTable = tableReader(root, variables);
  const loops = findAll(root, 'for_statement')
    .filter(holdsSubtest)
    .map((loop): Declaration => {
      const [range, body] = [childrenOf(loop).find(({ type }) => type === 'range_clause'), field(loop, 'body') ?? loop];
      return {
        ...spanOf(body),
        kind: 'loop',
        name: '',
        table: readTable(field(range, 'right')),
        isNumbered: isNumbered(body, childrenOf(field(range, 'left'))[1]?.text),
      };
    });

  // In `run := func(name string) { t.Run(name, …) }`, each call of `run` is a row.
  const calls = nodesByName(
    () => findAll(root, 'call_expression'),
    (call) => field(call, 'function')?.text,
  );
  const wrappers = variables
    .filter((variable) => holdsSubtest(variable) && valueOf(variable)?.type === 'func_literal')
    .map((variable): Declaration => {
      const { endIndex: start } = variable;
      const rows = calls(nameOf(variable), { start, end: variable.parent?.endIndex ?? start }).map(spanOf);
      const span = spanOf(valueOf(variable) ?? variable);
      return { ...span, kind: 'loop', name: '', table: { start, end: start, rows }, isNumbered: true };
    });
  return [...loops, ...wrappers];
}
