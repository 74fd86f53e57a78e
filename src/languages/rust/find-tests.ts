import { pathBelow } from '../../files/tree.js';
import { WILDCARD, type TestFinder } from '../language.js';
import { findAnnotatedTests, type AnnotatedSyntax } from '../shared/annotated.js';
import { treeSitterParser, vscodeGrammar } from '../shared/tree-sitter.js';

const SYNTAX: AnnotatedSyntax = {
  containers: ['mod_item'],
  containerKind: 'suite',
  functions: ['function_item'],
  attributes: ['attribute'],
  isTest: (_, attributes) => attributes.some((each) => /^[\w:]*test(?:_case)?\b/.test(each)),
  inputs: /^(?:case|test_case)\b/,
  skip: /^ignore\b/,
  // Each row of a table is a test in a module of the function's name.
  aliases: (attributes, name) =>
    attributes.some((each) => /^(?:rstest|test_case)\b/.test(each)) ? [`${name}::${WILDCARD}`] : [],
};

/** `src/cart/total.rs` is the module `cart::total`. A crate's root and each file directly in `tests/` is none. */
const moduleOf = (path: string): string =>
  path
    .replace(/^.*?(?:\bsrc\/(?:bin\/[^/]+)?|\btests\/[^/]+)\/?/, '')
    .replace(/(?:^|\/)(?:lib|main|mod)\.rs$|\.rs$/, '')
    .replaceAll('/', '::');

const loadParser = treeSitterParser(vscodeGrammar('rust'), (root, text) => ({
  declarations: findAnnotatedTests(SYNTAX, root, text),
}));

export const finder: TestFinder = {
  files: /\.rs$/,
  marker: /#\[[\w:]*test/,
  manifest: 'Cargo.toml',
  /** nextest names the binary: `shop`, `shop::bin/shop`, or `shop::checkout` for tests/checkout.rs. */
  reportedAs({ path, manifest }) {
    const crate = /^\[package\][^[]*?^name *= *"([^"]+)"/m.exec(manifest?.text ?? '')?.[1];
    const integration = /^tests\/([^/.]+)/.exec(pathBelow(manifest?.folder ?? '', path))?.[1];
    return crate === undefined ? [] : [integration === undefined ? crate : `${crate}::${integration}`];
  },
  mayBeUnplaced: true,
  comment: '//',
  async load(path) {
    const parse = await loadParser();
    return (text) => {
      const { declarations, comments } = parse(text);
      return {
        comments,
        declarations: [{ kind: 'file', name: moduleOf(path), start: 0, end: text.length }, ...declarations],
      };
    };
  },
};
