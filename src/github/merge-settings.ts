import * as z from 'zod';
import type { GitHub } from './client.js';

const MERGE_SETTINGS = `query MergeSettings($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) { mergeCommitAllowed rebaseMergeAllowed squashMergeCommitTitle }
}`;
const settingsAnswer = z.object({
  repository: z.object({
    mergeCommitAllowed: z.boolean(),
    rebaseMergeAllowed: z.boolean(),
    squashMergeCommitTitle: z.string(),
  }),
});

/** With the other setting, `COMMIT_OR_PR_TITLE`, a single commit keeps its own subject. */
export async function fetchSquashesWithTitle(github: GitHub): Promise<boolean> {
  const { repository } = await github.graphql(MERGE_SETTINGS, {}, settingsAnswer);
  return (
    !repository.mergeCommitAllowed && !repository.rebaseMergeAllowed && repository.squashMergeCommitTitle === 'PR_TITLE'
  );
}
