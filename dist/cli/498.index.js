"use strict";
exports.id = 498;
exports.ids = [498];
exports.modules = {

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

/***/ 70498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35967);

/** Spec-Flow's flags: a description that matches one gets its section. */
const FLAGGED_SECTIONS = [
    [
        /^(?!.*\b(?:worker|job|endpoint)s?\b).*\b(?:screen|page|dashboard|form)s?\b/i,
        `## Screens\n\n- ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('each screen, with its empty, loading and error states')}`,
    ],
    [
        /\b(?:improv|optimi[sz]|speed up|reduc|enhanc|faster)/i,
        `## Hypothesis\n\n- **Baseline**: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('the figure today')}\n- **Target**: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('the figure afterwards')}`,
    ],
    [
        /\b(?:track|measur|metric|analytics|engagement|retention|conversion)/i,
        `## Metrics\n\n- ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('each metric, its target and where it is measured')}`,
    ],
    [
        /\b(?:migrat|environment variable|env var|breaking change)/i,
        `## Deployment Considerations\n\n- ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('migrations, new variables, and how to roll back')}`,
    ],
];
const template = {
    files: ({ title, slug, existing }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`specs/${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .nextNumber */ .Pt)(existing, 3)}-${slug}`, {
        'spec.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# Feature Specification: ${title}`, '**Status**: Draft', '## User Scenarios', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .STEPS */ .UT, '## Requirements', `- **FR-001**: The system MUST ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .BEHAVIOUR */ .c$}.`, ...FLAGGED_SECTIONS.filter(([pattern]) => pattern.test(title)).map(([, section]) => section), '## Success Criteria', `- **SC-001**: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('an outcome, with a number')}`),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`# Tasks: ${title}`, `- [ ] T001 ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`),
    }),
};


/***/ })

};
;