import { withAppVerdict } from '../gate/app-verdict.js';
import { NO_APPROVALS } from '../gate/approval/status.js';
import { decideGate } from '../gate/decide.js';
import { loadGate, type LoadedGate } from '../gate/load-gate.js';
import { PullGate, type PullGateOptions } from '../gate/pull-gate.js';
import { fetchRuns, GATE_CHECK, nameForBase } from '../github/checks.js';
import { orAbsent, type GitHub } from '../github/client.js';
import { remoteHistory } from '../github/history.js';
import { fetchQueuedPullNumber } from '../github/merge-queue.js';
import { pullSource } from '../github/pull-source.js';
import { fetchBranchTip, fetchPull, findOpenPullAt, findPullMergedAs } from '../github/pull.js';
import { bestOf } from '../model/collections.js';
import { CannotJudgeError, type Verdict } from '../model/finding.js';
import type { Pull } from '../model/pull-request.js';
import type { GateReport } from '../model/report.js';
import { loadConfig } from '../project.js';
import { gateContext, gateMarkdown, needsComment } from '../render/gate-markdown.js';
import { gateHeadline } from '../render/headline.js';
import { gateText } from '../render/terminal.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { ActionResult } from './result.js';

interface Result {
  readonly report: GateReport;
  readonly loaded: LoadedGate;
  readonly pull?: Pull;
}

type Options = Pick<PullGateOptions, 'group' | 'hasOneNameForAllBases'>;

async function judgePull(github: GitHub, pull: Pull, options: Options): Promise<Result> {
  const gate = await PullGate.load(pullSource(github, pull), { loadConfig, ...options });
  return { report: await gate.judge(), loaded: gate.loaded, pull };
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
      ? judgePull(
          github,
          { ...pull, base: before, policy: { branch, commit: before } },
          { group: { base: before, head } },
        )
      : judgePull(github, { ...pull, head }, {});
  }
  const loaded = await loadGate({
    history: remoteHistory(github),
    loadConfig,
    base: before ?? (await fetchBranchTip(github, defaultBranch)),
    head,
    branch: before ? undefined : branch,
  });
  return { report: decideGate(loaded.input, NO_APPROVALS), loaded };
}

async function judgeEvent(
  { head, pull, group, push }: WorkflowEvent,
  github: GitHub,
  options: Options,
): Promise<Result> {
  // The job's result is attached to the event's commit, so that is the one to judge even if the head has moved on.
  if (pull) {
    const now = await fetchPull(github, pull.number);
    return judgePull(github, now.head === head ? now : { ...now, head, queueEntry: undefined }, options);
  }
  if (group) return judgePull(github, await fetchPull(github, await fetchQueuedPullNumber(github, group)), { group });
  if (push) return judgePush(github, head, push);
  throw new CannotJudgeError(
    'usage',
    'The gate has no change to judge. Run it on pull_request, pull_request_review, merge_group or a push to a branch.',
  );
}

const APP_VERDICTS: Readonly<Partial<Record<string, Verdict>>> = {
  success: 'pass',
  neutral: 'pass',
  action_required: 'pending',
};

/** The App's latest verdict on this commit. No workflow can post a check run as another app. */
async function fetchAppVerdict(
  github: GitHub,
  head: string,
  { policy, defaultBranch }: Pull,
): Promise<Verdict | undefined> {
  const name = nameForBase(GATE_CHECK, policy.branch, defaultBranch);
  const runs = (await orAbsent(fetchRuns(github, { name, head }), [], 403, 404)).filter(
    ({ app, conclusion }) => app?.slug !== undefined && app.slug !== 'github-actions' && conclusion !== null,
  );
  const [latest] = bestOf(runs, ({ completed_at }) => completed_at ?? 0);
  return latest && (APP_VERDICTS[latest.conclusion ?? ''] ?? 'fail');
}

export async function gateMode({ status }: Inputs, event: WorkflowEvent, github: GitHub): Promise<ActionResult> {
  const { report: own, loaded, pull } = await judgeEvent(event, github, { hasOneNameForAllBases: !status });
  const ofApp = pull && (await fetchAppVerdict(github, event.head, pull));
  const report = ofApp ? withAppVerdict(own, ofApp) : own;
  const context = gateContext('review', loaded.input, pull);
  const markdown: ActionResult['markdown'] = (name, options) => gateMarkdown(report, name, options, context);
  return {
    report,
    pull,
    commitOf: loaded.commitOf,
    comment: ofApp ? 'delete' : needsComment(report, context.isDraft) ? undefined : 'update-only',
    headline: gateHeadline(report),
    text: (paint) => gateText(report, paint),
    markdown,
    document: () => markdown('speclatch/gate', { maxBytes: Infinity, rows: Infinity }),
  };
}
