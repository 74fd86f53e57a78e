// Remembers what was worked out from a text, so that the next run need not parse it again. It never changes an answer.
import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { lazy } from '../model/collections.js';
import { sha256 } from './hash.js';

export interface Cache {
  /** `key` must hold all that the value depends on, and the value must be plain data. */
  remember<T>(key: string, compute: () => T): T;
  /** Writes what is new. A failure costs only time, so it is not reported. */
  save(): void;
}

const MAX_BYTES = 64 * 1024 * 1024;
const CHECKSUM_LENGTH = 64;

/** The least recently used come first. */
type Entries = Map<string, Uint8Array>;

/** The checksum covers the build, so the file of another build counts as corrupt. Either is an empty cache. */
const checksumOf = (build: string, body: Uint8Array): string => sha256(build + sha256(body));

function readEntries(file: string, build: string): Entries {
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(CHECKSUM_LENGTH);
    if (bytes.toString('latin1', 0, CHECKSUM_LENGTH) === checksumOf(build, body)) return deserialize(body) as Entries;
  } catch {
    // There is none yet.
  }
  return new Map();
}

/** A rename replaces the file whole, so neither a kill nor a second run at the same time leaves half of one. */
function writeEntries(file: string, build: string, entries: Entries, maxBytes: number): void {
  let size = [...entries.values()].reduce((sum, { length }) => sum + length, 0);
  for (const [key, { length }] of entries) {
    if (size <= maxBytes) break;
    entries.delete(key);
    size -= length;
  }
  const [body, draft] = [serialize(entries), `${file}.new`];
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, checksumOf(build, body));
    appendFileSync(draft, body);
    renameSync(draft, file);
  } catch {
    // The git folder may be read-only, or the disk full.
  }
}

export function fileCache(file: string, build: string, maxBytes = MAX_BYTES): Cache {
  const entries = lazy(() => readEntries(file, build));
  let hasNews = false;
  return {
    remember<T>(key: string, compute: () => T): T {
      const hash = sha256(key);
      const known = entries().get(hash);
      const value = known ? (deserialize(known) as T) : compute();
      entries().delete(hash);
      entries().set(hash, known ?? serialize(value));
      hasNews ||= !known;
      return value;
    },
    save() {
      if (hasNews) writeEntries(file, build, entries(), maxBytes);
    },
  };
}

let current: Cache | undefined;

/** There is one cache for the whole process, and only the CLI sets it. */
export function useCache(cache: Cache | undefined): void {
  current = cache;
}

/** `key` is asked for only if there is a cache. */
export const cached = <T>(key: () => string, compute: () => T): T =>
  current ? current.remember(key(), compute) : compute();
