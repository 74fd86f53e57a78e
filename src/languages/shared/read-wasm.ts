// For running from source. In the bundle, scripts/read-bundled-wasm.js takes this file's place.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** `name` is a file in an installed package. */
export const readWasm = (name: string): Uint8Array => readFileSync(createRequire(import.meta.url).resolve(name));
