import { contents, folder, read } from '../support/folders.js';
import { cli } from '../support/processes.js';

const SPEC = 'specs/001-a/spec.md';
const TWO =
  '- **FR-001**: After [NEEDS CLARIFICATION: how\n  long?] and [NEEDS CLARIFICATION: where?], as `[NEEDS CLARIFICATION: x]`.\n';

test('it numbers the questions, and an answer takes the place of its own marker', async () => {
  const directory = folder({ [SPEC]: TWO.replaceAll('\n', '\r\n') });
  expect((await cli(directory, 'clarify', '001')).questions).toMatchObject([
    { number: 1, text: 'how long?' },
    { number: 2 },
  ]);
  await cli(directory, 'clarify', '001', '2', 'in $& Perú');
  expect((await cli(directory, 'clarify', '001', '1', 'a year')).questions).toEqual([]);
  expect(read(directory, SPEC)).toBe('- **FR-001**: After a year and in $& Perú, as `[NEEDS CLARIFICATION: x]`.\r\n');
  expect(read(directory, 'specs/001-a/clarifications.md')).toMatch(
    /Q: where\?[^]*Q: how long\?\n {2}A: a year \(\d{4}-\d\d-\d\d\)\n$/,
  );
});

test.each([
  ['- [ ] Who pays?', '- [x] Who pays? — Resolved: The buyer'],
  ['1. Who\n   pays?', '1. Who\n   pays? — Resolved: The buyer'],
  ['| Q |\n|-|\n| Who pays? |', '| Who pays? — Resolved: The buyer |'],
])('the entry %j is resolved, and recorded in the spec', async (entry, resolved) => {
  const file = 'specs/SPEC-001-a.md';
  const directory = folder({ [file]: `# A\n\n## Open Questions\n\n${entry}\n` });
  expect((await cli(directory, 'clarify', 'SPEC-001', '1', 'The buyer')).exit).toBe(0);
  expect(read(directory, file)).toContain(`${resolved}\n\n## Clarifications\n\n- [x] Q: `);
});

test('in spec-driven, the question moves to Resolved', async () => {
  const file = '.spec-driven/changes/a/questions.md';
  const directory = folder({
    [file]: '## Open\n\n- [ ] Q: Who pays?\n  Context: tax\n- [ ] Q: When?\n\n## Resolved\n',
  });
  await cli(directory, 'clarify', 'a', '1', 'The buyer');
  expect(read(directory, file)).toMatch(
    /^## Open\n\n- \[ \] Q: When\?\n\n## Resolved\n\n- \[x\] Q: Who pays\? Context: tax\n {2}A: The buyer/,
  );
});

test.each([
  [['3', 'a'], 'has no question 3'],
  [['1'], 'Give the answer too'],
  [['1', '[NEEDS CLARIFICATION: really?]'], 'would still read as open'],
  [['1', 'a year', '--dry-run'], undefined],
])('%j changes nothing', async (args, words) => {
  const directory = folder({ [SPEC]: TWO });
  expect((await cli(directory, 'clarify', '001-a', ...args)).findings[0]?.message).toEqual(
    words && expect.stringContaining(words),
  );
  expect(contents(directory)).toEqual({ [SPEC]: TWO });
});

test.each(['how many [3 or 5] tries?', 'should `codes[]` hold 3?'])(
  'the question %j is recorded whole',
  async (question) => {
    const directory = folder({ [SPEC]: `- **FR-001**: It MUST allow [NEEDS CLARIFICATION: ${question}].\n` });
    await cli(directory, 'clarify', '001', '1', 'three');
    expect(read(directory, SPEC)).toBe('- **FR-001**: It MUST allow three.\n');
    expect(read(directory, 'specs/001-a/clarifications.md').replaceAll('\\', '')).toContain(question);
  },
);

test.each(['【需要澄清：多久？】', '[CLARIFY: how long?]', '[NEEDS CLARIFICATION - how long?]'])(
  '%s is a marker',
  async (marker) => {
    const directory = folder({ [SPEC]: `- **FR-001**: After ${marker}.\n` });
    await cli(directory, 'clarify', '001', '1', 'a year');
    expect(read(directory, SPEC)).toBe('- **FR-001**: After a year.\n');
  },
);
