import type { StateBlock, Token } from 'markdown-it';

/** `|---|:-:|` or `--- | ---` */
const DELIMITER = /^[|:\s]*-[-|:\s]*$/;

export const isDelimiter = (text: string): boolean => DELIMITER.test(text) && text.includes('|');

const startOf = (state: StateBlock, line: number): number => (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
const textOf = (state: StateBlock, line: number): string => state.src.slice(startOf(state, line), state.eMarks[line]);
const isOutdented = (state: StateBlock, line: number): boolean => (state.sCount[line] ?? 0) < state.blkIndent;

export interface TableMeta {
  readonly rows: readonly string[];
}

/**
 * Stands in for markdown-it's table rule, which makes three tokens per cell and so triples the time of a verify.
 * It also keeps rows that a blank line or a comment cut off from their header: they still define cases.
 */
export function tableRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const first = textOf(state, start);
  const piped = first.startsWith('|');
  const headed = first.includes('|') && start + 1 < end && isDelimiter(textOf(state, start + 1));
  if (!piped && !(headed && !/^(?:#|[-*+] )/.test(first))) return false;
  if (silent) return true;
  const rows = [first];
  for (let line = start + 1; line < end && !isOutdented(state, line); line++) {
    const text = textOf(state, line);
    if (!text.startsWith('|') && !(headed && text.includes('|') && !/^(?:#|<!--|[-*+] )/.test(text))) break;
    rows.push(text);
  }
  state.line = start + rows.length;
  const token = state.push('table', '', 0);
  token.map = [start, state.line];
  token.meta = { rows } satisfies TableMeta;
  return true;
}

/** Hides `<!-- … -->` blocks. Other HTML stays text, so that a table inside `<details>` is still read. */
export function commentRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith('<!--', startOf(state, start))) return false;
  let last = start;
  while (last < end && !textOf(state, last).includes('-->')) last++;
  // Text after a one-line comment is a paragraph, which drops the comment itself.
  if (last === start && !textOf(state, last).trimEnd().endsWith('-->')) return false;
  if (silent) return true;
  state.line = Math.min(last + 1, end);
  if (last === end) state.push('unclosed', '', 0).map = [start, end];
  return true;
}

/**
 * Halves the block pass. markdown-it looks at every character to find where lines end, and defines each field of a
 * token by a call of its own.
 */
export const withFastState = (State: typeof StateBlock): typeof StateBlock =>
  class extends State {
    constructor(...[source, ...rest]: ConstructorParameters<typeof StateBlock>) {
      super('', ...rest);
      this.src = source;
      let line = 0;
      for (let start = 0; start < source.length; line++) {
        let text = start;
        let columns = 0;
        for (; source[text] === ' ' || source[text] === '\t'; text++)
          columns += source[text] === ' ' ? 1 : 4 - (columns % 4);
        const end = source.indexOf('\n', text);
        this.#mark(line, start, end < 0 ? source.length : end, text - start, columns);
        start = end < 0 ? source.length : end + 1;
      }
      this.#mark(line, source.length, source.length, 0, 0);
      this.lineMax = line;
    }

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const level = nesting < 0 ? --this.level : this.level;
      if (nesting > 0) this.level++;
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- block rules call no method of a token
      const token = {
        type,
        tag,
        nesting,
        level,
        map: null,
        children: null,
        content: '',
        markup: '',
        info: '',
        hidden: false,
      } as Token;
      this.tokens.push(token);
      return token;
    }

    #mark(line: number, start: number, end: number, indent: number, columns: number): void {
      this.bMarks[line] = start;
      this.eMarks[line] = end;
      this.tShift[line] = indent;
      this.sCount[line] = columns;
      this.bsCount[line] = 0;
    }
  };
