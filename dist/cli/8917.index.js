"use strict";
exports.id = 8917;
exports.ids = [8917];
exports.modules = {

/***/ 61713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ problem),
/* harmony export */   Sz: () => (/* binding */ toFindings),
/* harmony export */   vD: () => (/* binding */ documentNamed),
/* harmony export */   zZ: () => (/* binding */ locationIn)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const problem = (message, { file, line } = {}) => ({ message, file, line });
const toFindings = (rule, problems = []) => problems.map((each) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(rule, each.message, each);
    return each.isMinor ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ)(found) : found;
});
const locationIn = (document, { line }) => ({
    file: document.path,
    line,
});
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


/***/ }),

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
const blank = (hint) => `[FILL IN: ${hint}]`;
const paragraphs = (...parts) => `${parts.join('\n\n')}\n`;
const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');
const addedRequirement = (title) => paragraphs('## ADDED Requirements', `### Requirement: ${title}`, `The system SHALL ${BEHAVIOUR}.`, `#### Scenario: ${blank('a name for one way it is used')}`, STEPS);
const inFolder = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
/** `add-login` changes the capability `login`. */
const capabilityFor = (slug) => slug.replace(/^(?:add|create|implement|update|fix)-/, '');
/** `042-login` or `SPEC-042` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 98917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32140);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61713);
/* harmony import */ var _shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29643);
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35967);





const MAX_CLARIFICATIONS = 3;
const SPEC = /^spec\.md$/i;
/** `[FEATURE NAME]`, `[DATE]`, `$ARGUMENTS`, `[specific capability, e.g., …]` */
const PLACEHOLDER = /\[(?:FEATURE(?: NAME)?|DATE|###-feature-name|Brief Title|initial state|expected outcome|Entity \d|(?:specific|Measurable|Describe) [^\]]{0,200})\](?![([])|\$ARGUMENTS/;
const clarificationsMany = {
    id: 'clarifications-many',
    level: 'warning',
    description: 'A spec has over three open clarifications.',
    checkProposal: ({ proposal: { id, openQuestions } }) => {
        const excess = openQuestions[MAX_CLARIFICATIONS];
        return excess
            ? [
                (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${id} has ${openQuestions.length} open clarifications. Settle all but the ${MAX_CLARIFICATIONS} that matter most.`, excess),
            ]
            : [];
    },
};
const outcomeUnmeasured = {
    id: 'outcome-unmeasured',
    level: 'warning',
    description: 'A success criterion has no number.',
    checkProposal: ({ proposal }) => {
        const spec = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .documentNamed */ .vD)(proposal, SPEC);
        if (!spec)
            return [];
        return (0,_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .findDefinitions */ .Cc)(spec, /^SC-\d+/i)
            .definitions.filter(({ id, text }) => !_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .HAS_NUMBER */ .dI.test(text.replace(new RegExp(id, 'i'), '')) && !_shared_template_js__WEBPACK_IMPORTED_MODULE_4__/* .BLANK */ .Z4.test(text))
            .map((outcome) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${outcome.id} has no number. Say how much, how fast or how many.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(spec, outcome)));
    },
};
const placeholderLeft = {
    id: 'placeholder-left',
    level: 'warning',
    description: "One of the template's placeholders is still there.",
    checkProposal: ({ proposal }) => {
        const spec = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .documentNamed */ .vD)(proposal, SPEC);
        if (!spec)
            return [];
        return (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(spec.outline.blocks).flatMap((line) => {
            const placeholder = PLACEHOLDER.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(line.text))?.[0];
            return placeholder
                ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${placeholder} is left over from the template. Replace or remove it.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(spec, line))
                : [];
        });
    },
};
const lint = { rules: [clarificationsMany, outcomeUnmeasured, placeholderLeft] };


/***/ })

};
;