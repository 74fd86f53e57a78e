import { context, getOctokit } from '@actions/github';
import * as z from 'zod';
import { GitHub } from '../github/client.js';
import { mergeGroupPayload } from '../github/merge-queue.js';
import { CannotJudgeError } from '../model/finding.js';

const MAX_RATE_LIMIT_WAIT_MS = 60_000;

const side = z.object({ sha: z.string(), ref: z.string(), repo: z.object({ full_name: z.string() }).nullish() });
const payload = z.object({
  pull_request: z
    .object({ number: z.number(), title: z.string().default(''), body: z.string().nullish(), head: side, base: side })
    .optional(),
  merge_group: mergeGroupPayload.optional(),
  workflow_run: z.object({ head_sha: z.string() }).optional(),
  check_run: z.object({ head_sha: z.string() }).optional(),
  repository: z.object({ default_branch: z.string().optional() }).optional(),
  before: z.string().optional(),
});

export interface WorkflowEvent {
  /** The commit to report on: for a pull request its head, not the test merge that is checked out. */
  readonly head: string;
  readonly pull: z.infer<typeof payload>['pull_request'];
  readonly group: z.infer<typeof payload>['merge_group'];
  /** A push is compared with `before` on the default branch, and with that branch's tip elsewhere. */
  readonly push:
    { readonly branch: string; readonly defaultBranch: string; readonly before: string | undefined } | undefined;
  /** It only says that something happened on `head`, and runs from the default branch with a token that can write. */
  readonly isFollowUp: boolean;
  /** A fork's pull request started it, so its token cannot write. */
  readonly isFork: boolean;
  readonly job: string;
  /** The commit that a checkout has by default. */
  readonly checkedOut: string;
  readonly defaultBranch: string;
  readonly runId: number;
  readonly repositoryUrl: string;
}

export function readEvent(): WorkflowEvent {
  const { pull_request: pull, merge_group: group, repository, before, ...runs } = payload.parse(context.payload);
  const followed = runs.workflow_run ?? runs.check_run;
  const branch = context.eventName === 'push' ? /^refs\/heads\/(.+)/.exec(context.ref)?.[1] : undefined;
  const defaultBranch = repository?.default_branch ?? 'main';
  const isOnDefault = branch === defaultBranch;
  const isFirstPush = isOnDefault && /^0*$/.test(before ?? '');
  return {
    head: pull?.head.sha ?? group?.head ?? followed?.head_sha ?? context.sha,
    isFollowUp: followed !== undefined,
    isFork: pull !== undefined && pull.head.repo?.full_name !== process.env.GITHUB_REPOSITORY,
    job: context.job,
    checkedOut: context.sha,
    defaultBranch,
    pull,
    group,
    push:
      branch === undefined || isFirstPush
        ? undefined
        : { branch, defaultBranch, before: isOnDefault ? before : undefined },
    runId: context.runId || 0,
    repositoryUrl: `${context.serverUrl}/${process.env.GITHUB_REPOSITORY ?? ''}`,
  };
}

export function connect(token: string): GitHub {
  if (token === '')
    throw new CannotJudgeError(
      'github-failed',
      "The `token` input is empty. Leave it out to use the workflow's own token.",
    );
  return new GitHub(
    getOctokit(token, { baseUrl: context.apiUrl }),
    { graphqlUrl: context.graphqlUrl, maxRateLimitWaitMs: MAX_RATE_LIMIT_WAIT_MS },
    context.repo,
  );
}
