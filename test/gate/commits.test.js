import { pullRequest, review, waiver } from '../support/approvals.js';
import { CONFIG, FEAT, featureSpec, LOGIN, proposal } from '../support/specs.js';

const MORE = { 'src/auth/more.ts': 'export {};\n' };
const levels = ({ findings }) =>
  findings.filter(({ rule }) => rule.startsWith('commit-')).map(({ rule, severity }) => `${rule} ${severity}`);

/** The findings about commits, for a pull request with a proposal and then these commits. */
async function faults(commits, { config, ...text } = {}) {
  const pull = pullRequest(config && { [CONFIG]: config });
  pull.push('docs: propose', proposal());
  for (const each of commits) pull.push(...each);
  return levels(await pull.judge([], text));
}

describe('a reference', () => {
  test('is not needed of a commit that changes the proposal, and is needed of the next', async () => {
    const withProposal = ['feat: log in', { ...proposal({ text: 'More.' }), ...LOGIN }];
    expect(await faults([withProposal])).toEqual([]);
    expect(await faults([withProposal, ['feat: more', MORE]])).toEqual(['commit-ref error']);
  });

  test.each([
    ['feat: cards, for spec 012', 'pending'],
    ['feat: cards (Spec-012)', 'pending'],
    ['feat: follow spec 12.1 of the standard', 'fail'],
  ])('in "%s" leaves the gate %s', async (message, verdict) => {
    const pull = pullRequest({ 'specs/012-gift-cards/spec.md': featureSpec('Cards') });
    pull.push(message, LOGIN);
    expect(await pull.verdict()).toBe(verdict);
  });

  test('in one commit or the title is enough with `refs: any`', async () => {
    const pull = pullRequest({ ...proposal(), [CONFIG]: 'commits: { refs: any }' });
    pull.push('feat: log in', LOGIN);
    pull.push('feat: more', MORE);
    expect(levels(await pull.judge([], { branch: 'add-login' }))).toEqual(['commit-ref error']);
    expect(levels(await pull.judge([], { title: 'feat(add-login): log in' }))).toEqual([]);
  });
});

describe('a message', () => {
  test('of an empty commit is not checked, and space around a subject is trimmed', async () => {
    expect(await faults([['Initial plan'], [` ${FEAT}`, LOGIN]])).toEqual([]);
    expect(await faults([['Initial plan', LOGIN]])).toEqual(['commit-format error']);
  });

  test.each([
    ['Update login.ts', 'warning'],
    ['Apply suggestions from code review', 'warning'],
    ['Update stuff', 'error'],
  ])('"%s" is a %s', async (message, level) => {
    expect(await faults([[message, LOGIN]])).toEqual([`commit-format ${level}`]);
  });

  test.each([
    [true, 'feat(add-login): log in', 'warning'],
    [true, 'Log in', 'error'],
    [false, 'feat(add-login): log in', 'error'],
  ])('with squash-only %s and the title "%s" is a %s', async (isSquashed, title, level) => {
    const found = await faults([['wip', LOGIN]], { title, squashesWithTitle: async () => isSquashed });
    expect(found).toEqual([`commit-format ${level}`]);
  });

  test('is let through by a waiver, but not by a review', async () => {
    const pull = pullRequest();
    const head = pull.push('wip', { ...proposal(), ...LOGIN });
    expect(await pull.verdict(review('writer', head))).toBe('fail');
    expect(await pull.verdict(waiver('writer', head))).toBe('pass');
  });
});
