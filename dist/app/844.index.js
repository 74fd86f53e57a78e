"use strict";
exports.id = 844;
exports.ids = [844];
exports.modules = {

/***/ 9459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   jW: () => (/* binding */ requirementsByName)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3549);



/** `LayoutLint.deltaTargets` for a delta format. */
const deltaTargetsIn = ({ home, specFile }) => ({ root, documents }) => documents
    .filter(({ name }) => specFile.test(name))
    .map((delta) => [delta, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, `${home}/${delta.name}`)]);
const requirementsByName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((spec) => new Map((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(spec).map((each) => [(0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(each.name), each])));
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)(({ targets }) => targets.map(({ delta: document, path: targetPath, document: target }) => {
    const living = target ? requirementsByName(target) : new Map();
    return {
        document,
        requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(document),
        renames: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRenames */ .OC)(document),
        targetPath,
        target,
        living,
    };
}));
/** The living requirement that a delta means, also when the same delta renames it. */
function livingRequirement({ living, renames }, name) {
    const from = renames.find(({ to }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(to ?? '') === (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name))?.from;
    return living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(from ?? name)) ?? living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name));
}
/** A delta's requirements under these operations. */
const requirementsByOperation = ({ requirements }, ...operations) => requirements.filter(({ operation }) => operations.includes(operation));


/***/ }),

/***/ 3000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ eachRequirement),
/* harmony export */   RO: () => (/* binding */ requirementEmpty),
/* harmony export */   ee: () => (/* binding */ RFC_2119),
/* harmony export */   pA: () => (/* binding */ requirementDuplicate),
/* harmony export */   qv: () => (/* binding */ requirementNoKeyword)
/* harmony export */ });
/* unused harmony export everywhere */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3549);
// Rules for one `### Requirement:`, in a delta or in a living spec.




/** Runs one check on the living specs and on each delta. */
const everywhere = (check) => ({
    checkLivingSpec: (document) => check((0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .readRequirements */ .F2)(document), document),
    checkProposal: (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .deltasOf */ .bE)(context).flatMap(({ requirements, document }) => check(requirements.filter(({ operation }) => operation), document)),
});
/** Reports each requirement that fails a test. Removed and renamed ones are only names, and are left out. */
const eachRequirement = (isWrong, complaint) => everywhere((requirements, document) => requirements
    .filter((each) => each.operation !== 'REMOVED' && each.operation !== 'RENAMED' && isWrong(each))
    .map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`"${name}" ${complaint}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(document, heading))));
const requirementEmpty = {
    id: 'requirement-empty',
    level: 'error',
    description: 'A requirement has no text.',
    ...eachRequirement(({ statement }) => statement === '', 'has no text. Say under its heading what the system SHALL do.'),
};
const requirementDuplicate = {
    id: 'requirement-duplicate',
    level: 'error',
    description: 'A spec or a delta section has one requirement name twice.',
    ...everywhere((requirements, document) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(requirements, ({ operation = '', name }) => `${operation} ${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)}`).values()].flatMap(([first, ...others]) => others.map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(document, heading))))),
};
const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
const requirementNoKeyword = (keyword) => ({
    id: 'requirement-no-keyword',
    level: 'warning',
    description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
    ...eachRequirement(({ statement }) => statement !== '' && !keyword.test(statement), 'does not say how binding it is. Use SHALL or MUST.'),
});


/***/ }),

/***/ 1844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3186);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2140);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);
/* harmony import */ var _shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9643);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3000);
// The single-file form with Functional Requirements, and its score.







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
];
const METADATA_POINTS = 5;
const PENALTY = { error: 5, warning: 2, notice: 0 };
/** `FR-1` or `NFR-2.1` anywhere in a text. */
const CITED = /\bN?FR-?[A-Z]*\d+[a-z]?(?:\.\d+)*/gi;
const VAGUE = /\b(?:quickly|fast|properly|correctly|appropriate(?:ly)?|reasonabl[ey]|user-friendly|intuitive(?:ly)?|efficient(?:ly)?|nicely|as expected|works well)\b/i;
const mainOf = ({ documents, file }) => documents.find((document) => document.path === file && (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(document).some(({ text }) => FUNCTIONAL.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeLabel */ .yP)(text))));
const readForm = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((proposal) => {
    const { cases } = proposal;
    const document = mainOf(proposal);
    return (document && {
        document,
        cases,
        requirements: (0,_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .findDefinitions */ .Cc)(document, _shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .REQUIREMENT_ID */ .sL).definitions,
        criteria: cases.filter(({ id }) => id.startsWith('AC')),
    });
});
/** Runs a check only on a spec in the nine-section form. */
const onForm = (check) => ({ proposal }) => {
    const form = readForm(proposal);
    return form ? check(form) : [];
};
const isFunctional = ({ id }) => id.startsWith('FR');
const requirementNoRfcKeyword = {
    id: 'requirement-no-keyword',
    level: 'warning',
    description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
    checkProposal: onForm(({ document, requirements }) => requirements
        .filter((each) => isFunctional(each) && !_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .RFC_2119 */ .ee.test(each.text))
        .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${each.id} does not say how binding it is. Use MUST, SHOULD or MAY.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, each)))),
};
const requirementNoCriterion = {
    id: 'requirement-no-criterion',
    level: 'warning',
    description: 'No acceptance criterion cites a functional requirement.',
    checkProposal: onForm(({ document, requirements, cases }) => {
        const cited = new Set(cases.flatMap(({ text }) => text.match(CITED) ?? []).map(_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeId */ .X));
        return requirements
            .filter((each) => isFunctional(each) && !cited.has((0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeId */ .X)(each.id)))
            .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`No criterion proves ${each.id}. Add one that cites it: "AC-n: … (${each.id})".`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, each)));
    }),
};
const requirementUnmeasured = {
    id: 'requirement-unmeasured',
    level: 'warning',
    description: 'A non-functional requirement has no number.',
    checkProposal: onForm(({ document, requirements }) => requirements
        .filter((each) => !isFunctional(each) && !_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .HAS_NUMBER */ .dI.test(each.text.replace(CITED, '')))
        .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${each.id} has no number. Give it a limit that a test can check.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, each)))),
};
const criterionNoSteps = {
    id: 'criterion-no-steps',
    level: 'warning',
    description: 'An acceptance criterion has no Given, When and Then.',
    checkProposal: onForm(({ criteria }) => criteria
        .filter(({ text }) => ![/\bgiven\b/i, /\bwhen\b/i, /\bthen\b/i].every((step) => step.test(text)))
        .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`Write ${each.id} as Given, When and Then.`, each))),
};
const criterionNoRequirement = {
    id: 'criterion-no-requirement',
    level: 'warning',
    description: 'An acceptance criterion cites no requirement.',
    checkProposal: onForm(({ criteria }) => criteria
        .filter(({ text }) => !text.match(CITED))
        .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${each.id} cites no requirement. Add the one it proves, such as (FR-1).`, each))),
};
const criterionVague = {
    id: 'criterion-vague',
    level: 'warning',
    description: 'An acceptance criterion uses a word that no test can check, such as "quickly".',
    checkProposal: onForm(({ criteria }) => criteria.flatMap((each) => {
        const word = VAGUE.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(each.text))?.[0];
        return word ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`No test can check "${word}" in ${each.id}. Say what can be seen or measured.`, each) : [];
    })),
};
/** "N/A" counts when it comes with a reason. */
function isWritten(document, label) {
    const heading = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(document).find(({ text }) => label.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeLabel */ .yP)(text)));
    const body = heading ? (0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .fx)((0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)(document, heading)).replace(/^.*/, '') : '';
    return /[\p{L}\p{N}]/u.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(body).replace(/^\W*(?:n\/a|none|tbd|todo)\b/i, ''));
}
function scoreOf(proposal, findings) {
    const document = mainOf(proposal);
    if (!document)
        return undefined;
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
    check({ file, score, missing }, minScore) {
        const fix = missing.length > 0 ? `Add ${missing.join(', ')}, and fix the other findings.` : 'Fix the other findings.';
        return score < minScore
            ? [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`The spec scores ${score} of 100, under ${minScore}. ${fix}`, { file, line: 1 })]
            : [];
    },
};
const lint = {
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


/***/ })

};
;