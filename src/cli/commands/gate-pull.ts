import { Octokit } from '@octokit/rest';
import type { Config } from '../../config/config.js';
import { parseSecrets } from '../../gate/approval/receipt.js';
import { PullGate } from '../../gate/pull-gate.js';
import { GitHub } from '../../github/client.js';
import { pullSource } from '../../github/pull-source.js';
import { fetchPull } from '../../github/pull.js';
import { graphqlUrlOf } from '../../github/urls.js';
import { CannotJudgeError } from '../../model/finding.js';
import type { GateReport } from '../../model/report.js';
import { loadConfig } from '../../project.js';

const PULL = /^([\w.-]+)\/([\w.-]+)#(\d+)$/;
const MAX_RATE_LIMIT_WAIT_MS = 60_000;

/** Reads a pull request and judges it. It writes nothing. */
export async function gatePull(name: string, config: Config | undefined): Promise<GateReport> {
  const [, owner, repo, number] = PULL.exec(name) ?? [];
  const {
    GITHUB_TOKEN,
    GITHUB_API_URL: baseUrl = 'https://api.github.com',
    GITHUB_GRAPHQL_URL,
    APPROVAL_SECRET,
  } = process.env;
  if (number === undefined)
    throw new CannotJudgeError('usage', `${name} is not a pull request. Write it as OWNER/REPO#N.`);
  if (!GITHUB_TOKEN)
    throw new CannotJudgeError(
      'usage',
      'Set GITHUB_TOKEN to a token that can read the repository, such as `gh auth token` prints.',
    );
  const quiet = () => undefined;
  const octokit = new Octokit({
    auth: GITHUB_TOKEN,
    baseUrl,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  const graphqlUrl = GITHUB_GRAPHQL_URL ?? graphqlUrlOf(baseUrl);
  const github = new GitHub(octokit, { graphqlUrl, maxRateLimitWaitMs: MAX_RATE_LIMIT_WAIT_MS }, { owner, repo });
  const gate = await PullGate.load(pullSource(github, await fetchPull(github, Number(number))), {
    loadConfig,
    config,
    secrets: parseSecrets(APPROVAL_SECRET),
  });
  return gate.judge();
}
