import { posix } from 'node:path';
import type { NewProposalDetails, Template } from '../layout.js';
import { BEHAVIOUR, blank, nextNumber, paragraphs, PATHS, STEPS, WHY } from '../shared/template.js';

/** A new spec goes beside the others, which may be in docs/specs/. */
const folderFor = (existing: NewProposalDetails['existing']): string =>
  posix.dirname(existing.at(-1)?.file ?? 'specs/spec.md');

export const template: Template = {
  files: ({ title, slug, existing }) => ({
    [`${folderFor(existing)}/SPEC-${nextNumber(existing, 3)}-${slug}.md`]: paragraphs(
      PATHS,
      `# ${title}`,
      '**Status**: Draft',
      '## Context',
      WHY,
      '## Functional Requirements',
      `- FR-1: The system MUST ${BEHAVIOUR}.`,
      '## Non-Functional Requirements',
      `- NFR-1: ${blank('a limit, with a number')}`,
      '## Acceptance Criteria',
      `### AC-1: ${blank('a name for one way it is used')} (FR-1)`,
      STEPS,
      '## Edge Cases',
      `- EC-1: ${blank('what can go wrong, and what then happens')}`,
      ...['API Contracts', 'Data Models', 'Out of Scope'].map(
        (section) => `## ${section}\n\n${blank('the details, or N/A with a reason')}`,
      ),
    ),
  }),
};
