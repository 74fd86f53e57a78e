import { plainText } from '../../markdown/inline.js';
import { anyOfTerms } from '../../model/words.js';

const WORDS = anyOfTerms('retired');
const ANYWHERE = new RegExp(WORDS, 'i');
/** What may follow the word in a mark: `by FR-003`, `: see FR-9`, `2026-01-05`. A noun may not: "deprecated tokens". */
const REMARK = String.raw`(?:(?: ?[:：,;—–-]| (?:by|in|since|as of|on|see|por|par|durch) | (?=v?\d))`;
const IN_BRACKETS = String.raw`[[(（]${WORDS}${REMARK}[^\])）]{0,200})?[\])）]`;
/** `[RETIRED]: …`, `(deprecated) …` or `SUPERSEDED by FR-003. …` */
const AT_START = new RegExp(
  String.raw`^[\s:：.—–⚠️❌🚫-]{0,8}(?:${IN_BRACKETS}|${WORDS}(?: ?[:：.—–]| - |$| (?:by|por|par|durch) \S{0,80}\d))`,
  'iu',
);
/** `… (SUPERSEDED by FR-003)` or `…. Deprecated.` Captures the mark, and the full stop or dash before it. */
const AT_END = new RegExp(
  String.raw`([.。—–] ?)?(${IN_BRACKETS}|(?<=[.。—–] ?)${WORDS}${REMARK}[^.]{0,100})?)\.?$`,
  'i',
);
/** A sentence that goes on, as in "MUST prefix flags with". What follows is part of it. */
const UNFINISHED = /(?:\b(?:with|as|by|of|to|an?|the|is|or|and|label|tag|prefix|suffix)|[a-z]:)\s*$/;
const STATUS_LINE = new RegExp(String.raw`^[\s*>-]{0,8}${anyOfTerms('status')}\**[:：]\** ?\**${WORDS}`, 'im');

/** `text` is a requirement's title or statement, without its ID. A mention in mid-sentence is no mark. */
export function isMarkedRetired(text: string): boolean {
  if (!ANYWHERE.test(text)) return false;
  const words = plainText(text.replace(/`[^`]*`/g, '…').replace(/~~[^~]*~~/g, '')).replace(/\s+/g, ' ');
  const end = words.slice(-400);
  const [whole = '', stop, mark = ''] = AT_END.exec(end) ?? [];
  // "MUST keep serving v1 (deprecated)" says that of v1.
  const isAside = stop === undefined ? /^[(（](?:[a-z]|[A-Z][a-z])[^\d]*$/.test(mark) : /^[a-z]+$/.test(mark);
  return AT_START.test(words) || (mark !== '' && !isAside && !UNFINISHED.test(end.slice(0, -whole.length)));
}

/** Whether the lines below a requirement's heading say `Status: Deprecated`. */
export function hasRetiredStatus(text: string): boolean {
  const status = ANYWHERE.test(text) ? STATUS_LINE.exec(text) : null;
  // Under a line that leads into a list, it is a field of whatever that line is about.
  return status !== null && !/[a-z]:$/m.test(text.slice(0, status.index));
}
