import type { Finding } from '../model/finding.js';
import type { TestResult } from '../model/test-result.js';

/** Readers hand over each result as they come to it, so that a report is never in memory as a whole. */
export interface Sink {
  result(result: TestResult): void;
  problem(finding: Finding): void;
}

export interface ResultFormat {
  readonly name: string;
  /** Tells the format from the start of the text. File names say nothing. */
  matches(head: string): boolean;
  /** Each result names its case, so test sources need not be searched. */
  readonly statesIds?: boolean;
  read(chunks: Iterable<string>, file: string, sink: Sink): void;
}

/** A substring keeps the whole chunk that it was cut from alive. This makes a copy that does not. */
export const detached = (text: string): string => ` ${text}`.slice(1);

/** A failure's first lines are all that a report shows. */
export const MESSAGE_LENGTH = 400;
