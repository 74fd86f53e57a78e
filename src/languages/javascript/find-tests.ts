import { WILDCARD, type Declaration, type TestFinder } from '../language.js';
import { stringValue } from '../shared/strings.js';
import {
  childrenOf,
  field,
  findAll,
  hasStatement,
  holdsAny,
  spanOf,
  treeSitterParser,
  vscodeGrammar,
  type SyntaxNode,
} from '../shared/tree-sitter.js';
import { readSteps } from './steps.js';
import { tableReader, type TableReader } from './tables.js';

const SUITE = /^[xf]?(?:describe|context|suite)$/;
const TEST = /^[xf]?(?:it|test|specify)$/;
/** Wrappers and extended tests that are imported from elsewhere: `dbTest`, `itOnLinux`, `describeIf`. */
const WRAPPER = /^(?:it|test|describe)[A-Z_]|[a-z](?:Test|It)$/;
/** `const withDb = test.extend(…)`, `const maybe = ok ? it : it.skip` or `import { test as base }` */
const RENAMED =
  /\b(\w{1,60}) ?= ?(?:\w+\.extend\b|(?:[^\n;?]{1,80}\? )?(?:it|test)\b(?![(\w]))|\b(?:test|it) as (\w+)/g;
/** `const knownBug = it.fails`, `const flaky = isCi ? it.failing : it` or `const { fails: knownBug } = it` */
const FAILING_ALIAS =
  /\b(\w{1,60})\s*=\s*(?:[^;?={}]{1,80}\?\s*(?:[\w.]{1,60}\s*:\s*)?)?\w{1,60}(?:\.\w+){0,3}?\.fail(?:s|ing)?\b(?!\()|\{[\w\s,:]{0,80}?\b(?:fail(?:s|ing)?: (\w+)|(fail(?:s|ing)?))\b[\w\s,:]{0,80}\} ?= ?(?:it|test)\b/g;
/** `(isOn ? it : it.skip)(`. Captures the first name. */
const CHOSEN_CALLEE = /\([^\n?]{1,120}\? *(it|test|describe)\b[\w.]* *: *\1\b[\w.]*\)\(/y;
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
/** `%#`, `%$` or `$#`: the position of the row. */
const POSITION = /%[#$]|\$#/;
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
  for (let isCalled = false; node && !/^(?:identifier|parenthesized_expression)$/.test(node.type);) {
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

function readCall(
  call: SyntaxNode,
  callee: string,
  readTable: TableReader,
  failingAliases: ReadonlySet<string>,
): Declaration | undefined {
  const chain = readCallee(call);
  const [title, ...rest] = chain ? childrenOf(field(call, 'arguments')) : [];
  if (!chain || !title) return undefined;
  const has = (...names: readonly string[]): boolean => names.some((name) => chain.names.includes(name));
  // node:test names `test(function adds() {})` after its function.
  const ownName = FUNCTIONS.includes(title.type) ? field(title, 'name')?.text : undefined;
  const callback = ownName === undefined ? rest.find(({ type }) => FUNCTIONS.includes(type)) : title;
  const isStandard = SUITE.test(callee) || TEST.test(callee);
  // Playwright's `test.skip(condition, 'reason')` declares nothing.
  const isTitled = /string$/.test(title.type) || (rest.length > 0 && !has('skip', 'fixme', 'fail'));
  if (!callback && !(isStandard && isTitled)) return undefined;

  const isSuite = SUITE.test(callee) || callee.startsWith('describe') || has('describe');
  const body = field(callback, 'body');
  const options = childrenOf(rest.find(({ type }) => type === 'object')).map(({ text }) => text);
  const name = has('each', 'for')
    ? titleOf(title).replace(PLACEHOLDER, WILDCARD).replaceAll('%%', '%')
    : (ownName ?? titleOf(title));
  const steps = readSteps(isSuite ? undefined : body);
  return {
    ...spanOf(call),
    kind: isSuite ? 'suite' : 'test',
    name,
    aliases: isSuite && name === WILDCARD ? functionName(title) : [],
    body: body && spanOf(body),
    tags: [...options.filter((option) => /^(?:tags?|annotation|meta)\b/.test(option)), ...steps.tags],
    table: readTable(chain.table),
    isNumbered: POSITION.test(title.text),
    uncertainParts: steps.uncertain,
    isSkipped:
      (isStandard && callee.startsWith('x')) ||
      has('skip', 'todo', 'fixme') ||
      (rest.length === 0 && !callback) ||
      /\.(?:skipIf\(true|runIf\(false)\)/.test(has('skipIf', 'runIf') ? (field(call, 'function')?.text ?? '') : '') ||
      options.some((option) => /^(?:skip|todo): *(?:true|['"`])/.test(option)) ||
      hasStatement(body, /\.(?:skip|fixme|todo)\(/, SKIP_STATEMENT),
    expectsFailure:
      has('fail', 'fails', 'failing') ||
      failingAliases.has(callee) ||
      /^\(.*\.fail/.test(field(call, 'function')?.text ?? '') ||
      options.some((option) => /^(?:fails|expectFailure): *true/.test(option)) ||
      hasStatement(body, /\.fail\(/, FAIL_STATEMENT),
  };
}

/** `function storeContract(…)` or `export const storeContract = (…) =>` at the top of a file. */
const HELPER =
  /^(?:export )?(?:default )?(?:(?:async )?function (\w+)|const (\w+)(?::[^=\n]+)? = (?:async )?(?:\(|function\b|\w+ =>))/;

/** `for (const i in rows)` or `for (const [i, row] of rows.entries())` */
const COUNTING_LOOP = /^for ?\(\w+ \w+ in |\.(?:entries|keys)\(\)/;
/** `count++` or `count += 1` */
const COUNTER = /\+\+|\+= ?1\b/;

function read(root: SyntaxNode, text: string) {
  const renamed = new Set([...text.matchAll(RENAMED)].map(([, assigned, imported]) => assigned ?? imported));
  const failing = new Set(
    (text.includes('fail') ? [...text.matchAll(FAILING_ALIAS)] : []).map(([, ...names]) => names.join('')),
  );
  const readTable = tableReader(root);
  const calls = findAll(root, 'call_expression');
  const tests = calls.flatMap((call) => {
    const pattern = text[call.startIndex] === '(' ? CHOSEN_CALLEE : CALLEE;
    pattern.lastIndex = call.startIndex;
    const callee = pattern.exec(text)?.[1] ?? '';
    const mayDeclare =
      SUITE.test(callee) || TEST.test(callee) || WRAPPER.test(callee) || renamed.has(callee) || failing.has(callee);
    return (mayDeclare ? readCall(call, callee, readTable, failing) : undefined) ?? [];
  });
  const holdsTest = (node: SyntaxNode): boolean => holdsAny(node, tests);

  const groups: Declaration[] = [];
  const addLoop = (loop: SyntaxNode, items: SyntaxNode | undefined, isNumbered: boolean): number =>
    groups.push({
      ...spanOf(loop),
      kind: 'loop',
      name: '',
      table: readTable(items),
      isNumbered: isNumbered || COUNTER.test(loop.text),
    });
  for (const loop of /\bfor ?\(/.test(text) ? findAll(root, 'for_in_statement') : [])
    if (holdsTest(loop))
      addLoop(
        loop,
        field(loop, 'right'),
        COUNTING_LOOP.test(text.slice(loop.startIndex, field(loop, 'body')?.startIndex)),
      );
  for (const call of text.includes('.forEach(') ? calls.filter(holdsTest) : []) {
    const callee = field(call, 'function');
    const parameters = childrenOf(field(childrenOf(field(call, 'arguments'))[0], 'parameters'));
    if (field(callee, 'property')?.text === 'forEach') addLoop(call, field(callee, 'object'), parameters.length > 1);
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
