import { normalizeLabel } from '../../markdown/inline.js';
import type { FileLocation } from '../../model/finding.js';
import {
  documentNamed,
  locationIn,
  problem,
  type LayoutCheck,
  type LayoutContext,
  type LayoutLint,
  type LintRule,
  type Problem,
} from '../lint-rule.js';
import { statusUnknownRule, unknownStatus } from '../shared/reference-rules.js';
import { criterionVague, vagueOutcomes } from '../shared/vague.js';
import { readRoadmap, ROADMAP_FILE, type Feature } from './roadmap.js';

const MAX_CHECKS = 7;
const MAX_FEATURES = 10;

const cardTooLarge: LintRule = {
  id: 'card-too-large',
  level: 'warning',
  description: 'A card has over 7 acceptance checks.',
  checkProposal: ({ proposal: { id, cases } }) => {
    const excess = cases[MAX_CHECKS];
    return excess ? [problem(`${id} has ${cases.length} checks, over ${MAX_CHECKS}. Split the feature.`, excess)] : [];
  },
};

const onRoadmap =
  (rule: (features: readonly (Feature & FileLocation)[], context: LayoutContext) => Problem[]): LayoutCheck =>
  (context) => {
    const roadmap = documentNamed(context, ROADMAP_FILE);
    return roadmap
      ? rule(
          readRoadmap(roadmap).map((feature) => ({ ...locationIn(roadmap, feature), ...feature })),
          context,
        )
      : [];
  };

const roadmapTooLarge: LintRule = {
  id: 'roadmap-too-large',
  level: 'warning',
  description: 'The roadmap has over 10 features.',
  checkLayout: onRoadmap((features) => {
    const excess = features[MAX_FEATURES];
    return excess
      ? [
          problem(
            `The roadmap has ${features.length} features, over ${MAX_FEATURES}. Leave the rest for a later one.`,
            excess,
          ),
        ]
      : [];
  }),
};

const dependencyUnknown: LintRule = {
  id: 'dependency-unknown',
  level: 'warning',
  description: 'A feature depends on one that the roadmap lacks.',
  checkLayout: onRoadmap((features) =>
    features.flatMap((feature) =>
      feature.dependsOn
        .filter((wanted) => !features.some(({ number }) => number === wanted))
        .map((wanted) =>
          problem(
            `Feature ${feature.number} depends on #${wanted}, which the roadmap lacks. Correct the number.`,
            feature,
          ),
        ),
    ),
  ),
};

const dependencyCircular: LintRule = {
  id: 'dependency-circular',
  level: 'warning',
  description: 'A feature depends on itself, directly or through others.',
  checkLayout: onRoadmap((features) => {
    const dependencies = new Map(features.map(({ number, dependsOn }) => [number, dependsOn]));
    const needsItself = ({ number, dependsOn }: Feature): boolean => {
      const reached = new Set(dependsOn);
      for (const each of reached) for (const next of dependencies.get(each) ?? []) reached.add(next);
      return reached.has(number);
    };
    return features
      .filter(needsItself)
      .map((feature) =>
        problem(`Feature ${feature.number} ends up depending on itself. Remove one dependency.`, feature),
      );
  }),
};

const doneUnticked: LintRule = {
  id: 'done-unticked',
  level: 'warning',
  description: 'A feature is marked done, but its card has unticked checks.',
  checkLayout: onRoadmap((features, { proposals }) =>
    features.flatMap((feature) => {
      const card = proposals.find(({ name }) => parseInt(name) === feature.number);
      if (!feature.done || !card || card.tasks.done === card.tasks.total) return [];
      return problem(
        `Feature ${feature.number} is marked done, but ${card.file} has unticked checks. Tick them, or reopen it.`,
        feature,
      );
    }),
  ),
};

const STATUSES = ['not started', 'in progress', 'blocked', 'done'];

const statusUnknown: LintRule = {
  ...statusUnknownRule,
  checkLayout: onRoadmap((features) =>
    features
      .filter(({ status }) => /\w/.test(status) && !STATUSES.some((known) => normalizeLabel(status).startsWith(known)))
      .map((feature) => unknownStatus(feature.status, STATUSES, feature)),
  ),
};

const checkVague: LintRule = {
  ...criterionVague,
  checkProposal: ({ proposal }) => vagueOutcomes(proposal.cases.map((each) => ({ ...each, text: each.title }))),
};

export const lint: LayoutLint = {
  reads: [ROADMAP_FILE],
  rules: [
    cardTooLarge,
    roadmapTooLarge,
    dependencyUnknown,
    dependencyCircular,
    doneUnticked,
    statusUnknown,
    checkVague,
  ],
};
