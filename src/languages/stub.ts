/** A failing test for one case. */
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
  /** What `--framework` calls it. */
  readonly name: string;
  /** `files` are all those in the repository. */
  path(slug: string, files: readonly string[]): string;
  text(stubs: readonly Stub[], group: string): string;
}

export const NOT_WRITTEN = 'This test is not written yet.';

export const stubName = ({ cite, title }: Stub): string => (title ? `${cite}: ${title}` : cite);

export const prefixLines = (prefix: string, lines: readonly string[]): string =>
  lines.map((line) => `${prefix} ${line}\n`).join('');

export const snakeCase = (slug: string): string => slug.replaceAll('-', '_');

/** Where the repository keeps its tests. */
export const testFolder = (files: readonly string[], fallback: string): string =>
  ['tests', 'test', '__tests__'].find((name) => files.some((file) => file.startsWith(`${name}/`))) ?? fallback;
