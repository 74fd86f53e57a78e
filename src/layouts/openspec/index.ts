import type { Layout } from '../layout.js';
import { deltaLayout, type DeltaFormat } from '../shared/deltas/layout.js';

export const OPENSPEC: DeltaFormat = {
  name: 'openspec',
  home: 'openspec',
  specFile: /^specs\/(.+)\/spec\.md$/i,
  state: /^\.openspec\.ya?ml$/i,
};

export const openspec: Layout = {
  ...deltaLayout(OPENSPEC),
  skippableArchive: 'openspec/changes/archive',
  loadLint: () => import('./lint.js'),
  loadTemplate: () => import('./template.js'),
  loadArchive: () => import('./archive.js'),
};
