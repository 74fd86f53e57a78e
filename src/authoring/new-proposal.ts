import { posix } from 'node:path';
import { CannotJudge } from '../model/finding.js';
import type { LayoutName, ProposalRef } from '../model/spec.js';
import { joinPath } from '../source/tree.js';
import { oneLine, slugFor } from './naming.js';
import { create, type Plan } from './plan.js';
import { TEMPLATES } from './templates.js';

/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;

export interface NewProposal {
  readonly description: string;
  readonly layout: LayoutName;
  readonly root: string;
  /** The proposals of this layout under this root. */
  readonly existing: readonly ProposalRef[];
}

export function planProposal({ description, layout, root, existing }: NewProposal): Plan {
  const template = TEMPLATES[layout];
  if (!template) throw new CannotJudge('usage', `${layout} has no proposals. Choose another layout with --layout.`);
  const slug = slugFor(description, template.keepsVerb ?? false);
  const namesake = existing.find(({ name }) => name === slug);
  if (namesake)
    throw new CannotJudge(
      'write-failed',
      `${namesake.path} already has the name ${slug}. Describe this one in other words.`,
      { file: namesake.file },
    );

  const title = oneLine(description).replace(MARKUP, '\\$&');
  const files = Object.entries(template.files({ title, slug, taken: existing.map(({ name }) => name) }));
  // Single files go beside the others, which may be in docs/specs/.
  const sibling = layout === 'single-file' ? existing.at(-1)?.file : undefined;
  const placeOf = (path: string): string =>
    sibling ? posix.join(posix.dirname(sibling), posix.basename(path)) : joinPath(root, path);
  return {
    changes: files.map(([path, text]) => create(placeOf(path), text)),
    steps: [
      'Replace each [FILL IN: …] blank. `speclatch lint` lists those that are left.',
      'Run `speclatch stubs` for a failing test per case.',
    ],
  };
}
