import { IdMatcher, type IdMatch } from '../ids/id-matcher.js';
import { LETTER } from '../ids/letters.js';
import { slugify } from '../ids/slug.js';
import { addToGroup, unique } from '../model/collections.js';
import { qualifiedId, type Case } from '../model/spec.js';
import { layoutOf } from './index.js';
import type { CitationSpelling } from './layout.js';

/** Written like an ID: `UT-S01-20`, `FR-099` */
const ID_SHAPED = /\b([A-Z]{2,4})(?:[-.][A-Za-z0-9]{1,20}){1,6}\b/g;
const PATH_LIKE = new RegExp(String.raw`[${LETTER}\d_./-]+`, 'g');
/** `003-gone/` or `SPEC-9:` before an ID, when no such spec exists. */
const QUALIFIER = /(?:\b\d{3}-[a-z][\w-]*|\bSPEC-[\w-]+)[/:]$/i;
/** The `AC-02` of `S07-AC-02` is the tail of another ID. After a task or a story, as in `T012-FR-015`, it is not. */
const OTHER_ID = /[A-Z\d](?<!\b(?:T|US)\d+)-$/;
/** `Feature: `, `Spec ` or `specs/` before a spec's name. */
const SPEC_LABEL = /(?:feature|specs?|specification|proposal|change)\W{1,5}$/i;

interface SpecName {
  readonly spec: string;
  /** A whole ID always names its spec. A one-word ID or a longer slug does in a path or suite. The rest need a label. */
  readonly form: 'whole' | 'word' | 'part';
}

/** An ID in some text. It has no candidates if no spec defines it, and several if more than one does. */
export interface Citation {
  readonly text: string;
  readonly end: number;
  readonly candidates: readonly Case[];
}

const isCase = (value: Case | SpecName): value is Case => 'key' in value;
const pathKey = (id: string): string => id.normalize('NFKC').toLowerCase().replaceAll('_', '-');
const titleKey = (title: string): string => slugify(title).replaceAll('-', '');

/** Finds the cases and specs that a text cites, in each layout's own way of writing IDs. */
export class CaseIndex {
  /** Spec names are in here too, so that the `001_login` of `test_FR_001_login` is not taken for one. */
  readonly #codes = new IdMatcher<Case | SpecName>();
  readonly #paths = new Map<string, Case[]>();
  /** The cases of each layout that spells citations in its own way, by ID. */
  readonly #bySpelling = new Map<CitationSpelling, Map<string, Case[]>>();
  readonly #titles = new Map<string, Case[]>();
  readonly #capabilities = new Set<string>();
  readonly #prefixes = new Set<string>();

  constructor(cases: readonly Case[]) {
    for (const each of cases) {
      const spelling = layoutOf(each).citations;
      if (spelling) {
        const byId = this.#bySpelling.get(spelling) ?? new Map<string, Case[]>();
        this.#bySpelling.set(spelling, byId);
        addToGroup(byId, each.id, each);
      } else for (const id of each.aliases ? unique([each.id, ...each.aliases]) : [each.id]) this.#addId(id, each);
      if (!each.aliases) continue;
      addToGroup(this.#titles, titleKey(each.title), each);
      this.#capabilities.add(pathKey(each.id.slice(0, each.id.lastIndexOf('/'))));
      if (each.spec !== null) this.#addId(qualifiedId(each), each);
    }
    for (const spec of new Set(cases.map((each) => each.spec))) if (spec !== null) this.#addSpec(spec);
  }

  #addId(id: string, each: Case): void {
    if (id.includes('/')) {
      addToGroup(this.#paths, pathKey(id), each);
      return;
    }
    this.#codes.add(id, each);
    this.#prefixes.add(id.slice(0, id.indexOf('-')));
  }

  #addSpec(spec: string): void {
    const name = spec.slice(spec.lastIndexOf('/') + 1);
    for (const spelling of unique([spec, name]))
      this.#codes.add(spelling, { spec, form: /[-_/]/.test(spelling) ? 'whole' : 'word' });
    for (const part of /^(\d+)-(.+)/.exec(name)?.slice(1) ?? [])
      this.#codes.add(part, { spec, form: part.includes('-') ? 'word' : 'part' });
  }

  /** The specs that a text names. `isPlace` is for paths and suite titles, where one word is a name. */
  specsIn(text: string, isPlace = false): string[] {
    return this.#codes.find(text).flatMap(({ values, start }) => {
      const isLabelled = SPEC_LABEL.test(text.slice(Math.max(0, start - 20), start));
      return values.flatMap((value) =>
        !isCase(value) && (isLabelled || value.form === 'whole' || (isPlace && value.form === 'word'))
          ? value.spec
          : [],
      );
    });
  }

  /** `isPlace` is for classes and packages, where `auth/login` is a folder and not a scenario. */
  citationsIn(text: string, isPlace = false): Citation[] {
    const mentions = this.#codes.find(text);
    const byEnd = new Map(mentions.map((mention) => [mention.end, mention]));
    const qualified = (cited: string, start: number, end: number, candidates: readonly Case[]): Citation => {
      const qualifier = byEnd.get(start - 1) ?? byEnd.get(start - 2);
      const separator = text.slice(qualifier?.end, start);
      const specs =
        qualifier?.values.flatMap((value) =>
          !isCase(value) && (/^[/:#]$/.test(separator) || value.form === 'whole') ? value.spec : [],
        ) ?? [];
      const unknown =
        specs.length === 0 &&
        candidates.some(({ spec }) => spec !== null) &&
        QUALIFIER.exec(text.slice(Math.max(0, start - 80), start));
      if (unknown) return { text: unknown[0] + cited, end, candidates: [] };
      if (specs.length === 0 || candidates.every(({ spec }) => spec === null)) return { text: cited, end, candidates };
      return {
        text: `${qualifier?.text ?? ''}/${cited}`,
        end,
        candidates: candidates.filter(({ spec }) => spec !== null && specs.includes(spec)),
      };
    };
    const codes = mentions
      .filter(
        ({ start, values }) =>
          values.some(isCase) && (byEnd.has(start - 1) || !OTHER_ID.test(text.slice(Math.max(0, start - 8), start))),
      )
      .map(({ text: cited, start, end, values }) => qualified(cited, start, end, unique(values.filter(isCase))));
    const layoutSpecific = [...this.#bySpelling].flatMap(([spelling, byId]) =>
      spelling
        .find(text)
        .filter(({ start, needsSpec }) => !needsSpec || byEnd.has(start - 1))
        .flatMap(({ ids, start, end }) => ids.map((id) => qualified(id, start, end, byId.get(id) ?? []))),
    );
    return [...codes, ...layoutSpecific, ...(isPlace ? [] : this.#pathsIn(text)), ...this.#unknownIn(text, mentions)];
  }

  #pathsIn(text: string): Citation[] {
    if (this.#paths.size === 0 || !text.includes('/')) return [];
    return [...text.matchAll(PATH_LIKE)].flatMap(({ 0: word, index }) => {
      const cited = word
        .slice(0, 400)
        .replace(/^Test\w*\//, '')
        .replace(/[.]$/, '');
      const key = pathKey(cited);
      const candidates = this.#paths.get(key);
      const isNear = !key.includes('.') && this.#capabilities.has(key.slice(0, Math.max(0, key.lastIndexOf('/'))));
      return candidates || isNear ? { text: cited, end: index + word.length, candidates: candidates ?? [] } : [];
    });
  }

  #unknownIn(text: string, known: readonly IdMatch<unknown>[]): Citation[] {
    const starts = new Set(known.map(({ start }) => start));
    return [...text.matchAll(ID_SHAPED)]
      .filter(
        ({ 0: id, 1: prefix = '', index }) =>
          this.#prefixes.has(prefix) && /\d/.test(id) && !starts.has(index) && text[index - 1] !== '-',
      )
      .map(({ 0: id, index }) => ({ text: id, end: index + id.length, candidates: [] }));
  }

  /** A quick answer for a stated ID of the usual form, since a report can hold a hundred thousand wrong ones. */
  isSurelyUnknown(id: string): boolean {
    return /^[US]T(?:-[A-Z]*\d+){2}$/.test(id) && this.#codes.get(id).length === 0;
  }

  get hasTitles(): boolean {
    return this.#titles.size > 0;
  }

  /** The scenarios that have exactly this name. */
  withTitle(title: string): readonly Case[] {
    return this.#titles.get(titleKey(title)) ?? [];
  }
}
