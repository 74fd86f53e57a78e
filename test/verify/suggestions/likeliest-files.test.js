import { likeliestFiles } from '../../../src/verify/suggestions/likeliest-files.js';

const titled = (...titles) => titles.map((title) => ({ title, text: title }));
const ofSize = (kilobytes, text) => `${text}\n`.padEnd(kilobytes * 1000);
const files = (count, name, text) =>
  Array.from({ length: count }, (_, index) => [`${name}${index}_test.py`, ofSize(100, text)]);
const OTHERS = files(40, 'footer', 'def test_draws_footer():  # expired password rejected');

function chosenOf(texts, cases, changed) {
  const all = texts.map(([path, text]) => ({ path, text }));
  return likeliestFiles(all, cases, changed).map(({ path }) => path);
}

test('a small repository is parsed whole', () =>
  expect(chosenOf(OTHERS.slice(0, 3), titled('Expired password'))).toHaveLength(3));

test.each([
  'def test_expired_password():',
  'func TestExpiredPassword(t *testing.T) {',
  't.Run("expired password", func(t *testing.T) {',
  "it(\n  'expired password',",
  "it 'expired password' do",
  'fun `expired password`() {',
  'public async Task ExpiredPassword()',
  'Scenario: Expired password',
])('in a large one, a file is chosen for the name in %j', (text) =>
  expect(chosenOf([...OTHERS, ['a', text]], titled('Expired password'))).toEqual(['a']),
);

test('the changed files come first, and many files for one case leave room for the next', () => {
  const texts = [
    ...OTHERS,
    ...files(40, 'auth', 'def test_expired_password():'),
    ['cart_test.py', 'def test_coupon():'],
  ];
  const chosen = chosenOf(texts, titled('Expired password', 'Coupon'), new Set(['footer9_test.py']));
  expect(chosen.slice(0, 3)).toEqual(['footer9_test.py', 'cart_test.py', 'auth0_test.py']);
  expect(chosen.length).toBeLessThan(15);
});

test("each case's best file is parsed, though it is large, up to a limit", () => {
  const words = ['coupon', 'refund', 'invoice', 'voucher'];
  const texts = words.map((word) => [word, ofSize(1900, `def test_${word}():`)]);
  expect(chosenOf(texts, titled(...words))).toEqual(words.slice(0, 3));
});
