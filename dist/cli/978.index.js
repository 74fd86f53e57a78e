"use strict";
exports.id = 978;
exports.ids = [978,7026];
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

/***/ 70978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadSuggestions: () => (/* binding */ loadSuggestions)
});

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/verify/evidence/terms.ts + 1 modules
var evidence_terms = __webpack_require__(1096);
;// CONCATENATED MODULE: ./src/verify/suggestions/ranking.ts
// Ranks tests by the words that they share with a case, with BM25.


/** BM25's usual constants: how soon a repeated word stops adding, and how much a long text is marked down. */
const [K1, B] = [1.2, 0.75];
const TITLE_WEIGHT = 2;
/** The words of a case, with their weights. */
const queryOf = ({ title, requirement = '', text, scenarioText = text }) => new Map([
    ...(0,evidence_terms/* termsOf */.f)(`${requirement} ${scenarioText}`).map((term) => [term, 1]),
    ...(0,evidence_terms/* termsOf */.f)(title).map((term) => [term, TITLE_WEIGHT]),
]);
/** For each wanted word, the positions of the texts that have it, with its score in each. */
function indexTexts(texts, wanted) {
    const found = new Map();
    let [total, terms] = [0, []];
    texts.forEach((text, position) => {
        // The tests of one file have the same file name.
        if (text !== texts[position - 1])
            terms = (0,evidence_terms/* termsOf */.f)(text);
        total += terms.length;
        for (const term of terms) {
            if (!wanted.has(term))
                continue;
            const last = found.get(term)?.at(-1);
            if (last?.position === position)
                last.count++;
            else
                (0,collections/* addToGroup */.Mr)(found, term, { position, count: 1, length: terms.length });
        }
    });
    return new Map([...found].map(([term, hits]) => {
        const rarity = Math.log(1 + (texts.length - hits.length + 0.5) / (hits.length + 0.5));
        const scores = hits.map(({ position, count, length }) => ({
            position,
            score: (rarity * count) / (count + K1 * (1 - B + (B * length * texts.length) / total)),
        }));
        return [term, scores];
    }));
}
/** Gives, for any of `cases`, the items that have a word of it, with their scores, in their own order. */
function scorer(items, fields, cases) {
    const wanted = new Set(cases.flatMap((each) => [...queryOf(each).keys()]));
    const indexes = fields.map((field) => ({
        weight: field.weight,
        index: indexTexts(items.map((item) => field.textOf(item)), wanted),
    }));
    return (each) => {
        const scores = new Float64Array(items.length);
        for (const [term, termWeight] of queryOf(each))
            for (const { weight, index } of indexes)
                for (const { position, score } of index.get(term) ?? [])
                    scores[position] = (scores[position] ?? 0) + score * weight * termWeight;
        const scored = [];
        scores.forEach((score, position) => {
            if (score > 0)
                scored.push({ item: items[position], score });
        });
        return scored;
    };
}
/** Those that score at least `share` of the best, best first. */
function nearBest(scored, share) {
    const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
    return scored
        .filter(({ score }) => score >= best * share)
        .sort((a, b) => b.score - a.score)
        .map(({ item }) => item);
}

;// CONCATENATED MODULE: ./src/verify/suggestions/likeliest-files.ts
// Parsing is slow, so in a large repository the files to parse are chosen by the test names that their text seems to have.



/** A megabyte takes about half a second to parse. The best files of one change's cases are few, and rarely come near this. */
const BYTES_OF_BEST = 4_000_000;
const BYTES_OF_OTHERS = 1_000_000;
/** A file is worth parsing if a name in it scores this share of the best. */
const MIN_RELATIVE_SCORE = 0.5;
/** A function, as in `def test_adds`, or a title, as in `it('adds'`, `it "adds"` and `Scenario: Adds`. */
const NAME = /\b(?:def|func|fn|fun|function|void|Task) (`[^`\n]+|\w+)|\b(?:it|test\w*|describe|Run|DisplayName|TEST\w*)[ (]\s*("[^"\n]+|'[^'\n]+|`[^`\n]+)|\bScenario(?: Outline)?:(.+)/g;
const FIELDS = [
    { weight: 1, textOf: ({ name }) => name },
    { weight: 0.5, textOf: ({ file }) => (0,tree/* baseName */.Fl)(file.path) },
];
/** The files that the change touches, then each case's best file, then each case's second best, and so on. */
function likeliestFiles(files, cases, changed) {
    if (files.reduce((sum, { text }) => sum + text.length, 0) <= BYTES_OF_OTHERS)
        return files;
    const names = files.flatMap((file) => Array.from(file.text.matchAll(NAME), (match) => ({ file, name: match[1] ?? match[2] ?? match[3] ?? '' })));
    const scoresFor = scorer(names, FIELDS, cases);
    const ranked = cases
        .flatMap((each) => (0,collections/* unique */.Am)(nearBest(scoresFor(each), MIN_RELATIVE_SCORE).map(({ file }) => file)).map((file, rank) => ({
        file,
        rank,
    })))
        .sort((a, b) => a.rank - b.rank || a.file.text.length - b.file.text.length);
    const chosen = new Set(files.filter(({ path }) => changed?.has(path)));
    const room = { best: BYTES_OF_BEST, others: BYTES_OF_OTHERS };
    for (const { file, rank } of ranked) {
        const kind = rank === 0 ? 'best' : 'others';
        if (chosen.has(file) || room[kind] <= 0)
            continue;
        room[kind] -= file.text.length;
        chosen.add(file);
    }
    return [...chosen];
}

// EXTERNAL MODULE: ./src/ids/shorthand.ts
var shorthand = __webpack_require__(96677);
// EXTERNAL MODULE: ./src/layouts/case-index.ts
var case_index = __webpack_require__(87026);
// EXTERNAL MODULE: ./src/verify/linking/linker.ts + 6 modules
var linking_linker = __webpack_require__(61357);
// EXTERNAL MODULE: ./src/verify/linking/scenario-titles.ts
var scenario_titles = __webpack_require__(98780);
;// CONCATENATED MODULE: ./src/verify/suggestions/named-cases.ts
// A test that is named for one case shares most of its words with that case's siblings. It must not be offered for them.






function namedForAnother(cases, change) {
    const index = (0,collections/* lazy */.RZ)(() => new case_index/* CaseIndex */.pj(cases));
    const linker = (0,collections/* lazy */.RZ)(() => new linking_linker/* Linker */.o(cases, change));
    const inName = (0,collections/* memoize */.Bj)((node) => {
        const titles = [(0,test_source/* displayName */.QC)(node), ...node.aliases];
        const text = titles.join('\n');
        return [
            ...index().citationsIn((0,shorthand/* expandIdShorthand */.l)(text), node.kind === 'class'),
            ...(0,scenario_titles/* scenariosLabelled */.Ft)(index(), text),
            ...(node.kind === 'test' ? (0,scenario_titles/* scenariosTitled */.iT)(index(), titles, false) : []),
        ].flatMap(({ candidates }) => candidates);
    });
    /** The innermost name that names a case decides. */
    const named = (0,collections/* memoize */.Bj)((test) => (0,test_source/* ancestry */.yy)(test)
        .slice(1)
        .map(inName)
        .findLast(({ length }) => length > 0) ?? []);
    return (test, each) => {
        const candidates = named(test);
        if (!candidates.includes(each))
            return candidates.length > 0;
        // Several specs have an `FR-001`, and the file may say which it means.
        const meant = linker()
            .claimedBy(test)
            .filter((other) => candidates.includes(other));
        return meant.length > 0 && !meant.includes(each);
    };
}

;// CONCATENATED MODULE: ./src/verify/suggestions/suggestions.ts
// The tests that are closest to a case in their words. It is a guess, and earns no credit.





const MAX_SUGGESTIONS = 3;
const CHANGED_WEIGHT = 2;
/** A runner-up must score this share of the best. */
const suggestions_MIN_RELATIVE_SCORE = 0.25;
/** Past this, a body is mostly set-up. */
const MAX_BODY_LENGTH = 3000;
const suiteOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1).map(test_source/* displayName */.QC).filter(Boolean).join(' > ');
const suggestions_FIELDS = [
    { weight: 1, textOf: ({ name, aliases }) => [name, ...aliases].join(' ') },
    { weight: 0.5, textOf: (test) => `${(0,tree/* baseName */.Fl)(test.source.path).split('.')[0]} ${suiteOf(test)}` },
    { weight: 1, textOf: (test) => `${test.notes} ${test.code()}`.slice(0, MAX_BODY_LENGTH) },
];
/** One word in common with a longer title is chance. */
function isClose(test, { title }) {
    const wanted = (0,collections/* unique */.Am)((0,evidence_terms/* termsOf */.f)(title));
    const terms = new Set(suggestions_FIELDS.flatMap((field) => (0,evidence_terms/* termsOf */.f)(field.textOf(test))));
    return wanted.filter((term) => terms.has(term)).length >= Math.min(2, wanted.length / 2);
}
/** As `filter` and then `slice`, but it tests no more than it must. */
function firstFew(values, count, test) {
    const found = [];
    for (const value of values)
        if (found.length < count && test(value))
            found.push(value);
    return found;
}
/** `changed` are the tests that the change adds or edits. */
function closestTests(tests, cases, changed, isNamedForAnother) {
    const scoresFor = scorer(tests, suggestions_FIELDS, cases);
    const suggest = (each) => {
        const ranked = scoresFor(each)
            .map(({ item, score }) => ({ item, score: changed.has(item) ? score * CHANGED_WEIGHT : score }))
            .sort((a, b) => b.score - a.score);
        const offered = firstFew(ranked, MAX_SUGGESTIONS, ({ item }) => !isNamedForAnother(item, each));
        const best = nearBest(offered, suggestions_MIN_RELATIVE_SCORE);
        return (best.some((test) => isClose(test, each)) ? best : []).map((test) => ({
            name: (0,test_source/* displayName */.QC)(test),
            suite: suiteOf(test) || undefined,
            ...(0,test_source/* locationOf */.hD)(test),
        }));
    };
    return new Map(cases.map((each) => [each, suggest(each)]));
}

;// CONCATENATED MODULE: ./src/verify/suggestions/load-suggestions.ts





/** As in Go's `t.Run(tt.name, …)`. The test around it is offered in its place. */
const isUnnamedSubtest = (test) => test.name === language/* WILDCARD */.b && (0,test_source/* ancestry */.yy)(test).some((node) => node !== test && node.kind === 'test');
/** The closest tests of each case in `missing`. `cases` are all that a test could be named for. */
async function loadSuggestions(files, missing, change, cases) {
    const sources = [];
    for (const file of likeliestFiles(files, missing, change?.paths))
        sources.push(await file.loadSource());
    const tests = sources.flatMap(test_source/* testsIn */.pu).filter((test) => (0,test_source/* isLive */.DG)(test) && !isUnnamedSubtest(test));
    const old = new Set(change?.testsBefore.flatMap(test_source/* testsIn */.pu).map((test) => test.code()));
    const changed = tests.filter((test) => change?.paths.has(test.source.path) && !old.has(test.code()));
    return closestTests(tests, missing, new Set(changed), namedForAnother(cases, change));
}


/***/ })

};
;