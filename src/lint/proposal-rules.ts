import { isMarkdown } from '../markdown/document.js';
import { finding, tolerated } from '../model/finding.js';
import { excerpt } from '../model/wording.js';
import type { ProposalRule } from './rule.js';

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

export const mappingInvalid: ProposalRule = ({ proposal: { declaredPaths, documents, file } }) =>
  declaredPaths.filter(isOutside).map((path) => {
    const document = documents.find(({ outline }) => outline.frontMatter?.includes(path));
    const line = (document?.lines.findIndex((text) => text.includes(path)) ?? 0) + 1;
    return finding('mapping-invalid', `${path} is outside the repository. Write it from the repository's root.`, {
      file: document?.path ?? file,
      line,
    });
  });
