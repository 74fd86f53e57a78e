"use strict";
exports.id = 6696;
exports.ids = [6696];
exports.modules = {

/***/ 6696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35967);

const template = {
    keepsVerb: true,
    files: ({ title, slug }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`logos/changes/${slug}`, {
        'proposal.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# Change Proposal: ${title}`, '## Reason', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, '## Scope', `- Scenarios: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('those it adds or changes, such as S01')}`, '## Summary', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHAT */ .Jp),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)('# Tasks', `- [ ] Add its cases to logos/resources/test\n- [ ] ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`),
    }),
};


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


/***/ })

};
;