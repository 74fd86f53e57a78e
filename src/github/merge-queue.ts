import * as z from 'zod';
import { CannotJudgeError } from '../model/finding.js';
import type { GitHub } from './client.js';

const QUEUE = `query Queue($owner: String!, $repo: String!, $branch: String!) {
  repository(owner: $owner, name: $repo) { mergeQueue(branch: $branch) { entries(first: 100) { nodes { headCommit { oid } pullRequest { number } } } } }
}`;
/** `gh-readonly-queue/main/pr-12-<sha>`: observed, but not promised. */
const QUEUE_REF = /gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/;

const entry = z.object({
  headCommit: z.object({ oid: z.string() }).nullable(),
  pullRequest: z.object({ number: z.number() }).nullable(),
});
const answer = z.object({
  repository: z.object({ mergeQueue: z.object({ entries: z.object({ nodes: z.array(entry) }) }).nullable() }),
});

export const mergeGroupPayload = z
  .object({ head_sha: z.string(), head_ref: z.string(), base_sha: z.string(), base_ref: z.string() })
  .transform((group) => ({
    head: group.head_sha,
    headRef: group.head_ref,
    base: group.base_sha,
    branch: group.base_ref.replace(/^refs\/heads\//, ''),
  }));

export type MergeGroup = z.infer<typeof mergeGroupPayload>;

export async function fetchQueuedPullNumber(github: GitHub, { head, headRef, branch }: MergeGroup): Promise<number> {
  const entries = (await github.graphql(QUEUE, { branch }, answer)).repository.mergeQueue?.entries.nodes ?? [];
  const number =
    entries.find(({ headCommit }) => headCommit?.oid === head)?.pullRequest?.number ??
    Number(QUEUE_REF.exec(headRef)?.[1]);
  if (number) return number;
  throw new CannotJudgeError(
    'git-failed',
    `The merge queue's commit ${head.slice(0, 7)} belongs to no known pull request. Queue the pull request again.`,
  );
}
