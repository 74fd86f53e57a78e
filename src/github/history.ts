import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { MissingCommitError, type History, type TreeEntries, type TreeEntry } from '../files/history.js';
import type { Commit } from '../model/change.js';
import { memoize } from '../model/collections.js';
import { CannotJudgeError, errorMessage } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { blobLoader } from './blobs.js';
import { GitHubError, hasStatus, type GitHub } from './client.js';

const CACHE_BYTES = 96 * 1024 * 1024;
/** Roughly what a tree entry or a commit takes in memory, besides its text. */
const RECORD_BYTES = 250;

const oid = z.string().regex(/^[0-9a-f]{40,64}$/);
const treeAnswer = z.object({
  truncated: z.boolean(),
  tree: z.array(
    z.object({ path: z.string(), mode: z.string(), type: z.string(), sha: oid, size: z.number().optional() }),
  ),
});
const commitAnswer = z.object({ tree: z.object({ sha: oid }) });
/** With SHA-1, and with SHA-256. */
const EMPTY_TREES = [
  '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
];
const account = z.object({ login: z.string().optional() }).nullish();
const compareAnswer = z.object({
  total_commits: z.number(),
  merge_base_commit: z.object({ sha: oid }),
  commits: z.array(
    z.object({
      sha: oid,
      parents: z.array(z.object({ sha: oid })),
      author: account,
      committer: account,
      commit: z.object({ message: z.string(), verification: z.object({ verified: z.boolean() }).nullish() }),
    }),
  ),
});

const LAST_CHANGE = `query LastChange($owner: String!, $repo: String!, $commit: GitObjectID!, $path: String!) {
  repository(owner: $owner, name: $repo) { object(oid: $commit) { ... on Commit { history(first: 1, path: $path) { nodes { oid } } } } }
}`;
const lastChangeAnswer = z.object({
  repository: z.object({ object: z.object({ history: z.object({ nodes: z.array(z.object({ oid })) }) }) }),
});

const PARENT = `query Parent($owner: String!, $repo: String!, $commit: GitObjectID!) {
  repository(owner: $owner, name: $repo) { object(oid: $commit) { ... on Commit { parents(first: 1) { nodes { oid } } } } }
}`;
const parentAnswer = z.object({
  repository: z.object({
    object: z.object({ parents: z.object({ nodes: z.array(z.object({ oid })) }).optional() }).nullable(),
  }),
});

type Comparison = Awaited<ReturnType<History['compare']>>;

/** Holds what is named by a SHA, and so never changes. A server shares one between evaluations. */
export type ObjectCache = LRUCache<string, TreeEntries | Uint8Array | Comparison>;
export const objectCache = (): ObjectCache => new LRUCache({ maxSize: CACHE_BYTES });

/** A signature vouches for the committer. GitHub, as `web-flow`, signs only what the author did through it. */
function commitOf({
  sha,
  parents,
  author,
  committer,
  commit,
}: z.infer<typeof compareAnswer>['commits'][number]): Commit {
  const isSigned = commit.verification?.verified === true && ['web-flow', author?.login].includes(committer?.login);
  return {
    sha,
    message: commit.message.trimEnd(),
    parents: parents.map((parent) => parent.sha),
    author: author?.login,
    signedBy: isSigned ? author?.login : undefined,
  };
}

async function orMissing<T>(promise: Promise<T>, ...statuses: readonly number[]): Promise<T> {
  try {
    return await promise;
  } catch (error) {
    throw hasStatus(error, ...statuses) ? new MissingCommitError('github-failed', errorMessage(error)) : error;
  }
}

export function remoteHistory(github: GitHub, cache: ObjectCache = objectCache()): History {
  const loadBlob = blobLoader(github);

  async function cached<T extends TreeEntries | Uint8Array | Comparison>(
    name: string,
    load: () => Promise<T>,
    sizeOf: (value: T) => number,
  ): Promise<T> {
    const key = `${github.scope.owner ?? ''}/${github.scope.repo ?? ''} ${name}`;
    const known = cache.get(key) as T | undefined;
    if (known) return known;
    const value = await load();
    cache.set(key, value, { size: RECORD_BYTES + sizeOf(value) });
    return value;
  }

  /** GitHub answers 404 for the tree of a commit that has no files. */
  const isEmptyCommit = async (sha: string): Promise<boolean> =>
    EMPTY_TREES.includes(
      (await github.rest('GET /repos/{owner}/{repo}/git/commits/{commit_sha}', { commit_sha: sha }, commitAnswer)).tree
        .sha,
    );

  /** A tree too large for one answer is read a folder at a time. Folders that did not change are then cached too. */
  async function loadTree(sha: string): Promise<TreeEntries> {
    const get = (more: object) =>
      github.rest('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', { tree_sha: sha, ...more }, treeAnswer);
    const whole = await get({ recursive: 1 }).catch(async (error: unknown) => {
      if (hasStatus(error, 404) && (await isEmptyCommit(sha))) return { tree: [], truncated: false };
      throw error;
    });
    const { tree, truncated } = whole.truncated ? await get({}) : whole;
    if (truncated)
      throw new GitHubError(
        `GitHub cut the list of files in tree ${sha} short, so the change cannot be judged. Split that folder.`,
      );
    const entries = new Map<string, TreeEntry>();
    for (const { path, mode, type, sha: id, size = 0 } of tree) {
      if (type !== 'tree') entries.set(path, { mode, oid: id, size });
      else if (whole.truncated) for (const [inner, entry] of await treeOf(id)) entries.set(`${path}/${inner}`, entry);
    }
    return entries;
  }
  const treeOf = memoize((sha: string): Promise<TreeEntries> =>
    cached(
      `tree ${sha}`,
      () => loadTree(sha),
      ({ size }) => size * RECORD_BYTES,
    ),
  );

  async function loadComparison(basehead: string): Promise<Comparison> {
    const commits = new Map<string, Commit>();
    let [mergeBase, total] = ['', 0];
    for await (const page of github.pages(
      'GET /repos/{owner}/{repo}/compare/{basehead}',
      { basehead },
      compareAnswer,
    )) {
      [mergeBase, total] = [page.merge_base_commit.sha, page.total_commits];
      if (total > LIMITS.commits)
        throw new CannotJudgeError(
          'limit-exceeded',
          `The change has ${total} commits, over the limit of ${LIMITS.commits}. Split or squash it.`,
        );
      for (const commit of page.commits) commits.set(commit.sha, commitOf(commit));
    }
    if (commits.size !== total)
      throw new GitHubError(
        `GitHub listed ${commits.size} of ${total} commits, so the change cannot be judged. Run the check again.`,
      );
    return { mergeBase, commits: [...commits.values()] };
  }
  const sizeOfComparison = ({ commits }: Comparison): number =>
    commits.reduce((sum, { message }) => sum + RECORD_BYTES + message.length, 0);

  return {
    entries: (commit) => orMissing(treeOf(commit), 404, 422),
    parentOf: async (commit) =>
      (await github.graphql(PARENT, { commit }, parentAnswer)).repository.object?.parents?.nodes[0]?.oid,
    lastChange: async (commit, path) =>
      (await github.graphql(LAST_CHANGE, { commit, path }, lastChangeAnswer)).repository.object.history.nodes[0]?.oid,
    compare: (base, head) =>
      orMissing(
        cached(`compare ${base}...${head}`, () => loadComparison(`${base}...${head}`), sizeOfComparison),
        404,
      ),
    blobs: async (oids) =>
      new Map(
        await Promise.all(
          oids.map(
            async (id) =>
              [
                id,
                await cached(
                  `blob ${id}`,
                  () => loadBlob(id),
                  ({ length }) => length,
                ),
              ] as const,
          ),
        ),
      ),
  };
}
