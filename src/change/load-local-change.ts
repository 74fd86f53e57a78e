import { currentBranch, resolveCommit } from '../files/git.js';
import { localHistory } from '../files/local-history.js';
import { treeAt } from '../files/history.js';
import type { Tree } from '../files/tree.js';
import { workingPaths } from '../files/working-tree.js';
import type { ChangeText } from '../model/change.js';

/** How a checkout differs from its base. */
export interface CheckoutChange {
  /** The files that the checkout had before the change. */
  readonly base: Tree;
  readonly paths: readonly string[];
  /** Files that git does not track yet. Only specs, tests and programs among them count: the rest are mostly test output. */
  readonly untracked?: readonly string[];
  readonly text: ChangeText;
}

/**
 * From the merge base to the files on disk, so that work counts before it is committed. The ref is checked at once,
 * and the change is read only if it is asked for.
 */
export function localChange(
  directory: string,
  ref: string,
  history = localHistory(directory),
): () => Promise<CheckoutChange> {
  const base = resolveCommit(directory, ref);
  return async () => {
    const { mergeBase, commits } = await history.compare(base, resolveCommit(directory, 'HEAD'));
    const [{ changed: paths, untracked }, tree] = await Promise.all([
      workingPaths(directory, mergeBase),
      treeAt(history, mergeBase),
    ]);
    return {
      base: tree,
      paths,
      untracked,
      text: { commits, branch: currentBranch(directory) },
    };
  };
}
