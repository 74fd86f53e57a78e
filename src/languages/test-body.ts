// What a test's body does, read from its words so that one reading serves every language.
import { withoutLiterals } from './shared/strings.js';

/** The assertions of the usual libraries. `assertCartTotal` is not among them: a helper is something. */
const STANDARD_ASSERTION =
  /^(?:expect|assert(?:ions)?|require|refute|assert_?(?:that|true|false|(?:not_?)?(?:equals?|same|null|nil|none|empty)|eq|ne|is\w{0,7}|in|(?:greater|less)\w*))$/i;
/** Words that do nothing: keywords, constants, matchers, logging, and the test's own handle. */
const IDLE_WORDS = new Set(
  `true false null nil none undefined nan pass return await async const let var val final if not and or is in do end void
  self this static t b console print println printf puts echo system fmt int string bool boolean eq eql equal be be_truthy be_falsey be_nil
  promise task unit _`.split(/\s+/),
);
/** What may follow `self.`, `$this->` or `t.` in a test that does nothing. */
const IDLE_MEMBER =
  /^(?:log|logf|diagnostic|parallel|helper|errorf?|fatalf?|fail|ok|is|pass|true|assert|plan|addToAssertionCount|expectNotToPerformAssertions)$/i;
const OWN_HANDLE = /^(?:self|this|static|t|b)$/;
/** A word, and the `.`, `->` or `::` before it. */
const WORD = /(\.|->|::)?\s*\$?([A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/g;
/** `total = 3`, once the number is `0`. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:0|true|false|True|False)[ \t]*(?:[;\n}]|$)/g;

/** `{ total: 3 }` or `[1, 2]`, once the numbers are `0`. */
const CONSTANT_DATA = /(?<== ?)(?:\{(?:\s*\w+: ?0,?){1,20}\s*\}|\[[0, ]{1,80}\])/g;
const RETURNS_AT_ONCE = /^[\s{]*return[ \t]*[;\n]/;
/** JavaScript's `require('./cart')` runs code, unlike Go's `require.True`. */
const LOADS_MODULE = /\brequire\(0\)/;

/** Whether a body does nothing, or asserts only constants. When in doubt, it does something. */
export function isEmptyBody(body: string): boolean {
  const code = withoutLiterals(body).replace(CONSTANT_DATA, '0');
  if (RETURNS_AT_ONCE.test(code)) return true;
  if (LOADS_MODULE.test(code)) return false;
  const constants = new Set([...code.matchAll(CONSTANT_VARIABLE)].map(([, name]) => name));
  let previous = '';
  for (const [, separator, word = ''] of code.matchAll(WORD)) {
    const isMember = separator !== undefined;
    const isIdle = isMember
      ? !OWN_HANDLE.test(previous) || IDLE_MEMBER.test(word)
      : IDLE_WORDS.has(word.toLowerCase()) || constants.has(word);
    if (!isIdle && !STANDARD_ASSERTION.test(word)) return false;
    previous = word;
  }
  return true;
}

/** Any word that starts an assertion, a helper's included, and the failures that Go tests call by hand. */
const ASSERTION =
  /\b(?:expect\w*|[aA]ssert\w*|refute\w*|require(?=\.)|[sS]hould\w*|must_\w+|raises|verify|t\.(?:Error|Fatal|Fail)\w*)\b(?!\.assert)|^[ \t]*(?:Then|And|But) /gm;

export const countAssertions = (body: string): number => withoutLiterals(body).match(ASSERTION)?.length ?? 0;
