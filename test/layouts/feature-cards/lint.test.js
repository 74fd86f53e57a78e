import { rulesOf } from '../../support/lint.js';

rulesOf(
  'feature-cards',
  {
    'specdriven/roadmap.md': '## 1. A — S\n**Depends on.** none\n**Status.** ☑ done\n## 2. B — S\n**Depends on.** #1\n',
    'specdriven/features/01-a.md': '**Acceptance checks.**\n- [x] one\n',
  },
  [
    ['card-too-large', '- [x] one\n', '- [x] one\n'.repeat(8)],
    [
      'roadmap-too-large',
      '## 2.',
      `${Array.from({ length: 9 }, (_, index) => `## ${index + 3}. More\n`).join('')}## 2.`,
    ],
    ['dependency-unknown', '#1', '#7'],
    ['dependency-circular', 'none', '#2'],
    ['done-unticked', '[x]', '[ ]'],
    ['status-unknown', '☑ done', '☐ someday'],
    ['criterion-vague', '] one', '] The list works well'],
  ],
);
