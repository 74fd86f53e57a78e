import { valueAt } from '../model/collections.js';
import type { ReportFormat } from './format.js';
import { messageAt, numberAt, readJsonArrays, stringAt, stringsAt } from './json-stream.js';

const NOT_RUN = new Set<unknown>(['skipped', 'pending', 'other']);

/** The Common Test Report Format. */
export const ctrf: ReportFormat = {
  name: 'CTRF',
  matches: (head) => /"reportFormat"\s*:\s*"CTRF"|"results"\s*:\s*\{\s*"(?:tool|summary)"\s*:\s*\{/.test(head),
  read: (chunks, file, sink) =>
    readJsonArrays(chunks, file, sink, ['results.tests'], (test) => {
      const written = valueAt(test, 'status');
      const status = written === 'passed' ? 'passed' : NOT_RUN.has(written) ? 'skipped' : 'failed';
      // `suite` is a list, or in older versions one text: `cart.test.js > totals`, or a Go package.
      const suites = (stringAt(test, 'suite')?.split(' > ') ?? stringsAt(test, 'suite')).filter(Boolean);
      sink.result({
        name: stringAt(test, 'name') ?? '',
        status,
        suites,
        className: suites.length === 1 ? suites[0] : undefined,
        source: stringAt(test, 'filePath'),
        properties: stringsAt(test, 'tags'),
        message: messageAt(test, 'message'),
        flaky: status === 'passed' && (valueAt(test, 'flaky') === true || numberAt(test, 'retries') !== undefined),
        file,
      });
    }),
};
