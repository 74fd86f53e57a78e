import { NO_APPROVALS } from '../gate/approval/status.js';
import { decideGate } from '../gate/decide.js';
import { loadGate } from '../gate/load-gate.js';
import { PullGate, type PullGateOptions } from '../gate/pull-gate.js';
import type { GitHub } from '../github/client.js';
import { remoteHistory } from '../github/history.js';
import { fetchQueuedPullNumber } from '../github/merge-queue.js';
import { fetchBranchTip, fetchPull, findOpenPullAt, findPullMergedAs } from '../github/pull.js';
import { pullSource } from '../github/pull-source.js';
import { CannotJudgeError } from '../model/finding.js';
import type { Pull } from '../model/pull-request.js';
import type { GateReport } from '../model/report.js';
import { loadConfig } from '../project.js';
import { gateMarkdown } from '../render/gate-markdown.js';
import { gateHeadline } from '../render/headline.js';
import { gateText } from '../render/terminal.js';
import type { WorkflowEvent } from './event.js';
import type { ActionResult } from './result.js';

interface Result {
  readonly report: GateReport;
  readonly allowsSelf: boolean;
}

async function judgePull(github: GitHub, pull: Pull, group?: PullGateOptions['group']): Promise<Result> {
  const gate = await PullGate.load(pullSource(github, pull), { loadConfig, group });
  return { report: await gate.judge(), allowsSelf: gate.loaded.input.config.approval.allowSelf };
}

/** A push is judged as the pull request that it belongs to. Without one it has no approvals. */
async function judgePush(
  github: GitHub,
  head: string,
  { branch, defaultBranch, before }: NonNullable<WorkflowEvent['push']>,
): Promise<Result> {
  const owner = await (before ? findPullMergedAs(github, head) : findOpenPullAt(github, head));
  if (owner) {
    const pull = await fetchPull(github, owner.number);
    return before
      ? judgePull(github, { ...pull, base: before, policy: { branch, commit: before } }, { base: before, head })
      : judgePull(github, { ...pull, head });
  }
  const { input } = await loadGate({
    history: remoteHistory(github),
    loadConfig,
    base: before ?? (await fetchBranchTip(github, defaultBranch)),
    head,
    branch: before ? undefined : branch,
  });
  return { report: decideGate(input, NO_APPROVALS), allowsSelf: input.config.approval.allowSelf };
}

async function judgeEvent({ head, pull, group, push }: WorkflowEvent, github: GitHub): Promise<Result> {
  // The job's result is attached to the event's commit, so that is the one to judge even if the head has moved on.
  if (pull) return judgePull(github, { ...(await fetchPull(github, pull.number)), head });
  if (group) return judgePull(github, await fetchPull(github, await fetchQueuedPullNumber(github, group)), group);
  if (push) return judgePush(github, head, push);
  throw new CannotJudgeError(
    'usage',
    'The gate has no change to judge. Run it on pull_request, pull_request_review, merge_group or a push to a branch.',
  );
}

export async function gateMode(event: WorkflowEvent, github: GitHub): Promise<ActionResult> {
  const { report, allowsSelf } = await judgeEvent(event, github);
  const markdown: ActionResult['markdown'] = (name, options) =>
    gateMarkdown(report, name, options, { commandsIn: 'review', allowsSelf });
  return {
    report,
    headline: gateHeadline(report),
    text: (paint) => gateText(report, paint),
    markdown,
    document: () => markdown('speclatch/gate', { maxBytes: Infinity, rows: Infinity }),
  };
}
