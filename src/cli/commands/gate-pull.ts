import { Octokit } from '@octokit/rest';
import { GitHub } from '../../github/client.js';
import { readPull } from '../../github/pull.js';
import { PullGate } from '../../github/pull-gate.js';
import { secretsIn } from '../../github/receipt.js';
import { CannotJudge } from '../../model/finding.js';
import type { GateReport } from '../../model/report.js';

const PULL = /^([\w.-]+)\/([\w.-]+)#(\d+)$/;
const PATIENCE_MS = 60_000;

/** Reads a pull request and judges it. It writes nothing. */
export async function gatePull(name: string): Promise<GateReport> {
  const [, owner, repo, number] = PULL.exec(name) ?? [];
  const {
    GITHUB_TOKEN,
    GITHUB_API_URL: baseUrl = 'https://api.github.com',
    GITHUB_GRAPHQL_URL,
    APPROVAL_SECRET,
  } = process.env;
  if (number === undefined) throw new CannotJudge('usage', `${name} is not a pull request. Write it as OWNER/REPO#N.`);
  if (!GITHUB_TOKEN)
    throw new CannotJudge(
      'usage',
      'Set GITHUB_TOKEN to a token that can read the repository, such as `gh auth token` prints.',
    );
  const quiet = () => undefined;
  const octokit = new Octokit({
    auth: GITHUB_TOKEN,
    baseUrl,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  const graphqlUrl = GITHUB_GRAPHQL_URL ?? `${baseUrl.replace(/\/v3\/?$|\/$/, '')}/graphql`;
  const github = new GitHub(octokit, { graphqlUrl, patienceMs: PATIENCE_MS }, { owner, repo });
  const gate = await PullGate.read(github, await readPull(github, Number(number)), {
    secrets: secretsIn(APPROVAL_SECRET),
  });
  return gate.judge();
}
