// One suite for both queues.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fairShare } from '../../src/app/fair-share.js';
import { jobKey } from '../../src/app/job.js';
import { memoryQueue } from '../../src/app/memory-queue.js';
import { backoffMs, RetryLaterError } from '../../src/app/queue.js';
import { redisQueue } from '../../src/app/redis-queue.js';
import { GitHubError } from '../../src/github/client.js';
import { until } from '../support/processes.js';
import { hasRedis, startRedis } from '../support/redis.js';

const job = (number, installation = 1) => ({
  v: 1,
  installation,
  owner: 'acme',
  repo: `shop-${installation}`,
  kind: 'pull',
  number,
});

let redis;
beforeAll(async () => (redis = hasRedis && (await startRedis())));
afterAll(() => redis && redis.stop());

let databases = 0;
const QUEUES = {
  memory: memoryQueue,
  redis: (work, database = databases++ % 16) => redisQueue(`${redis.url}/${database}`, work, () => {}),
};

/** Runs a test with a queue that records each run before doing `work`. */
async function withQueue(kind, work, scenario, wrap = (inner) => inner) {
  const runs = [];
  const queue = QUEUES[kind](wrap(async (each) => (runs.push(each), (await work(each, runs)) ?? [])));
  await until(() => queue.isReady());
  const add = (each) => void queue.add(each).catch(() => {});
  try {
    await scenario({ queue, add, runs, idle: () => until(async () => runs.length > 0 && (await queue.size()) === 0) });
  } finally {
    await queue.close();
  }
}

for (const kind of Object.keys(QUEUES)) {
  (kind === 'memory' || hasRedis ? describe : describe.skip)(`the ${kind} queue`, () => {
    test('collapses a burst into one run', () =>
      withQueue(
        kind,
        () => {},
        async ({ queue, runs, idle }) => {
          await Promise.all(Array.from({ length: 20 }, () => queue.add(job(1))));
          await idle();
          expect(runs).toEqual([job(1)]);
        },
      ));

    test('runs once more for events that come during a run, never alongside it, while other keys go on', () => {
      const { promise: released, resolve } = gatePromise();
      return withQueue(
        kind,
        ({ number }) => (number === 1 ? released : undefined),
        async ({ add, runs, idle }) => {
          add(job(1));
          await until(() => runs.length === 1);
          for (const number of [1, 1, 1, 2]) add(job(number));
          await until(() => runs.length === 2);
          await sleep(100);
          expect(runs.map(({ number }) => number)).toEqual([1, 2]);
          resolve();
          await idle();
          expect(runs.map(({ number }) => number)).toEqual([1, 2, 1]);
        },
      );
    });

    test('tries a failed job again', () =>
      withQueue(
        kind,
        (_, runs) => (runs.length === 1 ? Promise.reject(new Error('down')) : undefined),
        async ({ add, runs, idle }) => {
          add(job(1));
          await idle();
          expect(runs).toHaveLength(2);
        },
      ));

    test('does not make an event wait for the retry of a run that it came during', () => {
      const { promise: released, resolve } = gatePromise();
      const putOff = () => Promise.reject(new RetryLaterError(3_600_000));
      return withQueue(
        kind,
        (_, runs) => (runs.length === 1 ? released.then(putOff) : undefined),
        async ({ add, runs, idle }) => {
          add(job(1));
          await until(() => runs.length === 1);
          add(job(1));
          await sleep(100);
          resolve();
          await idle();
          expect(runs).toHaveLength(2);
        },
      );
    });

    test('runs an event that came during a failing run before the retry is due', () => {
      const { promise: released, resolve } = gatePromise();
      const fail = () => Promise.reject(new Error('down'));
      return withQueue(
        kind,
        // The third run fails too. Its retry would come after the timer below, which is half its back-off.
        (_, runs) => (runs.length < 3 ? fail() : runs.length === 3 ? released.then(fail) : undefined),
        async ({ add, runs }) => {
          add(job(1));
          await until(() => runs.length === 3);
          add(job(1));
          await sleep(100);
          resolve();
          await until(() => runs.length === 4, backoffMs(3) - 500);
          expect(runs).toHaveLength(4);
        },
      );
    });

    test('keeps the heads of every job that it collapses, until they are dealt with', () =>
      withQueue(
        kind,
        () => {},
        async ({ queue, runs, idle }) => {
          await Promise.all([{ heads: ['a'] }, { heads: ['b'] }, {}].map((more) => queue.add({ ...job(1), ...more })));
          await idle();
          await queue.add(job(1));
          await idle();
          expect(runs.map(({ heads }) => heads)).toEqual([['a', 'b'], undefined]);
        },
      ));

    test('runs the jobs that follow from one', () =>
      withQueue(
        kind,
        ({ number }) => (number === 1 ? [job(2), job(3)] : []),
        async ({ add, runs, idle }) => {
          add(job(1));
          await idle();
          expect(runs.map(({ number }) => number).sort()).toEqual([1, 2, 3]);
        },
      ));

    test('puts off a rate-limited installation and no other', () => {
      const limited = (_, runs) =>
        runs.length === 1 ? Promise.reject(new GitHubError('limited', 429, 2000)) : undefined;
      return withQueue(
        kind,
        limited,
        async ({ add, runs, idle }) => {
          add(job(1));
          await until(() => runs.length === 1);
          add(job(2));
          await sleep(50);
          add(job(1, 2));
          await idle();
          expect(runs.map(({ installation }) => installation)).toEqual([1, 2, 1, 1]);
        },
        fairShare,
      );
    });

    test('leaves workers for others when one installation has a backlog', () => {
      const { promise: released, resolve } = gatePromise();
      return withQueue(
        kind,
        ({ installation }) => (installation === 1 ? released : undefined),
        async ({ add, runs, idle }) => {
          for (let number = 1; number <= 40; number++) add(job(number));
          add(job(1, 2));
          await until(() => runs.some(({ installation }) => installation === 2));
          resolve();
          await idle();
          expect(new Set(runs.map(jobKey)).size).toBe(41);
        },
        fairShare,
      );
    });

    test('lets a running job finish when it closes', async () => {
      let isFinished = false;
      await withQueue(
        kind,
        () => sleep(200).then(() => void (isFinished = true)),
        async ({ add, runs }) => {
          add(job(1));
          await until(() => runs.length === 1);
        },
      );
      expect(isFinished).toBe(true);
    });
  });
}

function gatePromise() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

test('the memory queue acknowledges only work that is done', () =>
  withQueue(
    'memory',
    ({ number }) => (number === 1 ? [job(2)] : Promise.reject(new Error('down'))),
    ({ queue }) => expect(queue.add(job(1))).rejects.toThrow('down'),
  ));

(hasRedis ? test : test.skip)('jobs that an earlier release left in Redis are run', async () => {
  const stored = JSON.parse(fs.readFileSync(new URL('../fixtures/stored/jobs.v1.json', import.meta.url), 'utf8'));
  const { Queue } = await import('bullmq');
  const { Redis } = await import('ioredis');
  const connection = new Redis(`${redis.url}/15`);
  await new Queue('speclatch', { connection }).addBulk(stored.map((data) => ({ name: data.kind, data })));
  connection.disconnect();
  const runs = [];
  const queue = QUEUES.redis(async (each) => (runs.push(each), []), 15);
  await until(() => runs.length === stored.length);
  await queue.close();
  expect(runs).toEqual(expect.arrayContaining(stored));
});
