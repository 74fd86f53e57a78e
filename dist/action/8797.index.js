"use strict";
exports.id = 8797;
exports.ids = [8797];
exports.modules = {

/***/ 8797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadEvidence: () => (/* binding */ loadEvidence)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _results_result_collector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8556);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8445);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(184);




/** A result that states only an ID says nothing of its source. If one test cites the case, that is the one. */
function onlyTest({ name }, { id }, citing = []) {
    const [only, another] = citing.filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG);
    return only && !another && (name === id || name.includes(only.name)) ? only : undefined;
}
/** For each case that is required, or would be if it were not manual, and each of `others`. */
async function loadEvidence(run, others, wanted) {
    const { obligations, testsByCase } = run;
    const evidence = new Map();
    let citing;
    for (const [position, each] of obligations.cases.entries()) {
        if (!obligations.isDue(each) && !others.has(each))
            continue;
        const results = testsByCase[position] ?? [];
        if (wanted === 'missing' && results.length > 0)
            continue;
        if (results.some(({ source }) => !source))
            citing ??= await run.sources.citingTests();
        const expected = (0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .expectedOf */ .EX)(each);
        const tests = results.map((result) => {
            const test = result.source ?? onlyTest(result, each, citing?.get(each));
            return test ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .withEvidence */ .Kg)((0,_results_result_collector_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSource */ .iV)(result), test, expected) : result;
        });
        evidence.set(each, { expected, tests });
    }
    return evidence;
}


/***/ })

};
;