import { listFiles } from '../support/commands.js';
import { ARCHIVED, CASES, declaring, proposal, table } from '../support/specs.js';

const read = async (spec, more) => (await listFiles({ 'specs/001-a/spec.md': spec, ...more })).proposals[0];

test.each([
  ['**Status**: Draft (ready for review)', 'draft'],
  ['- **Status:** In Progress', 'in progress'],
  ['> Status: ✅ approved', 'approved'],
  ['**Status.** in-review', 'in review'],
  ['**Author:** A | **Status:** Draft | **Date:** today', 'draft'],
  ['| Field | Value |\n|-|-|\n| Status | Superseded |', 'superseded'],
  ['| Owner | Status |\n|-|-|\n| A | Approved |', 'approved'],
  ['## Status\n\nImplemented', 'implemented'],
  ['状态：已完成', '已完成'],
  ['**Status**: Not approved', 'not approved'],
  ['**Status**: Draft | In Review | Approved', null],
  ['## Data\n- Status: active', null],
])('the status in %j is %s', async (text, status) => expect((await read(`# Title\n\n${text}\n`)).status).toBe(status));

test('front matter, cc-sdd and Spec-Flow state a status too', async () => {
  expect((await read('---\nstatus: "Draft"\n---\n')).status).toBe('draft');
  expect(
    (await read('Status: Draft', { 'specs/001-a/state.yaml': 'workflow: { phase: finalize, status: completed }' }))
      .status,
  ).toBe('completed');
  expect(
    (await read('Status: Draft', { 'specs/001-a/state.yaml': 'workflow: { phase: plan, status: completed }' })).status,
  ).toBe('draft');
  const kiro = async (approved) =>
    (
      await listFiles({
        '.kiro/specs/a/requirements.md': '',
        '.kiro/specs/a/spec.json': JSON.stringify({ approvals: { a: { approved: true }, b: { approved } } }),
      })
    ).proposals[0].status;
  expect([await kiro(true), await kiro(false)]).toEqual(['approved', 'draft']);
});

test.each([
  ['- [ ] a\n- [ ] b', 'planned'],
  ['- [x] a\n  - [~] b', 'building'],
  ['- [X] a\n- [ ]* optional\n- [P] legend', 'built'],
  ['', 'draft'],
])('with the tasks %j a proposal is %s', async (tasks, stage) =>
  expect((await read('', { 'specs/001-a/tasks.md': tasks })).stage).toBe(stage),
);

test.each([
  ['Keep it for [NEEDS CLARIFICATION: how long?]', 1],
  ['## 5. OPEN QUESTIONS\n- How are conflicts resolved?\n- [ ] None of the providers fit, so which?', 2],
  ['## Open Questions\n### Which provider?\n- one option\n- another\n\n### Which region?\n**Answer**: the nearest', 1],
  ['## Open Questions\n| Question | State |\n|-|-|\n| Which? | open |\n| Where? | Resolved |', 1],
  [
    '## Open Questions\n- None\n- N/A\n- ?\n- [x] Which?\n- ~~Where?~~\n- Why? **Resolved**: because\n- When?\n  - A: now\n- [Question 1]',
    0,
  ],
  [
    '## Open Questions\n- [ ] Decision: which provider?\n- No retention period has been agreed.\n- Auth? → **Hybrid**\n- Q: Auth? A: OAuth',
    2,
  ],
  ['## Open Questions\nNone blocking. Still to settle:\n\n- [ ] Which provider?', 1],
  ['## Open Questions\nAll resolved.\n\n- Which?', 0],
  [
    '- [ ] No [NEEDS CLARIFICATION] markers remain\n- Use [NEEDS CLARIFICATION: specific question]\n- `[NEEDS CLARIFICATION: x?]`\n<!-- [NEEDS CLARIFICATION: y?] -->',
    0,
  ],
])('%j has %i open questions', async (text, questions) =>
  expect((await read(text)).openQuestions).toHaveLength(questions),
);

describe('the digest', () => {
  const AT = 'logos/changes/add-login';
  const BASE = {
    ...proposal({ text: 'Users can log in.\n\n- [ ] by mail\n- Status: active' }),
    [`${AT}/tasks.md`]: '- [ ] build `src/auth/a.ts`\n',
  };
  const MAIN = BASE[`${AT}/proposal.md`];
  const digestOf = async (files) => (await listFiles({ [CASES]: table('UT-S01-01'), ...files })).proposals[0].digest;
  const main = (from, to) => ({ ...BASE, [`${AT}/proposal.md`]: MAIN.replaceAll(from, to) });

  test.each([
    ['ticks', { ...main('[ ]', '[x]'), [`${AT}/tasks.md`]: '- [x] build `src/auth/a.ts`\n' }],
    [
      'task prose',
      {
        ...BASE,
        [`${AT}/tasks.md`]: '- [ ] write and/or fix `src/auth/a.ts`, e.g. today.\n- [ ] try v1.2 on Node.js\n',
      },
    ],
    ['a status line', main('## Summary', '**Status**: Implemented, see `src/pay.ts`\n\n## Summary')],
    ['a status section', main('## Summary', '## Status\nDone\n\n## Summary')],
    ['a status in front matter', main('paths:', 'status: draft\npaths:')],
    ['line endings', main('\n', ' \r\n')],
    ['the encoding', { ...BASE, [`${AT}/proposal.md`]: Buffer.from(`\ufeff${MAIN}`, 'utf16le') }],
    ['marker files', { ...BASE, [`${AT}/PLAN_APPROVED`]: '', [`${AT}/deltas/.gitkeep`]: '' }],
    [
      'the move into the archive',
      Object.fromEntries(Object.entries(BASE).map(([path, text]) => [path.replace(AT, ARCHIVED), text])),
    ],
  ])('ignores %s', async (_, files) => expect(await digestOf(files)).toBe(await digestOf(BASE)));

  test.each([
    ['a requirement', main('log in', 'pay')],
    ['a field that is called status', main('active', 'archived')],
    ['the declared paths', main('src/auth/**', 'src/**')],
    ['a path in the tasks', { ...BASE, [`${AT}/tasks.md`]: '- [ ] build `src/auth/a.ts` and src/pay.ts\n' }],
    ['paths declared in the tasks', { ...BASE, [`${AT}/tasks.md`]: declaring('**') + BASE[`${AT}/tasks.md`] }],
    ['a new design', { ...BASE, [`${AT}/design.md`]: 'Use cookies.' }],
    ['a picture among the deltas', { ...BASE, [`${AT}/deltas/page.png`]: Buffer.from([137, 0, 0, 1]) }],
    [
      'the ID',
      Object.fromEntries(Object.entries(BASE).map(([path, text]) => [path.replace('add-login', 'add-sso'), text])),
    ],
  ])('covers %s', async (_, files) => expect(await digestOf(files)).not.toBe(await digestOf(BASE)));
});

test('list shows the phase gates, the next roadmap item and drift', async () => {
  const report = await listFiles({
    [CASES]: table('UT-S01-01'),
    'logos/resources/prd/3-technical-plan/1-architecture/a.md': '',
    'logos/resources/verify/acceptance-report.md': '**PASS**',
    'specdriven/roadmap.md':
      '## 1. A — S\n**Status.** ☑ done\n## 2. B — S\n**Depends on.** #3\n## 3. C — M\n**Depends on.** #1\n**Status.** ☐ not started\n',
    'specdriven/features/01-a.md': '',
    '.spec-driven/changes/archive/2026-01-01-one/proposal.md': '',
    '.spec-driven/roadmap/milestones/m.md':
      '## Planned Changes\n- `one` - Declared: planned - a\n- `two` - Declared: planned - b\n',
  });
  expect(Object.fromEntries(report.phases.map(({ name, state }) => [name, state]))).toMatchObject({
    requirements: 'open',
    architecture: 'open',
    'test cases': 'done',
    orchestration: 'not-needed',
    verification: 'done',
  });
  expect([report.next.map(({ title }) => title), report.findings]).toMatchObject([
    ['two', '3. C'],
    [{ rule: 'roadmap-drift', line: 2 }],
  ]);
});
