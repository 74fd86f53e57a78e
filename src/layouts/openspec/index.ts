import { joinPath } from '../../files/tree.js';
import type { Document } from '../../model/document.js';
import type { Layout } from '../layout.js';
import { deltaLayout, type DeltaFormat } from '../shared/deltas/layout.js';

export const STATE_FILE = /^\.openspec\.ya?ml$/i;
const SKIP_SPECS = /^skip_specs: *true\b/im;

export const needsDelta = (documents: readonly Document[]): boolean =>
  !documents.some(({ name, text }) => STATE_FILE.test(name) && SKIP_SPECS.test(text));

export const OPENSPEC: DeltaFormat = {
  name: 'openspec',
  home: 'openspec',
  specFile: /^specs\/(.+)\/spec\.md$/i,
  state: STATE_FILE,
  more: {
    findTaskFiles: async (tree, ref) =>
      tree.list(joinPath(ref.root, 'openspec/schemas')).length > 0
        ? (await import('./schema.js')).findTrackedFiles(tree, ref, STATE_FILE)
        : [],
  },
  needsDelta,
};

export const openspec: Layout = {
  ...deltaLayout(OPENSPEC),
  setUpIn: ['openspec'],
  skippableArchive: 'openspec/changes/archive',
  loadLint: () => import('./lint.js'),
  loadTemplate: () => import('./template.js'),
  loadArchive: () => import('./archive.js'),
};
