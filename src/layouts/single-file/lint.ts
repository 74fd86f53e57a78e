// The single-file form with Functional Requirements, and its score.
import { normalizeId } from '../../ids/id-matcher.js';
import { enclosingSection, headingsOf, linesOf, sourceOf } from '../../markdown/document.js';
import { normalizeLabel, plainText, withoutCode, withoutComments } from '../../markdown/inline.js';
import { memoizeWeakly, unique } from '../../model/collections.js';
import type { Document } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { Score } from '../../model/report.js';
import type { Case, Proposal } from '../../model/spec.js';
import { spellingsOfTerms } from '../../model/words.js';
import {
  locationIn,
  problem,
  type LayoutLint,
  type LintRule,
  type Problem,
  type ProposalCheck,
  type ProposalContext,
} from '../lint-rule.js';
import { findDefinitions, HAS_NUMBER, REQUIREMENT_ID, type Definition } from '../shared/definitions.js';
import { BINDING_WORD, RFC_2119 } from '../shared/deltas/requirement-rules.js';
import { mainDocument } from '../shared/proposal-rules.js';
import { referenceUnknownRule, statusUnknownRule, unknownStatus } from '../shared/reference-rules.js';
import { readStatus } from '../shared/status.js';
import { caseDuplicateRule } from '../shared/unread-cases.js';
import { criterionVague, VAGUE } from '../shared/vague.js';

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
const CITED = /\b(?:N?FR|RN?F(?!C))-?[A-Z]*\d+[a-z]?(?:\.\d+)*/gi;
/** `SPEC-002/FR-3` or `FR-3 of SPEC-002` */
const OF_ANOTHER_SPEC = /\bSPEC-[\w-]+(?:'s)?[ /:#]{1,2}N?FR-?[\w.]+|\bN?FR-?[\w.]+ (?:of|in|from) SPEC-[\w-]+/gi;
const DEPENDS = /^\W*(?:depends(?: on)?|dependenc(?:y|ies)|requires|blocked by|builds on|依[赖賴])/i;
const SPEC_ID = /(?<![\w-])SPEC-(?:[A-Z][A-Z0-9]*-){0,2}?\d+(?![A-Za-z0-9])/g;
const KNOWN_STATUSES = new Set(spellingsOfTerms('draft', 'approved', 'finished', 'abandoned'));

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

const isFunctional = ({ id }: Definition): boolean => /^(?:FR|RF)/.test(id);

const requirementNoRfcKeyword: LintRule = {
  id: 'requirement-no-keyword',
  level: 'warning',
  description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
  checkProposal: onForm(({ document, requirements }) =>
    requirements
      .filter((each) => isFunctional(each) && !RFC_2119.test(each.text) && !BINDING_WORD.test(each.text))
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

const vagueCriteria = onForm(({ criteria }) =>
  criteria.flatMap((each) => {
    const word = VAGUE.exec(withoutCode(each.text))?.[0];
    return word ? problem(`No test can check "${word}" in ${each.id}. Say what can be seen or measured.`, each) : [];
  }),
);

/** The nine-section form is held to more words than other specs are. */
const formVague: LintRule = {
  ...criterionVague,
  checkProposal: (context) =>
    readForm(context.proposal) ? vagueCriteria(context) : (criterionVague.checkProposal?.(context) ?? []),
};

function unknownRequirements({ cases, requirements }: Proposal): Problem[] {
  const known = requirements.map(({ id }) => `${normalizeId(id)} `);
  // `FR-1.2` may be a clause of FR-1, and `FR-1` may stand for FR-1.1 and FR-1.2.
  const exists = (cited: string): boolean => known.some((id) => id.startsWith(cited) || cited.startsWith(id));
  return (known.length > 0 ? cases : []).flatMap((each) =>
    unique(each.text.replace(OF_ANOTHER_SPEC, '').match(CITED) ?? [])
      .filter((id) => !exists(`${normalizeId(id)} `))
      .map((id) =>
        problem(
          `${each.id} cites ${id}, which this spec does not define. Correct the ID, or add the requirement.`,
          each,
        ),
      ),
  );
}

function unknownDependencies({ proposal, refs }: ProposalContext): Problem[] {
  const document = mainDocument(proposal);
  if (!document) return [];
  const known = new Set(refs.map(({ name }) => normalizeId(name.match(SPEC_ID)?.[0] ?? name)));
  const keys = (document.outline.frontMatter ?? '').split('\n').map((text, index) => ({ text, line: index + 2 }));
  return [
    ...keys.filter(({ text }) => DEPENDS.test(text)),
    ...linesOf(document.outline.blocks).filter(
      ({ text, block }) => DEPENDS.test(text) || enclosingSection(block, DEPENDS),
    ),
  ].flatMap((line) =>
    unique(line.text.match(SPEC_ID) ?? [])
      .filter((id) => !known.has(normalizeId(id)))
      .map((id) =>
        problem(`${proposal.id} depends on ${id}, which does not exist. Correct the ID.`, locationIn(document, line)),
      ),
  );
}

const referenceUnknown: LintRule = {
  ...referenceUnknownRule,
  checkProposal: (context) => [...unknownRequirements(context.proposal), ...unknownDependencies(context)],
};

const idDuplicate: LintRule = {
  id: 'id-duplicate',
  level: 'warning',
  description: 'Two requirements have one ID. Where requirements are cases, that is `case-duplicate`.',
  checkProposal: ({ proposal }) => {
    const document = mainDocument(proposal);
    return (document ? findDefinitions(document, REQUIREMENT_ID).findings : []).filter(
      ({ rule }) => rule === caseDuplicateRule.id,
    );
  },
};

const statusUnknown: LintRule = {
  ...statusUnknownRule,
  checkProposal: onForm(({ document }) => {
    const status = readStatus(document);
    const usual = ['Draft', 'In review', 'Approved', 'In progress', 'Completed', 'Superseded'];
    return status && !KNOWN_STATUSES.has(status.value)
      ? [unknownStatus(status.word, usual, locationIn(document, status))]
      : [];
  }),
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
    formVague,
    referenceUnknown,
    idDuplicate,
    statusUnknown,
  ],
  scoring: { score: scoreOf, rule: scoreLow },
};
