import { groupBy, lazy } from '../../model/collections.js';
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

const SUITE = /^[xf]?(?:describe|context|suite)$/;
const TEST = /^[xf]?(?:it|test|specify)$/;
/** Wrappers and extended tests that are imported from elsewhere: `dbTest`, `itOnLinux`, `describeIf`. */
const WRAPPER = /^(?:it|test|describe)[A-Z_]|[a-z](?:Test|It)$/;
/** `const withDb = test.extend(…)`, `const maybe = ok ? it : it.skip` or `import { test as base }` */
const RENAMED =
  /\b(\w{1,60}) ?= ?(?:\w+\.extend\b|(?:[^\n;?]{1,80}\? )?(?:it|test)\b(?![(\w]))|\b(?:test|it) as (\w+)/g;
/** The first name of a call. `t.test(…)` and `Deno.test(…)` count from `test`. */
const CALLEE = /(?:(?:t|Deno)\.(?=test\b))?([\w$]+)/y;
/** These take a table or a condition, and give the function that takes the title. */
const CURRIED = ['each', 'for', 'prop', 'skipIf', 'runIf', 'if'];
const MODIFIERS = [
  ...CURRIED,
  'only',
  'skip',
  'todo',
  'fixme',
  'fail',
  'fails',
  'failing',
  'concurrent',
  'sequential',
  'serial',
  'parallel',
  'shuffle',
  'describe',
  'test',
];
/** `%s`, `%#` or `$name` in the title of a table-driven test. */
const PLACEHOLDER = /%[sdifjoOp#$]|\$(?:#|\w[\w.]*)/g;
const FUNCTIONS = ['arrow_function', 'function_expression', 'function'];
/** `this.skip()`, `t.skip('why')` or `test.skip(true, 'why')`. Not `test.skip('title', …)`, which declares a test. */
const SKIP_STATEMENT =
  /^(?:return )?(?:(?:this|t|ctx|test)\.(?:skip|fixme)\(\s*(?:\)|true\b)|(?:t|ctx)\.(?:skip|todo)\(\s*['"`])/;
const FAIL_STATEMENT = /^test\.fail\(\s*(?:\)|true\b)/;

function titleOf(node: SyntaxNode, depth = 0): string {
  if (node.type === 'string') return stringValue(node);
  if (node.type === 'template_string')
    return stringValue(
      node,
      childrenOf(node).filter(({ type }) => type === 'template_substitution'),
    );
  const parts =
    node.type === 'binary_expression' && field(node, 'operator')?.type === '+' && depth < 20 ? childrenOf(node) : [];
  return parts.map((part) => titleOf(part, depth + 1)).join('') || WILDCARD;
}

/** `describe(Cart, …)` and `describe(Cart.name, …)` are reported as `Cart`. */
const functionName = ({ text }: SyntaxNode): string[] => /^(\w+)(?:\.name)?$/.exec(text)?.slice(1) ?? [];

/** `it.skip.each(rows)` has the names skip and each, and the table rows. Undefined if it is no such chain. */
function readCallee(call: SyntaxNode): { names: string[]; table?: SyntaxNode | undefined } | undefined {
  const names: string[] = [];
  let table: SyntaxNode | undefined;
  let node = field(call, 'function');
  for (let isCalled = false; node && node.type !== 'identifier';) {
    const name = field(node, 'property')?.text;
    if (node.type === 'call_expression') {
      const args = field(node, 'arguments');
      if (/\.(?:each|for)$/.test(field(node, 'function')?.text ?? ''))
        table = args?.type === 'arguments' ? childrenOf(args)[0] : args;
      [node, isCalled] = [field(node, 'function'), true];
    } else if (name === undefined || !MODIFIERS.includes(name) || CURRIED.includes(name) !== isCalled) return undefined;
    else {
      names.push(name);
      [node, isCalled] = [field(node, 'object'), false];
    }
  }
  return { names, table };
}

/** Gives the function that finds the rows of a table, following a name to its declaration. */
function tableReader(root: SyntaxNode): (node: SyntaxNode | undefined) => Table | undefined {
  const variables = lazy(() => groupBy(findAll(root, 'variable_declarator'), (each) => field(each, 'name')?.text));
  const tables = new Map<number, Table | undefined>();
  return (node) => {
    const declared =
      node?.type === 'identifier'
        ? variables()
            .get(node.text)
            ?.findLast((each) => each.startIndex < node.startIndex)
        : undefined;
    const value = declared ? field(declared, 'value') : node;
    const list = value && /^(?:as|satisfies)_expression$/.test(value.type) ? childrenOf(value)[0] : value;
    if (list?.type !== 'array') return undefined;
    if (!tables.has(list.id)) tables.set(list.id, tableOf(list));
    return tables.get(list.id);
  };
}

/** The titles of Playwright's steps, and annotations that a test adds to itself. */
const stepTitles = (body: SyntaxNode | undefined): string[] =>
  (body && /\.step\(|annotations\.push\(/.test(body.text) ? findAll(body, 'call_expression') : [])
    .filter((call) => /^\w+\.step$|\bannotations\.push$/.test(field(call, 'function')?.text ?? ''))
    .flatMap((call) => childrenOf(field(call, 'arguments'))[0]?.text ?? []);

function readCall(
  call: SyntaxNode,
  callee: string,
  readTable: ReturnType<typeof tableReader>,
): Declaration | undefined {
  const chain = readCallee(call);
  const [title, ...rest] = chain ? childrenOf(field(call, 'arguments')) : [];
  if (!chain || !title) return undefined;
  const has = (...names: readonly string[]): boolean => names.some((name) => chain.names.includes(name));
  const callback = rest.find(({ type }) => FUNCTIONS.includes(type));
  const isStandard = SUITE.test(callee) || TEST.test(callee);
  // Playwright's `test.skip(condition, 'reason')` declares nothing.
  const isTitled = /string$/.test(title.type) || (rest.length > 0 && !has('skip', 'fixme', 'fail'));
  if (!callback && !(isStandard && isTitled)) return undefined;

  const isSuite = SUITE.test(callee) || callee.startsWith('describe') || has('describe');
  const body = field(callback, 'body');
  const options = childrenOf(rest.find(({ type }) => type === 'object')).map(({ text }) => text);
  const name = has('each', 'for')
    ? titleOf(title).replace(PLACEHOLDER, WILDCARD).replaceAll('%%', '%')
    : titleOf(title);
  return {
    ...spanOf(call),
    kind: isSuite ? 'suite' : 'test',
    name,
    aliases: isSuite && name === WILDCARD ? functionName(title) : [],
    body: body && spanOf(body),
    tags: [
      ...options.filter((option) => /^(?:tags?|annotation|meta)\b/.test(option)),
      ...(isSuite ? [] : stepTitles(body)),
    ],
    table: readTable(chain.table),
    isSkipped:
      (isStandard && callee.startsWith('x')) ||
      has('skip', 'todo', 'fixme') ||
      rest.length === 0 ||
      /\.(?:skipIf\(true|runIf\(false)\)/.test(has('skipIf', 'runIf') ? (field(call, 'function')?.text ?? '') : '') ||
      options.some((option) => /^(?:skip|todo): *(?:true|['"`])/.test(option)) ||
      hasStatement(body, /\.(?:skip|fixme|todo)\(/, SKIP_STATEMENT),
    expectsFailure:
      has('fail', 'fails', 'failing') ||
      options.some((option) => /^(?:fails|expectFailure): *true/.test(option)) ||
      hasStatement(body, /\.fail\(/, FAIL_STATEMENT),
  };
}

/** `function storeContract(…)` or `export const storeContract = (…) =>` at the top of a file. */
const HELPER =
  /^(?:export )?(?:default )?(?:(?:async )?function (\w+)|const (\w+)(?::[^=\n]+)? = (?:async )?(?:\(|function\b|\w+ =>))/;

function read(root: SyntaxNode, text: string) {
  const renamed = new Set([...text.matchAll(RENAMED)].map(([, assigned, imported]) => assigned ?? imported));
  const readTable = tableReader(root);
  const calls = findAll(root, 'call_expression');
  const tests = calls.flatMap((call) => {
    CALLEE.lastIndex = call.startIndex;
    const callee = CALLEE.exec(text)?.[1] ?? '';
    const mayDeclare = SUITE.test(callee) || TEST.test(callee) || WRAPPER.test(callee) || renamed.has(callee);
    return (mayDeclare ? readCall(call, callee, readTable) : undefined) ?? [];
  });
  const holdsTest = (node: SyntaxNode): boolean => holdsAny(node, tests);

  const groups: Declaration[] = [];
  const addLoop = (loop: SyntaxNode, items: SyntaxNode | undefined): number =>
    groups.push({ ...spanOf(loop), kind: 'loop', name: '', table: readTable(items) });
  for (const loop of /\bfor ?\(/.test(text) ? findAll(root, 'for_in_statement') : [])
    if (holdsTest(loop)) addLoop(loop, field(loop, 'right'));
  for (const call of text.includes('.forEach(') ? calls.filter(holdsTest) : []) {
    const callee = field(call, 'function');
    if (field(callee, 'property')?.text === 'forEach') addLoop(call, field(callee, 'object'));
  }
  for (const statement of childrenOf(root)) {
    const [, declared, assigned] = HELPER.exec(text.slice(statement.startIndex, statement.startIndex + 200)) ?? [];
    const name = declared ?? assigned;
    if (name !== undefined && holdsTest(statement)) groups.push({ ...spanOf(statement), kind: 'shared', name });
  }
  const isSkipped = hasStatement(root, /^test\.(?:skip|fixme)\(/m, /^test\.(?:skip|fixme)\((?:\)|true\b)/);
  return { declarations: [{ ...spanOf(root), kind: 'file' as const, name: '', isSkipped }, ...groups, ...tests] };
}

const [loadJavaScript, loadTypeScript, loadTsx] = ['javascript', 'typescript', 'tsx'].map((name) =>
  treeSitterParser(vscodeGrammar(name), read),
) as [Loader, Loader, Loader];
type Loader = ReturnType<typeof treeSitterParser>;

export const finder: TestFinder = {
  files: /\.[cm]?[jt]sx?$/,
  mayBeUnplaced: true,
  comment: '//',
  load: (path) => (path.endsWith('.tsx') ? loadTsx() : path.endsWith('ts') ? loadTypeScript() : loadJavaScript()),
};
