import { DEFAULTS } from '../../src/config/config.js';

import { folderTree } from '../../src/files/folder.js';
import { loadConfig } from '../../src/project.js';
import { folder } from '../support/folders.js';

const FILE = '.github/speclatch.yml';
const parse = (text) => load({ [FILE]: text });
const load = (files) => loadConfig(folderTree(folder(files)));

test.each(['', '# later\n', '---\n', 'verify:\nrules:\n'])('%j means the defaults', async (text) =>
  expect(await parse(text)).toEqual(DEFAULTS),
);

test('letter case, and one item in place of a list, have one meaning', async () => {
  expect(
    await parse(
      'Root: ./packages/api/\nlayouts: OpenSpec\nVERIFY: { Require: All, results: junit.xml, minPassRate: "90%" }\nrules: { case-flaky: OFF }',
    ),
  ).toMatchObject({
    roots: ['packages/api'],
    layouts: ['openspec'],
    verify: { require: 'all', results: ['junit.xml'], minCoverage: 100, minPassRate: 90 },
    rules: { 'case-flaky': 'off' },
  });
});

test.each([
  ['verify:\n  minCoverge: 50\n', 2, 'Did you mean minCoverage?'],
  ['# policy\nallowSelf: true\n', 2, 'Move it under approval:'],
  ['gate:\n  scope: named\nverify:\n  require: chnged\n', 4, 'Did you mean changed?'],
  ['verify:\n  minCoverage: 101\n', 2, 'verify.minCoverage'],
  ['layouts: [openspek]\n', 1, 'Did you mean openspec?'],
  ['rules:\n  case-mising: off\n', 2, 'Did you mean case-missing?'],
  ['rules:\n  github-failed: off\n', 2, 'is not a setting'],
  ['approval:\n  approvers: [octocat]\n', 2, '"@user"'],
  ['approval:\n  approvers:\n    - @octocat\n', 3, 'quote values'],
  ['root: ../elsewhere\n', 1, 'inside the repository'],
  ['verify: {}\nverify: {}\n', 2, 'not valid YAML'],
  [`a: &a [1]\nb: [${'*a,'.repeat(101)}]`, 2, 'not valid YAML'],
  ['- a list\n', 1, 'The config has a wrong value'],
])('%j is refused with its line and a fix', async (text, line, fix) => {
  await expect(async () => parse(text)).rejects.toMatchObject({
    finding: { rule: 'config-invalid', file: FILE, line, message: expect.stringContaining(fix) },
  });
});

test('.yaml is the config too, but not beside .yml', async () => {
  expect((await load({ '.github/speclatch.yaml': 'lint: { minScore: 5 }' })).lint.minScore).toBe(5);
  await expect(load({ '.github/speclatch.yaml': '', '.github/speclatch.yml': '' })).rejects.toThrow('Keep one');
});

test('a config over 256 KB is refused', () =>
  expect(load({ '.github/speclatch.yml': '#'.repeat(300_000) })).rejects.toThrow('over the limit of 256 KB'));
