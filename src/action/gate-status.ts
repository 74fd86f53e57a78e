import { checkVerdictOf, nameForBase } from '../github/checks.js';
import { type GitHub, hasStatus } from '../github/client.js';
import { fetchOpenPullsAt } from '../github/pull.js';
import { postStatus } from '../github/statuses.js';
import { exitCodeOf } from '../model/report.js';
import type { WorkflowEvent } from './event.js';
import type { ActionResult } from './result.js';

// Each run of a workflow is a check suite of its own, so a review's run cannot replace the failed job of a push's run.
// A commit status can be replaced, so with `status: true` that is what a branch requires.

export const GATE_STATUS = 'speclatch/gate-status';
/** The job that earlier workflows had branches require. It must not pass while the gate does not. */
const REQUIRED_JOB = 'spec-gate';

export const UPGRADE_NOTE = `**This workflow needs an upgrade.** After an approval, the job that failed before it goes on blocking until someone re-runs it. Delete this workflow, run \`speclatch init\`, and in the branch's rules require \`${GATE_STATUS}\` in place of the job.`;

/** A follow-up event names only a commit. This gives an event for each open pull request that has it as its head. */
export async function followedPulls(event: WorkflowEvent, github: GitHub): Promise<WorkflowEvent[]> {
  return (await fetchOpenPullsAt(github, event.head)).map(({ number, head, base }) => ({
    ...event,
    pull: { number, title: '', head: { sha: head.sha, ref: '' }, base: { sha: '', ref: base.ref } },
  }));
}

/** Whether the verdict is now in the status, or is left to the workflow that follows this one. */
export async function deliverStatus(
  github: GitHub,
  event: WorkflowEvent,
  { report, headline: title, pull }: ActionResult,
  detailsUrl: string,
): Promise<boolean> {
  const { defaultBranch } = event;
  const base = pull?.policy.branch ?? event.pull?.base.ref ?? event.group?.branch ?? defaultBranch;
  const status = {
    name: nameForBase(GATE_STATUS, base, defaultBranch),
    verdict: checkVerdictOf(report),
    title,
    detailsUrl,
  };
  // An approval that is taken back also fails the entry that it let into the merge queue.
  const queued = event.pull && exitCodeOf(report) !== 0 ? pull?.queueEntry?.head : undefined;
  // A pending status would hold up the queue until it times out.
  const inQueue = { ...status, verdict: status.verdict === 'pending' ? 'fail' : status.verdict } as const;
  try {
    await postStatus(github, { ...(event.group ? inQueue : status), head: event.head });
    if (queued) await postStatus(github, { ...inQueue, head: queued });
  } catch (error) {
    if (!event.isFork || !hasStatus(error, 403, 404)) throw error;
  }
  return event.job !== REQUIRED_JOB;
}
