export type TestStatus = 'passed' | 'failed' | 'skipped';

export interface TestResult {
  readonly name: string;
  readonly status: TestStatus;
  /** The case ID, in formats that state it outright. */
  readonly id?: string;
  /** The titles around the test, outermost first. */
  readonly suites?: readonly string[];
  /** A class, module or package, as the runner spells it. */
  readonly className?: string;
  /** The test's source file, where the report names it. */
  readonly source?: string;
  readonly properties?: readonly string[];
  readonly message?: string;
  /** It passed only on a retry. */
  readonly flaky?: boolean;
  /** A whole suite broke. That fails the run and proves nothing about a case. */
  readonly crashed?: boolean;
  /** The report, and the line in it. */
  readonly file: string;
  readonly line?: number;
}
