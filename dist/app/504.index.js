"use strict";
exports.id = 504;
exports.ids = [504];
exports.modules = {

/***/ 7504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

const template = {
    keepsVerb: true,
    files: ({ title, slug }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`.spec-driven/changes/${slug}`, {
        'proposal.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# ${title}`, '## What', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHAT */ .Jp, '## Why', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, '## Scope', (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('what is in, and what is out'), '## Unchanged Behavior', (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('what must stay as it is')),
        'design.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`# Design: ${title}`, '## Approach', (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('how it will be built')),
        'questions.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`# Questions: ${title}`, '## Open', '## Resolved'),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`# Tasks: ${title}`, '## Implementation', `- [ ] ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`, '## Testing', `- [ ] Lint with \`${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('the command')}\`\n- [ ] Run the unit tests with \`${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('the command')}\``),
        [`specs/${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .capabilityFor */ .Cp)(slug)}.md`]: (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .addedRequirement */ .Sk)(title),
    }),
};


/***/ })

};
;