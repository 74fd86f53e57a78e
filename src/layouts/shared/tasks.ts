import { plainText } from '../../markdown/inline.js';
import type { Block, Document, Item } from '../../model/document.js';
import type { Proposal } from '../../model/spec.js';

/** `T001`, `T012a`, `TASK-3` or `2.1` at the start of a task. */
const TASK_ID = /^(?:T(?:ASK)?-?\d+[a-z]?|\d+(?:\.\d+)*)(?![\w-])/i;

export const checkboxes = (blocks: readonly Block[]): Item[] =>
  blocks.filter((block): block is Item => block.kind === 'item' && block.box !== undefined);

/** `[>]`, `[?]`, `[ x]`, `[🚧]` or `[WIP]`. Not the legend `[P]`, the footnote `[1]` or a link. */
const OTHER_BOX =
  /^\[(?!P\]|\d+\]) {0,3}([^\]\s]?|[^\]\sa-z\d]{2,3}|wip|todo|doing|blocked|skip(?:ped)?|deferred|later|n\/a|in[ -]progress) {0,3}\](?![([])/i;
const TICK = /^(?:x|[✓✔☑✅]\ufe0f?)$/i;

/** The outline knows only the usual boxes, since their positions give cases their IDs. As a task, any box counts. */
function stateOf({ box, text }: Item): Item['box'] {
  const mark = box === undefined ? OTHER_BOX.exec(text)?.[1] : undefined;
  return mark === undefined ? box : TICK.test(mark) ? 'done' : 'open';
}

export const tasksIn = (blocks: readonly Block[]): Item[] =>
  blocks.flatMap((block) => {
    const box = block.kind === 'item' ? stateOf(block) : undefined;
    return block.kind === 'item' && box ? { ...block, box } : [];
  });

/** An optional task counts once it is done, so that it never holds a proposal open. */
export function countTasks(blocks: readonly Block[]): Proposal['tasks'] {
  const boxes = tasksIn(blocks).filter(({ box }) => box !== 'optional');
  return { done: boxes.filter(({ box }) => box === 'done').length, total: boxes.length };
}

export const readTaskIds = ({ outline }: Document): string[] =>
  tasksIn(outline.blocks).flatMap(
    ({ text }) => TASK_ID.exec(plainText(text.slice(0, 40).replace(OTHER_BOX, '')))?.[0] ?? [],
  );
