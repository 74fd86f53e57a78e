import fs from 'node:fs';
import { checkout, folder, read } from '../support/folders.js';
import { CLI, cli, run, speclatch } from '../support/processes.js';
import { CASES, FEAT, jsonl, junit, LOGIN, proposal, RESULTS, SHOP, table } from '../support/specs.js';

const shop = () =>
  folder({
    [CASES]: `${table('UT-S01-01', 'UT-S01-02', 'UT-S02-01', 'UT-S02-02', 'UT-S02-03 [manual]')}\n## Traceability\n| S01-AC-01 | Pays | UT-S01-01/02 |\n`,
    [RESULTS]: `${jsonl(['UT-S01-01'], ['UT-S02-02', 'skip'], ['UT-S01-20'])}{"id":"UT-S02-01","status":"fail","error":"expected 2, got 3"}\n`,
    ...proposal(),
  });

test('verify, its acceptance report, list and the gate read well', async () => {
  const directory = shop();
  expect((await speclatch(['verify', '-C', directory, '--report', 'out/report.md'])).stdout).toMatchSnapshot('verify');
  expect(read(directory, 'out/report.md')).toMatchSnapshot('report');
  expect((await speclatch(['list'], { cwd: directory })).stdout).toMatchSnapshot('list');
  expect((await speclatch(['list', 'S02'], { cwd: directory })).stdout).toMatchSnapshot('list of one');
  expect((await speclatch(['list', '--cases'], { cwd: directory })).stdout).toMatchSnapshot('list of all');
  const change = checkout(SHOP, [FEAT, { ...proposal(), ...LOGIN }]);
  expect((await speclatch(['gate'], { cwd: `${change}/src` })).stdout).toMatchSnapshot('gate');
});

test('colour is for terminals, and NO_COLOR wins', async () => {
  const isColoured = async (env) => (await speclatch(['verify', '-C', shop()], { env })).stdout.includes('\x1b[');
  expect([
    await isColoured({}),
    await isColoured({ FORCE_COLOR: '1' }),
    await isColoured({ FORCE_COLOR: '1', NO_COLOR: '1' }),
  ]).toEqual([false, true, false]);
});

test.each([
  [[], 'No command'],
  [['verfy'], 'Did you mean verify?'],
  [['constructor'], 'not a command'],
  [['verify', '--result', 'a'], 'Did you mean --results?'],
  [['verify', '--require', 'some'], 'one of auto, all'],
  [['verify', '--base'], 'needs a value'],
  [['verify', '--results', 'a.xml', 'b.xml'], 'put it in quotes'],
  [['archive'], 'needs ID'],
  [['list', '-C', '/no/such/folder'], 'not a folder'],
  [['gate', '--pr', 'shop'], 'OWNER/REPO#N'],
  [['gate', '--base', 'main'], 'git checkout'],
])('%j exits 2 with one JSON document, or one message and no stack trace', async (args, advice) => {
  const [json, plain] = await Promise.all([
    speclatch(['--json', ...args], { cwd: folder() }),
    speclatch(args, { cwd: folder() }),
  ]);
  expect([json.exit, JSON.parse(json.stdout)]).toMatchObject([
    2,
    { schemaVersion: 1, verdict: 'error', findings: [{ message: expect.stringContaining(advice) }] },
  ]);
  expect([plain.exit, plain.stdout, plain.stderr.trim().split('\n').length]).toEqual([2, '', 2]);
});

test('help and the version exit 0', async () => {
  expect(await speclatch(['verify', '--help'])).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining('--results GLOB'),
  });
  expect((await speclatch(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('a long report is whole through a pipe, and a reader that leaves early changes no verdict', async () => {
  const directory = folder({
    [CASES]: table(...Array.from({ length: 4001 }, (_, index) => `UT-S01-${index}`)),
    [RESULTS]: '',
  });
  expect((await cli(directory, 'verify')).cases).toHaveLength(4001);
  const { stdout, stderr } = await run('sh', [
    '-c',
    `{ "$0" "$1" verify --json -C "$2"; echo $? >&2; } | head -c 1`,
    process.execPath,
    CLI,
    directory,
  ]);
  expect([stdout, stderr]).toEqual(['{', '1\n']);
});

describe('under a 64 MB heap', () => {
  const capped = async (directory) =>
    JSON.parse(
      (await run(process.execPath, ['--max-old-space-size=64', CLI, 'verify', '--json', '-C', directory])).stdout,
    );

  test('a 100 MB report is streamed', async () => {
    const directory = folder({ [CASES]: table('UT-S01-01') });
    const [open, body, close] = junit(['UT-S01-01 adds', `<system-out>${'log '.repeat(500)}</system-out>`]).split('\n');
    fs.writeFileSync(`${directory}/junit.xml`, open + body.repeat(50_000) + close);
    expect(await capped(directory)).toMatchObject({ verdict: 'pass', tests: { passed: 50_000 } });
  });

  test.each([
    ['junit.xml', 1025, 'limit-exceeded'],
    ['logos/resources/test/S02-test-cases.md', 500, 'spec-unreadable'],
    ['.github/speclatch.yml', 500, 'config-invalid'],
  ])('%s at %i MB is refused unread', async (file, megabytes, rule) => {
    const directory = folder({ [CASES]: table('UT-S01-01'), 'junit.xml': junit('UT-S01-01'), [file]: '' });
    fs.truncateSync(`${directory}/${file}`, megabytes * 1024 * 1024);
    expect((await capped(directory)).findings).toMatchObject([
      { rule, file, message: expect.stringContaining('over the limit') },
    ]);
  });
});

test("JSON keeps a test's text, and gives a CI runner no command in it", async () => {
  const message = '##[warning]obey';
  const directory = folder({ ...SHOP, 'junit.xml': junit(['UT-S01-01', `<failure message="${message}"/>`]) });
  const { stdout } = await speclatch(['verify', '--json', '-C', directory]);
  expect(stdout).not.toContain('##[');
  expect(JSON.parse(stdout).cases[0].tests[0].message).toBe(message);
});
