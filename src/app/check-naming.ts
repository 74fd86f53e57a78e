import { sha256 } from '../files/hash.js';
import type { PullGate } from '../gate/pull-gate.js';

/** A run belongs to a commit and survives a change of base, so one for another base must have another name. */
export const checkNameFor = (branch: string, defaultBranch: string): string =>
  branch === defaultBranch ? 'speclatch/gate' : `speclatch/gate (${branch})`;

/** The pull request, and what it linked when the run was made: a description can link more without a new commit. */
export const externalIdOf = ({ pull, loaded }: PullGate): string =>
  `${pull.number}:${sha256(loaded.input.links.map(({ proposal }) => proposal.digest).join()).slice(0, 16)}`;
