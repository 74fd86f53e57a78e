// Keeps INDEX.md and the roadmap current when a change is archived.
import { posix } from 'node:path';
import { baseName } from '../../files/tree.js';
import { headingNamed } from '../../markdown/document.js';
import { groupBy } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import { editLines, type FileChange, type LineEdit } from '../../model/file-change.js';
import { appendAt } from '../shared/section-edits.js';
import { readMilestone, type Declaration } from './milestones.js';

export const SPEC_INDEX = /^\.spec-driven\/specs\/INDEX\.md$/i;
export const ROADMAP_INDEX = /^\.spec-driven\/roadmap\/INDEX\.md$/i;

const replaceLine = ({ lines }: Document, line: number, from: RegExp, to: string): LineEdit => ({
  from: line,
  to: line,
  lines: [lines[line - 1]?.replace(from, to) ?? ''],
});

/** `specs` are the new living specs. Each is listed under the heading of its folder. */
export function addToIndex(
  index: Document,
  specs: readonly { readonly path: string; readonly title: string }[],
): FileChange[] {
  const unlisted = specs
    .map(({ path, title }) => ({ link: posix.relative(posix.dirname(index.path), path), title }))
    .filter(({ link }) => !index.text.includes(`(${link})`));
  // New headings come last, or they would take the lines that are added to the last section.
  const isNew = (folder: string): number => Number(folder !== '.' && !headingNamed(index, folder.toLowerCase()));
  const folders = [...groupBy(unlisted, ({ link }) => posix.dirname(link))].sort(([a], [b]) => isNew(a) - isNew(b));
  const edits = folders.map(([folder, own]) => {
    const lines = own.map(({ link, title }) => `- [${baseName(link)}](${link}) - ${title}`);
    const heading = headingNamed(index, folder.toLowerCase());
    if (!heading) return appendAt(index, Infinity, folder === '.' ? lines : [`## ${folder}`, ...lines]);
    return { ...appendAt(index, heading.end, lines), lines };
  });
  return edits.length > 0 ? [editLines(index.path, ...edits)] : [];
}

/** Declares a change complete, and its milestone too if that was the last one. */
export function completeInRoadmap(name: string, milestone: Document, index: Document | undefined): FileChange[] {
  const { status, changes } = readMilestone(milestone);
  const isOpen = ({ state }: Declaration): boolean => state !== undefined && state !== 'complete';
  const own = changes.filter((change) => change.name === name && isOpen(change));
  if (own.length === 0) return [];
  const isLast =
    status !== undefined &&
    isOpen(status) &&
    changes.every((change) => change.name === name || change.state === 'complete');
  const edits = [...own, ...(isLast ? [status] : [])].map(({ line }) =>
    replaceLine(milestone, line, /(?<=declared ?[:：] ?)\w+/i, 'complete'),
  );
  const line = 1 + (index?.lines.findIndex((text) => text.includes(`/${baseName(milestone.path)})`)) ?? -1);
  return [
    editLines(milestone.path, ...edits),
    ...(isLast && index && line > 0
      ? [editLines(index.path, replaceLine(index, line, /(?<= - )(?:proposed|active|blocked)\s*$/i, 'complete'))]
      : []),
  ];
}
