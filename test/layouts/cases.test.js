import { idsOf, listFiles } from '../support/engine.js';
import { CASES, change, CONFIG, featureSpec, livingSpec, requirement, table } from '../support/specs.js';

describe('openlogos', () => {
  const read = (text) => listFiles({ [CASES]: text });

  test('every shape of ID is a case, however it is dressed', async () => {
    const ids = ['UT-S01-04a', 'ST-S11-EX-3.1', 'UT-S01.1-01', 'UT-JSON-09', 'ST-A1'];
    const report = await read(
      table(...ids, '**UT-S01-05**', '`UT-S01-06`', '[UT-S01-07](#a)', 'UT-S01-08（ADDED）', 'ut_s01_09'),
    );
    expect(idsOf(report)).toEqual([...ids, ...[5, 6, 7, 8, 9].map((n) => `UT-S01-0${n}`)]);
  });

  test('an ID column, a heading, and a heading with its row each give one case', async () => {
    const report = await read(
      '## ST-S01 flows\n| # | ID | What |\n|-|-|-|\n| 1 | ST-S01-01 | a |\n\n### ST-S01-01 a again\n### ST-S01-02 — b\n',
    );
    expect([report.cases, report.rules]).toMatchObject([
      [
        { id: 'ST-S01-01', title: 'a', line: 4 },
        { id: 'ST-S01-02', title: 'b' },
      ],
      [],
    ]);
  });

  test.each([
    ['UT-S01-01 [manual] | a', true],
    ['UT-S01-01 | [Manual/ios] a', true],
    ['UT-S01-01 | a | by eye [manual]', true],
    ['UT-S01-01 | skips [manual] cases', false],
    ['UT-S01-01 | parses `[manual]`', false],
  ])('| %s | is manual: %s', async (row, manual) =>
    expect((await read(`| ${row} |`)).cases).toMatchObject([{ manual }]),
  );

  test('one ID for two cases counts once, and stays automated if either is', async () => {
    expect(await read('| UT-S01-01 | a [manual] |\n| UT-S01-01 | b |\n')).toMatchObject({
      cases: [{ manual: false }],
      findings: [{ rule: 'case-duplicate', line: 2 }],
    });
  });

  test.each([
    '- UT-S01-02: a list item',
    '| IT-S01-02 | another prefix |',
    '| UT S01 02 | spaces |',
    '```\n| UT-S01-02 | under a stray fence |',
  ])('%j is not counted, and says so', async (text) => {
    expect(await read(`${table('UT-S01-01')}\n${text}\n`)).toMatchObject({
      cases: [{ id: 'UT-S01-01' }],
      findings: [{ rule: 'case-unread', line: 7 }],
    });
  });

  test('a row that lists several IDs, and a case with sub-cases, lose none', async () => {
    const report = await read(
      '| UT-S01-01 ~ UT-S01-03 | a |\n| UT-S01-05 / UT-S01-06 | b |\n### ST-S01-02: main\n### ST-S01-02-EX1: error',
    );
    expect(idsOf(report)).toEqual([...[1, 2, 3, 5, 6].map((n) => `UT-S01-0${n}`), 'ST-S01-02', 'ST-S01-02-EX1']);
  });

  test('smoke cases and unmerged deltas are not cases', async () => {
    const others = {
      'logos/resources/test/smoke/a-test-cases.md': table('ST-S01-02'),
      'logos/changes/a/proposal.md': '',
      'logos/changes/a/deltas/test/S01-test-cases.md': table('ST-S01-03'),
    };
    expect(idsOf(await listFiles({ [CASES]: table('UT-S01-01'), ...others }))).toEqual(['UT-S01-01']);
  });
});

describe('openspec and spec-driven', () => {
  test('a name that repeats takes its requirement into its ID, and a bare requirement is a case', async () => {
    const spec = livingSpec(
      requirement('Login', 'Works', "User's SSO (new)"),
      requirement('Logout', 'Works'),
      requirement('Audit'),
    );
    expect(idsOf(await listFiles({ 'openspec/specs/web/auth/spec.md': spec }))).toEqual([
      'web/auth/login/works',
      'web/auth/users-sso-new',
      'web/auth/logout/works',
      'web/auth/audit',
    ]);
  });

  test("a delta's case shares its twin's ID, and never takes another's", async () => {
    const delta = `## MODIFIED Requirements\n${requirement('Login', 'Works')}## ADDED Requirements\n${requirement('Logout', 'Old')}## REMOVED Requirements\n${requirement('Legacy')}`;
    const report = await listFiles({
      'openspec/specs/auth/spec.md': livingSpec(requirement('Login', 'Works'), requirement('Legacy', 'Old')),
      ...change(delta),
    });
    expect(idsOf(report)).toEqual(['auth/works', 'auth/logout/old', 'auth/works', 'auth/old']);
  });

  test('a scenario at the wrong level is reported', async () => {
    expect(
      (
        await listFiles({
          'openspec/specs/auth/spec.md': livingSpec(requirement('Login', 'Works'), '### Scenario: Lost\n'),
        })
      ).rules,
    ).toEqual(['case-unread']);
  });

  test('spec-driven files have any name but the index', async () => {
    expect(
      idsOf(
        await listFiles({
          '.spec-driven/specs/core/cart.md': requirement('adds'),
          '.spec-driven/specs/INDEX.md': requirement('no'),
        }),
      ),
    ).toEqual(['core/cart/adds']);
  });
});

test('spec-kit reads each form of definition, and neither outcomes nor mentions', async () => {
  const text =
    '- **FR-001 (login)** a\n- NFR-002: b\n\n### FR-003a: c\n**FR-A1**: d\n- **SC-001**: no\n- ~~**FR-009**: gone~~\n\n## Traceability\n| FR-001 | T1 |\n\nFR-001 is the core.\n';
  const report = await listFiles({ 'specs/001-a/spec.md': text });
  expect([report.cases.map(({ id }) => id), report.rules]).toEqual([['FR-001', 'NFR-002', 'FR-003a', 'FR-A1'], []]);
});

test.each(['### Requirement 2: Cart', '### 要件 2', '### 需求２', '### 2. Cart'])(
  'kiro numbers the criteria under %s',
  async (heading) => {
    const text = `${heading}\n1. A step of the story\n\n#### Acceptance Criteria\n1. WHEN a\n   1. nested\n1. WHEN b\n`;
    expect(idsOf(await listFiles({ '.kiro/specs/cart/requirements.md': text }))).toEqual(['cart/2.1', 'cart/2.2']);
  },
);

test('kiro keeps written numbers, and reads REQ headings and bug fix specs', async () => {
  const report = await listFiles({
    '.kiro/specs/a/requirements.md':
      '### REQ-1: A\n1. a\n3. b\n4. ~~gone~~\n\n**Notes:**\n1. no\n### REQ-2\n2.1 THE app SHALL\n### NFR 1\n#### Acceptance Criteria\n1. c',
    '.kiro/specs/b/bugfix.md':
      '### Current Behavior (Defect)\n1.1 WHEN a\n### Expected Behavior (Correct)\n2.1 WHEN a\n### Unchanged Behavior\n3.1 WHEN b',
  });
  expect([idsOf(report), report.findings]).toMatchObject([
    ['a/1.1', 'a/1.3', 'a/2.1', 'b/2.1', 'b/3.1'],
    [{ rule: 'case-unread', line: 11 }],
  ]);
});

test('a spec that yields no case, and a root that does not exist, are reported', async () => {
  const files = { 'api/specs/001-a/spec.md': '- **REQ-001**: a' };
  expect((await listFiles({ ...files, [CONFIG]: 'root: api' })).rules).toEqual(['layout-empty']);
  expect((await listFiles({ ...files, [CONFIG]: 'root: [api, wbe]' })).findings).toMatchObject([
    { rule: 'config-invalid', message: expect.stringContaining('wbe') },
  ]);
});

test('single-file reads labelled and unlabelled criteria, and leaves other documents alone', async () => {
  const report = await listFiles({
    'specs/SPEC-PAY-001-cards.md':
      '### AC-1: a (FR-1)\n- [ ] a step\n\n## More\n- **AC-2**: b\n- [ ] AC3: c\n\n| EC-1 | d |\n',
    'docs/specs/search.md': '## Acceptance Criteria\n- [ ] finds\n- [x] ranks\n',
    'docs/specs/notes.md': '# Notes\n',
    'specs/README.md': 'Status: Draft',
    'specs/001-a/spec.md': '',
    'specs/001-a/research.md': 'Status: Draft',
  });
  expect(idsOf(report)).toEqual([
    'search/AC-1',
    'search/AC-2',
    ...['AC-1', 'AC-2', 'AC-3', 'EC-1'].map((id) => `SPEC-PAY-001/${id}`),
  ]);
  expect(report.proposals.map(({ id }) => id)).toEqual(['search', '001-a', 'SPEC-PAY-001']);
});

test('a TC registry is defined by its feature documents alone', async () => {
  const report = await listFiles({
    'docs/cart.md': '#### TC-CA-CRT-001: Adds [P0]\n',
    'docs/cart.ai.md': '#### TC-CA-002: Copy\n',
    'docs/test-specs/all.md': '#### TC-CA-003: Row\n',
  });
  expect(report).toMatchObject({
    layouts: ['tc-registry'],
    cases: [{ id: 'TC-CA-CRT-001', title: 'Adds', spec: null }],
    proposals: [],
  });
});

test("a feature card's checks are its manual cases and its tasks", async () => {
  const card =
    '# Sign up\n\n**Steps.**\n- [ ] no\n\n**Acceptance checks.**\n- [x] lands\n- [ ] mails\n**Open questions.**\n- ?\n- Which sender?\n';
  expect(await listFiles({ 'specdriven/features/01-sign-up.md': card })).toMatchObject({
    cases: [
      { title: 'lands', manual: true },
      { title: 'mails', manual: true },
    ],
    proposals: [
      { id: '01-sign-up', tasks: { done: 1, total: 2 }, openQuestions: [{ text: 'Which sender?', line: 11 }] },
    ],
  });
});

test('several layouts share a repository, and `layouts` narrows them', async () => {
  const files = { [CASES]: table('UT-S01-01'), 'specs/001-a/spec.md': featureSpec('a'), 'docs/guide.md': '# Guide' };
  expect((await listFiles(files)).layouts).toEqual(['openlogos', 'spec-kit']);
  expect((await listFiles({ ...files, [CONFIG]: 'layouts: [spec-kit]' })).layouts).toEqual(['spec-kit']);
});

test('in a monorepo, an ID that repeats is qualified by its root', async () => {
  const report = await listFiles({
    [CONFIG]: 'root: [api, web]',
    [`api/${CASES}`]: table('UT-S01-01', 'UT-S01-02'),
    [`web/${CASES}`]: table('UT-S01-01'),
    'api/specs/001-a/spec.md': '- FR-1: a',
    'web/specs/001-a/spec.md': '- FR-1: a',
  });
  expect(idsOf(report)).toEqual(['api/UT-S01-01', 'UT-S01-02', 'api/001-a/FR-1', 'web/UT-S01-01', 'web/001-a/FR-1']);
});

test('a folder that looks like a layout but yields nothing says so', async () => {
  expect((await listFiles({ 'openspec/specs/auth.md': requirement('a', 'b') })).rules).toEqual(['layout-empty']);
  expect((await listFiles({ '.kiro/specs/cart/design.md': '' })).findings[0]).toMatchObject({
    rule: 'layout-empty',
    file: '.kiro/specs/cart/design.md',
  });
  expect((await listFiles({ 'logos/logos.config.json': '{}' })).findings).toMatchObject([
    { rule: 'specs-not-found', message: expect.stringContaining('openspec/') },
  ]);
});
