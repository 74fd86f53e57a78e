import { originOf } from '../files/origin.js';
import { writeOutput } from '../files/write.js';
import type { VerifyReport } from '../model/report.js';
import { acceptanceReport } from '../render/acceptance-report.js';
import { traceabilityPage } from '../render/html.js';

/** Writes what `--report` and `--html` ask for. */
export function writeDocuments(
  directory: string,
  flags: { readonly report?: string; readonly html?: string },
  report: VerifyReport,
): void {
  if (flags.report !== undefined) writeOutput(directory, flags.report, acceptanceReport(report));
  if (flags.html !== undefined) writeOutput(directory, flags.html, traceabilityPage(report, originOf(directory)));
}
