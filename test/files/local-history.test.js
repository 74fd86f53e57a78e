import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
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
  const [third, first, last, second] = ['HEAD~1', 'HEAD~3', 'HEAD', 'HEAD~2'].map((ref) => git(top, 'rev-parse', ref));
  for (const ref of [second, first, third, 'main', last, 'HEAD~2'])
    expect(await history.entries(ref)).toEqual(await localHistory(directory).entries(ref));
});

test('a commit that git lacks is an error, and is not taken for the one that was read before it', async () => {
  const directory = checkout({ 'a.txt': 'a' }, ['add', { 'b.txt': 'b' }]);
  const history = localHistory(directory);
  const [base, head] = ['main', 'HEAD'].map((ref) => git(directory, 'rev-parse', ref));
  await history.entries(base);
  await expect(history.entries('1'.repeat(40))).rejects.toThrow('git ls-tree failed');
  expect([...(await history.entries(head)).keys()]).toEqual(['a.txt', 'b.txt']);
});

test('each blob comes back whole, whatever its size and however much it looks like an answer', async () => {
  const files = { empty: '', break: '\n', number: '3\nabc\n', large: '12345 missing\n'.repeat(100_000), last: 'z' };
  const directory = checkout(files);
  const history = localHistory(directory);
  const entries = await history.entries('HEAD');
  const read = async (name) => {
    const { oid } = entries.get(name);
    return [name, Buffer.from((await history.blobs([oid])).get(oid)).toString()];
  };
  expect(Object.fromEntries(await Promise.all(Object.keys(files).map(read)))).toEqual(files);
});

test('an object that stops git fails only the read that asks for it', async () => {
  const directory = checkout({ 'broken.txt': randomBytes(50_000).toString('hex'), 'whole.txt': 'text' });
  const [broken, whole] = ['broken', 'whole'].map((name) => git(directory, 'rev-parse', `HEAD:${name}.txt`));
  const file = path.join(directory, '.git/objects', broken.slice(0, 2), broken.slice(2));
  fs.chmodSync(file, 0o644);
  fs.truncateSync(file, 20_000);

  const history = localHistory(directory);
  const [first, second] = await Promise.allSettled([history.blobs([broken]), history.blobs([whole])]);
  expect(first.reason.message).toContain('git cat-file failed');
  expect(Buffer.from(second.value.get(whole)).toString()).toBe('text');
});

test('git is started again for a read that comes after it has ended', async () => {
  const directory = checkout({ 'a.txt': 'a', 'b.txt': 'b' });
  const [a, b] = ['a', 'b'].map((name) => git(directory, 'rev-parse', `HEAD:${name}.txt`));
  const history = localHistory(directory);
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  try {
    await history.blobs([a]);
    expect(jest.getTimerCount()).toBe(1);
    jest.runAllTimers();
  } finally {
    jest.useRealTimers();
  }
  expect(Buffer.from((await history.blobs([b])).get(b)).toString()).toBe('b');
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
