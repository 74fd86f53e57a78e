// Where proposals, phases and roadmaps stand, for `list`.
import { parseYaml } from '../config/yaml.js';
import { ROADMAP_FILE, roadmapOf } from '../layouts/feature-cards.js';
import { MILESTONE_FILE, milestoneOf } from '../layouts/spec-driven.js';
import { isRecord, valueAt } from '../model/collections.js';
import type { Document } from '../model/document.js';
import type { NextItem, Phase, Stage } from '../model/report.js';
import { blockingQuestions, isAbandoned, isFinished, type Proposal, type ProposalRef } from '../model/spec.js';
import { baseName, isBelow, joinPath } from '../source/tree.js';
import { documentNamed } from './rule.js';

const PROJECT_FILE = /^logos\/logos-project\.ya?ml$/i;
const ACCEPTANCE_REPORT = /^logos\/resources\/verify\/acceptance-report\.md$/i;
export const PROGRESS_FILES = [PROJECT_FILE, ACCEPTANCE_REPORT, ROADMAP_FILE, MILESTONE_FILE];

const PHASES = [
  ['requirements', 'prd/1-product-requirements'],
  ['design', 'prd/2-product-design'],
  ['architecture', 'prd/3-technical-plan/1-architecture'],
  ['sequence diagrams', 'prd/3-technical-plan/2-scenario-implementation'],
  ['api', 'api'],
  ['database', 'database'],
  ['test cases', 'test'],
  ['orchestration', 'scenario'],
  ['verification', 'verify'],
] as const;

export function stageOf(proposal: Proposal): Stage {
  const { archived, tasks } = proposal;
  if (archived) return 'archived';
  if (isAbandoned(proposal)) return 'abandoned';
  if (isFinished(proposal)) return 'built';
  if (tasks.done > 0) return 'building';
  return tasks.total > 0 && blockingQuestions(proposal) === 0 ? 'planned' : 'draft';
}

/** The OpenLogos phase gates. Each is passed once its folder has a document. */
export function phasesOf(root: string, files: readonly string[], documents: readonly Document[]): Phase[] {
  const yaml = parseYaml(documentNamed({ documents }, PROJECT_FILE)?.text ?? '');
  const project = 'value' in yaml ? yaml.value : undefined;
  const stack = valueAt(project, 'tech_stack');
  const skipped = [valueAt(project, 'skip_phases')].flat();
  const pathOf = (folder: string): string => joinPath(root, `logos/resources/${folder}`);
  const has = (folder: string): boolean =>
    files.some((file) => isBelow(pathOf(folder), file) && !baseName(file).startsWith('.'));
  const also: Readonly<Partial<Record<string, boolean>>> = {
    architecture: isRecord(stack) && Object.keys(stack).length > 0,
    verification: /\b(PASS|FAIL)\b/.exec(documentNamed({ documents }, ACCEPTANCE_REPORT)?.text ?? '')?.[1] === 'PASS',
  };
  return PHASES.map(([name, folder]) => {
    const isNeeded = !skipped.includes(folder) && (name !== 'orchestration' || has('api'));
    return {
      root: root || '.',
      name,
      path: pathOf(folder),
      state: has(folder) && (also[name] ?? true) ? 'done' : isNeeded ? 'open' : 'not-needed',
    };
  });
}

/** The lowest open feature whose dependencies are done, or the first planned change that is not archived. */
export function nextOf(documents: readonly Document[], refs: readonly ProposalRef[]): NextItem[] {
  const archived = new Set(refs.filter((ref) => ref.archived).map(({ name }) => name));
  const candidates = documents.flatMap((document): NextItem[] => {
    const file = document.path;
    if (MILESTONE_FILE.test(document.name)) {
      const { status, changes } = milestoneOf(document);
      return status?.state === 'blocked'
        ? []
        : changes.filter(({ name }) => !archived.has(name)).map(({ name, line }) => ({ title: name, file, line }));
    }
    const features = ROADMAP_FILE.test(document.name) ? roadmapOf(document).sort((a, b) => a.number - b.number) : [];
    const done = new Set(features.filter((feature) => feature.done).map(({ number }) => number));
    return features
      .filter((feature) => !feature.done && feature.dependsOn.every((number) => done.has(number)))
      .map(({ number, title, line }) => ({ title: `${number}. ${title}`, file, line }));
  });
  return candidates.slice(0, 1);
}
