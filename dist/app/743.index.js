"use strict";
exports.id = 743;
exports.ids = [743,261,474];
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
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)(({ targets }) => targets.map(({ delta: document, path: targetPath, document: target }) => {
    const living = target ? requirementsByName(target) : new Map();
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

/***/ 9665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ deltaArchiver)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9624);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2814);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3549);






/** The change that a delta makes to its living spec. Lint reports the parts of it that do not apply. */
function mergeRequirements(delta, proposal, style) {
    const { document, renames, target, living } = delta;
    const textOf = ({ heading }) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionLines */ .De)(document, heading).join('\n');
    // One that is there already, word for word, was synced by hand.
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementsByOperation */ .Lz)(delta, 'ADDED')
        .filter(({ name }) => !living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name)))
        .map(textOf);
    if (!target) {
        const header = style.newSpecHeader(document, document.name.replace(/^specs\/|(?:\/spec)?\.md$/gi, ''), proposal);
        return [(0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_4__/* .createFile */ .x3)(delta.targetPath, `${[header, ...added].join('\n\n')}\n`)];
    }
    const edits = [];
    const replaced = new Set();
    for (const each of [...(0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED'), ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementsByOperation */ .Lz)(delta, 'REMOVED')]) {
        const old = (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .livingRequirement */ .Rv)(delta, each.name);
        if (!old)
            continue;
        const text = style.withoutChangeNotes?.(textOf(each)) ?? textOf(each);
        edits.push(each.operation === 'REMOVED'
            ? (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .removeSection */ .Uf)(target, old.heading)
            : (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceSection */ .U2)(target, old.heading, text.split('\n')));
        replaced.add(old);
    }
    for (const { from = '', to = '' } of renames) {
        const old = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(from));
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
    edits.push(...added.map((text) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .appendAt */ .UH)(target, end, text.split('\n'))));
    return edits.length > 0 ? [{ action: 'update', path: target.path, edits }] : [];
}
/** A requirement's heading, even one that a stray fence hides. */
const REQUIREMENT_LINE = /^ {0,3}#+ *(?:requirement|需求) ?[:：]/i;
function sectionChanges(delta, target, style) {
    const renames = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRenames */ .OC)(delta);
    const section = (operation, name, line, text = '') => ({
        operation,
        name,
        delta,
        line,
        target,
        body: text.split('\n').slice(1),
        locate: (spec) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .livingRequirement */ .Rv)({ living: (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementsByName */ .jW)(spec), renames }, name)?.heading,
        siblingHeading: REQUIREMENT_LINE,
    });
    return [
        ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F2)(delta).flatMap(({ operation, name, heading }) => {
            const text = operation === 'REMOVED' ? '' : (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionLines */ .De)(delta, heading).join('\n');
            const merged = operation === 'MODIFIED' ? (style.withoutChangeNotes?.(text) ?? text) : text;
            return operation && operation !== 'RENAMED' ? section(operation, name, heading.line, merged) : [];
        }),
        ...renames.map(({ from = '', line }) => section('RENAMED', from, line)),
    ];
}
/** Merges each delta, and moves the change to `archive/2026-06-01-<name>`. */
const deltaArchiver = (format, style) => ({
    sections: (proposal) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .deltaTargetsIn */ .WN)(format)(proposal).flatMap(([delta, target]) => sectionChanges(delta, target, style)),
    plan: (context) => [
        ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .deltasOf */ .bE)(context).flatMap((delta) => mergeRequirements(delta, context.proposal, style)),
        (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .moveToArchive */ .PT)(context.proposal, (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .localTime */ .HJ)(context.now).slice(0, 3).join('-')),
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

/***/ 2474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archive: () => (/* binding */ archive)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9665);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3000);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6872);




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
    return before + (_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .RFC_2119 */ .ee.test(statement) && !_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .RFC_2119 */ .ee.test(rest) ? after.slice(rest.length) : after);
}
function newSpecHeader(delta, capability) {
    const { frontMatter } = delta.outline;
    const title = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(delta).find(({ level }) => level === 1)?.text ?? capability;
    return `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${title}`;
}
const archive = {
    ...(0,_shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaArchiver */ .r)(_index_js__WEBPACK_IMPORTED_MODULE_3__/* .SPEC_DRIVEN */ .x, { newSpecHeader, withoutChangeNotes }),
    nextSteps: ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'],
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
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9459);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3857);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3000);
/* harmony import */ var _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4369);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(220);
/* harmony import */ var _shared_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8215);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2474);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6872);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1673);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(261);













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
        const tasks = (0,_shared_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .checkboxes */ .iA)(document.outline.blocks).filter((box) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .enclosingSection */ .Yn)(box, /^testing$/));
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
        .paths.filter((path) => !(0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .isOutsideRepository */ .Ss)(path) && !/[*?{]/.test(path) && !hasFile(path) && !hasFile(root + path))
        .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${path} does not exist. Correct the mapping, or remove it.`, (0,_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .locateText */ .uU)(document, path)));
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
const needsLine = (operation, label) => (0,_shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .perDelta */ .wi)((delta) => (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, operation)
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
const lint = {
    reads: [_milestones_js__WEBPACK_IMPORTED_MODULE_11__/* .MILESTONE_FILE */ .c],
    deltaTargets: (0,_shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .deltaTargetsIn */ .WN)(_index_js__WEBPACK_IMPORTED_MODULE_10__/* .SPEC_DRIVEN */ .x),
    rules: [
        artifactMissing,
        testingTasks,
        mappingMissing,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaMalformed */ .wy,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaConflict */ .vM,
        _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .deltaTargetMissing */ .WA,
        deltaNoPreviously,
        deltaNoReason,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementEmpty */ .RO,
        _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementDuplicate */ .pA,
        (0,_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementNoKeyword */ .qv)(_shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RFC_2119 */ .ee),
        // Every layout checks these two in a proposal. Here a living spec has a mapping as well.
        { ..._shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .frontMatterInvalidRule */ .m, checkLivingSpec: (document) => [...(0,_shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document]).findings] },
        { ..._shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .mappingInvalid */ .mE, checkProposal: undefined, checkLivingSpec: _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsOutsideRepository */ .yj },
        _progress_js__WEBPACK_IMPORTED_MODULE_12__.roadmapDrift,
        (0,_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .deltaOverlap */ .W2)(_archive_js__WEBPACK_IMPORTED_MODULE_9__.archive),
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
        return name === undefined ? [] : { name, state: stateOf(block.text), line: block.line };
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
    return documents.flatMap((document) => {
        const { status, changes } = (0,_milestones_js__WEBPACK_IMPORTED_MODULE_1__/* .readMilestone */ .n)(document);
        const isDone = changes.every(({ name }) => archived.has(name));
        const claims = [
            ...changes.map((change) => ({ ...change, isDone: archived.has(change.name), fact: 'it is' })),
            ...(status && changes.length > 0 ? [{ ...status, name: 'The milestone', isDone, fact: 'its changes are' }] : []),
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


/***/ })

};
;