// Commands are found in the conversation itself, not in webhooks, so none is lost when events collapse or go missing.
import type { Comment, Pull } from '../../model/pull-request.js';
import { parseCommands, type SpecCommand } from './commands.js';

/** The last line of the App's last answer to a comment. */
const REPLY_MARK = /\n<!-- speclatch:reply (\d+) -->\s*$/;

export const replyMarker = (id: number): string => `\n<!-- speclatch:reply ${id} -->`;
export const findReplyMarker = (body: string): string => REPLY_MARK.exec(body)?.[0] ?? '';

export interface CommandComment {
  readonly comment: Comment;
  readonly commands: readonly SpecCommand[];
  /** An answer to it may have been erased, so it must not approve anything again. */
  readonly predatesTampering: boolean;
}

/** When someone else last edited or deleted a comment of the App's. */
function tamperedAt({ comments, deletions: { nodes, pageInfo } }: Pull, app: string): number {
  const edits = comments
    .filter(({ author, editor }) => author === app && editor !== app)
    .map(({ lastEditedAt }) => lastEditedAt ?? 0);
  const deletions = nodes.filter(
    (each, index) =>
      (each.deletedCommentAuthor === app && each.actor !== app) || (index === 0 && pageInfo.hasPreviousPage),
  );
  return [...edits, ...deletions.map(({ createdAt }) => createdAt)].reduce((latest, time) => Math.max(latest, time), 0);
}

/** The comments with commands that nobody has edited and the App has not answered, oldest first. */
export function unansweredCommands(pull: Pull, app: string): CommandComment[] {
  const answered = new Set(
    pull.comments.filter(({ author }) => author === app).map(({ body }) => Number(REPLY_MARK.exec(body)?.[1])),
  );
  const tampered = tamperedAt(pull, app);
  return pull.comments
    .filter(
      ({ id, author, lastEditedAt, hasOurReaction }) =>
        author !== app && lastEditedAt === null && !hasOurReaction && !answered.has(id),
    )
    .map((comment) => ({
      comment,
      commands: parseCommands(comment.body),
      predatesTampering: comment.createdAt <= tampered,
    }))
    .filter(({ commands }) => commands.length > 0);
}
