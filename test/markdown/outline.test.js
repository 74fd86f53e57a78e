import { normalizeLabel, plainText } from '../../src/markdown/inline.js';
import { parseOutline } from '../../src/markdown/outline.js';

const blocks = (text) => parseOutline(text).blocks.map(({ kind, line, text: words }) => `${line} ${kind} ${words}`);

test('blocks keep their line numbers past front matter, fences and comments', () => {
  const text =
    '---\na: 1\n---\n# Title\n```\n# no\n```\n<!--\n# no\n-->\n- [x] one <!-- no -->\n  - two\n\n| a |\n|---|\n| b |\n';
  expect(blocks(text)).toEqual(['4 heading Title', '11 item one', '12 item two', '14 row | a |', '16 row | b |']);
});

test('rows count when a blank line, a comment or <details> parts them from their header', () => {
  expect(
    blocks('<details>\n| a |\n|---|\n<!-- x -->\n| b |\n\n    | c |\n</details>').filter((block) =>
      block.includes('row'),
    ),
  ).toHaveLength(3);
});

test('boxes are told from legends and links', () => {
  const boxes = parseOutline(
    '- [ ] a\n- [X] b\n- [~] c\n- [-] d\n- [ ]* e\n- [P] f\n- [x](url)\n- [ ] **bold**',
  ).blocks.map(({ box }) => box);
  expect(boxes).toEqual(['open', 'done', 'open', 'open', 'optional', undefined, undefined, 'open']);
});

test.each([
  ['a\n```\nb', 2],
  ['a\n\n<!--\nb', 3],
  ['```\nb\n```', undefined],
])('in %j, what never ends is on line %s', (text, line) => {
  expect(parseOutline(text).unclosed).toBe(line);
});

test('headings and IDs are read through their decoration', () => {
  expect(['5. **Open  Questions**：', '❓ 2.1 Open questions', '四、验收条件追溯'].map(normalizeLabel)).toEqual([
    'open questions',
    'open questions',
    '验收条件追溯',
  ]);
  expect(plainText('**[`FR-001`](#a)** _is_ snake_case')).toBe('FR-001 is snake_case');
});
