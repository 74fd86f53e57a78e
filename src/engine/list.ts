import { isDocument, isFinding } from '../layouts/documents.js';
import { readSpecs } from '../layouts/specs.js';
import { nextOf, phasesOf, PROGRESS_FILES, stageOf } from '../lint/progress.js';
import { roadmapDrift } from '../lint/spec-driven-rules.js';
import { atLevels } from '../model/finding.js';
import { reportOf, type ListReport } from '../model/report.js';
import { readSiteFiles } from './lint-context.js';
import { assertSpecs, openProject } from './project.js';

export async function list(directory: string): Promise<ListReport> {
  const project = await openProject(directory);
  const { tree, found, config } = project;
  const specs = await readSpecs(tree, found);
  assertSpecs(project, specs.layouts);
  const sites = await Promise.all(
    found.sites.map(async (site) => {
      const read = await readSiteFiles(tree, site, PROGRESS_FILES);
      const documents = read.filter(isDocument);
      const refs = found.proposals.filter(({ root, layout }) => root === site.root && layout === site.layout.name);
      return {
        findings: [...read.filter(isFinding), ...roadmapDrift({ documents, refs })],
        phases: site.layout.name === 'openlogos' ? phasesOf(site.root, site.files, documents) : [],
        next: nextOf(documents, refs),
      };
    }),
  );
  return {
    ...reportOf(atLevels([...specs.findings, ...sites.flatMap(({ findings }) => findings)], config.rules)),
    layouts: specs.layouts,
    cases: specs.cases.map(({ id, spec, title, file, line, manual }) => ({ id, spec, title, file, line, manual })),
    proposals: specs.proposals.map((proposal) => {
      const { id, layout, title, path, archived, status, tasks, openQuestions, digest } = proposal;
      return { id, layout, title, path, archived, status, stage: stageOf(proposal), tasks, openQuestions, digest };
    }),
    phases: sites.flatMap(({ phases }) => phases),
    next: sites.flatMap(({ next }) => next),
  };
}
