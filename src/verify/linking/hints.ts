import { testsIn, type TestSource } from '../../languages/test-source.js';
import type { Case } from '../../model/spec.js';
import type { Linker } from './linker.js';

/** For each case that the test sources mention, why that alone does not prove it. */
export function missingCaseHints(sources: readonly TestSource[], linker: Linker): Map<Case, string> {
  const hints = new Map<Case, string>();
  for (const source of sources) {
    for (const { text, line } of source.looseComments()) {
      const hint = `${source.path}:${line} mentions it, but not on a test. Move that onto the test that proves it.`;
      for (const each of linker.mentionedIn(text, source)) hints.set(each, hint);
    }
  }
  for (const test of sources.flatMap(testsIn)) {
    const hint = `The test at ${test.source.path}:${test.line} cites it, but no result is clearly that test's. Check that it ran.`;
    for (const each of linker.claimedBy(test)) hints.set(each, hint);
  }
  return hints;
}
