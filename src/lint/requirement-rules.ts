// Rules for one `### Requirement:`, in a delta or in a living spec.
import { nameKey, requirementsOf, type Requirement } from '../layouts/parts/requirements.js';
import { groupBy } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import { deltasOf } from './deltas.js';
import { at, type LivingRule, type ProposalRule } from './rule.js';

type RequirementRule = (requirements: readonly Requirement[], document: Document) => Finding[];

/** Removed and renamed requirements are only names. */
const stated = (requirements: readonly Requirement[]): Requirement[] =>
  requirements.filter(({ operation }) => operation !== 'REMOVED' && operation !== 'RENAMED');

export const requirementEmpty: RequirementRule = (requirements, document) =>
  stated(requirements)
    .filter(({ statement }) => statement === '')
    .map(({ name, heading }) =>
      finding(
        'requirement-empty',
        `"${name}" has no text. Say under its heading what the system SHALL do.`,
        at(document, heading),
      ),
    );

export const requirementNoScenario: RequirementRule = (requirements, document) =>
  stated(requirements)
    .filter(({ scenarios }) => scenarios.length === 0)
    .map(({ name, heading }) =>
      finding(
        'requirement-no-scenario',
        `"${name}" has no scenario. Add a "#### Scenario:" with WHEN and THEN.`,
        at(document, heading),
      ),
    );

export const requirementDuplicate: RequirementRule = (requirements, document) =>
  [...groupBy(requirements, ({ operation = '', name }) => `${operation} ${nameKey(name)}`).values()].flatMap(
    ([first, ...others]) =>
      others.map(({ name, heading }) =>
        finding(
          'requirement-duplicate',
          `"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`,
          at(document, heading),
        ),
      ),
  );

export const requirementNoKeyword =
  (keyword: RegExp): RequirementRule =>
  (requirements, document) =>
    stated(requirements)
      .filter(({ statement }) => statement !== '' && !keyword.test(statement))
      .map(({ name, heading }) =>
        finding(
          'requirement-no-keyword',
          `"${name}" does not say how binding it is. Use SHALL or MUST.`,
          at(document, heading),
        ),
      );

export const inDeltas =
  (rule: RequirementRule): ProposalRule =>
  (context) =>
    deltasOf(context).flatMap(({ requirements, document }) =>
      rule(
        requirements.filter(({ operation }) => operation),
        document,
      ),
    );

export const inLiving =
  (rule: RequirementRule): LivingRule =>
  (document) =>
    rule(requirementsOf(document), document);
