import { idsOf, lintFiles, listFiles, verifyFiles } from '../support/commands.js';
import { change, CONFIG, featureSpec, junit, livingSpec, requirement } from '../support/specs.js';

const DELTA = `## ADDED Requirements\n${requirement('Logout', 'Leaves')}`;
const CHANGE = 'openspec/changes/add-logout';
const proposalsOf = async (files) => (await listFiles(files)).proposals;

describe('tasks', () => {
  test.each([
    ['[>] [?] [!] [o] [🚧] [WIP] [__]', { done: 0, total: 7 }],
    ['[X] [✅] [☑]', { done: 3, total: 3 }],
    ['[P] [1] [US1] [a](b)', { done: 0, total: 0 }],
  ])('%s', async (boxes, tasks) => {
    const text = boxes
      .split(' ')
      .map((box) => `- ${box} work\n`)
      .join('');
    expect((await proposalsOf({ ...change(DELTA), [`${CHANGE}/tasks.md`]: text }))[0].tasks).toEqual(tasks);
  });

  test.each(['- T002 [ ] b', '- **T002** [ ] b', '### [ ] T002', '\n-[ ] b', '\n| [ ] | b |'])(
    '%j is named',
    async (line) =>
      expect((await lintFiles({ ...change(DELTA), [`${CHANGE}/tasks.md`]: `- [x] a\n${line}\n` })).rules).toEqual([
        'tasks-unread',
      ]),
  );

  test('a schema that is not in the repository is named', async () => {
    const { [`${CHANGE}/tasks.md`]: tasks, ...others } = {
      ...change(DELTA),
      [`${CHANGE}/.openspec.yaml`]: 'schema: ours',
    };
    expect((await lintFiles(others)).rules).toEqual(['tasks-unread']);
    expect((await lintFiles({ ...others, [`${CHANGE}/tasks.md`]: tasks })).rules).toEqual([]);
  });

  test('an odd box does not renumber the criteria below it', async () => {
    const { cases } = await listFiles({ 'specs/SPEC-001-a.md': '## Acceptance Criteria\n- [?] a\n- [ ] b\n' });
    expect(cases).toMatchObject([{ id: 'AC-1', title: 'b' }]);
  });

  test("are where the project's schema tracks them, which leaves the digest as it is", async () => {
    const files = {
      ...change(DELTA),
      [`${CHANGE}/steps/a.md`]: '- [ ] `src/a/b.ts`\n',
      [`${CHANGE}/steps/b.md`]: '- [x] b\n',
    };
    const schema = {
      'openspec/config.yaml': 'schema: light',
      'openspec/schemas/light/schema.yaml': 'apply: { tracks: "steps/*.md" }',
    };
    const [[plain], [tracked]] = [await proposalsOf(files), await proposalsOf({ ...files, ...schema })];
    expect([tracked.tasks, tracked.digest]).toEqual([{ done: 1, total: 2 }, plain.digest]);
  });

  test('without boxes are warned of', async () =>
    expect((await lintFiles({ ...change(DELTA), [`${CHANGE}/tasks.md`]: '1. Build it\n' })).rules).toEqual([
      'tasks-unread',
    ]));
});

describe('in sub-folders', () => {
  const KIRO = '### Requirement 1\n1. a\n';

  test('each spec is a proposal, and two of one name are told apart', async () => {
    const paths = ['billing/api', 'auth/api', 'auth', 'auth/checklists'];
    const files = Object.fromEntries(paths.map((path) => [`.kiro/specs/${path}/requirements.md`, KIRO]));
    expect(idsOf(await listFiles(files)).sort()).toEqual(['auth/1.1', 'auth/api/1.1', 'billing/api/1.1']);
  });

  test('a change has the digest that it would have on top', async () => {
    const [[top], nested] = [
      await proposalsOf(change(DELTA)),
      await proposalsOf(change(DELTA, { id: 'web/add-logout' })),
    ];
    expect(nested).toMatchObject([{ id: 'add-logout', path: 'openspec/changes/web/add-logout', digest: top.digest }]);
  });

  test('a spec-kit spec keeps the digest and the criteria that it had as a single file', async () => {
    const folder = 'specs/shop/001-cart';
    const files = {
      [`${folder}/spec.md`]: featureSpec('Cart', '## Acceptance Criteria\n- [ ] a\n'),
      [`${folder}/plan.md`]: 'Edit `src/a/b.ts`.',
      [`${folder}/tasks.md`]: '- [ ] T001 `src/a/c.ts`',
    };
    const [now, before] = [await listFiles(files), await listFiles({ ...files, [CONFIG]: 'layouts: single-file' })];
    expect(now.proposals).toMatchObject([
      { layout: 'spec-kit', tasks: { total: 1 }, digest: before.proposals[0].digest },
    ]);
    expect(idsOf(now)).toEqual(['001-cart/FR-001', '001-cart/FR-002', ...idsOf(before)]);
  });

  test('a spec.md with no number, plan or tasks still has its requirements for cases', async () =>
    expect(idsOf(await listFiles({ 'specs/auth/login/spec.md': '- **FR-001**: It MUST work.\n' }))).toEqual([
      'login/FR-001',
    ]));

  test('a single file outside `root` is named only if its name says that it is a spec', async () => {
    const files = { ...change(DELTA), 'web/specs/SPEC-002-x.md': '- AC-1: a', 'api/specs/notes.md': 'a' };
    expect((await lintFiles(files)).findings).toMatchObject([{ rule: 'root-uncovered', file: 'web' }]);
  });

  test('that `root` does not cover are named, unless they are samples', async () => {
    const others = {
      'apps/web/specs/001-map/spec.md': featureSpec('Map'),
      'examples/a/.kiro/specs/a/requirements.md': KIRO,
    };
    const messages = async (files) => (await lintFiles(files)).findings.map(({ message }) => message);
    expect(await messages({ ...others, ...change(DELTA) })).toEqual([expect.stringContaining('`root: [., apps/web]`')]);
    expect(await messages(others)).toEqual([expect.stringContaining('`root: [apps/web]`')]);
  });
});

describe('a retired requirement', () => {
  const isRequired = async (files) => (await verifyFiles({ ...files, 'junit.xml': junit() })).cases[0].required;

  test.each([
    [' [RETIRED]: It MUST beep.', false],
    [': It MUST beep. (SUPERSEDED by FR-003)', false],
    [': ~~It MUST beep.~~ **DEPRECATED**', false],
    [': (deprecated) It MUST beep.', false],
    [': It MUST beep. Superseded by FR-003.', false],
    [': It MUST beep.\n  - **Status**: Retired', false],
    [': It MUST refuse DEPRECATED tokens.', true],
    [': DEPRECATED endpoints MUST answer 410.', true],
    [': It MUST keep serving v1 (deprecated)', true],
    [': It MUST mark old keys as RETIRED.', true],
    [': It MUST prefix old flags with [DEPRECATED]', true],
    [': It MUST know two states: active — deprecated', true],
    [': It MUST return:\n  - status: deprecated', true],
    [': It MUST print `[DEPRECATED]`', true],
    [': It MUST show (DEPRECATED) beside each.', true],
  ])('"FR-001%s" is required: %s', async (text, required) =>
    expect(await isRequired({ 'specs/001-a/spec.md': `- **FR-001**${text}\n` })).toBe(required),
  );

  test('takes its scenarios and criteria with it', async () => {
    expect(await isRequired({ 'openspec/specs/a/spec.md': livingSpec(requirement('Old (DEPRECATED)', 'Works')) })).toBe(
      false,
    );
    expect(await isRequired({ '.kiro/specs/a/requirements.md': '### Requirement 1: Old [RETIRED]\n1. a\n' })).toBe(
      false,
    );
  });
});

test("a main document of the team's own naming has questions too, and stays outside the digest", async () => {
  const delta = { [`${CHANGE}/specs/auth/spec.md`]: DELTA };
  const [[asking], [quiet]] = [
    await proposalsOf({ ...delta, [`${CHANGE}/brief.md`]: 'For [NEEDS CLARIFICATION: whom?] in `src/a/b.ts`' }),
    await proposalsOf({ ...delta, [`${CHANGE}/brief.md`]: 'For all' }),
  ];
  expect([asking.openQuestions.length, asking.digest]).toEqual([1, quiet.digest]);
});

test.each(['Requisito funcional 2', 'Requisito no funcional 2', 'Exigence n°2', 'Требование №2', 'RNF-2'])(
  'in Kiro, "%s" is read or named',
  async (heading) => {
    const text = `### Requirement 1\n1. a\n### ${heading}\n#### Criterios de aceptación\n1. b\n`;
    const report = await listFiles({ '.kiro/specs/a/requirements.md': text });
    expect([idsOf(report), report.rules]).toEqual(
      heading === 'RNF-2' ? [['a/1.1'], ['case-unread']] : [['a/1.1', 'a/2.1'], []],
    );
  },
);

test('`lint.requiredSections` names headings', async () => {
  const lint = (more) =>
    lintFiles({
      'specs/001-a/spec.md': featureSpec('Security', more),
      [CONFIG]: 'lint: { requiredSections: [Security] }',
    });
  expect([(await lint('')).rules, (await lint('## 4. Security notes\n')).rules]).toEqual([['section-missing'], []]);
});

test('a broken contract leaves its phase open', async () => {
  const stateOf = async (text) =>
    (await listFiles({ 'logos/resources/api/a.yaml': text })).phases.find(({ name }) => name === 'api').state;
  expect([await stateOf('paths: {}'), await stateOf('paths: {')]).toEqual(['done', 'open']);
});
