"use strict";
exports.id = 714;
exports.ids = [714];
exports.modules = {

/***/ 87714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  listCommand: () => (/* binding */ listCommand)
});

// EXTERNAL MODULE: ./src/layouts/documents.ts
var layouts_documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/specs.ts
var layouts_specs = __webpack_require__(92831);
// EXTERNAL MODULE: ./src/config/yaml.ts
var config_yaml = __webpack_require__(19211);
// EXTERNAL MODULE: ./src/layouts/feature-cards.ts
var feature_cards = __webpack_require__(85671);
// EXTERNAL MODULE: ./src/layouts/spec-driven.ts
var spec_driven = __webpack_require__(76943);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/source/tree.ts
var tree = __webpack_require__(71689);
// EXTERNAL MODULE: ./src/lint/rule.ts
var rule = __webpack_require__(15619);
;// CONCATENATED MODULE: ./src/lint/progress.ts
// Where proposals, phases and roadmaps stand, for `list`.







const PROJECT_FILE = /^logos\/logos-project\.ya?ml$/i;
const ACCEPTANCE_REPORT = /^logos\/resources\/verify\/acceptance-report\.md$/i;
const PROGRESS_FILES = [PROJECT_FILE, ACCEPTANCE_REPORT, feature_cards/* ROADMAP_FILE */.qn, spec_driven/* MILESTONE_FILE */.cf];
const PHASES = [
    ['requirements', 'prd/1-product-requirements'],
    ['design', 'prd/2-product-design'],
    ['architecture', 'prd/3-technical-plan/1-architecture'],
    ['sequence diagrams', 'prd/3-technical-plan/2-scenario-implementation'],
    ['api', 'api'],
    ['database', 'database'],
    ['test cases', 'test'],
    ['orchestration', 'scenario'],
    ['verification', 'verify'],
];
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
    return tasks.total > 0 && (0,spec/* blockingQuestions */.fq)(proposal) === 0 ? 'planned' : 'draft';
}
/** The OpenLogos phase gates. Each is passed once its folder has a document. */
function phasesOf(root, files, documents) {
    const yaml = (0,config_yaml/* parseYaml */.h)((0,rule/* documentNamed */.v)({ documents }, PROJECT_FILE)?.text ?? '');
    const project = 'value' in yaml ? yaml.value : undefined;
    const stack = (0,collections/* valueAt */.fK)(project, 'tech_stack');
    const skipped = [(0,collections/* valueAt */.fK)(project, 'skip_phases')].flat();
    const pathOf = (folder) => (0,tree/* joinPath */.uJ)(root, `logos/resources/${folder}`);
    const has = (folder) => files.some((file) => (0,tree/* isBelow */.Yw)(pathOf(folder), file) && !(0,tree/* baseName */.Fl)(file).startsWith('.'));
    const also = {
        architecture: (0,collections/* isRecord */.u4)(stack) && Object.keys(stack).length > 0,
        verification: /\b(PASS|FAIL)\b/.exec((0,rule/* documentNamed */.v)({ documents }, ACCEPTANCE_REPORT)?.text ?? '')?.[1] === 'PASS',
    };
    return PHASES.map(([name, folder]) => {
        const isNeeded = !skipped.includes(folder) && (name !== 'orchestration' || has('api'));
        return {
            root: root || '.',
            name,
            path: pathOf(folder),
            state: has(folder) && (also[name] ?? true) ? 'done' : isNeeded ? 'open' : 'not-needed',
        };
    });
}
/** The lowest open feature whose dependencies are done, or the first planned change that is not archived. */
function nextOf(documents, refs) {
    const archived = new Set(refs.filter((ref) => ref.archived).map(({ name }) => name));
    const candidates = documents.flatMap((document) => {
        const file = document.path;
        if (spec_driven/* MILESTONE_FILE */.cf.test(document.name)) {
            const { status, changes } = (0,spec_driven/* milestoneOf */.Cw)(document);
            return status?.state === 'blocked'
                ? []
                : changes.filter(({ name }) => !archived.has(name)).map(({ name, line }) => ({ title: name, file, line }));
        }
        const features = feature_cards/* ROADMAP_FILE */.qn.test(document.name) ? (0,feature_cards/* roadmapOf */.QG)(document).sort((a, b) => a.number - b.number) : [];
        const done = new Set(features.filter((feature) => feature.done).map(({ number }) => number));
        return features
            .filter((feature) => !feature.done && feature.dependsOn.every((number) => done.has(number)))
            .map(({ number, title, line }) => ({ title: `${number}. ${title}`, file, line }));
    });
    return candidates.slice(0, 1);
}

// EXTERNAL MODULE: ./src/lint/spec-driven-rules.ts
var spec_driven_rules = __webpack_require__(75467);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/engine/lint-context.ts
var lint_context = __webpack_require__(35755);
// EXTERNAL MODULE: ./src/engine/project.ts
var engine_project = __webpack_require__(80759);
;// CONCATENATED MODULE: ./src/engine/list.ts








async function list(directory) {
    const project = await (0,engine_project/* openProject */.U8)(directory);
    const { tree, found, config } = project;
    const specs = await (0,layouts_specs/* readSpecs */.F)(tree, found);
    (0,engine_project/* assertSpecs */.p0)(project, specs.layouts);
    const sites = await Promise.all(found.sites.map(async (site) => {
        const read = await (0,lint_context/* readSiteFiles */.Jq)(tree, site, PROGRESS_FILES);
        const documents = read.filter(layouts_documents/* isDocument */.wz);
        const refs = found.proposals.filter(({ root, layout }) => root === site.root && layout === site.layout.name);
        return {
            findings: [...read.filter(layouts_documents/* isFinding */.qd), ...(0,spec_driven_rules/* roadmapDrift */.m1)({ documents, refs })],
            phases: site.layout.name === 'openlogos' ? phasesOf(site.root, site.files, documents) : [],
            next: nextOf(documents, refs),
        };
    }));
    return {
        ...(0,report/* reportOf */.EI)((0,finding/* atLevels */.$i)([...specs.findings, ...sites.flatMap(({ findings }) => findings)], config.rules)),
        layouts: specs.layouts,
        cases: specs.cases.map(({ id, spec, title, file, line, manual }) => ({ id, spec, title, file, line, manual })),
        proposals: specs.proposals.map((proposal) => {
            const { id, layout, title, path, archived, status, tasks, openQuestions, digest } = proposal;
            return { id, layout, title, path, archived, status, stage: stageOf(proposal), tasks, openQuestions, digest };
        }),
        phases: sites.flatMap(({ phases }) => phases),
        next: sites.flatMap(({ next }) => next),
    };
}

// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/list.ts



const listCommand = async (directory) => (0,command/* outcome */.b)(await list(directory), terminal/* listText */.so);


/***/ }),

/***/ 19211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   n: () => (/* binding */ lineOfKey)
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
/** The line of a nested key: each step is looked for from the line of the one before. */
function lineOfKey(text, path) {
    const lines = text.toLowerCase().split('\n');
    const hasKey = (line, key) => (line.split('#')[0] ?? '')
        .split(/[{,]/)
        .some((part) => part.split(':')[0]?.replace(/["']/g, '').trim() === key.toLowerCase());
    return (path.reduce((from, key) => Math.max(from, lines.findIndex((line, index) => index >= from && hasKey(line, key))), 0) + 1);
}


/***/ }),

/***/ 35755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ readSiteFiles),
/* harmony export */   tN: () => (/* binding */ proposalContexts),
/* harmony export */   wk: () => (/* binding */ fileChecker)
/* harmony export */ });
/* harmony import */ var _layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85977);
/* harmony import */ var _lint_deltas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21738);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71689);





function fileChecker(tree) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => new Set(tree.list('')));
    return (path) => files().has(path);
}
/** Reads the living specs that these proposals' deltas apply to, and no others. */
async function proposalContexts({ tree, found }, proposals) {
    const living = new Map(found.sites.flatMap((site) => site.living).map((path) => [path.toLowerCase(), path]));
    const targets = proposals
        .filter(({ archived }) => !archived)
        .flatMap(_lint_deltas_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaTargets */ .ds)
        .flatMap(([delta, wanted]) => {
        const path = living.get(wanted.toLowerCase());
        return path === undefined ? [] : { delta, path };
    });
    const read = await (0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readDocuments */ .r9)(tree, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(targets.map(({ path }) => path)).map((path) => ({ path, name: path })));
    const documents = new Map(read.map((each) => {
        if ((0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .isDocument */ .wz)(each))
            return [each.path, each];
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudge */ .Rw('spec-unreadable', each.message, each);
    }));
    const shared = {
        targets: new Map(targets.map(({ delta, path }) => [delta.path, documents.get(path)])),
        hasFile: fileChecker(tree),
    };
    return proposals.map((proposal) => ({ ...shared, proposal }));
}
/** The files in a layout's folders that match any of `patterns`. */
function readSiteFiles(tree, { layout, root }, patterns) {
    const files = (patterns.length > 0 ? layout.folders : [])
        .flatMap((folder) => tree.list((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, folder)))
        .map((path) => ({ path, name: (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(root, path) }));
    return (0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readDocuments */ .r9)(tree, files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))));
}


/***/ }),

/***/ 64843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ declaredPathsOf)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



const KEYS = [['paths'], ['mapping', 'implementation'], ['mapping', 'tests']];
const DECLARES = /^["']?(?:paths|mapping)["']? ?:/im;
function declaredIn(document) {
    const { path: file, text } = document;
    const frontMatter = (text.startsWith('---') ? document.outline.frontMatter : undefined) ?? '';
    if (!DECLARES.test(frontMatter))
        return { paths: [], findings: [] };
    // Broken front matter must not pass for "declares nothing", which would widen the scope.
    const broken = (problem, line) => {
        const message = `The front matter cannot be read: ${problem}. Write it as \`paths: ["src/auth/**"]\`, with quotes.`;
        return { paths: [], findings: [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('front-matter-invalid', message, { file, line: line + 1 })] };
    };
    const yaml = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(frontMatter.replace(/^ *(?:paths|mapping|implementation|tests) ?:/gim, (key) => key.toLowerCase()));
    if ('problem' in yaml)
        return broken(yaml.problem, yaml.line);
    const paths = [];
    for (const keys of [...KEYS, ...(Array.isArray((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, 'mapping')) ? [['mapping']] : [])]) {
        for (const value of [(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, ...keys) ?? []].flat()) {
            if (typeof value !== 'string')
                return broken(`${keys.join('.')} is not a list of paths`, (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOfKey */ .n)(frontMatter, keys));
            paths.push(value.trim());
        }
    }
    return { paths: paths.filter(Boolean), findings: [] };
}
/** `paths:` and `mapping:` from the front matter of all these documents. */
function declaredPathsOf(documents) {
    const all = documents.map(declaredIn);
    return { paths: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ paths }) => paths)).sort(), findings: all.flatMap(({ findings }) => findings) };
}


/***/ }),

/***/ 21738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K$: () => (/* binding */ those),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   bU: () => (/* binding */ livingFor),
/* harmony export */   ds: () => (/* binding */ deltaTargets)
/* harmony export */ });
/* harmony import */ var _layouts_openspec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61816);
/* harmony import */ var _layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88556);
/* harmony import */ var _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76943);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71689);





const FORMATS = [_layouts_openspec_js__WEBPACK_IMPORTED_MODULE_0__/* .OPENSPEC */ .c, _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .SPEC_DRIVEN */ .xe];
/** Each delta of a proposal, with the path of its living spec. */
function deltaTargets({ layout, root, documents }) {
    const format = FORMATS.find(({ name }) => name === layout);
    return documents.flatMap((document) => format?.specFile.test(document.name) ? [[document, (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, `${format.home}/${document.name}`)]] : []);
}
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .weakMemo */ .xn)(({ proposal, targets }) => deltaTargets(proposal).map(([document, targetPath]) => {
    const target = targets.get(document.path);
    const living = new Map((target ? (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsOf */ .CG)(target) : []).map((each) => [(0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(each.name), each]));
    return {
        document,
        requirements: (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsOf */ .CG)(document),
        renames: (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .renamesOf */ .fD)(document),
        targetPath: target?.path ?? targetPath,
        target,
        living,
    };
}));
/** The living requirement that a delta means, also when the same delta renames it. */
function livingFor({ living, renames }, name) {
    const from = renames.find(({ to }) => (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(to ?? '') === (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(name))?.from;
    return living.get((0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(from ?? name)) ?? living.get((0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(name));
}
/** A delta's requirements under these operations. */
const those = ({ requirements }, ...operations) => requirements.filter(({ operation }) => operations.includes(operation));


/***/ }),

/***/ 38713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Qz: () => (/* binding */ outsidePaths),
/* harmony export */   R0: () => (/* binding */ openQuestion),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   qf: () => (/* binding */ blankUnfilled)
/* harmony export */ });
/* harmony import */ var _layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64843);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81017);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);





/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = ({ proposal }) => proposal.openQuestions.map((question) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('open-question', `${proposal.id} has an open question: "${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(question.text)}" Answer it in the spec, then remove it or mark it resolved.`, question);
    return question.blocking ? found : (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tolerated */ .Nx)(found);
});
const blankUnfilled = ({ proposal }) => proposal.documents
    .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(name) && BLANK.test(text))
    .flatMap(({ path, lines }) => lines.flatMap((text, index) => {
    const blank = BLANK.exec(text)?.[0];
    return blank
        ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('blank-unfilled', `Replace ${blank} with the real thing, or remove it.`, {
            file: path,
            line: index + 1,
        })
        : [];
}));
const isOutside = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const placeOf = (document, text) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__.at)(document, {
    line: Math.max(0, document.lines.findIndex((line) => line.includes(text))) + 1,
});
const outsidePaths = (document) => (0,_layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredPathsOf */ .M)([document])
    .paths.filter(isOutside)
    .map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('mapping-invalid', `${path} is outside the repository. Write it from the repository's root.`, placeOf(document, path)));
const mappingInvalid = ({ proposal: { documents } }) => documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(name)).flatMap(outsidePaths);


/***/ }),

/***/ 15619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   v: () => (/* binding */ documentNamed)
/* harmony export */ });
const at = (document, { line }) => ({ file: document.path, line });
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


/***/ }),

/***/ 75467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ artifactMissing),
/* harmony export */   Jl: () => (/* binding */ mappingMissing),
/* harmony export */   VT: () => (/* binding */ livingMappings),
/* harmony export */   m1: () => (/* binding */ roadmapDrift),
/* harmony export */   vk: () => (/* binding */ testingTasks)
/* harmony export */ });
/* harmony import */ var _layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64843);
/* harmony import */ var _layouts_parts_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99088);
/* harmony import */ var _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76943);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62917);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38713);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15619);







const ARTIFACTS = ['proposal.md', 'design.md', 'tasks.md', 'questions.md'];
const COMMAND = /`[^`]+`|\b(?:npm|pnpm|yarn|bun|node|bash|sh|pytest|jest|vitest|go|cargo|make|uv|poetry)\b/;
const TESTING_TASKS = [
    ['a lint, validate, typecheck or build task', /\b(?:lint|validat|type-?check|build)/i],
    ['a unit test task', /\bunit[ -]tests?\b/i],
];
const artifactMissing = ({ proposal }) => ARTIFACTS.filter((artifact) => !proposal.documents.some(({ name, text }) => name.toLowerCase() === artifact && text.trim())).map((artifact) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('artifact-missing', `${proposal.id} has no ${artifact}, or it is empty. Write it.`, {
    file: proposal.file,
    line: 1,
}));
const testingTasks = ({ proposal }) => {
    const document = (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .documentNamed */ .v)(proposal, /^tasks\.md$/i);
    if (!document?.text.trim())
        return [];
    const tasks = (0,_layouts_parts_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .boxesOf */ .fU)(document.outline.blocks).filter((box) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_3__/* .enclosing */ .fD)(box, /^testing$/));
    return TESTING_TASKS.filter(([, kind]) => !tasks.some(({ text }) => kind.test(text) && COMMAND.test(text))).map(([wanted]) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('testing-tasks', `Add ${wanted} that names its command under "## Testing".`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, tasks[0]?.section ?? { line: 1 })));
};
const livingMappings = (document, hasFile) => {
    const { paths, findings } = (0,_layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredPathsOf */ .M)([document]);
    const root = document.path.slice(0, document.path.indexOf('.spec-driven/'));
    const missing = paths.filter((path) => !(0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .isOutside */ ._K)(path) && !/[*?{]/.test(path) && !hasFile(path) && !hasFile(root + path));
    return [
        ...findings,
        ...(0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .outsidePaths */ .Qz)(document),
        ...missing.map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('mapping-missing', `${path} does not exist. Correct the mapping, or remove it.`, (0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(document, path))),
    ];
};
const mappingMissing = ({ proposal: { documents }, hasFile }) => documents
    .filter(({ name }) => /^specs\/.*\.md$/i.test(name))
    .flatMap((document) => livingMappings(document, hasFile))
    .filter(({ rule }) => rule === 'mapping-missing');
const roadmapDrift = ({ documents, refs }) => {
    const archived = new Set(refs.filter((ref) => ref.archived).map(({ name }) => name));
    return documents
        .filter(({ name }) => _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .MILESTONE_FILE */ .cf.test(name))
        .flatMap((document) => {
        const { status, changes } = (0,_layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .milestoneOf */ .Cw)(document);
        const isDone = changes.every(({ name }) => archived.has(name));
        const claims = [
            ...changes.map((change) => ({ ...change, isDone: archived.has(change.name), fact: 'it is' })),
            ...(status && changes.length > 0
                ? [{ ...status, name: 'The milestone', isDone, fact: 'its changes are' }]
                : []),
        ];
        return claims
            .filter((claim) => claim.state !== undefined && (claim.state === 'complete') !== claim.isDone)
            .map((claim) => {
            const message = `${claim.name} is declared ${claim.state ?? ''}, but ${claim.fact} ${claim.isDone ? '' : 'not '}archived. Correct "Declared:".`;
            return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('roadmap-drift', message, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, claim));
        });
    });
};


/***/ })

};
;