import { classNameOf, NOT_WRITTEN, prefixLines, stemOf, stubName, type Stub, type StubFormat } from '../stub.js';

/** Java reads `\u` as an escape even in a comment. */
const commentText = (text: string): string => text.replaceAll('\\', '/');

const stubText = (stub: Stub): string =>
  `${prefixLines('    //', [stubName(stub), ...stub.steps].map(commentText))}    @Test
    void case_${stub.identifier}() {
        fail("${NOT_WRITTEN}");
    }
`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'junit',
    path: (slug, { files }) =>
      `${files.flatMap((file) => /^(.*\/)?src\/test\//.exec(file)?.[0] ?? [])[0] ?? 'src/test/'}java/spec/${classNameOf(slug)}Test.java`,
    text: (tests, _, path) => `package spec;

import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class ${stemOf(path)} {
${tests.map(stubText).join('\n')}}
`,
  },
];
