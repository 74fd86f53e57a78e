import { addToGroup } from '../model/collections.js';
import type { TestResult } from '../model/test-result.js';
import type { BufferedSink, ResultSink } from './format.js';

/** `TestCart` or `TestCart/when_empty/refuses`. Every format that carries Go's results keeps these names. */
const SLASHED_TEST = /^(?:Test|Fuzz)\w*(?:\/\S*)?$/;

export interface ParentResult extends TestResult {
  /** It may have passed, but some test inside it did not run. */
  readonly hasSkippedSubtest?: boolean;
}

/** The results around one, outermost first. A slash that follows no result's name is part of a title. */
function parentNames(name: string, names: ReadonlySet<string>): string[] {
  const ends = [...name.matchAll(/\//g)].map(({ index }) => index);
  return ends.map((end) => name.slice(0, end)).filter((parent, depth) => depth === 0 || names.has(parent));
}

function linkPackage(results: readonly TestResult[], sink: ResultSink): void {
  const names = new Set(results.map(({ name }) => name));
  const parents = new Map([...names].map((name) => [name, parentNames(name, names)]));
  const withSubtests = new Set([...parents.values()].flat());
  const leavesThatRan = results.filter(({ name, status }) => status !== 'skipped' && !withSubtests.has(name));
  const ran = new Set(leavesThatRan.flatMap(({ name }) => parents.get(name) ?? []));
  const failed = new Set(results.flatMap(({ name, status }) => (status === 'failed' ? (parents.get(name) ?? []) : [])));
  const partlySkipped = new Set(
    results.flatMap(({ name, status }) => (status === 'skipped' ? (parents.get(name) ?? []) : [])),
  );
  for (const result of results) {
    const { name, status } = result;
    const path = [...(parents.get(name) ?? []), name];
    const hasSubtests = withSubtests.has(name);
    const linked: ParentResult = {
      ...result,
      status: status === 'passed' && hasSubtests && !ran.has(name) ? 'skipped' : status,
      titles: path.map((each, depth) => (depth === 0 ? each : each.slice((path[depth - 1]?.length ?? 0) + 1))),
      hasSubtests,
      failedInSubtest: failed.has(name),
      hasSkippedSubtest: partlySkipped.has(name),
    };
    sink.result(linked);
  }
}

/** Relates subtests to their parents. Go passes a parent whose subtests were all skipped, and here it is skipped too. */
export function linkingSubtests(sink: ResultSink): BufferedSink {
  const byPackage = new Map<string | undefined, TestResult[]>();
  return {
    problem: (found) => sink.problem(found),
    result(result) {
      if (SLASHED_TEST.test(result.name)) addToGroup(byPackage, result.className, result);
      else sink.result(result);
    },
    flush() {
      for (const results of byPackage.values()) linkPackage(results, sink);
    },
  };
}
