import fc from 'fast-check';
import { SEEDED } from './support/commands.js';
import { PARSERS } from './support/parsers.js';

// That their time grows no faster than their input is measured in bench/growth.js.
describe.each(Object.entries(PARSERS))('the parser of %s', (_, { parse, pieces }) => {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 9 },
    { arbitrary: fc.string({ unit: 'binary', maxLength: 2 }), weight: 1 },
  );

  test('gives an answer for any text, and the same one twice', () =>
    fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), async (parts) =>
        expect(await parse(parts.join(''))).toEqual(await parse(parts.join(''))),
      ),
      { ...SEEDED, numRuns: 300 },
    ));

  test('survives any of its pieces, repeated thousands of times', async () => {
    for (const each of pieces)
      await expect((async () => void (await parse(each.repeat(3000))))()).resolves.toBeUndefined();
  });
});
