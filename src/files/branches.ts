import { tryGit } from './git.js';

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

/** The ref that stands for the default branch here, the remote's before the local one. */
export function findDefaultBranch(directory: string): { readonly ref: string; readonly name: string } | undefined {
  const patterns = DEFAULT_BRANCHES.map((ref) => `refs/${ref.includes('/') ? 'remotes' : 'heads'}/${ref}`);
  const listed = tryGit(directory, 'for-each-ref', '--format=%(refname) %(symref)', ...patterns)?.split('\n') ?? [];
  const [found, target] =
    patterns.flatMap((full) => listed.filter((line) => line.startsWith(`${full} `)))[0]?.split(' ') ?? [];
  const ref = (target || found)?.replace(/^refs\/\w+\//, '');
  return ref === undefined ? undefined : { ref, name: ref.replace(/^origin\//, '') };
}

/** Undefined for a bare commit, such as `HEAD~1`. */
export const branchNameOf = (directory: string, ref: string): string | undefined =>
  /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(
    tryGit(directory, 'rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', ref) ?? '',
  )?.[1];
