import { posix } from 'node:path';
import { pathBelow } from '../../files/tree.js';
import { countWhile, groupBy, lazy, memoize } from '../../model/collections.js';
import { WILDCARD, type Declaration, type Table, type TestFinder } from '../language.js';
import { stringValue } from '../shared/strings.js';
import {
  childrenOf,
  field,
  findAll,
  hasStatement,
  holdsAny,
  spanOf,
  tableOf,
  treeSitterParser,
  vscodeGrammar,
  type SyntaxNode,
} from '../shared/tree-sitter.js';

const TEST_NAME = /^(?:Test|Fuzz|Example)(?!Main$)/;
const SKIP_STATEMENT = /^\w+(?:\.T\(\))?\.Skip(?:f|Now)?\(/;
/** `t.Run(` or a suite's `s.Run(` */
const RUN = /\w+(?:\.T\(\))?\.Run\(/y;

/** Some versions of the grammar wrap a block's statements in one more node. */
function statementsOf(block: SyntaxNode | undefined): SyntaxNode | undefined {
  return childrenOf(block).find(({ type }) => type === 'statement_list') ?? block;
}

function titleOf(node: SyntaxNode): string {
  if (node.type === 'interpreted_string_literal') return stringValue(node);
  if (node.type === 'raw_string_literal') return node.text.slice(1, -1);
  const [format] = node.text.startsWith('fmt.Sprintf(') ? childrenOf(field(node, 'arguments')) : [];
  if (format?.type === 'interpreted_string_literal')
    return stringValue(format).replace(/%[-+# \d.]*[a-zA-Z]/g, WILDCARD);
  const parts = node.type === 'binary_expression' ? childrenOf(node) : [];
  return (
    parts.map((part) => (part.type === 'interpreted_string_literal' ? stringValue(part) : WILDCARD)).join('') ||
    WILDCARD
  );
}

function testAt(node: SyntaxNode, name: string, body: SyntaxNode | undefined): Declaration {
  const isSkipped = body?.text.includes('.Skip') === true && hasStatement(statementsOf(body), /./, SKIP_STATEMENT);
  return { ...spanOf(node), kind: 'test', name, body: body && spanOf(body), isSkipped };
}

/** Gives the function that finds the table a loop ranges over: written in place, or the last one of that name. */
function tableReader(root: SyntaxNode): (loop: SyntaxNode) => Table | undefined {
  const variables = lazy(() =>
    groupBy(
      findAll(root, 'short_var_declaration', 'var_spec'),
      (each) => (field(each, 'left') ?? field(each, 'name'))?.text,
    ),
  );
  const rowsOf = memoize((declaration: SyntaxNode) =>
    tableOf(field(childrenOf(field(declaration, 'right') ?? field(declaration, 'value'))[0], 'body')),
  );
  return (loop) => {
    const items = field(
      childrenOf(loop).find(({ type }) => type === 'range_clause'),
      'right',
    );
    if (items?.type !== 'identifier')
      return items?.type === 'composite_literal' ? tableOf(field(items, 'body')) : undefined;
    const named = variables().get(items.text) ?? [];
    const declaration = named[countWhile(named, ({ startIndex }) => startIndex < loop.startIndex) - 1] ?? named[0];
    return declaration && rowsOf(declaration);
  };
}

/** testify runs a suite's methods under the test that starts it: `func TestCart(t) { suite.Run(t, new(CartSuite)) }`. */
function suiteRunner(method: SyntaxNode, text: string): string {
  const type = /(\w+)\)$/.exec(field(method, 'receiver')?.text ?? '')?.[1] ?? '';
  return (
    new RegExp(String.raw`^func (Test\w*)\(.*\n(?:\t.*\n|\n){0,20}?\tsuite\.Run\(.*\b${type}\b`, 'm').exec(text)?.[1] ??
    WILDCARD
  );
}

function read(root: SyntaxNode, text: string) {
  const subtests = (text.includes('.Run(') ? findAll(root, 'call_expression') : []).flatMap((call) => {
    RUN.lastIndex = call.startIndex;
    const [title, callback, extra] =
      RUN.test(text) && field(call, 'arguments')?.startIndex === RUN.lastIndex - 1
        ? childrenOf(field(call, 'arguments'))
        : [];
    const isSubtest =
      title &&
      callback &&
      !extra &&
      !/^(?:t|ctx)$/.test(title.text) &&
      (callback.type === 'func_literal' || /^[tbs]\./.test(call.text));
    return isSubtest ? testAt(call, titleOf(title), field(callback, 'body')) : [];
  });
  const holdsSubtest = (node: SyntaxNode): boolean => holdsAny(node, subtests);

  // The rows of a loop with no subtest have only their test's result, so their comments are left to that test.
  const readTable = tableReader(root);
  const loops = (subtests.length > 0 ? findAll(root, 'for_statement').filter(holdsSubtest) : []).map(
    (loop): Declaration => ({ ...spanOf(field(loop, 'body') ?? loop), kind: 'loop', name: '', table: readTable(loop) }),
  );
  const functions = childrenOf(root).flatMap((node): Declaration[] => {
    const name = field(node, 'name')?.text ?? '';
    if (!TEST_NAME.test(name)) return name && holdsSubtest(node) ? [{ ...spanOf(node), kind: 'shared', name }] : [];
    const test = testAt(node, name, field(node, 'body'));
    return [node.type === 'method_declaration' ? { ...test, aliases: [`${suiteRunner(node, text)}/${name}`] } : test];
  });
  return { declarations: [...functions, ...loops, ...subtests] };
}

export const finder: TestFinder = {
  files: /_test\.go$/,
  manifest: 'go.mod',
  reportedAs({ path, manifest }) {
    const module = /^module\s+"?([^\s"]+)/m.exec(manifest?.text ?? '')?.[1] ?? '';
    return [posix.join(module, posix.dirname(pathBelow(manifest?.folder ?? '', path)))];
  },
  comment: '//',
  load: treeSitterParser(vscodeGrammar('go'), read),
};
