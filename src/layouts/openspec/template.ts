import type { Template } from '../layout.js';
import { addedRequirement, capabilityFor, inFolder, paragraphs, PATHS, TASK, WHAT, WHY } from '../shared/template.js';

export const template: Template = {
  keepsVerb: true,
  files: ({ title, slug }) =>
    inFolder(`openspec/changes/${slug}`, {
      'proposal.md': paragraphs(PATHS, `# ${title}`, '## Why', WHY, '## What Changes', `- ${WHAT}`),
      'tasks.md': paragraphs('## 1. Implementation', `- [ ] 1.1 ${TASK}`),
      [`specs/${capabilityFor(slug)}/spec.md`]: addedRequirement(title),
    }),
};
