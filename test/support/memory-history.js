// A git history held in plain objects, for tests of decisions that need commits but not git.
import { sha256 } from '../../src/files/hash.js';
import { MissingCommitError } from '../../src/files/history.js';

export function memoryHistory() {
  const commits = new Map();
  const blobs = new Map();
  const find = (sha) => {
    if (commits.has(sha)) return commits.get(sha);
    throw new MissingCommitError('github-failed', `There is no commit ${sha}.`);
  };
  const ancestorsOf = (sha) => new Set([sha, ...find(sha).parents.flatMap((parent) => [...ancestorsOf(parent)])]);

  return {
    /** Adds a commit with the files of its first parent, changed by `files`: a text, `{ mode, text }`, or null to delete. */
    commit(parents, message, files = {}, signedBy = undefined) {
      const entries = new Map(commits.get(parents[0])?.entries);
      for (const [path, content] of Object.entries(files)) {
        const { mode = '100644', text = content } = content ?? {};
        if (text === null) entries.delete(path);
        else {
          blobs.set(sha256(text), Buffer.from(text));
          entries.set(path, { mode, oid: sha256(text), size: text.length });
        }
      }
      const sha = sha256(String(commits.size)).slice(0, 40);
      commits.set(sha, { sha, parents, message, signedBy, entries });
      return sha;
    },
    entries: async (sha) => find(sha).entries,
    blobs: async () => blobs,
    parentOf: async (sha) => commits.get(sha)?.parents[0],
    async lastChange(sha, path) {
      const [parent] = find(sha).parents;
      const isSame = parent && find(parent).entries.get(path)?.oid === find(sha).entries.get(path)?.oid;
      return isSame ? this.lastChange(parent, path) : sha;
    },
    async compare(base, head) {
      const [inBase, inHead] = [ancestorsOf(base), ancestorsOf(head)];
      const ofHead = [...commits.values()].filter(({ sha }) => inHead.has(sha));
      return {
        mergeBase: ofHead.findLast(({ sha }) => inBase.has(sha)).sha,
        commits: ofHead.filter(({ sha }) => !inBase.has(sha)),
      };
    },
  };
}
