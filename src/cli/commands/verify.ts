import type { RequireMode } from '../../config/config.js';
import { verify } from '../../engine/verify.js';
import { verifyText } from '../../render/terminal.js';
import { writeOutput } from '../../source/write.js';
import { outcome, type Outcome } from '../command.js';

interface VerifyFlags {
  readonly results?: readonly string[];
  readonly base?: string;
  readonly require?: RequireMode;
  readonly report?: string;
  readonly html?: string;
}

export async function verifyCommand(directory: string, flags: VerifyFlags): Promise<Outcome> {
  const change =
    flags.base === undefined
      ? undefined
      : (await import('../../engine/local-change.js')).localChange(directory, flags.base);
  const report = await verify({ directory, results: flags.results, require: flags.require, change });
  if (flags.report !== undefined)
    writeOutput(directory, flags.report, (await import('../../render/verify-markdown.js')).acceptanceReport(report));
  if (flags.html !== undefined)
    writeOutput(directory, flags.html, (await import('../../render/html.js')).traceabilityPage(report));
  return outcome(report, verifyText);
}
