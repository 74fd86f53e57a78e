import { blocksIn, headingsOf, linesOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import { plainText } from '../digest-v1/text.js';
import { linesUnderLabel } from './labels.js';

/** `1. Sign up — S` */
const FEATURE = /^#?(\d+)[.)] *(.*?)(?: [—–-] (?:XS|S|M|L|XL))?$/i;
export const ROADMAP_FILE = /^specdriven\/roadmap\.md$/i;

export interface Feature {
  readonly number: number;
  readonly title: string;
  readonly dependsOn: readonly number[];
  readonly done: boolean;
  readonly status: string;
  /** What the roadmap says besides its status and dependencies. */
  readonly text: string;
  readonly line: number;
}

export function readRoadmap(document: Document): Feature[] {
  return headingsOf(document).flatMap((heading) => {
    const [, number, title = ''] = FEATURE.exec(plainText(heading.text)) ?? [];
    if (number === undefined) return [];
    const field = (label: string): string =>
      linesUnderLabel(blocksIn(document, heading), label)
        .map(({ text }) => text)
        .join(' ');
    const dependsOn = [...field('depends on').matchAll(/#(\d+)/g)].map((match) => Number(match[1]));
    return {
      number: Number(number),
      title,
      dependsOn,
      done: /^\W*(?:☑|done\b)/i.test(field('status')),
      status: field('status').trim(),
      text: linesOf(blocksIn(document, heading))
        .filter(({ text }) => !/^\*\*(?:status|depends on)/i.test(text.trim()))
        .map(({ text }) => text.replace(/^\s*\*\*[^*]+[.:]\*\*/, '').trim())
        .join(' '),
      line: heading.line,
    };
  });
}
