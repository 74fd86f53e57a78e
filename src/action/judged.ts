import { errorReport, type GateReport, type Report, type VerifyReport } from '../model/report.js';
import { errorMarkdown, type Page } from '../render/markdown.js';
import { errorText, type Paint } from '../render/terminal.js';

/** One report, and the ways of showing it. Every output of the Action comes from here. */
export interface Judged {
  readonly report: VerifyReport | GateReport | Report;
  readonly headline: string;
  text(paint: Paint): string;
  markdown(name: string, page: Page): string;
  /** For the `report` input. */
  document(): string;
}

export function unjudged(error: unknown): Judged {
  const report = errorReport(error);
  return {
    report,
    headline: 'Cannot judge',
    text: (paint) => errorText(report, paint),
    markdown: (name, page) => errorMarkdown(report, name, page),
    document: () => errorMarkdown(report, 'speclatch', { maxBytes: Infinity, rows: Infinity }),
  };
}
