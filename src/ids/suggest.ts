import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => Array.from(word.toLowerCase()).sort().join('');

/** The candidate that `word` is most likely a typo for, if any is close enough. */
export function findClosest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const all = [...candidates];
  // An ID that was cut short is likelier than a typo, however many letters it lacks. A number is never cut short.
  const start = /-[a-z]+$/.test(wanted) ? wanted : `${wanted}-`;
  const longer = all.filter((each) => each.toLowerCase().startsWith(start));
  if (longer.length > 0) return longer.reduce((a, b) => (b.length < a.length ? b : a));
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of all) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    // Two swapped characters are a likelier typo than two wrong ones.
    const score = apart === 2 && sortedLetters(candidate) === sortedLetters(wanted) ? 1.5 : apart;
    if (score < bestDistance) [best, bestDistance] = [candidate, score];
  }
  return best;
}

/** " Did you mean x?" or nothing, to append to a message. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = findClosest(word, candidates);
  return best === undefined ? '' : ` Did you mean ${best}?`;
}
