// Small specs and reports for tests to build repositories from.

export const CONFIG = '.github/speclatch.yml';
export const CASES = 'logos/resources/test/S01-test-cases.md';
export const RESULTS = 'logos/resources/verify/test-results.jsonl';

export const table = (...ids) =>
  `# S01\n\n| ID | Description |\n|---|---|\n${ids.map((id) => `| ${id} | does a thing |\n`).join('')}`;

export const jsonl = (...rows) => rows.map(([id, status = 'pass']) => `${JSON.stringify({ id, status })}\n`).join('');

const xmlText = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Each test is a name, or `[name, inner XML, attributes]`. */
export const junit = (...tests) =>
  `<testsuites><testsuite name="suite">\n${tests
    .map((test) => [test].flat())
    .map(
      ([name, body = '', attributes = 'classname="suite"']) =>
        `<testcase name="${xmlText(name)}" ${attributes}>${body}</testcase>\n`,
    )
    .join('')}</testsuite></testsuites>`;

export const declaring = (...paths) => `---\npaths: ${JSON.stringify(paths)}\n---\n`;

/** An OpenLogos proposal. */
export function proposal({
  id = 'add-login',
  text = 'Users can log in.',
  front = declaring('src/auth/**'),
  at = `logos/changes/${id}`,
  tick = ' ',
} = {}) {
  return {
    [`${at}/proposal.md`]: `${front}# Change Proposal: ${id}\n\n## Summary\n\n${text}\n`,
    [`${at}/tasks.md`]: `- [${tick}] build it\n- [${tick}] test it\n`,
  };
}

export const ARCHIVED = 'logos/changes/archive/20260101-0930-add-login';
export const SHOP = { [CASES]: table('UT-S01-01'), 'src/pay.ts': 'export const pay = 1;\n' };
export const LOGIN = { 'src/auth/login.ts': 'export {};\n' };
export const FEAT = 'feat(auth): log in\n\nRefs: add-login';

export const requirement = (name, ...scenarios) =>
  `### Requirement: ${name}\nThe system SHALL do it.\n\n${scenarios.map((scenario) => `#### Scenario: ${scenario}\n- **WHEN** asked\n- **THEN** it does\n\n`).join('')}`;

export const livingSpec = (...requirements) =>
  `# auth Specification\n\n## Purpose\nLets people prove who they are before they reach any private page.\n\n## Requirements\n${requirements.join('')}`;

/** An OpenSpec change with one delta. */
export const change = (delta, { id = 'add-logout', capability = 'auth', tick = 'x' } = {}) => ({
  [`openspec/changes/${id}/proposal.md`]:
    '## Why\nPeople share computers and need to end their visit before they walk away.\n\n## What Changes\n- Logout\n',
  [`openspec/changes/${id}/tasks.md`]: `- [${tick}] 1.1 Build it\n`,
  [`openspec/changes/${id}/specs/${capability}/spec.md`]: delta,
});

export const featureSpec = (name, more = '') =>
  `# Feature Specification: ${name}\n\n**Status**: Draft\n\n## Requirements\n\n- **FR-001**: It MUST work.\n- **FR-002**: It MUST log.\n${more}`;
