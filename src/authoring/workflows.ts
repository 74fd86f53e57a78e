import type { ProjectFiles, Runner } from '../languages/runner.js';

const ACTION = 'speclatch/speclatch@v0';

const step = (yaml: string): string => `      - ${yaml.replaceAll('\n', '\n        ')}\n`;

function testSteps(runner: Runner | undefined, project: ProjectFiles): string[] {
  // An empty report is honest: it passes until a case is required, and then fails.
  if (!runner) return ['run: touch junit.xml # Replace this with a test command that writes junit.xml.'];
  return [...runner.setup(project), `run: ${runner.command(project)}`];
}

export const verifyWorkflow = (runner: Runner | undefined, project: ProjectFiles): string => `name: speclatch
on:
  pull_request:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-verify:
    runs-on: ubuntu-latest
    steps:
${['uses: actions/checkout@v7', ...testSteps(runner, project), `uses: ${ACTION}\nif: always()\nwith:\n  results: '${runner?.results ?? 'junit.xml'}'`].map(step).join('')}`;

const GATE_JOB = `permissions:
  contents: read
  checks: read
  pull-requests: write
  statuses: write
jobs:
  post-status:
    runs-on: ubuntu-latest
    steps:
${step(`uses: ${ACTION}\nwith:\n  mode: gate\n  status: true`)}`;

/** Its own workflow, because a review must run the gate again without running, or skipping, the tests. */
export const GATE_WORKFLOW = `# Require the status speclatch/gate-status, and not this job, which passes once it has posted that.
name: speclatch gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, ready_for_review]
  pull_request_review:
  merge_group:
concurrency: speclatch-gate-\${{ github.event.pull_request.head.sha || github.sha }}
${GATE_JOB}`;

export const FOLLOW_UP_WORKFLOW = `# Posts the status for forks, whose own runs cannot, and repeats the speclatch App's verdict if that is installed.
# It checks nothing out, and runs no code from the pull request.
name: speclatch gate follow-up
on:
  workflow_run:
    workflows: [speclatch gate]
    types: [completed]
  check_run:
    types: [completed]
${GATE_JOB.replace(
  '    runs-on',
  `    if: github.event_name == 'workflow_run' || startsWith(github.event.check_run.name, 'speclatch/gate')
    concurrency: speclatch-gate-\${{ github.event.workflow_run.head_sha || github.event.check_run.head_sha }}
$&`,
)}`;
