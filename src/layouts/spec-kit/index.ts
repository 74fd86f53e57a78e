import { valueAt } from '../../model/collections.js';
import type { Layout } from '../layout.js';
import { findDefinitions, proposalCase, REQUIREMENT_ID } from '../shared/definitions.js';

const STATE_FILE = /^(?:workflow-)?state\.ya?ml$/i;

/** Spec-Flow marks each phase completed in turn, so only the last one finishes the feature. */
function hasShipped(state: unknown): boolean {
  const isFinal =
    valueAt(state, 'workflow', 'phase') === 'finalize' && valueAt(state, 'workflow', 'status') === 'completed';
  return isFinal || valueAt(state, 'feature', 'roadmap_status') === 'shipped';
}

export const specKit: Layout = {
  name: 'spec-kit',
  folders: ['specs'],
  toolFiles: ['.specify/feature.json'],
  proposals: {
    locate(path) {
      const name = /^specs\/([^/]+)\//.exec(path)?.[1];
      return name === undefined ? undefined : { name, path: `specs/${name}` };
    },
    main: /^spec\.md$/i,
    needsMain: true,
    normative: /^(?:(?:spec|plan|data-model)\.md$|contracts\/)/i,
    tasks: /^tasks\.md$/i,
    state: STATE_FILE,
    read({ ref, main, documents, parseData: data }) {
      const { definitions = [], findings } = main ? findDefinitions(main, REQUIREMENT_ID) : {};
      const status = hasShipped(data(documents.find(({ name }) => STATE_FILE.test(name))?.text))
        ? 'completed'
        : undefined;
      return { cases: definitions.map((definition) => proposalCase(ref, definition)), findings, status };
    },
  },
  loadLint: () => import('./lint.js'),
  loadTemplate: () => import('./template.js'),
};
