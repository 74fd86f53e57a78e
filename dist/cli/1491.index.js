"use strict";
exports.id = 1491;
exports.ids = [1491];
exports.modules = {

/***/ 56295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ check_command)
});

// EXTERNAL MODULE: ./src/change/load-local-change.ts
var load_local_change = __webpack_require__(75549);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/layouts/index.ts + 16 modules
var layouts = __webpack_require__(85299);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/case-rules.ts
var case_rules = __webpack_require__(51239);
// EXTERNAL MODULE: ./src/verify/results/load-old-reports.ts
var load_old_reports = __webpack_require__(46176);
;// CONCATENATED MODULE: ./src/check/next-steps.ts








/** More than this of one kind, and the rest wait for the next run. */
const MAX_OF_A_KIND = 8;
const NO_REPORT = 'results-not-found';
const capped = (steps) => steps.length > MAX_OF_A_KIND + 1
    ? [
        ...steps.slice(0, MAX_OF_A_KIND),
        `Do the same for ${steps.length - MAX_OF_A_KIND} more, which the next run lists.`,
    ]
    : [...steps];
function editSteps(errors) {
    const stepOf = ({ file, line, message }) => file === undefined || (line === undefined && message.includes(file))
        ? message
        : `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
    return [...(0,collections/* groupBy */.$z)(errors, ({ rule }) => rule).values()].flatMap((alike) => capped((0,collections/* unique */.Am)(alike.map(stepOf))));
}
function uncitedStep(each) {
    const closest = (each.suggestions ?? []).map((test) => `"${(0,model_text/* excerpt */.Kb)((0,model_report/* fullName */.fq)(test), 80)}" (${test.file}:${test.line})`);
    const outcome = (0,model_text/* excerpt */.Kb)(each.expected ?? each.title, 300).replace(/[.。]$/, '');
    const near = closest.length > 0 ? ` The closest by their words, which may check something else: ${closest.join(', ')}.` : '';
    return `\`${each.cite ?? (0,spec/* qualifiedId */.sZ)(each)}\` needs a test that checks: ${outcome}.${near}`;
}
/** No command here can turn a case green as it stands: stubs fail, and a waiver needs a reason in someone's own words. */
function waysOn({ base, canWaive, proposals }, [only, another]) {
    const id = only && !another ? (0,model_text/* shellWord */.r7)((0,spec/* qualifiedId */.sZ)(only)) : 'CASE';
    const unfinished = proposals.find(({ tasks }) => tasks.done < tasks.total);
    const ways = [
        'If a test already checks that, put the ID in its name or in a comment above it.',
        `If none does, write one: \`speclatch stubs --base ${(0,model_text/* shellWord */.r7)(base)}\` starts them.`,
        ...(canWaive ? [`If none can, say why: \`speclatch waive ${id} --reason '<why>'\`.`] : []),
        ...(unfinished
            ? [`If this change builds only a part of ${unfinished.id}, say \`Part-of: ${unfinished.id}\` in a commit.`]
            : []),
    ];
    return ways.join(' ');
}
/** A case that a test cites already is missing only a fresh report. */
function missingCaseSteps({ cases, findings }, parts) {
    const placeOf = ({ file, line }) => `${file ?? ''}:${line ?? 0}`;
    const gaps = (0,collections/* groupBy */.$z)(findings.filter((found) => found.rule === case_rules/* caseMissingRule */.tM.id && (0,finding/* isError */.bJ)(found)), placeOf);
    const missing = cases.flatMap((each) => {
        const [gap] = (each.status === 'missing' && gaps.get(placeOf(each))) || [];
        return gap ? { each, gap } : [];
    });
    const uncited = missing.filter(({ gap }) => !(0,case_rules/* isMentionedInTests */._G)(gap)).map(({ each }) => each);
    return [
        ...capped(missing.flatMap(({ gap }) => ((0,case_rules/* isMentionedInTests */._G)(gap) ? gap.message : []))),
        ...capped(uncited.map(uncitedStep)),
        ...(uncited.length > 0 ? [waysOn(parts, uncited)] : []),
    ];
}
/** Nothing blocks on these, but they are how a proposal ends. */
function closingSteps({ proposals }) {
    return proposals.flatMap(({ id, tasks, taskFiles, file, layout }) => {
        const open = tasks.total - tasks.done;
        if (open > 0)
            return `${id} has ${(0,model_text/* pluralize */.td)(open, 'open task')}. Tick those that are done in ${taskFiles[0]?.path ?? file}.`;
        return tasks.total > 0 && (0,layouts/* layoutOf */.aH)({ layout }).livingSpecs
            ? `Every task of ${id} is done. Merge it into the living specs, now or after the pull request: \`speclatch archive ${(0,model_text/* shellWord */.r7)(id)}\``
            : [];
    });
}
function nextSteps(parts, findings) {
    const { gate, verify, testCommand, unreadRuns, again, hasUncommitted, defaultBranch } = parts;
    const errors = findings.filter(finding/* isError */.bJ);
    const linked = gate && 'proposals' in gate ? gate.proposals.map(({ id }) => id) : [];
    const [only = ''] = linked;
    const isAboutReport = ({ rule }) => rule === NO_REPORT || rule === load_old_reports/* resultOldRule */.F.id;
    const edits = editSteps(errors.filter((found) => !(0,finding/* isWaiting */.Gu)(found) && !isAboutReport(found) && found.rule !== case_rules/* caseMissingRule */.tM.id));
    const tests = 'cases' in verify ? missingCaseSteps(verify, parts) : [];
    const runTests = testCommand === undefined
        ? 'Run the tests with a reporter that writes junit.xml.'
        : `Run the tests: \`${testCommand}\``;
    const needsTestRun = findings.some(isAboutReport) || verify.verdict === 'fail';
    if (edits.length + tests.length > 0 || needsTestRun)
        return [...edits, ...tests, ...(needsTestRun ? [runTests] : []), `Run \`${again}\` again.`];
    const approve = parts.canApproveOwn ? "approve it as the gate's comment says" : 'ask an approver to review it';
    const subject = only ? `feat(${only}): <what it does>` : '<type>: <what it does>';
    return [
        ...unreadRuns.map((command) => `Some tests have no report, and were not judged. Run \`${command}\`, then \`${again}\`.`),
        ...closingSteps(parts),
        ...(hasUncommitted && defaultBranch
            ? [`Leave ${defaultBranch}: \`git switch -c ${(0,model_text/* shellWord */.r7)(only || 'my-change')}\``]
            : []),
        ...(hasUncommitted ? [`Commit: \`git add -A && git commit -m ${(0,model_text/* shellWord */.r7)(subject)}\``] : []),
        ...(errors.some(finding/* isWaiting */.Gu) ? [`Push with \`git push -u origin HEAD\`, open a pull request, and ${approve}.`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/check/check.ts




const WORST_FIRST = ['error', 'fail', 'pending', 'pass'];
/** Lint, the gate and verify as one report. */
function combineReports(parts) {
    const { lint, gate, verify, base } = parts;
    const reports = [lint, ...(gate ? [gate] : []), verify];
    // The gate lints the proposals that it links, so one finding can come twice. The more severe is kept.
    const alike = (0,collections/* groupBy */.$z)((0,finding/* sortBySeverity */.BF)(reports.flatMap((report) => report.findings)), ({ rule, file, line, message }) => [rule, file, line, message].join());
    const findings = [...alike.values()].flatMap((same) => same.slice(0, 1));
    const verdict = WORST_FIRST.find((each) => reports.some((report) => report.verdict === each)) ?? 'pass';
    return {
        schemaVersion: 1,
        verdict,
        findings,
        enforcement: verdict !== 'pass' && reports.every((report) => (0,model_report/* exitCodeOf */.FO)(report) === 0) ? 'report' : 'block',
        base,
        parts: { lint: lint.verdict, gate: gate?.verdict ?? null, verify: verify.verdict },
        steps: nextSteps(parts, findings),
    };
}

// EXTERNAL MODULE: ./src/files/branches.ts
var branches = __webpack_require__(91087);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/files/local-history.ts + 1 modules
var local_history = __webpack_require__(23263);
// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(78805);
// EXTERNAL MODULE: ./src/files/working-tree.ts
var working_tree = __webpack_require__(40385);
// EXTERNAL MODULE: ./src/gate/load-local-gate.ts
var load_local_gate = __webpack_require__(26397);
// EXTERNAL MODULE: ./src/languages/load-runners.ts
var load_runners = __webpack_require__(19545);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/lint/lint.ts
var lint_lint = __webpack_require__(55136);
// EXTERNAL MODULE: ./src/project.ts
var src_project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/gate/spec-changes/weakening.ts
var weakening = __webpack_require__(94762);
// EXTERNAL MODULE: ./src/render/columns.ts
var columns = __webpack_require__(70431);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/headline.ts
var headline = __webpack_require__(84354);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
;// CONCATENATED MODULE: ./src/render/check-text.ts






const MAX_WARNINGS = 10;
const SUMMARIES = {
    pass: 'Nothing blocks this change',
    pending: 'Only approval is missing',
    fail: 'Not ready to push',
    error: 'Not all of it could be judged',
};
async function checkText(report, { lint, gate, verify }, paint) {
    const whyNot = ({ findings }) => findings[0]?.rule === 'results-not-found' ? 'No test report was found' : 'Cannot judge';
    const rows = [
        ['lint', (0,headline/* problemsText */.u1)(lint.findings)],
        [
            'gate',
            report.parts.gate === null
                ? 'This layout has no proposals'
                : 'files' in gate
                    ? (0,headline/* gateHeadline */.ST)(gate).replace('committed ', '')
                    : whyNot(gate),
        ],
        ['verify', 'cases' in verify ? (0,headline/* verifyHeadline */.Qh)(verify) : whyNot(verify)],
    ];
    // Only an approver can clear a weakened spec, so it is no step, but its author should know of it.
    const warnings = report.findings.filter(({ severity, rule }) => severity === 'warning' || rule === weakening/* specWeakenedRule */.wK.id);
    const more = warnings.length - MAX_WARNINGS;
    const isOutOfDate = ['pass', 'pending'].includes(report.verdict) && warnings.some(({ rule }) => rule === 'result-old');
    const summary = isOutOfDate ? 'The test report is out of date, so this may be wrong' : SUMMARIES[report.verdict];
    const placed = (found) => found.line === undefined && found.message.includes(found.file ?? '')
        ? found.message
        : `${(0,headline/* locationText */.fN)(found)}: ${found.message}`;
    return (0,terminal/* paragraphs */.qN)([
        (0,terminal/* verdictLine */.MT)(report, `${summary} (since ${(0,render_escape/* logText */.kc)(report.base)})`, paint),
        ...(await (0,columns/* columns */.Y)(rows.map(([name, headline]) => [name, report.parts[name] ?? '-', headline]))),
    ], report.steps.map((step, index) => `${index + 1}. ${(0,render_escape/* logText */.kc)(step)}`), [
        ...warnings.slice(0, MAX_WARNINGS).map((found) => `${paint('yellow', '!')} ${(0,render_escape/* logText */.kc)(placed(found))}`),
        ...(more > 0 ? [paint('dim', `  … and ${(0,model_text/* pluralize */.td)(more, 'more warning')}. --json lists them all.`)] : []),
    ]);
}

// EXTERNAL MODULE: ./src/verify/verify.ts + 2 modules
var verify_verify = __webpack_require__(61163);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/check.ts



















/** One part that cannot judge must not keep the others from it. */
const orError = (part) => part.catch(model_report/* errorReport */.ZV);
/** The proposals that the change's code maps to. */
async function builtProposals({ tree, inventory }, gate) {
    const ids = new Set('files' in gate ? gate.files.map(({ proposal }) => proposal) : []);
    return (await (0,load_proposals.loadProposals)(tree, inventory.proposals.filter(({ id, archived }) => ids.has(id) && !archived))).proposals;
}
/** Such a team has a config because its specs need one, and no way to pass the gate. */
const declaresOnlyCases = ({ config, inventory }) => config.custom.length > 0 &&
    !config.gate.allowDirectEdits &&
    !inventory.instances.some(({ layout }) => layout.proposals);
const check_command = (0,command/* defineCommand */.NB)({
    about: 'run lint, the gate and verify on the working tree, and say what to do next',
    flags: {
        base: { value: 'REF', about: 'judge the work since REF (default: the default branch)' },
        results: { value: 'GLOB', repeats: true, about: 'test reports to read; may be repeated' },
    },
    async run(directory, { base: given, results = [] }) {
        const base = (0,load_local_gate/* chooseBase */.bf)(directory, given);
        const { branch } = (0,branches/* resolveHeadAndBase */.n)(directory, base).head;
        if ((0,git/* findCommit */.fq)(directory, 'MERGE_HEAD') !== undefined)
            throw new finding/* CannotJudgeError */.$T('usage', "A merge is under way, so the other branch's files would count as yours. Commit or abort it first.");
        const loadConfig = (0,src_project/* checkoutConfigLoader */.GC)(directory, console.error);
        const history = (0,local_history/* localHistory */.Kk)(directory);
        const readChange = (0,load_local_change/* localChange */.W)(directory, base, history);
        // Git looks at the files on disk while the specs are found.
        const [sinceHead, project, change] = await Promise.all([
            (0,working_tree/* uncommittedFiles */.bY)(directory),
            (0,src_project/* openProject */.U8)(directory, { loadConfig }),
            readChange(),
        ]);
        const { config } = project;
        const uncommitted = (0,load_local_gate/* uncommittedPaths */.mS)(sinceHead, {
            ...project,
            config: { ...config, verify: { ...config.verify, results: [...config.verify.results, ...results] } },
        });
        const lint = await (0,lint_lint/* lintProject */.R)(project, { paths: [], strict: false, change });
        const gate = await orError((0,load_local_gate/* judgeLocally */.oJ)({ directory, base, uncommitted, history, loadConfig }));
        const verify = await orError((0,verify_verify/* verifyProject */.H)(project, {
            results,
            change: () => Promise.resolve(change),
            evidence: 'missing',
            checkReports: (files) => (0,load_old_reports/* oldReports */.X)(project, files),
        }));
        const runs = (0,load_runners/* findTestRuns */.op)(await (0,load_runners/* loadProjects */.RT)(project.tree));
        const isChosen = results.length + config.verify.results.length > 0;
        const read = 'results' in verify && !isChosen && runs.length > 1 ? verify.results : undefined;
        const unread = runs.filter((run) => read?.some((0,glob.globMatcher)([run.results])) === false && read.length < runs.length);
        const flags = [
            ...(given === undefined ? [] : ['--base', given]),
            ...results.flatMap((each) => ['--results', each]),
        ];
        const report = combineReports({
            unreadRuns: unread.map((run) => (0,load_runners/* testCommand */.ed)([run])),
            again: ['speclatch check', ...flags.map(model_text/* shellWord */.r7)].join(' '),
            lint,
            gate: gate.findings[0]?.rule === 'specs-not-found' || declaresOnlyCases(project) ? undefined : gate,
            verify,
            base,
            proposals: await builtProposals(project, gate),
            canWaive: config.verify.allowWaivers,
            canApproveOwn: config.approval.allowSelf,
            testCommand: runs.length > 0 ? (0,load_runners/* testCommand */.ed)(runs) : undefined,
            hasUncommitted: uncommitted.length > 0,
            defaultBranch: branch === (0,branches/* findDefaultBranch */.T)(directory)?.name ? branch : undefined,
        });
        return (0,command/* outcome */.bu)(report, (_, paint) => checkText(report, { lint, gate, verify }, paint));
    },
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

/***/ 19545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RT: () => (/* binding */ loadProjects),
/* harmony export */   ed: () => (/* binding */ testCommand),
/* harmony export */   op: () => (/* binding */ findTestRuns)
/* harmony export */ });
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30430);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10817);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5086);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71746);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95613);








const RUNNERS = _index_js__WEBPACK_IMPORTED_MODULE_3__/* .LANGUAGES */ .Y.flatMap(({ runners = [] }) => runners);
const MAX_DEPTH = 3;
/** A project in one of these is a sample, a tool's own, or someone else's. */
const NOT_OURS = /(?:^|\/)(?:_*fixtures?_*|testdata|third[-_]party|examples?|samples?|templates?|docs?|\.[^/]+)\//i;
/** A sample of a large project's tests is enough to show their framework. */
const MAX_FILES_OF_A_KIND = 300;
const WORKSPACES = /"workspaces"\s*:/;
/** The files below the repository and each folder near its top, with their paths from that folder. */
function filesByFolder(paths) {
    const files = new Map();
    for (const path of paths) {
        const parts = path.split('/');
        for (let depth = 0; depth < parts.length && depth <= MAX_DEPTH; depth++)
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .addToGroup */ .Mr)(files, parts.slice(0, depth).join('/'), parts.slice(depth).join('/'));
    }
    return files;
}
/** The repository, and then the folders near its top. */
async function loadProjects(tree) {
    const all = tree.list('').filter((path) => !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_5__/* .isGenerated */ .U)(path));
    const near = all.filter((path) => path.split('/').length <= MAX_DEPTH + 1 && !NOT_OURS.test(path));
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, near.filter((path) => _runner_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTINGS_FILE */ .tP.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path))), _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes);
    const kinds = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(RUNNERS.flatMap(({ reads = [] }) => reads));
    const asked = kinds.flatMap((kind) => all.filter((path) => kind.test(path)).slice(0, MAX_FILES_OF_A_KIND));
    const askedTexts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(asked), _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.sourceBytes);
    const textsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(texts, ([path]) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    const filesBelow = filesByFolder(all);
    const projects = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(['', ...near.map(_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)])
        .sort()
        .map((folder) => ({
        folder,
        files: filesBelow.get(folder) ?? [],
        textOf: (file) => askedTexts.get((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, file)),
        settings: new Map(textsIn.get(folder)?.map(([path, text]) => [(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path), text])),
    }));
    const workspaces = projects.filter(({ settings, files }) => WORKSPACES.test(settings.get('package.json') ?? '') || files.includes('pnpm-workspace.yaml'));
    return projects.map((project) => ({
        ...project,
        workspace: workspaces.findLast(({ folder }) => folder !== project.folder && (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(folder, project.folder)),
    }));
}
/** Every runner that the repository uses, those at its top first. */
function findTestRuns(projects) {
    const used = projects.flatMap((project) => RUNNERS.filter((runner) => runner.isUsed(project)).map((runner) => ({
        runner,
        project,
        isGuess: runner.isGuess?.(project) ?? false,
    })));
    const own = used.filter(({ runner, project }) => !used.some((outer) => runner.runsSubfolders &&
        outer.runner === runner &&
        !outer.isGuess &&
        outer.project !== project &&
        (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(outer.project.folder, project.folder)));
    const certain = own.filter(({ isGuess }) => !isGuess);
    const taken = new Set();
    return (certain.length > 0 ? certain : own.slice(0, 1)).map((run) => {
        const { project } = run;
        const runner = { ...run.runner, ...run.runner.adapt?.(project) };
        const isTaken = taken.has((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.folder, runner.results));
        const report = isTaken
            ? runner.results.replace(/^junit|^test/, (word) => word === 'test' ? runner.framework : `junit-${runner.framework}`)
            : runner.results;
        taken.add((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.folder, report));
        return { ...run, runner, command: runner.command(project, report), results: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.folder, report) };
    });
}
/** One line to paste at the top of the repository, which writes every report. */
const testCommand = (runs) => runs
    .map(({ project: { folder }, command }) => (folder ? `(cd ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shellWord */ .r7)(folder)} && ${command})` : command))
    .join('; ');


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
            ? tree.list('').filter((await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(1746), __webpack_require__.e(1515)]).then(__webpack_require__.bind(__webpack_require__, 91515))).isTestSource)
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