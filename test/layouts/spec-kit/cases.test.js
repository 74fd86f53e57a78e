import { listFiles } from '../../support/commands.js';

test('spec-kit reads each form of definition, and neither outcomes nor mentions', async () => {
  const text =
    '- **FR-001 (login)** a\n- NFR-002: b\n\n### FR-003a: c\n**FR-A1**: d\n- **SC-001**: no\n- ~~**FR-009**: gone~~\n\n## Traceability\n| FR-001 | T1 |\n\nFR-001 is the core.\n';
  const report = await listFiles({ 'specs/001-a/spec.md': text });
  expect([report.cases.map(({ id }) => id), report.rules]).toEqual([['FR-001', 'NFR-002', 'FR-003a', 'FR-A1'], []]);
});
