// Java, C# and Rust: a test is a function with a test attribute, inside classes or modules.
import type { Declaration } from '../language.js';
import { nextCode, type Lexed, type Span } from './lexer.js';

export const TEXT_BLOCK = '"""[\\s\\S]*?(?:"""|$)';
export const CHARACTER = String.raw`'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'`;
/** `@Test`, `@ParameterizedTest`, `[Fact]`, `[TestMethod]`, `#[tokio::test]` */
const TEST_ATTRIBUTE = /test|fact|theory|property/i;
const CONTAINER =
  /\b(?:(?:public|private|protected|internal|static|final|abstract|sealed|partial|pub) ){0,4}(?:class|mod) (\w+)[^{};]{0,300}\{/g;
/** From the first modifier to the parameter list. */
const SIGNATURE = /^(?:pub\(\w+\) )?[^(){};=@#]{0,200}?(\w+)(?:<[^<>]*>)? ?\(/;

/** The end of a body in braces, or of `=> expression;`. */
function bodyEnd(source: Lexed, from: number): number {
  const ahead = source.code.slice(from, from + 2000).search(/[{;]/);
  return source.code[from + ahead] === '{' ? source.after(from + ahead) : from + ahead + 1;
}

export function declarations(source: Lexed, attributes: readonly Span[]): Declaration[] {
  const found: Declaration[] = [...source.code.matchAll(CONTAINER)].map((match) => ({
    name: match[1] ?? '',
    isSuite: true,
    start: match.index,
    end: source.after(match.index + match[0].length - 1),
  }));
  let isTest = false;
  attributes.forEach((attribute, index) => {
    isTest ||= TEST_ATTRIBUTE.test(source.code.slice(attribute.start, Math.min(attribute.end, attribute.start + 200)));
    const start = nextCode(source, attribute.end);
    if (attributes[index + 1]?.start === start) return;
    const [signature, name] = (isTest && SIGNATURE.exec(source.code.slice(start, start + 400))) || [];
    if (signature && name)
      found.push({ name, isSuite: false, start, end: bodyEnd(source, source.after(start + signature.length - 1)) });
    isTest = false;
  });
  return found;
}

export const bracketed =
  (opener: RegExp) =>
  (source: Lexed): Span[] =>
    [...source.code.matchAll(opener)].map(({ 0: open, index: start }) => ({
      start,
      end: source.after(start + open.length - 1),
    }));
