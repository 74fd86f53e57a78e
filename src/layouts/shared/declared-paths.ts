import { lineOfKey, parseYaml } from '../../config/yaml.js';
import { unique, valueAt } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import { finding, type Finding } from '../../model/finding.js';
import type { Rule } from '../../model/rule.js';

const KEYS = [['paths'], ['mapping', 'implementation'], ['mapping', 'tests']] as const;
const DECLARES = /^["']?(?:paths|mapping)["']? ?:/im;

export interface DeclaredPaths {
  readonly paths: readonly string[];
  readonly findings: readonly Finding[];
}

export const frontMatterInvalidRule: Rule = {
  id: 'front-matter-invalid',
  level: 'error',
  description: 'Front matter is not YAML, or its `paths` or `mapping` is not a list of paths.',
};

function readFrontMatterPaths(document: Document): DeclaredPaths {
  const { path: file, text } = document;
  const frontMatter = (text.startsWith('---') ? document.outline.frontMatter : undefined) ?? '';
  if (!DECLARES.test(frontMatter)) return { paths: [], findings: [] };
  // Broken front matter must not pass for "declares nothing", which would widen the scope.
  const broken = (problem: string, line: number): DeclaredPaths => {
    const message = `The front matter cannot be read: ${problem}. Write it as \`paths: ["src/auth/**"]\`, with quotes.`;
    return { paths: [], findings: [finding(frontMatterInvalidRule, message, { file, line: line + 1 })] };
  };
  const yaml = parseYaml(
    frontMatter.replace(/^ *(?:paths|mapping|implementation|tests) ?:/gim, (key) => key.toLowerCase()),
  );
  if ('problem' in yaml) return broken(yaml.problem, yaml.line);
  const paths: string[] = [];
  for (const keys of [...KEYS, ...(Array.isArray(valueAt(yaml.value, 'mapping')) ? [['mapping']] : [])]) {
    for (const value of [valueAt(yaml.value, ...keys) ?? []].flat()) {
      if (typeof value !== 'string')
        return broken(`${keys.join('.')} is not a list of paths`, lineOfKey(frontMatter, keys));
      paths.push(value.trim());
    }
  }
  return { paths: paths.filter(Boolean), findings: [] };
}

/** `paths:` and `mapping:` from the front matter of all these documents. */
export function readDeclaredPaths(documents: readonly Document[]): DeclaredPaths {
  const all = documents.map(readFrontMatterPaths);
  return { paths: unique(all.flatMap(({ paths }) => paths)).sort(), findings: all.flatMap(({ findings }) => findings) };
}
