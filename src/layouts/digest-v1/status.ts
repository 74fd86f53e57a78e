// Frozen: see index.ts.
import { memoize, memoizeWeakly } from '../../model/collections.js';
import type { Block, Document } from '../../model/document.js';
import { LETTER, normalizeLabel, plainText, splitCells, textLines } from './text.js';

/** `**Status**:`, `**Status:**`, `Status:` or `**Status.**`, at the start of a line or after a `|` or `·` in it. */
const LABEL = /(?<=^|[|·] ?)(?:\*\*|__)?(?:status|状态|狀態)(?:[:：.](?:\*\*|__)|(?:\*\*|__)? ?[:：])/i;
const STATUS = /^(?:status|状态|狀態)$/;
const FRONT_MATTER_KEY = /^(?:status|状态|狀態) ?:/i;
const METADATA = /^(?:meta ?data|meta|header|(?:document |spec )?info(?:rmation)?|元信息|元数据|基本信息)$/;
const HAS_LETTER = new RegExp(`[${LETTER}]`, 'i');
const KNOWN =
  /\b(?:draft|proposed|review|approved|progress|completed?|implemented|archived|superseded|rejected|done)\b/g;

interface StatusLine {
  readonly line: number;
  /** The part of that line which states it, label and remarks included. */
  readonly text: string;
  /** The line of a `## Status` heading above it. */
  readonly heading?: number;
}

function parseStatus(written: string, text: string, line: number, heading?: number): StatusLine | undefined {
  const words = plainText(written.slice(0, 200));
  // A template that lists every value states none.
  if (/[|/]/.test(words) && (words.toLowerCase().match(KNOWN)?.length ?? 0) > 2) return undefined;
  return HAS_LETTER.test(words) ? { text, line, heading } : undefined;
}

function rowStatus(row: Block & { kind: 'row' }): StatusLine | undefined {
  const cells = splitCells(row.text);
  if (cells.length === 2 && STATUS.test(normalizeLabel(cells[0] ?? '')))
    return parseStatus(cells[1] ?? '', row.text, row.line);
  const column = row.isHeader
    ? -1
    : splitCells(row.header ?? '').findIndex((cell) => STATUS.test(normalizeLabel(cell)));
  const cell = cells[column];
  return cell === undefined ? undefined : parseStatus(cell, cell, row.line);
}

function lineStatus({ text, line, block }: { text: string; line: number; block: Block }): StatusLine | undefined {
  if (block.kind === 'row') return rowStatus(block);
  const label = LABEL.exec(text.trim());
  if (label) {
    const rest = text.trim().slice(label.index + label[0].length);
    return parseStatus(rest, label[0] + (rest.split(/ ?[|·] ?\*\*/)[0] ?? ''), line);
  }
  const { section } = block;
  const isBelowHeading = block.kind !== 'heading' && section && STATUS.test(normalizeLabel(section.text));
  return isBelowHeading ? parseStatus(text, text, line, section.line) : undefined;
}

/**
 * A document's own status. Only its head is searched: further down, `Status: active` is a field of some requirement,
 * and the digest must cover it.
 */
export const findStatusLine = memoizeWeakly((document: Document): StatusLine | undefined => {
  if (!/status|状态|狀態/i.test(document.text)) return undefined;
  const { frontMatter = '', blocks } = document.outline;
  const keys = frontMatter.split('\n');
  const index = keys.findIndex((line) => FRONT_MATTER_KEY.test(line));
  const key = keys[index];
  if (key !== undefined) return parseStatus(key.replace(FRONT_MATTER_KEY, ''), key, index + 2);

  const inHead = memoize(
    (section: Block['section']) =>
      !section ||
      (section.level === 1 && section.line === blocks[0]?.line) ||
      [METADATA, STATUS].some((label) => label.test(normalizeLabel(section.text))),
  );
  for (const line of blocks
    .filter(({ section }) => inHead(section))
    .flatMap((block) => textLines(block).map((text, offset) => ({ text, line: block.line + offset, block })))) {
    const status = lineStatus(line);
    if (status) return status;
  }
  return undefined;
});
