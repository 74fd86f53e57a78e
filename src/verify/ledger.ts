import type { Citation } from '../citations/case-index.js';
import type { TestIndex } from '../citations/join.js';
import { didYouMean } from '../ids/nearest.js';
import { groupBy, lazy } from '../model/collections.js';
import { finding, type Finding, type Place } from '../model/finding.js';
import type { CaseReport } from '../model/report.js';
import type { RuleId } from '../model/rules.js';
import { citationOf, type Case } from '../model/spec.js';
import type { TestResult, TestStatus } from '../model/test-result.js';
import { excerpt, some } from '../model/wording.js';
import type { Sink } from '../results/format.js';
import { Linker, type Linked } from './linker.js';
import type { ChangeScope } from './required.js';

/** A report can hold millions of results. Past these, they are counted and not listed. */
const MOST_TESTS_PER_CASE = 20;
const MOST_FINDINGS_PER_RULE = 200;
/** A suggestion compares an ID with every case, so their number is bounded by this many comparisons. */
const SUGGESTION_BUDGET = 500_000;

export interface Tally {
  status: TestStatus;
  flaky: boolean;
  readonly tests: CaseReport['tests'][number][];
}

/** Any failure fails a case; otherwise one pass passes it. */
const WEIGHT: Readonly<Record<TestStatus, number>> = { skipped: 0, passed: 1, failed: 2 };

/** Colour codes, which runners leave in their messages. */
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;
const reasonOf = ({ message }: TestResult): string | undefined =>
  message ? excerpt(message.replace(COLOUR, ''), 200) : undefined;

/** Takes test results one at a time, and keeps only what the verdict needs. */
export class Ledger implements Sink {
  readonly tallies = new Map<Case, Tally>();
  readonly totals: Record<TestStatus, number> = { passed: 0, failed: 0, skipped: 0 };
  /** Building it is most of the cost of a run in which every result states its ID exactly. */
  readonly linker = lazy(() => new Linker(this.cases, this.change));
  tests: TestIndex | undefined;

  readonly #byId: ReadonlyMap<string, readonly Case[]>;
  readonly #findings: Finding[] = [];
  readonly #counts = new Map<RuleId, number>();
  readonly #doubted = new Set<string>();

  constructor(
    private readonly cases: readonly Case[],
    private readonly change?: ChangeScope,
  ) {
    this.#byId = groupBy(cases, ({ id }) => id);
  }

  result(result: TestResult): void {
    this.totals[result.status]++;
    const exact = result.id === undefined ? undefined : this.#byId.get(result.id);
    if (exact?.length === 1) {
      this.#credit(exact[0] as Case, result);
      return;
    }
    const { cases, doubts, place } = this.#link(result, exact);
    for (const each of cases) this.#credit(each, result);
    for (const doubt of doubts) this.#doubt(doubt, place);
    if (cases.length > 0) return;
    const name = (): string => excerpt(result.name, 150);
    if (result.status === 'failed')
      this.#note(
        'test-failed',
        () =>
          `${name()} failed: ${reasonOf(result) ?? 'no message'}. Fix it: a failure counts even where no case cites it.`,
        place,
      );
    else if (result.flaky)
      this.#note('case-flaky', () => `${name()} passed only on a retry. Find out why it failed first.`, place);
  }

  problem(found: Finding): void {
    this.#note(found.rule, () => found.message, found);
  }

  get findings(): Finding[] {
    const unlisted = [...this.#counts].filter(([, count]) => count > MOST_FINDINGS_PER_RULE);
    return [
      ...this.#findings,
      ...unlisted.map(([rule, count]) =>
        finding(rule, `${count - MOST_FINDINGS_PER_RULE} more of these are not listed.`),
      ),
    ];
  }

  #link(result: TestResult, exact: readonly Case[] | undefined): Linked {
    if (result.crashed) return { cases: [], doubts: [], place: result };
    return exact ? this.linker().choose(result, exact) : this.linker().link(result, this.tests);
  }

  #credit(each: Case, result: TestResult): void {
    const { name, status, flaky = false } = result;
    const test = status === 'failed' ? { name, status, message: reasonOf(result) } : { name, status };
    const tally = this.tallies.get(each);
    if (!tally) {
      this.tallies.set(each, { status, flaky, tests: [test] });
      return;
    }
    tally.flaky ||= flaky;
    if (WEIGHT[status] > WEIGHT[tally.status]) {
      tally.status = status;
      tally.tests.unshift(test);
    } else if (tally.tests.length < MOST_TESTS_PER_CASE) tally.tests.push(test);
  }

  #doubt({ text, candidates }: Citation, place: Place): void {
    const key = candidates.length === 0 ? text : `${text}\n${place.file ?? ''}`;
    if (this.#doubted.has(key)) return;
    this.#doubted.add(key);
    const id = excerpt(text);
    if (candidates.length > 0) {
      this.#note(
        'id-ambiguous',
        () => `${id} could be ${some(candidates.map(citationOf))}, so none gets the credit. Cite one of them in full.`,
        place,
      );
      return;
    }
    const isAffordable = (this.#counts.get('id-unknown') ?? 0) * this.cases.length < SUGGESTION_BUDGET;
    const suggestion = (): string =>
      isAffordable ? didYouMean(id, id.includes('/') ? this.cases.map(citationOf) : this.#byId.keys()) : '';
    this.#note(
      'id-unknown',
      () => `${id} is not a case of the spec.${suggestion() || ' Define it, or correct the ID.'}`,
      place,
    );
  }

  #note(rule: RuleId, message: () => string, place: Place): void {
    const count = (this.#counts.get(rule) ?? 0) + 1;
    this.#counts.set(rule, count);
    if (count <= MOST_FINDINGS_PER_RULE) this.#findings.push(finding(rule, message(), place));
  }
}
