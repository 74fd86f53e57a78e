"use strict";
exports.id = 6497;
exports.ids = [6497,4302];
exports.modules = {

/***/ 1444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ testsByCitedCase),
/* harmony export */   u: () => (/* binding */ loadCitingTests)
/* harmony export */ });
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4411);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);



function testsByCitedCase(files, citedBy) {
    const tests = new Map();
    for (const test of files.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .testsIn */ .pu))
        for (const each of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(citedBy(test)))
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addToGroup */ .Mr)(tests, each, test);
    return tests;
}
async function loadCitingTests(tree, loadLinker, loadIndex) {
    if (!tree.list('').some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestSource */ .yy))
        return new Map();
    const [linker, index] = [await loadLinker(), await loadIndex()];
    return testsByCitedCase(index.sources(), (test) => linker.claimedBy(test));
}


/***/ }),

/***/ 4302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createLinker: () => (/* binding */ createLinker),
  hintsFor: () => (/* binding */ hintsFor),
  loadCitingTests: () => (/* reexport */ citing_tests/* loadCitingTests */.u),
  loadTestIndex: () => (/* binding */ loadTestIndex),
  loadUniqueTests: () => (/* reexport */ loadUniqueTests)
});

// EXTERNAL MODULE: ./src/languages/load-tests.ts
var load_tests = __webpack_require__(1515);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
;// CONCATENATED MODULE: ./src/verify/linking/hints.ts

/** For each case that the test sources mention, why that alone does not prove it. */
function missingCaseHints(sources, linker) {
    const hints = new Map();
    for (const source of sources) {
        for (const { text, line } of source.looseComments()) {
            const hint = `${source.path}:${line} mentions it, but not on a test. Move that onto the test that proves it.`;
            for (const each of linker.mentionedIn(text, source))
                hints.set(each, hint);
        }
    }
    for (const test of sources.flatMap(test_source/* testsIn */.pu)) {
        const hint = `The test at ${test.source.path}:${test.line} cites it, but no result is clearly that test's. Check that it ran.`;
        for (const each of linker.claimedBy(test))
            hints.set(each, hint);
    }
    return hints;
}

// EXTERNAL MODULE: ./src/verify/linking/linker.ts + 6 modules
var linker = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
// EXTERNAL MODULE: ./src/ids/id-matcher.ts
var id_matcher = __webpack_require__(3186);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/linking/test-locator.ts
var test_locator = __webpack_require__(7607);
;// CONCATENATED MODULE: ./src/verify/linking/title-index.ts
// Finds tests by the names that runners report for them.



/**
 * Runners join titles with a space, `>`, `›`, `→`, `-`, `::` or `/`, and RSpec writes `Cart#add`. Go turns spaces into
 * `_`, and Node 20 escapes `"` twice.
 */
const normalizeTitle = (title) => title
    .replaceAll('&quot;', '"')
    .replace(/ [>›»→-] |::|[_/`#.]/g, ' ')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
/** `test_adds_an_item`, `testAddsAnItem` and `Adds an item` are one name to the runners that reword it. */
const looseName = (name) => name
    .replace(/^test(?:_\d{4})?/i, '')
    .replace(/[^\w\u0080-\uffff]|_/g, '')
    .toLowerCase();
/** The titles that come before a test's own. With `alias`, that other spelling of each. */
function titlePrefix(test, alias) {
    const groups = (0,test_source/* ancestry */.yy)(test)
        .slice(0, -1)
        .filter(({ kind }) => kind !== 'class');
    return groups
        .map(({ kind, name, aliases }) => alias === undefined ? (kind === 'shared' ? language/* WILDCARD */.b : name) : kind === 'shared' ? '' : (aliases[alias] ?? name))
        .join(' ');
}
/** A Rust file can be a module of several crates, under a name in each. */
const titlePrefixes = (test) => (0,collections/* unique */.Am)([undefined, 0, ...(test.source.nodes[0]?.aliases.keys() ?? [])]).map((alias) => titlePrefix(test, alias));
const fullTitles = (test) => (0,collections/* unique */.Am)((0,collections/* unique */.Am)(titlePrefixes(test)).flatMap((prefix) => [test.name, ...test.aliases].map((name) => normalizeTitle(`${prefix} ${name}`))));
function fits(parts, title) {
    if (parts.length === 1)
        return parts[0] === title;
    const [first = '', last = ''] = [parts[0], parts.at(-1)];
    if (!title.startsWith(first) || !title.endsWith(last))
        return false;
    let at = first.length;
    for (const part of parts.slice(1, -1)) {
        const found = title.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return at <= title.length - last.length;
}
class TitleIndex {
    tests;
    #byFullTitle = new Map();
    #byOwnName;
    #suiteTitles;
    /** Each pattern is filed under its rarest whole word, so that a title is compared with few of them. */
    #patternsByWord = new Map();
    constructor(tests) {
        this.tests = tests;
        const patterns = [];
        const counts = new Map();
        for (const test of tests) {
            for (const title of fullTitles(test)) {
                if (!title.includes(language/* WILDCARD */.b)) {
                    (0,collections/* addToGroup */.Mr)(this.#byFullTitle, title, test);
                    continue;
                }
                const words = title.split(' ').filter((word) => !word.includes(language/* WILDCARD */.b));
                patterns.push({ test, words, parts: title.split(language/* WILDCARD */.b) });
                for (const word of words)
                    counts.set(word, (counts.get(word) ?? 0) + 1);
            }
        }
        for (const pattern of patterns)
            (0,collections/* addToGroup */.Mr)(this.#patternsByWord, (0,collections/* bestOf */.Ui)(pattern.words, (word) => -(counts.get(word) ?? 0))[0] ?? '', pattern);
        this.#suiteTitles = (0,collections/* lazy */.RZ)(() => new Set(tests
            .flatMap(test_source/* ancestry */.yy)
            .filter(({ kind }) => kind === 'suite')
            .map(({ name }) => name)));
        this.#byOwnName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(tests.filter(({ name }) => !name.includes(language/* WILDCARD */.b)), ({ name }) => looseName(name)));
    }
    get isEmpty() {
        return this.tests.length === 0;
    }
    /** `title` is normalized. */
    exactly(title) {
        return this.#byFullTitle.get(title) ?? [];
    }
    /** The tests with a computed title that could have come out as this one. */
    computedAs(title) {
        if (this.#patternsByWord.size === 0)
            return [];
        const patterns = (0,collections/* unique */.Am)(['', ...title.split(' ')]).flatMap((word) => this.#patternsByWord.get(word) ?? []);
        return patterns.filter((pattern) => fits(pattern.parts, title)).map(({ test }) => test);
    }
    /** The test on a line, if the name fits it too. Only for the tests of one file. */
    at(line, name) {
        const test = this.tests[(0,collections/* countWhile */.PR)(this.tests, (each) => each.line <= line) - 1];
        return test && line <= test.endLine && fits(normalizeTitle(test.name).split(language/* WILDCARD */.b), normalizeTitle(name))
            ? [test]
            : [];
    }
    hasGroup(title) {
        return this.#suiteTitles().has(title);
    }
    /** Whatever groups they are in. */
    named(name) {
        return this.#byOwnName().get(looseName(name)) ?? [];
    }
}

;// CONCATENATED MODULE: ./src/verify/linking/match-by-name.ts
// In a language with no grammar, a result is joined to the one place where its name stands.







/** ExUnit's `test ` before a name. */
const KIND_PREFIX = /^(?:test|property|feature) /;
/** Swift's `(count:)`, or the `/0` or `/when empty` of a row or a section in C++. */
const NAME_SUFFIX = /\([\w:]*\)$|\/[^]*/;
/** The `_test` of `cart_test.dart`, or the `test_` of `test_cart.lua`. */
const TEST_AFFIX = /^tests?[_-]|[_.-]?(?:tests?|spec)$/i;
const QUOTES = ['"', "'", '`'];
/** Catch2's class for a test that is in none. */
const NO_CLASS = /^(?:global)?$/;
const groupsOf = ({ groupNames = [] }) => groupNames.map(normalizeTitle);
const groupsInFile = (0,collections/* memoizeWeakly */.qe)(({ nodes }) => new Set(nodes.flatMap(groupsOf)));
/** The names that a result may have for a test: its own, after any number of the groups around it. */
function titlesOf(test) {
    const groups = test.groupNames ?? [];
    return [test.name, ...test.aliases].flatMap((name) => [...groups, name].map((_, from) => normalizeTitle([...groups.slice(from), name].join(' '))));
}
/** The file that a report names, in any of the places where runners put it. busted adds `:` and a line. */
const statedPath = ({ source, className, suites = [] }) => [source, className, ...suites]
    .map((text) => text?.replaceAll('\\', '/').replace(/^\.\/|:\d+$/g, ''))
    .find((text, index) => text && (0,load_tests/* finderFor */._w)(text) && (index === 0 || /\/|test|spec|\.bats$/i.test(text)));
const isSameFile = (a, b) => `/${a}`.endsWith(`/${b}`) || `/${b}`.endsWith(`/${a}`);
const stemOf = ({ source }) => (0,tree/* baseName */.Fl)(source.path).replace(/\.\w+$/, '');
function reportedPlace(result) {
    const { name, className, suites = [], sourceLine: line = 0 } = result;
    const segments = (0,test_locator/* classSegments */.Lr)(result);
    return { path: statedPath(result), segments, owner: className === name ? '' : (segments.at(-1) ?? ''), suites, line };
}
/** Dart's class `test.cart` stands for `test/cart_test.dart`, and not for a group called `cart`. */
const isClassOfFile = ({ segments }, test) => segments.length > 1 && `${segments.at(-1) ?? ''}_test` === stemOf(test);
/** Whether the report puts the result in a group of the test's file that the test is not in. */
function isInOtherGroup(place, test) {
    const known = groupsInFile(test.source);
    if (known.size === 0)
        return false;
    const owner = isClassOfFile(place, test) ? [] : place.segments.slice(-1);
    return [...place.suites, ...owner]
        .map(normalizeTitle)
        .some((group) => known.has(group) && !groupsOf(test).includes(group));
}
/** How well the report's class names the test's place: its group or file, its folder, nothing at all, or another place. */
const FIT = { exact: 3, fileName: 2, unplaced: 1, none: 0 };
function fitOf(place, test) {
    const { path } = test.source;
    const { owner } = place;
    if (isInOtherGroup(place, test))
        return FIT.none;
    if (place.path !== undefined)
        return isSameFile(place.path, path) ? FIT.exact : FIT.none;
    if (NO_CLASS.test(owner))
        return FIT.unplaced;
    if (isClassOfFile(place, test))
        return FIT.exact;
    const groups = groupsOf(test);
    if ([...groups, groups.join(' ')].includes(normalizeTitle(owner)))
        return FIT.exact;
    const stem = stemOf(test);
    const names = [stem, stem.replace(TEST_AFFIX, ''), ...path.split('/').slice(0, -1)];
    return names.some((name) => (0,id_matcher/* normalizeId */.X)(name) === (0,id_matcher/* normalizeId */.X)(owner)) ? FIT.fileName : FIT.none;
}
/** What else the report says in a test's favour: its line, its groups, and its folders. */
function supportFor({ line, suites, segments }, test) {
    const reported = [...suites, ...segments.slice(0, -1)];
    const own = [...(test.groupNames ?? []), ...test.source.path.split('/').slice(0, -1)];
    return Number(test.line <= line && line <= test.endLine) * 100 + own.filter((name) => reported.includes(name)).length;
}
/** Gives the function that finds the first of these files to have a name in quotes. */
function quotedNameFinder(files) {
    const stringsIn = (0,collections/* memoize */.Bj)(({ text }) => new Set(QUOTES.flatMap((quote) => text.split(quote))));
    return (name) => {
        // A name that has a quote of its own was split with the text.
        const isSplit = QUOTES.some((quote) => name.includes(quote));
        return files.find((file) => (isSplit || stringsIn(file).has(name)) && QUOTES.some((quote) => file.text.includes(quote + name + quote)));
    };
}
const placeOf = ({ source, line }) => `${source.path}:${line}`;
function nameMatcher(files) {
    const testsByTitle = (0,collections/* lazy */.RZ)(() => {
        const tests = new Map();
        for (const { source } of files.filter(({ finder }) => finder.hasNoGrammar))
            for (const test of source()?.nodes.slice(1) ?? [])
                for (const title of (0,collections/* unique */.Am)(titlesOf(test)))
                    (0,collections/* addToGroup */.Mr)(tests, title, test);
        return tests;
    });
    const findUnplaceable = quotedNameFinder(files.filter(({ finder }) => finder.mayBeUnplaced));
    return (result) => {
        if (testsByTitle().size === 0)
            return { tests: [] };
        const { name, className = '' } = result;
        const spellings = (0,collections/* unique */.Am)([name, name.replace(KIND_PREFIX, ''), name.replace(NAME_SUFFIX, '')]);
        const named = spellings
            .map((each) => testsByTitle().get(normalizeTitle(each)) ?? [])
            .filter(({ length }) => length > 0);
        if (named.length === 0)
            return { tests: [] };
        const place = reportedPlace(result);
        const fit = (0,collections/* memoize */.Bj)((test) => fitOf(place, test));
        const placed = named.map((tests) => tests.filter((test) => fit(test) > FIT.none)).find(({ length }) => length > 0);
        const quoted = () => `"${(0,model_text/* excerpt */.Kb)(name, 60)}"`;
        if (!placed) {
            const where = (0,model_text/* excerpt */.Kb)(place.path ?? className, 60);
            return {
                tests: named.flat(),
                doubt: `the report has ${quoted()} in ${where}, which is not this test's file or group. Check that it ran, or put the ID in its name.`,
            };
        }
        const fitting = (0,collections/* bestOf */.Ui)(placed, fit);
        const tests = (0,collections/* bestOf */.Ui)(fitting, (test) => supportFor(place, test));
        if (tests.length > 1)
            return {
                tests,
                doubt: `${quoted()} is the name at ${(0,model_text/* formatList */.ki)(tests.map(placeOf))}. Give each test a name of its own, or put the ID in the name.`,
            };
        // Runners of other languages also report tests that they place nowhere.
        const rival = tests.every((test) => fit(test) === FIT.exact) ? undefined : findUnplaceable(name);
        return rival
            ? {
                tests,
                doubt: `${quoted()} is in ${rival.path} too, and the report names no file. Rename one, or put the ID in the name.`,
            }
            : { tests };
    };
}

// EXTERNAL MODULE: ./src/verify/linking/match-row.ts
var match_row = __webpack_require__(8314);
// EXTERNAL MODULE: ./src/verify/linking/reported-name.ts
var reported_name = __webpack_require__(7411);
;// CONCATENATED MODULE: ./src/verify/linking/match-result.ts
// Chooses, among some tests, those that a result can have come from.







/** A display name such as `{0}`, or one that a factory makes up, has no fixed word and fits any result. */
const hasOpenName = ({ aliases }) => aliases.some((alias) => alias.includes(language/* WILDCARD */.b) && !/[\p{L}\d[]/u.test(alias));
/** Only its table can show that an open name, and not a rival, gave a result. */
function amongOpenNames(result, tests) {
    const likely = tests.filter((test) => !hasOpenName(test) || (0,match_row/* isExplainedByRow */.KE)(result, test));
    return likely.length > 0 ? likely : tests;
}
/** A table that has the values of a result's name speaks for its test, and one that lacks them speaks against it. */
function tableScore(result, test) {
    if ((0,match_row/* rowsWithValues */.KL)(result, test).length > 0)
        return (0,match_row/* isExplainedByRow */.KE)(result, test) ? 2 : 1;
    return (0,match_row/* rowsOf */.RO)(test).some(({ values }) => values.length > 0) ? -1 : 0;
}
const countTitledGroups = (test) => (0,test_source/* ancestry */.yy)(test.parent ?? test).filter(({ kind, name }) => (kind === 'suite' || kind === 'test') && name !== language/* WILDCARD */.b)
    .length;
/** Chooses among tests with computed titles. */
function likeliest(result, tests) {
    const left = tests.length > 1 ? amongOpenNames(result, tests) : tests;
    if (left.length < 2 || left.some(hasOpenName))
        return left;
    return (0,collections/* bestOf */.Ui)((0,collections/* bestOf */.Ui)(left, (test) => tableScore(result, test)), countTitledGroups);
}
/** Go's `TestCart_total/empty` is no subtest of `TestCart`, although their titles read alike. */
function hasSameRoot({ titles, stepSeparator }, test) {
    const root = (0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'test' || kind === 'shared');
    return (!titles ||
        titles.length === 1 ||
        stepSeparator !== undefined ||
        root?.kind !== 'test' ||
        root.aliases.length > 0 ||
        root.name === titles[0]);
}
/**
 * More than one if the report does not say enough to choose. `isOwnFile` is false where the tests are those of many
 * files. `shared` are tests from elsewhere that the file is known to run.
 */
function matchResult(result, index, isOwnFile, shared = []) {
    if (index.isEmpty && shared.length === 0)
        return [];
    const { status, className = '', sourceLine } = result;
    const isOnLine = ({ line, endLine }) => sourceLine !== undefined && line <= sourceLine && sourceLine <= endLine;
    const name = result.name.replace(/^test_\d{4}_/, '');
    const suites = (result.suites ?? []).filter((suite) => !(0,test_locator/* isFileName */.oV)(suite));
    const classTitle = (0,test_locator/* isFileName */.oV)(className) ? '' : className;
    const titled = (...groups) => normalizeTitle([...groups, name].join(' '));
    const full = (0,collections/* unique */.Am)([titled(...suites), ...(classTitle ? [titled(classTitle)] : [])]);
    // A report may add suites of its own around those of the source.
    const short = (0,collections/* unique */.Am)([
        ...suites.map((_, from) => titled(...suites.slice(from + 1))),
        titled(),
        normalizeTitle((0,reported_name/* bareName */.yZ)(result)),
    ]);
    // A test that is skipped in the source has no result but a skip. jest-junit reports a to-do as passed, though,
    // and node:test runs the tests inside a to-do suite.
    const possible = (tests) => (0,collections/* unique */.Am)(tests).filter((test) => hasSameRoot(result, test) &&
        (status === 'skipped' ||
            !test.isSkipped ||
            test.body() === undefined ||
            ((0,reported_name/* isFromNodeTest */.jT)(result) && test.parent?.isSkipped === true)));
    const exactly = (titles) => titles.map((title) => possible(index.exactly(title))).find(({ length }) => length > 0) ?? [];
    const computedAs = (titles) => possible(titles.flatMap((title) => index.computedAs(title))).filter((test) => !hasOpenName(test) || mayBeOpen());
    const named = () => possible([name, (0,reported_name/* bareName */.yZ)(result)].flatMap((each) => index.named(each)));
    const mayBeOpen = () => !(0,reported_name/* namesMethod */.E2)(result) && named().length === 0;
    // A title with no fixed word in it fits any result, so outside its own file its table must confirm it.
    const isSpecific = (test) => isOwnFile ||
        (0,test_source/* ancestry */.yy)(test).some((each) => each.kind !== 'shared' && /[^\s\uffff]{3}/.test(each.name)) ||
        (0,match_row/* rowsWithValues */.KL)(result, test).length > 0;
    const lookups = [
        () => possible(isOwnFile && sourceLine !== undefined ? index.at(sourceLine, name) : []),
        () => exactly(full),
        () => {
            const found = exactly(short);
            return found.length > 0
                ? [...found, ...computedAs(full).filter((test) => test.name === name && !found.includes(test))]
                : found;
        },
        () => likeliest(result, [...computedAs([...full, ...short]).filter(isSpecific), ...possible(shared)]),
        // Some reports leave out the groups. One that names a group of the source has not, so the test is another.
        () => ([...suites, classTitle].some((group) => index.hasGroup(group)) ? [] : named()),
    ];
    for (const lookup of lookups) {
        const tests = lookup();
        if (tests.length > 0)
            return (0,collections/* bestOf */.Ui)(tests, (test) => 2 * Number(isOnLine(test)) + Number(test.isSkipped === (status === 'skipped')));
    }
    return [];
}

;// CONCATENATED MODULE: ./src/verify/linking/test-index.ts









const MAX_BASE_CLASSES = 20;
const classOf = (test) => (0,test_source/* ancestry */.yy)(test).findLast(({ kind }) => kind === 'class');
const helperOf = (test) => (0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'shared');
/** Its name, its display name, and those of the classes around it joined with its own, as Surefire may write them. */
function namesOfClass(owner) {
    const displayNames = (0,test_source/* ancestry */.yy)(owner).flatMap(({ kind, name, aliases }) => kind === 'class' ? (aliases[0] ?? name) : []);
    return (0,collections/* unique */.Am)([owner.name, ...owner.aliases, displayNames.join(' '), owner.name.replaceAll('_', ' ')]);
}
/** The tests of some files, indexed when first needed. */
const scopeOf = (0,collections/* memoizeWeakly */.qe)((files) => {
    const nodes = files.flatMap(({ source }) => source()?.nodes ?? []);
    const tests = nodes.filter(({ kind }) => kind === 'test');
    const byClass = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(tests, classOf));
    const classes = new Map();
    for (const each of nodes.filter(({ kind }) => kind === 'class'))
        for (const name of namesOfClass(each))
            (0,collections/* addToGroup */.Mr)(classes, name, each);
    return {
        classes,
        all: (0,collections/* lazy */.RZ)(() => new TitleIndex(tests)),
        /** With undefined, the tests that are in no class. */
        ofClass: (0,collections/* memoize */.Bj)((owner) => new TitleIndex(byClass().get(owner) ?? [])),
    };
});
/** Finds the test in the source that a result came from. It parses only the files that can matter to that. */
class TestIndex {
    files;
    /** The files that may cite something. */
    sources = (0,collections/* lazy */.RZ)(() => (0,load_tests/* wantedSources */.G)(this.files));
    /** The paths that some result has been placed in. */
    filesRun = new Set();
    #pathsByModule = (0,collections/* lazy */.RZ)(() => new Map(this.files.flatMap(({ path, reportedAs }) => reportedAs.map((name) => [name.replaceAll('/', '.'), path]))));
    /** Why a test got no result, although there is one of its name. */
    doubts = new Map();
    #findByName;
    #locate;
    #citingTests = (0,collections/* lazy */.RZ)(() => this.sources().flatMap(test_source/* testsIn */.pu));
    #inheritable = (0,collections/* lazy */.RZ)(() => new Set(this.#citingTests()
        .filter(classOf)
        .flatMap(({ name, aliases }) => [name, ...aliases].map(looseName))));
    #shared = (0,collections/* lazy */.RZ)(() => new TitleIndex(this.#citingTests().filter(helperOf)));
    #suitesByTitle = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.sources().flatMap(({ nodes }) => nodes.filter(({ kind }) => kind === 'suite')), ({ name }) => normalizeTitle(name)));
    #filesByClass = (0,collections/* lazy */.RZ)(() => {
        const byClass = new Map();
        for (const file of this.files)
            for (const [, name = ''] of file.text.matchAll(/\b(?:class|trait|module|interface) (\w+)/g))
                (0,collections/* addToGroup */.Mr)(byClass, name, file);
        return byClass;
    });
    /** Where a result may be from if its report places it nowhere: first the files that may cite, then all of them. */
    #anywhere = (0,collections/* memoize */.Bj)((hasClassName) => {
        const all = this.files.filter(({ finder }) => !finder.hasNoGrammar && (!hasClassName || finder.mayBeUnplaced));
        return [all.filter(({ isWanted }) => isWanted), all];
    });
    constructor(files) {
        this.files = files;
        this.#locate = (0,test_locator/* testLocator */.Fu)(files.filter(({ finder }) => !finder.hasNoGrammar));
        this.#findByName = nameMatcher(files);
    }
    find(result) {
        const joined = this.#findTest(result);
        const path = joined.file?.path ?? (joined.matches.length === 1 ? joined.matches[0]?.test.source.path : undefined);
        // pytest reports a module that is skipped whole as one result, named after it.
        const run = path ?? (result.status === 'skipped' ? this.#pathsByModule().get(result.name) : undefined);
        if (run !== undefined)
            this.filesRun.add(run);
        // A report can have a result for a suite: Deno's always does, and node:test's if no test in it ran.
        const mayBeSuite = (0,reported_name/* isFromNodeTest */.jT)(result) || (result.stepSeparator !== undefined && result.hasSubtests === true);
        if (!mayBeSuite || joined.matches.some(({ test }) => !test.name.includes(language/* WILDCARD */.b)))
            return joined;
        const groups = result.titles ? result.titles.length - 1 : (result.suites ?? []).length;
        const suite = this.#suitesByTitle()
            .get(normalizeTitle(result.titles?.at(-1) ?? result.name))
            ?.find((each) => (joined.file === undefined || joined.file.path === each.source.path) &&
            (0,test_source/* ancestry */.yy)(each).filter(({ kind }) => kind === 'suite' || kind === 'test').length <= groups + 1);
        return suite ? { ...joined, matches: [{ test: suite }] } : joined;
    }
    #findTest(result) {
        const location = this.#locate(result);
        const matches = location.files.length > 0 ? this.#findIn(location, result) : [];
        const file = location.files.length === 1 ? location.files[0] : undefined;
        if (matches.length > 0 || (location.isByFile && location.files.length > 0))
            return { matches, file };
        const { tests, doubt } = this.#findByName(result);
        if (doubt !== undefined)
            for (const test of tests)
                this.doubts.set(test, doubt);
        else if (tests.length > 0)
            return { matches: tests.map((test) => ({ test })), file: undefined };
        if (location.isByFile)
            return { matches, file };
        // Tests that cite nothing are parsed only now. They are what tells two tests of one name apart.
        const [citing, all] = this.#anywhere(Boolean(result.className));
        const found = matchResult(result, scopeOf(citing).all(), false).length > 0
            ? matchResult(result, scopeOf(all).all(), false)
            : [];
        const nearest = (0,test_locator/* nearestTo */.kD)(result.file, found, ({ source }) => source.path);
        return { matches: nearest.map((test) => ({ test })), file: nearest.length > 0 ? undefined : file };
    }
    #findIn({ files, isByFile }, result) {
        const shared = this.#shared()
            .computedAs(normalizeTitle(['suite', ...(result.suites ?? []), result.name].join(' ')))
            .filter((test) => files.every(({ path, text }) => path !== test.source.path && text.includes(helperOf(test)?.name ?? '')));
        const mayMatter = shared.length > 0 ||
            files.some(({ isWanted }) => isWanted) ||
            this.#inheritable().has(looseName((0,reported_name/* bareName */.yZ)(result)));
        if (!mayMatter)
            return [];
        const scope = scopeOf(files);
        const segments = (0,test_locator/* classSegments */.Lr)(result);
        const named = scope.classes.get(result.className ?? '') ?? scope.classes.get(segments.at(-1) ?? '') ?? [];
        const owners = (0,collections/* bestOf */.Ui)(named, (owner) => (0,test_source/* ancestry */.yy)(owner).filter(({ name }) => segments.includes(name)).length);
        if (owners.length > 0)
            return owners.flatMap((owner) => this.#findInClass(owner, scope.ofClass(owner), result));
        const outsideClasses = matchResult(result, scope.ofClass(undefined), true, shared);
        return (outsideClasses.length > 0 || !isByFile ? outsideClasses : matchResult(result, scope.all(), true)).map((test) => ({ test }));
    }
    #findInClass(owner, own, result) {
        const tests = matchResult(result, own, true);
        const matches = tests.map((test) => ({ test }));
        if (tests.length > 0 && !tests.every(hasOpenName))
            return matches;
        // An open name fits the result of an inherited test too.
        const inherited = this.#findInherited(owner, result);
        return inherited.some(({ test }) => !hasOpenName(test)) ? inherited : [...matches, ...inherited];
    }
    #findInherited(owner, result) {
        const visited = new Set([owner]);
        for (let classes = [owner]; classes.length > 0 && visited.size < MAX_BASE_CLASSES;) {
            const bases = classes.flatMap((each) => this.#basesOf(each)).filter(({ base }) => !visited.has(base));
            const inherited = bases.flatMap(({ index }) => matchResult(result, index, true));
            if (inherited.length > 0)
                return inherited.map((test) => ({ test, subclass: owner }));
            classes = bases.map(({ base }) => base);
            for (const base of classes)
                visited.add(base);
        }
        return [];
    }
    /** A base class in the same file hides those of that name in others. */
    #basesOf({ bases, source }) {
        return bases.flatMap((name) => {
            const scope = scopeOf(this.#filesByClass().get(name) ?? []);
            return (0,collections/* bestOf */.Ui)(scope.classes.get(name) ?? [], (base) => Number(base.source === source)).map((base) => ({
                base,
                index: scope.ofClass(base),
            }));
        });
    }
}

// EXTERNAL MODULE: ./src/verify/linking/citing-tests.ts
var citing_tests = __webpack_require__(1444);
// EXTERNAL MODULE: ./src/reports/subtests.ts
var subtests = __webpack_require__(3732);
;// CONCATENATED MODULE: ./src/verify/linking/load-unique-tests.ts







/** Go makes the names of subtests unique, so only their function is in question. */
function withoutSubtest(result) {
    const name = (0,subtests/* goFunctionOf */._)(result);
    return name === undefined ? result : { ...result, name, titles: [name] };
}
/** A test runs once for each subclass of a class around it, and some reports give all those runs one name. */
function isInInheritedClass({ test, subclass }, index) {
    const classes = (0,test_source/* ancestry */.yy)(subclass ?? test).filter(({ kind }) => kind === 'class');
    return classes.some(({ name }) => index.files.some(({ text, source }) => text.includes(name) && (source()?.nodes.some(({ bases }) => bases.includes(name)) ?? true)));
}
/** Whether a row or a dynamic test of the same class could come out with this name. */
const fitsPattern = (result, { parent }) => parent?.kind === 'class' &&
    !(0,reported_name/* namesMethod */.E2)(result) &&
    new TitleIndex(parent.children).computedAs(normalizeTitle(result.name)).length > 0;
/** Those of the results whose name only one test can bear, and that once. */
async function loadUniqueTests(tree, results) {
    // A test that is retried need not cite anything, so these files are chosen by its name and its class.
    const names = results.map(withoutSubtest).flatMap((result) => [(0,reported_name/* bareName */.yZ)(result), ...(0,test_locator/* classSegments */.Lr)(result).slice(-1)]);
    const index = new TestIndex(await (0,load_tests/* loadTestFiles */.g9)(tree, tree.list(''), (text) => names.some((name) => text.includes(name))));
    return results.filter((result) => {
        const [only, another] = index.find(withoutSubtest(result)).matches;
        if (!only || another || fitsPattern(result, only.test))
            return false;
        return only.test.runsOnce && only.subclass?.runsOnce !== false && !isInInheritedClass(only, index);
    });
}

;// CONCATENATED MODULE: ./src/verify/linking/load-tests.ts






const createLinker = (cases, change) => new linker/* Linker */.o(cases, change);
const loadTestIndex = async (tree, linker, paths = tree.list('')) => new TestIndex(await (0,load_tests/* loadTestFiles */.g9)(tree, paths, (text, finder) => linker.mayCite(text, finder)));
function hintsFor(tests, linker) {
    const hints = missingCaseHints(tests.sources(), linker);
    for (const place of tests.sources().flatMap(({ nodes }) => nodes.filter(({ isGuess }) => isGuess))) {
        const hint = `${place.source.path}:${place.line} mentions it, but no result has the name that stands there. Move the comment onto a test that ran.`;
        for (const each of linker.claimedBy(place))
            if (!hints.has(each))
                hints.set(each, hint);
    }
    for (const [test, doubt] of tests.doubts)
        for (const each of linker.claimedBy(test))
            hints.set(each, `The test at ${test.source.path}:${test.line} cites it, but ${doubt}`);
    return hints;
}


/***/ }),

/***/ 6497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadComparison: () => (/* binding */ loadComparison)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(6162);
// EXTERNAL MODULE: ./src/verify/ratchet/history.ts
var ratchet_history = __webpack_require__(6719);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/verify/linking/citing-tests.ts
var citing_tests = __webpack_require__(1444);
// EXTERNAL MODULE: ./src/verify/linking/load-tests.ts + 6 modules
var load_tests = __webpack_require__(4302);
// EXTERNAL MODULE: ./src/verify/linking/resolve-spec.ts
var resolve_spec = __webpack_require__(720);
// EXTERNAL MODULE: ./src/verify/scope/obligations.ts
var scope_obligations = __webpack_require__(4487);
;// CONCATENATED MODULE: ./src/verify/ratchet/load-histories.ts






/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,scope_obligations/* rewordedCases */.c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,spec/* isFinished */.$g)(base)
            ? []
            : (0,scope_obligations/* rewordedCases */.c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(spec/* caseIdentity */.p1)]);
}
/** Gives the function that says which of today's cases a test cites by the base's specs. */
function citationsOnBase(onBase) {
    const linker = (0,collections/* lazy */.RZ)(() => (0,load_tests.createLinker)([...onBase.values()].map(({ before }) => before), undefined));
    return (test) => linker()
        .claimedBy(test)
        .flatMap((each) => onBase.get((0,spec/* caseIdentity */.p1)(each))?.now ?? []);
}
/** Whether the change left a test's name and citations as they were. */
const isOldTest = (test, { paths, oldTests }) => !paths.has(test.source.path) || oldTests.has((0,resolve_spec/* testSignature */.T)(test));
/** Those of the cases that need a test in some run. With `isAnyway` false, none if the change cannot have moved any. */
async function loadHistories(run, onBase, isAnyway) {
    const { change, obligations, testsByCase, sources } = run;
    const reworded = rewordedIdentities(run);
    // A new or renamed case can make an old citation ambiguous or unknown, and so hide that its test is gone.
    const hasNewIds = obligations.cases.some((each) => !onBase.has((0,spec/* caseIdentity */.p1)(each))) ||
        [...onBase.values()].some(({ before, now }) => now && (now.id !== before.id || now.spec !== before.spec));
    const mayHaveMoved = hasNewIds || reworded.size + change.links.length > 0 || change.hasTestSource;
    if (!mayHaveMoved && !isAnyway)
        return [];
    const [linker, index, citing] = [await sources.linker(), await sources.index(), await sources.citingTests()];
    const citedOnBase = hasNewIds ? citationsOnBase(onBase) : () => [];
    const before = (0,citing_tests/* testsByCitedCase */.W)(change.testsBefore, (test) => [...linker.claimedBy(test), ...citedOnBase(test)]);
    const citedByOld = (0,citing_tests/* testsByCitedCase */.W)(index.sources(), (test) => (isOldTest(test, change) ? citedOnBase(test) : []));
    const afterMerge = (0,collections/* lazy */.RZ)(() => (0,load_tests.createLinker)(obligations.cases, undefined));
    const wasRun = (path) => index.filesRun.has(path);
    return obligations.cases.flatMap((each, position) => {
        if (obligations.isExempt(each))
            return [];
        const [tests = [], results = [], old] = [citing.get(each), testsByCase[position], onBase.get((0,spec/* caseIdentity */.p1)(each))];
        const after = tests.filter(({ source }) => change.paths.has(source.path));
        return [
            {
                case: each,
                status: results[0]?.status,
                results,
                isRequired: obligations.obligationOf(each) === 'required',
                onBase: !old ? 'absent' : old.isSettled ? 'settled' : 'planned',
                isReworded: reworded.has((0,spec/* caseIdentity */.p1)(each)),
                before: before.get(each) ?? [],
                after,
                untouched: tests.filter(({ source }) => !change.paths.has(source.path)),
                unlinked: citedByOld.get(each)?.filter((test) => !tests.includes(test)) ?? [],
                temporary: each.spec === null ? [] : after.filter((test) => !afterMerge().claimedBy(test).includes(each)),
                wasRun,
            },
        ];
    });
}

// EXTERNAL MODULE: ./src/verify/ratchet/ratchet.ts + 1 modules
var ratchet_ratchet = __webpack_require__(8564);
// EXTERNAL MODULE: ./src/verify/review/changed-assertions.ts + 1 modules
var changed_assertions = __webpack_require__(2241);
// EXTERNAL MODULE: ./src/verify/review/exemptions.ts
var exemptions = __webpack_require__(132);
// EXTERNAL MODULE: ./src/verify/review/not-run.ts
var not_run = __webpack_require__(4459);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
;// CONCATENATED MODULE: ./src/verify/review/snapshots.ts
// Finds which test a stored snapshot belongs to.



/** Jest and Vitest, insta, syrupy, Go's golden files, and Verify and ApprovalTests. */
const isSnapshot = (path) => /\.(?:snap|snapshot|ambr|golden)$|\.(?:verified|approved|golden)\.\w+$|(?:^|\/)(?:__snapshots__|golden)\//.test(path);
/** Jest's ``exports[`cart adds 1`] =``, or syrupy's `# name: test_adds[1]`. Captures the test's name. */
const ENTRY = /^exports\[`(.*?)(?: \d+)?`\] = |^# name: ([^[\n]*?)(?:\.\d+)?(?:\[.*)?$/m;
const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}\uffff]+/gu, '');
const snapshots_valueOf = (text) => text
    .replace(/^\s*`|`;\s*$|# ---\s*$/g, '')
    .replace(/\s+/g, ' ')
    .trim();
/** Each entry of a file by its heading, with the test's name. A file with no headings is one entry. */
function entriesOf(text) {
    const headings = [...text.matchAll(new RegExp(ENTRY, 'gm'))];
    // insta's header says where the assertion is, and changes whenever that moves.
    if (headings.length === 0)
        return new Map([['', { name: undefined, value: snapshots_valueOf(text.replace(/^---\n[^]*?\n---\n/, '')) }]]);
    return new Map(headings.map(({ 0: heading, 1: inJest, 2: inSyrupy, index }, at) => [
        heading,
        { name: inJest ?? inSyrupy, value: snapshots_valueOf(text.slice(index + heading.length, headings[at + 1]?.index)) },
    ]));
}
function compareSnapshots(path, texts) {
    const old = entriesOf(texts.before);
    return [...entriesOf(texts.after)].flatMap(([heading, { name, value: after }]) => {
        const before = old.get(heading)?.value;
        return before === undefined || before === after ? [] : { path, name, before, after };
    });
}
/** A computed part of a title matches anything. */
function fitsTitle(name, title) {
    const [first = '', ...rest] = title.split(language/* WILDCARD */.b);
    return rest.length === 0 ? name === title : name.startsWith(first) && rest.every((part) => name.includes(part));
}
function isSnapshotOf({ path, name }, test) {
    const [own, file] = [test.source.path, (0,tree/* baseName */.Fl)(path)];
    if (!(0,tree/* isBelow */.Yw)((0,tree/* folderOf */.yS)(own), path))
        return false;
    if (name !== undefined) {
        const title = (0,test_source/* ancestry */.yy)(test).map((each) => each.name);
        return file.split('.')[0] === (0,tree/* baseName */.Fl)(own).split('.')[0] && fitsTitle(lettersOf(name), lettersOf(title.join('')));
    }
    // `TestAdds.golden`, `shop__cart__adds.snap` or `CartTests.Adds.verified.txt`, or else a file that the test names.
    const words = file.split(/\.|__/).map((word) => lettersOf(word.replace(/^test_?/i, '')));
    return words.includes(lettersOf(test.name.replace(/^test_?/i, ''))) || test.code().includes(file);
}

// EXTERNAL MODULE: ./src/verify/review/thin-proof.ts
var thin_proof = __webpack_require__(6560);
// EXTERNAL MODULE: ./src/verify/review/weak-tests.ts
var weak_tests = __webpack_require__(4387);
// EXTERNAL MODULE: ./src/verify/scope/renames.ts
var renames = __webpack_require__(7425);
;// CONCATENATED MODULE: ./src/verify/scope/base-cases.ts



/** Every case of the base, by its identity. A renamed scenario is there under both of its names. */
function casesOnBase(specs, change, { cases }) {
    const today = new Map(cases.map((each) => [(0,spec/* caseIdentity */.p1)(each), each]));
    const onBase = new Map();
    const add = (before, isSettled) => {
        const identity = (0,spec/* caseIdentity */.p1)(before);
        if (!onBase.has(identity))
            onBase.set(identity, { before, now: today.get(identity), isSettled });
    };
    const linked = new Set(change.links.flatMap(({ proposal }) => proposal.files));
    for (const each of (0,scope_obligations/* livingBeforeChange */.PY)(specs, change))
        if (!linked.has(each.file))
            add(each, true);
    for (const { base, oldId } of change.links)
        for (const each of base?.cases ?? [])
            add({ ...each, spec: oldId ?? each.spec }, base !== undefined && (0,spec/* isFinished */.$g)(base));
    for (const each of cases)
        if (!linked.has(each.file) && !change.paths.has(each.file))
            add(each, true);
    const settled = [...onBase.values()].flatMap(({ before, isSettled }) => (isSettled ? before : []));
    for (const [before, now] of (0,renames/* findRenames */.P)(settled, cases)) {
        onBase.set((0,spec/* caseIdentity */.p1)(before), { before, now, isSettled: true });
        onBase.set((0,spec/* caseIdentity */.p1)(now), { before: onBase.get((0,spec/* caseIdentity */.p1)(now))?.before ?? now, now, isSettled: true });
    }
    return onBase;
}

;// CONCATENATED MODULE: ./src/verify/load-comparison.ts
// The stages of verify that compare the change with its base.














/** Both versions of each changed file that `isWanted` picks. A file that is not there is empty. */
async function loadVersions({ project, change }, isWanted) {
    const paths = [...change.paths].filter(isWanted);
    const [before, after] = await Promise.all([change.baseTree, project.tree].map((tree) => (0,text_files/* readTexts */.Z)(tree, paths, limits/* LIMITS */.b.sourceBytes)));
    return paths.map((path) => [path, { before: before?.get(path) ?? '', after: after?.get(path) ?? '' }]);
}
const isNewlyProven = (history) => history.status === 'passed' &&
    history.after.length > 0 &&
    ![...history.before, ...history.untouched].some(test_source/* isLive */.DG) &&
    !(0,ratchet_history/* changedTests */.S)(history).some(weak_tests/* isEmpty */.Im);
async function loadComparison(run) {
    const { specs, change, obligations } = run;
    const snapshots = (await loadVersions(run, isSnapshot))
        .filter(([, { before, after }]) => before !== '' && after !== '')
        .flatMap(([path, texts]) => compareSnapshots(path, texts));
    const configs = (await loadVersions(run, not_run/* mayChooseTests */.q0)).flatMap(([path, texts]) => (0,not_run/* choosesTests */.og)(path, texts) ? path : []);
    const onBase = casesOnBase(specs, change, obligations);
    const histories = await loadHistories(run, onBase, snapshots.length + configs.length > 0);
    const ratchet = (0,ratchet_ratchet/* checkRatchet */.Az)(histories);
    const lost = new Set(ratchet.lostTest);
    const kept = histories.filter((history) => !lost.has(history.case));
    const retested = new Set(histories.flatMap((history) => ((0,ratchet_history/* changedTests */.S)(history).length > 0 ? history.case : [])));
    const written = new Set([...change.edited, ...change.links.flatMap(({ proposal }) => proposal.cases)].map(spec/* caseIdentity */.p1));
    return {
        ...ratchet,
        review: [
            ...(0,weak_tests/* weakTestFindings */.Zr)(histories),
            ...(0,changed_assertions/* changedAssertionFindings */.rc)(kept, (test) => snapshots.filter((snapshot) => isSnapshotOf(snapshot, test))),
            ...(change.hasCode ? (0,thin_proof/* predatingTests */._R)(kept, change.testsBefore) : []),
            ...(0,thin_proof/* overcitedTests */.h8)(kept),
            ...(0,exemptions/* exemptionFindings */.o)(change, onBase),
            ...(0,not_run/* notRunFindings */.Vs)(kept, configs),
        ],
        newlyProven: kept.filter(isNewlyProven).map((history) => history.case),
        retested,
        touched: obligations.cases.filter((each) => retested.has(each) || (written.has((0,spec/* caseIdentity */.p1)(each)) && obligations.obligationOf(each) === 'required')),
    };
}


/***/ })

};
;