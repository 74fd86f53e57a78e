import { addToGroup } from '../model/collections.js';
import type { TestResult } from '../model/test-result.js';
import type { BufferedSink, ResultSink } from './format.js';

/** Holds back each failure that may be retried. If a pass of the same test follows, that is given as flaky in its place. */
export function mergingRetries(sink: ResultSink): BufferedSink {
  const failures = new Map<string, TestResult[]>();
  return {
    problem: (found) => sink.problem(found),
    result(result) {
      const key = result.mayBeRetried ? `${result.className ?? ''}\n${result.name}` : undefined;
      if (key !== undefined && result.status === 'failed') addToGroup(failures, key, result);
      else
        sink.result(
          key !== undefined && result.status === 'passed' && failures.delete(key) ? { ...result, flaky: true } : result,
        );
    },
    flush() {
      for (const failure of [...failures.values()].flat()) sink.result(failure);
    },
  };
}
