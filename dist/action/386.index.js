"use strict";
exports.id = 386;
exports.ids = [386];
exports.modules = {

/***/ 7386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadChangeScope: () => (/* binding */ loadChangeScope)
/* harmony export */ });
/* harmony import */ var _change_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4879);
/* harmony import */ var _change_load_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3670);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9682);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4944);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9550);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1204);
/* harmony import */ var _resolve_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(761);








async function livingCasesIn({ tree, inventory }, paths) {
    const readings = inventory.instances.map((instance) => (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .loadLivingSpecs */ .a)(tree, instance, instance.livingSpecFiles.filter((path) => paths.has(path))));
    return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}
/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, change, reports = []) {
    const base = (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_5__/* .specTree */ .U)(change.base, project.config);
    const kindOf = (0,_change_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .fileClassifier */ .A)(project.config.gate, (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .ownedSpecFiles */ .Ws)(project, base));
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLinks */ .cc)({ head: project, base, paths, text: change.text }),
        livingCasesIn(project, paths),
        livingCasesIn(base, paths),
        (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .loadTestFiles */ .g9)(base.tree, [...paths]).then(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .wantedSources */ .G),
    ]);
    return {
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        edited: (0,_obligations_js__WEBPACK_IMPORTED_MODULE_6__/* .addedOrEdited */ .V)(now, before),
        oldTests: new Set(sources.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__/* .testsIn */ .pu).map(_resolve_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .testSignature */ .T)),
    };
}


/***/ })

};
;