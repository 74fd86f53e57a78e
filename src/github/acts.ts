import type { Act, Subject } from '../engine/evidence.js';
import { groupBy } from '../model/collections.js';
import { finding, type Finding } from '../model/finding.js';
import { commandsIn } from './commands.js';
import { isBot, type Conversation, type Review } from './conversation.js';
import { looksLikeReceipt, verifiedReceipt, type Receipt } from './receipt.js';

/** Each of these replaces a reviewer's earlier verdict. A plain comment does not. */
const VERDICTS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'];

export interface Trust {
  readonly repository: number;
  /** Empty where there is no secret, so that receipts are ignored. */
  readonly secrets: readonly string[];
}

/** Anyone with write access can edit a review's body, so only an unedited one speaks for its author. */
function commanded({ body, lastEditedAt, commit }: Review): Subject[] {
  return (lastEditedAt === null ? commandsIn(body) : []).flatMap(
    ({ name, ids, sha = commit?.oid, rest }): Subject[] => {
      if (name === 'waive' && rest) return [{ kind: 'waiver', reason: rest }];
      return name === 'approve' && sha === commit?.oid
        ? [ids.length > 0 ? { kind: 'named', ids } : { kind: 'everything' }]
        : [];
    },
  );
}

function reviewActs({ reviews, retargetedAt }: Conversation): Act[] {
  const submitted = reviews.filter(({ author, state }) => state !== 'PENDING' && !isBot(author));
  return [...groupBy(submitted, ({ author }) => author).values()].flatMap((own) => {
    const latest = own.findLast(({ state }) => VERDICTS.includes(state));
    const withdrawn = own.findLastIndex(({ state }) => state === 'CHANGES_REQUESTED' || state === 'DISMISSED');
    const revoked = own.findLastIndex(({ body }) => commandsIn(body).some(({ name }) => name === 'revoke'));
    return own.slice(Math.max(withdrawn, revoked) + 1).flatMap((review) => {
      const { author: by, commit, submittedAt } = review;
      if (!commit) return [];
      const act = {
        source: 'review' as const,
        by,
        commit: commit.oid,
        isBeforeRetarget: (submittedAt ?? 0) <= retargetedAt,
      };
      const written = commanded(review).map((subject): Act => ({ ...act, subject, isWritten: true }));
      return review === latest ? [{ ...act, subject: { kind: 'everything' as const } }, ...written] : written;
    });
  });
}

function subjectOf({ command, proposal, digest, reason = '' }: Receipt): Subject {
  if (command === 'waive') return { kind: 'waiver', reason };
  return proposal === null || digest === null ? { kind: 'chores' } : { kind: 'proposal', id: proposal, digest };
}

export function actsIn(conversation: Conversation, { repository, secrets }: Trust): { acts: Act[]; notes: Finding[] } {
  const { number: pull, comments, retargetedAt } = conversation;
  const sealed = comments
    .filter(({ body }) => looksLikeReceipt(body))
    .map((comment) => ({ comment, receipt: verifiedReceipt(comment, { repository, pull }, secrets) }));
  const receipts = sealed.flatMap(({ comment, receipt }): Act[] =>
    receipt
      ? [
          {
            source: 'command',
            by: receipt.approver,
            subject: subjectOf(receipt),
            commit: receipt.head,
            isBeforeRetarget: comment.createdAt <= retargetedAt,
          },
        ]
      : [],
  );
  const why =
    secrets.length > 0
      ? 'A receipt was edited, copied or not signed by this App, so it does not count. An approver can approve again.'
      : "The App's receipts are not counted here, as there is no APPROVAL_SECRET to check them with.";
  return {
    acts: [...receipts, ...reviewActs(conversation)],
    notes: sealed.length > receipts.length ? [finding('approval-ignored', why)] : [],
  };
}
