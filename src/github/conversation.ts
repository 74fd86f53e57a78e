// A pull request's comments and reviews. They come by GraphQL, as REST does not say whether a comment was edited.
import * as z from 'zod';
import type { Conversation } from '../model/pull-request.js';
import type { GitHub } from './client.js';

const PAGE = 'pageInfo { hasNextPage endCursor }';
const ACTOR = '{ __typename login }';
const FIELDS = {
  comments: `${PAGE} nodes { fullDatabaseId body createdAt lastEditedAt author ${ACTOR} editor ${ACTOR} reactionGroups { viewerHasReacted } }`,
  reviews: `${PAGE} nodes { body state submittedAt lastEditedAt author ${ACTOR} commit { oid } }`,
} as const;

export const CONVERSATION = `fragment Conversation on PullRequest {
  number headRefName author ${ACTOR}
  comments(first: 100) { ${FIELDS.comments} }
  reviews(first: 100) { ${FIELDS.reviews} }
  retargets: timelineItems(last: 1, itemTypes: [BASE_REF_CHANGED_EVENT]) { nodes { ... on BaseRefChangedEvent { createdAt } } }
}`;

/** The login as REST and people spell it. GraphQL leaves `[bot]` off, and has no author for a deleted account. */
export const login = z
  .object({ __typename: z.string(), login: z.string() })
  .nullable()
  .transform((actor) =>
    actor === null
      ? 'ghost'
      : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]')
        ? `${actor.login}[bot]`
        : actor.login,
  );
export const time = z.string().transform((text) => Date.parse(text));
export const lastTime = z
  .object({ nodes: z.array(z.object({ createdAt: time })) })
  .transform(({ nodes }) => nodes.at(-1)?.createdAt ?? 0);

const comment = z
  .object({
    fullDatabaseId: z.coerce.number(),
    body: z.string(),
    createdAt: time,
    lastEditedAt: time.nullable(),
    author: login,
    editor: login,
    reactionGroups: z.array(z.object({ viewerHasReacted: z.boolean() })).nullable(),
  })
  .transform(({ fullDatabaseId: id, reactionGroups, ...rest }) => ({
    id,
    ...rest,
    hasOurReaction: reactionGroups?.some((group) => group.viewerHasReacted) ?? false,
  }));
const review = z.object({
  body: z.string(),
  state: z.string(),
  submittedAt: time.nullable(),
  lastEditedAt: time.nullable(),
  author: login,
  commit: z.object({ oid: z.string() }).nullable(),
});
const paged = <T extends z.ZodType>(node: T) =>
  z.object({
    nodes: z.array(node),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  });

export const conversationAnswer = z.object({
  number: z.number(),
  headRefName: z.string(),
  author: login,
  comments: paged(comment),
  reviews: paged(review),
  retargets: lastTime,
});

/** Fetches the pages that the first answer left out. */
export async function fetchRemainingPages(
  github: GitHub,
  first: z.infer<typeof conversationAnswer>,
): Promise<Conversation> {
  async function all<T>(
    field: keyof typeof FIELDS,
    node: z.ZodType<T>,
    start: z.infer<ReturnType<typeof paged<z.ZodType<T>>>>,
  ): Promise<T[]> {
    const query = `query More($owner: String!, $repo: String!, $number: Int!, $after: String) {
      repository(owner: $owner, name: $repo) { pullRequest(number: $number) { page: ${field}(first: 100, after: $after) { ${FIELDS[field]} } } }
    }`;
    const answer = z.object({ repository: z.object({ pullRequest: z.object({ page: paged(node) }) }) });
    const nodes = [...start.nodes];
    for (let page = start; page.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
      page = (await github.graphql(query, { number: first.number, after: page.pageInfo.endCursor }, answer)).repository
        .pullRequest.page;
    }
    return nodes;
  }
  const [comments, reviews] = await Promise.all([
    all('comments', comment, first.comments),
    all('reviews', review, first.reviews),
  ]);
  return {
    number: first.number,
    author: first.author,
    branch: first.headRefName,
    comments,
    reviews,
    retargetedAt: first.retargets,
  };
}
