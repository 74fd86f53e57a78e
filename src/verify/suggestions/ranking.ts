// Ranks tests by the words that they share with a case, with BM25.
import { addToGroup } from '../../model/collections.js';
import type { Case } from '../../model/spec.js';
import { termsOf } from '../evidence/terms.js';

/** BM25's usual constants: how soon a repeated word stops adding, and how much a long text is marked down. */
const [K1, B] = [1.2, 0.75];
const TITLE_WEIGHT = 2;

/** A part of each item that is searched, such as its name. */
export interface Field<T> {
  readonly weight: number;
  textOf(item: T): string;
}

/** The words of a case, with their weights. */
const queryOf = ({ title, requirement = '', text, scenarioText = text }: Case): Map<string, number> =>
  new Map([
    ...termsOf(`${requirement} ${scenarioText}`).map((term) => [term, 1] as const),
    ...termsOf(title).map((term) => [term, TITLE_WEIGHT] as const),
  ]);

/** For each wanted word, the positions of the texts that have it, with its score in each. */
function indexTexts(texts: readonly string[], wanted: ReadonlySet<string>) {
  const found = new Map<string, { position: number; count: number; length: number }[]>();
  let [total, terms] = [0, [] as string[]];
  texts.forEach((text, position) => {
    // The tests of one file have the same file name.
    if (text !== texts[position - 1]) terms = termsOf(text);
    total += terms.length;
    for (const term of terms) {
      if (!wanted.has(term)) continue;
      const last = found.get(term)?.at(-1);
      if (last?.position === position) last.count++;
      else addToGroup(found, term, { position, count: 1, length: terms.length });
    }
  });
  return new Map(
    [...found].map(([term, hits]) => {
      const rarity = Math.log(1 + (texts.length - hits.length + 0.5) / (hits.length + 0.5));
      const scores = hits.map(({ position, count, length }) => ({
        position,
        score: (rarity * count) / (count + K1 * (1 - B + (B * length * texts.length) / total)),
      }));
      return [term, scores];
    }),
  );
}

/** Gives, for any of `cases`, the items that have a word of it, with their scores, in their own order. */
export function scorer<T>(
  items: readonly T[],
  fields: readonly Field<T>[],
  cases: readonly Case[],
): (each: Case) => { item: T; score: number }[] {
  const wanted = new Set(cases.flatMap((each) => [...queryOf(each).keys()]));
  const indexes = fields.map((field) => ({
    weight: field.weight,
    index: indexTexts(
      items.map((item) => field.textOf(item)),
      wanted,
    ),
  }));
  return (each) => {
    const scores = new Float64Array(items.length);
    for (const [term, termWeight] of queryOf(each))
      for (const { weight, index } of indexes)
        for (const { position, score } of index.get(term) ?? [])
          scores[position] = (scores[position] ?? 0) + score * weight * termWeight;
    const scored: { item: T; score: number }[] = [];
    scores.forEach((score, position) => {
      if (score > 0) scored.push({ item: items[position] as T, score });
    });
    return scored;
  };
}

/** Those that score at least `share` of the best, best first. */
export function nearBest<T>(scored: readonly { item: T; score: number }[], share: number): T[] {
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  return scored
    .filter(({ score }) => score >= best * share)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}
