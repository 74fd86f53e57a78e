import { expandIdShorthand } from '../../ids/shorthand.js';
import type { TestFinder } from '../../languages/language.js';
import { CaseIndex, type Citation } from '../../layouts/case-index.js';
import { hasSpecLabel } from '../../layouts/spec-names.js';
import { memoize } from '../../model/collections.js';
import type { Case } from '../../model/spec.js';
import type { ChangeScope } from '../scope/obligations.js';
import { labelsAround, type CitationPlace } from './labels.js';
import type { Level } from './levels.js';
import { specResolver, type CitationContext } from './resolve-spec.js';
import { mayNameScenario, scenariosLabelled, scenariosTitled } from './scenario-titles.js';

/** What can say which spec a citation means, beyond its levels. `labels` are the texts further out, nearest first. */
export type Surroundings = Omit<CitationContext, 'texts'> & { readonly labels: readonly string[] };

/** The cases of the citations that have exactly one. */
export const citedCases = (citations: readonly Citation[]): Case[] =>
  citations.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : []));

/** Finds the citations in a text, and narrows each to the spec that it means. */
export class CitationReader {
  readonly #index: CaseIndex;
  readonly #narrow: ReturnType<typeof specResolver>;

  /** Every result of a group has the same texts, and every result of a class the same name. */
  readonly inText = memoize((text: string): readonly Citation[] => {
    const index = this.#index;
    if (text.trim() === '') return [];
    return [
      ...(index.mayCite(text) || /[A-Z]{2}-/.test(text) ? index.citationsIn(expandIdShorthand(text)) : []),
      ...(index.hasTitles ? scenariosLabelled(index, text) : []),
    ];
  });
  readonly inClassName = memoize((name: string) => this.#index.citationsIn(name, true));

  constructor(cases: readonly Case[], change: ChangeScope | undefined) {
    this.#index = new CaseIndex(cases);
    this.#narrow = specResolver(this.#index, cases, change);
  }

  /** A quick test of whether a test file is worth parsing. */
  mayCite(text: string, { hasBareTitles = false }: TestFinder): boolean {
    const index = this.#index;
    return (
      index.mayCite(text) || hasSpecLabel(text) || (index.hasTitles && (hasBareTitles || mayNameScenario(index, text)))
    );
  }

  /** The citations that reach to the end of an ID which a report states outright. */
  inStatedId(id: string): Citation[] {
    return this.#index.isSurelyUnknown(id) ? [] : this.#index.citationsIn(id).filter(({ end }) => end === id.length);
  }

  /** The scenarios that have one of these names. */
  inTitles(titles: readonly string[], isSubtest: boolean): Citation[] {
    return this.#index.hasTitles ? scenariosTitled(this.#index, titles, isSubtest) : [];
  }

  /** Narrows each citation by its surroundings, and by the levels around it if it is in a test. */
  resolve(citations: readonly Citation[], around: Surroundings, place?: CitationPlace): Citation[] {
    return citations.map((citation) => {
      const texts = (): string[] => [...(place ? labelsAround(citation, place, this.inText) : []), ...around.labels];
      return { ...citation, candidates: this.#narrow(citation, { ...around, texts }) };
    });
  }

  /** What one level cites in its title, its tags and its comments, resolved. */
  atLevel(levels: readonly Level[], depth: number, around: Surroundings): Citation[] {
    const { text, comments } = levels[depth] as Level;
    return [undefined, ...comments].flatMap((comment) =>
      this.resolve(this.inText(comment?.text ?? text), around, { levels, depth, comment }),
    );
  }
}
