import { linksOf, type Link } from '../change/links.js';
import { ProposalNames } from '../change/proposal-names.js';
import { readProposals } from '../layouts/proposals.js';
import type { Survey } from '../layouts/survey.js';
import { isMarkdown } from '../markdown/document.js';
import type { ChangeText } from '../model/change.js';
import { textOf, valueAt } from '../model/collections.js';
import { LIMITS } from '../model/limits.js';
import type { ProposalRef } from '../model/spec.js';
import { parseJson } from '../results/lines.js';
import { readTexts } from '../source/text-files.js';
import { joinPath, type Tree } from '../source/tree.js';

/** One side of a change. */
export interface Side {
  readonly tree: Tree;
  readonly found: Survey;
}

export interface Sides {
  readonly head: Side;
  readonly base: Side;
  readonly paths: ReadonlySet<string>;
  readonly text: ChangeText;
}

async function pointedAt({ tree, found }: Side, paths: ReadonlySet<string>): Promise<ProposalRef[]> {
  const pointed: ProposalRef[] = [];
  for (const { layout, root } of found.sites) {
    const file = joinPath(root, layout.pointer?.file ?? '');
    if (!layout.pointer || !paths.has(file)) continue;
    const text = (await readTexts(tree, [file], LIMITS.configBytes)).get(file) ?? '';
    const name = textOf(valueAt(parseJson(text), layout.pointer.key)) ?? '';
    const ref = new ProposalNames(found.proposals.filter((each) => each.root === root)).get(name);
    if (ref) pointed.push(ref);
  }
  return pointed;
}

export async function linkedRefs({
  head,
  base,
  paths,
  text,
}: Sides): Promise<{ names: ProposalNames; refs: Link<ProposalRef>[] }> {
  const names = new ProposalNames(head.found.proposals);
  const pointed = await pointedAt(head, paths);
  return {
    names,
    refs: linksOf({ head: head.found.proposals, base: base.found.proposals, names, paths, text, pointed }),
  };
}

/** Reads the proposals that a change links, on both sides, and no others. */
export async function readLinks(sides: Sides): Promise<{ names: ProposalNames; links: Link[] }> {
  const { names, refs } = await linkedRefs(sides);
  const [now, before] = await Promise.all([
    readProposals(
      sides.head.tree,
      refs.map(({ proposal }) => proposal),
    ),
    readProposals(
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
export function specFilesOf(head: Side, base: Side): Set<string> {
  const owned = ({ found }: Side): string[] => found.sites.flatMap(({ files }) => files);
  const existing = new Set(base.tree.list(''));
  return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || isMarkdown(path))]);
}
