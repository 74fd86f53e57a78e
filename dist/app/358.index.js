"use strict";
exports.id = 358;
exports.ids = [358];
exports.modules = {

/***/ 5358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relevanceOf: () => (/* binding */ relevanceOf),
/* harmony export */   withoutBacklog: () => (/* binding */ withoutBacklog)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3186);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4877);
/* harmony import */ var _layouts_inventory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7407);
/* harmony import */ var _layouts_shared_unread_cases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4486);
/* harmony import */ var _layouts_uncovered_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(812);
// With a base, the warnings about what a change neither touches nor requires are backlog, and are not listed.






function relevanceOf(change, obligations, reports) {
    const touchesTests = [...change.paths].some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .isTestSource */ .yy);
    const oldIds = new Set(change.livingBefore.map(({ id }) => (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeId */ .X)(id)));
    return {
        isTouched({ text }, { file = '' }) {
            // A result that could not be traced to its source may be from any test file.
            const isInChange = reports.includes(file) ? touchesTests : change.paths.has(file);
            return isInChange || oldIds.has((0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeId */ .X)(text));
        },
        isRequired: (each) => obligations.obligationOf(each) === 'required',
    };
}
/** Leaves out the warnings about specs that the change neither edits, links nor owes a test. */
function withoutBacklog(findings, change, obligations) {
    const files = [
        ...change.paths,
        ...change.links.flatMap(({ proposal }) => proposal.files),
        ...obligations.cases.flatMap((each) => (obligations.obligationOf(each) === 'required' ? each.file : [])),
    ];
    const relevant = new Set(files);
    const rules = [_layouts_shared_unread_cases_js__WEBPACK_IMPORTED_MODULE_3__/* .caseUnreadRule */ .Qn.id, _layouts_inventory_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutEmptyRule */ .Wj.id, _layouts_uncovered_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .rootUncoveredRule */ .wU.id];
    return findings.filter(({ rule, file = '' }) => !rules.includes(rule) || relevant.has(file) || [...change.paths].some((path) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isBelow */ .Yw)(file, path)));
}


/***/ })

};
;