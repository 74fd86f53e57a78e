import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Metrics } from './metrics.js';

type Page = readonly [status: number, body: string, type?: string];

/** `/healthz` says that the process is alive, and `/readyz` that it can take webhooks. */
export function operationsRoutes({ registry }: Metrics, isReady: () => boolean) {
  const pages = new Map<string, () => Page | Promise<Page>>([
    ['/healthz', () => [200, 'ok\n']],
    ['/readyz', () => (isReady() ? [200, 'ready\n'] : [503, 'not ready\n'])],
    ['/metrics', async () => [200, await registry.metrics(), registry.contentType]],
  ]);
  return async (request: IncomingMessage, response: ServerResponse): Promise<boolean> => {
    const page =
      request.method === 'GET' || request.method === 'HEAD' ? pages.get(request.url?.split('?')[0] ?? '') : undefined;
    if (!page) return false;
    const [status, body, type = 'text/plain'] = await page();
    response.writeHead(status, { 'content-type': type }).end(body);
    return true;
  };
}
