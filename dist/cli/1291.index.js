"use strict";
exports.id = 1291;
exports.ids = [1291];
exports.modules = {

/***/ 91291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ list_command)
});

// EXTERNAL MODULE: ./src/layouts/load-documents.ts
var load_documents = __webpack_require__(50264);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var layouts_project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/layouts/uncovered-roots.ts
var uncovered_roots = __webpack_require__(40812);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/lint/load-context.ts
var load_context = __webpack_require__(15663);
;// CONCATENATED MODULE: ./src/lint/list.ts








function stageOf(proposal) {
    const { archived, tasks } = proposal;
    if (archived)
        return 'archived';
    if ((0,spec/* isAbandoned */.zI)(proposal))
        return 'abandoned';
    if ((0,spec/* isFinished */.$g)(proposal))
        return 'built';
    if (tasks.done > 0)
        return 'building';
    return tasks.total > 0 && (0,spec/* countBlockingQuestions */.aw)(proposal) === 0 ? 'planned' : 'draft';
}
async function loadProgress({ tree, inventory }, instance) {
    const { layout, root, files } = instance;
    const reader = (await layout.loadProgress?.())?.progress;
    const read = await (0,load_context/* loadLayoutFiles */.A2)(tree, instance, reader?.files ?? []);
    const refs = inventory.proposals.filter((ref) => ref.root === root && ref.layout === layout.name);
    const { phases = [], next = [], findings = [], } = reader?.read({ root, files, refs, documents: read.filter(load_documents/* isDocument */.wz) }) ?? {};
    return { phases, next, findings: [...read.filter(load_documents/* isFinding */.qd), ...findings] };
}
async function listProject(project) {
    const { tree, inventory, config } = project;
    const specs = await (0,load_specs/* loadSpecs */.BH)(tree, inventory);
    (0,layouts_project/* assertSpecs */.p)(project, specs.layouts);
    const instances = await Promise.all(inventory.instances.map((instance) => loadProgress(project, instance)));
    return {
        ...(0,report/* createReport */.LU)((0,finding/* applyRuleLevels */.sk)([...specs.findings, ...(0,uncovered_roots/* uncoveredRoots */.z3)(project), ...instances.flatMap(({ findings }) => findings)], config.rules)),
        layouts: specs.layouts,
        cases: specs.cases.map(({ id, spec, title, file, line, manual }) => ({ id, spec, title, file, line, manual })),
        proposals: specs.proposals.map((proposal) => {
            const { id, layout, title, path, archived, status, tasks, digest } = proposal;
            const openQuestions = proposal.openQuestions.map(({ text, blocking, file, line }) => ({
                text,
                blocking,
                file,
                line,
            }));
            return { id, layout, title, path, archived, status, stage: stageOf(proposal), tasks, openQuestions, digest };
        }),
        phases: instances.flatMap(({ phases }) => phases),
        next: instances.flatMap(({ next }) => next),
    };
}

// EXTERNAL MODULE: ./src/project.ts
var project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/list.ts




const list_command = (0,command/* defineCommand */.NB)({
    about: 'show the cases and proposals as they are read',
    flags: {},
    run: async (directory) => (0,command/* outcome */.bu)(await listProject(await (0,project/* openProject */.U8)(directory)), terminal/* listText */.so),
});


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
    const active = inventory.proposals.filter(({ archived }) => !archived);
    const lints = [];
    for (const proposal of proposals)
        lints.push(await loadLayoutLint((0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(proposal)));
    const inputs = proposals.map((proposal, index) => {
        const layoutLint = lints[index];
        const targets = (layoutLint.deltaTargets?.(proposal) ?? []).map(([delta, wanted]) => {
            // An archived delta has been merged, so the living spec is no longer what it applies to.
            const existing = proposal.archived ? undefined : living.get(wanted.toLowerCase());
            const siblings = (proposal.archived ? [] : active)
                .filter((ref) => ref.path !== proposal.path && ref.root === proposal.root && ref.layout === proposal.layout)
                .flatMap(({ id, path, files }) => files.includes(`${path}/${delta.name}`) ? { id, path: `${path}/${delta.name}` } : []);
            return { delta, existing, siblings, path: existing ?? wanted };
        });
        return { proposal, layoutLint, targets };
    });
    const paths = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(inputs.flatMap(({ targets }) => targets.flatMap(({ existing }) => existing ?? [])));
    const ofSiblings = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(inputs.flatMap(({ targets }) => targets.flatMap(({ siblings }) => siblings.map(({ path }) => path))));
    const [read, others] = await Promise.all([
        (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRequiredDocuments */ .so)(tree, paths.map((path) => ({ path, name: path }))),
        (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocuments */ .tu)(tree, ofSiblings.map((path) => ({ path, name: path }))),
    ]);
    const documents = new Map([...read, ...others.filter(_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)].map((document) => [document.path, document]));
    const hasFile = fileChecker(tree);
    return inputs.map(({ targets, ...rest }) => ({
        ...rest,
        hasFile,
        refs: inventory.proposals,
        targets: targets.map(({ delta, path, existing = '', siblings }) => ({
            delta,
            path,
            document: documents.get(existing),
            siblings: siblings.flatMap((sibling) => {
                const document = documents.get(sibling.path);
                return document ? { id: sibling.id, document } : [];
            }),
        })),
    }));
}
/** The files in a layout's folders that match any of `patterns`. */
function loadLayoutFiles(tree, { layout, root }, patterns) {
    const files = (patterns.length > 0 ? layout.folders : [])
        .flatMap((folder) => tree.list((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, folder)))
        .map((path) => ({ path, name: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(root, path) }));
    return (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocuments */ .tu)(tree, files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))));
}


/***/ })

};
;