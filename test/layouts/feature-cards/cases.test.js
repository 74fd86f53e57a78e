import { listFiles } from '../../support/commands.js';

test("a feature card's checks are its manual cases and its tasks", async () => {
  const card =
    '# Sign up\n\n**Steps.**\n- [ ] no\n\n**Acceptance checks.**\n- [x] lands\n- [ ] mails\n**Open questions.**\n- ?\n- Which sender?\n';
  expect(await listFiles({ 'specdriven/features/01-sign-up.md': card })).toMatchObject({
    cases: [
      { title: 'lands', manual: true },
      { title: 'mails', manual: true },
    ],
    proposals: [
      { id: '01-sign-up', tasks: { done: 1, total: 2 }, openQuestions: [{ text: 'Which sender?', line: 11 }] },
    ],
  });
});
