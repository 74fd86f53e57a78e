import { baseName } from '../../files/tree.js';
import { slugify } from '../../ids/slug.js';
import { enclosingSection, headingsOf } from '../../markdown/document.js';
import { normalizeLabel, plainText } from '../../markdown/inline.js';
import type { Document, Heading } from '../../model/document.js';
import { editLines, type FileChange } from '../../model/file-change.js';
import { appendAt, ownLines, removeSection } from '../shared/section-edits.js';
import { isoDate, paragraphs } from '../shared/template.js';
import type { NewProposalDetails, RoadmapEntry } from '../template.js';

// Spec-Flow keeps a roadmap, and for each feature its notes and a state file.

export const ROADMAP_FILE = /^\.spec-flow\/memory\/roadmap\.md$/i;
const WAITING = /^(?:backlog|next|later)\b/;

const waitingEntries = (roadmap: Document): Heading[] =>
  headingsOf(roadmap).filter((heading) => heading.level === 3 && enclosingSection(heading, WAITING));

/** `### dark-mode` or `### 012-dark-mode` */
function entryAt(roadmap: Document, heading: Heading): RoadmapEntry {
  const [, number, slug = ''] = /^(?:(\d{3})-)?(.*)/.exec(slugify(plainText(heading.text))) ?? [];
  const text = ownLines(roadmap, heading).slice(1).join('\n').trim();
  return { slug, number: number === undefined ? undefined : Number(number), text };
}

export const plannedFeatures = (roadmap: Document): RoadmapEntry[] =>
  waitingEntries(roadmap).map((heading) => entryAt(roadmap, heading));

export function moveToInProgress(roadmap: Document, { slug }: RoadmapEntry): FileChange[] {
  const entry = waitingEntries(roadmap).find((heading) => entryAt(roadmap, heading).slug === slug);
  if (!entry) return [];
  const target = headingsOf(roadmap).find(
    ({ level, text }) => level === 2 && /^in progress\b/.test(normalizeLabel(text)),
  );
  const lines = [...(target ? [] : ['## In Progress', '']), ...ownLines(roadmap, entry)];
  return [editLines(roadmap.path, removeSection(roadmap, entry), appendAt(roadmap, target?.end ?? Infinity, lines))];
}

export function specFlowFiles(
  { title, slug, now, existing }: NewProposalDetails,
  name: string,
): Record<string, string> {
  const stateFile = existing.at(-1)?.files.some((file) => baseName(file) === 'state.yaml')
    ? 'state.yaml'
    : 'workflow-state.yaml';
  return {
    'NOTES.md': paragraphs(
      `# Feature: ${title}`,
      '## Research Findings',
      '## Checkpoints',
      `- Spec started: ${isoDate(now)}`,
    ),
    [stateFile]: `feature:
  slug: ${JSON.stringify(slug)}
  title: ${JSON.stringify(plainText(title))}
  branch_name: ${JSON.stringify(`feature/${name}`)}
  created: ${now.toISOString().replace(/\.\d+/, '')}
  roadmap_status: in_progress
workflow:
  phase: spec-flow
  status: in_progress
  completed_phases: []
  failed_phases: []
  manual_gates: {}
`,
  };
}
