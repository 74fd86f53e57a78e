import { joinPath, pathBelow } from '../files/tree.js';
import type { Template } from '../layouts/layout.js';
import { createFile } from '../model/file-change.js';
import { CannotJudgeError } from '../model/finding.js';
import type { ProposalRef } from '../model/spec.js';
import { oneLine, proposalSlug } from './naming.js';
import type { Plan } from './plan.js';

/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;

export interface NewProposalTarget {
  readonly template: Template;
  readonly root: string;
  /** The proposals of this layout under this root. */
  readonly existing: readonly ProposalRef[];
}

export function planProposal(description: string, { template, root, existing }: NewProposalTarget): Plan {
  const slug = proposalSlug(description, template.keepsVerb ?? false);
  const sameName = existing.find(({ name }) => name === slug);
  if (sameName)
    throw new CannotJudgeError(
      'write-failed',
      `${sameName.path} already has the name ${slug}. Describe this one in other words.`,
      { file: sameName.file },
    );

  const title = oneLine(description).replace(MARKUP, '\\$&');
  const files = template.files({
    title,
    slug,
    existing: existing.map(({ name, file }) => ({ name, file: pathBelow(root, file) })),
  });
  return {
    changes: Object.entries(files).map(([path, text]) => createFile(joinPath(root, path), text)),
    steps: [
      'Replace each [FILL IN: …] blank. `speclatch lint` lists those that are left.',
      'Run `speclatch stubs` for a failing test per case.',
    ],
  };
}
