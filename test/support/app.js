import { APP } from '../stand-in/accounts.js';
import { folder } from './folders.js';
import { background, CLI, freePort, until } from './processes.js';

export const APPROVAL_SECRET = 'an-approval-secret-for-tests';

export const appEnvironment = (github) => ({
  APP_ID: String(APP.id),
  PRIVATE_KEY: github.privateKey,
  WEBHOOK_SECRET: github.webhooks.secret,
  APPROVAL_SECRET,
  GHE_HOST: github.host,
  GHE_PROTOCOL: 'http',
  HOST: '127.0.0.1',
  NO_SMEE_SETUP: 'true',
});

export const statusOf = (url) =>
  fetch(url).then(
    async (response) => (await response.text(), response.status),
    () => 0,
  );

/** Runs `speclatch serve`, and has the stand-in send its webhooks there. */
export async function startApp(github, { env, port, bin = CLI, args = ['serve'], probe = '/readyz' } = {}) {
  const PORT = port ?? (await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const hook = `${url}/api/github/webhooks`;
  if (!github.webhooks.urls.includes(hook)) github.webhooks.urls.push(hook);
  const server = background(process.execPath, [bin, ...args], {
    cwd: folder(),
    env: { ...appEnvironment(github), PORT, ...env },
  });
  await until(async () => !server.isRunning || (await statusOf(url + probe)) === 200);
  if (!server.isRunning) throw new Error(`The App did not start: ${server.output}`);
  return Object.assign(server, {
    url,
    port: PORT,
    /** The sum of a metric over its labels. */
    async metric(name) {
      const lines = (await (await fetch(`${url}/metrics`)).text())
        .split('\n')
        .filter((line) => new RegExp(`^${name}[ {]`).test(line));
      return lines.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
    },
  });
}
