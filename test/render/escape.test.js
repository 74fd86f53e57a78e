import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { logText, markdownCode, markdownMessage, markdownText } from '../../src/render/escape.js';
import { fitToBytes, tableHead, tableRow } from '../../src/render/fit.js';
import { SEEDED } from '../support/commands.js';

const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  ...'`*_~|\\[]()!<>&#-+= \n:a1.',
  '@octocat',
  '<img src=x>',
  '<!--',
  'https://example.com',
  '\x1b[31m',
  '::error::',
  '##[group]',
  '\u202e',
  '\r',
];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14 });
const RUNS = { ...SEEDED, numRuns: 2000 };

test('text in a Markdown table makes no element, cell or mention', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const html = markdown.render(
        tableHead('a', 'b', 'c', 'd') +
          tableRow(markdownText(text), markdownCode(text, true), markdownMessage(text, true), 'end'),
      );
      const body = html.slice(html.indexOf('<tbody>')).replace(/<code>[^<]*<\/code>/g, '');
      expect(body).toMatch(/^<tbody>\n<tr>\n<td>[^<]*<\/td>\n<td><\/td>\n<td>[^<]*<\/td>\n<td>end<\/td>\n<\/tr>/);
      expect(body).not.toMatch(/@\w/);
    }),
    RUNS,
  );
});

test('text in a log makes no new line, escape code or workflow command', () => {
  fc.assert(
    fc.property(hostile, (text) => expect(logText(text)).not.toMatch(/[\p{Cc}\u202e]|^\s*::|##\[/u)),
    RUNS,
  );
});

test('Markdown is cut at a row, within its bytes, and says how much is left out', () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom('a', '金', '𝒳'), minLength: 1, maxLength: 40 }), {
        minLength: 1,
        maxLength: 60,
        size: 'max',
      }),
      fc.integer({ min: 300, max: 2000 }),
      (words, maxBytes) => {
        const rows = words.map((word) => `- ${word}`);
        const text = fitToBytes(['Title', { head: '', rows, fold: 'All' }, 'Footer'], maxBytes);
        const shown = text.split('\n').filter((line) => line.startsWith('- '));
        expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
        expect([shown, shown.length + Number(/and (\d+) more/.exec(text)?.[1] ?? 0)]).toEqual([
          rows.slice(0, shown.length),
          rows.length,
        ]);
        expect(text).toMatch(/<\/details>\n\nFooter\n$/);
      },
    ),
    SEEDED,
  );
});
