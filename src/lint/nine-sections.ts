// The single-file form with Functional Requirements, and its score.
import { keyOf } from '../ids/dictionary.js';
import { definitionsOf, type Definition } from '../layouts/parts/definitions.js';
import { REQUIREMENT_ID } from '../layouts/spec-kit.js';
import { headingsOf, sourceOf } from '../markdown/document.js';
import { labelOf, plain, withoutCode, withoutComments } from '../markdown/inline.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import type { LintReport } from '../model/report.js';
import type { Case, Proposal } from '../model/spec.js';
import { at, type ProposalRule } from './rule.js';
import { MEASURED } from './spec-kit-rules.js';

const FUNCTIONAL = /^functional requirements/;
const SECTIONS = [
  ['Context', /^(?:context|background)/, 10],
  ['Functional Requirements', FUNCTIONAL, 15],
  ['Non-Functional Requirements', /^non[- ]?functional/, 10],
  ['Acceptance Criteria', /^acceptance criteria/, 20],
  ['Edge Cases', /^edge cases/, 10],
  ['API Contracts', /^api contracts?/, 10],
  ['Data Models', /^data models?/, 10],
  ['Out of Scope', /^out[- ]of[- ]scope/, 10],
] as const;
const METADATA_POINTS = 5;
const PENALTY = { error: 5, warning: 2, notice: 0 } as const;

export const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
const CITED = /\bN?FR-?[A-Z]*\d+[a-z]?(?:\.\d+)*/gi;
const VAGUE =
  /\b(?:quickly|fast|properly|correctly|appropriate(?:ly)?|reasonabl[ey]|user-friendly|intuitive(?:ly)?|efficient(?:ly)?|nicely|as expected|works well)\b/i;

interface Form {
  readonly document: Document;
  readonly requirements: readonly Definition[];
  readonly criteria: readonly Case[];
  readonly cases: readonly Case[];
}

const mainOf = ({ documents, file }: Proposal): Document | undefined =>
  documents.find(
    (document) => document.path === file && headingsOf(document).some(({ text }) => FUNCTIONAL.test(labelOf(text))),
  );

const onForm =
  (rule: (form: Form) => Finding[]): ProposalRule =>
  ({ proposal }) => {
    const document = mainOf(proposal);
    if (!document) return [];
    const { cases } = proposal;
    return rule({
      document,
      cases,
      requirements: definitionsOf(document, REQUIREMENT_ID).definitions,
      criteria: cases.filter(({ id }) => id.startsWith('AC')),
    });
  };

const isFunctional = ({ id }: Definition): boolean => id.startsWith('FR');

export const requirementNoRfcKeyword = onForm(({ document, requirements }) =>
  requirements
    .filter((each) => isFunctional(each) && !RFC_2119.test(each.text))
    .map((each) =>
      finding(
        'requirement-no-keyword',
        `${each.id} does not say how binding it is. Use MUST, SHOULD or MAY.`,
        at(document, each),
      ),
    ),
);

export const requirementNoCriterion = onForm(({ document, requirements, cases }) => {
  const cited = new Set(cases.flatMap(({ text }) => text.match(CITED) ?? []).map(keyOf));
  return requirements
    .filter((each) => isFunctional(each) && !cited.has(keyOf(each.id)))
    .map((each) =>
      finding(
        'requirement-no-criterion',
        `No criterion proves ${each.id}. Add one that cites it: "AC-n: … (${each.id})".`,
        at(document, each),
      ),
    );
});

export const requirementUnmeasured = onForm(({ document, requirements }) =>
  requirements
    .filter((each) => !isFunctional(each) && !MEASURED.test(each.text.replace(CITED, '')))
    .map((each) =>
      finding(
        'requirement-unmeasured',
        `${each.id} has no number. Give it a limit that a test can check.`,
        at(document, each),
      ),
    ),
);

export const criterionNoSteps = onForm(({ criteria }) =>
  criteria
    .filter(({ text }) => ![/\bgiven\b/i, /\bwhen\b/i, /\bthen\b/i].every((step) => step.test(text)))
    .map((each) => finding('criterion-no-steps', `Write ${each.id} as Given, When and Then.`, each)),
);

export const criterionNoRequirement = onForm(({ criteria }) =>
  criteria
    .filter(({ text }) => !text.match(CITED))
    .map((each) =>
      finding(
        'criterion-no-requirement',
        `${each.id} cites no requirement. Add the one it proves, such as (FR-1).`,
        each,
      ),
    ),
);

export const criterionVague = onForm(({ criteria }) =>
  criteria.flatMap((each) => {
    const word = VAGUE.exec(withoutCode(each.text))?.[0];
    return word
      ? finding('criterion-vague', `No test can check "${word}" in ${each.id}. Say what can be seen or measured.`, each)
      : [];
  }),
);

/** "N/A" counts when it comes with a reason. */
function isWritten(document: Document, label: RegExp): boolean {
  const heading = headingsOf(document).find(({ text }) => label.test(labelOf(text)));
  const body = heading ? withoutComments(sourceOf(document, heading)).replace(/^.*/, '') : '';
  return /[\p{L}\p{N}]/u.test(plain(body).replace(/^\W*(?:n\/a|none|tbd|todo)\b/i, ''));
}

export function scoreOf(proposal: Proposal, findings: readonly Finding[]): LintReport['scores'][number] | undefined {
  const document = mainOf(proposal);
  if (!document) return undefined;
  const parts = [
    { name: 'a status', points: METADATA_POINTS, isThere: proposal.status !== null },
    ...SECTIONS.map(([name, label, points]) => ({ name, points, isThere: isWritten(document, label) })),
  ];
  const earned = parts.reduce((sum, { points, isThere }) => sum + (isThere ? points : 0), 0);
  const lost = findings.reduce((sum, { severity }) => sum + PENALTY[severity], 0);
  return {
    file: document.path,
    score: Math.max(0, earned - lost),
    missing: parts.filter(({ isThere }) => !isThere).map(({ name }) => name),
  };
}

export function scoreLow({ file, score, missing }: LintReport['scores'][number], minScore: number): Finding[] {
  const fix = missing.length > 0 ? `Add ${missing.join(', ')}, and fix the other findings.` : 'Fix the other findings.';
  return score < minScore
    ? [finding('score-low', `The spec scores ${score} of 100, under ${minScore}. ${fix}`, { file, line: 1 })]
    : [];
}
