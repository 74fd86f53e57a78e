import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { Probot, ProbotOctokit, Server } from 'probot';
import { redeliverFailed } from '../github/app-api.js';
import { EVENT_NAMES, jobsFor } from './events.js';
import type { Job } from './job.js';
import { memoryQueue } from './memory-queue.js';
import { createMetrics } from './metrics.js';
import { backoffMs, type JobHandler, type Queue } from './queue.js';
import { operationsRoutes } from './routes.js';
import type { Credentials, Settings } from './settings.js';
import { createWorker } from './worker.js';

/** At 9 s Probot would answer 202, and GitHub would count the event as delivered whatever became of it. */
const ACKNOWLEDGE_MS = 8000;
const WATCH_MS = 100;

async function openQueue({ queueUrl }: Settings, work: JobHandler, log: Logger): Promise<Queue> {
  if (queueUrl === undefined) return memoryQueue(work);
  return (await import('./redis-queue.js')).redisQueue(queueUrl, work, (err) => log.error({ err }, 'The queue failed'));
}

/** Probot would install its own client with npx, which a bundle cannot do. */
async function startProxy(
  { webhookProxy: source, host, port, webhookPath }: Settings,
  logger: Logger,
): Promise<(() => Promise<void>) | undefined> {
  if (source === undefined) return undefined;
  const { SmeeClient } = await import('smee-client');
  const target = `http://${host.includes(':') ? `[${host}]` : host}:${port}${webhookPath}`;
  const client = new SmeeClient({ source, target, logger });
  client.start().catch((err: unknown) => logger.error({ err }, 'Could not reach WEBHOOK_PROXY_URL'));
  return () => client.stop();
}

/** Whether the jobs are done or safely stored. */
async function enqueueBeforeDeadline(queue: Queue, jobs: readonly Job[]): Promise<boolean> {
  const deadline = new AbortController();
  const isSafe = Promise.all(jobs.map((job) => queue.add(job))).then(
    () => true,
    () => false,
  );
  const outcome = await Promise.race([isSafe, sleep(ACKNOWLEDGE_MS, false, { signal: deadline.signal })]);
  deadline.abort();
  return outcome;
}

/** Starts the App, and gives the function that drains and stops it. */
export async function startServer(
  settings: Settings,
  { appId, privateKey, webhookSecret, approvalSecrets }: Credentials,
  log: Logger,
): Promise<() => Promise<void>> {
  // Only requests for tokens go through these plugins, and the queue does the waiting and retrying.
  const Octokit = ProbotOctokit.defaults({ retry: { enabled: false } }).defaults((options: object) => ({
    ...options,
    throttle: { enabled: false },
  }));
  const { host, port, webhookPath, apiUrl: baseUrl } = settings;
  const server = new Server({
    host,
    port,
    webhookPath,
    log,
    enableStaticFiles: false,
    enablePing: false,
    Probot: Probot.defaults({ appId, privateKey, secret: webhookSecret, baseUrl, log, Octokit }),
  });
  const probot = await new Promise<Probot>((resolve, reject) => void server.load(resolve).catch(reject));

  const metrics = createMetrics(() => queue.size());
  const { asApp, identify, work } = await createWorker(probot, approvalSecrets, metrics);
  const queue = await openQueue(settings, work, log);
  let [isIdentified, isDraining, hasLostEvent] = [false, false, false];

  for (const name of EVENT_NAMES) {
    probot.on(name, async ({ payload }) => {
      metrics.webhooks.inc({ event: name });
      if (await enqueueBeforeDeadline(queue, jobsFor(name, payload))) return;
      // The memory queue keeps trying by itself. Redis may have dropped the job, in too short an outage to be noticed.
      hasLostEvent ||= settings.queueUrl !== undefined;
      // This fails the delivery. Probot sends the message to GitHub, so it has no detail.
      throw new Error('The event is not handled yet.');
    });
  }
  server.addHandler(operationsRoutes(metrics, () => isIdentified && !isDraining && queue.isReady()));
  const http = await server.start();
  const stopProxy = await startProxy(settings, log);

  /** Asks GitHub again for the webhooks that failed while the server was down or its queue was out of reach. */
  async function catchUp(): Promise<void> {
    let [needsRedelivery, failures] = [true, 0];
    while (!isDraining) {
      needsRedelivery ||= !queue.isReady() || hasLostEvent;
      try {
        await identify();
        isIdentified = true;
        if (needsRedelivery && queue.isReady()) {
          hasLostEvent = false;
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
    await stopProxy?.();
    const stopped = server.stop();
    await queue.close();
    // Each webhook has had its answer by now, and a kept-alive connection would hold the server open.
    const sweep = setInterval(() => http.closeIdleConnections(), 50);
    await stopped;
    clearInterval(sweep);
  };
}
