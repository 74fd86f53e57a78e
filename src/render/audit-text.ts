import type { AuditReport } from '../model/report.js';
import { excerpt, pluralize } from '../model/text.js';
import { columns } from './columns.js';
import { logText } from './escape.js';
import { progressBar } from './headline.js';
import { paragraphs, type Paint } from './terminal.js';

const BAR_WIDTH = 20;
const OUTCOMES = [
  ['pass', 'green', 'would pass'],
  ['pending', 'yellow', 'would wait for an approver'],
  ['fail', 'red', 'would fail'],
] as const;

/** `closing` says what to do next. */
export async function auditText(
  { summary, causes, suggestedConfig }: AuditReport,
  paint: Paint,
  closing: string,
): Promise<string> {
  const total = summary.pass + summary.pending + summary.fail;
  const share = (count: number): string => `${Math.round((count / total) * 100)}%`;
  const bars = OUTCOMES.map(([verdict, colour, words]) => {
    const [done, rest] = progressBar(summary[verdict], total, BAR_WIDTH);
    return [
      paint(colour, done) + paint('dim', rest),
      share(summary[verdict]).padStart(4),
      `${summary[verdict]} ${words}`,
    ];
  });
  const unjudged = summary.error > 0 ? [`  ${summary.error} more could not be judged, and count in no share.`] : [];
  return paragraphs(
    [paint('bold', `The last ${pluralize(total, 'landing')}`), ...(await columns(bars)), ...unjudged],
    ...causes.map(({ rule, landings, examples }) => [
      `${paint('bold', rule)} in ${pluralize(landings, 'landing')}`,
      ...examples.map(
        ({ commit, subject }) => `  ${paint('dim', commit.slice(0, 7))} ${logText(excerpt(subject, 90))}`,
      ),
      paint('dim', `  The first: ${logText(excerpt(examples[0]?.message ?? '', 200))}`),
    ]),
    [
      paint('bold', `With this config, ${share(summary.failWithSuggestedConfig)} would fail`),
      ...suggestedConfig
        .trimEnd()
        .split('\n')
        .map((line) => `  ${logText(line)}`),
    ],
    [closing],
  );
}
