import { until } from '../support/processes.js';
import { FEAT, LOGIN, proposal, SHOP } from '../support/specs.js';
import { lastComment, report, useApp, WAITING } from './suite.js';

const world = useApp();

describe('two pull requests with one head commit', () => {
  async function twins() {
    const pull = await world.waiting();
    await pull.repository.move('copy', pull.head);
    const twin = await pull.repository.openFrom('copy', { isFork: true, author: 'stranger' });
    await pull.review('reviewer');
    expect([pull.canMerge(), report(pull)]).toEqual([false, expect.stringContaining('has the same head commit')]);
    return { pull, twin };
  }

  test.concurrent.each([
    ['is approved too', (twin) => twin.review('reviewer')],
    ['is closed', (twin) => twin.close()],
    ['moves on', (twin) => twin.push(FEAT, { 'src/auth/b.ts': '' })],
  ])('can merge only once the other %s', async (_, deed) => {
    const { pull, twin } = await twins();
    await deed(twin);
    expect(pull.canMerge()).toBe(true);
  });
});

test.concurrent('a head that the API does not show yet is checked once it does', async () => {
  const pull = await world.approved();
  const { repository } = pull;
  pull.staleHead = pull.head;
  const pushed = pull.push(FEAT, { 'src/auth/b.ts': '' });
  await Promise.race([pushed, until(() => repository.requests.includes('GET /pulls'))]);
  pull.staleHead = undefined;
  await pushed;
  expect(pull.canMerge()).toBe(true);
});

test.concurrent.each([
  ['the base has no files', {}, [[FEAT, { ...SHOP, ...proposal(), 'src/pay.ts': null, ...LOGIN }]]],
  ['the branch starts with an empty commit', SHOP, [['Initial plan'], [FEAT, { ...proposal(), ...LOGIN }]]],
])('it is judged when %s', async (_, base, commits) => {
  expect((await world.github.createRepository(base).open(commits)).conclusion).toBe(WAITING);
});

describe('a pull request from before the App was installed', () => {
  async function unseen() {
    const repository = world.repository();
    repository.emit = () => {};
    const pull = await repository.open([[FEAT, { ...proposal(), ...LOGIN }]]);
    delete repository.emit;
    world.github.wait(3600);
    return pull;
  }

  test.each([
    ['installation', 'created', 'repositories'],
    ['installation_repositories', 'added', 'repositories_added'],
  ])('gets its check on %s', async (event, action, key) => {
    const pull = await unseen();
    await world.github.webhooks.emit(event, { action, installation: { id: 1 }, [key]: [pull.repository.payload] });
    expect(pull.conclusion).toBe(WAITING);
  });

  test('takes its first `/spec approve`', async () => {
    const pull = await unseen();
    await pull.comment('reviewer', '/spec approve');
    expect(pull.canMerge()).toBe(true);
  });

  test('does not if its description was edited just before', async () => {
    const pull = await unseen();
    await Promise.all([pull.edit({ body: 'More.' }), pull.comment('reviewer', '/spec approve')]);
    expect(pull.canMerge()).toBe(false);
  });
});

describe('the comment', () => {
  test.concurrent('is not written when nothing is needed', async () => {
    const pull = await world.repository().open([['docs: explain', { 'README.md': 'Hello.' }]]);
    expect([pull.canMerge(), pull.comments]).toEqual([true, []]);
  });

  test.concurrent('asks for approval only once a draft is ready', async () => {
    const pull = await world.waiting(undefined, { isDraft: true });
    expect([pull.conclusion, pull.comments]).toEqual([WAITING, []]);
    await pull.push(FEAT, { 'src/pay.ts': '' });
    expect(report(pull)).toContain('outside the paths');
    expect(report(pull)).not.toContain('/spec approve');
    pull.isDraft = false;
    await pull.emit('ready_for_review');
    expect(report(pull)).toContain('/spec approve');
  });

  test.concurrent('speaks of working alone only to someone who does', async () => {
    const pull = await world.waiting();
    expect(report(pull)).not.toContain('Working alone?');
    pull.repository.roles = { author: 'admin' };
    await pull.emit('edited');
    expect(report(pull)).toContain('Working alone?');
  });

  test.concurrent("links a line of the base's at the base", async () => {
    const repository = world.repository(proposal());
    const [pull, own] = [await repository.open([[FEAT, LOGIN]]), await world.waiting()];
    expect(lastComment(pull)).toContain(`/blob/${repository.branches.get('main')}/logos/changes/add-login/proposal.md`);
    expect(lastComment(own)).toContain(`/blob/${own.head}/logos/changes/add-login/proposal.md`);
  });
});

test('a pull request is released when its twin moves to another base', async () => {
  const pull = await world.approved();
  const { repository } = pull;
  await repository.move('release', repository.branches.get('main'));
  await repository.move('copy', pull.head);
  const twin = await repository.openFrom('copy');
  expect(pull.canMerge()).toBe(false);
  await twin.edit({ base: 'release' });
  expect(pull.canMerge()).toBe(true);
});
