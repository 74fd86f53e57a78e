import fc from 'fast-check';
import { parseOutline } from '../../src/markdown/outline.js';
import { SEEDED } from '../support/commands.js';

// Digests depend on the outline, so the short cut for plain lists must give just what markdown-it does.
const ITEMS = [
  '@ a',
  '@ **WHEN** b  ',
  '@ [x] c',
  '@ d <!-- e --> ',
  '@ f <!--',
  '@ g | h',
  '@ # i',
  '  @ j',
  '@  k',
  '> @ l',
];
const OTHERS = [
  '',
  '',
  '',
  ' ',
  '\t',
  '# H',
  '#### H',
  '#H',
  'text',
  '  more',
  '1. one',
  '```',
  '===',
  '---',
  '-|-',
  '-->',
  '| a |',
];
const line = fc.oneof(
  fc.constantFrom(...ITEMS.slice(0, 4)),
  fc.constantFrom(...ITEMS, ...OTHERS),
  fc.constantFrom('', '## H'),
);

test('a list reads the same with `-`, which may take the short cut, as with `+`', () =>
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      const outlineWith = (marker) => JSON.stringify(parseOutline(`\n${lines.join('\n').replaceAll('@', marker)}`));
      expect(outlineWith('-').replaceAll('- ', '+ ')).toBe(outlineWith('+').replaceAll('- ', '+ '));
    }),
    { ...SEEDED, numRuns: 3000 },
  ));
