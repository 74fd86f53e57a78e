import { expandIdShorthand } from '../ids/shorthand.js';
import type { SourceTest } from '../languages/test-source.js';
import { CaseIndex, type Citation } from '../layouts/case-index.js';
import { unique } from '../model/collections.js';
import type { FileLocation } from '../model/finding.js';
import type { Case } from '../model/spec.js';
import type { TestResult } from '../model/test-result.js';
import type { ChangeScope } from './obligations.js';
import { specResolver, type CitationContext } from './resolve-spec.js';
import { reportedFileOf, type TestIndex } from './test-index.js';

/** `Scenario: Empty cart` on a line of a comment. */
const SCENARIO_LINE = /\bScenario ?[:：](.+)/gi;

/** Go's table rows are called `success` or `invalid_input` in every package, so they match a scenario only by chance. */
const SHORT_SUBTEST = /^Test\w*\/[^_]*(?:_[^_]*)?$/;

export interface LinkedResult {
  readonly cases: readonly Case[];
  /** Citations that give no credit, since no spec or several specs define them. */
  readonly unresolvedCitations: readonly Citation[];
  readonly place: FileLocation;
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
  readonly #narrow: ReturnType<typeof specResolver>;

  constructor(cases: readonly Case[], change: ChangeScope | undefined) {
    this.#index = new CaseIndex(cases);
    this.#narrow = specResolver(this.#index, cases, change);
  }

  link(result: TestResult, tests?: TestIndex): LinkedResult {
    const { id, file, line } = result;
    if (id !== undefined) {
      if (this.#index.isSurelyUnknown(id))
        return { cases: [], unresolvedCitations: [{ text: id, end: 0, candidates: [] }], place: result };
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
  choose(result: TestResult, candidates: readonly Case[]): LinkedResult {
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

  #contextOf(result: TestResult, test?: SourceTest): CitationContext {
    return {
      own: [result.name, ...(result.properties ?? []), test?.notes ?? ''].join('\n'),
      suites: [...(result.suites ?? []), ...(test?.suites ?? []), result.className ?? ''].join('\n'),
      path: test?.source.path ?? reportedFileOf(result),
      header: test?.source.header ?? '',
      report: result.file,
      test,
    };
  }

  #linkAs(result: TestResult, test: SourceTest | undefined): LinkedResult {
    const context = this.#contextOf(result, test);
    const citations = [
      ...this.#index.citationsIn(expandIdShorthand([context.own, ...(result.suites ?? [])].join('\n'))),
      ...this.#index.citationsIn(result.className ?? '', true),
    ];
    for (const title of this.#index.hasTitles ? titlesOf(result, test) : []) {
      const candidates = this.#index.withTitle(title);
      if (candidates.length === 1 || (candidates.length > 1 && citations.length === 0))
        citations.push({ text: title, end: 0, candidates });
    }
    return this.#resolve(
      citations,
      context,
      test ? { file: test.source.path, line: test.line } : { file: result.file, line: result.line },
    );
  }

  #resolve(citations: readonly Citation[], context: CitationContext, place: FileLocation): LinkedResult {
    const narrowed = citations.map((citation) => ({ ...citation, candidates: this.#narrow(citation, context) }));
    const cases = unique(narrowed.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : [])));
    const unresolvedCitations = narrowed.filter(
      ({ candidates }) => candidates.length !== 1 && !candidates.some((each) => cases.includes(each)),
    );
    return { cases, unresolvedCitations, place };
  }
}
