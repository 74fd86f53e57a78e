import type { Finding, Verdict } from '../model/finding.js';
import type { AuthoringReport, GateReport, LintReport, ListReport, Report, VerifyReport } from '../model/report.js';
import { citationOf } from '../model/spec.js';
import { groupBy } from '../model/collections.js';
import { count, excerpt } from '../model/wording.js';
import { logText } from './escape.js';
import {
  bar,
  gapsOf,
  gateHeadline,
  groupsOf,
  placeText,
  problemsText,
  rateText,
  VERDICT_WORDS,
  verifyHeadline,
} from './headline.js';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export const plainPaint: Paint = (_, text) => text;
export const ansiPaint: Paint = (colour, text) => `\x1b[${CODES[colour]}m${text}\x1b[0m`;

const VERDICT_COLOURS: Readonly<Record<Verdict, Colour>> = {
  pass: 'green',
  fail: 'red',
  pending: 'yellow',
  error: 'red',
};
const MARKS = { error: ['red', '✗'], warning: ['yellow', '!'], notice: ['cyan', 'i'] } as const;
const MOST_PER_RULE = 100;
const BAR_WIDTH = 20;

const paragraphs = (...blocks: readonly (readonly string[])[]): string =>
  `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;

/** CJK characters take two columns. */
const widthOf = (text: string): number =>
  text.length + (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0);

/** Lines up cells that are already safe to print. The last column is left as it is. */
function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(48, widthOf(row[column] ?? ''))), 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell + ' '.repeat(column === row.length - 1 ? 0 : Math.max(0, (widths[column] ?? 0) - widthOf(cell)))).join('  ')}`.trimEnd(),
  );
}

const verdictLine = ({ verdict }: Report, text: string, paint: Paint): string =>
  `${paint('bold', paint(VERDICT_COLOURS[verdict], VERDICT_WORDS[verdict]))}  ${text}`;

function findingLines(findings: readonly Finding[], paint: Paint): string[] {
  return [...groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`).values()].flatMap((alike) => {
    const lines = alike.slice(0, MOST_PER_RULE).map((found) => {
      const [colour, mark] = MARKS[found.severity];
      const place = found.file === undefined ? '' : `${logText(placeText(found))}  `;
      return `${paint(colour, mark)} ${place}${paint('dim', found.rule)}\n    ${logText(found.message)}`;
    });
    return alike.length > MOST_PER_RULE
      ? [...lines, `… and ${alike.length - MOST_PER_RULE} more of these. --json lists them all.`]
      : lines;
  });
}

export const errorText = (report: Report, paint: Paint): string => paragraphs(findingLines(report.findings, paint));

export function verifyText(report: VerifyReport, paint: Paint): string {
  const { summary, tests, results } = report;
  const bars = groupsOf(report.cases).map((group) => {
    const [done, rest] = bar(group.passed, group.required, BAR_WIDTH);
    return [
      logText(group.name),
      paint('green', done) + paint(group.failed > 0 ? 'red' : 'dim', rest),
      `${group.passed}/${group.required}`,
      gapsOf(group).join(', '),
    ];
  });
  const extras = (['manual', 'planned'] as const)
    .filter((kind) => summary[kind] > 0)
    .map((kind) => ` · ${summary[kind]} ${kind}`);
  const source = results.length === 1 ? logText(results[0] ?? '') : count(results.length, 'report');
  // The verdict comes last, where the eye lands after a long list.
  return paragraphs(findingLines(report.findings, paint), columns(bars), [
    verdictLine(report, verifyHeadline(report), paint),
    paint(
      'dim',
      `      coverage ${rateText(summary.coverage)} · pass rate ${rateText(summary.passRate)}${extras.join('')} · ${count(tests.passed + tests.failed + tests.skipped, 'test')} in ${source}`,
    ),
  ]);
}

export function gateText(report: GateReport, paint: Paint): string {
  const files = report.files
    .slice(0, MOST_PER_RULE)
    .map(({ path, kind, proposal }) => [
      kind,
      logText(path),
      kind === 'code' ? `→ ${logText(proposal ?? 'no proposal')}` : '',
    ]);
  const more =
    report.files.length > files.length ? [`  … and ${count(report.files.length - files.length, 'more file')}`] : [];
  const proposals = report.proposals.map(({ id, approval, approvedBy }) => [
    logText(id),
    approval,
    approvedBy.length > 0 ? `by ${logText(approvedBy.join(', '))}` : '',
  ]);
  return paragraphs([...columns(files), ...more], columns(proposals), findingLines(report.findings, paint), [
    verdictLine(report, gateHeadline(report), paint),
  ]);
}

export const lintText = (report: LintReport, paint: Paint): string =>
  paragraphs(
    findingLines(report.findings, paint),
    columns(
      report.scores.map(({ file, score, missing }) => [
        `${score}/100`,
        logText(file),
        missing.length > 0 ? `lacks ${missing.join(', ')}` : '',
      ]),
    ),
    [verdictLine(report, problemsText(report.findings), paint)],
  );

const PHASE_MARKS = { done: '✓', open: '·', 'not-needed': '-' } as const;

export function listText({ layouts, cases, proposals, phases, next, findings }: ListReport, paint: Paint): string {
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [paint('bold', title), ...lines] : [];
  const caseLines = [...groupBy(cases, ({ file }) => file)].flatMap(([file, own]) => [
    `  ${paint('dim', logText(file))}`,
    ...columns(
      own.map((each) => [
        `  ${String(each.line).padStart(4)}`,
        logText(citationOf(each)),
        logText(excerpt(each.title, 70)) + (each.manual ? ' (manual)' : ''),
      ]),
    ),
  ]);
  const proposalRows = proposals.map(({ id, stage, status, tasks, openQuestions, path }) => {
    const notes = [
      status ? `says ${status}` : '',
      openQuestions.length > 0 ? count(openQuestions.length, 'open question') : '',
    ].filter(Boolean);
    return [
      logText(id),
      stage,
      tasks.total > 0 ? `${tasks.done}/${tasks.total} tasks` : '',
      logText(notes.join(', ')),
      paint('dim', logText(path)),
    ];
  });
  return paragraphs(
    titled('Cases', caseLines),
    titled('Proposals', columns(proposalRows)),
    titled(
      'Phases',
      columns(phases.map(({ name, state, path }) => [PHASE_MARKS[state], name, paint('dim', logText(`${path}/`))])),
    ),
    titled('Next', columns(next.map((item) => [logText(item.title), paint('dim', logText(placeText(item)))]))),
    findingLines(findings, paint),
    [`${layouts.join(', ')}: ${count(cases.length, 'case')}, ${count(proposals.length, 'proposal')}`],
  );
}

export function authoringText({ changes, steps, findings, dryRun, verdict }: AuthoringReport, paint: Paint): string {
  const rows = changes.map(({ action, path, from }) => [
    action,
    logText(from === undefined ? path : `${from} → ${path}`),
  ]);
  const closing =
    verdict !== 'pass' ? ['Nothing was changed.'] : dryRun ? ['This was a dry run: nothing was changed.'] : [];
  return paragraphs(
    columns(rows),
    findingLines(findings, paint),
    steps.map((step, index) => `${steps.length > 1 ? `${index + 1}. ` : ''}${logText(step)}`),
    closing,
  );
}
