import { ctrf } from './ctrf.js';
import { cucumberJson } from './cucumber-json.js';
import type { ReportFormat } from './format.js';
import { goTest } from './go-test.js';
import { jestJson } from './jest-json.js';
import { jsonl, jsonRecords } from './jsonl.js';
import { mochaJson } from './mocha-json.js';
import { playwrightJson } from './playwright-json.js';
import { rspecJson } from './rspec-json.js';

/** The first that matches is taken, so those with the loosest test come last. */
const JSON_FORMATS: readonly ReportFormat[] = [
  playwrightJson,
  ctrf,
  mochaJson,
  rspecJson,
  cucumberJson,
  jestJson,
  goTest,
  jsonRecords,
  jsonl,
];

/** The XML parser is loaded only for a report that is XML. */
const xmlFormats = async (): Promise<readonly ReportFormat[]> => (await import('./xml-formats.js')).XML_FORMATS;

export async function detectFormat(head: string): Promise<ReportFormat | undefined> {
  const formats = head.trimStart().startsWith('<') ? await xmlFormats() : JSON_FORMATS;
  return formats.find((format) => format.matches(head));
}

export const UNKNOWN_FORMAT =
  'is in no known report format. Have the runner write JUnit XML, or another format in docs/verify.md';
