import type { CaseReport, CaseStatus, VerifyReport } from '../model/report.js';
import { qualifiedId } from '../model/spec.js';
import { excerpt, pluralize } from '../model/text.js';
import { markdownCode, markdownText } from './escape.js';
import { fitToBytes, tableHead, tableRow, type Listing, type MarkdownPart } from './fit.js';
import {
  countByGroup,
  findingsBesideCases,
  gainsAndLosses,
  progressBar,
  rateText,
  VERDICT_WORDS,
  verifyHeadline,
} from './headline.js';
import { findingList, locationLink, titleLine, warningList, type MarkdownOptions } from './markdown.js';

const code = (text: string): string => markdownCode(excerpt(text, 200), true);
const words = (text: string): string => markdownText(excerpt(text, 120));

function caseTable(
  title: string,
  cases: readonly CaseReport[],
  options: MarkdownOptions,
  column: string,
  detail: (each: CaseReport) => string,
): Listing {
  return {
    head: `**${title} (${cases.length})**\n\n${tableHead('Case', 'Title', 'Spec', column)}`,
    rows: cases
      .slice(0, options.rows)
      .map((each) => tableRow(code(qualifiedId(each)), words(each.title), locationLink(each, options), detail(each))),
    total: cases.length,
  };
}

function suggestionTable(missing: readonly CaseReport[], options: MarkdownOptions): Listing {
  const cases = missing.filter(({ suggestions }) => suggestions?.length);
  const title = '**Tests that may prove them.** If one does, cite the case: `speclatch link CASE FILE:LINE`.';
  return {
    head: `${title}\n\n${tableHead('Case', 'Likeliest first')}`,
    rows: cases
      .slice(0, options.rows)
      .map((each) =>
        tableRow(
          code(qualifiedId(each)),
          (each.suggestions ?? []).map((test) => `${words(test.name)} · ${locationLink(test, options)}`).join('<br>'),
        ),
      ),
    total: cases.length,
  };
}

function body(report: VerifyReport, options: MarkdownOptions, folds: boolean): MarkdownPart[] {
  const { cases, findings, criteria } = report;
  const withStatus = (wanted: CaseStatus): CaseReport[] =>
    cases.filter(({ status, required }) => status === wanted && (required || status === 'failed'));
  const [failed, missing] = [withStatus('failed'), withStatus('missing')];
  const others = findingsBesideCases(report);
  const section = (title: string, head: string, rows: readonly string[], separator?: string): Listing =>
    folds ? { fold: title, head, rows, separator } : { head: `**${title}**\n\n${head}`, rows, separator };
  const ids = (title: string, list: readonly CaseReport[]): Listing =>
    section(
      `${title} (${list.length})`,
      '',
      list.map((each) => code(qualifiedId(each))),
      ', ',
    );
  const groups = countByGroup(cases).map(({ name, required, passed, ...rest }) =>
    tableRow(
      words(name),
      `${progressBar(passed, required, 10).join('')} ${passed}/${required}`,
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
      options,
    ),
    caseTable('Failed', failed, options, 'Why', ({ tests: [test] }) => words(test?.message ?? test?.name ?? '')),
    caseTable('Missing', missing, options, "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
    suggestionTable(missing, options),
    caseTable('Skipped', withStatus('skipped'), options, 'Test', ({ tests: [test] }) => words(test?.name ?? '')),
    findingList(hinted, options, `Mentioned in the tests, but not proved (${hinted.length})`),
    ids('All failed cases', failed.length > options.rows ? failed : []),
    ids('All missing cases', missing.length > options.rows ? missing : []),
    warningList(
      others.filter(({ severity }) => severity !== 'error'),
      options,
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
export function verifyMarkdown(report: VerifyReport, name: string, options: MarkdownOptions): string {
  const {
    summary: { coverage, passRate },
    tests,
  } = report;
  const changes = gainsAndLosses(report);
  const rates = `Coverage **${rateText(coverage)}** · pass rate **${rateText(passRate)}** · ${pluralize(tests.passed + tests.failed + tests.skipped, 'test')} read`;
  return fitToBytes(
    [
      titleLine(report, name, verifyHeadline(report)),
      changes && `**This change:** ${changes}.`,
      rates,
      ...body(report, options, true),
      options.footer ?? '',
    ],
    options.maxBytes,
  );
}

/** The document that a team keeps. It has no date, so it changes only when the results do. */
export function acceptanceReport(report: VerifyReport): string {
  const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
  const totals =
    tableHead('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'Coverage', 'Pass rate') +
    tableRow(required, passed, failed, skipped, missing, manual, rateText(coverage), rateText(passRate));
  const options = { maxBytes: Infinity, rows: Infinity };
  return fitToBytes(
    [
      '# Acceptance report',
      `**${VERDICT_WORDS[report.verdict]}**: ${verifyHeadline(report)}.`,
      totals,
      ...body(report, options, false),
    ],
    Infinity,
  );
}
