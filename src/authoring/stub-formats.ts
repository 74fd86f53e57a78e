export interface Stub {
  /** The text that links a test to the case. */
  readonly cite: string;
  /** An identifier that is unique in the file, for languages whose tests are functions. */
  readonly identifier: string;
  readonly title: string;
  /** Given, When and Then, one to a line. */
  readonly steps: readonly string[];
}

export interface StubFormat {
  /** `folder` is where the repository keeps its tests, and `script` is `ts` or `js`. */
  path(slug: string, folder: string, script: string): string;
  text(stubs: readonly Stub[], group: string): string;
}

const UNWRITTEN = 'This test is not written yet.';

const nameOf = ({ cite, title }: Stub): string => (title ? `${cite}: ${title}` : cite);
const commented = (prefix: string, lines: readonly string[]): string =>
  lines.map((line) => `${prefix} ${line}\n`).join('');
const snake = (slug: string): string => slug.replaceAll('-', '_');

const javascript = (preamble: string, extension?: string): StubFormat => ({
  path: (slug, folder, script) => `${folder}/${slug}.test.${extension ?? script}`,
  text: (stubs) =>
    preamble +
    stubs
      .map(
        (stub) =>
          `test(${JSON.stringify(nameOf(stub))}, () => {\n${commented('  //', stub.steps)}  throw new Error("${UNWRITTEN}");\n});\n`,
      )
      .join('\n'),
});

const KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;
const gherkinStep = (step: string): string =>
  step.replace(KEYWORD, (_, word: string) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `);

export const STUB_FORMATS = {
  jest: javascript(''),
  vitest: javascript('import { test } from "vitest";\n\n'),
  node: javascript('import { test } from "node:test";\n\n', 'mjs'),
  pytest: {
    path: (slug, folder) => `${folder}/test_${snake(slug)}.py`,
    text: (stubs) =>
      [
        'import pytest\n',
        ...stubs.map(
          (stub) =>
            `def test_${stub.identifier}():\n${commented('    #', [nameOf(stub), ...stub.steps])}    pytest.fail("${UNWRITTEN}")\n`,
        ),
      ].join('\n\n'),
  },
  go: {
    // `_spec` keeps a slug that ends in `linux` or `arm` from becoming a build constraint.
    path: (slug) => `spectest/${snake(slug)}_spec_test.go`,
    text: (stubs) =>
      [
        'package spectest\n',
        'import "testing"\n',
        ...stubs.map(
          (stub) =>
            `func Test_${stub.identifier}(t *testing.T) {\n${commented('\t//', [nameOf(stub), ...stub.steps])}\tt.Fatal("${UNWRITTEN}")\n}\n`,
        ),
      ].join('\n'),
  },
  gherkin: {
    path: (slug) => `features/${slug}.feature`,
    // A scenario with no steps would pass, so each has one that no step definition matches.
    text: (stubs, group) =>
      [
        `Feature: ${group}\n`,
        ...stubs.map((stub) => {
          const steps = stub.steps.map((step) => (KEYWORD.test(step) ? gherkinStep(step) : `# ${step}`));
          return `  Scenario: ${nameOf(stub)}\n${commented('   ', [...steps, '* this scenario is not written yet'])}`;
        }),
      ].join('\n'),
  },
} as const satisfies Readonly<Record<string, StubFormat>>;

export type Framework = keyof typeof STUB_FORMATS;
