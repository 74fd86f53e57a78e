"use strict";
exports.id = 613;
exports.ids = [613,115];
exports.modules = {

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ parseMessage)
/* harmony export */ });
/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?!?: +\S/;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parseMessage(message) {
    const header = message.split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = ''] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        references: trailers.flatMap(({ words }) => words),
        parts: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}


/***/ }),

/***/ 74879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ kindsFor)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81122);
/* harmony import */ var _source_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68115);


const DOCS = /\.(?:mdc?|rst)$|(?:^|\/)\.gitignore$|^docs\/.*\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;
/** `LICENSE`, `LICENSE-MIT`, `COPYING.txt`; not `license.ts` */
const LICENCE = /(?:^|\/)(?:LICEN[CS]E(?:-[A-Z0-9.-]+)?|[Ll]icen[cs]e(?=\.txt$)|COPYING|NOTICE|UNLICENSE)(?:\.txt)?$/;
const TEST = /(?:^|\/)(?:(?:test|tests|__tests__|testdata|[^/]+\.Tests)\/|[^/]*(?:\.(?:test|spec)|_test)\.[^/]+$|test_[^/]*\.py$)/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
/** `.github/**`, dotfiles at the root, CODEOWNERS in its other places, and spec-kit's note of the current feature. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$|\.specify\/feature\.json$)/;
/** A program is code even in a layout's folder, unless it stands where specs keep their samples and prototypes. */
const PROGRAM = /^(?!.*\/(?:contracts|deltas|resources)\/).*\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|cs|rb|php|swift|c|cpp|sh|vue)$/;
/** `specFiles` are the files that a layout owns. */
function kindsFor({ exempt, enforce }, specFiles) {
    const [isExempted, isEnforced] = [(0,_source_glob_js__WEBPACK_IMPORTED_MODULE_1__.globs)(exempt), (0,_source_glob_js__WEBPACK_IMPORTED_MODULE_1__.globs)(enforce)];
    // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
    const kinds = [
        [
            'chore',
            (path) => (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isConfigFile */ .rp)(path) || (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
        ],
        ['spec', (path) => specFiles.has(path) && (DOCS.test(path) || !(PROGRAM.test(path) || isEnforced(path)))],
        ['code', isEnforced],
        ['exempt', (path) => isExempted(path) || DOCS.test(path)],
        ['chore', (path) => HOUSEKEEPING.test(path) || LOCKFILE.test(path)],
        ['exempt', (path) => LICENCE.test(path) || TEST.test(path)],
    ];
    return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71689);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48029);



const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth` or `042`, which prose is full of. */
const IS_ONE_WORD = /^[a-z0-9]+$/;
const keyOf = (name) => name.normalize('NFC').toLowerCase();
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
                (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(ref.path).replace(/\.md$/i, ''),
                ...(/^\d{2,}(?=-)/.exec(ref.name) ?? []),
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(names.map(keyOf)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key));
    }
    get(name) {
        return this.#byName.get(keyOf(name));
    }
    /** Where a name is expected, one word is enough. `001-login/FR-001` names its spec. */
    inList(words) {
        return words.flatMap((word) => this.get(word) ?? this.get(word.replace(/[/:][A-Z]*-?[\d.]+[a-z]?$/, '')) ?? []);
    }
    #inProse(text, words) {
        const phrases = this.#phrases.filter((phrase) => text.includes(phrase));
        const whole = phrases.filter((phrase) => !phrases.some((other) => other !== phrase && other.includes(phrase)));
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(message);
        const text = keyOf(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...this.inList([...scopes, ...references]), ...this.#inProse(text, words)]);
    }
    /** `feat/123-add-login-ui` names `add-login`, unless `add-login-ui` exists. */
    inBranch(branch) {
        const text = keyOf(branch.slice(0, 255));
        const runs = (text.match(WORD) ?? []).flatMap((word) => {
            const parts = word.split('-');
            return parts.flatMap((_, from) => parts.slice(from).map((__, more) => parts.slice(from, from + more + 1).join('-')));
        });
        const known = runs.filter((run) => this.#byName.has(run));
        return this.#inProse(text, known.filter((run) => !known.some((other) => other !== run && other.includes(run))));
    }
}


/***/ }),

/***/ 899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C7: () => (/* binding */ linkedRefs),
  CT: () => (/* binding */ readLinks),
  sN: () => (/* binding */ specFilesOf)
});

// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
;// CONCATENATED MODULE: ./src/change/links.ts



/** A proposal keeps its path, or it moved to or from the archive. A copy is a new proposal. */
function twinFinder(head, base) {
    const keyOf = ({ root, layout, name }) => `${root}\n${layout}\n${name}`;
    const namesakes = (0,collections/* groupBy */.$z)(base, keyOf);
    const stillThere = new Set(head.map(({ path }) => path));
    return (ref) => {
        const twins = namesakes.get(keyOf(ref)) ?? [];
        return twins.find(({ path }) => path === ref.path) ?? twins.find(({ path }) => !stillThere.has(path));
    };
}
/** The proposals that a change touches or names. */
function linksOf({ head, base, names, paths, text, pointed }) {
    const { commits, branch = '', title = '', description = '' } = text;
    const messages = [
        ...commits.filter((commit) => !(0,change/* isMerge */.F)(commit)).map(({ message }) => message),
        `${title}\n\n${description}`,
    ];
    const named = new Set([
        ...messages.flatMap((message) => names.inMessage(message)),
        ...names.inBranch(branch),
        ...pointed,
    ]);
    const parts = new Set(messages.flatMap((message) => names.inList((0,commit_message/* parseMessage */.v)(message).parts)));
    const twinOf = twinFinder(head, base);
    const links = head.flatMap((proposal) => {
        const twin = twinOf(proposal);
        const touched = [...proposal.files, ...(twin?.files ?? [])].some((file) => paths.has(file));
        return touched || named.has(proposal) ? { proposal, base: twin, touched, isPart: parts.has(proposal) } : [];
    });
    // One ID is one proposal in a report, and the active one outranks an archived namesake.
    return [...(0,collections/* groupBy */.$z)(links, ({ proposal }) => proposal.id).values()].map((group) => group.find(({ proposal }) => !proposal.archived) ??
        group.findLast(({ touched }) => touched) ??
        group[0]);
}

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
// EXTERNAL MODULE: ./src/layouts/proposals.ts + 2 modules
var proposals = __webpack_require__(10675);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/results/lines.ts
var lines = __webpack_require__(40477);
// EXTERNAL MODULE: ./src/source/text-files.ts
var text_files = __webpack_require__(69528);
// EXTERNAL MODULE: ./src/source/tree.ts
var source_tree = __webpack_require__(71689);
;// CONCATENATED MODULE: ./src/engine/linked.ts









async function pointedAt({ tree, found }, paths) {
    const pointed = [];
    for (const { layout, root } of found.sites) {
        const file = (0,source_tree/* joinPath */.uJ)(root, layout.pointer?.file ?? '');
        if (!layout.pointer || !paths.has(file))
            continue;
        const text = (await (0,text_files/* readTexts */.Z)(tree, [file], limits/* LIMITS */.b.configBytes)).get(file) ?? '';
        const name = (0,collections/* textOf */.b6)((0,collections/* valueAt */.fK)((0,lines/* parseJson */.q)(text), layout.pointer.key)) ?? '';
        const ref = new proposal_names/* ProposalNames */.P(found.proposals.filter((each) => each.root === root)).get(name);
        if (ref)
            pointed.push(ref);
    }
    return pointed;
}
async function linkedRefs({ head, base, paths, text, }) {
    const names = new proposal_names/* ProposalNames */.P(head.found.proposals);
    const pointed = await pointedAt(head, paths);
    return {
        names,
        refs: linksOf({ head: head.found.proposals, base: base.found.proposals, names, paths, text, pointed }),
    };
}
/** Reads the proposals that a change links, on both sides, and no others. */
async function readLinks(sides) {
    const { names, refs } = await linkedRefs(sides);
    const [now, before] = await Promise.all([
        (0,proposals.readProposals)(sides.head.tree, refs.map(({ proposal }) => proposal)),
        (0,proposals.readProposals)(sides.base.tree, refs.flatMap(({ base }) => base ?? [])),
    ]);
    const links = refs.flatMap((link) => {
        const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
        return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
    });
    return { names, links };
}
/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function specFilesOf(head, base) {
    const owned = ({ found }) => found.sites.flatMap(({ files }) => files);
    const existing = new Set(base.tree.list(''));
    return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || (0,markdown_document/* isMarkdown */.sl)(path))]);
}


/***/ }),

/***/ 10675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readProposals: () => (/* binding */ readProposals)
});

// EXTERNAL MODULE: ./src/config/yaml.ts
var config_yaml = __webpack_require__(19211);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/layouts/documents.ts
var documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/parts/declared-paths.ts
var declared_paths = __webpack_require__(64843);
// EXTERNAL MODULE: ./src/source/hash.ts
var hash = __webpack_require__(31137);
// EXTERNAL MODULE: ./src/layouts/parts/status.ts
var parts_status = __webpack_require__(40618);
;// CONCATENATED MODULE: ./src/layouts/parts/digest.ts




/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;
function normativeText(document) {
    if (!(0,markdown_document/* isMarkdown */.sl)(document.name))
        return document.text.normalize('NFC').trimEnd();
    const status = (0,parts_status/* statusOf */.c)(document);
    const lines = document.lines.map((text, index) => {
        if (index + 1 === status?.heading)
            return '';
        const rest = index + 1 === status?.line ? text.replace(status.text.trim(), '') : text;
        return rest !== text && LEFTOVER.test(rest) ? '' : rest.replaceAll('\u00a0', ' ').replace(TICK, '$1 ').trimEnd();
    });
    return lines
        .filter(Boolean)
        .join('\n')
        .replace(/^---\n---\n/, '')
        .normalize('NFC');
}
/**
 * What an approval is bound to. Receipts on GitHub hold these digests, so the result for given files must never
 * change: that goes for the status and named-path readers too. test/fixtures/stored pins it.
 */
function digestOf(ref, normative, declared, named) {
    const documents = normative
        .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)])
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    return (0,hash/* sha256 */.s)(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}

;// CONCATENATED MODULE: ./src/layouts/parts/named-paths.ts


/** Naming a file here says that it will not change. */
const EXCLUDING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const FILE_NAME = /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const LONGEST = 300;
function trimmed(word) {
    const path = word
        .replaceAll('\\', '/')
        .replace(/[.,:!?]+$/, '')
        .replace(/^[([](?![^)\]]*[)\]]\/)|[)\]]+$/g, '')
        .replace(/(?::\d+(?:[-:]\d+)?|#[\w-]*|::[\w:]+)$/, '');
    return path.replace(/^\.\//, '');
}
/** In backticks, any word with a slash is a path. In prose `and/or` is not, and nor is `Node.js`, so it needs both a slash and an ending. */
function pathsIn(text, quoted) {
    const words = (quoted ? text : text.replace(/\]\(/g, ' (')).match(WORD) ?? [];
    return words
        .filter((word) => word.length <= LONGEST && (quoted || word.includes('/')))
        .map((word) => trimmed(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
        .filter((path) => PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
        .filter((path) => FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}
/** The files, folders and globs that a document mentions, as it writes them. */
function namedPathsOf(document) {
    if (!/[/`]/.test(document.text))
        return [];
    // The digest ignores the status line, so that must not widen the scope.
    const status = (0,parts_status/* statusOf */.c)(document);
    return document.outline.blocks
        .filter((block) => /[/`]/.test(block.text))
        .flatMap((block) => {
        const text = block.text
            .split('\n')
            .map((line, index) => (block.line + index === status?.line ? line.replace(status.text.trim(), '') : line));
        const paths = text
            .join('\n')
            .normalize('NFC')
            .split('`')
            .flatMap((part, index) => pathsIn(part, index % 2 === 1));
        return paths.length > 0 && (0,markdown_document/* enclosing */.fD)(block, EXCLUDING) ? [] : paths;
    });
}

// EXTERNAL MODULE: ./src/layouts/parts/questions.ts
var questions = __webpack_require__(76535);
// EXTERNAL MODULE: ./src/layouts/parts/tasks.ts
var tasks = __webpack_require__(99088);
// EXTERNAL MODULE: ./src/layouts/survey.ts
var survey = __webpack_require__(87665);
// EXTERNAL MODULE: ./src/layouts/table.ts + 4 modules
var table = __webpack_require__(26250);
;// CONCATENATED MODULE: ./src/layouts/proposals.ts














/** "Change Proposal:", "Feature Specification:", "变更提案：" */
const TITLE_PREFIX = /^(?:change proposal|feature specification|proposal|change|变更提案)\s*[:：]\s*/i;
const formatOf = (ref) => table/* LAYOUTS */.m[ref.layout].proposals;
function wantedOf(ref) {
    const { normative, tasks, state } = formatOf(ref);
    const tentative = table/* LAYOUTS */.m[ref.layout].tentative && !/^SPEC-/i.test(ref.name);
    return ref.files
        .map((path) => ({ path, name: (0,survey/* nameIn */.ZC)(ref, path), tentative }))
        .filter(({ name }) => [normative, tasks, state].some((pattern) => pattern?.test(name)));
}
function data(document) {
    const yaml = (0,config_yaml/* parseYaml */.h)(document?.text ?? '');
    return 'value' in yaml ? yaml.value : undefined;
}
/** Where the cases live in the proposal, one with none would let its code through verify untested. */
function caseless({ id, layout, file }, main, { cases, findings }) {
    if (table/* LAYOUTS */.m[layout].living || !main?.text.trim() || cases?.length || findings?.length)
        return [];
    return [
        (0,finding/* finding */.gk)('layout-empty', `No case was read from ${id}, so verify asks no test of it. Compare it with ${layout} in docs/layouts.md.`, { file, line: 1 }),
    ];
}
function proposalOf(ref, documents, unread) {
    const format = formatOf(ref);
    const main = documents.find(({ path, name }) => path === ref.file && format.main.test(name));
    const own = format.read({ ref, main, documents, data });
    if (!own)
        return undefined;
    const normative = documents.filter(({ name }) => format.normative.test(name));
    const taskFiles = documents.filter(({ name }) => format.tasks?.test(name));
    const prose = (0,collections/* unique */.Am)([...normative, ...taskFiles]).filter(({ name }) => (0,markdown_document/* isMarkdown */.sl)(name));
    const declared = (0,declared_paths/* declaredPathsOf */.M)(prose);
    const title = main && (0,markdown_document/* headingsOf */.z)(main).find(({ level }) => level === 1)?.text;
    // Verify needs neither of these, and they cost the most.
    const namedPaths = (0,collections/* lazy */.RZ)(() => (0,collections/* unique */.Am)(prose.flatMap(namedPathsOf)).sort());
    const digest = (0,collections/* lazy */.RZ)(() => digestOf(ref, normative, declared.paths, namedPaths()));
    return {
        ...ref,
        title: (0,inline/* plain */.pj)(title ?? '').replace(TITLE_PREFIX, '') || ref.name,
        status: own.status ?? (main && (0,parts_status/* statusOf */.c)(main)?.value) ?? null,
        tasks: own.tasks ?? (0,tasks/* tasksOf */.a4)(taskFiles.flatMap(({ outline }) => outline.blocks)),
        taskIds: taskFiles.flatMap(tasks/* taskIdsOf */.h1),
        openQuestions: own.questions ?? normative.flatMap((document) => (0,questions/* questionsOf */.PW)(document, document === main)),
        declaredPaths: declared.paths,
        get namedPaths() {
            return namedPaths();
        },
        get digest() {
            return digest();
        },
        cases: own.cases ?? [],
        removes: own.removes ?? [],
        documents,
        findings: [...unread, ...declared.findings, ...(own.findings ?? []), ...caseless(ref, main, own)],
    };
}
/** Reads these proposals and no others, in one batch. */
async function readProposals(tree, refs) {
    const wanted = refs.map(wantedOf);
    const read = await (0,documents/* readDocuments */.r9)(tree, wanted.flat());
    const proposals = [];
    const findings = [];
    let at = 0;
    refs.forEach((ref, index) => {
        const own = read.slice(at, (at += wanted[index]?.length ?? 0));
        const proposal = proposalOf(ref, own.filter(documents/* isDocument */.wz), own.filter(documents/* isFinding */.qd));
        if (proposal)
            proposals.push(proposal);
        else
            findings.push(...own.filter(documents/* isFinding */.qd));
    });
    return { proposals, findings };
}


/***/ }),

/***/ 60249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isMerge)
/* harmony export */ });
const isMerge = (commit) => commit.parents.length > 1;


/***/ }),

/***/ 68115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globs: () => (/* binding */ globs)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
const MOST_WILDCARDS = 6;
function matcherOf(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    // Many wildcards backtrack for minutes, and a proposal's author chooses them.
    if (!/[*?{]/.test(glob) || glob.length > 1024 || glob.split(/\*+/).length - 1 > MOST_WILDCARDS)
        return literal;
    const escaped = glob.replace(/[()[\]|]/g, '\\$&');
    return picomatch__WEBPACK_IMPORTED_MODULE_0___default()(pattern.endsWith('/') ? `${escaped}/**` : escaped, OPTIONS);
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globs(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(matcherOf);
    const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => matcherOf(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ })

};
;