import { GitHubError } from '../github/client.js';
import { CONCURRENCY, RetryLaterError, type JobHandler } from './queue.js';

/** One installation gets at most this many of the workers. It also keeps clear of GitHub's cap on concurrent requests. */
const MAX_JOBS_PER_INSTALLATION = CONCURRENCY / 2;
const BUSY_DELAY_MS = 250;

/** Delays the jobs of an installation that is rate-limited or has too many running, so that the others are not held up. */
export function fairShare(work: JobHandler): JobHandler {
  const running = new Map<number, number>();
  const pausedUntil = new Map<number, number>();
  // Spread out, so that jobs put off together do not come back together.
  const later = (delayMs: number): RetryLaterError =>
    new RetryLaterError(Math.ceil(delayMs + Math.random() * BUSY_DELAY_MS));

  return async (job) => {
    const { installation } = job;
    const pauseMs = (pausedUntil.get(installation) ?? 0) - Date.now();
    if (pauseMs > 0) throw later(pauseMs);
    if ((running.get(installation) ?? 0) >= MAX_JOBS_PER_INSTALLATION) throw later(BUSY_DELAY_MS);
    running.set(installation, (running.get(installation) ?? 0) + 1);
    try {
      return await work(job);
    } catch (error) {
      if (!(error instanceof GitHubError) || error.retryAfterMs === undefined) throw error;
      pausedUntil.set(installation, Date.now() + error.retryAfterMs);
      throw later(error.retryAfterMs);
    } finally {
      running.set(installation, (running.get(installation) ?? 1) - 1);
    }
  };
}
