import { inFolder } from '../shared/template.js';

/** What `init` writes where there are no specs. Its one case is manual, so that the first pull request is green. */
export const FIRST_PROPOSAL = inFolder('openspec/changes/adopt-speclatch', {
  'proposal.md': `# Adopt speclatch

## Why

Specs are written first here, and pull requests should be held to them by a required check.

## What Changes

- Each pull request is checked for an approved proposal, and for a passing test per case.
`,
  'tasks.md': '## 1. Set-up\n\n- [ ] 1.1 Require the checks that `speclatch init` names\n',
  'specs/workflow/spec.md': `## ADDED Requirements

### Requirement: Spec before code

A pull request SHALL merge only when its code maps to an approved proposal.

#### Scenario: Code with no proposal is blocked [manual]

- **WHEN** a pull request changes code and links no proposal
- **THEN** the gate fails and says how to add one
`,
});
