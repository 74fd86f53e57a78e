import type { ProposalLink } from '../../change/links.js';
import type { Config } from '../../config/config.js';
import { unique } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { countBlockingQuestions, hasApprovedStatus, isAbandoned, isFinished, type Proposal } from '../../model/spec.js';

/** One authorised person's approval of one version of a proposal. */
export interface Approval {
  readonly proposal: string;
  readonly digest: string;
  readonly by: string;
  /** The version that was approved, if that is not the present one and can still be read. */
  readonly version?: Proposal | undefined;
  /** The base has finished the proposal since. That leaves nothing for this to allow but merging its deltas. */
  readonly isSpent?: boolean;
  /** The files that were in this pull request at the time. Empty if it was given on another one. */
  readonly files: ReadonlySet<string>;
}

/** What people did on GitHub, after their authority was checked. */
export interface Approvals {
  readonly proposals: readonly Approval[];
  /** The chores and weakened specs that an approver has seen with their present content. */
  readonly files: ReadonlySet<string>;
  readonly waiver?: { readonly by: string; readonly reason: string } | undefined;
  /** The pull request's author, if they are exempt and every commit is theirs. */
  readonly exemptAuthor?: string | undefined;
  /** Why something that looks like an approval is not one. */
  readonly notes: readonly Finding[];
}

export const NO_APPROVALS: Approvals = { proposals: [], files: new Set(), notes: [] };

export interface ApprovalStatus {
  readonly state: 'approved' | 'pending' | 'stale';
  readonly by: readonly string[];
  /** Whether what it says may go into the settled specs. */
  readonly coversSpecs: boolean;
  /** For a stale approval, the version that was approved. */
  readonly lastApproved: Proposal | undefined;
  /** Whether enough approvers saw this file in the pull request. */
  hasSeen(path: string): boolean;
}

/** An approval carries over to later pull requests only while the base has the proposal in progress. */
export const isInProgress = (proposal: Proposal): boolean => !isFinished(proposal) && !isAbandoned(proposal);

export const approverLogins = (approvals: readonly Approval[]): string[] => unique(approvals.map(({ by }) => by));

/** With `merged` or `status`, having reached the base counts as approval of that version. */
export const isTrusted = (base: Proposal, sources: Config['approval']['sources']): boolean =>
  !base.archived &&
  !isAbandoned(base) &&
  countBlockingQuestions(base) === 0 &&
  (sources.includes('merged') || (sources.includes('status') && hasApprovedStatus(base)));

export function approvalStatus(
  { proposal, base }: ProposalLink,
  approvals: Approvals,
  { sources, count }: Config['approval'],
): ApprovalStatus {
  const all = approvals.proposals.filter((each) => each.proposal === proposal.id);
  const given = all.filter(({ isSpent }) => !isSpent);
  const isEnough = (list: readonly Approval[]): boolean =>
    approverLogins(list.filter(({ digest }) => digest === proposal.digest)).length >= count;
  const trusted = base && isTrusted(base, sources) ? base : undefined;
  const trustedNow = trusted && isInProgress(trusted) ? trusted : undefined;
  // A digest takes time, so it is asked for only where something could have approved it.
  const isSameAs = (version: Proposal | undefined): boolean =>
    version !== undefined && version.digest === proposal.digest;
  const isApproved = isEnough(given) || isSameAs(trustedNow);
  const stale = given.filter(({ digest }) => digest !== proposal.digest);
  return {
    state: isApproved ? 'approved' : trustedNow || stale.length > 0 ? 'stale' : 'pending',
    by: approverLogins(given.filter(({ digest }) => digest === proposal.digest)),
    coversSpecs: isEnough(all) || isSameAs(trusted),
    lastApproved: isApproved ? undefined : (stale.findLast(({ version }) => version)?.version ?? trustedNow),
    hasSeen: (path) => isEnough(given.filter(({ files }) => files.has(path))),
  };
}
