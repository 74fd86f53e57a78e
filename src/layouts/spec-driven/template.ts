import type { Template } from '../layout.js';
import {
  addedRequirement,
  blank,
  capabilityFor,
  inFolder,
  paragraphs,
  PATHS,
  TASK,
  WHAT,
  WHY,
} from '../shared/template.js';

export const template: Template = {
  keepsVerb: true,
  files: ({ title, slug }) =>
    inFolder(`.spec-driven/changes/${slug}`, {
      'proposal.md': paragraphs(
        PATHS,
        `# ${title}`,
        '## What',
        WHAT,
        '## Why',
        WHY,
        '## Scope',
        blank('what is in, and what is out'),
        '## Unchanged Behavior',
        blank('what must stay as it is'),
      ),
      'design.md': paragraphs(`# Design: ${title}`, '## Approach', blank('how it will be built')),
      'questions.md': paragraphs(`# Questions: ${title}`, '## Open', '## Resolved'),
      'tasks.md': paragraphs(
        `# Tasks: ${title}`,
        '## Implementation',
        `- [ ] ${TASK}`,
        '## Testing',
        `- [ ] Lint with \`${blank('the command')}\`\n- [ ] Run the unit tests with \`${blank('the command')}\``,
      ),
      [`specs/${capabilityFor(slug)}.md`]: addedRequirement(title),
    }),
};
