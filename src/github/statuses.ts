import * as z from 'zod';
import { excerpt } from '../model/text.js';
import type { CheckRun } from './checks.js';
import type { GitHub } from './client.js';

const MAX_DESCRIPTION_LENGTH = 140;
/** A status cannot be neutral. */
const STATES: Readonly<Record<CheckRun['verdict'], string>> = {
  pass: 'success',
  pending: 'pending',
  fail: 'failure',
  error: 'error',
  ungated: 'success',
  reported: 'success',
};

/** The latest status of a name replaces the earlier ones, whichever workflow run posted them. */
export async function postStatus(
  github: GitHub,
  { name, head, verdict, title, detailsUrl }: Pick<CheckRun, 'name' | 'head' | 'verdict' | 'title' | 'detailsUrl'>,
): Promise<void> {
  const description = excerpt(verdict === 'reported' ? `Report only: ${title}` : title, MAX_DESCRIPTION_LENGTH);
  await github.rest(
    'POST /repos/{owner}/{repo}/statuses/{sha}',
    { sha: head, context: name, state: STATES[verdict], description, target_url: detailsUrl },
    z.unknown(),
  );
}
