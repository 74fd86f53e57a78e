import type { Grant } from '../gate/approval/grant.js';
import { parseUnverifiedReceipt, signReceipt } from '../gate/approval/receipt.js';
import { replyMarker, unansweredCommands, type CommandComment } from '../gate/approval/unanswered-commands.js';
import type { PullGate } from '../gate/pull-gate.js';
import { GitHubError, type GitHub } from '../github/client.js';
import { postComment, react } from '../github/comments.js';
import { isBot, type Pull } from '../model/pull-request.js';
import { grantMarkdown } from '../render/receipt-markdown.js';
import { handleCommand, refuse, type Answer, type CommandContext } from './command-handlers.js';
import type { AppIdentity } from './identity.js';

/** A reaction is a courtesy, and may need a permission that the App lacks. */
const acknowledge = (github: GitHub, { comment }: CommandComment, isRefusal: boolean): Promise<void> =>
  react(github, comment.id, isRefusal ? 'confused' : '+1').catch((error: unknown) => {
    if (!(error instanceof GitHubError)) throw error;
  });

function receiptBody(grant: Grant, { app, gate: { pull }, comment }: CommandContext): string {
  const { command, proposal, digest, reason } = grant;
  const text = grantMarkdown(grant, comment.author, pull.head);
  const receipt = {
    app: app.login,
    repository: pull.repositoryId,
    pull: pull.number,
    comment: comment.id,
    approver: comment.author,
    head: pull.head,
    command,
    proposal,
    digest,
    reason,
  };
  return `${signReceipt(receipt, app.secrets[0])}${text}\n\n<sub>This is a signed receipt. Editing it voids it.</sub>\n`;
}

/** Only the last comment carries the reply mark, so an answer that broke off is finished by the next attempt. */
async function respond(request: CommandComment, context: CommandContext): Promise<void> {
  const { github, app, gate, comment } = context;
  const answers: Answer[] = [];
  const bodies: string[] = [];
  const post = async (body: string): Promise<void> =>
    gate.notePosted(await postComment(github, gate.pull.number, body));
  const isIssued = ({ command, proposal }: Grant): boolean =>
    [...gate.comments.flatMap(({ author, body }) => (author === app.login ? body : [])), ...bodies]
      .map(parseUnverifiedReceipt)
      .some((old) => old?.comment === comment.id && old.command === command && old.proposal === proposal);
  for (const command of isBot(comment.author) ? [] : request.commands) {
    // These two act on the receipts, so those of the commands before them go out first.
    if (command.name === 'revoke' || command.name === 'status') for (const body of bodies.splice(0)) await post(body);
    const given = await handleCommand(command, context);
    answers.push(given);
    for (const grant of given.grants ?? []) if (!isIssued(grant)) bodies.push(receiptBody(grant, context));
  }
  const reply = answers.flatMap((each) => each.reply ?? []).join('\n\n');
  if (reply) bodies.push(`${reply}\n`);
  for (const [index, body] of bodies.entries())
    await post(index === bodies.length - 1 ? body + replyMarker(comment.id) : body);
  // A bot gets no reply, or two bots could answer each other for ever.
  await acknowledge(github, request, isBot(comment.author) || answers.some(({ isRefusal }) => isRefusal));
}

/**
 * Answers each waiting command in order. A reply that cannot be posted says nothing about the pull request, so that
 * error is returned, for a retry. It is thrown only if a revocation is still waiting, which the verdict depends on.
 */
export async function answerCommands(
  github: GitHub,
  app: AppIdentity,
  gate: PullGate,
): Promise<GitHubError | undefined> {
  const requests = unansweredCommands(gate.pull, app.login);
  for (const [index, request] of requests.entries()) {
    try {
      await respond(request, { ...request, github, app, gate });
    } catch (error) {
      const isRevoking = requests.slice(index).some(({ commands }) => commands.some(({ name }) => name === 'revoke'));
      if (!(error instanceof GitHubError) || error.retryAfterMs !== undefined || isRevoking) throw error;
      return error;
    }
  }
  return undefined;
}

/** When the pull request cannot be judged, its commands are turned down rather than kept for some later state. */
export async function declineCommands(github: GitHub, app: AppIdentity, pull: Pull, why: string): Promise<void> {
  for (const request of unansweredCommands(pull, app.login)) {
    const { id, author } = request.comment;
    if (!isBot(author))
      await postComment(
        github,
        pull.number,
        `${refuse(`No command can be taken yet. ${why}`).reply ?? ''}\n${replyMarker(id)}`,
      );
    await acknowledge(github, request, true);
  }
}
