// Reverts, backports, releases and promotions bring no new behaviour, so their code needs an approver and no proposal.
import { parseMessage } from '../change/commit-message.js';
import { diffTrees, type CommitTree, type History } from '../files/history.js';
import { readTexts } from '../files/text-files.js';
import type { Commit } from '../model/change.js';
import { LIMITS } from '../model/limits.js';
import type { Proposal } from '../model/spec.js';
import type { GateRequest } from './load-gate.js';

/** What `git revert` and `git cherry-pick -x` write. */
const REVERTED = /^This reverts commit ([0-9a-f]{40,64})\b/gm;
const PICKED = /^\(cherry picked from commit ([0-9a-f]{40,64})\)/gm;
const REVERT_HEADER = /^(?:revert|reapply)\b/i;
/** `chore(main): release 1.2.0`, `chore: bump version`, `Version Packages`, `v1.2.0` */
const RELEASE_HEADER = /^(?:(?:chore|build|ci)\b.*\b(?:release|version)|release\b|Version Packages|v?\d+\.\d+\.\d+)/i;
const VERSION = /\d+\.\d+\.\d+(?:-[\w.]+)?/g;
/** Each costs up to two trees. */
const MAX_ORIGINALS = 20;

export interface ReusedWork {
  /** Why a file needs no proposal, as in "is part of a revert". */
  readonly reasons: ReadonlyMap<string, string>;
  /** The commits that the default branch has already, as they are or as the originals of cherry-picks. */
  readonly landed: ReadonlySet<string>;
  /** The proposals that a revert deletes. */
  readonly reverted: readonly Proposal[];
}

export interface ReusedWorkRequest extends Pick<GateRequest, 'history' | 'head' | 'trunk'> {
  readonly before: CommitTree;
  readonly after: CommitTree;
  readonly commits: readonly Commit[];
  readonly code: readonly string[];
  readonly deleted: readonly Proposal[];
}

async function pathsChangedBy(history: History, sha: string): Promise<string[]> {
  const parent = await history.parentOf(sha);
  if (parent === undefined) return [];
  return diffTrees(await history.entries(parent), await history.entries(sha)).map(({ path }) => path);
}

const originalsIn = (commits: readonly Commit[], pattern: RegExp): { readonly sha: string; readonly of: string }[] =>
  commits
    .flatMap(({ sha, message }) => [...message.matchAll(pattern)].map(([, of = '']) => ({ sha, of })))
    .slice(0, MAX_ORIGINALS);

async function promotedWork({ history, head, trunk, after, commits, code }: ReusedWorkRequest) {
  const tip = await trunk?.();
  if (tip === undefined) return { landed: [], paths: [] };
  const { mergeBase, commits: ahead } = await history.compare(tip, head);
  const own = new Set(ahead.map(({ sha }) => sha));
  const landed = commits.map(({ sha }) => sha).filter((sha) => !own.has(sha));
  const differs = new Set(diffTrees(await history.entries(mergeBase), after.entries).map(({ path }) => path));
  const paths = landed.length > 0 ? code.filter((path) => !differs.has(path)) : [];
  for (const { sha, of } of originalsIn(commits, PICKED)) {
    const original = await pathsChangedBy(history, of);
    if (original.length === 0 || (await history.compare(tip, of)).commits.length > 0) continue;
    landed.push(sha);
    paths.push(...original);
  }
  return { landed, paths };
}

async function versionOnlyPaths({ before, after, commits, code }: ReusedWorkRequest): Promise<string[]> {
  if (!commits.some(({ message }) => RELEASE_HEADER.test(parseMessage(message).header))) return [];
  const read = (tree: CommitTree) => readTexts(tree, code, LIMITS.configBytes);
  const [old, now] = await Promise.all([read(before), read(after)]);
  return [...now].flatMap(([path, text]) =>
    old.get(path)?.replace(VERSION, '') === text.replace(VERSION, '') ? path : [],
  );
}

export async function loadReusedWork(request: ReusedWorkRequest): Promise<ReusedWork> {
  const { history, commits, code, deleted } = request;
  const reasons = new Map<string, string>();
  const add = (paths: readonly string[], reason: string): void => {
    const wanted = new Set(paths);
    for (const path of code) if (wanted.has(path)) reasons.set(path, reason);
  };
  const { landed, paths } = await promotedWork(request);
  add(paths, 'comes from the default branch');
  add(await versionOnlyPaths(request), 'changes only in its version');
  for (const { of } of code.length > 0 ? originalsIn(commits, REVERTED) : [])
    add(await pathsChangedBy(history, of), 'is part of a revert');
  const isRevert = commits.some(({ message }) => REVERT_HEADER.test(message.trimStart()));
  return { reasons, landed: new Set(landed), reverted: isRevert ? deleted : [] };
}
