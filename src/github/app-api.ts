// The calls that are made as the App itself, not as one of its installations.
import * as z from 'zod';
import { hasStatus, type GitHub } from './client.js';

const REDELIVERY_WINDOW_MS = 3 * 24 * 60 * 60 * 1000;
/** Bounds the start-up of a very busy App: the newest 5,000 deliveries. */
const MAX_PAGES = 50;

const deliveries = z.array(
  z.object({
    id: z.union([z.number(), z.bigint()]),
    guid: z.string(),
    delivered_at: z.string(),
    status_code: z.number(),
  }),
);
const credentials = z.object({ id: z.number(), pem: z.string(), webhook_secret: z.string(), html_url: z.string() });

export const fetchApp = (github: GitHub): Promise<{ readonly id: number; readonly slug: string }> =>
  github.rest('GET /app', {}, z.object({ id: z.number(), slug: z.string() }));

/** GitHub never retries a delivery by itself. Asks again for each that no attempt got through, and gives their number. */
export async function redeliverFailed(github: GitHub): Promise<number> {
  const failed = new Map<string, string>();
  const delivered = new Set<string>();
  let pages = 0;
  for await (const page of github.pages('GET /app/hook/deliveries', {}, deliveries)) {
    const recent = page.filter(({ delivered_at }) => Date.now() - Date.parse(delivered_at) < REDELIVERY_WINDOW_MS);
    for (const { id, guid, status_code: status } of recent) {
      if (status >= 200 && status < 300) delivered.add(guid);
      else failed.set(guid, String(id));
    }
    if (recent.length < page.length || ++pages === MAX_PAGES) break;
  }
  const undelivered = [...failed].filter(([guid]) => !delivered.has(guid)).reverse();
  for (const [, id] of undelivered) {
    await github
      .rest('POST /app/hook/deliveries/{delivery_id}/attempts', { delivery_id: id }, z.unknown())
      .catch((error: unknown) => {
        // One that GitHub will not send again must not hold up the rest.
        if (!hasStatus(error, 400, 404, 422)) throw error;
      });
  }
  return undelivered.length;
}

export const convertManifest = (github: GitHub, code: string): Promise<z.infer<typeof credentials>> =>
  github.rest('POST /app-manifests/{code}/conversions', { code }, credentials);
