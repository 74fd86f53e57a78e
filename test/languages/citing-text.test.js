import { citingText } from '../../src/languages/shared/citing-text.js';

const cited = (comment) => citingText(comment).match(/FR-\d/g)?.join(' ') ?? '';

test.each([
  '// FR-1',
  '// [FR-1] adds (twice)',
  '// FR-1: an email that is not verified is refused',
  '// FR-1: a file that is not covered by a proposal fails',
  '// FR-1: rejects tokens out of scope',
  '// FR-1 is covered by this test',
  '// FR-1: total() returns the sum',
  '/**\n * FR-1: adds up.\n * @example\n * total([1, 2]);\n */',
  '// Covers FR-1. Removing (FR-2) is out of scope.',
  '// Covers FR-1, but FR-2 is not tested',
  '// Covers FR-1, not FR-2',
  '// FR-1 adds\n// FR-2 is covered by checkout.e2e.ts',
  '// Covers:\n//  - FR-1\n//  - FR-2 (not covered yet)',
  '// FR-1\n// TODO: FR-2',
  "// it('FR-2 merges', () => {});\n// FR-1",
  '// FR-1\n// pay(cart); // FR-2',
])('%j cites FR-1 alone', (comment) => expect(cited(comment)).toBe('FR-1'));

test.each([
  '// FR-1 is not tested here',
  "// This doesn't cover FR-1",
  '// Does not verify FR-1',
  '// FR-1 is\n// tested elsewhere',
  '// The refund path of\n// FR-1 is verified in refund_test.go',
  '// FR-1 — out of scope',
  '# FR-1 is checked manually',
  '// No test for FR-1 yet',
  '// See also FR-1',
  '// Not tested:\n// - FR-1\n// - FR-2',
  '// expect(refund()).toBe(true); // FR-1',
  '// FR-1\n// expect(refund()).toBe(true);',
  '# FR-1\n# assert refund() == 1',
  '// {"FR-1 removes", true},',
  '// {\n// \tname: "FR-1 removes",\n// },',
  '/* FR-1\n@Test\nvoid removes() {} */',
  "# it 'FR-1 removes' do\n# end",
])('%j cites nothing', (comment) => expect(cited(comment)).toBe(''));
