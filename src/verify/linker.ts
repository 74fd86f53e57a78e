import { CaseIndex, type Citation } from '../citations/case-index.js';
import { reportedFileOf, type TestIndex } from '../citations/join.js';
import type { SourceTest } from '../citations/test-source.js';
import { spelledOut } from '../ids/shorthand.js';
import { unique } from '../model/collections.js';
import type { Place } from '../model/finding.js';
import type { Case } from '../model/spec.js';
import type { TestResult } from '../model/test-result.js';
import { narrower, type Context } from './clues.js';
import type { ChangeScope } from './required.js';

/** `Scenario: Empty cart` on a line of a comment. */
const SCENARIO_LINE = /\bScenario ?[:：](.+)/gi;

/** Go's table rows are called `success` or `invalid_input` in every package, so they match a scenario only by chance. */
const SHORT_SUBTEST = /^Test\w*\/[^_]*(?:_[^_]*)?$/;

export interface Linked {
  readonly cases: readonly Case[];
  /** Citations that give no credit, since no spec or several specs define them. */
  readonly doubts: readonly Citation[];
  readonly place: Place;
  /** The source shows that it is only a to-do, which jest-junit reports as a pass. */
  readonly isTodo?: boolean | undefined;
}

/** The names that a test might share with a scenario, as each runner spells them. */
function titlesOf({ name, suites = [] }: TestResult, test: SourceTest | undefined): string[] {
  const suite = suites.findLast((title) => name.startsWith(`${title} `));
  const leaves = SHORT_SUBTEST.test(name)
    ? []
    : [name, name.split(/ [>›] |::|(?<=^Test\w*)\//).at(-1), name.slice(suite?.length), test?.name, test?.displayName];
  const titles = unique(leaves.flatMap((leaf) => leaf?.trim() ?? []));
  const bare = titles.map((title) => title.replace(/^(?:scenario ?[:：]|test_?)/i, ''));
  return unique([
    ...titles,
    ...bare,
    ...[...(test?.notes.matchAll(SCENARIO_LINE) ?? [])].map((match) => match[1] ?? ''),
  ]);
}

/** Decides which cases a test result is evidence for. */
export class Linker {
  readonly #index: CaseIndex;
  readonly #narrow: ReturnType<typeof narrower>;

  constructor(cases: readonly Case[], change: ChangeScope | undefined) {
    this.#index = new CaseIndex(cases);
    this.#narrow = narrower(this.#index, cases, change);
  }

  link(result: TestResult, tests?: TestIndex): Linked {
    const { id, file, line } = result;
    if (id !== undefined) {
      if (this.#index.isSurelyUnknown(id))
        return { cases: [], doubts: [{ text: id, end: 0, candidates: [] }], place: result };
      const whole = this.#index.citationsIn(id).filter(({ end }) => end === id.length);
      return this.#resolve(whole.length > 0 ? whole : [{ text: id, end: 0, candidates: [] }], this.#contextOf(result), {
        file,
        line,
      });
    }
    const [first, ...others] = tests?.find(result) ?? [];
    const linked = this.#linkAs(result, first);
    // If the result could be from any of several tests, it proves only what they all cite.
    const agreed = others
      .slice(0, 50)
      .reduce((cases, test) => cases.filter((each) => this.#linkAs(result, test).cases.includes(each)), linked.cases);
    return {
      ...linked,
      isTodo: first && [first, ...others].every(({ isTodo }) => isTodo),
      cases: others.length > 50 ? this.#linkAs(result, undefined).cases : agreed,
    };
  }

  /** For a result whose ID is spelt exactly, but that several specs define. */
  choose(result: TestResult, candidates: readonly Case[]): Linked {
    return this.#resolve([{ text: result.id ?? '', end: 0, candidates }], this.#contextOf(result), result);
  }

  /** The cases that a piece of a test file mentions, whether or not it ran. */
  mentionedIn(text: string, path: string, header: string): readonly Case[] {
    return this.#resolve(this.#index.citationsIn(text), { own: text, suites: '', path, header, report: '' }, {}).cases;
  }

  /** The cases that a test would prove if it ran. */
  claimedBy(test: SourceTest): readonly Case[] {
    return this.#linkAs({ name: test.name, suites: test.suites, status: 'passed', file: '' }, test).cases;
  }

  #contextOf(result: TestResult, test?: SourceTest): Context {
    return {
      own: [result.name, ...(result.properties ?? []), test?.notes ?? ''].join('\n'),
      suites: [...(result.suites ?? []), ...(test?.suites ?? []), result.className ?? ''].join('\n'),
      path: test?.source.path ?? reportedFileOf(result),
      header: test?.source.header ?? '',
      report: result.file,
      test,
    };
  }

  #linkAs(result: TestResult, test: SourceTest | undefined): Linked {
    const context = this.#contextOf(result, test);
    const citations = [
      ...this.#index.citationsIn(spelledOut([context.own, ...(result.suites ?? [])].join('\n'))),
      ...this.#index.citationsIn(result.className ?? '', true),
    ];
    for (const title of this.#index.hasTitles ? titlesOf(result, test) : []) {
      const candidates = this.#index.titled(title);
      if (candidates.length === 1 || (candidates.length > 1 && citations.length === 0))
        citations.push({ text: title, end: 0, candidates });
    }
    return this.#resolve(
      citations,
      context,
      test ? { file: test.source.path, line: test.line } : { file: result.file, line: result.line },
    );
  }

  #resolve(citations: readonly Citation[], context: Context, place: Place): Linked {
    const narrowed = citations.map((citation) => ({ ...citation, candidates: this.#narrow(citation, context) }));
    const cases = unique(narrowed.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : [])));
    const doubts = narrowed.filter(
      ({ candidates }) => candidates.length !== 1 && !candidates.some((each) => cases.includes(each)),
    );
    return { cases, doubts, place };
  }
}
