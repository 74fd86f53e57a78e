"use strict";
exports.id = 699;
exports.ids = [699];
exports.modules = {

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

/***/ 807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ defaultBranchRule),
/* harmony export */   HH: () => (/* binding */ checkCommitMessage)
/* harmony export */ });
/* unused harmony export storedMessage */
/* harmony import */ var _change_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22021);
/* harmony import */ var _change_load_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93273);
/* harmony import */ var _change_manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98782);
/* harmony import */ var _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80793);
/* harmony import */ var _files_branches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91087);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25071);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68575);
/* harmony import */ var _layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97341);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(19550);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5086);
/* harmony import */ var _commit_rules_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(82916);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(63537);















// One message, checked before it is committed. A hook waits for this, so it reads no more than it must.
const defaultBranchRule = {
    id: 'default-branch',
    level: 'warning',
    description: '`commit-msg` only: the commit is being made on the default branch.',
};
/** The message as git will store it: without comments, and without the diff of `commit --verbose`. */
function storedMessage(text, commentMark) {
    const lines = text.split('\n');
    const scissors = lines.findIndex((line) => line.startsWith(`${commentMark} -`) && line.includes('- >8 -'));
    return (scissors < 0 ? lines : lines.slice(0, scissors))
        .filter((line) => !line.startsWith(commentMark))
        .join('\n')
        .trim();
}
/** Git does not tell a hook that it is amending, but it passes on the date of the commit that it replaces. */
function isAmending(directory, header) {
    const { GIT_INDEX_FILE: index, GIT_AUTHOR_DATE: date } = process.env;
    if (index === undefined || date === undefined)
        return false;
    const [was, subject] = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'log', '-1', '--date=raw', '--format=@%ad%n%s')?.split('\n') ?? [];
    return was === date && (subject === header || (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'diff', '--cached', '--quiet') !== undefined);
}
/** The finding that the gate would give if this commit cites nothing. */
async function missingReference(project, subject, base, branch) {
    const { directory, tree, inventory, config } = project;
    const names = new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ProposalNames */ .P(inventory.proposals);
    if (names.inMessage(subject.message).length > 0)
        return [];
    const stagedSince = (...commit) => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitPaths */ .BQ)(directory, 'diff', '--cached', '--name-only', '--no-renames', '--relative', ...commit, '--');
    const mergeBase = base && (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'merge-base', base, 'HEAD');
    const [staged, paths] = [
        new Set(isAmending(directory, subject.header) ? stagedSince((0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommit */ .fq)(directory, 'HEAD^') ?? 'HEAD') : stagedSince()),
        mergeBase ? stagedSince(mergeBase) : stagedSince(),
    ];
    if (inventory.proposals.some(({ files }) => files.some((file) => staged.has(file))))
        return [];
    const before = mergeBase && paths.some(_change_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .isManifest */ .Y)
        ? (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_9__/* .specTree */ .U)(await (0,_files_history_js__WEBPACK_IMPORTED_MODULE_6__/* .treeAt */ .Ss)((0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .localHistory */ .Kk)(directory), mergeBase), config)
        : undefined;
    const kindOf = await (0,_change_load_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .loadFileKinds */ ._)(config, before ?? project, project, before ? paths : []);
    if (!paths.some((path) => kindOf(path) === 'code'))
        return [];
    const { commits = [] } = mergeBase ? await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .localHistory */ .Kk)(directory).compare(mergeBase, 'HEAD') : {};
    const { proposals } = inventory;
    const links = (0,_change_links_js__WEBPACK_IMPORTED_MODULE_0__/* .findLinks */ .t)({
        head: proposals,
        base: proposals,
        names,
        paths: new Set(paths),
        text: { commits, branch },
        pointed: [],
    });
    const { requireProposal } = config.gate;
    const needsProposal = requireProposal === 'all' || subject.isBreaking || requireProposal.includes(subject.type ?? '');
    if (links.length === 0 ? !needsProposal : config.commits.refs === 'any')
        return [];
    const linked = (await (0,_layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_7__.loadProposals)(tree, links.map(({ proposal }) => proposal))).proposals;
    const living = await Promise.all(inventory.instances.map((instance) => (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_8__/* .loadLivingSpecs */ .ac)(tree, instance)));
    const references = (0,_references_js__WEBPACK_IMPORTED_MODULE_13__/* .referenceChecker */ .d)({
        names,
        linked,
        proposalIds: proposals.map(({ id }) => id),
        livingCases: living.flatMap(({ cases }) => cases),
    });
    return (0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_12__/* .commitRef */ .lu)(subject, references, linked[0]?.id ?? '<proposal ID>');
}
async function checkCommitMessage(open, text) {
    const { directory, config, inventory } = await open('none');
    const setting = /^[^\w\n]/m.test(text) ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'config', 'core.commentChar') : undefined;
    const commentMark = setting?.replace(/^auto$/, '#') ?? '#';
    const message = storedMessage(text, commentMark);
    const [branch, main] = [(0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .currentBranch */ .eR)(directory), (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_4__/* .findDefaultBranch */ .T)(directory)];
    const isChecked = ['commits', 'both'].includes(config.commits.check);
    const commit = { sha: '', parents: [], message };
    const faults = [];
    for (const each of isChecked ? (0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_12__/* .messagesToCheck */ .Ok)({ commits: [commit] }, 'commits') : []) {
        const subject = { ...each, label: `The message "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .excerpt */ .Kb)(each.header, 50)}"` };
        faults.push(...(0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_12__/* .commitFormat */ .N5)(subject, config.commits), ...(0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_12__/* .commitLength */ .Gq)(subject));
        // Most messages name an active proposal, and then the archive need not be listed.
        if ((0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_12__/* .needsReference */ .Xk)(subject, config.commits) &&
            new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ProposalNames */ .P(inventory.proposals).inMessage(message).length === 0)
            faults.push(...(await missingReference(await open('all'), subject, main?.ref, branch)));
    }
    const isMerge = () => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommit */ .fq)(directory, isAmending(directory, message.split('\n', 1)[0] ?? '') ? 'HEAD^2' : 'MERGE_HEAD') !==
        undefined;
    const findings = faults.length > 0 && isMerge() ? [] : faults;
    if (branch !== undefined && branch === main?.name)
        findings.push((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_10__/* .finding */ .gk)(defaultBranchRule, `This commits to ${branch}, where no pull request checks it. Start a branch: \`git switch -c <name>\`.`));
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_11__/* .createReport */ .LU)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_10__/* .applyRuleLevels */ .sk)(findings, config.rules)), enforcement: config.enforcement };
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
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78805);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30430);
/* harmony import */ var _files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40385);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5086);
/* harmony import */ var _reports_find_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75748);
/* harmony import */ var _approval_status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93881);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65243);
/* harmony import */ var _load_gate_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47696);












/** `given`, else the default branch. */
function chooseBase(directory, given) {
    const base = given ?? (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .findDefaultBranch */ .T)(directory)?.ref;
    if (base !== undefined)
        return base;
    (0,_files_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(directory, 'HEAD');
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', 'No default branch was found to compare with. Pass --base.');
}
/** The work that is not committed yet, without what a test run leaves behind. */
function uncommittedPaths({ directory, tree, config, }) {
    const { changed, untracked } = (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .uncommittedFiles */ .bY)(directory);
    const reports = new Set(untracked.length > 0 ? (0,_reports_find_js__WEBPACK_IMPORTED_MODULE_5__/* .findReportsByName */ .Bb)(tree) : []);
    const isNamedReport = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__.globMatcher)(config.verify.results);
    const isOutput = (path) => reports.has(path) ||
        isNamedReport(path) ||
        (0,_files_programs_js__WEBPACK_IMPORTED_MODULE_9__/* .isGenerated */ .U)(path) ||
        /(?:^|\/)(?:node_modules|test-results)(?:\/|$)/.test(path);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...changed, ...untracked.filter((path) => !isOutput(path))]);
}
/** Local git has no approvals. */
async function judgeLocally({ directory, base, uncommitted = [], ...request }) {
    const { head, base: target } = (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveHeadAndBase */ .n)(directory, base);
    const trunk = () => {
        const main = target.branch === undefined ? undefined : (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .findDefaultBranch */ .T)(directory);
        return main && target.branch !== main.name ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(directory, main.ref) : undefined;
    };
    const { input } = await (0,_load_gate_js__WEBPACK_IMPORTED_MODULE_8__/* .loadGate */ .W)({
        ...request,
        history: (0,_files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .withWorkingTree */ .At)(directory, head.commit, uncommitted),
        trunk: () => Promise.resolve(trunk()),
        base: target.commit,
        head: uncommitted.length > 0 ? _files_working_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .WORKING_TREE */ .Pz : head.commit,
        branch: head.branch,
    });
    return (0,_decide_js__WEBPACK_IMPORTED_MODULE_7__/* .decideGate */ .q7)(input, _approval_status_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_APPROVALS */ .J_);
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
            `The gate judges commits, and did not look at ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_11__/* .formatList */ .ki)(uncommitted)}. \`speclatch check\` judges uncommitted work too.`,
        files.length === 0 && `No commit changes anything since ${base}. Work on a branch, or pass an earlier --base.`,
    ];
    return messages.flatMap((message) => (message ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)(notJudgedRule, message) : []));
}


/***/ }),

/***/ 56893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ headShared),
/* harmony export */   u: () => (/* binding */ headSharedRule)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const headSharedRule = {
    id: 'head-shared',
    level: 'error',
    description: 'Another open pull request has the same head commit, and so the same check, and does not pass. Alone, it makes the verdict pending.',
};
const headShared = (numbers) => numbers.map((number) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(headSharedRule, `Pull request ${number} has the same head commit, so the two share this check, and it does not pass. Push another commit here. Or get that one approved or close it, and run this check again.`));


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
// EXTERNAL MODULE: ./src/gate/load-commit-message.ts
var load_commit_message = __webpack_require__(807);
// EXTERNAL MODULE: ./src/gate/load-contracts.ts
var load_contracts = __webpack_require__(97925);
// EXTERNAL MODULE: ./src/gate/load-local-gate.ts
var load_local_gate = __webpack_require__(26397);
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
    load_local_gate/* notJudgedRule */.jD,
    load_commit_message/* defaultBranchRule */.E3,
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

// EXTERNAL MODULE: ./src/verify/ratchet.ts + 2 modules
var ratchet = __webpack_require__(92929);
// EXTERNAL MODULE: ./src/verify/result-collector.ts + 1 modules
var result_collector = __webpack_require__(21564);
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

/***/ 92929:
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
const STANDARD_ASSERTION = /^(?:expect|assert(?:ions)?|require|refute|assert_?(?:that|true|false|(?:not_?)?(?:equals?|same|null|nil|none|empty)|eq|ne|is\w{0,7}|in|(?:greater|less)\w*))$/i;
/** Words that do nothing: keywords, constants, matchers, logging, and the test's own handle. */
const IDLE_WORDS = new Set(`true false null nil none undefined nan pass return await async const let var val final if not and or is in do end void
  self this static t b console print println printf puts echo system fmt int string bool boolean eq eql equal be be_truthy be_falsey be_nil
  promise task unit _`.split(/\s+/));
/** What may follow `self.`, `$this->` or `t.` in a test that does nothing. */
const IDLE_MEMBER = /^(?:log|logf|diagnostic|parallel|helper|errorf?|fatalf?|fail|ok|is|pass|true|assert|plan|addToAssertionCount|expectNotToPerformAssertions)$/i;
const OWN_HANDLE = /^(?:self|this|static|t|b)$/;
/** A word, and the `.`, `->` or `::` before it. */
const WORD = /(\.|->|::)?\s*\$?([A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/g;
/** `total = 3`, once the number is `0`. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:0|true|false|True|False)[ \t]*(?:[;\n}]|$)/g;
/** `{ total: 3 }` or `[1, 2]`, once the numbers are `0`. */
const CONSTANT_DATA = /(?<== ?)(?:\{(?:\s*\w+: ?0,?){1,20}\s*\}|\[[0, ]{1,80}\])/g;
const RETURNS_AT_ONCE = /^[\s{]*return[ \t]*[;\n]/;
/** JavaScript's `require('./cart')` runs code, unlike Go's `require.True`. */
const LOADS_MODULE = /\brequire\(0\)/;
/** Whether a body does nothing, or asserts only constants. When in doubt, it does something. */
function isEmptyBody(body) {
    const code = (0,strings/* withoutLiterals */.$M)(body).replace(CONSTANT_DATA, '0');
    if (RETURNS_AT_ONCE.test(code))
        return true;
    if (LOADS_MODULE.test(code))
        return false;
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
const ASSERTION = /\b(?:expect\w*|[aA]ssert\w*|refute\w*|require(?=\.)|[sS]hould\w*|must_\w+|raises|verify|t\.(?:Error|Fatal|Fail)\w*)\b(?!\.assert)|^[ \t]*(?:Then|And|But) /gm;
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
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
;// CONCATENATED MODULE: ./src/verify/skips.ts
// Whether a change stops a test from running, where the test's own declaration does not say so outright.




/** A skip that depends on a condition, which only the report can confirm. */
const MAY_SKIP = /skip|pending|xfail|\.fail\(|fixme|runIf|disabled|enabled|assum|\bRequires[A-Z]/gi;
/** `slow = pytest.mark.skipif(…)` or `const slow = test.skip`. Captures the name. */
const SKIP_ALIAS = /\b(\w+) ?= ?[^\n=]{0,80}skip/gi;
const FOCUS = /\b(?:(?:it|test|describe)\.only|fit|fdescribe)\b/g;
/** Turns tests off in every job. */
const TURNED_OFF = /\b__test__ ?= ?False|\bif ?\(false\)|\bif False:|\bif: false/g;
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const wordsOf = (code) => (0,strings/* withoutLiterals */.$M)(code).match(/[A-Za-z_]\w*/g) ?? [];
const groupsOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1);
const fileCode = (0,collections/* memoizeWeakly */.qe)((source) => source.nodes[0]?.code() ?? '');
/** Its decorators, modifiers and options. */
const declarationOf = (test) => test.code().replace(test.body() ?? '', '');
/** Counts a pattern in a test, and in all of its file that is in no test: fixtures, hooks and groups. */
function counterOf(pattern) {
    const outsideTests = (0,collections/* memoizeWeakly */.qe)((source) => (0,test_source/* testsIn */.pu)(source)
        .filter(({ parent }) => parent?.kind !== 'test')
        .reduce((left, each) => left - count(each.code(), pattern), count(fileCode(source), pattern)));
    return (test) => outsideTests(test.source) + count(((0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'test') ?? test).code(), pattern);
}
const [countSkipWords, countTurnedOff] = [counterOf(MAY_SKIP), counterOf(TURNED_OFF)];
const skipAliases = (0,collections/* memoizeWeakly */.qe)((source) => new Set([...fileCode(source).matchAll(SKIP_ALIAS)].map(([, name]) => name)));
const isFocusElsewhere = (test) => count(fileCode(test.source), FOCUS) > 0 &&
    ![test, ...groupsOf(test)].some((each) => count(each.code().slice(0, 20), FOCUS) > 0);
/** The start of an `if (…) {` block or a named function, any other brace, or a `return` with no value. */
const BLOCK_PART = /\b(?:if|function \w+) ?\([^{}\n]{0,200}\{|[{}]|(?:\) ?)?\breturn(?= *[;\n}])/g;
/** `conditions` counts the `if` blocks and named functions around a test, and the `if (…) return` statements before it. */
function wayTo(test) {
    const file = fileCode(test.source);
    const open = [{ conditions: 0, isIf: false, hasReturn: false }];
    for (const [part] of (0,strings/* withoutLiterals */.$M)(file.slice(0, file.indexOf(test.code()))).matchAll(BLOCK_PART)) {
        const closed = part === '}' ? open.pop() : undefined;
        const block = open.at(-1);
        if (part.endsWith('{'))
            open.push({ conditions: Number(part !== '{'), isIf: part.startsWith('if'), hasReturn: false });
        else if (block && part === 'return')
            block.hasReturn = true;
        else if (block && (closed ? closed.isIf && closed.hasReturn : part !== '}'))
            block.conditions++;
    }
    return {
        conditions: open.reduce((sum, { conditions }) => sum + conditions, 0),
        isAfterReturn: open.some(({ hasReturn }) => hasReturn),
    };
}
/** Go and pytest pass over a file whose name starts with an underscore. */
const isTurnedOff = (test) => countTurnedOff(test) > 0 ||
    wordsOf(declarationOf(test)).includes('private') ||
    isFocusElsewhere(test) ||
    (groupsOf(test).some(({ kind }) => kind === 'suite') && wayTo(test).isAfterReturn) ||
    (0,tree/* baseName */.Fl)(test.source.path).startsWith('_');
const countSkipMarks = (test) => countSkipWords(test) + wordsOf(declarationOf(test)).filter((word) => skipAliases(test.source).has(word)).length;
/** How a test is declared and where it stands, apart from its own name. */
const settingOf = (test) => [
    ...wordsOf(declarationOf(test)).filter((word) => word !== test.name),
    ...groupsOf(test).flatMap(({ kind, name }) => (kind === 'class' ? name : [])),
];
const countConditions = (test) => wayTo(test).conditions;
/** A test that this job skipped or left out before the change too must stay green, so the source must show a cause. */
function hasNewReasonNotToRun({ before, after, isReportedSkipped, wasRun }) {
    const rose = (measure) => Math.min(...after.map(measure)) > Math.min(...before.map(measure));
    const oldSetting = new Set(before.flatMap(settingOf));
    const hasNewSetting = after.every((test) => settingOf(test).some((word) => !oldSetting.has(word)));
    if (rose((test) => Number(isTurnedOff(test))))
        return true;
    if (isReportedSkipped)
        return rose(countSkipMarks) || (hasNewSetting && before.some((test) => countSkipMarks(test) === 0));
    return (after.every(({ source }) => wasRun(source.path)) && (hasNewSetting || rose(countConditions) || rose(countSkipMarks)));
}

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
const locationOf = ({ source, line }) => ({ file: source.path, line });
const isLive = ({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure;
const codeOf = (test) => test.code().replace(/\s+/g, '');
const sum = (tests, count) => tests.reduce((total, test) => total + count(test), 0);
function isNewlySkipped({ before, after, untouched, status, wasRun }) {
    if (!before.some(isLive) || after.length === 0 || status === 'passed' || status === 'failed')
        return false;
    if (![...after, ...untouched].some(isLive))
        return true;
    return (!untouched.some(isLive) &&
        hasNewReasonNotToRun({
            before: before.filter(isLive),
            after: after.filter(isLive),
            isReportedSkipped: status === 'skipped',
            wasRun,
        }));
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
            findings.push((0,finding/* finding */.gk)(caseTestRemovedRule, `${id} lost its test, ${was}. Restore it, or cite the case on the test that replaces it. To drop the case from the spec takes an approver.`, each));
            lostTest.push(each);
        }
        else if (after[0] && isNewlySkipped(history)) {
            findings.push((0,finding/* finding */.gk)(judge/* caseSkippedRule */.Jc, `This change skips the only test of ${id}. Make it run again. To mark the case [manual] takes an approver.`, locationOf(after[0])));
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