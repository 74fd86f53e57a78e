"use strict";
exports.id = 5656;
exports.ids = [5656,8805];
exports.modules = {

/***/ 25071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ gitPaths),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   gs: () => (/* binding */ firstParents)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
function run(directory, args, input) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', directory, ...args], { input, maxBuffer: Infinity });
}
/** What git printed, or undefined if it failed. */
function tryGit(directory, ...args) {
    const result = run(directory, args);
    return result.status === 0 ? result.stdout.toString().replace(/\n$/, '') : undefined;
}
function git(directory, args, input) {
    const result = run(directory, args, input);
    if (result.status === 0)
        return result.stdout;
    const why = result.error ? 'git is not installed' : (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(result.stderr.toString(), 200);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `git ${args[0] ?? ''} failed: ${why}. Run speclatch in a complete git checkout.`);
}
const records = (output) => output.toString().split('\0').filter(Boolean);
/** The paths that a git command lists with `-z`. */
const gitPaths = (directory, command, ...args) => records(git(directory, [command, '-z', ...args]));
const findCommit = (directory, ref) => tryGit(directory, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
function resolveCommit(directory, ref) {
    const sha = findCommit(directory, ref);
    if (sha !== undefined)
        return sha;
    git(directory, ['rev-parse', '--git-dir']);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `${ref} is not a commit here. Check the spelling, or fetch it: \`git fetch origin\`.`);
}
const currentBranch = (directory) => tryGit(directory, 'symbolic-ref', '--short', '-q', 'HEAD');
function log(directory, ...args) {
    const format = ['-z', '--no-show-signature', '--encoding=UTF-8', '--format=%H %P%n%B'];
    return records(git(directory, ['log', ...format, ...args, '--'])).map((record) => {
        const end = record.indexOf('\n');
        const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { sha, parents, message: record.slice(end + 1).trimEnd() };
    });
}
/** The latest commits that landed on a branch, newest first. */
const firstParents = (directory, head, count) => log(directory, '--first-parent', `--max-count=${count}`, head);
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function localHistory(directory) {
    const entries = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((commit) => {
        const lines = records(git(directory, ['ls-tree', '-r', '-l', '-z', commit]));
        return new Map(lines.map((line) => {
            const tab = line.indexOf('\t');
            const [mode = '', , oid = '', size] = line.slice(0, tab).split(/ +/);
            return [line.slice(tab + 1), { mode, oid, size: Number(size) || 0 }];
        }));
    });
    const blobs = new Map();
    function load(oids) {
        const output = git(directory, ['cat-file', '--batch'], oids.join('\n') + '\n');
        let at = 0;
        for (const oid of oids) {
            const start = output.indexOf('\n', at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size))
                throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `git has no object ${oid}. ${FETCH_MORE}`);
            blobs.set(oid, output.subarray(start, start + size));
            at = start + size + 1;
        }
    }
    function compare(base, head) {
        const mergeBase = tryGit(directory, 'merge-base', base, head);
        if (mergeBase === undefined)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
        return { mergeBase, commits: log(directory, '--reverse', '--topo-order', `${base}..${head}`) };
    }
    return {
        entries: (commit) => Promise.resolve(commit).then(entries),
        blobs: (oids) => Promise.resolve(oids.filter((oid) => !blobs.has(oid))).then((missing) => {
            if (missing.length > 0)
                load(missing);
            return blobs;
        }),
        parentOf: (commit) => Promise.resolve(findCommit(directory, `${commit}^`)),
        lastChange: (commit, path) => Promise.resolve(tryGit(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}


/***/ }),

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2164);





/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
/** With more, picomatch's regular expression can backtrack for minutes, and a proposal's author chooses the pattern. */
const MAX_WILDCARDS = 6;
const MAX_LENGTH = 1024;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}` */
const BRACES = /\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    let globs = [glob];
    while (globs.some((each) => BRACES.test(each))) {
        globs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(globs.flatMap((each) => BRACES.exec(each)?.[1]
            ?.split(',')
            .map((option) => each.replace(BRACES, () => option)) ?? each));
        if (globs.length > MAX_ALTERNATIVES)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotJudgeError */ .$T('limit-exceeded', `The pattern ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(glob)} has over ${MAX_ALTERNATIVES} alternatives. Simplify it.`);
    }
    return globs;
}
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    if (!/[*?{]/.test(glob))
        return literal;
    const whole = pattern.endsWith('/') ? `${glob}/**` : glob;
    if (glob.length <= MAX_LENGTH && glob.split(/\*+/).length - 1 <= MAX_WILDCARDS)
        return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(whole.replace(/[()[\]|]/g, '\\$&'), OPTIONS);
    const alternatives = expandBraces(whole).map((each) => each.split('/'));
    return (path) => alternatives.some((segments) => (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesSegments */ .Y)(segments, path));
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

/***/ 2164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ matchesSegments)
/* harmony export */ });
/** Wildcard matching without backtracking, for the characters of a name and the segments of a path alike. `star` matches any run of items. */
function matchesAll(pattern, items, star, same) {
    let [at, item, lastStar, resume] = [0, 0, -1, 0];
    while (item < items.length) {
        const want = pattern[at];
        if (want === star)
            [lastStar, resume] = [at++, item];
        else if (want !== undefined && same(want, items[item]))
            [at, item] = [at + 1, item + 1];
        else if (lastStar < 0)
            return false;
        else
            [at, item] = [lastStar + 1, ++resume];
    }
    while (pattern[at] === star)
        at++;
    return at === pattern.length;
}
const matchesName = (pattern, name) => matchesAll(pattern, name, '*', (want, char) => want === '?' || want === char);
/** `segments` may hold `*`, `?` and `**`. It takes polynomial time, however many of those there are. */
const matchesSegments = (segments, path) => matchesAll(segments, path.split('/'), '**', matchesName);


/***/ }),

/***/ 57774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ approvalIgnoredRule)
/* harmony export */ });
const approvalIgnoredRule = {
    id: 'approval-ignored',
    level: 'notice',
    description: 'A review, a receipt or an exemption does not count. The message says why.',
};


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

/***/ 74687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurableRuleIds: () => (/* binding */ configurableRuleIds),
  ruleGroups: () => (/* binding */ ruleGroups)
});

// EXTERNAL MODULE: ./src/authoring/archive.ts
var archive = __webpack_require__(48315);
// EXTERNAL MODULE: ./src/authoring/check-merge.ts
var check_merge = __webpack_require__(59120);
// EXTERNAL MODULE: ./src/model/finding.ts
var model_finding = __webpack_require__(41300);
;// CONCATENATED MODULE: ./src/gate/app-verdict.ts

const gateInAppRule = {
    id: 'gate-in-app',
    level: 'notice',
    description: "The App has judged this commit, so the Action repeats the App's verdict.",
};
/** The App counts approvals that the Action cannot see, so two verdicts of their own would disagree. */
function withAppVerdict(report, verdict) {
    const message = "The speclatch App gates this repository, and this is its verdict. Require the App's check, and delete the gate's workflows.";
    return { ...report, verdict, findings: [finding(gateInAppRule, message)] };
}

// EXTERNAL MODULE: ./src/gate/approval/evidence.ts
var evidence = __webpack_require__(57774);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(12687);
// EXTERNAL MODULE: ./src/gate/decide.ts
var decide = __webpack_require__(65243);
// EXTERNAL MODULE: ./src/gate/load-contracts.ts
var load_contracts = __webpack_require__(97925);
// EXTERNAL MODULE: ./src/gate/mapping.ts
var mapping = __webpack_require__(69593);
// EXTERNAL MODULE: ./src/gate/shared-head.ts
var shared_head = __webpack_require__(56893);
// EXTERNAL MODULE: ./src/gate/unarchived.ts
var unarchived = __webpack_require__(84810);
// EXTERNAL MODULE: ./src/gate/unmapped.ts
var unmapped = __webpack_require__(66123);
// EXTERNAL MODULE: ./src/gate/weakening.ts
var weakening = __webpack_require__(51282);
;// CONCATENATED MODULE: ./src/gate/rules.ts











const GATE_RULES = [
    unmapped/* fileUnmappedRule */.p,
    mapping/* approvalNeededRule */.Fs,
    weakening/* specWeakenedRule */.wK,
    shared_head/* headSharedRule */.u,
    commit_rules/* commitFormatRule */.rt,
    commit_rules/* commitRefRule */.zs,
    conflict_markers/* conflictMarkerRule */.Pu,
    commit_rules/* commitLengthRule */.G3,
    load_contracts/* contractBreakingRule */.U,
    unarchived/* proposalUnarchivedRule */.s,
    decide/* specEditedDirectlyRule */.BR,
    evidence/* approvalIgnoredRule */.w,
    decide/* gateLiftedRule */.ys,
    gateInAppRule,
    commit_rules/* branchNameRule */.If,
];

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/layouts/inventory.ts + 1 modules
var inventory = __webpack_require__(67407);
// EXTERNAL MODULE: ./src/layouts/shared/declared-paths.ts
var declared_paths = __webpack_require__(53646);
// EXTERNAL MODULE: ./src/layouts/shared/mark-completed.ts
var mark_completed = __webpack_require__(66584);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(34369);
// EXTERNAL MODULE: ./src/layouts/shared/section-rules.ts
var section_rules = __webpack_require__(10220);
// EXTERNAL MODULE: ./src/layouts/shared/unread-cases.ts
var unread_cases = __webpack_require__(84486);
// EXTERNAL MODULE: ./src/layouts/uncovered-roots.ts
var uncovered_roots = __webpack_require__(40812);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(71799);
// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(97712);
// EXTERNAL MODULE: ./src/reports/jsonl.ts
var jsonl = __webpack_require__(55657);
// EXTERNAL MODULE: ./src/verify/criteria.ts
var criteria = __webpack_require__(10928);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(47746);
// EXTERNAL MODULE: ./src/verify/load-old-reports.ts
var load_old_reports = __webpack_require__(1151);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
;// CONCATENATED MODULE: ./src/verify/load-stale-reports.ts




/** A clone writes HEAD just before the files. */
const CHECKOUT_MS = 2000;
const resultStaleRule = {
    id: 'result-stale',
    level: 'error',
    description: 'Action only: a report is committed, and nothing has written it since the checkout.',
};
/** Committed reports that this job's tests did not write. They would pass for a run that never happened. */
function staleReports(directory, files) {
    const listed = (...args) => tryGit(directory, '--literal-pathspecs', ...args, '-z', '--', ...files.filter((file) => !isAbsolute(file)))?.split('\0') ?? [];
    const tracked = listed('ls-files').filter((file) => files.includes(file));
    if (tracked.length === 0)
        return [];
    const timeOf = (path) => modifiedAt(directory, path);
    const gitTime = (name) => timeOf(tryGit(directory, 'rev-parse', '--git-path', name) ?? '');
    // The index is written last in a checkout, but a later `git status` can write it again. HEAD bounds that.
    const checkedOutAt = Math.min(gitTime('index'), Math.max(gitTime('HEAD'), gitTime('logs/HEAD')) + CHECKOUT_MS);
    // Only now, since this writes the index too.
    const modified = new Set(listed('diff', 'HEAD', '--name-only', '--relative'));
    return tracked
        .filter((file) => !modified.has(file) && timeOf(file) <= checkedOutAt)
        .map((file) => finding(resultStaleRule, `${file} is committed, and no test has written it since the checkout. Run the tests before this step, and stop committing it.`, { file }));
}

// EXTERNAL MODULE: ./src/verify/ratchet.ts + 1 modules
var ratchet = __webpack_require__(9589);
// EXTERNAL MODULE: ./src/verify/result-collector.ts
var result_collector = __webpack_require__(34526);
// EXTERNAL MODULE: ./src/verify/unreadable-proposals.ts
var unreadable_proposals = __webpack_require__(83852);
// EXTERNAL MODULE: ./src/verify/verify.ts
var verify = __webpack_require__(52152);
;// CONCATENATED MODULE: ./src/verify/rules.ts










const VERIFY_RULES = [
    judge/* caseMissingRule */.tM,
    judge/* caseFailedRule */.k4,
    judge/* caseSkippedRule */.Jc,
    result_collector/* testFailedRule */.UW,
    format/* resultInvalidRule */.rh,
    resultStaleRule,
    judge/* thresholdMissedRule */.rE,
    result_collector/* caseFlakyRule */.qQ,
    result_collector/* idUnknownRule */.Mv,
    result_collector/* idAmbiguousRule */.Cj,
    jsonl/* scenarioMismatchRule */.Td,
    criteria/* criterionUntracedRule */.m,
    verify/* baseUnknownRule */.iw,
    load_old_reports/* resultOldRule */.F,
    ratchet/* caseTestRemovedRule */.TD,
    ratchet/* testEmptyRule */.iO,
    ratchet/* testWeakenedRule */.jx,
    ratchet/* caseSuspectRule */.Uz,
    unreadable_proposals/* proposalUnreadableRule */.k,
];

;// CONCATENATED MODULE: ./src/rules.ts














/** Every rule, under its heading in docs/rules.md. A rule that several layouts share is listed once. */
async function ruleGroups() {
    const ofLayouts = [];
    for (const { name, loadLint } of layouts/* LAYOUTS */.my) {
        const { rules = [], scoring } = (await loadLint?.())?.lint ?? {};
        ofLayouts.push(...[...rules, ...(scoring ? [scoring.rule] : [])].map((rule) => ({ name, rule })));
    }
    const general = {
        'Reading specs': [unread_cases/* caseDuplicateRule */.Wc, unread_cases/* caseUnreadRule */.Qn, inventory/* layoutEmptyRule */.Wj, uncovered_roots/* rootUncoveredRule */.wU],
        Verify: VERIFY_RULES,
        Gate: GATE_RULES,
        'Lint: every proposal': [...proposal_rules/* PROPOSAL_RULES */.hn, declared_paths/* frontMatterInvalidRule */.m],
        Archive: [
            archive/* tasksOpenRule */.pj,
            archive/* proposalRetiredRule */.CJ,
            section_rules/* deltaOutdatedRule */.Zd,
            check_merge/* mergeUnsafeRule */.b,
            archive/* criteriaUntickedRule */.hs,
            mark_completed/* dependencyOpenRule */.Q,
        ],
    };
    const groups = new Map(Object.entries(general).map(([title, rules]) => [title, [...rules]]));
    const listed = new Set([...groups.values()].flat().map(({ id }) => id));
    for (const [id, uses] of (0,collections/* groupBy */.$z)(ofLayouts, ({ rule }) => rule.id)) {
        const title = `Lint: ${(0,collections/* unique */.Am)(uses.map(({ name }) => name)).join(', ')}`;
        if (uses[0] && !listed.has(id))
            (0,collections/* addToGroup */.Mr)(groups, title, uses[0].rule);
    }
    return groups.set('Cannot judge', Object.keys(rule/* FATAL_RULES */.dI).map(rule/* fatalRule */.z2));
}
const configurableRuleIds = async () => [...(await ruleGroups()).values()].flat().flatMap(({ id }) => (id in rule/* FATAL_RULES */.dI ? [] : id));


/***/ }),

/***/ 9589:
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
var strings = __webpack_require__(80815);
;// CONCATENATED MODULE: ./src/languages/test-body.ts
// What a test's body does, read from its words so that one reading serves every language.

/** The assertions of the usual libraries. `assertCartTotal` is not among them: a helper is something. */
const STANDARD_ASSERTION = /^(?:expect|assert|require|refute|assert_?(?:that|true|false|(?:not_?)?(?:equals?|same|null|nil|none|empty)|eq|ne|is\w{0,7}|in|(?:greater|less)\w*))$/i;
/** Words that do nothing: keywords, constants, matchers, logging, and the test's own handle. */
const IDLE_WORDS = new Set(`true false null nil none undefined nan pass return await async const let var val final if not and or is in do end void
  self this static t b console print println printf puts echo system fmt int string bool boolean eq eql equal be be_truthy be_falsey be_nil
  promise task unit`.split(/\s+/));
/** What may follow `self.`, `$this->` or `t.` in a test that does nothing. */
const IDLE_MEMBER = /^(?:log|logf|parallel|helper|errorf?|fatalf?|fail|ok|is|pass|true|assert|plan|addToAssertionCount|expectNotToPerformAssertions)$/i;
const OWN_HANDLE = /^(?:self|this|static|t|b)$/;
/** A word, and the `.`, `->` or `::` before it. */
const WORD = /(\.|->|::)?\s*\$?([A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/g;
/** `total = 3`, once the number is `0`. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:0|true|false|True|False)[ \t]*(?:[;\n}]|$)/g;
/** Whether a body does nothing, or asserts only constants. When in doubt, it does something. */
function isEmptyBody(body) {
    const code = (0,strings/* withoutLiterals */.$M)(body);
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
const ASSERTION = /\b(?:expect\w*|[aA]ssert\w*|refute\w*|require(?=\.)|[sS]hould\w*|must_\w+|raises|verify|t\.(?:Error|Fatal|Fail)\w*)\b(?!\.assert)|^\s*(?:Then|And|But) /gm;
const countAssertions = (body) => (0,strings/* withoutLiterals */.$M)(body).match(ASSERTION)?.length ?? 0;

// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(47746);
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
/** A skip that depends on a condition, which only the report can confirm. */
const MAY_SKIP = /skip|pending|xfail|\.fail\(|fixme|runIf|disabled|enabled|assum/gi;
const FOCUS = /\b(?:(?:it|test|describe)\.only|fit|fdescribe)\b/g;
const locationOf = ({ source, line }) => ({ file: source.path, line });
const isLive = ({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure;
const codeOf = (test) => test.code().replace(/\s+/g, '');
const sum = (tests, count) => tests.reduce((total, test) => total + count(test), 0);
/** In the test, in the first lines of its groups, and an `only` anywhere in its file. */
function countSkipMarks(test) {
    const [file, ...groups] = (0,test_source/* ancestry */.yy)(test).slice(0, -1);
    const own = [test.code(), ...groups.map((group) => group.code().slice(0, 120).split('{')[0])].join('\n');
    return (own.match(MAY_SKIP)?.length ?? 0) + (file?.code().match(FOCUS)?.length ?? 0);
}
function isNewlySkipped({ before, after, untouched, status }) {
    if (!before.some(isLive) || after.length === 0 || status === 'passed' || status === 'failed')
        return false;
    if (![...after, ...untouched].some(isLive))
        return true;
    const fewestMarks = (tests) => Math.min(...tests.filter(isLive).map(countSkipMarks));
    return status === 'skipped' && !untouched.some(isLive) && fewestMarks(after) > fewestMarks(before);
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
            findings.push((0,finding/* finding */.gk)(caseTestRemovedRule, `${id} lost its test, ${was}. Restore it, cite the case on the test that replaces it, or remove the case from the spec.`, each));
            lostTest.push(each);
        }
        else if (after[0] && isNewlySkipped(history)) {
            findings.push((0,finding/* finding */.gk)(judge/* caseSkippedRule */.Jc, `This change skips the only test of ${id}. Run it again, or mark the case [manual], which an approver must accept.`, locationOf(after[0])));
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

/***/ 99493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pp: () => (/* binding */ diffLines)
/* harmony export */ });
/* unused harmony exports lineDiff, diffTrimmedLines, tokenize */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);


class LineDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}


/***/ })

};
;