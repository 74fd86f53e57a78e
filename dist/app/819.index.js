"use strict";
exports.id = 819;
exports.ids = [819];
exports.modules = {

/***/ 819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5967);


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