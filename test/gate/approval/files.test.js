// Approvals that are bound to the content of files: chores, waivers and exempt authors.
import { beforeRetarget, choreReceipt, pullRequest, receipt, review, waiver } from '../../support/approvals.js';
import { CONFIG } from '../../support/specs.js';

const lines = (...edits) => Object.assign([...'abcdefgh'], ...edits).join('\n');

function changing(files, base = {}) {
  const pull = pullRequest(base);
  pull.push('chore: work', files);
  return pull;
}

describe('a chore', () => {
  test.each([
    ['a review', review, 'pass'],
    ['a receipt for the chores', choreReceipt, 'pass'],
    ["a proposal's receipt", (by, head) => receipt(by, head, 'add-login', 'abc'), 'pending'],
    ['a review by a reader', (_, head) => review('reader', head), 'pending'],
    ['a review by the author', (_, head) => review('author', head), 'pending'],
    ['a review from before a change of base', (by, head) => beforeRetarget(review(by, head)), 'pending'],
    ['a review of a commit that is gone', (by) => review(by, 'f'.repeat(40)), 'pending'],
  ])('with %s', async (_, approve, verdict) => {
    const pull = changing({ '.npmrc': 'a' });
    expect(await pull.verdict(approve('writer', pull.head))).toBe(verdict);
  });

  test.each([
    ['edited', { '.npmrc': 'b' }, '.npmrc'],
    ['made executable', { '.npmrc': { mode: '100755', text: 'a' } }, '.npmrc'],
    ['added', { '.nvmrc': 'a' }, '.nvmrc'],
  ])('that is %s after the approval needs a new one', async (_, later, file) => {
    const pull = changing({ '.npmrc': 'a' });
    const given = review('writer', pull.head);
    pull.push('chore: more', later);
    expect((await pull.judge([given])).findings).toMatchObject([{ rule: 'approval-needed', file }]);
  });

  test.each([
    ['the same edit', lines({ 0: 'ours', 7: 'theirs' }), 'pass'],
    ['another edit', lines({ 0: 'other', 7: 'theirs' }), 'pending'],
    ['another mode', { mode: '100755', text: lines({ 0: 'ours', 7: 'theirs' }) }, 'pending'],
    ['no text', '\0', 'pending'],
  ])('that the base changed too, and that has %s after the merge,', async (_, merged, verdict) => {
    const pull = changing({ '.npmrc': lines({ 0: 'ours' }) }, { '.npmrc': lines() });
    const given = review('writer', pull.head);
    pull.pushToBase({ '.npmrc': lines({ 7: 'theirs' }) });
    pull.mergeBase({ '.npmrc': merged });
    expect(await pull.verdict(given)).toBe(verdict);
  });

  test('that is binary needs a new one if the base changed it too', async () => {
    const pull = changing({ 'bun.lockb': '\0ours' }, { 'bun.lockb': '\0' });
    const given = review('writer', pull.head);
    pull.pushToBase({ 'bun.lockb': '\0theirs' });
    pull.mergeBase({ 'bun.lockb': '\0anything' });
    expect(await pull.verdict(given)).toBe('pending');
  });

  test('whose line endings change after the approval needs a new one', async () => {
    const pull = changing({ '.npmrc': lines({ 0: 'ours' }) }, { '.npmrc': lines() });
    const given = review('writer', pull.head);
    pull.push('chore: more', { '.npmrc': lines({ 0: 'ours' }).replaceAll('\n', '\r\n') });
    expect(await pull.verdict(given)).toBe('pending');
  });
});

describe('a waiver', () => {
  const CODE = { 'src/pay.ts': 'fixed', 'src/cart.ts': 'fixed' };

  test.each([
    ['an approver', (head) => waiver('writer', head), 'pass'],
    ['a reader', (head) => waiver('reader', head), 'fail'],
    ['the author', (head) => waiver('author', head), 'fail'],
    ['an approver before a change of base', (head) => beforeRetarget(waiver('writer', head)), 'fail'],
    ['nobody, as it is only a review', (head) => review('writer', head), 'fail'],
  ])('by %s', async (_, waive, verdict) => {
    const pull = changing(CODE);
    expect(await pull.verdict(waive(pull.head))).toBe(verdict);
  });

  test.each([
    ['code is edited', { 'src/pay.ts': 'other' }, 'fail'],
    ['a chore is added', { '.npmrc': 'a' }, 'fail'],
    ['a file is dropped', { 'src/cart.ts': null }, 'fail'],
    ['docs are added', { 'README.md': 'a' }, 'pass'],
  ])('after which %s', async (_, later, verdict) => {
    const pull = changing(CODE);
    const given = waiver('writer', pull.head);
    pull.push('chore: more', later);
    const report = await pull.judge([given]);
    expect([report.verdict, report.messages.includes('has lapsed')]).toEqual([verdict, verdict === 'fail']);
  });

  test('under CODEOWNERS needs an owner of all the code and chores, but not of the docs', async () => {
    const base = {
      [CONFIG]: 'approval: { approvers: [codeowners] }',
      CODEOWNERS: 'src/ @writer @writer2\n.npmrc @writer2',
    };
    const pull = changing({ ...CODE, '.npmrc': 'a', 'README.md': 'a' }, base);
    expect(await pull.verdict(waiver('writer', pull.head))).toBe('fail');
    expect(await pull.verdict(waiver('writer2', pull.head))).toBe('pass');
  });
});

describe('an exempt author', () => {
  const BOT = 'dependabot[bot]';
  const verdictAs = async (pull, author = BOT) => (await pull.judge([], { author })).verdict;
  function bump(files = {}, signedBy = BOT) {
    const pull = pullRequest({});
    pull.push('Bump it', { 'package.json': '2', ...files }, signedBy);
    return pull;
  }

  test('passes with signed commits of their own', async () => expect(await verdictAs(bump())).toBe('pass'));

  test('must be in the config', async () => expect(await verdictAs(bump({}, 'other[bot]'), 'other[bot]')).toBe('fail'));

  test('cannot change the config', async () => expect(await verdictAs(bump({ [CONFIG]: 'lint: {}' }))).toBe('fail'));

  test("is not exempt with someone else's commit, even one that changes only docs", async () => {
    const pull = bump();
    pull.push('docs: note', { 'README.md': 'a' });
    expect(await verdictAs(pull)).toBe('fail');
  });

  test.each([
    ['adds nothing', {}, 'pass'],
    ['changes code', { 'src/pay.ts': 'slipped in' }, 'fail'],
  ])("followed by someone's merge that %s", async (_, extra, verdict) => {
    const pull = bump();
    pull.pushToBase({ 'README.md': 'a' });
    pull.mergeBase({ 'README.md': 'a', ...extra });
    expect(await verdictAs(pull)).toBe(verdict);
  });
});
