"use strict";
exports.id = 1950;
exports.ids = [1950,1515];
exports.modules = {

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ isRevert),
/* harmony export */   kj: () => (/* binding */ citingLines),
/* harmony export */   vY: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?(!)?: +\S/;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:/m;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parse(message) {
    const header = message.trimStart().split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = '', mark] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        isBreaking: mark !== undefined || BREAKING_FOOTER.test(message),
        references: trailers.flatMap(({ words }) => words),
        partOf: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}
/** Several checks read each message. The cache is emptied when full, since the App runs for months. */
const parsed = new Map();
const parseOnce = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(parse, parsed);
function parseMessage(message) {
    if (parsed.size > 1000)
        parsed.clear();
    return parseOnce(message);
}
/** The first line and the trailers, where naming a proposal is no accident. */
const citingLines = (message) => [message.split('\n', 1)[0], ...(message.match(TRAILER) ?? [])].join('\n');
/** `Revert "…"`, `revert: …`, or git's `Reapply "…"` for the revert of a revert. */
const isRevert = (message) => /^\s*(?:revert|reapply)\b/i.test(message);


/***/ }),

/***/ 37473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ findLinkedRefs),
  c: () => (/* binding */ loadLinks)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(87979);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/change/links.ts
var links = __webpack_require__(22021);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
;// CONCATENATED MODULE: ./src/change/renames.ts
/** The share of its lines that a proposal must keep to count as renamed. Git's own threshold is the same. */
const MIN_SIMILARITY = 0.5;
const linesOf = ({ documents }) => new Set(documents.flatMap(({ lines }) => lines.map((line) => line.trim())).filter(Boolean));
function similarity(a, b) {
    const [own, other] = [linesOf(a), linesOf(b)];
    return [...own].filter((line) => other.has(line)).length / Math.max(own.size, other.size, 1);
}
/** Pairs each new proposal with the deleted one that it was renamed from, if any. */
function findRenames(added, deleted) {
    const pairs = added
        .flatMap((to) => deleted
        .filter(({ layout, root }) => layout === to.layout && root === to.root)
        .map((from) => ({ to, from, score: similarity(to, from) })))
        .filter(({ score }) => score >= MIN_SIMILARITY)
        .sort((a, b) => b.score - a.score);
    const renames = new Map();
    for (const { to, from } of pairs)
        if (!renames.has(to) && ![...renames.values()].includes(from))
            renames.set(to, from);
    return renames;
}

;// CONCATENATED MODULE: ./src/change/load-links.ts









async function activeProposals({ tree, inventory }, paths) {
    const pointed = [];
    for (const { layout, root } of inventory.instances) {
        const file = (0,files_tree/* joinPath */.uJ)(root, layout.activeProposalFile?.file ?? '');
        if (!layout.activeProposalFile || !paths.has(file))
            continue;
        const text = (await (0,text_files/* readTexts */.Z)(tree, [file], limits/* LIMITS */.b.configBytes)).get(file) ?? '';
        const name = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)((0,json/* parseJson */.q)(text), layout.activeProposalFile.key)) ?? '';
        const ref = new proposal_names/* ProposalNames */.P(inventory.proposals.filter((each) => each.root === root)).get(name);
        if (ref)
            pointed.push(ref);
    }
    return pointed;
}
async function findLinkedRefs({ head, base, paths, text, }) {
    const names = new proposal_names/* ProposalNames */.P(head.inventory.proposals);
    const pointed = await activeProposals(head, paths);
    return {
        names,
        refs: (0,links/* findLinks */.t)({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
    };
}
/** A renamed proposal's base version is read under its new name, so that its cases and its digest compare. */
async function withRenames({ head, base, paths }, links) {
    const kept = new Set([...head.inventory.proposals.map(({ path }) => path), ...links.map((link) => link.base?.path)]);
    const gone = base.inventory.proposals.filter(({ path, file }) => !kept.has(path) && paths.has(file));
    const { proposals: deleted } = await (0,load_proposals.loadProposals)(base.tree, gone);
    const renames = findRenames(links.flatMap((link) => (link.base ? [] : link.proposal)), deleted);
    const withBase = async (link) => {
        const old = gone.find(({ path }) => path === renames.get(link.proposal)?.path);
        if (!old)
            return link;
        const { id, name } = link.proposal;
        return { ...link, oldId: old.id, base: (await (0,load_proposals.loadProposals)(base.tree, [{ ...old, id, name }])).proposals[0] };
    };
    return {
        links: await Promise.all(links.map(withBase)),
        deleted: deleted.filter((each) => ![...renames.values()].includes(each)),
    };
}
/** Reads the proposals that a change links or deletes, on both sides, and no others. */
async function loadLinks(sides) {
    const { names, refs } = await findLinkedRefs(sides);
    const [now, before] = await Promise.all([
        (0,load_proposals.loadProposals)(sides.head.tree, refs.map(({ proposal }) => proposal)),
        (0,load_proposals.loadProposals)(sides.base.tree, refs.flatMap(({ base }) => base ?? [])),
    ]);
    const links = refs.flatMap((link) => {
        const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
        return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
    });
    return { names, ...(await withRenames(sides, links)) };
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23666);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48029);




const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth`, `042` or `2.3`, which prose is full of. */
const IS_ONE_WORD = /^(?:[a-z0-9]+|\d{1,2}[.-]\d{1,2}[a-z]?)$/;
/** `spec 012`, `Spec-012` or `spec #12`, but not the `spec 3.1` of a standard. */
const SPEC_NUMBER = /\bspec[ _#-]{0,2}(\d{2,})(?![a-z\d]|\.\d)/g;
/** The number of `012-gift-cards` or `SPEC-012`. */
const OWN_NUMBER = /^(?:spec-)?(\d{2,4})(?:-(?!\d)|$)/i;
/** `Story 2.3`, `story-2-3` or `story/2.3`. Captures the two numbers. */
const STORY_NUMBER = /\bstory[ _/#-]{0,2}(\d{1,2})[._-](\d{1,2}[a-z]?)(?![a-z\d]|\.\d)/g;
/** The `0026` of `feat(lsp): add tools (0026)`. A pull request's number has a `#`, and no leading zero. */
const NUMBER_IN_BRACKETS = /\((0\d{2,3})[ ,)]/g;
/** `story 2.3` in prose, and `2.3` or `2-3` where a name is expected. */
function storyKeys(name) {
    const number = (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .storyNumberOf */ .U)(name);
    return number === undefined ? [] : [`story ${number}`, number, number.replace('.', '-')];
}
const numberKey = (digits) => `spec ${Number(digits)}`;
const normalizeName = (name) => name.normalize('NFC').toLowerCase();
/** Finds the proposals that a commit, a description or a branch names. */
class ProposalNames {
    #byName = new Map();
    /** Names that are not one token, such as a Chinese sentence or `packages/api/add-login`. */
    #phrases;
    constructor(refs) {
        const spellings = refs.flatMap((ref) => {
            const names = [
                ref.id,
                ref.name,
                (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(ref.path).replace(/\.md$/i, ''),
                ...(/^\d{2,}(?=-)/.exec(ref.name) ?? []),
                ...(OWN_NUMBER.exec(ref.name)?.slice(1).map(numberKey) ?? []),
                ...storyKeys(ref.name),
                (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNameOf */ .P)(ref.name) ?? ref.name,
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names.map(normalizeName)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key) && !/^(?:spec|story) \d/.test(key));
    }
    get(name) {
        return this.#byName.get(normalizeName(name));
    }
    /** Where a name is expected, one word is enough. `001-login/FR-001` names its spec. */
    inList(words) {
        return words.flatMap((word) => this.get(word) ?? this.get(word.replace(/[/:][A-Z]*-?[\d.]+[a-z]?$/, '')) ?? []);
    }
    #inProse(text, words) {
        const phrases = this.#phrases.filter((phrase) => text.includes(phrase));
        const whole = phrases.filter((phrase) => !phrases.some((other) => other !== phrase && other.includes(phrase)));
        const numbers = [...text.matchAll(SPEC_NUMBER)].map(([, digits = '']) => numberKey(digits));
        const stories = [...text.matchAll(STORY_NUMBER)].map((match) => `story ${match.slice(1).join('.')}`);
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole, ...numbers, ...stories].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { header, scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(message);
        const numbers = [...header.matchAll(NUMBER_IN_BRACKETS)].map(([, digits = '']) => digits);
        const text = normalizeName(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...this.inList([...scopes, ...references, ...numbers]), ...this.#inProse(text, words)]);
    }
    /** `feat/123-add-login-ui` names `add-login`, unless `add-login-ui` exists. */
    inBranch(branch) {
        const text = normalizeName(branch.slice(0, 255));
        const runs = (text.match(WORD) ?? []).flatMap((word) => {
            const parts = word.split('-');
            return parts.flatMap((_, from) => parts.slice(from).map((__, more) => parts.slice(from, from + more + 1).join('-')));
        });
        const known = runs.filter((run) => this.#byName.has(run));
        return this.#inProse(text, known.filter((run) => !known.some((other) => other !== run && other.includes(run))));
    }
}


/***/ }),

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

/***/ 41950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadChangeScope: () => (/* binding */ loadChangeScope)
});

// EXTERNAL MODULE: ./src/change/kinds.ts
var kinds = __webpack_require__(74879);
// EXTERNAL MODULE: ./src/change/load-kinds.ts
var load_kinds = __webpack_require__(36412);
// EXTERNAL MODULE: ./src/change/load-links.ts + 1 modules
var load_links = __webpack_require__(37473);
// EXTERNAL MODULE: ./src/files/programs.ts
var programs = __webpack_require__(30430);
// EXTERNAL MODULE: ./src/languages/load-tests.ts
var load_tests = __webpack_require__(91515);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var layouts_project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/model/change.ts
var model_change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(68575);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/verify/scope/follow-symlinks.ts




const isAt = (place, path) => path === place || (0,files_tree/* isBelow */.Yw)(place, path);
/** The other names that links give to some paths. */
const linkedNames = (paths, links) => links.flatMap(([link, target]) => paths.flatMap((path) => (isAt(target, path) ? link + path.slice(target.length) : [])));
function withLinks(tree, links) {
    const all = (0,collections/* unique */.Am)([...tree.list(''), ...linkedNames(tree.list(''), links)]).sort();
    const targetOf = (path) => {
        const [link, target] = links.find(([each]) => isAt(each, path)) ?? ['', ''];
        return target + path.slice(link.length);
    };
    return {
        list: (0,collections/* memoize */.Bj)((folder) => all.filter((path) => (0,files_tree/* isBelow */.Yw)(folder, path))),
        read: (paths, maxBytes) => tree.read(paths.map(targetOf), maxBytes),
    };
}
/** The change as it looks through the symlinks that lead to specs. Git must know what is behind each. */
function followSymlinks({ tree, inventory }, change) {
    const specFiles = inventory.instances
        .flatMap(({ layout, files, livingSpecFiles }) => (layout.proposals ? [...files, ...livingSpecFiles] : []))
        .filter(markdown_document/* isMarkdown */.sl);
    const detours = [...(tree.detours ?? [])].filter(([path]) => specFiles.some((file) => isAt(path, file)));
    if (detours.length === 0)
        return change;
    const changed = [...change.paths, ...(change.untracked ?? [])];
    const known = [...change.base.list(''), ...changed];
    const links = detours.map(([path, target]) => {
        if (target && known.some((file) => isAt(target, file)))
            return [path, target];
        throw new files_history/* SpecsOutsideHistoryError */.aA('git-failed', `${path} is a submodule, or a symlink to something that git does not track, so git does not show what changed in it. Keep the specs in this repository.`, { file: path });
    });
    // Behind a link that is new or points elsewhere now, everything is changed.
    const [moved, kept] = [true, false].map((isChanged) => links.filter(([path]) => changed.includes(path) === isChanged));
    const behindMoved = specFiles.filter((file) => moved.some(([path]) => isAt(path, file)));
    return {
        ...change,
        base: withLinks(change.base, kept),
        paths: (0,collections/* unique */.Am)([...change.paths, ...linkedNames(changed, kept), ...behindMoved]),
    };
}

// EXTERNAL MODULE: ./src/verify/scope/obligations.ts
var obligations = __webpack_require__(24487);
// EXTERNAL MODULE: ./src/verify/linking/resolve-spec.ts
var resolve_spec = __webpack_require__(10720);
;// CONCATENATED MODULE: ./src/verify/scope/load-change.ts













/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, given, reports = []) {
    const change = followSymlinks(project, given);
    const base = (0,layouts_project/* specTree */.U)(change.base, project.config);
    const kindOf = await (0,load_kinds/* loadFileKinds */._)(project.config, base, project, change.paths);
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path)) || ((0,programs/* isProgram */.V)(path) && !(0,programs/* isGenerated */.U)(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,load_links/* loadLinks */.c)({ head: project, base, paths, text: change.text }),
        (0,load_specs/* loadLivingCases */.Z0)(project, paths),
        (0,load_specs/* loadLivingCases */.Z0)(base, paths),
        (0,load_tests.loadTestFiles)(base.tree, [...paths]).then(load_tests.wantedSources),
    ]);
    const own = change.text.commits.filter((commit) => !(0,model_change/* isMergeCommit */.q)(commit));
    return {
        baseTree: base.tree,
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        hasCodeOrTests: [...paths].some((path) => kindOf(path) === 'code' || (kindOf(path) === 'exempt' && ((0,kinds/* isTest */.Nu)(path) || (0,programs/* isProgram */.V)(path)))),
        hasTestSource: [...paths].some(load_tests.isTestSource),
        isRevert: own.length > 0 && own.every(({ message }) => /^Revert\b(?! "Revert)/i.test(message)),
        edited: (0,obligations/* addedOrEdited */.VU)(now, before),
        livingBefore: before,
        reworded: new Set((0,obligations/* rewordedCases */.c_)(now, before).map(spec/* caseIdentity */.p1)),
        testsBefore: sources,
        oldTests: new Set(sources.flatMap(test_source/* testsIn */.pu).map(resolve_spec/* testSignature */.T)),
    };
}


/***/ })

};
;