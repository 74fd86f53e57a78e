import { nameKey, type Requirement } from '../layouts/parts/requirements.js';
import { livingFor, those, type Delta } from '../lint/deltas.js';
import { headingsOf } from '../markdown/document.js';
import { labelOf } from '../markdown/inline.js';
import type { Document } from '../model/document.js';
import type { Proposal } from '../model/spec.js';
import type { Edit } from '../source/editable.js';
import { create, type Step } from './plan.js';
import { appendAt, removeSection, replaceSection, sectionLines } from './sections.js';

/** A `Previously:` note, to the end of its sentence. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：](?:.*[^.。\n]\n(?=[a-z`(])){0,10}.*\n?/im;

const headingNamed = (document: Document, label: string) =>
  headingsOf(document).find(({ text }) => labelOf(text) === label);

function newSpec({ document, targetPath }: Delta, added: readonly string[], { id, layout }: Proposal): Step {
  const capability = document.name.replace(/^specs\/|(?:\/spec)?\.md$/gi, '');
  const purpose = headingNamed(document, 'purpose');
  const { frontMatter } = document.outline;
  const head =
    layout === 'openspec'
      ? `# ${capability} Specification\n\n## Purpose\n${(purpose && sectionLines(document, purpose).slice(1).join('\n').trim()) || `TBD - created by archiving change ${id}. Update Purpose after archive.`}\n\n## Requirements`
      : `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${headingsOf(document).find(({ level }) => level === 1)?.text ?? capability}`;
  return create(targetPath, `${[head, ...added].join('\n\n')}\n`);
}

/** The change that a delta makes to its living spec. Lint has already shown that it applies. */
export function mergeRequirements(delta: Delta, proposal: Proposal): Step[] {
  const { document, renames, target, living } = delta;
  const textOf = ({ heading }: Requirement): string => sectionLines(document, heading).join('\n');
  // One that is there already, word for word, was synced by hand.
  const added = those(delta, 'ADDED')
    .filter(({ name }) => !living.has(nameKey(name)))
    .map(textOf);
  if (!target) return [newSpec(delta, added, proposal)];

  const edits: Edit[] = [];
  const replaced = new Set<Requirement | undefined>();
  for (const each of [...those(delta, 'MODIFIED'), ...those(delta, 'REMOVED')]) {
    const old = livingFor(delta, each.name) as Requirement;
    const text = proposal.layout === 'spec-driven' ? textOf(each).replace(PREVIOUSLY, '') : textOf(each);
    edits.push(
      each.operation === 'REMOVED'
        ? removeSection(target, old.heading)
        : replaceSection(target, old.heading, text.split('\n')),
    );
    replaced.add(old);
  }
  for (const { from = '', to = '' } of renames) {
    const old = living.get(nameKey(from));
    if (!old || replaced.has(old)) continue;
    const { line, level } = old.heading;
    edits.push({
      from: line,
      to: line,
      lines: [`${'#'.repeat(level)} Requirement: ${old.ownId ? `[${old.ownId}] ` : ''}${to}`],
    });
  }
  const end = [...living.values()].at(-1)?.heading.end ?? headingNamed(target, 'requirements')?.end ?? Infinity;
  edits.push(...added.map((text) => appendAt(target, end, text.split('\n'))));
  return edits.length > 0 ? [{ action: 'update', path: target.path, edits }] : [];
}
