import { DelayedError, Queue as BullQueue, Worker, type Job as BullJob } from 'bullmq';
import { Redis } from 'ioredis';
import { jobKey, jobSchema, type Job } from './job.js';
import {
  backoffMs,
  CONCURRENCY,
  DEBOUNCE_MS,
  MAX_ATTEMPTS,
  RetryLaterError,
  type JobHandler,
  type Queue,
} from './queue.js';

const NAME = 'speclatch';
/** A killed server's jobs go to another once their locks, which a live one renews, run out. */
const LOCK_MS = 15_000;
const STALL_CHECK_MS = 5000;
const KEPT_FAILURES = 1000;

export function redisQueue(url: string, work: JobHandler, onError: (error: Error) => void): Queue {
  const retryStrategy = (attempt: number): number => Math.min(2000, attempt * 100);
  // With Redis down an event must fail at once, so that GitHub keeps it. The worker waits instead.
  const producer = new Redis(url, { enableOfflineQueue: false, maxRetriesPerRequest: 1, retryStrategy }).on(
    'error',
    onError,
  );
  const consumer = new Redis(url, { maxRetriesPerRequest: null, retryStrategy }).on('error', onError);
  const queue = new BullQueue(NAME, { connection: producer }).on('error', onError);

  async function add(job: Job): Promise<void> {
    await queue.add(job.kind, job, {
      delay: DEBOUNCE_MS,
      deduplication: { id: jobKey(job), replace: true, keepLastIfActive: true },
      attempts: MAX_ATTEMPTS,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: KEPT_FAILURES,
    });
  }

  async function process(stored: BullJob, token?: string): Promise<void> {
    try {
      for (const next of await work(jobSchema.parse(stored.data))) await add(next);
    } catch (error) {
      if (!(error instanceof RetryLaterError)) throw error;
      await stored.moveToDelayed(Date.now() + error.delayMs, token);
      throw new DelayedError();
    }
  }

  const worker = new Worker(NAME, process, {
    connection: consumer,
    concurrency: CONCURRENCY,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    maxStalledCount: MAX_ATTEMPTS,
    settings: { backoffStrategy: backoffMs },
  }).on('error', onError);
  const isReady = (): boolean => producer.status === 'ready';

  return {
    add,
    isReady,
    size: () => queue.getJobCountByTypes('waiting', 'delayed', 'active'),
    async close() {
      // Without Redis a running job cannot be marked done. Another server will take it over.
      await worker.close(!isReady());
      await queue.close();
      producer.disconnect();
      consumer.disconnect();
    },
  };
}
