/** `-- note`, a block comment, or `'text'`. One that never ends runs to the end of the file. */
const COMMENT_OR_STRING = /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|'[^']*(?:'|$)/g;

export interface SqlSource {
  readonly text: string;
  /** The text at the same offsets, with comments and strings blanked. */
  readonly code: string;
  /** The offset after the bracket that closes the one at `open`. */
  after(open: number): number;
}

export function scanSql(text: string): SqlSource {
  const code = text.replace(COMMENT_OR_STRING, (match) => match.replace(/[^\n]/g, ' '));
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) {
    if (bracket === '(') open.push(index);
    else ends.set(open.pop() ?? -1, index + 1);
  }
  return { text, code, after: (start) => ends.get(start) ?? start + 1 };
}
