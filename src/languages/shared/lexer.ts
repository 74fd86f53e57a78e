export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Source text, sorted into just enough parts to find its tests without a parser for each language. */
export interface Lexed {
  readonly text: string;
  /** The text at the same offsets, with comments blanked, and each string reduced to an opening `"`. */
  readonly code: string;
  readonly comments: readonly Span[];
  /** Where each string ends, by where it starts. */
  readonly strings: ReadonlyMap<number, number>;
  /** The offset after the bracket that closes the one at `open`. */
  after(open: number): number;
}

const blank = (text: string): string => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));

function pairBrackets(code: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: char, index } of code.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(char)) open.push(index);
    else closers.set(open.pop() ?? -1, index + 1);
  }
  return closers;
}

/** `literals` matches a comment, captured in its only group, or a string. */
export function lex(text: string, literals: RegExp): Lexed {
  const comments: Span[] = [];
  const strings = new Map<number, number>();
  const code = text.replace(literals, (match, comment: string | undefined, start: number) => {
    if (comment === undefined) strings.set(start, start + match.length);
    else comments.push({ start, end: start + match.length });
    return comment === undefined ? `"${blank(match.slice(1))}` : blank(match);
  });
  const closers = pairBrackets(code);
  // A bracket that never closes holds nothing, or one slip would hand a test all the comments after it.
  return { text, code, comments, strings, after: (open) => closers.get(open) ?? open + 1 };
}

/** The offset of the next code at or after `from`. */
export function nextCode({ code }: Lexed, from: number): number {
  let at = from;
  while (at < code.length && code.charCodeAt(at) <= 32) at++;
  return at;
}

/** The value of the string that starts at `start`, if one does. */
export function stringAt({ text, strings }: Lexed, start: number): string | undefined {
  const end = strings.get(start);
  return end === undefined ? undefined : text.slice(start + 1, end - 1).replace(/\\(.)/g, '$1');
}
