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

/** Its own workflow, because a review must run the gate again without running, or skipping, the tests. */
export const GATE_WORKFLOW = `name: speclatch gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-gate:
    runs-on: ubuntu-latest
    steps:
${step(`uses: ${ACTION}\nwith:\n  mode: gate`)}`;
