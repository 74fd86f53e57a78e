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
  /** The files that were in this pull request at the time. Empty if it was given on another one. */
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

export interface ApprovalStatus {
  readonly state: 'approved' | 'pending' | 'stale';
  readonly by: readonly string[];
  /** Whether enough approvers saw this file in the pull request. */
  hasSeen(path: string): boolean;
}

/** An approval carries over to later pull requests only while the base has the proposal in progress. */
export const isInProgress = (proposal: Proposal): boolean => !isFinished(proposal) && !isAbandoned(proposal);

export const approverLogins = (approvals: readonly Approval[]): string[] => unique(approvals.map(({ by }) => by));

/** With `merged` or `status`, having reached the base counts as approval of that version. */
const isTrusted = (base: Proposal, sources: Config['approval']['sources']): boolean =>
  isInProgress(base) &&
  countBlockingQuestions(base) === 0 &&
  (sources.includes('merged') || (sources.includes('status') && hasApprovedStatus(base)));

export function approvalStatus(
  { proposal, base }: ProposalLink,
  approvals: Approvals,
  { sources, count }: Config['approval'],
): ApprovalStatus {
  const given = approvals.proposals.filter((each) => each.proposal === proposal.id);
  const current = given.filter(({ digest }) => digest === proposal.digest);
  const trustedDigest = base && isTrusted(base, sources) ? base.digest : undefined;
  const isApproved = approverLogins(current).length >= count || trustedDigest === proposal.digest;
  const isStale = trustedDigest !== undefined || given.length > current.length;
  return {
    state: isApproved ? 'approved' : isStale ? 'stale' : 'pending',
    by: approverLogins(current),
    hasSeen: (path) => approverLogins(current.filter(({ files }) => files.has(path))).length >= count,
  };
}
