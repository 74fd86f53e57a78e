import { load } from 'js-yaml';
import { folder, read } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { featureSpec, livingSpec, requirement } from '../support/specs.js';

/** The text of each file that the command wrote, by its path. */
async function written(files, ...args) {
  const directory = folder(files);
  const { changes } = await cli(directory, ...args);
  return Object.fromEntries(
    changes.filter(({ action }) => action !== 'move').map(({ path }) => [path, read(directory, path)]),
  );
}
const start = (files, ...args) => written(files, 'new', ...args);

describe('--modify', () => {
  const [LOGIN, LOGOUT] = [requirement('Log in', 'Works'), requirement('Logout', 'Leaves')];
  const LIVING = { 'openspec/specs/id/auth/spec.md': livingSpec(LOGIN, LOGOUT) };

  test.each([
    ['id/auth', LOGIN + LOGOUT],
    ['id/auth/Log in', LOGIN],
  ])('%s repeats the living text', async (name, text) =>
    expect((await start(LIVING, 'Lock out', '--modify', name))['openspec/changes/lock-out/specs/id/auth/spec.md']).toBe(
      `## MODIFIED Requirements\n\n${text.trimEnd()}\n`,
    ),
  );

  test('needs no description', async () =>
    expect(Object.keys(await start(LIVING, '--modify', 'id/auth'))).toContain(
      'openspec/changes/update-id-auth/proposal.md',
    ));

  test('a wrong name gets the nearest', async () =>
    expect((await cli(folder(LIVING), 'new', 'a b', '--modify', 'id/auth/logut')).findings[0].message).toContain(
      'id/auth/logout?',
    ));
});

test.each([
  [
    '.specify/templates/spec-template.md',
    '# [FEATURE NAME] `[###-feature-name]` [Why]',
    'specs/001-cart/spec.md',
    '# A cart `001-cart` [Why]',
  ],
  [
    'specs/templates/feature.md',
    '# SPEC-XXX: {{title}}\n\nStatus: Draft',
    'specs/SPEC-001-cart.md',
    '# SPEC-001: A cart\n\nStatus: Draft',
  ],
  [
    'docs/specs/templates/spec.md',
    '| Status | Draft \\| In Review \\| Approved |\n**Created**: YYYY-MM-DD\nDates are YYYY-MM-DD.',
    'specs/SPEC-001-cart.md',
    expect.stringMatching(/^\| Status \| Draft \|\n\*\*Created\*\*: [\d-]{10}\nDates are YYYY-MM-DD\.$/),
  ],
])("%s is the team's template", async (file, text, path, filled) =>
  expect((await start({ [file]: text }, 'A cart'))[path]).toEqual(filled),
);

test("an OpenSpec schema's templates make the change", async () => {
  const artifacts = '[{ generates: why.md, template: why.md }, { generates: "specs/**/*.md", template: spec.md }]';
  const schema = { 'schema.yaml': `artifacts: ${artifacts}`, 'templates/why.md': 'Why', 'templates/spec.md': 'What' };
  const files = Object.fromEntries(
    Object.entries(schema).map(([name, text]) => [`openspec/schemas/light/${name}`, text]),
  );
  expect(await start({ ...files, 'openspec/config.yaml': 'schema: light' }, 'Add a cart')).toEqual({
    'openspec/changes/add-cart/why.md': 'Why',
    'openspec/changes/add-cart/specs/cart/spec.md': 'What',
    'openspec/changes/add-cart/.openspec.yaml': 'schema: "light"\n',
  });
});

test.each([
  [['2026-04-28-a'], /^specs\/\d{4}-\d\d-\d\d-cart\//],
  [['20260428-093000-a'], /^specs\/\d{8}-\d{6}-cart\//],
  [['2026-04-28-a', '001-b', '002-c'], /^specs\/003-cart\//],
])('beside %j it is named %s', async (names, pattern) => {
  const files = Object.fromEntries(names.map((name) => [`specs/${name}/spec.md`, featureSpec(name)]));
  expect(Object.keys(await start(files, 'A cart'))[0]).toMatch(pattern);
});

test.each(['Status: done', 'Orders · 状态：已完成', 'Estado: completado'])(
  'the description "%s" is no status',
  async (description) => {
    const directory = folder();
    await cli(directory, 'new', description);
    expect((await cli(directory, 'list')).proposals[0].status).toBe(null);
  },
);

describe('a roadmap entry', () => {
  test('gives a card its number and text', async () => {
    const roadmap = '## 1. Sign up — S\n## 4. Export to CSV — M\nOne row per order.\n\n**Status.** ☐ not started\n';
    expect(
      (await start({ 'specdriven/roadmap.md': roadmap }, 'Add export to CSV'))[
        'specdriven/features/04-export-to-csv.md'
      ],
    ).toContain('**Goal.** One row per order.\n');
  });

  test('gives a spec-driven change its name and text', async () => {
    const files = {
      '.spec-driven/specs/a.md': requirement('a'),
      '.spec-driven/roadmap/milestones/one.md':
        '## Planned Changes\n- `add-csv-export` - Declared: planned - one row per order\n',
    };
    expect((await start(files, 'CSV export for orders'))['.spec-driven/changes/add-csv-export/proposal.md']).toContain(
      '## What\n\none row per order\n',
    );
  });

  test("leaves the roadmap's footer where it is", async () => {
    const file = '.spec-flow/memory/roadmap.md';
    const files = await start({ [file]: '## In Progress\n\n## Backlog\n\n### search\n- a\n\n---\nEnd\n' }, 'search');
    expect(files[file]).toBe('## In Progress\n\n### search\n- a\n\n## Backlog\n\n---\nEnd\n');
  });

  test('moves to In Progress in Spec-Flow, which gets its notes and state', async () => {
    const [file, entry] = ['.spec-flow/memory/roadmap.md', '### dark-mode\n- **Impact**: 3\n'];
    const files = await start({ [file]: `## In Progress\n\n## Backlog\n\n${entry}\n### search\n` }, 'Add "dark" mode');
    expect(files[file]).toBe(`## In Progress\n\n${entry}\n## Backlog\n\n### search\n`);
    expect([files['specs/001-dark-mode/spec.md'], files['specs/001-dark-mode/NOTES.md']]).toEqual([
      expect.stringContaining('**Impact**: 3'),
      expect.stringContaining('# Feature:'),
    ]);
    expect(load(files['specs/001-dark-mode/workflow-state.yaml']).feature.title).toBe('Add "dark" mode');
  });
});

test('an acceptance table has a row for each case, manual ones too', async () => {
  const spec = livingSpec(requirement('Login', 'A | B [manual]'));
  expect(
    (await written({ 'openspec/specs/auth/spec.md': spec }, 'stubs', '--framework', 'acceptance'))[
      'docs/acceptance/auth.md'
    ],
  ).toContain('| `auth/a-b` | A \\| B \\[manual\\] | WHEN asked<br>THEN it does |  |  |');
});

describe('archive', () => {
  const CHANGE = '.spec-driven/changes/more';
  const mapped = (list) => `---\nmapping:\n  implementation:${list}\n---\n`;

  test.each([
    ['\n    - a.ts # ours', '\n    - a.ts # ours\n    - b.ts'],
    [' [a.ts]', ' [a.ts, b.ts]'],
  ])("keeps spec-driven's index, roadmap and mapping (%j) current", async (before, after) => {
    const files = await written(
      {
        '.spec-driven/specs/INDEX.md': '# Index\n\n## shop\n- [cart.md](shop/cart.md) - Cart\n',
        '.spec-driven/specs/shop/cart.md': mapped(before) + requirement('adds'),
        '.spec-driven/roadmap/INDEX.md': '- [one.md](milestones/one.md) - One - active\n',
        '.spec-driven/roadmap/milestones/one.md':
          '## Planned Changes\n- `more` - Declared: planned - a\n## Status\n- Declared: active\n',
        ...Object.fromEntries(
          ['proposal', 'design', 'tasks', 'questions'].map((name) => [`${CHANGE}/${name}.md`, 'a']),
        ),
        [`${CHANGE}/specs/shop/cart.md`]: `${mapped(' [a.ts, b.ts]')}## ADDED Requirements\n${requirement('clears')}`,
        [`${CHANGE}/specs/bills/send.md`]: `# Delta: Bills\n## ADDED Requirements\n${requirement('sends')}`,
        [`${CHANGE}/specs/shop/pay.md`]: `# Paying\n## ADDED Requirements\n${requirement('pays')}`,
      },
      'archive',
      'more',
    );
    expect(files).toMatchObject({
      '.spec-driven/specs/shop/cart.md': expect.stringContaining(
        mapped(after) + requirement('adds') + requirement('clears').trimEnd(),
      ),
      '.spec-driven/specs/INDEX.md': expect.stringMatching(
        /- Cart\n- \[pay.md\]\(shop\/pay.md\) - Paying\n\n## bills\n.* - Bills\n$/,
      ),
      '.spec-driven/roadmap/INDEX.md': expect.stringContaining('One - complete'),
      '.spec-driven/roadmap/milestones/one.md': expect.stringMatching(/complete - a[^]*Declared: complete/),
    });
  });

  test.each([
    [
      'dependency-open',
      '02-b',
      { 'specdriven/roadmap.md': '## 1. A\n## 2. B\n**Depends on.** #1\n', 'specdriven/features/02-b.md': '# B\n' },
    ],
    ['criteria-unticked', 'SPEC-001', { 'specs/SPEC-001-a.md': '# A\n## Acceptance Criteria\n- [ ] a\n' }],
  ])('warns of %s', async (rule, id, files) =>
    expect(await cli(folder(files), 'archive', id)).toMatchObject({ exit: 0, rules: [rule] }),
  );

  test('leaves an approval as it is when the status line is in another language', async () => {
    const directory = folder({
      'specs/001-a/spec.md': featureSpec('A').replace('**Status**: Draft', '**Estado**: Borrador'),
    });
    const [{ digest }] = (await cli(directory, 'list')).proposals;
    await cli(directory, 'archive', '001-a');
    expect((await cli(directory, 'list')).proposals).toMatchObject([{ digest, stage: 'built' }]);
  });
});
