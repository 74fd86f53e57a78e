import type { ArchiveContext, Archiver } from '../layouts/layout.js';
import { documentNamed } from '../layouts/lint-rule.js';
import { deltaConflict, deltaMalformed, deltaTargetMissing } from '../layouts/shared/deltas/delta-rules.js';
import { requirementDuplicate } from '../layouts/shared/deltas/requirement-rules.js';
import { markProposalCompleted } from '../layouts/shared/mark-completed.js';
import { lintProposal, type LintInput } from '../lint/lint-proposal.js';
import { finding, isError, type Finding } from '../model/finding.js';
import type { Rule, RuleLevels } from '../model/rule.js';
import type { Proposal } from '../model/spec.js';
import { pluralize } from '../model/text.js';
import type { Plan } from './plan.js';

export interface ArchiveRequest extends LintInput, ArchiveContext {
  readonly archiver: Archiver | undefined;
  readonly rules: RuleLevels;
}

export const tasksOpenRule: Rule = {
  id: 'tasks-open',
  level: 'error',
  description: '`archive` only: the proposal has unticked tasks.',
};

/** A delta that breaks one of these cannot be merged safely, so the config cannot turn them off here. */
const MERGE_RULES = [deltaConflict, deltaTargetMissing, deltaMalformed, requirementDuplicate].map(({ id }) => id);

function openTasks({ id, tasks, documents, file }: Proposal): Finding[] {
  if (tasks.done === tasks.total) return [];
  const list = documentNamed({ documents }, /tasks\.md$/i) ?? documents.find(({ path }) => path === file);
  const line = list?.outline.blocks.find((block) => block.kind === 'item' && block.box === 'open')?.line;
  const message = `${id} has ${pluralize(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`;
  return [finding(tasksOpenRule, message, { file: list?.path, line })];
}

export function planArchive(request: ArchiveRequest): Plan {
  const { proposal, archiver } = request;
  const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.includes(rule)));
  const errors = [
    ...lintProposal(request, { rules, lint: { minScore: 0 } }).findings.filter(isError),
    ...openTasks(proposal),
  ];
  if (errors.length > 0) return { changes: [], findings: errors, steps: [] };

  const outcomes = archiver ? archiver.plan(request) : markProposalCompleted(proposal);
  const changes = outcomes.filter((each) => 'action' in each);
  const steps =
    changes.length > 0
      ? [...(archiver?.nextSteps ?? []), 'Read the diff, and commit it.']
      : [`Nothing to do: ${proposal.id} is already completed.`];
  return { changes, findings: outcomes.filter((each) => 'rule' in each), steps };
}
