import { withoutComments } from './inline.js';

/** A bullet or a number, with its task box. */
const LIST_MARKER = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t]+(?:\[[ xX~✓✔/-]?\])?/gm;

/** `|--|:-:|` */
const TABLE_RULE = /^[ \t]*\|[-|: \t]*$/gm;

/** A text on one line, without the Markdown that a formatter or a tick would change. */
export const readableText = (text: string): string =>
  withoutComments(text)
    .replace(TABLE_RULE, '')
    .replace(LIST_MARKER, '')
    .replace(/^#+ |\*\*|__|[`\\]|-{3,}/gm, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Equal for two texts that differ only in wrapping, list markers, ticks and emphasis. */
export const wordingOf = (text: string): string =>
  readableText(text)
    .replace(/(?<![\w*])([*_])(\S(?:[^*_]{0,200}\S)?)\1(?![\w*])/g, '$2')
    .replaceAll(' ', '')
    .normalize('NFC');
