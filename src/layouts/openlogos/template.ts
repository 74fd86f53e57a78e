import type { Template } from '../layout.js';
import { blank, inFolder, paragraphs, PATHS, TASK, WHAT, WHY } from '../shared/template.js';

export const template: Template = {
  keepsVerb: true,
  files: ({ title, slug }) =>
    inFolder(`logos/changes/${slug}`, {
      'proposal.md': paragraphs(
        PATHS,
        `# Change Proposal: ${title}`,
        '## Reason',
        WHY,
        '## Scope',
        `- Scenarios: ${blank('those it adds or changes, such as S01')}`,
        '## Summary',
        WHAT,
      ),
      'tasks.md': paragraphs('# Tasks', `- [ ] Add its cases to logos/resources/test\n- [ ] ${TASK}`),
    }),
};
