import { idsOf, verifyFiles } from '../support/commands.js';
import { junit } from '../support/specs.js';

const SPEC = {
  'specs/001-cart/spec.md': Array.from({ length: 9 }, (_, index) => `- **FR-${index + 1}**: It MUST work.\n`).join(''),
};
const verify = (files, ...tests) => verifyFiles({ ...SPEC, ...files, 'junit.xml': junit(...tests) });
/** The numbers of the cases that passed, and of those that failed. */
const outcome = (report) =>
  ['passed', 'failed'].map((status) =>
    idsOf(report, status)
      .map((id) => id.at(-1))
      .join(''),
  );

const pass = (name, className) => [name, '', `classname="${className}"`];
const fail = (name, className) => [name, '<failure/>', `classname="${className}"`];

// In each, FR-1 and FR-2 are on and in the passing test, FR-3 is on the failing one, and the others prove nothing.
test.each([
  [
    'test/cart.test.tsx',
    `/** FR-4 */
import { x } from './x';
const pattern = /["'(]/; const note = \`// FR-5 \${x}\`;
describe('cart', () => {
  // FR-6

  /** FR-1 */
  it('adds', async () => {
    expect(<p>it's</p>).toBe('FR-7'); // FR-2
    // TODO: FR-8
  });
  // it('old FR-9', () => {});
  it.each([1])('removes %i', () => { /* FR-3 */ });
});`,
    [pass('cart adds', 'cart adds'), fail('cart removes 1', 'cart removes 1')],
  ],
  [
    'tests/test_cart.py',
    `"""FR-4"""
import pytest

def helper():
    """FR-5"""

class TestCart:
    @pytest.mark.spec("FR-1")
    @pytest.mark.parametrize("id", [
        "FR-6",
    ])
    async def test_adds(
        self, id,
    ):
        '''Covers
FR-2.'''
        text = """
def test_fake(): # FR-7
"""
    # FR-3
    def test_removes(self):
        pass

# FR-8
`,
    [pass('test_adds[x]', 'tests.test_cart.TestCart'), fail('test_removes', 'tests.test_cart.TestCart')],
  ],
  [
    'cart/cart_test.go',
    `// FR-4
package cart

// TestCart covers FR-1.
func TestCart(t *testing.T) {
\tquery := \`} // FR-5\` // FR-2
\tt.Run("when empty", func(t *testing.T) {
\t\t// FR-3
\t})
}

// FR-6
func helper() {}`,
    [pass('TestCart', 'example.com/shop/cart'), fail('TestCart/when_empty', 'example.com/shop/cart')],
  ],
  [
    'src/test/java/shop/CartTest.java',
    `package shop;
/** FR-4 */
public class CartTest {
  // FR-5
  @BeforeEach void setUp() { char brace = '}'; }

  @Test
  @Tag("FR-1")
  void adds() throws Exception { /* FR-2 */ String text = "FR-6"; }

  /** FR-3 */
  @ParameterizedTest @ValueSource(strings = {"FR-7"})
  public void removes(String id) {}
}`,
    [pass('adds()', 'shop.CartTest'), fail('removes(String)[1]', 'shop.CartTest')],
  ],
  [
    'Shop.Tests/CartTests.cs',
    `// FR-4
namespace Shop.Tests;
public class CartTests
{
    [Fact]
    [Trait("TestSpec", "FR-1")]
    public async Task Adds()
    {
        var path = @"C:\\"; // FR-2
    }

    /// <summary>FR-3</summary>
    [Theory] [InlineData("FR-5")]
    public void Removes(string id) => Assert.Empty(id);
    // FR-6
}`,
    [
      pass('Shop.Tests.CartTests.Adds', 'Shop.Tests.CartTests'),
      fail('Shop.Tests.CartTests.Removes(id: "a.b")', 'Shop.Tests.CartTests'),
    ],
  ],
  [
    'src/cart.rs',
    `//! FR-4
/// FR-5
pub fn add<'a>(x: &'a str) {}

#[cfg(test)]
mod tests {
    /// FR-1
    #[test]
    fn adds() { let text = r#"" FR-6 }"#; /* FR-2 */ }

    #[tokio::test]
    // FR-3
    async fn removes() {}
}`,
    [pass('cart::tests::adds', 'shop'), fail('cart::tests::removes', 'shop')],
  ],
])('in %s, each citation goes to its own test', async (path, source, tests) =>
  expect(outcome(await verify({ [path]: source }, ...tests))).toEqual(['12', '3']),
);

test('a header names the spec and proves no case', async () => {
  const files = {
    'specs/002-pay/spec.md': '- FR-1: a\n- FR-2: b',
    'test/a.test.js': "// Spec: 002-pay, FR-2\n\ntest('a', () => {\n  // FR-1\n});",
  };
  const report = await verify(files, 'a');
  expect(idsOf(report, 'passed')).toEqual(['002-pay/FR-1']);
  expect(report.findings.at(-1).message).toContain('test/a.test.js:1 mentions it, but not on a test.');
});

test('a comment on a group covers its tests, unless that group is the whole file', async () => {
  const source =
    "// FR-1\ndescribe('cart', () => {\n  // FR-2\n  describe('empty', () => { it('a', () => {}); });\n});";
  expect(outcome(await verify({ 'a.spec.js': source }, 'cart empty a'))).toEqual(['2', '']);
});

test("Kiro's claim on a file's one property, a plain docstring and a parent test's comment each link", async () => {
  const files = {
    'a.test.js':
      "import 'x';\n/** Validates: FR-1 */\ndescribe('property', () => {\n  /** FR-2 */\n\n  it('holds', () => {});\n});",
    'test_b.py': 'def test_b():\n    "FR-3: works"\n    pass',
    'c.test.js': "// FR-4\ntest('parent', async (t) => {\n  await t.test('child', () => {});\n});",
  };
  expect(outcome(await verify(files, 'property holds', pass('test_b', 'test_b'), 'child'))).toEqual(['1234', '']);
});

test('a computed title matches only within its own suite', async () => {
  const source =
    "describe('a', () => {});\ndescribe('checkout', () => {\n  // FR-1\n  it(`should ${name}`, () => {});\n});";
  expect(outcome(await verify({ 'e2e/a.cy.js': source }, 'should work'))).toEqual(['', '']);
});

describe('two tests with one name', () => {
  const files = {
    'tests/test_a.py': 'def test_adds():\n    # FR-1 FR-3\n    pass',
    'tests/test_b.py': 'def test_adds():\n    # FR-2 FR-3\n    pass',
  };

  test('are told apart by the report, and the one that did not run is missing, with a hint', async () => {
    const report = await verify(files, pass('test_adds', 'tests.test_b'));
    expect([outcome(report), report.findings[0].message]).toEqual([
      ['23', ''],
      expect.stringContaining('tests/test_a.py:1 cites it'),
    ]);
  });

  test('prove only what both cite if the report does not say which ran', async () =>
    expect(outcome(await verify(files, ['test_adds', '', '']))).toEqual(['3', '']));

  test('prove nothing for a third of that name', async () =>
    expect(outcome(await verify(files, pass('test_adds', 'tests.test_c')))).toEqual(['', '']));
});
