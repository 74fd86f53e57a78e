import { posix } from 'node:path';
import type { ChangedFile, Commit } from '../model/change.js';
import { memo, unique } from '../model/collections.js';
import { CannotJudge } from '../model/finding.js';
import { isBelow, pathBelow, tooLarge, Unreadable, type Content, type Tree } from './tree.js';

export interface Entry {
  readonly mode: string;
  readonly oid: string;
  readonly size: number;
}

export type Entries = ReadonlyMap<string, Entry>;

/** All that the engine asks of git. Local git and GitHub each provide it, so both give one verdict. */
export interface History {
  entries(commit: string): Promise<Entries>;
  blobs(oids: readonly string[]): Promise<ReadonlyMap<string, Uint8Array>>;
  /** The merge base, and the commits that only `head` has, oldest first. */
  compare(base: string, head: string): Promise<{ readonly mergeBase: string; readonly commits: readonly Commit[] }>;
}

/** The commit is gone, as an old head can be after a force push. */
export class MissingCommit extends CannotJudge {}

export interface CommitTree extends Tree {
  readonly entries: Entries;
}

const SYMLINK = '120000';
const SUBMODULE = '160000';
const MOST_LINK_HOPS = 8;

/** The files of a commit, or with `folder` only those below it, named as if it were the repository. */
export async function treeAt(history: History, commit: string, folder = ''): Promise<CommitTree> {
  const all = await history.entries(commit);
  const entries: Entries = folder
    ? new Map(
        [...all].filter(([path]) => isBelow(folder, path)).map(([path, entry]) => [pathBelow(folder, path), entry]),
      )
    : all;
  return treeOf(history, entries);
}

/** `base` with the files that a change touches as they are in `head`: close to what merging it would give. */
export function overlay(history: History, base: CommitTree, head: CommitTree, paths: readonly string[]): CommitTree {
  const entries = new Map(base.entries);
  for (const path of paths) {
    const entry = head.entries.get(path);
    if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  return treeOf(history, entries);
}

function treeOf(history: History, entries: Entries): CommitTree {
  async function read(paths: readonly string[], maxBytes: number, hops = 0): Promise<Content[]> {
    const wanted = paths
      .flatMap((path) => entries.get(path) ?? [])
      .filter(({ mode, size }) => mode !== SUBMODULE && size <= maxBytes);
    const blobs = await history.blobs(unique(wanted.map(({ oid }) => oid)));
    const contentOf = async (path: string): Promise<Content> => {
      const entry = entries.get(path);
      if (entry && entry.size > maxBytes) return tooLarge(entry.size, maxBytes);
      const bytes = entry && blobs.get(entry.oid);
      if (!bytes || hops > MOST_LINK_HOPS)
        return new Unreadable('is not a file in the repository. Replace the link with the file');
      if (entry.mode !== SYMLINK) return bytes;
      const target = Buffer.from(bytes).toString();
      const next = posix.isAbsolute(target) ? target : posix.join(posix.dirname(path), target);
      return (await read([next], maxBytes, hops + 1))[0] as Content;
    };
    return Promise.all(paths.map(contentOf));
  }

  return {
    entries,
    read,
    list: memo((below: string) => [...entries.keys()].filter((path) => isBelow(below, path)).sort()),
  };
}

const versionOf = (entry: Entry | undefined): string | null => (entry ? `${entry.mode} ${entry.oid}` : null);

/** Two whole trees are compared, since GitHub caps its own lists of changed files. */
export function diffTrees(before: Entries, after: Entries): ChangedFile[] {
  const differs = (path: string): boolean => {
    const [old, now] = [before.get(path), after.get(path)];
    return old?.oid !== now?.oid || old?.mode !== now?.mode;
  };
  return unique([...before.keys(), ...after.keys()].filter(differs))
    .sort()
    .map((path) => ({ path, before: versionOf(before.get(path)), after: versionOf(after.get(path)) }));
}
