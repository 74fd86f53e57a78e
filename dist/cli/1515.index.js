"use strict";
exports.id = 1515;
exports.ids = [1515];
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
/* harmony import */ var _files_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70973);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30430);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31931);
/* harmony import */ var _model_activity_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11412);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10817);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71746);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4411);











const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$|\.(?:bats|t)$/i;
/** It is asked about every file several times, and about the class of every result. */
const finderFor = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)((path) => _index_js__WEBPACK_IMPORTED_MODULE_6__/* .LANGUAGES */ .Y.find(({ finder }) => finder.files.test(path))?.finder);
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_9__/* .isGenerated */ .U)(path);
}
async function manifestFinder(tree, finders) {
    const names = finders.flatMap(({ manifest }) => manifest ?? []);
    const paths = names.length > 0 ? tree.list('').filter((path) => names.includes((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path))) : [];
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.configBytes);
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
/** Most runs ask only where the tests are and what their comments say, so each part has an entry of its own in the cache. */
function parseOnce(file, hash, finder, parse) {
    const { path, text } = file;
    const fresh = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => parse(text));
    const remember = (part, compute) => (0,_files_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(() => `${part}\n${path}\n${hash()}`, compute);
    const aliases = finder.moduleNames?.(file);
    const declarations = remember('tests', () => fresh().declarations).map((each) => aliases && each.kind === 'file' ? { ...each, aliases } : each);
    const checks = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => remember('checks', () => fresh().checks?.() ?? new Map()));
    const parsed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .withLazyFields */ .eB)({ declarations, checks }, { comments: () => remember('comments', () => fresh().comments) });
    return (0,_test_source_js__WEBPACK_IMPORTED_MODULE_7__/* .buildTestSource */ .oS)(path, text, parsed, (read) => remember('notes', read));
}
/** Thousands of syntax errors can use up the parser's time or memory. With tests unread, there is no verdict. */
function parseOrRefuse(file, hash, finder, parse) {
    const { path } = file;
    (0,_model_activity_js__WEBPACK_IMPORTED_MODULE_10__/* .noteActivity */ .o)('Reading the tests in', path);
    try {
        return parseOnce(file, hash, finder, parse);
    }
    catch (cause) {
        const message = `${path} could not be parsed: ${(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .errorMessage */ .gJ)(cause)}. Fix its syntax, or if it is data, give it another extension.`;
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('limit-exceeded', message, { file: path }, { cause });
    }
}
/**
 * Reads the test files among `paths`. A large repository has megabytes of tests and few that cite anything, so
 * `isWanted` picks the files that can matter from their text.
 */
async function loadTestFiles(tree, paths, isWanted = () => true) {
    const read = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFiles */ .L)(tree, paths.filter(isTestSource), _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.sourceBytes);
    const texts = new Map(read.map(({ path, text }) => [path, text]));
    const files = read
        .map(({ path, text, hash }) => ({ path, text, hash, finder: finderFor(path) }))
        .filter(({ text, finder }) => finder.marker?.test(text) ?? true)
        .map((file) => ({ isWanted: isWanted(file.text, file.finder), ...file }));
    const needed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(files.filter((file) => file.isWanted).map(({ finder }) => finder));
    const manifestFor = await manifestFinder(tree, needed);
    const loaded = [];
    for (const { path, text, hash, finder, isWanted } of files) {
        const parse = needed.includes(finder) ? await finder.load(path) : undefined;
        const manifest = finder.manifest === undefined ? undefined : manifestFor(path, finder.manifest);
        const file = { path, text, texts, manifest };
        const source = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => parse && parseOrRefuse(file, hash, finder, parse));
        const loadSource = async () => source() ?? parseOrRefuse(file, hash, finder, await finder.load(path));
        loaded.push({ path, text, finder, isWanted, reportedAs: finder.reportedAs?.(file) ?? [], source, loadSource });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ })

};
;