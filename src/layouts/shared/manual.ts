import { plainText, withoutCode } from '../../markdown/inline.js';

/** `[manual]` or `[manual/ios]` */
const MARK = String.raw`\[manual(?:/[^\]]{0,40})?\]`;
const ANYWHERE = new RegExp(MARK, 'i');
const AT_AN_END = new RegExp(`^${MARK}|${MARK}$`, 'i');

export const hasManualMark = (text: string): boolean => ANYWHERE.test(plainText(withoutCode(text)));

/** In a sentence the mark counts only at either end: in the middle it is being talked about. */
export const isMarkedManual = (text: string): boolean =>
  text.includes('[') && AT_AN_END.test(plainText(text.replace(/`[^`]*`/g, '…')));
