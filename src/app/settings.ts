import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { getPrivateKey } from '@probot/get-private-key';
import { graphqlUrlOf, urlsOf } from '../github/urls.js';
import { CannotJudgeError, errorMessage } from '../model/finding.js';
import { readApprovalSecrets } from './approval-secrets.js';
import type { AppIdentity } from './identity.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

export interface Credentials {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
  readonly approvalSecrets: AppIdentity['secrets'];
}

export interface Settings {
  /** Undefined until the App is registered. */
  readonly credentials: Credentials | undefined;
  readonly envFile: string;
  readonly host: string;
  readonly port: number;
  readonly webhookPath: string;
  readonly webhookProxy: string | undefined;
  readonly queueUrl: string | undefined;
  readonly logLevel: string;
  readonly organisation: string | undefined;
  readonly webUrl: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
}

const settingError = (message: string): CannotJudgeError => new CannotJudgeError('usage', message);

function readPrivateKey(env: NodeJS.ProcessEnv): string | null {
  try {
    return getPrivateKey({ env });
  } catch (error) {
    throw settingError(`The App's private key cannot be read: ${errorMessage(error).split('\n')[0] ?? ''}`);
  }
}

function readCredentials(env: NodeJS.ProcessEnv): Credentials | undefined {
  const { APP_ID, WEBHOOK_SECRET, PRIVATE_KEY, PRIVATE_KEY_PATH, NODE_ENV } = env;
  if (!APP_ID && !PRIVATE_KEY && !PRIVATE_KEY_PATH && NODE_ENV !== 'production') return undefined;
  const privateKey = readPrivateKey(env);
  if (!/^\d+$/.test(APP_ID ?? '') || !privateKey)
    throw settingError(
      'Set APP_ID, and PRIVATE_KEY or PRIVATE_KEY_PATH. To register a new App, unset them and NODE_ENV.',
    );
  // Probot would fall back to a secret that everyone knows.
  if (!WEBHOOK_SECRET) throw settingError("Set WEBHOOK_SECRET to the secret in the App's webhook settings.");
  return {
    appId: Number(APP_ID),
    privateKey,
    webhookSecret: WEBHOOK_SECRET,
    approvalSecrets: readApprovalSecrets(env),
  };
}

/** From the environment, and from `.env` in `directory` for what that leaves unset. */
export function readSettings(directory: string): Settings {
  const envFile = join(directory, '.env');
  const stored: NodeJS.ProcessEnv = existsSync(envFile) ? parseEnv(readFileSync(envFile, 'utf8')) : {};
  const env = Object.fromEntries(
    [...Object.entries(stored), ...Object.entries(process.env)].filter(([, value]) => value),
  );
  const { HOST = 'localhost', PORT = '3000', LOG_LEVEL = 'info', QUEUE_URL, GHE_HOST, GHE_PROTOCOL = 'https' } = env;
  if (!/^\d+$/.test(PORT) || Number(PORT) < 1 || Number(PORT) > 65_535)
    throw settingError(`PORT is "${PORT}". Set it to a number from 1 to 65535.`);
  if (!LOG_LEVELS.includes(LOG_LEVEL))
    throw settingError(`LOG_LEVEL is "${LOG_LEVEL}". Set it to one of ${LOG_LEVELS.join(', ')}.`);
  if (QUEUE_URL !== undefined && !/^rediss?:\/\//.test(QUEUE_URL))
    throw settingError('QUEUE_URL must start with redis:// or rediss://. Unset it to queue in process.');
  const urls = urlsOf(GHE_HOST ?? 'github.com', GHE_PROTOCOL);
  return {
    credentials: readCredentials(env),
    envFile,
    host: HOST,
    port: Number(PORT),
    webhookPath: env.WEBHOOK_PATH ?? '/api/github/webhooks',
    webhookProxy: env.WEBHOOK_PROXY_URL,
    queueUrl: QUEUE_URL,
    logLevel: LOG_LEVEL,
    organisation: env.GH_ORG,
    ...urls,
    graphqlUrl: graphqlUrlOf(urls.apiUrl),
  };
}
