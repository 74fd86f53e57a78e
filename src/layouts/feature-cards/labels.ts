import { linesOf, type BlockLine } from '../../markdown/document.js';
import type { Block } from '../../model/document.js';
import { normalizeLabel } from '../digest-v1/text.js';

/** `**Acceptance checks.** …` */
const LABEL = /^\*\*([^*]{1,60}[.:：])\*\*(.*)/;
/** The lines from a bold label, or a heading of that name, to the next one. The label itself is cut off. */
export function linesUnderLabel(blocks: readonly Block[], wanted: string): BlockLine[] {
  let label = '';
  return linesOf(blocks).flatMap((line) => {
    const isItem = line.block.kind === 'item' && line.line === line.block.line;
    const [, name, rest] =
      line.block.kind === 'heading' ? ['', line.text, ''] : isItem ? [] : (LABEL.exec(line.text.trim()) ?? []);
    if (name !== undefined) label = normalizeLabel(name);
    return label === wanted ? { ...line, text: rest ?? line.text } : [];
  });
}
