import { idsOf, listFiles } from '../../support/commands.js';

test('single-file reads labelled and unlabelled criteria, and leaves other documents alone', async () => {
  const report = await listFiles({
    'specs/SPEC-PAY-001-cards.md':
      '### AC-1: a (FR-1)\n- [ ] a step\n\n## More\n- **AC-2**: b\n- [ ] AC3: c\n\n| EC-1 | d |\n',
    'docs/specs/search.md': '## Acceptance Criteria\n- [ ] finds\n- [x] ranks\n',
    'docs/specs/notes.md': '# Notes\n',
    'specs/README.md': 'Status: Draft',
    'specs/001-a/spec.md': '',
    'specs/001-a/research.md': 'Status: Draft',
  });
  expect(idsOf(report)).toEqual([
    'search/AC-1',
    'search/AC-2',
    ...['AC-1', 'AC-2', 'AC-3', 'EC-1'].map((id) => `SPEC-PAY-001/${id}`),
  ]);
  expect(report.proposals.map(({ id }) => id)).toEqual(['search', '001-a', 'SPEC-PAY-001']);
});
