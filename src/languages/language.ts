import type { Runner } from './runner.js';
import type { Lexed, Span } from './shared/lexer.js';
import type { StubFormat } from './stub.js';

/** A test, or a class, module or `describe` that holds tests. */
export interface Declaration extends Span {
  readonly name: string;
  readonly isSuite: boolean;
  /** Its name is a title, which a runner reports as it is, rather than an identifier. */
  readonly isTitle?: boolean;
  readonly isTodo?: boolean;
}

export interface Language {
  readonly finder?: TestFinder;
  readonly runners?: readonly Runner[];
  readonly stubs?: readonly StubFormat[];
}

export interface TestFinder {
  readonly files: RegExp;
  /** Matches a comment, captured in its only group, or a string. */
  readonly literals: RegExp;
  /** Decorators, annotations and attributes. */
  attributes?(source: Lexed): Span[];
  declarations(source: Lexed, attributes: readonly Span[]): Declaration[];
  /** Its runners always report the class or module, so a result from another one is another test. */
  readonly reportsClass?: boolean;
}

export const SLASH_COMMENT = String.raw`(//[^\n]*|/\*[\s\S]*?(?:\*/|$))`;
/** Bounded, so that a stray quote costs a line and not the file. */
export const quoted = (quote: string): string => String.raw`${quote}(?:[^${quote}\\\n]|\\[\s\S]){0,1000}${quote}`;
export const literals = (...forms: readonly string[]): RegExp => new RegExp(forms.join('|'), 'g');

/** `@Name` or `@name.more(…)` */
export function atSigns(source: Lexed): Span[] {
  return [...source.code.matchAll(/(?<=^|\s)@[\w.]+/g)].map(({ 0: name, index: start }) => {
    const end = start + name.length;
    return { start, end: source.code[end] === '(' ? source.after(end) : end };
  });
}
