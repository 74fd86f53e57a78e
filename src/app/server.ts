import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { Probot, ProbotOctokit, Server } from 'probot';
import { fetchAppSlug, redeliverFailed } from '../github/app-api.js';
import { GitHub } from '../github/client.js';
import { objectCache } from '../github/history.js';
import { EVENTS, jobsFor, type EventName } from './events.js';
import { fairShare } from './fair-share.js';
import type { AppIdentity } from './identity.js';
import { jobKey, type Job } from './job.js';
import { memoryQueue } from './memory-queue.js';
import { createMetrics } from './metrics.js';
import { backoffMs, type JobHandler, type Queue } from './queue.js';
import { operationsRoutes } from './routes.js';
import type { Credentials, Settings } from './settings.js';
import { doJob } from './work.js';

/** At 9 s Probot would answer 202, and GitHub would count the event as delivered whatever became of it. */
const ACKNOWLEDGE_MS = 8000;
const WATCH_MS = 100;

async function openQueue({ queueUrl }: Settings, work: JobHandler, log: Logger): Promise<Queue> {
  if (queueUrl === undefined) return memoryQueue(work);
  return (await import('./redis-queue.js')).redisQueue(queueUrl, work, (err) => log.error({ err }, 'The queue failed'));
}

/** Throws, so that the delivery fails and is asked for again. Probot sends the message to GitHub, so it has no detail. */
async function enqueueBeforeDeadline(queue: Queue, jobs: readonly Job[]): Promise<void> {
  const deadline = new AbortController();
  const isSafe = Promise.all(jobs.map((job) => queue.add(job))).then(
    () => true,
    () => false,
  );
  const outcome = await Promise.race([isSafe, sleep(ACKNOWLEDGE_MS, false, { signal: deadline.signal })]);
  deadline.abort();
  if (!outcome) throw new Error('The event is not handled yet.');
}

/** Starts the App, and gives the function that drains and stops it. */
export async function startServer(
  settings: Settings,
  { appId, privateKey, webhookSecret, approvalSecrets }: Credentials,
  log: Logger,
): Promise<() => Promise<void>> {
  // The queue does the waiting and retrying. Probot's own throttle would hold a worker for seconds between comments.
  const Octokit = ProbotOctokit.defaults({ retry: { enabled: false } }).defaults((options: object) => ({
    ...options,
    throttle: { enabled: false },
  }));
  const { host, port, webhookPath, webhookProxy, graphqlUrl, apiUrl: baseUrl } = settings;
  const server = new Server({
    host,
    port,
    webhookPath,
    webhookProxy,
    log,
    enableStaticFiles: false,
    enablePing: false,
    Probot: Probot.defaults({ appId, privateKey, secret: webhookSecret, baseUrl, log, Octokit }),
  });
  const probot = await new Promise<Probot>((resolve, reject) => void server.load(resolve).catch(reject));
  const metrics = createMetrics(() => queue.size());
  const options = { graphqlUrl, onResponse: (status: number) => metrics.requests.inc({ status }) };
  const asApp = new GitHub(await probot.auth(), { ...options, maxRateLimitWaitMs: 60_000 });
  const cache = objectCache();
  let app: AppIdentity | undefined;
  const identify = async (): Promise<AppIdentity> =>
    (app ??= { id: appId, login: `${await fetchAppSlug(asApp)}[bot]`, secrets: approvalSecrets });

  const work: JobHandler = async (job) => {
    const stopClock = metrics.jobSeconds.startTimer();
    try {
      const github = new GitHub(await probot.auth(job.installation), options, { owner: job.owner, repo: job.repo });
      const next = await doJob(
        { github, app: await identify(), cache, onVerdict: (verdict) => metrics.evaluations.inc({ verdict }) },
        job,
      );
      metrics.jobs.inc({ kind: job.kind, outcome: 'done' });
      log.info({ job: jobKey(job), seconds: stopClock() }, 'Job done');
      return next;
    } catch (err) {
      metrics.jobs.inc({ kind: job.kind, outcome: 'failed' });
      log.warn({ job: jobKey(job), seconds: stopClock(), err }, 'Job failed');
      throw err;
    }
  };
  const queue = await openQueue(settings, fairShare(work), log);
  let isDraining = false;

  for (const name of Object.keys(EVENTS) as EventName[]) {
    probot.on(name, ({ payload }) => {
      metrics.webhooks.inc({ event: name });
      return enqueueBeforeDeadline(queue, jobsFor(name, payload));
    });
  }
  server.addHandler(operationsRoutes(metrics, () => app !== undefined && !isDraining && queue.isReady()));
  const http = await server.start();

  /** Asks GitHub again for the webhooks that failed while the server was down or its queue was out of reach. */
  async function catchUp(): Promise<void> {
    let [needsRedelivery, failures] = [true, 0];
    while (!isDraining) {
      needsRedelivery ||= !queue.isReady();
      try {
        await identify();
        if (needsRedelivery && queue.isReady()) {
          log.info({ redelivered: await redeliverFailed(asApp) }, 'Asked again for failed deliveries');
          [needsRedelivery, failures] = [false, 0];
        }
      } catch (err) {
        failures++;
        log.error({ err }, 'Could not catch up with GitHub');
      }
      await sleep(failures > 0 ? backoffMs(failures) : WATCH_MS, undefined, { ref: false });
    }
  }
  void catchUp();

  return async () => {
    isDraining = true;
    const stopped = server.stop();
    await queue.close();
    // Each webhook has had its answer by now, and a kept-alive connection would hold the server open.
    const sweep = setInterval(() => http.closeIdleConnections(), 50);
    await stopped;
    clearInterval(sweep);
  };
}
