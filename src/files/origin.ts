import { basename } from 'node:path';
import { findCommit, tryGit } from './git.js';

/** What a report was made from. */
export interface Origin {
  readonly repository: string;
  readonly commit: string | undefined;
  readonly hasEdits: boolean;
  readonly date: Date;
}

export function originOf(directory: string): Origin {
  // Only the last two names, since a remote's URL can hold a token.
  const remote = /([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(tryGit(directory, 'remote', 'get-url', 'origin') ?? '')?.[1];
  return {
    repository: remote ?? basename(directory),
    commit: findCommit(directory, 'HEAD'),
    hasEdits: Boolean(tryGit(directory, 'status', '--porcelain', '--untracked-files=no')),
    date: new Date(),
  };
}
