import { addToGroup } from '../model/collections.js';

/** A word or a number with its letter suffix. `TestAc1Login` is Test, Ac, 1, Login; `S01-04a` is S, 01, 04a. */
const ID_PART = /\d+(?:[a-z]+|[A-Z](?![A-Za-z]))?|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[\u3040-\ud7a3]+/g;
/** What may come between two parts of one ID. */
const SEPARATOR = /^[-_./‐‑–]?$/;
/** The `.2` of `FR-1.2` and the `-02` of `UT-S01-01-02`, which make it another ID. */
const LONGER_ID = /^[-.]\d/;

interface IdPart {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const normalizePart = (part: string): string =>
  (part.charCodeAt(0) === 48 ? part.replace(/^0+(?=\d)/, '') : part).toLowerCase();

const normalizedParts = (id: string): string[] => (id.match(ID_PART) ?? []).map(normalizePart);

/** Equal for spellings that differ only in case, separators and leading zeros. */
export const normalizeId = (id: string): string => normalizedParts(id).join(' ');

function splitIntoParts(text: string): IdPart[] {
  const parts: IdPart[] = [];
  ID_PART.lastIndex = 0;
  for (let match; (match = ID_PART.exec(text));)
    parts.push({ key: normalizePart(match[0]), start: match.index, end: ID_PART.lastIndex });
  return parts;
}

export interface IdMatch<T> {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly values: readonly T[];
}

interface Entry<T> {
  readonly spelling: string;
  readonly value: T;
}

const countDots = (text: string): number => text.split('.').length;

/** Finds known IDs in test names and comments, as whole tokens, however they are cased and joined. */
export class IdMatcher<T> {
  readonly #entries = new Map<string, Entry<T>[]>();
  /** For each first part, the length of the longest ID that starts with it. */
  readonly #longest = new Map<string, number>();

  /** A thousand specs can share one ID, so each spelling is resolved once, to one array that callers can cache on. */
  readonly #resolved = new Map<string, readonly T[]>();

  add(spelling: string, value: T): void {
    const parts = normalizedParts(spelling);
    const key = parts.join(' ');
    const first = parts[0] ?? '';
    addToGroup(this.#entries, key, { spelling, value });
    this.#longest.set(first, Math.max(this.#longest.get(first) ?? 0, parts.length));
  }

  /** What `spelling` names as a whole. An exact spelling wins. Add every ID before the first call. */
  get(spelling: string, key = normalizeId(spelling)): readonly T[] {
    const entries = this.#entries.get(key);
    if (!entries) return [];
    const known = this.#resolved.get(spelling);
    if (known) return known;
    // `UT-S01.1` is a scenario, not another way to write `UT-S01-01`.
    const alike = entries.filter((entry) => countDots(spelling) <= countDots(entry.spelling));
    const exact = alike.filter((entry) => entry.spelling === spelling);
    const values = (exact.length > 0 ? exact : alike).map((entry) => entry.value);
    this.#resolved.set(spelling, values);
    return values;
  }

  /** The longest ID at each position, left to right, without overlaps. */
  find(text: string): IdMatch<T>[] {
    const parts = splitIntoParts(text);
    const mentions: IdMatch<T>[] = [];
    let from = 0;
    parts.forEach((part, index) => {
      const longest = this.#longest.get(part.key);
      const mention = longest && part.start >= from && this.#match(text, parts.slice(index, index + longest));
      if (!mention) return;
      mentions.push(mention);
      from = mention.end;
    });
    return mentions;
  }

  #match(text: string, parts: readonly IdPart[]): IdMatch<T> | undefined {
    const start = parts[0]?.start ?? 0;
    let found: IdMatch<T> | undefined;
    let [key, end] = ['', start];
    for (const part of parts) {
      if (!SEPARATOR.test(text.slice(end, part.start))) break;
      [key, end] = [key ? `${key} ${part.key}` : part.key, part.end];
      if (!this.#entries.has(key) || LONGER_ID.test(text.slice(end, end + 2))) continue;
      const spelling = text.slice(start, end);
      const values = this.get(spelling, key);
      if (values.length > 0) found = { text: spelling, start, end, values };
    }
    return found;
  }
}
