"use strict";
exports.id = 1357;
exports.ids = [1357,1515];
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


/***/ }),

/***/ 61357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Linker)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/ids/shorthand.ts
var shorthand = __webpack_require__(96677);
// EXTERNAL MODULE: ./src/layouts/case-index.ts
var case_index = __webpack_require__(87026);
// EXTERNAL MODULE: ./src/layouts/spec-names.ts
var spec_names = __webpack_require__(54229);
// EXTERNAL MODULE: ./src/ids/id-matcher.ts
var id_matcher = __webpack_require__(73186);
;// CONCATENATED MODULE: ./src/verify/linking/labels.ts
// Which of the texts around a citation may say what spec it means.

/**
 * The texts that may label a citation, nearest first. `Spec 002 FR-002` in one comment says what FR-002 means, and
 * nothing of the test's other citations. A comment labels the whole test only if it is above it and cites nothing.
 */
function labelsAround(citation, { levels, depth, comment }, citationsIn) {
    const id = (0,id_matcher/* normalizeId */.X)(citation.text);
    const labels = levels.map((level, own) => {
        const isGroup = own < depth || level.titles === undefined;
        const applies = ({ text, isInBody }) => citationsIn(text).some((other) => (0,id_matcher/* normalizeId */.X)(other.text) === id) ||
            (!isInBody && (isGroup || citationsIn(text).length === 0));
        return [level.text, ...level.comments.filter(applies).map(({ text }) => text)].join('\n');
    });
    return [...(comment ? [comment.text] : []), ...labels.reverse()];
}

// EXTERNAL MODULE: ./src/verify/linking/resolve-spec.ts
var resolve_spec = __webpack_require__(10720);
// EXTERNAL MODULE: ./src/verify/linking/scenario-titles.ts
var scenario_titles = __webpack_require__(98780);
;// CONCATENATED MODULE: ./src/verify/linking/citation-reader.ts







/** The cases of the citations that have exactly one. */
const citedCases = (citations) => citations.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : []));
/** Finds the citations in a text, and narrows each to the spec that it means. */
class CitationReader {
    #index;
    #narrow;
    /** Every result of a group has the same texts, and every result of a class the same name. */
    inText = (0,collections/* memoize */.Bj)((text) => {
        const index = this.#index;
        if (text.trim() === '')
            return [];
        return [
            ...(index.mayCite(text) || /[A-Z]{2}-/.test(text) ? index.citationsIn((0,shorthand/* expandIdShorthand */.l)(text)) : []),
            ...(index.hasTitles ? (0,scenario_titles/* scenariosLabelled */.Ft)(index, text) : []),
        ];
    });
    inClassName = (0,collections/* memoize */.Bj)((name) => this.#index.citationsIn(name, true));
    constructor(cases, change) {
        this.#index = new case_index/* CaseIndex */.pj(cases);
        this.#narrow = (0,resolve_spec/* specResolver */.c)(this.#index, cases, change);
    }
    /** A quick test of whether a test file is worth parsing. */
    mayCite(text, { hasBareTitles = false }) {
        const index = this.#index;
        return (index.mayCite(text) || (0,spec_names/* hasSpecLabel */.et)(text) || (index.hasTitles && (hasBareTitles || (0,scenario_titles/* mayNameScenario */.N5)(index, text))));
    }
    /** The citations that reach to the end of an ID which a report states outright. */
    inStatedId(id) {
        return this.#index.isSurelyUnknown(id) ? [] : this.#index.citationsIn(id).filter(({ end }) => end === id.length);
    }
    /** The scenarios that have one of these names. */
    inTitles(titles, isSubtest) {
        return this.#index.hasTitles ? (0,scenario_titles/* scenariosTitled */.iT)(this.#index, titles, isSubtest) : [];
    }
    /** Narrows each citation by its surroundings, and by the levels around it if it is in a test. */
    resolve(citations, around, place) {
        return citations.map((citation) => {
            const texts = () => [...(place ? labelsAround(citation, place, this.inText) : []), ...around.labels];
            return { ...citation, candidates: this.#narrow(citation, { ...around, texts }) };
        });
    }
    /** What one level cites in its title, its tags and its comments, resolved. */
    atLevel(levels, depth, around) {
        const { text, comments } = levels[depth];
        return [undefined, ...comments].flatMap((comment) => this.resolve(this.inText(comment?.text ?? text), around, { levels, depth, comment }));
    }
}

;// CONCATENATED MODULE: ./src/verify/linking/level-credits.ts

/** Outermost first. */
function citationsOf(result, { levels, header, path, test }, reader) {
    const { className = '', file, titles = [] } = result;
    const labels = [...levels.flatMap(({ inherited }) => inherited ?? []), className, header];
    const around = { labels, path, report: file, test };
    const found = [];
    const resolve = (citations, depth) => reader.resolve(citations, around, { levels, depth });
    const add = (level, citations, mayRepeat = false) => {
        for (const citation of citations)
            found.push({ level, citation, mayRepeat });
    };
    const inClassName = resolve(reader.inClassName(className), levels.length - 1);
    if (!test)
        add({ key: `${file}\n${className}`, text: className, comments: [] }, inClassName);
    for (const [depth, level] of levels.entries()) {
        add(level, reader.atLevel(levels, depth, around));
        add(level, resolve(reader.inText(level.inherited ?? ''), depth), true);
        // A name that several scenarios share matters only if nothing else is cited.
        const named = reader.inTitles(level.titles ?? [], titles.length > 1);
        add(level, resolve(found.length > 0 ? named.filter(({ candidates }) => candidates.length === 1) : named, depth));
    }
    if (test)
        add(levels[0], inClassName, true);
    return found;
}
function innermostCredits(citations) {
    const credits = new Map();
    for (const { level, citation, mayRepeat } of citations) {
        const [each, another] = citation.candidates;
        const outer = each && credits.get(each);
        if (!each || another || (outer && mayRepeat))
            continue;
        const overridden = outer && outer.level.key !== level.key ? [outer.level.key] : [];
        credits.set(each, { case: each, level, overrides: [...(outer?.overrides ?? []), ...overridden] });
    }
    return [...credits.values()];
}
/** An ambiguous ID is no problem if another citation has settled which of its cases is meant. */
const isSettled = ({ candidates }, credits) => credits.some(({ case: { spec, id } }) => (0,case_index/* casesBySpec */.Ir)(candidates)
    .get(spec)
    ?.some((each) => each.id === id));
function creditLevels(result, origin, reader, claims) {
    const citations = citationsOf(result, origin, reader);
    const credits = innermostCredits(citations);
    const innermost = origin.levels.at(-1);
    const isRow = (level) => level === innermost && level.titles === undefined;
    // A test's own comment adds nothing to a case that one of its rows or subtests cites.
    const isCitedInside = ({ case: each, level }) => typeof level.key !== 'string' && !isRow(level) && claims.inside(level.key).has(each);
    const groupOf = ({ key }) => (key === innermost.key && !result.hasSubtests ? undefined : key);
    return {
        credits: credits
            .filter((credit) => !credit.level.hasOwnResult && !isCitedInside(credit))
            .map(({ level, ...credit }) => ({ ...credit, group: groupOf(level) })),
        unresolvedCitations: citations
            .map(({ citation }) => citation)
            .filter((citation) => citation.candidates.length !== 1 && !isSettled(citation, credits)),
    };
}

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
// EXTERNAL MODULE: ./src/languages/shared/citing-text.ts
var citing_text = __webpack_require__(97213);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/verify/linking/reported-name.ts
var reported_name = __webpack_require__(7411);
;// CONCATENATED MODULE: ./src/verify/linking/levels.ts
// A result is cited in layers: its file, its groups, the test, and its table row. The innermost citation decides.





/** A group is a level of every test in it, and each test is looked at for its result and for what it claims. */
const levelOf = (0,collections/* memoizeWeakly */.qe)((node) => {
    const { kind, name, tags, comments } = node;
    const title = kind === 'shared' ? '' : (0,citing_text/* citingTitle */.hC)(name.replaceAll(language/* WILDCARD */.b, ' '));
    return { key: node, text: `${title}\n${tags.join('\n')}`, comments };
});
/** A test's levels as its source gives them, outermost first. */
function sourceLevels({ test, subclass }) {
    const groups = [...(subclass ? (0,test_source/* ancestry */.yy)(subclass) : []), ...(0,test_source/* ancestry */.yy)(test).slice(0, -1)];
    const { text, comments } = levelOf(test);
    return [...groups.map(levelOf), { key: test, text, comments, titles: [test.name, ...test.aliases] }];
}
/** What a row of a test's table says. Like a comment in the body, it labels nothing else. */
const rowLevel = (test, text) => ({
    key: test,
    text: '',
    comments: [{ text, isInBody: true }],
});
/** The levels of a result that is joined to a test, and perhaps to a row of its table. */
function joinedLevels(result, match, row) {
    const { name, suites = [], properties = [], titles } = result;
    const levels = sourceLevels(match);
    const { text, comments, titles: names = [] } = levels.pop();
    // Where a title is computed, only the report has it.
    const reported = (0,reported_name/* ownTitle */.HM)(result, match.test);
    const isComputed = match.test.name.includes(language/* WILDCARD */.b) || match.test.rows.length > 0;
    const parent = titles
        ? levels.findLastIndex(({ key: group }) => typeof group !== 'string' && group.kind === 'test')
        : -1;
    return [
        ...levels.map((level, depth) => (depth <= parent ? { ...level, hasOwnResult: true } : level)),
        {
            key: match.test,
            comments,
            text: isComputed ? `${text}\n${(0,citing_text/* citingTitle */.hC)(reported)}` : text,
            inherited: [...(titles ? [reported] : [...suites, name].map(citing_text/* citingTitle */.hC)), ...properties].join('\n'),
            titles: [...names, reported],
        },
        ...(row ? [rowLevel(match.test, row.notes)] : []),
    ];
}
/** The levels of a result whose test was not found in the source. */
function reportedLevels(result) {
    const { file, className = '', source = '', name, titles, suites = [], properties = [] } = result;
    const own = (0,reported_name/* ownTitle */.HM)(result);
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
            comments: [],
            hasOwnResult: titles !== undefined && depth >= suites.length,
        })),
        {
            key: keyAt(groups.length),
            text: (0,citing_text/* citingTitle */.hC)(own),
            comments: [],
            inherited: properties.join('\n'),
            titles: [name, own, name.split('::').at(-1) ?? ''],
        },
    ];
}

// EXTERNAL MODULE: ./src/verify/linking/match-row.ts
var match_row = __webpack_require__(48314);
;// CONCATENATED MODULE: ./src/verify/linking/link-matches.ts




/** Past this many tests or rows that a result could be from, it is joined to none. */
const MAX_MATCHES = 50;
/** One for each row that the result could be from, or one for the test. */
function originsOf(result, match) {
    const rows = (0,match_row/* matchingRows */.Dy)(result, match.test).slice(0, MAX_MATCHES);
    const { header, path } = (match.subclass ?? match.test).source;
    return (rows.length > 0 ? rows : [undefined]).map((row) => ({
        levels: joinedLevels(result, match, row),
        header,
        path,
        test: match.test,
    }));
}
const hasCase = (credits, each) => credits.some((credit) => credit.case === each);
/** A comment in the body may be about the very subtest that was skipped. */
function unprovenCases({ hasSkippedSubtest, status }, test, claims) {
    if (!hasSkippedSubtest || status !== 'passed')
        return [];
    return test.comments.flatMap(({ text, isInBody }) => (isInBody ? claims.inPart(test, text) : []));
}
function rowGroupOf(result, test, credits, claims) {
    const rows = (0,match_row/* indistinctRows */.Rd)(result, test);
    if (rows.length > MAX_MATCHES || rows.every(({ notes }) => notes === ''))
        return undefined;
    const cited = (0,collections/* unique */.Am)(rows.flatMap(({ notes }) => claims.inPart(test, notes)));
    const table = [test.source.path, test.line, test.name, rows.map(({ line }) => line)];
    return {
        key: [result.file, result.className, ...table].join('\n'),
        size: rows.length,
        cases: cited.filter((each) => !hasCase(credits, each)),
    };
}
function provesNothing(result, { test, subclass }) {
    const isEmptySuite = test.kind !== 'test' && !result.hasSubtests;
    return isEmptySuite || test.isSkipped || test.expectsFailure || subclass?.expectsFailure === true;
}
/** `matches` is not empty. */
function linkMatches(result, matches, reader, claims) {
    const { test } = matches[0];
    const [links, ...alternatives] = matches
        .flatMap((match) => originsOf(result, match))
        .map((origin) => creditLevels(result, origin, reader, claims));
    const unproven = unprovenCases(result, test, claims);
    // If the result could be from any of several tests, it proves only what they all cite.
    const credits = links.credits.filter(({ case: each }) => alternatives.every((other) => hasCase(other.credits, each)) && !unproven.includes(each));
    return {
        credits,
        unresolvedCitations: links.unresolvedCitations,
        rowGroup: matches.length === 1 ? rowGroupOf(result, test, credits, claims) : undefined,
        place: { file: test.source.path, line: test.line },
        test,
        provesNothing: matches.some((match) => provesNothing(result, match)),
    };
}

;// CONCATENATED MODULE: ./src/verify/linking/source-claims.ts






function surroundingsOf(test) {
    const { header, path } = test.source;
    return { labels: [header], path, report: '', test };
}
/** What the source of the tests cites, whether or not they ran. */
class SourceClaims {
    reader;
    /** The cases that the tests and rows inside a group cite. */
    inside = (0,collections/* memoizeWeakly */.qe)((group) => {
        const inner = group.children.flatMap((child) => [...this.#own(child), ...this.inside(child)]);
        return new Set([...inner, ...group.rows.flatMap(({ notes }) => this.inPart(group, notes))]);
    });
    constructor(reader) {
        this.reader = reader;
    }
    /** The cases that a test would prove if it ran. */
    ofTest(test) {
        const groups = (0,test_source/* ancestry */.yy)(test).slice(0, -1);
        const ofGroups = groups.flatMap((group) => this.#own(group, test).filter((each) => !this.inside(group).has(each)));
        const rowTexts = (0,match_row/* rowsOf */.RO)(test).flatMap(({ notes, values }) => [
            notes,
            ...(test.name.includes(language/* WILDCARD */.b) ? values : []),
        ]);
        const ofRows = [
            ...rowTexts.flatMap((text) => this.inPart(test, text)),
            ...citedCases(this.reader.inTitles(rowTexts, true)),
        ];
        return (0,collections/* unique */.Am)([...ofGroups, ...this.#own(test), ...ofRows]);
    }
    /** The cases that one part of a test cites: a row of its table, or a comment in its body. */
    inPart(test, text) {
        if (this.reader.inText(text).length === 0)
            return [];
        const levels = [...sourceLevels({ test }), rowLevel(test, text)];
        return citedCases(this.reader.atLevel(levels, levels.length - 1, surroundingsOf(test)));
    }
    /** The cases that a comment on no test mentions. */
    inLooseComment(text, { path, header }) {
        return citedCases(this.reader.resolve(this.reader.inText(text), { labels: [text, header], path, report: '' }));
    }
    /** What a test or group cites that several specs define. */
    ambiguousIn(node) {
        return this.#citationsOf(node, node).filter(({ candidates }) => candidates.length > 1);
    }
    /** What one test or group cites itself. A label on a test `within` it can say which spec it means. */
    #own(node, within = node) {
        const isSubtest = (0,test_source/* ancestry */.yy)(node).some((outer) => outer !== node && outer.kind === 'test');
        const named = node.kind === 'test' ? this.reader.inTitles([node.name, ...node.aliases], isSubtest) : [];
        return citedCases([...this.#citationsOf(node, within), ...named]);
    }
    #citationsOf(node, within) {
        return this.reader.atLevel(sourceLevels({ test: within }), (0,test_source/* ancestry */.yy)(node).length - 1, surroundingsOf(within));
    }
}

// EXTERNAL MODULE: ./src/verify/linking/test-locator.ts
var test_locator = __webpack_require__(17607);
;// CONCATENATED MODULE: ./src/verify/linking/linker.ts







/** Says which cases a test result is evidence for, and which a test claims in its source. */
class Linker {
    #reader;
    #claims;
    constructor(cases, change) {
        this.#reader = new CitationReader(cases, change);
        this.#claims = new SourceClaims(this.#reader);
    }
    /** A result is linked by the ID that it states, else by its test in the source, else by what its report says. */
    link(result, tests) {
        if (result.id !== undefined) {
            const stated = this.#reader.inStatedId(result.id);
            if (stated.length > 0)
                return this.linkStated(result, stated);
            return { credits: [], unresolvedCitations: [{ text: result.id, end: 0, candidates: [] }], place: result };
        }
        const { matches = [], file } = tests?.find(result) ?? {};
        if (matches.length > 0 && matches.length <= MAX_MATCHES)
            return linkMatches(result, matches, this.#reader, this.#claims);
        const header = file?.isWanted ? (file.source()?.header ?? '') : '';
        const origin = { levels: reportedLevels(result), header, path: file?.path ?? (0,test_locator/* reportedFile */.Os)(result) };
        const { credits, unresolvedCitations } = creditLevels(result, origin, this.#reader, this.#claims);
        return { credits, unresolvedCitations, place: result };
    }
    /** For a result that states its ID outright. */
    linkStated(result, citations) {
        const resolved = this.#reader.resolve(citations, { labels: [result.name], path: undefined, report: result.file });
        const cases = (0,collections/* unique */.Am)(citedCases(resolved));
        return {
            credits: cases.map((each) => ({ case: each, overrides: [] })),
            unresolvedCitations: cases.length > 0 ? [] : resolved,
            place: result,
        };
    }
    /** A quick test of whether a test file is worth parsing. */
    mayCite(text, finder) {
        return this.#reader.mayCite(text, finder);
    }
    /** The cases that a test would prove if it ran. */
    claimedBy(test) {
        return this.#claims.ofTest(test);
    }
    /** The cases that a comment on no test mentions. */
    mentionedIn(text, source) {
        return this.#claims.inLooseComment(text, source);
    }
    /** What a test or group cites that several specs define. */
    ambiguousIn(node) {
        return this.#claims.ambiguousIn(node);
    }
}


/***/ }),

/***/ 48314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ matchingRows),
/* harmony export */   KE: () => (/* binding */ isExplainedByRow),
/* harmony export */   KL: () => (/* binding */ rowsWithValues),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   Rd: () => (/* binding */ indistinctRows)
/* harmony export */ });
/* harmony import */ var _languages_language_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99985);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _reported_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7411);
// Chooses, among the rows of a test's table, those that a result can have come from.




/** `[1] ` in Gradle's names, or `test_0001_` in minitest's. */
const NUMBERING = /^\[\d+\] |^test_\d{4}_/;
/** JUnit's `adds(int)[1]`, or PHPUnit's `with data set #0` and `with data set "empty"`. Captures the row's label. */
const ROW_LABEL = /(?<=^\w+[({][^(){}]*[)}])(\[\d+\])| with data set (#\d+|"[^]*")$/;
const NUMBER = /^[\d ]+$/;
/** The test if it has a table, or else the nearest loop or suite around it that has one. */
const tableOwner = (test) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(test).findLast(({ rows }) => rows.length > 0);
const rowsOf = (test) => tableOwner(test)?.rows ?? [];
const wordsOf = (text) => ` ${text
    .replace(/#\d\d+$/, '')
    .replace(/[^A-Za-z\d\u0080-\uffff]+/g, ' ')
    .trim()} `;
/** For each table, its rows by the first word of each of their values. A table can have thousands of rows. */
const rowIndex = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((rows) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(rows
    .flatMap((row) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(row.values.map(wordsOf)).map((value) => ({ row, value })))
    .filter(({ value }) => value.trim() !== ''), ({ value }) => value.split(' ')[1]));
const rowsByLabel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((rows) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(rows, ({ label }) => label));
/** The rows that a result's name stands for. More than one if the name does not tell them apart. */
function matchingRows(result, test) {
    const rows = rowsOf(test);
    const [, position, dataSet] = (rows[0]?.label === undefined ? undefined : ROW_LABEL.exec(result.name)) ?? [];
    const label = position ?? dataSet;
    return label === undefined ? rowsWithValues(result, test) : (rowsByLabel(rows).get(label) ?? []);
}
/** The words of a result's name that are not written in the test's title. */
function computedWords(result, test) {
    const isOwnTable = test.rows.length > 0 || test.name.includes(_languages_language_js__WEBPACK_IMPORTED_MODULE_3__/* .WILDCARD */ .b);
    const literals = test.name
        .split(_languages_language_js__WEBPACK_IMPORTED_MODULE_3__/* .WILDCARD */ .b)
        .map(wordsOf)
        .filter((part) => part.trim() !== '');
    const title = isOwnTable
        ? (0,_reported_name_js__WEBPACK_IMPORTED_MODULE_1__/* .ownTitle */ .HM)(result, test)
            .replace(NUMBERING, '')
            .replace(ROW_LABEL, (label) => (label.endsWith('"') ? label : ''))
        : [...(result.suites ?? []), result.name].join(' ');
    return literals.reduce((rest, part) => rest.replace(part, ' '), wordsOf(title));
}
/** The rows whose values are in a result's name. */
function rowsWithValues(result, test) {
    const rows = rowsOf(test);
    if (rows.length === 0)
        return [];
    const onLine = rows.filter(({ line }) => line === result.sourceLine && line !== test.line);
    if (onLine.length === 1)
        return onLine;
    const computed = computedWords(result, test);
    const isNumbered = tableOwner(test)?.isNumbered === true;
    const found = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(computed.split(' '))
        .flatMap((word) => rowIndex(rows).get(word) ?? [])
        .filter(({ value }) => computed.includes(value) && !(isNumbered && NUMBER.test(value)));
    // If the title is nothing but a value of the row, a part of it is no match: "empty" is not "empty cart".
    const whole = found.filter(({ value }) => value === computed);
    if (whole.length > 0 || test.name === _languages_language_js__WEBPACK_IMPORTED_MODULE_3__/* .WILDCARD */ .b)
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(whole.map(({ row }) => row));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .bestOf */ .Ui)([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(found, ({ row }) => row)], ([, values]) => values.reduce((sum, { value }) => sum + value.length, 0)).map(([row]) => row);
}
/** The rows that a result could be from, if its name does not pick one and the test runs once for each row. */
function indistinctRows(result, test) {
    const rows = rowsOf(test);
    if (rows.length === 0)
        return [];
    const repeaters = (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(test).filter(({ kind, name, rows: own }) => own.length > 0 || kind === 'loop' || kind === 'shared' || (kind === 'suite' && name.includes(_languages_language_js__WEBPACK_IMPORTED_MODULE_3__/* .WILDCARD */ .b)));
    const matching = matchingRows(result, test);
    return repeaters.length > 1 || matching.length === 1 ? [] : matching.length > 0 ? matching : rows;
}
/** Whether the values of one row are all that a result's name adds to the test's title. */
function isExplainedByRow(result, test) {
    const computed = computedWords(result, test);
    return rowsWithValues(result, test).some(({ values }) => values.reduce((rest, value) => rest.replace(wordsOf(value), ' '), computed).trim() === '');
}


/***/ }),

/***/ 7411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ namesMethod),
/* harmony export */   HM: () => (/* binding */ ownTitle),
/* harmony export */   jT: () => (/* binding */ isFromNodeTest),
/* harmony export */   yZ: () => (/* binding */ bareName)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
// The parts of the name that a runner gives a result.

/** `[a-1]`, `(id: 1)`, `<Int32>(1)`, ` with data set #0`, or the `#01` that Go adds to a repeated name. */
const ARGUMENTS = /(?<=\w)(?:<[\w.,]+>)?[[(][^]*| with data set [^]*|#\d\d+$/;
/** unittest names a subtest `test_rows (n=2)` or `test_rows [why]`. */
const SUBTEST_ARGUMENTS = /^(test[_A-Z]\w*) [[(][^]*/;
/** `adds()` or `adds(Cart, int)[1]`, as JUnit reports a method that has no display name. */
const METHOD_SIGNATURE = /^[\w$]+\([\w$., [\]]*\)(?:\[\d+\])*$/;
/** The name without arguments and, if it is qualified as in `Shop.CartTests.Adds`, without its class. */
function bareName({ name, method }) {
    const bare = (method ?? name).replace(SUBTEST_ARGUMENTS, '$1').replace(ARGUMENTS, '');
    return /^[\w.+]+$/.test(bare) ? bare.slice(bare.lastIndexOf('.') + 1) : bare;
}
const namesMethod = ({ name, method }) => method !== undefined || METHOD_SIGNATURE.test(name);
/** node:test gives every result this class name. */
const isFromNodeTest = ({ className }) => className === 'test';
/** What a result's name says beyond the titles of the groups around this test. */
function ownTitle({ name, titles, suites = [] }, test) {
    const groups = test
        ? (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(test)
            .slice(0, -1)
            .map((group) => group.name)
        : suites;
    const last = titles?.at(-1) ?? name.split(/ [>›»] /).at(-1) ?? name;
    return groups.reduce((rest, group) => (group !== '' && rest.startsWith(`${group} `) ? rest.slice(group.length + 1) : rest), last);
}


/***/ }),

/***/ 10720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73186);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4411);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54229);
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
    function labelled(context, candidates) {
        for (const text of context.texts()) {
            const specs = labelsIn(text);
            const named = (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, specs);
            const namesAnother = specs.some((spec) => layouts.get(spec) === candidates[0]?.layout) ||
                (specs.length === 0 && (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .hasSpecLabel */ .et)(text, candidates[0]));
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


/***/ }),

/***/ 98780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ scenariosLabelled),
/* harmony export */   N5: () => (/* binding */ mayNameScenario),
/* harmony export */   iT: () => (/* binding */ scenariosTitled)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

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
function withAndWithoutPrefix(title) {
    const text = title.trim();
    return TEST_PREFIX.test(text) ? [text, text.replace(TEST_PREFIX, '')] : [text];
}
function scenariosTitled(index, titles, isSubtest) {
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(titles.flatMap(withAndWithoutPrefix)).flatMap((text) => {
        const candidates = index.withTitle(text).filter((scenario) => !isSubtest || !isTooCommon(text, scenario));
        return candidates.length > 0 ? { text, end: 0, candidates } : [];
    });
}
const scenariosLabelled = (index, text) => scenariosTitled(index, [...text.matchAll(SCENARIO_LINE)].map(([, title = '']) => title), false);
/** A quick test of a whole file. */
function mayNameScenario(index, text) {
    if (/\bScenario ?[:：]/i.test(text))
        return true;
    const isTitle = (name) => index.withTitle(name).length > 0;
    for (const [, double, single, backtick, identifier] of text.matchAll(NAME_IN_SOURCE))
        if (withAndWithoutPrefix(double ?? single ?? backtick ?? identifier ?? '').some(isTitle))
            return true;
    return false;
}


/***/ }),

/***/ 17607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ testLocator),
/* harmony export */   Lr: () => (/* binding */ classSegments),
/* harmony export */   Os: () => (/* binding */ reportedFile),
/* harmony export */   kD: () => (/* binding */ nearestTo),
/* harmony export */   oV: () => (/* binding */ isFileName)
/* harmony export */ });
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91515);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
// Finds the files that a result can have come from, by the file, class or package that its report names.


const segmentsOf = (name) => name.split(/[./\\$+]|::/).filter(Boolean);
const keyOf = (segments) => segments.join('/').toLowerCase();
/** Finds files by a name of which either side may have only the end: `/ci/shop/test/a.js`, `test/a.js` or `a.js`. */
class SuffixIndex {
    #whole = new Map();
    #endings = new Map();
    add(name, file) {
        const segments = segmentsOf(name);
        (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addToGroup */ .Mr)(this.#whole, keyOf(segments), file);
        for (const from of segments.keys())
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addToGroup */ .Mr)(this.#endings, keyOf(segments.slice(from)), file);
    }
    /** `report` is the report's own path. In a monorepo, it lies near the tests that it is about. */
    find(segments, report, minLength = 1) {
        const nearest = nearestTo(report, this.#endings.get(keyOf(segments)) ?? [], ({ path }) => path);
        const whole = this.#whole.get(keyOf(segments)) ?? [];
        if (nearest.length > 0)
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(nearest.some((file) => whole.includes(file)) ? nearest.filter((file) => whole.includes(file)) : nearest);
        for (let from = 1; from <= segments.length - minLength; from++) {
            const files = this.#whole.get(keyOf(segments.slice(from)));
            if (files)
                return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(nearestTo(report, files, ({ path }) => path));
        }
        return [];
    }
}
/** The items whose paths share the most folders with a report's. */
function nearestTo(report, items, pathOf) {
    if (items.length < 2 || !report.includes('/'))
        return items;
    const folders = report.split('/').slice(0, -1);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .bestOf */ .Ui)(items, (item) => {
        const own = pathOf(item).split('/');
        return [...folders, undefined].findIndex((folder, depth) => folder !== own[depth]);
    });
}
const hasGrammar = (path) => {
    const finder = (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__.finderFor)(path);
    return finder !== undefined && !finder.hasNoGrammar;
};
const isFileName = (name) => !name.includes(' ') && hasGrammar(name) && !/^[A-Z]\w*\.js$/.test(name);
/** The test's file as the report names it, with forward slashes. Pest adds `::` and the test's name to it. */
function reportedFile({ source, className, suites = [] }) {
    const stated = source?.split('::')[0];
    const file = stated !== undefined && (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__.finderFor)(stated) ? stated : [className ?? '', ...suites].find(isFileName);
    return file?.replaceAll('\\', '/').replace(/^\.\//, '');
}
/** The `("EUR")` of a fixture with arguments, the `<Int32>` or `` `1 `` of a generic one, or JUnit's `[1]`. */
const CLASS_ARGUMENTS = /(?<=[A-Za-z\d>])(?:\((?:"[^"]*"|[^)"])*\)|<[^>]*>|\[[^\]]*\]|`\d+)/g;
/** `shop.TaxTest` or `TaxTest$WhenEmpty` */
const CLASS_NAME = /^(?:\w+\.)*[A-Z][\w$]*$/;
const classSegments = ({ className = '' }) => segmentsOf(className.replace(CLASS_ARGUMENTS, ''));
function testLocator(files) {
    const [byPath, byClass] = [new SuffixIndex(), new SuffixIndex()];
    for (const file of files) {
        byPath.add(file.path, file);
        for (const name of file.reportedAs)
            byClass.add(name.replace(CLASS_ARGUMENTS, ''), file);
    }
    function filesOfClass(result) {
        // A class is named after its module or its outer class. A Go package with no go.mod may be the root folder.
        for (const segments = classSegments(result); segments.length > 0; segments.pop()) {
            const found = byClass.find(segments, result.file, result.titles ? 0 : 1);
            if (found.length > 0)
                return found;
            if (!/^[A-Z]/.test(segments.at(-1) ?? ''))
                break;
        }
        return [];
    }
    function locate(result, path, suite) {
        if (path !== undefined)
            return { files: byPath.find(segmentsOf(path), result.file), isByFile: true };
        const named = filesOfClass(result);
        // Surefire gives a class's display name, which several classes may have, and names the suite after the class.
        const ofSuite = named.length !== 1 && CLASS_NAME.test(suite) ? filesOfClass({ ...result, className: suite }) : [];
        const inBoth = ofSuite.filter((file) => named.length === 0 || named.includes(file));
        return { files: inBoth.length > 0 ? inBoth : named, isByFile: false };
    }
    const known = new Map();
    return (result) => {
        const path = reportedFile(result);
        const suite = result.suites?.[0] ?? '';
        const key = [
            result.file,
            ...(path === undefined ? [result.className, suite, Boolean(result.titles)] : [path]),
        ].join('\n');
        const location = known.get(key) ?? locate(result, path, suite);
        known.set(key, location);
        return location;
    };
}


/***/ })

};
;