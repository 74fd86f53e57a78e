import { startGitHub } from '../stand-in/github.js';
import { startApp } from '../support/app.js';
import { FEAT, LOGIN, proposal, SHOP } from '../support/specs.js';

export const [GREEN, WAITING, RED] = ['success', 'action_required', 'failure'];

/** One stand-in and one real server for a test file. Each test makes a repository of its own. */
export function useApp() {
  const world = {
    repository: (files) => world.github.createRepository({ ...SHOP, ...files }),
    /** A pull request with a proposal and its code, waiting for approval. */
    waiting: (base, details, files = proposal()) =>
      world.repository(base).open([[FEAT, { ...files, ...LOGIN }]], details),
    async approved(...args) {
      const pull = await world.waiting(...args);
      await pull.comment('reviewer', '/spec approve');
      expect(pull.conclusion).toBe(GREEN);
      return pull;
    },
  };
  beforeAll(async () => {
    world.github = await startGitHub();
    world.app = await startApp(world.github);
  });
  afterAll(async () => {
    await world.app.stop();
    await world.github.close();
  });
  return world;
}

export const lastComment = (pull) => pull.comments.at(-1).body;
export const report = (pull) => pull.marked('gate')[0].body;
export const wasEverGreen = ({ repository, head }) =>
  repository.checks.some((run) => run.head_sha === head && run.name === 'speclatch/gate' && run.conclusion === GREEN);
