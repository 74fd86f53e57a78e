// `/spec approve` and `/spec waive`.
import { gatedPathsOf, ownedPathOf } from '../engine/approvals.js';
import type { GateLink } from '../gate/decide.js';
import { timesReported } from '../github/checks.js';
import type { Command } from '../github/commands.js';
import { didYouMean } from '../ids/nearest.js';
import { isError } from '../model/finding.js';
import { isAbandoned } from '../model/spec.js';
import { excerpt, some } from '../model/wording.js';
import { markdownCode, markdownMessage, markdownText } from '../render/escape.js';
import { checkNameFor, externalIdOf } from './check-naming.js';
import type { Answer, CommandContext, Grant, Handler } from './command-context.js';

export const refuse = (message: string): Answer => ({
  reply: markdownMessage(excerpt(message, 1500)),
  isRefusal: true,
});

/** Whether the App's report on exactly this state was there to be read when the comment was written. */
async function sawThisState({ github, app, gate, comment }: CommandContext): Promise<boolean> {
  const { head, policy, defaultBranch, forcePushedAt, retargetedAt } = gate.pull;
  const times = await timesReported(github, app.id, {
    name: checkNameFor(policy.branch, defaultBranch),
    head,
    externalId: externalIdOf(gate),
  });
  // A force push can bring back a head that was reported on long before.
  return times.some((time) => time < comment.createdAt && time >= Math.max(forcePushedAt, retargetedAt));
}

/** Why nothing can be granted in answer to this comment, whoever wrote it. */
function obstacle({ gate, isSuspect, comment }: CommandContext): string | undefined {
  if (!gate.pull.isOpen) return 'This pull request is no longer open. Give the approval on the one that needs it.';
  if (comment.createdAt <= gate.pull.retargetedAt)
    return 'The base changed after this was written. Look at the change again, then write it again.';
  return isSuspect
    ? "One of speclatch's comments was edited or deleted after this was written. Write it again."
    : undefined;
}

async function raced({ sha, ids }: Command, context: CommandContext, hasChores: boolean): Promise<string | undefined> {
  const {
    pull: { head },
    reading,
  } = context.gate;
  const linked = reading.input.links.map(({ proposal }) => proposal.id);
  const offer = ['/spec approve', ...(ids.length > 0 || hasChores ? ids : linked), head].join(' ');
  if (sha !== undefined)
    return sha === head
      ? undefined
      : `The head has moved to ${head.slice(0, 7)}. Read what changed, then write \`${offer}\`.`;
  return (await sawThisState(context))
    ? undefined
    : `The pull request changed about when this was written. To approve it as it is at ${head.slice(0, 7)}, write \`${offer}\`.`;
}

async function proposalRefusal(
  link: GateLink,
  { gate, authority, comment }: CommandContext,
): Promise<string | undefined> {
  const { proposal, lint } = link;
  const error = lint.find(isError);
  const refusal = await authority.toApprove(comment.author, gate.pull.author, [ownedPathOf(link)]);
  if (refusal) return refusal;
  if (!gate.reading.input.config.approval.sources.includes('command'))
    return '`approval.sources` does not include command here. Approve in a review instead.';
  if (isAbandoned(proposal)) return `${proposal.id} is ${proposal.status ?? ''}, so it cannot be approved.`;
  return error && `${proposal.id} cannot be approved yet. ${error.message}`;
}

export const approve: Handler = async (command, context) => {
  const {
    gate: {
      pull,
      reading: { input },
    },
    authority,
    comment,
  } = context;
  const ids = input.links.map(({ proposal }) => proposal.id);
  const unknown = command.ids.find((id) => !ids.includes(input.names.get(id)?.id ?? ''));
  if (unknown !== undefined) {
    const hint = /^[0-9a-f]{7,}$/i.test(unknown)
      ? ' A commit must be given as its full SHA.'
      : didYouMean(unknown, ids);
    return refuse(
      `${excerpt(unknown)} is not a proposal that this pull request links (${some(ids) || 'it links none'}).${hint}`,
    );
  }
  const links = input.links.filter(
    ({ proposal }) => command.ids.length === 0 || command.ids.some((id) => input.names.get(id)?.id === proposal.id),
  );
  const chores =
    command.ids.length > 0 ? [] : input.files.filter(({ kind }) => kind === 'chore').map(({ path }) => path);
  if (links.length + chores.length === 0)
    return refuse(
      'There is nothing to approve: no proposal is linked. Add one, or for a hotfix write `/spec waive <reason>`.',
    );

  const at = `at ${pull.head.slice(0, 7)}`;
  const who = `**${markdownText(comment.author)}**`;
  const outcomes: (Grant | string)[] = [];
  for (const link of links) {
    const { id, digest } = link.proposal;
    const text = `✅ ${who} approved ${markdownCode(id)} ${at}. This holds while its digest is \`${digest.slice(0, 12)}\`.`;
    outcomes.push((await proposalRefusal(link, context)) ?? { command: 'approve', proposal: id, digest, text });
  }
  if (chores.length > 0) {
    // Under CODEOWNERS one person may own only some of them. Each is checked again whenever the receipt is weighed.
    const refusals = await Promise.all(chores.map((path) => authority.toApprove(comment.author, pull.author, [path])));
    const owned = chores
      .filter((_, index) => refusals[index] === undefined)
      .map((path) => markdownCode(excerpt(path, 200)));
    const text = `✅ ${who} approved ${some(owned, 20)} ${at}. This holds for each while it keeps its content.`;
    outcomes.push(owned.length > 0 ? { command: 'approve', proposal: null, digest: null, text } : (refusals[0] ?? ''));
  }
  const grants = outcomes.filter((each) => typeof each !== 'string');
  const refusals = [...new Set(outcomes.filter((each) => typeof each === 'string'))];
  const blocked =
    grants.length > 0 ? (obstacle(context) ?? (await raced(command, context, chores.length > 0))) : undefined;
  if (blocked) return refuse(blocked);
  return refusals.length > 0 ? { ...refuse(refusals.join(' ')), grants } : { grants };
};

export const waive: Handler = async ({ rest }, context) => {
  const {
    gate: { pull, reading },
    authority,
    comment,
  } = context;
  const refusal = (await authority.toWaive(comment.author, pull.author, gatedPathsOf(reading))) ?? obstacle(context);
  if (refusal) return refuse(refusal);
  if (rest === '') return refuse('A waiver needs a reason: `/spec waive <reason>`.');
  if (!(await sawThisState(context)))
    return refuse(
      `The pull request changed about when this was written. Look at it as it is at ${pull.head.slice(0, 7)}, then waive again.`,
    );
  const reason = excerpt(rest, 200);
  const text = `⚠️ **${markdownText(comment.author)}** waived the gate at ${pull.head.slice(0, 7)}: ${markdownText(reason)}\n\nThis holds while the changed files keep their content.`;
  return { grants: [{ command: 'waive', proposal: null, digest: null, reason, text }] };
};
