import type { Case } from '../model/spec.js';
import type { Linker } from './linker.js';
import type { TestIndex } from './test-index.js';

/** For each case that the test sources mention, why that alone does not prove it. */
export function missingCaseHints({ sources }: TestIndex, linker: Linker): Map<Case, string> {
  const hints = new Map<Case, string>();
  for (const { path, header, loose } of sources) {
    for (const { text, line } of loose) {
      for (const each of linker.mentionedIn(text, path, header))
        hints.set(each, `${path}:${line} mentions it, but not on a test.`);
    }
  }
  for (const test of sources.flatMap(({ tests }) => tests)) {
    const hint = `The test at ${test.source.path}:${test.line} cites it, but no result is clearly that test's. Check that it ran.`;
    for (const each of linker.claimedBy(test)) hints.set(each, hint);
  }
  return hints;
}
