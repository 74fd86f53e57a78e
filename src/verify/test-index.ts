import type { SourceTest, TestSource } from '../languages/test-source.js';
import { addToGroup } from '../model/collections.js';
import type { TestResult } from '../model/test-result.js';

/** `%s`, `$name` and `${…}` in the title of a table-driven test. */
const PLACEHOLDER = /%[sdifjop#$]|\$\{[^{}]*\}|\$[a-z_][\w.]*/i;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|py|go|java|cs|rs)$/;

/** Runners join suites and titles with a space, `>`, `›`, `::` or `/`, Go turns spaces into `_`, and Node 20 escapes `"` twice. */
const spaced = (name: string): string =>
  name
    .replaceAll('&quot;', '"')
    .replace(/ [>›»] |::/g, ' ')
    .replace(/[\s_/]+/g, ' ');
const normalizeTestName = (...parts: readonly string[]): string => spaced(parts.join(' ')).trim();

/** `Shop.CartTests.Adds(n: 1)`, `cart::tests::adds` and `test_adds[1]` each end in the function's name. */
const identifierOf = (name: string): string => name.split(/[[(]/, 1)[0]?.trim().split(/\.|::/).at(-1) ?? '';

function fillsIn(parts: readonly string[], name: string): boolean {
  if (!name.startsWith(parts[0] ?? '') || !name.endsWith(parts.at(-1) ?? '')) return false;
  let at = 0;
  return parts.every((part) => (at = name.indexOf(part, at)) >= 0 && (at += part.length) >= 0);
}

/** The test's file as the report names it, with forward slashes. */
export function reportedFileOf({ source, className, suites = [] }: TestResult): string | undefined {
  return [source, className, ...suites]
    .find((name) => name !== undefined && SOURCE_FILE.test(name))
    ?.replaceAll('\\', '/')
    .replace(/^\.\//, '');
}

export const isSameFile = (a: string, b: string): boolean => a === b || a.endsWith(`/${b}`) || b.endsWith(`/${a}`);

/** Equal for a test whose name and citations a change left as they were. */
export const testSignature = ({ source, suites, name, notes }: SourceTest): string =>
  normalizeTestName(source.path, ...suites, name, notes);

/** How much of the test's path and suites the result confirms, or -1 if it places the test elsewhere. */
function agreement(result: TestResult, { source, suites }: SourceTest): number {
  const file = reportedFileOf(result);
  if (file !== undefined && !isSameFile(file, source.path)) return -1;
  const told = new Set([...`${result.className ?? ''}.${result.name}`.split(/[./\\$+]|::/), ...(result.suites ?? [])]);
  const folders = source.path.replace(SOURCE_FILE, '').split('/');
  if (
    source.reportsClass &&
    file === undefined &&
    result.className &&
    ![folders.at(-1) ?? '', ...suites].some((name) => told.has(name))
  )
    return -1;
  const steps = [...folders, ...suites];
  // In a monorepo, a report lies near the tests that it is about.
  const home = result.file.split('/').slice(0, -1);
  const confirmed = steps.filter((step, index) => told.has(step) || step === home[index]).length;
  // Between equals, the test with less that is unaccounted for is the likelier one.
  return confirmed + (source.reportsClass || source.path.endsWith('.go') ? 1 / (2 + steps.length - confirmed) : 0);
}

/** Finds the test in the source that a result came from. */
export class TestIndex {
  readonly #byFullName = new Map<string, SourceTest[]>();
  readonly #byName = new Map<string, SourceTest[]>();
  readonly #patterns: { readonly full: string[]; readonly own: string[]; readonly test: SourceTest }[] = [];

  /** Tests that cite nothing are indexed too: they are what tells two tests of one name apart. */
  constructor(readonly sources: readonly TestSource[]) {
    for (const test of sources.flatMap(({ tests }) => tests)) {
      const whole = [...test.suites, test.name].join(' ');
      if (test.isTitle || test.source.path.endsWith('.go'))
        addToGroup(this.#byFullName, normalizeTestName(whole), test);
      for (const name of [test.name, test.displayName])
        if (name) addToGroup(this.#byName, normalizeTestName(name), test);
      const own = test.name.split(PLACEHOLDER).map(spaced);
      if (test.isTitle && PLACEHOLDER.test(whole) && own.join('').trim().length > 2) {
        this.#patterns.push({ full: whole.split(PLACEHOLDER).map(spaced), own, test });
      }
    }
  }

  /** More than one if the report does not say enough to choose. */
  find(result: TestResult): SourceTest[] {
    const [name, full] = [normalizeTestName(result.name), normalizeTestName(...(result.suites ?? []), result.name)];
    const isInSuite = ({ suites }: SourceTest): boolean =>
      result.suites?.at(-1) === suites.at(-1) || reportedFileOf(result) !== undefined;
    const lookups = [
      () => this.#byFullName.get(full),
      () => this.#byFullName.get(name),
      () => this.#byName.get(name),
      () => this.#byName.get(normalizeTestName(identifierOf(result.name)))?.filter(({ isTitle }) => !isTitle),
      () => this.#byName.get(normalizeTestName(/^Test\w*\/(Test\w*)$/.exec(result.name)?.[1] ?? '')),
      () =>
        this.#patterns
          .filter(
            (each) =>
              fillsIn(each.full, name) || fillsIn(each.full, full) || (fillsIn(each.own, name) && isInSuite(each.test)),
          )
          .map(({ test }) => test),
    ];
    for (const lookup of lookups) {
      const scored = (lookup() ?? []).map((test) => ({ test, score: agreement(result, test) }));
      const best = scored.reduce((most, { score }) => Math.max(most, score), -1);
      if (best >= 0) return scored.filter(({ score }) => score === best).map(({ test }) => test);
    }
    return [];
  }
}
