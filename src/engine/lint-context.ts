import { isDocument, readDocuments } from '../layouts/documents.js';
import type { Site } from '../layouts/survey.js';
import { deltaTargets } from '../lint/deltas.js';
import type { ProposalContext } from '../lint/rule.js';
import { lazy, unique } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { CannotJudge, type Finding } from '../model/finding.js';
import type { Proposal } from '../model/spec.js';
import { joinPath, pathBelow, type Tree } from '../source/tree.js';
import type { Side } from './linked.js';

export function fileChecker(tree: Tree): (path: string) => boolean {
  const files = lazy(() => new Set(tree.list('')));
  return (path) => files().has(path);
}

/** Reads the living specs that these proposals' deltas apply to, and no others. */
export async function proposalContexts(
  { tree, found }: Side,
  proposals: readonly Proposal[],
): Promise<ProposalContext[]> {
  const living = new Map(found.sites.flatMap((site) => site.living).map((path) => [path.toLowerCase(), path]));
  const targets = proposals
    .filter(({ archived }) => !archived)
    .flatMap(deltaTargets)
    .flatMap(([delta, wanted]) => {
      const path = living.get(wanted.toLowerCase());
      return path === undefined ? [] : { delta, path };
    });
  const read = await readDocuments(
    tree,
    unique(targets.map(({ path }) => path)).map((path) => ({ path, name: path })),
  );
  const documents = new Map(
    read.map((each) => {
      if (isDocument(each)) return [each.path, each];
      throw new CannotJudge('spec-unreadable', each.message, each);
    }),
  );
  const shared = {
    targets: new Map(targets.map(({ delta, path }) => [delta.path, documents.get(path) as Document])),
    hasFile: fileChecker(tree),
  };
  return proposals.map((proposal) => ({ ...shared, proposal }));
}

/** The files in a layout's folders that match any of `patterns`. */
export function readSiteFiles(
  tree: Tree,
  { layout, root }: Site,
  patterns: readonly RegExp[],
): Promise<(Document | Finding)[]> {
  const files = (patterns.length > 0 ? layout.folders : [])
    .flatMap((folder) => tree.list(joinPath(root, folder)))
    .map((path) => ({ path, name: pathBelow(root, path) }));
  return readDocuments(
    tree,
    files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))),
  );
}
