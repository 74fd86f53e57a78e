// Whatever an earlier release stored must open whole. The stored jobs are run in app/queue.test.js.
import { load } from 'js-yaml';
import { unanswered } from '../src/app/inbox.js';
import { jobSchema } from '../src/app/job.js';
import { parseConfig } from '../src/config/parse.js';
import { verifiedReceipt } from '../src/github/receipt.js';
import { RULES } from '../src/model/rules.js';
import { listFiles } from './support/engine.js';
import { read, ROOT } from './support/folders.js';

const text = (name) => read(ROOT, `test/fixtures/stored/${name}`);
const json = (name) => JSON.parse(text(name));

test('a config with every key', () => {
  const { root, ...rest } = load(text('config.v1.yml'));
  expect(parseConfig(text('config.v1.yml'), 'config')).toMatchObject({ ...rest, roots: ['', root[1]] });
});

test('every rule ID that a config can name', () =>
  expect(Object.keys(RULES)).toEqual(expect.arrayContaining(json('rules.v1.json'))));

test('the digest of a proposal in each layout', async () => {
  const { files, digests } = json('digests.v1.json');
  expect(Object.fromEntries((await listFiles(files)).proposals.map(({ id, digest }) => [id, digest]))).toEqual(digests);
});

test('each kind of receipt, which also keeps its command answered', () => {
  const { secret, receipts } = json('receipts.v1.json');
  for (const { body, claims } of receipts) {
    const receipt = { body, author: claims.app, lastEditedAt: null };
    expect(verifiedReceipt(receipt, claims, [secret])).toEqual(claims);
    const command = { id: claims.comment, author: claims.approver, body: '/spec approve', lastEditedAt: null };
    const waiting = (...comments) => unanswered({ comments, deletions: { nodes: [] } }, claims.app).length;
    expect([waiting(command), waiting(command, receipt)]).toEqual([1, 0]);
  }
});

test('each kind of queued job', () =>
  expect(json('jobs.v1.json').map((job) => jobSchema.parse(job))).toEqual(json('jobs.v1.json')));
