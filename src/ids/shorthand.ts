/** `FR-` or `UT-S01-`, with the qualifier that each ID of the list shares: `001-login/FR-` */
const STEM = String.raw`((?:(?<![\w-])(?:\d{2,}|SPEC)[\w-]{0,80}[/:]|\b)[A-Z]{2,4}-(?:[A-Z0-9.]{1,12}-){0,3})`;
/** `FR-001/002` */
const SLASHED = new RegExp(String.raw`${STEM}(\d{1,4}[a-z]?)((?:/\d{1,4}[a-z]?\b(?![-.]\w)){1,20})`, 'g');
/** `FR-003..FR-005`, `AC-1~3` or `FR-1 through FR-4`.  */
const RANGE = new RegExp(
  String.raw`${STEM}(\d{1,4})(?: ?(?:\.{2,3}|~) ?| ?(?:–|through) ?(?=[A-Z]))((?:[A-Z][A-Z0-9.]{0,11}-){0,4})(\d{1,4})\b`,
  'g',
);
/** The `(empty)` of `Requirements 2.1 (empty), 2.2`, and a list that wraps onto the next line of its comment. */
const LIST_BREAK = /(?<=\d)(?: \([^()\n]{0,80}\))?,[ \t]{0,4}(?:\n[\s/*#]{0,40})?(?=\d+\.\d)/g;
const LONGEST_RANGE = 50;

function expandRange(whole: string, stem: string, first: string, lastStem: string, last: string): string {
  const length = Number(last) - Number(first) + 1;
  if (!stem.endsWith(lastStem) || length < 2 || length > LONGEST_RANGE) return whole;
  return Array.from({ length }, (_, step) => stem + String(Number(first) + step).padStart(first.length, '0')).join(
    ', ',
  );
}

/** Writes out the ways people shorten a list of IDs. */
export const expandIdShorthand = (text: string): string =>
  text
    .replace(RANGE, expandRange)
    .replace(
      SLASHED,
      (_, stem: string, first: string, more: string) => stem + first + more.replaceAll('/', `, ${stem}`),
    )
    .replace(LIST_BREAK, ', ');
