import { asString, valueAt } from '../model/collections.js';
import { finding } from '../model/finding.js';
import { parseJson } from '../model/json.js';
import type { TestStatus } from '../model/test-result.js';
import { copyString, MAX_MESSAGE_LENGTH, resultInvalidRule, type ReportFormat, type ResultSink } from './format.js';
import { eachElement } from './json-array.js';

const NOT_RUN = new Set<unknown>(['pending', 'skipped', 'todo', 'disabled']);

const statusOf = (status: unknown): TestStatus =>
  status === 'passed' ? 'passed' : NOT_RUN.has(status) ? 'skipped' : 'failed';
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textsOf = (value: unknown): string[] => listOf(value).flatMap((item) => asString(item) ?? []);
const shortened = (message: string | undefined): string | undefined =>
  message && copyString(message.slice(0, MAX_MESSAGE_LENGTH));

function readSuite(suite: unknown, file: string, sink: ResultSink): void {
  const source = asString(valueAt(suite, 'name'));
  let hasFailure = false;
  for (const test of listOf(valueAt(suite, 'assertionResults'))) {
    const status = statusOf(valueAt(test, 'status'));
    const [message] = textsOf(valueAt(test, 'failureMessages'));
    // Jest counts the attempts. Vitest keeps the failed attempts' messages.
    const flaky = status === 'passed' && (Number(valueAt(test, 'invocations')) > 1 || message !== undefined);
    const suites = textsOf(valueAt(test, 'ancestorTitles')).filter(Boolean);
    hasFailure ||= status === 'failed';
    sink.result({
      name: asString(valueAt(test, 'title')) ?? '',
      status,
      suites,
      source,
      message: shortened(message),
      flaky,
      file,
    });
  }
  if (valueAt(suite, 'status') === 'failed' && !hasFailure) {
    sink.result({
      name: source ?? 'A suite',
      status: 'failed',
      crashed: true,
      message: shortened(asString(valueAt(suite, 'message'))),
      file,
    });
  }
}

function read(chunks: Iterable<string>, file: string, sink: ResultSink): void {
  let broken = 0;
  const isWhole = eachElement(chunks, 'testResults', (json) => {
    const suite = parseJson(json);
    if (suite === undefined) broken++;
    else readSuite(suite, file, sink);
  });
  if (isWhole && broken === 0) return;
  const message =
    'The report is cut off or is not valid JSON. Write it with --outputFile, and check that the test run finished.';
  sink.problem(finding(resultInvalidRule, message, { file }));
}

export const jestJson: ReportFormat = {
  name: 'Jest or Vitest JSON',
  matches: (head) => /"(?:testResults|numTotalTestSuites|numFailedTestSuites)"\s*:/.test(head),
  read,
};
