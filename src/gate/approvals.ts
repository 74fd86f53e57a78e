import type { Link } from '../change/links.js';
import type { Config } from '../config/config.js';
import { unique } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { blockingQuestions, isAbandoned, isFinished, saysApproved } from '../model/spec.js';

/** One authorised person's approval of one version of a proposal. */
export interface Approval {
  readonly proposal: string;
  readonly digest: string;
  readonly by: string;
  /** The merged pull request that it was given on. */
  readonly carriedFrom?: number | undefined;
  /** The files that were in this pull request at the time. */
  readonly files: ReadonlySet<string>;
}

/** What people did on GitHub, after their authority was checked. */
export interface Approvals {
  readonly proposals: readonly Approval[];
  /** The chores that an approver has seen with their present content. */
  readonly chores: ReadonlySet<string>;
  readonly waiver?: { readonly by: string; readonly reason: string } | undefined;
  /** The pull request's author, if they are exempt and every commit is theirs. */
  readonly exemptAuthor?: string | undefined;
  /** Why something that looks like an approval is not one. */
  readonly notes: readonly Finding[];
}

export const NO_APPROVALS: Approvals = { proposals: [], chores: new Set(), notes: [] };

export interface Standing {
  readonly state: 'approved' | 'pending' | 'stale';
  readonly by: readonly string[];
  /** Whether enough approvers saw this file in the pull request. */
  saw(path: string): boolean;
}

/** An earlier approval is a key to later pull requests only until the proposal is finished or given up. */
export const canCarryOver = ({ base }: Pick<Link, 'base'>): boolean =>
  base !== undefined && !isFinished(base) && !isAbandoned(base);

export function standingOf(link: Link, approvals: Approvals, { sources, count }: Config['approval']): Standing {
  const { proposal, base } = link;
  const given = approvals.proposals.filter(
    (each) => each.proposal === proposal.id && (each.carriedFrom === undefined || canCarryOver(link)),
  );
  const current = given.filter(({ digest }) => digest === proposal.digest);
  const people = (list: readonly Approval[]): string[] => unique(list.map(({ by }) => by));
  const isTrusted =
    base !== undefined &&
    canCarryOver(link) &&
    blockingQuestions(base) === 0 &&
    (sources.includes('merged') || (sources.includes('status') && saysApproved(base)));
  const isApproved = people(current).length >= count || (isTrusted && base.digest === proposal.digest);
  return {
    state: isApproved ? 'approved' : isTrusted || given.length > current.length ? 'stale' : 'pending',
    by: people(current),
    saw: (path) => people(current.filter(({ files }) => files.has(path))).length >= count,
  };
}
