import type { ProposalLink } from '../../change/links.js';
import { treeAt, type History } from '../../files/history.js';
import type { Tree } from '../../files/tree.js';
import { layoutOf } from '../../layouts/index.js';
import { loadDocumentAt } from '../../layouts/load-documents.js';
import type { SpecTree } from '../../layouts/project.js';
import { outdatedDelta, overwrites, sectionKey, sectionText } from '../../layouts/shared/section-rules.js';
import { loadTextAsAdded } from '../../lint/load-merge.js';
import { wordingOf } from '../../markdown/wording.js';
import { memoize } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';

const FIX = 'Put that into the archived delta and the living spec, or have an approver waive it.';

export interface OutdatedRequest {
  readonly history: History;
  readonly baseCommit: string;
  /** The tip of the base, the merge base and the head. */
  readonly base: SpecTree;
  readonly before: Tree;
  readonly after: Tree;
}

/** For a change that archives proposals: the deltas that overwrite something newer than they are. */
export async function loadOutdatedArchives(
  { history, baseCommit, base, before, after }: OutdatedRequest,
  links: readonly ProposalLink[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  /** What each section says after the deltas so far, if one of them rewrote it. */
  const rewritten = new Map<string, string>();
  // A delta has many sections, which all ask about the same files.
  const documentsOf = memoize((tree: Tree) => memoize((path: string) => loadDocumentAt(tree, path)));
  const treeAtLastEdit = memoize(async (path: string) => {
    const commit = await history.lastChange(baseCommit, path);
    return commit === undefined ? before : treeAt(history, commit);
  });
  for (const { proposal, base: active } of links.filter((link) => link.proposal.archived && !link.base?.archived)) {
    const archiver = (await layoutOf(proposal).loadArchive?.())?.archive;
    for (const section of archiver?.sections?.(proposal).filter(overwrites) ?? []) {
      const textIn = async (tree: Tree): Promise<string | undefined> =>
        sectionText(section, await documentsOf(tree)(section.target));
      const unedited = active?.documents.find(
        ({ name, text }) => name === section.delta.name && wordingOf(text) === wordingOf(section.delta.text),
      );
      const [body, rival] = [section.body.join('\n'), rewritten.get(sectionKey(section))];
      rewritten.set(sectionKey(section), body);
      const result = wordingOf((await textIn(after)) ?? '');
      // If the living spec says neither, someone merged by hand, and `spec-weakened` has that looked at.
      if (![body, rival].some((text) => text !== undefined && wordingOf(text) === result)) continue;
      const then =
        (await textIn(unedited ? await treeAtLastEdit(unedited.path) : before)) ??
        (await loadTextAsAdded(base, archiver, section));
      const isOverwritten = unedited && rival !== undefined && wordingOf(body) === result;
      findings.push(...outdatedDelta(section, then, isOverwritten ? rival : await textIn(base.tree), FIX));
    }
  }
  return findings;
}
