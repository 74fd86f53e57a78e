export interface ChangedFile {
  readonly path: string;
  /** Mode and blob ID on each side, or null where the file is absent. A rename is a deletion and an addition. */
  readonly before: string | null;
  readonly after: string | null;
}

export interface Commit {
  readonly sha: string;
  readonly message: string;
  readonly parents: readonly string[];
  /** The GitHub account that its author's address belongs to. Anyone can write any address. */
  readonly author?: string;
  /** The GitHub account that provably made the commit. Git alone never knows it. */
  readonly signedBy?: string;
}

/** Everything that people wrote about a change. */
export interface ChangeText {
  readonly commits: readonly Commit[];
  readonly branch?: string;
  readonly title?: string;
  /** The visible text of the description, without comments, quotes and code blocks. */
  readonly description?: string;
}

export type FileKind = 'spec' | 'exempt' | 'chore' | 'code';

export const isMergeCommit = (commit: Commit): boolean => commit.parents.length > 1;

/** A commit's whole hash, in SHA-1 or SHA-256. */
export const isFullSha = (text: string): boolean => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
