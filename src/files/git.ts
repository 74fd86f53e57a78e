import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Commit } from '../model/change.js';
import { CannotJudgeError } from '../model/finding.js';
import { blobReader, FETCH_MORE, treeReader } from './git-objects.js';
import { gitOutput, records, runGit, startGit } from './git-process.js';
import type { History } from './history.js';

const FATAL_STATUS = 128;
/** These override a user's own settings. */
const PLAIN_LOG = ['-z', '--no-show-signature', '--encoding=UTF-8'];

/** The top folder of the checkout that `directory` is in. Git is not asked, since it may refuse the checkout. */
export function findCheckout(directory: string): string | undefined {
  const marker = join(directory, '.git');
  // Tools that copy only files, such as act, can leave a `.git` without its empty `refs`. To git that is no repository.
  if (existsSync(marker) && (statSync(marker).isFile() || existsSync(join(marker, 'refs')))) return directory;
  return dirname(directory) === directory ? undefined : findCheckout(dirname(directory));
}

const textOf = (output: Buffer): string => output.toString().replace(/\n$/, '');

/** What git printed, or undefined if it has no answer. A checkout that git cannot open is an error, and not a "no". */
export function tryGit(directory: string, ...args: readonly string[]): string | undefined {
  const result = runGit(directory, args);
  if (result.status === FATAL_STATUS && findCheckout(directory)) gitOutput(directory, ['rev-parse', '--git-dir']);
  return result.status === 0 ? textOf(result.stdout) : undefined;
}

/** What git printed. Any failure is an error. */
export const gitText = (directory: string, ...args: readonly string[]): string => textOf(gitOutput(directory, args));

/** The paths that a git command lists with `-z`. */
export const gitPaths = (directory: string, command: string, ...args: readonly string[]): string[] =>
  records(gitOutput(directory, [command, '-z', ...args]));

/** The same for a command that looks at every file on disk. It runs on another core, while this process goes on. */
export const scanPaths = async (directory: string, command: string, ...args: readonly string[]): Promise<string[]> =>
  records(await startGit(directory, [command, '-z', ...args]));

export const findCommit = (directory: string, ref: string): string | undefined =>
  tryGit(directory, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);

export function resolveCommit(directory: string, ref: string): string {
  const sha = findCommit(directory, ref);
  if (sha !== undefined) return sha;
  gitOutput(directory, ['rev-parse', '--git-dir']);
  throw new CannotJudgeError(
    'git-failed',
    ref === 'HEAD'
      ? 'This repository has no commit yet, so there is nothing to compare with. Make a first commit, and work on a branch.'
      : `${ref} is not a commit here. Check the spelling, or fetch it: \`git fetch origin\`.`,
  );
}

export const currentBranch = (directory: string): string | undefined =>
  tryGit(directory, 'symbolic-ref', '--short', '-q', 'HEAD');

async function log(directory: string, ...args: readonly string[]): Promise<Commit[]> {
  return records(await startGit(directory, ['log', ...PLAIN_LOG, '--format=%H %P%n%B', ...args, '--'])).map((record) => {
    const end = record.indexOf('\n');
    const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
    return { sha, parents, message: record.slice(end + 1).trimEnd() };
  });
}

/** The latest commits that landed on a branch, newest first. */
export const firstParents = (directory: string, head: string, count: number): Promise<Commit[]> =>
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

  const compare = async (base: string, head: string) => {
    const commits = await log(directory, '--ignore-missing', '--reverse', '--topo-order', `${base}..${head}`);
    // If a commit that leads to the head sits on the base, git need not be asked again.
    const isAhead = commits.at(-1)?.sha === head && commits.some(({ parents }) => parents.includes(base));
    return { mergeBase: isAhead ? base : mergeBaseOf(base, head), commits };
  };

  return {
    entries: treeReader(directory),
    blobs: blobReader(directory),
    parentOf: (commit) => Promise.resolve(findCommit(directory, `${commit}^`)),
    lastChange: (commit, path) =>
      startGit(directory, ['--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path]).then(
        (output) => textOf(output) || undefined,
        () => undefined,
      ),
    compare,
  };
}
