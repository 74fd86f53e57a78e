import type { Link } from '../change/links.js';
import type { RequireMode } from '../config/config.js';
import { LAYOUTS } from '../layouts/table.js';
import { identityOf, isAbandoned, isFinished, type Case, type Specs } from '../model/spec.js';

/** What verify needs to know of a change. */
export interface ChangeScope {
  readonly paths: ReadonlySet<string>;
  readonly hasCode: boolean;
  readonly links: readonly Link[];
  /** The living cases that it adds or edits. */
  readonly edited: readonly Case[];
  /** The signatures of the tests that its test files had before it. */
  readonly oldTests: ReadonlySet<string>;
}

export type Duty = 'required' | 'planned' | 'none';

export interface Duties {
  readonly cases: readonly Case[];
  dutyOf(each: Case): Duty;
}

const essence = ({ text }: Case): string => text.replace(/\[[ xX]\]/g, '').replace(/\s+/g, ' ');

/** Ticking a box or rewrapping a line is no edit. */
export function addedOrEdited(now: readonly Case[], before: readonly Case[]): Case[] {
  const old = new Map(before.map((each) => [identityOf(each), essence(each)]));
  return now.filter((each) => old.get(identityOf(each)) !== essence(each));
}

function owedBy({ proposal, base, isPart }: Link, hasCode: boolean): { cases: readonly Case[]; isDue: boolean } {
  if (isAbandoned(proposal)) return { cases: [], isDue: false };
  if (base && isFinished(base)) return { cases: addedOrEdited(proposal.cases, base.cases), isDue: hasCode && !isPart };
  return { cases: proposal.cases, isDue: isFinished(proposal) || (hasCode && !isPart) };
}

/** A delta's case stands in for its living twin, and a linked proposal's for that of any other. */
function withoutTwins({ cases, proposals }: Specs, links: readonly Link[]): readonly Case[] {
  if (proposals.length === 0) return cases;
  const ranks = new Map<string, number>();
  for (const proposal of proposals) for (const file of proposal.files) ranks.set(file, isAbandoned(proposal) ? -1 : 1);
  for (const { proposal } of links) for (const file of proposal.files) if (!isAbandoned(proposal)) ranks.set(file, 2);
  const rankOf = ({ file }: Case): number => ranks.get(file) ?? 0;
  const best = new Map<string, Case>();
  for (const each of cases) {
    const rival = best.get(identityOf(each));
    if (!rival || rankOf(each) > rankOf(rival)) best.set(identityOf(each), each);
  }
  return cases.filter((each) => best.get(identityOf(each)) === each);
}

function changedDuties({ links, hasCode, edited }: ChangeScope): Map<string, { each: Case; duty: Duty }> {
  const duties = new Map<string, { each: Case; duty: Duty }>();
  const living = { cases: edited, isDue: hasCode && !links.some(({ isPart }) => isPart) };
  for (const { cases, isDue } of [...links.map((link) => owedBy(link, hasCode)), living]) {
    for (const each of cases)
      if (isDue || !duties.has(identityOf(each)))
        duties.set(identityOf(each), { each, duty: isDue ? 'required' : 'planned' });
  }
  return duties;
}

/** Which cases this run owes a passing test. */
export function dutiesOf(specs: Specs, mode: RequireMode, change: ChangeScope | undefined): Duties {
  const links = change?.links ?? [];
  const owesAll = ({ layout }: Case): boolean =>
    mode === 'all' || (mode === 'auto' && (!change || LAYOUTS[layout].requiresAll === true));
  const changed = change && mode !== 'none' ? changedDuties(change) : undefined;
  const abandoned = new Set(specs.proposals.filter(isAbandoned).flatMap(({ files }) => files));
  const removed = links.flatMap(({ proposal: { archived, root, layout, removes } }) =>
    archived ? [] : removes.map((key) => identityOf({ root, layout, key })),
  );

  const isDropped = (each: Case): boolean =>
    abandoned.has(each.file) || removed.some((prefix) => identityOf(each).startsWith(prefix));

  let cases = withoutTwins(specs, links);
  if (changed) {
    // A change that was archived without its merge still owes the cases of its deltas.
    const listed = new Set(cases.map(identityOf));
    cases = cases.concat(
      [...changed].flatMap(([identity, { each }]) => (listed.has(identity) || owesAll(each) ? [] : each)),
    );
  }
  return {
    cases,
    dutyOf(each) {
      if (each.manual || (abandoned.size + removed.length > 0 && isDropped(each))) return 'none';
      return owesAll(each) ? 'required' : (changed?.get(identityOf(each))?.duty ?? 'none');
    },
  };
}
