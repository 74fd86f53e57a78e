import { ProposalNames } from '../change/proposal-names.js';
import { didYouMean } from '../ids/suggest.js';
import { loadProposals } from '../layouts/load-proposals.js';
import type { SpecTree } from '../layouts/project.js';
import { CannotJudgeError } from '../model/finding.js';
import type { Proposal } from '../model/spec.js';

/** The proposal that a command's argument names. */
export async function loadNamedProposal({ tree, inventory }: SpecTree, id: string): Promise<Proposal> {
  const ref = new ProposalNames(inventory.proposals).get(id);
  const [proposal] = (await loadProposals(tree, ref ? [ref] : [])).proposals;
  if (proposal) return proposal;
  const hint =
    didYouMean(
      id,
      inventory.proposals.map((each) => each.id),
    ) || ' `speclatch list` shows them.';
  throw new CannotJudgeError('usage', `${id} is not a proposal.${hint}`);
}
