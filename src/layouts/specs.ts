import { TextDocument } from '../markdown/document.js';
import { addTo, compareText, groupBy, unique } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import type { Case, Criterion, LayoutName, Proposal, ProposalRef, Specs } from '../model/spec.js';
import { excerpt } from '../model/wording.js';
import { joinPath, pathBelow, type Tree } from '../source/tree.js';
import { isDocument, isFinding, readDocuments } from './documents.js';
import type { Reading } from './layout.js';
import type { Site, Survey } from './survey.js';

/** Finds more in a living spec while it is parsed anyway. */
export type Inspector = (document: Document, layout: LayoutName) => Finding[];

export async function readLiving(
  tree: Tree,
  { layout, root, living }: Site,
  paths = living,
  inspect?: Inspector,
): Promise<Required<Reading>> {
  const wanted = paths.map((path) => ({ path, name: pathBelow(root, path), tentative: layout.tentative }));
  const read = await readDocuments(tree, wanted);
  // Each is parsed as a copy that nothing else holds, so that its outline is freed before the next is made.
  const readings = read.filter(isDocument).flatMap(({ path, name, text }) => {
    const document = new TextDocument(path, name, text);
    const reading = layout.living?.read(document, root);
    return reading ? { ...reading, findings: reading.findings.concat(inspect?.(document, layout.name) ?? []) } : [];
  });
  const duplicates: Finding[] = [];
  const cases = withoutRepeats(([] as Case[]).concat(...readings.map((reading) => reading.cases)), duplicates);
  return {
    cases,
    criteria: readings.flatMap((reading) => reading.criteria ?? []),
    findings: [...read.filter(isFinding), ...readings.flatMap((reading) => reading.findings), ...duplicates],
  };
}

/** The first definition stands. If only a later one is automated, the case is still owed a test. */
function withoutRepeats(cases: readonly Case[], findings: Finding[]): readonly Case[] {
  // Nearly always there is none, and a set is the cheapest way to know.
  if (new Set(cases.map(({ key }) => key)).size === cases.length) return cases;
  const byKey = new Map<string, Case>();
  for (const each of cases) {
    const first = byKey.get(each.key);
    if (!first) byKey.set(each.key, each);
    else {
      if (first.manual && !each.manual) byKey.set(each.key, { ...first, manual: false });
      if (first.title === each.title) continue;
      const message = `${each.id} is already "${excerpt(first.title, 50)}" at ${first.file}:${first.line}, so this one is not counted. Give it its own ID.`;
      findings.push(finding('case-duplicate', message, each));
    }
  }
  return [...byKey.values()];
}

/** A global ID that several roots define is no longer global: its root becomes its spec. */
function qualifiedByRoot(cases: Case[]): Case[] {
  const roots = new Map<string, string[]>();
  for (const { id, spec, root } of cases) if (spec === null) addTo(roots, id, root);
  return cases.map((each) => {
    const repeats = each.spec === null && roots.get(each.id)?.some((root) => root !== each.root);
    return {
      ...each,
      spec: repeats ? each.root || '.' : each.spec,
      group: each.spec === null ? joinPath(each.root, each.group) : each.group,
    };
  });
}

function emptySite({ layout, root, files }: Site): Finding[] {
  if (layout.tentative) return [];
  const message = `${joinPath(root, layout.folders[0] ?? '')}/ looks like ${layout.name}, but no case or proposal was read from it. Compare it with docs/layouts.md.`;
  return [finding('layout-empty', message, { file: files[0] })];
}

/** Reads the living specs, and the proposals in `refs`. */
export async function readSpecs(
  tree: Tree,
  found: Survey,
  refs: readonly ProposalRef[] = found.proposals,
  inspect?: Inspector,
): Promise<Specs> {
  // Proposals bring in a YAML parser, which verify on OpenLogos has no use for.
  const read = refs.length > 0 ? await (await import('./proposals.js')).readProposals(tree, refs) : undefined;
  const proposals: readonly Proposal[] = read?.proposals ?? [];
  const bySite = groupBy(proposals, ({ root, layout }) => `${root}\n${layout}`);
  const findings = [found.findings, read?.findings ?? [], ...proposals.map((proposal) => proposal.findings)];
  const used: Site[] = [];
  let cases: Case[] = [];
  let criteria: Criterion[] = [];
  for (const site of found.sites) {
    const { layout, root } = site;
    const living = await readLiving(tree, site, site.living, inspect);
    const own = bySite.get(`${root}\n${layout.name}`) ?? [];
    const proposed = own.filter(({ archived }) => !archived || !layout.living).flatMap((proposal) => proposal.cases);
    cases = cases.concat(layout.combine?.(living.cases, proposed) ?? living.cases.concat(proposed));
    criteria = criteria.concat(living.criteria);
    const hasProposals = layout.tentative
      ? own.length > 0
      : found.proposals.some((ref) => ref.root === root && ref.layout === layout.name);
    const isEmpty = living.cases.length === 0 && !hasProposals;
    findings.push(living.findings, isEmpty ? emptySite(site) : []);
    if (!isEmpty || !layout.tentative) used.push(site);
  }
  if (unique(used.map(({ root }) => root)).length > 1) cases = qualifiedByRoot(cases);
  // One layout's living specs are read in this order already.
  if (used.length > 1 || proposals.length > 0) cases.sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  return {
    layouts: unique(used.map(({ layout }) => layout.name)),
    cases,
    criteria,
    proposals,
    findings: findings.flat(),
  };
}
