import type { InferredCriterion } from '../template.js';
import { paragraphs } from './template.js';

// The parts that the layouts share in a spec that is drafted from tests.

export const REVERSED_STATUS = '**Status**: Draft (Reverse-Engineered)';
export const UNKNOWN = '[Unknown]';
export const RISKS = `## Risks\n\n${UNKNOWN}`;
export const NO_NEW_BEHAVIOUR = 'No behaviour changes. This writes down what the tests show today.';
export const SETTLE_TASK = 'Confirm or correct each inferred criterion, and fill in what is unknown';

export const inferred = ({ title, place }: InferredCriterion): string => `[Inferred] ${title} (${place})`;

/** One line for each criterion. `start` is given its number. */
export const inferredList = (criteria: readonly InferredCriterion[], start: (number: number) => string): string =>
  criteria.map((criterion, index) => `${start(index + 1)} ${inferred(criterion)}`).join('\n');

/** The mark is not in a scenario's heading, since removing it there would change the case's ID. */
export const inferredRequirement = (title: string, criteria: readonly InferredCriterion[]): string =>
  paragraphs(
    '## ADDED Requirements',
    `### Requirement: ${title}`,
    'The system SHALL behave as these scenarios say.',
    ...criteria.flatMap((criterion) => [`#### Scenario: ${criterion.title}`, `- **THEN** ${inferred(criterion)}`]),
  );
