import { testsIn } from '../../languages/test-source.js';
import { memoize } from '../../model/collections.js';
import type { LinkReport } from '../../model/report.js';
import { qualifiedId, type Case } from '../../model/spec.js';
import { likeliestAssertions } from '../../verify/evidence/evidence.js';
import { expectedOf, stepsOf } from '../../verify/evidence/steps.js';
import { loadSuggestions } from '../../verify/suggestions/load-suggestions.js';
import { loadCaseStates } from '../load-cases.js';
import { loadEditableTests, type LinkContext } from './load-link.js';

/** For each required case that has no test and no waiver: what it says, and what its closest tests assert. */
export async function loadCandidates(context: LinkContext): Promise<Map<Case, LinkReport['cases'][number]>> {
  const { lacking, sources } = await loadCaseStates(context);
  const { tree } = context.project;
  const { files } = await sources.index();
  const closest = await loadSuggestions(files, lacking, context.change, context.obligations.cases);
  const testsOf = memoize(async (path: string) => testsIn((await loadEditableTests(tree, path)).source));
  const candidates = new Map<Case, LinkReport['cases'][number]>();
  for (const each of lacking) {
    const expected = expectedOf(each);
    const suggestions = (closest.get(each) ?? []).map(async (suggestion) => {
      const test = (await testsOf(suggestion.file)).findLast(({ line }) => line === suggestion.line);
      return { ...suggestion, assertions: test && likeliestAssertions(test, expected) };
    });
    const steps = stepsOf(each);
    candidates.set(each, {
      id: qualifiedId(each),
      title: each.title,
      steps: steps.length > 0 ? steps : [expected],
      suggestions: await Promise.all(suggestions),
    });
  }
  return candidates;
}
