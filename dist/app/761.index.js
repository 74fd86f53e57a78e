"use strict";
exports.id = 761;
exports.ids = [761];
exports.modules = {

/***/ 3761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadRatchet: () => (/* binding */ loadRatchet)
/* harmony export */ });
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4877);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6162);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1204);
/* harmony import */ var _ratchet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9589);






/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,_obligations_js__WEBPACK_IMPORTED_MODULE_3__/* .rewordedCases */ .c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$g)(base)
            ? []
            : (0,_obligations_js__WEBPACK_IMPORTED_MODULE_3__/* .rewordedCases */ .c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)]);
}
async function loadRatchet(input) {
    const { change, obligations, testsByCase, sources } = input;
    const reworded = rewordedIdentities(input);
    if (reworded.size === 0 && ![...change.paths].some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestSource */ .yy))
        return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_4__/* .checkRatchet */ .Az)([]);
    const linker = await sources.linker();
    const byCase = (files) => {
        const tests = new Map();
        for (const test of files.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .testsIn */ .pu))
            for (const each of linker.claimedBy(test))
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(tests, each, test);
        return tests;
    };
    const now = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)((await sources.index()).sources(), ({ path }) => change.paths.has(path));
    const [before, after, untouched] = [
        byCase(change.testsBefore),
        byCase(now.get(true) ?? []),
        byCase(now.get(false) ?? []),
    ];
    return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_4__/* .checkRatchet */ .Az)(obligations.cases
        .map((each, position) => ({
        case: each,
        status: testsByCase[position]?.[0]?.status,
        isReworded: reworded.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each)),
        before: before.get(each) ?? [],
        after: after.get(each) ?? [],
        untouched: untouched.get(each) ?? [],
    }))
        .filter((history) => !obligations.isExempt(history.case)));
}


/***/ })

};
;