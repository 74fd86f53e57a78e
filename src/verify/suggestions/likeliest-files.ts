// Parsing is slow, so in a large repository the files to parse are chosen by the test names that their text seems to have.
import { baseName } from '../../files/tree.js';
import type { TestFile } from '../../languages/load-tests.js';
import { unique } from '../../model/collections.js';
import type { Case } from '../../model/spec.js';
import { nearBest, scorer, type Field } from './ranking.js';

/** A megabyte takes about half a second to parse. The best files of one change's cases are few, and rarely come near this. */
const BYTES_OF_BEST = 4_000_000;
const BYTES_OF_OTHERS = 1_000_000;
/** A file is worth parsing if a name in it scores this share of the best. */
const MIN_RELATIVE_SCORE = 0.5;
/** A function, as in `def test_adds`, or a title, as in `it('adds'`, `it "adds"` and `Scenario: Adds`. */
const NAME =
  /\b(?:def|func|fn|fun|function|void|Task) (`[^`\n]+|\w+)|\b(?:it|test\w*|describe|Run|DisplayName|TEST\w*)[ (]\s*("[^"\n]+|'[^'\n]+|`[^`\n]+)|\bScenario(?: Outline)?:(.+)/g;

type Text = Pick<TestFile, 'path' | 'text'>;

const FIELDS: readonly Field<{ readonly file: Text; readonly name: string }>[] = [
  { weight: 1, textOf: ({ name }) => name },
  { weight: 0.5, textOf: ({ file }) => baseName(file.path) },
];

/** The files that the change touches, then each case's best file, then each case's second best, and so on. */
export function likeliestFiles<F extends Text>(
  files: readonly F[],
  cases: readonly Case[],
  changed?: ReadonlySet<string>,
): readonly F[] {
  if (files.reduce((sum, { text }) => sum + text.length, 0) <= BYTES_OF_OTHERS) return files;

  const names = files.flatMap((file) =>
    Array.from(file.text.matchAll(NAME), (match) => ({ file, name: match[1] ?? match[2] ?? match[3] ?? '' })),
  );
  const scoresFor = scorer<(typeof names)[number]>(names, FIELDS, cases);
  const ranked = cases
    .flatMap((each) =>
      unique(nearBest(scoresFor(each), MIN_RELATIVE_SCORE).map(({ file }) => file)).map((file, rank) => ({
        file,
        rank,
      })),
    )
    .sort((a, b) => a.rank - b.rank || a.file.text.length - b.file.text.length);
  const chosen = new Set(files.filter(({ path }) => changed?.has(path)));
  const room = { best: BYTES_OF_BEST, others: BYTES_OF_OTHERS };
  for (const { file, rank } of ranked) {
    const kind = rank === 0 ? 'best' : 'others';
    if (chosen.has(file) || room[kind] <= 0) continue;
    room[kind] -= file.text.length;
    chosen.add(file);
  }
  return [...chosen];
}
