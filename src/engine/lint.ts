import { isTestSource } from '../citations/test-source.js';
import { isDocument, isFinding } from '../layouts/documents.js';
import { readSpecs } from '../layouts/specs.js';
import type { Site } from '../layouts/survey.js';
import { lintProposal } from '../lint/lint-proposal.js';
import { LINT } from '../lint/table.js';
import { atLevels, CannotJudge, type Finding } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { reportOf, type LintReport } from '../model/report.js';
import { isAbandoned, type Specs } from '../model/spec.js';
import { readTexts } from '../source/text-files.js';
import { isBelow } from '../source/tree.js';
import type { CheckoutChange } from './change-scope.js';
import { fileChecker, proposalContexts, readSiteFiles } from './lint-context.js';
import { assertSpecs, openProject, type Project } from './project.js';

const STRICT_SCORE = 80;

export interface LintOptions {
  readonly directory: string;
  readonly paths: readonly string[];
  readonly change?: CheckoutChange | undefined;
  readonly strict: boolean;
}

async function lintSite({ tree, found }: Project, site: Site, specs: Specs): Promise<Finding[]> {
  const { layout, root } = site;
  const { site: rules = [], reads = [], readsTests } = LINT[layout.name];
  const read = await readSiteFiles(tree, site, reads);
  const isOwn = (each: { root: string; layout: string }): boolean => each.root === root && each.layout === layout.name;
  const cases = specs.cases.filter(isOwn);
  const context = {
    root,
    cases,
    documents: read.filter(isDocument),
    refs: found.proposals.filter(isOwn),
    proposals: specs.proposals.filter(isOwn),
    files: () => tree.list(''),
    tests: await readTexts(
      tree,
      readsTests && cases.length > 0 ? tree.list('').filter(isTestSource) : [],
      LIMITS.sourceBytes,
    ),
  };
  return [...read.filter(isFinding), ...rules.flatMap((rule) => rule(context))];
}

/** Whether a file is among those that the command line or the change picks. */
function selection({ tree }: Project, { paths, change }: LintOptions): (file: string) => boolean {
  const unknown = paths.find((path) => tree.list(path).length === 0 && !tree.list('').includes(path));
  if (unknown !== undefined)
    throw new CannotJudge(
      'usage',
      `${unknown} does not exist. Give a spec file or folder, from the repository's root.`,
    );
  const touched = change && new Set([...change.paths, ...(change.untracked ?? [])]);
  return (file) =>
    (paths.length === 0 || paths.some((path) => path === file || isBelow(path, file))) && (touched?.has(file) ?? true);
}

export async function lint(options: LintOptions): Promise<LintReport> {
  const isNarrowed = options.paths.length > 0 || options.change !== undefined;
  const project = await openProject(options.directory, { withArchive: isNarrowed });
  const { tree, found, config } = project;
  const isPicked = selection(project, options);
  const refs = found.proposals.filter(({ archived, files }) => !archived || (isNarrowed && files.some(isPicked)));
  const hasFile = fileChecker(tree);
  const specs = await readSpecs(tree, found, refs, (document, layout) =>
    (LINT[layout].living ?? []).flatMap((rule) => rule(document, hasFile)),
  );
  assertSpecs(project, specs.layouts);

  const proposals = specs.proposals.filter((proposal) => proposal.files.some(isPicked) && !isAbandoned(proposal));
  const lintConfig = options.strict
    ? { ...config, lint: { minScore: Math.max(config.lint.minScore, STRICT_SCORE) } }
    : config;
  const linted = (await proposalContexts(project, proposals)).map((context) => lintProposal(context, lintConfig));
  const ofProposals = new Set(specs.proposals.flatMap(({ findings }) => findings));
  const ofSites = await Promise.all(found.sites.map((site) => lintSite(project, site, specs)));
  const living = [...specs.findings.filter((each) => !ofProposals.has(each)), ...ofSites.flat()].filter(
    ({ file }) => file === undefined || isPicked(file),
  );
  const findings = [...linted.flatMap((each) => each.findings), ...atLevels(living, config.rules)];
  const report = reportOf(
    findings.map((each) => (options.strict && each.severity === 'warning' ? { ...each, severity: 'error' } : each)),
  );
  return { ...report, scores: linted.flatMap(({ score }) => score ?? []) };
}
