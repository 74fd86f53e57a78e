import { asArray, asString, valueAt } from '../model/collections.js';
import { finding } from '../model/finding.js';
import { parseJson } from '../model/json.js';
import { copyString, MAX_MESSAGE_LENGTH, resultInvalidRule, type ResultSink } from './format.js';

const STRUCTURE = /["\\{}[\]]/g;
const MAX_KEY_LENGTH = 40;

/**
 * Streams the text of each object in some arrays of a JSON document, so that only one is in memory at a time. `paths`
 * name the arrays: `tests`, `results.tests`, or the empty string for a document that is an array.
 * Returns whether one of them was there and the document ended where it should.
 */
export function eachElement(
  chunks: Iterable<string>,
  paths: readonly string[],
  visit: (json: string, path: string) => void,
): boolean {
  /** The key of each object or array that is open, down to a wanted array. */
  const keys: string[] = [];
  let [depth, inString, skip, sawArray] = [0, false, 0, false];
  let array: { readonly path: string; readonly depth: number } | undefined;
  /** The last string outside a wanted array, and the element being read. Each may span chunks. */
  let [lastString, element] = ['', ''];
  for (const chunk of chunks) {
    let from = 0;
    STRUCTURE.lastIndex = skip;
    skip = 0;
    for (let match; (match = STRUCTURE.exec(chunk));) {
      const [char, at] = [match[0], match.index];
      if (char === '\\') {
        if (!inString) continue;
        STRUCTURE.lastIndex++;
        if (at === chunk.length - 1) skip = 1;
      } else if (char === '"') {
        inString = !inString;
        if (!array && inString) [lastString, from] = ['', at + 1];
        else if (!array) lastString += chunk.slice(from, Math.min(at, from + MAX_KEY_LENGTH));
      } else if (inString) continue;
      else if (char === '{' || char === '[') {
        depth++;
        if (array?.depth === depth - 1) [element, from] = ['', at];
        if (array) continue;
        keys.push(lastString);
        const path = char === '[' && depth <= 3 ? keys.slice(1).join('.') : undefined;
        if (path !== undefined && paths.includes(path)) [array, sawArray] = [{ path, depth }, true];
      } else {
        depth--;
        if (array?.depth === depth) visit(element + chunk.slice(from, at + 1), array.path);
        else if (!array || depth < array.depth) [array, keys.length] = [undefined, Math.max(0, depth)];
      }
    }
    if (array && depth > array.depth) element += chunk.slice(from);
    else if (!array && inString)
      lastString = (lastString + chunk.slice(from, from + MAX_KEY_LENGTH)).slice(0, MAX_KEY_LENGTH);
  }
  return sawArray && depth === 0 && !inString;
}

/** Parses each of those objects, and reports a document that is broken or cut off. */
export function readJsonArrays(
  chunks: Iterable<string>,
  file: string,
  sink: ResultSink,
  paths: readonly string[],
  visit: (value: unknown, path: string) => void,
): void {
  let broken = 0;
  const isWhole = eachElement(chunks, paths, (json, path) => {
    const value = parseJson(json);
    if (value === undefined) broken++;
    else visit(value, path);
  });
  if (isWhole && broken === 0) return;
  const message =
    'The report is cut off or is not valid JSON. Have the runner write it to a file, and check that the test run finished.';
  sink.problem(finding(resultInvalidRule, message, { file }));
}

export const stringAt = (value: unknown, ...keys: readonly string[]): string | undefined =>
  asString(valueAt(value, ...keys));

export const arrayAt = (value: unknown, ...keys: readonly string[]): readonly unknown[] =>
  asArray(valueAt(value, ...keys));

export const stringsAt = (value: unknown, ...keys: readonly string[]): string[] =>
  arrayAt(value, ...keys).flatMap((item) => asString(item) ?? []);

export const numberAt = (value: unknown, ...keys: readonly string[]): number | undefined =>
  Number(valueAt(value, ...keys)) || undefined;

export function messageAt(value: unknown, ...keys: readonly string[]): string | undefined {
  const message = stringAt(value, ...keys);
  return message && copyString(message.slice(0, MAX_MESSAGE_LENGTH));
}
