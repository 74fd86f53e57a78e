import { lintFiles } from '../support/commands.js';
import { checkout } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { CONFIG, proposal } from '../support/specs.js';

test('paths, a base and the config narrow what fails', async () => {
  const asking = (id) => proposal({ id, text: '[NEEDS CLARIFICATION: who?]' });
  const directory = checkout(asking('old-one'), ['docs: propose', asking('new-one')]);
  const filesIn = async (...args) =>
    (await cli(directory, 'lint', ...args)).findings.map(({ file }) => file?.split('/')[2]);
  expect([await filesIn(), await filesIn('--base', 'main'), await filesIn('logos/changes/old-one')]).toEqual([
    ['new-one', 'old-one'],
    ['new-one'],
    ['old-one'],
  ]);
  expect((await cli(directory, 'lint', 'nowhere')).exit).toBe(2);
  const lenient = { ...asking('a-b'), [CONFIG]: 'rules: { open-question: warning }' };
  expect([(await lintFiles(lenient)).verdict, (await lintFiles(lenient, { strict: true })).verdict]).toEqual([
    'pass',
    'fail',
  ]);
});
