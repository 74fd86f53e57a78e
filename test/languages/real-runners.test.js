import { idsOf } from '../support/commands.js';
import { folder, ROOT } from '../support/folders.js';
import { cli, run } from '../support/processes.js';

const SPEC = Array.from({ length: 8 }, (_, index) => `- **FR-00${index + 1}**: It MUST work.\n`).join('');
const TESTS = `
describe('FR-001 totals', () => {
  it.skip('adds up', () => {});
});

describe('cart', () => {
  it('FR-002: adds an item', () => {});

  /** Covers FR-003. */
  it('removes "an" <item>', () => {});

  describe('when empty', () => {
    it('refuses to pay', () => {
      // FR-004
      throw new Error('paid');
    });
  });

  it.todo('FR-007 is for later');

  // FR-005
  it.skip('merges', () => {});

  for (const size of [1, 2]) {
    // FR-006
    it(\`holds \${size} items\`, () => {});
  }
});
`;
const JEST = `${ROOT}/node_modules/jest/bin/jest.js`;

test.concurrent.each([
  ['Jest JSON', '', [JEST, '--json', '--outputFile=test-results.json']],
  ['jest-junit', '', [JEST, `--reporters=${ROOT}/node_modules/jest-junit/index.js`]],
  [
    'node:test',
    "const { describe, it } = require('node:test');",
    ['--test', '--test-reporter=junit', '--test-reporter-destination=junit.xml'],
  ],
])('names and comments link in a report that %s really wrote', async (_, preamble, args) => {
  const directory = folder({
    'package.json': '{}',
    'specs/001-cart/spec.md': SPEC,
    'test/cart.test.js': preamble + TESTS,
  });
  expect((await run(process.execPath, args, { cwd: directory })).exit).toBe(1);
  const report = await cli(directory, 'verify');
  const numbers = (status) => idsOf(report, status).map((id) => Number(id.at(-1)));
  expect(['passed', 'failed', 'skipped', 'missing'].map(numbers)).toEqual([[2, 3, 6], [4], [1, 5, 7], [8]]);
  expect(report.rules).not.toContain('test-failed');
});
