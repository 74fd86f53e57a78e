"use strict";
exports.id = 696;
exports.ids = [696];
exports.modules = {

/***/ 6696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

const template = {
    keepsVerb: true,
    files: ({ title, slug }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`logos/changes/${slug}`, {
        'proposal.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# Change Proposal: ${title}`, '## Reason', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, '## Scope', `- Scenarios: ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('those it adds or changes, such as S01')}`, '## Summary', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHAT */ .Jp),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)('# Tasks', `- [ ] Add its cases to logos/resources/test\n- [ ] ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`),
    }),
};


/***/ })

};
;