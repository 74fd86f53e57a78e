import { modifiedAt } from '../files/folder.js';
import { isGenerated, isProgram } from '../files/programs.js';
import { isBelow } from '../files/tree.js';
import type { Project } from '../layouts/project.js';
import { bestOf, memoize } from '../model/collections.js';
import { finding, type Finding } from '../model/finding.js';
import type { Rule } from '../model/rule.js';

export const resultOldRule: Rule = {
  id: 'result-old',
  level: 'warning',
  description: 'CLI only: a test or some code was edited after the report was written.',
};

/** Copying or cloning a repository writes its files about this far apart. */
const TOLERANCE_MS = 1000;

/** A report covers the programs below its own folder, or all of them if that has none. */
export function oldReports({ directory, tree }: Project, reports: readonly string[]): Finding[] {
  const programs = tree.list('').filter((path) => isProgram(path) && !isGenerated(path));
  const timeOf = memoize((path: string) => modifiedAt(directory, path));
  const newestBelow = memoize(
    (folder: string) =>
      bestOf(
        programs.filter((path) => isBelow(folder, path)),
        timeOf,
      )[0],
  );
  return reports.flatMap((file) => {
    const newest = newestBelow(file.slice(0, Math.max(0, file.lastIndexOf('/')))) ?? newestBelow('');
    if (newest === undefined || timeOf(newest) <= timeOf(file) + TOLERANCE_MS) return [];
    return finding(resultOldRule, `${newest} was edited after ${file} was written. Run the tests again.`, { file });
  });
}
