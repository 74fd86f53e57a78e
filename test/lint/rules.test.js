import { lintFiles } from '../support/engine.js';
import { checkout } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { CASES, CONFIG, declaring, proposal, requirement, table } from '../support/specs.js';

/** Each row breaks a sound set of files with one replacement, and names all that lint then finds. */
function rulesOf(layout, sound, rows) {
  describe(layout, () => {
    test('sound files have no finding', async () => expect((await lintFiles(sound)).findings).toEqual([]));

    test.each(rows)('%s', async (rules, from, to) => {
      const broken = Object.fromEntries(Object.entries(sound).map(([path, text]) => [path, text.replace(from, to)]));
      const report = await lintFiles(broken);
      expect([...new Set(report.rules)].join(' ')).toBe(rules);
      for (const { file, line } of report.findings) expect(line).toBeLessThanOrEqual(broken[file].split('\n').length);
    });
  });
}

const criterion = (kind) => `#### ${kind}: a\n- **GIVEN** a\n- **WHEN** b\n- **THEN** c\n`;

rulesOf(
  'openlogos',
  {
    [CASES]: table('UT-S01-01'),
    ...proposal(),
    'logos/resources/prd/1-product-requirements/a.md': `## Overview\n| ID | Pain |\n|-|-|\n| S01 | P01 |\n\n### S01: Log in\nPriority: P0\n${criterion('Normal')}${criterion('异常')}## Won't Do\n- SSO\n`,
    'logos/resources/prd/3-technical-plan/2-scenario-implementation/S01.md':
      '```mermaid\nsequenceDiagram\n  U->>API: Step 1: log in\n  Note over U: waits\n```\n',
    'logos/resources/database/a.sql': `-- @table-comment orders What was bought; and when
CREATE TABLE IF NOT EXISTS orders (
  key VARCHAR(20) PRIMARY KEY, -- a, b
  user_id INTEGER REFERENCES users(id),
  total_amount INTEGER CHECK (total_amount IN (1, 2)),
  created_at TEXT DEFAULT (f(',')), updated_at TEXT
);
CREATE INDEX by_user ON orders (user_id, key);`,
  },
  [
    ['open-question', 'Users can log in.', '[NEEDS CLARIFICATION: who?]'],
    ['blank-unfilled', 'Users can log in.', '[FILL IN: who]'],
    ['mapping-invalid', 'src/auth/**', '../other/**'],
    ['front-matter-invalid', declaring('src/auth/**'), '---\npaths: { a: 1 }\n---\n'],
    ['scenario-duplicate', "## Won't", "### S01: Again\n## Won't"],
    ['scenario-no-pain-point', 'P01', ''],
    ['scenario-no-priority', 'Priority: P0', ''],
    ['scenario-no-criteria', criterion('异常'), ''],
    ['scenario-no-cases', 'UT-S01-01', 'UT-S02-01'],
    ['wont-do-missing', "Won't Do", 'Later'],
    ['diagram-step', 'Step 1: ', ''],
    ['table-no-primary-key', 'PRIMARY KEY', ''],
    ['table-no-audit-columns', ', updated_at TEXT', ''],
    ['table-no-comment', '@table-comment', ''],
    ['foreign-key-unindexed', '(user_id, key)', '(key, user_id)'],
    ['money-not-integer', 'total_amount INTEGER', 'total_amount DECIMAL(9, 2)'],
  ],
);

const DRIVEN = '.spec-driven/changes/more';

rulesOf(
  'spec-driven',
  {
    'src/cart.ts': '',
    '.spec-driven/specs/cart.md': `---\nmapping:\n  implementation: [src/cart.ts]\n---\n${requirement('adds')}${requirement('clears')}`,
    '.spec-driven/roadmap/milestones/one.md':
      '## Planned Changes\n- `more` - Declared: planned - a\n## Status\n- Declared: active',
    [`${DRIVEN}/proposal.md`]: '## What\nMore.',
    [`${DRIVEN}/design.md`]: 'Simply.',
    [`${DRIVEN}/questions.md`]: '## Open\n\n## Resolved\n- [x] Q: Why?\n  A: Because.',
    [`${DRIVEN}/tasks.md`]: '## Testing\n- [ ] Run `npm run lint`\n- [ ] Run unit tests with npm',
    [`${DRIVEN}/specs/cart.md`]:
      '## MODIFIED Requirements\n### Requirement: adds\nPreviously: less.\nIt MAY add.\n## REMOVED Requirements\n### Requirement: clears\nReason: unused.',
  },
  [
    ['artifact-missing', 'Simply.', ''],
    ['open-question', '- [x] Q', '- [ ] Q'],
    ['testing-tasks', ' with npm', ''],
    ['delta-malformed', '## MODIFIED Requirements', '## CHANGED Requirements'],
    ['delta-no-previously', 'Previously: less.', ''],
    ['delta-no-reason', 'Reason: unused.', ''],
    ['requirement-no-keyword', 'MAY', 'can'],
    ['mapping-missing', '[src/cart.ts]', '[src/gone.ts]'],
    ['mapping-invalid', '[src/cart.ts]', '[/etc/cart.ts]'],
    ['roadmap-drift', 'Declared: active', 'Declared: complete'],
  ],
);

rulesOf(
  'spec-kit',
  { 'specs/001-a/spec.md': '# Cart\n- **FR-001**: It MUST add.\n- **SC-001**: Checkout takes under two minutes.\n' },
  [
    ['outcome-unmeasured', 'under two minutes', 'no time'],
    ['placeholder-left', 'Cart', '[FEATURE NAME]'],
    [
      'open-question clarifications-many',
      'add.',
      ['a', 'b', 'c', 'd'].map((what) => `[NEEDS CLARIFICATION: ${what}?]`).join(' '),
    ],
  ],
);

const NINE = {
  'specs/SPEC-001-cart.md': `# Cart\n**Status**: Draft\n## Context\nWhy.\n## Functional Requirements\n- FR-1: It MUST add.\n## Non-Functional Requirements\n- NFR-1: Within 50 ms.
## Acceptance Criteria\n### AC-1: Adds (FR-1)\nGiven a cart, when adding, then it grows.\n## Edge Cases\n- EC-1: Empty.\n## API Contracts\nN/A: it has none.\n## Data Models\nCart.\n## Out of Scope\nPaying.\n`,
};

rulesOf('single-file', NINE, [
  ['requirement-no-keyword', 'MUST', 'will'],
  ['requirement-unmeasured', '50 ms', 'a blink'],
  ['requirement-no-criterion criterion-no-requirement', ' (FR-1)', ''],
  ['criterion-no-steps', 'Given a cart, ', ''],
  ['criterion-vague', 'it grows', 'it works properly'],
]);

test('a nine-section spec is scored, and held to the minimum', async () => {
  const weak = {
    'specs/SPEC-001-cart.md': NINE['specs/SPEC-001-cart.md']
      .replace('N/A: it has none.', 'N/A')
      .replace('MUST', 'will')
      .replace('Paying.', ''),
  };
  expect((await lintFiles(NINE)).scores).toMatchObject([{ score: 100, missing: [] }]);
  expect(await lintFiles(weak)).toMatchObject({
    verdict: 'pass',
    scores: [{ score: 78, missing: ['API Contracts', 'Out of Scope'] }],
  });
  expect((await lintFiles(weak, { strict: true })).rules).toContain('score-low');
  expect((await lintFiles({ ...weak, [CONFIG]: 'lint: { minScore: 79 }' })).verdict).toBe('fail');
});

rulesOf(
  'tc-registry',
  {
    'docs/cart.md': '#### TC-CA-001: Adds\n**Evidence**: `Cart.cs:10-20`\n',
    'docs/test-specs/cart.md': '| TC-CA-001 | done |',
    'src/Cart.cs': '',
    'Cart.Tests/CartTests.cs': '[Fact] void TC_CA_001_Adds() {}',
  },
  [
    ['evidence-missing', '**Evidence**', 'See'],
    ['evidence-not-found', 'Cart.cs:', 'Gone.cs:'],
    ['', '`Cart.cs:10-20`', 'TBD'],
    ['tc-out-of-sync', 'TC_CA_001_', ''],
    ['tc-out-of-sync', '| done |', '| TC-CA-002 |'],
  ],
);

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
  ],
);

test('paths, a base and the config narrow what fails', async () => {
  const asking = (id) => proposal({ id, text: '[NEEDS CLARIFICATION: who?]' });
  const directory = checkout(asking('old-one'), ['docs: propose', asking('new-one')]);
  const filesIn = async (...args) =>
    (await cli(directory, 'lint', ...args)).findings.map(({ file }) => file?.split('/')[2]);
  expect([await filesIn(), await filesIn('--base', 'main'), await filesIn('logos/changes/old-one')]).toEqual([
    ['new-one', 'old-one'],
    ['new-one'],
    ['old-one'],
  ]);
  expect((await cli(directory, 'lint', 'nowhere')).exit).toBe(2);
  const lenient = { ...asking('a-b'), [CONFIG]: 'rules: { open-question: warning }' };
  expect([(await lintFiles(lenient)).verdict, (await lintFiles(lenient, { strict: true })).verdict]).toEqual([
    'pass',
    'fail',
  ]);
});
