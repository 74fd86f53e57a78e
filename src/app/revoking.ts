import { gatedPathsOf, ownedPathOf } from '../engine/approvals.js';
import { editComment } from '../github/comments.js';
import type { Comment } from '../github/conversation.js';
import { claimsIn } from '../github/receipt.js';
import { didYouMean } from '../ids/nearest.js';
import { count, excerpt } from '../model/wording.js';
import { markdownCode, markdownText } from '../render/escape.js';
import type { Handler } from './command-context.js';
import { refuse } from './granting.js';
import { replyMarkIn } from './inbox.js';

const REVOKED = '<!-- speclatch:revoked -->';

/** Voids receipts by editing them. An edit cannot be undone, and their commands stay answered. */
export const revoke: Handler = async ({ ids }, { github, app, gate, authority, comment }) => {
  const { input } = gate.reading;
  const wanted = ids.map((id) => input.names.get(id)?.id ?? id);
  const links = input.links.filter(({ proposal }) => ids.length === 0 || wanted.includes(proposal.id));
  const refusal = await authority.toRevoke(
    comment.author,
    links.length > 0 ? links.map(ownedPathOf) : gatedPathsOf(gate.reading),
  );
  if (refusal) return refuse(refusal);

  const receiptsIn = (comments: readonly Comment[], isWanted: (proposal: string | null) => boolean) =>
    comments.flatMap((each) => {
      const receipt = each.author === app.login ? claimsIn(each.body) : undefined;
      return receipt && isWanted(receipt.proposal) ? { ...each, receipt } : [];
    });
  const receipts = receiptsIn(gate.comments, (id) => ids.length === 0 || wanted.includes(id ?? ''));
  for (const { proposal, base } of links) {
    const earlier = base ? await gate.earlier(base) : [];
    receipts.push(
      ...receiptsIn(
        earlier.flatMap(({ comments }) => comments),
        (id) => id === proposal.id || id === proposal.name,
      ),
    );
  }
  const linked = input.links.map(({ proposal }) => proposal.id);
  const unknown = wanted.find((id) => !linked.includes(id) && !receipts.some(({ receipt }) => receipt.proposal === id));
  if (unknown !== undefined)
    return refuse(
      `Nothing was revoked: ${excerpt(unknown)} is not a proposal of this pull request.${didYouMean(unknown, linked)}`,
    );
  for (const { id, body, receipt } of receipts) {
    const what =
      receipt.command === 'waive'
        ? 'waiver'
        : `approval of ${receipt.proposal === null ? 'the chores' : markdownCode(receipt.proposal)}`;
    await editComment(
      github,
      id,
      `${REVOKED}\n🚫 **${markdownText(comment.author)}** revoked the ${what} by ${markdownText(receipt.approver)}.\n${replyMarkIn(body)}`,
    );
    gate.noteVoided(id);
  }
  const done = receipts.length > 0 ? `Revoked ${count(receipts.length, 'receipt')}.` : 'No receipt is left to revoke.';
  return {
    reply: `${done} An approving review stands until it is dismissed, and a command in a review until that review is edited.`,
  };
};
