// Frozen: see index.ts.
import type { Block } from '../../model/document.js';

export const LETTER = String.raw`A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3040-\u30fa\u30fc-\ud7a3`;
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

/** The task boxes that format 1 knows: `[x] `, `[~] `, `[ ]* `; not the link `[x](url)`. */
const BOX = /^\[[ xX~✓✔/-]?\](?:\\?\*(?!\*))?(?!\()[ \t]*/;

/** A block's lines. An item loses its box only if format 1 knows it, whatever the outline takes for one. */
export const textLines = (block: Block): string[] =>
  (block.kind === 'item' ? (block.boxText + block.text).replace(BOX, '') : block.text).split('\n');
