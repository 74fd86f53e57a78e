import type { FileChange } from '../model/file-change.js';
import type { Finding } from '../model/finding.js';

/** What a command would do to the repository. With an error among its findings, nothing is done. */
export interface Plan {
  readonly changes: readonly FileChange[];
  readonly findings?: readonly Finding[];
  /** What is left for a person to do. */
  readonly steps: readonly string[];
}
