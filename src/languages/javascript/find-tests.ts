import { literals, quoted, SLASH_COMMENT, type Declaration, type TestFinder } from '../language.js';
import { nextCode, stringAt, type Lexed } from '../shared/lexer.js';

const TEMPLATE = String.raw`\x60(?:[^\x60\\]|\\[\s\S])*(?:\x60|\\?$)`;
/** A slash starts a regular expression only where no division can stand. */
const REGEX = String.raw`(?<=[(,=:[!&|?;] ?|return |=> )/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}/`;
/** `it(`, `test.skip(`, `describe.each(`, `t.test(` */
const CALL = /(?<![\w$.])(?:t\.|Deno\.)?[xf]?(describe|context|suite|it|test|specify)((?:\.\w+){0,4}) ?(?=[("])/g;
/** These take a table or a condition first, and the title in a second call. */
const CURRIED = /\.(?:each|for|prop|skipIf|runIf)$/;
const NOT_A_TEST = /\.(?:step|use|extend|info|slow|setTimeout|configure|(?:before|after)\w*)$/;

function declarations(source: Lexed): Declaration[] {
  return [...source.code.matchAll(CALL)].flatMap(({ 0: call, 1: kind = '', 2: chain = '', index: start }) => {
    let open = start + call.length;
    if (CURRIED.test(chain)) open = nextCode(source, source.strings.get(open) ?? source.after(open));
    if (NOT_A_TEST.test(chain) || source.code[open] !== '(') return [];
    // A computed title can be anything, which is what a placeholder says.
    const name = stringAt(source, nextCode(source, open + 1)) ?? '${}';
    const isSuite = /describe|context|suite/.test(kind + chain);
    return {
      name,
      isSuite,
      isTitle: true,
      isTodo: chain.includes('.todo'),
      start: source.code.endsWith('await ', start) ? start - 6 : start,
      end: source.after(open),
    };
  });
}

export const finder: TestFinder = {
  files: /\.[cm]?[jt]sx?$/,
  literals: literals(SLASH_COMMENT, quoted('"'), quoted("'"), TEMPLATE, REGEX),
  declarations,
};
