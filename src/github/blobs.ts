import { createHash } from 'node:crypto';
import { setImmediate as nextTick } from 'node:timers/promises';
import PQueue from 'p-queue';
import * as z from 'zod';
import { GitHubError, type GitHub } from './client.js';

const BATCH_SIZE = 50;
const CONCURRENCY = 4;

const batchAnswer = z.object({
  repository: z.record(z.string(), z.object({ text: z.string().nullish(), isTruncated: z.boolean() }).nullable()),
});
const restAnswer = z.object({ content: z.string() });

const batchQuery = (oids: readonly string[]): string =>
  `query Blobs($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    ${oids.map((oid) => `b${oid}: object(oid: "${oid}") { ... on Blob { text isTruncated } }`).join('\n')}
  } }`;

/** GitHub cuts long texts and recodes others. A blob's name is its hash, so neither can go unnoticed. */
const isIntact = (oid: string, bytes: Uint8Array): boolean =>
  createHash(oid.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex') === oid;

/** Gives a function that fetches a blob. Those asked for in the same tick share GraphQL requests. */
export function blobLoader(github: GitHub): (oid: string) => Promise<Uint8Array> {
  const requests = new PQueue({ concurrency: CONCURRENCY });
  const loading = new Map<string, Promise<Uint8Array>>();
  let open: { readonly oids: string[]; readonly texts: Promise<z.infer<typeof batchAnswer>['repository']> } | undefined;

  async function fetchBatch(oids: readonly string[]) {
    await nextTick();
    if (open?.oids === oids) open = undefined;
    try {
      return (await requests.add(() => github.graphql(batchQuery(oids), {}, batchAnswer))).repository;
    } catch (error) {
      // A batch of large files can time out where each alone does not.
      if (error instanceof GitHubError && error.retryAfterMs === undefined) return {};
      throw error;
    }
  }

  async function load(oid: string): Promise<Uint8Array> {
    if (!open || open.oids.length === BATCH_SIZE) {
      const oids: string[] = [];
      open = { oids, texts: fetchBatch(oids) };
    }
    open.oids.push(oid);
    const quick = Buffer.from((await open.texts)[`b${oid}`]?.text ?? '');
    if (isIntact(oid, quick)) return quick;
    const { content } = await requests.add(() =>
      github.rest('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { file_sha: oid }, restAnswer),
    );
    const bytes = Buffer.from(content, 'base64');
    if (isIntact(oid, bytes)) return bytes;
    throw new GitHubError(`GitHub sent only part of blob ${oid}. Run the check again.`);
  }

  return (oid) => {
    const promise = loading.get(oid) ?? load(oid).finally(() => loading.delete(oid));
    loading.set(oid, promise);
    return promise;
  };
}
