import type { Template } from '../layout.js';
import { BEHAVIOUR, blank, inFolder, paragraphs, PATHS, TASK, WHY } from '../shared/template.js';

export const template: Template = {
  files: ({ title, slug }) =>
    inFolder(`.kiro/specs/${slug}`, {
      'requirements.md': paragraphs(
        PATHS,
        `# Requirements: ${title}`,
        '## Introduction',
        WHY,
        '## Requirements',
        '### Requirement 1',
        `**User Story:** ${blank('who wants what, and why')}`,
        '#### Acceptance Criteria',
        `1. WHEN ${blank('what happens')} THEN the system SHALL ${BEHAVIOUR}`,
      ),
      'design.md': paragraphs(`# Design: ${title}`, blank('how it will be built')),
      'tasks.md': paragraphs('# Implementation Plan', `- [ ] 1. ${TASK}`),
    }),
};
