"use strict";
exports.id = 1466;
exports.ids = [1466];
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

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ parseMessage)
/* harmony export */ });
/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?!?: +\S/;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parseMessage(message) {
    const header = message.split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = ''] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        references: trailers.flatMap(({ words }) => words),
        partOf: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}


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
/** The line of a nested key: each step is looked for from the line of the one before. */
function lineOfKey(text, path) {
    const lines = text.toLowerCase().split('\n');
    const hasKey = (line, key) => (line.split('#')[0] ?? '')
        .split(/[{,]/)
        .some((part) => part.split(':')[0]?.replace(/["']/g, '').trim() === key.toLowerCase());
    return (path.reduce((from, key) => Math.max(from, lines.findIndex((line, index) => index >= from && hasKey(line, key))), 0) + 1);
}
/** For YAML or JSON that other tools write, where a missing or broken file simply says nothing. */
function yamlValue(text = '') {
    const yaml = parseYaml(text);
    return 'value' in yaml ? yaml.value : undefined;
}


/***/ }),

/***/ 25071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ gitPaths),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   fq: () => (/* binding */ findCommit)
/* harmony export */ });
/* unused harmony export tryGit */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
function run(directory, args, input) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', directory, ...args], { input, maxBuffer: Infinity });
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
        const log = [
            'log',
            '-z',
            '--reverse',
            '--topo-order',
            '--no-show-signature',
            '--encoding=UTF-8',
            '--format=%H %P%n%B',
        ];
        const commits = records(git(directory, [...log, `${base}..${head}`, '--'])).map((record) => {
            const end = record.indexOf('\n');
            const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
            return { sha, parents, message: record.slice(end + 1).trimEnd() };
        });
        return { mergeBase, commits };
    }
    return {
        entries: (commit) => Promise.resolve(commit).then(entries),
        blobs: (oids) => Promise.resolve(oids.filter((oid) => !blobs.has(oid))).then((missing) => {
            if (missing.length > 0)
                load(missing);
            return blobs;
        }),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}


/***/ }),

/***/ 57774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ approvalIgnoredRule)
/* harmony export */ });
const approvalIgnoredRule = {
    id: 'approval-ignored',
    level: 'notice',
    description: 'A review, a receipt or an exemption does not count. The message says why.',
};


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


/***/ }),

/***/ 56134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurableRuleIds: () => (/* binding */ configurableRuleIds),
  ruleGroups: () => (/* binding */ ruleGroups)
});

// EXTERNAL MODULE: ./src/authoring/archive.ts
var archive = __webpack_require__(48315);
// EXTERNAL MODULE: ./src/gate/approval/evidence.ts
var evidence = __webpack_require__(57774);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(12687);
// EXTERNAL MODULE: ./src/gate/decide.ts + 1 modules
var decide = __webpack_require__(60895);
// EXTERNAL MODULE: ./src/gate/mapping.ts
var mapping = __webpack_require__(69593);
;// CONCATENATED MODULE: ./src/gate/rules.ts





const GATE_RULES = [
    mapping/* fileUnmappedRule */.pg,
    mapping/* approvalNeededRule */.Fs,
    commit_rules/* commitFormatRule */.rt,
    commit_rules/* commitRefRule */.zs,
    conflict_markers/* conflictMarkerRule */.Pu,
    commit_rules/* commitLengthRule */.G3,
    decide/* specEditedDirectlyRule */.BR,
    evidence/* approvalIgnoredRule */.w,
    decide/* gateLiftedRule */.ys,
    commit_rules/* branchNameRule */.If,
];

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/layouts/inventory.ts
var inventory = __webpack_require__(52363);
// EXTERNAL MODULE: ./src/layouts/shared/declared-paths.ts
var declared_paths = __webpack_require__(53646);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(34369);
// EXTERNAL MODULE: ./src/layouts/shared/unread-cases.ts
var unread_cases = __webpack_require__(84486);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(71799);
// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(97712);
// EXTERNAL MODULE: ./src/reports/jsonl.ts
var jsonl = __webpack_require__(55657);
// EXTERNAL MODULE: ./src/verify/criteria.ts
var criteria = __webpack_require__(10928);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(47746);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/model/finding.ts
var model_finding = __webpack_require__(41300);
;// CONCATENATED MODULE: ./src/verify/load-stale-reports.ts




/** A clone writes HEAD just before the files. */
const CHECKOUT_MS = 2000;
const resultStaleRule = {
    id: 'result-stale',
    level: 'error',
    description: 'Action only: a report is committed, and nothing has written it since the checkout.',
};
/** Committed reports that this job's tests did not write. They would pass for a run that never happened. */
function staleReports(directory, files) {
    const listed = (...args) => tryGit(directory, '--literal-pathspecs', ...args, '-z', '--', ...files.filter((file) => !isAbsolute(file)))?.split('\0') ?? [];
    const tracked = listed('ls-files').filter((file) => files.includes(file));
    if (tracked.length === 0)
        return [];
    const timeOf = (path) => statSync(resolve(directory, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const gitTime = (name) => timeOf(tryGit(directory, 'rev-parse', '--git-path', name) ?? '');
    // The index is written last in a checkout, but a later `git status` can write it again. HEAD bounds that.
    const checkedOutAt = Math.min(gitTime('index'), Math.max(gitTime('HEAD'), gitTime('logs/HEAD')) + CHECKOUT_MS);
    // Only now, since this writes the index too.
    const modified = new Set(listed('diff', 'HEAD', '--name-only', '--relative'));
    return tracked
        .filter((file) => !modified.has(file) && timeOf(file) <= checkedOutAt)
        .map((file) => finding(resultStaleRule, `${file} is committed, and no test has written it since the checkout. Run the tests before this step, and stop committing it.`, { file }));
}

// EXTERNAL MODULE: ./src/verify/result-collector.ts
var result_collector = __webpack_require__(34526);
// EXTERNAL MODULE: ./src/verify/verify.ts
var verify = __webpack_require__(52152);
;// CONCATENATED MODULE: ./src/verify/rules.ts







const VERIFY_RULES = [
    judge/* caseMissingRule */.tM,
    judge/* caseFailedRule */.k4,
    judge/* caseSkippedRule */.Jc,
    result_collector/* testFailedRule */.UW,
    format/* resultInvalidRule */.rh,
    resultStaleRule,
    judge/* thresholdMissedRule */.rE,
    result_collector/* caseFlakyRule */.qQ,
    result_collector/* idUnknownRule */.Mv,
    result_collector/* idAmbiguousRule */.Cj,
    jsonl/* scenarioMismatchRule */.Td,
    criteria/* criterionUntracedRule */.m,
    verify/* baseUnknownRule */.iw,
];

;// CONCATENATED MODULE: ./src/rules.ts










/** Every rule, under its heading in docs/rules.md. A rule that several layouts share is listed once. */
async function ruleGroups() {
    const ofLayouts = await Promise.all(layouts/* LAYOUTS */.my.map(async ({ name, loadLint }) => {
        const { rules = [], scoring } = (await loadLint?.())?.lint ?? {};
        return [...rules, ...(scoring ? [scoring.rule] : [])].map((rule) => ({ name, rule }));
    }));
    const general = {
        'Reading specs': [unread_cases/* caseDuplicateRule */.Wc, unread_cases/* caseUnreadRule */.Qn, inventory/* layoutEmptyRule */.Wj],
        Verify: VERIFY_RULES,
        Gate: GATE_RULES,
        'Lint: every proposal': [...proposal_rules/* PROPOSAL_RULES */.hn, declared_paths/* frontMatterInvalidRule */.m],
        Archive: [archive/* tasksOpenRule */.p],
    };
    const groups = new Map(Object.entries(general).map(([title, rules]) => [title, [...rules]]));
    const listed = new Set([...groups.values()].flat().map(({ id }) => id));
    for (const [id, uses] of (0,collections/* groupBy */.$z)(ofLayouts.flat(), ({ rule }) => rule.id)) {
        const title = `Lint: ${(0,collections/* unique */.Am)(uses.map(({ name }) => name)).join(', ')}`;
        if (uses[0] && !listed.has(id))
            (0,collections/* addToGroup */.Mr)(groups, title, uses[0].rule);
    }
    return groups.set('Cannot judge', Object.keys(rule/* FATAL_RULES */.dI).map(rule/* fatalRule */.z2));
}
const configurableRuleIds = async () => [...(await ruleGroups()).values()].flat().flatMap(({ id }) => (id in rule/* FATAL_RULES */.dI ? [] : id));


/***/ })

};
;