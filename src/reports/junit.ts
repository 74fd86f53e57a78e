import type { TestResult } from '../model/test-result.js';
import { copyString, MAX_MESSAGE_LENGTH, type ReportFormat, type ResultSink } from './format.js';
import { readXml, rootElementOf, type Attributes } from './xml.js';

type Draft = { -readonly [Key in keyof TestResult]: TestResult[Key] };

interface Suite {
  readonly attributes: Attributes;
  readonly line: number;
  isEmpty: boolean;
  /** gotestsum wrote it, and lists each attempt of `--rerun-fails`. */
  listsAttempts?: boolean;
}

const NOT_RUN = /^(?:skip|skipped|notrun|disabled|ignored|pending|todo|undefined)$/i;
const FAILED = /^(?:fail|failed|failure|error|errored)$/i;
/** How Jest and pytest report a file that did not load. */
const CRASHED = /^(?:Test suite failed to run|collection failure)/;

/** `adds()`: a class has one such method, so a second result of that name is Gradle's retry. */
const JVM_METHOD = /^\w+\(\)$/;
/** Playwright's annotations. The others hold a reason, which may mention a case without proving it. */
const [EXPECTED_FAILURE, REASON] = ['fail', /^(?:skip|fixme|slow)$/];

function draftOf(
  { name = '', classname, file: source, line: sourceLine, status = '' }: Attributes,
  suites: readonly Suite[],
  file: string,
  line: number,
): Draft {
  const titles = suites.flatMap(({ attributes }) => attributes.name ?? []);
  // jest-junit names a suite after the first `describe` in its file, even for the tests of the others.
  const isJest = classname?.trim() === name.trim();
  return {
    name: copyString(name.trim() || (classname ?? '')),
    status: NOT_RUN.test(status) ? 'skipped' : FAILED.test(status) ? 'failed' : 'passed',
    suites: isJest ? titles.filter((title) => name.startsWith(title) || /\.\w+$/.test(title)) : titles,
    className: isJest ? undefined : classname,
    source: source ?? suites.findLast(({ attributes }) => attributes.file)?.attributes.file,
    sourceLine: Number(sourceLine) || undefined,
    mayBeRetried: suites.at(-1)?.listsAttempts ?? JVM_METHOD.test(name),
    crashed: CRASHED.test(classname ?? ''),
    file,
    line,
  };
}

function read(chunks: Iterable<string>, file: string, sink: ResultSink): void {
  const suites: Suite[] = [];
  let test: Draft | undefined;
  let detail: Attributes = {};
  let isTodo = false;

  function crash({ attributes, line }: Suite, message: string): void {
    sink.result({
      name: copyString(attributes.name ?? 'A suite'),
      status: 'failed',
      crashed: true,
      message,
      file,
      line,
    });
  }

  function open(name: string, attributes: Attributes, line: number): boolean {
    const suite = suites.at(-1);
    if (suite && /^(?:testsuite|testcase|failure|error)$/.test(name)) suite.isEmpty = false;
    if (name === 'testsuite') suites.push({ attributes, line, isEmpty: true });
    else if (name === 'testcase') [test, isTodo] = [draftOf(attributes, suites, file, line), false];
    else if (suite && name === 'property' && attributes.name === 'go.version') suite.listsAttempts = true;
    detail = attributes;
    return name === 'failure' || name === 'error' || name === 'property';
  }

  function closeInTest(current: Draft, name: string, text: string): void {
    if (name === 'testcase') {
      sink.result(current);
      test = undefined;
    } else if ((name === 'failure' || name === 'error') && !isTodo) {
      current.status = 'failed';
      current.message ??= copyString((detail.message || text).slice(0, MAX_MESSAGE_LENGTH));
      current.crashed ||= CRASHED.test(current.message);
    } else if (name === 'skipped') {
      // node:test lets a todo test fail, and says so with both elements.
      isTodo = detail.type === 'todo';
      if (isTodo || current.status !== 'failed') current.status = 'skipped';
    } else if (name === 'flakyfailure' || name === 'flakyerror') current.flaky = true;
    else if (name === 'property' && detail.name === EXPECTED_FAILURE) {
      if (current.status === 'passed') current.status = 'skipped';
    } else if (name === 'property' && !REASON.test(detail.name ?? ''))
      current.properties = [...(current.properties ?? []), `${detail.name ?? ''}: ${detail.value ?? text}`];
  }

  function close(name: string, text: string): void {
    if (test) {
      closeInTest(test, name, text);
      return;
    }
    if (name === 'failure' || name === 'error')
      crash(suites.at(-1) ?? { attributes: {}, line: 1, isEmpty: false }, copyString(detail.message ?? text));
    const suite = name === 'testsuite' ? suites.pop() : undefined;
    // Declared totals are ignored, except where they are the only trace of a suite that never got to a test.
    if (suite?.isEmpty && Number(suite.attributes.errors ?? 0) + Number(suite.attributes.failures ?? 0) > 0)
      crash(suite, 'It reports errors and ran no test.');
  }

  readXml(chunks, file, sink, { open, close });
}

export const junit: ReportFormat = {
  name: 'JUnit XML',
  matches: (head) => /^test(?:suites?|case)$/.test(rootElementOf(head) ?? ''),
  read,
};
