import { memoize } from '../../model/collections.js';
import { finding } from '../../model/finding.js';
import type { LoadedGate } from '../load-gate.js';
import { approvalIgnoredRule, type ApprovalEvent, type ApprovalEvidence } from './evidence.js';
import { loadApprovedFiles, loadExemptAuthor, loadWaiver } from './load-file-approvals.js';
import { loadProposalApprovals } from './load-proposal-approvals.js';
import { pullSnapshot, type PullSnapshot } from './load-snapshot.js';
import type { Approval, Approvals } from './status.js';

/** What the checks of proposals, chores and waivers share. */
export interface ApprovalContext {
  readonly loaded: LoadedGate;
  readonly evidence: ApprovalEvidence;
  /** This pull request as it was at a commit. Nothing is read until it is asked for. */
  readonly snapshotAt: (commit: string) => PullSnapshot;
  /** Tells the user why something does not count. */
  readonly note: (message: string) => void;
  /** Whether there is no refusal. If there is one, the user is told. */
  readonly accept: (event: ApprovalEvent, refusal: string | undefined) => boolean;
}

/** Checks each event against who did it and what they saw. */
export async function loadApprovals(loaded: LoadedGate, evidence: ApprovalEvidence): Promise<Approvals> {
  const { base, branch } = loaded.request;
  const notes = new Set<string>();
  const context: ApprovalContext = {
    loaded,
    evidence,
    snapshotAt: memoize((commit: string) => pullSnapshot(loaded, { commit, base, branch })),
    note: (message) => notes.add(message),
    accept({ source, by }, refusal) {
      if (refusal) notes.add(`The ${source} by ${by} does not count: ${refusal}`);
      return refusal === undefined;
    },
  };
  const proposals: Approval[] = [];
  for (const link of loaded.input.links) proposals.push(...(await loadProposalApprovals(context, link)));
  return {
    proposals,
    files: await loadApprovedFiles(context),
    waiver: await loadWaiver(context),
    exemptAuthor: await loadExemptAuthor(context),
    notes: [...evidence.notes, ...[...notes].map((note) => finding(approvalIgnoredRule, note))],
  };
}
