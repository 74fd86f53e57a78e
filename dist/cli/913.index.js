"use strict";
exports.id = 913;
exports.ids = [913];
exports.modules = {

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

/***/ 42814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ sectionLines),
/* harmony export */   HJ: () => (/* binding */ editedDocument),
/* harmony export */   U2: () => (/* binding */ replaceSection),
/* harmony export */   UH: () => (/* binding */ appendAt),
/* harmony export */   Uf: () => (/* binding */ removeSection),
/* harmony export */   e$: () => (/* binding */ ownLines)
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
/** A section's lines without the page's footer. */
const ownLines = (document, heading) => document.lines.slice(heading.line - 1, lastOwnLine(document, heading));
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