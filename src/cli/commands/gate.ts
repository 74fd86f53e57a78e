import { currentBranch, findCommit, localHistory, resolveCommit, tryGit } from '../../files/git.js';
import { NO_APPROVALS } from '../../gate/approval/status.js';
import { decideGate } from '../../gate/decide.js';
import { loadGate } from '../../gate/load-gate.js';
import { CannotJudgeError } from '../../model/finding.js';
import { loadConfig, loadConfigFile } from '../../project.js';
import { gateText } from '../../render/terminal.js';
import { CONFIG_FLAG, defineCommand, outcome, type Outcome } from '../command.js';

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const LOCAL_NOTE = 'This judged commits only, and cannot see approvals on GitHub. For those, use --pr.\n';

interface GateFlags {
  readonly base?: string;
  readonly pr?: string;
  readonly config?: string;
}

/** Whether it is a branch such as `production`, and neither the default branch nor a bare commit such as `HEAD~1`. */
function isOtherBranch(directory: string, ref: string): boolean {
  const branchOf = (name: string): string | undefined =>
    /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(
      tryGit(directory, 'rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', name) ?? '',
    )?.[1];
  const branch = branchOf(ref);
  return branch !== undefined && !DEFAULT_BRANCHES.some((name) => branchOf(name) === branch);
}

async function run(directory: string, { base, pr, config: file }: GateFlags): Promise<Outcome> {
  const config = file === undefined ? undefined : await loadConfigFile(directory, file);
  if (pr !== undefined && base !== undefined) throw new CannotJudgeError('usage', 'Pass --base or --pr, not both.');
  if (pr !== undefined) return outcome(await (await import('./gate-pull.js')).gatePull(pr, config), gateText);
  const head = resolveCommit(directory, 'HEAD');
  const defaultBranch = DEFAULT_BRANCHES.find((name) => findCommit(directory, name));
  const ref = base ?? defaultBranch;
  if (ref === undefined)
    throw new CannotJudgeError('usage', 'No default branch was found to compare with. Pass --base.');
  const { input } = await loadGate({
    history: localHistory(directory),
    loadConfig,
    config,
    trunk: () =>
      Promise.resolve(
        defaultBranch && isOtherBranch(directory, ref) ? findCommit(directory, defaultBranch) : undefined,
      ),
    base: resolveCommit(directory, ref),
    head,
    branch: currentBranch(directory),
  });
  const report = decideGate(input, NO_APPROVALS);
  const needsNote = report.verdict === 'pending' || report.files.length === 0;
  return outcome(
    report,
    async (_, paint) => (await gateText(report, paint)) + (needsNote ? paint('dim', LOCAL_NOTE) : ''),
  );
}

export const command = defineCommand({
  about: 'check that each changed file maps to an approved proposal',
  flags: {
    base: { value: 'REF', about: 'judge the commits since REF (default: the default branch)' },
    pr: { value: 'OWNER/REPO#N', about: 'judge a pull request, read-only, with GITHUB_TOKEN' },
    ...CONFIG_FLAG,
  },
  run,
});
