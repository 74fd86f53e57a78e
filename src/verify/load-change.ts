import { fileClassifier } from '../change/kinds.js';
import { loadLinks, ownedSpecFiles } from '../change/load-links.js';
import type { CheckoutChange } from '../change/load-local-change.js';
import { loadTestFiles, wantedSources } from '../languages/load-tests.js';
import { testsIn } from '../languages/test-source.js';
import { loadLivingSpecs } from '../layouts/load-specs.js';
import { specTree, type Project, type SpecTree } from '../layouts/project.js';
import type { Case } from '../model/spec.js';
import { addedOrEdited, type ChangeScope } from './obligations.js';
import { testSignature } from './resolve-spec.js';

async function livingCasesIn({ tree, inventory }: SpecTree, paths: ReadonlySet<string>): Promise<Case[]> {
  const readings = inventory.instances.map((instance) =>
    loadLivingSpecs(
      tree,
      instance,
      instance.livingSpecFiles.filter((path) => paths.has(path)),
    ),
  );
  return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}

/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
export async function loadChangeScope(
  project: Project,
  change: CheckoutChange,
  reports: readonly string[] = [],
): Promise<ChangeScope> {
  const base = specTree(change.base, project.config);
  const kindOf = fileClassifier(project.config.gate, ownedSpecFiles(project, base));
  const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
  const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
  const [{ links }, now, before, sources] = await Promise.all([
    loadLinks({ head: project, base, paths, text: change.text }),
    livingCasesIn(project, paths),
    livingCasesIn(base, paths),
    loadTestFiles(base.tree, [...paths]).then(wantedSources),
  ]);
  return {
    paths,
    links,
    hasCode: [...paths].some((path) => kindOf(path) === 'code'),
    edited: addedOrEdited(now, before),
    oldTests: new Set(sources.flatMap(testsIn).map(testSignature)),
  };
}
