import { gatherApprovals } from '../engine/approvals.js';
import type { Directory } from '../engine/evidence.js';
import { readGate, type GateReading, type GateRequest } from '../engine/gate.js';
import { decide } from '../gate/decide.js';
import type { GateReport } from '../model/report.js';
import type { ProposalRef } from '../model/spec.js';
import { actsIn } from './acts.js';
import type { GitHub } from './client.js';
import type { Comment, Conversation } from './conversation.js';
import { directoryOf } from './directory.js';
import { remoteHistory, type ObjectCache } from './history.js';
import { mergedPullsOf, type MergedConversation } from './merged-pulls.js';
import type { Pull } from './pull.js';
import { visibleText } from './typed-text.js';

export interface PullGateOptions {
  readonly secrets?: readonly string[];
  readonly cache?: ObjectCache;
  readonly group?: GateRequest['group'];
}

/** The gate on one pull request. The App, the Action and the CLI all judge through it. */
export class PullGate {
  readonly directory: Directory;
  readonly #earlier = new Map<string, Promise<MergedConversation[]>>();
  /** What was written since the conversation was read. Reading it again could still give the old text. */
  readonly #posted: Comment[] = [];
  readonly #voided = new Set<number>();

  private constructor(
    private readonly github: GitHub,
    readonly pull: Pull,
    readonly reading: GateReading,
    private readonly secrets: readonly string[],
  ) {
    this.directory = directoryOf(github);
  }

  static async read(
    github: GitHub,
    pull: Pull,
    { secrets = [], cache, group }: PullGateOptions = {},
  ): Promise<PullGate> {
    const { base, head, branch, title } = pull;
    const request = {
      history: remoteHistory(github, cache),
      base,
      head,
      policy: pull.policy.commit,
      group,
      branch,
      title,
      description: visibleText(pull.body),
    };
    return new PullGate(github, pull, await readGate(request), secrets);
  }

  get comments(): Comment[] {
    return this.#standing([...this.pull.comments, ...this.#posted]);
  }

  notePosted(comment: Comment): void {
    this.#posted.push(comment);
  }

  noteVoided(id: number): void {
    this.#voided.add(id);
  }

  async earlier(proposal: ProposalRef): Promise<MergedConversation[]> {
    const found =
      this.#earlier.get(proposal.path) ??
      mergedPullsOf(this.github, this.pull.repositoryId, this.pull.policy.commit, proposal);
    this.#earlier.set(proposal.path, found);
    return (await found)
      .filter(({ number }) => number !== this.pull.number)
      .map((pull) => ({ ...pull, comments: this.#standing(pull.comments) }));
  }

  async judge(): Promise<GateReport> {
    const actsOf = (conversation: Conversation) =>
      actsIn(conversation, { repository: this.pull.repositoryId, secrets: this.secrets });
    const approvals = await gatherApprovals(this.reading, {
      ...actsOf({ ...this.pull, comments: this.comments }),
      author: this.pull.author,
      directory: this.directory,
      earlier: async (proposal) => (await this.earlier(proposal)).map((pull) => ({ ...pull, acts: actsOf(pull).acts })),
    });
    return decide(this.reading.input, approvals);
  }

  #standing(comments: readonly Comment[]): Comment[] {
    return comments.filter(({ id }) => !this.#voided.has(id));
  }
}
