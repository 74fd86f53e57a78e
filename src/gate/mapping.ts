import type { Config } from '../config/config.js';
import { finding, type Finding } from '../model/finding.js';
import { isAbandoned, type Proposal } from '../model/spec.js';
import { some } from '../model/wording.js';
import { baseName } from '../source/tree.js';
import type { Standing } from './approvals.js';
import { byLikeness, coverOf, type Cover, type FileFinder } from './scope.js';

/** A linked proposal, as far as mapping files to it goes. */
export interface Candidate {
  readonly proposal: Proposal;
  readonly standing: Standing;
  /** It has a lint error, so it cannot be approved. */
  readonly isBlocked: boolean;
  readonly cover: (path: string) => Cover;
}

export interface Mapping {
  readonly path: string;
  readonly to: Candidate | undefined;
  readonly isSettled: boolean;
}

/** A proposal that settles the file if there is one, else the one that is nearest to doing so. */
export function mapFile(path: string, candidates: readonly Candidate[]): Mapping {
  const covering = candidates
    .map((candidate) => ({ candidate, cover: candidate.cover(path) }))
    .filter(({ cover }) => cover !== 'no');
  const distances = covering.map(({ candidate, cover }) => {
    const isSettled =
      !candidate.isBlocked &&
      (cover === 'yes' ? candidate.standing.state === 'approved' : candidate.standing.saw(path));
    return {
      to: candidate,
      isSettled,
      distance: (isSettled ? 0 : 4) + (cover === 'yes' ? 0 : 2) + Number(candidate.isBlocked),
    };
  });
  const [nearest] = distances.sort((a, b) => a.distance - b.distance);
  return { path, to: nearest?.to, isSettled: nearest?.isSettled ?? false };
}

function whyNot(path: string, proposal: Proposal): string {
  const { id, status, file, declaredPaths } = proposal;
  if (isAbandoned(proposal))
    return `${path} cannot map to ${id}, which is ${status ?? ''}. Link the proposal that replaced it.`;
  if (declaredPaths.length === 0)
    return `${path} is not covered by ${id}, which declares no paths. Add \`paths:\` to the front matter of its ${baseName(file)}.`;
  return `${path} is outside the paths of ${id}. Add it to \`paths:\` in its ${baseName(file)}, or move it to another PR.`;
}

/** Explains a file that no linked proposal could cover. `others` are unlinked proposals that might be meant. */
export function unmappedExplainer(
  linked: readonly Proposal[],
  others: readonly Proposal[],
  scope: Config['gate']['scope'],
  findFile: FileFinder,
): (path: string) => Finding {
  const covers = others.map((proposal) => ({
    proposal,
    cover: coverOf(proposal, scope === 'open' ? 'named' : scope, findFile),
  }));
  return (path) => {
    const covering = covers.find(({ cover }) => cover(path) === 'yes')?.proposal;
    const alike = byLikeness(
      covers.filter(({ cover }) => cover(path) !== 'no').map(({ proposal }) => proposal),
      [path],
    ).find(({ shared }) => shared > 0);
    const [nearest] = byLikeness(linked, [path]);
    const own = nearest?.proposal ?? linked[0];
    const likeliest = covering ?? (own ? undefined : alike?.proposal);
    const fix = likeliest
      ? `It looks like part of ${likeliest.id}: if so, add \`Refs: ${likeliest.id}\` to a commit or the description.`
      : 'Add one with `speclatch new`, or name an existing one with `Refs: <id>` in a commit or the description.';
    return finding(
      'file-unmapped',
      own && !covering ? whyNot(path, own) : `${path} maps to no linked proposal. ${fix}`,
      { file: path },
    );
  };
}

/** One finding for each proposal that files wait for, and one for each file that came after its approval. */
export function waitingFor({ proposal, standing }: Candidate, paths: readonly string[], count: number): Finding[] {
  const { id } = proposal;
  const ask = `Ask an approver for a review or for \`/spec approve ${id}\`.`;
  if (standing.state === 'approved') {
    const why = `is not named in ${id}, and was not in this pull request when that was approved`;
    return paths.map((path) => finding('approval-needed', `${path} ${why}. ${ask}`, { file: path }));
  }
  const progress = count > 1 ? ` (${standing.by.length} of ${count} so far)` : '';
  const state =
    standing.state === 'stale' ? 'changed after it was approved, and needs approval again' : 'needs approval';
  return [
    finding('approval-needed', `${id} ${state}${progress}. It covers ${some(paths)}. ${ask}`, {
      file: proposal.file,
      line: 1,
    }),
  ];
}
