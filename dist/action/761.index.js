"use strict";
exports.id = 761;
exports.ids = [761,204];
exports.modules = {

/***/ 3761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadRatchet: () => (/* binding */ loadRatchet)
/* harmony export */ });
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4877);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4825);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6162);
/* harmony import */ var _load_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3204);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1204);
/* harmony import */ var _ratchet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2929);








/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,_obligations_js__WEBPACK_IMPORTED_MODULE_5__/* .rewordedCases */ .c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinished */ .$g)(base)
            ? []
            : (0,_obligations_js__WEBPACK_IMPORTED_MODULE_5__/* .rewordedCases */ .c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)]);
}
/**
 * What the base's tests cited by the base's specs. A new or renamed spec would otherwise make their citations ambiguous
 * or unknown, and so hide that they are gone.
 */
function claimsOnBase({ change, obligations }) {
    const reshaped = change.links.filter(({ proposal, base }) => base?.path !== proposal.path && !(0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutOf */ .aH)(proposal).livingSpecs);
    if (reshaped.length === 0)
        return () => [];
    const files = new Set(reshaped.flatMap(({ proposal }) => proposal.files));
    const byIdentity = new Map(obligations.cases.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each), each]));
    const today = new Map([
        ...obligations.cases.filter(({ file }) => !files.has(file)).map((each) => [each, each]),
        ...reshaped.flatMap(({ base, oldId }) => (base?.cases ?? []).map((each) => [{ ...each, spec: oldId ?? each.spec }, byIdentity.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each))])),
    ]);
    const linker = (0,_load_tests_js__WEBPACK_IMPORTED_MODULE_4__.createLinker)([...today.keys()], undefined);
    return (test) => linker.claimedBy(test).flatMap((each) => today.get(each) ?? []);
}
async function loadRatchet(input) {
    const { change, obligations, testsByCase, sources } = input;
    const reworded = rewordedIdentities(input);
    if (reworded.size === 0 && ![...change.paths].some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestSource */ .yy))
        return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRatchet */ .Az)([]);
    const linker = await sources.linker();
    const byCase = (files, more) => {
        const tests = new Map();
        for (const test of files.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .testsIn */ .pu))
            for (const each of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...linker.claimedBy(test), ...(more?.(test) ?? [])]))
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .addToGroup */ .Mr)(tests, each, test);
        return tests;
    };
    const index = await sources.index();
    const now = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(index.sources(), ({ path }) => change.paths.has(path));
    const [before, after, untouched] = [
        byCase(change.testsBefore, claimsOnBase(input)),
        byCase(now.get(true) ?? []),
        byCase(now.get(false) ?? []),
    ];
    return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRatchet */ .Az)(obligations.cases
        .map((each, position) => ({
        case: each,
        status: testsByCase[position]?.[0]?.status,
        isReworded: reworded.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each)),
        before: before.get(each) ?? [],
        after: after.get(each) ?? [],
        untouched: untouched.get(each) ?? [],
        wasRun: (path) => index.filesRun.has(path),
    }))
        .filter((history) => !obligations.isExempt(history.case)));
}


/***/ }),

/***/ 3204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createLinker: () => (/* binding */ createLinker),
  hintsFor: () => (/* binding */ hintsFor),
  loadTestIndex: () => (/* binding */ loadTestIndex)
});

// EXTERNAL MODULE: ./src/languages/load-tests.ts + 51 modules
var load_tests = __webpack_require__(4877);
// EXTERNAL MODULE: ./src/verify/hints.ts
var hints = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/ids/shorthand.ts
var shorthand = __webpack_require__(6677);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/layouts/case-index.ts
var case_index = __webpack_require__(7026);
// EXTERNAL MODULE: ./src/layouts/spec-names.ts
var spec_names = __webpack_require__(4229);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/languages/shared/citing-text.ts
var citing_text = __webpack_require__(7213);
;// CONCATENATED MODULE: ./src/verify/test-locator.ts
// Finds the files that a result can have come from, by the file, class or package that its report names.


const segmentsOf = (name) => name.split(/[./\\$+]|::/).filter(Boolean);
const keyOf = (segments) => segments.join('/').toLowerCase();
/** Finds files by a name of which either side may have only the end: `/ci/shop/test/a.js`, `test/a.js` or `a.js`. */
class SuffixIndex {
    #whole = new Map();
    #endings = new Map();
    add(name, file) {
        const segments = segmentsOf(name);
        (0,collections/* addToGroup */.Mr)(this.#whole, keyOf(segments), file);
        for (const from of segments.keys())
            (0,collections/* addToGroup */.Mr)(this.#endings, keyOf(segments.slice(from)), file);
    }
    /** `report` is the report's own path. In a monorepo, it lies near the tests that it is about. */
    find(segments, report, minLength = 1) {
        const nearest = nearestTo(report, this.#endings.get(keyOf(segments)) ?? [], ({ path }) => path);
        const whole = this.#whole.get(keyOf(segments)) ?? [];
        if (nearest.length > 0)
            return (0,collections/* unique */.Am)(nearest.some((file) => whole.includes(file)) ? nearest.filter((file) => whole.includes(file)) : nearest);
        for (let from = 1; from <= segments.length - minLength; from++) {
            const files = this.#whole.get(keyOf(segments.slice(from)));
            if (files)
                return (0,collections/* unique */.Am)(nearestTo(report, files, ({ path }) => path));
        }
        return [];
    }
}
/** The items whose paths share the most folders with a report's. */
function nearestTo(report, items, pathOf) {
    if (items.length < 2 || !report.includes('/'))
        return items;
    const folders = report.split('/').slice(0, -1);
    return (0,collections/* bestOf */.Ui)(items, (item) => {
        const own = pathOf(item).split('/');
        return [...folders, undefined].findIndex((folder, depth) => folder !== own[depth]);
    });
}
const isFileName = (name) => !name.includes(' ') && (0,load_tests/* finderFor */._w)(name) !== undefined && !/^[A-Z]\w*\.js$/.test(name);
/** The test's file as the report names it, with forward slashes. Pest adds `::` and the test's name to it. */
function reportedFile({ source, className, suites = [] }) {
    const stated = source?.split('::')[0];
    const file = stated !== undefined && (0,load_tests/* finderFor */._w)(stated) ? stated : [className ?? '', ...suites].find(isFileName);
    return file?.replaceAll('\\', '/').replace(/^\.\//, '');
}
const classSegments = ({ className = '' }) => segmentsOf(className);
function testLocator(files) {
    const [byPath, byClass] = [new SuffixIndex(), new SuffixIndex()];
    for (const file of files) {
        byPath.add(file.path, file);
        for (const name of file.reportedAs)
            byClass.add(name, file);
    }
    function locate(result, path) {
        if (path !== undefined)
            return { files: byPath.find(segmentsOf(path), result.file), isByFile: true };
        const segments = classSegments(result);
        // A class is named after its module or its outer class. A Go package with no go.mod may be the root folder.
        for (; segments.length > 0; segments.pop()) {
            const found = byClass.find(segments, result.file, result.titles ? 0 : 1);
            if (found.length > 0)
                return { files: found, isByFile: false };
            if (!/^[A-Z]/.test(segments.at(-1) ?? ''))
                break;
        }
        return { files: [], isByFile: false };
    }
    const known = new Map();
    return (result) => {
        const path = reportedFile(result);
        const key = `${result.file}\n${path ?? ''}\n${path === undefined ? (result.className ?? '') : ''}\n${result.titles ? '/' : ''}`;
        const location = known.get(key) ?? locate(result, path);
        known.set(key, location);
        return location;
    };
}

;// CONCATENATED MODULE: ./src/verify/title-index.ts
// Finds tests by the names that runners report for them.



/**
 * Runners join titles with a space, `>`, `›`, `→`, `-`, `::` or `/`, and RSpec writes `Cart#add`. Go turns spaces into
 * `_`, and Node 20 escapes `"` twice.
 */
const normalizeTitle = (title) => title
    .replaceAll('&quot;', '"')
    .replace(/ [>›»→-] |::|[_/`#.]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
/** `test_adds_an_item`, `testAddsAnItem` and `Adds an item` are one name to the runners that reword it. */
const looseName = (name) => name
    .replace(/^test(?:_\d{4})?/i, '')
    .replace(/[^\w\u0080-\uffff]|_/g, '')
    .toLowerCase();
/** The titles that come before a test's own. With `useAliases`, the other spelling of each. */
function titlePrefix(test, useAliases) {
    const groups = (0,test_source/* ancestry */.yy)(test)
        .slice(0, -1)
        .filter(({ kind }) => kind !== 'class');
    return groups
        .map(({ kind, name, aliases }) => kind === 'shared' ? (useAliases ? '' : language/* WILDCARD */.b) : useAliases ? (aliases[0] ?? name) : name)
        .join(' ');
}
const fullTitles = (test) => (0,collections/* unique */.Am)((0,collections/* unique */.Am)([titlePrefix(test, false), titlePrefix(test, true)]).flatMap((prefix) => [test.name, ...test.aliases].map((name) => normalizeTitle(`${prefix} ${name}`))));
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

;// CONCATENATED MODULE: ./src/verify/match-result.ts
// Chooses, among some tests, those that a result can have come from.





/** `[a-1]`, `(id: 1)`, ` with data set #0`, or the `#01` that Go adds to a repeated name. */
const ARGUMENTS = /(?<=\w)[[(][^]*| with data set [^]*|#\d\d+$/;
/** `[1] ` in Gradle's names, or `test_0001_` in minitest's. */
const NUMBERING = /^\[\d+\] |^test_\d{4}_/;
/** JUnit's `adds(int)[1]`, or PHPUnit's `with data set #0` and `with data set "empty"`. Captures the row's label. */
const ROW_LABEL = /(?<=^\w+[({][^(){}]*[)}])(\[\d+\])| with data set (#\d+|"[^]*")$/;
const NUMBER = /^[\d ]+$/;
/** The name without arguments and, if it is qualified as in `Shop.CartTests.Adds`, without its class. */
function bareName({ name, method }) {
    const bare = method ?? name.replace(ARGUMENTS, '');
    return /^[\w.+]+$/.test(bare) ? bare.slice(bare.lastIndexOf('.') + 1) : bare;
}
/** node:test gives every result this class name. */
const isFromNodeTest = ({ className }) => className === 'test';
/** What a result's name says beyond the titles of the groups around this test. */
function ownTitle({ name, titles, suites = [] }, test) {
    const groups = test
        ? (0,test_source/* ancestry */.yy)(test)
            .slice(0, -1)
            .map((group) => group.name)
        : suites;
    const last = titles?.at(-1) ?? name.split(/ [>›»] /).at(-1) ?? name;
    return groups.reduce((rest, group) => (group !== '' && rest.startsWith(`${group} `) ? rest.slice(group.length + 1) : rest), last);
}
/** The test if it has a table, or else the nearest loop or suite around it that has one. */
const tableOwner = (test) => (0,test_source/* ancestry */.yy)(test).findLast(({ rows }) => rows.length > 0);
const rowsOf = (test) => tableOwner(test)?.rows ?? [];
const wordsOf = (text) => ` ${text
    .replace(/#\d\d+$/, '')
    .replace(/[^A-Za-z\d\u0080-\uffff]+/g, ' ')
    .trim()} `;
/** For each table, its rows by the first word of each of their values. A table can have thousands of rows. */
const rowIndex = (0,collections/* memoizeWeakly */.qe)((rows) => (0,collections/* groupBy */.$z)(rows
    .flatMap((row) => (0,collections/* unique */.Am)(row.values.map(wordsOf)).map((value) => ({ row, value })))
    .filter(({ value }) => value.trim() !== ''), ({ value }) => value.split(' ')[1]));
const rowsByLabel = (0,collections/* memoizeWeakly */.qe)((rows) => (0,collections/* groupBy */.$z)(rows, ({ label }) => label));
/** The rows that a result's name stands for. More than one if the name does not tell them apart. */
function matchingRows(result, test) {
    const rows = rowsOf(test);
    const [, position, dataSet] = (rows[0]?.label === undefined ? undefined : ROW_LABEL.exec(result.name)) ?? [];
    const label = position ?? dataSet;
    return label === undefined ? rowsWithValues(result, test) : (rowsByLabel(rows).get(label) ?? []);
}
/** The rows whose values are in a result's name. */
function rowsWithValues(result, test) {
    const rows = rowsOf(test);
    if (rows.length === 0)
        return [];
    const onLine = rows.filter(({ line }) => line === result.sourceLine && line !== test.line);
    if (onLine.length === 1)
        return onLine;
    const isOwnTable = test.rows.length > 0 || test.name.includes(language/* WILDCARD */.b);
    const literals = test.name
        .split(language/* WILDCARD */.b)
        .map(wordsOf)
        .filter((part) => part.trim() !== '');
    const title = isOwnTable
        ? ownTitle(result, test)
            .replace(NUMBERING, '')
            .replace(ROW_LABEL, (label) => (label.endsWith('"') ? label : ''))
        : [...(result.suites ?? []), result.name].join(' ');
    const computed = literals.reduce((rest, part) => rest.replace(part, ' '), wordsOf(title));
    const isNumbered = tableOwner(test)?.isNumbered === true;
    const found = (0,collections/* unique */.Am)(computed.split(' '))
        .flatMap((word) => rowIndex(rows).get(word) ?? [])
        .filter(({ value }) => computed.includes(value) && !(isNumbered && NUMBER.test(value)));
    // If the title is nothing but a value of the row, a part of it is no match: "empty" is not "empty cart".
    const whole = found.filter(({ value }) => value === computed);
    if (whole.length > 0 || test.name === language/* WILDCARD */.b)
        return (0,collections/* unique */.Am)(whole.map(({ row }) => row));
    return (0,collections/* bestOf */.Ui)([...(0,collections/* groupBy */.$z)(found, ({ row }) => row)], ([, values]) => values.reduce((sum, { value }) => sum + value.length, 0)).map(([row]) => row);
}
/** The rows that a result could be from, if its name does not pick one and the test runs once for each row. */
function indistinctRows(result, test) {
    const rows = rowsOf(test);
    if (rows.length === 0)
        return [];
    const repeaters = (0,test_source/* ancestry */.yy)(test).filter(({ kind, name, rows: own }) => own.length > 0 || kind === 'loop' || kind === 'shared' || (kind === 'suite' && name.includes(language/* WILDCARD */.b)));
    const matching = matchingRows(result, test);
    return repeaters.length > 1 || matching.length === 1 ? [] : matching.length > 0 ? matching : rows;
}
/** Among computed titles, one whose table has the values comes first, and one whose table lacks them last. */
function likeliest(result, tests) {
    if (tests.length < 2)
        return tests;
    const byTable = (0,collections/* bestOf */.Ui)(tests, (test) => rowsWithValues(result, test).length > 0 ? 1 : rowsOf(test).some(({ values }) => values.length > 0) ? -1 : 0);
    return (0,collections/* bestOf */.Ui)(byTable, (test) => (0,test_source/* ancestry */.yy)(test.parent ?? test).filter(({ kind, name }) => (kind === 'suite' || kind === 'test') && name !== language/* WILDCARD */.b).length);
}
/** Go's `TestCart_total/empty` is no subtest of `TestCart`, although their titles read alike. */
function hasSameRoot({ titles }, test) {
    const root = (0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'test' || kind === 'shared');
    return !titles || titles.length === 1 || root?.kind !== 'test' || root.aliases.length > 0 || root.name === titles[0];
}
/**
 * More than one if the report does not say enough to choose. `isOwnFile` is false where the tests are those of many
 * files. `shared` are tests from elsewhere that the file is known to run.
 */
function matchResult(result, index, isOwnFile, shared = []) {
    const { status, className = '', sourceLine } = result;
    const isOnLine = ({ line, endLine }) => sourceLine !== undefined && line <= sourceLine && sourceLine <= endLine;
    const name = result.name.replace(/^test_\d{4}_/, '');
    const suites = (result.suites ?? []).filter((suite) => !isFileName(suite));
    const classTitle = isFileName(className) ? '' : className;
    const titled = (...groups) => normalizeTitle([...groups, name].join(' '));
    const full = (0,collections/* unique */.Am)([titled(...suites), ...(classTitle ? [titled(classTitle)] : [])]);
    // A report may add suites of its own around those of the source.
    const short = (0,collections/* unique */.Am)([
        ...suites.map((_, from) => titled(...suites.slice(from + 1))),
        titled(),
        normalizeTitle(bareName(result)),
    ]);
    // A test that is skipped in the source has no result but a skip. jest-junit reports a to-do as passed, though,
    // and node:test runs the tests inside a to-do suite.
    const possible = (tests) => (0,collections/* unique */.Am)(tests).filter((test) => hasSameRoot(result, test) &&
        (status === 'skipped' ||
            !test.isSkipped ||
            test.body() === undefined ||
            (isFromNodeTest(result) && test.parent?.isSkipped === true)));
    const exactly = (titles) => titles.map((title) => possible(index.exactly(title))).find(({ length }) => length > 0) ?? [];
    const computedAs = (titles) => possible(titles.flatMap((title) => index.computedAs(title)));
    // A title with no fixed word in it fits any result, so outside its own file its table must confirm it.
    const isSpecific = (test) => isOwnFile ||
        (0,test_source/* ancestry */.yy)(test).some((each) => each.kind !== 'shared' && /[^\s\uffff]{3}/.test(each.name)) ||
        rowsWithValues(result, test).length > 0;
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
        () => {
            const found = possible([name, bareName(result)].flatMap((each) => index.named(each)));
            return [...suites, classTitle].some((group) => index.hasGroup(group)) ? [] : found;
        },
    ];
    for (const lookup of lookups) {
        const tests = lookup();
        if (tests.length > 0)
            return (0,collections/* bestOf */.Ui)(tests, (test) => 2 * Number(isOnLine(test)) + Number(test.isSkipped === (status === 'skipped')));
    }
    return [];
}

;// CONCATENATED MODULE: ./src/verify/levels.ts
// A result is cited in layers: its file, its groups, the test, and its table row. The innermost citation decides.




const textOf = ({ kind, name, notes }) => `${kind === 'shared' ? '' : (0,citing_text/* citingTitle */.hC)(name.replaceAll(language/* WILDCARD */.b, ' '))}\n${notes}`;
/** A test's levels as its source gives them, outermost first. */
function sourceLevels({ test, subclass }) {
    const groups = [...(subclass ? (0,test_source/* ancestry */.yy)(subclass) : []), ...(0,test_source/* ancestry */.yy)(test).slice(0, -1)];
    return [
        ...groups.map((group) => ({ key: group, text: textOf(group) })),
        { key: test, text: textOf(test), titles: [test.name, ...test.aliases] },
    ];
}
/** The levels of a result that is joined to a test, and perhaps to a row of its table. */
function joinedLevels(result, match, row) {
    const { name, suites = [], properties = [], titles } = result;
    const levels = sourceLevels(match);
    const { key, text, titles: names = [] } = levels.pop();
    // Where a title is computed, only the report has it.
    const reported = ownTitle(result, match.test);
    const isComputed = match.test.name.includes(language/* WILDCARD */.b) || match.test.rows.length > 0;
    const parent = titles
        ? levels.findLastIndex(({ key: group }) => typeof group !== 'string' && group.kind === 'test')
        : -1;
    return [
        ...levels.map((level, depth) => (depth <= parent ? { ...level, hasOwnResult: true } : level)),
        {
            key,
            text: `${text}\n${isComputed ? (0,citing_text/* citingTitle */.hC)(reported) : ''}`,
            inherited: [...(titles ? [reported] : [...suites, name].map(citing_text/* citingTitle */.hC)), ...properties].join('\n'),
            titles: [...names, reported],
        },
        ...(row ? [{ key, text: row.notes }] : []),
    ];
}
/** The levels of a result whose test was not found in the source. */
function reportedLevels(result) {
    const { file, className = '', source = '', name, titles, suites = [], properties = [] } = result;
    const own = ownTitle(result);
    // Some runners put the suites in the name, and some in the class name.
    const inName = titles
        ? titles.slice(0, -1)
        : name
            .slice(0, name.length - own.length)
            .split(/ [>›»] /)
            .filter(Boolean);
    const groups = [...suites, ...inName];
    const keyAt = (depth) => [file, source, titles ? className : '', ...[...groups, own].slice(0, depth + 1)].join('\n');
    return [
        ...groups.map((title, depth) => ({
            key: keyAt(depth),
            text: (0,citing_text/* citingTitle */.hC)(title),
            hasOwnResult: titles !== undefined && depth >= suites.length,
        })),
        {
            key: keyAt(groups.length),
            text: (0,citing_text/* citingTitle */.hC)(own),
            inherited: properties.join('\n'),
            titles: [name, own, name.split('::').at(-1) ?? ''],
        },
    ];
}

// EXTERNAL MODULE: ./src/verify/resolve-spec.ts
var resolve_spec = __webpack_require__(761);
;// CONCATENATED MODULE: ./src/verify/scenario-titles.ts

/** `Scenario: Empty cart` in a comment or a title. */
const SCENARIO_LINE = /\bScenario ?[:：](.+)/gi;
const TEST_PREFIX = /^(?:scenario ?[:：]|test_?)/i;
/** What a test's name may be in any language: a string, or an identifier that starts with "test" or has underscores. */
const NAME_IN_SOURCE = /"([^"\n]{3,200})"|'([^'\n]{3,200})'|`([^`\n]{3,200})`|\b(?:def|func|fn|fun|function|void|Task) (\w{3,200})/g;
/** Go's table rows are called `success` or `invalid_input` in every package, so a short one must match to the letter. */
function isTooCommon(title, scenario) {
    const words = title.split(/[_ ]/);
    return words.length === 1 || (words.length === 2 && words.join(' ') !== scenario.title);
}
function scenariosTitled(index, titles, isSubtest) {
    return (0,collections/* unique */.Am)(titles.flatMap((title) => [title.trim(), title.trim().replace(TEST_PREFIX, '')])).flatMap((text) => {
        const candidates = index.withTitle(text).filter((scenario) => !isSubtest || !isTooCommon(text, scenario));
        return candidates.length > 0 ? { text, end: 0, candidates } : [];
    });
}
const scenariosLabelled = (index, text) => scenariosTitled(index, [...text.matchAll(SCENARIO_LINE)].map(([, title = '']) => title), false);
/** A quick test of a whole file. */
function mayNameScenario(index, text) {
    if (/\bScenario ?[:：]/i.test(text))
        return true;
    for (const [, double, single, backtick, identifier] of text.matchAll(NAME_IN_SOURCE))
        if (scenariosTitled(index, [double ?? single ?? backtick ?? identifier ?? ''], false).length > 0)
            return true;
    return false;
}

;// CONCATENATED MODULE: ./src/verify/linker.ts











/** Past this many tests that a result could be from, it is joined to none. */
const MAX_MATCHES = 50;
const unlinked = (place, ...unresolvedCitations) => ({
    credits: [],
    unresolvedCitations,
    place,
});
/** Decides which cases a test result is evidence for. */
class Linker {
    #index;
    #narrow;
    /** Every result of a group has the same texts, and every result of a class the same name. */
    #citationsIn = (0,collections/* memoize */.Bj)((text) => {
        const index = this.#index;
        if (text.trim() === '')
            return [];
        return [
            ...(index.mayCite(text) || /[A-Z]{2}-/.test(text) ? index.citationsIn((0,shorthand/* expandIdShorthand */.l)(text)) : []),
            ...(index.hasTitles ? scenariosLabelled(index, text) : []),
        ];
    });
    #citationsInClass = (0,collections/* memoize */.Bj)((name) => this.#index.citationsIn(name, true));
    /** The cases that the tests and rows inside a group cite in the source, whether or not they ran. */
    #citedInside = (0,collections/* memoizeWeakly */.qe)((group) => {
        const inner = group.children.flatMap((child) => [...this.#citedBy(child), ...this.#citedInside(child)]);
        return new Set([...inner, ...group.rows.flatMap(({ notes }) => this.#casesIn(notes, this.#sourceContext(group)))]);
    });
    constructor(cases, change) {
        this.#index = new case_index/* CaseIndex */.pj(cases);
        this.#narrow = (0,resolve_spec/* specResolver */.c)(this.#index, cases, change);
    }
    /** A quick test of whether a test file is worth parsing. */
    mayCite(text, { hasBareTitles = false }) {
        const index = this.#index;
        return (index.mayCite(text) || (0,spec_names/* hasSpecLabel */.et)(text) || (index.hasTitles && (hasBareTitles || mayNameScenario(index, text))));
    }
    link(result, tests) {
        const { id } = result;
        if (id !== undefined) {
            const whole = this.#index.isSurelyUnknown(id)
                ? []
                : this.#index.citationsIn(id).filter(({ end }) => end === id.length);
            return whole.length > 0 ? this.linkStated(result, whole) : unlinked(result, { text: id, end: 0, candidates: [] });
        }
        const { matches = [], file } = tests?.find(result) ?? {};
        const [first] = matches;
        if (!first || matches.length > MAX_MATCHES) {
            const levels = reportedLevels(result);
            const header = file?.isWanted ? (file.source()?.header ?? '') : '';
            return { ...this.#linkLevels(result, levels, header, file?.path ?? reportedFile(result)), place: result };
        }
        const [links, ...alternatives] = matches.flatMap((match) => {
            const rows = matchingRows(result, match.test);
            const { source } = match.subclass ?? match.test;
            return (rows.length > 0 ? rows.slice(0, MAX_MATCHES) : [undefined]).map((row) => this.#linkLevels(result, joinedLevels(result, match, row), source.header, source.path, match.test));
        });
        // If the result could be from any of several tests, it proves only what they all cite.
        const isCitedByAll = (each) => alternatives.every(({ credits }) => credits.some((other) => other.case === each));
        // A comment in the body may be about the very subtest that was skipped.
        const unproven = result.hasSkippedSubtest && result.status === 'passed'
            ? this.#casesIn(first.test.innerNotes, this.#sourceContext(first.test))
            : [];
        const credits = links.credits.filter((credit) => isCitedByAll(credit.case) && !unproven.includes(credit.case));
        return {
            ...links,
            credits,
            rowGroup: matches.length === 1 ? this.#rowGroup(result, first.test, credits) : undefined,
            place: { file: first.test.source.path, line: first.test.line },
            provesNothing: matches.some(({ test, subclass }) => test.kind !== 'test' || test.isSkipped || test.expectsFailure || subclass?.expectsFailure),
        };
    }
    /** For a result that states its ID outright. */
    linkStated(result, citations) {
        const context = { texts: [result.name], path: undefined, report: result.file };
        const resolved = citations.map((citation) => ({ ...citation, candidates: this.#narrow(citation, context) }));
        const cases = (0,collections/* unique */.Am)(resolved.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : [])));
        return {
            credits: cases.map((each) => ({ case: each, overrides: [] })),
            unresolvedCitations: cases.length > 0 ? [] : resolved,
            place: result,
        };
    }
    /** The cases that a comment on no test mentions. */
    mentionedIn(text, { path, header }) {
        return this.#casesIn(text, { texts: [text, header], path, report: '' });
    }
    /** What a test or group cites that several specs define. */
    ambiguousIn(node) {
        const { text } = sourceLevels({ test: node }).at(-1);
        return this.#citationsIn(text).filter((citation) => this.#narrow(citation, this.#sourceContext(node)).length > 1);
    }
    /** The cases that a test would prove if it ran. */
    claimedBy(test) {
        const groups = (0,test_source/* ancestry */.yy)(test).slice(0, -1);
        const ofGroups = groups.flatMap((group) => this.#citedBy(group, test).filter((each) => !this.#citedInside(group).has(each)));
        const inRows = rowsOf(test).flatMap(({ notes, values }) => [
            notes,
            ...(test.name.includes(language/* WILDCARD */.b) ? values : []),
        ]);
        const context = this.#sourceContext(test);
        const ofRows = [...inRows.flatMap((text) => this.#casesIn(text, context)), ...this.#titled(inRows, true)];
        return (0,collections/* unique */.Am)([...ofGroups, ...this.#citedBy(test), ...ofRows]);
    }
    #rowGroup(result, test, credits) {
        const rows = indistinctRows(result, test);
        if (rows.length > MAX_MATCHES || rows.every(({ notes }) => notes === ''))
            return undefined;
        const context = this.#sourceContext(test);
        const cited = (0,collections/* unique */.Am)(rows.flatMap(({ notes }) => this.#casesIn(notes, context)));
        return {
            key: [result.file, result.className, test.source.path, test.line, test.name, rows.map(({ line }) => line)].join('\n'),
            size: rows.length,
            cases: cited.filter((each) => !credits.some((credit) => credit.case === each)),
        };
    }
    #sourceContext(test) {
        const { header, path } = test.source;
        return {
            texts: [
                ...sourceLevels({ test })
                    .map(({ text }) => text)
                    .reverse(),
                header,
            ],
            path,
            report: '',
            test,
        };
    }
    #titled(titles, isSubtest) {
        const citations = this.#index.hasTitles ? scenariosTitled(this.#index, titles, isSubtest) : [];
        return citations.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : []));
    }
    /** What one test or group cites itself. A label on a test `within` it can say which spec it means. */
    #citedBy(node, within = node) {
        const { text, titles = [] } = sourceLevels({ test: node }).at(-1);
        const isSubtest = (0,test_source/* ancestry */.yy)(node)
            .slice(0, -1)
            .some(({ kind }) => kind === 'test');
        const cited = this.#citationsIn(text).length > 0 ? this.#casesIn(text, this.#sourceContext(within)) : [];
        return [...cited, ...(node.kind === 'test' ? this.#titled(titles, isSubtest) : [])];
    }
    #casesIn(text, context) {
        return this.#citationsIn(text).flatMap((citation) => {
            const candidates = this.#narrow(citation, context);
            return candidates.length === 1 ? candidates : [];
        });
    }
    #linkLevels(result, levels, header, path, test) {
        const { className = '', hasSubtests } = result;
        const innermost = levels.at(-1);
        const texts = [
            ...levels.map(({ text }) => text).reverse(),
            ...levels.flatMap(({ inherited }) => inherited ?? []),
            className,
            header,
        ];
        const context = { texts, path, report: result.file, test };
        const credits = new Map();
        const unresolved = [];
        const add = (level, citations, mayRepeat = false) => {
            for (const citation of citations) {
                const candidates = this.#narrow(citation, context);
                const [each] = candidates;
                const outer = each && credits.get(each);
                if (!each || candidates.length > 1)
                    unresolved.push({ ...citation, candidates });
                else if (!outer || !mayRepeat) {
                    const overrides = outer && outer.level.key !== level.key ? [...outer.overrides, outer.level.key] : (outer?.overrides ?? []);
                    credits.set(each, {
                        case: each,
                        level,
                        overrides,
                        group: level.key === innermost.key && !hasSubtests ? undefined : level.key,
                    });
                }
            }
        };
        if (!test)
            add({ key: `${result.file}\n${className}`, text: className }, this.#citationsInClass(className));
        for (const level of levels) {
            add(level, this.#citationsIn(level.text));
            add(level, this.#citationsIn(level.inherited ?? ''), true);
            const named = level.titles && this.#index.hasTitles
                ? scenariosTitled(this.#index, level.titles, (result.titles?.length ?? 0) > 1)
                : [];
            add(level, named.filter(({ candidates }) => candidates.length === 1 || credits.size + unresolved.length === 0));
        }
        if (test)
            add(levels[0], this.#citationsInClass(className), true);
        // A test's own comment adds nothing to a case that one of its rows or subtests cites.
        const counts = ({ case: each, level }) => !level.hasOwnResult &&
            (typeof level.key === 'string' ||
                (level === innermost && level.titles === undefined) ||
                !this.#citedInside(level.key).has(each));
        return {
            credits: [...credits.values()].filter(counts),
            unresolvedCitations: unresolved.filter(({ candidates }) => ![...credits.keys()].some(({ spec, id }) => (0,case_index/* casesBySpec */.Ir)(candidates)
                .get(spec)
                ?.some((each) => each.id === id))),
        };
    }
}

;// CONCATENATED MODULE: ./src/verify/test-index.ts







const MAX_BASE_CLASSES = 20;
const classOf = (test) => (0,test_source/* ancestry */.yy)(test).findLast(({ kind }) => kind === 'class');
const helperOf = (test) => (0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'shared');
/** The tests of some files, indexed when first needed. */
const scopeOf = (0,collections/* memoizeWeakly */.qe)((files) => {
    const nodes = files.flatMap(({ source }) => source()?.nodes ?? []);
    const tests = nodes.filter(({ kind }) => kind === 'test');
    const byClass = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(tests, classOf));
    return {
        classes: (0,collections/* groupBy */.$z)(nodes.filter(({ kind }) => kind === 'class'), ({ name }) => name),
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
    #locate;
    #citingTests = (0,collections/* lazy */.RZ)(() => this.sources().flatMap(test_source/* testsIn */.pu));
    #inheritable = (0,collections/* lazy */.RZ)(() => new Set(this.#citingTests()
        .filter(classOf)
        .map(({ name }) => looseName(name))));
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
        const all = this.files.filter(({ finder }) => !hasClassName || finder.mayBeUnplaced);
        return [all.filter(({ isWanted }) => isWanted), all];
    });
    constructor(files) {
        this.files = files;
        this.#locate = testLocator(files);
    }
    find(result) {
        const joined = this.#findTest(result);
        const path = joined.file?.path ?? (joined.matches.length === 1 ? joined.matches[0]?.test.source.path : undefined);
        // pytest reports a module that is skipped whole as one result, named after it.
        const run = path ?? (result.status === 'skipped' ? this.#pathsByModule().get(result.name) : undefined);
        if (run !== undefined)
            this.filesRun.add(run);
        if (!isFromNodeTest(result) || joined.matches.some(({ test }) => !test.name.includes(language/* WILDCARD */.b)))
            return joined;
        // node:test reports a suite in which no test ran as a test that passed.
        const groups = (result.suites ?? []).length;
        const suite = this.#suitesByTitle()
            .get(normalizeTitle(result.name))
            ?.find((each) => (joined.file === undefined || joined.file.path === each.source.path) &&
            (0,test_source/* ancestry */.yy)(each).filter(({ kind }) => kind === 'suite' || kind === 'test').length <= groups + 1);
        return suite ? { ...joined, matches: [{ test: suite }] } : joined;
    }
    #findTest(result) {
        const location = this.#locate(result);
        const matches = location.files.length > 0 ? this.#findIn(location, result) : [];
        const file = location.files.length === 1 ? location.files[0] : undefined;
        if (matches.length > 0 || location.isByFile)
            return { matches, file };
        // Tests that cite nothing are parsed only now. They are what tells two tests of one name apart.
        const [citing, all] = this.#anywhere(Boolean(result.className));
        const found = matchResult(result, scopeOf(citing).all(), false).length > 0
            ? matchResult(result, scopeOf(all).all(), false)
            : [];
        const nearest = nearestTo(result.file, found, ({ source }) => source.path);
        return { matches: nearest.map((test) => ({ test })), file: nearest.length > 0 ? undefined : file };
    }
    #findIn({ files, isByFile }, result) {
        const shared = this.#shared()
            .computedAs(normalizeTitle(['suite', ...(result.suites ?? []), result.name].join(' ')))
            .filter((test) => files.every(({ path, text }) => path !== test.source.path && text.includes(helperOf(test)?.name ?? '')));
        const mayMatter = shared.length > 0 ||
            files.some(({ isWanted }) => isWanted) ||
            this.#inheritable().has(looseName(bareName(result)));
        if (!mayMatter)
            return [];
        const scope = scopeOf(files);
        const segments = classSegments(result);
        const named = scope.classes.get(result.className ?? '') ?? scope.classes.get(segments.at(-1) ?? '') ?? [];
        const owners = (0,collections/* bestOf */.Ui)(named, (owner) => (0,test_source/* ancestry */.yy)(owner).filter(({ name }) => segments.includes(name)).length);
        if (owners.length > 0)
            return owners.flatMap((owner) => this.#findInClass(owner, scope.ofClass(owner), result));
        const outsideClasses = matchResult(result, scope.ofClass(undefined), true, shared);
        return (outsideClasses.length > 0 || !isByFile ? outsideClasses : matchResult(result, scope.all(), true)).map((test) => ({ test }));
    }
    #findInClass(owner, own, result) {
        const tests = matchResult(result, own, true);
        if (tests.length > 0)
            return tests.map((test) => ({ test }));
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

;// CONCATENATED MODULE: ./src/verify/load-tests.ts




const createLinker = (cases, change) => new Linker(cases, change);
const loadTestIndex = async (tree, linker, paths = tree.list('')) => new TestIndex(await (0,load_tests/* loadTestFiles */.g9)(tree, paths, (text, finder) => linker.mayCite(text, finder)));
const hintsFor = (tests, linker) => (0,hints/* missingCaseHints */.r)(tests.sources(), linker);


/***/ }),

/***/ 2929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Uz: () => (/* binding */ caseSuspectRule),
  TD: () => (/* binding */ caseTestRemovedRule),
  Az: () => (/* binding */ checkRatchet),
  iO: () => (/* binding */ testEmptyRule),
  jx: () => (/* binding */ testWeakenedRule)
});

// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/test-body.ts
// What a test's body does, read from its words so that one reading serves every language.

/** The assertions of the usual libraries. `assertCartTotal` is not among them: a helper is something. */
const STANDARD_ASSERTION = /^(?:expect|assert(?:ions)?|require|refute|assert_?(?:that|true|false|(?:not_?)?(?:equals?|same|null|nil|none|empty)|eq|ne|is\w{0,7}|in|(?:greater|less)\w*))$/i;
/** Words that do nothing: keywords, constants, matchers, logging, and the test's own handle. */
const IDLE_WORDS = new Set(`true false null nil none undefined nan pass return await async const let var val final if not and or is in do end void
  self this static t b console print println printf puts echo system fmt int string bool boolean eq eql equal be be_truthy be_falsey be_nil
  promise task unit _`.split(/\s+/));
/** What may follow `self.`, `$this->` or `t.` in a test that does nothing. */
const IDLE_MEMBER = /^(?:log|logf|diagnostic|parallel|helper|errorf?|fatalf?|fail|ok|is|pass|true|assert|plan|addToAssertionCount|expectNotToPerformAssertions)$/i;
const OWN_HANDLE = /^(?:self|this|static|t|b)$/;
/** A word, and the `.`, `->` or `::` before it. */
const WORD = /(\.|->|::)?\s*\$?([A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/g;
/** `total = 3`, once the number is `0`. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:0|true|false|True|False)[ \t]*(?:[;\n}]|$)/g;
/** `{ total: 3 }` or `[1, 2]`, once the numbers are `0`. */
const CONSTANT_DATA = /(?<== ?)(?:\{(?:\s*\w+: ?0,?){1,20}\s*\}|\[[0, ]{1,80}\])/g;
const RETURNS_AT_ONCE = /^[\s{]*return[ \t]*[;\n]/;
/** JavaScript's `require('./cart')` runs code, unlike Go's `require.True`. */
const LOADS_MODULE = /\brequire\(0\)/;
/** Whether a body does nothing, or asserts only constants. When in doubt, it does something. */
function isEmptyBody(body) {
    const code = (0,strings/* withoutLiterals */.$M)(body).replace(CONSTANT_DATA, '0');
    if (RETURNS_AT_ONCE.test(code))
        return true;
    if (LOADS_MODULE.test(code))
        return false;
    const constants = new Set([...code.matchAll(CONSTANT_VARIABLE)].map(([, name]) => name));
    let previous = '';
    for (const [, separator, word = ''] of code.matchAll(WORD)) {
        const isMember = separator !== undefined;
        const isIdle = isMember
            ? !OWN_HANDLE.test(previous) || IDLE_MEMBER.test(word)
            : IDLE_WORDS.has(word.toLowerCase()) || constants.has(word);
        if (!isIdle && !STANDARD_ASSERTION.test(word))
            return false;
        previous = word;
    }
    return true;
}
/** Any word that starts an assertion, a helper's included, and the failures that Go tests call by hand. */
const ASSERTION = /\b(?:expect\w*|[aA]ssert\w*|refute\w*|require(?=\.)|[sS]hould\w*|must_\w+|raises|verify|t\.(?:Error|Fatal|Fail)\w*)\b(?!\.assert)|^[ \t]*(?:Then|And|But) /gm;
const countAssertions = (body) => (0,strings/* withoutLiterals */.$M)(body).match(ASSERTION)?.length ?? 0;

// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(6162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(7746);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
;// CONCATENATED MODULE: ./src/verify/skips.ts
// Whether a change stops a test from running, where the test's own declaration does not say so outright.




/** A skip that depends on a condition, which only the report can confirm. */
const MAY_SKIP = /skip|pending|xfail|\.fail\(|fixme|runIf|disabled|enabled|assum|\bRequires[A-Z]/gi;
/** `slow = pytest.mark.skipif(…)` or `const slow = test.skip`. Captures the name. */
const SKIP_ALIAS = /\b(\w+) ?= ?[^\n=]{0,80}skip/gi;
const FOCUS = /\b(?:(?:it|test|describe)\.only|fit|fdescribe)\b/g;
/** Turns tests off in every job. */
const TURNED_OFF = /\b__test__ ?= ?False|\bif ?\(false\)|\bif False:|\bif: false/g;
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const wordsOf = (code) => (0,strings/* withoutLiterals */.$M)(code).match(/[A-Za-z_]\w*/g) ?? [];
const groupsOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1);
const fileCode = (0,collections/* memoizeWeakly */.qe)((source) => source.nodes[0]?.code() ?? '');
/** Its decorators, modifiers and options. */
const declarationOf = (test) => test.code().replace(test.body() ?? '', '');
/** Counts a pattern in a test, and in all of its file that is in no test: fixtures, hooks and groups. */
function counterOf(pattern) {
    const outsideTests = (0,collections/* memoizeWeakly */.qe)((source) => (0,test_source/* testsIn */.pu)(source)
        .filter(({ parent }) => parent?.kind !== 'test')
        .reduce((left, each) => left - count(each.code(), pattern), count(fileCode(source), pattern)));
    return (test) => outsideTests(test.source) + count(((0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'test') ?? test).code(), pattern);
}
const [countSkipWords, countTurnedOff] = [counterOf(MAY_SKIP), counterOf(TURNED_OFF)];
const skipAliases = (0,collections/* memoizeWeakly */.qe)((source) => new Set([...fileCode(source).matchAll(SKIP_ALIAS)].map(([, name]) => name)));
const isFocusElsewhere = (test) => count(fileCode(test.source), FOCUS) > 0 &&
    ![test, ...groupsOf(test)].some((each) => count(each.code().slice(0, 20), FOCUS) > 0);
/** The start of an `if (…) {` block or a named function, any other brace, or a `return` with no value. */
const BLOCK_PART = /\b(?:if|function \w+) ?\([^{}\n]{0,200}\{|[{}]|(?:\) ?)?\breturn(?= *[;\n}])/g;
/** `conditions` counts the `if` blocks and named functions around a test, and the `if (…) return` statements before it. */
function wayTo(test) {
    const file = fileCode(test.source);
    const open = [{ conditions: 0, isIf: false, hasReturn: false }];
    for (const [part] of (0,strings/* withoutLiterals */.$M)(file.slice(0, file.indexOf(test.code()))).matchAll(BLOCK_PART)) {
        const closed = part === '}' ? open.pop() : undefined;
        const block = open.at(-1);
        if (part.endsWith('{'))
            open.push({ conditions: Number(part !== '{'), isIf: part.startsWith('if'), hasReturn: false });
        else if (block && part === 'return')
            block.hasReturn = true;
        else if (block && (closed ? closed.isIf && closed.hasReturn : part !== '}'))
            block.conditions++;
    }
    return {
        conditions: open.reduce((sum, { conditions }) => sum + conditions, 0),
        isAfterReturn: open.some(({ hasReturn }) => hasReturn),
    };
}
/** Go and pytest pass over a file whose name starts with an underscore. */
const isTurnedOff = (test) => countTurnedOff(test) > 0 ||
    wordsOf(declarationOf(test)).includes('private') ||
    isFocusElsewhere(test) ||
    (groupsOf(test).some(({ kind }) => kind === 'suite') && wayTo(test).isAfterReturn) ||
    (0,tree/* baseName */.Fl)(test.source.path).startsWith('_');
const countSkipMarks = (test) => countSkipWords(test) + wordsOf(declarationOf(test)).filter((word) => skipAliases(test.source).has(word)).length;
/** How a test is declared and where it stands, apart from its own name. */
const settingOf = (test) => [
    ...wordsOf(declarationOf(test)).filter((word) => word !== test.name),
    ...groupsOf(test).flatMap(({ kind, name }) => (kind === 'class' ? name : [])),
];
const countConditions = (test) => wayTo(test).conditions;
/** A test that this job skipped or left out before the change too must stay green, so the source must show a cause. */
function hasNewReasonNotToRun({ before, after, isReportedSkipped, wasRun }) {
    const rose = (measure) => Math.min(...after.map(measure)) > Math.min(...before.map(measure));
    const oldSetting = new Set(before.flatMap(settingOf));
    const hasNewSetting = after.every((test) => settingOf(test).some((word) => !oldSetting.has(word)));
    if (rose((test) => Number(isTurnedOff(test))))
        return true;
    if (isReportedSkipped)
        return rose(countSkipMarks) || (hasNewSetting && before.some((test) => countSkipMarks(test) === 0));
    return (after.every(({ source }) => wasRun(source.path)) && (hasNewSetting || rose(countConditions) || rose(countSkipMarks)));
}

;// CONCATENATED MODULE: ./src/verify/ratchet.ts
// Compares the tests that a change touches with their versions on the base, so that what was proven stays proven.








const caseTestRemovedRule = {
    id: 'case-test-removed',
    level: 'error',
    description: 'A file that the change touches cited a case on the base, and no test cites it now.',
};
const testEmptyRule = {
    id: 'test-empty',
    level: 'error',
    description: 'The change adds or edits a citing test that does nothing, or asserts only constants.',
};
const testWeakenedRule = {
    id: 'test-weakened',
    level: 'warning',
    description: "A case's tests lost assertions while its text stayed.",
};
const caseSuspectRule = {
    id: 'case-suspect',
    level: 'warning',
    description: "A case's text changed, and none of its tests did.",
};
const locationOf = ({ source, line }) => ({ file: source.path, line });
const isLive = ({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure;
const codeOf = (test) => test.code().replace(/\s+/g, '');
const sum = (tests, count) => tests.reduce((total, test) => total + count(test), 0);
function isNewlySkipped({ before, after, untouched, status, wasRun }) {
    if (!before.some(isLive) || after.length === 0 || status === 'passed' || status === 'failed')
        return false;
    if (![...after, ...untouched].some(isLive))
        return true;
    return (!untouched.some(isLive) &&
        hasNewReasonNotToRun({
            before: before.filter(isLive),
            after: after.filter(isLive),
            isReportedSkipped: status === 'skipped',
            wasRun,
        }));
}
/** Deleting the test that ran is no better for leaving a skipped one behind. */
const isTestRemoved = ({ before, after, untouched, status }) => before.length > 0 &&
    after.length === 0 &&
    (before.some(isLive) ? !untouched.some(isLive) : untouched.length === 0) &&
    status !== 'passed' &&
    status !== 'failed';
/** A test that was empty and cited this case on the base is not this change's doing. */
function newlyEmpty({ before, after }) {
    const isEmpty = (test) => isLive(test) && test.children.length === 0 && isEmptyBody(test.body() ?? 'call');
    const old = new Set(before.map(codeOf));
    return after.filter((test) => isEmpty(test) && !old.has(codeOf(test)));
}
function warningsFor(history) {
    const { case: each, isReworded, before, after, untouched } = history;
    const [test] = [...after, ...untouched];
    if (!test)
        return [];
    if (isReworded) {
        const old = new Set(before.map(codeOf));
        if (after.length !== before.length || after.some((now) => !old.has(codeOf(now))))
            return [];
        return [
            (0,finding/* finding */.gk)(caseSuspectRule, `${(0,spec/* qualifiedId */.sZ)(each)} was reworded, and none of its tests changed. Check that ${test.source.path}:${test.line} still proves it.`, each),
        ];
    }
    // A parent's body holds its subtests, which must not count twice.
    const assertions = (tests) => sum(tests.filter((one) => isLive(one) &&
        !(0,test_source/* ancestry */.yy)(one)
            .slice(0, -1)
            .some((outer) => tests.includes(outer))), (one) => countAssertions(one.body() ?? ''));
    const [had, has] = [assertions(before), assertions(after)];
    const message = `The tests of ${(0,spec/* qualifiedId */.sZ)(each)} went from ${(0,model_text/* pluralize */.td)(had, 'assertion')} to ${has}, and the case did not change. Check that they still prove it.`;
    return has < had ? [(0,finding/* finding */.gk)(testWeakenedRule, message, locationOf(test))] : [];
}
function checkRatchet(histories) {
    const findings = [];
    const [newlyProven, lostTest, skipped] = [[], [], []];
    const emptyTests = new Map();
    for (const history of histories) {
        const { case: each, before, after, untouched, status } = history;
        const [id, empty] = [(0,spec/* qualifiedId */.sZ)(each), newlyEmpty(history)];
        for (const test of empty)
            (0,collections/* addToGroup */.Mr)(emptyTests, test, id);
        if (before[0] && isTestRemoved(history)) {
            const was = `"${(0,model_text/* excerpt */.Kb)((0,test_source/* displayName */.QC)(before[0]), 60)}" in ${before[0].source.path}`;
            findings.push((0,finding/* finding */.gk)(caseTestRemovedRule, `${id} lost its test, ${was}. Restore it, or cite the case on the test that replaces it. To drop the case from the spec takes an approver.`, each));
            lostTest.push(each);
        }
        else if (after[0] && isNewlySkipped(history)) {
            findings.push((0,finding/* finding */.gk)(judge/* caseSkippedRule */.Jc, `This change skips the only test of ${id}. Make it run again. To mark the case [manual] takes an approver.`, locationOf(after[0])));
            lostTest.push(each);
            skipped.push(each);
        }
        else if (empty.length === 0) {
            findings.push(...warningsFor(history));
            if (status === 'passed' && after.length > 0 && ![...before, ...untouched].some(isLive))
                newlyProven.push(each);
        }
    }
    for (const [test, ids] of emptyTests) {
        const message = `"${(0,model_text/* excerpt */.Kb)((0,test_source/* displayName */.QC)(test), 60)}" cites ${(0,model_text/* formatList */.ki)(ids)}, but does nothing or asserts only constants. Make it run the code and check the result.`;
        findings.push((0,finding/* finding */.gk)(testEmptyRule, message, locationOf(test)));
    }
    return { findings, newlyProven, lostTest, skipped };
}


/***/ }),

/***/ 761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3186);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);






/** Equal for a test whose name and citations a change left as they were. */
const testSignature = (test) => [test.source.path, ...(0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestry */ .yy)(test).flatMap(({ name, notes }) => [name, notes])].join(' ').replace(/\s+/g, ' ');
/** `Spec: vault gateway`. Captures the label, and the words after it. */
const SPACED_NAME = /\b((?:feature|spec|specification|proposal|change)\b[*:：=\s"'`]{1,6})([\w-]+(?: [\w-]+){1,7})/gi;
/** `helpers introduced in 002-cart` says where some code is from, and not what the tests are about. */
const PASSING_MENTION = /\b((?:(?:helpers?|fixtures?|mocks?|setup|copied|borrowed|moved) (?:\w+ ){0,2}(?:in|from|of|by)|(?:depends|builds|relies) on|similar to|same as|unlike|reuses) )(?:spec )?\d+-[\w-]+/gi;
/** The text with spaced names hyphenated, so that the longest name wins, and without mentions that are no labels. */
const labelText = (text, names) => text.replace(PASSING_MENTION, '$1').replace(SPACED_NAME, (_, label, rest) => {
    const words = rest.split(' ');
    const last = words.findLastIndex((__, index) => names.has((0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(words.slice(0, index + 1).join('-'))));
    return label + [words.slice(0, Math.max(last, 0) + 1).join('-'), ...words.slice(Math.max(last, 0) + 1)].join(' ');
});
const isUnder = (root, file = '') => root !== '' && `/${file}`.includes(`/${root}/`);
const casesByRoot = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(cases, ({ root }) => root));
/** Returns a function that narrows an ID which restarts in each spec to the case that is meant. It never guesses. */
function specResolver(index, cases, change) {
    const restarting = cases.filter(({ spec }) => spec !== null);
    const layouts = new Map(restarting.map(({ spec, layout }) => [spec, layout]));
    const roots = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(restarting.map(({ root }) => root));
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => new Set([...layouts.keys()].flatMap(_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .spellingsOf */ .Hz).map(([name]) => (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(name))));
    const labelsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((text) => index.labelledSpecs(labelText(text, names())));
    const specsOfFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .folderMatcher */ .zt)([...layouts.keys()]));
    const specsOfPath = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => [
        ...labelsIn((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).split('.')[0] ?? ''),
        ...path.split('/').slice(0, -1).flatMap(specsOfFolder()),
    ]);
    const isTouched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => [...(change?.paths ?? [])].some((changed) => `/${path}`.endsWith(`/${changed}`) || changed.endsWith(`/${path}`)));
    const underRootOf = (file, candidates) => roots.filter((root) => isUnder(root, file)).flatMap((root) => casesByRoot(candidates).get(root) ?? []);
    /** A test that the change left as it was is older than the cases that the change adds, and cannot be about them. */
    function inOnlyProposal({ path, test }, candidates) {
        const [link, ...others] = change?.links ?? [];
        if (!link || others.length > 0 || path === undefined || !isTouched(path))
            return [];
        const isOld = test !== undefined && change?.oldTests.has(testSignature(test)) === true;
        return (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, [link.proposal.id]).filter(({ key }) => !isOld || link.base?.cases.some((old) => old.key === key));
    }
    /** The candidates that the nearest label allows: none if it names another spec, and all if there is no label. */
    function labelled({ texts }, candidates) {
        for (const text of texts) {
            const specs = labelsIn(text);
            const named = (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, specs);
            const namesAnother = specs.some((spec) => layouts.get(spec) === candidates[0]?.layout) || (specs.length === 0 && (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .hasSpecLabel */ .et)(text));
            if (named.length > 0 || namesAnother)
                return named;
        }
        return candidates;
    }
    return ({ candidates, isQualified }, context) => {
        if ((0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .areGlobal */ .k0)(candidates) || (isQualified && candidates.length === 1))
            return candidates;
        const { path, report } = context;
        const allowed = isQualified ? candidates : labelled(context, candidates);
        // A test under one root of a monorepo does not mean another root's ID, unless a label says so.
        const isInOtherRoot = roots.some((root) => isUnder(root, path)) &&
            underRootOf(path, candidates).length === 0 &&
            !casesByRoot(candidates).has('');
        if (isInOtherRoot && allowed === candidates)
            return [];
        // Each step, strongest first, keeps the candidates that it agrees with, unless it agrees with none.
        const steps = [
            (left) => underRootOf(path, left),
            (left) => underRootOf(report, left),
            (left) => (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(left, specsOfPath(path ?? '')),
            (left) => inOnlyProposal(context, left),
        ];
        return steps.reduce((left, step) => {
            const kept = left.length > 1 ? step(left) : left;
            return kept.length > 0 ? kept : left;
        }, allowed);
    };
}


/***/ })

};
;