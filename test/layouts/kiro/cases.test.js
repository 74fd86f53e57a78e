import { idsOf, listFiles } from '../../support/commands.js';

test.each(['### Requirement 2: Cart', '### 要件 2', '### 需求２', '### 2. Cart'])(
  'kiro numbers the criteria under %s',
  async (heading) => {
    const text = `${heading}\n1. A step of the story\n\n#### Acceptance Criteria\n1. WHEN a\n   1. nested\n1. WHEN b\n`;
    expect(idsOf(await listFiles({ '.kiro/specs/cart/requirements.md': text }))).toEqual(['cart/2.1', 'cart/2.2']);
  },
);

test('kiro keeps written numbers, and reads REQ headings and bug fix specs', async () => {
  const report = await listFiles({
    '.kiro/specs/a/requirements.md':
      '### REQ-1: A\n1. a\n3. b\n4. ~~gone~~\n\n**Notes:**\n1. no\n### REQ-2\n2.1 THE app SHALL\n### NFR 1\n#### Acceptance Criteria\n1. c',
    '.kiro/specs/b/bugfix.md':
      '### Current Behavior (Defect)\n1.1 WHEN a\n### Expected Behavior (Correct)\n2.1 WHEN a\n### Unchanged Behavior\n3.1 WHEN b',
  });
  expect([idsOf(report), report.findings]).toMatchObject([
    ['a/1.1', 'a/1.3', 'a/2.1', 'b/2.1', 'b/3.1'],
    [{ rule: 'case-unread', line: 11 }],
  ]);
});
