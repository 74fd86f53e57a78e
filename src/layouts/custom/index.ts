import { posix } from 'node:path';
import { globMatcher } from '../../files/glob.js';
import { isBelow, joinPath, type Tree } from '../../files/tree.js';
import { isMarkdown } from '../../markdown/document.js';
import { memoizeWeakly, unique } from '../../model/collections.js';
import type { Convention } from '../../model/spec.js';
import type { Layout, ProposalFormat } from '../layout.js';
import { isInArchive } from '../shared/archive-folders.js';
import { citations } from './citations.js';
import { withoutRepeats } from './prefixed.js';
import { definingPart, NAME, readLivingSpec, readProposal, stemOf } from './read.js';

const ANY_FILE = /./;
/** A template has the section too, and is no spec. */
const TEMPLATE = /(?:^|[-_.])template$/i;

const globsOf = ({ files }: Convention): string[] => [files].flat().map((glob) => glob.trim().replaceAll('\\', '/'));

const matcherOf = memoizeWeakly((convention: Convention) => {
  const matches = globMatcher(globsOf(convention));
  return (path: string): boolean => isMarkdown(path) && matches(path) && !TEMPLATE.test(stemOf(path));
});

/** `docs/stories` for `docs/stories/*.md`, and the empty string for `*.md`. */
function folderOf(glob: string): string {
  const fixed = glob.replace(/[*?{].*/, 'any.md');
  return posix.join('/', isMarkdown(fixed) ? posix.dirname(fixed) : fixed, '/').slice(1, -1);
}

function foldersOf(conventions: readonly Convention[]): string[] {
  const folders = unique(conventions.flatMap(globsOf).flatMap((glob) => (glob.startsWith('!') ? [] : folderOf(glob))));
  return folders.filter((folder) => !folders.some((other) => other !== folder && isBelow(other, folder)));
}

const proposals: ProposalFormat = {
  locate: () => undefined,
  main: ANY_FILE,
  normative: ANY_FILE,
  normativePart: (document, ref) => definingPart(document, ref.convention),
  read: readProposal,
};

/** As it stands it finds nothing. `declaredLayouts` gives it the files that a config declares. */
export const custom: Layout = {
  name: NAME,
  folders: [],
  proposals,
  citations,
  toolFiles: ['**/sprint-status.yaml', '.planning/config.json', 'backlog/config.yml'],
  loadArchive: () => import('./archive.js'),
};

/** The layout once for the entries whose files are proposals, and once for the rest. */
export const declaredLayouts = memoizeWeakly((conventions: readonly Convention[]): Layout[] => {
  const [proposed, living] = [
    conventions.filter((each) => each.proposals),
    conventions.filter((each) => !each.proposals),
  ];
  const declaring = (among: readonly Convention[], path: string) => among.filter((each) => matcherOf(each)(path));
  const locate: ProposalFormat['locate'] = (path) => {
    const [convention] = declaring(proposed, path);
    return convention && { name: stemOf(path), path, archived: isInArchive(path), convention };
  };
  const livingSpecs: Layout['livingSpecs'] = {
    files: { test: (path) => declaring(living, path).length > 0 },
    isUncached: true,
    read: (document, root) => readLivingSpec(document, root, declaring(living, document.name)),
    withoutRepeats,
  };
  return [
    { ...custom, isDeclared: true, folders: foldersOf(proposed), proposals: { ...proposals, locate } },
    { ...custom, isDeclared: true, folders: foldersOf(living), proposals: undefined, livingSpecs },
  ];
});

/** The entries that match none of these paths. */
export const unmatchedConventions = (conventions: readonly Convention[], paths: readonly string[]): Convention[] =>
  conventions.filter((convention) => !paths.some(matcherOf(convention)));

export const CONVENTIONS_PAGE = 'docs/custom-layout.md';

/** Where the conventions that the manual has a config for keep their files. */
const KNOWN_FOLDERS = ['.planning', '_bmad-output', 'docs/stories', 'backlog/tasks', 'docs/requirements'];

export const findConventionFolders = (tree: Tree, roots: readonly string[]): string[] =>
  roots
    .flatMap((root) => KNOWN_FOLDERS.map((folder) => joinPath(root, folder)))
    .filter((folder) => tree.list(folder).some(isMarkdown));
