import { didYouMean } from '../../ids/suggest.js';
import type { Comment, Conversation } from '../../model/pull-request.js';
import type { ProposalRef } from '../../model/spec.js';
import { excerpt } from '../../model/text.js';
import { codeownersPath, gatedPaths } from './authority.js';
import type { SpecCommand } from './commands.js';
import type { CommandInput } from './grant.js';
import { parseUnverifiedReceipt, type Receipt } from './receipt.js';

export interface RevokeInput extends Pick<CommandInput, 'input' | 'authority' | 'comment'> {
  /** The App's login. */
  readonly app: string;
  readonly comments: readonly Comment[];
  readonly mergedPulls: (proposal: ProposalRef) => Promise<readonly Conversation[]>;
}

export type RevokeDecision =
  { readonly refusal: string } | { readonly receipts: readonly (Comment & { readonly receipt: Receipt })[] };

/** The receipts that `/spec revoke` voids, on this pull request and on those that its approvals carry over from. */
export async function decideRevoke(
  { ids }: SpecCommand,
  { input, authority, comment, app, comments, mergedPulls }: RevokeInput,
): Promise<RevokeDecision> {
  const wanted = ids.map((id) => input.names.get(id)?.id ?? id);
  const isWanted = (id: string | null): boolean => ids.length === 0 || wanted.includes(id ?? '');
  const links = input.links.filter(({ proposal }) => isWanted(proposal.id));
  const refusal = await authority.whyCannotRevoke(
    comment.author,
    links.length > 0 ? links.map(codeownersPath) : gatedPaths(input),
  );
  if (refusal) return { refusal };

  const receiptsIn = (conversation: readonly Comment[]) =>
    conversation.flatMap((each) => {
      const receipt = each.author === app ? parseUnverifiedReceipt(each.body) : undefined;
      return receipt ? { ...each, receipt } : [];
    });
  const receipts = receiptsIn(comments).filter(({ receipt }) => isWanted(receipt.proposal));
  for (const { proposal, base } of links) {
    const earlier = receiptsIn((base ? await mergedPulls(base) : []).flatMap((pull) => pull.comments));
    receipts.push(...earlier.filter(({ receipt }) => [proposal.id, proposal.name].includes(receipt.proposal ?? '')));
  }
  const linked = input.links.map(({ proposal }) => proposal.id);
  const unknown = wanted.find((id) => !linked.includes(id) && !receipts.some(({ receipt }) => receipt.proposal === id));
  if (unknown === undefined) return { receipts };
  return {
    refusal: `Nothing was revoked: ${excerpt(unknown)} is not a proposal of this pull request.${didYouMean(unknown, linked)}`,
  };
}
