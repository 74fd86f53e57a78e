import { lintFiles } from '../../support/commands.js';
import { CONFIG } from '../../support/specs.js';
import { rulesOf } from '../../support/lint.js';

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
  ['reference-unknown', '(FR-1)', '(FR-1, FR-9)'],
  ['', '(FR-1)', '(FR-1, SPEC-002/FR-9)'],
  ['reference-unknown', 'Why.', '**Depends on**: SPEC-004'],
  ['', 'Why.', '**Depends on**: SPEC-1'],
  ['id-duplicate', 'It MUST add.', 'It MUST add.\n- FR-1: It MUST clear.'],
  ['status-unknown', 'Draft', 'Banana'],
  ['', '**Status**: Draft', '**Estado**: En progreso'],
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
