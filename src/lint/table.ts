import { ROADMAP_FILE } from '../layouts/feature-cards.js';
import { MILESTONE_FILE } from '../layouts/spec-driven.js';
import { DASHBOARD_FILE } from '../layouts/tc-registry.js';
import type { LayoutName } from '../model/spec.js';
import * as cards from './card-rules.js';
import * as database from './database-rules.js';
import * as deltas from './delta-rules.js';
import * as nine from './nine-sections.js';
import * as logos from './openlogos-rules.js';
import { blankUnfilled, mappingInvalid, openQuestion } from './proposal-rules.js';
import {
  inDeltas,
  inLiving,
  requirementDuplicate,
  requirementEmpty,
  requirementNoKeyword,
  requirementNoScenario,
} from './requirement-rules.js';
import type { LivingRule, ProposalRule, SiteRule } from './rule.js';
import * as driven from './spec-driven-rules.js';
import * as kit from './spec-kit-rules.js';
import * as tc from './tc-rules.js';

export interface LayoutRules {
  readonly proposal?: readonly ProposalRule[];
  readonly living?: readonly LivingRule[];
  readonly site?: readonly SiteRule[];
  /** The files below the root that its site rules read. */
  readonly reads?: readonly RegExp[];
  readonly readsTests?: boolean;
}

export const EVERY_PROPOSAL: readonly ProposalRule[] = [openQuestion, blankUnfilled, mappingInvalid];

const OPENSPEC_REQUIREMENT = [
  requirementEmpty,
  requirementNoScenario,
  requirementDuplicate,
  requirementNoKeyword(/\b(?:SHALL|MUST)\b/),
];
const DRIVEN_REQUIREMENT = [requirementEmpty, requirementDuplicate, requirementNoKeyword(nine.RFC_2119)];
const EVERY_DELTA = [deltas.deltaMalformed, deltas.deltaConflict, deltas.deltaNameTaken, deltas.deltaTargetMissing];

export const LINT: Readonly<Record<LayoutName, LayoutRules>> = {
  openlogos: {
    reads: [logos.REQUIREMENTS_FILE, logos.DIAGRAM_FILE, database.SQL_FILE],
    site: [
      logos.scenarioDuplicate,
      logos.scenarioNoPainPoint,
      logos.scenarioNoPriority,
      logos.scenarioNoCriteria,
      logos.scenarioNoCases,
      logos.wontDoMissing,
      logos.diagramStep,
      database.tableNoPrimaryKey,
      database.tableNoAuditColumns,
      database.tableNoComment,
      database.foreignKeyUnindexed,
      database.moneyNotInteger,
    ],
  },
  openspec: {
    proposal: [
      deltas.deltaMissing,
      deltas.deltaMisplaced,
      ...EVERY_DELTA,
      deltas.deltaDropsScenario,
      ...OPENSPEC_REQUIREMENT.map(inDeltas),
    ],
    living: OPENSPEC_REQUIREMENT.map(inLiving),
  },
  'spec-driven': {
    reads: [MILESTONE_FILE],
    proposal: [
      driven.artifactMissing,
      driven.testingTasks,
      driven.mappingMissing,
      ...EVERY_DELTA,
      deltas.deltaNoPreviously,
      deltas.deltaNoReason,
      ...DRIVEN_REQUIREMENT.map(inDeltas),
    ],
    living: [...DRIVEN_REQUIREMENT.map(inLiving), driven.livingMappings],
    site: [driven.roadmapDrift],
  },
  'spec-kit': { proposal: [kit.clarificationsMany, kit.outcomeUnmeasured, kit.placeholderLeft] },
  kiro: {},
  'single-file': {
    proposal: [
      nine.requirementNoRfcKeyword,
      nine.requirementNoCriterion,
      nine.requirementUnmeasured,
      nine.criterionNoSteps,
      nine.criterionNoRequirement,
      nine.criterionVague,
    ],
  },
  'tc-registry': {
    reads: [DASHBOARD_FILE],
    readsTests: true,
    site: [tc.evidenceMissing, tc.evidenceNotFound, tc.tcOutOfSync],
  },
  'feature-cards': {
    reads: [ROADMAP_FILE],
    proposal: [cards.cardTooLarge],
    site: [cards.roadmapTooLarge, cards.dependencyUnknown, cards.dependencyCircular, cards.doneUnticked],
  },
};
