import { keyOf } from '../ids/dictionary.js';
import { finding, type Finding } from '../model/finding.js';
import type { CaseReport, CaseStatus, VerifyReport } from '../model/report.js';
import type { Criterion } from '../model/spec.js';
import { some } from '../model/wording.js';

const WORST_FIRST: readonly CaseStatus[] = ['failed', 'missing', 'skipped', 'passed', 'manual'];

/** A criterion is in the state of its worst case. */
export function traceCriteria(
  criteria: readonly Criterion[],
  cases: readonly CaseReport[],
): { criteria: VerifyReport['criteria']; findings: Finding[] } {
  const findings: Finding[] = [];
  if (criteria.length === 0) return { criteria: [], findings };
  const rootOf = (file: string): string => file.slice(0, file.lastIndexOf('logos/resources/'));
  const statuses = new Map(cases.map(({ id, file, status }) => [rootOf(file) + keyOf(id), status]));
  const traced = criteria.map((criterion) => {
    const found = criterion.cases.map((id) => statuses.get(rootOf(criterion.file) + keyOf(id)));
    const unknown = criterion.cases.filter((_, index) => found[index] === undefined);
    const status = unknown.length > 0 ? undefined : WORST_FIRST.find((each) => found.includes(each));
    const problem = unknown.length > 0 ? `links ${some(unknown)}, which no spec defines` : 'links no case';
    if (!status)
      findings.push(
        finding(
          'criterion-untraced',
          `${criterion.id} ${problem}. List the cases that prove it in its last column.`,
          criterion,
        ),
      );
    return { ...criterion, status: status ?? ('untraced' as const) };
  });
  return { criteria: traced, findings };
}
