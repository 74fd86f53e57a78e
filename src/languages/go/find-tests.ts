import { literals, quoted, SLASH_COMMENT, type Declaration, type TestFinder } from '../language.js';
import { nextCode, stringAt, type Lexed } from '../shared/lexer.js';

/** `func TestCart(t *testing.T) {`, also as a suite's method */
const TEST = /^func (?:\([^()\n]{0,100}\) )?((?:Test|Fuzz|Example)\w*)\([^()]{0,100}\) ?\{/gm;
/** `t.Run(` */
const SUBTEST = /\b\w+\.Run\(/g;

function declarations(source: Lexed): Declaration[] {
  const spanOf = (match: RegExpExecArray) => ({
    start: match.index,
    end: source.after(match.index + match[0].length - 1),
    isSuite: false,
  });
  const tests = [...source.code.matchAll(TEST)].map((match) => ({ ...spanOf(match), name: match[1] ?? '' }));
  // A table-driven subtest has no name here. Its comments go to the parent, whose result covers every row.
  const subtests = [...source.code.matchAll(SUBTEST)].flatMap((match) => {
    const name = stringAt(source, nextCode(source, match.index + match[0].length));
    return name === undefined ? [] : { ...spanOf(match), name };
  });
  return [...tests, ...subtests];
}

export const finder: TestFinder = {
  files: /_test\.go$/,
  literals: literals(SLASH_COMMENT, quoted('"'), quoted("'"), '`[^`]*(?:`|$)'),
  declarations,
};
