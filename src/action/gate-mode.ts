import { readGate } from '../engine/gate.js';
import { NO_APPROVALS } from '../gate/approvals.js';
import { decide } from '../gate/decide.js';
import type { GitHub } from '../github/client.js';
import { remoteHistory } from '../github/history.js';
import { pullOfGroup } from '../github/merge-queue.js';
import { mergedAs, openAt, readPull, tipOf, type Pull } from '../github/pull.js';
import { PullGate, type PullGateOptions } from '../github/pull-gate.js';
import { CannotJudge } from '../model/finding.js';
import type { GateReport } from '../model/report.js';
import { gateMarkdown } from '../render/gate-markdown.js';
import { gateHeadline } from '../render/headline.js';
import { gateText } from '../render/terminal.js';
import type { Event } from './event.js';
import type { Judged } from './judged.js';

interface Result {
  readonly report: GateReport;
  readonly allowsSelf: boolean;
}

async function judgePull(github: GitHub, pull: Pull, group?: PullGateOptions['group']): Promise<Result> {
  const gate = await PullGate.read(github, pull, { group });
  return { report: await gate.judge(), allowsSelf: gate.reading.input.config.approval.allowSelf };
}

/** A push is judged as the pull request that it belongs to. Without one it has no approvals, and is never waved through. */
async function judgePush(
  github: GitHub,
  head: string,
  { branch, defaultBranch, before }: NonNullable<Event['push']>,
): Promise<Result> {
  const owner = await (before ? mergedAs(github, head) : openAt(github, head));
  if (owner) {
    const pull = await readPull(github, owner.number);
    return before
      ? judgePull(github, { ...pull, base: before, policy: { branch, commit: before } }, { base: before, head })
      : judgePull(github, { ...pull, head });
  }
  const { input } = await readGate({
    history: remoteHistory(github),
    base: before ?? (await tipOf(github, defaultBranch)),
    head,
    branch: before ? undefined : branch,
  });
  return { report: decide(input, NO_APPROVALS), allowsSelf: input.config.approval.allowSelf };
}

async function judgeEvent({ head, pull, group, push }: Event, github: GitHub): Promise<Result> {
  // The job's result is attached to the event's commit, so that is the one to judge even if the head has moved on.
  if (pull) return judgePull(github, { ...(await readPull(github, pull.number)), head });
  if (group) return judgePull(github, await readPull(github, await pullOfGroup(github, group)), group);
  if (push) return judgePush(github, head, push);
  throw new CannotJudge(
    'usage',
    'The gate has no change to judge. Run it on pull_request, pull_request_review, merge_group or a push to a branch.',
  );
}

export async function gateMode(event: Event, github: GitHub): Promise<Judged> {
  const { report, allowsSelf } = await judgeEvent(event, github);
  const markdown: Judged['markdown'] = (name, page) =>
    gateMarkdown(report, name, page, { commandsIn: 'review', allowsSelf });
  return {
    report,
    headline: gateHeadline(report),
    text: (paint) => gateText(report, paint),
    markdown,
    document: () => markdown('speclatch/gate', { maxBytes: Infinity, rows: Infinity }),
  };
}
