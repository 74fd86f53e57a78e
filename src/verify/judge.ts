import type { Config } from '../config/config.js';
import { atLevels, finding, isError, tolerated, type Finding } from '../model/finding.js';
import { reportOf, type CaseReport, type VerifyReport } from '../model/report.js';
import type { RuleId } from '../model/rules.js';
import { citationOf, type Case, type Criterion } from '../model/spec.js';
import { excerpt } from '../model/wording.js';
import { traceCriteria } from './criteria.js';
import type { Ledger } from './ledger.js';
import type { Duties, Duty } from './required.js';

export interface VerifyInput {
  readonly config: Pick<Config, 'verify' | 'rules'>;
  readonly duties: Duties;
  readonly criteria: readonly Criterion[];
  readonly ledger: Pick<Ledger, 'testsByCase' | 'flaky' | 'totals' | 'findings'>;
  readonly results: readonly string[];
  readonly hints?: ReadonlyMap<Case, string> | undefined;
  /** From reading the specs and finding the reports. */
  readonly findings: readonly Finding[];
}

/** Rounded down, so that 99.999% never shows as 100. */
export const percent = (part: number, whole: number): number | null =>
  whole === 0 ? null : Math.floor((part * 10_000) / whole) / 100;

const NO_TESTS: CaseReport['tests'] = [];

/** A bare `2.3` is no citation, so a Kiro criterion is cited the way Kiro's own tests do it. */
export const citeOf = (each: Case): string =>
  each.layout === 'kiro' ? `Feature: ${each.spec ?? ''}, Req ${each.id}` : citationOf(each);

function caseReport(each: Case, duty: Duty, tests = NO_TESTS): CaseReport {
  const { id, spec, group, requirement, title, file, line } = each;
  const status = each.manual && tests[0]?.status !== 'failed' ? 'manual' : (tests[0]?.status ?? 'missing');
  const cite = status === 'missing' ? citeOf(each) : undefined;
  return {
    id,
    spec,
    group,
    requirement,
    title,
    file,
    line,
    required: duty === 'required',
    planned: duty === 'planned' || undefined,
    status,
    tests,
    cite,
  };
}

function gapOf(report: CaseReport, hint: string | undefined): Finding | undefined {
  const {
    required,
    status,
    cite = '',
    tests: [test],
  } = report;
  if (status !== 'failed' && !required) return undefined;
  const name = report.title ? `${citationOf(report)} (${excerpt(report.title, 60)})` : citationOf(report);
  const by = test && test.name !== report.id ? ` in "${excerpt(test.name)}"` : '';
  if (status === 'failed')
    return finding('case-failed', `${name} failed${by}: ${test?.message ?? 'no message'}`, report);
  if (status === 'skipped')
    return finding('case-skipped', `${name} was skipped${by}. Run the test, or mark the case [manual].`, report);
  return finding(
    'case-missing',
    `${name} has no test result. ${hint ?? `Put \`${cite}\` in the name of its test, or in a comment on it.`}`,
    report,
  );
}

export function judge({ config, duties, criteria, ledger, results, hints, findings }: VerifyInput): VerifyReport {
  const { minCoverage, minPassRate, allowSkipped } = config.verify;
  const counts = { required: 0, passed: 0, failed: 0, skipped: 0, missing: 0, manual: 0, planned: 0 };
  const owed: Finding[] = [];
  const others: Finding[] = [];
  const cases = duties.cases.map((each, position) => {
    const report = caseReport(each, duties.dutyOf(each), ledger.testsByCase[position]);
    if (report.required) counts.required++;
    if (report.required || report.status === 'manual') counts[report.status]++;
    if (report.planned) counts.planned++;
    const gap = report.status === 'passed' ? undefined : gapOf(report, hints?.get(each));
    if (gap) (report.required ? owed : others).push(gap);
    if (ledger.flaky.has(position) && report.status === 'passed')
      others.push(finding('case-flaky', `${citationOf(each)} passed only on a retry. Find out why.`, each));
    return report;
  });

  const covered = counts.required - counts.missing;
  const rated = covered - (allowSkipped ? counts.skipped : 0);
  const rates = { coverage: percent(covered, counts.required), passRate: percent(counts.passed, rated) };
  const coverageMet = (rates.coverage ?? 100) >= minCoverage;
  const passRateMet = (rates.passRate ?? 100) >= minPassRate;
  const isTolerated: Partial<Record<RuleId, boolean>> = {
    'case-missing': coverageMet,
    'case-failed': passRateMet,
    'case-skipped': passRateMet || allowSkipped,
  };
  const gaps = atLevels(owed, config.rules).map((gap) => (isTolerated[gap.rule] ? tolerated(gap) : gap));
  const shortfall = coverageMet
    ? `The pass rate is ${rates.passRate ?? 0}%, under verify.minPassRate (${minPassRate})`
    : `Coverage is ${rates.coverage ?? 0}%, under verify.minCoverage (${minCoverage})`;
  const threshold =
    (coverageMet && passRateMet) || gaps.some(isError)
      ? []
      : [finding('threshold-missed', `${shortfall}. Add or fix tests, or lower it.`)];

  const traced = traceCriteria(criteria, cases);
  const rest = atLevels([...others, ...threshold, ...findings, ...ledger.findings, ...traced.findings], config.rules);
  const failedFirst = [...gaps, ...rest].sort(
    (a, b) => Number(a.rule === 'case-missing') - Number(b.rule === 'case-missing'),
  );
  return {
    ...reportOf(failedFirst),
    summary: { ...counts, ...rates },
    tests: ledger.totals,
    results,
    cases,
    criteria: traced.criteria,
  };
}
