// Builds dist/: the CLI with the App, and the Action. Each has its dependencies inside it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const root = path.resolve(import.meta.dirname, '..');
const ncc = path.join(root, 'node_modules/@vercel/ncc/dist/ncc/cli.js');

// Optional or native packages that the bundled code never loads, or does without.
const externals = ['msgpackr-extract', 'pg', 'redis', 'bullmq-otel'].flatMap((name) => ['--external', name]);
const flags = [
  '--transpile-only',
  '--minify',
  '--no-cache',
  '--quiet',
  '--target',
  'es2022',
  '--license',
  'licenses.txt',
  ...externals,
];

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
// One process each: ncc lists a package's licence only in the first bundle of a process that holds it.
await Promise.all(
  ['cli', 'action'].map((name) =>
    promisify(execFile)(process.execPath, [ncc, 'build', `src/${name}/main.ts`, '--out', `dist/${name}`, ...flags], {
      cwd: root,
    }),
  ),
);
