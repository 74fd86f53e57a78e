import { parseCodeowners } from '../../../src/gate/approval/codeowners.js';

test.each([
  ['*', 'a/b/c.ts', true],
  ['*.ts', 'a/b/c.ts', true],
  ['*.TS', 'c.ts', false],
  ['/docs/', 'docs/a/b.md', true],
  ['/docs/', 'web/docs/b.md', false],
  ['docs/', 'web/docs/b.md', true],
  ['docs/', 'docs', false],
  ['docs/*', 'docs/a.md', true],
  ['docs/*', 'docs/a/b.md', false],
  ['docs/**', 'docs/a/b.md', true],
  ['**/logs', 'a/logs/b', true],
  ['/a/**/d', 'a/d', true],
  ['a/b', 'x/a/b', false],
  ['my\\ file?', 'my file1', true],
  ['!a', 'a', false],
  ['[a]', 'a', false],
])('%s matches %s: %s', (pattern, path, matches) =>
  expect(parseCodeowners(`${pattern} @owner`)(path)).toEqual(matches ? ['@owner'] : []),
);

test('the last valid line wins, and one with no owner clears ownership', () => {
  const ownersOf = parseCodeowners('# all\n* @a\n/b/ @acme/b @c # the team\n/b/ not-an-owner\n/b/free\n');
  expect(['x', 'b/x', 'b/free/x'].map(ownersOf)).toEqual([['@a'], ['@acme/b', '@c'], []]);
});
