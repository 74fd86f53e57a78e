"use strict";
exports.id = 6805;
exports.ids = [6805,7386,545,1515];
exports.modules = {

/***/ 72995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ acceptanceTable)
/* harmony export */ });
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90001);

/** A sheet for a person to work through. */
const acceptanceTable = {
    name: 'acceptance',
    path: (slug) => `docs/acceptance/${slug}.md`,
    text: (stubs, group) => [
        `# Acceptance: ${(0,_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .bK)(group)}\n`,
        '| Case | Criterion | Steps | Result | Notes |',
        '| --- | --- | --- | --- | --- |',
        ...stubs.map(({ cite, title, steps }) => `| \`${cite.replace(/[`|]/g, '')}\` | ${(0,_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .bK)(title)} | ${steps.map(_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .bK).join('<br>')} |  |  |`),
        '',
    ].join('\n'),
};


/***/ }),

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

/***/ 17613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ headerEdit),
/* harmony export */   u: () => (/* binding */ citationEdit)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4944);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54825);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
// Writes citations into test files. Each edit is parsed back, so that it is known to cite what was meant.





/** A comment that is about the very next line, so nothing may come between them. */
const NEXT_LINE_DIRECTIVE = /^\s*(?:\/\/|#|\/\*).*(?:-next-line|disable-next|@ts-|prettier-ignore|biome-ignore|ignore next|nolint)/;
/** What must stay first in a file: a shebang, PHP's tag, and comments such as a licence or an encoding. */
const PREAMBLE = /^(?:(?:<\?php.*|\/\*(?:[^*]|\*(?!\/))*\*\/.*|(?:\/\/|#(?!\[)).*)\n)*/;
const insertion = (line, ...lines) => ({ from: line, to: line - 1, lines });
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
    let at = test.rows.find((row) => row.line === line && line !== test.line)?.line ?? test.line;
    const indent = /^[ \t]*/.exec(lines[at - 1] ?? '')?.[0] ?? '';
    while (NEXT_LINE_DIRECTIVE.test(lines[at - 2] ?? ''))
        at--;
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


/***/ }),

/***/ 27058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ findCase),
/* harmony export */   Mt: () => (/* binding */ loadUnlinkedCases),
/* harmony export */   UO: () => (/* binding */ loadEditableTests),
/* harmony export */   oT: () => (/* binding */ loadLinkContext)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87026);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54825);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19550);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10817);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5086);
/* harmony import */ var _verify_load_change_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67386);
/* harmony import */ var _verify_load_results_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(61726);
/* harmony import */ var _verify_load_suggestions_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70545);
/* harmony import */ var _verify_obligations_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(71204);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(52152);
/* harmony import */ var _load_stubs_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(7669);


















async function loadLinkContext(project, since) {
    const specs = await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_14__/* .loadCases */ .EG)(project);
    (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_6__/* .assertSpecs */ .p)(project, specs.layouts);
    const change = since && (await (0,_verify_load_change_js__WEBPACK_IMPORTED_MODULE_10__.loadChangeScope)(project, since));
    const obligations = (0,_verify_obligations_js__WEBPACK_IMPORTED_MODULE_13__/* .decideObligations */ .Wj)(specs, change ? 'auto' : 'all', change);
    // Without the change, so that a citation which is written holds after the merge too.
    return { project, specs, change, obligations, sources: (0,_verify_load_results_js__WEBPACK_IMPORTED_MODULE_11__/* .testSources */ .b)(project, obligations.cases) };
}
function findCase(name, { obligations: { cases } }) {
    const exact = cases.filter((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .qualifiedId */ .sZ)(each), (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_5__/* .citationFor */ .xV)(each)].includes(name));
    const cited = new _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_4__/* .CaseIndex */ .pj(cases).citationsIn(name).filter(({ end }) => end === name.length);
    const [only, ...others] = exact.length > 0 ? exact : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .unique */ .Am)(cited.flatMap(({ candidates }) => candidates));
    if (only && others.length === 0)
        return only;
    const why = only
        ? `could be ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_17__/* .formatList */ .ki)([only, ...others].map(_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .qualifiedId */ .sZ))}. Give one of them in full.`
        : `is not a case.${(0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(name, cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .qualifiedId */ .sZ)) || ' `speclatch list` shows them.'}`;
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotJudgeError */ .$T('usage', `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_17__/* .excerpt */ .Kb)(name)} ${why}`);
}
async function loadEditableTests(tree, path) {
    const finder = (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.isTestSource)(path) ? (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.finderFor)(path) : undefined;
    const text = tree.list('').includes(path) ? (await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, [path], _model_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.sourceBytes)).get(path) : undefined;
    if (text === undefined || !finder) {
        const why = text === undefined
            ? "is not a file that can be read. Give its path from the repository's root."
            : "is not a test file that verify reads. Put the case's ID in the test's name.";
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotJudgeError */ .$T('usage', `${path} ${why}`, { file: path });
    }
    const read = await finder.load(path);
    const parse = (edited) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_3__/* .buildTestSource */ .oS)(path, edited, read(edited));
    return { source: parse(text), lines: text.split('\n'), comment: finder.comment, parse };
}
/** The required cases that no test cites, with the likeliest tests of each. */
async function loadUnlinkedCases({ project, specs, change, obligations, }) {
    const tested = await (0,_load_stubs_js__WEBPACK_IMPORTED_MODULE_15__/* .testedCases */ .Vs)(project, specs, obligations.cases);
    const missing = obligations.cases.filter((each) => obligations.obligationOf(each) === 'required' && !tested.has(each));
    return (0,_verify_load_suggestions_js__WEBPACK_IMPORTED_MODULE_12__.loadSuggestions)(project.tree, missing, change);
}


/***/ }),

/***/ 7669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vs: () => (/* binding */ testedCases),
/* harmony export */   _r: () => (/* binding */ loadStubs),
/* harmony export */   i: () => (/* binding */ FRAMEWORKS)
/* harmony export */ });
/* harmony import */ var _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80793);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76979);
/* harmony import */ var _languages_load_runners_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19545);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4944);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19550);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76162);
/* harmony import */ var _verify_load_reports_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18404);
/* harmony import */ var _verify_load_results_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(61726);
/* harmony import */ var _verify_obligations_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(71204);
/* harmony import */ var _verify_verify_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(52152);
/* harmony import */ var _acceptance_table_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72995);















function casesNamed(id, specs, cases, { inventory }) {
    const ref = new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_0__/* .ProposalNames */ .P(inventory.proposals).get(id);
    const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .caseIdentity */ .p1));
    const named = cases.filter((each) => owned.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .caseIdentity */ .p1)(each)) || (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_5__/* .isCalled */ .AP)(each, id));
    if (ref || named.length > 0)
        return named;
    const hint = (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(id, [...inventory.proposals.map((each) => each.id), ...cases.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .qualifiedId */ .sZ)]) ||
        ' `speclatch list` shows them.';
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .CannotJudgeError */ .$T('usage', `${id} is not a proposal, scenario or case.${hint}`);
}
/** The cases that a test cites, in its source or in a report from an earlier run. */
async function testedCases(project, specs, cases) {
    const sources = (0,_verify_load_results_js__WEBPACK_IMPORTED_MODULE_11__/* .testSources */ .b)(project, cases);
    const reports = await (0,_verify_load_reports_js__WEBPACK_IMPORTED_MODULE_10__/* .findReports */ .z)(project, specs, project.config.verify.results).catch((error) => {
        if (error instanceof _model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .CannotJudgeError */ .$T && error.finding.rule === 'results-not-found')
            return [];
        throw error;
    });
    const { testsByCase } = await (0,_verify_load_results_js__WEBPACK_IMPORTED_MODULE_11__/* .collectResults */ .n)(reports, cases, sources);
    const [linker, index] = [await sources.linker(), await sources.index()];
    return new Set([
        ...cases.filter((_, position) => testsByCase[position]),
        ...index
            .sources()
            .flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_4__/* .testsIn */ .pu)
            .flatMap((test) => linker.claimedBy(test)),
    ]);
}
const FORMATS = new Map([..._languages_index_js__WEBPACK_IMPORTED_MODULE_2__/* .STUB_FORMATS */ .c, [_acceptance_table_js__WEBPACK_IMPORTED_MODULE_14__/* .acceptanceTable */ .W.name, _acceptance_table_js__WEBPACK_IMPORTED_MODULE_14__/* .acceptanceTable */ .W]]);
const FRAMEWORKS = [...FORMATS.keys()];
async function loadStubs(project, id, framework) {
    const specs = id === undefined ? await (0,_verify_verify_js__WEBPACK_IMPORTED_MODULE_13__/* .loadCases */ .EG)(project) : await (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__/* .loadSpecs */ .BH)(project.tree, project.inventory);
    (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_7__/* .assertSpecs */ .p)(project, specs.layouts);
    const projects = await (0,_languages_load_runners_js__WEBPACK_IMPORTED_MODULE_3__/* .loadProjects */ .RT)(project.tree);
    const runs = (0,_languages_load_runners_js__WEBPACK_IMPORTED_MODULE_3__/* .findTestRuns */ .op)(projects);
    const run = runs.find(({ runner }) => runner.framework === (framework ?? runner.framework));
    const format = FORMATS.get(framework ?? run?.runner.framework ?? '');
    if (!format)
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .CannotJudgeError */ .$T('usage', `No test runner with stubs was found. Pass --framework with one of ${FRAMEWORKS.join(', ')}.`);
    const obligations = (0,_verify_obligations_js__WEBPACK_IMPORTED_MODULE_12__/* .decideObligations */ .Wj)(specs, 'all', undefined);
    const tested = await testedCases(project, specs, obligations.cases);
    const wanted = id === undefined ? obligations.cases : casesNamed(id, specs, obligations.cases, project);
    const isRequired = (each) => obligations.obligationOf(each) === 'required';
    const cases = wanted.filter((each) => format === _acceptance_table_js__WEBPACK_IMPORTED_MODULE_14__/* .acceptanceTable */ .W
        ? isRequired(each) || (each.manual && !each.isRetired)
        : isRequired(each) && !tested.has(each));
    const isUnsure = framework === undefined && (runs.length > 1 || run?.isGuess === true);
    return {
        cases,
        format,
        project: run?.project ?? projects[0],
        findings: specs.findings.filter(_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .isFatal */ .BG),
        note: isUnsure
            ? `These are for ${run?.runner.name ?? ''}. For another runner, delete them and pass --framework.`
            : undefined,
    };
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

/***/ 19545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RT: () => (/* binding */ loadProjects),
/* harmony export */   ed: () => (/* binding */ testCommand),
/* harmony export */   op: () => (/* binding */ findTestRuns)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30430);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10817);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5086);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76979);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95613);









const RUNNERS = _index_js__WEBPACK_IMPORTED_MODULE_4__/* .LANGUAGES */ .Y.flatMap(({ runners = [] }) => runners);
const MAX_DEPTH = 3;
/** A project in one of these is a sample, a tool's own, or someone else's. */
const NOT_OURS = /(?:^|\/)(?:_*fixtures?_*|testdata|third[-_]party|examples?|samples?|templates?|docs?|\.[^/]+)\//i;
const WORKSPACES = /"workspaces"\s*:/;
/** The repository, and then the folders near its top. */
async function loadProjects(tree) {
    const all = tree.list('').filter((path) => !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_5__/* .isGenerated */ .U)(path));
    const near = all.filter((path) => path.split('/').length <= MAX_DEPTH + 1 && !NOT_OURS.test(path));
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, near.filter((path) => _runner_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTINGS_FILE */ .tP.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path))), _model_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.configBytes);
    const folderOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path).replace(/^\.$/, '');
    const projects = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(['', ...near.map(folderOf)])
        .sort()
        .map((folder) => ({
        folder,
        files: all.filter((path) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(folder, path)).map((path) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .pathBelow */ .Br)(folder, path)),
        settings: new Map([...texts].filter(([path]) => folderOf(path) === folder).map(([path, text]) => [(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path), text])),
    }));
    const workspaces = projects.filter(({ settings, files }) => WORKSPACES.test(settings.get('package.json') ?? '') || files.includes('pnpm-workspace.yaml'));
    return projects.map((project) => ({
        ...project,
        workspace: workspaces.findLast(({ folder }) => folder !== project.folder && (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(folder, project.folder)),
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
        (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(outer.project.folder, project.folder)));
    const certain = own.filter(({ isGuess }) => !isGuess);
    const taken = new Set();
    return (certain.length > 0 ? certain : own.slice(0, 1)).map((run) => {
        const { runner, project } = run;
        const isTaken = taken.has((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(project.folder, runner.results));
        const report = isTaken
            ? runner.results.replace(/^junit|^test/, (word) => word === 'test' ? runner.framework : `junit-${runner.framework}`)
            : runner.results;
        taken.add((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(project.folder, report));
        return { ...run, command: runner.command(project, report), results: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(project.folder, report) };
    });
}
/** One line to paste at the top of the repository, which writes every report. */
const testCommand = (runs) => runs
    .map(({ project: { folder }, command }) => (folder ? `(cd ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shellWord */ .r7)(folder)} && ${command})` : command))
    .join('; ');


/***/ }),

/***/ 91515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   finderFor: () => (/* binding */ finderFor),
/* harmony export */   isTestSource: () => (/* binding */ isTestSource),
/* harmony export */   loadTestFiles: () => (/* binding */ loadTestFiles),
/* harmony export */   wantedSources: () => (/* binding */ wantedSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30430);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76979);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4944);









const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$/i;
const finderFor = (path) => _index_js__WEBPACK_IMPORTED_MODULE_5__/* .LANGUAGES */ .Y.find(({ finder }) => finder.files.test(path))?.finder;
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_7__/* .isGenerated */ .U)(path);
}
async function manifestFinder(tree, finders) {
    const names = finders.flatMap(({ manifest }) => manifest ?? []);
    const paths = names.length > 0 ? tree.list('').filter((path) => names.includes((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path))) : [];
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.configBytes);
    return (path, name) => {
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);; folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder)) {
            const text = texts.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name));
            if (text !== undefined)
                return { folder: folder === '.' ? '' : folder, text };
            if (folder === '.')
                return undefined;
        }
    };
}
/** Thousands of syntax errors can use up the parser's time or memory. With tests unread, there is no verdict. */
function parseOrRefuse(path, text, parse) {
    try {
        return (0,_test_source_js__WEBPACK_IMPORTED_MODULE_6__/* .buildTestSource */ .oS)(path, text, parse(text));
    }
    catch (cause) {
        const message = `${path} could not be parsed: ${(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(cause)}. Fix its syntax, or if it is data, give it another extension.`;
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotJudgeError */ .$T('limit-exceeded', message, { file: path }, { cause });
    }
}
/**
 * Reads the test files among `paths`. A large repository has megabytes of tests and few that cite anything, so
 * `isWanted` picks the files that can matter from their text.
 */
async function loadTestFiles(tree, paths, isWanted = () => true) {
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths.filter(isTestSource), _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.sourceBytes);
    const files = [...texts]
        .map(([path, text]) => ({ path, text, finder: finderFor(path) }))
        .filter(({ text, finder }) => finder.marker?.test(text) ?? true)
        .map((file) => ({ ...file, isWanted: isWanted(file.text, file.finder) }));
    const needed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(files.filter((file) => file.isWanted).map(({ finder }) => finder));
    const manifestFor = await manifestFinder(tree, needed);
    const loaded = [];
    for (const file of files) {
        const { path, text, finder } = file;
        const parse = needed.includes(finder) ? await finder.load(path) : undefined;
        const manifest = finder.manifest === undefined ? undefined : manifestFor(path, finder.manifest);
        loaded.push({
            ...file,
            reportedAs: finder.reportedAs?.({ path, text, manifest }) ?? [],
            source: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => parse && parseOrRefuse(path, text, parse)),
        });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ }),

/***/ 67386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadChangeScope: () => (/* binding */ loadChangeScope)
/* harmony export */ });
/* harmony import */ var _change_load_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93273);
/* harmony import */ var _change_load_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37473);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68575);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(30430);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31931);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4944);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19550);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62917);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(60249);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76162);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71204);
/* harmony import */ var _resolve_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(30761);














/** Git sees only the link, so a change to the specs behind it would look like no change at all. */
function assertSpecsInHistory({ tree, inventory }) {
    const files = inventory.instances
        .flatMap(({ layout, files: own, livingSpecFiles }) => (layout.proposals ? [...own, ...livingSpecFiles] : []))
        .filter(_markdown_document_js__WEBPACK_IMPORTED_MODULE_8__/* .isMarkdown */ .sl);
    const detour = [...(tree.detours ?? [])].find((path) => files.some((file) => file === path || (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isBelow */ .Yw)(path, file)));
    if (detour !== undefined)
        throw new _files_history_js__WEBPACK_IMPORTED_MODULE_2__/* .SpecsOutsideHistoryError */ .aA('git-failed', `${detour} is a symlink or a submodule, so git does not show what changed in it. Set \`root\` to the real folder, or keep the specs in this repository.`, { file: detour });
}
/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function loadChangeScope(project, change, reports = []) {
    assertSpecsInHistory(project);
    const base = (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_7__/* .specTree */ .U)(change.base, project.config);
    const kindOf = await (0,_change_load_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .loadFileKinds */ ._)(project.config, base, project, change.paths);
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path)) || ((0,_files_programs_js__WEBPACK_IMPORTED_MODULE_12__/* .isProgram */ .V)(path) && !(0,_files_programs_js__WEBPACK_IMPORTED_MODULE_12__/* .isGenerated */ .U)(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, sources] = await Promise.all([
        (0,_change_load_links_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLinks */ .c)({ head: project, base, paths, text: change.text }),
        (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__/* .loadLivingCases */ .Z0)(project, paths),
        (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__/* .loadLivingCases */ .Z0)(base, paths),
        (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__.loadTestFiles)(base.tree, [...paths]).then(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__.wantedSources),
    ]);
    const own = change.text.commits.filter((commit) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_13__/* .isMergeCommit */ .q)(commit));
    return {
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        isRevert: own.length > 0 && own.every(({ message }) => /^Revert\b(?! "Revert)/i.test(message)),
        edited: (0,_obligations_js__WEBPACK_IMPORTED_MODULE_10__/* .addedOrEdited */ .VU)(now, before),
        livingBefore: before,
        reworded: new Set((0,_obligations_js__WEBPACK_IMPORTED_MODULE_10__/* .rewordedCases */ .c_)(now, before).map(_model_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .caseIdentity */ .p1)),
        testsBefore: sources,
        oldTests: new Set(sources.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_5__/* .testsIn */ .pu).map(_resolve_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .testSignature */ .T)),
    };
}


/***/ }),

/***/ 70545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadSuggestions: () => (/* binding */ loadSuggestions)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/languages/load-tests.ts
var load_tests = __webpack_require__(91515);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./node_modules/minisearch/dist/es/index.js
var es = __webpack_require__(72150);
// EXTERNAL MODULE: ./node_modules/stemmer/index.js
var stemmer = __webpack_require__(3946);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
;// CONCATENATED MODULE: ./src/verify/suggestions.ts
// Ranks tests by the words that they share with a case. It is a guess, and earns no credit.





const MAX_SUGGESTIONS = 3;
/** How many of the search's results are looked at closely. */
const CANDIDATES = 50;
const FIELD_WEIGHTS = { name: 3, suites: 1, body: 0.7 };
const TITLE_WEIGHT = 2.5;
const CHANGED_WEIGHT = 2;
/** A runner-up must score this share of the best. */
const MIN_RELATIVE_SCORE = 0.25;
/** Nothing is suggested unless one of the best few has this share of its words in common with the case. */
const MIN_CLOSENESS = 0.35;
/** Past this, a body is mostly set-up. */
const MAX_BODY_LENGTH = 3000;
const STOP_WORDS = new Set(`a an and are as at be by can do does for from given has have if in into is it its must of on or scenario shall should so
  that the then this to when will with test tests spec system expect assert const let await async self`.split(/\s+/));
const WORD = /\p{Script=Han}+|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{L}+/gu;
/** Splits `parseHTTPHeader` and `parse_http_header` alike. Chinese has no spaces, so it is read in pairs of characters. */
const splitWords = (text) => (text.match(WORD) ?? []).flatMap((word) => /^\p{Script=Han}{3}/u.test(word) ? Array.from(word.slice(1), (_, at) => word.slice(at, at + 2)) : word);
const stemOf = (0,collections/* memoize */.Bj)(stemmer/* stemmer */.I);
const termsOf = (text) => splitWords(text)
    .map((word) => word.toLowerCase())
    .filter((word) => word.length > 1 && !STOP_WORDS.has(word))
    .map(stemOf);
const fieldsOf = (test) => ({
    name: [test.name, ...test.aliases].join(' '),
    suites: [
        (0,tree/* baseName */.Fl)(test.source.path).split('.')[0],
        ...(0,test_source/* ancestry */.yy)(test)
            .slice(1, -1)
            .map(({ name }) => name),
    ].join(' '),
    body: `${test.notes} ${test.code()}`.slice(0, MAX_BODY_LENGTH),
});
/** `changed` are the tests that the change adds or edits. */
function testSuggester(tests, changed) {
    const index = new es/* default */.A({ fields: Object.keys(FIELD_WEIGHTS), tokenize: termsOf, processTerm: (term) => term });
    const documents = tests.map((test, id) => ({ id, ...fieldsOf(test) }));
    index.addAll(documents);
    const testOf = (id) => tests[id];
    const nameTerms = documents.map(({ name }) => (0,collections/* unique */.Am)(termsOf(name)));
    const testsWith = (0,collections/* groupBy */.$z)(nameTerms.flat(), (term) => term);
    const rarity = (term) => Math.log(1 + tests.length / (testsWith.get(term)?.length ?? 1));
    const weigh = (terms) => terms.reduce((sum, term) => sum + rarity(term), 0);
    const shareIn = (terms, match) => weigh(terms.filter((term) => Object.hasOwn(match, term))) / (weigh(terms) || 1);
    return (each) => {
        const title = (0,collections/* unique */.Am)(termsOf(each.title));
        const terms = (0,collections/* unique */.Am)([...title, ...termsOf(`${each.requirement ?? ''} ${each.scenarioText ?? each.text}`)]);
        const found = index.search(terms.join(' '), {
            tokenize: (query) => query.split(' '),
            boost: FIELD_WEIGHTS,
            boostTerm: (term) => (title.includes(term) ? TITLE_WEIGHT : 1),
            boostDocument: (id) => (changed.has(testOf(id)) ? CHANGED_WEIGHT : 1),
        });
        const best = found
            .slice(0, CANDIDATES)
            .map(({ id, score, match, queryTerms }) => {
            // How much of the title the test has, and how much of the test's name the case has. Rare words count more.
            const closeness = (shareIn(title, match) + shareIn(nameTerms[id] ?? [], match)) / 2;
            // MiniSearch multiplies BM25 by the number of terms matched, which favours long tests.
            return { test: testOf(id), closeness, score: (score / queryTerms.length) * closeness };
        })
            .sort((a, b) => b.score - a.score)
            .slice(0, MAX_SUGGESTIONS);
        return (best.some(({ closeness }) => closeness >= MIN_CLOSENESS) ? best : [])
            .filter(({ score }) => score >= (best[0]?.score ?? 0) * MIN_RELATIVE_SCORE)
            .map(({ test }) => ({ name: (0,test_source/* displayName */.QC)(test), file: test.source.path, line: test.line }));
    };
}

;// CONCATENATED MODULE: ./src/verify/load-suggestions.ts






/** Parsing and indexing this much takes about a second. */
const MAX_BYTES = 2_000_000;
/** The test files that the change touches, then those that have most of the cases' rarer words. */
function likeliestFiles(texts, cases, change) {
    const paths = [...texts.keys()];
    if ([...texts.values()].reduce((sum, { length }) => sum + length, 0) <= MAX_BYTES)
        return paths;
    const wanted = new Set(cases.flatMap(({ title, group }) => termsOf(`${group} ${title}`)));
    const shared = new Map([...texts].map(([path, text]) => {
        const words = (0,collections/* unique */.Am)(`${path} ${text}`.match(/[A-Za-z][a-z]{2,}|\p{Script=Han}+/gu) ?? []);
        return [path, (0,collections/* unique */.Am)(termsOf(words.join(' '))).filter((term) => wanted.has(term))];
    }));
    const filesWith = (0,collections/* groupBy */.$z)([...shared.values()].flat(), (term) => term);
    const scoreOf = (0,collections/* memoize */.Bj)((path) => change?.paths.has(path)
        ? Number.MAX_SAFE_INTEGER
        : (shared.get(path) ?? []).reduce((sum, term) => sum + Math.log(paths.length / (filesWith.get(term)?.length ?? 1)), 0));
    let bytes = 0;
    return paths
        .sort((a, b) => scoreOf(b) - scoreOf(a))
        .filter((path) => (bytes += texts.get(path)?.length ?? 0) <= MAX_BYTES);
}
async function loadSuggestions(tree, cases, change) {
    const texts = await (0,text_files/* readTexts */.Z)(tree, tree.list('').filter(load_tests.isTestSource), limits/* LIMITS */.b.sourceBytes);
    const tests = (0,load_tests.wantedSources)(await (0,load_tests.loadTestFiles)(tree, likeliestFiles(texts, cases, change)))
        .flatMap(test_source/* testsIn */.pu)
        .filter(({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure);
    const old = new Set(change?.testsBefore.flatMap(test_source/* testsIn */.pu).map((test) => test.code()));
    const changed = tests.filter((test) => change?.paths.has(test.source.path) && !old.has(test.code()));
    const suggest = testSuggester(tests, new Set(changed));
    return new Map(cases.map((each) => [each, tests.length > 0 ? suggest(each) : []]));
}


/***/ }),

/***/ 30761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73186);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54229);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);






/** Equal for a test whose name and citations a change left as they were. */
const testSignature = (test) => [test.source.path, ...(0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestry */ .yy)(test).flatMap(({ name, notes }) => [name, notes])].join(' ').replace(/\s+/g, ' ');
/** `Spec: vault gateway`. Captures the label, and the words after it. */
const SPACED_NAME = /\b((?:feature|spec|specification|proposal|change)\b[*:：=\s"'`]{1,6})([\w-]+(?: [\w-]+){1,7})/gi;
/** `helpers introduced in 002-cart` says where some code is from, and not what the tests are about. */
const PASSING_MENTION = /\b((?:(?:helpers?|fixtures?|mocks?|setup|copied|borrowed|moved) (?:\w+ ){0,2}(?:in|from|of|by)|(?:depends|builds|relies) on|similar to|same as|unlike|reuses) )(?:spec )?\d+-[\w-]+/gi;
/** The text with spaced names hyphenated, so that the longest name wins, and without mentions that are no labels. */
const labelText = (text, names) => text.replace(PASSING_MENTION, '$1').replace(SPACED_NAME, (_, label, rest) => {
    const words = rest.split(' ');
    const last = words.findLastIndex((__, index) => names.has((0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(words.slice(0, index + 1).join('-'))));
    return label + [words.slice(0, Math.max(last, 0) + 1).join('-'), ...words.slice(Math.max(last, 0) + 1)].join(' ');
});
const isUnder = (root, file = '') => root !== '' && `/${file}`.includes(`/${root}/`);
const casesByRoot = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(cases, ({ root }) => root));
/** Returns a function that narrows an ID which restarts in each spec to the case that is meant. It never guesses. */
function specResolver(index, cases, change) {
    const restarting = cases.filter(({ spec }) => spec !== null);
    const layouts = new Map(restarting.map(({ spec, layout }) => [spec, layout]));
    const roots = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(restarting.map(({ root }) => root));
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => new Set([...layouts.keys()].flatMap(_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .spellingsOf */ .Hz).map(([name]) => (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(name))));
    const labelsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((text) => index.labelledSpecs(labelText(text, names())));
    const specsOfFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .folderMatcher */ .zt)([...layouts.keys()]));
    const specsOfPath = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => [
        ...labelsIn((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).split('.')[0] ?? ''),
        ...path.split('/').slice(0, -1).flatMap(specsOfFolder()),
    ]);
    const isTouched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => [...(change?.paths ?? [])].some((changed) => `/${path}`.endsWith(`/${changed}`) || changed.endsWith(`/${path}`)));
    const underRootOf = (file, candidates) => roots.filter((root) => isUnder(root, file)).flatMap((root) => casesByRoot(candidates).get(root) ?? []);
    /** A test that the change left as it was is older than the cases that the change adds, and cannot be about them. */
    function inOnlyProposal({ path, test }, candidates) {
        const [link, ...others] = change?.links ?? [];
        if (!link || others.length > 0 || path === undefined || !isTouched(path))
            return [];
        const isOld = test !== undefined && change?.oldTests.has(testSignature(test)) === true;
        return (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, [link.proposal.id]).filter(({ key }) => !isOld || link.base?.cases.some((old) => old.key === key));
    }
    /** The candidates that the nearest label allows: none if it names another spec, and all if there is no label. */
    function labelled({ texts }, candidates) {
        for (const text of texts) {
            const specs = labelsIn(text);
            const named = (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, specs);
            const namesAnother = specs.some((spec) => layouts.get(spec) === candidates[0]?.layout) || (specs.length === 0 && (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .hasSpecLabel */ .et)(text));
            if (named.length > 0 || namesAnother)
                return named;
        }
        return candidates;
    }
    return ({ candidates, isQualified }, context) => {
        if ((0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .areGlobal */ .k0)(candidates) || (isQualified && candidates.length === 1))
            return candidates;
        const { path, report } = context;
        const allowed = isQualified ? candidates : labelled(context, candidates);
        // A test under one root of a monorepo does not mean another root's ID, unless a label says so.
        const isInOtherRoot = roots.some((root) => isUnder(root, path)) &&
            underRootOf(path, candidates).length === 0 &&
            !casesByRoot(candidates).has('');
        if (isInOtherRoot && allowed === candidates)
            return [];
        // Each step, strongest first, keeps the candidates that it agrees with, unless it agrees with none.
        const steps = [
            (left) => underRootOf(path, left),
            (left) => underRootOf(report, left),
            (left) => (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(left, specsOfPath(path ?? '')),
            (left) => inOnlyProposal(context, left),
        ];
        return steps.reduce((left, step) => {
            const kept = left.length > 1 ? step(left) : left;
            return kept.length > 0 ? kept : left;
        }, allowed);
    };
}


/***/ })

};
;