import type { Finding } from '../model/finding.js';
import type { ProposalRef } from '../model/spec.js';

/** What an act is about. A receipt states its digest; a review's is read from the commit that it is bound to. */
export type Subject =
  | { readonly kind: 'proposal'; readonly id: string; readonly digest: string }
  | { readonly kind: 'named'; readonly ids: readonly string[] }
  | { readonly kind: 'everything' }
  | { readonly kind: 'chores' }
  | { readonly kind: 'waiver'; readonly reason: string };

/** Something a person did on GitHub. Whether they were allowed to is decided when it is weighed. */
export interface Act {
  readonly source: 'command' | 'review';
  /** A command in the body of a review, which counts under either source. */
  readonly isWritten?: boolean;
  readonly by: string;
  readonly subject: Subject;
  readonly commit: string;
  /** The pull request had another base then, so what they saw of its files is not what it holds now. */
  readonly isBeforeRetarget: boolean;
}

export interface MergedPull {
  readonly number: number;
  readonly author: string;
  readonly branch: string;
  /** The base as it was just before the merge. */
  readonly base: string;
  readonly acts: readonly Act[];
}

/** Live facts about people. */
export interface Directory {
  roleOf(login: string): Promise<'admin' | 'maintain' | 'write' | 'read' | 'none'>;
  /** `team` is `org/slug`. */
  isInTeam(login: string, team: string): Promise<boolean>;
}

/** What GitHub knows of a pull request's approvals. */
export interface Evidence {
  readonly author: string;
  readonly acts: readonly Act[];
  readonly notes: readonly Finding[];
  readonly directory: Directory;
  /** The merged pull requests that a proposal may have been approved on, newest first. */
  earlier(proposal: ProposalRef): Promise<readonly MergedPull[]>;
}
