import { posix } from 'node:path';
import type * as z from 'zod';
import { didYouMean, nearest } from '../ids/nearest.js';
import { isRecord, lazy, unique, valueAt } from '../model/collections.js';
import { CannotJudge } from '../model/finding.js';
import { excerpt, some } from '../model/wording.js';
import type { Config } from './config.js';
import { jsonSchema, schema } from './schema.js';
import { lineOfKey, parseYaml } from './yaml.js';

type Shape = z.core.JSONSchema.JSONSchema;
const shapeOf = (value: unknown): Shape => (isRecord(value) ? value : {});
const sameWord = (a: unknown, b: string): boolean => String(a).toLowerCase() === b.trim().toLowerCase();

/** Forgives what has one meaning: letter case, a quoted number, a key with no value, and one item in place of a list. */
function tidy(value: unknown, shape: Shape): unknown {
  if (isRecord(value) && shape.properties) {
    const known = shape.properties;
    const entries = Object.entries(value).flatMap(([written, inner]) => {
      const key = Object.keys(known).find((name) => sameWord(name, written)) ?? written;
      return inner === null && key in known ? [] : [[key, tidy(inner, shapeOf(known[key]))]];
    });
    return Object.fromEntries(entries);
  }
  const options = shape.anyOf ?? [shape];
  const [single, list] = [options.find(({ type }) => type !== 'array'), options.find(({ type }) => type === 'array')];
  if (Array.isArray(value)) return value.map((item) => tidy(item, shapeOf(list?.items)));
  if (typeof value !== 'string') return value;
  if (/^(?:number|integer)$/.test(String(shape.type)) && /^\d+(?:\.\d+)?%?$/.test(value)) return parseFloat(value);
  const word = single?.enum?.find((option) => sameWord(option, value));
  return word ?? (list && (!single || single.enum) ? [tidy(value, shapeOf(list.items))] : value);
}

function explain(issue: z.core.$ZodIssue, root: Shape): { path: string[]; message: string } {
  if (issue.code === 'invalid_union') {
    const inner = issue.errors.flat().findLast(({ code }) => code !== 'invalid_type');
    if (inner) return explain({ ...inner, path: [...issue.path, ...inner.path] }, root);
  }
  const path = issue.path.filter((step) => typeof step === 'string');
  const name = path.join('.');
  if (issue.code === 'unrecognized_keys') {
    const written = issue.keys[0] ?? '';
    const valid = Object.keys(shapeOf(valueAt(root, ...path.flatMap((step) => ['properties', step]))).properties ?? {});
    const home = Object.keys(root.properties ?? {}).find((key) =>
      valueAt(root, 'properties', key, 'properties', written),
    );
    const near = nearest(written, valid);
    const fix = home
      ? `Move it under ${home}:.`
      : near
        ? `Did you mean ${near}?`
        : `The keys here are ${some(valid, 8)}.`;
    return { path: [...path, written], message: `${[...path, excerpt(written)].join('.')} is not a setting. ${fix}` };
  }
  if (issue.code === 'invalid_value') {
    const options = issue.values.map(String);
    const hint = typeof issue.input === 'string' ? didYouMean(issue.input, options) : '';
    return { path, message: `${name} must be one of ${options.join(', ')}.${hint}` };
  }
  if (issue.code === 'invalid_format') return { path, message: `${name} ${issue.message}.` };
  return {
    path,
    message: `${name || 'The config'} has a wrong value. ${issue.message}. Correct it, or remove it for the default.`,
  };
}

export function parseConfig(text: string, file: string): Config {
  const yaml = parseYaml(text);
  if ('problem' in yaml) {
    const fix = 'Indent with spaces, and quote values that start with @, * or !.';
    throw new CannotJudge('config-invalid', `The config is not valid YAML: ${yaml.problem}. ${fix}`, {
      file,
      line: yaml.line,
    });
  }
  const shape = lazy(jsonSchema);
  const strict = schema.safeParse(yaml.value ?? {});
  const parsed = strict.success ? strict : schema.safeParse(tidy(yaml.value, shape()), { reportInput: true });
  if (!parsed.success) {
    const { path, message } = explain(parsed.error.issues[0] as z.core.$ZodIssue, shape());
    throw new CannotJudge('config-invalid', message, { file, line: lineOfKey(text, path) });
  }
  const { root, ...rest } = parsed.data;
  const roots = [root].flat().map((folder) => posix.join('/', folder.replaceAll('\\', '/'), '/').slice(1, -1));
  return { ...rest, roots: unique(roots) };
}
