// The change that verify judges, from the checkout's git if it has the history, and otherwise from GitHub.
import * as core from '@actions/core';
import type { CheckoutChange } from '../change/load-local-change.js';
import { findCommit, tryGit } from '../files/git.js';
import { localHistory } from '../files/local-history.js';
import { diffTrees, treeAt, type CommitTree } from '../files/history.js';
import { findRemote } from '../files/origin.js';
import type { GitHub } from '../github/client.js';
import { remoteHistory } from '../github/history.js';
import { fetchQueuedPullNumber } from '../github/merge-queue.js';
import { fetchBranchTip, fetchPull, fetchPullSummary, findPullMergedAs } from '../github/pull.js';
import { visibleText } from '../markdown/visible-text.js';
import type { ChangeText } from '../model/change.js';
import { CannotJudgeError, errorMessage } from '../model/finding.js';
import { logText } from '../render/escape.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';

type Range = { readonly base: string; readonly isTestMerge?: boolean } & Partial<ChangeText>;

/** With the whole history checked out, the change is read from git and needs no API. */
const hasFullHistory = (directory: string): boolean =>
  tryGit(directory, 'rev-parse', '--is-shallow-repository') === 'false';

/** A re-run gets the payload of the first run, so the text is asked for. */
async function currentText(pull: NonNullable<WorkflowEvent['pull']>, github: () => GitHub) {
  try {
    return await fetchPullSummary(github(), pull.number);
  } catch (error) {
    core.warning(
      logText(`Could not read the title and description, so those of the event apply. ${errorMessage(error)}`),
    );
    return pull;
  }
}

async function findRange(
  { head, pull, group, push }: WorkflowEvent,
  { directory }: Inputs,
  github: () => GitHub,
): Promise<Range> {
  const tip = async (branch: string): Promise<string> =>
    (hasFullHistory(directory) ? findCommit(directory, `origin/${branch}`) : undefined) ??
    (await fetchBranchTip(github(), branch));
  if (pull) {
    // The checkout is a test merge whose first parent is the base's tip. The payload's `base.sha` can be older.
    const [, base, merged] =
      /^parent (\w+)\nparent (\w+)$/m.exec(tryGit(directory, 'cat-file', 'commit', 'HEAD') ?? '') ?? [];
    const isTestMerge = base !== undefined && merged === pull.head.sha;
    const { title, body } = await currentText(pull, github);
    return {
      isTestMerge,
      base: isTestMerge ? base : await tip(pull.base.ref),
      branch: pull.head.ref,
      title,
      description: visibleText(body ?? ''),
    };
  }
  // A squash rewrites the commits, so what they said is taken from the pull request.
  const merged = push?.before === undefined ? undefined : await findPullMergedAs(github(), head);
  const number = group ? await fetchQueuedPullNumber(github(), group) : merged?.number;
  const base = group?.base ?? push?.before ?? (await tip(push?.defaultBranch ?? ''));
  if (number === undefined) return { base, branch: push?.branch };
  const source = await fetchPull(github(), number);
  const { commits } = await remoteHistory(github()).compare(group ? source.base : base, source.head);
  return {
    base,
    commits,
    branch: source.branch,
    title: source.title,
    description: visibleText(source.body),
  };
}

/** Comparing the wrong files would show no change, and so require nothing. */
function assertInRepository(
  { directory, folder }: Inputs,
  event: WorkflowEvent,
  head: CommitTree,
  github: GitHub,
): void {
  const remote = findRemote(directory, 'origin')?.repo.toLowerCase();
  const isEventsCommit = [event.checkedOut, event.head].includes(findCommit(directory, 'HEAD') ?? '');
  const isOtherRepository = !isEventsCommit && remote !== undefined && remote !== github.scope.repo?.toLowerCase();
  if (isOtherRepository || (folder !== '' && head.entries.size === 0))
    throw new CannotJudgeError(
      'git-failed',
      `${directory} is not a folder of this repository. If it should be, install git before the checkout step.`,
    );
}

export async function loadChange(event: WorkflowEvent, inputs: Inputs, github: () => GitHub): Promise<CheckoutChange> {
  const { base, isTestMerge, ...text } = await findRange(event, inputs, github);
  const { directory } = inputs;
  const isLocal = hasFullHistory(directory) && [base, event.head].every((sha) => findCommit(directory, sha));
  const history = isLocal ? localHistory(directory) : remoteHistory(github());
  const folder = isLocal ? '' : inputs.folder;
  const { mergeBase, commits } = await history.compare(base, event.head);
  const [before, after] = await Promise.all([treeAt(history, mergeBase, folder), treeAt(history, event.head, folder)]);
  if (!isLocal) assertInRepository(inputs, event, after, github());
  return {
    // A test merge has what the base gained since the branch began, which is not this change's doing.
    base: isTestMerge && base !== mergeBase ? await treeAt(history, base, folder) : before,
    paths: diffTrees(before.entries, after.entries).map(({ path }) => path),
    text: { commits, ...text },
  };
}
