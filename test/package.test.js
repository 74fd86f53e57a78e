// The package as users install it, outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { startGitHub } from './stand-in/github.js';
import { startApp } from './support/app.js';
import { checkout, commit, folder, git, ROOT } from './support/folders.js';
import { run } from './support/processes.js';
import { FEAT, jsonl, LOGIN, proposal, RESULTS, SHOP } from './support/specs.js';

/** It has no dependencies, so nothing is fetched. */
async function npm(cwd, ...args) {
  const { exit, stdout, stderr } = await run('npm', [...args, '--offline', '--no-audit', '--cache', folder()], {
    cwd,
    env: { HOME: folder() },
  });
  if (exit !== 0) throw new Error(stderr);
  return stdout.trim();
}

const SOURCES = {
  async 'npm pack'() {
    const destination = folder();
    return path.join(destination, await npm(ROOT, 'pack', '--pack-destination', destination));
  },
  'a git URL'() {
    const copy = folder();
    fs.cpSync(ROOT, copy, {
      recursive: true,
      filter: (file) => !['node_modules', '.git', '.cache'].includes(path.relative(ROOT, file)),
    });
    git(copy, 'init', '-q');
    commit(copy, 'chore: copy');
    return `git+file://${copy}`;
  },
};

test.each(Object.keys(SOURCES))('installed from %s, verify, gate and serve work', async (source) => {
  const home = folder({ 'package.json': '{}' });
  await npm(home, 'install', await SOURCES[source]());
  expect(fs.readdirSync(`${home}/node_modules`).filter((name) => !name.startsWith('.'))).toEqual(['speclatch']);
  const bin = `${home}/node_modules/.bin/speclatch`;
  const change = [FEAT, { ...proposal(), ...LOGIN }];
  const cwd = checkout({ ...SHOP, [RESULTS]: jsonl(['UT-S01-01']) }, change);
  expect([(await run(bin, ['verify'], { cwd })).exit, (await run(bin, ['gate'], { cwd })).exit]).toEqual([0, 3]);

  const github = await startGitHub();
  const app = await startApp(github, { bin });
  try {
    expect((await github.createRepository(SHOP).open([change])).conclusion).toBe('action_required');
  } finally {
    await app.stop();
    await github.close();
  }
});
