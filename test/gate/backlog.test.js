import { pullRequest } from '../support/approvals.js';
import { change, featureSpec, LOGIN, proposal, requirement } from '../support/specs.js';

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);

test('a lint error that the base has blocks nothing, and another of its kind does', async () => {
  const pull = pullRequest(change(`## ADDED Requirements\n${requirement('Logout')}`, { tick: ' ' }));
  pull.push('feat(add-logout): log out', LOGIN);
  expect((await pull.judge()).verdict).toBe('pending');
  pull.push('docs: more', change(`## ADDED Requirements\n${requirement('Logout')}${requirement('Idle')}`));
  expect((await pull.judge()).verdict).toBe('fail');
});

test('an open question on a draft still keeps code from landing', async () => {
  const pull = pullRequest({ 'specs/001-cart/spec.md': featureSpec('Cart', '- [NEEDS CLARIFICATION: how many?]\n') });
  pull.push('feat(001-cart): add', LOGIN);
  expect(errorsOf(await pull.judge())).toContain('open-question');
});

test('a renamed proposal keeps its history', async () => {
  const spec = featureSpec('Cart').replace('Draft', 'Completed');
  const renamed = async (text) => {
    const pull = pullRequest({ 'specs/001-cart/spec.md': spec });
    pull.push('docs: rename', { 'specs/001-cart/spec.md': null, 'specs/002-basket/spec.md': text });
    return errorsOf(await pull.judge());
  };
  expect(await renamed(spec)).toEqual([]);
  expect(await renamed(spec.replace('MUST log', 'MUST NOT log'))).toEqual(['spec-weakened']);
});

describe('unmapped files', () => {
  const FILES = { 'src/a.ts': '1', 'src/b.ts': '2', 'src/auth/c.ts': '3' };
  async function unmapped(base, files) {
    const pull = pullRequest(base);
    pull.push('chore: work', files);
    return (await pull.judge()).findings.filter(({ rule }) => rule === 'file-unmapped').map(({ message }) => message);
  }

  test('are told once, with the ways out', async () => {
    expect(await unmapped(proposal(), FILES)).toEqual([expect.stringMatching(/speclatch new.*Refs:.*\/spec waive/)]);
  });

  test('point to a proposal only if it covers most of them', async () => {
    expect((await unmapped(proposal(), FILES))[0]).not.toContain('add-login');
    expect((await unmapped(proposal(), LOGIN))[0]).toContain('Refs: add-login');
  });

  test('are explained when git ignores the proposals', async () => {
    expect((await unmapped({ '.gitignore': 'logos/changes/\n' }, FILES))[0]).toContain('Git ignores new proposals');
    expect((await unmapped({ '.gitignore': 'dist/\n' }, FILES))[0]).not.toContain('Git ignores');
  });
});
