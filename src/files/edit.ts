import { bottomUp, type LineEdit } from '../model/file-change.js';
import { decodeBytes, detectEncoding } from './decode.js';

/** How text maps to "units": a string in which each character stands for exactly one byte, or one UTF-16 unit. */
interface Codec {
  readonly units: string;
  /** Undefined if the encoding lacks a character. */
  encode(text: string): string | undefined;
  toBytes(units: string): Buffer;
}

/** Node decodes code pages but cannot encode them. */
async function codePageEncoder(encoding: string): Promise<Codec['encode']> {
  const { default: iconv } = await import('iconv-lite');
  return (text) => {
    const bytes = iconv.encode(text, encoding);
    // iconv-lite writes `?` for a character that the code page lacks.
    return decodeBytes(bytes, encoding) === text ? bytes.toString('latin1') : undefined;
  };
}

async function codecOf(bytes: Buffer): Promise<Codec> {
  const encoding = detectEncoding(bytes);
  if (encoding.startsWith('utf-16')) {
    const ordered = (buffer: Buffer): Buffer => (encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
    return {
      units: ordered(bytes).toString('utf16le'),
      encode: (text) => text,
      toBytes: (units) => ordered(Buffer.from(units, 'utf16le')),
    };
  }
  const encode =
    encoding === 'utf-8' ? (text: string) => Buffer.from(text).toString('latin1') : await codePageEncoder(encoding);
  return { units: bytes.toString('latin1'), encode, toBytes: (units) => Buffer.from(units, 'latin1') };
}

/**
 * Applies edits in the file's own encoding and line endings, and leaves every other byte as it was.
 * Undefined if the new text cannot be written in that encoding.
 */
export async function applyEdits(bytes: Uint8Array, edits: readonly LineEdit[]): Promise<Buffer | undefined> {
  const codec = await codecOf(Buffer.from(bytes));
  const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(codec.units)?.[0] ?? '';
  const lines: string[] = codec.units.slice(mark.length).match(/[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+$/g) ?? [];
  const ending = /\r\n?|\n/.exec(codec.units)?.[0] ?? '\n';
  for (const { from, to, lines: text } of bottomUp(edits)) {
    const units = codec.encode(text.map((line) => line + ending).join(''));
    if (units === undefined) return undefined;
    const previous = lines[from - 2];
    if (units && previous && !/[\r\n]$/.test(previous)) lines[from - 2] = previous + ending;
    lines.splice(from - 1, to - from + 1, units);
  }
  return codec.toBytes(mark + lines.join(''));
}
