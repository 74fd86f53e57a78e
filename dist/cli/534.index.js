"use strict";
exports.id = 534;
exports.ids = [534];
exports.modules = {

/***/ 75549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localChange: () => (/* binding */ localChange)
/* harmony export */ });
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68575);
/* harmony import */ var _files_working_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40385);



/**
 * From the merge base to the files on disk, so that work counts before it is committed. The ref is checked at once,
 * and the change is read only if it is asked for.
 */
function localChange(directory, ref) {
    const base = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref);
    return async () => {
        const history = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .localHistory */ .Kk)(directory);
        const { mergeBase, commits } = await history.compare(base, (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, 'HEAD'));
        const { changed: paths, untracked } = (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .workingPaths */ .uC)(directory, mergeBase);
        return {
            base: await (0,_files_history_js__WEBPACK_IMPORTED_MODULE_1__/* .treeAt */ .Ss)(history, mergeBase),
            paths,
            untracked,
            text: { commits, branch: (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .currentBranch */ .eR)(directory) },
        };
    };
}


/***/ }),

/***/ 90534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ link_command)
});

// EXTERNAL MODULE: ./src/authoring/apply.ts + 1 modules
var apply = __webpack_require__(29790);
// EXTERNAL MODULE: ./src/authoring/link.ts
var authoring_link = __webpack_require__(17613);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/authoring/load-link.ts
var load_link = __webpack_require__(27058);
;// CONCATENATED MODULE: ./src/authoring/load-headers.ts





/** The commit that last wrote each line. Empty for a file that git does not have. */
const blame = (directory, path) => (0,git/* tryGit */.Ii)(directory, 'blame', '-w', '--porcelain', '--', path)?.match(/^[0-9a-f]{40,64}(?= \d+ \d+)/gm) ?? [];
/**
 * Each entry holds the specs that define one line's ID and that its commit touched. They must agree on one spec, and
 * speak for at least half of the lines.
 */
function agreedSpec(votes) {
    const cast = votes.filter((specs) => specs.length > 0);
    const [only, other] = (cast[0] ?? []).filter((spec) => cast.every((specs) => specs.includes(spec)));
    return other === undefined && cast.length * 2 >= votes.length ? only : undefined;
}
/** Proposes the spec that the commits which wrote a file's citations also touched. */
async function loadSpecHeaders({ project, sources }) {
    const { directory, tree, inventory } = project;
    const [linker, index] = [await sources.linker(), await sources.index()];
    const specsTouchedBy = (0,collections/* memoize */.Bj)((commit) => {
        const paths = (0,git/* tryGit */.Ii)(directory, 'diff-tree', '-r', '-z', '--root', '--relative', '--name-only', commit)?.split('\0') ?? [];
        const isTouched = ({ path: own }) => paths.some((path) => path === own || (0,files_tree/* isBelow */.Yw)(own, path));
        return new Set(inventory.proposals.filter(isTouched).map(({ id }) => id));
    });
    const headers = [];
    for (const { path, nodes } of index.sources()) {
        const citations = [
            ...(0,collections/* groupBy */.$z)(nodes.flatMap((node) => linker.ambiguousIn(node)), ({ text }) => text),
        ];
        if (citations.length === 0)
            continue;
        const [file, commits] = [await (0,load_link/* loadEditableTests */.UO)(tree, path), blame(directory, path)];
        const votes = citations.flatMap(([text, [citation]]) => {
            const specs = (0,collections/* unique */.Am)(citation?.candidates.flatMap(({ spec }) => spec ?? []) ?? []);
            const writers = commits.filter((_, line) => file.lines[line]?.includes(text));
            return writers.map((commit) => specs.filter((spec) => specsTouchedBy(commit).has(spec)));
        });
        const spec = agreedSpec(votes);
        const edit = spec === undefined ? undefined : (0,authoring_link/* headerEdit */.Y)(file, spec, linker);
        if (spec !== undefined && edit)
            headers.push({ file: path, spec, edit });
    }
    return headers;
}

// EXTERNAL MODULE: ./src/change/load-local-change.ts
var load_local_change = __webpack_require__(75549);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/project.ts
var project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
;// CONCATENATED MODULE: ./src/render/link-text.ts



const caseQuestion = ({ id, title, suggestions }, paint) => [
    `${paint('bold', (0,render_escape/* logText */.kc)(id))}  ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(title, 80))}`,
    ...(0,terminal/* suggestionLines */.of)(suggestions, paint),
];
const headerQuestion = ({ file, spec }, paint) => [
    `${paint('bold', (0,render_escape/* logText */.kc)(file))}  has IDs that several specs define`,
    `    1. Add the header \`Spec: ${(0,render_escape/* logText */.kc)(spec)}\`, which its citations were committed with`,
];
function linkText({ cases, headers }, paint) {
    const likely = cases.filter(({ suggestions }) => suggestions.length > 0);
    const closing = cases.length === 0
        ? 'A test cites every required case.'
        : `No test cites ${(0,model_text/* pluralize */.td)(cases.length, 'case')}, and ${likely.length} of them ${likely.length === 1 ? 'has' : 'have'} a likely one. Accept one with \`speclatch link CASE FILE:LINE\`, or run this in a terminal.`;
    return (0,terminal/* paragraphs */.qN)(...headers.map((header) => headerQuestion(header, paint)), ...likely.map((each) => caseQuestion(each, paint)), [closing]);
}

// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(11506);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./src/cli/ask.ts

/** Asks each question on the terminal, and gives the choices that were made before the user quit. */
async function askEach(questions) {
    const terminal = (0,external_node_readline_.createInterface)({ input: process.stdin, output: process.stdout });
    const answers = terminal[Symbol.asyncIterator]();
    const chosen = [];
    try {
        for (const { lines, choices } of questions) {
            process.stdout.write(`\n${lines.join('\n')}\n`);
            terminal.setPrompt(`Accept ${choices.length > 1 ? `1-${choices.length}` : '1'}, Enter to skip, q to finish: `);
            for (;;) {
                terminal.prompt();
                const next = await answers.next();
                const answer = next.done ? 'q' : next.value.trim().toLowerCase();
                if (answer === 'q')
                    return chosen;
                const choice = choices[Number(answer) - 1];
                if (choice !== undefined)
                    chosen.push(choice);
                if (choice !== undefined || answer === '')
                    break;
            }
        }
        return chosen;
    }
    finally {
        terminal.close();
    }
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/link.ts















const citing = ({ project, sources }, each, path, line) => async () => ({
    path,
    edit: (0,authoring_link/* citationEdit */.u)(await (0,load_link/* loadEditableTests */.UO)(project.tree, path), line, each, await sources.linker()),
});
function fromOperands(context, [name = '', place = '', ...more]) {
    const [, file, line] = /^(.+):([1-9]\d*)$/.exec(place) ?? [];
    if (file === undefined || more.length > 0)
        throw new finding/* CannotJudgeError */.$T('usage', 'Give a case and its test, as in `speclatch link FR-001 test/cart.test.js:12`.');
    const { directory } = context.project;
    const path = (0,cli_arguments/* repositoryPath */.SH)(directory, file);
    return citing(context, (0,load_link/* findCase */.Gd)(name, context), path, Number(line));
}
async function write(directory, accepted, dryRun) {
    const edits = [];
    const steps = [];
    for (const load of accepted) {
        try {
            const { path, edit } = await load();
            if (edit)
                edits.push({ path, edit });
            steps.push(edit
                ? `${path}:${edit.from} gets \`${edit.lines[0]?.trim() ?? ''}\`.`
                : `That test in ${path} already cites the case.`);
        }
        catch (error) {
            // One test that cannot take a comment must not lose the user's other answers.
            if (accepted.length === 1 || !(error instanceof finding/* CannotJudgeError */.$T))
                throw error;
            steps.push(error.message);
        }
    }
    const changes = [...(0,collections/* groupBy */.$z)(edits, ({ path }) => path)].map(([path, own]) => (0,file_change/* editLines */.SA)(path, ...own.map(({ edit }) => edit)));
    const plan = { changes, steps: accepted.length > 0 ? steps : ['Nothing was accepted.'] };
    return (0,command/* outcome */.bu)(await (0,apply/* applyPlan */.g)(directory, plan, dryRun), terminal/* authoringText */.Ns);
}
const link_command = (0,command/* defineCommand */.NB)({
    about: 'cite a case above its test, or suggest tests for the cases that have none',
    operands: '[CASE] [FILE:LINE]',
    flags: { base: { value: 'REF', about: 'suggest only for the cases of the change since REF' }, ...command/* DRY_RUN_FLAG */.FJ },
    async run(directory, flags, operands) {
        const dryRun = flags['dry-run'] ?? false;
        const change = flags.base === undefined ? undefined : await (0,load_local_change.localChange)(directory, flags.base)();
        const context = await (0,load_link/* loadLinkContext */.oT)(await (0,project/* openProject */.U8)(directory), change);
        if (operands.length > 0)
            return write(directory, [fromOperands(context, operands)], dryRun);
        const [unlinked, headers] = [await (0,load_link/* loadUnlinkedCases */.Mt)(context), await loadSpecHeaders(context)];
        const cases = [...unlinked].map(([each, suggestions]) => ({
            each,
            id: (0,spec/* qualifiedId */.sZ)(each),
            title: each.title,
            suggestions,
        }));
        const questions = [
            ...headers.map((header) => ({
                lines: headerQuestion(header, terminal/* plainPaint */.pG),
                choices: [() => Promise.resolve({ path: header.file, edit: header.edit })],
            })),
            ...cases.map((one) => ({
                lines: caseQuestion(one, terminal/* plainPaint */.pG),
                choices: one.suggestions.map(({ file, line }) => citing(context, one.each, file, line)),
            })),
        ].filter(({ choices }) => choices.length > 0);
        if (questions.length > 0 && process.stdin.isTTY && process.stdout.isTTY && !('json' in flags))
            return write(directory, await askEach(questions), dryRun);
        const report = {
            ...(await (0,apply/* applyPlan */.g)(directory, { changes: [], steps: [] }, dryRun)),
            cases: cases.map(({ id, title, suggestions }) => ({ id, title, suggestions })),
            headers: headers.map(({ file, spec }) => ({ file, spec })),
        };
        return (0,command/* outcome */.bu)(report, linkText);
    },
});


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
/** The tracked files that differ from a commit, and the files that git neither tracks nor ignores. */
const workingPaths = (directory, commit) => ({
    changed: (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPaths */ .BQ)(directory, 'diff', '--name-only', '--no-renames', '--relative', commit, '--'),
    untracked: (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPaths */ .BQ)(directory, 'ls-files', '--others', '--exclude-standard'),
});
/** The same since HEAD, from one run of git. */
function uncommittedFiles(directory) {
    // In a subfolder, `status` would give paths from the top of the repository.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, '.git')))
        return workingPaths(directory, 'HEAD');
    const lines = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPaths */ .BQ)(directory, 'status', '--porcelain', '--no-renames', '--untracked-files=all');
    const paths = (isUntracked) => lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
    return { changed: paths(false), untracked: paths(true) };
}
/** The local history, with one more commit on `head` that has these paths as they are on disk. It writes nothing to git. */
function withWorkingTree(directory, head, paths) {
    const history = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .localHistory */ .Kk)(directory);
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

/***/ 89624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ bottomUp),
/* harmony export */   SA: () => (/* binding */ editLines),
/* harmony export */   x3: () => (/* binding */ createFile)
/* harmony export */ });
const createFile = (path, text) => ({ action: 'create', path, text });
const editLines = (path, ...edits) => ({
    action: 'update',
    path,
    edits,
});
/** The order to apply edits in, so that line numbers hold. Insertions at one place keep their order. */
const bottomUp = (edits) => edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();


/***/ })

};
;