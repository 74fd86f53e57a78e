import * as z from 'zod';
import { isReportOnly, type Report } from '../model/report.js';
import type { Annotation } from '../render/annotations.js';
import type { GitHub } from './client.js';

/** GitHub documents 65,535 characters, and counts bytes. */
export const SUMMARY_BYTES = 65_000;

/** An error is never `neutral`, which would pass a required check. */
const CONCLUSIONS = {
  pass: 'success',
  pending: 'action_required',
  fail: 'failure',
  error: 'failure',
  ungated: 'neutral',
  reported: 'neutral',
} as const;

export interface CheckRun {
  readonly name: string;
  readonly head: string;
  readonly verdict: keyof typeof CONCLUSIONS;
  readonly title: string;
  readonly summary: string;
  readonly annotations?: readonly Annotation[];
  readonly externalId?: string;
  readonly detailsUrl?: string | undefined;
  readonly hasRecheckButton?: boolean;
}

export const checkVerdictOf = (report: Report): CheckRun['verdict'] =>
  isReportOnly(report) ? 'reported' : report.verdict;

/** A completed run cannot be reopened, so each result is a new one. */
export async function postCheck(
  github: GitHub,
  { name, head, verdict, title, summary, annotations, externalId, detailsUrl, hasRecheckButton }: CheckRun,
): Promise<void> {
  const actions = hasRecheckButton
    ? [{ label: 'Recheck', description: 'Evaluate the pull request again', identifier: 'recheck' }]
    : undefined;
  const run = {
    name,
    head_sha: head,
    status: 'completed',
    conclusion: CONCLUSIONS[verdict],
    external_id: externalId,
    details_url: detailsUrl,
    actions,
  };
  await github.rest(
    'POST /repos/{owner}/{repo}/check-runs',
    { ...run, output: { title, summary, annotations } },
    z.unknown(),
  );
}

const runsAnswer = z.object({
  check_runs: z.array(z.object({ external_id: z.string().nullable(), completed_at: z.string().nullable() })),
});

/** When, by GitHub's clock, an app completed each run with this name and external ID on a commit. */
export async function fetchCheckTimes(
  github: GitHub,
  appId: number,
  { name, head, externalId }: Pick<CheckRun, 'name' | 'head' | 'externalId'>,
): Promise<number[]> {
  const times: number[] = [];
  for await (const page of github.pages(
    'GET /repos/{owner}/{repo}/commits/{ref}/check-runs',
    { ref: head, check_name: name, app_id: appId, filter: 'all' },
    runsAnswer,
  )) {
    times.push(
      ...page.check_runs.flatMap((run) =>
        run.external_id === externalId && run.completed_at !== null ? Date.parse(run.completed_at) : [],
      ),
    );
  }
  return times;
}
