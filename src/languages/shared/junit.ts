// JUnit, TestNG and their like, as Java and Kotlin both use them.
import { WILDCARD, type SourceFile } from '../language.js';
import { classNames, type AnnotatedSyntax } from './annotated.js';
import { unescaped } from './strings.js';

const stringIn = (attributes: readonly string[], pattern: RegExp): string | undefined =>
  attributes.flatMap((each) => pattern.exec(each)?.[1] ?? []).map(unescaped)[0];

/** Gradle reports display names alone: `adds an item`, `[1] a, b` or `repetition 1 of 3`. */
function aliases(attributes: readonly string[], name: string): string[] {
  const display = stringIn(attributes, /^DisplayName\("((?:[^"\\]|\\.)*)"/);
  const repeated = attributes.find((each) => /^(?:Parameterized|Repeated)Test\b/.test(each));
  const usual = repeated?.startsWith('Repeated') ? 'repetition {0} of {1}' : '[{index}] {arguments}';
  const pattern = repeated && (stringIn([repeated], /\bname ?= ?"((?:[^"\\]|\\.)*)"/) ?? usual);
  const filled = pattern
    ?.replaceAll('{displayName}', display ?? `${name}{}`)
    .replace(/\{\w*\}/g, WILDCARD)
    .replaceAll("''", "'");
  return [display, filled].filter((each) => each !== undefined);
}

export const JUNIT = {
  containerKind: 'class',
  isTest: (name, attributes) =>
    attributes.some((each) => /^[\w.]*(?:Test(?:Factory|Template)?|Theory|Property|Example)\b/.test(each)) ||
    /^test[A-Z_]/.test(name),
  inputs: /^[\w.]*Source\b/,
  skip: /^[\w.]*\b(?:Disabled|Ignore)\b|^Test\(.*\benabled ?= ?false/,
  aliases,
} satisfies Partial<AnnotatedSyntax>;

export const jvmClassNames = ({ text }: SourceFile): string[] => classNames(text, /^package ([\w.]+)/m);
