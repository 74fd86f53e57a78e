// What people read in a receipt, below its signature.
import type { Grant } from '../gate/approval/grant.js';
import type { Receipt } from '../gate/approval/receipt.js';
import { excerpt, formatList } from '../model/text.js';
import { markdownCode, markdownText } from './escape.js';

export function grantMarkdown(
  { command, proposal, digest, reason = '', chores = [] }: Grant,
  approver: string,
  head: string,
): string {
  const [who, at] = [`**${markdownText(approver)}**`, `at ${head.slice(0, 7)}`];
  if (command === 'waive')
    return `⚠️ ${who} waived the gate ${at}: ${markdownText(reason)}\n\nThis holds while the changed files keep their content.`;
  if (proposal !== null && digest !== null)
    return `✅ ${who} approved ${markdownCode(proposal)} ${at}. This holds while its digest is \`${digest.slice(0, 12)}\`.`;
  const paths = chores.map((path) => markdownCode(excerpt(path, 200)));
  return `✅ ${who} approved ${formatList(paths, 20)} ${at}. This holds for each while it keeps its content.`;
}

export function revocationMarkdown({ command, proposal, approver }: Receipt, revoker: string): string {
  const what =
    command === 'waive' ? 'waiver' : `approval of ${proposal === null ? 'the chores' : markdownCode(proposal)}`;
  return `🚫 **${markdownText(revoker)}** revoked the ${what} by ${markdownText(approver)}.`;
}
