import { kindsFor } from '../change/kinds.js';
import type { Link } from '../change/links.js';
import type { Config } from '../config/config.js';
import { needsRef, subjectsOf } from '../gate/commit-rules.js';
import type { GateInput, GateLink } from '../gate/decide.js';
import { byLikeness, coverOf, fileFinder } from '../gate/scope.js';
import { readProposals } from '../layouts/proposals.js';
import { readLiving } from '../layouts/specs.js';
import { noSpecsFound, survey } from '../layouts/survey.js';
import { lintProposal } from '../lint/lint-proposal.js';
import type { ChangedFile, ChangeText } from '../model/change.js';
import { CannotJudge, isFatal, type Finding } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { isFinished, type Proposal } from '../model/spec.js';
import { diffTrees, overlay, treeAt, type CommitTree, type History } from '../source/history.js';
import { conflictMarkers } from './conflicts.js';
import { hasProposalLayout, policyOf, proposedConfigProblems } from './gate-policy.js';
import { readLinks, specFilesOf, type Side } from './linked.js';
import { proposalContexts } from './lint-context.js';
import { configFilesOf } from './project.js';

/** An unmapped file is compared with this many unlinked proposals, so that the cost does not grow with the backlog. */
const MOST_SUGGESTIONS = 12;

export interface GateRequest extends Omit<ChangeText, 'commits'> {
  readonly history: History;
  /** The tip of the branch that the change goes into. */
  readonly base: string;
  readonly head: string;
  /** Where the config and the proposals' earlier state come from, if not from `base`: in a stack, the stack's base. */
  readonly policy?: string | undefined;
  /** In a merge queue, the files that are judged are those of the group's commit. */
  readonly group?: { readonly base: string; readonly head: string } | undefined;
}

export interface GateReading {
  readonly request: GateRequest;
  readonly input: GateInput;
  readonly changed: readonly ChangedFile[];
  readonly before: CommitTree;
  readonly after: CommitTree;
  readonly policy: CommitTree;
}

/** Old specs never block: of a proposal that the base has finished, only what this change breaks is reported. */
async function withLint(links: readonly Link[], head: Side, base: Side, config: Config): Promise<GateLink[]> {
  const lint = async (side: Side, proposals: readonly Proposal[]) =>
    (await proposalContexts(side, proposals)).map((context) => lintProposal(context, config).findings);
  const keyOf = ({ rule, message }: Finding): string => `${rule} ${message.replace(/\d+/g, '')}`;
  return Promise.all(
    links.map(async (link) => {
      const finished = link.base && isFinished(link.base) ? [link.base] : [];
      const [[now = []], [old = []]] = await Promise.all([lint(head, [link.proposal]), lint(base, finished)]);
      const known = new Set(old.map(keyOf));
      const isNews = (found: Finding): boolean =>
        !known.has(keyOf(found)) && (link.touched || found.severity === 'error');
      return { ...link, lint: now.filter((found) => isFatal(found) || isNews(found)) };
    }),
  );
}

function assertWithinLimit(count: number, most: number, what: string): void {
  if (count > most)
    throw new CannotJudge('limit-exceeded', `The change has ${count} ${what}, over the limit of ${most}. Split it.`);
}

/** Reads all that the gate needs of a change, except its approvals. Local git and GitHub both come through here. */
export async function readGate(request: GateRequest): Promise<GateReading> {
  const { history, group, branch, title, description } = request;
  const [{ mergeBase, commits }, policy, after] = await Promise.all([
    history.compare(request.base, request.head),
    treeAt(history, request.policy ?? request.base),
    treeAt(history, group?.head ?? request.head),
  ]);
  const before = await treeAt(history, group?.base ?? mergeBase);
  const changed = diffTrees(before.entries, after.entries);
  const paths = changed.map(({ path }) => path);
  // Git counts a rename once. Here it is two paths, so the same content on both sides is counted once too.
  const added = new Set(changed.filter((file) => file.before === null).map((file) => file.after));
  const fileCount = changed.filter((file) => file.after !== null || !added.has(file.before)).length;
  // With a config, reading it and the changed files is one batch. Without one the repository may not be gated at all.
  const hasConfig = configFilesOf(policy).length > 0;
  const early = hasConfig && fileCount <= LIMITS.changedFiles ? conflictMarkers(before, after, changed) : undefined;
  const [config] = await Promise.all([policyOf(policy, paths), early]);

  const sideOf = (tree: CommitTree): Side => ({ tree, found: survey(tree, config) });
  // Proposals are read as the merge would leave them. The branch's own copy of one that it does not touch may be old.
  const merged = group ? after : overlay(history, await treeAt(history, request.base), after, paths);
  const [head, base] = [sideOf(merged), sideOf(policy)];
  const old = before.entries === policy.entries ? base : sideOf(before);
  const isGated =
    hasConfig || configFilesOf(after).length > 0 || (await hasProposalLayout(base)) || (await hasProposalLayout(head));
  if (!isGated) throw noSpecsFound(config);
  assertWithinLimit(fileCount, LIMITS.changedFiles, 'files');
  assertWithinLimit(commits.length, LIMITS.commits, 'commits');

  const text = { commits, branch, title, description };
  const kindOf = kindsFor(config.gate, specFilesOf(head, old));
  const livingSpecs = new Set(
    [head, old].flatMap(({ found }) => found.sites.flatMap(({ layout, living }) => (layout.proposals ? living : []))),
  );
  const files = paths.map((path) => ({ path, kind: kindOf(path), isLivingSpec: livingSpecs.has(path) }));
  const [{ names, links }, markers, configProblems] = await Promise.all([
    readLinks({ head, base, paths: new Set(paths), text }),
    early ?? conflictMarkers(before, after, changed),
    proposedConfigProblems(after, paths),
  ]);

  const findFile = fileFinder([...merged.entries.keys(), ...paths]);
  const code = files.filter(({ kind }) => kind === 'code').map(({ path }) => path);
  const covers = links.map(({ proposal }) => coverOf(proposal, config.gate.scope, findFile));
  const unmapped = code.filter((path) => covers.every((cover) => cover(path) === 'no'));
  const unlinked =
    unmapped.length === 0
      ? []
      : head.found.proposals.filter(({ id }) => !links.some(({ proposal }) => proposal.id === id));
  const likely = byLikeness(unlinked, [...unmapped, branch ?? '', title ?? '']).slice(0, MOST_SUGGESTIONS);
  const citesNoProposal =
    code.length > 0 &&
    subjectsOf(text, config.commits.check).some(
      (subject) => needsRef(subject, config.commits) && names.inMessage(subject.message).length === 0,
    );
  const [linted, others, living] = await Promise.all([
    withLint(links, head, base, config),
    readProposals(
      merged,
      likely.map(({ proposal }) => proposal),
    ),
    Promise.all((citesNoProposal ? head.found.sites : []).map((site) => readLiving(merged, site))),
  ]);

  const input: GateInput = {
    config,
    files,
    text,
    names,
    findFile,
    links: linted,
    others: others.proposals,
    proposalIds: head.found.proposals.map(({ id }) => id),
    living: living.flatMap(({ cases }) => cases),
    findings: [...markers, ...configProblems],
  };
  return { request, input, changed, before, after, policy };
}
