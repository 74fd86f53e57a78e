import { headingNamed } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import type { Proposal } from '../../model/spec.js';
import type { Archiver } from '../layout.js';
import { deltaArchiver } from '../shared/deltas/merge.js';
import { sectionLines } from '../shared/section-edits.js';
import { OPENSPEC } from './index.js';

/** As the OpenSpec CLI writes it. */
function newSpecHeader(delta: Document, capability: string, { id }: Proposal): string {
  const heading = headingNamed(delta, 'purpose');
  const purpose = heading && sectionLines(delta, heading).slice(1).join('\n').trim();
  const placeholder = `TBD - created by archiving change ${id}. Update Purpose after archive.`;
  return `# ${capability} Specification\n\n## Purpose\n${purpose || placeholder}\n\n## Requirements`;
}

export const archive: Archiver = deltaArchiver(OPENSPEC, { newSpecHeader });
