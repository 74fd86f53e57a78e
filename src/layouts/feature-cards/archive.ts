import { joinPath } from '../../files/tree.js';
import { headingsOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import { editLines, type FileChange } from '../../model/file-change.js';
import type { Archiver } from '../layout.js';
import { markProposalCompleted } from '../shared/mark-completed.js';
import { readRoadmap } from './roadmap.js';

const STATUS_LINE = /^\*\*Status[.:]\*\*/i;
const DONE = '**Status.** ☑ done';

/** A feature card's status is kept in the roadmap. */
function markDone(roadmap: Document, number: number): FileChange[] {
  const feature = readRoadmap(roadmap).find((each) => each.number === number);
  const heading = headingsOf(roadmap).find(({ line }) => line === feature?.line);
  if (!heading || feature?.done) return [];
  const line =
    1 + roadmap.lines.findIndex((text, at) => at >= heading.line && at < heading.end && STATUS_LINE.test(text));
  const range = line === 0 ? { from: heading.line + 1, to: heading.line } : { from: line, to: line };
  return [editLines(roadmap.path, { ...range, lines: [DONE] })];
}

export const archive: Archiver = {
  reads: ({ root }) => [joinPath(root, 'specdriven/roadmap.md')],
  plan: ({ proposal, documents }) => [
    ...markProposalCompleted(proposal),
    ...documents.flatMap((roadmap) => markDone(roadmap, parseInt(proposal.name))),
  ],
};
