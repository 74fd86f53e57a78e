"use strict";
exports.id = 7598;
exports.ids = [7598];
exports.modules = {

/***/ 97598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);
/* harmony import */ var _gate_approval_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93881);
/* harmony import */ var _gate_decide_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65243);
/* harmony import */ var _gate_load_gate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47696);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24330);
/* harmony import */ var _render_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71518);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3567);








const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const LOCAL_NOTE = 'This judged commits only, and cannot see approvals on GitHub. For those, use --pr.\n';
/** Whether it is a branch such as `production`, and neither the default branch nor a bare commit such as `HEAD~1`. */
function isOtherBranch(directory, ref) {
    const branchOf = (name) => /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec((0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(directory, 'rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', name) ?? '')?.[1];
    const branch = branchOf(ref);
    return branch !== undefined && !DEFAULT_BRANCHES.some((name) => branchOf(name) === branch);
}
async function run(directory, { base, pr, config: file }) {
    const config = file === undefined ? undefined : await (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .loadConfigFile */ .HT)(directory, file);
    if (pr !== undefined && base !== undefined)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', 'Pass --base or --pr, not both.');
    if (pr !== undefined)
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .outcome */ .bu)(await (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(1334), __webpack_require__.e(8371), __webpack_require__.e(9242)]).then(__webpack_require__.bind(__webpack_require__, 9242))).gatePull(pr, config), _render_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .gateText */ .bp);
    const head = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, 'HEAD');
    const defaultBranch = DEFAULT_BRANCHES.find((name) => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .findCommit */ .fq)(directory, name));
    const ref = base ?? defaultBranch;
    if (ref === undefined)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', 'No default branch was found to compare with. Pass --base.');
    const { input } = await (0,_gate_load_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .loadGate */ .W)({
        history: (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .localHistory */ .Kk)(directory),
        loadConfig: _project_js__WEBPACK_IMPORTED_MODULE_5__/* .loadConfig */ .Z9,
        config,
        trunk: () => Promise.resolve(defaultBranch && isOtherBranch(directory, ref) ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .findCommit */ .fq)(directory, defaultBranch) : undefined),
        base: (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref),
        head,
        branch: (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .currentBranch */ .eR)(directory),
    });
    const report = (0,_gate_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .decideGate */ .q7)(input, _gate_approval_status_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_APPROVALS */ .J_);
    const needsNote = report.verdict === 'pending' || report.files.length === 0;
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .outcome */ .bu)(report, async (_, paint) => (await (0,_render_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .gateText */ .bp)(report, paint)) + (needsNote ? paint('dim', LOCAL_NOTE) : ''));
}
const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .defineCommand */ .NB)({
    about: 'check that each changed file maps to an approved proposal',
    flags: {
        base: { value: 'REF', about: 'judge the commits since REF (default: the default branch)' },
        pr: { value: 'OWNER/REPO#N', about: 'judge a pull request, read-only, with GITHUB_TOKEN' },
        ..._command_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FLAG */ .YQ,
    },
    run,
});


/***/ }),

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


/***/ })

};
;