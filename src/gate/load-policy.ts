import { DEFAULTS, isConfigFile, type Config } from '../config/config.js';
import type { Tree } from '../files/tree.js';
import { layoutOf } from '../layouts/index.js';
import { isCertainlyProposal } from '../layouts/index.js';
import { loadProposals } from '../layouts/load-proposals.js';
import type { SpecTree } from '../layouts/project.js';
import { CannotJudgeError, finding, type Finding } from '../model/finding.js';
import { fatalRule } from '../model/rule.js';

export type ConfigLoader = (tree: Tree) => Promise<Config>;

const ADMINS_ONLY: Config = {
  ...DEFAULTS,
  gate: { ...DEFAULTS.gate, exemptAuthors: [] },
  approval: { ...DEFAULTS.approval, approvers: ['admin'] },
};

const isConfigError = (error: unknown): error is CannotJudgeError =>
  error instanceof CannotJudgeError && error.finding.rule === 'config-invalid';

/** The base's config. If that is broken, the one way forward is a change to it alone that an admin approves. */
export async function loadPolicy(loadConfig: ConfigLoader, base: Tree, paths: readonly string[]): Promise<Config> {
  try {
    return await loadConfig(base);
  } catch (error) {
    if (!isConfigError(error)) throw error;
    if (paths.length > 0 && paths.every(isConfigFile)) return ADMINS_ONLY;
    const fix = 'Fix it in a pull request that changes nothing else, and have an admin approve that.';
    throw new CannotJudgeError(
      'config-invalid',
      `The config on the base branch is broken: ${error.message} ${fix}`,
      error.finding,
    );
  }
}

/** A broken config is stopped here, before it can block every later pull request. */
export async function proposedConfigProblems(
  loadConfig: ConfigLoader,
  head: Tree,
  paths: readonly string[],
): Promise<Finding[]> {
  try {
    if (paths.some(isConfigFile)) await loadConfig(head);
    return [];
  } catch (error) {
    if (!isConfigError(error)) throw error;
    return [finding(fatalRule('config-invalid'), error.message, error.finding)];
  }
}

/** Whether there is a layout with proposals. Markdown in `specs/` is one only if reading it says so. */
export async function hasProposalLayout({ tree, inventory }: SpecTree): Promise<boolean> {
  if (inventory.instances.some(({ layout }) => layout.proposals && !layout.mayBeOrdinaryDocs)) return true;
  const candidates = inventory.proposals.filter(({ layout }) => layoutOf({ layout }).mayBeOrdinaryDocs);
  return candidates.some(isCertainlyProposal) || (await loadProposals(tree, candidates)).proposals.length > 0;
}
