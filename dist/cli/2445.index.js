"use strict";
exports.id = 2445;
exports.ids = [2445];
exports.modules = {

/***/ 59233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ applyPlan)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39291);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53191);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55235);






const exists = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
const writeError = (file, why) => new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('write-failed', `${file} ${why} Nothing was changed.`, { file });
/** Resolves a path, and refuses one that `..` or a symlink leads out of the repository. */
function resolveInside(directory, path) {
    const whole = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path);
    let existing = whole;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))
        existing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing);
    if (!(0,_files_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing)))
        throw writeError(path, 'is outside the repository. Choose a place inside it.');
    if (existing !== whole && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(existing).isDirectory())
        throw writeError(path, 'has a file in place of its folder. Move that file.');
    return whole;
}
function makeFolderFor(path, undo) {
    const first = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    if (first !== undefined)
        undo.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(first, { recursive: true }));
}
/** Writes a temporary file and renames it, so that a full disk cannot leave half a file. */
function replaceFile(path, bytes) {
    const draft = `${path}.speclatch-${process.pid}`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, bytes);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mode);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
    }
}
/** Makes every check that can be made beforehand, and returns a function that does the writing. */
async function prepare(directory, step) {
    const path = resolveInside(directory, step.path);
    if ((step.action === 'create' || step.action === 'move') && exists(path))
        throw writeError(step.path, 'already exists. Move it away, or choose another name.');
    switch (step.action) {
        case 'create': {
            const content = 'text' in step ? step.text : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(resolveInside(directory, step.copyOf));
            return (undo) => {
                makeFolderFor(path, undo);
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, '', { flag: 'wx' });
                undo.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path));
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content);
            };
        }
        case 'update': {
            const [real, old] = [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)];
            const bytes = await (0,_files_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .c)(old, step.edits);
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
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, path);
                undo.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(path, from));
            };
        }
        case 'delete': {
            const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
            return (undo) => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path);
                undo.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, old));
            };
        }
    }
}
/** Carries out all of a plan or none of it. */
async function applyPlan(directory, { changes, findings = [], steps }, dryRun) {
    if (findings.some(_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .isError */ .bJ))
        return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_5__/* .createReport */ .LU)(findings), dryRun, changes: [], steps: [] };
    const writes = await Promise.all(changes.map(async (step) => ({ file: step.path, write: await prepare(directory, step) })));
    const undo = [];
    for (const { file, write } of dryRun ? [] : writes) {
        try {
            write(undo);
        }
        catch (error) {
            for (const revert of undo.reverse())
                revert();
            throw writeError(file, `cannot be written: ${(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .errorMessage */ .gJ)(error)}.`);
        }
    }
    const done = changes.map((step) => ({
        action: step.action,
        path: step.path,
        from: 'from' in step ? step.from : undefined,
    }));
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_5__/* .createReport */ .LU)(findings), dryRun, changes: done, steps };
}


/***/ }),

/***/ 7748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tn: () => (/* binding */ labelEdit),
/* harmony export */   YF: () => (/* binding */ headerEdit),
/* harmony export */   uI: () => (/* binding */ citationEdit)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85299);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
// Writes citations into test files. Each edit is parsed back, so that it is known to cite what was meant.





/** A comment that is about the very next line, so nothing may come between them. */
const NEXT_LINE_DIRECTIVE = /^\s*(?:\/\/|#|\/\*).*(?:-next-line|disable-next|@ts-|prettier-ignore|biome-ignore|ignore next|nolint)/;
/** What must stay first in a file: a shebang, PHP's tag, and comments such as a licence or an encoding. */
const PREAMBLE = /^(?:(?:<\?php.*|\/\*(?:[^*]|\*(?!\/))*\*\/.*|(?:\/\/|#(?!\[)).*)\n)*/;
const insertion = (line, ...lines) => ({ from: line, to: line - 1, lines });
/** Where a comment about a line goes, and how far it is indented. */
function placeAbove(lines, line) {
    let at = line;
    while (NEXT_LINE_DIRECTIVE.test(lines[at - 2] ?? ''))
        at--;
    return { at, indent: /^[ \t]*/.exec(lines[line - 1] ?? '')?.[0] ?? '' };
}
/** The cases that each test cites after an edit, in order. */
const claimsAfter = (file, { from, lines }, linker) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu)(file.parse(file.lines.toSpliced(from - 1, 0, ...lines).join('\n'))).map((test) => linker.claimedBy(test));
/** The comment that makes the test at `line` cite a case, or nothing if it does already. `known` is that test, if several share the line. */
function citationEdit(file, line, each, linker, known) {
    const { source, lines, comment } = file;
    const tests = (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu)(source);
    const test = known ?? tests.findLast((one) => one.line <= line && line <= one.endLine);
    if (!test) {
        const [nearest] = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .bestOf */ .Ui)(tests, (one) => -Math.abs(one.line - line));
        const fix = nearest
            ? `The nearest is "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)((0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .displayName */ .QC)(nearest), 60)}", on line ${nearest.line}.`
            : 'Give a file with tests.';
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudgeError */ .$T('usage', `${source.path}:${line} is not in a test. ${fix}`, { file: source.path, line });
    }
    if (linker.claimedBy(test).includes(each))
        return undefined;
    const { at, indent } = placeAbove(lines, test.rows.find((row) => row.line === line && line !== test.line)?.line ?? test.line);
    const text = `${comment} ${(0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .citationFor */ .xV)(each)}`;
    // Below a TODO the citation would read as part of it, so it may have to go above the test's comments.
    let top = at;
    while (lines[top - 2]?.trimStart().startsWith(comment))
        top--;
    for (const edit of [at, top].map((place) => insertion(place, indent + text))) {
        const gained = claimsAfter(file, edit, linker)
            .map((cases, index) => (cases.includes(each) ? tests[index] : undefined))
            .filter((one) => one !== undefined)
            .filter((one) => !linker.claimedBy(one).includes(each));
        if (gained.includes(test) && gained.every((one) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(one).includes(test)))
            return edit;
    }
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudgeError */ .$T('usage', `A comment above ${source.path}:${at} would not be about that test alone. Start the test on a line of its own, or put \`${text}\` inside it.`, { file: source.path, line: at });
}
/** The header that says which spec a file's bare IDs mean, if there is a place where it takes no citation from a test. */
function headerEdit(file, spec, linker) {
    const before = (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu)(file.source).map((test) => linker.claimedBy(test));
    const preamble = PREAMBLE.exec(`${file.lines.join('\n')}\n`)?.[0] ?? '';
    const places = [preamble.split('\n').length, /^(?:#!|<\?php)/.test(preamble) ? 2 : 1];
    const count = (claims) => claims.flat().length;
    const works = places
        .map((line) => insertion(line, `${file.comment} Spec: ${spec}`, ''))
        .map((edit) => ({ edit, after: claimsAfter(file, edit, linker) }))
        .filter(({ after }) => count(after) > count(before) &&
        before.every((cases, index) => cases.every((each) => after[index]?.includes(each))));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .bestOf */ .Ui)(works, ({ after }) => count(after))[0]?.edit;
}
/** The label that says which spec the test at `line` means, if it speaks for that test and its subtests alone. */
function labelEdit(file, line, spec, linker) {
    const tests = (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu)(file.source);
    const { at, indent } = placeAbove(file.lines, line);
    const edit = insertion(at, `${indent}${file.comment} Spec: ${spec}`);
    const after = claimsAfter(file, edit, linker);
    const changed = tests.filter((test, index) => linker.claimedBy(test).length !== after[index]?.length);
    const isOwn = (test) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(test).some((each) => each.kind === 'test' && each.line === line);
    return changed.length > 0 && changed.every(isOwn) ? edit : undefined;
}


/***/ }),

/***/ 53017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ loadEditableTests),
/* harmony export */   e: () => (/* binding */ linkContext)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4411);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);
/* harmony import */ var _verify_results_load_results_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6837);






/** The tests are read without the change, so that a citation which is written holds after the merge too. */
const linkContext = (context) => ({
    ...context,
    sources: (0,_verify_results_load_results_js__WEBPACK_IMPORTED_MODULE_5__/* .testSources */ .b)(context.project, context.obligations.cases),
});
async function loadEditableTests(tree, path) {
    const finder = (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__.isTestSource)(path) ? (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_1__.finderFor)(path) : undefined;
    const text = tree.list('').includes(path) ? (await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, [path], _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.sourceBytes)).get(path) : undefined;
    if (text === undefined || !finder) {
        const why = text === undefined
            ? "is not a file that can be read. Give its path from the repository's root."
            : "is not a test file that verify reads. Put the case's ID in the test's name.";
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotJudgeError */ .$T('usage', `${path} ${why}`, { file: path });
    }
    const read = await finder.load(path);
    const parse = (edited) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .buildTestSource */ .oS)(path, edited, read(edited));
    return { source: parse(text), lines: text.split('\n'), comment: finder.comment, parse };
}


/***/ }),

/***/ 98457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ loadCaseStates),
/* harmony export */   Gd: () => (/* binding */ findCase),
/* harmony export */   Y$: () => (/* binding */ loadCaseContext)
/* harmony export */ });
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72200);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87026);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85299);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19550);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5086);
/* harmony import */ var _verify_results_load_old_reports_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46176);
/* harmony import */ var _verify_results_load_reports_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97845);
/* harmony import */ var _verify_results_load_results_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6837);
/* harmony import */ var _verify_scope_load_cases_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13552);
/* harmony import */ var _verify_scope_load_change_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41950);
/* harmony import */ var _verify_scope_obligations_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(24487);
/* harmony import */ var _verify_untested_load_waivers_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(47530);















/** With a change, the required cases are those that verify would require of it. Without one, all are. */
async function loadCaseContext(project, since, given) {
    const specs = given ?? (await (0,_verify_scope_load_cases_js__WEBPACK_IMPORTED_MODULE_9__/* .loadCases */ .E)(project));
    (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_3__/* .assertSpecs */ .p)(project, specs.layouts);
    const change = since && (await (0,_verify_scope_load_change_js__WEBPACK_IMPORTED_MODULE_10__.loadChangeScope)(project, since));
    const { require } = project.config.verify;
    const mode = !change ? 'all' : require === 'none' ? 'auto' : require;
    return { project, specs, change, obligations: (0,_verify_scope_obligations_js__WEBPACK_IMPORTED_MODULE_11__/* .decideObligations */ .Wj)(specs, mode, change) };
}
function findCase(name, { obligations: { cases } }) {
    const exact = cases.filter((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .qualifiedId */ .sZ)(each), (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .citationFor */ .xV)(each)].includes(name));
    const cited = new _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_1__/* .CaseIndex */ .pj(cases).citationsIn(name).filter(({ end }) => end === name.length);
    const [only, ...others] = exact.length > 0 ? exact : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(cited.flatMap(({ candidates }) => candidates));
    if (only && others.length === 0)
        return only;
    const why = only
        ? `could be ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .formatList */ .ki)([only, ...others].map(_model_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .qualifiedId */ .sZ))}. Give one of them in full.`
        : `is not a case.${(0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(name, cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .qualifiedId */ .sZ)) || ' `speclatch list` shows them.'}`;
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .excerpt */ .Kb)(name)} ${why}`);
}
async function loadCaseStates(context) {
    const { project, specs, change, obligations } = context;
    const found = await (0,_verify_results_load_reports_js__WEBPACK_IMPORTED_MODULE_7__/* .findReports */ .zJ)(project, specs, project.config.verify.results).catch((error) => {
        if (error instanceof _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T && error.finding.rule === 'results-not-found')
            return [];
        throw error;
    });
    // An old report may name tests that are gone.
    const old = (0,_verify_results_load_old_reports_js__WEBPACK_IMPORTED_MODULE_6__/* .oldReports */ .X)(project, found.map(({ file }) => file));
    const reports = found.filter(({ file }) => !old.some((each) => each.file === file));
    const sources = (0,_verify_results_load_results_js__WEBPACK_IMPORTED_MODULE_8__/* .testSources */ .b)(project, obligations.cases, change);
    const { testsByCase } = await (0,_verify_results_load_results_js__WEBPACK_IMPORTED_MODULE_8__/* .collectResults */ .n)(reports, obligations.cases, sources);
    const run = { ...context, sources, testsByCase };
    const tested = new Set([
        ...obligations.cases.filter((_, position) => testsByCase[position]),
        ...(await sources.citingTests()).keys(),
    ]);
    const waived = (await (0,_verify_untested_load_waivers_js__WEBPACK_IMPORTED_MODULE_12__/* .loadWaived */ .L)(run)).byCase;
    const isLacking = (each) => obligations.obligationOf(each) === 'required' && !tested.has(each) && !waived.has(each);
    return { tested, waived, lacking: obligations.cases.filter(isLacking), sources };
}


/***/ }),

/***/ 90001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ unusedName),
/* harmony export */   KV: () => (/* binding */ matchRoadmap),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   Wi: () => (/* binding */ proposalSlug),
/* harmony export */   bK: () => (/* binding */ literalText),
/* harmony export */   gB: () => (/* binding */ truncateSlug)
/* harmony export */ });
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);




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
    const words = (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(oneLine(description).replace(LEAD_IN, '')).split('-').filter(Boolean);
    const kept = words.filter((word, index) => !FILLER.has(word) || (keepsVerb && index === 0 && word.length > 2 && word !== 'the'));
    const slug = truncateSlug(kept.length > 0 ? kept : words);
    if (slug === '')
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('usage', 'The description has no letters to name the proposal by. Try: speclatch new "Add a cart"');
    return RESERVED.test(slug) ? `${slug}-feature` : slug;
}
/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;
const STATUS_LABEL = new RegExp(`(${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOfTerms */ .l)('status')} ?)[:：]`, 'gi');
/** A user's words on one line, as Markdown that reads as nothing but those words. */
const literalText = (text) => oneLine(text).replace(MARKUP, '\\$&').replace(STATUS_LABEL, '$1\\:');
function unusedName(name, isTaken, separator) {
    let free = name;
    for (let attempt = 2; isTaken(free); attempt++)
        free = `${name}${separator}${attempt}`;
    return free;
}
/** The one roadmap entry that a description means: the same words, or else all of the one's among the other's. */
function matchRoadmap(description, entries) {
    const wordsOf = (text) => (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(oneLine(text).replace(LEAD_IN, ''))
        .split('-')
        .filter((word) => !FILLER.has(word));
    const own = wordsOf(description);
    const fit = ({ slug }) => {
        const [fewer = [], more = []] = [own, wordsOf(slug)].sort((a, b) => a.length - b.length);
        const isContained = fewer.every((word) => more.includes(word));
        return !isContained ? 0 : fewer.length === more.length ? 2 : Number(fewer.length > 1);
    };
    const [best, rival] = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .bestOf */ .Ui)(entries, fit);
    return best && !rival && fit(best) > 0 ? best : undefined;
}


/***/ }),

/***/ 56981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ FRAMEWORKS),
  uG: () => (/* binding */ loadStubTarget),
  bv: () => (/* binding */ loadStubsPlan)
});

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(72200);
// EXTERNAL MODULE: ./src/languages/index.ts + 73 modules
var languages = __webpack_require__(71746);
// EXTERNAL MODULE: ./src/languages/load-runners.ts
var load_runners = __webpack_require__(19545);
// EXTERNAL MODULE: ./src/layouts/index.ts + 16 modules
var layouts = __webpack_require__(85299);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/verify/untested/load-sign-offs.ts
var load_sign_offs = __webpack_require__(25989);
// EXTERNAL MODULE: ./src/authoring/load-cases.ts
var load_cases = __webpack_require__(98457);
// EXTERNAL MODULE: ./src/ids/slug.ts
var ids_slug = __webpack_require__(45627);
// EXTERNAL MODULE: ./src/layouts/shared/template.ts
var template = __webpack_require__(35967);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/verify/evidence/steps.ts
var steps = __webpack_require__(80184);
// EXTERNAL MODULE: ./src/verify/untested/acceptance-table.ts
var acceptance_table = __webpack_require__(88652);
// EXTERNAL MODULE: ./src/verify/untested/sign-offs.ts
var sign_offs = __webpack_require__(25090);
// EXTERNAL MODULE: ./src/authoring/naming.ts
var naming = __webpack_require__(90001);
;// CONCATENATED MODULE: ./src/authoring/stubs/acceptance-table.ts
// Writes the table that a person works through, and keeps it up to date. Verify reads it back.









/** What `--framework` calls it. */
const ACCEPTANCE = 'acceptance';
const rowText = (cells) => `| ${cells.join(' | ')} |`;
const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
const cellsOf = (each) => ({
    case: `\`${(0,naming/* oneLine */.TN)((0,layouts/* citationFor */.xV)(each)).replace(/[`|]/g, '')}\``,
    criterion: (0,naming/* literalText */.bK)(each.title),
    steps: (0,steps/* wholeStepsOf */.iD)(each).map(naming/* literalText */.bK).join('<br>'),
});
const newRow = (each, columns = acceptance_table/* COLUMNS */.cZ) => {
    const cells = cellsOf(each);
    return rowText(columns.map((column) => cells[column] ?? ''));
};
/** The old result is of other steps, so it must not count. It moves to the notes. */
function refreshed(row, each) {
    const [result, notes] = [(0,acceptance_table/* cellOf */.WC)(row, 'result'), (0,acceptance_table/* cellOf */.WC)(row, 'notes')];
    const history = [result && `Before the steps changed: ${result}.`, notes].filter(Boolean).join(' ');
    const cells = {
        ...cellsOf(each),
        ...(row.columns.includes('notes') ? { result: '', notes: history } : { result: '' }),
    };
    const kept = row.columns.includes('notes') || !history ? [] : [history];
    const line = rowText([
        ...row.columns.map((column, at) => cells[column] ?? row.cells[at] ?? ''),
        ...row.cells.slice(row.columns.length),
        ...kept,
    ]);
    return { from: row.line, to: row.line, lines: [line] };
}
const newTable = (group, cases) => [
    `# Acceptance: ${(0,naming/* literalText */.bK)(group)}\n`,
    rowText(acceptance_table/* COLUMNS */.cZ.map(capitalized)),
    rowText(acceptance_table/* COLUMNS */.cZ.map(() => '---')),
    ...cases.map((each) => newRow(each)),
    '',
].join('\n');
/** `rows` are those that the tables have now, and `files` the paths that are taken. */
function planAcceptanceTables(all, rows, files) {
    const cases = all.filter(({ title }) => !template/* BLANK */.Z4.test(title));
    const rowsOf = (0,sign_offs/* rowFinder */.JF)(rows);
    const taken = new Set(files.map((file) => file.toLowerCase()));
    const pathOf = (slug) => `docs/acceptance/${slug}.md`;
    const edits = new Map();
    const created = [...(0,collections/* groupBy */.$z)(cases, ({ group }) => group)].flatMap(([group, own]) => {
        for (const each of own)
            for (const row of rowsOf(each))
                if (!(0,acceptance_table/* isCurrent */.Oz)(row, each))
                    (0,collections/* addToGroup */.Mr)(edits, row.file, refreshed(row, each));
        const added = own.filter((each) => rowsOf(each).length === 0);
        if (added.length === 0)
            return [];
        const slug = (0,naming/* truncateSlug */.gB)((0,ids_slug/* slugify */.Y)(group).split('-')) || 'spec';
        const file = own.flatMap(rowsOf)[0]?.file ?? pathOf(slug);
        const last = rows.findLast((row) => row.file === file);
        if (last) {
            (0,collections/* addToGroup */.Mr)(edits, file, {
                from: last.line + 1,
                to: last.line,
                lines: added.map((each) => newRow(each, last.columns)),
            });
            return [];
        }
        const path = pathOf((0,naming/* unusedName */.C_)(slug, (name) => taken.has(pathOf(name).toLowerCase()), '-'));
        taken.add(path.toLowerCase());
        return (0,file_change/* createFile */.x3)(path, newTable(group, added));
    });
    const changes = [...created, ...[...edits].map(([file, own]) => (0,file_change/* editLines */.SA)(file, ...own))];
    const work = 'Try each row, and write pass or fail under Result. Verify reads the results of the manual cases.';
    return { changes, steps: [changes.length > 0 ? work : 'Nothing to do: every case has a row that is up to date.'] };
}

// EXTERNAL MODULE: ./src/authoring/stubs/stubs.ts
var stubs = __webpack_require__(3310);
;// CONCATENATED MODULE: ./src/authoring/stubs/load-stubs.ts












const FRAMEWORKS = [...languages/* STUB_FORMATS */.c.keys(), ACCEPTANCE];
function casesNamed(id, specs, cases, { inventory }) {
    const ref = new proposal_names/* ProposalNames */.P(inventory.proposals).get(id);
    const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(spec/* caseIdentity */.p1));
    const named = cases.filter((each) => owned.has((0,spec/* caseIdentity */.p1)(each)) || (0,layouts/* isCalled */.AP)(each, id));
    if (ref || named.length > 0)
        return named;
    const hint = (0,suggest/* didYouMean */.a)(id, [...inventory.proposals.map((each) => each.id), ...cases.map(spec/* qualifiedId */.sZ)]) ||
        ' `speclatch list` shows them.';
    throw new finding/* CannotJudgeError */.$T('usage', `${id} is not a proposal, scenario or case.${hint}`);
}
/** The kind of stub that a project's runner finds, unless `framework` names one. */
async function loadStubTarget({ tree }, framework) {
    const projects = await (0,load_runners/* loadProjects */.RT)(tree);
    const runs = (0,load_runners/* findTestRuns */.op)(projects);
    const run = runs.find(({ runner }) => runner.framework === (framework ?? runner.framework));
    const format = languages/* STUB_FORMATS */.c.get(framework ?? run?.runner.framework ?? '');
    if (!format)
        throw new finding/* CannotJudgeError */.$T('usage', `No test runner with stubs was found. Pass --framework with one of ${FRAMEWORKS.join(', ')}.`);
    const isUnsure = framework === undefined && (runs.length > 1 || run?.isGuess === true);
    return {
        format,
        project: run?.project ?? projects[0],
        note: isUnsure
            ? `These are for ${run?.runner.name ?? ''}. For another runner, delete them and pass --framework.`
            : undefined,
    };
}
async function loadStubsPlan(project, { id, framework, change }) {
    const { tree, inventory } = project;
    const context = await (0,load_cases/* loadCaseContext */.Y$)(project, change, id === undefined ? undefined : await (0,load_specs/* loadSpecs */.BH)(tree, inventory));
    const { specs, obligations } = context;
    const wanted = new Set(id === undefined ? obligations.cases : casesNamed(id, specs, obligations.cases, project));
    const findings = specs.findings.filter(finding/* isFatal */.BG);
    if (framework === ACCEPTANCE) {
        const cases = [...wanted].filter((each) => obligations.isDue(each) || (!change && each.manual && !each.isRetired));
        return { ...planAcceptanceTables(cases, await (0,load_sign_offs/* loadAcceptanceRows */.$)(tree), tree.list('')), findings };
    }
    const target = await loadStubTarget(project, framework);
    const { lacking } = await (0,load_cases/* loadCaseStates */.$q)(context);
    return (0,stubs/* planStubs */.D)({ ...target, findings, cases: lacking.filter((each) => wanted.has(each)) });
}


/***/ }),

/***/ 3310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ planStubs),
/* harmony export */   L: () => (/* binding */ withoutIds)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45627);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85299);
/* harmony import */ var _layouts_shared_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35967);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89624);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5086);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _verify_evidence_steps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80184);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90001);











const NUMBERED_REQUIREMENT = new RegExp(String.raw `(?<![a-z])(${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .anyOfTerms */ .l)('requirement')}|reqs?)(?=\W{0,5}\d)`, 'gi');
/** A case's text may mention other cases. In a test that would cite them, and one pass would prove them all. */
const withoutIds = (text) => (0,_naming_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)(text)
    .replace(/(?<![a-z])(N?FR|RN?F|AC|EC|UT|ST|TC)[-_./‐‑–]?(?=[A-Z]*[-_]?[A-Z]*\d)/gi, '$1 ')
    .replace(NUMBERED_REQUIREMENT, '$1 no.')
    .replace(/\[(?=[A-Z][A-Z0-9.-]+\])([A-Z0-9]+)-/g, '[$1 ');
function planStubs({ cases, format, project, findings, note }) {
    const paths = new Set(project.files.map((file) => file.toLowerCase()));
    // Go puts every stub in one package, so a name is used once in all the files.
    const identifiers = new Set();
    const stubOf = (each) => {
        const base = (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .qualifiedId */ .sZ)(each)
            .replace(/[^A-Za-z0-9]+/g, '_')
            .replace(/^_|_$/g, '')
            .slice(0, 80) || 'case';
        const identifier = (0,_naming_js__WEBPACK_IMPORTED_MODULE_7__/* .unusedName */ .C_)(base, (name) => identifiers.has(name.toLowerCase()), '_v');
        identifiers.add(identifier.toLowerCase());
        // A requirement's own line starts with its ID, which the citation has already.
        const withoutOwnId = (step) => step.startsWith(each.id) ? step.slice(each.id.length).replace(/^[\s:：.–—-]+/, '') : step;
        return {
            cite: (0,_naming_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)((0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .citationFor */ .xV)(each)),
            identifier,
            title: withoutIds((0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .excerpt */ .Kb)(each.title)),
            steps: (0,_verify_evidence_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .stepsOf */ .B_)(each).map((step) => withoutIds((0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .excerpt */ .Kb)(withoutOwnId(step), 400))),
        };
    };
    const ready = cases.filter(({ title }) => !_layouts_shared_template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.test(title));
    const changes = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(ready, ({ group }) => group)].map(([group, own]) => {
        const pathOf = (slug) => format.path(slug, project);
        const path = pathOf((0,_naming_js__WEBPACK_IMPORTED_MODULE_7__/* .unusedName */ .C_)((0,_naming_js__WEBPACK_IMPORTED_MODULE_7__/* .truncateSlug */ .gB)((0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_1__/* .slugify */ .Y)(group).split('-')) || 'spec', (slug) => paths.has(pathOf(slug).toLowerCase()), '-'));
        paths.add(path.toLowerCase());
        return (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_10__/* .createFile */ .x3)((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(project.folder, path), format.text(own.map(stubOf), withoutIds(group), path, project));
    });
    const unnamed = cases.length - ready.length;
    const work = `Write ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .pluralize */ .td)(ready.length, 'test')}. Each fails until you do.`;
    const steps = [
        ...(ready.length > 0 ? [work, ...(note ? [note] : [])] : []),
        ...(unnamed > 0 ? [`Fill in the blanks of ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .pluralize */ .td)(unnamed, 'case')} first, then run this again.`] : []),
    ];
    return {
        changes,
        findings,
        steps: cases.length > 0 ? steps : ['Nothing to do: every required case has a test or a waiver, or is manual.'],
    };
}


/***/ }),

/***/ 11810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vs: () => (/* binding */ isReason),
/* harmony export */   dJ: () => (/* binding */ planWaivers),
/* harmony export */   pk: () => (/* binding */ readReason)
/* harmony export */ });
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89624);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5086);
/* harmony import */ var _waivers_digest_v1_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3183);
/* harmony import */ var _waivers_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73426);
/* harmony import */ var _waivers_waiver_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10305);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90001);








/** `<why>`, `…` or `TEXT`, from a command that was pasted as it stood. */
const PLACEHOLDER = /^(?:<.*>|TEXT|[^\p{L}\p{N}]*)$/u;
const isReason = (text) => !PLACEHOLDER.test(text);
function readReason(written = '') {
    const reason = (0,_naming_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(written);
    if (isReason(reason))
        return reason;
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotJudgeError */ .$T('usage', 'Say in your own words why no test checks the case, as in `--reason "needs the real till"`.');
}
/** The day where the user is. */
const dateOf = (now) => new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
/** `reasons` has the cases to waive. A case that has a waiver gets the new one in its place. */
function planWaivers(reasons, file, now) {
    const old = (0,_waivers_waiver_js__WEBPACK_IMPORTED_MODULE_4__/* .matchWaivers */ .zS)(file?.waivers ?? [], [...reasons.keys()]);
    const entries = [...reasons].map(([each, reason]) => ({
        case: (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each),
        reason: (0,_naming_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(reason),
        date: dateOf(now),
        digest: (0,_waivers_digest_v1_js__WEBPACK_IMPORTED_MODULE_2__/* .caseDigest */ .V)(each),
        replaces: old.find((matched) => matched.case === each)?.waiver,
    }));
    const change = file
        ? (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_6__/* .editLines */ .SA)(file.path, ...(0,_waivers_format_js__WEBPACK_IMPORTED_MODULE_3__/* .waiverEdits */ .Y)(file.text, file.waivers, entries))
        : (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_6__/* .createFile */ .x3)(_waivers_waiver_js__WEBPACK_IMPORTED_MODULE_4__/* .WAIVER_FILE */ .QV, (0,_waivers_format_js__WEBPACK_IMPORTED_MODULE_3__/* .newWaiverFile */ .L)(entries));
    const ids = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_7__/* .formatList */ .ki)(entries.map((entry) => entry.case), 20);
    return {
        changes: [change],
        steps: [`Waived: ${ids}.`, `Commit ${change.path}. The pull request shows the reason to its reviewer.`],
    };
}


/***/ }),

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ isRevert),
/* harmony export */   kj: () => (/* binding */ citingLines),
/* harmony export */   vY: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?(!)?: +\S/;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:/m;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parse(message) {
    const header = message.trimStart().split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = '', mark] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        isBreaking: mark !== undefined || BREAKING_FOOTER.test(message),
        references: trailers.flatMap(({ words }) => words),
        partOf: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}
/** Several checks read each message. The cache is emptied when full, since the App runs for months. */
const parsed = new Map();
const parseOnce = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(parse, parsed);
function parseMessage(message) {
    if (parsed.size > 1000)
        parsed.clear();
    return parseOnce(message);
}
/** The first line and the trailers, where naming a proposal is no accident. */
const citingLines = (message) => [message.split('\n', 1)[0], ...(message.match(TRAILER) ?? [])].join('\n');
/** `Revert "…"`, `revert: …`, or git's `Reapply "…"` for the revert of a revert. */
const isRevert = (message) => /^\s*(?:revert|reapply)\b/i.test(message);


/***/ }),

/***/ 37473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ findLinkedRefs),
  c: () => (/* binding */ loadLinks)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(87979);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/change/links.ts
var links = __webpack_require__(22021);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
;// CONCATENATED MODULE: ./src/change/renames.ts
/** The share of its lines that a proposal must keep to count as renamed. Git's own threshold is the same. */
const MIN_SIMILARITY = 0.5;
const linesOf = ({ documents }) => new Set(documents.flatMap(({ lines }) => lines.map((line) => line.trim())).filter(Boolean));
function similarity(a, b) {
    const [own, other] = [linesOf(a), linesOf(b)];
    return [...own].filter((line) => other.has(line)).length / Math.max(own.size, other.size, 1);
}
/** Pairs each new proposal with the deleted one that it was renamed from, if any. */
function findRenames(added, deleted) {
    const pairs = added
        .flatMap((to) => deleted
        .filter(({ layout, root }) => layout === to.layout && root === to.root)
        .map((from) => ({ to, from, score: similarity(to, from) })))
        .filter(({ score }) => score >= MIN_SIMILARITY)
        .sort((a, b) => b.score - a.score);
    const renames = new Map();
    for (const { to, from } of pairs)
        if (!renames.has(to) && ![...renames.values()].includes(from))
            renames.set(to, from);
    return renames;
}

;// CONCATENATED MODULE: ./src/change/load-links.ts









async function activeProposals({ tree, inventory }, paths) {
    const pointed = [];
    for (const { layout, root } of inventory.instances) {
        const file = (0,files_tree/* joinPath */.uJ)(root, layout.activeProposalFile?.file ?? '');
        if (!layout.activeProposalFile || !paths.has(file))
            continue;
        const text = (await (0,text_files/* readTexts */.Z)(tree, [file], limits/* LIMITS */.b.configBytes)).get(file) ?? '';
        const name = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)((0,json/* parseJson */.q)(text), layout.activeProposalFile.key)) ?? '';
        const ref = new proposal_names/* ProposalNames */.P(inventory.proposals.filter((each) => each.root === root)).get(name);
        if (ref)
            pointed.push(ref);
    }
    return pointed;
}
async function findLinkedRefs({ head, base, paths, text, }) {
    const names = new proposal_names/* ProposalNames */.P(head.inventory.proposals);
    const pointed = await activeProposals(head, paths);
    return {
        names,
        refs: (0,links/* findLinks */.t)({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
    };
}
/** A renamed proposal's base version is read under its new name, so that its cases and its digest compare. */
async function withRenames({ head, base, paths }, links) {
    const kept = new Set([...head.inventory.proposals.map(({ path }) => path), ...links.map((link) => link.base?.path)]);
    const gone = base.inventory.proposals.filter(({ path, file }) => !kept.has(path) && paths.has(file));
    const { proposals: deleted } = await (0,load_proposals.loadProposals)(base.tree, gone);
    const renames = findRenames(links.flatMap((link) => (link.base ? [] : link.proposal)), deleted);
    const withBase = async (link) => {
        const old = gone.find(({ path }) => path === renames.get(link.proposal)?.path);
        if (!old)
            return link;
        const { id, name } = link.proposal;
        return { ...link, oldId: old.id, base: (await (0,load_proposals.loadProposals)(base.tree, [{ ...old, id, name }])).proposals[0] };
    };
    return {
        links: await Promise.all(links.map(withBase)),
        deleted: deleted.filter((each) => ![...renames.values()].includes(each)),
    };
}
/** Reads the proposals that a change links or deletes, on both sides, and no others. */
async function loadLinks(sides) {
    const { names, refs } = await findLinkedRefs(sides);
    const [now, before] = await Promise.all([
        (0,load_proposals.loadProposals)(sides.head.tree, refs.map(({ proposal }) => proposal)),
        (0,load_proposals.loadProposals)(sides.base.tree, refs.flatMap(({ base }) => base ?? [])),
    ]);
    const links = refs.flatMap((link) => {
        const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
        return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
    });
    return { names, ...(await withRenames(sides, links)) };
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23666);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48029);




const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth`, `042` or `2.3`, which prose is full of. */
const IS_ONE_WORD = /^(?:[a-z0-9]+|\d{1,2}[.-]\d{1,2}[a-z]?)$/;
/** `spec 012`, `Spec-012` or `spec #12`, but not the `spec 3.1` of a standard. */
const SPEC_NUMBER = /\bspec[ _#-]{0,2}(\d{2,})(?![a-z\d]|\.\d)/g;
/** The number of `012-gift-cards` or `SPEC-012`. */
const OWN_NUMBER = /^(?:spec-)?(\d{2,4})(?:-(?!\d)|$)/i;
/** `Story 2.3`, `story-2-3` or `story/2.3`. Captures the two numbers. */
const STORY_NUMBER = /\bstory[ _/#-]{0,2}(\d{1,2})[._-](\d{1,2}[a-z]?)(?![a-z\d]|\.\d)/g;
/** The `0026` of `feat(lsp): add tools (0026)`. A pull request's number has a `#`, and no leading zero. */
const NUMBER_IN_BRACKETS = /\((0\d{2,3})[ ,)]/g;
/** `story 2.3` in prose, and `2.3` or `2-3` where a name is expected. */
function storyKeys(name) {
    const number = (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .storyNumberOf */ .U)(name);
    return number === undefined ? [] : [`story ${number}`, number, number.replace('.', '-')];
}
const numberKey = (digits) => `spec ${Number(digits)}`;
const normalizeName = (name) => name.normalize('NFC').toLowerCase();
/** Finds the proposals that a commit, a description or a branch names. */
class ProposalNames {
    #byName = new Map();
    /** Names that are not one token, such as a Chinese sentence or `packages/api/add-login`. */
    #phrases;
    constructor(refs) {
        const spellings = refs.flatMap((ref) => {
            const names = [
                ref.id,
                ref.name,
                (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(ref.path).replace(/\.md$/i, ''),
                ...(/^\d{2,}(?=-)/.exec(ref.name) ?? []),
                ...(OWN_NUMBER.exec(ref.name)?.slice(1).map(numberKey) ?? []),
                ...storyKeys(ref.name),
                (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNameOf */ .P)(ref.name) ?? ref.name,
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names.map(normalizeName)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key) && !/^(?:spec|story) \d/.test(key));
    }
    get(name) {
        return this.#byName.get(normalizeName(name));
    }
    /** Where a name is expected, one word is enough. `001-login/FR-001` names its spec. */
    inList(words) {
        return words.flatMap((word) => this.get(word) ?? this.get(word.replace(/[/:][A-Z]*-?[\d.]+[a-z]?$/, '')) ?? []);
    }
    #inProse(text, words) {
        const phrases = this.#phrases.filter((phrase) => text.includes(phrase));
        const whole = phrases.filter((phrase) => !phrases.some((other) => other !== phrase && other.includes(phrase)));
        const numbers = [...text.matchAll(SPEC_NUMBER)].map(([, digits = '']) => numberKey(digits));
        const stories = [...text.matchAll(STORY_NUMBER)].map((match) => `story ${match.slice(1).join('.')}`);
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole, ...numbers, ...stories].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { header, scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(message);
        const numbers = [...header.matchAll(NUMBER_IN_BRACKETS)].map(([, digits = '']) => digits);
        const text = normalizeName(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...this.inList([...scopes, ...references, ...numbers]), ...this.#inProse(text, words)]);
    }
    /** `feat/123-add-login-ui` names `add-login`, unless `add-login-ui` exists. */
    inBranch(branch) {
        const text = normalizeName(branch.slice(0, 255));
        const runs = (text.match(WORD) ?? []).flatMap((word) => {
            const parts = word.split('-');
            return parts.flatMap((_, from) => parts.slice(from).map((__, more) => parts.slice(from, from + more + 1).join('-')));
        });
        const known = runs.filter((run) => this.#byName.has(run));
        return this.#inProse(text, known.filter((run) => !known.some((other) => other !== run && other.includes(run))));
    }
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

/***/ 41950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadChangeScope: () => (/* binding */ loadChangeScope)
});

// EXTERNAL MODULE: ./src/change/kinds.ts
var kinds = __webpack_require__(74879);
// EXTERNAL MODULE: ./src/change/load-kinds.ts
var load_kinds = __webpack_require__(36412);
// EXTERNAL MODULE: ./src/change/load-links.ts + 1 modules
var load_links = __webpack_require__(37473);
// EXTERNAL MODULE: ./src/files/programs.ts
var programs = __webpack_require__(30430);
// EXTERNAL MODULE: ./src/languages/load-tests.ts
var load_tests = __webpack_require__(91515);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var layouts_project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/model/change.ts
var model_change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(68575);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/verify/scope/follow-symlinks.ts




const isAt = (place, path) => path === place || (0,files_tree/* isBelow */.Yw)(place, path);
/** The other names that links give to some paths. */
const linkedNames = (paths, links) => links.flatMap(([link, target]) => paths.flatMap((path) => (isAt(target, path) ? link + path.slice(target.length) : [])));
function withLinks(tree, links) {
    const all = (0,collections/* unique */.Am)([...tree.list(''), ...linkedNames(tree.list(''), links)]).sort();
    const targetOf = (path) => {
        const [link, target] = links.find(([each]) => isAt(each, path)) ?? ['', ''];
        return target + path.slice(link.length);
    };
    return {
        list: (0,collections/* memoize */.Bj)((folder) => all.filter((path) => (0,files_tree/* isBelow */.Yw)(folder, path))),
        read: (paths, maxBytes) => tree.read(paths.map(targetOf), maxBytes),
    };
}
/** The change as it looks through the symlinks that lead to specs. Git must know what is behind each. */
function followSymlinks({ tree, inventory }, change) {
    const specFiles = inventory.instances
        .flatMap(({ layout, files, livingSpecFiles }) => (layout.proposals ? [...files, ...livingSpecFiles] : []))
        .filter(markdown_document/* isMarkdown */.sl);
    const detours = [...(tree.detours ?? [])].filter(([path]) => specFiles.some((file) => isAt(path, file)));
    if (detours.length === 0)
        return change;
    const changed = [...change.paths, ...(change.untracked ?? [])];
    const known = [...change.base.list(''), ...changed];
    const links = detours.map(([path, target]) => {
        if (target && known.some((file) => isAt(target, file)))
            return [path, target];
        throw new files_history/* SpecsOutsideHistoryError */.aA('git-failed', `${path} is a submodule, or a symlink to something that git does not track, so git does not show what changed in it. Keep the specs in this repository.`, { file: path });
    });
    // Behind a link that is new or points elsewhere now, everything is changed.
    const [moved, kept] = [true, false].map((isChanged) => links.filter(([path]) => changed.includes(path) === isChanged));
    const behindMoved = specFiles.filter((file) => moved.some(([path]) => isAt(path, file)));
    return {
        ...change,
        base: withLinks(change.base, kept),
        paths: (0,collections/* unique */.Am)([...change.paths, ...linkedNames(changed, kept), ...behindMoved]),
    };
}

// EXTERNAL MODULE: ./src/verify/scope/obligations.ts
var obligations = __webpack_require__(24487);
// EXTERNAL MODULE: ./src/verify/linking/resolve-spec.ts
var resolve_spec = __webpack_require__(10720);
;// CONCATENATED MODULE: ./src/verify/scope/load-change.ts













/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, given, reports = []) {
    const change = followSymlinks(project, given);
    const base = (0,layouts_project/* specTree */.U)(change.base, project.config);
    const kindOf = await (0,load_kinds/* loadFileKinds */._)(project.config, base, project, change.paths);
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path)) || ((0,programs/* isProgram */.V)(path) && !(0,programs/* isGenerated */.U)(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,load_links/* loadLinks */.c)({ head: project, base, paths, text: change.text }),
        (0,load_specs/* loadLivingCases */.Z0)(project, paths),
        (0,load_specs/* loadLivingCases */.Z0)(base, paths),
        (0,load_tests.loadTestFiles)(base.tree, [...paths]).then(load_tests.wantedSources),
    ]);
    const own = change.text.commits.filter((commit) => !(0,model_change/* isMergeCommit */.q)(commit));
    return {
        baseTree: base.tree,
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        hasCodeOrTests: [...paths].some((path) => kindOf(path) === 'code' || (kindOf(path) === 'exempt' && ((0,kinds/* isTest */.Nu)(path) || (0,programs/* isProgram */.V)(path)))),
        hasTestSource: [...paths].some(load_tests.isTestSource),
        isRevert: own.length > 0 && own.every(({ message }) => /^Revert\b(?! "Revert)/i.test(message)),
        edited: (0,obligations/* addedOrEdited */.VU)(now, before),
        livingBefore: before,
        reworded: new Set((0,obligations/* rewordedCases */.c_)(now, before).map(spec/* caseIdentity */.p1)),
        testsBefore: sources,
        oldTests: new Set(sources.flatMap(test_source/* testsIn */.pu).map(resolve_spec/* testSignature */.T)),
    };
}


/***/ }),

/***/ 73426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ newWaiverFile),
/* harmony export */   Y: () => (/* binding */ waiverEdits),
/* harmony export */   parseWaivers: () => (/* binding */ parseWaivers)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19211);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
// The waiver file, version 1. It is edited line by line, so that people's comments in it stay.





const VERSION = 1;
const HEADER = ['# Cases that have no test, and why. `speclatch waive` adds to this list.', `version: ${VERSION}`];
/** For each key of an entry, what its value must look like, and how to mend it. */
const FIELDS = {
    case: [/\S/, "Give the case's ID"],
    reason: [/\S/, 'Say why no test checks the case'],
    date: [/^\d{4}-(?:0\d|1[0-2])-[0-3]\d$/, 'Write it as YYYY-MM-DD'],
    digest: [/^sha256:[\da-f]{16}$/, 'Delete the entry, and run `speclatch waive` for the case'],
};
const LIST_KEY = /^waivers *:/i;
/** A comment, alone or after a value. One in a quoted value is no comment. */
const COMMENT = /^(?:[^'"#]*['"].*['"]|[^#]*?)(?:^|\s)(#[^'"]*)$/;
const ITEM = /^ *-(?: |$)/;
const withLowerCaseKeys = (value) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key.toLowerCase(), each]))
    : undefined;
/** The line of each entry's dash. */
function entryLines(lines) {
    const indent = lines.find((line) => ITEM.test(line))?.indexOf('-');
    return lines.flatMap((line, index) => (ITEM.test(line) && line.indexOf('-') === indent ? index + 1 : []));
}
function parseWaivers(text, file) {
    const refuse = (line, problem) => {
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudgeError */ .$T('waivers-invalid', problem, { file, line });
    };
    const yaml = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)(text);
    if ('problem' in yaml)
        return refuse(yaml.line, `The waivers are not valid YAML: ${yaml.problem}. Mend that line, and quote a reason that has a colon.`);
    if (yaml.value === undefined)
        return [];
    const { version, waivers = null, ...unknown } = withLowerCaseKeys(yaml.value) ?? {};
    if (String(version) !== String(VERSION))
        refuse((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .nj)(text, ['version']), Number(version) > VERSION
            ? 'A later release wrote these waivers. Upgrade speclatch.'
            : `The waivers need \`version: ${VERSION}\` at the top. Add it.`);
    for (const key of Object.keys(unknown))
        refuse((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .nj)(text, [key]), `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(key)} is not a key of this file. List the entries under \`waivers:\`.`);
    if (waivers === null)
        return [];
    if (!Array.isArray(waivers))
        return refuse((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .nj)(text, ['waivers']), '`waivers` must be a list. Start each entry with `- case:`.');
    const lines = entryLines(text.split('\n'));
    return waivers.map((written, index) => {
        const [entry = {}, line = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .nj)(text, ['waivers'])] = [withLowerCaseKeys(written), lines[index]];
        const read = (key) => {
            const [value, [pattern, fix]] = [entry[key], FIELDS[key]];
            if (typeof value === 'string' && pattern.test(value))
                return value.trim();
            const place = key in entry ? (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .nj)(text, ['waivers', index, key]) : line;
            return refuse(place, `This waiver's \`${key}\` is ${value === undefined || value === null ? 'missing' : 'wrong'}. ${fix}.`);
        };
        return { case: read('case'), reason: read('reason'), date: read('date'), digest: read('digest'), file, line };
    });
}
const entryText = ({ case: id, reason, date, digest }, indent) => [
    ...(0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .dump */ .Bh)([{ case: id, reason }], { lineWidth: -1 })
        .trimEnd()
        .split('\n'),
    `  date: ${date}`,
    `  digest: ${digest}`,
].map((line) => indent + line);
const byCase = (entries) => entries.toSorted((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.case, b.case));
/** An empty line between entries lets git merge two that were added near each other. */
const listText = (entries) => [
    'waivers:',
    ...byCase(entries).flatMap((entry, index) => [...(index > 0 ? [''] : []), ...entryText(entry, '  ')]),
];
const newWaiverFile = (entries) => `${[...HEADER, ...listText(entries)].join('\n')}\n`;
/** The edits that add entries in sorted order. An entry with `replaces` takes the place of that one. */
function waiverEdits(text, waivers, entries) {
    const lines = text.trimEnd().split('\n');
    const [first] = waivers;
    if (!first) {
        const at = lines.findIndex((line) => LIST_KEY.test(line)) + 1;
        const header = lines.some((line) => /^version *:/i.test(line)) ? [] : HEADER;
        const end = text.trim() === '' ? 0 : lines.length;
        return [{ from: at || end + 1, to: at || end, lines: [...header, ...listText(entries)] }];
    }
    if (entryLines(lines).length !== waivers.length)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudgeError */ .$T('waivers-invalid', 'This list is in brackets, and cannot be added to. Start each entry on a line of its own, with `- case:`.', first);
    const indent = /^ */.exec(lines[first.line - 1] ?? '')?.[0] ?? '';
    const isInEntry = (line) => line.trim() === '' || line.startsWith(`${indent} `);
    const lastLineOf = ({ line }) => {
        let last = line;
        while (last < lines.length && isInEntry(lines[last] ?? ''))
            last++;
        while (/^\s*(?:#|$)/.test(lines[last - 1] ?? 'x'))
            last--;
        return last;
    };
    const firstLineOf = ({ line }) => {
        let top = line;
        while (/^\s*#/.test(lines[top - 2] ?? ''))
            top--;
        return top;
    };
    return byCase(entries).map((entry) => {
        const own = entryText(entry, indent);
        if (entry.replaces) {
            const [from, to] = [entry.replaces.line, lastLineOf(entry.replaces)];
            const comments = lines.slice(from - 1, to).flatMap((line) => COMMENT.exec(line)?.[1] ?? []);
            return { from, to, lines: [...comments.map((comment) => indent + comment), ...own] };
        }
        const next = waivers.find((waiver) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(waiver.case, entry.case) > 0);
        const from = next ? firstLineOf(next) : lastLineOf(waivers.at(-1) ?? first) + 1;
        return { from, to: from - 1, lines: next ? [...own, ''] : ['', ...own] };
    });
}


/***/ })

};
;