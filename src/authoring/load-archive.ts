import { pathBelow } from '../files/tree.js';
import { layoutOf } from '../layouts/index.js';
import { loadRequiredDocuments } from '../layouts/load-documents.js';
import type { Project } from '../layouts/project.js';
import type { LintInput } from '../lint/lint-proposal.js';
import { loadLintInputs } from '../lint/load-context.js';
import { CannotJudgeError } from '../model/finding.js';
import type { ArchiveRequest } from './archive.js';
import { loadNamedProposal } from './load-proposal.js';

export async function loadArchive(project: Project, id: string, now: Date): Promise<ArchiveRequest> {
  const { tree, inventory, config } = project;
  const proposal = await loadNamedProposal(project, id);
  if (proposal.archived)
    throw new CannotJudgeError('usage', `${proposal.id} is already archived, in ${proposal.path}.`);
  const [input] = (await loadLintInputs(project, [proposal])) as [LintInput];
  const archiver = (await layoutOf(proposal).loadArchive?.())?.archive;
  const owned = new Set(inventory.instances.flatMap(({ files }) => files));
  const paths = archiver?.reads?.(proposal).filter((path) => owned.has(path)) ?? [];
  const documents = await loadRequiredDocuments(
    tree,
    paths.map((path) => ({ path, name: pathBelow(proposal.root, path) })),
  );
  return { ...input, archiver, documents, rules: config.rules, now };
}
