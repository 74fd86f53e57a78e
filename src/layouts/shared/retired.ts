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
const STATUS_LINE = new RegExp(String.raw`^[\s*>-]{0,8}${anyOfTerms('status')}\**[:：]\** ?\**${WORDS}`, 'im');

/** `text` is a requirement's title or statement, without its ID. A mention in mid-sentence is no mark. */
export function isMarkedRetired(text: string): boolean {
  if (!ANYWHERE.test(text)) return false;
  const words = plainText(text.replace(/`[^`]*`/g, '…').replace(/~~[^~]*~~/g, '')).replace(/\s+/g, ' ');
  const [, stop, mark] = AT_END.exec(words.slice(-400)) ?? [];
  // "MUST keep serving v1 (deprecated)" says that of v1.
  const isAboutAll = mark !== undefined && (stop !== undefined || !/^[(（](?:[a-z]|[A-Z][a-z])[^\d]*$/.test(mark));
  return AT_START.test(words) || isAboutAll;
}

/** Whether the lines below a requirement's heading say `Status: Deprecated`. */
export const hasRetiredStatus = (text: string): boolean => ANYWHERE.test(text) && STATUS_LINE.test(text);
