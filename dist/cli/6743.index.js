"use strict";
exports.id = 6743;
exports.ids = [6743];
exports.modules = {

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

/***/ 80178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ referenceUnknownRule),
/* harmony export */   h_: () => (/* binding */ statusUnknownRule),
/* harmony export */   lj: () => (/* binding */ unknownStatus)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);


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

/***/ 86743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53646);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93857);
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39459);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63000);
/* harmony import */ var _shared_deltas_unsynced_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89168);
/* harmony import */ var _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34369);
/* harmony import */ var _shared_reference_rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80178);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10220);
/* harmony import */ var _shared_tasks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(68215);
/* harmony import */ var _shared_vague_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(84301);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(33284);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6872);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(51673);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(261);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(38590);

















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

/***/ 261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   progress: () => (/* binding */ progress),
/* harmony export */   roadmapDrift: () => (/* binding */ roadmapDrift)
/* harmony export */ });
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51673);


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

/***/ 38590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ PROPOSAL_SECTIONS),
/* harmony export */   c: () => (/* binding */ DESIGN_SECTIONS)
/* harmony export */ });
const PROPOSAL_SECTIONS = ['What', 'Why', 'Scope', 'Unchanged Behavior'];
const DESIGN_SECTIONS = ['Approach', 'Key Decisions', 'Alternatives Considered'];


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


/***/ })

};
;