import fs from 'node:fs';
import { showActivity } from '../../src/cli/activity.js';
import { fileCache } from '../../src/files/cache.js';
import { noteActivity, watchActivity } from '../../src/model/activity.js';
import { jsonl } from '../../src/reports/jsonl.js';
import { readReport } from '../../src/verify/results/load-reports.js';
import { checkout, folder, write } from '../support/folders.js';
import { speclatch } from '../support/processes.js';
import { featureSpec, junit } from '../support/specs.js';

/** Runs once with the cache in `file`, and gives the keys that had to be computed. */
function computedOf(file, keys, { build = 'one', maxBytes } = {}) {
  const [cache, computed] = [fileCache(file, build, maxBytes), []];
  for (const key of keys)
    expect(cache.remember(key, () => (computed.push(key), key.repeat(100)))).toBe(key.repeat(100));
  cache.save();
  return computed;
}
const newFile = () => `${folder()}/speclatch/cache`;

test('a second run computes only what is new, and another build computes all', () => {
  const file = newFile();
  expect([
    computedOf(file, ['a', 'a']),
    computedOf(file, ['a', 'b']),
    computedOf(file, ['a'], { build: 'two' }),
  ]).toEqual([['a'], ['b'], ['a']]);
});

test.each([
  ['cut off', (bytes) => bytes.subarray(0, -5)],
  ['changed in one byte', (bytes) => bytes.fill('b', bytes.length - 20, bytes.length - 19)],
  ['empty', () => ''],
])('a file that is %s is not believed, and is replaced', (_, damage) => {
  const file = newFile();
  computedOf(file, ['a']);
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect([computedOf(file, ['a']), computedOf(file, ['a'])]).toEqual([['a'], []]);
});

test('past its size, it forgets what was used longest ago', () => {
  const [file, options] = [newFile(), { maxBytes: 250 }];
  computedOf(file, ['a', 'b'], options);
  computedOf(file, ['a', 'c'], options);
  expect(computedOf(file, ['a', 'b', 'c'], options)).toEqual(['b']);
});

test('a folder that cannot be written costs nothing but the cache', () =>
  expect(computedOf(`${folder({ speclatch: '' })}/speclatch/cache`, ['a'])).toEqual(['a']));

test('the CLI answers the same with a cold cache, a warm one and none, and sees an edit', async () => {
  const table = "test.each([\n  [1], // FR-001\n  [2],\n])('adds %i', (n) => { expect(add(n)).toBe(n); });\n";
  const directory = checkout({
    'specs/001-cart/spec.md': featureSpec('Cart'),
    'a.test.js': table,
    'junit.xml': junit('adds 1', 'adds 2'),
  });
  const verify = async (env) => (await speclatch(['verify', '--json', '-C', directory], { env })).stdout;
  const cache = `${directory}/.git/speclatch/cache`;

  const uncached = await verify({ SPECLATCH_CACHE: 'off' });
  expect([JSON.parse(uncached).summary.passed, fs.existsSync(cache)]).toEqual([1, false]);
  expect([await verify(), fs.existsSync(cache), await verify()]).toEqual([uncached, true, uncached]);

  write(directory, {
    'a.test.js': table.replace('[2],', '[2], // FR-003'),
    'specs/001-cart/spec.md': featureSpec('Cart').replace('FR-002', 'FR-003'),
  });
  expect(JSON.parse(await verify()).summary.passed).toBe(2);
});

test('a slow command shows what it reads on a terminal, and a quick one shows nothing', () => {
  let [time, shown] = [0, ''];
  const hide = showActivity({ isTTY: true, write: (text) => (shown += text) }, () => time);
  noteActivity('Reading', 'quick.md');
  time = 1500;
  noteActivity('Reading', 'slow.md');
  hide();
  expect([shown.includes('quick.md'), shown.includes('Reading slow.md'), shown.endsWith('\x1b[K')]).toEqual([
    false,
    true,
    true,
  ]);
});

test('a long report shows progress too, piece by piece', async () => {
  const directory = folder({ 'results.jsonl': '{"id":"UT-S01-01","status":"pass"}\n'.repeat(5000) });
  const noted = [];
  watchActivity((...words) => noted.push(words.join(' ')));
  const report = { file: 'results.jsonl', path: `${directory}/results.jsonl`, format: jsonl };
  await readReport(report, { result: () => undefined }).finally(() => watchActivity(undefined));
  expect(noted).toEqual(Array(3).fill('Reading the results in results.jsonl'));
});
