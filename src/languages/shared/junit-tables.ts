// The rows of JUnit's parameterized tests and test factories, which its reports call by position: `adds(int)[1]`.
import { groupBy, lazy, memoize } from '../../model/collections.js';
import type { Table } from '../language.js';
import type { TableFinder } from './annotated.js';
import { childrenOf, field, findAll, spanOf, unreadableTable, type SyntaxNode } from './tree-sitter.js';

const SOURCE = /^@[\w.]*Source\b/;
/** With a header or a text block, the elements are not the rows. */
const LISTED_SOURCE = /^@[\w.]*(?:Csv|Value)Source\((?![^]*\b(?:useHeadersInDisplayName|textBlock)\b)/;
/** `@MethodSource("carts")`, or with no name, which means the test's own. */
const METHOD_SOURCE = /^@[\w.]*MethodSource(?:\("(\w+)"\))?$/;
const LIST_OF = /^(?:(?:Stream|List)\.of|Arrays\.asList)\(/;

const tableIn = (list: SyntaxNode, hasPositions: boolean): Table => ({
  ...spanOf(list),
  rows: childrenOf(list).map((row, index) => ({ ...spanOf(row), label: hasPositions ? `[${index + 1}]` : undefined })),
});

/** The rows of a method whose one way out is `return Stream.of(…)`. */
function returnedTable(method: SyntaxNode | undefined): Table | undefined {
  const statements = childrenOf(field(method, 'body'));
  const exit = statements.find(({ text }) => /\breturn\b/.test(text));
  const call = exit?.type === 'return_statement' ? childrenOf(exit)[0] : undefined;
  const list = field(call, 'arguments');
  // In `Stream.of(…).filter(…)`, the arguments are the filter's.
  return call && list && LIST_OF.exec(call.text)?.[0].length === list.startIndex - call.startIndex + 1
    ? tableIn(list, true)
    : undefined;
}

export function junitTables(root: SyntaxNode): TableFinder {
  const methods = lazy(() => groupBy(findAll(root, 'method_declaration'), (each) => field(each, 'name')?.text));
  const providedBy = memoize((name: string) => {
    const [only, another] = (methods().get(name) ?? []).filter((each) => field(each, 'type')?.text !== 'void');
    return another ? undefined : returnedTable(only);
  });
  return (test, attributes) => {
    if (attributes.some(({ text }) => /^@[\w.]*TestFactory\b/.test(text))) {
      const body = field(test, 'body') ?? childrenOf(test).at(-1);
      // The tests in a container share its position.
      const table = body?.text.includes('dynamicContainer(') ? undefined : returnedTable(test);
      return table ?? (body && unreadableTable(body));
    }
    const sources = attributes.filter(({ text }) => SOURCE.test(text));
    const [source, ...others] = sources;
    if (!source) return undefined;
    const provider = others.length === 0 ? METHOD_SOURCE.exec(source.text) : null;
    if (provider) return providedBy(provider[1] ?? field(test, 'name')?.text ?? '');
    const tables = sources.flatMap((each) => {
      const [array] = findAll(each, 'element_value_array_initializer', 'collection_literal');
      const list = array ?? findAll(each, 'value_arguments')[0];
      return list ? tableIn(list, others.length === 0 && LISTED_SOURCE.test(each.text)) : [];
    });
    const [first, last] = [tables[0], tables.at(-1)];
    return first && last && { start: first.start, end: last.end, rows: tables.flatMap(({ rows }) => rows) };
  };
}
