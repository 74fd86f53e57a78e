import { setTimeout as sleep } from 'node:timers/promises';
import { valueAt } from '../model/collections.js';
import { CannotJudgeError } from '../model/finding.js';
import { createLog } from './log.js';
import { register } from './registration.js';
import { startServer } from './server.js';
import { readSettings } from './settings.js';

/** Under the 30 s that Kubernetes and most platforms allow. Unfinished jobs are queued, or are redelivered. */
const DRAIN_MS = 25_000;

async function serveUntilSignal(directory: string): Promise<never> {
  let settings = readSettings(directory);
  const log = createLog(settings.logLevel);
  while (!settings.credentials) {
    await register(settings, log);
    settings = readSettings(directory);
  }
  const signal = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  const stop = await startServer(settings, settings.credentials, log);
  log.info({ signal: await signal }, 'Draining');
  await Promise.race([stop(), sleep(DRAIN_MS)]);
  log.info('Stopped');
  process.exit(0);
}

export async function serve(directory: string): Promise<never> {
  try {
    return await serveUntilSignal(directory);
  } catch (error) {
    if (valueAt(error, 'syscall') !== 'listen') throw error;
    throw new CannotJudgeError(
      'usage',
      `Cannot listen on port ${String(valueAt(error, 'port'))} (${String(valueAt(error, 'code'))}). Set PORT or HOST to another.`,
    );
  }
}
