// Gathers what each authoring command needs to make its plan.
import { filesToArchive, planArchive } from '../authoring/archive.js';
import { planInit } from '../authoring/init.js';
import { planProposal } from '../authoring/new-proposal.js';
import type { Plan } from '../authoring/plan.js';
import { RUNNERS, type Clues } from '../authoring/runners.js';
import { STUB_FORMATS, type Framework } from '../authoring/stub-formats.js';
import { planStubs } from '../authoring/stubs.js';
import { ProposalNames } from '../change/proposal-names.js';
import { keyOf } from '../ids/dictionary.js';
import { didYouMean } from '../ids/nearest.js';
import { isDocument, isFinding, readDocuments } from '../layouts/documents.js';
import { readProposals } from '../layouts/proposals.js';
import { readSpecs } from '../layouts/specs.js';
import { LAYOUTS } from '../layouts/table.js';
import type { ProposalContext } from '../lint/rule.js';
import { CannotJudge, isFatal } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { citationOf, identityOf, type Case, type LayoutName, type Specs } from '../model/spec.js';
import { readTexts } from '../source/text-files.js';
import { pathBelow } from '../source/tree.js';
import { Ledger } from '../verify/ledger.js';
import { dutiesOf } from '../verify/required.js';
import { proposalContexts } from './lint-context.js';
import { assertSpecs, configFilesOf, type Project } from './project.js';
import { findReports, readReport } from './reports.js';
import { readCases, scanTests } from './verify.js';

async function cluesOf({ tree }: Project): Promise<Clues> {
  const manifest = (await readTexts(tree, ['package.json'], LIMITS.sourceBytes)).get('package.json') ?? '';
  return { files: tree.list('').filter((path) => !path.includes('/')), manifest };
}

export async function initPlan(project: Project, solo: boolean): Promise<Plan> {
  const { tree, found, config } = project;
  const { layouts } = await readSpecs(tree, found);
  return planInit({
    clues: await cluesOf(project),
    workflows: tree.list('.github/workflows'),
    root: config.roots[0] ?? '',
    hasSpecs: layouts.length > 0,
    canGate: layouts.length === 0 || layouts.some((layout) => LAYOUTS[layout].proposals),
    configFile: configFilesOf(tree)[0],
    allowsSelf: config.approval.allowSelf,
    solo,
  });
}

export async function newPlan(
  { tree, found, config }: Project,
  description: string,
  wanted: { layout?: LayoutName; root?: string },
): Promise<Plan> {
  const root = wanted.root?.replace(/^\.(?:\/|$)|\/$/g, '') ?? config.roots[0] ?? '';
  if (!config.roots.includes(root))
    throw new CannotJudge(
      'usage',
      `${root} is not a root in the config. Choose one of ${config.roots.map((each) => each || '.').join(', ')}.`,
    );
  const refs = found.proposals.filter((ref) => ref.root === root);
  const doubtful = refs.filter(({ layout }) => LAYOUTS[layout].tentative);
  const proposals = [
    ...refs.filter((ref) => !doubtful.includes(ref)),
    ...(await readProposals(tree, doubtful)).proposals,
  ];
  const inUse = found.sites.filter(
    (site) =>
      site.root === root &&
      site.layout.proposals &&
      (!site.layout.tentative || proposals.some((ref) => ref.layout === site.layout.name)),
  );
  const layout =
    wanted.layout ?? inUse[0]?.layout.name ?? (config.layouts === 'auto' ? undefined : config.layouts[0]) ?? 'openspec';
  return planProposal({ description, layout, root, existing: proposals.filter((ref) => ref.layout === layout) });
}

function casesNamed(id: string, specs: Specs, cases: readonly Case[], { found }: Project): Case[] {
  const ref = new ProposalNames(found.proposals).get(id);
  const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(identityOf));
  const named = cases.filter(
    (each) =>
      owned.has(identityOf(each)) || [each.id, citationOf(each), each.group].some((name) => keyOf(name) === keyOf(id)),
  );
  if (ref || named.length > 0) return named;
  const hint =
    didYouMean(id, [...found.proposals.map((each) => each.id), ...cases.map(citationOf)]) ||
    ' `speclatch list` shows them.';
  throw new CannotJudge('usage', `${id} is not a proposal, scenario or case.${hint}`);
}

/** The cases that a test cites, in its source or in a report that is lying around. */
async function testedCases(project: Project, specs: Specs, cases: readonly Case[]): Promise<Set<Case>> {
  const ledger = new Ledger(cases);
  const tests = (ledger.sources = await scanTests(project));
  try {
    for (const report of await findReports(project, specs, project.config.verify.results)) readReport(report, ledger);
  } catch (error) {
    if (!(error instanceof CannotJudge && error.finding.rule === 'results-not-found')) throw error;
  }
  const features = await readTexts(
    project.tree,
    project.tree.list('').filter((path) => path.endsWith('.feature')),
    LIMITS.sourceBytes,
  );
  return new Set([
    ...cases.filter((_, position) => ledger.testsByCase[position]),
    ...tests.sources.flatMap((source) => source.tests).flatMap((test) => ledger.linker().claimedBy(test)),
    ...[...features].flatMap(([path, text]) => ledger.linker().mentionedIn(text, path, '')),
  ]);
}

export async function stubsPlan(
  project: Project,
  id: string | undefined,
  chosen: Framework | undefined,
): Promise<Plan> {
  const specs = id === undefined ? await readCases(project) : await readSpecs(project.tree, project.found);
  assertSpecs(project, specs.layouts);
  const clues = await cluesOf(project);
  const framework = chosen ?? RUNNERS.find((runner) => runner.isUsed(clues))?.framework;
  if (!framework)
    throw new CannotJudge(
      'usage',
      `No test runner with stubs was found. Pass --framework with one of ${Object.keys(STUB_FORMATS).join(', ')}.`,
    );
  const duties = dutiesOf(specs, 'all', undefined);
  const tested = await testedCases(project, specs, duties.cases);
  const wanted = id === undefined ? duties.cases : casesNamed(id, specs, duties.cases, project);
  const cases = wanted.filter((each) => duties.dutyOf(each) === 'required' && !tested.has(each));
  return { ...planStubs({ cases, framework, files: project.tree.list('') }), findings: specs.findings.filter(isFatal) };
}

export async function archivePlan(project: Project, id: string, now: Date): Promise<Plan> {
  const { tree, found, config } = project;
  const ref = new ProposalNames(found.proposals).get(id);
  const [proposal] = (await readProposals(tree, ref ? [ref] : [])).proposals;
  if (!proposal)
    throw new CannotJudge(
      'usage',
      `${id} is not a proposal.${
        didYouMean(
          id,
          found.proposals.map((each) => each.id),
        ) || ' `speclatch list` shows them.'
      }`,
    );
  if (proposal.archived) throw new CannotJudge('usage', `${proposal.id} is already archived, in ${proposal.path}.`);
  const [context] = (await proposalContexts(project, [proposal])) as [ProposalContext];
  const owned = new Set(found.sites.flatMap(({ files }) => files));
  const read = await readDocuments(
    tree,
    filesToArchive(proposal)
      .filter((path) => owned.has(path))
      .map((path) => ({ path, name: pathBelow(proposal.root, path) })),
  );
  const unreadable = read.filter(isFinding);
  if (unreadable.length > 0) return { changes: [], findings: unreadable, steps: [] };
  return planArchive({ ...context, documents: read.filter(isDocument), rules: config.rules, now });
}
