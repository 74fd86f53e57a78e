import { isLive, type SourceTest } from '../../languages/test-source.js';
import type { CaseReport, TestReport } from '../../model/report.js';
import type { Case } from '../../model/spec.js';
import { withoutSource } from '../results/result-collector.js';
import type { Run } from '../run.js';
import { withEvidence } from './evidence.js';
import { expectedOf } from './steps.js';

export type Evidence = Pick<CaseReport, 'expected' | 'tests'>;

/** A result that states only an ID says nothing of its source. If one test cites the case, that is the one. */
function onlyTest({ name }: TestReport, { id }: Case, citing: readonly SourceTest[] = []): SourceTest | undefined {
  const [only, another] = citing.filter(isLive);
  return only && !another && (name === id || name.includes(only.name)) ? only : undefined;
}

/** With `missing`, only the cases that have no result get any: what they expect. */
export type EvidenceWanted = 'all' | 'missing' | 'none';

/** For each case that is required, or would be if it were not manual, and each of `others`. */
export async function loadEvidence(
  run: Run,
  others: ReadonlySet<Case>,
  wanted: EvidenceWanted,
): Promise<Map<Case, Evidence>> {
  const { obligations, testsByCase } = run;
  const evidence = new Map<Case, Evidence>();
  if (wanted === 'none') return evidence;
  let citing: ReadonlyMap<Case, readonly SourceTest[]> | undefined;
  for (const [position, each] of obligations.cases.entries()) {
    if (!obligations.isDue(each) && !others.has(each)) continue;
    const results = testsByCase[position] ?? [];
    if (wanted === 'missing' && results.length > 0) continue;
    if (results.some(({ source }) => !source)) citing ??= await run.sources.citingTests();
    const expected = expectedOf(each);
    const tests = results.map((result) => {
      const test = result.source ?? onlyTest(result, each, citing?.get(each));
      return test ? withEvidence(withoutSource(result), test, expected) : result;
    });
    evidence.set(each, { expected, tests });
  }
  return evidence;
}
