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
      expect.stringContaining('asked for this pull request'),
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
