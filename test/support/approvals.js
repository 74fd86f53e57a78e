// Pull requests and approvals as plain data.
import { gatherApprovals } from '../../src/engine/approvals.js';
import { readGate } from '../../src/engine/gate.js';
import { decide } from '../../src/gate/decide.js';
import { memoryHistory } from './memory-history.js';
import { SHOP } from './specs.js';

const ROLES = {
  author: 'write',
  writer: 'write',
  writer2: 'write',
  maintainer: 'maintain',
  admin: 'admin',
  reader: 'read',
};
const TEAMS = { 'acme/core': ['writer2', 'reader', 'stranger'] };

/** Each login is named after its role. Anyone else has none. */
export const permissions = {
  roleOf: async (login) => ROLES[login] ?? 'none',
  isInTeam: async (login, team) => TEAMS[team]?.includes(login) ?? false,
};

const event = (source, by, commit, subject) => ({ source, by, commit, subject, isBeforeRetarget: false });
export const review = (by, commit) => event('review', by, commit, { kind: 'everything' });
export const reviewCommand = (by, commit, ...ids) => ({
  ...event('review', by, commit, { kind: 'named', ids }),
  isWritten: true,
});
export const receipt = (by, commit, id, digest) => event('command', by, commit, { kind: 'proposal', id, digest });
export const choreReceipt = (by, commit) => event('command', by, commit, { kind: 'chores' });
export const waiver = (by, commit) => event('command', by, commit, { kind: 'waiver', reason: 'hotfix' });
export const beforeRetarget = (given) => ({ ...given, isBeforeRetarget: true });

/** A repository whose main branch has `files`, with one pull request open. */
export function pullRequest(files) {
  const history = memoryHistory();
  const start = history.commit([], 'chore: start', { ...SHOP, ...files });
  const merged = [];
  return {
    history,
    base: start,
    head: start,

    push(message, changes, signedBy) {
      return (this.head = history.commit([this.head], message, changes, signedBy));
    },

    pushToBase(changes) {
      this.base = history.commit([this.base], 'chore: move on', changes);
    },

    /** Merges the base into the pull request. `changes` is what that does to its files. */
    mergeBase(changes) {
      return (this.head = history.commit([this.head, this.base], 'Merge main', changes));
    },

    /** Merges the pull request with these approvals on it, and opens the next one. */
    land(acts, author = 'author') {
      merged.unshift({ number: merged.length + 1, author, branch: 'work', base: this.base, acts });
      this.base = this.head;
    },

    read(text) {
      return readGate({ history, base: this.base, head: this.head, branch: 'work', ...text });
    },

    async judge(acts = [], { author = 'author', ...text } = {}) {
      const reading = await this.read(text);
      const evidence = { author, acts, notes: [], directory: permissions, earlier: async () => merged };
      const report = decide(reading.input, await gatherApprovals(reading, evidence));
      return { ...report, messages: report.findings.map(({ message }) => message).join('\n') };
    },

    async verdict(...acts) {
      return (await this.judge(acts)).verdict;
    },

    async digest() {
      return (await this.judge()).proposals[0].digest;
    },
  };
}
