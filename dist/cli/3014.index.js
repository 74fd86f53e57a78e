"use strict";
exports.id = 3014;
exports.ids = [3014];
exports.modules = {

/***/ 29790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ applyPlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/files/edit.ts


/** Node decodes code pages but cannot encode them. */
async function codePageEncoder(encoding) {
    const { default: iconv } = await __webpack_require__.e(/* import() */ 1748).then(__webpack_require__.t.bind(__webpack_require__, 31748, 23));
    return (text) => {
        const bytes = iconv.encode(text, encoding);
        // iconv-lite writes `?` for a character that the code page lacks.
        return (0,decode/* decodeBytes */.yj)(bytes, encoding) === text ? bytes.toString('latin1') : undefined;
    };
}
async function codecOf(bytes) {
    const encoding = (0,decode/* detectEncoding */.X0)(bytes);
    if (encoding.startsWith('utf-16')) {
        const ordered = (buffer) => (encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
        return {
            units: ordered(bytes).toString('utf16le'),
            encode: (text) => text,
            toBytes: (units) => ordered(Buffer.from(units, 'utf16le')),
        };
    }
    const encode = encoding === 'utf-8' ? (text) => Buffer.from(text).toString('latin1') : await codePageEncoder(encoding);
    return { units: bytes.toString('latin1'), encode, toBytes: (units) => Buffer.from(units, 'latin1') };
}
/**
 * Applies edits in the file's own encoding and line endings, and leaves every other byte as it was.
 * Undefined if the new text cannot be written in that encoding.
 */
async function applyEdits(bytes, edits) {
    const codec = await codecOf(Buffer.from(bytes));
    const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(codec.units)?.[0] ?? '';
    const lines = codec.units.slice(mark.length).match(/[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+$/g) ?? [];
    const ending = /\r\n?|\n/.exec(codec.units)?.[0] ?? '\n';
    for (const { from, to, lines: text } of (0,file_change/* bottomUp */.PY)(edits)) {
        const units = codec.encode(text.map((line) => line + ending).join(''));
        if (units === undefined)
            return undefined;
        const previous = lines[from - 2];
        if (units && previous && !/[\r\n]$/.test(previous))
            lines[from - 2] = previous + ending;
        lines.splice(from - 1, to - from + 1, units);
    }
    return codec.toBytes(mark + lines.join(''));
}

// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
;// CONCATENATED MODULE: ./src/authoring/apply.ts






const exists = (path) => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
const writeError = (file, why) => new finding/* CannotJudgeError */.$T('write-failed', `${file} ${why} Nothing was changed.`, { file });
/** Resolves a path, and refuses one that `..` or a symlink leads out of the repository. */
function resolveInside(directory, path) {
    const whole = (0,external_node_path_.resolve)(directory, path);
    let existing = whole;
    while (!(0,external_node_fs_.existsSync)(existing))
        existing = (0,external_node_path_.dirname)(existing);
    if (!(0,folder/* isInside */.FK)((0,external_node_fs_.realpathSync)(directory), (0,external_node_fs_.realpathSync)(existing)))
        throw writeError(path, 'is outside the repository. Choose a place inside it.');
    if (existing !== whole && !(0,external_node_fs_.statSync)(existing).isDirectory())
        throw writeError(path, 'has a file in place of its folder. Move that file.');
    return whole;
}
function makeFolderFor(path, undo) {
    const first = (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    if (first !== undefined)
        undo.push(() => (0,external_node_fs_.rmSync)(first, { recursive: true }));
}
/** Writes a temporary file and renames it, so that a full disk cannot leave half a file. */
function replaceFile(path, bytes) {
    const draft = `${path}.speclatch-${process.pid}`;
    try {
        (0,external_node_fs_.writeFileSync)(draft, bytes);
        (0,external_node_fs_.chmodSync)(draft, (0,external_node_fs_.statSync)(path).mode);
        (0,external_node_fs_.renameSync)(draft, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(draft, { force: true });
    }
}
/** Makes every check that can be made beforehand, and returns a function that does the writing. */
async function prepare(directory, step) {
    const path = resolveInside(directory, step.path);
    if ((step.action === 'create' || step.action === 'move') && exists(path))
        throw writeError(step.path, 'already exists. Move it away, or choose another name.');
    switch (step.action) {
        case 'create': {
            const content = 'text' in step ? step.text : (0,external_node_fs_.readFileSync)(resolveInside(directory, step.copyOf));
            return (undo) => {
                makeFolderFor(path, undo);
                (0,external_node_fs_.writeFileSync)(path, '', { flag: 'wx' });
                undo.push(() => (0,external_node_fs_.rmSync)(path));
                (0,external_node_fs_.writeFileSync)(path, content);
            };
        }
        case 'update': {
            const [real, old] = [(0,external_node_fs_.realpathSync)(path), (0,external_node_fs_.readFileSync)(path)];
            const bytes = await applyEdits(old, step.edits);
            if (!bytes)
                throw writeError(step.path, 'is in a code page that cannot hold the new text. Save it as UTF-8.');
            return (undo) => {
                replaceFile(real, bytes);
                undo.push(() => replaceFile(real, old));
            };
        }
        case 'move': {
            const from = resolveInside(directory, step.from);
            return (undo) => {
                makeFolderFor(path, undo);
                (0,external_node_fs_.renameSync)(from, path);
                undo.push(() => (0,external_node_fs_.renameSync)(path, from));
            };
        }
        case 'delete': {
            const old = (0,external_node_fs_.readFileSync)(path);
            return (undo) => {
                (0,external_node_fs_.rmSync)(path);
                undo.push(() => (0,external_node_fs_.writeFileSync)(path, old));
            };
        }
    }
}
/** Carries out all of a plan or none of it. */
async function applyPlan(directory, { changes, findings = [], steps }, dryRun) {
    if (findings.some(finding/* isError */.bJ))
        return { ...(0,report/* createReport */.LU)(findings), dryRun, changes: [], steps: [] };
    const writes = await Promise.all(changes.map(async (step) => ({ file: step.path, write: await prepare(directory, step) })));
    const undo = [];
    for (const { file, write } of dryRun ? [] : writes) {
        try {
            write(undo);
        }
        catch (error) {
            for (const revert of undo.reverse())
                revert();
            throw writeError(file, `cannot be written: ${(0,finding/* errorMessage */.gJ)(error)}.`);
        }
    }
    const done = changes.map((step) => ({
        action: step.action,
        path: step.path,
        from: 'from' in step ? step.from : undefined,
    }));
    return { ...(0,report/* createReport */.LU)(findings), dryRun, changes: done, steps };
}


/***/ }),

/***/ 61336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ loadInit),
/* harmony export */   p: () => (/* binding */ loadProjectFiles)
/* harmony export */ });
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80266);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10817);






async function loadProjectFiles(tree) {
    const manifest = (await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, ['package.json'], _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.sourceBytes)).get('package.json') ?? '';
    return { files: tree.list('').filter((path) => !path.includes('/')), manifest };
}
async function loadInit({ directory, tree, inventory, config }, solo) {
    const { layouts } = await (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSpecs */ .BH)(tree, inventory);
    return {
        project: await loadProjectFiles(tree),
        workflows: tree.list('.github/workflows'),
        root: config.roots[0] ?? '',
        hasSpecs: layouts.length > 0,
        canGate: layouts.length === 0 || layouts.some((layout) => (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)({ layout }).proposals),
        configFile: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfigFiles */ .j)(tree)[0],
        allowsSelf: config.approval.allowSelf,
        solo,
        canAudit: layouts.length > 0 && (0,_files_git_js__WEBPACK_IMPORTED_MODULE_0__/* .findCommit */ .fq)(directory, 'HEAD~1') !== undefined,
    };
}


/***/ }),

/***/ 7669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ testedCases),
/* harmony export */   _: () => (/* binding */ loadStubs)
/* harmony export */ });
/* harmony import */ var _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80793);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(73186);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41998);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4944);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19550);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76162);
/* harmony import */ var _verify_load_reports_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40266);
/* harmony import */ var _verify_load_results_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61726);
/* harmony import */ var _verify_obligations_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71204);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52152);
/* harmony import */ var _load_init_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61336);














function casesNamed(id, specs, cases, { inventory }) {
    const ref = new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_0__/* .ProposalNames */ .P(inventory.proposals).get(id);
    const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .caseIdentity */ .p1));
    const isNamed = (each) => [each.id, (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .qualifiedId */ .sZ)(each), each.group].some((name) => (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_13__/* .normalizeId */ .X)(name) === (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_13__/* .normalizeId */ .X)(id));
    const named = cases.filter((each) => owned.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .caseIdentity */ .p1)(each)) || isNamed(each));
    if (ref || named.length > 0)
        return named;
    const hint = (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(id, [...inventory.proposals.map((each) => each.id), ...cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .qualifiedId */ .sZ)]) ||
        ' `speclatch list` shows them.';
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotJudgeError */ .$T('usage', `${id} is not a proposal, scenario or case.${hint}`);
}
/** The cases that a test cites, in its source or in a report from an earlier run. */
async function testedCases(project, specs, cases) {
    const sources = (0,_verify_load_results_js__WEBPACK_IMPORTED_MODULE_9__/* .testSources */ .b)(project, cases);
    const reports = await (0,_verify_load_reports_js__WEBPACK_IMPORTED_MODULE_8__/* .findReports */ .z)(project, specs, project.config.verify.results).catch((error) => {
        if (error instanceof _model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotJudgeError */ .$T && error.finding.rule === 'results-not-found')
            return [];
        throw error;
    });
    const { testsByCase } = await (0,_verify_load_results_js__WEBPACK_IMPORTED_MODULE_9__/* .collectResults */ .n)(reports, cases, sources);
    const [linker, index] = [await sources.linker(), await sources.index()];
    return new Set([
        ...cases.filter((_, position) => testsByCase[position]),
        ...index
            .sources()
            .flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__/* .testsIn */ .pu)
            .flatMap((test) => linker.claimedBy(test)),
    ]);
}
async function loadStubs(project, id, framework) {
    const specs = id === undefined ? await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_11__/* .loadCases */ .EG)(project) : await (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSpecs */ .BH)(project.tree, project.inventory);
    (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_5__/* .assertSpecs */ .p)(project, specs.layouts);
    const format = _languages_index_js__WEBPACK_IMPORTED_MODULE_2__/* .STUB_FORMATS */ .cQ.get(framework ?? (0,_languages_index_js__WEBPACK_IMPORTED_MODULE_2__/* .findRunner */ .C)(await (0,_load_init_js__WEBPACK_IMPORTED_MODULE_12__/* .loadProjectFiles */ .p)(project.tree))?.framework ?? '');
    if (!format)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotJudgeError */ .$T('usage', `No test runner with stubs was found. Pass --framework with one of ${[..._languages_index_js__WEBPACK_IMPORTED_MODULE_2__/* .STUB_FORMATS */ .cQ.keys()].join(', ')}.`);
    const obligations = (0,_verify_obligations_js__WEBPACK_IMPORTED_MODULE_10__/* .decideObligations */ .Wj)(specs, 'all', undefined);
    const tested = await testedCases(project, specs, obligations.cases);
    const wanted = id === undefined ? obligations.cases : casesNamed(id, specs, obligations.cases, project);
    const cases = wanted.filter((each) => obligations.obligationOf(each) === 'required' && !tested.has(each));
    return { cases, format, files: project.tree.list(''), findings: specs.findings.filter(_model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .isFatal */ .BG) };
}


/***/ }),

/***/ 79418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  archive: () => (/* binding */ authoring_archive),
  init: () => (/* binding */ init),
  newProposal: () => (/* binding */ newProposal),
  stubs: () => (/* binding */ stubs)
});

// EXTERNAL MODULE: ./src/authoring/apply.ts + 1 modules
var apply = __webpack_require__(29790);
// EXTERNAL MODULE: ./src/authoring/archive.ts
var archive = __webpack_require__(48315);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/languages/index.ts + 44 modules
var languages = __webpack_require__(41998);
// EXTERNAL MODULE: ./src/layouts/shared/template.ts
var template = __webpack_require__(35967);
;// CONCATENATED MODULE: ./src/layouts/openspec/first-proposal.ts

/** What `init` writes where there are no specs. Its one case is manual, so that the first pull request is green. */
const FIRST_PROPOSAL = (0,template/* inFolder */._z)('openspec/changes/adopt-speclatch', {
    'proposal.md': `# Adopt speclatch

## Why

Specs are written first here, and pull requests should be held to them by a required check.

## What Changes

- Each pull request is checked for an approved proposal, and for a passing test per case.
`,
    'tasks.md': '## 1. Set-up\n\n- [ ] 1.1 Require the checks that `speclatch init` names\n',
    'specs/workflow/spec.md': `## ADDED Requirements

### Requirement: Spec before code

A pull request SHALL merge only when its code maps to an approved proposal.

#### Scenario: Code with no proposal is blocked [manual]

- **WHEN** a pull request changes code and links no proposal
- **THEN** the gate fails and says how to add one
`,
});

// EXTERNAL MODULE: ./src/layouts/openspec/index.ts
var openspec = __webpack_require__(75799);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
;// CONCATENATED MODULE: ./src/authoring/workflows.ts
const ACTION = 'speclatch/speclatch@v0';
const step = (yaml) => `      - ${yaml.replaceAll('\n', '\n        ')}\n`;
function testSteps(runner, project) {
    // An empty report is honest: it passes until a case is required, and then fails.
    if (!runner)
        return ['run: touch junit.xml # Replace this with a test command that writes junit.xml.'];
    return [...runner.setup(project), `run: ${runner.command(project)}`];
}
const verifyWorkflow = (runner, project) => `name: speclatch
on:
  pull_request:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-verify:
    runs-on: ubuntu-latest
    steps:
${['uses: actions/checkout@v7', ...testSteps(runner, project), `uses: ${ACTION}\nif: always()\nwith:\n  results: '${runner?.results ?? 'junit.xml'}'`].map(step).join('')}`;
const GATE_JOB = `permissions:
  contents: read
  checks: read
  pull-requests: write
  statuses: write
jobs:
  post-status:
    runs-on: ubuntu-latest
    steps:
${step(`uses: ${ACTION}\nwith:\n  mode: gate\n  status: true`)}`;
/** Its own workflow, because a review must run the gate again without running, or skipping, the tests. */
const GATE_WORKFLOW = `# Require the status speclatch/gate-status, and not this job, which passes once it has posted that.
name: speclatch gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, ready_for_review]
  pull_request_review:
  merge_group:
concurrency: speclatch-gate-\${{ github.event.pull_request.head.sha || github.sha }}
${GATE_JOB}`;
const FOLLOW_UP_WORKFLOW = `# Posts the status for forks, whose own runs cannot, and repeats the speclatch App's verdict if that is installed.
# It checks nothing out, and runs no code from the pull request.
name: speclatch gate follow-up
on:
  workflow_run:
    workflows: [speclatch gate]
    types: [completed]
  check_run:
    types: [completed]
${GATE_JOB.replace('    runs-on', `    if: github.event_name == 'workflow_run' || startsWith(github.event.check_run.name, 'speclatch/gate')
    concurrency: speclatch-gate-\${{ github.event.workflow_run.head_sha || github.event.check_run.head_sha }}
$&`)}`;

;// CONCATENATED MODULE: ./src/authoring/init.ts







/** The layout that a repository with no specs starts with. */
const FIRST_LAYOUT = openspec/* openspec */.gS.name;
const GATE_FILE = '.github/workflows/speclatch-gate.yml';
function planInit({ project, workflows, root, hasSpecs, canAudit, canGate, configFile, allowsSelf, solo, }) {
    const runner = (0,languages/* findRunner */.C)(project);
    const hasGate = workflows.includes(GATE_FILE);
    const wanted = [
        (0,file_change/* createFile */.x3)('.github/workflows/speclatch.yml', verifyWorkflow(runner, project)),
        ...(canGate && !hasGate
            ? [
                (0,file_change/* createFile */.x3)(GATE_FILE, GATE_WORKFLOW),
                (0,file_change/* createFile */.x3)('.github/workflows/speclatch-gate-follow-up.yml', FOLLOW_UP_WORKFLOW),
            ]
            : []),
        ...(solo && configFile === undefined ? [(0,file_change/* createFile */.x3)(config/* CONFIG_FILE */.g2, 'approval:\n  allowSelf: true\n')] : []),
        ...Object.entries(hasSpecs ? {} : FIRST_PROPOSAL).map(([path, text]) => (0,file_change/* createFile */.x3)((0,tree/* joinPath */.uJ)(root, path), text)),
    ];
    const approval = solo
        ? 'Under "Files changed", submit a review of the kind "Comment" that says `/spec waive adopting speclatch`.'
        : "An approver's review lets it through the gate.";
    return {
        changes: wanted.filter(({ path }) => !workflows.includes(path)),
        steps: [
            ...(runner ? [] : ['No test runner was found. Put your test command in .github/workflows/speclatch.yml.']),
            ...(solo && configFile !== undefined && !allowsSelf
                ? [`Set \`approval.allowSelf: true\` in ${configFile}.`]
                : []),
            ...(canAudit && canGate
                ? ['Run `speclatch audit` to see what the gate would have said of recent work, and a config that fits.']
                : []),
            `Commit these files and open a pull request.${canGate ? ` ${approval}` : ''}`,
            `In the branch's rules on GitHub, require ${canGate && !hasGate ? 'the checks spec-verify and speclatch/gate-status' : 'the check spec-verify'}.`,
            ...(hasGate ? [`${GATE_FILE} is kept as it is. To renew it, delete it and run this again.`] : []),
        ],
    };
}

// EXTERNAL MODULE: ./src/lint/load-merge.ts
var load_merge = __webpack_require__(88444);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(97712);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(47746);
// EXTERNAL MODULE: ./src/verify/load-reports.ts + 6 modules
var load_reports = __webpack_require__(40266);
// EXTERNAL MODULE: ./src/verify/load-results.ts
var load_results = __webpack_require__(61726);
// EXTERNAL MODULE: ./src/verify/obligations.ts
var verify_obligations = __webpack_require__(71204);
// EXTERNAL MODULE: ./src/verify/verify.ts
var verify = __webpack_require__(52152);
;// CONCATENATED MODULE: ./src/verify/verify-proposal.ts








/** What stands between one proposal's cases and a pass, whatever thresholds the config sets. */
async function verifyProposal(project, proposal, patterns = project.config.verify.results) {
    const specs = await (0,verify/* loadCases */.EG)(project);
    const reports = await (0,load_reports/* findReports */.z)(project, specs, patterns);
    const links = [{ proposal, base: undefined, touched: true, isPartial: false }];
    const change = {
        links,
        hasCode: true,
        paths: new Set(),
        edited: [],
        livingBefore: [],
        reworded: new Set(),
        testsBefore: [],
        oldTests: new Set(),
    };
    const obligations = (0,verify_obligations/* decideObligations */.Wj)(specs, 'changed', change);
    const collector = await (0,load_results/* collectResults */.n)(reports, obligations.cases, (0,load_results/* testSources */.b)(project, obligations.cases, change));
    const { findings } = (0,judge/* judgeCases */.vn)({
        config: config/* DEFAULTS */.zY,
        obligations,
        collector,
        criteria: [],
        results: [],
        findings: [],
    });
    return findings.filter((found) => (0,finding/* isError */.bJ)(found) && (found.rule === format/* resultInvalidRule */.rh.id || proposal.files.includes(found.file ?? '')));
}

// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(68575);
// EXTERNAL MODULE: ./src/layouts/load-documents.ts
var load_documents = __webpack_require__(50264);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/layouts/shared/change-folders.ts
var change_folders = __webpack_require__(35101);
// EXTERNAL MODULE: ./src/layouts/shared/section-rules.ts
var section_rules = __webpack_require__(10220);
;// CONCATENATED MODULE: ./src/authoring/load-outdated.ts









const FIX = 'Bring the delta up to date, or pass --force.';
/** With no git history, the sign of an edit is another change to the section that was archived since. */
async function wasArchivedSince(project, { proposal, archiver }, section, since) {
    const day = (0,change_folders/* localTime */.HJ)(since).slice(0, 3).join('');
    const isLater = ({ path }) => (0,tree/* baseName */.Fl)(path).replaceAll('-', '').slice(0, 8) >= day;
    const refs = project.inventory.proposals.filter((ref) => ref.archived && ref.layout === proposal.layout && isLater(ref));
    const { proposals } = await (0,load_proposals.loadProposals)(project.tree, refs);
    return proposals
        .flatMap((each) => archiver?.sections?.(each) ?? [])
        .some((other) => (0,section_rules/* sectionKey */.FR)(other) === (0,section_rules/* sectionKey */.FR)(section));
}
/** The deltas that would overwrite a living section which has changed since they were last edited. */
async function loadOutdatedDeltas(project, input) {
    const { directory } = project;
    const history = (0,git/* localHistory */.Kk)(directory);
    const head = (0,git/* findCommit */.fq)(directory, 'HEAD');
    const findings = [];
    for (const section of input.archiver?.sections?.(input.proposal).filter(section_rules/* overwrites */.Rv) ?? []) {
        const { delta } = section;
        const living = (0,load_merge/* livingSpecAt */.ql)(input, section.target);
        if (!living)
            continue;
        const isCommitted = head !== undefined &&
            (0,git/* tryGit */.Ii)(directory, '--literal-pathspecs', 'status', '--porcelain', '--ignored', '--', delta.path) === '';
        const editedAt = (0,folder/* modifiedAt */.L4)(directory, delta.path);
        if (!isCommitted && editedAt >= (0,folder/* modifiedAt */.L4)(directory, living.path))
            continue;
        const commit = isCommitted ? await history.lastChange(head, delta.path) : head;
        const then = commit === undefined ? undefined : await (0,load_documents/* loadDocumentAt */.h0)(await (0,files_history/* treeAt */.Ss)(history, commit), living.path);
        if (then || (await wasArchivedSince(project, input, section, new Date(editedAt))))
            findings.push(...(0,section_rules/* outdatedDelta */.nv)(section, (0,section_rules/* sectionText */.rO)(section, then), (0,section_rules/* sectionText */.rO)(section, living), FIX));
    }
    return findings;
}

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(72200);
;// CONCATENATED MODULE: ./src/authoring/load-proposal.ts




/** The proposal that a command's argument names. */
async function loadNamedProposal({ tree, inventory }, id) {
    const ref = new proposal_names/* ProposalNames */.P(inventory.proposals).get(id);
    const [proposal] = (await (0,load_proposals.loadProposals)(tree, ref ? [ref] : [])).proposals;
    if (proposal)
        return proposal;
    const hint = (0,suggest/* didYouMean */.a)(id, inventory.proposals.map((each) => each.id)) || ' `speclatch list` shows them.';
    throw new finding/* CannotJudgeError */.$T('usage', `${id} is not a proposal.${hint}`);
}

;// CONCATENATED MODULE: ./src/authoring/load-archive.ts





/** With `verify`, a case of the proposal that has not passed is an error. Without it, it is a warning if there is a report. */
async function testFindings(project, proposal, { verify, results }) {
    if (proposal.cases.every(({ manual }) => manual))
        return [];
    try {
        const findings = await verifyProposal(project, proposal, results);
        return verify ? findings : findings.map(finding/* asWarning */.PQ);
    }
    catch (error) {
        if (verify || !(error instanceof finding/* CannotJudgeError */.$T))
            throw error;
        return [];
    }
}
async function loadArchive(project, id, now, options) {
    const { rules } = project.config;
    const proposal = await loadNamedProposal(project, id);
    if (proposal.archived)
        throw new finding/* CannotJudgeError */.$T('usage', `${proposal.id} is already archived, in ${proposal.path}.`);
    const input = await (0,load_merge/* loadMergeInput */.hQ)(project, proposal, now);
    const outdated = options.force ? [] : (0,finding/* applyRuleLevels */.sk)(await loadOutdatedDeltas(project, input), rules);
    return { ...input, rules, findings: [...outdated, ...(await testFindings(project, proposal, options))] };
}

// EXTERNAL MODULE: ./src/authoring/load-init.ts
var load_init = __webpack_require__(61336);
// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
;// CONCATENATED MODULE: ./src/authoring/load-new-proposal.ts




/** Chooses where a new proposal goes: what the flags say, else the first layout in use under the first root. */
async function loadNewProposal({ tree, inventory, config }, wanted) {
    const root = wanted.root?.replace(/^\.(?:\/|$)|\/$/g, '') ?? config.roots[0] ?? '';
    if (!config.roots.includes(root)) {
        const roots = config.roots.map((each) => each || '.').join(', ');
        throw new finding/* CannotJudgeError */.$T('usage', `${root} is not a root in the config. Choose one of ${roots}.`);
    }
    const refs = inventory.proposals.filter((ref) => ref.root === root);
    const unsure = refs.filter((ref) => (0,layouts/* layoutOf */.aH)(ref).mayBeOrdinaryDocs);
    const proposals = [...refs.filter((ref) => !unsure.includes(ref)), ...(await (0,load_proposals.loadProposals)(tree, unsure)).proposals];
    const isInUse = ({ name, proposals: format, mayBeOrdinaryDocs }) => format !== undefined && (!mayBeOrdinaryDocs || proposals.some(({ layout }) => layout === name));
    const inUse = inventory.instances.find((instance) => instance.root === root && isInUse(instance.layout));
    const layout = wanted.layout ?? inUse?.layout.name ?? (config.layouts === 'auto' ? undefined : config.layouts[0]) ?? FIRST_LAYOUT;
    const { loadTemplate, proposals: format } = (0,layouts/* layoutOf */.aH)({ layout });
    if (!loadTemplate)
        throw new finding/* CannotJudgeError */.$T('usage', `${layout} has no ${format ? 'template' : 'proposals'}. Choose another layout with --layout.`);
    const { template } = await loadTemplate();
    return { template, root, existing: proposals.filter((ref) => ref.layout === layout) };
}

// EXTERNAL MODULE: ./src/authoring/load-stubs.ts
var load_stubs = __webpack_require__(7669);
// EXTERNAL MODULE: ./src/ids/slug.ts
var ids_slug = __webpack_require__(45627);
;// CONCATENATED MODULE: ./src/authoring/naming.ts


const MAX_SLUG_LENGTH = 50;
const LEAD_IN = /^(?:(?:we|i) (?:want|need|would like) to |let'?s |please )+/i;
const FILLER = new Set(['add', 'create', 'implement', 'a', 'an', 'the']);
/** Windows cannot have a file or folder with these names, and `archive` is taken. */
const RESERVED = /^(?:archive|con|prn|aux|nul|com\d|lpt\d)$/;
/** A description on one line, with nothing in it that a terminal or an editor would act on. */
const oneLine = (text) => text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
/** The words of a slug that fit, and never half of one unless the first is too long. */
function truncateSlug(words) {
    let slug = Array.from(words[0] ?? '')
        .slice(0, MAX_SLUG_LENGTH)
        .join('');
    for (const word of words.slice(1)) {
        if (slug.length + 1 + word.length > MAX_SLUG_LENGTH)
            break;
        slug += `-${word}`;
    }
    return slug;
}
/** A change is named for what it does (`add-login`), a feature for what it is (`login`). */
function proposalSlug(description, keepsVerb) {
    const words = (0,ids_slug/* slugify */.Y)(oneLine(description).replace(LEAD_IN, '')).split('-').filter(Boolean);
    const kept = words.filter((word, index) => !FILLER.has(word) || (keepsVerb && index === 0 && word.length > 2 && word !== 'the'));
    const slug = truncateSlug(kept.length > 0 ? kept : words);
    if (slug === '')
        throw new finding/* CannotJudgeError */.$T('usage', 'The description has no letters to name the proposal by. Try: speclatch new "Add a cart"');
    return RESERVED.test(slug) ? `${slug}-feature` : slug;
}

;// CONCATENATED MODULE: ./src/authoring/new-proposal.ts




/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;
function planProposal(description, { template, root, existing }) {
    const slug = proposalSlug(description, template.keepsVerb ?? false);
    const sameName = existing.find(({ name }) => name === slug);
    if (sameName)
        throw new finding/* CannotJudgeError */.$T('write-failed', `${sameName.path} already has the name ${slug}. Describe this one in other words.`, { file: sameName.file });
    const title = oneLine(description).replace(MARKUP, '\\$&');
    const files = template.files({
        title,
        slug,
        existing: existing.map(({ name, file }) => ({ name, file: (0,tree/* pathBelow */.Br)(root, file) })),
    });
    return {
        changes: Object.entries(files).map(([path, text]) => (0,file_change/* createFile */.x3)((0,tree/* joinPath */.uJ)(root, path), text)),
        steps: [
            'Replace each [FILL IN: …] blank. `speclatch lint` lists those that are left.',
            'Run `speclatch stubs` for a failing test per case.',
        ],
    };
}

// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/authoring/stubs.ts









const MAX_STEPS = 20;
const STEP = /\b(?:given|when|then|and|but|if|while|shall|must|should)\b|[✅❌]|前置|当|那么|则/i;
/** A case's text may mention other cases. In a test that would cite them, and one pass would prove them all. */
const withoutIds = (text) => oneLine(text)
    .replace(/(?<![a-z])(N?FR|AC|EC|UT|ST|TC)[-_./‐‑–]?(?=[A-Z]*[-_]?[A-Z]*\d)/gi, '$1 ')
    .replace(/\b(req(?:uirement)?s?|要件|需求)(?=\W{0,5}\d)/gi, '$1 no.')
    .replace(/\[(?=[A-Z][A-Z0-9.-]+\])([A-Z0-9]+)-/g, '[$1 ');
function stepsOf({ text, scenarioText = text }) {
    // A case that is a table row ends in its precondition, its input and what is expected.
    const cells = text.startsWith('|') ? (0,inline/* splitCells */.UL)(text).slice(2).slice(-3).map(inline/* plainText */.wh) : [];
    if (cells.length > 0)
        return cells.map((cell, index) => `${['Given', 'When', 'Then'][3 - cells.length + index] ?? ''} ${cell}`);
    const entries = (0,inline/* withoutComments */.fx)(scenarioText)
        .replace(/```[\s\S]*?(?:```|$)/g, '')
        .split(/\n(?=\s*(?:[-*+#]|\d+\.|\**(?:given|when|then|and)\b))|\n\n/i);
    return entries
        .filter((entry) => !/^\s*#/.test(entry) && STEP.test(entry))
        .map((entry) => (0,inline/* plainText */.wh)(entry.replace(/^\s*(?:[-*+]|\d+\.) +(?:\[.\] )?/, '')))
        .slice(0, MAX_STEPS);
}
function unusedName(name, isTaken, separator) {
    let free = name;
    for (let attempt = 2; isTaken(free); attempt++)
        free = `${name}${separator}${attempt}`;
    return free;
}
function planStubs({ cases, format, files, findings }) {
    const paths = new Set(files.map((file) => file.toLowerCase()));
    // Go puts every stub in one package, so a name is used once in all the files.
    const identifiers = new Set();
    const stubOf = (each) => {
        const base = (0,spec/* qualifiedId */.sZ)(each)
            .replace(/[^A-Za-z0-9]+/g, '_')
            .replace(/^_|_$/g, '')
            .slice(0, 80) || 'case';
        const identifier = unusedName(base, (name) => identifiers.has(name), '_v');
        identifiers.add(identifier);
        return {
            cite: oneLine((0,layouts/* citationFor */.xV)(each)),
            identifier,
            title: withoutIds((0,model_text/* excerpt */.Kb)(each.title)),
            steps: stepsOf(each).map((step) => withoutIds((0,model_text/* excerpt */.Kb)(step, 400))),
        };
    };
    const ready = cases.filter(({ title }) => !template/* BLANK */.Z4.test(title));
    const changes = [...(0,collections/* groupBy */.$z)(ready, ({ group }) => group)].map(([group, own]) => {
        const pathOf = (slug) => format.path(slug, files);
        const path = pathOf(unusedName(truncateSlug((0,ids_slug/* slugify */.Y)(group).split('-')) || 'spec', (slug) => paths.has(pathOf(slug).toLowerCase()), '-'));
        paths.add(path.toLowerCase());
        return (0,file_change/* createFile */.x3)(path, format.text(own.map(stubOf), withoutIds(group)));
    });
    const unnamed = cases.length - ready.length;
    const steps = [
        ...(ready.length > 0 ? [`Write ${(0,model_text/* pluralize */.td)(ready.length, 'test')}. Each fails until you do.`] : []),
        ...(unnamed > 0 ? [`Fill in the blanks of ${(0,model_text/* pluralize */.td)(unnamed, 'case')} first, then run this again.`] : []),
    ];
    return { changes, findings, steps: cases.length > 0 ? steps : ['Nothing to do: every case has a test.'] };
}

// EXTERNAL MODULE: ./src/project.ts
var project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/authoring.ts
// The commands that write to the repository. Each makes a plan, which is applied whole or not at all.














async function authoring_apply(directory, flags, plan) {
    const report = await (0,apply/* applyPlan */.g)(directory, await plan(await (0,project/* openProject */.U8)(directory)), flags['dry-run'] ?? false);
    return (0,command/* outcome */.bu)(report, terminal/* authoringText */.Ns);
}
const init = (0,command/* defineCommand */.NB)({
    about: 'write the workflows, and a first spec if there is none',
    flags: { solo: { about: 'let authors approve their own pull requests' }, ...command/* DRY_RUN_FLAG */.FJ },
    run: (directory, flags) => authoring_apply(directory, flags, async (project) => planInit(await (0,load_init/* loadInit */.H)(project, flags.solo ?? false))),
});
const newProposal = (0,command/* defineCommand */.NB)({
    about: "start a proposal in the repository's layout",
    operands: 'DESCRIPTION...',
    flags: {
        layout: { value: 'NAME', choices: layouts/* LAYOUT_NAMES */.kX, about: 'the layout to write in' },
        root: { value: 'FOLDER', about: 'in a monorepo, the root to write under' },
        ...command/* DRY_RUN_FLAG */.FJ,
    },
    run: (directory, flags, words) => authoring_apply(directory, flags, async (project) => planProposal(words.join(' '), await loadNewProposal(project, flags))),
});
const stubs = (0,command/* defineCommand */.NB)({
    about: 'write a failing test for each case that has none',
    operands: '[ID]',
    flags: {
        framework: { value: 'NAME', choices: [...languages/* STUB_FORMATS */.cQ.keys()], about: 'the kind of test to write' },
        ...command/* DRY_RUN_FLAG */.FJ,
    },
    run: (directory, flags, [id]) => authoring_apply(directory, flags, async (project) => planStubs(await (0,load_stubs/* loadStubs */._)(project, id, flags.framework))),
});
const authoring_archive = (0,command/* defineCommand */.NB)({
    about: 'merge a finished proposal into the living specs',
    operands: 'ID',
    flags: {
        verify: { about: "refuse unless the proposal's own cases pass" },
        results: { value: 'GLOB', repeats: true, about: 'test reports to read; may be repeated' },
        force: { about: 'merge even if the living spec has changed since the delta was edited' },
        ...command/* DRY_RUN_FLAG */.FJ,
    },
    run: (directory, flags, [id = '']) => authoring_apply(directory, flags, async (project) => (0,archive/* planArchive */.eM)(await loadArchive(project, id, new Date(), flags))),
});


/***/ }),

/***/ 61713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ problem),
/* harmony export */   Sz: () => (/* binding */ toFindings),
/* harmony export */   vD: () => (/* binding */ documentNamed),
/* harmony export */   zZ: () => (/* binding */ locationIn)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const problem = (message, { file, line } = {}) => ({ message, file, line });
const toFindings = (rule, problems = []) => problems.map((each) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(rule, each.message, each);
    return each.isMinor ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ)(found) : found;
});
const locationIn = (document, { line }) => ({
    file: document.path,
    line,
});
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


/***/ }),

/***/ 34369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R0: () => (/* binding */ openQuestion),
/* harmony export */   Ss: () => (/* binding */ isOutsideRepository),
/* harmony export */   hn: () => (/* binding */ PROPOSAL_RULES),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   qf: () => (/* binding */ blankUnfilled),
/* harmony export */   uU: () => (/* binding */ locateText),
/* harmony export */   yj: () => (/* binding */ pathsOutsideRepository)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53646);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35967);
// The lint rules for a proposal of any layout.





/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = {
    id: 'open-question',
    level: 'error',
    description: "A proposal has an unanswered question. In a change's `design.md` it is a warning.",
    checkProposal: ({ proposal: { id, openQuestions } }) => openQuestions.map(({ text, blocking, file, line }) => ({
        message: `${id} has an open question: "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text)}" Answer it in the spec, then remove it or mark it resolved.`,
        file,
        line,
        isMinor: !blocking,
    })),
};
const blankUnfilled = {
    id: 'blank-unfilled',
    level: 'error',
    description: 'A `[FILL IN: …]` blank from `speclatch new` is still there.',
    checkProposal: ({ proposal }) => proposal.documents
        .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name) && _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.test(text))
        .flatMap(({ path: file, lines }) => lines.flatMap((text, index) => {
        const blank = _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.exec(text)?.[0];
        return blank ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`Replace ${blank} with the real thing, or remove it.`, { file, line: index + 1 }) : [];
    })),
};
const isOutsideRepository = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const locateText = ({ path, lines }, text) => ({
    file: path,
    line: lines.findIndex((line) => line.includes(text)) + 1 || 1,
});
const pathsOutsideRepository = (document) => (0,_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document])
    .paths.filter(isOutsideRepository)
    .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${path} is outside the repository. Write it from the repository's root.`, locateText(document, path)));
const mappingInvalid = {
    id: 'mapping-invalid',
    level: 'error',
    description: 'A declared path is absolute or leaves the repository.',
    checkProposal: ({ proposal }) => proposal.documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name)).flatMap(pathsOutsideRepository),
};
const PROPOSAL_RULES = [openQuestion, blankUnfilled, mappingInvalid];


/***/ }),

/***/ 42814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ sectionLines),
/* harmony export */   HJ: () => (/* binding */ editedDocument),
/* harmony export */   U2: () => (/* binding */ replaceSection),
/* harmony export */   UH: () => (/* binding */ appendAt),
/* harmony export */   Uf: () => (/* binding */ removeSection)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89624);


/** The last line with text at or before `end`. */
function lastTextLine({ lines }, end) {
    let line = Math.min(end, lines.length);
    while (line > 0 && lines[line - 1]?.trim() === '')
        line--;
    return line;
}
/** A section's lines, from its heading to its last line with text. */
const sectionLines = (document, { line, end }) => document.lines.slice(line - 1, lastTextLine(document, end));
const replaceSection = (document, { line, end }, lines) => ({
    from: line,
    to: lastTextLine(document, end),
    lines,
});
/** Takes the blank lines before the section with it, so that none pile up. */
const removeSection = (document, { line, end }) => ({
    from: lastTextLine(document, line - 1) + 1,
    to: lastTextLine(document, end),
    lines: [],
});
function appendAt(document, end, lines) {
    const last = lastTextLine(document, end);
    return { from: last + 1, to: last, lines: last > 0 ? ['', ...lines] : lines };
}
/** A document as it would be after these edits. */
function editedDocument({ path, name, lines }, edits) {
    const result = [...lines];
    for (const { from, to, lines: text } of (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .bottomUp */ .PY)(edits))
        result.splice(from - 1, to - from + 1, ...text);
    return new _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .TextDocument */ .V3(path, name, result.join('\n'));
}


/***/ }),

/***/ 10220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ sectionKey),
/* harmony export */   Rv: () => (/* binding */ overwrites),
/* harmony export */   W2: () => (/* binding */ deltaOverlap),
/* harmony export */   Zd: () => (/* binding */ deltaOutdatedRule),
/* harmony export */   nv: () => (/* binding */ outdatedDelta),
/* harmony export */   rO: () => (/* binding */ sectionText)
/* harmony export */ });
/* harmony import */ var _markdown_word_diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58133);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61713);
/* harmony import */ var _deltas_requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43549);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42814);
// Rules that keep one change's delta from erasing another's.









const sectionKey = ({ target, name }) => `${target.toLowerCase()}\n${(0,_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)}`;
const deltaOverlap = (archiver) => ({
    id: 'delta-overlap',
    level: 'warning',
    description: 'Two active changes touch one requirement, so the second to be archived could erase the first.',
    checkLayout({ proposals }) {
        const active = proposals.filter((proposal) => !proposal.archived && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(proposal));
        const sections = active.flatMap((proposal) => (archiver.sections?.(proposal) ?? []).map((section) => ({ id: proposal.id, section })));
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(sections, ({ section }) => sectionKey(section)).values()].flatMap((alike) => alike.flatMap(({ id, section }) => {
            const others = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(alike.map((each) => each.id)).filter((other) => other !== id);
            const message = `"${section.name}" is also changed by ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .formatList */ .ki)(others)}. Archive one change, then bring the other's delta up to date.`;
            return others.length > 0 ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .locationIn */ .zZ)(section.delta, section)) : [];
        }));
    },
});
const deltaOutdatedRule = {
    id: 'delta-outdated',
    level: 'error',
    description: '`archive` and the gate: the living requirement has changed since the delta was last edited.',
};
/** A section's text below its heading, in one version of its living spec. */
function sectionText(section, spec) {
    const heading = spec && section.locate(spec);
    return heading && (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .sectionLines */ .De)(spec, heading).slice(1).join('\n');
}
const overwrites = ({ operation }) => operation === 'MODIFIED' || operation === 'REMOVED';
/** `then` is the section as the delta's author saw it, and `now` is what the delta would overwrite. */
function outdatedDelta(section, then, now, fix) {
    if (now === undefined ||
        [then, section.body.join('\n')].some((text) => text !== undefined && (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(text) === (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(now)))
        return [];
    const how = then === undefined ? `it now says "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .excerpt */ .Kb)(now, 200)}"` : (0,_markdown_word_diff_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEdit */ .O)(then, now);
    const message = `"${section.name}" has changed in ${section.target} since this delta was last edited, and merging would erase that: ${how}. ${fix}`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)(deltaOutdatedRule, message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .locationIn */ .zZ)(section.delta, section))];
}


/***/ }),

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
const blank = (hint) => `[FILL IN: ${hint}]`;
const paragraphs = (...parts) => `${parts.join('\n\n')}\n`;
const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');
const addedRequirement = (title) => paragraphs('## ADDED Requirements', `### Requirement: ${title}`, `The system SHALL ${BEHAVIOUR}.`, `#### Scenario: ${blank('a name for one way it is used')}`, STEPS);
const inFolder = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
/** `add-login` changes the capability `login`. */
const capabilityFor = (slug) => slug.replace(/^(?:add|create|implement|update|fix)-/, '');
/** `042-login` or `SPEC-042` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 35475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runChecks),
/* harmony export */   K: () => (/* binding */ lintProposal)
/* harmony export */ });
/* harmony import */ var _layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34369);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71799);




/** Runs one kind of check of each rule that is not off. */
const runChecks = (rules, levels, check) => rules.filter((rule) => (0,_model_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnabled */ .Ol)(rule, levels)).flatMap((rule) => (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(rule, check(rule)));
/** All that is wrong with one proposal, at the configured levels. */
function lintProposal(input, { rules: levels, lint }) {
    const { proposal, layoutLint: { rules, scoring }, } = input;
    const found = runChecks([..._layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPOSAL_RULES */ .hn, ...rules], levels, (rule) => rule.checkProposal?.(input));
    const findings = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)([...proposal.findings, ...found], levels);
    const score = scoring?.score(proposal, findings);
    const lowScore = scoring && score ? (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(scoring.rule, scoring.rule.check(score, lint.minScore)) : [];
    return { findings: [...findings, ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)(lowScore, levels)], score };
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


/***/ }),

/***/ 88444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bW: () => (/* binding */ mergedSpecs),
/* harmony export */   hQ: () => (/* binding */ loadMergeInput),
/* harmony export */   ql: () => (/* binding */ livingSpecAt)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50264);
/* harmony import */ var _layouts_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42814);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62917);
/* harmony import */ var _load_context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15663);






async function loadMergeInput(specs, proposal, now) {
    const [input] = (await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_5__/* .loadLintInputs */ .BE)(specs, [proposal]));
    const archiver = (await (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(proposal).loadArchive?.())?.archive;
    const owned = new Set(specs.inventory.instances.flatMap(({ files }) => files));
    const paths = archiver?.reads?.(proposal).filter((path) => owned.has(path)) ?? [];
    const documents = await (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRequiredDocuments */ .so)(specs.tree, paths.map((path) => ({ path, name: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(proposal.root, path) })));
    return { ...input, archiver, documents, now };
}
/** The living spec at a path in any letter case, if it exists. */
const livingSpecAt = ({ targets, documents }, path) => [...targets.flatMap(({ document }) => document ?? []), ...documents].find((each) => each.path.toLowerCase() === path.toLowerCase());
/** What these changes would make of the living specs. Nothing is written. */
function mergedSpecs(input, changes) {
    const { root, documents } = input.proposal;
    return changes.flatMap((change) => {
        const before = livingSpecAt(input, change.path);
        const copied = 'copyOf' in change ? documents.find(({ path }) => path === change.copyOf)?.text : undefined;
        const text = change.action === 'update'
            ? before && (0,_layouts_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editedDocument */ .HJ)(before, change.edits).text
            : 'text' in change
                ? change.text
                : copied;
        return text === undefined
            ? []
            : { before, after: new _markdown_document_js__WEBPACK_IMPORTED_MODULE_4__/* .TextDocument */ .V3(change.path, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(root, change.path), text) };
    });
}


/***/ }),

/***/ 58133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ describeEdit),
/* harmony export */   s: () => (/* binding */ wordDiff)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31447);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72417);



/** Past this many changed words, the texts are shown whole. */
const MAX_EDITS = 300;
const CONTEXT_LENGTH = 40;
/** The words that differ between two texts, with a few kept ones on each side. */
function wordDiff(before, after) {
    const [old, now] = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .readableText */ .G)(before), (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .readableText */ .G)(after)];
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffWords */ .b2)(old, now, { maxEditLength: MAX_EDITS }) ?? [
        { value: old, removed: true, added: false },
        { value: now, removed: false, added: true },
    ];
    return parts.map(({ value, added, removed }, index) => {
        if (added || removed)
            return { text: value, change: added ? 'added' : 'removed' };
        const [head, tail] = [
            index === 0 ? '' : value.slice(0, CONTEXT_LENGTH),
            index === parts.length - 1 ? '' : value.slice(-CONTEXT_LENGTH),
        ];
        const isShort = value.length <= head.length + tail.length + 10;
        return { text: isShort ? value : `${head.replace(/ \S*$/, '')} … ${tail.replace(/^\S* /, '')}`, change: 'kept' };
    });
}
/** As `git diff --word-diff` writes it: `hold [-99-]{+50+} items`. */
const describeEdit = (before, after) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(wordDiff(before, after)
    .map(({ text, change }) => (change === 'kept' ? text : change === 'added' ? `{+${text}+}` : `[-${text}-]`))
    .join(''), 400);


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