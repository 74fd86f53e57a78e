import { checkout, commit, git } from '../support/folders.js';
import { gateOn } from '../support/gate.js';
import { change, CONFIG, featureSpec, livingSpec, requirement } from '../support/specs.js';

const LIVING = 'openspec/specs/auth/spec.md';
const LOGIN = requirement('Login', 'Works', 'Locks');
const LIVE = { [LIVING]: livingSpec(LOGIN) };
const living = (from, to) => ({ [LIVING]: LIVE[LIVING].replace(from, to) });

const FEATURE = 'specs/001-cart/spec.md';
const feature = (ticks) => ({
  [FEATURE]: featureSpec('Cart'),
  'specs/001-cart/tasks.md': [...ticks].map((tick, index) => `- [${tick}] T00${index + 1} Build\n`).join(''),
});
const edited = (from, to) => ({ [FEATURE]: featureSpec('Cart').replace(from, to) });

const gate = (base, files) => gateOn(checkout(base, ['docs: edit', files]));

test.each([
  ['removing a scenario', LIVE, { [LIVING]: livingSpec(requirement('Login', 'Works')) }, 'removes auth/locks'],
  ['rewording one', LIVE, living('it does', 'it does not'), 'rewords auth/works'],
  ['negating its requirement', LIVE, living('SHALL', 'SHALL NOT'), 'rewords the requirement "Login"'],
  ['marking it manual', LIVE, living('Works', 'Works [manual]'), 'marks auth/works manual'],
  ['marking its requirement deprecated', LIVE, living('Login', 'Login [DEPRECATED]'), 'removes auth/works'],
  [
    'marking a finished one retired',
    feature('xx'),
    edited('MUST work.', 'MUST work. (RETIRED)'),
    'retires 001-cart/FR-001',
  ],
  [
    'rewording one as it stops being manual',
    living('Works', 'Works [manual]'),
    living('it does', 'it may'),
    'rewords auth/works',
  ],
  [
    'rewording the text under a subheading',
    living('#### Scenario: Works', '#### Details\nEach MUST count.\n#### Scenario: Works'),
    living('#### Scenario: Works', '#### Details\nEach MAY count.\n#### Scenario: Works'),
    'rewords the requirement "Login"',
  ],
  [
    'dropping a point from the list that a requirement leads into',
    { ...feature('xx'), ...edited('MUST work.', 'MUST work when:\n- asked\n- told') },
    edited('MUST work.', 'MUST work when:\n- asked'),
    'rewords 001-cart/FR-001',
  ],
  [
    'deleting a test on the strength of a draft',
    { ...LIVE, 'test/a.test.js': '' },
    { ...change('## REMOVED Requirements\n### Requirement: Login\n', { tick: ' ' }), 'test/a.test.js': null },
    'may drop the test of auth/works',
  ],
  ['deleting the spec', LIVE, { [LIVING]: null }, 'removes'],
  ['hiding it in a comment', LIVE, living(LOGIN, `<!--\n${LOGIN}-->\n`), 'removes'],
  ['rewording a finished feature', feature('xx'), edited('MUST work', 'MAY work'), 'rewords 001-cart/FR-001'],
  ['withdrawing a started one', feature('x '), edited('Draft', 'Withdrawn'), 'retires 001-cart'],
  ['deleting a started one', feature('x '), { 'specs/001-cart': null }, 'deletes 001-cart'],
])('%s waits for an approver', async (_, base, files, words) => {
  const { verdict, rules, messages } = await gate(base, files);
  expect([verdict, rules, messages]).toEqual([
    'pending',
    expect.arrayContaining(['spec-weakened']),
    expect.stringContaining(words),
  ]);
});

test.each([
  ['rewrapping', LIVE, living('SHALL do', 'SHALL\ndo')],
  [
    'aligning a table',
    living('do it.', 'do it.\n\n|a|\n|-|\n|b|'),
    living('do it.', 'do it.\n\n| a |\n| :-- |\n| b |'),
  ],
  [
    'a draft that removes a requirement',
    LIVE,
    change('## REMOVED Requirements\n### Requirement: Login\n', { tick: ' ' }),
  ],
  ['other line endings', LIVE, living(/\n/g, '\r\n')],
  ['a new scenario', LIVE, { [LIVING]: livingSpec(requirement('Login', 'Works', 'Locks', 'Warns')) }],
  ['prose outside requirements', LIVE, living('Lets people', 'Lets visitors')],
  ['automating a manual case', living('Works', 'Works [manual]'), LIVE],
  ['rewording a draft', feature('x '), edited('MUST work', 'MAY work')],
  ['withdrawing one that nobody started', feature('  '), edited('Draft', 'Withdrawn')],
])('%s needs nothing', async (_, base, files) => {
  expect(await gate(base, files)).toMatchObject({ verdict: 'pass', weakened: [] });
});

describe('a pull request that archives', () => {
  const NEW = LOGIN.replace('do it', 'do it twice');
  const delta = (text = NEW, id = 'twice') => change(`## MODIFIED Requirements\n${text}`, { id });
  const archived = (result, id = 'twice') => ({
    [`openspec/changes/${id}`]: null,
    ...Object.fromEntries(
      Object.entries(delta(NEW, id)).map(([path, text]) => [path.replace(id, `archive/2026-01-01-${id}`), text]),
    ),
    [LIVING]: livingSpec(result),
  });
  const APPROVED = { ...LIVE, ...delta(), [CONFIG]: 'approval: { sources: [merged] }' };

  test("needs nothing more for an approved proposal's deltas, and lists them", async () => {
    expect(await gate(APPROVED, archived(NEW))).toMatchObject({
      verdict: 'pass',
      proposals: [{ changes: [{ name: 'Login' }] }],
    });
  });

  test('waits if the proposal was never approved', async () => {
    expect((await gate({ ...LIVE, ...delta() }, archived(NEW))).rules).toContain('spec-weakened');
  });

  test('waits for whatever the deltas do not say', async () => {
    const { messages } = await gate(APPROVED, archived(NEW.replace('it does', 'it may')));
    expect(messages).toContain('rewords auth/works.');
  });

  test('fails if the requirement changed after the delta was written', async () => {
    const directory = checkout(APPROVED);
    git(directory, 'checkout', '-q', 'main');
    commit(directory, 'docs: sooner', living('do it', 'do it quickly'));
    git(directory, 'checkout', '-q', '-B', 'feat/work');
    commit(directory, 'docs: archive', archived(NEW));
    expect(await gateOn(directory)).toMatchObject({
      verdict: 'fail',
      rules: ['delta-outdated'],
      messages: expect.stringContaining('quickly'),
    });
  });
});
