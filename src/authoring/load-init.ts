import { findCommit } from '../files/git.js';
import { readTexts } from '../files/text-files.js';
import { findConfigFiles, type Tree } from '../files/tree.js';
import type { ProjectFiles } from '../languages/runner.js';
import { layoutOf } from '../layouts/index.js';
import { loadSpecs } from '../layouts/load-specs.js';
import type { Project } from '../layouts/project.js';
import { LIMITS } from '../model/limits.js';
import type { InitRequest } from './init.js';

export async function loadProjectFiles(tree: Tree): Promise<ProjectFiles> {
  const manifest = (await readTexts(tree, ['package.json'], LIMITS.sourceBytes)).get('package.json') ?? '';
  return { files: tree.list('').filter((path) => !path.includes('/')), manifest };
}

export async function loadInit({ directory, tree, inventory, config }: Project, solo: boolean): Promise<InitRequest> {
  const { layouts } = await loadSpecs(tree, inventory);
  return {
    project: await loadProjectFiles(tree),
    workflows: tree.list('.github/workflows'),
    root: config.roots[0] ?? '',
    hasSpecs: layouts.length > 0,
    canGate: layouts.length === 0 || layouts.some((layout) => layoutOf({ layout }).proposals),
    configFile: findConfigFiles(tree)[0],
    allowsSelf: config.approval.allowSelf,
    solo,
    canAudit: layouts.length > 0 && findCommit(directory, 'HEAD~1') !== undefined,
  };
}
