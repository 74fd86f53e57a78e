"use strict";
exports.id = 474;
exports.ids = [474];
exports.modules = {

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

/***/ 9665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mergeAndMove)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9624);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2814);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3549);






/** The change that a delta makes to its living spec. Lint has already shown that it applies. */
function mergeRequirements(delta, proposal, style) {
    const { document, renames, target, living } = delta;
    const textOf = ({ heading }) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionLines */ .De)(document, heading).join('\n');
    // One that is there already, word for word, was synced by hand.
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsByOperation */ .Lz)(delta, 'ADDED')
        .filter(({ name }) => !living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)))
        .map(textOf);
    if (!target) {
        const header = style.newSpecHeader(document, document.name.replace(/^specs\/|(?:\/spec)?\.md$/gi, ''), proposal);
        return [(0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_4__/* .createFile */ .x)(delta.targetPath, `${[header, ...added].join('\n\n')}\n`)];
    }
    const edits = [];
    const replaced = new Set();
    for (const each of [...(0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED'), ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsByOperation */ .Lz)(delta, 'REMOVED')]) {
        const old = (0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .livingRequirement */ .Rv)(delta, each.name);
        const text = style.withoutChangeNotes?.(textOf(each)) ?? textOf(each);
        edits.push(each.operation === 'REMOVED'
            ? (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .removeSection */ .Uf)(target, old.heading)
            : (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceSection */ .U2)(target, old.heading, text.split('\n')));
        replaced.add(old);
    }
    for (const { from = '', to = '' } of renames) {
        const old = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(from));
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
/** `Archiver.plan` for a delta format: merges each delta, and moves the change to `archive/2026-06-01-<name>`. */
const mergeAndMove = (style) => (context) => [
    ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_1__/* .deltasOf */ .bE)(context).flatMap((delta) => mergeRequirements(delta, context.proposal, style)),
    (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .moveToArchive */ .PT)(context.proposal, (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .localTime */ .HJ)(context.now).slice(0, 3).join('-')),
];


/***/ }),

/***/ 2814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ sectionLines),
/* harmony export */   U2: () => (/* binding */ replaceSection),
/* harmony export */   UH: () => (/* binding */ appendAt),
/* harmony export */   Uf: () => (/* binding */ removeSection)
/* harmony export */ });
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


/***/ }),

/***/ 2474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archive: () => (/* binding */ archive)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9665);


/** A `Previously:` note, to the end of its sentence. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：](?:.*[^.。\n]\n(?=[a-z`(])){0,10}.*\n?/im;
function newSpecHeader(delta, capability) {
    const { frontMatter } = delta.outline;
    const title = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(delta).find(({ level }) => level === 1)?.text ?? capability;
    return `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${title}`;
}
const archive = {
    plan: (0,_shared_deltas_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeAndMove */ .R)({ newSpecHeader, withoutChangeNotes: (text) => text.replace(PREVIOUSLY, '') }),
    nextSteps: ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'],
};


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


/***/ })

};
;