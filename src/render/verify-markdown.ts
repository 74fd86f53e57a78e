import type { CaseReport, CaseStatus, VerifyReport } from '../model/report.js';
import { citationOf } from '../model/spec.js';
import { count, excerpt } from '../model/wording.js';
import { markdownCode, markdownText } from './escape.js';
import { fit, tableHead, tableRow, type Listing, type Part } from './fit.js';
import { bar, groupsOf, isCaseFinding, rateText, VERDICT_WORDS, verifyHeadline } from './headline.js';
import { findingList, placeLink, titleLine, warningList, type Page } from './markdown.js';

const code = (text: string): string => markdownCode(excerpt(text, 200), true);
const words = (text: string): string => markdownText(excerpt(text, 120));

function caseTable(
  title: string,
  cases: readonly CaseReport[],
  page: Page,
  column: string,
  detail: (each: CaseReport) => string,
): Listing {
  return {
    head: `**${title} (${cases.length})**\n\n${tableHead('Case', 'Title', 'Spec', column)}`,
    rows: cases
      .slice(0, page.rows)
      .map((each) => tableRow(code(citationOf(each)), words(each.title), placeLink(each, page), detail(each))),
    total: cases.length,
  };
}

function body(report: VerifyReport, page: Page, folds: boolean): Part[] {
  const { cases, findings, criteria } = report;
  const owed = (wanted: CaseStatus): CaseReport[] =>
    cases.filter(({ status, required }) => status === wanted && (required || status === 'failed'));
  const [failed, missing] = [owed('failed'), owed('missing')];
  const others = findings.filter((found) => !isCaseFinding(found));
  const section = (title: string, head: string, rows: readonly string[], joint?: string): Listing =>
    folds ? { fold: title, head, rows, joint } : { head: `**${title}**\n\n${head}`, rows, joint };
  const ids = (title: string, list: readonly CaseReport[]): Listing =>
    section(
      `${title} (${list.length})`,
      '',
      list.map((each) => code(citationOf(each))),
      ', ',
    );
  const groups = groupsOf(cases).map(({ name, required, passed, ...rest }) =>
    tableRow(
      words(name),
      `${bar(passed, required, 10).join('')} ${passed}/${required}`,
      rest.failed,
      rest.skipped,
      rest.missing,
    ),
  );
  const hinted = findings.filter(
    ({ rule, message }) => rule === 'case-missing' && /mentions it|cites it/.test(message),
  );
  return [
    findingList(
      others.filter(({ severity }) => severity === 'error'),
      page,
    ),
    caseTable('Failed', failed, page, 'Why', ({ tests: [test] }) => words(test?.message ?? test?.name ?? '')),
    caseTable('Missing', missing, page, "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
    caseTable('Skipped', owed('skipped'), page, 'Test', ({ tests: [test] }) => words(test?.name ?? '')),
    findingList(hinted, page, `Mentioned in the tests, but not proved (${hinted.length})`),
    ids('All failed cases', failed.length > page.rows ? failed : []),
    ids('All missing cases', missing.length > page.rows ? missing : []),
    warningList(
      others.filter(({ severity }) => severity !== 'error'),
      page,
    ),
    section('By scenario or spec', tableHead('Name', 'Passed', 'Failed', 'Skipped', 'Missing'), groups),
    ids(
      'Planned, not required yet',
      cases.filter(({ planned }) => planned),
    ),
    ids(
      'Manual',
      cases.filter(({ status }) => status === 'manual'),
    ),
    section(
      'Acceptance criteria',
      tableHead('Criterion', 'Title', 'Cases', 'State'),
      criteria.map(({ id, title, cases: linked, status }) =>
        tableRow(code(id), words(title), words(linked.join(', ')), status),
      ),
    ),
  ];
}

/** For the pull request's comment, the check run and the step summary. */
export function verifyMarkdown(report: VerifyReport, name: string, page: Page): string {
  const {
    summary: { coverage, passRate },
    tests,
  } = report;
  const rates = `Coverage **${rateText(coverage)}** · pass rate **${rateText(passRate)}** · ${count(tests.passed + tests.failed + tests.skipped, 'test')} read`;
  return fit(
    [titleLine(report, name, verifyHeadline(report)), rates, ...body(report, page, true), page.footer ?? ''],
    page.maxBytes,
  );
}

/** The document that a team keeps. It has no date, so it changes only when the results do. */
export function acceptanceReport(report: VerifyReport): string {
  const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
  const totals =
    tableHead('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'Coverage', 'Pass rate') +
    tableRow(required, passed, failed, skipped, missing, manual, rateText(coverage), rateText(passRate));
  const page = { maxBytes: Infinity, rows: Infinity };
  return fit(
    [
      '# Acceptance report',
      `**${VERDICT_WORDS[report.verdict]}**: ${verifyHeadline(report)}.`,
      totals,
      ...body(report, page, false),
    ],
    Infinity,
  );
}
