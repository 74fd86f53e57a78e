import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import { ProbotOctokit } from 'probot';
import { yamlValue } from '../config/yaml.js';
import { convertManifest } from '../github/app-api.js';
import { GitHub } from '../github/client.js';
import { isRecord } from '../model/collections.js';
import { errorMessage } from '../model/finding.js';
import { htmlText } from '../render/escape.js';
import type { Settings } from './settings.js';

const randomSecret = (): string => randomBytes(32).toString('hex');

function manifestFor(origin: string, { webhookPath, webhookProxy }: Settings): string {
  const manifest = yamlValue(readFileSync(new URL('../../app.yml', import.meta.url), 'utf8'));
  return JSON.stringify({
    ...(isRecord(manifest) ? manifest : {}),
    url: origin,
    hook_attributes: { url: webhookProxy ?? origin + webhookPath },
    redirect_url: `${origin}/setup`,
  });
}

function formPage(request: IncomingMessage, state: string, settings: Settings): string {
  const header = (name: string): string | undefined => request.headers[name]?.toString().split(',')[0];
  const origin = `${header('x-forwarded-proto') ?? 'http'}://${header('x-forwarded-host') ?? header('host') ?? ''}`;
  const action = `${settings.webUrl}${settings.organisation ? `/organizations/${settings.organisation}` : ''}/settings/apps/new?state=${state}`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Register speclatch</title>
<h1>Register speclatch</h1>
<p>GitHub will send webhooks to <code>${htmlText(settings.webhookProxy ?? origin + settings.webhookPath)}</code>, so it must be able to reach that address.</p>
<form method="post" action="${htmlText(action)}"><input type="hidden" name="manifest" value="${htmlText(manifestFor(origin, settings))}"><button>Create the App on GitHub</button></form>
</html>`;
}

/**
 * Serves GitHub's manifest flow until it has stored an App's credentials. Probot's own ends with a restart and no
 * APPROVAL_SECRET, and lets whoever reaches the port first register.
 */
export async function register(settings: Settings, log: Logger): Promise<void> {
  const state = randomSecret();
  // Before GitHub hands over a key that it shows only once, make sure that there is somewhere to put it.
  appendFileSync(settings.envFile, '');
  chmodSync(settings.envFile, 0o600);

  async function finish(code: string, response: ServerResponse): Promise<void> {
    const octokit = new ProbotOctokit({
      baseUrl: settings.apiUrl,
      throttle: { enabled: false },
      retry: { enabled: false },
    });
    const { id, pem, webhook_secret, html_url } = await convertManifest(new GitHub(octokit, settings), code);
    const values = {
      APP_ID: id,
      PRIVATE_KEY: Buffer.from(pem).toString('base64'),
      WEBHOOK_SECRET: webhook_secret,
      APPROVAL_SECRET: randomSecret(),
    };
    appendFileSync(
      settings.envFile,
      `\n${Object.entries(values)
        .map(([name, value]) => `${name}=${value}\n`)
        .join('')}`,
    );
    response.writeHead(302, { location: `${html_url}/installations/new` }).end(() => {
      server.close();
      server.closeAllConnections();
    });
  }

  const server = createServer((request, response) => {
    const query = new URLSearchParams(request.url?.split('?')[1]);
    const code = query.get('code');
    const send = (status: number, body: string, type = 'text/plain') =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (request.url === '/healthz') send(200, 'ok\n');
    else if (query.get('state') !== state)
      send(503, "speclatch is not registered yet. Open the link in the server's log.\n");
    else if (code === null) send(200, formPage(request, state, settings), 'text/html');
    else finish(code, response).catch((error: unknown) => send(502, `${errorMessage(error)}\n`));
  });
  server.listen(settings.port, settings.host);
  await once(server, 'listening');
  log.warn(
    `No App is configured. To register one, open http://${settings.host}:${settings.port}/setup?state=${state} at the address that GitHub will reach this server by.`,
  );
  await once(server, 'close');
}
