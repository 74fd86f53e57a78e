import type { ProposalLink } from '../change/links.js';
import type { Config } from '../config/config.js';
import type { ChangeText, FileKind } from '../model/change.js';
import { groupBy } from '../model/collections.js';
import { applyRuleLevels, asWarning, finding, isError, isFatal, type Finding } from '../model/finding.js';
import { createReport, type GateReport } from '../model/report.js';
import { isEnabled, type Rule } from '../model/rule.js';
import type { Proposal } from '../model/spec.js';
import { excerpt } from '../model/text.js';
import { approvalStatus, type Approvals } from './approval/status.js';
import {
  branchName,
  branchNameRule,
  commitFormat,
  commitLength,
  commitRef,
  messagesToCheck,
  needsReference,
} from './commit-rules.js';
import type { SpecChanges } from './load-spec-changes.js';
import {
  approvalNeededRule,
  mapFile,
  unmappedExplainer,
  waitingFor,
  type Candidate,
  type FileMapping,
} from './mapping.js';
import { referenceChecker, type ReferenceTargets } from './references.js';
import { pathCoverage, type FileFinder } from './scope.js';
import { changesSince, toSpecChanges } from './spec-changes.js';
import { specWeakenedRule, weakenedFindings } from './weakening.js';

export interface GateFile {
  readonly path: string;
  readonly kind: FileKind;
  readonly isLivingSpec: boolean;
}

export interface GateLink extends ProposalLink {
  /** Its lint findings, at their configured levels. */
  readonly lint: readonly Finding[];
}

/** A change, read in full. Only its approvals are still to be gathered. */
export interface GateInput extends Omit<ReferenceTargets, 'linked'> {
  readonly config: Config;
  readonly files: readonly GateFile[];
  readonly text: ChangeText;
  readonly links: readonly GateLink[];
  /** Unlinked proposals that an unmapped file may have been meant for. */
  readonly others: readonly Proposal[];
  readonly findFile: FileFinder;
  readonly specChanges: SpecChanges;
  /** The archived deltas that overwrite newer text. */
  readonly outdated: readonly Finding[];
  /** What reading the files turned up: conflict markers, a broken config. */
  readonly findings: readonly Finding[];
}

const pathsOf = (files: readonly GateFile[], wanted: FileKind): string[] =>
  files.filter(({ kind }) => kind === wanted).map(({ path }) => path);

function approvalFindings(input: GateInput, mappings: readonly FileMapping[], approvals: Approvals): Finding[] {
  const { config, files, links, others, findFile } = input;
  const explain = unmappedExplainer(
    links.map(({ proposal }) => proposal),
    others,
    config.gate.scope,
    findFile,
  );
  const code = [
    ...groupBy(
      mappings.filter(({ isApproved: isSettled }) => !isSettled),
      ({ to }) => to,
    ),
  ].flatMap(([candidate, waiting]) => {
    const paths = waiting.map(({ path }) => path);
    // A blocked proposal's own errors say what to do, and asking for its approval would not help.
    return candidate
      ? candidate.isBlocked
        ? []
        : waitingFor(candidate, paths, config.approval.count)
      : paths.map(explain);
  });
  const chores = pathsOf(files, 'chore')
    .filter((path) => !approvals.files.has(path))
    .map((file) =>
      finding(
        approvalNeededRule,
        `${file} needs no proposal, only approval as it now stands. Ask an approver for a review or for \`/spec approve\`.`,
        { file },
      ),
    );
  return [...code, ...chores];
}

function commitFindings(input: GateInput, mustCite: boolean): Finding[] {
  const { config, text, links, names } = input;
  const references = referenceChecker({ ...input, linked: links.map(({ proposal }) => proposal) });
  const example = links[0]?.proposal.id ?? '<proposal or case ID>';
  const perCommit = messagesToCheck(text, config.commits.check).flatMap((subject) => [
    ...commitFormat(subject, config.commits),
    ...(mustCite && needsReference(subject, config.commits) ? commitRef(subject, references, example) : []),
    ...commitLength(subject),
  ]);
  return [...perCommit, ...(isEnabled(branchNameRule, config.rules) ? branchName(text.branch, names) : [])];
}

export const specEditedDirectlyRule: Rule = {
  id: 'spec-edited-directly',
  level: 'warning',
  description: 'A living spec changed with no proposal linked.',
};

function specEditedDirectly({ files, links }: GateInput): Finding[] {
  return (links.length > 0 ? [] : files.filter(({ isLivingSpec }) => isLivingSpec)).map(({ path }) =>
    finding(
      specEditedDirectlyRule,
      `${path} is a living spec, and no proposal is linked. Make the change through one, so that it is approved.`,
      { file: path },
    ),
  );
}

export const gateLiftedRule: Rule = {
  id: 'gate-lifted',
  level: 'notice',
  description: 'A waiver or an exempt author lifts the gate. The message says who and why.',
};

function liftNotice({ waiver, exemptAuthor }: Approvals): Finding[] {
  if (exemptAuthor)
    return [
      finding(
        gateLiftedRule,
        `${exemptAuthor} is in gate.exemptAuthors and made every commit, so no proposal is needed.`,
      ),
    ];
  return waiver
    ? [
        finding(
          gateLiftedRule,
          `Waived by ${waiver.by} for the files as they now stand: ${excerpt(waiver.reason, 200)}`,
        ),
      ]
    : [];
}

export function decideGate(input: GateInput, approvals: Approvals): GateReport {
  const { config, files, links, findFile } = input;
  const candidates = links.map((link): Candidate & GateLink => ({
    ...link,
    approval: approvalStatus(link, approvals, config.approval),
    isBlocked: link.lint.some(isError),
    coverage: pathCoverage(link.proposal, config.gate.scope, findFile),
  }));
  const mappings = pathsOf(files, 'code').map((path) => mapFile(path, candidates));
  const lift = liftNotice(approvals);
  const isLifted = lift.length > 0;

  // A draft may merge with its questions. They are errors only once code depends on it.
  const lint = candidates.flatMap((candidate) => {
    const isNeeded = !isLifted && mappings.some(({ to }) => to === candidate);
    return candidate.lint.map((found) => (isNeeded || isFatal(found) ? found : asWarning(found)));
  });
  const covering = candidates.filter(({ approval }) => approval.coversSpecs).map(({ proposal }) => proposal.id);
  const weakened = input.specChanges.weakenings.filter(
    ({ coveredBy }) => !coveredBy.some((id) => covering.includes(id)),
  );
  const unseen = weakened.filter(({ file }) => !approvals.files.has(file));
  const findings = [
    ...lift,
    ...(isLifted
      ? []
      : [...approvalFindings(input, mappings, approvals), ...weakenedFindings(unseen), ...input.outdated]),
    ...(approvals.exemptAuthor ? [] : commitFindings(input, mappings.length > 0 && !isLifted)),
    ...specEditedDirectly(input),
    ...input.findings,
    ...approvals.notes,
  ];
  const mapped = new Map(mappings.map(({ path, to }) => [path, to?.proposal.id]));
  return {
    ...createReport([...lint, ...applyRuleLevels(findings, config.rules)], [approvalNeededRule, specWeakenedRule]),
    weakened: toSpecChanges(weakened.flatMap(({ change }) => change ?? [])),
    files: files.map(({ path, kind }) => ({ path, kind, proposal: mapped.get(path) ?? null })),
    proposals: candidates.map(({ proposal, approval, isBlocked }) => ({
      id: proposal.id,
      approval: isBlocked && approval.state === 'approved' ? 'pending' : approval.state,
      digest: proposal.digest,
      approvedBy: approval.by,
      changes: input.specChanges.byProposal.get(proposal.id) ?? [],
      sinceApproval: approval.lastApproved && changesSince(approval.lastApproved, proposal),
    })),
  };
}
