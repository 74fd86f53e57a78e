import { parseSecrets } from '../gate/approval/receipt.js';
import { CannotJudgeError } from '../model/finding.js';
import type { AppIdentity } from './identity.js';

const SHORTEST_SECRET = 16;

export function readApprovalSecrets({ APPROVAL_SECRET }: NodeJS.ProcessEnv): AppIdentity['secrets'] {
  const [first, ...older] = parseSecrets(APPROVAL_SECRET);
  if (first !== undefined && [first, ...older].every(({ length }) => length >= SHORTEST_SECRET))
    return [first, ...older];
  throw new CannotJudgeError(
    'usage',
    `Set APPROVAL_SECRET to at least ${SHORTEST_SECRET} random characters, such as \`openssl rand -hex 32\` prints. It signs approval receipts.`,
  );
}
