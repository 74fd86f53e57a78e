import { applyPlan } from '../../authoring/apply.js';
import type { Plan } from '../../authoring/plan.js';
import type { Framework } from '../../authoring/stub-formats.js';
import { archivePlan, initPlan, newPlan, stubsPlan } from '../../engine/authoring.js';
import { openProject, type Project } from '../../engine/project.js';
import type { LayoutName } from '../../model/spec.js';
import { authoringText } from '../../render/terminal.js';
import { outcome, type Outcome } from '../command.js';

interface WriteFlags {
  readonly 'dry-run'?: boolean;
}

interface NewFlags extends WriteFlags {
  readonly layout?: LayoutName;
  readonly root?: string;
}

async function carryOut(
  directory: string,
  { 'dry-run': dryRun = false }: WriteFlags,
  plan: (project: Project) => Promise<Plan>,
): Promise<Outcome> {
  return outcome(applyPlan(directory, await plan(await openProject(directory)), dryRun), authoringText);
}

export const initCommand = (directory: string, flags: WriteFlags & { solo?: boolean }) =>
  carryOut(directory, flags, (project) => initPlan(project, flags.solo ?? false));

export const newCommand = (directory: string, description: string, flags: NewFlags) =>
  carryOut(directory, flags, (project) => newPlan(project, description, flags));

export const stubsCommand = (
  directory: string,
  id: string | undefined,
  flags: WriteFlags & { framework?: Framework },
) => carryOut(directory, flags, (project) => stubsPlan(project, id, flags.framework));

export const archiveCommand = (directory: string, id: string, flags: WriteFlags) =>
  carryOut(directory, flags, (project) => archivePlan(project, id, new Date()));
