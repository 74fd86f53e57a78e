"use strict";
exports.id = 5755;
exports.ids = [5755,2385];
exports.modules = {

/***/ 74879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ fileClassifier),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   em: () => (/* binding */ isLockfile)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81122);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78805);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30430);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85299);
/* harmony import */ var _waivers_waiver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10305);





const DOCS = /\.(?:mdc?|rst)$|(?:^|\/)\.gitignore$|^docs\/.*\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;
/** `LICENSE`, `LICENSE-MIT`, `COPYING.txt`; not `license.ts` */
const LICENCE = /(?:^|\/)(?:LICEN[CS]E(?:-[A-Z0-9.-]+)?|[Ll]icen[cs]e(?=\.txt$)|COPYING|NOTICE|UNLICENSE)(?:\.txt)?$/;
/** `tests/`, `__mocks__/`, `Shop.Tests/`, `ShopUITests/`, `src/androidTest/` */
const TEST_FOLDER = /(?:^|\/)(?:[Tt]ests?|testdata|e2e|cypress|__(?:tests|mocks|snapshots|fixtures)__|(?:unit|integration|e2e)[-_]tests?|[^/]*(?:\.\w*|Unit|Integration|Functional|UI)Tests|[^/]+\.Test|src\/(?:[a-z]+Test|testFixtures))\//;
/** `ShopTests/` near the top, or with a file that is named as a test. Deep in the code, `LabTests/` is a feature. */
const TEST_PROJECT = /^(?:[^/]+\/){0,2}[^/]+Tests\/(?<!\/Features\/[^/]+\/)|Tests\/(?:.*\/)?[^/]+(?:Tests?|Spec)\.\w+$/;
/**
 * What frameworks ship or run whatever it is called: Maven's main sources, Rails's `app/`, migrations, translations and
 * routes. So `app/models/lab_test.rb` and `app/api/test/route.ts` are no tests.
 */
const SHIPPED = /(?:^|\/)(?:src\/main\/(?:java|kotlin|scala|groovy|resources)\/|app\/[a-z]+\/.*\.rb$|migrat(?:e|ions?)\/.*\.(?:sql|rb)$|(?:locales?|i18n|lang)\/.*\.cy\.\w+$|app\/(?:.*\/)?(?:route|page|layout)\.[jt]sx?$|routes\/.*\/\+\w+(?:\.server)?\.\w+$|pages\/(?:.*\/)?tests?\/(?:index|\[.*\])\.\w+$)/;
/** `cart.test.ts`, `cart_test.go`, `test_cart.py`, `cart_spec.rb`, and RSpec's helpers. */
const TEST_FILE = /(?:^|\/)(?:[^/]*[._]test\.[^/]+|test_[^/]*\.py|conftest\.py|tests\.py|[^/]+_spec\.rb|spec\/.+\.rb|[^/]+\.(?:feature|bats))$/;
/** These name tests only on a program or its snapshot: `openapi.spec.yaml` is no test. */
const TEST_PROGRAM = /\.(?:spec|integ|integration-(?:test|spec)|e2e|e2e-spec|cy)\.[^/]+$/;
function isTest(path) {
    // A test's fixture can be a whole project.
    const shipped = SHIPPED.exec(path);
    if (shipped)
        return [TEST_FOLDER, /(?:^|\/)spec\//].some((folder) => folder.test(path.slice(0, shipped.index + 1)));
    const isNamedSo = [TEST_FOLDER, TEST_PROJECT, TEST_FILE].some((pattern) => pattern.test(path));
    return isNamedSo || (TEST_PROGRAM.test(path) && (0,_files_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .V)(path.replace(/\.snap$/, '')));
}
/** The settings of editors and coding agents. */
const SETTINGS = /(?:^|\/)\.(?:vscode|idea|zed|fleet|vs|devcontainer|husky|claude|cursor|codex|gemini|windsurf|continue|roo|kilocode|cline|clinerules|opencode|amazonq|augment|junie|qwen|trae|serena|agents?)\//;
/** What release tools keep. */
const RELEASE_FILE = /(?:^|\/)(?:\.changeset\/|(?:\.?release-please-(?:manifest|config)\.json|lerna\.json|VERSION|version\.txt|(?:release-plz|cliff)\.toml|\.releaserc[.\w]*|\.goreleaser\.ya?ml)$)/;
/** The settings of Renovate and other update bots, where they are no dotfile at the root. */
const UPDATE_BOT = /(?:^|\/)(?:\.?renovate(?:rc|-config)?(?:\.json[5c]?)?|\.?dependabot\.ya?ml|\.?scala-steward\.conf|updatecli\.d\/.+\.ya?ml)$/;
/** What an app store shows as "What's new", as fastlane and the Play publishers keep it. */
const STORE_NOTES = /(?:^|\/)(?:metadata\/(?:.*\/)?(?:changelogs\/[^/]+|release_notes)\.txt|release[-_]notes\/.+\.txt|whatsnew\/whatsnew-[\w-]+)$/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
const isLockfile = (path) => LOCKFILE.test(path);
/** `.github/**`, dotfiles at the root, and CODEOWNERS in its other places. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$)/;
const isToolFile = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LAYOUTS */ .my.flatMap(({ toolFiles = [] }) => toolFiles));
/** A program is code even in a layout's folder, unless it is where specs keep their samples and prototypes. */
const SAMPLE_FOLDER = /\/(?:contracts|deltas|resources)\//;
/** `specFiles` are the files that a layout owns, and `bumps` the manifests in which only versions changed. */
function fileClassifier({ exempt, enforce }, specFiles, bumps = new Set()) {
    const [isExempted, isEnforced] = [(0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(exempt), (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(enforce)];
    // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
    const kinds = [
        [
            'chore',
            (path) => (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isConfigFile */ .rp)(path) ||
                (0,_waivers_waiver_js__WEBPACK_IMPORTED_MODULE_3__/* .isWaiverFile */ .h1)(path) ||
                (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
        ],
        [
            'spec',
            (path) => specFiles.has(path) &&
                (DOCS.test(path) || !(((0,_files_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .V)(path) && !SAMPLE_FOLDER.test(path)) || isEnforced(path))),
        ],
        ['code', isEnforced],
        ['exempt', (path) => isExempted(path) || DOCS.test(path)],
        ['chore', (path) => HOUSEKEEPING.test(path) || isLockfile(path) || isToolFile(path)],
        ['exempt', (path) => LICENCE.test(path) || isTest(path)],
        [
            'chore',
            (path) => bumps.has(path) || [SETTINGS, RELEASE_FILE, UPDATE_BOT, STORE_NOTES].some((name) => name.test(path)),
        ],
    ];
    return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}


/***/ }),

/***/ 85755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ mutate_command)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/change/load-local-change.ts
var load_local_change = __webpack_require__(75549);
// EXTERNAL MODULE: ./src/files/branches.ts
var branches = __webpack_require__(91087);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/mutate/journal-folder.ts
var journal_folder = __webpack_require__(44550);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/verify/load-needed-reports.ts
var load_needed_reports = __webpack_require__(19033);
// EXTERNAL MODULE: ./src/verify/scope/load-scope.ts
var load_scope = __webpack_require__(92809);
// EXTERNAL MODULE: ./src/verify/verify.ts + 2 modules
var verify = __webpack_require__(61163);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/mutate/report.ts

/** Where every case is required, most have nothing to do with the change, and rightly survive. These are the others. */
function casesOfChange({ cases, change }) {
    const ids = change && new Set(change.cases);
    return cases.filter((each) => ids?.has((0,spec/* qualifiedId */.sZ)(each)) ?? true);
}

// EXTERNAL MODULE: ./src/mutate/rules.ts
var rules = __webpack_require__(61269);
;// CONCATENATED MODULE: ./src/mutate/judge.ts






const KILLED = { mutation: 'killed' };
const SURVIVED = { mutation: 'survived' };
const unknown = (mutationCause) => ({ mutation: 'unknown', mutationCause });
const passedOf = (tests) => tests.filter(({ status }) => status === 'passed');
function judgeCase(each, position, { testsByCase, problem }) {
    if (problem !== undefined)
        return unknown(problem);
    const [before, now] = [passedOf(each.tests), testsByCase[position] ?? []];
    const failed = now.filter(({ status }) => status === 'failed');
    // Only a case's first tests are listed, so with as many passes as before, a failure is of a later one.
    if (passedOf(now).length >= before.length)
        return failed.length > 0 ? KILLED : SURVIVED;
    // Some runners report a file that did not load as a failed test. That is no test of the case.
    const isKnown = ({ name }) => before.some((test) => test.name === name || test.name.startsWith(`${name}/`));
    if (failed.some(isKnown))
        return KILLED;
    const which = passedOf(now).length > 0 ? 'Some of its' : 'Its';
    return unknown(`${which} tests did not run with the code emptied. The build may have broken, or a file failed to load.`);
}
const isKilled = ({ mutation }) => mutation === 'killed';
/** One kill settles it. To survive, it must survive every time. */
const combine = (all) => all.find(isKilled) ?? all.find(({ mutation }) => mutation === 'unknown') ?? SURVIVED;
function judgeFunction({ cases }, mutant) {
    const outcomes = cases.flatMap((each, position) => each.status === 'passed' ? { id: (0,spec/* qualifiedId */.sZ)(each), ...judgeCase(each, position, mutant) } : []);
    const { mutation } = combine(outcomes);
    const failing = cases.find(({ status }) => status === 'failed');
    const cause = mutant.problem ??
        {
            killed: undefined,
            survived: failing && `${(0,spec/* qualifiedId */.sZ)(failing)} fails on the true code, so it may be the case that needs this.`,
            unknown: "Some cases' tests did not run with it emptied.",
        }[mutation];
    return mutant.functions.map((place) => ({
        ...place,
        cases: outcomes.filter(isKilled).map(({ id }) => id),
        ...(cause === undefined ? { mutation } : unknown(cause)),
    }));
}
function survivedFinding(each, impossible) {
    const names = (0,model_text/* formatList */.ki)(impossible.map(({ name }) => name));
    const exception = impossible.length > 0 ? ` It may depend on ${names}, which could not be emptied.` : '';
    return (0,finding/* finding */.gk)(rules/* mutantSurvivedRule */.Wr, `${(0,spec/* qualifiedId */.sZ)(each)}: its tests pass with the changed code emptied. Make one check what that code does, unless the case is about data or config, or expects that nothing happens.${exception}`, each);
}
function unspecifiedFinding(place, otherFailures) {
    const advice = otherFailures > 0
        ? `${(0,model_text/* pluralize */.td)(otherFailures, 'other test')} failed. Cite a case in one, or add the case that asks for this code.`
        : 'Add a test for the case that needs it, add a case that asks for it, or remove it.';
    return (0,finding/* finding */.gk)(rules/* codeUnspecifiedRule */.jP, `No case's test fails with ${place.name} emptied. ${advice}`, place);
}
/** A failure that the reports do not show would otherwise be lost, where mutate stands in for the test step. */
function commandFindings({ report, exit }) {
    if (exit === 0 || report.tests.failed > 0)
        return [];
    const how = typeof exit === 'number' ? `exited with ${exit}` : `was ended by ${exit}`;
    return [(0,finding/* finding */.gk)(rules/* commandFailedRule */.Hb, `The test command ${how}, but its reports show no failed test. See its output.`)];
}
function judgeMutants(input) {
    const { config, report, mutants, isEach, impossible, untried, noMutantCause } = input;
    const gaps = [
        ...(mutants.length === 0 ? [noMutantCause] : []),
        ...(untried.length > 0 ? [`--max-runs left ${(0,model_text/* pluralize */.td)(untried.length, 'function')} untried.`] : []),
    ].map(unknown);
    const cases = report.cases.map((each, position) => each.required && each.status === 'passed'
        ? { ...each, ...combine([...mutants.map((mutant) => judgeCase(each, position, mutant)), ...gaps]) }
        : each);
    const byMutant = isEach ? mutants.map((mutant) => ({ mutant, functions: judgeFunction(report, mutant) })) : [];
    const findings = [
        ...commandFindings(input),
        ...casesOfChange({ ...report, cases })
            .filter(({ mutation }) => mutation === 'survived')
            .map((each) => survivedFinding(each, impossible)),
        ...byMutant.flatMap(({ mutant, functions }) => functions
            .filter(({ mutation }) => mutation === 'survived')
            .map((each) => unspecifiedFinding(each, mutant.failedTests - report.tests.failed))),
    ];
    return {
        ...report,
        ...(0,model_report/* createReport */.LU)([...report.findings, ...(0,finding/* applyRuleLevels */.sk)(findings, config.rules)]),
        cases,
        emptied: mutants.flatMap(({ functions }) => functions),
        notEmptied: [
            ...impossible.map((place) => ({ ...place, cause: 'No empty body is sure to compile.' })),
            ...untried.map((place) => ({ ...place, cause: '--max-runs was reached.' })),
        ],
        ...(isEach && { functions: byMutant.flatMap(({ functions }) => functions) }),
    };
}

// EXTERNAL MODULE: ./src/change/kinds.ts
var kinds = __webpack_require__(74879);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/programs.ts
var programs = __webpack_require__(30430);
// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/languages/index.ts + 73 modules
var languages = __webpack_require__(71746);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
;// CONCATENATED MODULE: ./src/mutate/load-functions.ts
// Finds the functions that a change adds or edits.










/** `testutil/`, `mocks/`, `test-helpers.ts`, `setupTests.js`, `mock_store.go`: they serve tests from outside their folders. */
const TEST_HELPER = /(?:^|[/._-])(?:test(?:ing)?[-_]?(?:utils?|helpers?|support|setup|kit|lib)|setup[-_]?tests?)[/.]|(?:^|\/)(?:mocks|fakes|bench(?:es|marks?)?|fixtures|testing|step_definitions|features\/(?:steps|support))\/|(?:^|\/)mock_[^/]+$|[._]mocks?\.\w+$/i;
/** `vite.config.ts`, `jest.setup.js`, `setup.py`, `build.rs`: emptying these would stop the tests from running at all. */
const BUILD_SCRIPT = /(?:^|\/)(?:[^/]+\.(?:config|conf|setup)\.[cm]?[jt]s|setup\.py|noxfile\.py|manage\.py|build\.rs|node_modules\/.*)$/;
const finderFor = (path) => languages/* LANGUAGES */.Y.find(({ functions }) => functions?.files.test(path))?.functions;
/** Undefined for a file that is gone, too large, or behind a symlink, which could lead out of the repository. */
function readCodeFile(directory, path) {
    const place = (0,external_node_path_.join)(directory, path);
    const stats = (0,external_node_fs_.lstatSync)(place, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > limits/* LIMITS */.b.sourceBytes || (0,external_node_fs_.realpathSync)(place) !== place)
        return undefined;
    const bytes = (0,external_node_fs_.readFileSync)(place);
    const text = (0,decode/* decodeText */.g7)(bytes);
    return text === undefined ? undefined : { path, bytes, text };
}
async function functionsIn(path, text, isWanted) {
    const parse = await finderFor(path)?.load(path);
    try {
        return (await parse?.(text, isWanted)) ?? [];
    }
    catch (cause) {
        const message = `${path} could not be parsed: ${(0,finding/* errorMessage */.gJ)(cause)}. Fix its syntax, or list it in gate.exempt.`;
        throw new finding/* CannotJudgeError */.$T('limit-exceeded', message, { file: path }, { cause });
    }
}
/** The largest first. A function that only moved with its file, or whose comments changed, is not among them. */
async function loadChangedFunctions({ directory, config }, change) {
    // `gate.enforce` can make tests count as code, and they are still tests.
    const kindOf = (0,kinds/* fileClassifier */.Ai)({ ...config.gate, enforce: [] }, new Set());
    const paths = (0,collections/* unique */.Am)([...change.paths, ...(change.untracked ?? [])]).filter((path) => finderFor(path) &&
        kindOf(path) === 'code' &&
        !(0,programs/* isGenerated */.U)(path) &&
        !TEST_HELPER.test(path) &&
        !BUILD_SCRIPT.test(path));
    const top = (0,external_node_fs_.realpathSync)(directory);
    const files = new Map(paths.map((path) => [path, readCodeFile(top, path)]));
    const before = await (0,text_files/* readTexts */.Z)(change.base, paths, limits/* LIMITS */.b.sourceBytes);
    async function oldFingerprints(path) {
        const [text, seen] = [before.get(path), new Array()];
        const note = (fingerprint) => {
            seen.push(fingerprint);
            return false;
        };
        if (text !== undefined)
            await functionsIn(path, text, note);
        return seen;
    }
    const moved = (await Promise.all(paths.filter((path) => !files.get(path)).map(oldFingerprints))).flat();
    const changed = [];
    for (const file of files.values()) {
        if (!file || finderFor(file.path)?.testCode?.test(file.text))
            continue;
        const old = new Set([...moved, ...(await oldFingerprints(file.path))]);
        const functions = await functionsIn(file.path, file.text, (fingerprint) => !old.has(fingerprint));
        changed.push(...functions.map((each) => ({ ...each, file })));
    }
    return changed.sort((a, b) => b.end - b.start - (a.end - a.start));
}

// EXTERNAL MODULE: ./src/mutate/recovery.ts + 2 modules
var recovery = __webpack_require__(22385);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/verify/results/load-reports.ts + 5 modules
var load_reports = __webpack_require__(97845);
;// CONCATENATED MODULE: ./src/mutate/load-reports.ts
// Tells the reports that one run of the command wrote from those that were there before.






/** The time by the file system's clock, which can differ from this process's, and which moves in steps. */
function fileSystemTime(folder) {
    const path = (0,external_node_path_.join)(folder, 'clock');
    (0,external_node_fs_.writeFileSync)(path, 'now');
    return (0,external_node_fs_.statSync)(path).ctimeMs;
}
/** Each pattern's reports, or the error that says why it has none. No pattern means the usual names. */
async function findByPattern({ project, specs, patterns }, since) {
    const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
    const searches = patterns.filter((pattern) => !excluded.includes(pattern)).map((pattern) => [pattern, ...excluded]);
    const asItIsNow = { ...project, tree: (0,folder/* folderTree */.jD)(project.directory) };
    const find = async (search) => {
        const found = await (0,load_reports/* findReports */.zJ)(asItIsNow, specs, search);
        // Unlike the time of modification, this one is new even for a file that a build cache has put back.
        const fresh = found.filter(({ path }) => (0,external_node_fs_.statSync)(path).ctimeMs >= since);
        if (fresh.some(({ isGuess }) => !isGuess))
            return fresh;
        throw new finding/* CannotJudgeError */.$T('results-not-found', `The command wrote no test report, and ${(0,model_text/* formatList */.ki)(found.map(({ file }) => file))} is from an earlier run. Make the command write its report each time.`);
    };
    return Promise.allSettled((searches.length > 0 ? searches : [patterns]).map(find));
}
function merged(outcomes) {
    const all = outcomes.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
    return [...new Map(all.map((report) => [report.file, report])).values()];
}
/** As in verify, every pattern must match. */
async function findTrueReports(search, since) {
    const outcomes = await findByPattern(search, since);
    for (const each of outcomes)
        if (each.status === 'rejected')
            throw each.reason;
    return merged(outcomes);
}
/** Moves a mutant's reports into `folder`, so that nothing takes them for the true code's. There may be none. */
async function takeMutantReports(search, since, folder) {
    return merged(await findByPattern(search, since))
        .filter(({ format }) => format)
        .map((report, index) => {
        const path = (0,external_node_path_.join)(folder, `${index + 1}-${(0,external_node_path_.basename)(report.path)}`);
        (0,external_node_fs_.copyFileSync)(report.path, path);
        (0,external_node_fs_.rmSync)(report.path, { force: true });
        return { ...report, path };
    });
}

// EXTERNAL MODULE: ./src/files/edit.ts
var edit = __webpack_require__(39291);
;// CONCATENATED MODULE: ./src/mutate/mutant.ts
// Turns functions into the bytes of files in which they are emptied.



/** Empties functions, and keeps every other line at its number. `padding` follows the first edit. */
function emptyFunctions(text, functions, padding = '') {
    // What is inside an emptied function never runs.
    const outermost = functions.filter((inner) => !functions.some((outer) => outer !== inner && outer.start <= inner.start && inner.end <= outer.end));
    let [result, from] = ['', 0];
    for (const edit of outermost.flatMap(({ edits = [] }) => edits).sort((a, b) => a.start - b.start)) {
        const lineBreaks = text.slice(edit.start, edit.end).replace(/[^\n]/g, '');
        result += text.slice(from, edit.start) + edit.text + (from === 0 ? padding : '') + lineBreaks;
        from = edit.end;
    }
    return result + text.slice(from);
}
/** In the file's own encoding and line endings. */
async function encode({ path, bytes, text }, edited) {
    const before = text.split('\n');
    const edits = edited
        .split('\n')
        .flatMap((line, index) => (line === before[index] ? [] : { from: index + 1, to: index + 1, lines: [line] }));
    const result = await (0,edit/* applyEdits */.c)(bytes, edits);
    if (result)
        return result;
    throw new finding/* CannotJudgeError */.$T('write-failed', `${path} has bytes that fit no encoding. Save it as UTF-8.`, {
        file: path,
    });
}
/**
 * Gives a function that makes the files of one mutant. No two versions of a file get the same size, since a cache such
 * as Python's tells versions apart only by their size and the second that they were written in.
 */
function mutantMaker() {
    const sizesOf = (0,collections/* memoize */.Bj)((file) => new Set([file.bytes.length]));
    async function mutate(file, functions, padding = '') {
        const bytes = await encode(file, emptyFunctions(file.text, functions, padding));
        if (sizesOf(file).has(bytes.length))
            return mutate(file, functions, `${padding} `);
        sizesOf(file).add(bytes.length);
        return bytes;
    }
    return async (functions) => {
        const files = new Map();
        for (const [file, inFile] of (0,collections/* groupBy */.$z)(functions, (each) => each.file))
            files.set(file, await mutate(file, inFile));
        return files;
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/mutate/processes.ts
var processes = __webpack_require__(57591);
;// CONCATENATED MODULE: ./src/mutate/run-command.ts




/** Time for a runner to end its own workers, some of which put each test in a process group of its own. */
const GRACE_MS = 2000;
/** Runs the command in a process group of its own. Gives its exit code, or the signal that ended it. */
async function runCommand({ program, args, isShellLine, env }, { directory, output, stop, onStart, leavesNothing }) {
    const child = (0,external_node_child_process_.spawn)(program, args, {
        cwd: directory,
        env,
        shell: isShellLine,
        detached: process.platform !== 'win32',
        stdio: ['ignore', output, output],
    });
    const exited = (0,external_node_events_.once)(child, 'exit').catch((cause) => {
        const message = `${program} could not be started: ${(0,finding/* errorMessage */.gJ)(cause)}. Give a command that runs the tests in ${directory}.`;
        throw new finding/* CannotJudgeError */.$T('usage', message, {}, { cause });
    });
    const { pid } = child;
    let timer;
    const signal = (name) => (pid === undefined ? undefined : (0,processes/* signalGroup */.i8)(pid, name));
    const end = () => {
        signal('SIGTERM');
        timer = setTimeout(signal, GRACE_MS, 'SIGKILL');
    };
    if (pid !== undefined)
        onStart(pid);
    if (stop.aborted)
        end();
    stop.addEventListener('abort', end);
    try {
        const [code, endedBy] = await exited;
        return code ?? endedBy;
    }
    finally {
        stop.removeEventListener('abort', end);
        clearTimeout(timer);
        if (leavesNothing || stop.aborted)
            signal('SIGKILL');
    }
}

;// CONCATENATED MODULE: ./src/mutate/runs.ts
// Runs the command on each mutant, and then on the true code. Whatever happens, the files are as they were afterwards.







const MAX_LOG_BYTES = 16 * 1024 * 1024;
/** The files through which a step speaks to a GitHub Actions runner. */
const RUNNER_FILE = /^GITHUB_(?:STEP_SUMMARY|OUTPUT|ENV|PATH|STATE)$/;
function forMutant(command) {
    const silenced = Object.keys(command.env).flatMap((name) => RUNNER_FILE.test(name) ? [[name, external_node_os_.devNull]] : []);
    return { ...command, env: { ...command.env, ...Object.fromEntries(silenced) } };
}
/** A mutant that loops may print without end, and a full disk would keep the files from being restored. */
async function loggingTo(folder, run) {
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const log = (0,external_node_fs_.openSync)((0,external_node_path_.join)(folder, 'output.log'), 'a');
    const watch = setInterval(() => {
        if ((0,external_node_fs_.fstatSync)(log).size > MAX_LOG_BYTES)
            (0,external_node_fs_.ftruncateSync)(log);
    }, 250);
    try {
        await run(log);
    }
    finally {
        clearInterval(watch);
        (0,external_node_fs_.closeSync)(log);
    }
}
async function runAll({ place, journal, interrupt }, search, mutants, { command, timeoutSeconds, output, onRun }) {
    const directory = (0,external_node_fs_.realpathSync)(search.project.directory);
    const pathOf = ({ path }) => (0,external_node_path_.join)(directory, path);
    const onStart = (pid) => journal.noteCommand(pid);
    const total = mutants.length + 1;
    const makeMutant = mutantMaker();
    async function runMutant(functions, folder) {
        journal.alter(new Map([...(await makeMutant(functions))].map(([file, bytes]) => [pathOf(file), bytes])));
        const [since, timeout] = [fileSystemTime(place.folder), AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000))];
        const stop = AbortSignal.any([interrupt, timeout]);
        await loggingTo(folder, (log) => runCommand(forMutant(command), { directory, output: log, stop, onStart, leavesNothing: true }));
        const hasTimedOut = timeout.aborted;
        const reports = await takeMutantReports(search, since, folder);
        (0,recovery/* assertNoConflicts */.Vx)(journal.restore());
        interrupt.throwIfAborted();
        return { functions, reports, hasTimedOut };
    }
    (0,external_node_fs_.rmSync)(place.outputFolder, { recursive: true, force: true });
    try {
        journal.save(new Map(mutants.flat().map(({ file }) => [pathOf(file), file.bytes])));
        const done = [];
        for (const functions of mutants) {
            onRun({ done: done.length, total, functions });
            done.push(await runMutant(functions, (0,external_node_path_.join)(place.outputFolder, String(done.length + 1))));
        }
        onRun({ done: done.length, total, functions: [] });
        const since = fileSystemTime(place.folder);
        const exit = await runCommand(command, { directory, output, stop: interrupt, onStart });
        interrupt.throwIfAborted();
        const reports = await findTrueReports(search, since);
        journal.restoreTimes();
        return { mutants: done, reports, exit };
    }
    catch (error) {
        (0,recovery/* assertNoConflicts */.Vx)((0,recovery/* rollBack */.Fu)(place, journal));
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/mutate/signals.ts

/** Those that end a process and can be caught, less the ones that Node uses itself. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK', 'SIGUSR2', 'SIGALRM', 'SIGXCPU'].filter((name) => name in external_node_os_.constants.signals);
/**
 * Runs a job that must clean up. A signal aborts `interrupt`, and ends the process only once the job has settled.
 * Nobody can catch an error of the job then, so `onLost` gets it.
 */
async function deferringSignals(job, onLost) {
    const controller = new AbortController();
    const { signal: interrupt } = controller;
    const abort = (name) => controller.abort(name);
    for (const name of SIGNALS)
        process.on(name, abort);
    try {
        return await job(interrupt);
    }
    catch (error) {
        if (interrupt.aborted && error !== interrupt.reason)
            onLost(error);
        throw error;
    }
    finally {
        for (const name of SIGNALS)
            process.off(name, abort);
        // Dying of the signal, rather than exiting, is what makes a shell stop its script too.
        if (interrupt.aborted)
            process.kill(process.pid, interrupt.reason);
    }
}

;// CONCATENATED MODULE: ./src/mutate/mutate.ts











const placeOf = ({ name, file, line }) => ({ name, file: file.path, line });
/** Undefined if the change is unknown. Verify then says why, or refuses. */
async function findFunctions(project, options) {
    const change = await options.change?.().catch((error) => {
        if (!options.requireAllIfChangeUnknown)
            throw error;
    });
    return change ? loadChangedFunctions(project, change) : undefined;
}
async function mutateIn(workspace, project, options) {
    const { config } = project;
    const { each, timeoutSeconds } = options;
    const specs = await (0,load_scope/* loadSpecsToVerify */.xf)(project, options);
    const changed = await findFunctions(project, options);
    const possible = changed?.filter(({ edits }) => edits) ?? [];
    const tried = possible.slice(0, each?.maxRuns);
    const mutants = each ? tried.map((one) => [one]) : tried.length > 0 ? [tried] : [];
    const patterns = options.results?.length ? options.results : config.verify.results;
    const runs = await runAll(workspace, { project, specs, patterns }, mutants, options);
    (0,load_needed_reports/* assertExpectedReports */.cI)(runs.reports, options);
    const { report, collect } = await (0,verify/* verifyReports */.D)(project, specs, runs.reports, options);
    async function read({ functions, reports, hasTimedOut }) {
        const { testsByCase, totals } = await collect(hasTimedOut ? [] : reports);
        const problem = hasTimedOut
            ? `The run with the code emptied timed out after ${timeoutSeconds} s.`
            : reports.length === 0
                ? 'The run with the code emptied wrote no report. The build may have broken.'
                : undefined;
        return { functions: functions.map(placeOf), testsByCase, failedTests: totals.failed, problem };
    }
    const results = [];
    for (const run of runs.mutants)
        results.push(await read(run));
    return judgeMutants({
        config,
        report,
        exit: runs.exit,
        mutants: results,
        isEach: each !== undefined,
        impossible: changed?.filter(({ edits }) => !edits).map(placeOf) ?? [],
        untried: possible.slice(tried.length).map(placeOf),
        noMutantCause: changed ? 'The change has no function to empty.' : 'There is no change to compare with a base.',
    });
}
async function mutateProject(project, options) {
    const { notify, change } = options;
    const place = (0,journal_folder/* findJournalPlace */.e)(project.directory);
    if (!place)
        throw new finding/* CannotJudgeError */.$T('git-failed', 'mutate keeps the original files in the git folder. Run it in a checkout.');
    return deferringSignals(async (interrupt) => {
        const journal = (0,recovery/* openJournal */._0)(place, notify);
        if (typeof journal === 'number')
            throw new finding/* CannotJudgeError */.$T('usage', `Another \`speclatch mutate\` is running in this checkout (process ${journal}). Wait for it, or stop it.`);
        try {
            return await mutateIn({ place, journal, interrupt }, project, { ...options, change: change && (0,collections/* lazy */.RZ)(change) });
        }
        finally {
            journal.close();
        }
    }, (error) => notify((0,finding/* errorMessage */.gJ)(error)));
}

;// CONCATENATED MODULE: ./src/mutate/timeout.ts


const DEFAULT = '10m';
/** `90`, `90s`, `1.5m`, `1h` */
const DURATION = /^(\d+(?:\.\d+)?) ?(s|m|min|h)?$/;
const SECONDS_IN = { s: 1, m: 60, min: 60, h: 3600 };
const MAX_SECONDS = 24 * 3600;
/** The seconds that a mutant's run may take. `name` is the flag or the input that gave them. */
function parseTimeout(written, name) {
    const [, amount, unit = 's'] = DURATION.exec(written || DEFAULT) ?? [];
    const seconds = Number(amount) * (SECONDS_IN[unit] ?? 1);
    if (seconds > 0 && seconds <= MAX_SECONDS)
        return seconds;
    throw new finding/* CannotJudgeError */.$T('usage', `${name} is "${(0,model_text/* excerpt */.Kb)(written ?? '')}". Give a time of up to a day, such as 90s or 10m.`);
}

// EXTERNAL MODULE: ./src/project.ts
var src_project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/render/columns.ts
var columns = __webpack_require__(70431);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/headline.ts
var headline = __webpack_require__(84354);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
;// CONCATENATED MODULE: ./src/render/mutate-text.ts








const MAX_NAMED = 5;
function runLabel({ functions }) {
    const [first, second] = functions;
    if (!first)
        return 'Running the tests on the true code';
    return `Running the tests with ${second ? (0,model_text/* pluralize */.td)(functions.length, 'function') : `${first.name} (${first.file.path}:${first.line})`} emptied`;
}
const nameAndPlace = (each) => `${each.name} (${(0,headline/* locationText */.fN)(each)})`;
/** "a, b: why", once for each cause. */
const byCause = (prefix, items) => [...(0,collections/* groupBy */.$z)(items, ([, cause]) => cause)].map(([cause, alike]) => {
    const names = alike.map(([name]) => name);
    return `  ${prefix} ${(0,render_escape/* logText */.kc)((0,model_text/* formatList */.ki)(names, MAX_NAMED))}: ${(0,render_escape/* logText */.kc)(cause)}`;
});
function summaryLines(report, paint) {
    const { emptied, notEmptied } = report;
    const cases = casesOfChange(report);
    const counts = ['killed', 'survived', 'unknown'].flatMap((mutation) => {
        const { length } = cases.filter((each) => each.mutation === mutation);
        return length > 0 ? `${(0,model_text/* pluralize */.td)(length, 'case')} ${mutation}` : [];
    });
    const unknown = cases.flatMap((each) => each.mutationCause ? [[(0,spec/* qualifiedId */.sZ)(each), each.mutationCause]] : []);
    return [
        `${paint('bold', `Emptied ${(0,model_text/* pluralize */.td)(emptied.length, 'function')}`)}: ${counts.join(', ') || 'no case of this change passed'}`,
        ...byCause('Unknown for', unknown),
        ...byCause('Did not empty', notEmptied.map((each) => [nameAndPlace(each), each.cause])),
    ];
}
/** `logs` is the folder that holds what the mutants' runs printed. */
async function mutateText(report, paint, logs) {
    const { cases, emptied, functions = [] } = report;
    const rows = functions.map((each) => [
        (0,render_escape/* logText */.kc)(each.name),
        paint('dim', (0,render_escape/* logText */.kc)((0,headline/* locationText */.fN)(each))),
        (0,render_escape/* logText */.kc)((0,model_text/* formatList */.ki)(each.cases, MAX_NAMED) || (each.mutationCause ? `unknown: ${each.mutationCause}` : 'no case')),
    ]);
    const isUnclear = emptied.length > 0 && [...cases, ...functions].some(({ mutation }) => mutation === 'unknown');
    const log = isUnclear && logs ? [paint('dim', `  What those runs printed is in ${(0,render_escape/* logText */.kc)(logs)}.`)] : [];
    const table = rows.length > 0 ? [paint('bold', 'The cases that depend on each function'), ...(await (0,columns/* columns */.Y)(rows))] : [];
    return `${(0,terminal/* paragraphs */.qN)(table, [...summaryLines(report, paint), ...log])}\n${await (0,terminal/* verifyText */.Bn)(report, paint)}`;
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/cli/progress.ts
var cli_progress = __webpack_require__(9851);
// EXTERNAL MODULE: ./src/cli/write-documents.ts + 5 modules
var write_documents = __webpack_require__(13296);
// EXTERNAL MODULE: ./src/cli/commands/verify.ts
var commands_verify = __webpack_require__(63412);
;// CONCATENATED MODULE: ./src/cli/commands/mutate.ts















const DEFAULT_MAX_RUNS = 20;
function parseEach(isEach, maxRuns) {
    if (maxRuns !== undefined && !isEach)
        throw new finding/* CannotJudgeError */.$T('usage', '--max-runs is for --each. Add that.');
    if (maxRuns !== undefined && !/^[1-9]\d*$/.test(maxRuns))
        throw new finding/* CannotJudgeError */.$T('usage', `--max-runs is ${maxRuns}. Give a whole number above 0.`);
    return isEach ? { maxRuns: Number(maxRuns ?? DEFAULT_MAX_RUNS) } : undefined;
}
/** One word that names no file is a line for the shell, as in `-- 'go test -json ./... > go-test.json'`. */
const testCommand = (directory, [program = '', ...args]) => ({
    program,
    args,
    isShellLine: args.length === 0 && /\s/.test(program) && !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(directory, program)),
    env: process.env,
});
const mutate_command = (0,command/* defineCommand */.NB)({
    about: "check that each case's tests fail with the changed functions emptied",
    operands: '-- COMMAND...',
    flags: {
        ...commands_verify/* VERIFY_FLAGS */.O,
        base: { value: 'REF', about: 'empty what changed since REF (default: the default branch)' },
        each: { about: 'empty one function at a time, and list the cases that depend on it' },
        'max-runs': { value: 'N', about: `with --each, try the N largest functions (default: ${DEFAULT_MAX_RUNS})` },
        timeout: { value: 'TIME', about: 'end a run on emptied code after TIME, such as 90s (default: 10m)' },
    },
    async run(directory, flags, operands) {
        const [each, timeoutSeconds] = [parseEach(flags.each, flags['max-runs']), parseTimeout(flags.timeout, '--timeout')];
        const base = flags.base ?? (0,branches/* findDefaultBranch */.T)(directory)?.ref;
        if (base === undefined)
            throw new finding/* CannotJudgeError */.$T('usage', 'No default branch was found to compare with. Pass --base.');
        const change = (0,load_local_change/* localChange */.W)(directory, base);
        const project = await (0,src_project/* openProject */.U8)(directory, {
            configFile: flags.config,
            loadConfig: (0,src_project/* checkoutConfigLoader */.GC)(directory, cli_progress/* notify */.me),
        });
        const progress = (0,cli_progress/* startProgress */.ot)({ logsSteps: true });
        const report = await mutateProject(project, {
            results: flags.results,
            require: flags.require,
            change,
            each,
            timeoutSeconds,
            command: testCommand(directory, operands),
            // Standard output is for the report.
            output: output/* STDERR */.xS,
            onRun(run) {
                progress.show(run.done, run.total, runLabel(run));
                if (run.functions.length === 0)
                    progress.clear();
            },
            notify: cli_progress/* notify */.me,
        }).finally(() => progress.clear());
        (0,write_documents/* writeDocuments */.i)(directory, flags, report);
        const logs = (0,journal_folder/* findJournalPlace */.e)(directory)?.outputFolder;
        return (0,command/* outcome */.bu)(report, (_, paint) => mutateText(report, paint, logs && (0,external_node_path_.relative)('.', logs)));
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

/***/ 39291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89624);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(409);


/** Node decodes code pages but cannot encode them. */
async function codePageEncoder(encoding) {
    const { default: iconv } = await __webpack_require__.e(/* import() */ 1748).then(__webpack_require__.t.bind(__webpack_require__, 31748, 23));
    return (text) => {
        const bytes = iconv.encode(text, encoding);
        // iconv-lite writes `?` for a character that the code page lacks.
        return (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(bytes, encoding) === text ? bytes.toString('latin1') : undefined;
    };
}
async function codecOf(bytes) {
    const encoding = (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .detectEncoding */ .X0)(bytes);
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
    for (const { from, to, lines: text } of (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .bottomUp */ .PY)(edits)) {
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


/***/ }),

/***/ 57591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   nH: () => (/* binding */ runningProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);



const IS_WINDOWS = process.platform === 'win32';
function signalQuietly(pid, signal) {
    try {
        return process.kill(pid, signal);
    }
    catch (error) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(error, 'code') === 'EPERM';
    }
}
/** Undefined once the process has ended, even if its parent has not yet noticed. */
function startTimeOf(pid) {
    if (!signalQuietly(pid, 0))
        return undefined;
    if (IS_WINDOWS)
        return '';
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/proc/self/stat')) {
        const env = { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' };
        const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-o', 'state=', '-o', 'lstart=', '-p', String(pid)], { env });
        return /^\s*[^Z\s]\S*\s+(.+)/.exec(String(stdout))?.[1];
    }
    try {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/stat`, 'utf8');
        // After the program's name come the state and, 19 fields on, the time since the machine started.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return fields[0] === 'Z' ? undefined : fields[19];
    }
    catch {
        return undefined;
    }
}
/** `4021-305117`: a number and a start time, since a number alone is soon given to another process. */
function identityOf(pid) {
    const started = startTimeOf(pid);
    return started === undefined ? undefined : `${pid}-${started.replace(/\W/g, '')}`;
}
/** The number of the process that has this identity, if it still runs. */
function runningProcess(identity) {
    const pid = Number.parseInt(identity);
    return pid > 1 && identityOf(pid) === identity ? pid : undefined;
}
/** Signals a process that leads a group, and all that it started. */
function signalGroup(pid, signal) {
    if (IS_WINDOWS)
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
    else
        signalQuietly(-pid, signal);
}


/***/ }),

/***/ 22385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vx: () => (/* binding */ assertNoConflicts),
  _0: () => (/* binding */ openJournal),
  recover: () => (/* binding */ recover),
  Fu: () => (/* binding */ rollBack)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/mutate/processes.ts
var processes = __webpack_require__(57591);
;// CONCATENATED MODULE: ./src/mutate/lock.ts
// The journal's folder is also the lock. It holds a file named after the process that owns it, and each step is one rename.




const PREFIX = 'owner-';
const ownFile = (0,collections/* lazy */.RZ)(() => `${PREFIX}${(0,processes/* identityOf */.cu)(process.pid) ?? ''}`);
/** False if another process got there first. */
function unlessRaced(step) {
    try {
        step();
        return true;
    }
    catch (error) {
        if (['ENOENT', 'EEXIST', 'ENOTEMPTY'].includes(String((0,collections/* valueAt */.fK)(error, 'code'))))
            return false;
        throw error;
    }
}
function create(folder) {
    const draft = `${folder}.${process.pid}`;
    (0,external_node_fs_.mkdirSync)(draft, { recursive: true });
    try {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(draft, ownFile()), '');
        (0,external_node_fs_.renameSync)(draft, folder);
    }
    finally {
        (0,external_node_fs_.rmSync)(draft, { recursive: true, force: true });
    }
}
/** Takes the folder, with whatever an owner that died has left in it. If its owner still runs, gives that one's number. */
function lock(folder) {
    for (;;) {
        let names = [];
        const exists = unlessRaced(() => (names = (0,external_node_fs_.readdirSync)(folder)));
        const owner = names.find((name) => name.startsWith(PREFIX));
        const running = owner && (0,processes/* runningProcess */.nH)(owner.slice(PREFIX.length));
        if (running)
            return running;
        const isTaken = unlessRaced(() => {
            if (owner)
                (0,external_node_fs_.renameSync)((0,external_node_path_.join)(folder, owner), (0,external_node_path_.join)(folder, ownFile()));
            // Someone deleted the owner's file, and the originals are still here.
            else if (names.length > 0)
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, ownFile()), '');
            else {
                if (exists)
                    (0,external_node_fs_.rmdirSync)(folder);
                create(folder);
            }
        });
        if (isTaken)
            return undefined;
    }
}
function unlock(folder) {
    for (const name of (0,external_node_fs_.readdirSync)(folder))
        if (name !== ownFile())
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, name), { recursive: true });
    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, ownFile()));
    unlessRaced(() => (0,external_node_fs_.rmdirSync)(folder));
}

;// CONCATENATED MODULE: ./src/mutate/journal.ts
// Alters files in place so that, wherever the process dies, the next one can put them back. Its folder holds:
//
//   files.json           the files, with their modes and times. Written after the originals, and before any change
//   0-original-cart.js   a file's original bytes
//   0-mutant             what is written in its place, from just before that until the original is back
//   writing              exists while files are being written, and so may be cut short
//   command              the identity of the test command's process





const INDEX = 'files.json';
const OWNER_CAN_WRITE = 0o200;
const readIfFile = (path) => external_node_fs_default().lstatSync(path, { throwIfNoEntry: false })?.isFile() ? external_node_fs_default().readFileSync(path) : undefined;
/** Makes files survive a power cut, and for a folder the names in it. Several at once cost little more than one. */
function flush(...paths) {
    for (const path of paths) {
        // Windows flushes only a file that is open for writing, and needs no folder flushed.
        const isWindows = process.platform === 'win32';
        if (isWindows && external_node_fs_default().statSync(path).isDirectory())
            continue;
        const descriptor = external_node_fs_default().openSync(path, isWindows ? 'r+' : 'r');
        try {
            external_node_fs_default().fsyncSync(descriptor);
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    }
}
/** Whoever makes one must hold the lock on its folder. Maps of files are keyed by real path. */
class Journal {
    place;
    #entries;
    constructor(place) {
        this.place = place;
        this.#entries = JSON.parse(String(readIfFile(this.#own(INDEX)) ?? '[]'));
    }
    /** The files that it keeps originals of. */
    get paths() {
        return this.#entries.map(({ path }) => path);
    }
    /** When the originals were saved, by the clock of the file system. */
    get openedAt() {
        return external_node_fs_default().statSync(this.#own(INDEX)).mtimeMs;
    }
    /** Call it once, before any change. */
    save(originals) {
        const entries = [...originals].map(([path, bytes], id) => {
            const { mode, mtimeNs } = external_node_fs_default().statSync(path, { bigint: true });
            const entry = { id, path: (0,external_node_path_.relative)(this.place.top, path), mode: Number(mode), modified: Number(mtimeNs / 1000n) };
            external_node_fs_default().writeFileSync(this.#originalOf(entry), bytes);
            return entry;
        });
        external_node_fs_default().writeFileSync(this.#own('draft'), JSON.stringify(entries));
        flush(...entries.map((entry) => this.#originalOf(entry)), this.#own('draft'), this.place.gitFolder);
        external_node_fs_default().renameSync(this.#own('draft'), this.#own(INDEX));
        this.#entries = entries;
    }
    /** Puts mutants in place of saved files. */
    alter(mutants) {
        const entries = this.#entries.filter((entry) => mutants.has(this.#fileOf(entry)));
        const file = entries.find((entry) => !this.#holds(entry, this.#originalOf(entry)))?.path;
        if (file !== undefined)
            throw new finding/* CannotJudgeError */.$T('write-failed', `${file} was edited while mutate ran, and is left as it is. Run mutate again.`, { file });
        for (const entry of entries)
            external_node_fs_default().writeFileSync(this.#mutantOf(entry), mutants.get(this.#fileOf(entry)) ?? '');
        flush(...entries.map((entry) => this.#mutantOf(entry)));
        this.#write(entries, (entry) => this.#mutantOf(entry));
    }
    /** Puts back the bytes of each altered file. One that was edited meanwhile is left as it is, and given in the result. */
    restore() {
        const altered = this.#altered();
        const edited = altered.filter((entry) => !this.#isOurs(entry));
        this.#write(altered.filter((entry) => !edited.includes(entry)), (entry) => this.#originalOf(entry));
        const conflicts = edited.map((entry) => this.#keepOriginal(entry));
        for (const entry of altered)
            external_node_fs_default().rmSync(this.#mutantOf(entry));
        return conflicts;
    }
    /** Until this, a restored file looks newer than anything that was built from its mutant. */
    restoreTimes() {
        for (const entry of this.#entries.filter((each) => this.#holds(each, this.#originalOf(each))))
            // Half a microsecond more, or the fraction could be rounded down to the one before.
            this.#setTime(entry, (entry.modified + 0.5) / 1e6);
    }
    /** Notes the command's process, so that it can be ended if this one is killed. */
    noteCommand(pid) {
        external_node_fs_default().writeFileSync(this.#own('command'), (0,processes/* identityOf */.cu)(pid) ?? '');
    }
    endCommand() {
        const pid = (0,processes/* runningProcess */.nH)(String(readIfFile(this.#own('command'))));
        if (pid)
            (0,processes/* signalGroup */.i8)(pid, 'SIGKILL');
    }
    /** Forgets the files. */
    clear() {
        external_node_fs_default().rmSync(this.#own(INDEX), { force: true });
        this.#entries = [];
    }
    /** If a file could not be restored, the journal stays for the next command. */
    close() {
        if (this.#altered().length > 0)
            return;
        this.clear();
        unlock(this.place.folder);
    }
    #own(name) {
        return (0,external_node_path_.join)(this.place.folder, name);
    }
    #originalOf({ id, path }) {
        return this.#own(`${id}-original-${(0,external_node_path_.basename)(path)}`);
    }
    #mutantOf({ id }) {
        return this.#own(`${id}-mutant`);
    }
    #fileOf({ path }) {
        return (0,external_node_path_.join)(this.place.top, path);
    }
    #altered() {
        return this.#entries.filter((entry) => external_node_fs_default().existsSync(this.#mutantOf(entry)));
    }
    #holds(entry, copy) {
        return readIfFile(this.#fileOf(entry))?.equals(external_node_fs_default().readFileSync(copy)) ?? false;
    }
    /** Whether the file is the original or the mutant, or the start of one whose writing was interrupted. */
    #isOurs(entry) {
        const now = readIfFile(this.#fileOf(entry));
        const length = external_node_fs_default().existsSync(this.#own('writing')) ? now?.length : undefined;
        const copies = [this.#originalOf(entry), this.#mutantOf(entry)];
        return copies.some((copy) => now?.equals(external_node_fs_default().readFileSync(copy).subarray(0, length)));
    }
    #setTime(entry, seconds) {
        const file = this.#fileOf(entry);
        external_node_fs_default().utimesSync(file, external_node_fs_default().statSync(file).atime, seconds);
    }
    /** In place, since a rename would cut a file from its hard links and change its owner. */
    #write(entries, copyOf) {
        if (entries.length === 0)
            return;
        const stale = entries.filter((entry) => !this.#holds(entry, copyOf(entry)));
        try {
            external_node_fs_default().writeFileSync(this.#own('writing'), '');
            flush(this.place.folder);
            for (const entry of stale) {
                if (!(entry.mode & OWNER_CAN_WRITE))
                    external_node_fs_default().chmodSync(this.#fileOf(entry), entry.mode | OWNER_CAN_WRITE);
                external_node_fs_default().writeFileSync(this.#fileOf(entry), external_node_fs_default().readFileSync(copyOf(entry)));
                // The next whole second, since some build tools see no finer than that.
                this.#setTime(entry, Math.floor(Date.now() / 1000) + 1);
            }
            flush(...stale.map((entry) => this.#fileOf(entry)));
            for (const entry of entries)
                if (external_node_fs_default().statSync(this.#fileOf(entry)).mode !== entry.mode)
                    external_node_fs_default().chmodSync(this.#fileOf(entry), entry.mode);
            external_node_fs_default().rmSync(this.#own('writing'));
        }
        catch (cause) {
            const message = `A file cannot be written: ${(0,finding/* errorMessage */.gJ)(cause)}. Check its owner and the space on the disk, and run speclatch again.`;
            throw new finding/* CannotJudgeError */.$T('write-failed', message, {}, { cause });
        }
    }
    #keepOriginal(entry) {
        const time = new Date(this.openedAt).toISOString().replaceAll(':', '-');
        const original = (0,external_node_path_.join)(this.place.gitFolder, 'speclatch-originals', time, entry.path);
        external_node_fs_default().mkdirSync((0,external_node_path_.dirname)(original), { recursive: true });
        external_node_fs_default().copyFileSync(this.#originalOf(entry), original);
        flush(original, (0,external_node_path_.dirname)(original));
        return { path: entry.path, original };
    }
}

;// CONCATENATED MODULE: ./src/mutate/recovery.ts
// Ends a run of mutate that did not reach its own end: in the same process after an error or a signal, or in a later one.







/** `junit.xml`, `test.log`, `.pytest_cache/…`: what test runners write that no build reads. */
const RUNNER_OUTPUT = /\.(?:xml|jsonl?|trx|log)$|(?:^|\/)\.\w+_cache\//;
function assertNoConflicts(conflicts) {
    const [first] = conflicts;
    if (!first)
        return;
    const files = conflicts.map(({ path, original }) => `${path} was edited while mutate had emptied functions in it. Its original is ${original}.`);
    const fix = 'Nothing was overwritten. Compare the two, keep your edit, and take out what mutate put in.';
    throw new finding/* CannotJudgeError */.$T('write-failed', `${files.join(' ')} ${fix}`, { file: first.path });
}
/** Whether the test command has written files that may have been built from a mutant. */
function hasBuilt({ top }, journal) {
    const { openedAt, paths } = journal;
    const isNew = (path) => ((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(top, path), { throwIfNoEntry: false })?.ctimeMs ?? 0) >= openedAt;
    return (0,folder/* folderTree */.jD)(top)
        .list('')
        .some((path) => !paths.includes((0,external_node_path_.join)(path)) && !RUNNER_OUTPUT.test(path) && isNew(path));
}
/**
 * Restores the files when no true run follows. If something was built, they keep their new time: with the old one, make
 * or Cargo would take what it built from the mutant to be up to date.
 */
function rollBack(place, journal) {
    journal.endCommand();
    const conflicts = journal.restore();
    if (journal.paths.length > 0 && !hasBuilt(place, journal))
        journal.restoreTimes();
    return conflicts;
}
/** Takes the lock, and restores what a run that was killed has left. If a run is under way, gives its process's number. */
function openJournal(place, notify) {
    const running = lock(place.folder);
    if (running !== undefined)
        return running;
    const journal = new Journal(place);
    const conflicts = rollBack(place, journal);
    const restored = journal.paths.filter((path) => !conflicts.some((each) => each.path === path));
    if (restored.length > 0)
        notify(`Restored ${(0,model_text/* formatList */.ki)(restored)}, which an interrupted \`speclatch mutate\` had altered. Run the tests again, since reports and build output may be of the altered code.`);
    if (conflicts.length > 0)
        journal.close();
    assertNoConflicts(conflicts);
    journal.clear();
    return journal;
}
/** What every other command does when it finds a journal. */
function recover(place, notify) {
    const journal = openJournal(place, notify);
    if (journal instanceof Journal)
        journal.close();
    else
        notify(`\`speclatch mutate\` is running here (process ${journal}), so some functions may be emptied for now.`);
}


/***/ }),

/***/ 61269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hb: () => (/* binding */ commandFailedRule),
/* harmony export */   Wr: () => (/* binding */ mutantSurvivedRule),
/* harmony export */   fc: () => (/* binding */ MUTATE_RULES),
/* harmony export */   jP: () => (/* binding */ codeUnspecifiedRule)
/* harmony export */ });
const mutantSurvivedRule = {
    id: 'mutant-survived',
    level: 'warning',
    description: 'The tests of a case that the change is about pass with the changed code emptied.',
};
const codeUnspecifiedRule = {
    id: 'code-unspecified',
    level: 'notice',
    description: "With `--each`: no case's test fails when a changed function is emptied.",
};
const commandFailedRule = {
    id: 'test-command-failed',
    level: 'error',
    description: 'The test command failed on the true code, and its reports show no failed test.',
};
const MUTATE_RULES = [mutantSurvivedRule, codeUnspecifiedRule, commandFailedRule];


/***/ })

};
;