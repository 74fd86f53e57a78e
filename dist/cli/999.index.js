"use strict";
exports.id = 999;
exports.ids = [999,5549];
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

/***/ 20980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _change_load_local_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75549);
/* harmony import */ var _lint_lint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55136);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24330);
/* harmony import */ var _render_terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71518);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);





const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .NB)({
    about: 'check the living specs and active proposals',
    operands: '[PATH...]',
    flags: { base: { value: 'REF', about: 'only what changed since REF' }, strict: { about: 'fail on warnings' } },
    async run(directory, { base, strict = false }, operands) {
        const paths = operands.map((path) => (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryPath */ .SH)(directory, path));
        const change = base === undefined ? undefined : await (0,_change_load_local_change_js__WEBPACK_IMPORTED_MODULE_0__.localChange)(directory, base)();
        const options = { paths, strict, change };
        const archive = paths.length === 0 && base === undefined ? 'recent' : 'all';
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .outcome */ .bu)(await (0,_lint_lint_js__WEBPACK_IMPORTED_MODULE_1__/* .lintProject */ .R)(await (0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .openProject */ .U8)(directory, { archive }), options), _render_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .lintText */ .DA);
    },
});


/***/ }),

/***/ 19211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   nj: () => (/* binding */ lineOfKey),
/* harmony export */   t$: () => (/* binding */ yamlValue)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);


/** Reads one YAML document. An empty one is `undefined`. */
function parseYaml(text) {
    try {
        const documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text.replaceAll('\u00a0', ' '), { maxAliases: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases }).filter((value) => value !== null);
        return documents.length > 1 ? { problem: 'it holds several documents', line: 1 } : { value: documents[0] };
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        return { problem: error.reason, line: (error.mark?.line ?? 0) + 1 };
    }
}
/** The indent and dash of `  - files: a.md`. */
const ITEM = /^\s*- /;
/** The line of a nested key or list item: each step is looked for from the line of the one before. */
function lineOfKey(text, path) {
    const lines = text.split('\n').map((line) => (line.split('#')[0] ?? '').toLowerCase());
    const hasKey = (line, key) => line
        .replace(ITEM, '')
        .split(/[{,]/)
        .some((part) => part.split(':')[0]?.replace(/["']/g, '').trim() === key.toLowerCase());
    const find = (from, step) => {
        if (typeof step === 'string')
            return lines.findIndex((line, index) => index >= from && hasKey(line, step));
        // A list in brackets has no dash below its key, and its items are not told apart.
        const dash = ITEM.exec(lines.slice(from + 1).find((line) => line.trim()) ?? '')?.[0];
        return lines.flatMap((line, index) => (dash && index > from && line.startsWith(dash) ? index : []))[step] ?? from;
    };
    return path.reduce((from, step) => Math.max(from, find(from, step)), 0) + 1;
}
/** For YAML or JSON that other tools write, where a missing or broken file simply says nothing. */
function yamlValue(text = '') {
    const yaml = parseYaml(text);
    return 'value' in yaml ? yaml.value : undefined;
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

/***/ 53646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readDeclaredPaths),
/* harmony export */   m: () => (/* binding */ frontMatterInvalidRule)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



const KEYS = [['paths'], ['mapping', 'implementation'], ['mapping', 'tests']];
const DECLARES = /^["']?(?:paths|mapping)["']? ?:/im;
const frontMatterInvalidRule = {
    id: 'front-matter-invalid',
    level: 'error',
    description: 'Front matter is not YAML, or its `paths` or `mapping` is not a list of paths.',
};
function readFrontMatterPaths(document) {
    const { path: file, text } = document;
    const frontMatter = (text.startsWith('---') ? document.outline.frontMatter : undefined) ?? '';
    if (!DECLARES.test(frontMatter))
        return { paths: [], findings: [] };
    // Broken front matter must not pass for "declares nothing", which would widen the scope.
    const broken = (problem, line) => {
        const message = `The front matter cannot be read: ${problem}. Write it as \`paths: ["src/auth/**"]\`, with quotes.`;
        return { paths: [], findings: [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(frontMatterInvalidRule, message, { file, line: line + 1 })] };
    };
    const yaml = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(frontMatter.replace(/^ *(?:paths|mapping|implementation|tests) ?:/gim, (key) => key.toLowerCase()));
    if ('problem' in yaml)
        return broken(yaml.problem, yaml.line);
    const paths = [];
    for (const keys of [...KEYS, ...(Array.isArray((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, 'mapping')) ? [['mapping']] : [])]) {
        for (const value of [(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, ...keys) ?? []].flat()) {
            if (typeof value !== 'string')
                return broken(`${keys.join('.')} is not a list of paths`, (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOfKey */ .nj)(frontMatter, keys));
            paths.push(value.trim());
        }
    }
    return { paths: paths.filter(Boolean), findings: [] };
}
/** `paths:` and `mapping:` from the front matter of all these documents. */
function readDeclaredPaths(documents) {
    const all = documents.map(readFrontMatterPaths);
    return { paths: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ paths }) => paths)).sort(), findings: all.flatMap(({ findings }) => findings) };
}


/***/ }),

/***/ 55136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lintProject)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85299);
/* harmony import */ var _layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50264);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19550);
/* harmony import */ var _layouts_uncovered_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40812);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10817);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(55235);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(76162);
/* harmony import */ var _lint_proposal_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35475);
/* harmony import */ var _load_context_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(15663);
/* harmony import */ var _old_findings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32839);














const STRICT_SCORE = 80;
async function lintLayout({ tree, inventory, config }, instance, specs, isPicked) {
    const { layout, root } = instance;
    const lint = await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLayoutLint */ .U2)(layout);
    const { rules, reads = [], readsTests } = lint;
    const read = await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLayoutFiles */ .A2)(tree, instance, reads);
    const isOwn = (each) => each.root === root && each.layout === layout.name;
    const cases = specs.cases.filter(isOwn);
    const files = () => tree.list('');
    const context = {
        root,
        cases,
        others: await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, lint.readsOthers?.({ root, cases, files }) ?? [], _model_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.specBytes),
        documents: read.filter(_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .isDocument */ .wz),
        refs: inventory.proposals.filter(isOwn),
        proposals: specs.proposals.filter(isOwn),
        files,
        isPicked,
        tests: await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, readsTests && cases.length > 0
            ? tree.list('').filter((await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(1746), __webpack_require__.e(4411), __webpack_require__.e(1515)]).then(__webpack_require__.bind(__webpack_require__, 91515))).isTestSource)
            : [], _model_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.sourceBytes),
    };
    // What is archived is the backlog, and must not keep lint from judging the rest.
    const archived = new Set(context.refs.flatMap((ref) => (ref.archived ? ref.files : [])));
    return [
        ...read.filter(_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinding */ .qd).filter(({ file = '' }) => !archived.has(file)),
        ...(0,_lint_proposal_js__WEBPACK_IMPORTED_MODULE_11__/* .runChecks */ .J)(rules, config.rules, (rule) => rule.checkLayout?.(context)),
    ];
}
/** Whether a file is among those that the command line or the change picks. */
function selection({ tree }, { paths, change }) {
    const unknown = paths.find((path) => tree.list(path).length === 0 && !tree.list('').includes(path));
    if (unknown !== undefined)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotJudgeError */ .$T('usage', `${unknown} does not exist. Give a spec file or folder, from the repository's root.`);
    const touched = change && new Set([...change.paths, ...(change.untracked ?? [])]);
    return (file) => (paths.length === 0 || paths.some((path) => path === file || (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(path, file))) && (touched?.has(file) ?? true);
}
/** Archived proposals are linted only if a path or the change picks them. */
const isNarrowed = ({ paths, change }) => paths.length > 0 || change !== undefined;
async function lintFiles(project, options, isPicked) {
    const { tree, inventory, config } = project;
    const hasFile = (0,_load_context_js__WEBPACK_IMPORTED_MODULE_12__/* .fileChecker */ .wk)(tree);
    const rules = new Map();
    for (const { layout } of inventory.instances)
        rules.set(layout, (await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLayoutLint */ .U2)(layout)).rules);
    // A layout's rule may compare its proposals, and only reading ordinary documents shows whether any is a proposal.
    const needsAllProposals = (layout) => layout.mayBeOrdinaryDocs === true || rules.get(layout)?.some(({ checkLayout }) => checkLayout) === true;
    const refs = inventory.proposals.filter((ref) => {
        const hasPickedFile = ref.files.some(isPicked);
        return ref.archived ? hasPickedFile && isNarrowed(options) : hasPickedFile || needsAllProposals((0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutOf */ .aH)(ref));
    });
    const specs = await (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSpecs */ .BH)(tree, inventory, refs, (document, layout) => (0,_lint_proposal_js__WEBPACK_IMPORTED_MODULE_11__/* .runChecks */ .J)(isPicked(document.path) ? (rules.get(layout) ?? []) : [], config.rules, (rule) => rule.checkLivingSpec?.(document, hasFile)));
    const proposals = specs.proposals.filter((proposal) => proposal.files.some(isPicked) && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_10__/* .isAbandoned */ .zI)(proposal));
    const lintConfig = options.strict
        ? { ...config, lint: { ...config.lint, minScore: Math.max(config.lint.minScore, STRICT_SCORE) } }
        : config;
    const linted = (await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLintInputs */ .BE)(project, proposals)).map((context) => (0,_lint_proposal_js__WEBPACK_IMPORTED_MODULE_11__/* .lintProposal */ .K)(context, lintConfig));
    const ofProposals = new Set(specs.proposals.flatMap(({ findings }) => findings));
    const ofLayouts = await Promise.all(inventory.instances.map((instance) => lintLayout(project, instance, specs, isPicked)));
    const living = [...specs.findings.filter((each) => !ofProposals.has(each)), ...ofLayouts.flat()].filter(({ file }) => file === undefined || isPicked(file));
    const findings = [...linted.flatMap((each) => each.findings), ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .applyRuleLevels */ .sk)(living, config.rules)];
    return { layouts: specs.layouts, findings, scores: linted.flatMap(({ score }) => score ?? []) };
}
async function lintProject(project, options) {
    const isPicked = selection(project, options);
    const { layouts, findings, scores } = await lintFiles(project, options, isPicked);
    (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_5__/* .assertSpecs */ .p)(project, layouts);
    const base = findings.length > 0 &&
        options.change && { ...project, ...(0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_5__/* .specTree */ .U)(options.change.base, project.config) };
    // A proposal is picked by any of its files, and on the base it may have only those that the change leaves alone.
    const related = new Set(project.inventory.proposals.flatMap(({ files }) => (files.some(isPicked) ? files : [])));
    const onBase = base ? await lintFiles(base, options, (file) => isPicked(file) || related.has(file)) : undefined;
    const old = (0,_old_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .oldFindings */ .o)(findings, onBase?.findings ?? []);
    const atLevel = (each) => old.has(each)
        ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .asWarning */ .PQ)(each)
        : options.strict && each.severity === 'warning'
            ? { ...each, severity: 'error' }
            : each;
    const roots = isNarrowed(options) ? [] : (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .applyRuleLevels */ .sk)((0,_layouts_uncovered_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .uncoveredRoots */ .z3)(project), project.config.rules);
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_9__/* .createReport */ .LU)([...findings, ...roots].map(atLevel)), scores };
}


/***/ }),

/***/ 32839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ oldFindings)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



/** Line numbers and counts in a message shift with any edit, and a proposal's folder with archiving. */
const findingKey = ({ rule, file = '', message }) => `${rule} ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)} ${message.replace(/(?<![\w.-])\d+/g, '')}`;
/** Those of `now` that the base has too. If there are more of a kind than before, the later ones are new. */
function oldFindings(now, onBase) {
    const unmatched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(onBase, findingKey);
    return new Set(now.filter((found) => !(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isFatal */ .BG)(found) && unmatched.get(findingKey(found))?.pop()));
}


/***/ })

};
;