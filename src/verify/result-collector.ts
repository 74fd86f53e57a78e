import { didYouMean } from '../ids/suggest.js';
import type { Citation } from '../layouts/case-index.js';
import { groupBy, lazy } from '../model/collections.js';
import { finding, type FileLocation, type Finding } from '../model/finding.js';
import type { CaseReport } from '../model/report.js';
import type { Rule } from '../model/rule.js';
import { qualifiedId, type Case } from '../model/spec.js';
import type { TestResult, TestStatus } from '../model/test-result.js';
import { excerpt, formatList } from '../model/text.js';
import type { ResultSink } from '../reports/format.js';
import { Linker, type LinkedResult } from './linker.js';
import type { ChangeScope } from './obligations.js';
import type { TestIndex } from './test-index.js';

/** A report can hold millions of results. Past these, they are counted and not listed. */
const MAX_TESTS_PER_CASE = 20;
const MAX_FINDINGS_PER_RULE = 200;
/** A suggestion compares an ID with every case, so their number is bounded by this many comparisons. */
const SUGGESTION_BUDGET = 500_000;

const SHARED = -1;

type Test = CaseReport['tests'][number];

/** Any failure fails a case; otherwise one pass passes it. */
const WEIGHT: Readonly<Record<TestStatus, number>> = { skipped: 0, passed: 1, failed: 2 };

/** Colour codes, which runners leave in their messages. */
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;
const reasonOf = ({ message }: TestResult): string | undefined =>
  message ? excerpt(message.replace(COLOUR, ''), 200) : undefined;

export const testFailedRule: Rule = {
  id: 'test-failed',
  level: 'error',
  description: 'A test or suite that is linked to no case failed.',
};

export const caseFlakyRule: Rule = {
  id: 'case-flaky',
  level: 'warning',
  description: 'A test failed, then passed on a retry.',
};

export const idUnknownRule: Rule = {
  id: 'id-unknown',
  level: 'warning',
  description: 'A result or a test cites an ID that no spec defines.',
};

export const idAmbiguousRule: Rule = {
  id: 'id-ambiguous',
  level: 'warning',
  description: 'Several specs define the cited ID, so none gets the credit.',
};

/** Takes test results one at a time, and keeps only what the verdict needs. */
export class ResultCollector implements ResultSink {
  /** The tests of each case, by its position. The first is the one that decides its status. */
  readonly testsByCase: (Test[] | undefined)[];
  /** The positions of the cases with a test that passed only on a retry. */
  readonly flaky = new Set<number>();
  readonly totals: Record<TestStatus, number> = { passed: 0, failed: 0, skipped: 0 };
  /** A run in which every result states its ID exactly never builds it. */
  readonly linker = lazy(() => new Linker(this.cases, this.change));
  sources: TestIndex | undefined;

  /** The position of each ID that only one case has. */
  readonly #byId = new Map<string, number>();
  readonly #sameId = lazy(() => groupBy(this.cases, ({ id }) => id));
  readonly #positions = lazy(() => new Map(this.cases.map((each, position) => [each, position])));
  readonly #findings: Finding[] = [];
  readonly #counts = new Map<string, number>();
  readonly #reportedCitations = new Set<string>();

  constructor(
    private readonly cases: readonly Case[],
    private readonly change?: ChangeScope,
  ) {
    this.testsByCase = new Array<undefined>(cases.length).fill(undefined);
    cases.forEach(({ id }, position) => {
      const { size } = this.#byId;
      if (this.#byId.set(id, position).size === size) this.#byId.set(id, SHARED);
    });
  }

  result(result: TestResult): void {
    const position = result.id === undefined ? undefined : this.#byId.get(result.id);
    if (position === undefined || position === SHARED) {
      const linked = this.#link(result, position === SHARED);
      this.#record(linked.isTodo && result.status === 'passed' ? { ...result, status: 'skipped' } : result, linked);
    } else {
      this.totals[result.status]++;
      this.#credit(position, result);
    }
  }

  problem(found: Finding): void {
    if (this.#countFinding(found.rule)) this.#findings.push(found);
  }

  get findings(): Finding[] {
    const unlisted = [...this.#counts].filter(([, count]) => count > MAX_FINDINGS_PER_RULE);
    return [
      ...this.#findings,
      ...unlisted.map(([rule, count]) => ({
        rule,
        severity: this.#findings.find((found) => found.rule === rule)?.severity ?? 'error',
        message: `${count - MAX_FINDINGS_PER_RULE} more of these are not listed.`,
      })),
    ];
  }

  #link(result: TestResult, isShared: boolean): LinkedResult {
    if (result.crashed) return { cases: [], unresolvedCitations: [], place: result };
    return isShared
      ? this.linker().choose(result, this.#sameId().get(result.id ?? '') ?? [])
      : this.linker().link(result, this.sources);
  }

  #record(result: TestResult, { cases, unresolvedCitations, place }: LinkedResult): void {
    this.totals[result.status]++;
    for (const each of cases) this.#credit(this.#positions().get(each) as number, result);
    for (const citation of unresolvedCitations) this.#reportUnresolved(citation, place);
    if (cases.length > 0) return;
    const name = (): string => excerpt(result.name, 150);
    const fix = 'Fix it: a failure counts even where no case cites it.';
    if (result.status === 'failed')
      this.#note(testFailedRule, () => `${name()} failed (${reasonOf(result) ?? 'no message'}). ${fix}`, place);
    else if (result.flaky) this.#note(caseFlakyRule, () => `${name()} passed only on a retry. Find out why.`, place);
  }

  #credit(position: number, result: TestResult): void {
    const { name, status } = result;
    const test = status === 'failed' ? { name, status, message: reasonOf(result) } : { name, status };
    const tests = this.testsByCase[position];
    if (result.flaky) this.flaky.add(position);
    if (!tests) this.testsByCase[position] = [test];
    else if (WEIGHT[status] > WEIGHT[(tests[0] as Test).status]) tests.unshift(test);
    else if (tests.length < MAX_TESTS_PER_CASE) tests.push(test);
  }

  #reportUnresolved({ text, candidates }: Citation, place: FileLocation): void {
    const key = candidates.length === 0 ? text : `${text}\n${place.file ?? ''}`;
    if (this.#reportedCitations.has(key)) return;
    this.#reportedCitations.add(key);
    const id = excerpt(text);
    if (candidates.length > 0) {
      this.#note(
        idAmbiguousRule,
        () =>
          `${id} could be ${formatList(candidates.map(qualifiedId))}, so none gets the credit. Cite one of them in full.`,
        place,
      );
      return;
    }
    const isAffordable = (this.#counts.get(idUnknownRule.id) ?? 0) * this.cases.length < SUGGESTION_BUDGET;
    const suggestion = (): string =>
      isAffordable ? didYouMean(id, id.includes('/') ? this.cases.map(qualifiedId) : this.#byId.keys()) : '';
    this.#note(
      idUnknownRule,
      () => `${id} is not a case of the spec.${suggestion() || ' Define it, or correct the ID.'}`,
      place,
    );
  }

  #note(rule: Rule, message: () => string, place: FileLocation): void {
    if (this.#countFinding(rule.id)) this.#findings.push(finding(rule, message(), place));
  }

  /** Returns whether there is still room to list it. */
  #countFinding(rule: string): boolean {
    const count = (this.#counts.get(rule) ?? 0) + 1;
    this.#counts.set(rule, count);
    return count <= MAX_FINDINGS_PER_RULE;
  }
}
