import type { LayoutLint } from '../lint-rule.js';
import { deltaOverlap } from '../shared/section-rules.js';
import { archive } from './archive.js';
import {
  foreignKeyUnindexed,
  moneyNotInteger,
  SQL_FILE,
  tableNoAuditColumns,
  tableNoComment,
  tableNoPrimaryKey,
} from './database-rules.js';
import {
  DIAGRAM_FILE,
  diagramStep,
  REQUIREMENTS_FILE,
  scenarioDuplicate,
  scenarioNoCases,
  scenarioNoCriteria,
  scenarioNoPainPoint,
  scenarioNoPriority,
  wontDoMissing,
} from './scenario-rules.js';

export const lint: LayoutLint = {
  reads: [REQUIREMENTS_FILE, DIAGRAM_FILE, SQL_FILE],
  rules: [
    scenarioDuplicate,
    scenarioNoPainPoint,
    scenarioNoPriority,
    scenarioNoCriteria,
    scenarioNoCases,
    wontDoMissing,
    diagramStep,
    tableNoPrimaryKey,
    tableNoAuditColumns,
    tableNoComment,
    foreignKeyUnindexed,
    moneyNotInteger,
    deltaOverlap(archive),
  ],
};
