import { diffWords } from 'diff';
import { excerpt } from '../model/text.js';
import { readableText } from './wording.js';

/** Past this many changed words, the texts are shown whole. */
const MAX_EDITS = 300;
const CONTEXT_LENGTH = 40;

export interface WordRun {
  readonly text: string;
  readonly change: 'kept' | 'removed' | 'added';
}

/** The words that differ between two texts, with a few kept ones on each side. */
export function wordDiff(before: string, after: string): WordRun[] {
  const [old, now] = [readableText(before), readableText(after)];
  const parts = diffWords(old, now, { maxEditLength: MAX_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: now, removed: false, added: true },
  ];
  return parts.map(({ value, added, removed }, index) => {
    if (added || removed) return { text: value, change: added ? 'added' : 'removed' };
    const [head, tail] = [
      index === 0 ? '' : value.slice(0, CONTEXT_LENGTH),
      index === parts.length - 1 ? '' : value.slice(-CONTEXT_LENGTH),
    ];
    const isShort = value.length <= head.length + tail.length + 10;
    return { text: isShort ? value : `${head.replace(/ \S*$/, '')} … ${tail.replace(/^\S* /, '')}`, change: 'kept' };
  });
}

/** As `git diff --word-diff` writes it: `hold [-99-]{+50+} items`. */
export const describeEdit = (before: string, after: string): string =>
  excerpt(
    wordDiff(before, after)
      .map(({ text, change }) => (change === 'kept' ? text : change === 'added' ? `{+${text}+}` : `[-${text}-]`))
      .join(''),
    400,
  );
