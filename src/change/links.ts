import { isMerge, type ChangeText } from '../model/change.js';
import { groupBy } from '../model/collections.js';
import type { Proposal, ProposalRef } from '../model/spec.js';
import { parseMessage } from './commit-message.js';
import type { ProposalNames } from './proposal-names.js';

export interface Link<P extends ProposalRef = Proposal> {
  readonly proposal: P;
  /** The same proposal on the base, wherever it stands there. */
  readonly base: P | undefined;
  readonly touched: boolean;
  /** The change says `Part-of:` it. */
  readonly isPart: boolean;
}

export interface Linking {
  readonly head: readonly ProposalRef[];
  readonly base: readonly ProposalRef[];
  readonly names: ProposalNames;
  readonly paths: ReadonlySet<string>;
  readonly text: ChangeText;
  /** The proposals named by pointer files that the change writes. */
  readonly pointed: readonly ProposalRef[];
}

/** A proposal keeps its path, or it moved to or from the archive. A copy is a new proposal. */
function twinFinder(
  head: readonly ProposalRef[],
  base: readonly ProposalRef[],
): (ref: ProposalRef) => ProposalRef | undefined {
  const keyOf = ({ root, layout, name }: ProposalRef): string => `${root}\n${layout}\n${name}`;
  const namesakes = groupBy(base, keyOf);
  const stillThere = new Set(head.map(({ path }) => path));
  return (ref) => {
    const twins = namesakes.get(keyOf(ref)) ?? [];
    return twins.find(({ path }) => path === ref.path) ?? twins.find(({ path }) => !stillThere.has(path));
  };
}

/** The proposals that a change touches or names. */
export function linksOf({ head, base, names, paths, text, pointed }: Linking): Link<ProposalRef>[] {
  const { commits, branch = '', title = '', description = '' } = text;
  const messages = [
    ...commits.filter((commit) => !isMerge(commit)).map(({ message }) => message),
    `${title}\n\n${description}`,
  ];
  const named = new Set([
    ...messages.flatMap((message) => names.inMessage(message)),
    ...names.inBranch(branch),
    ...pointed,
  ]);
  const parts = new Set(messages.flatMap((message) => names.inList(parseMessage(message).parts)));
  const twinOf = twinFinder(head, base);
  const links = head.flatMap((proposal) => {
    const twin = twinOf(proposal);
    const touched = [...proposal.files, ...(twin?.files ?? [])].some((file) => paths.has(file));
    return touched || named.has(proposal) ? { proposal, base: twin, touched, isPart: parts.has(proposal) } : [];
  });
  // One ID is one proposal in a report, and the active one outranks an archived namesake.
  return [...groupBy(links, ({ proposal }) => proposal.id).values()].map(
    (group) =>
      group.find(({ proposal }) => !proposal.archived) ??
      group.findLast(({ touched }) => touched) ??
      (group[0] as Link<ProposalRef>),
  );
}
