import type { LayoutInstance } from '../layouts/inventory.js';
import { isDocument, isFinding } from '../layouts/load-documents.js';
import { loadSpecs } from '../layouts/load-specs.js';
import { assertSpecs, type Project } from '../layouts/project.js';
import { uncoveredRoots } from '../layouts/uncovered-roots.js';
import { applyRuleLevels } from '../model/finding.js';
import { createReport, type ListReport, type Stage } from '../model/report.js';
import { countBlockingQuestions, isAbandoned, isFinished, type Proposal } from '../model/spec.js';
import { loadLayoutFiles } from './load-context.js';

function stageOf(proposal: Proposal): Stage {
  const { archived, tasks } = proposal;
  if (archived) return 'archived';
  if (isAbandoned(proposal)) return 'abandoned';
  if (isFinished(proposal)) return 'built';
  if (tasks.done > 0) return 'building';
  return tasks.total > 0 && countBlockingQuestions(proposal) === 0 ? 'planned' : 'draft';
}

async function loadProgress({ tree, inventory }: Project, instance: LayoutInstance) {
  const { layout, root, files } = instance;
  const reader = (await layout.loadProgress?.())?.progress;
  const read = await loadLayoutFiles(tree, instance, reader?.files ?? []);
  const refs = inventory.proposals.filter((ref) => ref.root === root && ref.layout === layout.name);
  const {
    phases = [],
    next = [],
    findings = [],
  } = reader?.read({ root, files, refs, documents: read.filter(isDocument) }) ?? {};
  return { phases, next, findings: [...read.filter(isFinding), ...findings] };
}

export async function listProject(project: Project): Promise<ListReport> {
  const { tree, inventory, config } = project;
  const specs = await loadSpecs(tree, inventory);
  assertSpecs(project, specs.layouts);
  const instances = await Promise.all(inventory.instances.map((instance) => loadProgress(project, instance)));
  return {
    ...createReport(
      applyRuleLevels(
        [...specs.findings, ...uncoveredRoots(project), ...instances.flatMap(({ findings }) => findings)],
        config.rules,
      ),
    ),
    layouts: specs.layouts,
    cases: specs.cases.map(({ id, spec, title, file, line, manual }) => ({ id, spec, title, file, line, manual })),
    proposals: specs.proposals.map((proposal) => {
      const { id, layout, title, path, archived, status, tasks, digest } = proposal;
      const openQuestions = proposal.openQuestions.map(({ text, blocking, file, line }) => ({
        text,
        blocking,
        file,
        line,
      }));
      return { id, layout, title, path, archived, status, stage: stageOf(proposal), tasks, openQuestions, digest };
    }),
    phases: instances.flatMap(({ phases }) => phases),
    next: instances.flatMap(({ next }) => next),
  };
}
