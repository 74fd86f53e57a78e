import type { Template } from '../layout.js';
import { BEHAVIOUR, blank, inFolder, nextNumber, paragraphs, PATHS, STEPS, TASK, WHY } from '../shared/template.js';

/** Spec-Flow's flags: a description that matches one gets its section. */
const FLAGGED_SECTIONS: readonly (readonly [pattern: RegExp, section: string])[] = [
  [
    /^(?!.*\b(?:worker|job|endpoint)s?\b).*\b(?:screen|page|dashboard|form)s?\b/i,
    `## Screens\n\n- ${blank('each screen, with its empty, loading and error states')}`,
  ],
  [
    /\b(?:improv|optimi[sz]|speed up|reduc|enhanc|faster)/i,
    `## Hypothesis\n\n- **Baseline**: ${blank('the figure today')}\n- **Target**: ${blank('the figure afterwards')}`,
  ],
  [
    /\b(?:track|measur|metric|analytics|engagement|retention|conversion)/i,
    `## Metrics\n\n- ${blank('each metric, its target and where it is measured')}`,
  ],
  [
    /\b(?:migrat|environment variable|env var|breaking change)/i,
    `## Deployment Considerations\n\n- ${blank('migrations, new variables, and how to roll back')}`,
  ],
];

export const template: Template = {
  files: ({ title, slug, existing }) =>
    inFolder(`specs/${nextNumber(existing, 3)}-${slug}`, {
      'spec.md': paragraphs(
        PATHS,
        `# Feature Specification: ${title}`,
        '**Status**: Draft',
        '## User Scenarios',
        WHY,
        STEPS,
        '## Requirements',
        `- **FR-001**: The system MUST ${BEHAVIOUR}.`,
        ...FLAGGED_SECTIONS.filter(([pattern]) => pattern.test(title)).map(([, section]) => section),
        '## Success Criteria',
        `- **SC-001**: ${blank('an outcome, with a number')}`,
      ),
      'tasks.md': paragraphs(`# Tasks: ${title}`, `- [ ] T001 ${TASK}`),
    }),
};
