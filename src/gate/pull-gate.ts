import type { History } from '../files/history.js';
import { visibleText } from '../markdown/visible-text.js';
import type { Comment, Conversation, MergedConversation, Pull } from '../model/pull-request.js';
import type { GateReport } from '../model/report.js';
import type { ProposalRef } from '../model/spec.js';
import type { Authority, PermissionLookup } from './approval/authority.js';
import { approvalEvents } from './approval/events.js';
import { loadApprovals } from './approval/load-approvals.js';
import { loadAuthority } from './approval/load-authority.js';
import { decideGate } from './decide.js';
import { loadGate, type GateRequest, type LoadedGate } from './load-gate.js';

/** All that the gate needs from GitHub about one pull request. */
export interface PullSource {
  readonly pull: Pull;
  readonly history: History;
  readonly permissions: PermissionLookup;
  /** The merged pull requests that a proposal may have been approved on, newest first. */
  mergedPulls(proposal: ProposalRef): Promise<MergedConversation[]>;
  readonly trunk: GateRequest['trunk'];
  readonly squashesWithTitle: () => Promise<boolean>;
}

export interface PullGateOptions extends Pick<GateRequest, 'loadConfig' | 'config' | 'group'> {
  /** What receipts are checked with. Without any, receipts are ignored. */
  readonly secrets?: readonly string[];
}

/** The gate on one pull request. The App, the Action and the CLI all judge through it. */
export class PullGate {
  readonly pull: Pull;
  readonly authority: Authority;
  readonly #mergedPulls = new Map<string, Promise<MergedConversation[]>>();
  /** What the App wrote since the conversation was read. Reading it again could still give the old text. */
  readonly #posted: Comment[] = [];
  readonly #voided = new Set<number>();

  private constructor(
    private readonly source: PullSource,
    readonly loaded: LoadedGate,
    private readonly secrets: readonly string[],
  ) {
    this.pull = source.pull;
    this.authority = loadAuthority(loaded.input.config.approval, loaded.policy, source.permissions);
  }

  static async load(source: PullSource, { secrets = [], ...options }: PullGateOptions): Promise<PullGate> {
    const { base, head, policy, branch, title, body } = source.pull;
    const { history, trunk, squashesWithTitle } = source;
    const request = { ...options, history, trunk, squashesWithTitle, base, head, policy: policy.commit, branch, title };
    return new PullGate(source, await loadGate({ ...request, description: visibleText(body) }), secrets);
  }

  get comments(): Comment[] {
    return this.#withoutVoided([...this.pull.comments, ...this.#posted]);
  }

  notePosted(comment: Comment): void {
    this.#posted.push(comment);
  }

  noteVoided(id: number): void {
    this.#voided.add(id);
  }

  async mergedPulls(proposal: ProposalRef): Promise<MergedConversation[]> {
    const found = this.#mergedPulls.get(proposal.path) ?? this.source.mergedPulls(proposal);
    this.#mergedPulls.set(proposal.path, found);
    return (await found)
      .filter(({ number }) => number !== this.pull.number)
      .map((pull) => ({ ...pull, comments: this.#withoutVoided(pull.comments) }));
  }

  async judge(): Promise<GateReport> {
    const eventsIn = (conversation: Conversation) =>
      approvalEvents(conversation, { repository: this.pull.repositoryId, secrets: this.secrets });
    const approvals = await loadApprovals(this.loaded, {
      ...eventsIn({ ...this.pull, comments: this.comments }),
      author: this.pull.author,
      authority: this.authority,
      mergedPulls: async (proposal) =>
        (await this.mergedPulls(proposal)).map((pull) => ({ ...pull, events: eventsIn(pull).events })),
    });
    return decideGate(this.loaded.input, approvals);
  }

  #withoutVoided(comments: readonly Comment[]): Comment[] {
    return comments.filter(({ id }) => !this.#voided.has(id));
  }
}
