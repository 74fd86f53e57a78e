"use strict";
exports.id = 305;
exports.ids = [305];
exports.modules = {

/***/ 8305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   template: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);

const template = {
    files: ({ title, slug }) => (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`.kiro/specs/${slug}`, {
        'requirements.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .PATHS */ .R7, `# Requirements: ${title}`, '## Introduction', _shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .WHY */ .b$, '## Requirements', '### Requirement 1', `**User Story:** ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('who wants what, and why')}`, '#### Acceptance Criteria', `1. WHEN ${(0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('what happens')} THEN the system SHALL ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .BEHAVIOUR */ .c$}`),
        'design.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`# Design: ${title}`, (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .hQ)('how it will be built')),
        'tasks.md': (0,_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)('# Implementation Plan', `- [ ] 1. ${_shared_template_js__WEBPACK_IMPORTED_MODULE_0__/* .TASK */ .wn}`),
    }),
};


/***/ })

};
;