import type { ProposalRef } from '../../model/spec.js';
import type { ProgressReader } from '../layout.js';
import { locationIn, problem, toFindings, type LayoutContext, type LintRule, type Problem } from '../lint-rule.js';
import { MILESTONE_FILE, readMilestone } from './milestones.js';

const archivedNames = (refs: readonly ProposalRef[]): Set<string> =>
  new Set(refs.filter(({ archived }) => archived).map(({ name }) => name));

function findDrift({ documents, refs }: Pick<LayoutContext, 'documents' | 'refs'>): Problem[] {
  const archived = archivedNames(refs);
  return documents
    .filter(({ name }) => MILESTONE_FILE.test(name))
    .flatMap((document) => {
      const { status, changes } = readMilestone(document);
      const isDone = changes.every(({ name }) => archived.has(name));
      const claims = [
        ...changes.map((change) => ({ ...change, isDone: archived.has(change.name), fact: 'it is' })),
        ...(status && changes.length > 0
          ? [{ ...status, name: 'The milestone', isDone, fact: 'its changes are' }]
          : []),
      ];
      return claims
        .filter((claim) => claim.state !== undefined && (claim.state === 'complete') !== claim.isDone)
        .map((claim) => {
          const message = `${claim.name} is declared ${claim.state ?? ''}, but ${claim.fact} ${claim.isDone ? '' : 'not '}archived. Correct "Declared:".`;
          return problem(message, locationIn(document, claim));
        });
    });
}

export const roadmapDrift: LintRule = {
  id: 'roadmap-drift',
  level: 'warning',
  description: "A milestone's declared state disagrees with the archive.",
  checkLayout: findDrift,
};

/** The next change is the first planned one that is not archived, in a milestone that is not blocked. */
export const progress: ProgressReader = {
  files: [MILESTONE_FILE],
  read(context) {
    const archived = archivedNames(context.refs);
    const planned = context.documents.flatMap((document) => {
      const { status, changes } = readMilestone(document);
      return (status?.state === 'blocked' ? [] : changes).map(({ name, line }) => ({
        title: name,
        file: document.path,
        line,
      }));
    });
    return {
      next: planned.filter(({ title }) => !archived.has(title)).slice(0, 1),
      findings: toFindings(roadmapDrift, findDrift(context)),
    };
  },
};
