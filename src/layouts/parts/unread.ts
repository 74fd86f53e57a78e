import type { Document } from '../../model/document.js';
import { finding, type Finding } from '../../model/finding.js';
import { excerpt } from '../../model/wording.js';

export const unread = (document: Document, line: number, text: string, fix: string): Finding =>
  finding('case-unread', `"${excerpt(text, 50)}" looks like a case but was not counted. ${fix}`, {
    file: document.path,
    line,
  });

/** One stray fence would otherwise drop every case below it without a word. */
export function hiddenByUnclosed(document: Document, looksLikeCase: RegExp): Finding[] {
  const line = document.outline.unclosed;
  if (line === undefined || !document.lines.slice(line).some((text) => looksLikeCase.test(text))) return [];
  const message = 'This code fence or comment never ends, so the cases below it were not counted. Close it.';
  return [finding('case-unread', message, { file: document.path, line })];
}
