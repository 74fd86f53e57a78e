"use strict";
exports.id = 8866;
exports.ids = [8866,913];
exports.modules = {

/***/ 61713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ problem),
/* harmony export */   Sz: () => (/* binding */ toFindings),
/* harmony export */   vD: () => (/* binding */ documentNamed),
/* harmony export */   zZ: () => (/* binding */ locationIn)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const problem = (message, { file, line } = {}) => ({ message, file, line });
const toFindings = (rule, problems = []) => problems.map((each) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(rule, each.message, each);
    return each.isMinor ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ)(found) : found;
});
const locationIn = (document, { line }) => ({
    file: document.path,
    line,
});
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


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
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61713);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93857);
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39459);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63000);
/* harmony import */ var _shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43549);
/* harmony import */ var _shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89168);
/* harmony import */ var _shared_section_edits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42814);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10220);
/* harmony import */ var _shared_vague_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(84301);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(30913);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75799);















const deltaMissing = {
    id: 'delta-missing',
    level: 'error',
    description: 'An OpenSpec change has no delta, and `.openspec.yaml` does not set `skip_specs`.',
    checkProposal: (context) => {
        const { proposal } = context;
        if ((0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltasOf */ .bE)(context).length > 0 || !(0,_index_js__WEBPACK_IMPORTED_MODULE_12__/* .needsDelta */ .Sm)(proposal.documents))
            return [];
        const fix = 'Add specs/<capability>/spec.md to it, or set `skip_specs: true` in its .openspec.yaml if behaviour does not change.';
        return [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${proposal.id} has no delta. ${fix}`, { file: proposal.file, line: 1 })];
    },
};
const misplacedDeltas = (context) => context.proposal.documents
    .filter((document) => /^specs\//i.test(document.name) &&
    (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(document.name) &&
    !(0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltasOf */ .bE)(context).some((delta) => delta.document === document))
    .filter((document) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(document).some(_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .operationOf */ .zI))
    .map(({ path }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)('This delta would never be applied. Move it to specs/<capability>/spec.md in its change.', {
    file: path,
    line: 1,
}));
const stepsOf = (document, { heading }) => (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)((0,_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_8__/* .sectionLines */ .De)(document, heading).slice(1).join('\n'));
const deltaDropsScenario = {
    id: 'delta-drops-scenario',
    level: 'error',
    description: 'An OpenSpec MODIFIED requirement leaves out a living scenario.',
    checkProposal: (0,_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .whileActive */ .G8)((delta) => (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED').flatMap(({ name, scenarios, heading }) => {
        const { document, target = document } = delta;
        const old = (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .livingRequirement */ .Rv)(delta, name)?.scenarios ?? [];
        const notIn = (others) => (each) => !others.some((other) => (0,_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeName */ .Pc)(other.name) === (0,_shared_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeName */ .Pc)(each.name));
        // A scenario whose steps are still there under a new name was renamed.
        const renamed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(scenarios.filter(notIn(old)), (each) => stepsOf(document, each));
        const dropped = old
            .filter(notIn(scenarios))
            .filter((each) => !renamed.get(stepsOf(target, each))?.pop())
            .map((each) => `"${each.name}"`);
        const message = `"${name}" leaves out ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .formatList */ .ki)(dropped)}, which archiving would delete. Copy every living scenario into it.`;
        return dropped.length > 0 ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, heading)) : [];
    })),
};
const requirementNoScenario = {
    id: 'requirement-no-scenario',
    level: 'error',
    description: 'An OpenSpec requirement has no scenario.',
    ...(0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .eachRequirement */ .JP)(({ scenarios }) => scenarios.length === 0, 'has no scenario. Add a "#### Scenario:" with WHEN and THEN.'),
};
const lint = {
    reads: [(0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_7__/* .archivedDeltas */ .O)(_index_js__WEBPACK_IMPORTED_MODULE_12__/* .OPENSPEC */ .cs)],
    deltaTargets: (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaTargetsIn */ .WN)(_index_js__WEBPACK_IMPORTED_MODULE_12__/* .OPENSPEC */ .cs),
    rules: [
        deltaMissing,
        { ..._shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaMalformed */ .wy, checkProposal: misplacedDeltas },
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaMalformed */ .wy,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaConflict */ .vM,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaTargetMissing */ .WA,
        deltaDropsScenario,
        (0,_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_9__/* .deltaOverlap */ .W2)(_archive_js__WEBPACK_IMPORTED_MODULE_11__.archive),
        (0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_7__/* .archiveUnsynced */ .g)(_index_js__WEBPACK_IMPORTED_MODULE_12__/* .OPENSPEC */ .cs),
        _shared_vague_js__WEBPACK_IMPORTED_MODULE_10__/* .criterionVague */ .yi,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementEmpty */ .RO,
        requirementNoScenario,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementDuplicate */ .pA,
        (0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementNoKeyword */ .qv)(/\b(?:SHALL|MUST)\b/),
    ],
};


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
function missingTargets(delta, isArchiving) {
    const changed = (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED', 'REMOVED').map(({ name, operation, heading: { line } }) => ({
        name,
        line,
        lookup: name,
        isRemoval: operation === 'REMOVED',
    }));
    const renamed = delta.renames.flatMap(({ from, to, line }) => from && to ? { name: from, line, lookup: to, isRemoval: false } : []);
    return [...changed, ...renamed]
        .filter(({ lookup }) => !(0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .livingRequirement */ .Rv)(delta, lookup))
        .map(({ name, line, isRemoval }) => {
        const missing = (advice, isMinor) => ({
            ...(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${delta.targetPath} has no requirement "${name}".${advice}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, { line })),
            isMinor,
        });
        const sibling = delta.siblings.find(({ document }) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByName */ .jW)(document).get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name))?.operation === 'ADDED');
        if (sibling)
            return missing(` ${sibling.id} adds it, so archive that first.`, !isArchiving);
        const typo = (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(name, [...delta.living.values()].map((each) => each.name));
        return isRemoval && !typo
            ? missing(' If it was removed already, there is nothing to do. Otherwise correct the name.', true)
            : missing(typo || ' Correct the name, or put it under ADDED.', false);
    });
}
const deltaTargetMissing = {
    id: 'delta-target-missing',
    level: 'error',
    description: 'A delta modifies, removes or renames something that the living spec lacks. It is a warning for a removal that is done already, and for what another active change adds.',
    checkProposal: (context) => whileActive((delta) => missingTargets(delta, context.isArchiving === true))(context),
};


/***/ }),

/***/ 39459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   jW: () => (/* binding */ requirementsByName)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43549);



/** `LayoutLint.deltaTargets` for a delta format. */
const deltaTargetsIn = ({ home, specFile }) => ({ root, documents }) => documents
    .filter(({ name }) => specFile.test(name))
    .map((delta) => [delta, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, `${home}/${delta.name}`)]);
const requirementsByName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((spec) => new Map((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(spec).map((each) => [(0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(each.name), each])));
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)(({ targets }) => targets.map(({ delta: document, path: targetPath, document: target, siblings }) => {
    const living = target ? requirementsByName(target) : new Map();
    return {
        document,
        requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(document),
        renames: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRenames */ .OC)(document),
        targetPath,
        target,
        siblings,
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

/***/ 9665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ deltaArchiver)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89624);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42814);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43549);







/** The change that a delta makes to its living spec. Lint reports the parts of it that do not apply. */
function mergeRequirements(delta, proposal, style) {
    const { document, renames, target, living } = delta;
    const textOf = ({ heading }) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionLines */ .De)(document, heading).join('\n');
    // One that is there already, word for word, was synced by hand.
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'ADDED')
        .filter(({ name }) => !living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)))
        .map(textOf);
    if (!target && added.length === 0)
        return [];
    if (!target) {
        const header = style.newSpecHeader(document, document.name.replace(/^specs\/|(?:\/spec)?\.md$/gi, ''), proposal);
        return [(0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_6__/* .createFile */ .x3)(delta.targetPath, `${[header, ...added].join('\n\n')}\n`)];
    }
    const edits = [];
    const replaced = new Set();
    for (const each of [...(0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED'), ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'REMOVED')]) {
        const old = (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .livingRequirement */ .Rv)(delta, each.name);
        if (!old)
            continue;
        const text = style.withoutChangeNotes?.(textOf(each)) ?? textOf(each);
        edits.push(each.operation === 'REMOVED'
            ? (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .removeSection */ .Uf)(target, old.heading)
            : (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceSection */ .U2)(target, old.heading, text.split('\n')));
        replaced.add(old);
    }
    for (const { from = '', to = '' } of renames) {
        const old = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(from));
        if (!old || replaced.has(old))
            continue;
        const { line, level } = old.heading;
        edits.push({
            from: line,
            to: line,
            lines: [`${'#'.repeat(level)} Requirement: ${old.ownId ? `[${old.ownId}] ` : ''}${to}`],
        });
    }
    const end = [...living.values()].at(-1)?.heading.end ?? (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingNamed */ .YG)(target, 'requirements')?.end ?? Infinity;
    edits.push(...added.map((text) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .appendAt */ .UH)(target, end, text.split('\n'))));
    return edits.length > 0 ? [{ action: 'update', path: target.path, edits }] : [];
}
/** A requirement's heading, even one that a stray fence hides. */
const REQUIREMENT_LINE = new RegExp(`^ {0,3}#+ *${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOfTerms */ .l)('requirement')} ?[:：]`, 'i');
function sectionChanges(delta, target, style) {
    const renames = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .readRenames */ .OC)(delta);
    const section = (operation, name, line, text = '') => ({
        operation,
        name,
        delta,
        line,
        target,
        body: text.split('\n').slice(1),
        locate: (spec) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .livingRequirement */ .Rv)({ living: (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByName */ .jW)(spec), renames }, name)?.heading,
        siblingHeading: REQUIREMENT_LINE,
    });
    return [
        ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .readRequirements */ .F2)(delta).flatMap(({ operation, name, heading }) => {
            const text = operation === 'REMOVED' ? '' : (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionLines */ .De)(delta, heading).join('\n');
            const merged = operation === 'MODIFIED' ? (style.withoutChangeNotes?.(text) ?? text) : text;
            return operation && operation !== 'RENAMED' ? section(operation, name, heading.line, merged) : [];
        }),
        ...renames.map(({ from = '', line }) => section('RENAMED', from, line)),
    ];
}
/** Merges each delta, and moves the change to `archive/2026-06-01-<name>`. */
const deltaArchiver = (format, style) => ({
    sections: (proposal) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaTargetsIn */ .WN)(format)(proposal).flatMap(([delta, target]) => sectionChanges(delta, target, style)),
    plan: (context) => [
        ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltasOf */ .bE)(context).flatMap((delta) => mergeRequirements(delta, context.proposal, style)),
        (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .moveToArchive */ .PT)(context.proposal, (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .localTime */ .HJ)(context.now).slice(0, 3).join('-')),
    ],
});


/***/ }),

/***/ 63000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ eachRequirement),
/* harmony export */   RO: () => (/* binding */ requirementEmpty),
/* harmony export */   ee: () => (/* binding */ RFC_2119),
/* harmony export */   pA: () => (/* binding */ requirementDuplicate),
/* harmony export */   qv: () => (/* binding */ requirementNoKeyword),
/* harmony export */   zC: () => (/* binding */ BINDING_WORD)
/* harmony export */ });
/* unused harmony export everywhere */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43549);
// Rules for one `### Requirement:`, in a delta or in a living spec.





/** Runs one check on the living specs and on each delta. */
const everywhere = (check) => ({
    checkLivingSpec: (document) => check((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F2)(document), document),
    checkProposal: (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .deltasOf */ .bE)(context).flatMap(({ requirements, document }) => check(requirements.filter(({ operation }) => operation), document)),
});
/** Reports each requirement that fails a test. Removed and renamed ones are only names, and are left out. */
const eachRequirement = (isWrong, complaint) => everywhere((requirements, document) => requirements
    .filter((each) => each.operation !== 'REMOVED' && each.operation !== 'RENAMED' && isWrong(each))
    .map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`"${name}" ${complaint}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, heading))));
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
    ...everywhere((requirements, document) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(requirements, ({ operation = '', name }) => `${operation} ${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name)}`).values()].flatMap(([first, ...others]) => others.map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, heading))))),
};
const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
/** SHALL or MUST, in any language. */
const BINDING_WORD = new RegExp(`(?<![A-Z])${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOfTerms */ .l)('must')}`);
const requirementNoKeyword = (keyword) => ({
    id: 'requirement-no-keyword',
    level: 'warning',
    description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
    ...eachRequirement(({ statement }) => statement !== '' && !keyword.test(statement) && !BINDING_WORD.test(statement), 'does not say how binding it is. Use SHALL or MUST.'),
});


/***/ }),

/***/ 89168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ archivedDeltas),
/* harmony export */   g: () => (/* binding */ archiveUnsynced)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67407);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61713);
/* harmony import */ var _section_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10220);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43549);







const keyOfRequirement = (capability, name) => `${capability.toLowerCase()}\n${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)}`;
function claimsOf(change, capability, document) {
    const claim = (name, requirement) => ({
        change,
        capability,
        document,
        name,
        requirement,
    });
    return [
        ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .readRenames */ .OC)(document).map(({ from = '' }) => claim(from)),
        ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .readRequirements */ .F2)(document).flatMap((each) => each.operation === undefined ? [] : claim(each.name, each.operation === 'REMOVED' ? undefined : each)),
    ];
}
/** Living specs are edited by hand too, so any trace of a delta counts as its having arrived. */
function hasArrived({ name, requirement, capability }, living) {
    const cases = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)) ?? [];
    if (!requirement)
        return !cases.some(({ group }) => group.toLowerCase().endsWith(capability.toLowerCase()));
    if (requirement.operation !== 'MODIFIED')
        return cases.length > 0;
    const text = (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(cases.map((each) => each.text).join('\n'));
    const lines = requirement.statement.split('\n').filter((line) => !/^\W*previously/i.test(line));
    return [lines.at(-1) ?? '', ...requirement.scenarios.map((each) => each.name)].every((part) => text.includes((0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(part)));
}
const archivedDeltas = ({ home }) => new RegExp(String.raw `^${home.replace('.', '\\.')}/changes/archive/.+?/specs/.*\.md$`, 'i');
const archiveUnsynced = ({ specFile }) => ({
    ..._section_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .archiveUnsyncedRule */ .Wd,
    checkLayout({ documents, refs, proposals, cases }) {
        const byPath = new Map([...documents, ...proposals.flatMap((each) => each.documents)].map((each) => [each.path, each]));
        // In the order of their dates, and then the active ones. Only the last word on a requirement can still be seen.
        const claims = [...refs.filter(({ archived }) => archived), ...refs.filter(({ archived }) => !archived)].flatMap((ref) => ref.files.flatMap((file) => {
            const [document, capability] = [byPath.get(file), specFile.exec((0,_inventory_js__WEBPACK_IMPORTED_MODULE_2__/* .nameInProposal */ .nw)(ref, file))?.[1]];
            return document && capability !== undefined ? claimsOf(ref, capability, document) : [];
        }));
        const byRequirement = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(claims, ({ capability, name }) => keyOfRequirement(capability, name));
        const dateOf = ({ change }) => (change.archived ? (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(change.path).slice(0, 10) : '~');
        // Within one day the order is not known.
        const isLast = (claim) => byRequirement
            .get(keyOfRequirement(claim.capability, claim.name))
            ?.every((other) => other.change === claim.change || dateOf(other) < dateOf(claim)) ?? true;
        const proposed = new Set(refs.flatMap(({ files }) => files));
        const living = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(cases.filter(({ file }) => !proposed.has(file)), ({ requirement = '' }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(requirement));
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(claims, ({ change }) => change)].flatMap(([change, own]) => {
            const [first] = own.filter(isLast);
            if (!change.archived || !first || own.some((claim) => hasArrived(claim, living)))
                return [];
            return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)((0,_section_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .unsyncedMessage */ .hH)(change.id, first.name), {
                file: first.document.path,
                line: first.requirement?.heading.line ?? 1,
            });
        });
    },
});


/***/ }),

/***/ 42814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ sectionLines),
/* harmony export */   HJ: () => (/* binding */ editedDocument),
/* harmony export */   U2: () => (/* binding */ replaceSection),
/* harmony export */   UH: () => (/* binding */ appendAt),
/* harmony export */   Uf: () => (/* binding */ removeSection)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89624);


/** The last line with text at or before `end`. */
function lastTextLine({ lines }, end) {
    let line = Math.min(end, lines.length);
    while (line > 0 && lines[line - 1]?.trim() === '')
        line--;
    return line;
}
/** A section's lines, from its heading to its last line with text. */
const sectionLines = (document, { line, end }) => document.lines.slice(line - 1, lastTextLine(document, end));
const RULE = /^(?:-{3,}|\*{3,}|_{3,})\s*$/;
/** A comment on one line, or a link's definition. */
const FOOTNOTE = /^(?:<!--.*-->|\[[^\]]+\]: \S.*)\s*$/;
/**
 * Markdown puts a page's footer in its last section, though it is no part of that: a rule with what is under it, or
 * comments and link definitions. Gives the last line before the footer.
 */
function lastOwnLine(document, heading) {
    const { lines, outline } = document;
    const lastHeading = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksIn */ .AP)(document, heading).findLast(({ kind }) => kind === 'heading') ?? heading;
    const lastFence = outline.fences.findLast(({ line }) => line <= heading.end);
    const from = Math.max(lastHeading.line, lastFence ? lastFence.line + lastFence.text.split('\n').length : 0);
    let last = lastTextLine(document, heading.end);
    const rule = lines
        .slice(from, last)
        .findIndex((line, index) => RULE.test(line) && lines[from + index - 1]?.trim() === '');
    if (rule >= 0)
        last = lastTextLine(document, from + rule);
    while (last > from && FOOTNOTE.test(lines[last - 1] ?? ''))
        last = lastTextLine(document, last - 1);
    return last;
}
/** The last line to overwrite. A footer stays, unless the new text has it too. */
function endOfEdit(document, heading, replacement) {
    const [own, last] = [lastOwnLine(document, heading), lastTextLine(document, heading.end)];
    const footer = document.lines.slice(own, last).filter((line) => line.trim() !== '' && !RULE.test(line));
    const isRuleAlone = footer.length === 0 && replacement.length > 0 && !replacement.some((line) => RULE.test(line));
    return isRuleAlone || footer.some((line) => !replacement.includes(line)) ? own : last;
}
const replaceSection = (document, heading, lines) => ({
    from: heading.line,
    to: endOfEdit(document, heading, lines),
    lines,
});
/** Takes the blank lines before the section with it, so that none pile up. */
const removeSection = (document, heading) => ({
    from: lastTextLine(document, heading.line - 1) + 1,
    to: endOfEdit(document, heading, []),
    lines: [],
});
function appendAt(document, end, lines) {
    const last = lastTextLine(document, end);
    return { from: last + 1, to: last, lines: last > 0 ? ['', ...lines] : lines };
}
/** A document as it would be after these edits. */
function editedDocument({ path, name, lines }, edits) {
    const result = [...lines];
    for (const { from, to, lines: text } of (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .bottomUp */ .PY)(edits))
        result.splice(from - 1, to - from + 1, ...text);
    return new _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .TextDocument */ .V3(path, name, result.join('\n'));
}


/***/ }),

/***/ 10220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ sectionKey),
/* harmony export */   Rv: () => (/* binding */ overwrites),
/* harmony export */   W2: () => (/* binding */ deltaOverlap),
/* harmony export */   Wd: () => (/* binding */ archiveUnsyncedRule),
/* harmony export */   Zd: () => (/* binding */ deltaOutdatedRule),
/* harmony export */   hH: () => (/* binding */ unsyncedMessage),
/* harmony export */   nv: () => (/* binding */ outdatedDelta),
/* harmony export */   rO: () => (/* binding */ sectionText)
/* harmony export */ });
/* harmony import */ var _markdown_word_diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58133);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61713);
/* harmony import */ var _deltas_requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43549);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42814);
// Rules that keep one change's delta from erasing another's.









const sectionKey = ({ target, name }) => `${target.toLowerCase()}\n${(0,_deltas_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)}`;
const deltaOverlap = (archiver) => ({
    id: 'delta-overlap',
    level: 'warning',
    description: 'Two active changes touch one requirement, so the second to be archived could erase the first.',
    checkLayout({ proposals }) {
        const active = proposals.filter((proposal) => !proposal.archived && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(proposal));
        const sections = active.flatMap((proposal) => (archiver.sections?.(proposal) ?? []).map((section) => ({ id: proposal.id, section })));
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(sections, ({ section }) => sectionKey(section)).values()].flatMap((alike) => alike.flatMap(({ id, section }) => {
            const others = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(alike.map((each) => each.id)).filter((other) => other !== id);
            const message = `"${section.name}" is also changed by ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .formatList */ .ki)(others)}. Archive one change, then bring the other's delta up to date.`;
            return others.length > 0 ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .locationIn */ .zZ)(section.delta, section)) : [];
        }));
    },
});
const deltaOutdatedRule = {
    id: 'delta-outdated',
    level: 'error',
    description: '`archive` and the gate: the living requirement has changed since the delta was last edited.',
};
/** A section's text below its heading, in one version of its living spec. */
function sectionText(section, spec) {
    const heading = spec && section.locate(spec);
    return heading && (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .sectionLines */ .De)(spec, heading).slice(1).join('\n');
}
const overwrites = ({ operation }) => operation === 'MODIFIED' || operation === 'REMOVED';
/** `then` is the section as the delta's author saw it, and `now` is what the delta would overwrite. */
function outdatedDelta(section, then, now, fix) {
    if (now === undefined ||
        [then, section.body.join('\n')].some((text) => text !== undefined && (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(text) === (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(now)))
        return [];
    const how = then === undefined ? `it now says "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .excerpt */ .Kb)(now, 200)}"` : (0,_markdown_word_diff_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEdit */ .O)(then, now);
    const message = `"${section.name}" has changed in ${section.target} since this delta was last edited, and merging would erase that: ${how}. ${fix}`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)(deltaOutdatedRule, message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .locationIn */ .zZ)(section.delta, section))];
}
const archiveUnsyncedRule = {
    id: 'archive-unsynced',
    level: 'warning',
    description: 'A change is archived, but its deltas never reached the living specs.',
};
const unsyncedMessage = (id, name) => `${id} is archived, but the living spec does not show what it says of "${name}". Move it out of the archive and run \`speclatch archive ${id}\`, or merge it by hand.`;


/***/ }),

/***/ 84301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KB: () => (/* binding */ vagueSteps),
/* harmony export */   UG: () => (/* binding */ vagueOutcomes),
/* harmony export */   hD: () => (/* binding */ VAGUE),
/* harmony export */   yi: () => (/* binding */ criterionVague)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32140);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61713);



const VAGUE = /\b(?:quickly|fast|properly|correctly|appropriate(?:ly)?|reasonabl[ey]|user-friendly|intuitive(?:ly)?|efficient(?:ly)?|nicely|as expected|works well)\b/i;
/** A step has room for only one claim, so only words that leave it with none count. "Parses dates correctly" has one. */
const SAYS_NOTHING = /\b(?:(?:work|behave|function|perform|run|load|look|feel)s? (?:well|fine|good|nice|properly|correctly|quickly|fast|smoothly|as expected)|(?:is|are|be|feels?) (?:fast|quick|good|nice|easy to use|user-friendly|intuitive))\b(?! *(?:when|with|without|if|on|in|for|at|and|\())/i;
/** What follows `THEN`, `**Then**`, or a `Then` that starts a line. */
const OUTCOME = /(?:\bTHEN\b|\*\*Then\b|^\s*[Tt]hen\b)(.*)/;
/** `outcomes` are the texts that say what must be seen, each with its place. */
const vagueOutcomes = (outcomes) => outcomes.flatMap((outcome) => {
    const words = /\d/.test(outcome.text) ? undefined : SAYS_NOTHING.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(outcome.text))?.[0];
    return words ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`No test can check "${words}". Say what can be seen or measured.`, outcome) : [];
});
const vagueSteps = (document) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(document.name) && SAYS_NOTHING.test(document.text)
    ? vagueOutcomes((0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(document.outline.blocks).map(({ text, line }) => ({
        text: OUTCOME.exec(text)?.[1] ?? '',
        file: document.path,
        line,
    })))
    : [];
const criterionVague = {
    id: 'criterion-vague',
    level: 'warning',
    description: 'A criterion, a THEN step or an acceptance check has words that no test can check, such as "works well".',
    checkLivingSpec: vagueSteps,
    checkProposal: ({ proposal: { documents, cases } }) => documents.filter(({ path }) => cases.some(({ file }) => file === path)).flatMap(vagueSteps),
};


/***/ }),

/***/ 58133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ describeEdit),
/* harmony export */   s: () => (/* binding */ wordDiff)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31447);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72417);



/** Past this many changed words, the texts are shown whole. */
const MAX_EDITS = 300;
const CONTEXT_LENGTH = 40;
/** The words that differ between two texts, with a few kept ones on each side. */
function wordDiff(before, after) {
    const [old, now] = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .readableText */ .G)(before), (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .readableText */ .G)(after)];
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffWords */ .b2)(old, now, { maxEditLength: MAX_EDITS }) ?? [
        { value: old, removed: true, added: false },
        { value: now, removed: false, added: true },
    ];
    return parts.map(({ value, added, removed }, index) => {
        if (added || removed)
            return { text: value, change: added ? 'added' : 'removed' };
        const [head, tail] = [
            index === 0 ? '' : value.slice(0, CONTEXT_LENGTH),
            index === parts.length - 1 ? '' : value.slice(-CONTEXT_LENGTH),
        ];
        const isShort = value.length <= head.length + tail.length + 10;
        return { text: isShort ? value : `${head.replace(/ \S*$/, '')} … ${tail.replace(/^\S* /, '')}`, change: 'kept' };
    });
}
/** As `git diff --word-diff` writes it: `hold [-99-]{+50+} items`. */
const describeEdit = (before, after) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(wordDiff(before, after)
    .map(({ text, change }) => (change === 'kept' ? text : change === 'added' ? `{+${text}+}` : `[-${text}-]`))
    .join(''), 400);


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


/***/ })

};
;