// The commits of a checkout, and their files.
import type { Commit } from '../model/change.js';
import { CannotJudgeError } from '../model/finding.js';
import { findCommit, tryGit } from './git.js';
import { blobReader, FETCH_MORE, treeReader } from './git-objects.js';
import { gitOutput, records } from './git-process.js';
import type { History } from './history.js';

/** These override a user's own settings. */
const PLAIN_LOG = ['-z', '--no-show-signature', '--encoding=UTF-8'];

function log(directory: string, ...args: readonly string[]): Commit[] {
  return records(gitOutput(directory, ['log', ...PLAIN_LOG, '--format=%H %P%n%B', ...args, '--'])).map((record) => {
    const end = record.indexOf('\n');
    const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
    return { sha, parents, message: record.slice(end + 1).trimEnd() };
  });
}

/** The latest commits that landed on a branch, newest first. */
export const firstParents = (directory: string, head: string, count: number): Commit[] =>
  log(directory, '--first-parent', `--max-count=${count}`, head);

/** The name of the author of each commit in a range, by its hash. */
export const authorsOf = (directory: string, range: string): Map<string, string> =>
  new Map(
    records(gitOutput(directory, ['log', ...PLAIN_LOG, '--format=%H %an', range, '--'])).map((record) => {
      const end = record.indexOf(' ');
      return [record.slice(0, end), record.slice(end + 1)];
    }),
  );

/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
export function localHistory(directory: string): History {
  function mergeBaseOf(base: string, head: string): string {
    const mergeBase = tryGit(directory, 'merge-base', base, head);
    if (mergeBase !== undefined) return mergeBase;
    throw new CannotJudgeError('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
  }

  const compare = (base: string, head: string) => {
    const commits = log(directory, '--ignore-missing', '--reverse', '--topo-order', `${base}..${head}`);
    // If a commit that leads to the head sits on the base, git need not be asked again.
    const isAhead = commits.at(-1)?.sha === head && commits.some(({ parents }) => parents.includes(base));
    return { mergeBase: isAhead ? base : mergeBaseOf(base, head), commits };
  };

  return {
    entries: treeReader(directory),
    blobs: blobReader(directory),
    parentOf: (commit) => Promise.resolve(findCommit(directory, `${commit}^`)),
    lastChange: (commit, path) =>
      Promise.resolve(
        tryGit(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined,
      ),
    compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
  };
}
