import { CONFIG, FEAT, LOGIN, proposal } from '../support/specs.js';
import { GREEN, RED, report, useApp, WAITING } from './suite.js';

const world = useApp();

test('in report mode the check is neutral, and the comment says what would have blocked', async () => {
  const pull = await world.repository({ [CONFIG]: 'enforcement: report' }).open([['feat: work', LOGIN]]);
  expect(pull.conclusion).toBe('neutral');
  expect(report(pull)).toMatch(/would have blocked[^]*file-unmapped/);
});

test('a pull request cannot turn report mode on for itself', async () => {
  const pull = await world.repository().open([['feat: work', { ...LOGIN, [CONFIG]: 'enforcement: report' }]]);
  expect(pull.conclusion).toBe(RED);
});

test('where only squashes are allowed, a good title is enough', async () => {
  const repository = world.repository();
  const pull = await repository.open([['wip', { ...proposal(), ...LOGIN }]], { title: 'feat: log in' });
  expect(pull.conclusion).toBe(RED);
  repository.settings = { mergeCommitAllowed: false, rebaseMergeAllowed: false, squashMergeCommitTitle: 'PR_TITLE' };
  await pull.edit({});
  expect(pull.conclusion).toBe(WAITING);
});

test('`/spec approve` lets a revert through', async () => {
  const first = await world.repository().open([[FEAT, LOGIN]]);
  await first.merge();
  const message = `Revert "feat: work"\n\nThis reverts commit ${first.mergeCommit}.`;
  const pull = await first.repository.open([[message, { 'src/auth/login.ts': null }]]);
  expect(pull.conclusion).toBe(WAITING);
  await pull.comment('reviewer', '/spec approve');
  expect(pull.conclusion).toBe(GREEN);
});

test('one review promotes main to production', async () => {
  const repository = world.repository();
  await repository.move('production', repository.branches.get('main'));
  await repository.push('main', [['Hotfix', LOGIN]]);
  const pull = await repository.openFrom('main', { base: 'production' });
  const conclusion = () => pull.check('speclatch/gate (production)').conclusion;
  expect(conclusion()).toBe(WAITING);
  await pull.review('reviewer');
  expect(conclusion()).toBe(GREEN);
});
