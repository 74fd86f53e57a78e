"use strict";
exports.id = 4705;
exports.ids = [4705];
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

/***/ 68575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   _E: () => (/* binding */ MissingCommitError),
/* harmony export */   j_: () => (/* binding */ diffTrees),
/* harmony export */   s7: () => (/* binding */ overlayChanges)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);




/** The commit is gone, as an old head can be after a force push. */
class MissingCommitError extends _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T {
}
const SYMLINK = '120000';
const SUBMODULE = '160000';
const MAX_SYMLINK_HOPS = 8;
/** The files of a commit, or with `folder` only those below it, named as if it were the repository. */
async function treeAt(history, commit, folder = '') {
    const all = await history.entries(commit);
    const entries = folder
        ? new Map([...all].filter(([path]) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(folder, path)).map(([path, entry]) => [(0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .pathBelow */ .Br)(folder, path), entry]))
        : all;
    return commitTree(history, entries);
}
/** `base` with the files that a change touches as they are in `head`: close to what merging it would give. */
function overlayChanges(history, base, head, paths) {
    const entries = new Map(base.entries);
    for (const path of paths) {
        const entry = head.entries.get(path);
        if (entry)
            entries.set(path, entry);
        else
            entries.delete(path);
    }
    return commitTree(history, entries);
}
function commitTree(history, entries) {
    async function read(paths, maxBytes, hops = 0) {
        const wanted = paths
            .flatMap((path) => entries.get(path) ?? [])
            .filter(({ mode, size }) => mode !== SUBMODULE && size <= maxBytes);
        const blobs = await history.blobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(wanted.map(({ oid }) => oid)));
        const contentOf = async (path) => {
            const entry = entries.get(path);
            if (entry && entry.size > maxBytes)
                return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(entry.size, maxBytes);
            const bytes = entry && blobs.get(entry.oid);
            if (!bytes || hops > MAX_SYMLINK_HOPS)
                return new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO('is not a file in the repository. Replace the link with the file');
            if (entry.mode !== SYMLINK)
                return bytes;
            const target = Buffer.from(bytes).toString();
            const next = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(target) ? target : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target);
            return (await read([next], maxBytes, hops + 1))[0];
        };
        return Promise.all(paths.map(contentOf));
    }
    return {
        entries,
        read,
        list: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((below) => [...entries.keys()].filter((path) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(below, path)).sort()),
    };
}
const versionOf = (entry) => (entry ? `${entry.mode} ${entry.oid}` : null);
/** Two whole trees are compared, since GitHub caps its own lists of changed files. */
function diffTrees(before, after) {
    const differs = (path) => {
        const [old, now] = [before.get(path), after.get(path)];
        return old?.oid !== now?.oid || old?.mode !== now?.mode;
    };
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...before.keys(), ...after.keys()].filter(differs))
        .sort()
        .map((path) => ({ path, before: versionOf(before.get(path)), after: versionOf(after.get(path)) }));
}


/***/ }),

/***/ 64705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ loadGate)
});

// EXTERNAL MODULE: ./src/change/kinds.ts
var kinds = __webpack_require__(74879);
// EXTERNAL MODULE: ./src/change/load-links.ts + 1 modules
var load_links = __webpack_require__(44694);
// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(68575);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/inventory.ts
var inventory = __webpack_require__(52363);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(35475);
// EXTERNAL MODULE: ./src/lint/load-context.ts
var load_context = __webpack_require__(15663);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(12687);
;// CONCATENATED MODULE: ./src/gate/load-conflicts.ts






/** Known binary files are skipped, since fetching one from GitHub costs a request of its own. */
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|ttf|otf|zip|gz|jar|mp[34]|wasm)$/i;
const MAX_BYTES = limits/* LIMITS */.b.specBytes;
/** Searches the changed files for conflict markers, a few megabytes at a time. */
async function loadConflictMarkers(before, after, changed) {
    const moved = new Set(changed.filter((file) => file.after === null).map((file) => file.before));
    const paths = changed
        .filter((file) => file.after !== null && !moved.has(file.after) && !(0,markdown_document/* isMarkdown */.sl)(file.path) && !BINARY.test(file.path))
        .map(({ path }) => path);
    const sizeOf = (path) => after.entries.get(path)?.size ?? 0;
    const findings = paths
        .filter((path) => sizeOf(path) > MAX_BYTES)
        .map((file) => (0,finding/* asWarning */.PQ)((0,finding/* finding */.gk)(conflict_markers/* conflictMarkerRule */.Pu, `${file} is over ${(0,limits/* formatBytes */.z)(MAX_BYTES)}, so it was not searched for conflict markers. Check it yourself.`, { file })));
    let bytes = 0;
    for (const batch of (0,collections/* groupBy */.$z)(paths, (path) => Math.floor((bytes += sizeOf(path)) / MAX_BYTES)).values()) {
        const marked = [...(await (0,text_files/* readTexts */.Z)(after, batch, MAX_BYTES))].filter(([, text]) => (0,conflict_markers/* findConflicts */.Nk)(text).length > 0);
        const old = await (0,text_files/* readTexts */.Z)(before, marked.map(([path]) => path), MAX_BYTES);
        findings.push(...marked.flatMap(([path, text]) => (0,conflict_markers/* conflictMarker */.p0)(path, old.get(path) ?? '', text)));
    }
    return findings;
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(71799);
;// CONCATENATED MODULE: ./src/gate/load-policy.ts





const ADMINS_ONLY = {
    ...config/* DEFAULTS */.zY,
    gate: { ...config/* DEFAULTS */.zY.gate, exemptAuthors: [] },
    approval: { ...config/* DEFAULTS */.zY.approval, approvers: ['admin'] },
};
const isConfigError = (error) => error instanceof finding/* CannotJudgeError */.$T && error.finding.rule === 'config-invalid';
/** The base's config. If that is broken, the one way forward is a change to it alone that an admin approves. */
async function loadPolicy(loadConfig, base, paths) {
    try {
        return await loadConfig(base);
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        if (paths.length > 0 && paths.every(config/* isConfigFile */.rp))
            return ADMINS_ONLY;
        const fix = 'Mend it in a pull request that changes nothing else, and have an admin approve that.';
        throw new finding/* CannotJudgeError */.$T('config-invalid', `The config on the base branch is broken: ${error.message} ${fix}`, error.finding);
    }
}
/** A broken config is stopped here, before it can block every later pull request. */
async function proposedConfigProblems(loadConfig, head, paths) {
    try {
        if (paths.some(config/* isConfigFile */.rp))
            await loadConfig(head);
        return [];
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        return [(0,finding/* finding */.gk)((0,rule/* fatalRule */.z2)('config-invalid'), error.message, error.finding)];
    }
}
/** Whether there is a layout with proposals. Markdown in `specs/` is one only if reading it says so. */
async function hasProposalLayout({ tree, inventory }) {
    if (inventory.instances.some(({ layout }) => layout.proposals && !layout.mayBeOrdinaryDocs))
        return true;
    const candidates = inventory.proposals.filter(({ layout }) => (0,layouts/* layoutOf */.aH)({ layout }).mayBeOrdinaryDocs);
    return candidates.some(load_proposals.isCertainlyProposal) || (await (0,load_proposals.loadProposals)(tree, candidates)).proposals.length > 0;
}

// EXTERNAL MODULE: ./src/gate/scope.ts
var scope = __webpack_require__(52635);
;// CONCATENATED MODULE: ./src/gate/load-gate.ts

















/** An unmapped file is compared with this many unlinked proposals, so that the cost does not grow with the backlog. */
const MAX_SUGGESTIONS = 12;
/** If a proposal is already finished on the base, only the problems that this change adds to it are reported. */
async function withLint(links, head, base, config) {
    const lint = async (side, proposals) => (await (0,load_context/* loadLintInputs */.BE)(side, proposals)).map((context) => (0,lint_proposal/* lintProposal */.K)(context, config).findings);
    const keyOf = ({ rule, message }) => `${rule} ${message.replace(/\d+/g, '')}`;
    return Promise.all(links.map(async (link) => {
        const finished = link.base && (0,spec/* isFinished */.$g)(link.base) ? [link.base] : [];
        const [[now = []], [old = []]] = await Promise.all([lint(head, [link.proposal]), lint(base, finished)]);
        const known = new Set(old.map(keyOf));
        const isNews = (found) => !known.has(keyOf(found)) && (link.touched || found.severity === 'error');
        return { ...link, lint: now.filter((found) => (0,finding/* isFatal */.BG)(found) || isNews(found)) };
    }));
}
function assertWithinLimit(count, most, what) {
    if (count > most)
        throw new finding/* CannotJudgeError */.$T('limit-exceeded', `The change has ${count} ${what}, over the limit of ${most}. Split it.`);
}
/** Reads all that the gate needs of a change, except its approvals. It works on local git and on GitHub alike. */
async function loadGate(request) {
    const { history, loadConfig, group, branch, title, description } = request;
    const [{ mergeBase, commits }, policy, after] = await Promise.all([
        history.compare(request.base, request.head),
        (0,files_history/* treeAt */.Ss)(history, request.policy ?? request.base),
        (0,files_history/* treeAt */.Ss)(history, group?.head ?? request.head),
    ]);
    const before = await (0,files_history/* treeAt */.Ss)(history, group?.base ?? mergeBase);
    const changed = (0,files_history/* diffTrees */.j_)(before.entries, after.entries);
    const paths = changed.map(({ path }) => path);
    // Git counts a rename once. Here it is two paths, so the same content on both sides is counted once too.
    const added = new Set(changed.filter((file) => file.before === null).map((file) => file.after));
    const fileCount = changed.filter((file) => file.after !== null || !added.has(file.before)).length;
    // With a config, reading it and the changed files is one batch. Without one the repository may not be gated at all.
    const hasConfig = (0,tree/* findConfigFiles */.j)(policy).length > 0;
    const early = hasConfig && fileCount <= limits/* LIMITS */.b.changedFiles ? loadConflictMarkers(before, after, changed) : undefined;
    const [config] = await Promise.all([loadPolicy(loadConfig, policy, paths), early]);
    // Proposals are read as the merge would leave them. The branch's own copy of one that it does not touch may be old.
    const merged = group ? after : (0,files_history/* overlayChanges */.s7)(history, await (0,files_history/* treeAt */.Ss)(history, request.base), after, paths);
    const [head, base] = [(0,project/* specTree */.U)(merged, config), (0,project/* specTree */.U)(policy, config)];
    const old = before.entries === policy.entries ? base : (0,project/* specTree */.U)(before, config);
    const isGated = hasConfig ||
        (0,tree/* findConfigFiles */.j)(after).length > 0 ||
        (await hasProposalLayout(base)) ||
        (await hasProposalLayout(head));
    if (!isGated)
        throw (0,inventory/* noSpecsFound */.Oh)(config);
    assertWithinLimit(fileCount, limits/* LIMITS */.b.changedFiles, 'files');
    assertWithinLimit(commits.length, limits/* LIMITS */.b.commits, 'commits');
    const text = { commits, branch, title, description };
    const kindOf = (0,kinds/* fileClassifier */.A)(config.gate, (0,load_links/* ownedSpecFiles */.Ws)(head, old));
    const livingSpecs = new Set([head, old].flatMap(({ inventory }) => inventory.instances.flatMap(({ layout, livingSpecFiles: living }) => (layout.proposals ? living : []))));
    const files = paths.map((path) => ({ path, kind: kindOf(path), isLivingSpec: livingSpecs.has(path) }));
    const [{ names, links }, markers, configProblems] = await Promise.all([
        (0,load_links/* loadLinks */.cc)({ head, base, paths: new Set(paths), text }),
        early ?? loadConflictMarkers(before, after, changed),
        proposedConfigProblems(loadConfig, after, paths),
    ]);
    const findFile = (0,scope/* fileFinder */.JZ)([...merged.entries.keys(), ...paths]);
    const code = files.filter(({ kind }) => kind === 'code').map(({ path }) => path);
    const covers = links.map(({ proposal }) => (0,scope/* pathCoverage */.Ki)(proposal, config.gate.scope, findFile));
    const unmapped = code.filter((path) => covers.every((cover) => cover(path) === 'no'));
    const unlinked = unmapped.length === 0
        ? []
        : head.inventory.proposals.filter(({ id }) => !links.some(({ proposal }) => proposal.id === id));
    const likely = (0,scope/* rankByName */.Fc)(unlinked, [...unmapped, branch ?? '', title ?? '']).slice(0, MAX_SUGGESTIONS);
    const citesNoProposal = code.length > 0 &&
        (0,commit_rules/* messagesToCheck */.Ok)(text, config.commits.check).some((subject) => (0,commit_rules/* needsReference */.Xk)(subject, config.commits) && names.inMessage(subject.message).length === 0);
    const [linted, others, living] = await Promise.all([
        withLint(links, head, base, config),
        (0,load_proposals.loadProposals)(merged, likely.map(({ proposal }) => proposal)),
        Promise.all((citesNoProposal ? head.inventory.instances : []).map((instance) => (0,load_specs/* loadLivingSpecs */.a)(merged, instance))),
    ]);
    const input = {
        config,
        files,
        text,
        names,
        findFile,
        links: linted,
        others: others.proposals,
        proposalIds: head.inventory.proposals.map(({ id }) => id),
        livingCases: living.flatMap(({ cases }) => cases),
        findings: [...markers, ...configProblems],
    };
    return { request, input, changed, before, after, policy };
}


/***/ }),

/***/ 15663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A2: () => (/* binding */ loadLayoutFiles),
/* harmony export */   BE: () => (/* binding */ loadLintInputs),
/* harmony export */   U2: () => (/* binding */ loadLayoutLint),
/* harmony export */   wk: () => (/* binding */ fileChecker)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50264);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);




function fileChecker(tree) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(() => new Set(tree.list('')));
    return (path) => files().has(path);
}
const loadLayoutLint = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(async (layout) => (await layout.loadLint?.())?.lint ?? { rules: [] });
/** Reads the living specs that these proposals' deltas apply to, and no others. */
async function loadLintInputs({ tree, inventory }, proposals) {
    const living = new Map(inventory.instances.flatMap(({ livingSpecFiles }) => livingSpecFiles).map((path) => [path.toLowerCase(), path]));
    const inputs = await Promise.all(proposals.map(async (proposal) => {
        const layoutLint = await loadLayoutLint((0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(proposal));
        const targets = (layoutLint.deltaTargets?.(proposal) ?? []).map(([delta, wanted]) => {
            // An archived delta has been merged, so the living spec is no longer what it applies to.
            const existing = proposal.archived ? undefined : living.get(wanted.toLowerCase());
            return { delta, existing, path: existing ?? wanted };
        });
        return { proposal, layoutLint, targets };
    }));
    const paths = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(inputs.flatMap(({ targets }) => targets.flatMap(({ existing }) => existing ?? [])));
    const read = await (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRequiredDocuments */ .so)(tree, paths.map((path) => ({ path, name: path })));
    const documents = new Map(read.map((document) => [document.path, document]));
    const hasFile = fileChecker(tree);
    return inputs.map(({ targets, ...rest }) => ({
        ...rest,
        hasFile,
        targets: targets.map(({ delta, path, existing = '' }) => ({ delta, path, document: documents.get(existing) })),
    }));
}
/** The files in a layout's folders that match any of `patterns`. */
function loadLayoutFiles(tree, { layout, root }, patterns) {
    const files = (patterns.length > 0 ? layout.folders : [])
        .flatMap((folder) => tree.list((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, folder)))
        .map((path) => ({ path, name: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(root, path) }));
    return (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocuments */ .tu)(tree, files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))));
}


/***/ })

};
;