import { roadmapOf } from '../layouts/feature-cards.js';
import { statusOf } from '../layouts/parts/status.js';
import { headingsOf } from '../markdown/document.js';
import type { Document } from '../model/document.js';
import type { Step } from './plan.js';

const update = ({ path }: Document, from: number, to: number, ...lines: string[]): Step[] => [
  { action: 'update', path, edits: [{ from, to, lines }] },
];

/** Changes the status word, or adds a status line where the digest does not see it. */
export function markCompleted(document: Document): Step[] {
  const status = statusOf(document);
  if (status?.value === 'completed') return [];
  if (status) {
    const stated = status.text.trim();
    const line = document.lines[status.line - 1] ?? '';
    return update(
      document,
      status.line,
      status.line,
      line.replace(stated, () => stated.replace(status.word, 'Completed')),
    );
  }
  const {
    blocks: [first],
    frontMatter,
  } = document.outline;
  const isTitled = first?.kind === 'heading' && first.level === 1 && document.lines[first.line - 1]?.startsWith('#');
  const after = isTitled ? first.line : frontMatter === undefined ? 0 : frontMatter.split('\n').length + 2;
  return update(
    document,
    after + 1,
    after,
    ...(after > 0 ? [''] : []),
    '**Status**: Completed',
    ...(document.lines[after]?.trim() ? [''] : []),
  );
}

/** A feature card's status is kept in the roadmap. */
export function markDone(roadmap: Document, number: number): Step[] {
  const feature = roadmapOf(roadmap).find((each) => each.number === number);
  const heading = headingsOf(roadmap).find(({ line }) => line === feature?.line);
  if (!heading || feature?.done) return [];
  const index = roadmap.lines.findIndex(
    (text, at) => at >= heading.line && at < heading.end && /^\*\*Status[.:]\*\*/i.test(text),
  );
  return index < 0
    ? update(roadmap, heading.line + 1, heading.line, '**Status.** ☑ done')
    : update(roadmap, index + 1, index + 1, '**Status.** ☑ done');
}
