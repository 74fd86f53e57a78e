import { WILDCARD } from '../../languages/language.js';
import type { TestFile } from '../../languages/load-tests.js';
import { ancestry, isLive, testsIn, type SourceTest, type TestSource } from '../../languages/test-source.js';
import type { Suggestion } from '../../model/report.js';
import type { Case } from '../../model/spec.js';
import type { ChangeScope } from '../scope/obligations.js';
import { likeliestFiles } from './likeliest-files.js';
import { namedForAnother } from './named-cases.js';
import { closestTests } from './suggestions.js';

/** As in Go's `t.Run(tt.name, …)`. The test around it is offered in its place. */
const isUnnamedSubtest = (test: SourceTest): boolean =>
  test.name === WILDCARD && ancestry(test).some((node) => node !== test && node.kind === 'test');

/** The closest tests of each case in `missing`. `cases` are all that a test could be named for. */
export async function loadSuggestions(
  files: readonly TestFile[],
  missing: readonly Case[],
  change: ChangeScope | undefined,
  cases: readonly Case[],
): Promise<Map<Case, Suggestion[]>> {
  const sources: TestSource[] = [];
  for (const file of likeliestFiles(files, missing, change?.paths)) sources.push(await file.loadSource());
  const tests = sources.flatMap(testsIn).filter((test) => isLive(test) && !isUnnamedSubtest(test));
  const old = new Set(change?.testsBefore.flatMap(testsIn).map((test) => test.code()));
  const changed = tests.filter((test) => change?.paths.has(test.source.path) && !old.has(test.code()));
  return closestTests(tests, missing, new Set(changed), namedForAnother(cases, change));
}
