import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CannotJudgeError } from '../model/finding.js';
import { gitOutput, records, runGit, startGit } from './git-process.js';

const FATAL_STATUS = 128;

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
