// `speclatch/app`: the App as a standard Probot function, for `probot run`, `createNodeMiddleware` and serverless adapters.
import type { Probot } from 'probot';
import { lazy } from '../model/collections.js';
import { readApprovalSecrets } from './approval-secrets.js';
import { EVENT_NAMES, jobsFor } from './events.js';
import { memoryQueue } from './memory-queue.js';
import { createWorker } from './worker.js';

/** A host may freeze the process once it has answered, so each event's work is done within its request. */
export default function speclatch(probot: Probot): void {
  const secrets = readApprovalSecrets(process.env);
  // Some hosts do not wait for this function, so the handlers are in place before anything is awaited.
  const queue = lazy(async () => memoryQueue((await createWorker(probot, secrets)).work));
  for (const name of EVENT_NAMES)
    probot.on(name, async ({ payload }) => {
      const { add } = await queue();
      try {
        await Promise.all(jobsFor(name, payload).map(add));
      } catch {
        // Probot sends the message to GitHub. The log has the cause.
        throw new Error('The event is not handled yet.');
      }
    });
}
