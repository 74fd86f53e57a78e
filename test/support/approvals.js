// Pull requests and approvals as plain data.
import { loadApprovals } from '../../src/gate/approval/load-approvals.js';
import { loadAuthority } from '../../src/gate/approval/load-authority.js';
import { decideGate } from '../../src/gate/decide.js';
import { loadGate } from '../../src/gate/load-gate.js';
import { loadConfig } from '../../src/project.js';
import { memoryHistory } from './memory-history.js';
import { expectSameWhenCompact } from './gate.js';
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
  isCommandInReview: true,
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
    /** How often the gate has asked for merged pull requests. */
    searches: 0,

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
    land(events, author = 'author') {
      merged.unshift({
        number: merged.length + 1,
        authors: [author],
        forcePushes: [],
        branch: 'work',
        base: this.base,
        events,
      });
      this.base = this.head;
    },

    async load(text) {
      const loaded = await loadGate({ history, loadConfig, base: this.base, head: this.head, branch: 'work', ...text });
      return { ...loaded, authority: loadAuthority(loaded.input.config.approval, loaded.policy, permissions) };
    },

    async judge(events = [], { author = 'author', ...text } = {}) {
      const { authority, ...loaded } = await this.load(text);
      expectSameWhenCompact(loaded.input);
      const mergedPulls = async () => (this.searches++, merged);
      const report = decideGate(
        loaded.input,
        await loadApprovals(loaded, {
          authors: [author],
          objectors: [],
          forcePushes: [],
          events,
          notes: [],
          authority,
          mergedPulls,
        }),
      );
      return { ...report, messages: report.findings.map(({ message }) => message).join('\n') };
    },

    async verdict(...events) {
      return (await this.judge(events)).verdict;
    },

    async digest() {
      return (await this.judge()).proposals[0].digest;
    },
  };
}
