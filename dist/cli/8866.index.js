"use strict";
exports.id = 8866;
exports.ids = [8866,8805];
exports.modules = {

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2164);





/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
/** With more, picomatch's regular expression can backtrack for minutes, and a proposal's author chooses the pattern. */
const MAX_WILDCARDS = 6;
const MAX_LENGTH = 1024;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}` */
const BRACES = /\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    let globs = [glob];
    while (globs.some((each) => BRACES.test(each))) {
        globs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(globs.flatMap((each) => BRACES.exec(each)?.[1]
            ?.split(',')
            .map((option) => each.replace(BRACES, () => option)) ?? each));
        if (globs.length > MAX_ALTERNATIVES)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotJudgeError */ .$T('limit-exceeded', `The pattern ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(glob)} has over ${MAX_ALTERNATIVES} alternatives. Simplify it.`);
    }
    return globs;
}
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    if (!/[*?{]/.test(glob))
        return literal;
    const whole = pattern.endsWith('/') ? `${glob}/**` : glob;
    if (glob.length <= MAX_LENGTH && glob.split(/\*+/).length - 1 <= MAX_WILDCARDS)
        return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(whole.replace(/[()[\]|]/g, '\\$&'), OPTIONS);
    const alternatives = expandBraces(whole).map((each) => each.split('/'));
    return (path) => alternatives.some((segments) => (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesSegments */ .Y)(segments, path));
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globMatcher(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
    const excluded = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => compileGlob(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ }),

/***/ 2164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ matchesSegments)
/* harmony export */ });
/** Wildcard matching without backtracking, for the characters of a name and the segments of a path alike. `star` matches any run of items. */
function matchesAll(pattern, items, star, same) {
    let [at, item, lastStar, resume] = [0, 0, -1, 0];
    while (item < items.length) {
        const want = pattern[at];
        if (want === star)
            [lastStar, resume] = [at++, item];
        else if (want !== undefined && same(want, items[item]))
            [at, item] = [at + 1, item + 1];
        else if (lastStar < 0)
            return false;
        else
            [at, item] = [lastStar + 1, ++resume];
    }
    while (pattern[at] === star)
        at++;
    return at === pattern.length;
}
const matchesName = (pattern, name) => matchesAll(pattern, name, '*', (want, char) => want === '?' || want === char);
/** `segments` may hold `*`, `?` and `**`. It takes polynomial time, however many of those there are. */
const matchesSegments = (segments, path) => matchesAll(segments, path.split('/'), '**', matchesName);


/***/ }),

/***/ 30913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archive: () => (/* binding */ archive)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9665);
/* harmony import */ var _shared_section_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42814);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75799);




/** As the OpenSpec CLI writes it. */
function newSpecHeader(delta, capability, { id }) {
    const heading = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingNamed */ .YG)(delta, 'purpose');
    const purpose = heading && (0,_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionLines */ .De)(delta, heading).slice(1).join('\n').trim();
    const placeholder = `TBD - created by archiving change ${id}. Update Purpose after archive.`;
    return `# ${capability} Specification\n\n## Purpose\n${purpose || placeholder}\n\n## Requirements`;
}
const archive = (0,_shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaArchiver */ .r)(_index_js__WEBPACK_IMPORTED_MODULE_3__/* .OPENSPEC */ .cs, { newSpecHeader });


/***/ }),

/***/ 58866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61713);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93857);
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39459);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63000);
/* harmony import */ var _shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43549);
/* harmony import */ var _shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89168);
/* harmony import */ var _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34369);
/* harmony import */ var _shared_section_edits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(42814);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(10220);
/* harmony import */ var _shared_vague_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(84301);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(30913);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(75799);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(14620);


















const deltaMissing = {
    id: 'delta-missing',
    level: 'error',
    description: 'An OpenSpec change has no delta, and `.openspec.yaml` does not set `skip_specs`.',
    checkProposal: (context) => {
        const { proposal } = context;
        if ((0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__/* .deltasOf */ .bE)(context).length > 0 || !(0,_index_js__WEBPACK_IMPORTED_MODULE_14__/* .needsDelta */ .Sm)(proposal.documents))
            return [];
        const fix = 'Add specs/<capability>/spec.md to it, or set `skip_specs: true` in its .openspec.yaml if behaviour does not change.';
        return [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(`${proposal.id} has no delta. ${fix}`, { file: proposal.file, line: 1 })];
    },
};
const misplacedDeltas = (context) => context.proposal.documents
    .filter((document) => /^specs\//i.test(document.name) &&
    (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(document.name) &&
    !(0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__/* .deltasOf */ .bE)(context).some((delta) => delta.document === document))
    .filter((document) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .headingsOf */ .z)(document).some(_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .operationOf */ .zI))
    .map(({ path }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)('This delta would never be applied. Move it to specs/<capability>/spec.md in its change.', {
    file: path,
    line: 1,
}));
const stepsOf = (document, { heading }) => (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .wordingOf */ .O)((0,_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_10__/* .sectionLines */ .De)(document, heading).slice(1).join('\n'));
const deltaDropsScenario = {
    id: 'delta-drops-scenario',
    level: 'error',
    description: 'An OpenSpec MODIFIED requirement leaves out a living scenario.',
    checkProposal: (0,_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .whileActive */ .G8)((delta) => (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED').flatMap(({ name, scenarios, heading }) => {
        const { document, target = document } = delta;
        const old = (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__/* .livingRequirement */ .Rv)(delta, name)?.scenarios ?? [];
        const notIn = (others) => (each) => !others.some((other) => (0,_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeName */ .Pc)(other.name) === (0,_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeName */ .Pc)(each.name));
        // A scenario whose steps are still there under a new name was renamed.
        const renamed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .groupBy */ .$z)(scenarios.filter(notIn(old)), (each) => stepsOf(document, each));
        const dropped = old
            .filter(notIn(scenarios))
            .filter((each) => !renamed.get(stepsOf(target, each))?.pop())
            .map((each) => `"${each.name}"`);
        const message = `"${name}" leaves out ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_17__/* .formatList */ .ki)(dropped)}, which archiving would delete. Copy every living scenario into it.`;
        return dropped.length > 0 ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(delta.document, heading)) : [];
    })),
};
const requirementNoScenario = {
    id: 'requirement-no-scenario',
    level: 'error',
    description: 'An OpenSpec requirement has no scenario.',
    ...(0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .eachRequirement */ .JP)(({ scenarios }) => scenarios.length === 0, 'has no scenario. Add a "#### Scenario:" with WHEN and THEN.'),
};
/** A schema can also be installed for one user, where no check can read it. */
const schemaNotFound = ({ proposal, hasFile }) => {
    const state = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .documentNamed */ .vD)(proposal, _index_js__WEBPACK_IMPORTED_MODULE_14__/* .STATE_FILE */ .bv);
    const name = (0,_schema_js__WEBPACK_IMPORTED_MODULE_15__.schemaNameIn)(state?.text);
    const folder = (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(proposal.root, (0,_schema_js__WEBPACK_IMPORTED_MODULE_15__.schemaFolder)(name));
    if (proposal.taskFiles.length > 0 || name === (0,_schema_js__WEBPACK_IMPORTED_MODULE_15__.schemaNameIn)())
        return [];
    if (['yaml', 'yml'].some((extension) => hasFile(`${folder}/schema.${extension}`)))
        return [];
    const message = `The schema ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_17__/* .excerpt */ .Kb)(name)} is not in the repository, so the tasks of ${proposal.id} were not found. Commit it as ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_17__/* .excerpt */ .Kb)(folder)}/schema.yaml.`;
    return [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(message, { file: state?.path, line: 1 })];
};
const lint = {
    reads: [(0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_8__/* .archivedDeltas */ .O)(_index_js__WEBPACK_IMPORTED_MODULE_14__/* .OPENSPEC */ .cs)],
    deltaTargets: (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_5__/* .deltaTargetsIn */ .WN)(_index_js__WEBPACK_IMPORTED_MODULE_14__/* .OPENSPEC */ .cs),
    rules: [
        deltaMissing,
        { ..._shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaMalformed */ .wy, checkProposal: misplacedDeltas },
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaMalformed */ .wy,
        { ..._shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_9__/* .tasksUnread */ .ge, checkProposal: schemaNotFound },
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaConflict */ .vM,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaTargetMissing */ .WA,
        deltaDropsScenario,
        (0,_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_11__/* .deltaOverlap */ .W2)(_archive_js__WEBPACK_IMPORTED_MODULE_13__.archive),
        (0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_8__/* .archiveUnsynced */ .g)(_index_js__WEBPACK_IMPORTED_MODULE_14__/* .OPENSPEC */ .cs),
        _shared_vague_js__WEBPACK_IMPORTED_MODULE_12__/* .criterionVague */ .yi,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .requirementEmpty */ .RO,
        requirementNoScenario,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .requirementDuplicate */ .pA,
        (0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .requirementNoKeyword */ .qv)(/\b(?:SHALL|MUST)\b/),
    ],
};


/***/ }),

/***/ 14620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CONFIG_NAME: () => (/* binding */ CONFIG_NAME),
/* harmony export */   findTrackedFiles: () => (/* binding */ findTrackedFiles),
/* harmony export */   schemaFolder: () => (/* binding */ schemaFolder),
/* harmony export */   schemaNameIn: () => (/* binding */ schemaNameIn)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78805);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31931);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62917);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10817);







// A project can define its own kinds of change in `openspec/schemas/<name>/schema.yaml`.
const CONFIG_NAME = /^openspec\/config\.ya?ml$/i;
const schemaFolder = (name) => `openspec/schemas/${name}`;
// eslint-disable-next-line local/architecture -- OpenSpec's default schema has the name of another layout.
const DEFAULT_SCHEMA = 'spec-driven';
/** The schema that a `.openspec.yaml` or the project's config names, the first that does. */
const schemaNameIn = (...texts) => texts.flatMap((text) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(text), 'schema')) ?? [])[0] ?? DEFAULT_SCHEMA;
/** The files of a change that its schema's `apply.tracks` names. */
async function findTrackedFiles(tree, ref, stateFile) {
    const read = async (paths) => [...(await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.configBytes)).values()];
    const inProject = tree.list((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(ref.root, 'openspec'));
    const name = schemaNameIn(...(await read([
        ...ref.files.filter((file) => stateFile.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.path, file))),
        ...inProject.filter((file) => CONFIG_NAME.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.root, file))),
    ])));
    const [schema] = await read(inProject.filter((file) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.root, file).replace(/\.ya?ml$/i, '') === `${schemaFolder(name)}/schema`));
    const matches = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)([(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(schema), 'apply', 'tracks')].flat().flatMap((glob) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(glob) ?? []));
    return ref.files.filter((file) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkdown */ .sl)(file) && matches((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.path, file)));
}


/***/ })

};
;