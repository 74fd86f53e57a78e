"use strict";
exports.id = 109;
exports.ids = [109];
exports.modules = {

/***/ 8109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

const template = {
    keepsVerb: true,
    files: ({ title, slug }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`openspec/changes/${slug}`, {
        'proposal.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# ${title}`, '## Why', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, '## What Changes', `- ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHAT */ .Jp}`),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)('## 1. Implementation', `- [ ] 1.1 ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`),
        [`specs/${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .capabilityFor */ .Cp)(slug)}/spec.md`]: (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .addedRequirement */ .Sk)(title),
    }),
};


/***/ })

};
;