/**
 * The letters of every living script, for use in a character class. Each `\p{L}` in a module costs half a millisecond
 * at start-up, which modules that verify always loads cannot afford.
 */
export const LETTER = String.raw`A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3040-\u30fa\u30fc-\ud7a3`;
