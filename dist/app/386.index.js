"use strict";
exports.id = 386;
exports.ids = [386];
exports.modules = {

/***/ 7386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadChangeScope: () => (/* binding */ loadChangeScope)
/* harmony export */ });
/* harmony import */ var _change_load_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3273);
/* harmony import */ var _change_load_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7473);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8575);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(430);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1931);
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4877);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4944);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9550);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2917);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(249);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6162);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1204);
/* harmony import */ var _resolve_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(761);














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
        (0,_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__/* .loadTestFiles */ .g9)(base.tree, [...paths]).then(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_4__/* .wantedSources */ .G),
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

/***/ 761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3186);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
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