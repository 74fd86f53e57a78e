import { pino, type Logger } from 'pino';
import { valueAt } from '../model/collections.js';
import { errorMessage } from '../model/finding.js';

/** Errors from Octokit, Probot and Redis hold whole requests, payloads and passwords, so only these fields are kept. */
const safeError = (error: unknown) => ({ message: errorMessage(error), stack: valueAt(error, 'stack') });
/** The query of a registration callback holds a code that can be traded for the App's key. */
const safeRequest = (request: unknown) => ({
  method: valueAt(request, 'method'),
  url: String(valueAt(request, 'url')).split('?')[0],
});

export const createLog = (level: string): Logger =>
  pino({
    level,
    serializers: { err: safeError, req: safeRequest },
    redact: {
      paths: ['req.headers', 'err.event', 'err.request', 'err.aggregateErrors', 'event', 'request'],
      remove: true,
    },
  });
