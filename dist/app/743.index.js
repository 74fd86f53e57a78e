"use strict";
exports.id = 743;
exports.ids = [743,261,284];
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

/***/ 9459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   jW: () => (/* binding */ requirementsByName)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3549);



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
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9624);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2814);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3549);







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

/***/ 3000:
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
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6768);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3549);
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

/***/ 9168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ archivedDeltas),
/* harmony export */   g: () => (/* binding */ archiveUnsynced)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7407);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1713);
/* harmony import */ var _section_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(220);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3549);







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

/***/ 178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ referenceUnknownRule),
/* harmony export */   h_: () => (/* binding */ statusUnknownRule),
/* harmony export */   lj: () => (/* binding */ unknownStatus)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1713);


// Rules that several layouts check, each in its own way.
const referenceUnknownRule = {
    id: 'reference-unknown',
    level: 'warning',
    description: 'A spec refers to a requirement, a spec, a pain point or a scenario that does not exist.',
};
const statusUnknownRule = {
    id: 'status-unknown',
    level: 'warning',
    description: 'A nine-section spec or a roadmap has a status that means nothing to speclatch.',
};
const unknownStatus = (written, known, place) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`"${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)(written, 40)}" is not a status here. Write one of ${known.join(', ')}.`, place);


/***/ }),

/***/ 4301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KB: () => (/* binding */ vagueSteps),
/* harmony export */   UG: () => (/* binding */ vagueOutcomes),
/* harmony export */   hD: () => (/* binding */ VAGUE),
/* harmony export */   yi: () => (/* binding */ criterionVague)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2140);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);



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

/***/ 3284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  archive: () => (/* binding */ archive)
});

// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(2917);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(9624);
// EXTERNAL MODULE: ./src/layouts/lint-rule.ts
var lint_rule = __webpack_require__(1713);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/merge.ts
var merge = __webpack_require__(9665);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/requirement-rules.ts
var requirement_rules = __webpack_require__(3000);
// EXTERNAL MODULE: ./src/layouts/spec-driven/index.ts
var spec_driven = __webpack_require__(6872);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/layouts/shared/section-edits.ts
var section_edits = __webpack_require__(2814);
// EXTERNAL MODULE: ./src/layouts/spec-driven/milestones.ts
var milestones = __webpack_require__(1673);
;// CONCATENATED MODULE: ./src/layouts/spec-driven/indexes.ts
// Keeps INDEX.md and the roadmap current when a change is archived.







const SPEC_INDEX = /^\.spec-driven\/specs\/INDEX\.md$/i;
const ROADMAP_INDEX = /^\.spec-driven\/roadmap\/INDEX\.md$/i;
const replaceLine = ({ lines }, line, from, to) => ({
    from: line,
    to: line,
    lines: [lines[line - 1]?.replace(from, to) ?? ''],
});
/** `specs` are the new living specs. Each is listed under the heading of its folder. */
function addToIndex(index, specs) {
    const unlisted = specs
        .map(({ path, title }) => ({ link: external_node_path_.posix.relative(external_node_path_.posix.dirname(index.path), path), title }))
        .filter(({ link }) => !index.text.includes(`(${link})`));
    const edits = [...(0,collections/* groupBy */.$z)(unlisted, ({ link }) => external_node_path_.posix.dirname(link))].map(([folder, own]) => {
        const lines = own.map(({ link, title }) => `- [${(0,tree/* baseName */.Fl)(link)}](${link}) - ${title}`);
        const heading = (0,markdown_document/* headingNamed */.YG)(index, folder.toLowerCase());
        if (!heading)
            return (0,section_edits/* appendAt */.UH)(index, Infinity, folder === '.' ? lines : [`## ${folder}`, ...lines]);
        return { ...(0,section_edits/* appendAt */.UH)(index, heading.end, lines), lines };
    });
    return edits.length > 0 ? [(0,file_change/* editLines */.SA)(index.path, ...edits)] : [];
}
/** Declares a change complete, and its milestone too if that was the last one. */
function completeInRoadmap(name, milestone, index) {
    const { status, changes } = (0,milestones/* readMilestone */.n)(milestone);
    const isOpen = ({ state }) => state !== undefined && state !== 'complete';
    const own = changes.filter((change) => change.name === name && isOpen(change));
    if (own.length === 0)
        return [];
    const isLast = status !== undefined &&
        isOpen(status) &&
        changes.every((change) => change.name === name || change.state === 'complete');
    const edits = [...own, ...(isLast ? [status] : [])].map(({ line }) => replaceLine(milestone, line, /(?<=declared ?[:：] ?)\w+/i, 'complete'));
    const line = 1 + (index?.lines.findIndex((text) => text.includes(`/${(0,tree/* baseName */.Fl)(milestone.path)})`)) ?? -1);
    return [
        (0,file_change/* editLines */.SA)(milestone.path, ...edits),
        ...(isLast && index && line > 0
            ? [(0,file_change/* editLines */.SA)(index.path, replaceLine(index, line, /(?<= - )(?:proposed|active|blocked)\s*$/i, 'complete'))]
            : []),
    ];
}

// EXTERNAL MODULE: ./src/config/yaml.ts + 1 modules
var yaml = __webpack_require__(8089);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(4369);
;// CONCATENATED MODULE: ./src/layouts/spec-driven/mappings.ts






const KEYS = ['implementation', 'tests'];
const mappedIn = ({ outline }, key) => [(0,collections/* valueAt */.fK)((0,yaml/* yamlValue */.t$)(outline.frontMatter), 'mapping', key)].flat().flatMap((path) => (0,collections/* asString */.oJ)(path) ?? []);
/** Quoted unless YAML is sure to read it as it is. */
const yamlPath = (path) => (/^\.?\w[\w./-]*$/.test(path) ? path : JSON.stringify(path));
const indentOf = (line = '') => /^ */.exec(line)?.[0] ?? '';
const after = (line, ...lines) => ({ from: line + 1, to: line, lines });
const listLines = (indent, key, paths) => [
    `${indent}${key}:`,
    ...paths.map((path) => `${indent}  - ${yamlPath(path)}`),
];
/** `start` is the index of the `mapping:` line. */
function addToList(lines, start, key, paths) {
    const at = lines.findIndex((line, index) => index > start && line.trimStart().startsWith(`${key}:`));
    const line = lines[at];
    if (line === undefined)
        return after(start + 1, ...listLines(indentOf(lines[start + 1]) || '  ', key, paths));
    if (line.includes(']')) {
        const add = (end) => `${/\[\s*\]/.test(line) ? '' : ', '}${paths.map(yamlPath).join(', ')}${end}`;
        return { from: at + 1, to: at + 1, lines: [line.replace(/\s*\](?=\s*(?:#.*)?$)/, add)] };
    }
    const end = lines.findIndex((each, index) => index > at && !/^\s*(?:- |#)/.test(each));
    const item = lines.slice(at + 1, end).find((each) => each.trimStart().startsWith('-'));
    return after(end, ...paths.map((path) => `${item ? indentOf(item) : `${indentOf(line)}  `}- ${yamlPath(path)}`));
}
/** Adds the files that a delta maps to its living spec's mapping, and keeps every line that is there. */
function mappingEdits(delta, spec) {
    const missing = (now) => KEYS.map((key) => ({
        key,
        paths: mappedIn(delta, key).filter((path) => !mappedIn(now, key).includes(path)),
    })).filter(({ paths }) => paths.length > 0);
    const lists = missing(spec);
    if (lists.length === 0)
        return [];
    const { frontMatter } = spec.outline;
    const lines = frontMatter === undefined ? [] : spec.lines.slice(0, frontMatter.split('\n').length + 2);
    const start = lines.findIndex((line) => line.startsWith('mapping:'));
    const whole = ['mapping:', ...lists.flatMap(({ key, paths }) => listLines('  ', key, paths))];
    const edits = start >= 0
        ? lists.map(({ key, paths }) => addToList(lines, start, key, paths))
        : [frontMatter === undefined ? after(0, '---', ...whole, '---', '') : after(1, ...whole)];
    const edited = (0,section_edits/* editedDocument */.HJ)(spec, edits);
    const isKept = KEYS.every((key) => mappedIn(spec, key).every((path) => mappedIn(edited, key).includes(path)));
    if (isKept && missing(edited).length === 0)
        return edits;
    const message = `The mapping of ${spec.path} is in a form that cannot be added to. Add ${(0,model_text/* formatList */.ki)(lists.flatMap(({ paths }) => paths))} by hand.`;
    return [(0,finding/* asWarning */.PQ)((0,finding/* finding */.gk)(proposal_rules/* mappingInvalid */.mE, message, { file: spec.path, line: start + 1 || 1 }))];
}

;// CONCATENATED MODULE: ./src/layouts/spec-driven/archive.ts










/** A `Previously:` line. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：].*\n?/im;
/** The lines that finish its sentence, if it was wrapped. */
const WRAPPED_REST = /^(?:[a-z`(].*[^.。\n]\n){0,10}[a-z`(].*[.。](?:\n|$)/;
/** When in doubt a line stays: what follows the note is taken for its end only if a requirement is left without it. */
function withoutChangeNotes(text) {
    const { 0: note = '', index = 0 } = PREVIOUSLY.exec(text) ?? {};
    const [before, after] = [text.slice(0, index), text.slice(index + note.length)];
    const rest = note === '' || /[.。]\s*$/.test(note) ? '' : (WRAPPED_REST.exec(after)?.[0] ?? '');
    const statement = (before + after.slice(rest.length)).split(/\n#/)[0] ?? '';
    return before + (requirement_rules/* RFC_2119 */.ee.test(statement) && !requirement_rules/* RFC_2119 */.ee.test(rest) ? after.slice(rest.length) : after);
}
function newSpecHeader(delta, capability) {
    const { frontMatter } = delta.outline;
    const title = (0,markdown_document/* headingsOf */.z)(delta).find(({ level }) => level === 1)?.text ?? capability;
    return `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${title}`;
}
const merger = (0,merge/* deltaArchiver */.r)(spec_driven/* SPEC_DRIVEN */.x, { newSpecHeader, withoutChangeNotes });
/** One file takes one change, so a mapping's edits join those of the merge. */
function withMappings(merged, { targets }) {
    return targets.reduce((all, { delta, document: spec }) => {
        const outcomes = spec ? mappingEdits(delta, spec) : [];
        const edits = outcomes.filter((each) => 'from' in each);
        if (!spec || edits.length === 0)
            return [...all, ...outcomes.filter((each) => 'rule' in each)];
        const update = all.find((each) => 'edits' in each && each.path === spec.path);
        const earlier = update && 'edits' in update ? update.edits : [];
        return [(0,file_change/* editLines */.SA)(spec.path, ...edits, ...earlier), ...all.filter((each) => each !== update)];
    }, [...merged]);
}
const archive = {
    ...merger,
    reads: ({ root }, files) => files.filter((file) => (0,tree/* isBelow */.Yw)(root, file) &&
        [SPEC_INDEX, ROADMAP_INDEX, milestones/* MILESTONE_FILE */.c].some((name) => name.test((0,tree/* pathBelow */.Br)(root, file)))),
    plan(context) {
        const merged = merger.plan(context);
        const created = merged.flatMap((each) => 'text' in each ? { path: each.path, title: /^# (.*)/m.exec(each.text)?.[1] ?? '' } : []);
        const index = (0,lint_rule/* documentNamed */.vD)(context, SPEC_INDEX);
        return [
            ...withMappings(merged, context),
            ...(index ? addToIndex(index, created) : []),
            ...context.documents
                .filter(({ name }) => milestones/* MILESTONE_FILE */.c.test(name))
                .flatMap((milestone) => completeInRoadmap(context.proposal.name, milestone, (0,lint_rule/* documentNamed */.vD)(context, ROADMAP_INDEX))),
        ];
    },
};


/***/ }),

/***/ 6743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1713);
/* harmony import */ var _shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3646);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3857);
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9459);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3000);
/* harmony import */ var _shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9168);
/* harmony import */ var _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4369);
/* harmony import */ var _shared_reference_rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(178);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(220);
/* harmony import */ var _shared_tasks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8215);
/* harmony import */ var _shared_vague_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4301);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3284);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6872);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1673);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(261);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8590);

















const ARTIFACTS = ['proposal.md', 'design.md', 'tasks.md', 'questions.md'];
const COMMAND = /`[^`]+`|\b(?:npm|npx|pnpm|yarn|bun|node|bash|sh|pytest|jest|vitest|go|cargo|make|uv|poetry|mvn|gradlew?|dotnet)\b/;
const artifactMissing = {
    id: 'artifact-missing',
    level: 'error',
    description: 'A spec-driven change lacks one of its four documents, or it is empty.',
    checkProposal: ({ proposal }) => ARTIFACTS.filter((artifact) => !proposal.documents.some(({ name, text }) => name.toLowerCase() === artifact && text.trim())).map((artifact) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${proposal.id} has no ${artifact}, or it is empty. Write it.`, {
        file: proposal.file,
        line: 1,
    })),
};
const testingTasks = {
    id: 'testing-tasks',
    level: 'warning',
    description: 'A spec-driven Testing section has no task that names a command.',
    checkProposal: ({ proposal }) => {
        const document = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .documentNamed */ .vD)(proposal, /^tasks\.md$/i);
        if (!document?.text.trim())
            return [];
        const tasks = (0,_shared_tasks_js__WEBPACK_IMPORTED_MODULE_10__/* .checkboxes */ .iA)(document.outline.blocks).filter((box) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .enclosingSection */ .Yn)(box, /^testing$/));
        if (tasks.some(({ text }) => COMMAND.test(text)))
            return [];
        const place = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, tasks[0]?.section ?? { line: 1 });
        return [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)('Add a task that names the command to run under "## Testing".', place)];
    },
};
/** A mapping may be written from the repository or from the root that the spec is under. */
const missingMappings = (document, hasFile) => {
    const root = document.path.slice(0, document.path.indexOf('.spec-driven/'));
    return (0,_shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document])
        .paths.filter((path) => !(0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .isOutsideRepository */ .Ss)(path) && !/[*?{]/.test(path) && !hasFile(path) && !hasFile(root + path))
        .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${path} does not exist. Correct the mapping, or remove it.`, (0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .locateText */ .uU)(document, path)));
};
const mappingMissing = {
    id: 'mapping-missing',
    level: 'warning',
    description: 'A spec-driven spec maps a file that does not exist.',
    checkLivingSpec: missingMappings,
    checkProposal: ({ proposal: { documents }, hasFile }) => documents
        .filter(({ name }) => /^specs\/.*\.md$/i.test(name))
        .flatMap((document) => missingMappings(document, hasFile)),
};
/** Reports each requirement under `operation` that has no line starting with `label`. */
const needsLine = (operation, label) => (0,_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .perDelta */ .wi)((delta) => (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, operation)
    .filter(({ statement }) => !new RegExp(`^\\W{0,4}${label}\\W{0,2}[:：]`, 'im').test(statement))
    .map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`"${name}" has no "${label}:" line. Add one under its heading.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(delta.document, heading))));
const deltaNoPreviously = {
    id: 'delta-no-previously',
    level: 'warning',
    description: 'A spec-driven MODIFIED requirement has no `Previously:` line.',
    checkProposal: needsLine('MODIFIED', 'Previously'),
};
const deltaNoReason = {
    id: 'delta-no-reason',
    level: 'warning',
    description: 'A spec-driven REMOVED requirement has no `Reason:` line.',
    checkProposal: needsLine('REMOVED', 'Reason'),
};
const ownSectionMissing = {
    ..._shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .sectionMissing */ .yI,
    checkProposal: ({ proposal }) => [
        ...(0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .missingSections */ .Zr)((0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .documentNamed */ .vD)(proposal, /^proposal\.md$/i), _sections_js__WEBPACK_IMPORTED_MODULE_16__/* .PROPOSAL_SECTIONS */ .S),
        ...(0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .missingSections */ .Zr)((0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .documentNamed */ .vD)(proposal, /^design\.md$/i), _sections_js__WEBPACK_IMPORTED_MODULE_16__/* .DESIGN_SECTIONS */ .c),
    ],
};
const statusUnknown = {
    ..._shared_reference_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .statusUnknownRule */ .h_,
    checkLayout: ({ documents }) => documents
        .filter(({ name }) => _milestones_js__WEBPACK_IMPORTED_MODULE_14__/* .MILESTONE_FILE */ .c.test(name))
        .flatMap((document) => {
        const { status, changes } = (0,_milestones_js__WEBPACK_IMPORTED_MODULE_14__/* .readMilestone */ .n)(document);
        const check = (known) => (each) => each?.state === undefined || known.includes(each.state)
            ? []
            : (0,_shared_reference_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownStatus */ .lj)(each.state, known, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, each));
        return [
            ...changes.flatMap(check(['planned', 'complete'])),
            ...[status].flatMap(check(['proposed', 'active', 'blocked', 'complete'])),
        ];
    }),
};
const lint = {
    reads: [_milestones_js__WEBPACK_IMPORTED_MODULE_14__/* .MILESTONE_FILE */ .c, (0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_6__/* .archivedDeltas */ .O)(_index_js__WEBPACK_IMPORTED_MODULE_13__/* .SPEC_DRIVEN */ .x)],
    deltaTargets: (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaTargetsIn */ .WN)(_index_js__WEBPACK_IMPORTED_MODULE_13__/* .SPEC_DRIVEN */ .x),
    rules: [
        artifactMissing,
        testingTasks,
        mappingMissing,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaMalformed */ .wy,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaConflict */ .vM,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaTargetMissing */ .WA,
        deltaNoPreviously,
        deltaNoReason,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementEmpty */ .RO,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementDuplicate */ .pA,
        (0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementNoKeyword */ .qv)(_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RFC_2119 */ .ee),
        // Every layout checks these two in a proposal. Here a living spec has a mapping as well.
        { ..._shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .frontMatterInvalidRule */ .m, checkLivingSpec: (document) => [...(0,_shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document]).findings] },
        { ..._shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .mappingInvalid */ .mE, checkProposal: undefined, checkLivingSpec: _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .pathsOutsideRepository */ .yj },
        _progress_js__WEBPACK_IMPORTED_MODULE_15__.roadmapDrift,
        (0,_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_9__/* .deltaOverlap */ .W2)(_archive_js__WEBPACK_IMPORTED_MODULE_12__.archive),
        (0,_shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_6__/* .archiveUnsynced */ .g)(_index_js__WEBPACK_IMPORTED_MODULE_13__/* .SPEC_DRIVEN */ .x),
        ownSectionMissing,
        statusUnknown,
        _shared_vague_js__WEBPACK_IMPORTED_MODULE_11__/* .criterionVague */ .yi,
    ],
};


/***/ }),

/***/ 1673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ MILESTONE_FILE),
/* harmony export */   n: () => (/* binding */ readMilestone)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3795);


const MILESTONE_FILE = /^\.spec-driven\/roadmap\/milestones\/[^/]+\.md$/i;
/** `Declared: complete` */
const DECLARED = /declared ?[:：] ?(\w+)/i;
function readMilestone(document) {
    const under = (label) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(document)
        .filter(({ text }) => (0,_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeLabel */ .yP)(text) === label)
        .flatMap((heading) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksIn */ .AP)(document, heading));
    const stateOf = (text) => DECLARED.exec(text)?.[1]?.toLowerCase();
    const status = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(under('status')).find(({ text }) => DECLARED.test(text));
    const changes = under('planned changes').flatMap((block) => {
        const name = block.kind === 'item' && block.depth === 0 ? /^`([^`]+)`/.exec(block.text)?.[1] : undefined;
        const text = block.text.replace(/^`[^`]+`(?: [-—–] declared ?[:：] ?\w+)?[\s:—–-]*/i, '');
        return name === undefined ? [] : { name, text, state: stateOf(block.text), line: block.line };
    });
    return { status: status && { state: stateOf(status.text), line: status.line }, changes };
}


/***/ }),

/***/ 261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   progress: () => (/* binding */ progress),
/* harmony export */   roadmapDrift: () => (/* binding */ roadmapDrift)
/* harmony export */ });
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1713);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1673);


const archivedNames = (refs) => new Set(refs.filter(({ archived }) => archived).map(({ name }) => name));
function findDrift({ documents, refs }) {
    const archived = archivedNames(refs);
    return documents
        .filter(({ name }) => _milestones_js__WEBPACK_IMPORTED_MODULE_1__/* .MILESTONE_FILE */ .c.test(name))
        .flatMap((document) => {
        const { status, changes } = (0,_milestones_js__WEBPACK_IMPORTED_MODULE_1__/* .readMilestone */ .n)(document);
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
            return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(document, claim));
        });
    });
}
const roadmapDrift = {
    id: 'roadmap-drift',
    level: 'warning',
    description: "A milestone's declared state disagrees with the archive.",
    checkLayout: findDrift,
};
/** The next change is the first planned one that is not archived, in a milestone that is not blocked. */
const progress = {
    files: [_milestones_js__WEBPACK_IMPORTED_MODULE_1__/* .MILESTONE_FILE */ .c],
    read(context) {
        const archived = archivedNames(context.refs);
        const planned = context.documents.flatMap((document) => {
            const { status, changes } = (0,_milestones_js__WEBPACK_IMPORTED_MODULE_1__/* .readMilestone */ .n)(document);
            return (status?.state === 'blocked' ? [] : changes).map(({ name, line }) => ({
                title: name,
                file: document.path,
                line,
            }));
        });
        return {
            next: planned.filter(({ title }) => !archived.has(title)).slice(0, 1),
            findings: (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(roadmapDrift, findDrift(context)),
        };
    },
};


/***/ }),

/***/ 8590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ PROPOSAL_SECTIONS),
/* harmony export */   c: () => (/* binding */ DESIGN_SECTIONS)
/* harmony export */ });
const PROPOSAL_SECTIONS = ['What', 'Why', 'Scope', 'Unchanged Behavior'];
const DESIGN_SECTIONS = ['Approach', 'Key Decisions', 'Alternatives Considered'];


/***/ })

};
;