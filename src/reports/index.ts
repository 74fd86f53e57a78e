import type { ReportFormat } from './format.js';
import { goTest } from './go-test.js';
import { jestJson } from './jest-json.js';
import { jsonl } from './jsonl.js';

/** The XML parser is loaded only for a report that is XML. */
async function xmlFormats(): Promise<ReportFormat[]> {
  const { junit, trx } = await import('./xml-formats.js');
  return [junit, trx];
}

export const FORMAT_NAMES = 'JSONL, JUnit XML, Jest or Vitest JSON, `go test -json` or TRX';

export async function detectFormat(head: string): Promise<ReportFormat | undefined> {
  const formats = head.trimStart().startsWith('<') ? await xmlFormats() : [jestJson, goTest, jsonl];
  return formats.find((format) => format.matches(head));
}
