"use strict";
exports.id = 999;
exports.ids = [999];
exports.modules = {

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
        const change = base === undefined ? undefined : await (0,_change_load_local_change_js__WEBPACK_IMPORTED_MODULE_0__/* .localChange */ .W)(directory, base)();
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