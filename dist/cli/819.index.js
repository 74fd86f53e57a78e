"use strict";
exports.id = 819;
exports.ids = [819];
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

/***/ 90819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35967);


/** A new spec goes beside the others, which may be in docs/specs/. */
const folderFor = (existing) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(existing.at(-1)?.file ?? 'specs/spec.md');
const template = {
    files: ({ title, slug, existing }) => ({
        [`${folderFor(existing)}/SPEC-${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .nextNumber */ .Pt)(existing, 3)}-${slug}.md`]: (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .PATHS */ .R7, `# ${title}`, '**Status**: Draft', '## Context', _shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .WHY */ .b$, '## Functional Requirements', `- FR-1: The system MUST ${_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .BEHAVIOUR */ .c$}.`, '## Non-Functional Requirements', `- NFR-1: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .hQ)('a limit, with a number')}`, '## Acceptance Criteria', `### AC-1: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .hQ)('a name for one way it is used')} (FR-1)`, _shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .STEPS */ .UT, '## Edge Cases', `- EC-1: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .hQ)('what can go wrong, and what then happens')}`, ...['API Contracts', 'Data Models', 'Out of Scope'].map((section) => `## ${section}\n\n${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .hQ)('the details, or N/A with a reason')}`)),
    }),
};


/***/ })

};
;