import { GitHubError } from '../github/client.js';
import { CONCURRENCY, Later, type Work } from './queue.js';

/** One installation gets at most this many of the workers. It also keeps clear of GitHub's cap on concurrent requests. */
const SHARE = CONCURRENCY / 2;
const CROWDED_MS = 250;

/** Puts off the jobs of an installation that is rate-limited or has its share running, so that the others go on. */
export function fairShare(work: Work): Work {
  const running = new Map<number, number>();
  const pausedUntil = new Map<number, number>();
  // Spread out, so that jobs put off together do not come back together.
  const later = (delayMs: number): Later => new Later(Math.ceil(delayMs + Math.random() * CROWDED_MS));

  return async (job) => {
    const { installation } = job;
    const pauseMs = (pausedUntil.get(installation) ?? 0) - Date.now();
    if (pauseMs > 0) throw later(pauseMs);
    if ((running.get(installation) ?? 0) >= SHARE) throw later(CROWDED_MS);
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
