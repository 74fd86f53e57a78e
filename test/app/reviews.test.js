import { CONFIG, FEAT, LOGIN, proposal } from '../support/specs.js';
import { lastComment, report, useApp } from './suite.js';

const world = useApp();
const OTHER = proposal({ text: 'Anyone can log in as anyone.' });
const rebase = (pull, files) => pull.push(FEAT, { ...files, ...LOGIN }, { onto: 'main' });

describe('a review that GitHub moves to a later head', () => {
  async function reviewed() {
    const pull = await world.waiting();
    await pull.review('reviewer');
    expect(pull.canMerge()).toBe(true);
    return pull;
  }

  test.concurrent('outlasts a rebase and "Update branch", but not new text in either', async () => {
    const pull = await reviewed();
    await pull.repository.push('main', [['fix: pay', { 'src/pay.ts': '2\n' }]]);
    await pull.updateBranch();
    expect(pull.canMerge()).toBe(true);
    await rebase(pull, proposal());
    expect(pull.canMerge()).toBe(true);
    await rebase(pull, OTHER);
    expect([pull.reviews[0].commit, pull.canMerge()]).toEqual([pull.head, false]);
  });

  test.concurrent('does not cover a push that came before "Update branch"', async () => {
    const pull = await reviewed();
    await pull.push(FEAT, OTHER);
    await pull.repository.push('main', [['fix: pay', { 'src/pay.ts': '2\n' }]]);
    await pull.updateBranch();
    expect(pull.canMerge()).toBe(false);
  });

  test.concurrent('does not cover an earlier commit that the branch is wound back to', async () => {
    const pull = await world.waiting(undefined, undefined, OTHER);
    const first = pull.head;
    await pull.push(FEAT, proposal());
    await pull.review('reviewer');
    await pull.repository.move(pull.branch, first);
    expect(pull.canMerge()).toBe(false);
  });

  test.concurrent('does not cover a commit that was waiting on another branch', async () => {
    const pull = await world.waiting();
    const waiting = await pull.repository.push('spare', [[FEAT, OTHER]], { onto: pull.branch });
    await pull.review('reviewer');
    await pull.repository.move(pull.branch, waiting);
    await rebase(pull, OTHER);
    expect(pull.canMerge()).toBe(false);
  });

  test.concurrent('is asked for again if nothing shows what was seen, in a form that then works', async () => {
    const pull = await reviewed();
    pull.repository.suites.clear();
    await rebase(pull, proposal());
    expect(pull.canMerge()).toBe(false);
    await pull.review('reviewer', 'APPROVED', /`(\/spec approve \w{40})`/.exec(report(pull))[1]);
    expect(pull.canMerge()).toBe(true);
  });

  test.concurrent('does not carry over from a merged pull request either', async () => {
    const spec = await world.repository().open([['docs: propose', proposal()]]);
    await spec.review('reviewer');
    await spec.push('docs: propose', OTHER, { onto: 'main' });
    await spec.merge();
    expect((await spec.repository.open([[FEAT, LOGIN]])).canMerge()).toBe(false);
  });
});

describe('an author', () => {
  test.concurrent('is also the person for whom Copilot opened the pull request', async () => {
    const pull = await world.waiting(undefined, { author: 'copilot-swe-agent[bot]', requester: 'reviewer' });
    await pull.review('reviewer');
    await pull.comment('reviewer', '/spec approve');
    expect([pull.canMerge(), lastComment(pull)]).toEqual([
      false,
      expect.stringContaining('asked for or wrote part of this pull request'),
    ]);
    await pull.review('maintainer');
    expect(pull.canMerge()).toBe(true);
  });

  test.concurrent.each([
    ["wrote the proposal's text", OTHER, undefined, false],
    ['wrote it where self-approval is allowed', OTHER, { [CONFIG]: 'approval: { allowSelf: true }' }, true],
    ['only ticked its tasks', proposal({ tick: 'x' }), undefined, true],
  ])('may be someone who %s', async (_, files, base, canMerge) => {
    const pull = await world.waiting(base);
    await pull.push(FEAT, files, { author: 'reviewer' });
    await pull.review('reviewer');
    await pull.comment('reviewer', '/spec approve');
    expect([pull.canMerge(), pull.marked('receipt').length > 0]).toEqual([canMerge, canMerge]);
  });

  test.concurrent("of a merged proposal's text cannot have approved it there", async () => {
    const spec = await world.repository().open([['docs: propose', proposal()]]);
    await spec.push('docs: reword', OTHER, { author: 'reviewer' });
    await spec.review('reviewer');
    await spec.merge();
    expect((await spec.repository.open([[FEAT, LOGIN]])).canMerge()).toBe(false);
  });
});

describe("a comment's approval", () => {
  test.concurrent.each([
    ['CHANGES_REQUESTED', ''],
    ['COMMENTED', '/spec revoke'],
  ])('is withdrawn by a later review that is %s "%s", until it is given again', async (state, body) => {
    const pull = await world.approved();
    await pull.review('maintainer', state, body);
    expect(pull.canMerge()).toBe(true);
    await pull.review('reviewer', state, body);
    expect([pull.canMerge(), report(pull)]).toEqual([false, expect.stringContaining('withdrew')]);
    await pull.comment('reviewer', '/spec approve');
    expect(pull.canMerge()).toBe(true);
  });

  test.concurrent('fails its merge queue entry when it is revoked', async () => {
    const pull = await world.approved();
    const { head_sha: queued } = await pull.enqueue();
    expect(pull.repository.passes(queued, 'speclatch/gate')).toBe(true);
    await pull.comment('reviewer', '/spec revoke');
    expect(pull.repository.passes(queued, 'speclatch/gate')).toBe(false);
  });

  test.concurrent.each([
    ['asks for changes', (pull) => pull.review('reviewer', 'CHANGES_REQUESTED'), 'withdrew it'],
    ['loses access', (pull) => (delete pull.repository.roles.reviewer, pull.emit('edited')), 'read access now'],
  ])('stops carrying over when the approver %s, and the comment says so', async (_, deed, why) => {
    const spec = await world.repository().open([['docs: propose', proposal()]]);
    await spec.comment('reviewer', '/spec approve');
    await spec.merge();
    const pull = await spec.repository.open([[FEAT, LOGIN]]);
    expect(pull.canMerge()).toBe(true);
    await deed(pull);
    expect([pull.canMerge(), report(pull)]).toEqual([false, expect.stringContaining(why)]);
  });
});

test.concurrent.each([
  ['code', { 'src/auth/a.ts': '' }, true],
  ['anything else', { 'notes.md': '' }, false],
])('after "Update branch", a review outlasts an undated commit of %s: %s', async (_, files, isGreen) => {
  const pull = await world.waiting({ [CONFIG]: 'gate: { scope: open }' });
  await pull.review('reviewer');
  await pull.repository.push(pull.branch, [
    [FEAT, files],
    [FEAT, { 'src/auth/b.ts': '' }],
  ]);
  await pull.repository.push('main', [['fix: pay', { 'src/pay.ts': '2\n' }]]);
  await pull.updateBranch();
  expect(pull.canMerge()).toBe(isGreen);
});

test.concurrent('approving another proposal does not bring back a withdrawn approval', async () => {
  const spec = await world.repository().open([['docs: propose', proposal()]]);
  await spec.review('reviewer');
  await spec.merge();
  const cart = proposal({ id: 'add-cart', front: '---\npaths: ["src/cart/**"]\n---\n' });
  const pull = await spec.repository.open([
    [FEAT, LOGIN],
    ['feat(add-cart): add', { ...cart, 'src/cart/a.ts': '' }],
  ]);
  await pull.review('reviewer', 'CHANGES_REQUESTED');
  await pull.comment('reviewer', '/spec approve add-cart');
  expect(pull.canMerge()).toBe(false);
  await pull.review('reviewer');
  expect(pull.canMerge()).toBe(true);
});

describe("whoever pushes to another's branch", () => {
  test.concurrent.each([
    ['a comment', (pull) => pull.comment('reviewer', '/spec waive fine')],
    ['a review', (pull) => pull.review('reviewer', 'COMMENTED', '/spec waive fine')],
  ])('cannot waive, in %s, a proposal that they wrote', async (_, waive) => {
    const pull = await world.waiting();
    await pull.push(FEAT, OTHER, { author: 'reviewer' });
    await waive(pull);
    expect([pull.canMerge(), lastComment(pull)]).toEqual([false, expect.not.stringContaining('speclatch:receipt')]);
  });

  test.concurrent.each([
    [CONFIG, false],
    ['yarn.lock', true],
  ])('can approve their own edit of %s: %s', async (path, isGreen) => {
    const pull = await world.repository({ [CONFIG]: '' }).open([['docs: explain', { 'README.md': 'x' }]]);
    await pull.push('chore: relax', { [path]: 'approval: { allowSelf: true }' }, { author: 'reviewer' });
    await pull.review('reviewer');
    expect(pull.canMerge()).toBe(isGreen);
  });
});

describe('the next step is one that works', () => {
  test.concurrent.each([
    ['command', 'an approver comments `/spec approve`.'],
    ['review', 'an approver approves in a review.'],
  ])('with only the source %s', async (source, step) =>
    expect(report(await world.waiting({ [CONFIG]: `approval: { sources: [${source}] }` }))).toContain(step),
  );

  test.concurrent('when only the title links the proposal', async () => {
    const repository = world.repository({ ...proposal(), [CONFIG]: 'commits: { check: title }' });
    const pull = await repository.open([['wip', LOGIN]], { title: 'feat(add-login): log in' });
    expect(report(pull)).toContain('or comments `/spec approve add-login`.');
  });
});
