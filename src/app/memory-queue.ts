import PQueue from 'p-queue';
import { headsOf, jobKey, withHeads, type Job } from './job.js';
import {
  backoffMs,
  CONCURRENCY,
  DEBOUNCE_MS,
  MAX_ATTEMPTS,
  RetryLaterError,
  type JobHandler,
  type Queue,
} from './queue.js';

interface Waiter {
  resolve(done: Promise<unknown>): void;
  reject(error: unknown): void;
}

interface Slot {
  job: Job;
  /** The callers of `add` that the next run answers. A run that has begun may have read too early for them. */
  waiters: Waiter[];
  /** Those of every job that has collapsed into this one. */
  readonly heads: string[];
  timer: NodeJS.Timeout | undefined;
  /** Handed to the pool, whether or not it has begun. */
  isBusy: boolean;
  failures: number;
}

/** A crash loses what is here, so `add` resolves only when the work is done. Until then GitHub can redeliver it. */
export function memoryQueue(work: JobHandler): Queue {
  const pool = new PQueue({ concurrency: CONCURRENCY });
  const slots = new Map<string, Slot>();
  let isClosing = false;

  function schedule(slot: Slot, delayMs: number): void {
    clearTimeout(slot.timer);
    const start = (): void => {
      slot.isBusy = true;
      void pool.add(() => run(slot));
    };
    if (isClosing) start();
    else slot.timer = setTimeout(start, delayMs);
  }

  async function run(slot: Slot): Promise<void> {
    const waiters = slot.waiters.splice(0);
    const heads = [...slot.heads];
    let retryMs: number | undefined;
    try {
      const followed = Promise.all((await work(withHeads(slot.job, heads))).map(add));
      slot.heads.splice(0, heads.length);
      followed.catch(() => undefined);
      for (const waiter of waiters) waiter.resolve(followed);
      slot.failures = 0;
    } catch (error) {
      const hasNewEvent = slot.waiters.length > 0;
      const isPutOff = error instanceof RetryLaterError && !isClosing;
      if (isPutOff) slot.waiters.unshift(...waiters);
      else for (const waiter of waiters) waiter.reject(error);
      retryMs = isPutOff
        ? error.delayMs
        : !isClosing && ++slot.failures < MAX_ATTEMPTS
          ? backoffMs(slot.failures)
          : undefined;
      if (hasNewEvent) retryMs = DEBOUNCE_MS;
    }
    slot.isBusy = false;
    if (retryMs !== undefined || slot.waiters.length > 0) schedule(slot, retryMs ?? DEBOUNCE_MS);
    else slots.delete(jobKey(slot.job));
  }

  function add(job: Job): Promise<void> {
    const slot = slots.get(jobKey(job)) ?? {
      job,
      heads: [],
      waiters: [],
      timer: undefined,
      isBusy: false,
      failures: 0,
    };
    slots.set(jobKey(job), slot);
    slot.job = job;
    slot.heads.push(...headsOf(job));
    const done = new Promise((resolve, reject) => slot.waiters.push({ resolve, reject }));
    if (!slot.isBusy) schedule(slot, DEBOUNCE_MS);
    return done.then(() => undefined);
  }

  return {
    add,
    size: () => Promise.resolve(slots.size),
    isReady: () => !isClosing,
    async close() {
      isClosing = true;
      for (const slot of slots.values()) if (!slot.isBusy) schedule(slot, 0);
      await pool.onIdle();
    },
  };
}
