import { inferredList, REVERSED_STATUS, RISKS, UNKNOWN } from '../shared/reversed.js';
import { BEHAVIOUR, blank, datedName, inFolder, paragraphs, PATHS, TASK, WHY } from '../shared/template.js';
import type { NewProposalDetails, Template } from '../template.js';

const folderOf = (details: NewProposalDetails): string => `.kiro/specs/${datedName(details) ?? details.slug}`;

export const template: Template = {
  files: (details) =>
    inFolder(folderOf(details), {
      'requirements.md': paragraphs(
        PATHS,
        `# Requirements: ${details.title}`,
        '## Introduction',
        WHY,
        '## Requirements',
        '### Requirement 1',
        `**User Story:** ${blank('who wants what, and why')}`,
        '#### Acceptance Criteria',
        `1. WHEN ${blank('what happens')} THEN the system SHALL ${BEHAVIOUR}`,
      ),
      'design.md': paragraphs(`# Design: ${details.title}`, blank('how it will be built')),
      'tasks.md': paragraphs('# Implementation Plan', `- [ ] 1. ${TASK}`),
    }),
  reversed: (details, criteria) =>
    inFolder(folderOf(details), {
      'requirements.md': paragraphs(
        `# Requirements: ${details.title}`,
        REVERSED_STATUS,
        '## Introduction',
        UNKNOWN,
        '## Requirements',
        '### Requirement 1',
        '#### Acceptance Criteria',
        inferredList(criteria, (number) => `${number}.`),
        RISKS,
      ),
    }),
};
