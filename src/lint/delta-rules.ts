import { didYouMean } from '../ids/nearest.js';
import { nameKey, operationOf, type Requirement } from '../layouts/parts/requirements.js';
import { headingsOf, isMarkdown, sourceOf } from '../markdown/document.js';
import { groupBy } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import { some } from '../model/wording.js';
import { deltasOf, livingFor, those, type Delta } from './deltas.js';
import { at, documentNamed, type ProposalRule } from './rule.js';

const SKIP_SPECS = /^skip_specs: *true\b/im;

const perDelta =
  (rule: (delta: Delta) => Finding[]): ProposalRule =>
  (context) =>
    deltasOf(context).flatMap(rule);

/** An archived change has been merged, so it no longer fits the living spec the way it did. */
const whileActive =
  (rule: (delta: Delta) => Finding[]): ProposalRule =>
  (context) =>
    context.proposal.archived ? [] : perDelta(rule)(context);

export const deltaMissing: ProposalRule = (context) => {
  const { proposal } = context;
  if (deltasOf(context).length > 0 || SKIP_SPECS.test(documentNamed(proposal, /^\.openspec\./i)?.text ?? '')) return [];
  const fix =
    'Add specs/<capability>/spec.md to it, or set `skip_specs: true` in its .openspec.yaml if behaviour does not change.';
  return [finding('delta-missing', `${proposal.id} has no delta. ${fix}`, { file: proposal.file, line: 1 })];
};

export const deltaMisplaced: ProposalRule = (context) =>
  context.proposal.documents
    .filter(
      (document) =>
        /^specs\//i.test(document.name) &&
        isMarkdown(document.name) &&
        !deltasOf(context).some((delta) => delta.document === document),
    )
    .filter((document) => headingsOf(document).some(operationOf))
    .map(({ path }) =>
      finding(
        'delta-malformed',
        'This delta would never be applied. Move it to specs/<capability>/spec.md in its change.',
        { file: path, line: 1 },
      ),
    );

export const deltaMalformed = perDelta(({ document, requirements, renames }) => {
  const problem = (message: string, line: number): Finding =>
    finding('delta-malformed', message, at(document, { line }));
  const sections = headingsOf(document).filter(operationOf);
  if (sections.length === 0)
    return [
      problem(
        'This delta has no operation. Put its requirements under "## ADDED Requirements", MODIFIED, REMOVED or RENAMED.',
        1,
      ),
    ];
  const entries = requirements.filter(({ operation }) => operation && operation !== 'RENAMED').length + renames.length;
  return [
    ...(entries === 0
      ? [problem('This section has no "### Requirement:". Add one, or remove the delta.', sections[0]?.line ?? 1)]
      : []),
    ...requirements
      .filter(({ operation }) => !operation)
      .map(({ name, heading }) =>
        problem(
          `"${name}" would never be applied. Move it under ADDED, MODIFIED or REMOVED Requirements.`,
          heading.line,
        ),
      ),
    ...renames
      .filter(({ from, to }) => !from || !to)
      .map(({ line }) => problem('A rename needs a FROM: line and then a TO: line. Add the missing one.', line)),
  ];
});

export const deltaConflict = perDelta((delta) => {
  const uses = [
    ...those(delta, 'ADDED', 'MODIFIED', 'REMOVED').map(({ name, operation = '', heading: { line } }) => ({
      name,
      as: operation,
      line,
    })),
    ...delta.renames.flatMap(({ from = '', to = '', line }) => [
      { name: from, as: 'RENAMED FROM', line },
      { name: to, as: 'RENAMED TO', line },
    ]),
  ];
  return [
    ...groupBy(
      uses.filter(({ name }) => name),
      ({ name }) => nameKey(name),
    ).values(),
  ].flatMap(([first, ...others]) => {
    // One requirement twice in a section is `requirement-duplicate`, and a renamed one is modified under its new name.
    const clash = others.find(({ as }) =>
      as === first?.as ? as.startsWith('RENAMED') : !(first?.as === 'MODIFIED' && as === 'RENAMED TO'),
    );
    return first && clash
      ? finding(
          'delta-conflict',
          `"${first.name}" is both ${first.as} and ${clash.as}. Keep one.`,
          at(delta.document, clash),
        )
      : [];
  });
});

const sameText = (a: Document, one: Requirement, b: Document, other: Requirement): boolean =>
  sourceOf(a, one.heading).replace(/\s+/g, ' ') === sourceOf(b, other.heading).replace(/\s+/g, ' ');

export const deltaNameTaken = whileActive((delta) => {
  const { document, target, targetPath, living, renames } = delta;
  const added = those(delta, 'ADDED').filter((each) => {
    const twin = living.get(nameKey(each.name));
    return target && twin && !sameText(document, each, target, twin);
  });
  const renamed = renames.filter(({ from = '', to = '' }) => living.has(nameKey(from)) && living.has(nameKey(to)));
  return [
    ...added.map(({ name, heading: { line } }) => ({ name, line })),
    ...renamed.map(({ to = '', line }) => ({ name: to, line })),
  ].map((each) =>
    finding(
      'delta-conflict',
      `${targetPath} already has "${each.name}". Put it under MODIFIED, or choose another name.`,
      at(document, each),
    ),
  );
});

export const deltaTargetMissing = whileActive((delta) => {
  const changed = those(delta, 'MODIFIED', 'REMOVED').map(({ name, heading: { line } }) => ({
    name,
    line,
    lookup: name,
  }));
  const renamed = delta.renames.flatMap(({ from, to, line }) => (from && to ? { name: from, line, lookup: to } : []));
  return [...changed, ...renamed]
    .filter(({ lookup }) => !livingFor(delta, lookup))
    .map((each) => {
      const fix =
        didYouMean(
          each.name,
          [...delta.living.values()].map(({ name }) => name),
        ) || ' Correct the name, or put it under ADDED.';
      return finding(
        'delta-target-missing',
        `${delta.targetPath} has no requirement "${each.name}".${fix}`,
        at(delta.document, each),
      );
    });
});

export const deltaDropsScenario = whileActive((delta) =>
  those(delta, 'MODIFIED').flatMap(({ name, scenarios, heading }) => {
    const kept = new Set(scenarios.map((each) => nameKey(each.name)));
    const dropped =
      livingFor(delta, name)
        ?.scenarios.filter((each) => !kept.has(nameKey(each.name)))
        .map((each) => `"${each.name}"`) ?? [];
    const message = `"${name}" leaves out ${some(dropped)}, which archiving would delete. Copy every living scenario into it.`;
    return dropped.length > 0 ? finding('delta-drops-scenario', message, at(delta.document, heading)) : [];
  }),
);

const lacking = (
  operation: Requirement['operation'],
  label: string,
  rule: 'delta-no-previously' | 'delta-no-reason',
): ProposalRule =>
  perDelta((delta) =>
    those(delta, operation)
      .filter(({ statement }) => !new RegExp(`^\\W{0,4}${label}\\W{0,2}[:：]`, 'im').test(statement))
      .map(({ name, heading }) =>
        finding(rule, `"${name}" has no "${label}:" line. Add one under its heading.`, at(delta.document, heading)),
      ),
  );

export const deltaNoPreviously = lacking('MODIFIED', 'Previously', 'delta-no-previously');
export const deltaNoReason = lacking('REMOVED', 'Reason', 'delta-no-reason');
