import { DEFAULTS, isConfigFile, type Config } from '../config/config.js';
import { readProposals } from '../layouts/proposals.js';
import { LAYOUTS } from '../layouts/table.js';
import { CannotJudge, finding, type Finding } from '../model/finding.js';
import type { Tree } from '../source/tree.js';
import type { Side } from './linked.js';
import { loadConfig } from './project.js';

const ADMINS_ONLY: Config = {
  ...DEFAULTS,
  gate: { ...DEFAULTS.gate, exemptAuthors: [] },
  approval: { ...DEFAULTS.approval, approvers: ['admin'] },
};

const isConfigError = (error: unknown): error is CannotJudge =>
  error instanceof CannotJudge && error.finding.rule === 'config-invalid';

/** The base's config. If that is broken, the one way forward is a change to it alone that an admin approves. */
export async function policyOf(base: Tree, paths: readonly string[]): Promise<Config> {
  try {
    return await loadConfig(base);
  } catch (error) {
    if (!isConfigError(error)) throw error;
    if (paths.length > 0 && paths.every(isConfigFile)) return ADMINS_ONLY;
    const fix = 'Mend it in a pull request that changes nothing else, and have an admin approve that.';
    throw new CannotJudge(
      'config-invalid',
      `The config on the base branch is broken: ${error.message} ${fix}`,
      error.finding,
    );
  }
}

/** A broken config is stopped here, before it can block every later pull request. */
export async function proposedConfigProblems(head: Tree, paths: readonly string[]): Promise<Finding[]> {
  try {
    if (paths.some(isConfigFile)) await loadConfig(head);
    return [];
  } catch (error) {
    if (!isConfigError(error)) throw error;
    return [finding('config-invalid', error.message, error.finding)];
  }
}

/** Whether there is a layout with proposals. Markdown in `specs/` is one only if reading it says so. */
export async function hasProposalLayout({ tree, found }: Side): Promise<boolean> {
  if (found.sites.some(({ layout }) => layout.proposals && !layout.tentative)) return true;
  const candidates = found.proposals.filter(({ layout }) => LAYOUTS[layout].tentative);
  return (
    candidates.some(({ name }) => /^SPEC-/i.test(name)) || (await readProposals(tree, candidates)).proposals.length > 0
  );
}
