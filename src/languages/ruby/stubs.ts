import {
  classNameOf,
  NOT_WRITTEN,
  prefixLines,
  singleQuoted,
  snakeCase,
  stemOf,
  stubName,
  type Stub,
  type StubFormat,
} from '../stub.js';

const example = (stub: Stub): string =>
  `  it ${singleQuoted(stubName(stub))} do\n${prefixLines('    #', stub.steps)}    raise '${NOT_WRITTEN}'\n  end\n`;

const method = (stub: Stub): string =>
  `${prefixLines('  #', [stubName(stub), ...stub.steps])}  def test_${stub.identifier}\n    flunk '${NOT_WRITTEN}'\n  end\n`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'rspec',
    path: (slug) => `spec/${snakeCase(slug)}_spec.rb`,
    text: (tests, group) => `RSpec.describe ${singleQuoted(group)} do\n${tests.map(example).join('\n')}end\n`,
  },
  {
    name: 'minitest',
    path: (slug) => `test/${snakeCase(slug)}_test.rb`,
    text: (tests, _, path) =>
      `require 'minitest/autorun'\n\nclass ${classNameOf(stemOf(path).replaceAll('_', '-')).replace(/^(?![A-Z])/, 'Spec')} < Minitest::Test\n${tests.map(method).join('\n')}end\n`,
  },
];
