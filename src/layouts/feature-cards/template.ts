import { slugify } from '../../ids/slug.js';
import { inferredList, REVERSED_STATUS, UNKNOWN } from '../shared/reversed.js';
import { blank, nextNumber, paragraphs, PATHS, WHY } from '../shared/template.js';
import type { NewProposalDetails, Template } from '../template.js';
import { readRoadmap, ROADMAP_FILE } from './roadmap.js';

function card({ title, slug, existing, planned }: NewProposalDetails): { path: string; heading: string } {
  const number = String(planned?.number ?? nextNumber(existing, 1));
  return {
    path: `specdriven/features/${number.padStart(2, '0')}-${slug}.md`,
    heading: `# Feature ${number} — ${title}`,
  };
}

export const template: Template = {
  reads: { folders: ['specdriven'], files: ROADMAP_FILE },
  roadmap: ({ documents }) =>
    documents.flatMap(readRoadmap).map(({ title, number, text }) => ({ slug: slugify(title), number, text })),
  files: (details) => ({
    [card(details).path]: paragraphs(
      PATHS,
      card(details).heading,
      `**Goal.** ${details.planned?.text || WHY}`,
      '**Acceptance checks.**',
      `- [ ] ${blank('something a person can try and see')}`,
      '**Open questions.** None',
    ),
  }),
  reversed: (details, criteria) => ({
    [card(details).path]: paragraphs(
      card(details).heading,
      REVERSED_STATUS,
      `**Goal.** ${UNKNOWN}`,
      '**Acceptance checks.**',
      inferredList(criteria, () => '- [ ]'),
      `**Risks.** ${UNKNOWN}`,
    ),
  }),
};
