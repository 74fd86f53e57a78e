import type { LayoutName } from '../model/spec.js';
import { nextNumber } from './naming.js';

export interface Draft {
  /** The description, safe to put in a Markdown heading. */
  readonly title: string;
  readonly slug: string;
  /** The names of the layout's proposals so far. */
  readonly taken: readonly string[];
}

export interface Template {
  /** Its proposals are changes, named for what they do. */
  readonly keepsVerb?: boolean;
  /** The files to write, below the root, main document first. */
  files(draft: Draft): Readonly<Record<string, string>>;
}

const blank = (hint: string): string => `[FILL IN: ${hint}]`;
const lines = (...parts: readonly string[]): string => `${parts.join('\n\n')}\n`;

const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');

const delta = (title: string): string =>
  lines(
    '## ADDED Requirements',
    `### Requirement: ${title}`,
    `The system SHALL ${BEHAVIOUR}.`,
    `#### Scenario: ${blank('a name for one way it is used')}`,
    STEPS,
  );

const inFolder = (folder: string, files: Readonly<Record<string, string>>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** `add-login` changes the capability `login`. */
const capabilityOf = (slug: string): string => slug.replace(/^(?:add|create|implement|update|fix)-/, '');

/** Spec-Flow's flags: each that the description raises adds its section. */
const FLAGGED_SECTIONS: readonly (readonly [raises: RegExp, section: string])[] = [
  [
    /^(?!.*\b(?:worker|job|endpoint)s?\b).*\b(?:screen|page|dashboard|form)s?\b/i,
    `## Screens\n\n- ${blank('each screen, with its empty, loading and error states')}`,
  ],
  [
    /\b(?:improv|optimi[sz]|speed up|reduc|enhanc|faster)/i,
    `## Hypothesis\n\n- **Baseline**: ${blank('the figure today')}\n- **Target**: ${blank('the figure afterwards')}`,
  ],
  [
    /\b(?:track|measur|metric|analytics|engagement|retention|conversion)/i,
    `## Metrics\n\n- ${blank('each metric, its target and where it is measured')}`,
  ],
  [
    /\b(?:migrat|environment variable|env var|breaking change)/i,
    `## Deployment Considerations\n\n- ${blank('migrations, new variables, and how to roll back')}`,
  ],
];

export const TEMPLATES: Readonly<Partial<Record<LayoutName, Template>>> = {
  openlogos: {
    keepsVerb: true,
    files: ({ title, slug }) =>
      inFolder(`logos/changes/${slug}`, {
        'proposal.md': lines(
          PATHS,
          `# Change Proposal: ${title}`,
          '## Reason',
          WHY,
          '## Scope',
          `- Scenarios: ${blank('those it adds or changes, such as S01')}`,
          '## Summary',
          WHAT,
        ),
        'tasks.md': lines('# Tasks', `- [ ] Add its cases to logos/resources/test\n- [ ] ${TASK}`),
      }),
  },
  openspec: {
    keepsVerb: true,
    files: ({ title, slug }) =>
      inFolder(`openspec/changes/${slug}`, {
        'proposal.md': lines(PATHS, `# ${title}`, '## Why', WHY, '## What Changes', `- ${WHAT}`),
        'tasks.md': lines('## 1. Implementation', `- [ ] 1.1 ${TASK}`),
        [`specs/${capabilityOf(slug)}/spec.md`]: delta(title),
      }),
  },
  'spec-driven': {
    keepsVerb: true,
    files: ({ title, slug }) =>
      inFolder(`.spec-driven/changes/${slug}`, {
        'proposal.md': lines(
          PATHS,
          `# ${title}`,
          '## What',
          WHAT,
          '## Why',
          WHY,
          '## Scope',
          blank('what is in, and what is out'),
          '## Unchanged Behavior',
          blank('what must stay as it is'),
        ),
        'design.md': lines(`# Design: ${title}`, '## Approach', blank('how it will be built')),
        'questions.md': lines(`# Questions: ${title}`, '## Open', '## Resolved'),
        'tasks.md': lines(
          `# Tasks: ${title}`,
          '## Implementation',
          `- [ ] ${TASK}`,
          '## Testing',
          `- [ ] Lint with \`${blank('the command')}\`\n- [ ] Run the unit tests with \`${blank('the command')}\``,
        ),
        [`specs/${capabilityOf(slug)}.md`]: delta(title),
      }),
  },
  'spec-kit': {
    files: ({ title, slug, taken }) =>
      inFolder(`specs/${nextNumber(taken, 3)}-${slug}`, {
        'spec.md': lines(
          PATHS,
          `# Feature Specification: ${title}`,
          '**Status**: Draft',
          '## User Scenarios',
          WHY,
          STEPS,
          '## Requirements',
          `- **FR-001**: The system MUST ${BEHAVIOUR}.`,
          ...FLAGGED_SECTIONS.filter(([raises]) => raises.test(title)).map(([, section]) => section),
          '## Success Criteria',
          `- **SC-001**: ${blank('an outcome, with a number')}`,
        ),
        'tasks.md': lines(`# Tasks: ${title}`, `- [ ] T001 ${TASK}`),
      }),
  },
  kiro: {
    files: ({ title, slug }) =>
      inFolder(`.kiro/specs/${slug}`, {
        'requirements.md': lines(
          PATHS,
          `# Requirements: ${title}`,
          '## Introduction',
          WHY,
          '## Requirements',
          '### Requirement 1',
          `**User Story:** ${blank('who wants what, and why')}`,
          '#### Acceptance Criteria',
          `1. WHEN ${blank('what happens')} THEN the system SHALL ${BEHAVIOUR}`,
        ),
        'design.md': lines(`# Design: ${title}`, blank('how it will be built')),
        'tasks.md': lines('# Implementation Plan', `- [ ] 1. ${TASK}`),
      }),
  },
  'single-file': {
    files: ({ title, slug, taken }) => ({
      [`specs/SPEC-${nextNumber(taken, 3)}-${slug}.md`]: lines(
        PATHS,
        `# ${title}`,
        '**Status**: Draft',
        '## Context',
        WHY,
        '## Functional Requirements',
        `- FR-1: The system MUST ${BEHAVIOUR}.`,
        '## Non-Functional Requirements',
        `- NFR-1: ${blank('a limit, with a number')}`,
        '## Acceptance Criteria',
        `### AC-1: ${blank('a name for one way it is used')} (FR-1)`,
        STEPS,
        '## Edge Cases',
        `- EC-1: ${blank('what can go wrong, and what then happens')}`,
        ...['API Contracts', 'Data Models', 'Out of Scope'].map(
          (section) => `## ${section}\n\n${blank('the details, or N/A with a reason')}`,
        ),
      ),
    }),
  },
  'feature-cards': {
    files: ({ title, slug, taken }) => ({
      [`specdriven/features/${nextNumber(taken, 2)}-${slug}.md`]: lines(
        PATHS,
        `# Feature ${nextNumber(taken, 1)} — ${title}`,
        `**Goal.** ${WHY}`,
        '**Acceptance checks.**',
        `- [ ] ${blank('something a person can try and see')}`,
        '**Open questions.** None',
      ),
    }),
  },
};
