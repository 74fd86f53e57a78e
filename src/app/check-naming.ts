import { sha256 } from '../files/hash.js';
import type { PullGate } from '../gate/pull-gate.js';
import { GATE_CHECK, nameForBase } from '../github/checks.js';

export const checkNameFor = (branch: string, defaultBranch: string): string =>
  nameForBase(GATE_CHECK, branch, defaultBranch);

/** The pull request, and what it linked when the run was made: a description can link more without a new commit. */
export const externalIdOf = ({ pull, loaded }: PullGate): string =>
  `${pull.number}:${sha256(loaded.input.links.map(({ proposal }) => proposal.digest).join()).slice(0, 16)}`;
