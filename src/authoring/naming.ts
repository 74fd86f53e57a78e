import { slugify } from '../ids/slug.js';
import type { RoadmapEntry } from '../layouts/template.js';
import { bestOf } from '../model/collections.js';
import { CannotJudgeError } from '../model/finding.js';
import { anyOfTerms } from '../model/words.js';

const MAX_SLUG_LENGTH = 50;
const LEAD_IN = /^(?:(?:we|i) (?:want|need|would like) to |let'?s |please )+/i;
const FILLER = new Set(['add', 'create', 'implement', 'a', 'an', 'the']);
/** Windows cannot have a file or folder with these names, and `archive` is taken. */
const RESERVED = /^(?:archive|con|prn|aux|nul|com\d|lpt\d)$/;

/** A description on one line, with nothing in it that a terminal or an editor would act on. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();

/** The words of a slug that fit, and never half of one unless the first is too long. */
export function truncateSlug(words: readonly string[]): string {
  let slug = Array.from(words[0] ?? '')
    .slice(0, MAX_SLUG_LENGTH)
    .join('');
  for (const word of words.slice(1)) {
    if (slug.length + 1 + word.length > MAX_SLUG_LENGTH) break;
    slug += `-${word}`;
  }
  return slug;
}

/** A change is named for what it does (`add-login`), a feature for what it is (`login`). */
export function proposalSlug(description: string, keepsVerb: boolean): string {
  const words = slugify(oneLine(description).replace(LEAD_IN, '')).split('-').filter(Boolean);
  const kept = words.filter(
    (word, index) => !FILLER.has(word) || (keepsVerb && index === 0 && word.length > 2 && word !== 'the'),
  );
  const slug = truncateSlug(kept.length > 0 ? kept : words);
  if (slug === '')
    throw new CannotJudgeError(
      'usage',
      'The description has no letters to name the proposal by. Try: speclatch new "Add a cart"',
    );
  return RESERVED.test(slug) ? `${slug}-feature` : slug;
}

/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;
const STATUS_LABEL = new RegExp(`(${anyOfTerms('status')} ?)[:：]`, 'gi');

/** A user's words on one line, as Markdown that reads as nothing but those words. */
export const literalText = (text: string): string =>
  oneLine(text).replace(MARKUP, '\\$&').replace(STATUS_LABEL, '$1\\:');

export function unusedName(name: string, isTaken: (name: string) => boolean, separator: string): string {
  let free = name;
  for (let attempt = 2; isTaken(free); attempt++) free = `${name}${separator}${attempt}`;
  return free;
}

/** The one roadmap entry that a description means: the same words, or else all of the one's among the other's. */
export function matchRoadmap(description: string, entries: readonly RoadmapEntry[]): RoadmapEntry | undefined {
  const wordsOf = (text: string): string[] =>
    slugify(oneLine(text).replace(LEAD_IN, ''))
      .split('-')
      .filter((word) => !FILLER.has(word));
  const own = wordsOf(description);
  const fit = ({ slug }: RoadmapEntry): number => {
    const [fewer = [], more = []] = [own, wordsOf(slug)].sort((a, b) => a.length - b.length);
    const isContained = fewer.every((word) => more.includes(word));
    return !isContained ? 0 : fewer.length === more.length ? 2 : Number(fewer.length > 1);
  };
  const [best, rival] = bestOf(entries, fit);
  return best && !rival && fit(best) > 0 ? best : undefined;
}
