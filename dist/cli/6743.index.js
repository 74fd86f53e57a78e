"use strict";
exports.id = 6743;
exports.ids = [6743,261,2474];
exports.modules = {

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
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89624);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42814);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43549);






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

/***/ 34369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R0: () => (/* binding */ openQuestion),
/* harmony export */   Ss: () => (/* binding */ isOutsideRepository),
/* harmony export */   hn: () => (/* binding */ PROPOSAL_RULES),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   qf: () => (/* binding */ blankUnfilled),
/* harmony export */   uU: () => (/* binding */ locateText),
/* harmony export */   yj: () => (/* binding */ pathsOutsideRepository)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53646);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35967);
// The lint rules for a proposal of any layout.





/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = {
    id: 'open-question',
    level: 'error',
    description: "A proposal has an unanswered question. In a change's `design.md` it is a warning.",
    checkProposal: ({ proposal: { id, openQuestions } }) => openQuestions.map(({ text, blocking, file, line }) => ({
        message: `${id} has an open question: "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text)}" Answer it in the spec, then remove it or mark it resolved.`,
        file,
        line,
        isMinor: !blocking,
    })),
};
const blankUnfilled = {
    id: 'blank-unfilled',
    level: 'error',
    description: 'A `[FILL IN: …]` blank from `speclatch new` is still there.',
    checkProposal: ({ proposal }) => proposal.documents
        .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name) && _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.test(text))
        .flatMap(({ path: file, lines }) => lines.flatMap((text, index) => {
        const blank = _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.exec(text)?.[0];
        return blank ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`Replace ${blank} with the real thing, or remove it.`, { file, line: index + 1 }) : [];
    })),
};
const isOutsideRepository = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const locateText = ({ path, lines }, text) => ({
    file: path,
    line: lines.findIndex((line) => line.includes(text)) + 1 || 1,
});
const pathsOutsideRepository = (document) => (0,_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document])
    .paths.filter(isOutsideRepository)
    .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${path} is outside the repository. Write it from the repository's root.`, locateText(document, path)));
const mappingInvalid = {
    id: 'mapping-invalid',
    level: 'error',
    description: 'A declared path is absolute or leaves the repository.',
    checkProposal: ({ proposal }) => proposal.documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name)).flatMap(pathsOutsideRepository),
};
const PROPOSAL_RULES = [openQuestion, blankUnfilled, mappingInvalid];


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
const replaceSection = (document, { line, end }, lines) => ({
    from: line,
    to: lastTextLine(document, end),
    lines,
});
/** Takes the blank lines before the section with it, so that none pile up. */
const removeSection = (document, { line, end }) => ({
    from: lastTextLine(document, line - 1) + 1,
    to: lastTextLine(document, end),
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
/* harmony export */   Zd: () => (/* binding */ deltaOutdatedRule),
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


/***/ }),

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
const blank = (hint) => `[FILL IN: ${hint}]`;
const paragraphs = (...parts) => `${parts.join('\n\n')}\n`;
const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');
const addedRequirement = (title) => paragraphs('## ADDED Requirements', `### Requirement: ${title}`, `The system SHALL ${BEHAVIOUR}.`, `#### Scenario: ${blank('a name for one way it is used')}`, STEPS);
const inFolder = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
/** `add-login` changes the capability `login`. */
const capabilityFor = (slug) => slug.replace(/^(?:add|create|implement|update|fix)-/, '');
/** `042-login` or `SPEC-042` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 82474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archive: () => (/* binding */ archive)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9665);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63000);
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

/***/ 86743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53646);
/* harmony import */ var _shared_deltas_delta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39459);
/* harmony import */ var _shared_deltas_delta_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93857);
/* harmony import */ var _shared_deltas_requirement_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63000);
/* harmony import */ var _shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34369);
/* harmony import */ var _shared_section_rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10220);
/* harmony import */ var _shared_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68215);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(82474);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6872);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(51673);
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

/***/ 51673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ MILESTONE_FILE),
/* harmony export */   n: () => (/* binding */ readMilestone)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93795);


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
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _milestones_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51673);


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