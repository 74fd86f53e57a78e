import { blocksIn, headingsOf, linesOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import { normalizeLabel } from '../digest-v1/text.js';

export const MILESTONE_FILE = /^\.spec-driven\/roadmap\/milestones\/[^/]+\.md$/i;
/** `Declared: complete` */
const DECLARED = /declared ?[:：] ?(\w+)/i;

export interface Declaration {
  readonly state: string | undefined;
  readonly line: number;
}

export interface Milestone {
  readonly status: Declaration | undefined;
  readonly changes: readonly (Declaration & { readonly name: string; readonly text: string })[];
}

export function readMilestone(document: Document): Milestone {
  const under = (label: string) =>
    headingsOf(document)
      .filter(({ text }) => normalizeLabel(text) === label)
      .flatMap((heading) => blocksIn(document, heading));
  const stateOf = (text: string): string | undefined => DECLARED.exec(text)?.[1]?.toLowerCase();
  const status = linesOf(under('status')).find(({ text }) => DECLARED.test(text));
  const changes = under('planned changes').flatMap((block) => {
    const name = block.kind === 'item' && block.depth === 0 ? /^`([^`]+)`/.exec(block.text)?.[1] : undefined;
    const text = block.text.replace(/^`[^`]+`(?: [-—–] declared ?[:：] ?\w+)?[\s:—–-]*/i, '');
    return name === undefined ? [] : { name, text, state: stateOf(block.text), line: block.line };
  });
  return { status: status && { state: stateOf(status.text), line: status.line }, changes };
}
