import { isTestSource } from '../languages/load-tests.js';
import { testsIn, type SourceTest, type TestSource } from '../languages/test-source.js';
import { addToGroup, groupBy } from '../model/collections.js';
import { caseIdentity, isFinished, type Case, type Specs } from '../model/spec.js';
import type { TestSources } from './load-results.js';
import { rewordedCases, type ChangeScope, type Obligations } from './obligations.js';
import { checkRatchet, type Ratchet } from './ratchet.js';
import type { ResultCollector } from './result-collector.js';

export interface RatchetInput {
  readonly specs: Specs;
  readonly change: ChangeScope;
  readonly obligations: Obligations;
  readonly testsByCase: ResultCollector['testsByCase'];
  readonly sources: TestSources;
}

/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }: RatchetInput): Set<string> {
  const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
  const living = specs.cases.filter(({ file }) => !proposed.has(file));
  const inProposals = change.links.flatMap(({ proposal, base }) => [
    ...rewordedCases(proposal.cases, base?.cases ?? []),
    ...(base && isFinished(base)
      ? []
      : rewordedCases(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
  ]);
  return new Set([...change.reworded, ...inProposals.map(caseIdentity)]);
}

export async function loadRatchet(input: RatchetInput): Promise<Ratchet> {
  const { change, obligations, testsByCase, sources } = input;
  const reworded = rewordedIdentities(input);
  if (reworded.size === 0 && ![...change.paths].some(isTestSource)) return checkRatchet([]);

  const linker = await sources.linker();
  const byCase = (files: readonly TestSource[]): Map<Case, SourceTest[]> => {
    const tests = new Map<Case, SourceTest[]>();
    for (const test of files.flatMap(testsIn)) for (const each of linker.claimedBy(test)) addToGroup(tests, each, test);
    return tests;
  };
  const now = groupBy((await sources.index()).sources(), ({ path }) => change.paths.has(path));
  const [before, after, untouched] = [
    byCase(change.testsBefore),
    byCase(now.get(true) ?? []),
    byCase(now.get(false) ?? []),
  ];
  return checkRatchet(
    obligations.cases
      .map((each, position) => ({
        case: each,
        status: testsByCase[position]?.[0]?.status,
        isReworded: reworded.has(caseIdentity(each)),
        before: before.get(each) ?? [],
        after: after.get(each) ?? [],
        untouched: untouched.get(each) ?? [],
      }))
      .filter((history) => !obligations.isExempt(history.case)),
  );
}
