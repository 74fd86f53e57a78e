"use strict";
exports.id = 7386;
exports.ids = [7386,8805];
exports.modules = {

/***/ 74879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ fileClassifier)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81122);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78805);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54825);



const DOCS = /\.(?:mdc?|rst)$|(?:^|\/)\.gitignore$|^docs\/.*\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;
/** `LICENSE`, `LICENSE-MIT`, `COPYING.txt`; not `license.ts` */
const LICENCE = /(?:^|\/)(?:LICEN[CS]E(?:-[A-Z0-9.-]+)?|[Ll]icen[cs]e(?=\.txt$)|COPYING|NOTICE|UNLICENSE)(?:\.txt)?$/;
const TEST = /(?:^|\/)(?:(?:test|tests|__tests__|testdata|[^/]+\.Tests)\/|[^/]*(?:\.(?:test|spec)|_test)\.[^/]+$|test_[^/]*\.py$)/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
/** `.github/**`, dotfiles at the root, and CODEOWNERS in its other places. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$)/;
const TOOL_FILES = _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LAYOUTS */ .my.flatMap(({ toolFiles = [] }) => toolFiles);
/** A program is code even in a layout's folder, unless it stands where specs keep their samples and prototypes. */
const PROGRAM = /^(?!.*\/(?:contracts|deltas|resources)\/).*\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|cs|rb|php|swift|c|cpp|sh|vue)$/;
/** `specFiles` are the files that a layout owns. */
function fileClassifier({ exempt, enforce }, specFiles) {
    const [isExempted, isEnforced] = [(0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(exempt), (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(enforce)];
    // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
    const kinds = [
        [
            'chore',
            (path) => (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isConfigFile */ .rp)(path) || (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
        ],
        ['spec', (path) => specFiles.has(path) && (DOCS.test(path) || !(PROGRAM.test(path) || isEnforced(path)))],
        ['code', isEnforced],
        ['exempt', (path) => isExempted(path) || DOCS.test(path)],
        ['chore', (path) => HOUSEKEEPING.test(path) || LOCKFILE.test(path) || TOOL_FILES.includes(path)],
        ['exempt', (path) => LICENCE.test(path) || TEST.test(path)],
    ];
    return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}


/***/ }),

/***/ 44694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rj: () => (/* binding */ findLinkedRefs),
  cc: () => (/* binding */ loadLinks),
  Ws: () => (/* binding */ ownedSpecFiles)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(87979);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
;// CONCATENATED MODULE: ./src/change/links.ts




/** A proposal keeps its path, or it moved to or from the archive. A copy is a new proposal. */
function baseVersionFinder(head, base) {
    const byIdentity = (0,collections/* groupBy */.$z)(base, spec/* proposalIdentity */.jp);
    const stillThere = new Set(head.map(({ path }) => path));
    return (ref) => {
        const candidates = byIdentity.get((0,spec/* proposalIdentity */.jp)(ref)) ?? [];
        return candidates.find(({ path }) => path === ref.path) ?? candidates.find(({ path }) => !stillThere.has(path));
    };
}
/** The proposals that a change touches or names. */
function findLinks({ head, base, names, paths, text, pointed }) {
    const { commits, branch = '', title = '', description = '' } = text;
    const messages = [
        ...commits.filter((commit) => !(0,change/* isMergeCommit */.q)(commit)).map(({ message }) => message),
        `${title}\n\n${description}`,
    ];
    const named = new Set([
        ...messages.flatMap((message) => names.inMessage(message)),
        ...names.inBranch(branch),
        ...pointed,
    ]);
    const parts = new Set(messages.flatMap((message) => names.inList((0,commit_message/* parseMessage */.v)(message).partOf)));
    const baseVersionOf = baseVersionFinder(head, base);
    const links = head.flatMap((proposal) => {
        const onBase = baseVersionOf(proposal);
        const touched = [...proposal.files, ...(onBase?.files ?? [])].some((file) => paths.has(file));
        return touched || named.has(proposal) ? { proposal, base: onBase, touched, isPartial: parts.has(proposal) } : [];
    });
    // One ID is one proposal in a report, and the active one comes before an archived one of the same name.
    return [...(0,collections/* groupBy */.$z)(links, ({ proposal }) => proposal.id).values()].map((group) => group.find(({ proposal }) => !proposal.archived) ??
        group.findLast(({ touched }) => touched) ??
        group[0]);
}

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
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
        refs: findLinks({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
    };
}
/** Reads the proposals that a change links, on both sides, and no others. */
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
    return { names, links };
}
/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function ownedSpecFiles(head, base) {
    const owned = ({ inventory }) => inventory.instances.flatMap(({ files }) => files);
    const existing = new Set(base.tree.list(''));
    return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || (0,markdown_document/* isMarkdown */.sl)(path))]);
}


/***/ }),

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
const MAX_WILDCARDS = 6;
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    // Many wildcards backtrack for minutes, and a proposal's author chooses them.
    if (!/[*?{]/.test(glob) || glob.length > 1024 || glob.split(/\*+/).length - 1 > MAX_WILDCARDS)
        return literal;
    const escaped = glob.replace(/[()[\]|]/g, '\\$&');
    return picomatch__WEBPACK_IMPORTED_MODULE_0___default()(pattern.endsWith('/') ? `${escaped}/**` : escaped, OPTIONS);
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globMatcher(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
    const excluded = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => compileGlob(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ }),

/***/ 91515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ wantedSources),
/* harmony export */   _w: () => (/* binding */ finderFor),
/* harmony export */   g9: () => (/* binding */ loadTestFiles),
/* harmony export */   yy: () => (/* binding */ isTestSource)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10817);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83360);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4944);







const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$/i;
/** Build output and other people's code. */
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|site-packages|\.next|\.cache)\//;
const finderFor = (path) => _index_js__WEBPACK_IMPORTED_MODULE_4__/* .LANGUAGES */ .Yj.find(({ finder }) => finder.files.test(path))?.finder;
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !NOT_OURS.test(path);
}
async function manifestFinder(tree, finders) {
    const names = finders.flatMap(({ manifest }) => manifest ?? []);
    const paths = names.length > 0 ? tree.list('').filter((path) => names.includes((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path))) : [];
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.configBytes);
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
/**
 * Reads the test files among `paths`. A large repository has megabytes of tests and few that cite anything, so
 * `isWanted` picks the files that can matter from their text.
 */
async function loadTestFiles(tree, paths, isWanted = () => true) {
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths.filter(isTestSource), _model_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes);
    const files = [...texts]
        .map(([path, text]) => ({ path, text, finder: finderFor(path) }))
        .filter(({ text, finder }) => finder.marker?.test(text) ?? true)
        .map((file) => ({ ...file, isWanted: isWanted(file.text, file.finder) }));
    const needed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(files.filter((file) => file.isWanted).map(({ finder }) => finder));
    const manifestFor = await manifestFinder(tree, needed);
    const loaded = [];
    for (const file of files) {
        const { path, text, finder } = file;
        const parse = needed.includes(finder) ? await finder.load(path) : undefined;
        const manifest = finder.manifest === undefined ? undefined : manifestFor(path, finder.manifest);
        loaded.push({
            ...file,
            reportedAs: finder.reportedAs?.({ path, text, manifest }) ?? [],
            source: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => parse && (0,_test_source_js__WEBPACK_IMPORTED_MODULE_5__/* .buildTestSource */ .oS)(path, text, parse(text))),
        });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ }),

/***/ 87026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ casesBySpec),
/* harmony export */   QW: () => (/* binding */ inSpecs),
/* harmony export */   k0: () => (/* binding */ areGlobal),
/* harmony export */   pj: () => (/* binding */ CaseIndex)
/* harmony export */ });
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73186);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93795);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54825);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54229);







/** Written like an ID: `UT-S01-20`, `FR-099` */
const ID_SHAPED = /\b([A-Z]{2,4})(?:[-.][A-Za-z0-9]{1,20}){1,6}\b/g;
const PATH_LIKE = new RegExp(String.raw `[${_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER */ .jL}\d_./-]+`, 'g');
/** `003-gone/` or `SPEC-9:` before an ID, when no such spec exists. */
const UNKNOWN_QUALIFIER = /(?:\b\d{3}-[a-z][\w-]*|\bSPEC-[\w-]+)[/:]$/i;
/** The `AC-02` of `S07-AC-02` is the tail of another ID. After a task or a story, as in `T012-FR-015`, it is not. */
const OTHER_ID = /[A-Z\d](?<!\b(?:T|US)\d+)-$/;
const casesAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((values) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(values.filter((value) => 'key' in value)));
const specsAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((values) => values.filter((value) => 'form' in value));
/** A thousand specs can each have an `FR-001`, so a citation's candidates are grouped once. */
const casesBySpec = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(cases, ({ spec }) => spec));
const areGlobal = (cases) => casesBySpec(cases).size === Number(casesBySpec(cases).has(null));
const inSpecs = (cases, specs) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(specs).flatMap((spec) => casesBySpec(cases).get(spec) ?? []);
const pathKey = (id) => id.normalize('NFKC').toLowerCase().replaceAll('_', '-');
const titleKey = (title) => (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(title).replaceAll('-', '');
/** Narrows a citation by the spec's name that stands right before it, if one does. */
function qualify(text, start, citation, qualifier) {
    const { candidates } = citation;
    if (candidates.length > 0 && areGlobal(candidates))
        return citation;
    const isJoined = /^[/:#]$/.test(text.slice(qualifier?.end, start));
    const specs = specsAmong(qualifier?.values ?? []).filter(({ form }) => isJoined || form === 'numbered' || form === 'words');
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
    #codes = new _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__/* .IdMatcher */ .w();
    #paths = new Map();
    /** The cases of each layout that spells citations in its own way, by ID. */
    #bySpelling = new Map();
    #titles = new Map();
    #capabilities = new Set();
    #prefixes = new Set();
    /** What each ID starts with, up to its first digit or its last slash. */
    #stems = new Set();
    #anyStem = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const patterns = [...this.#stems].map((stem) => stem.replace(/[^\w/\u0080-\uffff]|_/g, '[^a-z\\d]?').replace(/(?<!\/)$/, '\\d'));
        return new RegExp(patterns.join('|') || '(?!)', 'i');
    });
    constructor(cases) {
        for (const each of cases) {
            const spelling = (0,_index_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)(each).citations;
            if (spelling) {
                const byId = this.#bySpelling.get(spelling) ?? new Map();
                this.#bySpelling.set(spelling, byId);
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(byId, each.id, each);
            }
            else
                for (const id of each.aliases ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([each.id, ...each.aliases]) : [each.id])
                    this.#addId(id, each);
            if (!each.aliases)
                continue;
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(this.#titles, titleKey(each.title), each);
            this.#capabilities.add(pathKey(each.id.slice(0, each.id.lastIndexOf('/'))));
            if (each.spec !== null)
                this.#addId((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each), each);
        }
        for (const spec of new Set(cases.map((each) => each.spec)))
            for (const [spelling, name] of spec === null ? [] : (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(spec))
                this.#codes.add(spelling, name);
    }
    #addId(id, each) {
        if (id.includes('/')) {
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(this.#paths, pathKey(id), each);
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
            return specsAmong(values).flatMap((name) => ((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isLabel */ .J2)(name, before, after) ? name.spec : []));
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
            const isNear = !key.includes('.') && this.#capabilities.has(key.slice(0, Math.max(0, key.lastIndexOf('/'))));
            const isQualified = candidates?.length === 1;
            return candidates || isNear
                ? { text: cited, end: index + word.length, candidates: candidates ?? [], isQualified }
                : [];
        });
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
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73186);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
// Where IDs restart in each spec, decides whether some words really name a spec.



/** `Feature: `, `@spec ` or `spec="` */
const STRONG_LABEL = /(?:(?:feature|spec|specification|proposal|change)\**\s?[:：=(]|@(?:feature|spec)\b)[\s*`"']{0,5}$/i;
/** `Spec `, `SPEC-` or `feature_`. Enough before a number or a long name, but not before a common word. */
const WEAK_LABEL = /(?:feature|specs?|specification|proposal|change)[^a-z\d/]{0,5}$/i;
/** The `/FR-001` or `:2.3` after a name that only qualifies that one ID. */
const QUALIFIED_ID = /^[/:#_-](?:\d+\.\d|[A-Za-z]{1,4}[-_]?[A-Z]?\d)/;
/** What follows `specs/001-login` when that means the spec, and not a data file in its folder. */
const SPEC_DOCUMENT = /^(?:[\w/.-]*\.md\b|\/?(?![\w/-]|\.\w))/;
/** `Feature: fix-crash` or `Spec 009`, whether or not there is such a spec. */
const ANY_LABEL = /\b(?:Feature|Spec)\**: ?\**[a-z0-9]+(?:-[a-z0-9]+)+(?![\w./ ]*\w)|\b(?:[Ss]pec |SPEC-)\d{3}\b/;
function spellingsOf(spec) {
    const name = (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec);
    const formOf = (text) => /^(?:\d+|SPEC)-/i.test(text) ? 'numbered' : /[-_/]/.test(text) ? 'words' : 'word';
    const parts = /^(\d+)-(.+)/.exec(name)?.slice(1) ?? [];
    return [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([spec, name]).map((text) => [text, { spec, form: formOf(text) }]),
        ...parts.map((part) => [part, { spec, form: part.includes('-') ? 'words' : 'part' }]),
    ];
}
/** Whether a name, between these two texts, says which spec a test is about. */
function isLabel({ form, spec }, before, after) {
    if (before.endsWith('/'))
        return /specs\/$/i.test(before) && SPEC_DOCUMENT.test(after);
    // `vault` is not the name in `vault-gateway`. A single file's name does go on after its number.
    if (/^-[a-z]/.test(after) && !/^SPEC-/i.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec)))
        return false;
    if (STRONG_LABEL.test(before))
        return true;
    if (WEAK_LABEL.test(before))
        return form === 'numbered' || form === 'words' || (form === 'part' && !/^\/\w/.test(after));
    return form === 'numbered' && !QUALIFIED_ID.test(after) && !/^(?:\/\w|[\w-]*\.(?!md\b)[a-z]{2,4}\b)/.test(after);
}
const hasSpecLabel = (text) => ANY_LABEL.test(text);
/** Gives the function that finds the specs which a folder is named after. */
function folderMatcher(specs) {
    const names = specs
        .flatMap(spellingsOf)
        .filter(([, { form }]) => form !== 'part')
        .map(([text, { spec }]) => ({ key: (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeId */ .X)(text), spec }));
    const byKey = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(names, ({ key }) => key);
    // `src/vault/` may hold the tests of `vault-gateway` as well, so it does not decide for `vault`.
    const extended = new Set(names.flatMap(({ key }) => [...key.matchAll(/ /g)].map(({ index }) => key.slice(0, index))));
    return (folder) => {
        const key = (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeId */ .X)(folder);
        return extended.has(key) ? [] : (byKey.get(key)?.map(({ spec }) => spec) ?? []);
    };
}


/***/ }),

/***/ 60249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isMergeCommit)
/* harmony export */ });
const isMergeCommit = (commit) => commit.parents.length > 1;


/***/ }),

/***/ 67386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadChangeScope: () => (/* binding */ loadChangeScope)
/* harmony export */ });
/* harmony import */ var _change_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74879);
/* harmony import */ var _change_load_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44694);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4944);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19550);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71204);
/* harmony import */ var _resolve_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30761);








async function livingCasesIn({ tree, inventory }, paths) {
    const readings = inventory.instances.map((instance) => (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .loadLivingSpecs */ .a)(tree, instance, instance.livingSpecFiles.filter((path) => paths.has(path))));
    return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}
/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, change, reports = []) {
    const base = (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_5__/* .specTree */ .U)(change.base, project.config);
    const kindOf = (0,_change_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .fileClassifier */ .A)(project.config.gate, (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .ownedSpecFiles */ .Ws)(project, base));
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLinks */ .cc)({ head: project, base, paths, text: change.text }),
        livingCasesIn(project, paths),
        livingCasesIn(base, paths),
        (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .loadTestFiles */ .g9)(base.tree, [...paths]).then(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .wantedSources */ .G),
    ]);
    return {
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        edited: (0,_obligations_js__WEBPACK_IMPORTED_MODULE_6__/* .addedOrEdited */ .V)(now, before),
        oldTests: new Set(sources.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__/* .testsIn */ .pu).map(_resolve_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .testSignature */ .T)),
    };
}


/***/ }),

/***/ 30761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54229);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);





/** Equal for a test whose name and citations a change left as they were. */
const testSignature = (test) => [test.source.path, ...(0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestry */ .yy)(test).flatMap(({ name, notes }) => [name, notes])].join(' ').replace(/\s+/g, ' ');
const isUnder = (root, file = '') => root !== '' && `/${file}`.includes(`/${root}/`);
const casesByRoot = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(cases, ({ root }) => root));
/** Returns a function that narrows an ID which restarts in each spec to the case that is meant. It never guesses. */
function specResolver(index, cases, change) {
    const restarting = cases.filter(({ spec }) => spec !== null);
    const layouts = new Map(restarting.map(({ spec, layout }) => [spec, layout]));
    const roots = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(restarting.map(({ root }) => root));
    const labelsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((text) => index.labelledSpecs(text));
    const specsOfFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .folderMatcher */ .zt)([...layouts.keys()]));
    const specsOfPath = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((path) => [
        ...labelsIn((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).split('.')[0] ?? ''),
        ...path.split('/').slice(0, -1).flatMap(specsOfFolder()),
    ]);
    const isTouched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((path) => [...(change?.paths ?? [])].some((changed) => `/${path}`.endsWith(`/${changed}`) || changed.endsWith(`/${path}`)));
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