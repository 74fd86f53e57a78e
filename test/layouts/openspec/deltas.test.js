import { lintFiles } from '../../support/commands.js';
import { checkout, folder, write } from '../../support/folders.js';
import { gateOn } from '../../support/gate.js';
import { cli } from '../../support/processes.js';
import { change, CONFIG, livingSpec, requirement } from '../../support/specs.js';

const SPEC = 'openspec/specs/auth/spec.md';
const LOGIN = requirement('Login', 'Works');
const LOGOUT = requirement('Logout', 'Leaves');
const LIVING = { [SPEC]: livingSpec(LOGIN) };
const lint = async (files) =>
  (await lintFiles({ ...LIVING, ...files })).findings.map(({ rule, severity }) => `${rule} ${severity}`);
const archived = (delta, day = '01', name = 'add-logout') => change(delta, { id: `archive/2026-01-${day}-${name}` });

test.each([
  [
    'a removal that is done already',
    '## REMOVED Requirements\n### Requirement: Guests\n',
    ['delta-target-missing warning'],
  ],
  ['a misspelt removal', '## REMOVED Requirements\n### Requirement: Logn\n', ['delta-target-missing error']],
  ['a renamed scenario', `## MODIFIED Requirements\n${requirement('Login', 'Succeeds')}`, []],
  [
    'one with other steps too',
    `## MODIFIED Requirements\n${requirement('Login', 'Succeeds').replace('asked', 'told')}`,
    ['delta-drops-scenario error'],
  ],
])('%s', async (_, delta, findings) => expect(await lint(change(delta))).toEqual(findings));

test('a change may build on its sibling, and is archived after it', async () => {
  const directory = folder({
    ...LIVING,
    ...change(`## ADDED Requirements\n${LOGOUT}`),
    ...change('## REMOVED Requirements\n### Requirement: Logout\n', { id: 'drop-logout' }),
  });
  const { exit, findings } = await cli(directory, 'lint');
  expect([exit, findings[0].message]).toEqual([0, expect.stringContaining('add-logout adds it')]);
  const exits = [];
  for (const id of ['drop-logout', 'add-logout', 'drop-logout']) exits.push((await cli(directory, 'archive', id)).exit);
  expect(exits).toEqual([1, 0, 0]);
});

test('a change in a sub-folder goes to the one archive', async () => {
  const { changes } = await cli(
    folder(change(`## ADDED Requirements\n${LOGOUT}`, { id: 'web/add-logout' })),
    'archive',
    'add-logout',
  );
  expect(changes.at(-1).path).toMatch(/^openspec\/changes\/archive\/[\d-]+add-logout$/);
});

describe('an archived change', () => {
  const ADDS = archived(`## ADDED Requirements\n${LOGOUT}`);
  const MERGED = { [SPEC]: livingSpec(LOGIN, LOGOUT) };

  test.each([
    ['that was never merged', ADDS, true],
    ['that was', { ...ADDS, ...MERGED }, false],
    [
      'that a later one undid',
      { ...ADDS, ...archived('## REMOVED Requirements\n### Requirement: Logout\n', '02', 'drop') },
      false,
    ],
    [
      'that a later one undid in a list',
      { ...ADDS, ...archived('## REMOVED Requirements\n- `Logout` — unused\n', '02', 'drop') },
      false,
    ],
    [
      'whose requirement an active one edits too',
      {
        ...archived(`## MODIFIED Requirements\n${LOGIN.replace('do it', 'do more')}`, '01', 'more'),
        ...change(`## MODIFIED Requirements\n${LOGIN.replace('do it', 'do less')}`),
      },
      true,
    ],
    ['whose edit was never merged', archived(`## MODIFIED Requirements\n${LOGIN.replace('do it', 'do more')}`), true],
    ['whose removal was never merged', archived('## REMOVED Requirements\n### Requirement: Login\n'), true],
  ])('%s', async (_, files, isUnsynced) =>
    expect(await lint(files)).toEqual(isUnsynced ? ['archive-unsynced warning'] : []),
  );

  test('that is older than the last 30 is checked only when it is named', async () => {
    const later = Array.from({ length: 30 }, (_, index) =>
      change('', { id: `archive/2030-01-${index + 10}-later-${index}` }),
    );
    const directory = folder(Object.assign({ ...LIVING, ...ADDS }, ...later.slice(1)));
    const isFound = async (...paths) => (await cli(directory, 'lint', ...paths)).rules.includes('archive-unsynced');
    expect(await isFound()).toBe(true);
    write(directory, later[0]);
    expect([await isFound(), await isFound('openspec/changes/archive')]).toEqual([false, true]);
  });

  test('is checked by the gate too', async () => {
    const rulesAfter = async (files) => (await gateOn(checkout(LIVING, ['docs: archive', files]))).rules;
    expect([await rulesAfter(ADDS), await rulesAfter({ ...ADDS, ...MERGED })]).toEqual([['archive-unsynced'], []]);
  });
});

test('a team can ask that a finished change is archived', async () => {
  const rules = async (config, tick) =>
    (
      await gateOn(
        checkout({ ...LIVING, [CONFIG]: config }, [
          'docs: finish',
          change(`## ADDED Requirements\n${LOGOUT}`, { tick }),
        ]),
      )
    ).rules;
  const ON = 'rules: { proposal-unarchived: error }';
  expect([await rules(ON, 'x'), await rules(ON, ' '), await rules('', 'x')]).toEqual([['proposal-unarchived'], [], []]);
});
