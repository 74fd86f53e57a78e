import { isMarkdown } from '../../markdown/document.js';
import { compareText } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import type { ProposalRef } from '../../model/spec.js';
import { sha256 } from '../../source/hash.js';
import { statusOf } from './status.js';

/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;

function normativeText(document: Document): string {
  if (!isMarkdown(document.name)) return document.text.normalize('NFC').trimEnd();
  const status = statusOf(document);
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
 * change: that goes for the status and named-path readers too. test/fixtures/stored pins it.
 */
export function digestOf(
  ref: ProposalRef,
  normative: readonly Document[],
  declared: readonly string[],
  named: readonly string[],
): string {
  const documents = normative
    .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)] as const)
    .sort(([a], [b]) => compareText(a, b));
  return sha256(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}
