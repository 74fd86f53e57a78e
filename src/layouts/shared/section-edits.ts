import { TextDocument } from '../../markdown/document.js';
import type { Document, Heading } from '../../model/document.js';
import { bottomUp, type LineEdit } from '../../model/file-change.js';

/** The last line with text at or before `end`. */
function lastTextLine({ lines }: Document, end: number): number {
  let line = Math.min(end, lines.length);
  while (line > 0 && lines[line - 1]?.trim() === '') line--;
  return line;
}

/** A section's lines, from its heading to its last line with text. */
export const sectionLines = (document: Document, { line, end }: Pick<Heading, 'line' | 'end'>): string[] =>
  document.lines.slice(line - 1, lastTextLine(document, end));

export const replaceSection = (document: Document, { line, end }: Heading, lines: readonly string[]): LineEdit => ({
  from: line,
  to: lastTextLine(document, end),
  lines,
});

/** Takes the blank lines before the section with it, so that none pile up. */
export const removeSection = (document: Document, { line, end }: Heading): LineEdit => ({
  from: lastTextLine(document, line - 1) + 1,
  to: lastTextLine(document, end),
  lines: [],
});

export function appendAt(document: Document, end: number, lines: readonly string[]): LineEdit {
  const last = lastTextLine(document, end);
  return { from: last + 1, to: last, lines: last > 0 ? ['', ...lines] : lines };
}

/** A document as it would be after these edits. */
export function editedDocument({ path, name, lines }: Document, edits: readonly LineEdit[]): Document {
  const result = [...lines];
  for (const { from, to, lines: text } of bottomUp(edits)) result.splice(from - 1, to - from + 1, ...text);
  return new TextDocument(path, name, result.join('\n'));
}
