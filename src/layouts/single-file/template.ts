import { posix } from 'node:path';
import { baseName } from '../../files/tree.js';
import { bestOf } from '../../model/collections.js';
import { inferredList, REVERSED_STATUS, RISKS, UNKNOWN } from '../shared/reversed.js';
import {
  BEHAVIOUR,
  blank,
  datedName,
  fillTemplate,
  isoDate,
  nextNumber,
  paragraphs,
  PATHS,
  STEPS,
  WHY,
} from '../shared/template.js';
import type { NewProposalDetails, Template } from '../template.js';

/** A new spec goes beside the others, which may be in docs/specs/. */
const folderFor = (existing: NewProposalDetails['existing']): string =>
  posix.dirname(existing.at(-1)?.file ?? 'specs/spec.md');

const nameOf = (details: NewProposalDetails): string =>
  datedName(details) ?? `SPEC-${nextNumber(details.existing, 3)}-${details.slug}`;
const pathOf = (details: NewProposalDetails): string => `${folderFor(details.existing)}/${nameOf(details)}.md`;

/** The template for a feature's spec, where the team has several. */
function teamTemplate(details: NewProposalDetails): string | undefined {
  const candidates = details.documents.filter(({ name }) => !/(?:readme|tasks?|plan)[^/]*$/i.test(name));
  const [own] = bestOf(candidates, ({ name }) => Number(/spec|feature/i.test(baseName(name))));
  const id = `SPEC-${nextNumber(details.existing, 3)}`;
  return own && fillTemplate(own.text.replace(/\bSPEC-(?:X{2,}|N{2,}|#{2,}|000)/g, id), details, nameOf(details));
}

const builtIn = ({ title, author, now }: NewProposalDetails): string =>
  paragraphs(
    PATHS,
    `# ${title}`,
    [
      `- **Author**: ${author ?? blank('your name')}`,
      `- **Date**: ${isoDate(now)}`,
      '- **Status**: Draft',
      `- **Reviewers**: ${blank('who must read it')}`,
    ].join('\n'),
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
  );

export const template: Template = {
  reads: { folders: ['specs/templates', 'docs/specs/templates'], files: /\.md$/i },
  files: (details) => ({ [pathOf(details)]: teamTemplate(details) ?? builtIn(details) }),
  reversed: (details, criteria) => ({
    [pathOf(details)]: paragraphs(
      `# ${details.title}`,
      REVERSED_STATUS,
      '## Context',
      UNKNOWN,
      '## Acceptance Criteria',
      inferredList(criteria, (number) => `- **AC-${number}**:`),
      RISKS,
    ),
  }),
};
