import { readTexts } from '../files/text-files.js';
import { joinPath } from '../files/tree.js';
import { loadProposals } from '../layouts/load-proposals.js';
import type { SpecTree } from '../layouts/project.js';
import { isMarkdown } from '../markdown/document.js';
import type { ChangeText } from '../model/change.js';
import { asString, valueAt } from '../model/collections.js';
import { parseJson } from '../model/json.js';
import { LIMITS } from '../model/limits.js';
import type { ProposalRef } from '../model/spec.js';
import { findLinks, type ProposalLink } from './links.js';
import { ProposalNames } from './proposal-names.js';

export interface ChangeSides {
  readonly head: SpecTree;
  readonly base: SpecTree;
  readonly paths: ReadonlySet<string>;
  readonly text: ChangeText;
}

async function activeProposals({ tree, inventory }: SpecTree, paths: ReadonlySet<string>): Promise<ProposalRef[]> {
  const pointed: ProposalRef[] = [];
  for (const { layout, root } of inventory.instances) {
    const file = joinPath(root, layout.activeProposalFile?.file ?? '');
    if (!layout.activeProposalFile || !paths.has(file)) continue;
    const text = (await readTexts(tree, [file], LIMITS.configBytes)).get(file) ?? '';
    const name = asString(valueAt(parseJson(text), layout.activeProposalFile.key)) ?? '';
    const ref = new ProposalNames(inventory.proposals.filter((each) => each.root === root)).get(name);
    if (ref) pointed.push(ref);
  }
  return pointed;
}

export async function findLinkedRefs({
  head,
  base,
  paths,
  text,
}: ChangeSides): Promise<{ names: ProposalNames; refs: ProposalLink<ProposalRef>[] }> {
  const names = new ProposalNames(head.inventory.proposals);
  const pointed = await activeProposals(head, paths);
  return {
    names,
    refs: findLinks({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
  };
}

/** Reads the proposals that a change links, on both sides, and no others. */
export async function loadLinks(sides: ChangeSides): Promise<{ names: ProposalNames; links: ProposalLink[] }> {
  const { names, refs } = await findLinkedRefs(sides);
  const [now, before] = await Promise.all([
    loadProposals(
      sides.head.tree,
      refs.map(({ proposal }) => proposal),
    ),
    loadProposals(
      sides.base.tree,
      refs.flatMap(({ base }) => base ?? []),
    ),
  ]);
  const links = refs.flatMap((link) => {
    const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
    return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
  });
  return { names, links };
}

/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
export function ownedSpecFiles(head: SpecTree, base: SpecTree): Set<string> {
  const owned = ({ inventory }: SpecTree): string[] => inventory.instances.flatMap(({ files }) => files);
  const existing = new Set(base.tree.list(''));
  return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || isMarkdown(path))]);
}
