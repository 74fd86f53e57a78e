import { sha256 } from '../../files/hash.js';
import { compareText, unique } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import type { ProposalRef } from '../../model/spec.js';
import { findNamedPaths } from './named-paths.js';
import { findStatusLine } from './status.js';

/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;

const MARKDOWN_FILE = /\.(?:md|markdown|mdx)$/i;

function normativeText(document: Document): string {
  if (!MARKDOWN_FILE.test(document.name)) return document.text.normalize('NFC').trimEnd();
  const status = findStatusLine(document);
  const lines = document.lines.map((text, index) => {
    if (index + 1 === status?.heading) return '';
    const rest = index + 1 === status?.line ? text.replace(status.text.trim(), '') : text;
    return rest !== text && LEFTOVER.test(rest) ? '' : rest.replaceAll('\u00a0', ' ').replace(TICK, '$1 ').trimEnd();
  });
  return lines
    .filter(Boolean)
    .join('\n')
    .replace(/^---\n---\n/, '')
    .normalize('NFC');
}

/**
 * What an approval is bound to. Receipts on GitHub hold these digests, so the result for given files must never
 * change. That is why this folder has its own copies of the status, tick and path readers: improve the ones in
 * `shared/`, and leave these alone. `prose` is the Markdown that may name paths, the tasks file included.
 */
export function digestV1(
  ref: ProposalRef,
  normative: readonly Document[],
  prose: readonly Document[],
  declared: readonly string[],
): string {
  const named = unique(prose.flatMap(findNamedPaths)).sort();
  const documents = normative
    .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)] as const)
    .sort(([a], [b]) => compareText(a, b));
  return sha256(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}
