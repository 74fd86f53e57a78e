import type { TestIndex } from '../citations/join.js';
import type { RequireMode } from '../config/config.js';
import { readSpecs } from '../layouts/specs.js';
import { LAYOUTS } from '../layouts/table.js';
import { lazy } from '../model/collections.js';
import { CannotJudge, finding, isFatal, messageOf, type Finding } from '../model/finding.js';
import type { VerifyReport } from '../model/report.js';
import type { Specs } from '../model/spec.js';
import { hintsFrom } from '../verify/hints.js';
import { judge } from '../verify/judge.js';
import { Ledger } from '../verify/ledger.js';
import { dutiesOf, type ChangeScope } from '../verify/required.js';
import type { CheckoutChange } from './change-scope.js';
import { assertSpecs, openProject, type Project } from './project.js';
import { findReports, readReport } from './reports.js';

export interface VerifyOptions {
  readonly directory: string;
  readonly results?: readonly string[] | undefined;
  readonly require?: RequireMode | undefined;
  /** Reads the change. It is called only if the verdict depends on it. */
  readonly change?: (() => Promise<CheckoutChange>) | undefined;
  /** If the change cannot be read, require every case rather than give up. */
  readonly survivesWithoutChange?: boolean;
  readonly checkReports?: (files: readonly string[]) => Finding[];
}

/** Archived proposals, and OpenLogos ones, add no cases unless the change links them. */
export function readCases({ tree, found }: Project): Promise<Specs> {
  return readSpecs(
    tree,
    found,
    found.proposals.filter(({ archived, layout }) => !archived && !LAYOUTS[layout].requiresAll),
  );
}

export const scanTests = async ({ tree }: Project): Promise<TestIndex> =>
  (await import('../citations/scan.js')).scanTests(tree);

function noCases({ findings, layouts }: Specs): CannotJudge {
  const [clue] = findings.filter(isFatal).concat(findings);
  const message = `The ${layouts.join(' and ')} specs define no case to verify. ${clue?.message ?? 'Write the cases first: docs/layouts.md shows how.'}`;
  return new CannotJudge('specs-not-found', message, clue);
}

export async function verify(options: VerifyOptions): Promise<VerifyReport> {
  const project = await openProject(options.directory, { withArchive: options.change !== undefined });
  const { config } = project;
  const specs = await readCases(project);
  assertSpecs(project, specs.layouts);
  let mode = options.require ?? config.verify.require;
  if (mode === 'changed' && !options.change)
    throw new CannotJudge(
      'usage',
      '`require: changed` needs a base to compare with. Pass --base, or run the Action on a pull request.',
    );
  const readChange =
    mode === 'changed' || specs.layouts.some((layout) => !LAYOUTS[layout].requiresAll) ? options.change : undefined;
  if (specs.cases.length === 0 && !readChange) throw noCases(specs);

  const reports = await findReports(project, specs, options.results?.length ? options.results : config.verify.results);
  const results = reports.map(({ file }) => file);
  const findings = [...specs.findings, ...(options.checkReports?.(results) ?? [])];
  let change: ChangeScope | undefined;
  try {
    change = readChange && (await (await import('./change-scope.js')).scopeOf(project, await readChange(), results));
  } catch (error) {
    if (!options.survivesWithoutChange || !(error instanceof CannotJudge)) throw error;
    findings.push(
      finding('base-unknown', `The change could not be read, so every case is required. ${messageOf(error)}`),
    );
    if (mode === 'changed') mode = 'all';
  }
  const archivedLinks = change?.links.filter(({ proposal }) => proposal.archived) ?? [];
  findings.push(...archivedLinks.flatMap(({ proposal }) => proposal.findings.filter(isFatal)));

  const duties = dutiesOf(specs, mode, change);
  const ledger = new Ledger(duties.cases, change);
  const tests = lazy(() => scanTests(project));
  if (reports.some(({ format }) => format && !format.statesIds)) ledger.sources = await tests();
  for (const report of reports) readReport(report, ledger);

  const hasGaps = duties.cases.some(
    (each, position) => !ledger.testsByCase[position] && duties.dutyOf(each) === 'required',
  );
  const hints = hasGaps && (await tests()).sources.length > 0 ? hintsFrom(await tests(), ledger.linker()) : undefined;
  return judge({ config, duties, criteria: specs.criteria, ledger, results, hints, findings });
}
