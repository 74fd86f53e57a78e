import type { TestFinder } from '../language.js';
import { classNames, findAnnotatedTests, type AnnotatedSyntax } from '../shared/annotated.js';
import { treeSitterParser, vscodeGrammar } from '../shared/tree-sitter.js';

const SYNTAX: AnnotatedSyntax = {
  containers: ['class_declaration', 'record_declaration'],
  containerKind: 'class',
  functions: ['method_declaration'],
  attributes: ['attribute'],
  isTest: (_, attributes) =>
    attributes.some((each) => /^[\w.]*(?:Fact|Theory|Test|TestMethod|TestCase|TestCaseSource|Property)\b/.test(each)),
  inputs: /^(?:InlineData|DataRow|TestCase)\b/,
  skip: /^Ignore\b|^\w*(?:Fact|Theory)\([^]*\bSkip ?= ?"/,
  skipStatement: /^Assert\.(?:Ignore|Skip)\(/,
  aliases: (attributes) =>
    attributes.flatMap((each) => /(?:\b(?:DisplayName|TestName) ?= ?|^TestMethod\()"([^"]*)"/.exec(each)?.[1] ?? []),
};

export const finder: TestFinder = {
  files: /\.cs$/,
  reportedAs: ({ text }) => classNames(text, /^[ \t]*namespace ([\w.]+)/m),
  comment: '//',
  load: treeSitterParser(vscodeGrammar('c-sharp'), (root, text) => ({
    declarations: findAnnotatedTests(SYNTAX, root, text),
  })),
};
