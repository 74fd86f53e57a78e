import { listFiles } from '../../support/commands.js';

test('a TC registry is defined by its feature documents alone', async () => {
  const report = await listFiles({
    'docs/cart.md': '#### TC-CA-CRT-001: Adds [P0]\n',
    'docs/cart.ai.md': '#### TC-CA-002: Copy\n',
    'docs/test-specs/all.md': '#### TC-CA-003: Row\n',
  });
  expect(report).toMatchObject({
    layouts: ['tc-registry'],
    cases: [{ id: 'TC-CA-CRT-001', title: 'Adds', spec: null }],
    proposals: [],
  });
});
