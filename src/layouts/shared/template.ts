// The parts that the layouts' templates share.
import type { NewProposalDetails } from '../layout.js';

/** What `speclatch new` leaves for a person to write. */
export const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
export const blank = (hint: string): string => `[FILL IN: ${hint}]`;

export const paragraphs = (...parts: readonly string[]): string => `${parts.join('\n\n')}\n`;

export const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
export const WHY = blank('the problem, who has it, and why it matters now');
export const WHAT = blank('what will be different');
export const BEHAVIOUR = blank('what the system does');
export const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
export const TASK = blank('the first step');

export const addedRequirement = (title: string): string =>
  paragraphs(
    '## ADDED Requirements',
    `### Requirement: ${title}`,
    `The system SHALL ${BEHAVIOUR}.`,
    `#### Scenario: ${blank('a name for one way it is used')}`,
    STEPS,
  );

export const inFolder = (folder: string, files: Readonly<Record<string, string>>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** `add-login` changes the capability `login`. */
export const capabilityFor = (slug: string): string => slug.replace(/^(?:add|create|implement|update|fix)-/, '');

/** `042-login` or `SPEC-042` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d)/i;

/** One more than the highest number that these proposals' names start with. */
export function nextNumber(existing: NewProposalDetails['existing'], digits: number): string {
  const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
  return String(highest + 1).padStart(digits, '0');
}
