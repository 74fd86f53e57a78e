import type { Template } from '../layout.js';
import { blank, nextNumber, paragraphs, PATHS, WHY } from '../shared/template.js';

export const template: Template = {
  files: ({ title, slug, existing }) => ({
    [`specdriven/features/${nextNumber(existing, 2)}-${slug}.md`]: paragraphs(
      PATHS,
      `# Feature ${nextNumber(existing, 1)} — ${title}`,
      `**Goal.** ${WHY}`,
      '**Acceptance checks.**',
      `- [ ] ${blank('something a person can try and see')}`,
      '**Open questions.** None',
    ),
  }),
};
