import { joinPath, pathBelow, type Tree } from '../files/tree.js';
import { layoutOf } from '../layouts/index.js';
import type { LayoutInstance } from '../layouts/inventory.js';
import type { Layout } from '../layouts/layout.js';
import type { LayoutLint } from '../layouts/lint-rule.js';
import { loadDocuments, loadRequiredDocuments } from '../layouts/load-documents.js';
import type { SpecTree } from '../layouts/project.js';
import { lazy, memoize, unique } from '../model/collections.js';
import type { Document } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Proposal } from '../model/spec.js';
import type { LintInput } from './lint-proposal.js';

export function fileChecker(tree: Tree): (path: string) => boolean {
  const files = lazy(() => new Set(tree.list('')));
  return (path) => files().has(path);
}

export const loadLayoutLint = memoize(
  async (layout: Layout): Promise<LayoutLint> => (await layout.loadLint?.())?.lint ?? { rules: [] },
);

/** Reads the living specs that these proposals' deltas apply to, and no others. */
export async function loadLintInputs(
  { tree, inventory }: SpecTree,
  proposals: readonly Proposal[],
): Promise<LintInput[]> {
  const living = new Map(
    inventory.instances.flatMap(({ livingSpecFiles }) => livingSpecFiles).map((path) => [path.toLowerCase(), path]),
  );
  const inputs = await Promise.all(
    proposals.map(async (proposal) => {
      const layoutLint = await loadLayoutLint(layoutOf(proposal));
      const targets = (layoutLint.deltaTargets?.(proposal) ?? []).map(([delta, wanted]) => {
        // An archived delta has been merged, so the living spec is no longer what it applies to.
        const existing = proposal.archived ? undefined : living.get(wanted.toLowerCase());
        return { delta, existing, path: existing ?? wanted };
      });
      return { proposal, layoutLint, targets };
    }),
  );
  const paths = unique(inputs.flatMap(({ targets }) => targets.flatMap(({ existing }) => existing ?? [])));
  const read = await loadRequiredDocuments(
    tree,
    paths.map((path) => ({ path, name: path })),
  );
  const documents = new Map(read.map((document) => [document.path, document]));
  const hasFile = fileChecker(tree);
  return inputs.map(({ targets, ...rest }) => ({
    ...rest,
    hasFile,
    targets: targets.map(({ delta, path, existing = '' }) => ({ delta, path, document: documents.get(existing) })),
  }));
}

/** The files in a layout's folders that match any of `patterns`. */
export function loadLayoutFiles(
  tree: Tree,
  { layout, root }: LayoutInstance,
  patterns: readonly RegExp[],
): Promise<(Document | Finding)[]> {
  const files = (patterns.length > 0 ? layout.folders : [])
    .flatMap((folder) => tree.list(joinPath(root, folder)))
    .map((path) => ({ path, name: pathBelow(root, path) }));
  return loadDocuments(
    tree,
    files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))),
  );
}
