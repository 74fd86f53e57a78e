// Which of the texts around a citation may say what spec it means.
import { normalizeId } from '../../ids/id-matcher.js';
import type { TestComment } from '../../languages/shared/comment-notes.js';
import type { Citation } from '../../layouts/case-index.js';
import type { Level } from './levels.js';

/** Where a citation stands: at which level, and in which of its comments if it is in one. */
export interface CitationPlace {
  readonly levels: readonly Level[];
  readonly depth: number;
  readonly comment?: TestComment | undefined;
}

/**
 * The texts that may label a citation, nearest first. `Spec 002 FR-002` in one comment says what FR-002 means, and
 * nothing of the test's other citations. A comment labels the whole test only if it is above it and cites nothing.
 */
export function labelsAround(
  citation: Citation,
  { levels, depth, comment }: CitationPlace,
  citationsIn: (text: string) => readonly Citation[],
): string[] {
  const id = normalizeId(citation.text);
  const labels = levels.map((level, own) => {
    const isGroup = own < depth || level.titles === undefined;
    const applies = ({ text, isInBody }: TestComment): boolean =>
      citationsIn(text).some((other) => normalizeId(other.text) === id) ||
      (!isInBody && (isGroup || citationsIn(text).length === 0));
    return [level.text, ...level.comments.filter(applies).map(({ text }) => text)].join('\n');
  });
  return [...(comment ? [comment.text] : []), ...labels.reverse()];
}
