import type { ProbotOctokit } from 'probot';
import type { Transport } from '../github/client.js';
import { isRecord } from '../model/collections.js';

/**
 * Sends requests through Octokit's authentication, but past Probot's plugins. Its throttle would hold a worker for seconds
 * between comments, the queue does the retrying, and on Enterprise Server a plugin hides the 404 for someone who is not
 * in a team.
 */
export function plainTransport(octokit: ProbotOctokit): Transport {
  const hook: unknown = Reflect.get(octokit.auth, 'hook');
  return {
    request: (route, { request, ...parameters }) =>
      octokit.request(route, { ...parameters, request: { ...(isRecord(request) && request), hook } }),
  };
}
