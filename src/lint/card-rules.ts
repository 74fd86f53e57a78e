import { ROADMAP_FILE, roadmapOf, type Feature } from '../layouts/feature-cards.js';
import { finding, type Finding, type Place } from '../model/finding.js';
import { at, documentNamed, type ProposalRule, type SiteContext, type SiteRule } from './rule.js';

const MOST_CHECKS = 7;
const MOST_FEATURES = 10;

export const cardTooLarge: ProposalRule = ({ proposal: { id, cases } }) => {
  const excess = cases[MOST_CHECKS];
  return excess
    ? [finding('card-too-large', `${id} has ${cases.length} checks, over ${MOST_CHECKS}. Split the feature.`, excess)]
    : [];
};

const onRoadmap =
  (rule: (features: readonly (Feature & Place)[], context: SiteContext) => Finding[]): SiteRule =>
  (context) => {
    const roadmap = documentNamed(context, ROADMAP_FILE);
    return roadmap
      ? rule(
          roadmapOf(roadmap).map((feature) => ({ ...at(roadmap, feature), ...feature })),
          context,
        )
      : [];
  };

export const roadmapTooLarge = onRoadmap((features) => {
  const excess = features[MOST_FEATURES];
  return excess
    ? [
        finding(
          'roadmap-too-large',
          `The roadmap has ${features.length} features, over ${MOST_FEATURES}. Leave the rest for a later one.`,
          excess,
        ),
      ]
    : [];
});

export const dependencyUnknown = onRoadmap((features) =>
  features.flatMap((feature) =>
    feature.dependsOn
      .filter((wanted) => !features.some(({ number }) => number === wanted))
      .map((wanted) =>
        finding(
          'dependency-unknown',
          `Feature ${feature.number} depends on #${wanted}, which the roadmap lacks. Correct the number.`,
          feature,
        ),
      ),
  ),
);

export const dependencyCircular = onRoadmap((features) => {
  const dependencies = new Map(features.map(({ number, dependsOn }) => [number, dependsOn]));
  const needsItself = ({ number, dependsOn }: Feature): boolean => {
    const reached = new Set(dependsOn);
    for (const each of reached) for (const next of dependencies.get(each) ?? []) reached.add(next);
    return reached.has(number);
  };
  return features
    .filter(needsItself)
    .map((feature) =>
      finding(
        'dependency-circular',
        `Feature ${feature.number} ends up depending on itself. Remove one dependency.`,
        feature,
      ),
    );
});

export const doneUnticked = onRoadmap((features, { proposals }) =>
  features.flatMap((feature) => {
    const card = proposals.find(({ name }) => parseInt(name) === feature.number);
    if (!feature.done || !card || card.tasks.done === card.tasks.total) return [];
    return finding(
      'done-unticked',
      `Feature ${feature.number} is marked done, but ${card.file} has unticked checks. Tick them, or reopen it.`,
      feature,
    );
  }),
);
