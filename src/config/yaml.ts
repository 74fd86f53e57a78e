import { loadAll, YAMLException } from 'js-yaml';
import { LIMITS } from '../model/limits.js';

export type YamlResult = { readonly value: unknown } | { readonly problem: string; readonly line: number };

/** Reads one YAML document. An empty one is `undefined`. */
export function parseYaml(text: string): YamlResult {
  try {
    const documents = loadAll(text.replaceAll('\u00a0', ' '), { maxAliases: LIMITS.yamlAliases }).filter(
      (value) => value !== null,
    );
    return documents.length > 1 ? { problem: 'it holds several documents', line: 1 } : { value: documents[0] };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { problem: error.reason, line: (error.mark?.line ?? 0) + 1 };
  }
}

/** The line of a nested key: each step is looked for from the line of the one before. */
export function lineOfKey(text: string, path: readonly string[]): number {
  const lines = text.toLowerCase().split('\n');
  const hasKey = (line: string, key: string): boolean =>
    (line.split('#')[0] ?? '')
      .split(/[{,]/)
      .some((part) => part.split(':')[0]?.replace(/["']/g, '').trim() === key.toLowerCase());
  return (
    path.reduce(
      (from, key) =>
        Math.max(
          from,
          lines.findIndex((line, index) => index >= from && hasKey(line, key)),
        ),
      0,
    ) + 1
  );
}

/** For YAML or JSON that other tools write, where a missing or broken file simply says nothing. */
export function yamlValue(text = ''): unknown {
  const yaml = parseYaml(text);
  return 'value' in yaml ? yaml.value : undefined;
}
