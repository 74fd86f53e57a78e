import { pullRequest, review } from '../support/approvals.js';
import { CONFIG, FEAT, LOGIN, proposal } from '../support/specs.js';

const PAY = { 'src/pay.ts': 'export const pay = 2;\n' };

/** The verdicts before and after one review. */
const verdicts = async (pull, text) => [
  (await pull.judge([], text)).verdict,
  (await pull.judge([review('writer', pull.head)], text)).verdict,
];
const [ONE_APPROVAL, BLOCKED] = [
  ['pending', 'pass'],
  ['fail', 'fail'],
];

describe('with `requireProposal: [feat]`', () => {
  test.each([
    [['fix: round'], undefined, ONE_APPROVAL],
    [['feat: pay twice'], undefined, BLOCKED],
    [['fix!: round'], undefined, BLOCKED],
    [['fix: round\n\nBREAKING CHANGE: cents'], undefined, BLOCKED],
    [['fix: round', 'wip'], undefined, BLOCKED],
    [['fix: round'], 'feat: pay twice', BLOCKED],
  ])('%j under the title %s', async (messages, title, expected) => {
    const pull = pullRequest({ [CONFIG]: 'gate: { requireProposal: [feat] }\ncommits: { check: "off" }' });
    messages.forEach((message, index) => pull.push(message, { 'src/pay.ts': `// ${index}\n` }));
    expect(await verdicts(pull, { title })).toEqual(expected);
  });

  test('an approval does not cover a later edit', async () => {
    const pull = pullRequest({ [CONFIG]: 'gate: { requireProposal: [feat] }' });
    const seen = pull.push('fix: round', PAY);
    pull.push('fix: more', { 'src/pay.ts': '// other\n' });
    expect(await pull.verdict(review('writer', seen))).toBe('pending');
  });

  test('the pull request cannot set that for itself', async () => {
    const pull = pullRequest();
    pull.push('fix: round', { ...PAY, [CONFIG]: 'gate: { requireProposal: [feat] }' });
    expect(await verdicts(pull)).toEqual(BLOCKED);
  });
});

describe('work that was approved before', () => {
  const revertOf = (sha) => `Revert "feat(auth): log in"\n\nThis reverts commit ${sha}.`;
  const deleting = (files) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));

  function shipped() {
    const pull = pullRequest();
    const [start, original] = [pull.base, pull.push(FEAT, { ...proposal({ tick: 'x' }), ...LOGIN })];
    pull.land([]);
    return { pull, start, original };
  }

  test('a revert links the proposal that it deletes, and needs one approval', async () => {
    const { pull, original } = shipped();
    pull.push(revertOf(original), deleting({ ...proposal(), ...LOGIN }));
    expect(await verdicts(pull)).toEqual(ONE_APPROVAL);
    expect((await pull.judge()).proposals.map(({ id }) => id)).toEqual(['add-login']);
  });

  test('a revert carries no other file with it', async () => {
    const { pull, original } = shipped();
    pull.push(revertOf(original), { ...deleting(LOGIN), ...PAY });
    expect(await verdicts(pull)).toEqual(BLOCKED);
  });

  test.each([
    ['a short hash', (sha) => revertOf(sha.slice(0, 7))],
    ['a conventional message', (sha) => `revert: log in\n\nRefs: ${sha}`],
  ])('a revert may name its original with %s', async (_, messageFor) => {
    const { pull } = shipped();
    const original = pull.push('fix: round', PAY);
    pull.land([]);
    pull.push(messageFor(original), deleting(PAY));
    expect(await verdicts(pull)).toEqual(ONE_APPROVAL);
  });

  test.each([
    ['fix: tidy', ONE_APPROVAL],
    ['feat: price anew', BLOCKED],
  ])('a reverted file that "%s" then edits', async (message, expected) => {
    const { pull } = shipped();
    const original = pull.push('fix: round', PAY);
    pull.land([]);
    pull.push(revertOf(original), deleting(PAY));
    pull.push(message, { 'src/pay.ts': '// other\n' });
    expect(await verdicts(pull)).toEqual(expected);
  });

  test.each(['Version Packages', 'v1.1.0', 'Bump version: 1.0.0 → 1.1.0'])(
    '"%s" needs one approval',
    async (message) => {
      const pull = pullRequest({ 'src/v.ts': "export const v = '1.0.0';" });
      pull.push(message, { 'src/v.ts': "export const v = '1.1.0';" });
      expect(await verdicts(pull)).toEqual(ONE_APPROVAL);
    },
  );

  test("a release tool's message does not excuse a proposal's code", async () => {
    const pull = pullRequest();
    pull.push('v1.1.0', { ...proposal(), ...LOGIN });
    expect(await verdicts(pull)).toEqual(BLOCKED);
  });

  test('a promotion needs one approval, and carries no code of its own', async () => {
    const { pull, start, original } = shipped();
    const main = pull.push('wip', PAY);
    pull.base = start;
    expect(await verdicts(pull, { trunk: async () => main })).toEqual(ONE_APPROVAL);
    expect(await verdicts(pull, { trunk: async () => original })).toEqual(BLOCKED);
    pull.push('chore: slip in', { 'src/pay.ts': '// other\n' });
    expect(await verdicts(pull, { trunk: async () => main })).toEqual(BLOCKED);
  });

  test('a backport needs one approval, if its original is on the default branch', async () => {
    const { pull, start, original } = shipped();
    const main = pull.push('fix: round', PAY);
    pull.base = pull.head = start;
    pull.push(`fix: round\n\n(cherry picked from commit ${main})`, PAY);
    expect(await verdicts(pull, { trunk: async () => main })).toEqual(ONE_APPROVAL);
    expect(await verdicts(pull, { trunk: async () => original })).toEqual(BLOCKED);
  });

  test.each([
    ["export const v = '1.1.0';", ONE_APPROVAL],
    ["export const v = '1.1.0'; run();", BLOCKED],
  ])('a release that writes %s', async (text, expected) => {
    const pull = pullRequest({ 'package.json': '{"version":"1.0.0"}', 'src/v.ts': "export const v = '1.0.0';" });
    pull.push('chore(main): release 1.1.0', { 'package.json': '{"version":"1.1.0"}', 'src/v.ts': text });
    expect(await verdicts(pull)).toEqual(expected);
  });
});
