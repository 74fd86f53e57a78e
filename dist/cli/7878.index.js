"use strict";
exports.id = 7878;
exports.ids = [7878];
exports.modules = {

/***/ 97598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81122);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _files_working_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40385);
/* harmony import */ var _gate_load_local_gate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26397);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55235);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24330);
/* harmony import */ var _render_terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71518);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3567);









const LOCAL_NOTE = 'Approvals on GitHub cannot be seen from here. For those, use --pr.\n';
async function run(directory, { base, pr, config: file }) {
    const config = file === undefined ? undefined : await (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .loadConfigFile */ .HT)(directory, file);
    if (pr !== undefined && base !== undefined)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', 'Pass --base or --pr, not both.');
    if (pr !== undefined)
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .outcome */ .bu)(await (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(7273), __webpack_require__.e(3640), __webpack_require__.e(9744), __webpack_require__.e(7876)]).then(__webpack_require__.bind(__webpack_require__, 57876))).gatePull(pr, config, console.error), _render_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .gateText */ .bp);
    const loadConfig = (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .checkoutConfigLoader */ .GC)(directory, console.error);
    const ref = (0,_gate_load_local_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseBase */ .bf)(directory, base);
    const judged = await (0,_gate_load_local_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .judgeLocally */ .oJ)({ directory, base: ref, loadConfig, config });
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .folderTree */ .jD)(directory);
    // The gate goes by the base's config, so the checkout's may be broken.
    const own = config ?? (await loadConfig(tree).catch(() => _config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULTS */ .zY));
    const uncommitted = (0,_gate_load_local_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .uncommittedPaths */ .mS)(await (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .uncommittedFiles */ .bY)(directory), { tree, config: own });
    const unseen = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRuleLevels */ .sk)((0,_gate_load_local_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .notJudged */ .be)(judged, ref, uncommitted), own.rules);
    const report = { ...judged, ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_5__/* .createReport */ .LU)([...judged.findings, ...unseen]) };
    const needsNote = report.verdict === 'pending';
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .outcome */ .bu)(report, async (_, paint) => (await (0,_render_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .gateText */ .bp)(report, paint)) + (needsNote ? paint('dim', LOCAL_NOTE) : ''));
}
const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .defineCommand */ .NB)({
    about: 'check that each changed file maps to an approved proposal',
    flags: {
        base: { value: 'REF', about: 'judge the commits since REF (default: the default branch)' },
        pr: { value: 'OWNER/REPO#N', about: 'judge a pull request, read-only, with GITHUB_TOKEN' },
        ..._command_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_FLAG */ .YQ,
    },
    run,
});


/***/ }),

/***/ 91087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ findDefaultBranch),
/* harmony export */   n: () => (/* binding */ resolveHeadAndBase)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);

const DEFAULT_BRANCHES = [
    'origin/HEAD',
    'origin/main',
    'origin/master',
    'main',
    'master',
    'origin/develop',
    'origin/trunk',
    'develop',
    'trunk',
];
/** The ref that stands for the default branch here, the remote's before the local one. */
function findDefaultBranch(directory) {
    const patterns = DEFAULT_BRANCHES.map((ref) => `refs/${ref.includes('/') ? 'remotes' : 'heads'}/${ref}`);
    const listed = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(directory, 'for-each-ref', '--format=%(refname) %(symref)', ...patterns)?.split('\n') ?? [];
    const [found, target] = patterns.flatMap((full) => listed.filter((line) => line.startsWith(`${full} `)))[0]?.split(' ') ?? [];
    const ref = (target || found)?.replace(/^refs\/\w+\//, '');
    return ref === undefined ? undefined : { ref, name: ref.replace(/^origin\//, '') };
}
/** The commit and the branch of HEAD and of a base. Starting git is slow, so it is asked once. */
function resolveHeadAndBase(directory, base) {
    const args = ['HEAD^{commit}', `${base}^{commit}`, '--symbolic-full-name', 'HEAD', base, '--'];
    const lines = base.startsWith('-') ? [] : ((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(directory, 'rev-parse', ...args)?.split('\n') ?? []);
    const isAnswered = [0, 1].every((index) => /^[\da-f]+$/.test(lines[index] ?? '')) && !base.includes('..');
    const resolved = (ref, index) => ({
        // Asked on its own, git says what is wrong.
        commit: isAnswered ? lines[index] : (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref),
        branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(lines[index + 2] ?? '')?.[1],
    });
    return { head: resolved('HEAD', 0), base: resolved(base, 1) };
}


/***/ }),

/***/ 23263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EK: () => (/* binding */ authorsOf),
  gs: () => (/* binding */ firstParents),
  Kk: () => (/* binding */ localHistory)
});

// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/lru-cache/dist/esm/node/index.min.js
var index_min = __webpack_require__(27799);
// EXTERNAL MODULE: ./src/files/git-process.ts
var git_process = __webpack_require__(34967);
;// CONCATENATED MODULE: ./src/files/git-objects.ts
// Reads trees and blobs from local git with few processes, and keeps only the latest.




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
const MAX_TREES = 8;
const MAX_BLOB_BYTES = 16 * 1024 * 1024;
/** The mode that a diff gives a file on the side that lacks it. */
const ABSENT = '000000';
const endOfText = (text) => (output, start) => {
    const at = output.indexOf(text, start);
    return at < 0 ? undefined : at + text.length;
};
const endOfLine = endOfText('\n');
/** A line with the size, then that many bytes and a line break. For an object that git lacks, the line has no number. */
const endOfObject = (output, start) => {
    const end = endOfLine(output, start);
    const size = Number(output.toString('latin1', start, end ?? start));
    return end === undefined || Number.isNaN(size) ? end : end + size + 1;
};
async function listTree(directory, commit) {
    return new Map((0,git_process/* records */.V0)(await (0,git_process/* startGit */.BE)(directory, ['ls-tree', '-r', '-l', '-z', commit])).map((line) => {
        const tab = line.indexOf('\t');
        const [mode = '', , oid = '', size] = line.slice(0, tab).split(/ +/);
        return [line.slice(tab + 1), { mode, oid, size: Number(size) || 0 }];
    }));
}
/**
 * Gives a function that makes the tree of `commit` from that of `known`. Listing a whole tree costs far more, since git
 * looks up each file's size. It gives undefined if git cannot compare the two.
 */
function treePatcher(directory) {
    // Git repeats a line that names no commit, which marks the end of a diff. No path can be made to match this one.
    const marker = `end ${(0,external_node_crypto_.randomUUID)()}`;
    const options = ['--stdin', '--always', '-r', '-z', '--relative', '--no-renames', '--ignore-submodules=none'];
    const diff = (0,git_process/* openGit */.zY)(directory, ['diff-tree', ...options], endOfText(`${marker}\n`));
    const sizesOf = (0,git_process/* openGit */.zY)(directory, ['cat-file', '--batch-check=%(objectsize)'], endOfLine);
    return async (known, entries, commit) => {
        const [header, ...fields] = (await diff([`${commit} ${known}\n${marker}`])).flatMap(git_process/* records */.V0).slice(0, -1);
        if (header !== commit)
            return undefined;
        const changes = Array.from({ length: fields.length / 2 }, (_, index) => {
            const [, mode = '', , oid = ''] = fields[index * 2]?.split(' ') ?? [];
            return { path: fields[index * 2 + 1] ?? '', mode, oid };
        });
        const written = changes.filter(({ mode }) => mode !== ABSENT);
        const sizes = await sizesOf(written.map(({ oid }) => oid));
        const patched = new Map(await entries);
        for (const { path, mode } of changes)
            if (mode === ABSENT)
                patched.delete(path);
        written.forEach(({ path, mode, oid }, index) => patched.set(path, { mode, oid, size: Number(sizes[index]?.toString()) || 0 }));
        return patched;
    };
}
const isCommitId = (ref) => /^(?:[\da-f]{40}|[\da-f]{64})$/.test(ref);
function treeReader(directory) {
    const trees = new index_min/* LRUCache */.q({ max: MAX_TREES });
    const patchTree = treePatcher(directory);
    async function read(commit) {
        const [latest] = trees.entries();
        const canPatch = latest && isCommitId(latest[0]) && isCommitId(commit);
        // The fault may be in the other commit. If it is in this one, the listing says so.
        const patched = canPatch ? await patchTree(...latest, commit).catch(() => undefined) : undefined;
        return patched ?? listTree(directory, commit);
    }
    return (commit) => {
        const entries = trees.get(commit) ?? read(commit);
        trees.set(commit, entries);
        return entries;
    };
}
function blobReader(directory) {
    const kept = new index_min/* LRUCache */.q({
        maxSize: MAX_BLOB_BYTES,
        sizeCalculation: ({ length }) => length + 1,
    });
    const readObjects = (0,git_process/* openGit */.zY)(directory, ['cat-file', '--batch=%(objectsize)'], endOfObject);
    return async (oids) => {
        const blobs = new Map(oids.map((oid) => [oid, kept.get(oid)]));
        const missing = oids.filter((oid) => !kept.has(oid));
        (await readObjects(missing)).forEach((answer, index) => {
            const [oid = '', start] = [missing[index], endOfLine(answer, 0)];
            if (start === answer.length)
                throw new finding/* CannotJudgeError */.$T('git-failed', `git has no object ${oid}. ${FETCH_MORE}`);
            // It is copied, or to keep one blob would be to keep the whole output.
            const bytes = new Uint8Array(answer.subarray(start, -1));
            blobs.set(oid, bytes);
            kept.set(oid, bytes);
        });
        return blobs;
    };
}

;// CONCATENATED MODULE: ./src/files/local-history.ts




/** These override a user's own settings. */
const PLAIN_LOG = ['-z', '--no-show-signature', '--encoding=UTF-8'];
function log(directory, ...args) {
    return (0,git_process/* records */.V0)((0,git_process/* gitOutput */.oM)(directory, ['log', ...PLAIN_LOG, '--format=%H %P%n%B', ...args, '--'])).map((record) => {
        const end = record.indexOf('\n');
        const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { sha, parents, message: record.slice(end + 1).trimEnd() };
    });
}
/** The latest commits that landed on a branch, newest first. */
const firstParents = (directory, head, count) => log(directory, '--first-parent', `--max-count=${count}`, head);
/** The name of the author of each commit in a range, by its hash. */
const authorsOf = (directory, range) => new Map((0,git_process/* records */.V0)((0,git_process/* gitOutput */.oM)(directory, ['log', ...PLAIN_LOG, '--format=%H %an', range, '--'])).map((record) => {
    const end = record.indexOf(' ');
    return [record.slice(0, end), record.slice(end + 1)];
}));
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function localHistory(directory) {
    function mergeBaseOf(base, head) {
        const mergeBase = (0,git/* tryGit */.Ii)(directory, 'merge-base', base, head);
        if (mergeBase !== undefined)
            return mergeBase;
        throw new finding/* CannotJudgeError */.$T('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
    }
    const compare = (base, head) => {
        const commits = log(directory, '--ignore-missing', '--reverse', '--topo-order', `${base}..${head}`);
        // If a commit that leads to the head sits on the base, git need not be asked again.
        const isAhead = commits.at(-1)?.sha === head && commits.some(({ parents }) => parents.includes(base));
        return { mergeBase: isAhead ? base : mergeBaseOf(base, head), commits };
    };
    return {
        entries: treeReader(directory),
        blobs: blobReader(directory),
        parentOf: (commit) => Promise.resolve((0,git/* findCommit */.fq)(directory, `${commit}^`)),
        lastChange: (commit, path) => Promise.resolve((0,git/* tryGit */.Ii)(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}


/***/ }),

/***/ 40385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ withWorkingTree),
/* harmony export */   Pz: () => (/* binding */ WORKING_TREE),
/* harmony export */   bY: () => (/* binding */ uncommittedFiles),
/* harmony export */   uC: () => (/* binding */ workingPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25071);




/** Stands for the files on disk, wherever a `History` takes a commit. */
const WORKING_TREE = 'working-tree';
async function workingPaths(directory, commit) {
    const [changed, untracked] = await Promise.all([
        (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .scanPaths */ .MX)(directory, 'diff', '--name-only', '--no-renames', '--relative', commit, '--'),
        (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .scanPaths */ .MX)(directory, 'ls-files', '--others', '--exclude-standard'),
    ]);
    return { changed, untracked };
}
/** The same since HEAD, from one run of git. */
async function uncommittedFiles(directory) {
    // In a subfolder, `status` would give paths from the top of the repository.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, '.git')))
        return workingPaths(directory, 'HEAD');
    const lines = await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .scanPaths */ .MX)(directory, 'status', '--porcelain', '--no-renames', '--untracked-files=all');
    const paths = (isUntracked) => lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
    return { changed: paths(false), untracked: paths(true) };
}
/** The local history, with one more commit on `head` that has these paths as they are on disk. It writes nothing to git. */
function withWorkingTree(history, directory, head, paths) {
    const onDisk = new Map();
    const working = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(async () => {
        const entries = new Map(await history.entries(head));
        for (const path of paths) {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path);
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file, { throwIfNoEntry: false });
            if (!stats)
                entries.delete(path);
            // A folder here is a submodule.
            if (!stats || stats.isDirectory())
                continue;
            const isLink = stats.isSymbolicLink();
            const oid = `${WORKING_TREE}:${path}`;
            onDisk.set(oid, () => (isLink ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'buffer') : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
            entries.set(path, { mode: isLink ? '120000' : '100644', oid, size: stats.size });
        }
        return entries;
    });
    const committed = (commit) => (commit === WORKING_TREE ? head : commit);
    return {
        ...history,
        entries: (commit) => (commit === WORKING_TREE ? working() : history.entries(commit)),
        compare: (base, other) => history.compare(base, committed(other)),
        async blobs(oids) {
            const stored = await history.blobs(oids.filter((oid) => !onDisk.has(oid)));
            return new Map(oids.map((oid) => [oid, onDisk.get(oid)?.() ?? stored.get(oid) ?? new Uint8Array()]));
        },
    };
}


/***/ }),

/***/ 26397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ notJudged),
/* harmony export */   bf: () => (/* binding */ chooseBase),
/* harmony export */   jD: () => (/* binding */ notJudgedRule),
/* harmony export */   mS: () => (/* binding */ uncommittedPaths),
/* harmony export */   oJ: () => (/* binding */ judgeLocally)
/* harmony export */ });
/* harmony import */ var _files_branches_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91087);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25071);
/* harmony import */ var _files_local_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23263);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78805);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30430);
/* harmony import */ var _files_working_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40385);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5086);
/* harmony import */ var _reports_find_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75748);
/* harmony import */ var _approval_status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93881);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47142);
/* harmony import */ var _load_gate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14637);













/** `given`, else the default branch. */
function chooseBase(directory, given) {
    const base = given ?? (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .findDefaultBranch */ .T)(directory)?.ref;
    if (base !== undefined)
        return base;
    (0,_files_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(directory, 'HEAD');
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotJudgeError */ .$T('usage', 'No default branch was found to compare with. Pass --base.');
}
/** The work that is not committed yet, without what a test run leaves behind. */
function uncommittedPaths({ changed, untracked }, { tree, config }) {
    const reports = new Set(untracked.length > 0 ? (0,_reports_find_js__WEBPACK_IMPORTED_MODULE_6__/* .findReportsByName */ .Bb)(tree) : []);
    const isNamedReport = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_3__.globMatcher)(config.verify.results);
    const isOutput = (path) => reports.has(path) ||
        isNamedReport(path) ||
        (0,_files_programs_js__WEBPACK_IMPORTED_MODULE_10__/* .isGenerated */ .U)(path) ||
        /(?:^|\/)(?:node_modules|test-results)(?:\/|$)/.test(path);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...changed, ...untracked.filter((path) => !isOutput(path))]);
}
/** Local git has no approvals. */
async function judgeLocally({ directory, base, uncommitted = [], history = (0,_files_local_history_js__WEBPACK_IMPORTED_MODULE_2__/* .localHistory */ .Kk)(directory), ...request }) {
    const { head, base: target } = (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveHeadAndBase */ .n)(directory, base);
    const trunk = () => {
        const main = target.branch === undefined ? undefined : (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .findDefaultBranch */ .T)(directory);
        return main && target.branch !== main.name ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(directory, main.ref) : undefined;
    };
    const { input } = await (0,_load_gate_js__WEBPACK_IMPORTED_MODULE_9__/* .loadGate */ .W)({
        ...request,
        history: (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .withWorkingTree */ .At)(history, directory, head.commit, uncommitted),
        trunk: () => Promise.resolve(trunk()),
        base: target.commit,
        head: uncommitted.length > 0 ? _files_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .WORKING_TREE */ .Pz : head.commit,
        branch: head.branch,
    });
    return (0,_decide_js__WEBPACK_IMPORTED_MODULE_8__/* .decideGate */ .q)(input, _approval_status_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_APPROVALS */ .J_);
}
const notJudgedRule = {
    id: 'not-judged',
    level: 'notice',
    description: '`speclatch gate` only: there is uncommitted work, or no commit since the base.',
};
/** What `speclatch gate` did not look at. */
function notJudged({ files }, base, uncommitted) {
    const messages = [
        uncommitted.length > 0 &&
            `The gate judges commits, and did not look at ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_12__/* .formatList */ .ki)(uncommitted)}. \`speclatch check\` judges uncommitted work too.`,
        files.length === 0 && `No commit changes anything since ${base}. Work on a branch, or pass an earlier --base.`,
    ];
    return messages.flatMap((message) => (message ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .finding */ .gk)(notJudgedRule, message) : []));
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