"use strict";
exports.id = 5549;
exports.ids = [5549];
exports.modules = {

/***/ 75549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localChange: () => (/* binding */ localChange)
/* harmony export */ });
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);
/* harmony import */ var _files_local_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23263);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68575);
/* harmony import */ var _files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40385);




/**
 * From the merge base to the files on disk, so that work counts before it is committed. The ref is checked at once,
 * and the change is read only if it is asked for.
 */
function localChange(directory, ref, history = (0,_files_local_history_js__WEBPACK_IMPORTED_MODULE_1__/* .localHistory */ .Kk)(directory)) {
    const base = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref);
    return async () => {
        const { mergeBase, commits } = await history.compare(base, (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, 'HEAD'));
        const [{ changed: paths, untracked }, tree] = await Promise.all([
            (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .workingPaths */ .uC)(directory, mergeBase),
            (0,_files_history_js__WEBPACK_IMPORTED_MODULE_2__/* .treeAt */ .Ss)(history, mergeBase),
        ]);
        return {
            base: tree,
            paths,
            untracked,
            text: { commits, branch: (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .currentBranch */ .eR)(directory) },
        };
    };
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


/***/ })

};
;