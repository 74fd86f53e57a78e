import { CONFIG, FEAT, proposal } from '../support/specs.js';
import { GREEN, useApp } from './suite.js';

const world = useApp();

const backlog = (size) =>
  Object.assign({}, ...Array.from({ length: size - 1 }, (_, index) => proposal({ id: `other-${index}` })));
/** 30 files in 5 commits. */
const work = (version) =>
  Array.from({ length: 5 }, (_, step) => [
    FEAT,
    Object.fromEntries(
      Array.from({ length: 6 }, (__, index) => [`src/auth/${step}-${index}.ts`, `// ${version} ${step} ${index}\n`]),
    ),
  ]);

const approvedHere = (approve, front) => async (repository) => {
  const pull = await repository.open([['docs: propose', proposal({ front })], ...work(0)]);
  await approve(pull);
  return pull;
};
const approvedEarlier = (approve) => async (repository) => {
  const spec = await repository.open([['docs: propose', proposal()]]);
  await approve(spec);
  await spec.merge();
  return repository.open(work(0));
};
const byCommand = (pull) => pull.comment('reviewer', '/spec approve');
const byReview = (pull) => pull.review('reviewer');

describe.each([10, 1000])('a usual push, in a repository with %i proposals', (size) => {
  test.each([
    ['a command', approvedHere(byCommand)],
    ['a review, with no declared paths', approvedHere(byReview, '')],
    ['a command on a merged pull request', approvedEarlier(byCommand)],
    ['a review of a merged pull request', approvedEarlier(byReview)],
  ])('approved by %s takes at most 15 requests cold and 10 warm', async (_, start) => {
    const repository = world.repository({ ...backlog(size), [CONFIG]: 'approval: { count: 1 }' });
    const pull = await start(repository);
    await repository.push('main', [['fix: pay', { 'src/pay.ts': '2\n' }]]);
    const costOf = async (version) => {
      await world.github.webhooks.settled();
      repository.requests.length = 0;
      await repository.push(pull.branch, work(version));
      expect(pull.conclusion).toBe(GREEN);
      return repository.requests.length;
    };
    // A rename empties the cache for this repository, as a restart would. A restart also needs a token, hence the 1.
    world.github.repositories.set((repository.name += '-renamed'), repository);
    expect((await costOf(1)) + 1).toBeLessThanOrEqual(15);
    expect(await costOf(2)).toBeLessThanOrEqual(10);
  });
});
