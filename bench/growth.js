// Whether any parser's time grows faster than its input, on the repetitive texts that expose backtracking.
import { PARSERS } from '../test/support/parsers.js';

const [SMALL, LARGE] = [16_000, 64_000];
/** Linear growth is 4 and quadratic is 16. Under the floor, a ratio is noise. */
const [MOST_GROWTH, FLOOR_MS] = [9, 60];

async function timeOf(parse, lead, unit, size, runs) {
  const text = lead + unit.repeat(size / unit.length);
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await parse(text);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export default async function growth(report) {
  for (const [name, parser] of Object.entries(PARSERS)) {
    const { parse, pieces } = parser.timed ?? parser;
    const shapes = pieces.flatMap((first) =>
      pieces.flatMap((second) =>
        first === second
          ? [['', first]]
          : [
              [first, second],
              ['', first + second],
            ],
      ),
    );
    const suspects = [];
    for (const [lead, unit] of shapes) suspects.push({ lead, unit, ms: await timeOf(parse, lead, unit, SMALL / 2, 1) });
    const measured = [];
    for (const { lead, unit } of suspects.sort((a, b) => b.ms - a.ms).slice(0, 12)) {
      const [small, large] = [await timeOf(parse, lead, unit, SMALL, 3), await timeOf(parse, lead, unit, LARGE, 2)];
      measured.push({ shape: JSON.stringify([lead, unit]), large, ratio: large / small });
    }
    const steep = measured.filter(({ large, ratio }) => large > FLOOR_MS && ratio > MOST_GROWTH);
    const slowest = Math.max(...measured.map(({ large }) => large));
    const detail = steep
      .map(({ shape, large, ratio }) => `\n      ${shape}: ${large.toFixed(0)} ms, ${ratio.toFixed(0)} times`)
      .join('');
    report(
      `${name}: ${shapes.length} shapes`,
      `${slowest.toFixed(0)} ms at worst for 64 KB${detail}`,
      steep.length === 0,
    );
  }
}
