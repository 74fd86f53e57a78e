import { idsOf, listFiles } from '../../support/commands.js';
import { CASES, table } from '../../support/specs.js';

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
