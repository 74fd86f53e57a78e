import { CONFIG_FILE } from '../config/config.js';
import { joinPath } from '../files/tree.js';
import { findRunner } from '../languages/index.js';
import type { ProjectFiles } from '../languages/runner.js';
import { FIRST_PROPOSAL } from '../layouts/openspec/first-proposal.js';
import { openspec } from '../layouts/openspec/index.js';
import { createFile } from '../model/file-change.js';
import type { Plan } from './plan.js';
import { FOLLOW_UP_WORKFLOW, GATE_WORKFLOW, verifyWorkflow } from './workflows.js';

/** The layout that a repository with no specs starts with. */
export const FIRST_LAYOUT = openspec.name;

const GATE_FILE = '.github/workflows/speclatch-gate.yml';

export interface InitRequest {
  readonly project: ProjectFiles;
  readonly workflows: readonly string[];
  readonly root: string;
  readonly hasSpecs: boolean;
  /** False for a repository whose only layout has cases but no proposals to gate on. */
  readonly canGate: boolean;
  readonly configFile: string | undefined;
  readonly allowsSelf: boolean;
  readonly solo: boolean;
  /** It has specs and commits to replay. */
  readonly canAudit: boolean;
}

export function planInit({
  project,
  workflows,
  root,
  hasSpecs,
  canAudit,
  canGate,
  configFile,
  allowsSelf,
  solo,
}: InitRequest): Plan {
  const runner = findRunner(project);
  const hasGate = workflows.includes(GATE_FILE);
  const wanted = [
    createFile('.github/workflows/speclatch.yml', verifyWorkflow(runner, project)),
    ...(canGate && !hasGate
      ? [
          createFile(GATE_FILE, GATE_WORKFLOW),
          createFile('.github/workflows/speclatch-gate-follow-up.yml', FOLLOW_UP_WORKFLOW),
        ]
      : []),
    ...(solo && configFile === undefined ? [createFile(CONFIG_FILE, 'approval:\n  allowSelf: true\n')] : []),
    ...Object.entries(hasSpecs ? {} : FIRST_PROPOSAL).map(([path, text]) => createFile(joinPath(root, path), text)),
  ];
  const approval = solo
    ? 'Under "Files changed", submit a review of the kind "Comment" that says `/spec waive adopting speclatch`.'
    : "An approver's review lets it through the gate.";
  return {
    changes: wanted.filter(({ path }) => !workflows.includes(path)),
    steps: [
      ...(runner ? [] : ['No test runner was found. Put your test command in .github/workflows/speclatch.yml.']),
      ...(solo && configFile !== undefined && !allowsSelf
        ? [`Set \`approval.allowSelf: true\` in ${configFile}.`]
        : []),
      ...(canAudit && canGate
        ? ['Run `speclatch audit` to see what the gate would have said of recent work, and a config that fits.']
        : []),
      `Commit these files and open a pull request.${canGate ? ` ${approval}` : ''}`,
      `In the branch's rules on GitHub, require ${canGate && !hasGate ? 'the checks spec-verify and speclatch/gate-status' : 'the check spec-verify'}.`,
      ...(hasGate ? [`${GATE_FILE} is kept as it is. To renew it, delete it and run this again.`] : []),
    ],
  };
}
