"use strict";
exports.id = 544;
exports.ids = [544];
exports.modules = {

/***/ 3544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

const template = {
    files: ({ title, slug, existing }) => ({
        [`specdriven/features/${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .nextNumber */ .Pt)(existing, 2)}-${slug}.md`]: (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# Feature ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .nextNumber */ .Pt)(existing, 1)} — ${title}`, `**Goal.** ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$}`, '**Acceptance checks.**', `- [ ] ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('something a person can try and see')}`, '**Open questions.** None'),
    }),
};


/***/ })

};
;