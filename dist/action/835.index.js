"use strict";
exports.id = 835;
exports.ids = [835];
exports.modules = {

/***/ 3857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ whileActive),
/* harmony export */   WA: () => (/* binding */ deltaTargetMissing),
/* harmony export */   vM: () => (/* binding */ deltaConflict),
/* harmony export */   wi: () => (/* binding */ perDelta),
/* harmony export */   wy: () => (/* binding */ deltaMalformed)
/* harmony export */ });
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2200);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2917);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3549);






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

/***/ 9459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3549);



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

/***/ 3000:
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
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3549);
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

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ markProposalCompleted)
/* harmony export */ });
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9624);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6591);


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

/***/ 9624:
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

/***/ 1835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurableRuleIds: () => (/* binding */ configurableRuleIds),
  ruleGroups: () => (/* binding */ ruleGroups)
});

// EXTERNAL MODULE: ./src/layouts/lint-rule.ts
var lint_rule = __webpack_require__(1713);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/delta-rules.ts
var delta_rules = __webpack_require__(3857);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/requirement-rules.ts
var requirement_rules = __webpack_require__(3000);
// EXTERNAL MODULE: ./src/layouts/shared/mark-completed.ts
var mark_completed = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(5475);
// EXTERNAL MODULE: ./src/model/finding.ts
var model_finding = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/authoring/archive.ts







const tasksOpenRule = {
    id: 'tasks-open',
    level: 'error',
    description: '`archive` only: the proposal has unticked tasks.',
};
/** A delta that breaks one of these cannot be merged safely, so the config cannot turn them off here. */
const MERGE_RULES = [delta_rules/* deltaConflict */.vM, delta_rules/* deltaTargetMissing */.WA, delta_rules/* deltaMalformed */.wy, requirement_rules/* requirementDuplicate */.pA].map(({ id }) => id);
function openTasks({ id, tasks, documents, file }) {
    if (tasks.done === tasks.total)
        return [];
    const list = documentNamed({ documents }, /tasks\.md$/i) ?? documents.find(({ path }) => path === file);
    const line = list?.outline.blocks.find((block) => block.kind === 'item' && block.box === 'open')?.line;
    const message = `${id} has ${pluralize(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`;
    return [finding(tasksOpenRule, message, { file: list?.path, line })];
}
function planArchive(request) {
    const { proposal, archiver } = request;
    const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.includes(rule)));
    const errors = [
        ...lintProposal(request, { rules, lint: { minScore: 0 } }).findings.filter(isError),
        ...openTasks(proposal),
    ];
    if (errors.length > 0)
        return { changes: [], findings: errors, steps: [] };
    const outcomes = archiver ? archiver.plan(request) : markProposalCompleted(proposal);
    const changes = outcomes.filter((each) => 'action' in each);
    const steps = changes.length > 0
        ? [...(archiver?.nextSteps ?? []), 'Read the diff, and commit it.']
        : [`Nothing to do: ${proposal.id} is already completed.`];
    return { changes, findings: outcomes.filter((each) => 'rule' in each), steps };
}

// EXTERNAL MODULE: ./src/gate/approval/evidence.ts
var evidence = __webpack_require__(7774);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(2916);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/gate/decide.ts + 1 modules
var decide = __webpack_require__(895);
// EXTERNAL MODULE: ./src/gate/mapping.ts
var mapping = __webpack_require__(9593);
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
var layouts = __webpack_require__(4825);
// EXTERNAL MODULE: ./src/layouts/inventory.ts
var inventory = __webpack_require__(2363);
// EXTERNAL MODULE: ./src/layouts/shared/declared-paths.ts
var declared_paths = __webpack_require__(3646);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(4369);
// EXTERNAL MODULE: ./src/layouts/shared/unread-cases.ts
var unread_cases = __webpack_require__(4486);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(1799);
// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(7712);
// EXTERNAL MODULE: ./src/reports/jsonl.ts
var jsonl = __webpack_require__(5657);
// EXTERNAL MODULE: ./src/verify/criteria.ts
var criteria = __webpack_require__(928);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(7746);
// EXTERNAL MODULE: ./src/verify/load-stale-reports.ts
var load_stale_reports = __webpack_require__(9959);
// EXTERNAL MODULE: ./src/verify/result-collector.ts
var result_collector = __webpack_require__(4526);
// EXTERNAL MODULE: ./src/verify/verify.ts + 8 modules
var verify = __webpack_require__(6578);
;// CONCATENATED MODULE: ./src/verify/rules.ts







const VERIFY_RULES = [
    judge/* caseMissingRule */.tM,
    judge/* caseFailedRule */.k4,
    judge/* caseSkippedRule */.Jc,
    result_collector/* testFailedRule */.UW,
    format/* resultInvalidRule */.rh,
    load_stale_reports/* resultStaleRule */.$,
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
        Archive: [tasksOpenRule],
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