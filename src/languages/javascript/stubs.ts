import { NOT_WRITTEN, prefixLines, stubName, testFolder, type Stub, type StubFormat } from '../stub.js';

const stubText = (stub: Stub): string =>
  `test(${JSON.stringify(stubName(stub))}, () => {\n${prefixLines('  //', stub.steps)}  throw new Error("${NOT_WRITTEN}");\n});\n`;

const format = (name: string, imports: string, extension?: string): StubFormat => ({
  name,
  path: (slug, files) =>
    `${testFolder(files, 'test')}/${slug}.test.${extension ?? (files.includes('tsconfig.json') ? 'ts' : 'js')}`,
  text: (tests) => imports + tests.map(stubText).join('\n'),
});

export const stubs: readonly StubFormat[] = [
  format('jest', ''),
  format('vitest', 'import { test } from "vitest";\n\n'),
  format('node', 'import { test } from "node:test";\n\n', 'mjs'),
];
