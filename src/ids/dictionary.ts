import { addTo } from '../model/collections.js';

/** A word or a number with its letter suffix. `TestAc1Login` is Test, Ac, 1, Login; `S01-04a` is S, 01, 04a. */
const ATOM = /\d+(?:[a-z]+|[A-Z](?![A-Za-z]))?|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[\u3040-\ud7a3]+/g;
/** What may stand between two atoms of one ID. */
const JOINT = /^[-_./‐‑–]?$/;
/** The `.2` of `FR-1.2` and the `-02` of `UT-S01-01-02`, which make it another ID. */
const CONTINUES = /^[-.]\d/;

interface Atom {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const keyOfAtom = (atom: string): string =>
  (atom.charCodeAt(0) === 48 ? atom.replace(/^0+(?=\d)/, '') : atom).toLowerCase();

const keysOf = (id: string): string[] => (id.match(ATOM) ?? []).map(keyOfAtom);

/** Equal for spellings that differ only in case, separators and leading zeros. */
export const keyOf = (id: string): string => keysOf(id).join(' ');

function atomsOf(text: string): Atom[] {
  const atoms: Atom[] = [];
  ATOM.lastIndex = 0;
  for (let match; (match = ATOM.exec(text));)
    atoms.push({ key: keyOfAtom(match[0]), start: match.index, end: ATOM.lastIndex });
  return atoms;
}

export interface Mention<T> {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly values: readonly T[];
}

interface Entry<T> {
  readonly spelling: string;
  readonly value: T;
}

const dots = (text: string): number => text.split('.').length;

/** Finds known IDs in test names and comments, as whole tokens, however they are cased and joined. */
export class Dictionary<T> {
  readonly #entries = new Map<string, Entry<T>[]>();
  /** For each first atom, the length of the longest ID that starts with it. */
  readonly #longest = new Map<string, number>();

  add(spelling: string, value: T): void {
    const atoms = keysOf(spelling);
    const key = atoms.join(' ');
    const first = atoms[0] ?? '';
    addTo(this.#entries, key, { spelling, value });
    this.#longest.set(first, Math.max(this.#longest.get(first) ?? 0, atoms.length));
  }

  /** What `spelling` names as a whole. An exact spelling wins. */
  get(spelling: string, key = keyOf(spelling)): T[] {
    // `UT-S01.1` is a scenario, not another way to write `UT-S01-01`.
    const alike = this.#entries.get(key)?.filter((entry) => dots(spelling) <= dots(entry.spelling));
    if (!alike) return [];
    const exact = alike.filter((entry) => entry.spelling === spelling);
    return (exact.length > 0 ? exact : alike).map((entry) => entry.value);
  }

  /** The longest ID at each position, left to right, without overlaps. */
  find(text: string): Mention<T>[] {
    const atoms = atomsOf(text);
    const mentions: Mention<T>[] = [];
    let from = 0;
    atoms.forEach((atom, index) => {
      const longest = this.#longest.get(atom.key);
      const mention = longest && atom.start >= from && this.#match(text, atoms.slice(index, index + longest));
      if (!mention) return;
      mentions.push(mention);
      from = mention.end;
    });
    return mentions;
  }

  #match(text: string, atoms: readonly Atom[]): Mention<T> | undefined {
    const start = atoms[0]?.start ?? 0;
    let found: Mention<T> | undefined;
    let [key, end] = ['', start];
    for (const atom of atoms) {
      if (!JOINT.test(text.slice(end, atom.start))) break;
      [key, end] = [key ? `${key} ${atom.key}` : atom.key, atom.end];
      if (!this.#entries.has(key) || CONTINUES.test(text.slice(end, end + 2))) continue;
      const spelling = text.slice(start, end);
      const values = this.get(spelling, key);
      if (values.length > 0) found = { text: spelling, start, end, values };
    }
    return found;
  }
}
