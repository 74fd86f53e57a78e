import { applyRuleLevels, asWarning, isFatal, type Finding } from '../model/finding.js';
import { createReport, type GateReport } from '../model/report.js';
import { isEnabled } from '../model/rule.js';
import type { Approvals } from './approval/status.js';
import { commitFindings } from './commits/check-commits.js';
import { branchName, branchNameRule } from './commits/commit-rules.js';
import type { GateInput } from './gate-input.js';
import { liftNotice } from './lifted.js';
import {
  mapChange,
  proposalFindings,
  reviewFindings,
  finishedFindings,
  type MappedChange,
} from './mapping/map-change.js';
import { allowedDirectEdits } from './mapping/review-only.js';
import { proposalUnarchived, proposalUnarchivedRule } from './proposals/unarchived.js';
import { specEditedDirectly } from './spec-changes/edited-directly.js';
import { changesSince, toSpecChanges } from './spec-changes/spec-changes.js';
import { weakenedFindings, type Weakening } from './spec-changes/weakening.js';

export function decideGate(input: GateInput, approvals: Approvals): GateReport {
  const { report, mapped, weakened, directEdits } = judgeChange(input, approvals);
  return {
    ...report,
    enforcement: input.config.enforcement,
    weakened: toSpecChanges(weakened.flatMap(({ change }) => change ?? [])),
    directEdits: toSpecChanges(directEdits),
    files: fileRows(input, mapped),
    proposals: [...linkedRows(input, mapped), ...revertedRows(input, mapped)],
  };
}

/** The verdict and the findings, with what they were drawn from. */
export function judgeChange(input: GateInput, approvals: Approvals) {
  const mapped = mapChange(input, approvals);
  const weakened = unapprovedWeakenings(input, mapped);
  const directEdits = allowedDirectEdits(input);
  const lift = liftNotice(approvals);
  const isLifted = lift.length > 0;

  const ofProposals = lintFindings(mapped, isLifted);
  const ofFiles = isLifted ? lift : fileFindings(input, approvals, mapped, weakened);
  const ofAnyChange = findingsEvenIfLifted(input, approvals);
  const mustCite = mapped.needingProposal.length > 0 && directEdits.length === 0;
  const ofCommits = isLifted ? [] : commitFindings(input, mustCite);

  const atLevel = applyRuleLevels([...ofFiles, ...ofAnyChange], input.config.rules);
  return { report: createReport([...ofProposals, ...atLevel, ...ofCommits]), mapped, weakened, directEdits };
}

/** Those that no approved proposal asks for. */
function unapprovedWeakenings({ specChanges }: GateInput, { candidates }: MappedChange): Weakening[] {
  const covering = candidates.filter(({ approval }) => approval.coversSpecs).map(({ proposal }) => proposal.id);
  return specChanges.weakenings.filter(({ coveredBy }) => !coveredBy.some((id) => covering.includes(id)));
}

/** A draft may merge with its questions. They are errors only once code depends on it. */
const lintFindings = ({ candidates, needingProposal }: MappedChange, isLifted: boolean): Finding[] =>
  candidates.flatMap((candidate) => {
    const isNeeded = !isLifted && needingProposal.some(({ to }) => to === candidate);
    return candidate.lint.map((found) => (isNeeded || isFatal(found) ? found : asWarning(found)));
  });

const fileFindings = (
  input: GateInput,
  approvals: Approvals,
  mapped: MappedChange,
  weakened: readonly Weakening[],
): Finding[] => [
  ...proposalFindings(input, mapped),
  ...reviewFindings(input, mapped),
  ...finishedFindings(input, mapped),
  ...weakenedFindings(weakened.filter(({ file }) => !approvals.files.has(file))),
  ...input.outdated,
];

function findingsEvenIfLifted(input: GateInput, { exemptAuthor, notes }: Approvals): Finding[] {
  const { config, text, names, links } = input;
  return [
    ...(isEnabled(branchNameRule, config.rules) && !exemptAuthor ? branchName(text.branch, names) : []),
    ...(isEnabled(proposalUnarchivedRule, config.rules) ? proposalUnarchived(links) : []),
    ...specEditedDirectly(input),
    ...input.findings,
    ...notes,
  ];
}

function fileRows({ files }: GateInput, { code, reviewOnly }: MappedChange): GateReport['files'] {
  const proposals = new Map(code.map(({ path, to }) => [path, to?.proposal.id ?? reviewOnly.get(path)?.proposal]));
  return files.map(({ path, kind }) => ({ path, kind, proposal: proposals.get(path) ?? null }));
}

const linkedRows = ({ specChanges }: GateInput, { candidates }: MappedChange): GateReport['proposals'] =>
  candidates.map(({ proposal, approval, isBlocked }) => ({
    id: proposal.id,
    approval: isBlocked && approval.state === 'approved' ? 'pending' : approval.state,
    digest: proposal.digest,
    approvedBy: approval.by,
    changes: specChanges.byProposal.get(proposal.id) ?? [],
    sinceApproval: approval.lastApproved && changesSince(approval.lastApproved, proposal),
  }));

const revertedRows = ({ reused }: GateInput, { reviewOnly, approved }: MappedChange): GateReport['proposals'] =>
  reused.reverted.map(({ id, digest }) => {
    const isSeen = [...reviewOnly].every(([path, { proposal }]) => proposal !== id || approved.has(path));
    return { id, digest, approval: isSeen ? 'approved' : 'pending', approvedBy: [], changes: [] };
  });
