"use strict";
exports.id = 7386;
exports.ids = [7386,1515,8805];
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

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadTests: () => (/* binding */ loadTests)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22122);



/** Reads the tests in the test files among `paths`. */
async function loadTests(tree, paths = tree.list('')) {
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, paths.filter(_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestSource */ .y), _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes);
    const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
    return sources.map(([path, text]) => (0,_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestSource */ .e)(path, text));
}


/***/ }),

/***/ 22122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ isTestSource),
  e: () => (/* binding */ readTestSource)
});

// EXTERNAL MODULE: ./src/languages/index.ts + 29 modules
var languages = __webpack_require__(87913);
// EXTERNAL MODULE: ./src/languages/shared/lexer.ts
var lexer = __webpack_require__(63099);
;// CONCATENATED MODULE: ./src/languages/shared/notes.ts
/** A comment leads up to a declaration if it starts its line and no blank line comes between. In a suite, a doc comment may leave one. */
function leadsTo({ text }, note, start) {
    const gap = start - note.end < 400 ? text.slice(note.end, start) : 'far';
    if (gap.trim() !== '')
        return false;
    if (note.isAttribute)
        return true;
    const before = text.slice(Math.max(0, note.start - 200), note.start);
    return (gap.split('\n').length <= (text.startsWith('/**', note.start) && /[ \t]$/.test(before) ? 3 : 2) &&
        /(?:^|\n)[ \t]*(?:[@[#].*)?$/.test(before) &&
        !/^[rR]?["']/.test(text.slice(note.start, note.start + 2)));
}
/** Gives each note to the declaration that it leads up to, else to the one it stands in. Returns those left over. */
function attach(source, nodes, notes) {
    const owners = new Map();
    let [next, reach] = [nodes.length - 1, undefined];
    for (const note of notes.toReversed()) {
        while (next > 0 && nodes[next - 1].start >= note.end)
            next--;
        const node = nodes[next];
        if (node && node.start >= note.end && reach?.node !== node)
            reach = { node, start: node.start };
        if (!reach || !leadsTo(source, note, reach.start))
            continue;
        owners.set(note, reach.node);
        reach.start = note.start;
    }
    const loose = [];
    let inner;
    for (const each of [...nodes, ...notes].sort((a, b) => a.start - b.start)) {
        while (inner && inner.end <= each.start)
            inner = inner.parent;
        if ('notes' in each)
            [each.parent, inner] = [inner, each];
        else {
            const isDocstring = /["']/.test(source.text.charAt(each.start));
            const owner = owners.get(each) ?? (inner?.isSuite && !isDocstring ? undefined : inner);
            (owner?.notes ?? loose).push(each);
        }
    }
    return loose;
}

;// CONCATENATED MODULE: ./src/languages/test-source.ts



const FINDERS = languages/* LANGUAGES */.Yj.flatMap(({ finder }) => finder ?? []);
/** Rust keeps its tests beside the code. Elsewhere the path says that a file holds tests. */
const HOLDS_TESTS = /test|spec|e2e|\.cy\.|IT\.java$|\.rs$/i;
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|instance-packages|\.next|\.cache)\//;
/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_CITATION = /^(?:@[\w.]*(?:parametrize|skip\w*|xfail|Source|Disabled)\b|\[(?:InlineData|DataRow|TestCase|Ignore)\b|#\[(?:case|ignore)\b)/;
const TODO_LINE = /^.{0,12}\b(?:TODO|FIXME)\b.*/gm;
/** A test that was commented out must not lend its ID to the next one. */
const DISABLED_TEST = /^\W{1,12}(?:(?:it|test|describe)(?:\.\w+)?\(["'`]|def test\w*\(|func Test\w*\(|(?:Test|Fact|Theory|test)\]?$)/m;
/** `@DisplayName("…")` or `DisplayName = "…"` */
const DISPLAY_NAME = /DisplayName ?[(=] ?"([^"]*)"/;
const isTestSource = (path) => FINDERS.some(({ files }) => files.test(path)) && HOLDS_TESTS.test(path) && !NOT_OURS.test(path);
function lineFinder(text) {
    let [at, line] = [0, 1];
    return (offset) => {
        if (offset < at)
            [at, line] = [0, 1];
        for (; at < offset; at++)
            if (text.charCodeAt(at) === 10)
                line++;
        return line;
    };
}
const MAX_NESTING = 12;
function readTestSource(path, text) {
    const language = FINDERS.find(({ files }) => files.test(path));
    const lexed = (0,lexer/* lex */.Ii)(text, language.literals);
    let reached = 0;
    const attributes = (language.attributes?.(lexed) ?? []).filter(({ start, end }) => start >= reached && (reached = end) > 0);
    const nodes = language
        .declarations(lexed, attributes)
        .map((each) => ({ ...each, notes: [] }))
        .sort((a, b) => a.start - b.start);
    const notes = [
        ...lexed.comments.map((span) => ({ ...span, isAttribute: false })),
        ...attributes.map((span) => ({ ...span, isAttribute: true })),
    ];
    const loose = attach(lexed, nodes, notes.sort((a, b) => a.start - b.start));
    const textOf = ({ start, end }) => text.slice(start, end);
    const tops = nodes.filter((node) => !node.parent);
    // A comment on the one suite that wraps a whole file is that file's header, unless it is Kiro's claim for a property.
    const isClaim = (note) => /\bValidates\b/.test(textOf(note)) && lexed.code.slice(0, note.start).trim() !== '';
    const wrapper = tops.length === 1 && tops[0]?.isSuite && !tops[0].notes.some(isClaim) ? tops[0] : undefined;
    const onWrapper = wrapper?.notes.filter((note) => !note.isAttribute) ?? [];
    const header = [...loose.filter(({ start }) => start < (nodes[0]?.start ?? Infinity)), ...onWrapper];
    const own = new Map(nodes.map((node) => {
        const texts = node.notes
            .filter((note) => node !== wrapper || note.isAttribute)
            .map((note) => ({ ...note, text: textOf(note) }));
        const isAfterDisabled = texts.some((note) => !note.isAttribute && note.start < node.start && DISABLED_TEST.test(note.text));
        const kept = texts.filter((note) => note.isAttribute ? !NOT_A_CITATION.test(note.text) : !(isAfterDisabled && note.start < node.start));
        return [node, kept.map((note) => note.text.replace(TODO_LINE, '')).join('\n')];
    }));
    const lineAt = lineFinder(text);
    const tests = [];
    const source = {
        path,
        reportsClass: language.reportsClass ?? false,
        header: header.map(textOf).join('\n'),
        tests,
        loose: [...loose, ...onWrapper]
            .sort((a, b) => a.start - b.start)
            .map((note) => ({ text: textOf(note), line: lineAt(note.start) })),
    };
    for (const node of nodes.filter(({ isSuite }) => !isSuite)) {
        const around = [];
        for (let outer = node.parent; outer && around.length < MAX_NESTING; outer = outer.parent)
            around.unshift(outer);
        tests.push({
            source,
            line: lineAt(node.start),
            name: node.name,
            displayName: DISPLAY_NAME.exec(own.get(node) ?? '')?.[1],
            isTitle: node.isTitle ?? false,
            isTodo: node.isTodo ?? false,
            suites: around.map(({ name }) => name),
            // Go reports a parent as a test of its own. node:test reports it only as the suite of its subtests.
            notes: [...around.filter(({ isSuite, isTitle }) => isSuite || isTitle), node].reduce((all, each) => `${all}\n${own.get(each) ?? ''}`, ''),
        });
    }
    return source;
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
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19550);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71204);
/* harmony import */ var _test_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33004);







async function livingCasesIn({ tree, inventory }, paths) {
    const readings = inventory.instances.map((instance) => (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_3__/* .loadLivingSpecs */ .a)(tree, instance, instance.livingSpecFiles.filter((path) => paths.has(path))));
    return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}
/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, change, reports = []) {
    const base = (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_4__/* .specTree */ .U)(change.base, project.config);
    const kindOf = (0,_change_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .fileClassifier */ .A)(project.config.gate, (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .ownedSpecFiles */ .Ws)(project, base));
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLinks */ .cc)({ head: project, base, paths, text: change.text }),
        livingCasesIn(project, paths),
        livingCasesIn(base, paths),
        (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.loadTests)(base.tree, [...paths]),
    ]);
    return {
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        edited: (0,_obligations_js__WEBPACK_IMPORTED_MODULE_5__/* .addedOrEdited */ .V)(now, before),
        oldTests: new Set(sources.flatMap(({ tests }) => tests.map(_test_index_js__WEBPACK_IMPORTED_MODULE_6__/* .testSignature */ .TN))),
    };
}


/***/ })

};
;