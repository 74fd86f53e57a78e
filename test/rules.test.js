import { execFileSync } from 'node:child_process';
import { ruleGroups } from '../src/rules.js';
import { ROOT } from './support/folders.js';

test('every rule that the source declares is listed, so that the config accepts it and the manual has it', async () => {
  const source = execFileSync('grep', ['-rhzoP', String.raw`id: '\K[a-z-]+(?=',\s+level:)`, `${ROOT}/src`], {
    encoding: 'utf8',
  });
  const listed = [...(await ruleGroups())]
    .filter(([title]) => title !== 'Cannot judge')
    .flatMap(([, rules]) => rules.map(({ id }) => id));
  expect(listed.sort()).toEqual([...new Set(source.split('\0').filter(Boolean))].sort());
});
