import { plainText } from '../../markdown/inline.js';
import type { Block, Document, Item } from '../../model/document.js';
import type { Proposal } from '../../model/spec.js';

/** `T001`, `T012a`, `TASK-3` or `2.1` at the start of a task. */
const TASK_ID = /^(?:T(?:ASK)?-?\d+[a-z]?|\d+(?:\.\d+)*)(?![\w-])/i;

export const checkboxes = (blocks: readonly Block[]): Item[] =>
  blocks.filter((block): block is Item => block.kind === 'item' && block.box !== undefined);

/** An optional task counts once it is done, so that it never holds a proposal open. */
export function countTasks(blocks: readonly Block[]): Proposal['tasks'] {
  const boxes = checkboxes(blocks).filter(({ box }) => box !== 'optional');
  return { done: boxes.filter(({ box }) => box === 'done').length, total: boxes.length };
}

export const readTaskIds = ({ outline }: Document): string[] =>
  checkboxes(outline.blocks).flatMap(({ text }) => TASK_ID.exec(plainText(text.slice(0, 40)))?.[0] ?? []);
