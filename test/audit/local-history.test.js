import fs from 'node:fs';
import path from 'node:path';
import { localHistory } from '../../src/files/local-history.js';
import { checkout, commit, git } from '../support/folders.js';

test.each(['', 'shop'])('a tree that is read after another equals one that is read alone, in "%s"', async (folder) => {
  const top = checkout({ 'shop/a.txt': 'a', 'shop/b': 'b', 'shop/run.sh': '', 'shop/old.txt': 'moved', 'c.txt': 'c' });
  fs.chmodSync(path.join(top, 'shop/run.sh'), 0o755);
  fs.symlinkSync('a.txt', path.join(top, 'shop/link'));
  commit(top, 'change', { 'shop/a.txt': 'longer', 'shop/b': null, 'shop/old.txt': null, 'shop/né w.txt': 'moved' });
  commit(top, 'make a folder of a file', { 'shop/b/c.txt': 'below', 'c.txt': null });
  git(top, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},shop/module`);
  git(top, 'commit', '-q', '-m', 'add a submodule');

  const directory = path.join(top, folder);
  const history = localHistory(directory);
  for (const ref of ['HEAD~2', 'main', 'HEAD', 'HEAD~1'])
    expect(await history.entries(ref)).toEqual(await localHistory(directory).entries(ref));
});

test('a blob that git lacks fails only the read that asks for it', async () => {
  const directory = checkout({ 'a.txt': 'text' });
  const history = localHistory(directory);
  const oid = git(directory, 'rev-parse', 'HEAD:a.txt');
  const [lacking, present] = await Promise.allSettled([history.blobs(['1'.repeat(40)]), history.blobs([oid])]);
  expect(lacking.reason.message).toContain('git has no object');
  expect(Buffer.from(present.value.get(oid)).toString()).toBe('text');
});

test('the merge base is the base only if the head has it', async () => {
  const directory = checkout({ 'a.txt': '' }, ['work', {}]);
  const [start, head] = ['main', 'HEAD'].map((ref) => git(directory, 'rev-parse', ref));
  git(directory, 'switch', '-q', 'main');
  commit(directory, 'later');
  const history = localHistory(directory);
  for (const base of [start, git(directory, 'rev-parse', 'main')])
    expect((await history.compare(base, head)).mergeBase).toBe(start);
  await expect(history.compare(start, '1'.repeat(40))).rejects.toThrow('no commit in common');
  await expect(history.compare('1'.repeat(40), head)).rejects.toThrow('no commit in common');
});
