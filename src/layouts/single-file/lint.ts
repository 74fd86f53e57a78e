// The single-file form with Functional Requirements, and its score.
import { normalizeId } from '../../ids/id-matcher.js';
import { headingsOf, sourceOf } from '../../markdown/document.js';
import { normalizeLabel, plainText, withoutCode, withoutComments } from '../../markdown/inline.js';
import { memoizeWeakly } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { Score } from '../../model/report.js';
import type { Case, Proposal } from '../../model/spec.js';
import { locationIn, problem, type LayoutLint, type LintRule, type Problem, type ProposalCheck } from '../lint-rule.js';
import { findDefinitions, HAS_NUMBER, REQUIREMENT_ID, type Definition } from '../shared/definitions.js';
import { RFC_2119 } from '../shared/deltas/requirement-rules.js';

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

/** `FR-1` or `NFR-2.1` anywhere in a text. */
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
    (document) =>
      document.path === file && headingsOf(document).some(({ text }) => FUNCTIONAL.test(normalizeLabel(text))),
  );

const readForm = memoizeWeakly((proposal: Proposal): Form | undefined => {
  const { cases } = proposal;
  const document = mainOf(proposal);
  return (
    document && {
      document,
      cases,
      requirements: findDefinitions(document, REQUIREMENT_ID).definitions,
      criteria: cases.filter(({ id }) => id.startsWith('AC')),
    }
  );
});

/** Runs a check only on a spec in the nine-section form. */
const onForm =
  (check: (form: Form) => Problem[]): ProposalCheck =>
  ({ proposal }) => {
    const form = readForm(proposal);
    return form ? check(form) : [];
  };

const isFunctional = ({ id }: Definition): boolean => id.startsWith('FR');

const requirementNoRfcKeyword: LintRule = {
  id: 'requirement-no-keyword',
  level: 'warning',
  description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
  checkProposal: onForm(({ document, requirements }) =>
    requirements
      .filter((each) => isFunctional(each) && !RFC_2119.test(each.text))
      .map((each) =>
        problem(`${each.id} does not say how binding it is. Use MUST, SHOULD or MAY.`, locationIn(document, each)),
      ),
  ),
};

const requirementNoCriterion: LintRule = {
  id: 'requirement-no-criterion',
  level: 'warning',
  description: 'No acceptance criterion cites a functional requirement.',
  checkProposal: onForm(({ document, requirements, cases }) => {
    const cited = new Set(cases.flatMap(({ text }) => text.match(CITED) ?? []).map(normalizeId));
    return requirements
      .filter((each) => isFunctional(each) && !cited.has(normalizeId(each.id)))
      .map((each) =>
        problem(
          `No criterion proves ${each.id}. Add one that cites it: "AC-n: … (${each.id})".`,
          locationIn(document, each),
        ),
      );
  }),
};

const requirementUnmeasured: LintRule = {
  id: 'requirement-unmeasured',
  level: 'warning',
  description: 'A non-functional requirement has no number.',
  checkProposal: onForm(({ document, requirements }) =>
    requirements
      .filter((each) => !isFunctional(each) && !HAS_NUMBER.test(each.text.replace(CITED, '')))
      .map((each) =>
        problem(`${each.id} has no number. Give it a limit that a test can check.`, locationIn(document, each)),
      ),
  ),
};

const criterionNoSteps: LintRule = {
  id: 'criterion-no-steps',
  level: 'warning',
  description: 'An acceptance criterion has no Given, When and Then.',
  checkProposal: onForm(({ criteria }) =>
    criteria
      .filter(({ text }) => ![/\bgiven\b/i, /\bwhen\b/i, /\bthen\b/i].every((step) => step.test(text)))
      .map((each) => problem(`Write ${each.id} as Given, When and Then.`, each)),
  ),
};

const criterionNoRequirement: LintRule = {
  id: 'criterion-no-requirement',
  level: 'warning',
  description: 'An acceptance criterion cites no requirement.',
  checkProposal: onForm(({ criteria }) =>
    criteria
      .filter(({ text }) => !text.match(CITED))
      .map((each) => problem(`${each.id} cites no requirement. Add the one it proves, such as (FR-1).`, each)),
  ),
};

const criterionVague: LintRule = {
  id: 'criterion-vague',
  level: 'warning',
  description: 'An acceptance criterion uses a word that no test can check, such as "quickly".',
  checkProposal: onForm(({ criteria }) =>
    criteria.flatMap((each) => {
      const word = VAGUE.exec(withoutCode(each.text))?.[0];
      return word ? problem(`No test can check "${word}" in ${each.id}. Say what can be seen or measured.`, each) : [];
    }),
  ),
};

/** "N/A" counts when it comes with a reason. */
function isWritten(document: Document, label: RegExp): boolean {
  const heading = headingsOf(document).find(({ text }) => label.test(normalizeLabel(text)));
  const body = heading ? withoutComments(sourceOf(document, heading)).replace(/^.*/, '') : '';
  return /[\p{L}\p{N}]/u.test(plainText(body).replace(/^\W*(?:n\/a|none|tbd|todo)\b/i, ''));
}

function scoreOf(proposal: Proposal, findings: readonly Finding[]): Score | undefined {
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

const scoreLow = {
  id: 'score-low',
  level: 'error',
  description: 'The score is under `lint.minScore`, or under 80 with `--strict`.',
  check({ file, score, missing }: Score, minScore: number): Problem[] {
    const fix =
      missing.length > 0 ? `Add ${missing.join(', ')}, and fix the other findings.` : 'Fix the other findings.';
    return score < minScore
      ? [problem(`The spec scores ${score} of 100, under ${minScore}. ${fix}`, { file, line: 1 })]
      : [];
  },
} as const;

export const lint: LayoutLint = {
  rules: [
    requirementNoRfcKeyword,
    requirementNoCriterion,
    requirementUnmeasured,
    criterionNoSteps,
    criterionNoRequirement,
    criterionVague,
  ],
  scoring: { score: scoreOf, rule: scoreLow },
};
