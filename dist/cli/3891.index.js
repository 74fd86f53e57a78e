"use strict";
exports.id = 3891;
exports.ids = [3891];
exports.modules = {

/***/ 48315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ planArchive),
/* harmony export */   p: () => (/* binding */ tasksOpenRule)
/* harmony export */ });
/* harmony import */ var _layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _layouts_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93857);
/* harmony import */ var _layouts_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63000);
/* harmony import */ var _layouts_shared_mark_completed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66584);
/* harmony import */ var _lint_lint_proposal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35475);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);







const tasksOpenRule = {
    id: 'tasks-open',
    level: 'error',
    description: '`archive` only: the proposal has unticked tasks.',
};
/** A delta that breaks one of these cannot be merged safely, so the config cannot turn them off here. */
const MERGE_RULES = [_layouts_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaConflict */ .vM, _layouts_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaTargetMissing */ .WA, _layouts_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaMalformed */ .wy, _layouts_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementDuplicate */ .pA].map(({ id }) => id);
function openTasks({ id, tasks, documents, file }) {
    if (tasks.done === tasks.total)
        return [];
    const list = (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .documentNamed */ .vD)({ documents }, /tasks\.md$/i) ?? documents.find(({ path }) => path === file);
    const line = list?.outline.blocks.find((block) => block.kind === 'item' && block.box === 'open')?.line;
    const message = `${id} has ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pluralize */ .td)(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .finding */ .gk)(tasksOpenRule, message, { file: list?.path, line })];
}
function planArchive(request) {
    const { proposal, archiver } = request;
    const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.includes(rule)));
    const errors = [
        ...(0,_lint_lint_proposal_js__WEBPACK_IMPORTED_MODULE_4__/* .lintProposal */ .K)(request, { rules, lint: { minScore: 0 } }).findings.filter(_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .bJ),
        ...openTasks(proposal),
    ];
    if (errors.length > 0)
        return { changes: [], findings: errors, steps: [] };
    const outcomes = archiver ? archiver.plan(request) : (0,_layouts_shared_mark_completed_js__WEBPACK_IMPORTED_MODULE_3__/* .markProposalCompleted */ .X)(proposal);
    const changes = outcomes.filter((each) => 'action' in each);
    const steps = changes.length > 0
        ? [...(archiver?.nextSteps ?? []), 'Read the diff, and commit it.']
        : [`Nothing to do: ${proposal.id} is already completed.`];
    return { changes, findings: outcomes.filter((each) => 'rule' in each), steps };
}


/***/ }),

/***/ 63891:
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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
    // From the bottom up, so that line numbers hold. Insertions at one place keep their order.
    for (const { from, to, lines: text } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse()) {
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
    if (!(0,folder/* isInside */.F)((0,external_node_fs_.realpathSync)(directory), (0,external_node_fs_.realpathSync)(existing)))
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

// EXTERNAL MODULE: ./src/authoring/archive.ts
var archive = __webpack_require__(48315);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/languages/index.ts + 38 modules
var languages = __webpack_require__(83360);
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
    'tasks.md': '## 1. Set-up\n\n- [ ] 1.1 Make spec-verify and spec-gate required checks\n',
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
/** Its own workflow, because a review must run the gate again without running, or skipping, the tests. */
const GATE_WORKFLOW = `name: speclatch gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-gate:
    runs-on: ubuntu-latest
    steps:
${step(`uses: ${ACTION}\nwith:\n  mode: gate`)}`;

;// CONCATENATED MODULE: ./src/authoring/init.ts







/** The layout that a repository with no specs starts with. */
const FIRST_LAYOUT = openspec/* openspec */.g.name;
function planInit({ project, workflows, root, hasSpecs, canGate, configFile, allowsSelf, solo, }) {
    const runner = (0,languages/* findRunner */.C)(project);
    const wanted = [
        (0,file_change/* createFile */.x)('.github/workflows/speclatch.yml', verifyWorkflow(runner, project)),
        ...(canGate ? [(0,file_change/* createFile */.x)('.github/workflows/speclatch-gate.yml', GATE_WORKFLOW)] : []),
        ...(solo && configFile === undefined ? [(0,file_change/* createFile */.x)(config/* CONFIG_FILE */.g2, 'approval:\n  allowSelf: true\n')] : []),
        ...Object.entries(hasSpecs ? {} : FIRST_PROPOSAL).map(([path, text]) => (0,file_change/* createFile */.x)((0,files_tree/* joinPath */.uJ)(root, path), text)),
    ];
    const approval = solo
        ? 'Review it yourself with the comment `/spec waive adopting speclatch`.'
        : "An approver's review lets it through the gate.";
    return {
        changes: wanted.filter(({ path }) => !workflows.includes(path)),
        steps: [
            ...(runner ? [] : ['No test runner was found. Put your test command in .github/workflows/speclatch.yml.']),
            ...(solo && configFile !== undefined && !allowsSelf
                ? [`Set \`approval.allowSelf: true\` in ${configFile}.`]
                : []),
            `Commit these files and open a pull request.${canGate ? ` ${approval}` : ''}`,
            `In the branch's rules on GitHub, require ${canGate ? 'the checks spec-verify and spec-gate' : 'the check spec-verify'}.`,
        ],
    };
}

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var src_layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/layouts/load-documents.ts
var load_documents = __webpack_require__(50264);
// EXTERNAL MODULE: ./src/lint/load-context.ts
var load_context = __webpack_require__(15663);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(72200);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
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






async function loadArchive(project, id, now) {
    const { tree, inventory, config } = project;
    const proposal = await loadNamedProposal(project, id);
    if (proposal.archived)
        throw new finding/* CannotJudgeError */.$T('usage', `${proposal.id} is already archived, in ${proposal.path}.`);
    const [input] = (await (0,load_context/* loadLintInputs */.BE)(project, [proposal]));
    const archiver = (await (0,src_layouts/* layoutOf */.aH)(proposal).loadArchive?.())?.archive;
    const owned = new Set(inventory.instances.flatMap(({ files }) => files));
    const paths = archiver?.reads?.(proposal).filter((path) => owned.has(path)) ?? [];
    const documents = await (0,load_documents/* loadRequiredDocuments */.so)(tree, paths.map((path) => ({ path, name: (0,files_tree/* pathBelow */.Br)(proposal.root, path) })));
    return { ...input, archiver, documents, rules: config.rules, now };
}

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
;// CONCATENATED MODULE: ./src/authoring/load-init.ts





async function loadProjectFiles(tree) {
    const manifest = (await (0,text_files/* readTexts */.Z)(tree, ['package.json'], limits/* LIMITS */.b.sourceBytes)).get('package.json') ?? '';
    return { files: tree.list('').filter((path) => !path.includes('/')), manifest };
}
async function loadInit({ tree, inventory, config }, solo) {
    const { layouts } = await (0,load_specs/* loadSpecs */.B)(tree, inventory);
    return {
        project: await loadProjectFiles(tree),
        workflows: tree.list('.github/workflows'),
        root: config.roots[0] ?? '',
        hasSpecs: layouts.length > 0,
        canGate: layouts.length === 0 || layouts.some((layout) => (0,src_layouts/* layoutOf */.aH)({ layout }).proposals),
        configFile: (0,files_tree/* findConfigFiles */.j)(tree)[0],
        allowsSelf: config.approval.allowSelf,
        solo,
    };
}

;// CONCATENATED MODULE: ./src/authoring/load-new-proposal.ts




/** Chooses where a new proposal goes: what the flags say, else the first layout in use under the first root. */
async function loadNewProposal({ tree, inventory, config }, wanted) {
    const root = wanted.root?.replace(/^\.(?:\/|$)|\/$/g, '') ?? config.roots[0] ?? '';
    if (!config.roots.includes(root)) {
        const roots = config.roots.map((each) => each || '.').join(', ');
        throw new finding/* CannotJudgeError */.$T('usage', `${root} is not a root in the config. Choose one of ${roots}.`);
    }
    const refs = inventory.proposals.filter((ref) => ref.root === root);
    const unsure = refs.filter((ref) => (0,src_layouts/* layoutOf */.aH)(ref).mayBeOrdinaryDocs);
    const proposals = [...refs.filter((ref) => !unsure.includes(ref)), ...(await (0,load_proposals.loadProposals)(tree, unsure)).proposals];
    const isInUse = ({ name, proposals: format, mayBeOrdinaryDocs }) => format !== undefined && (!mayBeOrdinaryDocs || proposals.some(({ layout }) => layout === name));
    const inUse = inventory.instances.find((instance) => instance.root === root && isInUse(instance.layout));
    const layout = wanted.layout ?? inUse?.layout.name ?? (config.layouts === 'auto' ? undefined : config.layouts[0]) ?? FIRST_LAYOUT;
    const { loadTemplate, proposals: format } = (0,src_layouts/* layoutOf */.aH)({ layout });
    if (!loadTemplate)
        throw new finding/* CannotJudgeError */.$T('usage', `${layout} has no ${format ? 'template' : 'proposals'}. Choose another layout with --layout.`);
    const { template } = await loadTemplate();
    return { template, root, existing: proposals.filter((ref) => ref.layout === layout) };
}

// EXTERNAL MODULE: ./src/ids/id-matcher.ts
var id_matcher = __webpack_require__(73186);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/layouts/project.ts
var layouts_project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/verify/load-reports.ts + 6 modules
var load_reports = __webpack_require__(40266);
// EXTERNAL MODULE: ./src/verify/load-results.ts
var load_results = __webpack_require__(61726);
// EXTERNAL MODULE: ./src/verify/obligations.ts
var verify_obligations = __webpack_require__(71204);
// EXTERNAL MODULE: ./src/verify/verify.ts
var verify = __webpack_require__(52152);
;// CONCATENATED MODULE: ./src/authoring/load-stubs.ts














function casesNamed(id, specs, cases, { inventory }) {
    const ref = new proposal_names/* ProposalNames */.P(inventory.proposals).get(id);
    const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(spec/* caseIdentity */.p1));
    const isNamed = (each) => [each.id, (0,spec/* qualifiedId */.sZ)(each), each.group].some((name) => (0,id_matcher/* normalizeId */.X)(name) === (0,id_matcher/* normalizeId */.X)(id));
    const named = cases.filter((each) => owned.has((0,spec/* caseIdentity */.p1)(each)) || isNamed(each));
    if (ref || named.length > 0)
        return named;
    const hint = (0,suggest/* didYouMean */.a)(id, [...inventory.proposals.map((each) => each.id), ...cases.map(spec/* qualifiedId */.sZ)]) ||
        ' `speclatch list` shows them.';
    throw new finding/* CannotJudgeError */.$T('usage', `${id} is not a proposal, scenario or case.${hint}`);
}
/** The cases that a test cites, in its source or in a report from an earlier run. */
async function testedCases(project, specs, cases) {
    const sources = (0,load_results/* testSources */.b)(project, cases);
    const reports = await (0,load_reports/* findReports */.z)(project, specs, project.config.verify.results).catch((error) => {
        if (error instanceof finding/* CannotJudgeError */.$T && error.finding.rule === 'results-not-found')
            return [];
        throw error;
    });
    const { testsByCase } = await (0,load_results/* collectResults */.n)(reports, cases, sources);
    const [linker, index] = [await sources.linker(), await sources.index()];
    return new Set([
        ...cases.filter((_, position) => testsByCase[position]),
        ...index
            .sources()
            .flatMap(test_source/* testsIn */.pu)
            .flatMap((test) => linker.claimedBy(test)),
    ]);
}
async function loadStubs(project, id, framework) {
    const specs = id === undefined ? await (0,verify/* loadCases */.EG)(project) : await (0,load_specs/* loadSpecs */.B)(project.tree, project.inventory);
    (0,layouts_project/* assertSpecs */.p)(project, specs.layouts);
    const format = languages/* STUB_FORMATS */.cQ.get(framework ?? (0,languages/* findRunner */.C)(await loadProjectFiles(project.tree))?.framework ?? '');
    if (!format)
        throw new finding/* CannotJudgeError */.$T('usage', `No test runner with stubs was found. Pass --framework with one of ${[...languages/* STUB_FORMATS */.cQ.keys()].join(', ')}.`);
    const obligations = (0,verify_obligations/* decideObligations */.W)(specs, 'all', undefined);
    const tested = await testedCases(project, specs, obligations.cases);
    const wanted = id === undefined ? obligations.cases : casesNamed(id, specs, obligations.cases, project);
    const cases = wanted.filter((each) => obligations.obligationOf(each) === 'required' && !tested.has(each));
    return { cases, format, files: project.tree.list(''), findings: specs.findings.filter(finding/* isFatal */.BG) };
}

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
        existing: existing.map(({ name, file }) => ({ name, file: (0,files_tree/* pathBelow */.Br)(root, file) })),
    });
    return {
        changes: Object.entries(files).map(([path, text]) => (0,file_change/* createFile */.x)((0,files_tree/* joinPath */.uJ)(root, path), text)),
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
            cite: oneLine((0,src_layouts/* citationFor */.xV)(each)),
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
        return (0,file_change/* createFile */.x)(path, format.text(own.map(stubOf), withoutIds(group)));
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
// EXTERNAL MODULE: ./src/render/terminal.ts + 1 modules
var terminal = __webpack_require__(78248);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/authoring.ts
// The commands that write to the repository. Each makes a plan, which is applied whole or not at all.














const DRY_RUN = { 'dry-run': { about: 'show what would change, and change nothing' } };
async function apply(directory, flags, plan) {
    const report = await applyPlan(directory, await plan(await (0,project/* openProject */.U)(directory)), flags['dry-run'] ?? false);
    return (0,command/* outcome */.b)(report, terminal/* authoringText */.Ns);
}
const init = (0,command/* defineCommand */.N)({
    about: 'write the workflows, and a first spec if there is none',
    flags: { solo: { about: 'let authors approve their own pull requests' }, ...DRY_RUN },
    run: (directory, flags) => apply(directory, flags, async (project) => planInit(await loadInit(project, flags.solo ?? false))),
});
const newProposal = (0,command/* defineCommand */.N)({
    about: "start a proposal in the repository's layout",
    operands: 'DESCRIPTION...',
    flags: {
        layout: { value: 'NAME', choices: src_layouts/* LAYOUT_NAMES */.kX, about: 'the layout to write in' },
        root: { value: 'FOLDER', about: 'in a monorepo, the root to write under' },
        ...DRY_RUN,
    },
    run: (directory, flags, words) => apply(directory, flags, async (project) => planProposal(words.join(' '), await loadNewProposal(project, flags))),
});
const stubs = (0,command/* defineCommand */.N)({
    about: 'write a failing test for each case that has none',
    operands: '[ID]',
    flags: {
        framework: { value: 'NAME', choices: [...languages/* STUB_FORMATS */.cQ.keys()], about: 'the kind of test to write' },
        ...DRY_RUN,
    },
    run: (directory, flags, [id]) => apply(directory, flags, async (project) => planStubs(await loadStubs(project, id, flags.framework))),
});
const authoring_archive = (0,command/* defineCommand */.N)({
    about: 'merge a finished proposal into the living specs',
    operands: 'ID',
    flags: DRY_RUN,
    run: (directory, flags, [id = '']) => apply(directory, flags, async (project) => (0,archive/* planArchive */.e)(await loadArchive(project, id, new Date()))),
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

/***/ 93857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ whileActive),
/* harmony export */   WA: () => (/* binding */ deltaTargetMissing),
/* harmony export */   vM: () => (/* binding */ deltaConflict),
/* harmony export */   wi: () => (/* binding */ perDelta),
/* harmony export */   wy: () => (/* binding */ deltaMalformed)
/* harmony export */ });
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72200);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43549);






const perDelta = (rule) => (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .deltasOf */ .bE)(context).flatMap(rule);
/** An archived change has been merged, so it no longer fits the living spec the way it did. */
const whileActive = (rule) => (context) => context.proposal.archived ? [] : perDelta(rule)(context);
const deltaMalformed = {
    id: 'delta-malformed',
    level: 'error',
    description: 'A delta has no operation, an empty section, half a rename or a misplaced file.',
    checkProposal: perDelta(({ document, requirements, renames }) => {
        const problemAt = (message, line) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, { line }));
        const sections = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .headingsOf */ .z)(document).filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .operationOf */ .zI);
        if (sections.length === 0)
            return [
                problemAt('This delta has no operation. Put its requirements under "## ADDED Requirements", MODIFIED, REMOVED or RENAMED.', 1),
            ];
        const entries = requirements.filter(({ operation }) => operation && operation !== 'RENAMED').length + renames.length;
        return [
            ...(entries === 0
                ? [problemAt('This section has no "### Requirement:". Add one, or remove the delta.', sections[0]?.line ?? 1)]
                : []),
            ...requirements
                .filter(({ operation }) => !operation)
                .map(({ name, heading }) => problemAt(`"${name}" would never be applied. Move it under ADDED, MODIFIED or REMOVED Requirements.`, heading.line)),
            ...renames
                .filter(({ from, to }) => !from || !to)
                .map(({ line }) => problemAt('A rename needs a FROM: line and then a TO: line. Add the missing one.', line)),
        ];
    }),
};
const sameText = (a, one, b, other) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(a, one.heading).replace(/\s+/g, ' ') === (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(b, other.heading).replace(/\s+/g, ' ');
const namesInTwoSections = perDelta((delta) => {
    const uses = [
        ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'ADDED', 'MODIFIED', 'REMOVED').map(({ name, operation = '', heading: { line } }) => ({
            name,
            as: operation,
            line,
        })),
        ...delta.renames.flatMap(({ from = '', to = '', line }) => [
            { name: from, as: 'RENAMED FROM', line },
            { name: to, as: 'RENAMED TO', line },
        ]),
    ];
    return [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(uses.filter(({ name }) => name), ({ name }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name)).values(),
    ].flatMap(([first, ...others]) => {
        // One requirement twice in a section is `requirement-duplicate`, and a renamed one is modified under its new name.
        const clash = others.find(({ as }) => as === first?.as ? as.startsWith('RENAMED') : !(first?.as === 'MODIFIED' && as === 'RENAMED TO'));
        return first && clash
            ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`"${first.name}" is both ${first.as} and ${clash.as}. Keep one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, clash))
            : [];
    });
});
const namesAlreadyTaken = whileActive((delta) => {
    const { document, target, targetPath, living, renames } = delta;
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'ADDED').filter((each) => {
        const existing = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(each.name));
        return target && existing && !sameText(document, each, target, existing);
    });
    const renamed = renames.filter(({ from = '', to = '' }) => living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(from)) && living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(to)));
    return [
        ...added.map(({ name, heading: { line } }) => ({ name, line })),
        ...renamed.map(({ to = '', line }) => ({ name: to, line })),
    ].map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${targetPath} already has "${each.name}". Put it under MODIFIED, or choose another name.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, each)));
});
const deltaConflict = {
    id: 'delta-conflict',
    level: 'error',
    description: 'One name is in conflicting sections, or an added name is already taken.',
    checkProposal: (context) => [...namesInTwoSections(context), ...namesAlreadyTaken(context)],
};
const deltaTargetMissing = {
    id: 'delta-target-missing',
    level: 'error',
    description: 'A delta modifies, removes or renames something that the living spec lacks.',
    checkProposal: whileActive((delta) => {
        const changed = (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED', 'REMOVED').map(({ name, heading: { line } }) => ({
            name,
            line,
            lookup: name,
        }));
        const renamed = delta.renames.flatMap(({ from, to, line }) => (from && to ? { name: from, line, lookup: to } : []));
        return [...changed, ...renamed]
            .filter(({ lookup }) => !(0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .livingRequirement */ .Rv)(delta, lookup))
            .map((each) => {
            const fix = (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(each.name, [...delta.living.values()].map(({ name }) => name)) || ' Correct the name, or put it under ADDED.';
            return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${delta.targetPath} has no requirement "${each.name}".${fix}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, each));
        });
    }),
};


/***/ }),

/***/ 39459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43549);



/** `LayoutLint.deltaTargets` for a delta format. */
const deltaTargetsIn = ({ home, specFile }) => ({ root, documents }) => documents
    .filter(({ name }) => specFile.test(name))
    .map((delta) => [delta, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, `${home}/${delta.name}`)]);
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)(({ targets }) => targets.map(({ delta: document, path: targetPath, document: target }) => {
    const living = new Map((target ? (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(target) : []).map((each) => [(0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(each.name), each]));
    return {
        document,
        requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(document),
        renames: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRenames */ .OC)(document),
        targetPath,
        target,
        living,
    };
}));
/** The living requirement that a delta means, also when the same delta renames it. */
function livingRequirement({ living, renames }, name) {
    const from = renames.find(({ to }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(to ?? '') === (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name))?.from;
    return living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(from ?? name)) ?? living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name));
}
/** A delta's requirements under these operations. */
const requirementsByOperation = ({ requirements }, ...operations) => requirements.filter(({ operation }) => operations.includes(operation));


/***/ }),

/***/ 63000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ eachRequirement),
/* harmony export */   RO: () => (/* binding */ requirementEmpty),
/* harmony export */   ee: () => (/* binding */ RFC_2119),
/* harmony export */   pA: () => (/* binding */ requirementDuplicate),
/* harmony export */   qv: () => (/* binding */ requirementNoKeyword)
/* harmony export */ });
/* unused harmony export everywhere */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43549);
// Rules for one `### Requirement:`, in a delta or in a living spec.




/** Runs one check on the living specs and on each delta. */
const everywhere = (check) => ({
    checkLivingSpec: (document) => check((0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .readRequirements */ .F2)(document), document),
    checkProposal: (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .deltasOf */ .bE)(context).flatMap(({ requirements, document }) => check(requirements.filter(({ operation }) => operation), document)),
});
/** Reports each requirement that fails a test. Removed and renamed ones are only names, and are left out. */
const eachRequirement = (isWrong, complaint) => everywhere((requirements, document) => requirements
    .filter((each) => each.operation !== 'REMOVED' && each.operation !== 'RENAMED' && isWrong(each))
    .map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`"${name}" ${complaint}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(document, heading))));
const requirementEmpty = {
    id: 'requirement-empty',
    level: 'error',
    description: 'A requirement has no text.',
    ...eachRequirement(({ statement }) => statement === '', 'has no text. Say under its heading what the system SHALL do.'),
};
const requirementDuplicate = {
    id: 'requirement-duplicate',
    level: 'error',
    description: 'A spec or a delta section has one requirement name twice.',
    ...everywhere((requirements, document) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(requirements, ({ operation = '', name }) => `${operation} ${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)}`).values()].flatMap(([first, ...others]) => others.map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(document, heading))))),
};
const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
const requirementNoKeyword = (keyword) => ({
    id: 'requirement-no-keyword',
    level: 'warning',
    description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
    ...eachRequirement(({ statement }) => statement !== '' && !keyword.test(statement), 'does not say how binding it is. Use SHALL or MUST.'),
});


/***/ }),

/***/ 66584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ markProposalCompleted)
/* harmony export */ });
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89624);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86591);


const update = ({ path }, from, to, ...lines) => [
    (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .editLines */ .S)(path, { from, to, lines }),
];
/** Changes the status word, or adds a status line where the digest does not see it. */
function markCompleted(document) {
    const status = (0,_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readStatus */ .r)(document);
    if (status?.value === 'completed')
        return [];
    if (status) {
        const stated = status.text.trim();
        const line = document.lines[status.line - 1] ?? '';
        return update(document, status.line, status.line, line.replace(stated, () => stated.replace(status.word, 'Completed')));
    }
    const { blocks: [first], frontMatter, } = document.outline;
    const isTitled = first?.kind === 'heading' && first.level === 1 && document.lines[first.line - 1]?.startsWith('#');
    const after = isTitled ? first.line : frontMatter === undefined ? 0 : frontMatter.split('\n').length + 2;
    return update(document, after + 1, after, ...(after > 0 ? [''] : []), '**Status**: Completed', ...(document.lines[after]?.trim() ? [''] : []));
}
const markProposalCompleted = ({ documents, file }) => documents.filter(({ path }) => path === file).flatMap(markCompleted);


/***/ }),

/***/ 34369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ isOutsideRepository),
/* harmony export */   hn: () => (/* binding */ PROPOSAL_RULES),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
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

/***/ 89624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ editLines),
/* harmony export */   x: () => (/* binding */ createFile)
/* harmony export */ });
const createFile = (path, text) => ({ action: 'create', path, text });
const editLines = (path, ...edits) => ({
    action: 'update',
    path,
    edits,
});


/***/ })

};
;