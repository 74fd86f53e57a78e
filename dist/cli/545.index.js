"use strict";
exports.id = 545;
exports.ids = [545,1515];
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

/***/ 70545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadSuggestions: () => (/* binding */ loadSuggestions)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/languages/load-tests.ts
var load_tests = __webpack_require__(91515);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./node_modules/minisearch/dist/es/index.js
var es = __webpack_require__(72150);
// EXTERNAL MODULE: ./node_modules/stemmer/index.js
var stemmer = __webpack_require__(3946);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
;// CONCATENATED MODULE: ./src/verify/suggestions.ts
// Ranks tests by the words that they share with a case. It is a guess, and earns no credit.





const MAX_SUGGESTIONS = 3;
/** How many of the search's results are looked at closely. */
const CANDIDATES = 50;
const FIELD_WEIGHTS = { name: 3, suites: 1, body: 0.7 };
const TITLE_WEIGHT = 2.5;
const CHANGED_WEIGHT = 2;
/** A runner-up must score this share of the best. */
const MIN_RELATIVE_SCORE = 0.25;
/** Nothing is suggested unless one of the best few has this share of its words in common with the case. */
const MIN_CLOSENESS = 0.35;
/** Past this, a body is mostly set-up. */
const MAX_BODY_LENGTH = 3000;
const STOP_WORDS = new Set(`a an and are as at be by can do does for from given has have if in into is it its must of on or scenario shall should so
  that the then this to when will with test tests spec system expect assert const let await async self`.split(/\s+/));
const WORD = /\p{Script=Han}+|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{L}+/gu;
/** Splits `parseHTTPHeader` and `parse_http_header` alike. Chinese has no spaces, so it is read in pairs of characters. */
const splitWords = (text) => (text.match(WORD) ?? []).flatMap((word) => /^\p{Script=Han}{3}/u.test(word) ? Array.from(word.slice(1), (_, at) => word.slice(at, at + 2)) : word);
const stemOf = (0,collections/* memoize */.Bj)(stemmer/* stemmer */.I);
const termsOf = (text) => splitWords(text)
    .map((word) => word.toLowerCase())
    .filter((word) => word.length > 1 && !STOP_WORDS.has(word))
    .map(stemOf);
const fieldsOf = (test) => ({
    name: [test.name, ...test.aliases].join(' '),
    suites: [
        (0,tree/* baseName */.Fl)(test.source.path).split('.')[0],
        ...(0,test_source/* ancestry */.yy)(test)
            .slice(1, -1)
            .map(({ name }) => name),
    ].join(' '),
    body: `${test.notes} ${test.code()}`.slice(0, MAX_BODY_LENGTH),
});
/** `changed` are the tests that the change adds or edits. */
function testSuggester(tests, changed) {
    const index = new es/* default */.A({ fields: Object.keys(FIELD_WEIGHTS), tokenize: termsOf, processTerm: (term) => term });
    const documents = tests.map((test, id) => ({ id, ...fieldsOf(test) }));
    index.addAll(documents);
    const testOf = (id) => tests[id];
    const nameTerms = documents.map(({ name }) => (0,collections/* unique */.Am)(termsOf(name)));
    const testsWith = (0,collections/* groupBy */.$z)(nameTerms.flat(), (term) => term);
    const rarity = (term) => Math.log(1 + tests.length / (testsWith.get(term)?.length ?? 1));
    const weigh = (terms) => terms.reduce((sum, term) => sum + rarity(term), 0);
    const shareIn = (terms, match) => weigh(terms.filter((term) => Object.hasOwn(match, term))) / (weigh(terms) || 1);
    return (each) => {
        const title = (0,collections/* unique */.Am)(termsOf(each.title));
        const terms = (0,collections/* unique */.Am)([...title, ...termsOf(`${each.requirement ?? ''} ${each.scenarioText ?? each.text}`)]);
        const found = index.search(terms.join(' '), {
            tokenize: (query) => query.split(' '),
            boost: FIELD_WEIGHTS,
            boostTerm: (term) => (title.includes(term) ? TITLE_WEIGHT : 1),
            boostDocument: (id) => (changed.has(testOf(id)) ? CHANGED_WEIGHT : 1),
        });
        const best = found
            .slice(0, CANDIDATES)
            .map(({ id, score, match, queryTerms }) => {
            // How much of the title the test has, and how much of the test's name the case has. Rare words count more.
            const closeness = (shareIn(title, match) + shareIn(nameTerms[id] ?? [], match)) / 2;
            // MiniSearch multiplies BM25 by the number of terms matched, which favours long tests.
            return { test: testOf(id), closeness, score: (score / queryTerms.length) * closeness };
        })
            .sort((a, b) => b.score - a.score)
            .slice(0, MAX_SUGGESTIONS);
        return (best.some(({ closeness }) => closeness >= MIN_CLOSENESS) ? best : [])
            .filter(({ score }) => score >= (best[0]?.score ?? 0) * MIN_RELATIVE_SCORE)
            .map(({ test }) => ({ name: (0,test_source/* displayName */.QC)(test), file: test.source.path, line: test.line }));
    };
}

;// CONCATENATED MODULE: ./src/verify/load-suggestions.ts






/** Parsing and indexing this much takes about a second. */
const MAX_BYTES = 2_000_000;
/** The test files that the change touches, then those that have most of the cases' rarer words. */
function likeliestFiles(texts, cases, change) {
    const paths = [...texts.keys()];
    if ([...texts.values()].reduce((sum, { length }) => sum + length, 0) <= MAX_BYTES)
        return paths;
    const wanted = new Set(cases.flatMap(({ title, group }) => termsOf(`${group} ${title}`)));
    const shared = new Map([...texts].map(([path, text]) => {
        const words = (0,collections/* unique */.Am)(`${path} ${text}`.match(/[A-Za-z][a-z]{2,}|\p{Script=Han}+/gu) ?? []);
        return [path, (0,collections/* unique */.Am)(termsOf(words.join(' '))).filter((term) => wanted.has(term))];
    }));
    const filesWith = (0,collections/* groupBy */.$z)([...shared.values()].flat(), (term) => term);
    const scoreOf = (0,collections/* memoize */.Bj)((path) => change?.paths.has(path)
        ? Number.MAX_SAFE_INTEGER
        : (shared.get(path) ?? []).reduce((sum, term) => sum + Math.log(paths.length / (filesWith.get(term)?.length ?? 1)), 0));
    let bytes = 0;
    return paths
        .sort((a, b) => scoreOf(b) - scoreOf(a))
        .filter((path) => (bytes += texts.get(path)?.length ?? 0) <= MAX_BYTES);
}
async function loadSuggestions(tree, cases, change) {
    const texts = await (0,text_files/* readTexts */.Z)(tree, tree.list('').filter(load_tests.isTestSource), limits/* LIMITS */.b.sourceBytes);
    const tests = (0,load_tests.wantedSources)(await (0,load_tests.loadTestFiles)(tree, likeliestFiles(texts, cases, change)))
        .flatMap(test_source/* testsIn */.pu)
        .filter(({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure);
    const old = new Set(change?.testsBefore.flatMap(test_source/* testsIn */.pu).map((test) => test.code()));
    const changed = tests.filter((test) => change?.paths.has(test.source.path) && !old.has(test.code()));
    const suggest = testSuggester(tests, new Set(changed));
    return new Map(cases.map((each) => [each, tests.length > 0 ? suggest(each) : []]));
}


/***/ })

};
;