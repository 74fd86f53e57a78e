"use strict";
exports.id = 1305;
exports.ids = [1305];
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
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['--no-optional-locks', '-C', directory, ...args], { input, maxBuffer: Infinity });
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

/***/ 31305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   originOf: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25071);


function originOf(directory) {
    // Only the last two names, since a remote's URL can hold a token.
    const remote = /([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec((0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(directory, 'remote', 'get-url', 'origin') ?? '')?.[1];
    return {
        repository: remote ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(directory),
        commit: (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(directory, 'HEAD'),
        hasEdits: Boolean((0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(directory, 'status', '--porcelain', '--untracked-files=no')),
        date: new Date(),
    };
}


/***/ })

};
;