import { declaredPathsOf } from '../layouts/parts/declared-paths.js';
import { isMarkdown } from '../markdown/document.js';
import type { Document } from '../model/document.js';
import { finding, tolerated, type Finding, type Place } from '../model/finding.js';
import { excerpt } from '../model/wording.js';
import { at, type ProposalRule } from './rule.js';

/** What `speclatch new` leaves for a person to write. */
export const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;

export const openQuestion: ProposalRule = ({ proposal }) =>
  proposal.openQuestions.map((question) => {
    const found = finding(
      'open-question',
      `${proposal.id} has an open question: "${excerpt(question.text)}" Answer it in the spec, then remove it or mark it resolved.`,
      question,
    );
    return question.blocking ? found : tolerated(found);
  });

export const blankUnfilled: ProposalRule = ({ proposal }) =>
  proposal.documents
    .filter(({ name, text }) => isMarkdown(name) && BLANK.test(text))
    .flatMap(({ path, lines }) =>
      lines.flatMap((text, index) => {
        const blank = BLANK.exec(text)?.[0];
        return blank
          ? finding('blank-unfilled', `Replace ${blank} with the real thing, or remove it.`, {
              file: path,
              line: index + 1,
            })
          : [];
      }),
    );

export const isOutside = (path: string): boolean => OUTSIDE.test(path);

/** The first line that has this text. */
export const placeOf = (document: Document, text: string): Place =>
  at(document, {
    line:
      Math.max(
        0,
        document.lines.findIndex((line) => line.includes(text)),
      ) + 1,
  });

export const outsidePaths = (document: Document): Finding[] =>
  declaredPathsOf([document])
    .paths.filter(isOutside)
    .map((path) =>
      finding(
        'mapping-invalid',
        `${path} is outside the repository. Write it from the repository's root.`,
        placeOf(document, path),
      ),
    );

export const mappingInvalid: ProposalRule = ({ proposal: { documents } }) =>
  documents.filter(({ name }) => isMarkdown(name)).flatMap(outsidePaths);
