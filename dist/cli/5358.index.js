"use strict";
exports.id = 5358;
exports.ids = [5358,1515];
exports.modules = {

/***/ 91515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   finderFor: () => (/* binding */ finderFor),
/* harmony export */   isTestSource: () => (/* binding */ isTestSource),
/* harmony export */   loadTestFiles: () => (/* binding */ loadTestFiles),
/* harmony export */   wantedSources: () => (/* binding */ wantedSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30430);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76979);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4944);









const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$/i;
const finderFor = (path) => _index_js__WEBPACK_IMPORTED_MODULE_5__/* .LANGUAGES */ .Y.find(({ finder }) => finder.files.test(path))?.finder;
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_7__/* .isGenerated */ .U)(path);
}
async function manifestFinder(tree, finders) {
    const names = finders.flatMap(({ manifest }) => manifest ?? []);
    const paths = names.length > 0 ? tree.list('').filter((path) => names.includes((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path))) : [];
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.configBytes);
    return (path, name) => {
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);; folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder)) {
            const text = texts.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name));
            if (text !== undefined)
                return { folder: folder === '.' ? '' : folder, text };
            if (folder === '.')
                return undefined;
        }
    };
}
/** Thousands of syntax errors can use up the parser's time or memory. With tests unread, there is no verdict. */
function parseOrRefuse(path, text, parse) {
    try {
        return (0,_test_source_js__WEBPACK_IMPORTED_MODULE_6__/* .buildTestSource */ .oS)(path, text, parse(text));
    }
    catch (cause) {
        const message = `${path} could not be parsed: ${(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(cause)}. Fix its syntax, or if it is data, give it another extension.`;
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotJudgeError */ .$T('limit-exceeded', message, { file: path }, { cause });
    }
}
/**
 * Reads the test files among `paths`. A large repository has megabytes of tests and few that cite anything, so
 * `isWanted` picks the files that can matter from their text.
 */
async function loadTestFiles(tree, paths, isWanted = () => true) {
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths.filter(isTestSource), _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.sourceBytes);
    const files = [...texts]
        .map(([path, text]) => ({ path, text, finder: finderFor(path) }))
        .filter(({ text, finder }) => finder.marker?.test(text) ?? true)
        .map((file) => ({ ...file, isWanted: isWanted(file.text, file.finder) }));
    const needed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(files.filter((file) => file.isWanted).map(({ finder }) => finder));
    const manifestFor = await manifestFinder(tree, needed);
    const loaded = [];
    for (const file of files) {
        const { path, text, finder } = file;
        const parse = needed.includes(finder) ? await finder.load(path) : undefined;
        const manifest = finder.manifest === undefined ? undefined : manifestFor(path, finder.manifest);
        loaded.push({
            ...file,
            reportedAs: finder.reportedAs?.({ path, text, manifest }) ?? [],
            source: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => parse && parseOrRefuse(path, text, parse)),
        });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ }),

/***/ 25358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relevanceOf: () => (/* binding */ relevanceOf),
/* harmony export */   withoutBacklog: () => (/* binding */ withoutBacklog)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73186);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91515);
/* harmony import */ var _layouts_inventory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67407);
/* harmony import */ var _layouts_shared_unread_cases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84486);
/* harmony import */ var _layouts_uncovered_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40812);
// With a base, the warnings about what a change neither touches nor requires are backlog, and are not listed.






function relevanceOf(change, obligations, reports) {
    const touchesTests = [...change.paths].some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__.isTestSource);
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