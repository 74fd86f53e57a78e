// Takes the place of src/languages/shared/read-wasm.ts in the bundles (see tsconfig.bundle.json). The CLI and the Action
// share one compressed copy of each grammar, in dist/grammars.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

export const readWasm = (name) =>
  brotliDecompressSync(readFileSync([dirname(__dirname), 'grammars', `${basename(name)}.br`].join('/')));
