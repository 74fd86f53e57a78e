import { folder } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { junit, SHOP } from '../support/specs.js';

test('a file that breaks the parser is named, and there is no verdict', async () => {
  const directory = folder({
    ...SHOP,
    'ATest.java': `// UT-S01-01\n${'({'.repeat(4000)}`,
    'junit.xml': junit(['pays', '', 'classname="ATest"']),
  });
  expect(await cli(directory, 'verify')).toMatchObject({
    exit: 2,
    findings: [{ rule: 'limit-exceeded', file: 'ATest.java' }],
  });
});
