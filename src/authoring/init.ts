import { CONFIG_FILE } from '../config/config.js';
import { joinPath } from '../source/tree.js';
import { create, type Plan } from './plan.js';
import { RUNNERS, type Clues } from './runners.js';
import { GATE_WORKFLOW, verifyWorkflow } from './workflows.js';

export interface InitRequest {
  readonly clues: Clues;
  readonly workflows: readonly string[];
  readonly root: string;
  readonly hasSpecs: boolean;
  /** False for a repository whose only layout has cases but no proposals to gate on. */
  readonly canGate: boolean;
  readonly configFile: string | undefined;
  readonly allowsSelf: boolean;
  readonly solo: boolean;
}

/** It is complete as it stands, and checked by hand, so that the first pull request is green. */
const FIRST_SPEC = {
  'proposal.md': `# Adopt speclatch

## Why

Specs are written first here, and pull requests should be held to them by a required check.

## What Changes

- Each pull request is checked for an approved proposal, and for a passing test per case.
`,
  'tasks.md': '## 1. Set-up\n\n- [ ] 1.1 Make spec-verify and spec-gate required checks\n',
  'specs/workflow/spec.md': `## ADDED Requirements

### Requirement: Spec before code

A pull request SHALL merge only when its code maps to an approved proposal.

#### Scenario: Code with no proposal is blocked [manual]

- **WHEN** a pull request changes code and links no proposal
- **THEN** the gate fails and says how to add one
`,
};

export function planInit({
  clues,
  workflows,
  root,
  hasSpecs,
  canGate,
  configFile,
  allowsSelf,
  solo,
}: InitRequest): Plan {
  const runner = RUNNERS.find((each) => each.isUsed(clues));
  const wanted = [
    create('.github/workflows/speclatch.yml', verifyWorkflow(runner, clues)),
    ...(canGate ? [create('.github/workflows/speclatch-gate.yml', GATE_WORKFLOW)] : []),
    ...(solo && configFile === undefined ? [create(CONFIG_FILE, 'approval:\n  allowSelf: true\n')] : []),
    ...Object.entries(hasSpecs ? {} : FIRST_SPEC).map(([name, text]) =>
      create(joinPath(root, `openspec/changes/adopt-speclatch/${name}`), text),
    ),
  ];
  const approval = solo
    ? 'Review it yourself with the comment `/spec waive adopting speclatch`.'
    : "An approver's review lets it through the gate.";
  return {
    changes: wanted.filter(({ path }) => !workflows.includes(path)),
    steps: [
      ...(runner ? [] : ['No test runner was found. Put your test command in .github/workflows/speclatch.yml.']),
      ...(solo && configFile !== undefined && !allowsSelf
        ? [`Set \`approval.allowSelf: true\` in ${configFile}.`]
        : []),
      `Commit these files and open a pull request.${canGate ? ` ${approval}` : ''}`,
      `In the branch's rules on GitHub, require ${canGate ? 'the checks spec-verify and spec-gate' : 'the check spec-verify'}.`,
    ],
  };
}
