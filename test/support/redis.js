import { spawnSync } from 'node:child_process';
import { folder } from './folders.js';
import { background, freePort, until } from './processes.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A Redis of its own on loopback, with persistence on. */
export async function startRedis() {
  const [port, directory] = [await freePort(), folder()];
  const args = [
    '--port',
    port,
    '--bind',
    '127.0.0.1',
    '--dir',
    directory,
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    '--save',
    '',
  ];
  let server;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    stop: (signal) => server.stop(signal),
    /** A frozen Redis keeps its connections open, and answers nothing. */
    freeze: () => server.signal('SIGSTOP'),
    thaw: () => server.signal('SIGCONT'),
    async start() {
      server = background('redis-server', args);
      await until(() => server.output.includes('Ready to accept connections'));
      return redis;
    },
  };
  return redis.start();
}
