import { decodeBytes, encodingOf } from './decode.js';

/** Replaces lines `from` to `to` (from 1, inclusive) with `lines`. With `to` one less than `from`, it inserts. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

/** How text maps to "units": a string in which each character stands for exactly one byte, or one UTF-16 unit. */
interface Codec {
  readonly units: string;
  /** Undefined if the encoding lacks a character. */
  encode(text: string): string | undefined;
  toBytes(units: string): Buffer;
}

/** Node decodes code pages but does not encode them, so the decoder is run backwards. */
function encoderFor(encoding: string): Codec['encode'] {
  const table = new Map<string, string>();
  const learn = (...bytes: number[]): void => {
    const char = decodeBytes(Uint8Array.from(bytes), encoding);
    if (char.length === 1 && char !== '\ufffd' && !table.has(char)) table.set(char, String.fromCharCode(...bytes));
  };
  for (let byte = 0; byte < 0x100; byte++) learn(byte);
  if (!encoding.startsWith('windows'))
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return (text) => {
    const units = Array.from(text, (char) => table.get(char));
    return units.includes(undefined) ? undefined : units.join('');
  };
}

function codecOf(bytes: Buffer): Codec {
  const encoding = encodingOf(bytes);
  if (encoding.startsWith('utf-16')) {
    const ordered = (buffer: Buffer): Buffer => (encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
    return {
      units: ordered(bytes).toString('utf16le'),
      encode: (text) => text,
      toBytes: (units) => ordered(Buffer.from(units, 'utf16le')),
    };
  }
  const encode = encoding === 'utf-8' ? (text: string) => Buffer.from(text).toString('latin1') : encoderFor(encoding);
  return { units: bytes.toString('latin1'), encode, toBytes: (units) => Buffer.from(units, 'latin1') };
}

/**
 * Applies edits in the file's own encoding and line endings, and leaves every other byte as it was.
 * Undefined if the new text cannot be written in that encoding.
 */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Buffer | undefined {
  const codec = codecOf(Buffer.from(bytes));
  const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(codec.units)?.[0] ?? '';
  const lines: string[] = codec.units.slice(mark.length).match(/[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+$/g) ?? [];
  const ending = /\r\n?|\n/.exec(codec.units)?.[0] ?? '\n';
  // From the bottom up, so that line numbers hold. Insertions at one place keep their order.
  for (const { from, to, lines: text } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse()) {
    const units = codec.encode(text.map((line) => line + ending).join(''));
    if (units === undefined) return undefined;
    const previous = lines[from - 2];
    if (units && previous && !/[\r\n]$/.test(previous)) lines[from - 2] = previous + ending;
    lines.splice(from - 1, to - from + 1, units);
  }
  return codec.toBytes(mark + lines.join(''));
}
