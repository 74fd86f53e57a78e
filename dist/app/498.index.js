"use strict";
exports.id = 498;
exports.ids = [498];
exports.modules = {

/***/ 498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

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