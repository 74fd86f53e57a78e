import type { Authority } from '../engine/authority.js';
import type { GitHub } from '../github/client.js';
import type { Command } from '../github/commands.js';
import type { PullGate } from '../github/pull-gate.js';
import type { Receipt } from '../github/receipt.js';
import type { Identity } from './identity.js';
import type { Request } from './inbox.js';

export interface CommandContext extends Omit<Request, 'commands'> {
  readonly github: GitHub;
  readonly app: Identity;
  readonly gate: PullGate;
  readonly authority: Authority;
}

export type Grant = Pick<Receipt, 'command' | 'proposal' | 'digest' | 'reason'> & { readonly text: string };

/** What a command comes to. All the text is Markdown that is already escaped. */
export interface Answer {
  readonly grants?: readonly Grant[];
  readonly reply?: string;
  readonly isRefusal?: boolean;
}

export type Handler = (command: Command, context: CommandContext) => Promise<Answer>;
