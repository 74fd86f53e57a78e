import { lintFiles } from './commands.js';

/** Each row breaks a sound set of files with one replacement, and names all that lint then finds. */
export function rulesOf(layout, sound, rows) {
  describe(layout, () => {
    test('sound files have no finding', async () => expect((await lintFiles(sound)).findings).toEqual([]));

    test.each(rows)('%s', async (rules, from, to) => {
      const broken = Object.fromEntries(Object.entries(sound).map(([path, text]) => [path, text.replace(from, to)]));
      const report = await lintFiles(broken);
      expect([...new Set(report.rules)].join(' ')).toBe(rules);
      for (const { file, line } of report.findings) expect(line).toBeLessThanOrEqual(broken[file].split('\n').length);
    });
  });
}
