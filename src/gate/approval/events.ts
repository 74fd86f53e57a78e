import { groupBy } from '../../model/collections.js';
import { finding, type Finding } from '../../model/finding.js';
import { isBot, type Conversation, type Review } from '../../model/pull-request.js';
import { parseCommands } from './commands.js';
import { approvalIgnoredRule, type ApprovalEvent, type ApprovalSubject } from './evidence.js';
import { looksLikeReceipt, verifyReceipt, type Receipt } from './receipt.js';

/** Each of these replaces a reviewer's earlier verdict. A plain comment does not. */
const VERDICTS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'];

export interface ReceiptTrust {
  readonly repository: number;
  /** Empty where there is no secret, so that receipts are ignored. */
  readonly secrets: readonly string[];
}

/** Anyone with write access can edit a review's body, so only an unedited one speaks for its author. */
function commandSubjects({ body, lastEditedAt, commit }: Review): ApprovalSubject[] {
  return (lastEditedAt === null ? parseCommands(body) : []).flatMap(
    ({ name, ids, sha = commit?.oid, rest }): ApprovalSubject[] => {
      if (name === 'waive' && rest) return [{ kind: 'waiver', reason: rest }];
      return name === 'approve' && sha === commit?.oid
        ? [ids.length > 0 ? { kind: 'named', ids } : { kind: 'everything' }]
        : [];
    },
  );
}

function reviewEvents({ reviews, retargetedAt }: Conversation): ApprovalEvent[] {
  const submitted = reviews.filter(({ author, state }) => state !== 'PENDING' && !isBot(author));
  return [...groupBy(submitted, ({ author }) => author).values()].flatMap((own) => {
    const latest = own.findLast(({ state }) => VERDICTS.includes(state));
    const withdrawn = own.findLastIndex(({ state }) => state === 'CHANGES_REQUESTED' || state === 'DISMISSED');
    const revoked = own.findLastIndex(({ body }) => parseCommands(body).some(({ name }) => name === 'revoke'));
    return own.slice(Math.max(withdrawn, revoked) + 1).flatMap((review) => {
      const { author: by, commit, submittedAt } = review;
      if (!commit) return [];
      const event = {
        source: 'review' as const,
        by,
        commit: commit.oid,
        isBeforeRetarget: (submittedAt ?? 0) <= retargetedAt,
      };
      const written = commandSubjects(review).map((subject): ApprovalEvent => ({
        ...event,
        subject,
        isCommandInReview: true,
      }));
      return review === latest ? [{ ...event, subject: { kind: 'everything' as const } }, ...written] : written;
    });
  });
}

function receiptSubject({ command, proposal, digest, reason = '' }: Receipt): ApprovalSubject {
  if (command === 'waive') return { kind: 'waiver', reason };
  return proposal === null || digest === null ? { kind: 'chores' } : { kind: 'proposal', id: proposal, digest };
}

export function approvalEvents(
  conversation: Conversation,
  { repository, secrets }: ReceiptTrust,
): { events: ApprovalEvent[]; notes: Finding[] } {
  const { number: pull, comments, retargetedAt } = conversation;
  const sealed = comments
    .filter(({ body }) => looksLikeReceipt(body))
    .map((comment) => ({ comment, receipt: verifyReceipt(comment, { repository, pull }, secrets) }));
  const receipts = sealed.flatMap(({ comment, receipt }): ApprovalEvent[] =>
    receipt
      ? [
          {
            source: 'command',
            by: receipt.approver,
            subject: receiptSubject(receipt),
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
    events: [...receipts, ...reviewEvents(conversation)],
    notes: sealed.length > receipts.length ? [finding(approvalIgnoredRule, why)] : [],
  };
}
