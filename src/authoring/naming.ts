import { slugOf } from '../ids/slug.js';
import { CannotJudge } from '../model/finding.js';

const LONGEST_SLUG = 50;
const LEAD_IN = /^(?:(?:we|i) (?:want|need|would like) to |let'?s |please )+/i;
const FILLER = new Set(['add', 'create', 'implement', 'a', 'an', 'the']);
/** Windows cannot have a file or folder with these names, and `archive` is taken. */
const RESERVED = /^(?:archive|con|prn|aux|nul|com\d|lpt\d)$/;

/** A description on one line, with nothing in it that a terminal or an editor would act on. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();

/** The words of a slug that fit, and never half of one unless the first is too long. */
export function shortSlug(words: readonly string[]): string {
  let slug = Array.from(words[0] ?? '')
    .slice(0, LONGEST_SLUG)
    .join('');
  for (const word of words.slice(1)) {
    if (slug.length + 1 + word.length > LONGEST_SLUG) break;
    slug += `-${word}`;
  }
  return slug;
}

/** A change is named for what it does (`add-login`), a feature for what it is (`login`). */
export function slugFor(description: string, keepsVerb: boolean): string {
  const words = slugOf(oneLine(description).replace(LEAD_IN, '')).split('-').filter(Boolean);
  const kept = words.filter(
    (word, index) => !FILLER.has(word) || (keepsVerb && index === 0 && word.length > 2 && word !== 'the'),
  );
  const slug = shortSlug(kept.length > 0 ? kept : words);
  if (slug === '')
    throw new CannotJudge(
      'usage',
      'The description has no letters to name the proposal by. Try: speclatch new "Add a cart"',
    );
  return RESERVED.test(slug) ? `${slug}-feature` : slug;
}

/** One more than the highest number that these names start with. */
export const nextNumber = (names: readonly string[], digits: number): string =>
  String(
    names.reduce((highest, name) => Math.max(highest, Number(/^(?:SPEC-)?(\d{1,5})(?!\d)/i.exec(name)?.[1] ?? 0)), 0) +
      1,
  ).padStart(digits, '0');
