import { kindsFor } from '../change/kinds.js';
import { scanTests } from '../citations/scan.js';
import { signatureOf } from '../citations/join.js';
import { readLiving } from '../layouts/specs.js';
import { survey } from '../layouts/survey.js';
import type { ChangeText } from '../model/change.js';
import type { Case } from '../model/spec.js';
import type { Tree } from '../source/tree.js';
import { addedOrEdited, type ChangeScope } from '../verify/required.js';
import { readLinks, specFilesOf, type Side } from './linked.js';
import type { Project } from './project.js';

/** How a checkout differs from its base. */
export interface CheckoutChange {
  /** The files at the merge base. */
  readonly base: Tree;
  readonly paths: readonly string[];
  /** Files that git does not know yet. Only specs and tests among them count: the rest are mostly what the tests left behind. */
  readonly untracked?: readonly string[];
  readonly text: ChangeText;
}

async function livingCasesIn({ tree, found }: Side, paths: ReadonlySet<string>): Promise<Case[]> {
  const readings = found.sites.map((site) =>
    readLiving(
      tree,
      site,
      site.living.filter((path) => paths.has(path)),
    ),
  );
  return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}

/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
export async function scopeOf(
  project: Project,
  change: CheckoutChange,
  reports: readonly string[] = [],
): Promise<ChangeScope> {
  const base = { tree: change.base, found: survey(change.base, project.config) };
  const kindOf = kindsFor(project.config.gate, specFilesOf(project, base));
  const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
  const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
  const [{ links }, now, before, { sources }] = await Promise.all([
    readLinks({ head: project, base, paths, text: change.text }),
    livingCasesIn(project, paths),
    livingCasesIn(base, paths),
    scanTests(base.tree, [...paths]),
  ]);
  return {
    paths,
    links,
    hasCode: [...paths].some((path) => kindOf(path) === 'code'),
    edited: addedOrEdited(now, before),
    oldTests: new Set(sources.flatMap(({ tests }) => tests.map(signatureOf))),
  };
}
