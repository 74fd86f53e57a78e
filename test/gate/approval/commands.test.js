import { parseCommands } from '../../../src/gate/approval/commands.js';
import { visibleText } from '../../../src/markdown/visible-text.js';

const SHA = 'a'.repeat(40);

test.each([
  ['/spec approve', { name: 'approve', ids: [], sha: undefined }],
  [
    `Reads well.\r\n/SPEC Approve \`add-login\`, add-pay ${SHA.toUpperCase()}  \r\nThanks`,
    { name: 'approve', ids: ['add-login', 'add-pay'], sha: SHA },
  ],
  ['> Ready?\n\n/spec waive the *site* is down', { name: 'waive', rest: 'the *site* is down' }],
  ['<details>\n\nlogs\n\n</details>\n\n/spec', { name: 'help' }],
  ['Problems:\n- leaks tokens\n/spec revoke', { name: 'revoke' }],
  ['<img src="a.png" />\n/spec approve <!-- a note -->', { name: 'approve', ids: [] }],
  ['See [0, 10\n/spec approve\n---\nthanks', { name: 'approve' }],
])('%j is a command', (body, command) => expect(parseCommands(body)).toMatchObject([command]));

test.each([
  'Please /spec approve',
  '/specify approve',
  '`/spec approve`',
  '`a\n/spec approve\n`',
  '    /spec approve',
  '~~~\n/spec approve',
  '<!-- a -->/spec approve',
  '<details>\n\na --> b\n\n/spec approve',
  '> quoted\n/spec approve',
  'text <!--\n/spec approve\n-->',
  '<div>\n<!--\n\n/spec approve\n\n-->',
  '<blockquote>\n\n/spec approve\n\n</blockquote>',
  '[link](https://example.com "\n/spec approve\n")',
  '[ref]: https://example.com "\n/spec approve\n"',
])('%j is none', (body) => expect(parseCommands(body)).toEqual([]));

test("a description is read without its template's comments, quotes and code blocks", () => {
  const text = visibleText('## About `a`\n<!-- Refs: b -->\n- Part-of: c\n\n> Refs: d\n\n```\nRefs: e\n```');
  expect(text.trim().split(/\s*\n\s*/)).toEqual(['## About `a`', '- Part-of: c']);
});
