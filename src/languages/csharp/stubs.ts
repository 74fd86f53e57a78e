import {
  classNameOf,
  NOT_WRITTEN,
  prefixLines,
  stemOf,
  stubName,
  usualFolder,
  type Stub,
  type StubFormat,
} from '../stub.js';

const stubText = (stub: Stub): string =>
  `${prefixLines('    //', [stubName(stub), ...stub.steps])}    [Fact]
    [Trait("TestSpec", ${JSON.stringify(stub.cite)})]
    public void Case_${stub.identifier}()
    {
        throw new System.NotImplementedException("${NOT_WRITTEN}");
    }
`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'xunit',
    path: (slug, project) => `${usualFolder(project, /test[^/]*\.csproj$/i) ?? 'Tests/'}${classNameOf(slug)}Tests.cs`,
    text: (tests, _, path) => `using Xunit;\n\npublic class ${stemOf(path)}\n{\n${tests.map(stubText).join('\n')}}\n`,
  },
];
