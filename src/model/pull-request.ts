// A pull request as plain data. Times are in milliseconds, by GitHub's clock.

export interface Comment {
  readonly id: number;
  readonly author: string;
  readonly body: string;
  readonly createdAt: number;
  readonly lastEditedAt: number | null;
  readonly editor: string;
  readonly hasOurReaction: boolean;
}

export interface Review {
  readonly author: string;
  readonly body: string;
  readonly state: string;
  readonly submittedAt: number | null;
  readonly lastEditedAt: number | null;
  readonly commit: { readonly oid: string } | null;
}

export interface Conversation {
  readonly number: number;
  readonly author: string;
  readonly branch: string;
  /** Oldest first. */
  readonly comments: readonly Comment[];
  readonly reviews: readonly Review[];
  /** When someone last changed its base, or 0. */
  readonly retargetedAt: number;
}

export interface MergedConversation extends Conversation {
  /** The base as it was just before the merge. */
  readonly base: string;
}

export interface Pull extends Conversation {
  readonly repositoryId: number;
  readonly repositoryUrl: string;
  readonly isOpen: boolean;
  readonly title: string;
  readonly body: string;
  readonly head: string;
  /** The tip of its base branch. GitHub's own `base.sha` can be out of date. */
  readonly base: string;
  /** The branch whose rules apply, and its tip. That is the base, or for a stacked pull request the bottom of the stack. */
  readonly policy: { readonly branch: string; readonly commit: string };
  readonly defaultBranch: string;
  readonly forcePushedAt: number;
  /** The latest deletions of comments. `hasPreviousPage` says that there were more before them. */
  readonly deletions: {
    readonly pageInfo: { readonly hasPreviousPage: boolean };
    readonly nodes: readonly {
      readonly createdAt: number;
      readonly actor: string;
      readonly deletedCommentAuthor: string;
    }[];
  };
}

export const isBot = (login: string): boolean => login.endsWith('[bot]');

export const isSameLogin = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
