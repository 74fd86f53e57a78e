import type { SourceTest } from '../languages/test-source.js';
import type { CaseIndex, Citation } from '../layouts/case-index.js';
import { memoize, unique } from '../model/collections.js';
import type { Case } from '../model/spec.js';
import type { ChangeScope } from './obligations.js';
import { isSameFile, testSignature } from './test-index.js';

/** `Feature: fix-crash`, whether or not there is such a spec. */
const FEATURE_LABEL = /\b(?:Feature|Spec)\**: ?\**[a-z0-9]+(?:-[a-z0-9]+)+(?![\w./ ]*\w)/;

/** What surrounds a citation, and can say which spec it means. */
export interface CitationContext {
  readonly own: string;
  readonly suites: string;
  readonly path: string | undefined;
  readonly header: string;
  readonly report: string;
  readonly test?: SourceTest | undefined;
}

type Clue = (each: Case) => boolean;

const inSpecs =
  (specs: readonly string[]): Clue =>
  ({ spec }) =>
    spec !== null && specs.includes(spec);
const isUnder = (root: string, file = ''): boolean => root !== '' && `/${file}`.includes(`/${root}/`);

/** Returns a function that narrows an ID which restarts in each spec down to the case that is meant. */
export function specResolver(index: CaseIndex, cases: readonly Case[], change: ChangeScope | undefined) {
  const restarting = cases.filter(({ spec }) => spec !== null);
  const layouts = new Map(restarting.map(({ spec, layout }) => [spec, layout]));
  const roots = unique(restarting.map(({ root }) => root));
  const specsInHeader = memoize((header: string) => index.specsIn(header));
  const isTouched = memoize((path: string) => [...(change?.paths ?? [])].some((changed) => isSameFile(changed, path)));

  /** A test that the change left as it was is older than the cases that the change adds, and cannot be about them. */
  function inOnlyProposal({ path, test }: CitationContext): Clue {
    const [link, ...others] = change?.links ?? [];
    if (!link || others.length > 0 || path === undefined || !isTouched(path)) return () => false;
    const isOld = test !== undefined && change?.oldTests.has(testSignature(test)) === true;
    return ({ spec, key }) =>
      spec === link.proposal.id && (!isOld || (link.base?.cases.some((old) => old.key === key) ?? false));
  }

  return ({ text, candidates }: Citation, context: CitationContext): readonly Case[] => {
    if (candidates.every(({ spec }) => spec === null) || (candidates.length === 1 && text.includes('/')))
      return candidates;
    const { own, suites, path, header, report } = context;
    const [said, inHeader] = [index.specsIn(`${own}\n${suites}`), specsInHeader(header)];
    const implied = index.specsIn(`${suites}\n${path ?? ''}`, true);
    const named = [...said, ...inHeader];

    // A test that says it is about another spec, or that stands in another root, does not mean this spec's ID.
    const namesAnother =
      named.some((spec) => layouts.get(spec) === candidates[0]?.layout) ||
      (named.length === 0 && FEATURE_LABEL.test(`${own}\n${suites}\n${header}`));
    const standsElsewhere =
      roots.some((root) => isUnder(root, path)) && !candidates.some(({ root }) => root === '' || isUnder(root, path));
    if ((namesAnother || standsElsewhere) && !candidates.some(inSpecs([...named, ...implied]))) return [];

    // Each clue, strongest first, keeps the candidates that it agrees with, unless it agrees with none.
    const clues: Clue[] = [
      inSpecs(said),
      ({ root }) => isUnder(root, path),
      ({ root }) => isUnder(root, report),
      inSpecs(implied),
      inSpecs(inHeader),
      inOnlyProposal(context),
    ];
    return clues.reduce((left, agrees) => (left.some(agrees) ? left.filter(agrees) : left), candidates);
  };
}
