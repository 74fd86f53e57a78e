"use strict";
exports.id = 9274;
exports.ids = [9274];
exports.modules = {

/***/ 37473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ findLinkedRefs),
  c: () => (/* binding */ loadLinks)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(87979);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/change/links.ts
var links = __webpack_require__(22021);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
;// CONCATENATED MODULE: ./src/change/renames.ts
/** The share of its lines that a proposal must keep to count as renamed. Git's own threshold is the same. */
const MIN_SIMILARITY = 0.5;
const linesOf = ({ documents }) => new Set(documents.flatMap(({ lines }) => lines.map((line) => line.trim())).filter(Boolean));
function similarity(a, b) {
    const [own, other] = [linesOf(a), linesOf(b)];
    return [...own].filter((line) => other.has(line)).length / Math.max(own.size, other.size, 1);
}
/** Pairs each new proposal with the deleted one that it was renamed from, if any. */
function findRenames(added, deleted) {
    const pairs = added
        .flatMap((to) => deleted
        .filter(({ layout, root }) => layout === to.layout && root === to.root)
        .map((from) => ({ to, from, score: similarity(to, from) })))
        .filter(({ score }) => score >= MIN_SIMILARITY)
        .sort((a, b) => b.score - a.score);
    const renames = new Map();
    for (const { to, from } of pairs)
        if (!renames.has(to) && ![...renames.values()].includes(from))
            renames.set(to, from);
    return renames;
}

;// CONCATENATED MODULE: ./src/change/load-links.ts









async function activeProposals({ tree, inventory }, paths) {
    const pointed = [];
    for (const { layout, root } of inventory.instances) {
        const file = (0,files_tree/* joinPath */.uJ)(root, layout.activeProposalFile?.file ?? '');
        if (!layout.activeProposalFile || !paths.has(file))
            continue;
        const text = (await (0,text_files/* readTexts */.Z)(tree, [file], limits/* LIMITS */.b.configBytes)).get(file) ?? '';
        const name = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)((0,json/* parseJson */.q)(text), layout.activeProposalFile.key)) ?? '';
        const ref = new proposal_names/* ProposalNames */.P(inventory.proposals.filter((each) => each.root === root)).get(name);
        if (ref)
            pointed.push(ref);
    }
    return pointed;
}
async function findLinkedRefs({ head, base, paths, text, }) {
    const names = new proposal_names/* ProposalNames */.P(head.inventory.proposals);
    const pointed = await activeProposals(head, paths);
    return {
        names,
        refs: (0,links/* findLinks */.t)({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
    };
}
/** A renamed proposal's base version is read under its new name, so that its cases and its digest compare. */
async function withRenames({ head, base, paths }, links) {
    const kept = new Set([...head.inventory.proposals.map(({ path }) => path), ...links.map((link) => link.base?.path)]);
    const gone = base.inventory.proposals.filter(({ path, file }) => !kept.has(path) && paths.has(file));
    const { proposals: deleted } = await (0,load_proposals.loadProposals)(base.tree, gone);
    const renames = findRenames(links.flatMap((link) => (link.base ? [] : link.proposal)), deleted);
    const withBase = async (link) => {
        const old = gone.find(({ path }) => path === renames.get(link.proposal)?.path);
        if (!old)
            return link;
        const { id, name } = link.proposal;
        return { ...link, oldId: old.id, base: (await (0,load_proposals.loadProposals)(base.tree, [{ ...old, id, name }])).proposals[0] };
    };
    return {
        links: await Promise.all(links.map(withBase)),
        deleted: deleted.filter((each) => ![...renames.values()].includes(each)),
    };
}
/** Reads the proposals that a change links or deletes, on both sides, and no others. */
async function loadLinks(sides) {
    const { names, refs } = await findLinkedRefs(sides);
    const [now, before] = await Promise.all([
        (0,load_proposals.loadProposals)(sides.head.tree, refs.map(({ proposal }) => proposal)),
        (0,load_proposals.loadProposals)(sides.base.tree, refs.flatMap(({ base }) => base ?? [])),
    ]);
    const links = refs.flatMap((link) => {
        const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
        return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
    });
    return { names, ...(await withRenames(sides, links)) };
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

/***/ 19518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ contractProblem),
/* harmony export */   w: () => (/* binding */ contractInvalid)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31931);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54825);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61713);






/** YAML that is meant as OpenAPI. Other YAML may hold several documents, or a template's placeholders. */
const API_KEY = /^[ \t]*["']?(?:openapi|swagger|asyncapi|paths)["']? ?:/m;
/** Why a JSON or OpenAPI file does not parse, if it does not. */
function contractProblem({ path: file, text }) {
    const invalid = (why, line) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(`${file} does not parse: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(why)}. Correct it.`, { file, line });
    if (/\.json$/i.test(file)) {
        try {
            JSON.parse(text);
            return undefined;
        }
        catch (error) {
            const position = Number(/position (\d+)/.exec((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error))?.[1] ?? 0);
            return invalid((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error).replace(/ in JSON at .*|, (?:\.\.\.)?".*/s, ''), text.slice(0, position).split('\n').length);
        }
    }
    const yaml = /\.ya?ml$/i.test(file) && (API_KEY.test(text) || /api/i.test(file)) ? (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(text) : undefined;
    return yaml && 'problem' in yaml && !/alias|several documents/i.test(yaml.problem)
        ? invalid(yaml.problem, yaml.line)
        : undefined;
}
const contractInvalid = {
    id: 'contract-invalid',
    level: 'warning',
    description: 'An OpenAPI or JSON file among the contracts does not parse.',
    checkProposal: ({ proposal }) => proposal.documents
        .filter(({ path }) => (0,_index_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)(proposal).contracts?.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .pathBelow */ .Br)(proposal.root, path)))
        .flatMap((document) => contractProblem(document) ?? []),
};


/***/ }),

/***/ 34369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ mainDocument),
/* harmony export */   R0: () => (/* binding */ openQuestion),
/* harmony export */   Ss: () => (/* binding */ isOutsideRepository),
/* harmony export */   Zr: () => (/* binding */ missingSections),
/* harmony export */   hn: () => (/* binding */ PROPOSAL_RULES),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   qf: () => (/* binding */ blankUnfilled),
/* harmony export */   uU: () => (/* binding */ locateText),
/* harmony export */   yI: () => (/* binding */ sectionMissing),
/* harmony export */   yj: () => (/* binding */ pathsOutsideRepository)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45627);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32140);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61713);
/* harmony import */ var _contracts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19518);
/* harmony import */ var _declared_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53646);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68215);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35967);
// The lint rules for a proposal of any layout.










/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = {
    id: 'open-question',
    level: 'error',
    description: "A proposal has an unanswered question. In a change's `design.md` it is a warning.",
    checkProposal: ({ proposal: { id, openQuestions } }) => openQuestions.map(({ text, blocking, file, line }) => ({
        message: `${id} has an open question: "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_9__/* .excerpt */ .Kb)(text)}" Answer it in the spec, or with \`speclatch clarify ${id}\`.`,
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
        .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdown */ .sl)(name) && _template_js__WEBPACK_IMPORTED_MODULE_8__/* .BLANK */ .Z4.test(text))
        .flatMap(({ path: file, lines }) => lines.flatMap((text, index) => {
        const blank = _template_js__WEBPACK_IMPORTED_MODULE_8__/* .BLANK */ .Z4.exec(text)?.[0];
        return blank ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(`Replace ${blank} with the real thing, or remove it.`, { file, line: index + 1 }) : [];
    })),
};
const isOutsideRepository = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const locateText = ({ path, lines }, text) => ({
    file: path,
    line: lines.findIndex((line) => line.includes(text)) + 1 || 1,
});
const pathsOutsideRepository = (document) => (0,_declared_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .readDeclaredPaths */ .B)([document])
    .paths.filter(isOutsideRepository)
    .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(`${path} is outside the repository. Write it from the repository's root.`, locateText(document, path)));
const mappingInvalid = {
    id: 'mapping-invalid',
    level: 'error',
    description: 'A declared path is absolute or leaves the repository.',
    checkProposal: ({ proposal }) => proposal.documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdown */ .sl)(name)).flatMap(pathsOutsideRepository),
};
const tasksUnread = {
    id: 'tasks-unread',
    level: 'warning',
    description: 'A tasks file has items but no boxes, or a code fence or comment that never ends.',
    checkProposal: ({ proposal }) => proposal.taskFiles.flatMap(({ path: file, outline: { blocks, unclosed } }) => {
        if (unclosed !== undefined)
            return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)('This code fence or comment never ends, so no task below it is counted. Close it.', {
                file,
                line: unclosed,
            });
        const item = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .tasksIn */ .uv)(blocks).length === 0 ? blocks.find(({ kind }) => kind === 'item') : undefined;
        return item
            ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)('No task here has a box, so none is counted. Write each as "- [ ] …".', { file, line: item.line })
            : [];
    }),
};
/** A section is a heading that starts with its name, or a bold label. */
function missingSections(document, names) {
    if (!document?.text.trim() || names.length === 0)
        return [];
    const labels = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(document.outline.blocks).flatMap(({ text, block }) => block.kind === 'heading'
        ? block.level > 1 || block !== document.outline.blocks[0]
            ? text
            : []
        : (/^\*\*([^*]+)\*\*/.exec(text)?.[1] ?? []));
    const wordsOf = (text) => `${(0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_1__/* .slugify */ .Y)((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeLabel */ .yP)(text)).replace('behaviour', 'behavior')}-`;
    const missing = names.filter((name) => !labels.some((label) => wordsOf(label).startsWith(wordsOf(name))));
    return missing.map((name) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)(`${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(document.path)} has no section ${name}. Add "## ${name}".`, { file: document.path, line: 1 }));
}
const mainDocument = ({ documents, file }) => documents.find(({ path }) => path === file);
const sectionMissing = {
    id: 'section-missing',
    level: 'warning',
    description: 'A proposal lacks a section that `lint.requiredSections` names, or that spec-driven asks for.',
    checkProposal: ({ proposal, requiredSections = [] }) => missingSections(mainDocument(proposal), requiredSections),
};
const PROPOSAL_RULES = [
    openQuestion,
    blankUnfilled,
    mappingInvalid,
    tasksUnread,
    sectionMissing,
    _contracts_js__WEBPACK_IMPORTED_MODULE_5__/* .contractInvalid */ .w,
];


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

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   MX: () => (/* binding */ datedName),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   S3: () => (/* binding */ modifiedRequirements),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _$: () => (/* binding */ isoDate),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42814);
// The parts that the layouts' templates share.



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
/** A delta that repeats living requirements, to be edited. `note` goes under each heading. */
const modifiedRequirements = ({ spec, requirements }, note) => paragraphs('## MODIFIED Requirements', ...requirements.map(({ heading }) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionLines */ .De)(spec, heading)
    .toSpliced(1, 0, ...(note ? [note] : []))
    .join('\n')));
const isoDate = (now) => (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .localTime */ .HJ)(now).slice(0, 3).join('-');
/** `2026-04-28-`, `20260428-` or `20260428-093000-` */
const DATE_PREFIX = /^(?:\d{4}-\d\d-\d\d|20\d{6})(?:-\d{4}(?:\d\d)?)?-/;
/** Where most proposals are named by their date, the new one's name in the same form. */
function datedName({ existing, slug, now }) {
    const prefixes = existing
        .filter(({ archived }) => !archived)
        .map(({ path }) => DATE_PREFIX.exec((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))?.[0]);
    const dated = prefixes.filter((prefix) => prefix !== undefined);
    if (dated.length * 2 <= prefixes.length)
        return undefined;
    const digits = Array.from([...(0,_change_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .localTime */ .HJ)(now), String(now.getSeconds()).padStart(2, '0')].join(''));
    return `${dated.at(-1)?.replace(/\d/g, () => digits.shift() ?? '0') ?? ''}${slug}`;
}
/** `[FEATURE NAME]`, `{{title}}` or `$ARGUMENTS`, but not the text of a link. */
const PLACEHOLDER = /\[([A-Za-z#][\w #-]{2,20})\](?![([])|\{\{ ?([\w -]{2,20}?) ?\}\}|\$(ARGUMENTS)/g;
/** Fills in what a team's own template asks for and is known. `name` is the proposal's folder or file. */
function fillTemplate(text, { title, slug, now, author }, name = slug) {
    const values = [
        [/^(?:(?:feature|spec) (?:name|title)|feature|title|arguments|description)$/, title],
        [/^(?:(?:###|nnn) feature name|(?:feature )?slug|branch(?: name)?)$/, name],
        [/^(?:date|yyyy mm dd)$/, isoDate(now)],
        [/^author(?: name)?$/, author],
    ];
    return text.replace(PLACEHOLDER, (whole, ...groups) => {
        const key = (groups[0] ?? groups[1] ?? groups[2] ?? '').toLowerCase().replace(/[_-]/g, ' ');
        return values.find(([pattern]) => pattern.test(key))?.[1] ?? whole;
    });
}
/** `042-login` or `SPEC-042`, but not the year of `2026-04-28-login` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d|-\d\d-\d\d-)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 35475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runChecks),
/* harmony export */   K: () => (/* binding */ lintProposal)
/* harmony export */ });
/* harmony import */ var _layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34369);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71799);




/** Runs one kind of check of each rule that is not off. */
const runChecks = (rules, levels, check) => rules.filter((rule) => (0,_model_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnabled */ .Ol)(rule, levels)).flatMap((rule) => (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(rule, check(rule)));
/** All that is wrong with one proposal, at the configured levels. */
function lintProposal(input, { rules: levels, lint }) {
    const { proposal, layoutLint: { rules, scoring }, } = input;
    const context = { ...input, requiredSections: lint.requiredSections };
    const found = runChecks([..._layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPOSAL_RULES */ .hn, ...rules], levels, (rule) => rule.checkProposal?.(context));
    const findings = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)([...proposal.findings, ...found], levels);
    const score = scoring?.score(proposal, findings);
    const lowScore = scoring && score ? (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(scoring.rule, scoring.rule.check(score, lint.minScore)) : [];
    return { findings: [...findings, ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)(lowScore, levels)], score };
}


/***/ }),

/***/ 15663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A2: () => (/* binding */ loadLayoutFiles),
/* harmony export */   BE: () => (/* binding */ loadLintInputs),
/* harmony export */   U2: () => (/* binding */ loadLayoutLint),
/* harmony export */   wk: () => (/* binding */ fileChecker)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50264);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);




function fileChecker(tree) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(() => new Set(tree.list('')));
    return (path) => files().has(path);
}
const loadLayoutLint = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(async (layout) => (await layout.loadLint?.())?.lint ?? { rules: [] });
/** Reads the living specs that these proposals' deltas apply to, and no others. */
async function loadLintInputs({ tree, inventory }, proposals) {
    const living = new Map(inventory.instances.flatMap(({ livingSpecFiles }) => livingSpecFiles).map((path) => [path.toLowerCase(), path]));
    const active = inventory.proposals.filter(({ archived }) => !archived);
    const lints = [];
    for (const proposal of proposals)
        lints.push(await loadLayoutLint((0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(proposal)));
    const inputs = proposals.map((proposal, index) => {
        const layoutLint = lints[index];
        const targets = (layoutLint.deltaTargets?.(proposal) ?? []).map(([delta, wanted]) => {
            // An archived delta has been merged, so the living spec is no longer what it applies to.
            const existing = proposal.archived ? undefined : living.get(wanted.toLowerCase());
            const siblings = (proposal.archived ? [] : active)
                .filter((ref) => ref.path !== proposal.path && ref.root === proposal.root && ref.layout === proposal.layout)
                .flatMap(({ id, path, files }) => files.includes(`${path}/${delta.name}`) ? { id, path: `${path}/${delta.name}` } : []);
            return { delta, existing, siblings, path: existing ?? wanted };
        });
        return { proposal, layoutLint, targets };
    });
    const paths = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(inputs.flatMap(({ targets }) => targets.flatMap(({ existing }) => existing ?? [])));
    const ofSiblings = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(inputs.flatMap(({ targets }) => targets.flatMap(({ siblings }) => siblings.map(({ path }) => path))));
    const [read, others] = await Promise.all([
        (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRequiredDocuments */ .so)(tree, paths.map((path) => ({ path, name: path }))),
        (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocuments */ .tu)(tree, ofSiblings.map((path) => ({ path, name: path }))),
    ]);
    const documents = new Map([...read, ...others.filter(_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)].map((document) => [document.path, document]));
    const hasFile = fileChecker(tree);
    return inputs.map(({ targets, ...rest }) => ({
        ...rest,
        hasFile,
        refs: inventory.proposals,
        targets: targets.map(({ delta, path, existing = '', siblings }) => ({
            delta,
            path,
            document: documents.get(existing),
            siblings: siblings.flatMap((sibling) => {
                const document = documents.get(sibling.path);
                return document ? { id: sibling.id, document } : [];
            }),
        })),
    }));
}
/** The files in a layout's folders that match any of `patterns`. */
function loadLayoutFiles(tree, { layout, root }, patterns) {
    const files = (patterns.length > 0 ? layout.folders : [])
        .flatMap((folder) => tree.list((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, folder)))
        .map((path) => ({ path, name: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(root, path) }));
    return (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocuments */ .tu)(tree, files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))));
}


/***/ }),

/***/ 88444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ loadTextAsAdded),
/* harmony export */   bW: () => (/* binding */ mergedSpecs),
/* harmony export */   hQ: () => (/* binding */ loadMergeInput),
/* harmony export */   ql: () => (/* binding */ livingSpecAt)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54825);
/* harmony import */ var _layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50264);
/* harmony import */ var _layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97341);
/* harmony import */ var _layouts_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42814);
/* harmony import */ var _layouts_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10220);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62917);
/* harmony import */ var _load_context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15663);








async function loadMergeInput(specs, proposal, now) {
    const [input] = (await (0,_load_context_js__WEBPACK_IMPORTED_MODULE_7__/* .loadLintInputs */ .BE)(specs, [proposal]));
    const archiver = (await (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(proposal).loadArchive?.())?.archive;
    const owned = new Set(specs.inventory.instances.flatMap(({ files }) => files));
    const paths = archiver?.reads?.(proposal, [...owned]).filter((path) => owned.has(path)) ?? [];
    const documents = await (0,_layouts_load_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRequiredDocuments */ .so)(specs.tree, paths.map((path) => ({ path, name: (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(proposal.root, path) })));
    return { ...input, archiver, documents, now };
}
/** The living spec at a path in any letter case, if it exists. */
const livingSpecAt = ({ targets, documents }, path) => [...targets.flatMap(({ document }) => document ?? []), ...documents].find((each) => each.path.toLowerCase() === path.toLowerCase());
/** What these changes would make of the living specs. Nothing is written. */
function mergedSpecs(input, changes) {
    const { root, documents } = input.proposal;
    return changes.flatMap((change) => {
        const before = livingSpecAt(input, change.path);
        const copied = 'copyOf' in change ? documents.find(({ path }) => path === change.copyOf)?.text : undefined;
        const text = change.action === 'update'
            ? before && (0,_layouts_shared_section_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .editedDocument */ .HJ)(before, change.edits).text
            : 'text' in change
                ? change.text
                : copied;
        return text === undefined
            ? []
            : { before, after: new _markdown_document_js__WEBPACK_IMPORTED_MODULE_6__/* .TextDocument */ .V3(change.path, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .pathBelow */ .Br)(root, change.path), text) };
    });
}
/** What a section said when an archived change added it. A change that built on that one saw no living text, only this. */
async function loadTextAsAdded({ tree, inventory }, archiver, section) {
    const refs = inventory.proposals.filter(({ archived, path, files }) => archived && files.includes(`${path}/${section.delta.name}`));
    return (await (0,_layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_3__.loadProposals)(tree, refs)).proposals
        .flatMap((proposal) => archiver?.sections?.(proposal) ?? [])
        .findLast((other) => other.operation === 'ADDED' && (0,_layouts_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionKey */ .FR)(other) === (0,_layouts_shared_section_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionKey */ .FR)(section))
        ?.body.join('\n');
}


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