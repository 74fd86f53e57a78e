import { NOT_WRITTEN, prefixLines, snakeCase, stubName, type Stub, type StubFormat } from '../stub.js';

const stubText = (stub: Stub): string =>
  `${prefixLines('//', [stubName(stub), ...stub.steps])}#[test]\nfn case_${stub.identifier.toLowerCase()}() {\n    panic!("${NOT_WRITTEN}");\n}\n`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'cargo',
    path: (slug) => `tests/spec_${snakeCase(slug)}.rs`,
    text: (tests) => tests.map(stubText).join('\n'),
  },
];
