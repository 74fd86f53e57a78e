// Lets a script import from src/: `node --import ./scripts/typescript.js script.js`.
import fs from 'node:fs';
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  const source = specifier.startsWith('.') && new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return next(source && fs.existsSync(source) ? source.href : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { default: ts } = await import('typescript');
  const { outputText } = ts.transpileModule(fs.readFileSync(new URL(url), 'utf8'), {
    compilerOptions: { module: 'esnext', target: 'es2023' },
  });
  return { format: 'module', source: outputText, shortCircuit: true };
}
