import type { Document } from '../../model/document.js';
import { editLines, type FileChange } from '../../model/file-change.js';
import type { Rule } from '../../model/rule.js';
import type { Proposal } from '../../model/spec.js';
import { readStatus, readStatusOutsideDigest } from './status.js';

const update = ({ path }: Document, from: number, to: number, ...lines: string[]): FileChange[] => [
  editLines(path, { from, to, lines }),
];

/** Changes the status word, or adds a status line where the digest does not see it. */
function markCompleted(document: Document): FileChange[] {
  if (readStatus(document)?.value === 'completed') return [];
  const status = readStatusOutsideDigest(document);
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

export const markProposalCompleted = ({ documents, file }: Proposal): FileChange[] =>
  documents.filter(({ path }) => path === file).flatMap(markCompleted);

export const dependencyOpenRule: Rule = {
  id: 'dependency-open',
  level: 'warning',
  description: '`archive` only: a feature depends on one that is not done.',
};
