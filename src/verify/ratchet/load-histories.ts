import type { SourceTest } from '../../languages/test-source.js';
import { lazy } from '../../model/collections.js';
import { caseIdentity, isFinished, type Case } from '../../model/spec.js';
import { testsByCitedCase } from '../linking/citing-tests.js';
import { createLinker } from '../linking/load-tests.js';
import { testSignature } from '../linking/resolve-spec.js';
import type { RunWithChange } from '../run.js';
import type { BaseCase } from '../scope/base-cases.js';
import { rewordedCases, type ChangeScope } from '../scope/obligations.js';
import type { CaseHistory } from './history.js';

/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }: RunWithChange): Set<string> {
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

/** Gives the function that says which of today's cases a test cites by the base's specs. */
export function citationsOnBase(onBase: ReadonlyMap<string, BaseCase>): (test: SourceTest) => Case[] {
  const linker = lazy(() =>
    createLinker(
      [...onBase.values()].map(({ before }) => before),
      undefined,
    ),
  );
  return (test) =>
    linker()
      .claimedBy(test)
      .flatMap((each) => onBase.get(caseIdentity(each))?.now ?? []);
}

/** Whether the change left a test's name and citations as they were. */
export const isOldTest = (test: SourceTest, { paths, oldTests }: ChangeScope): boolean =>
  !paths.has(test.source.path) || oldTests.has(testSignature(test));

/** Those of the cases that need a test in some run. With `isAnyway` false, none if the change cannot have moved any. */
export async function loadHistories(
  run: RunWithChange,
  onBase: ReadonlyMap<string, BaseCase>,
  isAnyway: boolean,
): Promise<CaseHistory[]> {
  const { change, obligations, testsByCase, sources } = run;
  const reworded = rewordedIdentities(run);
  // A new or renamed case can make an old citation ambiguous or unknown, and so hide that its test is gone.
  const hasNewIds =
    obligations.cases.some((each) => !onBase.has(caseIdentity(each))) ||
    [...onBase.values()].some(({ before, now }) => now && (now.id !== before.id || now.spec !== before.spec));
  const mayHaveMoved = hasNewIds || reworded.size + change.links.length > 0 || change.hasTestSource;
  if (!mayHaveMoved && !isAnyway) return [];

  const [linker, index, citing] = [await sources.linker(), await sources.index(), await sources.citingTests()];
  const citedOnBase = hasNewIds ? citationsOnBase(onBase) : () => [];
  const before = testsByCitedCase(change.testsBefore, (test) => [...linker.claimedBy(test), ...citedOnBase(test)]);
  const citedByOld = testsByCitedCase(index.sources(), (test) => (isOldTest(test, change) ? citedOnBase(test) : []));
  const afterMerge = lazy(() => createLinker(obligations.cases, undefined));
  const wasRun = (path: string): boolean => index.filesRun.has(path);

  return obligations.cases.flatMap((each, position): CaseHistory[] => {
    if (obligations.isExempt(each)) return [];
    const [tests = [], results = [], old] = [citing.get(each), testsByCase[position], onBase.get(caseIdentity(each))];
    const after = tests.filter(({ source }) => change.paths.has(source.path));
    return [
      {
        case: each,
        status: results[0]?.status,
        results,
        isRequired: obligations.obligationOf(each) === 'required',
        onBase: !old ? 'absent' : old.isSettled ? 'settled' : 'planned',
        isReworded: reworded.has(caseIdentity(each)),
        before: before.get(each) ?? [],
        after,
        untouched: tests.filter(({ source }) => !change.paths.has(source.path)),
        unlinked: citedByOld.get(each)?.filter((test) => !tests.includes(test)) ?? [],
        temporary: each.spec === null ? [] : after.filter((test) => !afterMerge().claimedBy(test).includes(each)),
        wasRun,
      },
    ];
  });
}
