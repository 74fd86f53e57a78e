import { slugify } from '../../ids/slug.js';
import {
  inferredRequirement,
  NO_NEW_BEHAVIOUR,
  REVERSED_STATUS,
  RISKS,
  SETTLE_TASK,
  UNKNOWN,
} from '../shared/reversed.js';
import {
  addedRequirement,
  blank,
  capabilityFor,
  datedName,
  inFolder,
  modifiedRequirements,
  paragraphs,
  PATHS,
  TASK,
  WHAT,
  WHY,
} from '../shared/template.js';
import type { NewProposalDetails, Template } from '../template.js';
import { MILESTONE_FILE, readMilestone } from './milestones.js';
import { DESIGN_SECTIONS, PROPOSAL_SECTIONS } from './sections.js';

const folderOf = (details: NewProposalDetails): string => `.spec-driven/changes/${datedName(details) ?? details.slug}`;
const deltaName = ({ slug, modified }: NewProposalDetails): string =>
  modified?.spec.name.slice('.spec-driven/'.length) ?? `specs/${capabilityFor(slug)}.md`;
const sections = (names: readonly string[], texts: readonly string[]): string[] =>
  names.map((name, index) => `## ${name}\n\n${texts[index] ?? ''}`);
const questions = (title: string): string => paragraphs(`# Questions: ${title}`, '## Open', '## Resolved');

export const template: Template = {
  keepsVerb: true,
  canModify: true,
  reads: { folders: ['.spec-driven/roadmap'], files: MILESTONE_FILE },
  roadmap: ({ documents }) =>
    documents
      .flatMap((document) => readMilestone(document).changes)
      .map(({ name, text }) => ({ slug: slugify(name), text })),
  files(details) {
    const { title, planned, modified } = details;
    return inFolder(folderOf(details), {
      'proposal.md': paragraphs(
        PATHS,
        `# ${title}`,
        ...sections(PROPOSAL_SECTIONS, [
          planned?.text || WHAT,
          WHY,
          blank('what is in, and what is out'),
          blank('what must stay as it is'),
        ]),
      ),
      'design.md': paragraphs(
        `# Design: ${title}`,
        ...sections(
          DESIGN_SECTIONS,
          ['how it will be built', 'each choice, and why', 'what was ruled out, and why'].map(blank),
        ),
      ),
      'questions.md': questions(title),
      'tasks.md': paragraphs(
        `# Tasks: ${title}`,
        '## Implementation',
        `- [ ] ${TASK}`,
        '## Testing',
        `- [ ] Lint with \`${blank('the command')}\`\n- [ ] Run the unit tests with \`${blank('the command')}\``,
      ),
      [deltaName(details)]: modified
        ? modifiedRequirements(modified, `Previously: ${blank('what it said before')}`)
        : addedRequirement(title),
    });
  },
  reversed: (details, criteria) =>
    inFolder(folderOf(details), {
      'proposal.md': paragraphs(
        `# ${details.title}`,
        REVERSED_STATUS,
        ...sections(PROPOSAL_SECTIONS, [NO_NEW_BEHAVIOUR, UNKNOWN, 'What the tests cover.', 'All of it.']),
        RISKS,
      ),
      'design.md': paragraphs(
        `# Design: ${details.title}`,
        ...sections(DESIGN_SECTIONS, ['As the code is today.', UNKNOWN, UNKNOWN]),
      ),
      'questions.md': questions(details.title),
      'tasks.md': paragraphs(`- [ ] ${SETTLE_TASK}`, '## Testing', '- [ ] Run the tests, then `speclatch verify`'),
      [deltaName(details)]: inferredRequirement(details.title, criteria),
    }),
};
