import { currentBranch, gitPaths, localHistory, resolveCommit } from '../source/git.js';
import { treeAt } from '../source/history.js';
import type { CheckoutChange } from './change-scope.js';

/**
 * From the merge base to the files on disk, so that work counts before it is committed. The ref is checked at once,
 * and the change is read only if it is asked for.
 */
export function localChange(directory: string, ref: string): () => Promise<CheckoutChange> {
  const base = resolveCommit(directory, ref);
  return async () => {
    const history = localHistory(directory);
    const { mergeBase, commits } = await history.compare(base, resolveCommit(directory, 'HEAD'));
    return {
      base: await treeAt(history, mergeBase),
      paths: gitPaths(directory, 'diff', '--name-only', '--no-renames', '--relative', mergeBase, '--'),
      untracked: gitPaths(directory, 'ls-files', '--others', '--exclude-standard'),
      text: { commits, branch: currentBranch(directory) },
    };
  };
}
