import { resolveCommit, tryGit } from './git.js';

const DEFAULT_BRANCHES = [
  'origin/HEAD',
  'origin/main',
  'origin/master',
  'main',
  'master',
  'origin/develop',
  'origin/trunk',
  'develop',
  'trunk',
];

/** The ref that stands for the default branch here, the remote's before the local one. */
export function findDefaultBranch(directory: string): { readonly ref: string; readonly name: string } | undefined {
  const patterns = DEFAULT_BRANCHES.map((ref) => `refs/${ref.includes('/') ? 'remotes' : 'heads'}/${ref}`);
  const listed = tryGit(directory, 'for-each-ref', '--format=%(refname) %(symref)', ...patterns)?.split('\n') ?? [];
  const [found, target] =
    patterns.flatMap((full) => listed.filter((line) => line.startsWith(`${full} `)))[0]?.split(' ') ?? [];
  const ref = (target || found)?.replace(/^refs\/\w+\//, '');
  return ref === undefined ? undefined : { ref, name: ref.replace(/^origin\//, '') };
}

export interface ResolvedRef {
  readonly commit: string;
  /** Undefined for a bare commit, such as `HEAD~1`. */
  readonly branch: string | undefined;
}

/** The commit and the branch of HEAD and of a base. Starting git is slow, so it is asked once. */
export function resolveHeadAndBase(directory: string, base: string): Record<'head' | 'base', ResolvedRef> {
  const args = ['HEAD^{commit}', `${base}^{commit}`, '--symbolic-full-name', 'HEAD', base, '--'];
  const lines = base.startsWith('-') ? [] : (tryGit(directory, 'rev-parse', ...args)?.split('\n') ?? []);
  const isAnswered = [0, 1].every((index) => /^[\da-f]+$/.test(lines[index] ?? '')) && !base.includes('..');
  const resolved = (ref: string, index: number): ResolvedRef => ({
    // Asked on its own, git says what is wrong.
    commit: isAnswered ? (lines[index] as string) : resolveCommit(directory, ref),
    branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(lines[index + 2] ?? '')?.[1],
  });
  return { head: resolved('HEAD', 0), base: resolved(base, 1) };
}
