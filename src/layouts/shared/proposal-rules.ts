// The lint rules for a proposal of any layout.
import { isMarkdown } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import type { FileLocation } from '../../model/finding.js';
import { excerpt } from '../../model/text.js';
import { problem, type LintRule, type Problem } from '../lint-rule.js';
import { readDeclaredPaths } from './declared-paths.js';
import { BLANK } from './template.js';

/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;

export const openQuestion: LintRule = {
  id: 'open-question',
  level: 'error',
  description: "A proposal has an unanswered question. In a change's `design.md` it is a warning.",
  checkProposal: ({ proposal: { id, openQuestions } }) =>
    openQuestions.map(({ text, blocking, file, line }) => ({
      message: `${id} has an open question: "${excerpt(text)}" Answer it in the spec, then remove it or mark it resolved.`,
      file,
      line,
      isMinor: !blocking,
    })),
};

export const blankUnfilled: LintRule = {
  id: 'blank-unfilled',
  level: 'error',
  description: 'A `[FILL IN: …]` blank from `speclatch new` is still there.',
  checkProposal: ({ proposal }) =>
    proposal.documents
      .filter(({ name, text }) => isMarkdown(name) && BLANK.test(text))
      .flatMap(({ path: file, lines }) =>
        lines.flatMap((text, index) => {
          const blank = BLANK.exec(text)?.[0];
          return blank ? problem(`Replace ${blank} with the real thing, or remove it.`, { file, line: index + 1 }) : [];
        }),
      ),
};

export const isOutsideRepository = (path: string): boolean => OUTSIDE.test(path);

/** The first line that has this text. */
export const locateText = ({ path, lines }: Document, text: string): FileLocation => ({
  file: path,
  line: lines.findIndex((line) => line.includes(text)) + 1 || 1,
});

export const pathsOutsideRepository = (document: Document): Problem[] =>
  readDeclaredPaths([document])
    .paths.filter(isOutsideRepository)
    .map((path) =>
      problem(`${path} is outside the repository. Write it from the repository's root.`, locateText(document, path)),
    );

export const mappingInvalid: LintRule = {
  id: 'mapping-invalid',
  level: 'error',
  description: 'A declared path is absolute or leaves the repository.',
  checkProposal: ({ proposal }) =>
    proposal.documents.filter(({ name }) => isMarkdown(name)).flatMap(pathsOutsideRepository),
};

export const PROPOSAL_RULES: readonly LintRule[] = [openQuestion, blankUnfilled, mappingInvalid];
