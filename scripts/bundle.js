// Builds dist/: the CLI with the App, and the Action. Each has its dependencies inside it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

const options = {
  // CommonJS starts about 10 ms sooner than a module, which is a tenth of a whole verify.
  esm: false,
  minify: true,
  cache: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  // Optional or native packages that the bundled code never loads, or does without.
  externals: ['msgpackr-extract', 'pg', 'redis', 'bullmq-otel'],
};

/** The licence of each package that the compiler looked at. ncc's own list leaves out whole chunks. */
function licences(stats) {
  const files = [...stats.compilation.fileDependencies];
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^@/][^/]*(?=\/.*\.[cm]?js$)/.exec(file) ?? [],
  );
  const texts = [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs
      .readdirSync(folder)
      .sort()
      .find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return [...new Set(texts)].sort().join('\n\n');
}

async function bundle(name) {
  const { default: ncc } = await import('@vercel/ncc');
  const { code, assets, stats } = await ncc(path.join(root, 'src', name, 'main.ts'), options);
  const files = {
    ...Object.fromEntries(Object.entries(assets).map(([file, { source }]) => [file, source])),
    'index.js': code,
    'package.json': '{ "type": "commonjs" }\n',
    'licenses.txt': licences(stats),
  };
  const folder = path.join(root, 'dist', name);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content, { mode: file === 'index.js' ? 0o755 : 0o644 });
  }
}

if (process.argv[2]) await bundle(process.argv[2]);
else {
  const env = { ...process.env, TS_NODE_PROJECT: path.join(root, 'tsconfig.bundle.json') };
  const exits = ['cli', 'action'].map((name) => once(fork(import.meta.filename, [name], { cwd: root, env }), 'exit'));
  if ((await Promise.all(exits)).some(([code]) => code !== 0)) process.exitCode = 1;
}
