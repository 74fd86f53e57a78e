import { posix } from 'node:path';
import { ROADMAP_FILE } from '../layouts/feature-cards.js';
import { LAYOUTS } from '../layouts/table.js';
import { deltasOf } from '../lint/deltas.js';
import { lintProposal } from '../lint/lint-proposal.js';
import { documentNamed, type ProposalContext } from '../lint/rule.js';
import { textOf, valueAt } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { finding, isError, type Finding } from '../model/finding.js';
import type { RuleLevels } from '../model/rules.js';
import type { LayoutName, Proposal } from '../model/spec.js';
import { count } from '../model/wording.js';
import { parseJson } from '../results/lines.js';
import { baseName, joinPath } from '../source/tree.js';
import { mergeRequirements } from './merge-requirements.js';
import { mergeSections } from './merge-sections.js';
import type { Plan, Step } from './plan.js';
import { markCompleted, markDone } from './set-status.js';

export interface ArchiveRequest extends ProposalContext {
  /** The files that `filesToArchive` asks for, where they exist. */
  readonly documents: readonly Document[];
  readonly rules: RuleLevels;
  readonly now: Date;
}

type Archiver = (request: ArchiveRequest) => (Step | Finding)[];

/** No config can make a merge that does not fit safe. */
const MERGE_RULES = /^(?:delta-(?:conflict|target-missing|malformed)|requirement-duplicate)$/;

const pad = (number: number): string => String(number).padStart(2, '0');
const dateOf = (now: Date, joint: string): string =>
  [now.getFullYear(), pad(now.getMonth() + 1), pad(now.getDate())].join(joint);
const logosTarget = ({ root }: Proposal, delta: Document): string =>
  joinPath(root, `logos/resources/${delta.name.slice('deltas/'.length)}`);
const logosDeltas = ({ documents }: Proposal): Document[] => documents.filter(({ name }) => /^deltas\//i.test(name));
const pointerOf = ({ root, layout }: Proposal): string => joinPath(root, LAYOUTS[layout].pointer?.file ?? '');

/** What archiving reads besides the proposal and the living specs of its deltas. */
export const filesToArchive = (proposal: Proposal): string[] => [
  ...logosDeltas(proposal).map((delta) => logosTarget(proposal, delta)),
  pointerOf(proposal),
  joinPath(proposal.root, 'specdriven/roadmap.md'),
];

const moved = ({ path, name }: Proposal, stamp: string): Step => ({
  action: 'move',
  from: path,
  path: `${posix.dirname(path)}/archive/${stamp}-${name}`,
});

const mergeAndMove: Archiver = (request) => [
  ...deltasOf(request).flatMap((delta) => mergeRequirements(delta, request.proposal)),
  moved(request.proposal, dateOf(request.now, '-')),
];

const openlogos: Archiver = ({ proposal, documents, now }) => {
  const at = (wanted: string): Document | undefined => documents.find(({ path }) => path === wanted);
  // OpenLogos's own merge comes before the code, and leaves this marker.
  const isMerged = proposal.files.some((file) => baseName(file) === 'SPEC_MERGED');
  const merges = (isMerged ? [] : logosDeltas(proposal)).flatMap((delta) =>
    mergeSections(delta, logosTarget(proposal, delta), at(logosTarget(proposal, delta))),
  );
  const guard = at(pointerOf(proposal));
  const isGuarded = guard && textOf(valueAt(parseJson(guard.text), 'activeChange')) === proposal.name;
  return [
    ...merges,
    moved(proposal, `${dateOf(now, '')}-${pad(now.getHours())}${pad(now.getMinutes())}`),
    ...(isGuarded ? [{ action: 'delete' as const, path: guard.path }] : []),
  ];
};

const setStatus: Archiver = ({ proposal }) =>
  proposal.documents.filter(({ path }) => path === proposal.file).flatMap(markCompleted);

const ARCHIVERS: Readonly<Partial<Record<LayoutName, Archiver>>> = {
  openlogos,
  openspec: mergeAndMove,
  'spec-driven': mergeAndMove,
  'feature-cards': (request) => {
    const roadmap = documentNamed(request, ROADMAP_FILE);
    return [...setStatus(request), ...(roadmap ? markDone(roadmap, parseInt(request.proposal.name)) : [])];
  },
};

function refusals(request: ArchiveRequest): Finding[] {
  const { id, tasks, documents, file } = request.proposal;
  const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.test(rule)));
  const errors = lintProposal(request, { rules, lint: { minScore: 0 } }).findings.filter(isError);
  if (tasks.done === tasks.total) return errors;
  const list = documentNamed({ documents }, /tasks\.md$/i) ?? documents.find(({ path }) => path === file);
  const line = list?.outline.blocks.find((block) => block.kind === 'item' && block.box === 'open')?.line;
  return [
    ...errors,
    finding(
      'tasks-open',
      `${id} has ${count(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`,
      { file: list?.path, line },
    ),
  ];
}

export function planArchive(request: ArchiveRequest): Plan {
  const refused = refusals(request);
  if (refused.length > 0) return { changes: [], findings: refused, steps: [] };
  const { layout, id } = request.proposal;
  const outcomes = (ARCHIVERS[layout] ?? setStatus)(request);
  const changes = outcomes.filter((each) => 'action' in each);
  const upkeep =
    layout === 'spec-driven' ? ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'] : [];
  return {
    changes,
    findings: outcomes.filter((each) => 'rule' in each),
    steps:
      changes.length > 0
        ? [...upkeep, 'Read the diff, and commit it.']
        : [`Nothing to do: ${id} is already completed.`],
  };
}
