import { LETTER } from '../ids/letters.js';

/** A code span, kept, or a comment, dropped. An unclosed comment runs to the end of its block. */
const SPAN_OR_COMMENT = /`[^`\n]*`|(?<!\\)<!--[\s\S]*?(?:-->|$)/g;
/** `[text](url)` */
const LINK = /\[([^[\]]*)\]\([^()]*\)/g;
/** `**`, backticks, `__` around a word, and the tags that people put in cells. */
const DECORATION = new RegExp(
  String.raw`[*\x60]+|(?<![${LETTER}\d_])_+|(?<!_)_+(?![${LETTER}\d_])|</?(?:a|b|i|br|code|em|strong|span)\b[^<>]*>`,
  'g',
);
/** `5.`, `2.1`, `四、` or an emoji before a heading's words. */
const NUMBERING = new RegExp(
  String.raw`^[^${LETTER}\d]*(?:\d+(?:\.\d+)*[.)、\s]|[一二三四五六七八九十]+、)?[^${LETTER}\d]*`,
);

/** Drops HTML comments but keeps their line breaks, so that line numbers hold. */
export const withoutComments = (text: string): string =>
  text.includes('<!--')
    ? text.replace(SPAN_OR_COMMENT, (match) => (match.startsWith('`') ? match : match.replace(/[^\n]+/g, '')))
    : text;

export const withoutCode = (text: string): string => text.replace(/`[^`]*`/g, '');

/** The words without their Markdown: `**[FR-001](#a)**` is `FR-001`. */
export function plainText(text: string): string {
  if (!/[*`_[<\\]/.test(text)) return text.trim();
  return text
    .replace(LINK, '$1')
    .replace(DECORATION, '')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .trim();
}

/** A heading as it is compared: `## 5. **Open  Questions**：` is `open questions`. */
export const normalizeLabel = (text: string): string =>
  plainText(text.slice(0, 200))
    .replace(NUMBERING, '')
    .replace(/[:：.]$/, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();

export function splitCells(row: string): string[] {
  const cells = row
    .trim()
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
  return cells.slice(cells[0] === '' ? 1 : 0, cells.at(-1) === '' ? -1 : undefined);
}
