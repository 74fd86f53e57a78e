import { definitionsOf } from '../layouts/parts/definitions.js';
import { linesOf } from '../markdown/document.js';
import { withoutCode } from '../markdown/inline.js';
import { finding } from '../model/finding.js';
import { BLANK } from './proposal-rules.js';
import { at, documentNamed, type ProposalRule } from './rule.js';

const MOST_CLARIFICATIONS = 3;
const SPEC = /^spec\.md$/i;
/** A digit, or a number in words. */
export const MEASURED =
  /\d|\b(?:zero|one|two|three|four|five|six|seven|eight|nine|ten|half)\b|[一二三四五六七八九十零]/i;
/** `[FEATURE NAME]`, `[DATE]`, `$ARGUMENTS`, `[specific capability, e.g., …]` */
const PLACEHOLDER =
  /\[(?:FEATURE(?: NAME)?|DATE|###-feature-name|Brief Title|initial state|expected outcome|Entity \d|(?:specific|Measurable|Describe) [^\]]{0,200})\](?![([])|\$ARGUMENTS/;

export const clarificationsMany: ProposalRule = ({ proposal: { id, openQuestions } }) => {
  const excess = openQuestions[MOST_CLARIFICATIONS];
  return excess
    ? [
        finding(
          'clarifications-many',
          `${id} has ${openQuestions.length} open clarifications. Settle all but the ${MOST_CLARIFICATIONS} that matter most.`,
          excess,
        ),
      ]
    : [];
};

export const outcomeUnmeasured: ProposalRule = ({ proposal }) => {
  const spec = documentNamed(proposal, SPEC);
  if (!spec) return [];
  return definitionsOf(spec, /^SC-\d+/i)
    .definitions.filter(({ id, text }) => !MEASURED.test(text.replace(new RegExp(id, 'i'), '')) && !BLANK.test(text))
    .map((outcome) =>
      finding(
        'outcome-unmeasured',
        `${outcome.id} has no number. Say how much, how fast or how many.`,
        at(spec, outcome),
      ),
    );
};

export const placeholderLeft: ProposalRule = ({ proposal }) => {
  const spec = documentNamed(proposal, SPEC);
  if (!spec) return [];
  return linesOf(spec.outline.blocks).flatMap((line) => {
    const placeholder = PLACEHOLDER.exec(withoutCode(line.text))?.[0];
    return placeholder
      ? finding(
          'placeholder-left',
          `${placeholder} is left over from the template. Replace or remove it.`,
          at(spec, line),
        )
      : [];
  });
};
