import type { Finding } from '../model/finding.js';
import type { Edit } from '../source/editable.js';

export type Step =
  | { readonly action: 'create'; readonly path: string; readonly text: string }
  | { readonly action: 'create'; readonly path: string; readonly copyOf: string }
  | { readonly action: 'update'; readonly path: string; readonly edits: readonly Edit[] }
  | { readonly action: 'move'; readonly path: string; readonly from: string }
  | { readonly action: 'delete'; readonly path: string };

/** What a command would do to the repository. With an error among its findings, nothing is done. */
export interface Plan {
  readonly changes: readonly Step[];
  readonly findings?: readonly Finding[];
  /** What is left for a person to do. */
  readonly steps: readonly string[];
}

export const create = (path: string, text: string): Step => ({ action: 'create', path, text });
