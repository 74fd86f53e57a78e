import { requirement } from '../../support/specs.js';
import { rulesOf } from '../../support/lint.js';

const DRIVEN = '.spec-driven/changes/more';

rulesOf(
  'spec-driven',
  {
    'src/cart.ts': '',
    '.spec-driven/specs/cart.md': `---\nmapping:\n  implementation: [src/cart.ts]\n---\n${requirement('adds')}${requirement('clears')}`,
    '.spec-driven/roadmap/milestones/one.md':
      '## Planned Changes\n- `more` - Declared: planned - a\n## Status\n- Declared: active',
    [`${DRIVEN}/proposal.md`]: '## What\nMore.\n## Why\n## Scope\n## Unchanged Behaviour',
    [`${DRIVEN}/design.md`]: '## Approach\n## Key Decisions\n## Alternatives Considered',
    [`${DRIVEN}/questions.md`]: '## Open\n\n## Resolved\n- [x] Q: Why?\n  A: Because.',
    [`${DRIVEN}/tasks.md`]: '## Testing\n- [ ] Run `npm run lint`\n- [ ] Run unit tests with npm',
    [`${DRIVEN}/specs/cart.md`]:
      '## MODIFIED Requirements\n### Requirement: adds\nPreviously: less.\nIt MAY add.\n## REMOVED Requirements\n### Requirement: clears\nReason: unused.',
  },
  [
    ['artifact-missing', /## Approach[^]*/, ''],
    ['section-missing', '## Scope', ''],
    ['section-missing', '## Key Decisions', ''],
    ['status-unknown', 'Declared: active', 'Declared: soon'],
    ['tasks-unread', 'with npm', 'with npm\n\n```'],
    ['open-question', '- [x] Q', '- [ ] Q'],
    ['testing-tasks', /`npm run lint`| with npm/g, ''],
    ['delta-malformed', '## MODIFIED Requirements', '## CHANGED Requirements'],
    ['delta-no-previously', 'Previously: less.', ''],
    ['delta-no-reason', 'Reason: unused.', ''],
    ['requirement-no-keyword', 'MAY', 'can'],
    ['mapping-missing', '[src/cart.ts]', '[src/gone.ts]'],
    ['mapping-invalid', '[src/cart.ts]', '[/etc/cart.ts]'],
    ['roadmap-drift', 'Declared: active', 'Declared: complete'],
  ],
);
