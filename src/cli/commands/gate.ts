import { readGate } from '../../engine/gate.js';
import { NO_APPROVALS } from '../../gate/approvals.js';
import { decide } from '../../gate/decide.js';
import { CannotJudge } from '../../model/finding.js';
import { gateText } from '../../render/terminal.js';
import { currentBranch, findCommit, localHistory, resolveCommit } from '../../source/git.js';
import { outcome, type Outcome } from '../command.js';

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const LOCAL_NOTE = 'This judged commits only, and cannot see approvals on GitHub. For those, use --pr.\n';

interface GateFlags {
  readonly base?: string;
  readonly pr?: string;
}

export async function gateCommand(directory: string, { base, pr }: GateFlags): Promise<Outcome> {
  if (pr !== undefined && base !== undefined) throw new CannotJudge('usage', 'Pass --base or --pr, not both.');
  if (pr !== undefined) return outcome(await (await import('./gate-pull.js')).gatePull(pr), gateText);
  const head = resolveCommit(directory, 'HEAD');
  const ref = base ?? DEFAULT_BRANCHES.find((name) => findCommit(directory, name));
  if (ref === undefined) throw new CannotJudge('usage', 'No default branch was found to compare with. Pass --base.');
  const { input } = await readGate({
    history: localHistory(directory),
    base: resolveCommit(directory, ref),
    head,
    branch: currentBranch(directory),
  });
  const report = decide(input, NO_APPROVALS);
  const needsNote = report.verdict === 'pending' || report.files.length === 0;
  return outcome(report, (_, paint) => gateText(report, paint) + (needsNote ? paint('dim', LOCAL_NOTE) : ''));
}
