"use strict";
exports.id = 1412;
exports.ids = [1412,7026];
exports.modules = {

/***/ 87026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ casesBySpec),
/* harmony export */   QW: () => (/* binding */ inSpecs),
/* harmony export */   k0: () => (/* binding */ areGlobal),
/* harmony export */   pj: () => (/* binding */ CaseIndex)
/* harmony export */ });
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73186);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5086);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93795);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85299);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54229);









/** Written like an ID: `UT-S01-20`, `FR-099` */
const ID_SHAPED = /\b([A-Z]{2,4})(?:[-.][A-Za-z0-9]{1,20}){1,6}\b/g;
const PATH_LIKE = new RegExp(String.raw `[${_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_3__/* .LETTER */ .jL}\d_./-]+`, 'g');
/** `003-gone/` or `SPEC-9:` before an ID, when no such spec exists. */
const UNKNOWN_QUALIFIER = /(?:\b\d{3}[-_][a-z][\w-]*|\bSPEC-[\w-]+)[/:]$/i;
/** The `AC-02` of `S07-AC-02` is the tail of another ID. After a task or a story, as in `T012-FR-015`, it is not. */
const OTHER_ID = /[A-Z\d](?<!\b(?:T|US)\d+)-$/;
/** What makes the number of `US1/FR-002` or `SC-004/FR-002` a story's or an outcome's, and not a spec's. */
const OTHER_NUMBER = /[a-z](?<!spec|feature|test)-?$/i;
const casesAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((values) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(values.filter((value) => 'key' in value)));
const specsAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((values) => values.filter((value) => 'form' in value));
/** A thousand specs can each have an `FR-001`, so a citation's candidates are grouped once. */
const casesBySpec = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(cases, ({ spec }) => spec));
const areGlobal = (cases) => casesBySpec(cases).size === Number(casesBySpec(cases).has(null));
const inSpecs = (cases, specs) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(specs).flatMap((spec) => casesBySpec(cases).get(spec) ?? []);
const pathKey = (id) => id.normalize('NFKC').toLowerCase().replaceAll('_', '-');
/** Every string in every test file is looked up by this key, so those in ASCII skip `slugify`. */
const titleKey = (title) => _model_text_js__WEBPACK_IMPORTED_MODULE_7__/* .NOT_ASCII */ .ky.test(title) ? (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(title).replaceAll('-', '') : title.toLowerCase().replace(/[^a-z\d]+/g, '');
/** Narrows a citation by the spec's name that stands right before it, if one does. */
function qualify(text, start, citation, qualifier) {
    const { candidates } = citation;
    if (candidates.length > 0 && areGlobal(candidates))
        return citation;
    const isJoined = /^[/:#]$/.test(text.slice(qualifier?.end, start));
    const isOtherNumber = /^\d+$/.test(qualifier?.text ?? '') &&
        OTHER_NUMBER.test(text.slice(Math.max(0, (qualifier?.start ?? 0) - 12), qualifier?.start));
    const specs = specsAmong(qualifier?.values ?? []).filter(({ form }) => (isJoined && !isOtherNumber) || (form !== 'word' && form !== 'part'));
    if (qualifier && specs.length > 0)
        return {
            ...citation,
            text: `${qualifier.text}/${citation.text}`,
            candidates: inSpecs(candidates, specs.map(({ spec }) => spec)),
            isQualified: true,
        };
    const unknown = UNKNOWN_QUALIFIER.exec(text.slice(Math.max(0, start - 80), start))?.[0];
    return unknown === undefined ? citation : { ...citation, text: unknown + citation.text, candidates: [] };
}
/** Finds the cases and specs that a text cites, in each layout's own way of writing IDs. */
class CaseIndex {
    /** Spec names are in here too, so that the `001_login` of `test_FR_001_login` is not taken for one. */
    #codes = new _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .IdMatcher */ .w();
    #paths = new Map();
    /** The cases of each layout that spells citations in its own way, by ID. */
    #bySpelling = new Map();
    #titles = new Map();
    #capabilities = new Set();
    #prefixes = new Set();
    /** What each ID starts with, up to its first digit or its last slash. */
    #stems = new Set();
    #anyStem = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const patterns = [...this.#stems].map((stem) => stem.replace(/[^\w/\u0080-\uffff]|_/g, '[^a-z\\d]?').replace(/(?<!\/)$/, '\\d'));
        // There can be hundreds of folders, so they are tried only where the text has a slash.
        const folders = patterns.filter((pattern) => pattern.endsWith('/')).join('|');
        const codes = patterns.filter((pattern) => !pattern.endsWith('/'));
        return new RegExp([...codes, `/(?<=${folders || '(?!)'})`].join('|'), 'i');
    });
    constructor(cases) {
        for (const each of cases) {
            const spelling = (0,_index_js__WEBPACK_IMPORTED_MODULE_4__/* .layoutOf */ .aH)(each).citations;
            if (spelling && !(spelling.addsToCodes && each.spec === null)) {
                const byId = this.#bySpelling.get(spelling) ?? new Map();
                this.#bySpelling.set(spelling, byId);
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(byId, each.id, each);
            }
            if (!spelling || spelling.addsToCodes)
                for (const id of each.aliases ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([each.id, ...each.aliases]) : [each.id])
                    this.#addId(id, each);
            if (!each.aliases)
                continue;
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(this.#titles, titleKey(each.title), each);
            this.#capabilities.add(pathKey(each.id.slice(0, each.id.lastIndexOf('/'))));
            if (each.spec !== null)
                this.#addId((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(each), each);
        }
        for (const spec of new Set(cases.map((each) => each.spec)))
            for (const [spelling, name] of spec === null ? [] : (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(spec))
                this.#codes.add(spelling, name);
    }
    #addId(id, each) {
        if (id.includes('/')) {
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(this.#paths, pathKey(id), each);
            this.#stems.add(id.slice(0, id.indexOf('/') + 1));
            return;
        }
        this.#codes.add(id, each);
        this.#prefixes.add(id.slice(0, id.indexOf('-')));
        this.#stems.add(id.replace(/-?\d.*/, '-'));
    }
    /** A quick test of a whole file. If it is false, `citationsIn` finds no case there. */
    mayCite(text) {
        return (this.#anyStem().test(text) || [...this.#bySpelling.keys()].some((spelling) => spelling.find(text).length > 0));
    }
    /** The specs that a text says it is about. */
    labelledSpecs(text) {
        return this.#codes.find(text).flatMap(({ values, start, end }) => {
            const [before, after] = [text.slice(Math.max(0, start - 24), start), text.slice(end, end + 80)];
            return specsAmong(values).flatMap((name) => ((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isLabel */ .J2)(name, before, after) ? name.spec : []));
        });
    }
    /** `isClassName` is for classes and packages, where `auth/login` is a folder and not a scenario. */
    citationsIn(text, isClassName = false) {
        const mentions = this.#codes.find(text);
        const byEnd = new Map(mentions.map((mention) => [mention.end, mention]));
        const cite = (start, citation) => qualify(text, start, citation, byEnd.get(start - 1) ?? byEnd.get(start - 2));
        const codes = mentions
            .filter(({ start, values }) => casesAmong(values).length > 0 &&
            (byEnd.has(start - 1) || !OTHER_ID.test(text.slice(Math.max(0, start - 8), start))))
            .map(({ text: id, start, end, values }) => cite(start, { text: id, end, candidates: casesAmong(values) }));
        const layoutSpecific = [...this.#bySpelling].flatMap(([spelling, byId]) => spelling
            .find(text)
            .filter(({ start, needsSpec }) => !needsSpec || byEnd.has(start - 1))
            .flatMap(({ ids, start, end }) => ids.map((id) => cite(start, { text: id, end, candidates: byId.get(id) ?? [] }))));
        return [
            ...codes,
            ...layoutSpecific,
            ...(isClassName ? [] : this.#pathsIn(text)),
            ...this.#unknownIn(text, mentions),
        ];
    }
    #pathsIn(text) {
        if (this.#paths.size === 0 || !text.includes('/'))
            return [];
        return [...text.matchAll(PATH_LIKE)].flatMap(({ 0: word, index }) => {
            const cited = word
                .slice(0, 400)
                .replace(/^Test\w*\//, '')
                .replace(/[.]$/, '');
            const key = pathKey(cited);
            const candidates = this.#paths.get(key);
            const isNear = !candidates && this.#mayMeanScenario(key);
            const isQualified = candidates?.length === 1;
            return candidates || isNear
                ? { text: cited, end: index + word.length, candidates: candidates ?? [], isQualified }
                : [];
        });
    }
    /** `cart/expired-cupon` may. `cart/index` and `cart/total.js` are modules: few scenarios have a name of one word. */
    #mayMeanScenario(key) {
        const slash = Math.max(0, key.lastIndexOf('/'));
        if (key.includes('.') || !this.#capabilities.has(key.slice(0, slash)))
            return false;
        const [capability, name] = [key.slice(0, slash + 1), key.slice(slash + 1)];
        if (!/^[a-z]+$/.test(name))
            return true;
        const names = [...this.#paths.keys()].flatMap((id) => (id.startsWith(capability) ? id.slice(slash + 1) : []));
        return (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .findClosest */ .R)(name, names) !== undefined;
    }
    #unknownIn(text, known) {
        const starts = new Set(known.map(({ start }) => start));
        return [...text.matchAll(ID_SHAPED)]
            .filter(({ 0: id, 1: prefix = '', index }) => this.#prefixes.has(prefix) && /\d/.test(id) && !starts.has(index) && text[index - 1] !== '-')
            .map(({ 0: id, index }) => ({ text: id, end: index + id.length, candidates: [] }));
    }
    /** A quick answer for a stated ID of the usual form, since a report can hold a hundred thousand wrong ones. */
    isSurelyUnknown(id) {
        return /^[US]T(?:-[A-Z]*\d+){2}$/.test(id) && this.#codes.get(id).length === 0;
    }
    get hasTitles() {
        return this.#titles.size > 0;
    }
    /** The scenarios that have exactly this name. */
    withTitle(title) {
        return this.#titles.get(titleKey(title)) ?? [];
    }
}


/***/ }),

/***/ 54229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   J2: () => (/* binding */ isLabel),
/* harmony export */   et: () => (/* binding */ hasSpecLabel),
/* harmony export */   zt: () => (/* binding */ folderMatcher)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73186);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85299);
/* harmony import */ var _shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23666);
// Where IDs restart in each spec, decides whether some words really name a spec.





/** `Feature: `, `@spec ` or `spec="` */
const STRONG_LABEL = /(?:(?:feature|spec|specification|proposal|change)\**\s?[:：=(]|@(?:feature|spec)\b)[\s*`"']{0,5}$/i;
/** `Spec `, `SPEC-` or `feature_`. Enough before a number or a long name, but not before a common word. */
const WEAK_LABEL = /(?:feature|specs?|specification|proposal|change)[^a-z\d/]{0,5}$/i;
/** `Story ` or `story_` */
const STORY_LABEL = /story[\s:_#-]{0,2}$/i;
/** The `/FR-001` or `:2.3` after a name that only qualifies that one ID. */
const QUALIFIED_ID = /^[/:#_-](?:\d+\.\d|[A-Za-z]{1,4}[-_]?[A-Z]?\d)/;
/** What follows `specs/001-login` when that means the spec, and not a data file in its folder. */
const SPEC_DOCUMENT = /^(?:[\w/.-]*\.md\b|\/?(?![\w/-]|\.\w))/;
/** `Feature: fix-crash` or `Spec 009`, whether or not there is such a spec. */
const ANY_LABEL = /\b(?:Feature|Spec)\**: ?\**[a-z0-9]+(?:[-_][a-z0-9]+)+(?![\w./ ]*\w)|\b(?:[Ss]pec |SPEC-)\d{3}\b/;
function spellingsOf(spec) {
    const name = (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec);
    const formOf = (text) => /^(?:\d+|SPEC)[-_]/i.test(text) ? 'numbered' : /[-_/]/.test(text) ? 'words' : 'word';
    const parts = /^(\d+)[-_](.+)/.exec(name)?.slice(1) ?? [];
    const spelt = (text, form) => text === undefined ? [] : [[text, { spec, form }]];
    return [
        ...spelt((0,_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .storyNumberOf */ .U)(name), 'story'),
        ...spelt((0,_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNameOf */ .P)(name), 'numbered'),
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([spec, name]).map((text) => [text, { spec, form: formOf(text) }]),
        ...parts.map((part) => [part, { spec, form: /[-_]/.test(part) ? 'words' : 'part' }]),
    ];
}
/** Whether a name, between these two texts, says which spec a test is about. */
function isLabel({ form, spec }, before, after) {
    if (form === 'story')
        return STORY_LABEL.test(before);
    if (before.endsWith('/'))
        return /specs\/$/i.test(before) && SPEC_DOCUMENT.test(after);
    // `vault` is not the name in `vault-gateway`. A single file's name does go on after its number.
    if (/^-[a-z]/.test(after) && !/^SPEC-/i.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec)))
        return false;
    if (STRONG_LABEL.test(before))
        return !/^_[a-z]/.test(after);
    if (WEAK_LABEL.test(before))
        return form === 'numbered' || form === 'words' || (form === 'part' && !/^\/\w/.test(after));
    return form === 'numbered' && !QUALIFIED_ID.test(after) && !/^(?:\/\w|[\w-]*\.(?!md\b)[a-z]{2,4}\b)/.test(after);
}
/** `cited` is a case that the text may mean. Its layout may have labels of its own. */
const hasSpecLabel = (text, cited) => ANY_LABEL.test(text) || (cited !== undefined && (0,_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(cited).citations?.specLabel?.test(text) === true);
/** Gives the function that finds the specs which a folder is named after. */
function folderMatcher(specs) {
    const names = specs
        .flatMap(spellingsOf)
        .filter(([, { form }]) => form !== 'part' && form !== 'story')
        .map(([text, { spec }]) => ({ key: (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(text), spec }));
    const byKey = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(names, ({ key }) => key);
    // `src/vault/` may hold the tests of `vault-gateway` as well, so it does not decide for `vault`.
    const extended = new Set(names.flatMap(({ key }) => [...key.matchAll(/ /g)].map(({ index }) => key.slice(0, index))));
    return (folder) => {
        const key = (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(folder);
        return extended.has(key) ? [] : (byKey.get(key)?.map(({ spec }) => spec) ?? []);
    };
}


/***/ }),

/***/ 77919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadComparison: () => (/* binding */ loadComparison)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/verify/ratchet/history.ts
var ratchet_history = __webpack_require__(6719);
// EXTERNAL MODULE: ./src/verify/ratchet/load-histories.ts
var load_histories = __webpack_require__(78626);
// EXTERNAL MODULE: ./src/verify/ratchet/ratchet.ts + 1 modules
var ratchet_ratchet = __webpack_require__(68564);
// EXTERNAL MODULE: ./src/verify/review/changed-assertions.ts + 1 modules
var changed_assertions = __webpack_require__(22241);
// EXTERNAL MODULE: ./src/verify/review/exemptions.ts
var exemptions = __webpack_require__(132);
// EXTERNAL MODULE: ./src/verify/review/not-run.ts
var not_run = __webpack_require__(54459);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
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
var thin_proof = __webpack_require__(56560);
// EXTERNAL MODULE: ./src/verify/review/weak-tests.ts
var weak_tests = __webpack_require__(86768);
// EXTERNAL MODULE: ./src/verify/scope/base-cases.ts
var base_cases = __webpack_require__(88977);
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
    const onBase = (0,base_cases/* casesOnBase */.M)(specs, change, obligations);
    const histories = await (0,load_histories/* loadHistories */.Pm)(run, onBase, snapshots.length + configs.length > 0);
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


/***/ }),

/***/ 78626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ citationsOnBase),
/* harmony export */   Pm: () => (/* binding */ loadHistories),
/* harmony export */   _z: () => (/* binding */ isOldTest)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91444);
/* harmony import */ var _linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74302);
/* harmony import */ var _linking_resolve_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10720);
/* harmony import */ var _scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24487);






/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,_scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__/* .rewordedCases */ .c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(base)
            ? []
            : (0,_scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__/* .rewordedCases */ .c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)]);
}
/** Gives the function that says which of today's cases a test cites by the base's specs. */
function citationsOnBase(onBase) {
    const linker = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.createLinker)([...onBase.values()].map(({ before }) => before), undefined));
    return (test) => linker()
        .claimedBy(test)
        .flatMap((each) => onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))?.now ?? []);
}
/** Whether the change left a test's name and citations as they were. */
const isOldTest = (test, { paths, oldTests }) => !paths.has(test.source.path) || oldTests.has((0,_linking_resolve_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .testSignature */ .T)(test));
/** Those of the cases that need a test in some run. With `isAnyway` false, none if the change cannot have moved any. */
async function loadHistories(run, onBase, isAnyway) {
    const { change, obligations, testsByCase, sources } = run;
    const reworded = rewordedIdentities(run);
    // A new or renamed case can make an old citation ambiguous or unknown, and so hide that its test is gone.
    const hasNewIds = obligations.cases.some((each) => !onBase.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))) ||
        [...onBase.values()].some(({ before, now }) => now && (now.id !== before.id || now.spec !== before.spec));
    const mayHaveMoved = hasNewIds || reworded.size + change.links.length > 0 || change.hasTestSource;
    if (!mayHaveMoved && !isAnyway)
        return [];
    const [linker, index, citing] = [await sources.linker(), await sources.index(), await sources.citingTests()];
    const citedOnBase = hasNewIds ? citationsOnBase(onBase) : () => [];
    const before = (0,_linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .testsByCitedCase */ .W)(change.testsBefore, (test) => [...linker.claimedBy(test), ...citedOnBase(test)]);
    const citedByOld = (0,_linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .testsByCitedCase */ .W)(index.sources(), (test) => (isOldTest(test, change) ? citedOnBase(test) : []));
    const afterMerge = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.createLinker)(obligations.cases, undefined));
    const wasRun = (path) => index.filesRun.has(path);
    return obligations.cases.flatMap((each, position) => {
        if (obligations.isExempt(each))
            return [];
        const [tests = [], results = [], old] = [citing.get(each), testsByCase[position], onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))];
        const after = tests.filter(({ source }) => change.paths.has(source.path));
        return [
            {
                case: each,
                status: results[0]?.status,
                results,
                isRequired: obligations.obligationOf(each) === 'required',
                onBase: !old ? 'absent' : old.isSettled ? 'settled' : 'planned',
                isReworded: reworded.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each)),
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


/***/ }),

/***/ 88977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ casesOnBase)
/* harmony export */ });
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24487);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97425);



/** Every case of the base, by its identity. A renamed scenario is there under both of its names. */
function casesOnBase(specs, change, { cases }) {
    const today = new Map(cases.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each), each]));
    const onBase = new Map();
    const add = (before, isSettled) => {
        const identity = (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(before);
        if (!onBase.has(identity))
            onBase.set(identity, { before, now: today.get(identity), isSettled });
    };
    const linked = new Set(change.links.flatMap(({ proposal }) => proposal.files));
    for (const each of (0,_obligations_js__WEBPACK_IMPORTED_MODULE_1__/* .livingBeforeChange */ .PY)(specs, change))
        if (!linked.has(each.file))
            add(each, true);
    for (const { base, oldId } of change.links)
        for (const each of base?.cases ?? [])
            add({ ...each, spec: oldId ?? each.spec }, base !== undefined && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(base));
    for (const each of cases)
        if (!linked.has(each.file) && !change.paths.has(each.file))
            add(each, true);
    const settled = [...onBase.values()].flatMap(({ before, isSettled }) => (isSettled ? before : []));
    for (const [before, now] of (0,_renames_js__WEBPACK_IMPORTED_MODULE_2__/* .findRenames */ .P)(settled, cases)) {
        onBase.set((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(before), { before, now, isSettled: true });
        onBase.set((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(now), { before: onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(now))?.before ?? now, now, isSettled: true });
    }
    return onBase;
}


/***/ })

};
;