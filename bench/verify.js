import fs from 'node:fs';
import path from 'node:path';
import { folder, git } from '../test/support/folders.js';
import { CLI } from '../test/support/processes.js';
import { RESULTS } from '../test/support/specs.js';
import { peakOf, race, range, versus } from './measure.js';

const CASES_PER_FILE = 100;
const idOf = (index) =>
  `UT-S${String(1 + Math.floor(index / CASES_PER_FILE)).padStart(2, '0')}-${String(1 + (index % CASES_PER_FILE)).padStart(2, '0')}`;

function project(cases, reportedAs = idOf) {
  const specs = range(cases / CASES_PER_FILE).map((file) => {
    const rows = range(CASES_PER_FILE).map(
      (row) =>
        `| ${idOf(file * CASES_PER_FILE + row)} | the amount must be positive ${row} | api.yaml | \`{amount: 0}\` | 400 rejected |\n`,
    );
    return [
      `logos/resources/test/S${file + 1}-test-cases.md`,
      `# Scenario\n\n| ID | Description | Source | Input | Expected |\n|---|---|---|---|---|\n${rows.join('')}`,
    ];
  });
  const results = range(cases).map(
    (index) => `${JSON.stringify({ id: reportedAs(index), status: 'pass', duration_ms: 3 })}\n`,
  );
  return folder({ ...Object.fromEntries(specs), [RESULTS]: results.join('') });
}

const verify = (directory, ...flags) => ({ args: [CLI, 'verify', '-C', directory, ...flags] });

export default function benchVerify(report) {
  for (const [cases, runs, most] of [
    [1000, 41, 2],
    [10_000, 41, 2.7],
    [100_000, 11, 2.5],
  ]) {
    const directory = project(cases);
    const [bare, ours, json] = race(
      runs,
      { args: [path.join(import.meta.dirname, 'bare-count.js'), directory] },
      verify(directory),
      verify(directory, '--json'),
    );
    report(
      `${cases} cases, at most ${most} times a bare script`,
      `${(ours / bare).toFixed(2)} times: ${versus(ours, bare)}. With --json ${(json / bare).toFixed(2)}`,
      ours / bare <= most,
    );
  }

  // In a checkout the cache is on, and it must cost no memory here.
  const inCheckout = project(100_000);
  git(inCheckout, 'init', '-q');
  const known = verify(inCheckout);
  const peak = Math.max(peakOf(known), peakOf({ args: [...known.args, '--json'] }));
  report('100000 cases within 200 MB', `${peak} MB`, peak <= 200);
  const [withKnown, withUnknown] = race(5, verify(project(100_000)), {
    ...verify(project(100_000, (index) => `${idOf(index)}99`)),
    exit: 1,
  });
  report(
    '100000 unknown IDs, at most 2 times known ones',
    `${(withUnknown / withKnown).toFixed(2)} times: ${versus(withUnknown, withKnown)}`,
    withUnknown / withKnown <= 2,
  );

  const directory = project(10_000);
  const tests = range(10_000)
    .map(
      (index) =>
        `<testcase classname="shop" name="${idOf(index)} rejects an amount"><system-out>${'log line\n'.repeat(100)}</system-out></testcase>\n`,
    )
    .join('');
  fs.writeFileSync(
    `${directory}/big.xml`,
    `<testsuite>${tests.repeat(Math.ceil((200 * 2 ** 20) / tests.length))}</testsuite>`,
  );
  const junit = verify(directory, '--results', 'big.xml');
  const junitPeak = peakOf(junit);
  report(
    'a 200 MB JUnit file within 200 MB',
    `${junitPeak} MB, in ${(race(1, junit)[0] / 1000).toFixed(1)} s`,
    junitPeak <= 200,
  );
}
