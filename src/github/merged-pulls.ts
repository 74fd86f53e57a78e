import * as z from 'zod';
import type { MergedConversation } from '../model/pull-request.js';
import type { ProposalRef } from '../model/spec.js';
import type { GitHub } from './client.js';
import { CONVERSATION, conversationAnswer, fetchRemainingPages } from './conversation.js';

/** Those that touched the proposal, and those that only name it. Search can lag, which delays an approval at worst. */
const MERGED = `query Merged($owner: String!, $repo: String!, $commit: GitObjectID!, $path: String!, $search: String!) {
  repository(owner: $owner, name: $repo) {
    object(oid: $commit) { ... on Commit { history(first: 30, path: $path) { nodes { associatedPullRequests(first: 1) { nodes { ...Merged } } } } } }
  }
  search(type: ISSUE, query: $search, first: 10) { nodes { ...Merged } }
}
fragment Merged on PullRequest { ...Conversation repository { databaseId } mergedAt mergeCommit { parents(first: 1) { nodes { oid } } } }
${CONVERSATION}`;

const nodes = <T extends z.ZodType>(node: T) =>
  z.object({ nodes: z.array(node) }).transform((connection) => connection.nodes);
const pulls = nodes(
  conversationAnswer.extend({
    repository: z.object({ databaseId: z.number() }),
    mergedAt: z.string().nullable(),
    mergeCommit: z.object({ parents: nodes(z.object({ oid: z.string() })) }).nullable(),
  }),
);
const answer = z.object({
  repository: z.object({ object: z.object({ history: nodes(z.object({ associatedPullRequests: pulls })) }) }),
  search: pulls,
});

/** The merged pull requests that may hold an approval of a proposal, newest first. */
export async function fetchMergedPulls(
  github: GitHub,
  repositoryId: number,
  commit: string,
  { path, name }: ProposalRef,
): Promise<MergedConversation[]> {
  const search = `repo:${github.scope.owner ?? ''}/${github.scope.repo ?? ''} is:pr is:merged sort:updated-desc "${name.replace(/["\\]/g, ' ').slice(0, 100)}"`;
  const found = await github.graphql(MERGED, { commit, path, search }, answer);
  const all = [...found.repository.object.history.flatMap((each) => each.associatedPullRequests), ...found.search];
  const merged = [
    ...new Map(
      all.filter((pull) => pull.repository.databaseId === repositoryId).map((pull) => [pull.number, pull]),
    ).values(),
  ]
    .flatMap((pull) => {
      const base = pull.mergeCommit?.parents[0]?.oid;
      return pull.mergedAt !== null && base !== undefined ? { pull, base, at: Date.parse(pull.mergedAt) } : [];
    })
    .sort((a, b) => b.at - a.at);
  return Promise.all(merged.map(async ({ pull, base }) => ({ ...(await fetchRemainingPages(github, pull)), base })));
}
