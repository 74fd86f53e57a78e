import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { decodeBytes, detectEncoding, detectUtf16 } from './decode.js';

const CHUNK_BYTES = 64 * 1024;
/** No encoding that is read here uses a byte below this inside a character. */
const LOWEST_TRAIL_BYTE = 0x30;

function* byteChunks(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size; (size = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

/** Where to cut so that no character, and no `&#27;` or colour code, is split between two chunks. */
function findChunkBoundary(bytes: Buffer): number {
  const natural = Math.max(
    bytes.lastIndexOf('\n'),
    bytes.lastIndexOf('>'),
    bytes.lastIndexOf(' '),
    bytes.lastIndexOf('"'),
  );
  if (natural >= 0) return natural + 1;
  return bytes.findLastIndex((byte) => byte < LOWEST_TRAIL_BYTE) + 1 || bytes.length;
}

/** A file of any size as decoded text, a piece at a time. */
export function* textChunks(path: string): Generator<string> {
  let wide: InstanceType<typeof TextDecoder> | null | undefined;
  let codePage: string | undefined;
  let rest = Buffer.alloc(0);
  const decode = (bytes: Buffer): string =>
    decodeBytes(bytes, isUtf8(bytes) ? 'utf-8' : (codePage ??= detectEncoding(bytes)));
  for (const chunk of byteChunks(path)) {
    if (wide === undefined) {
      const encoding = detectUtf16(chunk);
      wide = encoding ? new TextDecoder(encoding) : null;
    }
    if (wide) {
      yield wide.decode(chunk, { stream: true });
      continue;
    }
    const bytes = Buffer.concat([rest, chunk]);
    const boundary = chunk.length < CHUNK_BYTES ? bytes.length : findChunkBoundary(bytes);
    rest = bytes.subarray(boundary);
    yield decode(bytes.subarray(0, boundary));
  }
  if (rest.length > 0) yield decode(rest);
}

/** The first piece of a file, by which its format is told. */
export function readFirstChunk(path: string): string {
  for (const chunk of textChunks(path)) return chunk;
  return '';
}
