import type { Job } from './job.js';

export const CONCURRENCY = 32;
/** A job waits this long for the next event of a burst. */
export const DEBOUNCE_MS = 300;
export const MAX_ATTEMPTS = 16;

/** 1 s, 2 s, 4 s, up to 10 minutes. All the attempts together outlast an hour's outage. */
export const backoffMs = (failures: number): number => Math.min(600_000, 500 * 2 ** failures);

/** Thrown by work that should simply run later. It does not count as a failed attempt. */
export class RetryLaterError extends Error {
  constructor(readonly delayMs: number) {
    super('The job is put off.');
  }
}

/** Does a job, and gives the jobs that follow from it. */
export type JobHandler = (job: Job) => Promise<readonly Job[]>;

/** Runs one job per key at a time. Those that arrive meanwhile collapse into one more run. */
export interface Queue {
  /** Resolves once the job is done, or stored where a crash cannot lose it. */
  readonly add: (job: Job) => Promise<void>;
  size(): Promise<number>;
  isReady(): boolean;
  /** Lets running jobs finish. */
  close(): Promise<void>;
}
