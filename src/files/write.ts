import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CannotJudgeError, errorMessage } from '../model/finding.js';

/** Writes a report that was asked for by name. */
export function writeOutput(directory: string, file: string, text: string): void {
  const path = resolve(directory, file);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new CannotJudgeError(
      'write-failed',
      `${file} cannot be written: ${errorMessage(error)}. Choose another place.`,
      {
        file,
      },
    );
  }
}
