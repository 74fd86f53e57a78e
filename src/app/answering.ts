import { authorityOf, isSameLogin } from '../engine/authority.js';
import { GitHubError, type GitHub } from '../github/client.js';
import { COMMAND_NAMES, type Command } from '../github/commands.js';
import { postComment, react } from '../github/comments.js';
import { isBot } from '../github/conversation.js';
import type { Pull } from '../github/pull.js';
import type { PullGate } from '../github/pull-gate.js';
import { claimsIn, sealOf } from '../github/receipt.js';
import { nearest } from '../ids/nearest.js';
import { excerpt } from '../model/wording.js';
import { gateMarkdown } from '../render/gate-markdown.js';
import type { Answer, CommandContext, Grant, Handler } from './command-context.js';
import { approve, refuse, waive } from './granting.js';
import type { Identity } from './identity.js';
import { replyMarkFor, unanswered, type Request } from './inbox.js';
import { revoke } from './revoking.js';

const STATUS_BYTES = 6000;
const HELP = `| Command | Who | Effect |
| --- | --- | --- |
| \`/spec approve [id…] [sha]\` | approver | approves those proposals, or all linked ones and the chores |
| \`/spec revoke [id…]\` | approver | voids their receipts, carried ones too |
| \`/spec waive <reason>\` | approver | lets a hotfix through while its files keep their content |
| \`/spec status\` | author or collaborator | says where the pull request stands |
| \`/spec recheck\` | author or collaborator | evaluates it again |`;

/** On a public repository everyone has read access, so that alone makes nobody a collaborator. */
const forInsiders =
  (handler: Handler): Handler =>
  async (command, context) => {
    const {
      comment: { author },
      gate,
    } = context;
    const isInsider =
      isSameLogin(author, gate.pull.author) || !['none', 'read'].includes(await gate.directory.roleOf(author));
    return isInsider
      ? handler(command, context)
      : refuse(`\`/spec ${command.name}\` is for the author and for collaborators with write access.`);
  };

const HANDLERS: Readonly<Record<(typeof COMMAND_NAMES)[number], Handler>> = {
  approve,
  waive,
  revoke,
  status: forInsiders(async (_, { gate }) => {
    const context = { commandsIn: 'comment', allowsSelf: gate.reading.input.config.approval.allowSelf } as const;
    return { reply: gateMarkdown(await gate.judge(), 'Status', { maxBytes: STATUS_BYTES, rows: 10 }, context) };
  }),
  // Every job ends in an evaluation.
  recheck: forInsiders(() => Promise.resolve({})),
  help: forInsiders(() => Promise.resolve({ reply: HELP })),
};

function answer(command: Command, context: CommandContext): Promise<Answer> {
  const name = COMMAND_NAMES.find((known) => known === command.name);
  if (name) return HANDLERS[name](command, context);
  const meant = nearest(command.name, COMMAND_NAMES);
  return Promise.resolve(
    refuse(
      `${excerpt(command.name, 40)} is not a command. ${meant ? `Did you mean \`/spec ${meant}\`?` : '`/spec help` lists them.'}`,
    ),
  );
}

/** A reaction is a courtesy, and may need a permission that the App lacks. */
const acknowledge = (github: GitHub, { comment }: Request, isRefusal: boolean): Promise<void> =>
  react(github, comment.id, isRefusal ? 'confused' : '+1').catch((error: unknown) => {
    if (!(error instanceof GitHubError)) throw error;
  });

function receiptBody({ text, ...grant }: Grant, { app, gate: { pull }, comment }: CommandContext): string {
  const receipt = {
    app: app.login,
    repository: pull.repositoryId,
    pull: pull.number,
    comment: comment.id,
    approver: comment.author,
    head: pull.head,
    ...grant,
  };
  return `${sealOf(receipt, app.secrets[0])}${text}\n\n<sub>This is a signed receipt. Editing it voids it.</sub>\n`;
}

/** Only the last comment carries the reply mark, so an answer that broke off is finished by the next attempt. */
async function respond(request: Request, context: CommandContext): Promise<void> {
  const { github, app, gate, comment } = context;
  const answers: Answer[] = [];
  const bodies: string[] = [];
  const post = async (body: string): Promise<void> =>
    gate.notePosted(await postComment(github, gate.pull.number, body));
  const isIssued = ({ command, proposal }: Grant): boolean =>
    [...gate.comments.flatMap(({ author, body }) => (author === app.login ? body : [])), ...bodies]
      .map(claimsIn)
      .some((old) => old?.comment === comment.id && old.command === command && old.proposal === proposal);
  for (const command of isBot(comment.author) ? [] : request.commands) {
    // These two act on the receipts, so those of the commands before them go out first.
    if (command.name === 'revoke' || command.name === 'status') for (const body of bodies.splice(0)) await post(body);
    const given = await answer(command, context);
    answers.push(given);
    for (const grant of given.grants ?? []) if (!isIssued(grant)) bodies.push(receiptBody(grant, context));
  }
  const reply = answers.flatMap((each) => each.reply ?? []).join('\n\n');
  if (reply) bodies.push(`${reply}\n`);
  for (const [index, body] of bodies.entries())
    await post(index === bodies.length - 1 ? body + replyMarkFor(comment.id) : body);
  // A bot gets no reply, or two bots could answer each other for ever.
  await acknowledge(github, request, isBot(comment.author) || answers.some(({ isRefusal }) => isRefusal));
}

/**
 * Answers each waiting command in order. A reply that cannot be posted says nothing about the pull request, so that
 * error is returned, for a retry. It is thrown only if a revocation is still waiting, which the verdict depends on.
 */
export async function answerCommands(github: GitHub, app: Identity, gate: PullGate): Promise<GitHubError | undefined> {
  const authority = authorityOf(gate.reading.input.config.approval, gate.reading.policy, gate.directory);
  const requests = unanswered(gate.pull, app.login);
  for (const [index, request] of requests.entries()) {
    try {
      await respond(request, { ...request, github, app, gate, authority });
    } catch (error) {
      const isRevoking = requests.slice(index).some(({ commands }) => commands.some(({ name }) => name === 'revoke'));
      if (!(error instanceof GitHubError) || error.retryAfterMs !== undefined || isRevoking) throw error;
      return error;
    }
  }
  return undefined;
}

/** When the pull request cannot be judged, its commands are turned down rather than kept for some later state. */
export async function declineCommands(github: GitHub, app: Identity, pull: Pull, why: string): Promise<void> {
  for (const request of unanswered(pull, app.login)) {
    const { id, author } = request.comment;
    if (!isBot(author))
      await postComment(
        github,
        pull.number,
        `${refuse(`No command can be taken yet. ${why}`).reply ?? ''}\n${replyMarkFor(id)}`,
      );
    await acknowledge(github, request, true);
  }
}
