import { verifyFiles } from '../support/commands.js';
import { junit } from '../support/specs.js';

const SPEC = { 'specs/001-cart/spec.md': '- FR-1: a\n- FR-2: b\n- FR-3: c\n' };

async function read(report, name = 'test-results.json') {
  const { cases = [], rules } = await verifyFiles({
    ...SPEC,
    [name]: typeof report === 'string' ? report : JSON.stringify(report, null, 1),
  });
  return [cases.map(({ status }) => status[0]).join(''), ...rules.filter((rule) => !/^case-(?!flaky)/.test(rule))];
}

const ctrf = (...tests) => ({ reportFormat: 'CTRF', results: { tool: { name: 'a' }, tests } });
const step = (status) => ({ keyword: 'Given', result: { status } });
const go = (...events) => events.map(([Action, Test]) => JSON.stringify({ Action, Package: 'a', Test })).join('\n');

test.each([
  [
    'CTRF',
    ctrf(
      { name: 'FR-1', status: 'passed', retries: 1 },
      { name: 'a', tags: ['FR-2'], status: 'failed' },
      { name: 'a', suite: ['FR-3'], status: 'other' },
    ),
    ['pfs', 'case-flaky'],
  ],
  [
    "Go's names in CTRF",
    ctrf({ name: 'TestFR1', status: 'passed' }, { name: 'TestFR1/a', status: 'skipped' }),
    ['smm'],
  ],
  [
    'an array of records',
    [
      { id: 'FR-1', status: 'pass' },
      { id: 'FR-2', status: 'fail' },
    ],
    ['pfm'],
  ],
  [
    "Cucumber's backgrounds and undefined steps",
    [
      {
        name: 'Cart',
        elements: [
          { type: 'background', steps: [step('failed')] },
          { name: 'FR-1', steps: [step('skipped')] },
          { name: 'FR-2', steps: [step('undefined')] },
          { name: 'FR-3', steps: [] },
        ],
      },
    ],
    ['ffs'],
  ],
  [
    "an error outside Playwright's tests",
    { config: { forbidOnly: false }, suites: [], errors: [{ message: 'no' }] },
    ['mmm', 'test-failed'],
  ],
  [
    'a file that RSpec could not load',
    { version: '3', messages: ['An error occurred while loading ./a.rb.'], examples: [] },
    ['mmm', 'test-failed'],
  ],
  [
    'a hook that failed in Mocha',
    { stats: { passes: 0 }, tests: [], failures: [{ title: '"before all" hook', err: {} }] },
    ['mmm', 'test-failed'],
  ],
  [
    'a report that is cut off',
    JSON.stringify(ctrf({ name: 'FR-1', status: 'passed' })).slice(0, -2),
    ['pmm', 'result-invalid'],
  ],
  ["a retry of Go's package", go(['fail', 'TestFR1'], ['fail'], ['pass', 'TestFR1'], ['pass']), ['pmm', 'case-flaky']],
  ['a Go test that is run twice', go(['fail', 'TestFR1'], ['pass', 'TestFR1'], ['fail']), ['fmm']],
])('%s', async (_, report, wanted) => expect(await read(report)).toEqual(wanted));

test('a data-driven test whose rows were all skipped is skipped', async () => {
  const row = '<UnitTestResult testName="row" outcome="NotExecuted"/>';
  const trx = `<TestRun><UnitTestResult testName="FR-1" outcome="Passed"><InnerResults>${row}</InnerResults></UnitTestResult></TestRun>`;
  expect(await read(trx, 'a.trx')).toEqual(['smm']);
});

test("a file with a report's name in no known format is named", async () => {
  const unknown = { 'test-results.json': '{"outcomes":[]}' };
  const found = { file: 'test-results.json', message: expect.stringContaining('no known report format') };
  expect(await verifyFiles({ ...SPEC, ...unknown })).toMatchObject({ verdict: 'error', findings: [found] });
  const beside = { ...SPEC, ...unknown, 'results.json': '{}', 'junit.xml': junit('FR-1 FR-2 FR-3') };
  expect(await verifyFiles(beside)).toMatchObject({ verdict: 'pass', findings: [found] });
});
