import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CannotJudge } from '../model/finding.js';
import type { Report } from '../model/report.js';
import type { Paint } from '../render/terminal.js';

/** A command's report, and how to show it to a person. */
export interface Outcome {
  readonly report: Report;
  text(paint: Paint): string;
}

export const outcome = <R extends Report>(report: R, text: (report: R, paint: Paint) => string): Outcome => ({
  report,
  text: (paint) => text(report, paint),
});

/** `-C`, else the top of the repository, else the current folder. */
export function directoryOf(given: string | undefined): string {
  if (given !== undefined) {
    if (existsSync(given) && statSync(given).isDirectory()) return resolve(given);
    throw new CannotJudge('usage', `${given} is not a folder. Give -C the folder that holds the specs.`);
  }
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, '.git'))) return folder;
  return process.cwd();
}
