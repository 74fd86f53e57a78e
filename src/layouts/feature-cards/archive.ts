import { joinPath } from '../../files/tree.js';
import { headingsOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import { editLines, type FileChange } from '../../model/file-change.js';
import { finding, type Finding } from '../../model/finding.js';
import { excerpt } from '../../model/text.js';
import type { Archiver } from '../layout.js';
import { locationIn } from '../lint-rule.js';
import { dependencyOpenRule, markProposalCompleted } from '../shared/mark-completed.js';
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

function openDependencies(roadmap: Document, number: number): Finding[] {
  const features = readRoadmap(roadmap);
  const own = features.find((each) => each.number === number);
  return features
    .filter((each) => own?.dependsOn.includes(each.number) && !each.done)
    .map((each) =>
      finding(
        dependencyOpenRule,
        `Feature ${number} depends on #${each.number}, ${excerpt(each.title, 60)}, which is not done. Finish that, or remove the dependency.`,
        locationIn(roadmap, each),
      ),
    );
}

export const archive: Archiver = {
  reads: ({ root }) => [joinPath(root, 'specdriven/roadmap.md')],
  plan: ({ proposal, documents }) => [
    ...markProposalCompleted(proposal),
    ...documents.flatMap((roadmap) => markDone(roadmap, parseInt(proposal.name))),
    ...documents.flatMap((roadmap) => openDependencies(roadmap, parseInt(proposal.name))),
  ],
};
