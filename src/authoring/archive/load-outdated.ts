import { modifiedAt } from '../../files/folder.js';
import { findCommit, tryGit } from '../../files/git.js';
import { localHistory } from '../../files/local-history.js';
import { treeAt } from '../../files/history.js';
import { baseName } from '../../files/tree.js';
import type { SectionChange } from '../../layouts/layout.js';
import { loadDocumentAt } from '../../layouts/load-documents.js';
import { loadProposals } from '../../layouts/load-proposals.js';
import type { Project } from '../../layouts/project.js';
import { localTime } from '../../layouts/shared/change-folders.js';
import { outdatedDelta, overwrites, sectionKey, sectionText } from '../../layouts/shared/section-rules.js';
import { livingSpecAt, loadTextAsAdded, type MergeInput } from '../../lint/load-merge.js';
import { wordingOf } from '../../markdown/wording.js';
import type { Document } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { ProposalRef } from '../../model/spec.js';

const FIX = 'Bring the delta up to date, or pass --force.';

/** With no git history, the sign of an edit is another change to the section that was archived since. */
async function wasArchivedSince(
  project: Project,
  { proposal, archiver }: MergeInput,
  section: SectionChange,
  since: Date,
): Promise<boolean> {
  const day = localTime(since).slice(0, 3).join('');
  const isLater = ({ path }: ProposalRef): boolean => baseName(path).replaceAll('-', '').slice(0, 8) >= day;
  const refs = project.inventory.proposals.filter(
    (ref) => ref.archived && ref.layout === proposal.layout && isLater(ref),
  );
  const { proposals } = await loadProposals(project.tree, refs);
  return proposals
    .flatMap((each) => archiver?.sections?.(each) ?? [])
    .some((other) => sectionKey(other) === sectionKey(section));
}

/** The commit that last changed a delta's words. Moving or reformatting it does not bring it up to date. */
function lastRewording(directory: string, { path, text }: Document): string | undefined {
  const log = tryGit(
    directory,
    '--literal-pathspecs',
    'log',
    '--follow',
    '--name-only',
    '-z',
    '--format=%H',
    '--',
    path,
  );
  let found: string | undefined;
  for (const [, commit = '', name = ''] of (log ?? '').matchAll(/([\da-f]{40,64})\0\n([^\0]+)/g)) {
    if (found !== undefined && wordingOf(tryGit(directory, 'show', `${commit}:${name}`) ?? '') !== wordingOf(text))
      break;
    found = commit;
  }
  return found;
}

/** The deltas that would overwrite a living section which has changed since they were last edited. */
export async function loadOutdatedDeltas(project: Project, input: MergeInput): Promise<Finding[]> {
  const { directory } = project;
  const history = localHistory(directory);
  const head = findCommit(directory, 'HEAD');
  const findings: Finding[] = [];
  for (const section of input.archiver?.sections?.(input.proposal).filter(overwrites) ?? []) {
    const { delta } = section;
    const living = livingSpecAt(input, section.target);
    if (!living) continue;
    const isCommitted =
      head !== undefined &&
      tryGit(directory, '--literal-pathspecs', 'status', '--porcelain', '--ignored', '--', delta.path) === '';
    const editedAt = modifiedAt(directory, delta.path);
    if (!isCommitted && editedAt >= modifiedAt(directory, living.path)) continue;
    const commit = isCommitted ? lastRewording(directory, delta) : head;
    const then = commit === undefined ? undefined : await loadDocumentAt(await treeAt(history, commit), living.path);
    if (!then && !(await wasArchivedSince(project, input, section, new Date(editedAt)))) continue;
    const seen = sectionText(section, then) ?? (await loadTextAsAdded(project, input.archiver, section));
    findings.push(...outdatedDelta(section, seen, sectionText(section, living), FIX));
  }
  return findings;
}
