import type { GateInput } from '../gate/decide.js';
import type { Pull } from '../model/pull-request.js';
import type { GateReport, Report } from '../model/report.js';
import { excerpt } from '../model/text.js';
import { markdownCode, markdownText } from './escape.js';
import { fitToBytes, tableHead, tableRow } from './fit.js';
import { gateHeadline } from './headline.js';
import { findingList, titleLine, warningList, type MarkdownOptions } from './markdown.js';
import { changeList } from './spec-changes.js';

export interface GateContext {
  /** The App takes commands in comments. The Action sees them only in the body of a review. */
  readonly commandsIn: 'comment' | 'review';
  /** Nobody else could approve, and the config does not let the author. */
  readonly needsSelfApproval: boolean;
  readonly isDraft: boolean;
}

export const gateContext = (
  commandsIn: GateContext['commandsIn'],
  { config }: GateInput,
  pull: Pick<Pull, 'isSolo' | 'isDraft'> | undefined,
): GateContext => ({
  commandsIn,
  needsSelfApproval: pull?.isSolo === true && !config.approval.allowSelf,
  isDraft: pull?.isDraft === true,
});

/** A comment notifies people, so one is started only when they have something to do. */
export const needsComment = ({ verdict }: Report, isDraft: boolean): boolean =>
  verdict !== 'pass' && !(isDraft && verdict === 'pending');

const code = (text: string): string => markdownCode(excerpt(text, 300), true);

/** The shortest way to green, for each way of being red. */
function nextSteps(
  { findings, verdict }: GateReport,
  { commandsIn, needsSelfApproval, isDraft }: GateContext,
): string[] {
  const has = (wanted: string): boolean =>
    findings.some(({ rule, severity }) => rule === wanted && severity === 'error');
  const write = (command: string): string =>
    commandsIn === 'comment' ? `comments \`${command}\`` : `submits a review that says \`${command}\``;
  const solo = !needsSelfApproval
    ? ''
    : ` Working alone? An admin ${write('/spec waive <reason>')}. To approve your own from then on, set \`approval.allowSelf: true\`.`;
  const steps = [
    has('file-unmapped') &&
      '**New behaviour:** add its proposal (`speclatch new "<what it does>"`), or link one with `Refs: <id>`.',
    has('file-unmapped') &&
      '**A fix to a shipped feature:** cite its proposal, as in `fix(<id>): …`, and have it approved here.',
    ['file-unmapped', 'commit-ref', 'commit-format'].some(has) &&
      `**A hotfix or a typo:** an approver ${write('/spec waive <reason>')}.`,
    (has('approval-needed') || has('spec-weakened')) &&
      `**${verdict === 'pending' ? 'Next' : 'Then'}:** ${isDraft ? 'mark this draft ready for review.' : `an approver approves in a review, or ${write('/spec approve')}.${solo}`}`,
  ];
  return steps.filter((step) => step !== false);
}

export function gateMarkdown(report: GateReport, name: string, options: MarkdownOptions, context: GateContext): string {
  const { findings, proposals, files } = report;
  const at = (level: string) => findings.filter(({ severity }) => severity === level);
  const states = proposals.map(({ id, approval, approvedBy }) =>
    tableRow(code(id), approval, markdownText(approvedBy.join(', '))),
  );
  const rows = files.map(({ path, kind, proposal }) =>
    tableRow(code(path), kind, proposal === null ? '' : code(proposal)),
  );
  const changes = proposals.flatMap(({ id, approval, changes: own, sinceApproval = [] }) => [
    changeList(`${excerpt(id)} since it was approved`, sinceApproval, options, true),
    changeList(`What ${excerpt(id)} changes`, own, options, approval === 'pending'),
  ]);
  return fitToBytes(
    [
      titleLine(report, name, gateHeadline(report)),
      findingList(
        at('error').filter(({ rule }) => !context.isDraft || rule !== 'approval-needed'),
        options,
      ),
      nextSteps(report, context).join('\n\n'),
      findingList(at('notice'), options),
      changeList('Settled text that this changes', report.weakened, options, report.verdict !== 'pass'),
      ...changes,
      { head: tableHead('Proposal', 'Approval', 'By'), rows: states },
      warningList(at('warning'), options),
      { fold: `Files (${files.length})`, head: tableHead('File', 'Kind', 'Proposal'), rows },
      options.footer ?? '',
    ],
    options.maxBytes,
  );
}
