import { yamlValue } from '../../config/yaml.js';
import { asString, valueAt } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import type { LineEdit } from '../../model/file-change.js';
import { asWarning, finding, type Finding } from '../../model/finding.js';
import { formatList } from '../../model/text.js';
import { mappingInvalid } from '../shared/proposal-rules.js';
import { editedDocument } from '../shared/section-edits.js';

const KEYS = ['implementation', 'tests'] as const;

const mappedIn = ({ outline }: Document, key: string): string[] =>
  [valueAt(yamlValue(outline.frontMatter), 'mapping', key)].flat().flatMap((path) => asString(path) ?? []);

/** Quoted unless YAML is sure to read it as it is. */
const yamlPath = (path: string): string => (/^\.?\w[\w./-]*$/.test(path) ? path : JSON.stringify(path));
const indentOf = (line = ''): string => /^ */.exec(line)?.[0] ?? '';
const after = (line: number, ...lines: readonly string[]): LineEdit => ({ from: line + 1, to: line, lines });
const listLines = (indent: string, key: string, paths: readonly string[]): string[] => [
  `${indent}${key}:`,
  ...paths.map((path) => `${indent}  - ${yamlPath(path)}`),
];

/** `start` is the index of the `mapping:` line. */
function addToList(lines: readonly string[], start: number, key: string, paths: readonly string[]): LineEdit {
  const at = lines.findIndex((line, index) => index > start && line.trimStart().startsWith(`${key}:`));
  const line = lines[at];
  if (line === undefined) return after(start + 1, ...listLines(indentOf(lines[start + 1]) || '  ', key, paths));
  if (line.includes(']')) {
    const add = (end: string): string => `${/\[\s*\]/.test(line) ? '' : ', '}${paths.map(yamlPath).join(', ')}${end}`;
    return { from: at + 1, to: at + 1, lines: [line.replace(/\s*\](?=\s*(?:#.*)?$)/, add)] };
  }
  const end = lines.findIndex((each, index) => index > at && !/^\s*(?:- |#)/.test(each));
  const item = lines.slice(at + 1, end).find((each) => each.trimStart().startsWith('-'));
  return after(end, ...paths.map((path) => `${item ? indentOf(item) : `${indentOf(line)}  `}- ${yamlPath(path)}`));
}

/** Adds the files that a delta maps to its living spec's mapping, and keeps every line that is there. */
export function mappingEdits(delta: Document, spec: Document): (LineEdit | Finding)[] {
  const missing = (now: Document) =>
    KEYS.map((key) => ({
      key,
      paths: mappedIn(delta, key).filter((path) => !mappedIn(now, key).includes(path)),
    })).filter(({ paths }) => paths.length > 0);
  const lists = missing(spec);
  if (lists.length === 0) return [];
  const { frontMatter } = spec.outline;
  const lines = frontMatter === undefined ? [] : spec.lines.slice(0, frontMatter.split('\n').length + 2);
  const start = lines.findIndex((line) => line.startsWith('mapping:'));
  const whole = ['mapping:', ...lists.flatMap(({ key, paths }) => listLines('  ', key, paths))];
  const edits =
    start >= 0
      ? lists.map(({ key, paths }) => addToList(lines, start, key, paths))
      : [frontMatter === undefined ? after(0, '---', ...whole, '---', '') : after(1, ...whole)];
  const edited = editedDocument(spec, edits);
  const isKept = KEYS.every((key) => mappedIn(spec, key).every((path) => mappedIn(edited, key).includes(path)));
  if (isKept && missing(edited).length === 0) return edits;
  const message = `The mapping of ${spec.path} is in a form that cannot be added to. Add ${formatList(lists.flatMap(({ paths }) => paths))} by hand.`;
  return [asWarning(finding(mappingInvalid, message, { file: spec.path, line: start + 1 || 1 }))];
}
