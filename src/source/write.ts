import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CannotJudge, messageOf } from '../model/finding.js';

/** Writes a report that was asked for by name. */
export function writeOutput(directory: string, file: string, text: string): void {
  const path = resolve(directory, file);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new CannotJudge('write-failed', `${file} cannot be written: ${messageOf(error)}. Choose another place.`, {
      file,
    });
  }
}
