import type { Rule } from '../model/rule.js';
import { gateInAppRule } from './app-verdict.js';
import { approvalIgnoredRule } from './approval/evidence.js';
import { branchNameRule, commitFormatRule, commitLengthRule, commitRefRule } from './commit-rules.js';
import { conflictMarkerRule } from './conflict-markers.js';
import { gateLiftedRule, specEditedDirectlyRule } from './decide.js';
import { defaultBranchRule } from './load-commit-message.js';
import { contractBreakingRule } from './load-contracts.js';
import { notJudgedRule } from './load-local-gate.js';
import { approvalNeededRule } from './mapping.js';
import { headSharedRule } from './shared-head.js';
import { proposalUnarchivedRule } from './unarchived.js';
import { fileUnmappedRule } from './unmapped.js';
import { specWeakenedRule } from './weakening.js';

export const GATE_RULES: readonly Rule[] = [
  fileUnmappedRule,
  approvalNeededRule,
  specWeakenedRule,
  headSharedRule,
  commitFormatRule,
  commitRefRule,
  conflictMarkerRule,
  commitLengthRule,
  contractBreakingRule,
  proposalUnarchivedRule,
  specEditedDirectlyRule,
  approvalIgnoredRule,
  gateLiftedRule,
  gateInAppRule,
  notJudgedRule,
  defaultBranchRule,
  branchNameRule,
];
