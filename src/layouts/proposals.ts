import { parseYaml } from '../config/yaml.js';
import { headingsOf, isMarkdown } from '../markdown/document.js';
import { plain } from '../markdown/inline.js';
import { lazy, unique } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import type { Proposal, ProposalRef } from '../model/spec.js';
import type { Tree } from '../source/tree.js';
import { isDocument, isFinding, readDocuments, type Wanted } from './documents.js';
import type { ProposalFormat, ProposalReading } from './layout.js';
import { declaredPathsOf } from './parts/declared-paths.js';
import { digestOf } from './parts/digest.js';
import { namedPathsOf } from './parts/named-paths.js';
import { questionsOf } from './parts/questions.js';
import { statusOf } from './parts/status.js';
import { taskIdsOf, tasksOf } from './parts/tasks.js';
import { nameIn } from './survey.js';
import { LAYOUTS } from './table.js';

/** "Change Proposal:", "Feature Specification:", "变更提案：" */
const TITLE_PREFIX = /^(?:change proposal|feature specification|proposal|change|变更提案)\s*[:：]\s*/i;

const formatOf = (ref: ProposalRef): ProposalFormat => LAYOUTS[ref.layout].proposals as ProposalFormat;

function wantedOf(ref: ProposalRef): Wanted[] {
  const { normative, tasks, state } = formatOf(ref);
  const tentative = LAYOUTS[ref.layout].tentative && !/^SPEC-/i.test(ref.name);
  return ref.files
    .map((path) => ({ path, name: nameIn(ref, path), tentative }))
    .filter(({ name }) => [normative, tasks, state].some((pattern) => pattern?.test(name)));
}

function data(document: Document | undefined): unknown {
  const yaml = parseYaml(document?.text ?? '');
  return 'value' in yaml ? yaml.value : undefined;
}

/** Where the cases live in the proposal, one with none would let its code through verify untested. */
function caseless(
  { id, layout, file }: ProposalRef,
  main: Document | undefined,
  { cases, findings }: ProposalReading,
): Finding[] {
  if (LAYOUTS[layout].living || !main?.text.trim() || cases?.length || findings?.length) return [];
  return [
    finding(
      'layout-empty',
      `No case was read from ${id}, so verify asks no test of it. Compare it with ${layout} in docs/layouts.md.`,
      { file, line: 1 },
    ),
  ];
}

function proposalOf(
  ref: ProposalRef,
  documents: readonly Document[],
  unread: readonly Finding[],
): Proposal | undefined {
  const format = formatOf(ref);
  const main = documents.find(({ path, name }) => path === ref.file && format.main.test(name));
  const own = format.read({ ref, main, documents, data });
  if (!own) return undefined;

  const normative = documents.filter(({ name }) => format.normative.test(name));
  const taskFiles = documents.filter(({ name }) => format.tasks?.test(name));
  const prose = unique([...normative, ...taskFiles]).filter(({ name }) => isMarkdown(name));
  const declared = declaredPathsOf(prose);
  const title = main && headingsOf(main).find(({ level }) => level === 1)?.text;
  // Verify needs neither of these, and they cost the most.
  const namedPaths = lazy(() => unique(prose.flatMap(namedPathsOf)).sort());
  const digest = lazy(() => digestOf(ref, normative, declared.paths, namedPaths()));
  return {
    ...ref,
    title: plain(title ?? '').replace(TITLE_PREFIX, '') || ref.name,
    status: own.status ?? (main && statusOf(main)?.value) ?? null,
    tasks: own.tasks ?? tasksOf(taskFiles.flatMap(({ outline }) => outline.blocks)),
    taskIds: taskFiles.flatMap(taskIdsOf),
    openQuestions: own.questions ?? normative.flatMap((document) => questionsOf(document, document === main)),
    declaredPaths: declared.paths,
    get namedPaths() {
      return namedPaths();
    },
    get digest() {
      return digest();
    },
    cases: own.cases ?? [],
    removes: own.removes ?? [],
    documents,
    findings: [...unread, ...declared.findings, ...(own.findings ?? []), ...caseless(ref, main, own)],
  };
}

export interface ProposalsRead {
  readonly proposals: readonly Proposal[];
  /** Files that might have been proposals, but could not be read. */
  readonly findings: readonly Finding[];
}

/** Reads these proposals and no others, in one batch. */
export async function readProposals(tree: Tree, refs: readonly ProposalRef[]): Promise<ProposalsRead> {
  const wanted = refs.map(wantedOf);
  const read = await readDocuments(tree, wanted.flat());
  const proposals: Proposal[] = [];
  const findings: Finding[] = [];
  let at = 0;
  refs.forEach((ref, index) => {
    const own = read.slice(at, (at += wanted[index]?.length ?? 0));
    const proposal = proposalOf(ref, own.filter(isDocument), own.filter(isFinding));
    if (proposal) proposals.push(proposal);
    else findings.push(...own.filter(isFinding));
  });
  return { proposals, findings };
}
