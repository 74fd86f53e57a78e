import { valueAt } from '../model/collections.js';
import type { Layout } from './layout.js';
import { caseIn, definitionsOf } from './parts/definitions.js';

/** `FR-001`, `NFR-2`, `FR-003a`, `FR-A1`, `FR-1.2` */
export const REQUIREMENT_ID = /^N?FR(?:[-_‐‑–][A-Z0-9]+|\d+[a-z]?)(?:[-.](?!N?FR)[A-Z]*\d+[a-z]?)*/i;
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
    read({ ref, main, documents, data }) {
      const { definitions = [], findings } = main ? definitionsOf(main, REQUIREMENT_ID) : {};
      const status = hasShipped(data(documents.find(({ name }) => STATE_FILE.test(name)))) ? 'completed' : undefined;
      return { cases: definitions.map((definition) => caseIn(ref, definition)), findings, status };
    },
  },
};
