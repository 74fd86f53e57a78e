import { layoutOf } from '../layouts/index.js';
import type { Layout } from '../layouts/layout.js';
import { loadProposals } from '../layouts/load-proposals.js';
import type { Project } from '../layouts/project.js';
import { CannotJudgeError } from '../model/finding.js';
import { FIRST_LAYOUT } from './init.js';
import type { NewProposalTarget } from './new-proposal.js';

/** Chooses where a new proposal goes: what the flags say, else the first layout in use under the first root. */
export async function loadNewProposal(
  { tree, inventory, config }: Project,
  wanted: { readonly layout?: string; readonly root?: string },
): Promise<NewProposalTarget> {
  const root = wanted.root?.replace(/^\.(?:\/|$)|\/$/g, '') ?? config.roots[0] ?? '';
  if (!config.roots.includes(root)) {
    const roots = config.roots.map((each) => each || '.').join(', ');
    throw new CannotJudgeError('usage', `${root} is not a root in the config. Choose one of ${roots}.`);
  }
  const refs = inventory.proposals.filter((ref) => ref.root === root);
  const unsure = refs.filter((ref) => layoutOf(ref).mayBeOrdinaryDocs);
  const proposals = [...refs.filter((ref) => !unsure.includes(ref)), ...(await loadProposals(tree, unsure)).proposals];
  const isInUse = ({ name, proposals: format, mayBeOrdinaryDocs }: Layout): boolean =>
    format !== undefined && (!mayBeOrdinaryDocs || proposals.some(({ layout }) => layout === name));
  const inUse = inventory.instances.find((instance) => instance.root === root && isInUse(instance.layout));
  const layout =
    wanted.layout ?? inUse?.layout.name ?? (config.layouts === 'auto' ? undefined : config.layouts[0]) ?? FIRST_LAYOUT;
  const { loadTemplate, proposals: format } = layoutOf({ layout });
  if (!loadTemplate)
    throw new CannotJudgeError(
      'usage',
      `${layout} has no ${format ? 'template' : 'proposals'}. Choose another layout with --layout.`,
    );
  const { template } = await loadTemplate();
  return { template, root, existing: proposals.filter((ref) => ref.layout === layout) };
}
