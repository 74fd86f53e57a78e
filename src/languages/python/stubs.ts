import { NOT_WRITTEN, prefixLines, snakeCase, stubName, testFolder, type Stub, type StubFormat } from '../stub.js';

const stubText = (stub: Stub): string =>
  `def test_${stub.identifier}():\n${prefixLines('    #', [stubName(stub), ...stub.steps])}    pytest.fail("${NOT_WRITTEN}")\n`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'pytest',
    path: (slug, project) => `${testFolder(project, 'tests')}/test_${snakeCase(slug)}.py`,
    text: (tests) => ['import pytest\n', ...tests.map(stubText)].join('\n\n'),
  },
];
