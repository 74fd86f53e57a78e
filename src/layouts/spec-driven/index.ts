import type { Layout } from '../layout.js';
import { deltaLayout, type DeltaFormat } from '../shared/deltas/layout.js';

export const SPEC_DRIVEN: DeltaFormat = {
  name: 'spec-driven',
  home: '.spec-driven',
  specFile: /^specs\/(?!(?:.*\/)?(?:INDEX|README)\.md$)(.+)\.md$/i,
  more: { answers: { file: 'questions.md', heading: 'Resolved' } },
};

export const specDriven: Layout = {
  ...deltaLayout(SPEC_DRIVEN),
  setUpIn: ['.spec-driven'],
  loadLint: () => import('./lint.js'),
  loadProgress: () => import('./progress.js'),
  loadTemplate: () => import('./template.js'),
  loadArchive: () => import('./archive.js'),
};
