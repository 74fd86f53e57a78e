"use strict";
exports.id = 813;
exports.ids = [813];
exports.modules = {

/***/ 38430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ SLASH_COMMENT),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   v$: () => (/* binding */ literals),
/* harmony export */   yR: () => (/* binding */ atSigns)
/* harmony export */ });
const SLASH_COMMENT = String.raw `(//[^\n]*|/\*[\s\S]*?(?:\*/|$))`;
/** Bounded, so that a stray quote costs a line and not the file. */
const quoted = (quote) => String.raw `${quote}(?:[^${quote}\\\n]|\\[\s\S]){0,1000}${quote}`;
const literals = (...forms) => new RegExp(forms.join('|'), 'g');
/** `@Name` or `@name.more(…)` */
function atSigns(source) {
    return [...source.code.matchAll(/(?<=^|\s)@[\w.]+/g)].map(({ 0: name, index: start }) => {
        const end = start + name.length;
        return { start, end: source.code[end] === '(' ? source.after(end) : end };
    });
}


/***/ }),

/***/ 29012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ lex),
/* harmony export */   bX: () => (/* binding */ stringAt),
/* harmony export */   p0: () => (/* binding */ nextCode)
/* harmony export */ });
const blank = (text) => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
function pairBrackets(code) {
    const closers = new Map();
    const open = [];
    for (const { 0: char, index } of code.matchAll(/[()[\]{}]/g)) {
        if ('([{'.includes(char))
            open.push(index);
        else
            closers.set(open.pop() ?? -1, index + 1);
    }
    return closers;
}
/** `literals` matches a comment, captured in its only group, or a string. */
function lex(text, literals) {
    const comments = [];
    const strings = new Map();
    const code = text.replace(literals, (match, comment, start) => {
        if (comment === undefined)
            strings.set(start, start + match.length);
        else
            comments.push({ start, end: start + match.length });
        return comment === undefined ? `"${blank(match.slice(1))}` : blank(match);
    });
    const closers = pairBrackets(code);
    // A bracket that never closes holds nothing, or one slip would hand a test all the comments after it.
    return { text, code, comments, strings, after: (open) => closers.get(open) ?? open + 1 };
}
/** The offset of the next code at or after `from`. */
function nextCode({ code }, from) {
    let at = from;
    while (at < code.length && code.charCodeAt(at) <= 32)
        at++;
    return at;
}
/** The value of the string that starts at `start`, if one does. */
function stringAt({ text, strings }, start) {
    const end = strings.get(start);
    return end === undefined ? undefined : text.slice(start + 1, end - 1).replace(/\\(.)/g, '$1');
}


/***/ }),

/***/ 19211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   n: () => (/* binding */ lineOfKey)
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


/***/ }),

/***/ 35755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ readSiteFiles),
/* harmony export */   tN: () => (/* binding */ proposalContexts),
/* harmony export */   wk: () => (/* binding */ fileChecker)
/* harmony export */ });
/* harmony import */ var _layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85977);
/* harmony import */ var _lint_deltas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21738);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71689);





function fileChecker(tree) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => new Set(tree.list('')));
    return (path) => files().has(path);
}
/** Reads the living specs that these proposals' deltas apply to, and no others. */
async function proposalContexts({ tree, found }, proposals) {
    const living = new Map(found.sites.flatMap((site) => site.living).map((path) => [path.toLowerCase(), path]));
    const targets = proposals
        .filter(({ archived }) => !archived)
        .flatMap(_lint_deltas_js__WEBPACK_IMPORTED_MODULE_1__/* .deltaTargets */ .ds)
        .flatMap(([delta, wanted]) => {
        const path = living.get(wanted.toLowerCase());
        return path === undefined ? [] : { delta, path };
    });
    const read = await (0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readDocuments */ .r9)(tree, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(targets.map(({ path }) => path)).map((path) => ({ path, name: path })));
    const documents = new Map(read.map((each) => {
        if ((0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .isDocument */ .wz)(each))
            return [each.path, each];
        throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotJudge */ .Rw('spec-unreadable', each.message, each);
    }));
    const shared = {
        targets: new Map(targets.map(({ delta, path }) => [delta.path, documents.get(path)])),
        hasFile: fileChecker(tree),
    };
    return proposals.map((proposal) => ({ ...shared, proposal }));
}
/** The files in a layout's folders that match any of `patterns`. */
function readSiteFiles(tree, { layout, root }, patterns) {
    const files = (patterns.length > 0 ? layout.folders : [])
        .flatMap((folder) => tree.list((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, folder)))
        .map((path) => ({ path, name: (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(root, path) }));
    return (0,_layouts_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readDocuments */ .r9)(tree, files.filter(({ name }) => patterns.some((pattern) => pattern.test(name))));
}


/***/ }),

/***/ 64843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ declaredPathsOf)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



const KEYS = [['paths'], ['mapping', 'implementation'], ['mapping', 'tests']];
const DECLARES = /^["']?(?:paths|mapping)["']? ?:/im;
function declaredIn(document) {
    const { path: file, text } = document;
    const frontMatter = (text.startsWith('---') ? document.outline.frontMatter : undefined) ?? '';
    if (!DECLARES.test(frontMatter))
        return { paths: [], findings: [] };
    // Broken front matter must not pass for "declares nothing", which would widen the scope.
    const broken = (problem, line) => {
        const message = `The front matter cannot be read: ${problem}. Write it as \`paths: ["src/auth/**"]\`, with quotes.`;
        return { paths: [], findings: [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('front-matter-invalid', message, { file, line: line + 1 })] };
    };
    const yaml = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(frontMatter.replace(/^ *(?:paths|mapping|implementation|tests) ?:/gim, (key) => key.toLowerCase()));
    if ('problem' in yaml)
        return broken(yaml.problem, yaml.line);
    const paths = [];
    for (const keys of [...KEYS, ...(Array.isArray((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, 'mapping')) ? [['mapping']] : [])]) {
        for (const value of [(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, ...keys) ?? []].flat()) {
            if (typeof value !== 'string')
                return broken(`${keys.join('.')} is not a list of paths`, (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOfKey */ .n)(frontMatter, keys));
            paths.push(value.trim());
        }
    }
    return { paths: paths.filter(Boolean), findings: [] };
}
/** `paths:` and `mapping:` from the front matter of all these documents. */
function declaredPathsOf(documents) {
    const all = documents.map(declaredIn);
    return { paths: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ paths }) => paths)).sort(), findings: all.flatMap(({ findings }) => findings) };
}


/***/ }),

/***/ 21738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K$: () => (/* binding */ those),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   bU: () => (/* binding */ livingFor),
/* harmony export */   ds: () => (/* binding */ deltaTargets)
/* harmony export */ });
/* harmony import */ var _layouts_openspec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61816);
/* harmony import */ var _layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88556);
/* harmony import */ var _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76943);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71689);





const FORMATS = [_layouts_openspec_js__WEBPACK_IMPORTED_MODULE_0__/* .OPENSPEC */ .c, _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .SPEC_DRIVEN */ .xe];
/** Each delta of a proposal, with the path of its living spec. */
function deltaTargets({ layout, root, documents }) {
    const format = FORMATS.find(({ name }) => name === layout);
    return documents.flatMap((document) => format?.specFile.test(document.name) ? [[document, (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, `${format.home}/${document.name}`)]] : []);
}
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .weakMemo */ .xn)(({ proposal, targets }) => deltaTargets(proposal).map(([document, targetPath]) => {
    const target = targets.get(document.path);
    const living = new Map((target ? (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsOf */ .CG)(target) : []).map((each) => [(0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(each.name), each]));
    return {
        document,
        requirements: (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementsOf */ .CG)(document),
        renames: (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .renamesOf */ .fD)(document),
        targetPath: target?.path ?? targetPath,
        target,
        living,
    };
}));
/** The living requirement that a delta means, also when the same delta renames it. */
function livingFor({ living, renames }, name) {
    const from = renames.find(({ to }) => (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(to ?? '') === (0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(name))?.from;
    return living.get((0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(from ?? name)) ?? living.get((0,_layouts_parts_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .nameKey */ .Rc)(name));
}
/** A delta's requirements under these operations. */
const those = ({ requirements }, ...operations) => requirements.filter(({ operation }) => operations.includes(operation));


/***/ }),

/***/ 35475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ lintProposal)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _nine_sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37894);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84654);



/** All that is wrong with one proposal, at the configured levels. */
function lintProposal(context, { rules, lint }) {
    const { proposal } = context;
    const found = [..._table_js__WEBPACK_IMPORTED_MODULE_2__/* .EVERY_PROPOSAL */ .P, ...(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .LINT */ .w[proposal.layout].proposal ?? [])].flatMap((rule) => rule(context));
    const findings = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .atLevels */ .$i)([...proposal.findings, ...found], rules);
    const score = proposal.layout === 'single-file' ? (0,_nine_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .scoreOf */ .uw)(proposal, findings) : undefined;
    return { findings: [...findings, ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .atLevels */ .$i)(score ? (0,_nine_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .scoreLow */ .tG)(score, lint.minScore) : [], rules)], score };
}


/***/ }),

/***/ 37894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   St: () => (/* binding */ requirementNoCriterion),
/* harmony export */   dD: () => (/* binding */ requirementNoRfcKeyword),
/* harmony export */   ee: () => (/* binding */ RFC_2119),
/* harmony export */   fu: () => (/* binding */ requirementUnmeasured),
/* harmony export */   iX: () => (/* binding */ criterionNoSteps),
/* harmony export */   tG: () => (/* binding */ scoreLow),
/* harmony export */   uV: () => (/* binding */ criterionNoRequirement),
/* harmony export */   uw: () => (/* binding */ scoreOf),
/* harmony export */   yi: () => (/* binding */ criterionVague)
/* harmony export */ });
/* harmony import */ var _ids_dictionary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60552);
/* harmony import */ var _layouts_parts_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63212);
/* harmony import */ var _layouts_spec_kit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96697);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32140);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15619);
/* harmony import */ var _spec_kit_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20537);
// The single-file form with Functional Requirements, and its score.








const FUNCTIONAL = /^functional requirements/;
const SECTIONS = [
    ['Context', /^(?:context|background)/, 10],
    ['Functional Requirements', FUNCTIONAL, 15],
    ['Non-Functional Requirements', /^non[- ]?functional/, 10],
    ['Acceptance Criteria', /^acceptance criteria/, 20],
    ['Edge Cases', /^edge cases/, 10],
    ['API Contracts', /^api contracts?/, 10],
    ['Data Models', /^data models?/, 10],
    ['Out of Scope', /^out[- ]of[- ]scope/, 10],
];
const METADATA_POINTS = 5;
const PENALTY = { error: 5, warning: 2, notice: 0 };
const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
const CITED = /\bN?FR-?[A-Z]*\d+[a-z]?(?:\.\d+)*/gi;
const VAGUE = /\b(?:quickly|fast|properly|correctly|appropriate(?:ly)?|reasonabl[ey]|user-friendly|intuitive(?:ly)?|efficient(?:ly)?|nicely|as expected|works well)\b/i;
const mainOf = ({ documents, file }) => documents.find((document) => document.path === file && (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .headingsOf */ .z)(document).some(({ text }) => FUNCTIONAL.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(text))));
const onForm = (rule) => ({ proposal }) => {
    const document = mainOf(proposal);
    if (!document)
        return [];
    const { cases } = proposal;
    return rule({
        document,
        cases,
        requirements: (0,_layouts_parts_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .definitionsOf */ .mu)(document, _layouts_spec_kit_js__WEBPACK_IMPORTED_MODULE_1__/* .REQUIREMENT_ID */ .s).definitions,
        criteria: cases.filter(({ id }) => id.startsWith('AC')),
    });
};
const isFunctional = ({ id }) => id.startsWith('FR');
const requirementNoRfcKeyword = onForm(({ document, requirements }) => requirements
    .filter((each) => isFunctional(each) && !RFC_2119.test(each.text))
    .map((each) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('requirement-no-keyword', `${each.id} does not say how binding it is. Use MUST, SHOULD or MAY.`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, each))));
const requirementNoCriterion = onForm(({ document, requirements, cases }) => {
    const cited = new Set(cases.flatMap(({ text }) => text.match(CITED) ?? []).map(_ids_dictionary_js__WEBPACK_IMPORTED_MODULE_7__/* .keyOf */ .T));
    return requirements
        .filter((each) => isFunctional(each) && !cited.has((0,_ids_dictionary_js__WEBPACK_IMPORTED_MODULE_7__/* .keyOf */ .T)(each.id)))
        .map((each) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('requirement-no-criterion', `No criterion proves ${each.id}. Add one that cites it: "AC-n: … (${each.id})".`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, each)));
});
const requirementUnmeasured = onForm(({ document, requirements }) => requirements
    .filter((each) => !isFunctional(each) && !_spec_kit_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .MEASURED */ .l0.test(each.text.replace(CITED, '')))
    .map((each) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('requirement-unmeasured', `${each.id} has no number. Give it a limit that a test can check.`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, each))));
const criterionNoSteps = onForm(({ criteria }) => criteria
    .filter(({ text }) => ![/\bgiven\b/i, /\bwhen\b/i, /\bthen\b/i].every((step) => step.test(text)))
    .map((each) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('criterion-no-steps', `Write ${each.id} as Given, When and Then.`, each)));
const criterionNoRequirement = onForm(({ criteria }) => criteria
    .filter(({ text }) => !text.match(CITED))
    .map((each) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('criterion-no-requirement', `${each.id} cites no requirement. Add the one it proves, such as (FR-1).`, each)));
const criterionVague = onForm(({ criteria }) => criteria.flatMap((each) => {
    const word = VAGUE.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCode */ .MK)(each.text))?.[0];
    return word
        ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('criterion-vague', `No test can check "${word}" in ${each.id}. Say what can be seen or measured.`, each)
        : [];
}));
/** "N/A" counts when it comes with a reason. */
function isWritten(document, label) {
    const heading = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .headingsOf */ .z)(document).find(({ text }) => label.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(text)));
    const body = heading ? (0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutComments */ .fx)((0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(document, heading)).replace(/^.*/, '') : '';
    return /[\p{L}\p{N}]/u.test((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(body).replace(/^\W*(?:n\/a|none|tbd|todo)\b/i, ''));
}
function scoreOf(proposal, findings) {
    const document = mainOf(proposal);
    if (!document)
        return undefined;
    const parts = [
        { name: 'a status', points: METADATA_POINTS, isThere: proposal.status !== null },
        ...SECTIONS.map(([name, label, points]) => ({ name, points, isThere: isWritten(document, label) })),
    ];
    const earned = parts.reduce((sum, { points, isThere }) => sum + (isThere ? points : 0), 0);
    const lost = findings.reduce((sum, { severity }) => sum + PENALTY[severity], 0);
    return {
        file: document.path,
        score: Math.max(0, earned - lost),
        missing: parts.filter(({ isThere }) => !isThere).map(({ name }) => name),
    };
}
function scoreLow({ file, score, missing }, minScore) {
    const fix = missing.length > 0 ? `Add ${missing.join(', ')}, and fix the other findings.` : 'Fix the other findings.';
    return score < minScore
        ? [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('score-low', `The spec scores ${score} of 100, under ${minScore}. ${fix}`, { file, line: 1 })]
        : [];
}


/***/ }),

/***/ 38713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Qz: () => (/* binding */ outsidePaths),
/* harmony export */   R0: () => (/* binding */ openQuestion),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   qf: () => (/* binding */ blankUnfilled)
/* harmony export */ });
/* harmony import */ var _layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64843);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81017);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);





/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = ({ proposal }) => proposal.openQuestions.map((question) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('open-question', `${proposal.id} has an open question: "${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(question.text)}" Answer it in the spec, then remove it or mark it resolved.`, question);
    return question.blocking ? found : (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tolerated */ .Nx)(found);
});
const blankUnfilled = ({ proposal }) => proposal.documents
    .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(name) && BLANK.test(text))
    .flatMap(({ path, lines }) => lines.flatMap((text, index) => {
    const blank = BLANK.exec(text)?.[0];
    return blank
        ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('blank-unfilled', `Replace ${blank} with the real thing, or remove it.`, {
            file: path,
            line: index + 1,
        })
        : [];
}));
const isOutside = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const placeOf = (document, text) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__.at)(document, {
    line: Math.max(0, document.lines.findIndex((line) => line.includes(text))) + 1,
});
const outsidePaths = (document) => (0,_layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredPathsOf */ .M)([document])
    .paths.filter(isOutside)
    .map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('mapping-invalid', `${path} is outside the repository. Write it from the repository's root.`, placeOf(document, path)));
const mappingInvalid = ({ proposal: { documents } }) => documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(name)).flatMap(outsidePaths);


/***/ }),

/***/ 15619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   v: () => (/* binding */ documentNamed)
/* harmony export */ });
const at = (document, { line }) => ({ file: document.path, line });
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


/***/ }),

/***/ 75467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ artifactMissing),
/* harmony export */   Jl: () => (/* binding */ mappingMissing),
/* harmony export */   VT: () => (/* binding */ livingMappings),
/* harmony export */   m1: () => (/* binding */ roadmapDrift),
/* harmony export */   vk: () => (/* binding */ testingTasks)
/* harmony export */ });
/* harmony import */ var _layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64843);
/* harmony import */ var _layouts_parts_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99088);
/* harmony import */ var _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76943);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62917);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38713);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15619);







const ARTIFACTS = ['proposal.md', 'design.md', 'tasks.md', 'questions.md'];
const COMMAND = /`[^`]+`|\b(?:npm|pnpm|yarn|bun|node|bash|sh|pytest|jest|vitest|go|cargo|make|uv|poetry)\b/;
const TESTING_TASKS = [
    ['a lint, validate, typecheck or build task', /\b(?:lint|validat|type-?check|build)/i],
    ['a unit test task', /\bunit[ -]tests?\b/i],
];
const artifactMissing = ({ proposal }) => ARTIFACTS.filter((artifact) => !proposal.documents.some(({ name, text }) => name.toLowerCase() === artifact && text.trim())).map((artifact) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('artifact-missing', `${proposal.id} has no ${artifact}, or it is empty. Write it.`, {
    file: proposal.file,
    line: 1,
}));
const testingTasks = ({ proposal }) => {
    const document = (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .documentNamed */ .v)(proposal, /^tasks\.md$/i);
    if (!document?.text.trim())
        return [];
    const tasks = (0,_layouts_parts_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .boxesOf */ .fU)(document.outline.blocks).filter((box) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_3__/* .enclosing */ .fD)(box, /^testing$/));
    return TESTING_TASKS.filter(([, kind]) => !tasks.some(({ text }) => kind.test(text) && COMMAND.test(text))).map(([wanted]) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('testing-tasks', `Add ${wanted} that names its command under "## Testing".`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, tasks[0]?.section ?? { line: 1 })));
};
const livingMappings = (document, hasFile) => {
    const { paths, findings } = (0,_layouts_parts_declared_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredPathsOf */ .M)([document]);
    const root = document.path.slice(0, document.path.indexOf('.spec-driven/'));
    const missing = paths.filter((path) => !(0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .isOutside */ ._K)(path) && !/[*?{]/.test(path) && !hasFile(path) && !hasFile(root + path));
    return [
        ...findings,
        ...(0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .outsidePaths */ .Qz)(document),
        ...missing.map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('mapping-missing', `${path} does not exist. Correct the mapping, or remove it.`, (0,_proposal_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(document, path))),
    ];
};
const mappingMissing = ({ proposal: { documents }, hasFile }) => documents
    .filter(({ name }) => /^specs\/.*\.md$/i.test(name))
    .flatMap((document) => livingMappings(document, hasFile))
    .filter(({ rule }) => rule === 'mapping-missing');
const roadmapDrift = ({ documents, refs }) => {
    const archived = new Set(refs.filter((ref) => ref.archived).map(({ name }) => name));
    return documents
        .filter(({ name }) => _layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .MILESTONE_FILE */ .cf.test(name))
        .flatMap((document) => {
        const { status, changes } = (0,_layouts_spec_driven_js__WEBPACK_IMPORTED_MODULE_2__/* .milestoneOf */ .Cw)(document);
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
            return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('roadmap-drift', message, (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__.at)(document, claim));
        });
    });
};


/***/ }),

/***/ 20537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ht: () => (/* binding */ clarificationsMany),
/* harmony export */   l0: () => (/* binding */ MEASURED),
/* harmony export */   sX: () => (/* binding */ outcomeUnmeasured),
/* harmony export */   zY: () => (/* binding */ placeholderLeft)
/* harmony export */ });
/* harmony import */ var _layouts_parts_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63212);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32140);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _proposal_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38713);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15619);






const MOST_CLARIFICATIONS = 3;
const SPEC = /^spec\.md$/i;
/** A digit, or a number in words. */
const MEASURED = /\d|\b(?:zero|one|two|three|four|five|six|seven|eight|nine|ten|half)\b|[一二三四五六七八九十零]/i;
/** `[FEATURE NAME]`, `[DATE]`, `$ARGUMENTS`, `[specific capability, e.g., …]` */
const PLACEHOLDER = /\[(?:FEATURE(?: NAME)?|DATE|###-feature-name|Brief Title|initial state|expected outcome|Entity \d|(?:specific|Measurable|Describe) [^\]]{0,200})\](?![([])|\$ARGUMENTS/;
const clarificationsMany = ({ proposal: { id, openQuestions } }) => {
    const excess = openQuestions[MOST_CLARIFICATIONS];
    return excess
        ? [
            (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('clarifications-many', `${id} has ${openQuestions.length} open clarifications. Settle all but the ${MOST_CLARIFICATIONS} that matter most.`, excess),
        ]
        : [];
};
const outcomeUnmeasured = ({ proposal }) => {
    const spec = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .documentNamed */ .v)(proposal, SPEC);
    if (!spec)
        return [];
    return (0,_layouts_parts_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .definitionsOf */ .mu)(spec, /^SC-\d+/i)
        .definitions.filter(({ id, text }) => !MEASURED.test(text.replace(new RegExp(id, 'i'), '')) && !_proposal_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .BLANK */ .Z4.test(text))
        .map((outcome) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('outcome-unmeasured', `${outcome.id} has no number. Say how much, how fast or how many.`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__.at)(spec, outcome)));
};
const placeholderLeft = ({ proposal }) => {
    const spec = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .documentNamed */ .v)(proposal, SPEC);
    if (!spec)
        return [];
    return (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(spec.outline.blocks).flatMap((line) => {
        const placeholder = PLACEHOLDER.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCode */ .MK)(line.text))?.[0];
        return placeholder
            ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('placeholder-left', `${placeholder} is left over from the template. Replace or remove it.`, (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__.at)(spec, line))
            : [];
    });
};


/***/ }),

/***/ 84654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ EVERY_PROPOSAL),
  w: () => (/* binding */ LINT)
});

// EXTERNAL MODULE: ./src/layouts/feature-cards.ts
var feature_cards = __webpack_require__(85671);
// EXTERNAL MODULE: ./src/layouts/spec-driven.ts
var spec_driven = __webpack_require__(76943);
// EXTERNAL MODULE: ./src/layouts/tc-registry.ts
var tc_registry = __webpack_require__(6348);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/lint/rule.ts
var lint_rule = __webpack_require__(15619);
;// CONCATENATED MODULE: ./src/lint/card-rules.ts



const MOST_CHECKS = 7;
const MOST_FEATURES = 10;
const cardTooLarge = ({ proposal: { id, cases } }) => {
    const excess = cases[MOST_CHECKS];
    return excess
        ? [(0,finding/* finding */.gk)('card-too-large', `${id} has ${cases.length} checks, over ${MOST_CHECKS}. Split the feature.`, excess)]
        : [];
};
const onRoadmap = (rule) => (context) => {
    const roadmap = (0,lint_rule/* documentNamed */.v)(context, feature_cards/* ROADMAP_FILE */.qn);
    return roadmap
        ? rule((0,feature_cards/* roadmapOf */.QG)(roadmap).map((feature) => ({ ...(0,lint_rule.at)(roadmap, feature), ...feature })), context)
        : [];
};
const roadmapTooLarge = onRoadmap((features) => {
    const excess = features[MOST_FEATURES];
    return excess
        ? [
            (0,finding/* finding */.gk)('roadmap-too-large', `The roadmap has ${features.length} features, over ${MOST_FEATURES}. Leave the rest for a later one.`, excess),
        ]
        : [];
});
const dependencyUnknown = onRoadmap((features) => features.flatMap((feature) => feature.dependsOn
    .filter((wanted) => !features.some(({ number }) => number === wanted))
    .map((wanted) => (0,finding/* finding */.gk)('dependency-unknown', `Feature ${feature.number} depends on #${wanted}, which the roadmap lacks. Correct the number.`, feature))));
const dependencyCircular = onRoadmap((features) => {
    const dependencies = new Map(features.map(({ number, dependsOn }) => [number, dependsOn]));
    const needsItself = ({ number, dependsOn }) => {
        const reached = new Set(dependsOn);
        for (const each of reached)
            for (const next of dependencies.get(each) ?? [])
                reached.add(next);
        return reached.has(number);
    };
    return features
        .filter(needsItself)
        .map((feature) => (0,finding/* finding */.gk)('dependency-circular', `Feature ${feature.number} ends up depending on itself. Remove one dependency.`, feature));
});
const doneUnticked = onRoadmap((features, { proposals }) => features.flatMap((feature) => {
    const card = proposals.find(({ name }) => parseInt(name) === feature.number);
    if (!feature.done || !card || card.tasks.done === card.tasks.total)
        return [];
    return (0,finding/* finding */.gk)('done-unticked', `Feature ${feature.number} is marked done, but ${card.file} has unticked checks. Tick them, or reopen it.`, feature);
}));

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/citations/language.ts
var language = __webpack_require__(38430);
// EXTERNAL MODULE: ./src/citations/lexer.ts
var lexer = __webpack_require__(29012);
;// CONCATENATED MODULE: ./src/lint/sql-tables.ts


const LITERALS = (0,language/* literals */.v$)(String.raw `(--[^\n]*|/\*[\s\S]*?(?:\*/|$))`, "'[^']*(?:'|$)");
/** `orders`, `"Orders"` or `shop.orders`, capturing the last part. */
const NAME = String.raw `(?:[\w"\x60[\]]+\.)?["\x60[]?(\w+)["\x60\]]?`;
const CREATE_TABLE = new RegExp(String.raw `\bCREATE\s+TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?${NAME}\s*\(`, 'gi');
/** The part of a statement elsewhere that indexes or constrains a table. */
const ADDITION = new RegExp(String.raw `\b(?:(INDEX)\b[^;(]{0,200}?\bON|ALTER\s+TABLE)\s+(?:ONLY\s+)?${NAME}([^;]*)`, 'gi');
/** `KEY by_user (user_id)` is an index, but `key VARCHAR(20)` is a column. */
const CONSTRAINT = /^(?:(?:CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK|EXCLUDE)\b|(?:KEY|INDEX)\b[\s\w`"]*\((?!\d))(?<!\bDEFAULT \()/i;
const FIRST_COLUMN = /\(\s*["`[]?(\w+)/;
/** The offsets at which each top-level part of a bracketed list starts and ends. */
function partsOf(source, open) {
    const parts = [];
    const close = source.after(open) - 1;
    for (let [at, start] = [open + 1, open + 1]; at <= close; at = source.code[at] === '(' ? source.after(at) : at + 1) {
        if (at < close && source.code[at] !== ',')
            continue;
        parts.push([start + source.code.slice(start, at).search(/\S|$/), at]);
        start = at + 1;
    }
    return parts;
}
/** Indexes and comments can stand in another file than their table, so all are read together. */
function tablesOf(documents) {
    const sources = documents.map(({ path, text }) => ({ path, source: (0,lexer/* lex */.Ii)(text, LITERALS) }));
    const additions = sources.flatMap(({ source }) => [...source.code.matchAll(ADDITION)].map(([, index, table = '', rest = '']) => ({
        table: table.toLowerCase(),
        text: `${index ?? ''} ${rest}`,
    })));
    return sources.flatMap(({ path, source }) => [...source.code.matchAll(CREATE_TABLE)].map(({ 0: head, 1: name = '', index }) => {
        const lineAt = (offset) => source.text.slice(0, offset).split('\n').length;
        const open = index + head.length - 1;
        const parts = partsOf(source, open).map(([start, end]) => ({
            definition: source.code.slice(start, end),
            line: lineAt(start),
        }));
        const columns = parts
            .filter(({ definition }) => !CONSTRAINT.test(definition))
            .map((part) => ({ ...part, name: /\w+/.exec(part.definition)?.[0].toLowerCase() ?? '' }));
        const constraints = [
            ...parts.map(({ definition }) => definition).filter((text) => CONSTRAINT.test(text)),
            ...additions.filter(({ table }) => table === name.toLowerCase()).map(({ text }) => text),
        ];
        const marked = (inline, apart) => [
            ...columns.filter(({ definition }) => inline.test(definition)).map((column) => column.name),
            ...constraints
                .filter((text) => apart.test(text))
                .flatMap((text) => FIRST_COLUMN.exec(text)?.[1]?.toLowerCase() ?? []),
        ];
        const comment = new RegExp(String.raw `@table-comment\s+${name}\b|COMMENT\s+ON\s+TABLE\s+(?:\S+\.)?"?${name}\b`, 'i');
        return {
            name,
            file: path,
            line: lineAt(index),
            columns,
            hasPrimaryKey: marked(/PRIMARY\s+KEY/i, /PRIMARY\s+KEY/i).length > 0,
            hasComment: /^[^;]*\bCOMMENT\b/i.test(source.code.slice(source.after(open), source.after(open) + 300)) ||
                documents.some(({ text }) => comment.test(text)),
            foreignKeys: marked(/\bREFERENCES\b/i, /FOREIGN\s+KEY/i),
            indexed: marked(/PRIMARY\s+KEY|\bUNIQUE\b/i, /PRIMARY\s+KEY|\bUNIQUE\b|^(?:KEY|INDEX)\b|\bADD\s+(?:KEY|INDEX)\b/i),
        };
    }));
}

;// CONCATENATED MODULE: ./src/lint/database-rules.ts



const SQL_FILE = /^logos\/resources\/database\/.*\.sql$/i;
const AUDIT_COLUMNS = [
    ['created_at', /^create/],
    ['updated_at', /^(?:update|modif)/],
];
const MONEY = /(?:^|_)(?:amount|price|cost|balance|fee|money|salary|subtotal)s?$/;
const INEXACT = /^\S+\s+(FLOAT|DOUBLE|REAL|DECIMAL|NUMERIC)/i;
const tablesIn = (0,collections/* weakMemo */.xn)(({ documents }) => tablesOf(documents.filter(({ name }) => SQL_FILE.test(name))));
const perTable = (rule) => (context) => tablesIn(context).flatMap(rule);
const tableNoPrimaryKey = perTable((table) => table.hasPrimaryKey ? [] : [(0,finding/* finding */.gk)('table-no-primary-key', `Give the table ${table.name} a primary key.`, table)]);
const tableNoAuditColumns = perTable((table) => {
    const missing = AUDIT_COLUMNS.filter(([, alike]) => !table.columns.some(({ name }) => alike.test(name))).map(([name]) => name);
    return missing.length > 0
        ? [(0,finding/* finding */.gk)('table-no-audit-columns', `Add ${missing.join(' and ')} to the table ${table.name}.`, table)]
        : [];
});
const tableNoComment = perTable((table) => table.hasComment
    ? []
    : [
        (0,finding/* finding */.gk)('table-no-comment', `Describe the table ${table.name} with COMMENT, or in SQLite with "-- @table-comment ${table.name} …".`, table),
    ]);
const foreignKeyUnindexed = perTable(({ name, file, line, columns, foreignKeys, indexed }) => foreignKeys
    .filter((key) => !indexed.includes(key))
    .map((key) => (0,finding/* finding */.gk)('foreign-key-unindexed', `Add an index on the foreign key ${name}.${key}.`, {
    file,
    line: columns.find((column) => column.name === key)?.line ?? line,
})));
const moneyNotInteger = perTable(({ name, file, columns }) => columns.flatMap((column) => {
    const type = MONEY.test(column.name) && INEXACT.exec(column.definition)?.[1];
    return type
        ? (0,finding/* finding */.gk)('money-not-integer', `${name}.${column.name} is a ${type.toUpperCase()}. Store money as an integer of its smallest unit.`, { file, line: column.line })
        : [];
}));

// EXTERNAL MODULE: ./src/ids/nearest.ts
var nearest = __webpack_require__(6484);
// EXTERNAL MODULE: ./src/layouts/parts/requirements.ts
var parts_requirements = __webpack_require__(88556);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/lint/deltas.ts
var deltas = __webpack_require__(21738);
;// CONCATENATED MODULE: ./src/lint/delta-rules.ts








const SKIP_SPECS = /^skip_specs: *true\b/im;
const perDelta = (rule) => (context) => (0,deltas/* deltasOf */.bE)(context).flatMap(rule);
/** An archived change has been merged, so it no longer fits the living spec the way it did. */
const whileActive = (rule) => (context) => context.proposal.archived ? [] : perDelta(rule)(context);
const deltaMissing = (context) => {
    const { proposal } = context;
    if ((0,deltas/* deltasOf */.bE)(context).length > 0 || SKIP_SPECS.test((0,lint_rule/* documentNamed */.v)(proposal, /^\.openspec\./i)?.text ?? ''))
        return [];
    const fix = 'Add specs/<capability>/spec.md to it, or set `skip_specs: true` in its .openspec.yaml if behaviour does not change.';
    return [(0,finding/* finding */.gk)('delta-missing', `${proposal.id} has no delta. ${fix}`, { file: proposal.file, line: 1 })];
};
const deltaMisplaced = (context) => context.proposal.documents
    .filter((document) => /^specs\//i.test(document.name) &&
    (0,markdown_document/* isMarkdown */.sl)(document.name) &&
    !(0,deltas/* deltasOf */.bE)(context).some((delta) => delta.document === document))
    .filter((document) => (0,markdown_document/* headingsOf */.z)(document).some(parts_requirements/* operationOf */.zI))
    .map(({ path }) => (0,finding/* finding */.gk)('delta-malformed', 'This delta would never be applied. Move it to specs/<capability>/spec.md in its change.', { file: path, line: 1 }));
const deltaMalformed = perDelta(({ document, requirements, renames }) => {
    const problem = (message, line) => (0,finding/* finding */.gk)('delta-malformed', message, (0,lint_rule.at)(document, { line }));
    const sections = (0,markdown_document/* headingsOf */.z)(document).filter(parts_requirements/* operationOf */.zI);
    if (sections.length === 0)
        return [
            problem('This delta has no operation. Put its requirements under "## ADDED Requirements", MODIFIED, REMOVED or RENAMED.', 1),
        ];
    const entries = requirements.filter(({ operation }) => operation && operation !== 'RENAMED').length + renames.length;
    return [
        ...(entries === 0
            ? [problem('This section has no "### Requirement:". Add one, or remove the delta.', sections[0]?.line ?? 1)]
            : []),
        ...requirements
            .filter(({ operation }) => !operation)
            .map(({ name, heading }) => problem(`"${name}" would never be applied. Move it under ADDED, MODIFIED or REMOVED Requirements.`, heading.line)),
        ...renames
            .filter(({ from, to }) => !from || !to)
            .map(({ line }) => problem('A rename needs a FROM: line and then a TO: line. Add the missing one.', line)),
    ];
});
const deltaConflict = perDelta((delta) => {
    const uses = [
        ...(0,deltas/* those */.K$)(delta, 'ADDED', 'MODIFIED', 'REMOVED').map(({ name, operation = '', heading: { line } }) => ({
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
        ...(0,collections/* groupBy */.$z)(uses.filter(({ name }) => name), ({ name }) => (0,parts_requirements/* nameKey */.Rc)(name)).values(),
    ].flatMap(([first, ...others]) => {
        // One requirement twice in a section is `requirement-duplicate`, and a renamed one is modified under its new name.
        const clash = others.find(({ as }) => as === first?.as ? as.startsWith('RENAMED') : !(first?.as === 'MODIFIED' && as === 'RENAMED TO'));
        return first && clash
            ? (0,finding/* finding */.gk)('delta-conflict', `"${first.name}" is both ${first.as} and ${clash.as}. Keep one.`, (0,lint_rule.at)(delta.document, clash))
            : [];
    });
});
const sameText = (a, one, b, other) => (0,markdown_document/* sourceOf */.vz)(a, one.heading).replace(/\s+/g, ' ') === (0,markdown_document/* sourceOf */.vz)(b, other.heading).replace(/\s+/g, ' ');
const deltaNameTaken = whileActive((delta) => {
    const { document, target, targetPath, living, renames } = delta;
    const added = (0,deltas/* those */.K$)(delta, 'ADDED').filter((each) => {
        const twin = living.get((0,parts_requirements/* nameKey */.Rc)(each.name));
        return target && twin && !sameText(document, each, target, twin);
    });
    const renamed = renames.filter(({ from = '', to = '' }) => living.has((0,parts_requirements/* nameKey */.Rc)(from)) && living.has((0,parts_requirements/* nameKey */.Rc)(to)));
    return [
        ...added.map(({ name, heading: { line } }) => ({ name, line })),
        ...renamed.map(({ to = '', line }) => ({ name: to, line })),
    ].map((each) => (0,finding/* finding */.gk)('delta-conflict', `${targetPath} already has "${each.name}". Put it under MODIFIED, or choose another name.`, (0,lint_rule.at)(document, each)));
});
const deltaTargetMissing = whileActive((delta) => {
    const changed = (0,deltas/* those */.K$)(delta, 'MODIFIED', 'REMOVED').map(({ name, heading: { line } }) => ({
        name,
        line,
        lookup: name,
    }));
    const renamed = delta.renames.flatMap(({ from, to, line }) => (from && to ? { name: from, line, lookup: to } : []));
    return [...changed, ...renamed]
        .filter(({ lookup }) => !(0,deltas/* livingFor */.bU)(delta, lookup))
        .map((each) => {
        const fix = (0,nearest/* didYouMean */.a)(each.name, [...delta.living.values()].map(({ name }) => name)) || ' Correct the name, or put it under ADDED.';
        return (0,finding/* finding */.gk)('delta-target-missing', `${delta.targetPath} has no requirement "${each.name}".${fix}`, (0,lint_rule.at)(delta.document, each));
    });
});
const deltaDropsScenario = whileActive((delta) => (0,deltas/* those */.K$)(delta, 'MODIFIED').flatMap(({ name, scenarios, heading }) => {
    const kept = new Set(scenarios.map((each) => (0,parts_requirements/* nameKey */.Rc)(each.name)));
    const dropped = (0,deltas/* livingFor */.bU)(delta, name)
        ?.scenarios.filter((each) => !kept.has((0,parts_requirements/* nameKey */.Rc)(each.name)))
        .map((each) => `"${each.name}"`) ?? [];
    const message = `"${name}" leaves out ${(0,wording/* some */.zN)(dropped)}, which archiving would delete. Copy every living scenario into it.`;
    return dropped.length > 0 ? (0,finding/* finding */.gk)('delta-drops-scenario', message, (0,lint_rule.at)(delta.document, heading)) : [];
}));
const lacking = (operation, label, rule) => perDelta((delta) => (0,deltas/* those */.K$)(delta, operation)
    .filter(({ statement }) => !new RegExp(`^\\W{0,4}${label}\\W{0,2}[:：]`, 'im').test(statement))
    .map(({ name, heading }) => (0,finding/* finding */.gk)(rule, `"${name}" has no "${label}:" line. Add one under its heading.`, (0,lint_rule.at)(delta.document, heading))));
const deltaNoPreviously = lacking('MODIFIED', 'Previously', 'delta-no-previously');
const deltaNoReason = lacking('REMOVED', 'Reason', 'delta-no-reason');

// EXTERNAL MODULE: ./src/lint/nine-sections.ts
var nine_sections = __webpack_require__(37894);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
;// CONCATENATED MODULE: ./src/lint/openlogos-rules.ts





const REQUIREMENTS_FILE = /^logos\/resources\/prd\/1-product-requirements\/.*\.md$/i;
const DIAGRAM_FILE = /^logos\/resources\/prd\/3-technical-plan\/2-scenario-implementation\/.*\.md$/i;
/** `S01` or `S01.1`, but not the `S01` of `S01-AC-01` */
const SCENARIO_ID = /^(?:(?:scenario|场景) ?)?(S\d+(?:\.\d+)?)(?![\w.-])/i;
const PAIN_POINT = /\bP\d{2,}\b/;
const PRIORITY = /\bP(\d)\b/;
const KINDS = [
    ['normal', /^(?:normal|happy|正常)/],
    ['exception', /^(?:exception|error|abnormal|异常|異常)/],
];
const WONT_DO = /won['’]?t[ -]?(?:do|have)|will not do|out of scope|non-?goals|不做/;
/** `A->>B: text`, with any of Mermaid's arrows. */
const ARROW = /^\s*[^\s:%]+? ?--?(?:>>|>|x|\))[+-]? ?[^:]+:(.*)/;
const requirementDocuments = ({ documents }) => documents.filter(({ name }) => REQUIREMENTS_FILE.test(name));
const scenariosOf = (0,collections/* weakMemo */.xn)((context) => {
    const mentions = requirementDocuments(context).flatMap((document) => document.outline.blocks.flatMap((block) => {
        const lead = block.kind === 'heading' ? block.text : block.kind === 'row' ? (0,inline/* cellsOf */.nc)(block.text)[0] : undefined;
        const id = SCENARIO_ID.exec((0,inline/* plain */.pj)(lead ?? ''))?.[1]?.toUpperCase();
        return id === undefined ? [] : { id, document, block };
    }));
    const byId = (0,collections/* groupBy */.$z)(mentions, ({ id }) => id);
    const textOf = (id) => byId
        .get(id)
        ?.map(({ document, block }) => (0,markdown_document/* sourceOf */.vz)(document, block))
        .join('\n') ?? '';
    return [...byId].map(([id, own]) => {
        const { document, block } = own.reduce((best, next) => best.block.kind === 'row' && next.block.kind === 'heading' ? next : best);
        // A sub-scenario has its parent's pain point and priority unless it states its own.
        const text = `${textOf(id)}\n${id.includes('.') ? textOf(id.split('.')[0] ?? '') : ''}`;
        return { id, text, mentions: own, isCore: Number(PRIORITY.exec(text)?.[1]) <= 1, ...(0,lint_rule.at)(document, block) };
    });
});
const perScenario = (rule) => (context) => scenariosOf(context).flatMap((scenario) => rule(scenario, context));
const scenarioDuplicate = perScenario(({ id, mentions }) => [
    ...(0,collections/* groupBy */.$z)(mentions, ({ document, block }) => block.kind === 'heading' ? '' : `${document.path}:${block.section?.line ?? 0}`).values(),
]
    .flatMap((alike) => alike.slice(1))
    .map(({ document, block }) => (0,finding/* finding */.gk)('scenario-duplicate', `Another scenario is already ${id}. Give this one its own ID.`, (0,lint_rule.at)(document, block))));
const scenarioNoPainPoint = perScenario((scenario) => PAIN_POINT.test(scenario.text)
    ? []
    : [
        (0,finding/* finding */.gk)('scenario-no-pain-point', `${scenario.id} traces to no pain point. Name the one it solves, such as P01.`, scenario),
    ]);
const scenarioNoPriority = perScenario((scenario) => PRIORITY.test(scenario.text)
    ? []
    : [(0,finding/* finding */.gk)('scenario-no-priority', `${scenario.id} has no priority. Give it P0, P1 or P2.`, scenario)]);
const scenarioNoCriteria = perScenario((scenario) => {
    const criteria = scenario.mentions.flatMap(({ document, block }) => (0,markdown_document/* blocksIn */.AP)(document, block).filter((inner) => /GIVEN[\s\S]*WHEN[\s\S]*THEN/i.test(inner.kind === 'heading' ? (0,markdown_document/* sourceOf */.vz)(document, inner) : '')));
    return KINDS.filter(([, label]) => scenario.isCore && !criteria.some(({ text }) => label.test((0,inline/* labelOf */.Wy)(text)))).map(([kind]) => (0,finding/* finding */.gk)('scenario-no-criteria', `${scenario.id} has no ${kind} criterion. Add a heading "${kind}: …" with GIVEN, WHEN and THEN.`, scenario));
});
const scenarioNoCases = perScenario((scenario, { cases }) => {
    const stem = scenario.id.split('.')[0] ?? '';
    if (!scenario.isCore || cases.some(({ group }) => group.split('.')[0] === stem))
        return [];
    return [
        (0,finding/* finding */.gk)('scenario-no-cases', `${scenario.id} has no test cases. Write them in logos/resources/test/${stem}-test-cases.md.`, scenario),
    ];
});
const wontDoMissing = (context) => {
    const documents = requirementDocuments(context);
    if (!documents[0] || documents.flatMap(markdown_document/* headingsOf */.z).some(({ text }) => WONT_DO.test(text.toLowerCase())))
        return [];
    return [
        (0,finding/* finding */.gk)('wont-do-missing', 'The requirements do not say what is left out. Add a "Won\'t Do" section.', (0,lint_rule.at)(documents[0], { line: 1 })),
    ];
};
const diagramStep = ({ documents }) => documents
    .filter(({ name }) => DIAGRAM_FILE.test(name))
    .flatMap((document) => document.outline.fences
    .filter(({ text }) => text.includes('sequenceDiagram'))
    .flatMap((fence) => fence.text
    .split('\n')
    .map((text, index) => ({ label: ARROW.exec(text.slice(0, 300))?.[1], line: fence.line + 1 + index })))
    .filter(({ label }) => label !== undefined && !/^\s*Step ?\d[\w.]* ?[:：]/i.test(label))
    .map((arrow) => (0,finding/* finding */.gk)('diagram-step', 'Start this arrow\'s text with "Step N:", so that test cases can refer to it.', (0,lint_rule.at)(document, arrow))));

// EXTERNAL MODULE: ./src/lint/proposal-rules.ts
var proposal_rules = __webpack_require__(38713);
;// CONCATENATED MODULE: ./src/lint/requirement-rules.ts
// Rules for one `### Requirement:`, in a delta or in a living spec.





/** Removed and renamed requirements are only names. */
const stated = (requirements) => requirements.filter(({ operation }) => operation !== 'REMOVED' && operation !== 'RENAMED');
const requirementEmpty = (requirements, document) => stated(requirements)
    .filter(({ statement }) => statement === '')
    .map(({ name, heading }) => (0,finding/* finding */.gk)('requirement-empty', `"${name}" has no text. Say under its heading what the system SHALL do.`, (0,lint_rule.at)(document, heading)));
const requirementNoScenario = (requirements, document) => stated(requirements)
    .filter(({ scenarios }) => scenarios.length === 0)
    .map(({ name, heading }) => (0,finding/* finding */.gk)('requirement-no-scenario', `"${name}" has no scenario. Add a "#### Scenario:" with WHEN and THEN.`, (0,lint_rule.at)(document, heading)));
const requirementDuplicate = (requirements, document) => [...(0,collections/* groupBy */.$z)(requirements, ({ operation = '', name }) => `${operation} ${(0,parts_requirements/* nameKey */.Rc)(name)}`).values()].flatMap(([first, ...others]) => others.map(({ name, heading }) => (0,finding/* finding */.gk)('requirement-duplicate', `"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`, (0,lint_rule.at)(document, heading))));
const requirementNoKeyword = (keyword) => (requirements, document) => stated(requirements)
    .filter(({ statement }) => statement !== '' && !keyword.test(statement))
    .map(({ name, heading }) => (0,finding/* finding */.gk)('requirement-no-keyword', `"${name}" does not say how binding it is. Use SHALL or MUST.`, (0,lint_rule.at)(document, heading)));
const inDeltas = (rule) => (context) => (0,deltas/* deltasOf */.bE)(context).flatMap(({ requirements, document }) => rule(requirements.filter(({ operation }) => operation), document));
const inLiving = (rule) => (document) => rule((0,parts_requirements/* requirementsOf */.CG)(document), document);

// EXTERNAL MODULE: ./src/lint/spec-driven-rules.ts
var spec_driven_rules = __webpack_require__(75467);
// EXTERNAL MODULE: ./src/lint/spec-kit-rules.ts
var spec_kit_rules = __webpack_require__(20537);
// EXTERNAL MODULE: ./src/source/tree.ts
var tree = __webpack_require__(71689);
;// CONCATENATED MODULE: ./src/lint/tc-rules.ts






/** The label, and what follows it up to the next blank line. */
const EVIDENCE = /^\W{0,6}Evidence\W{0,2}[:：]\**\s*(.*(?:\n.+)*)/im;
/** `Cart.cs`, `src/Cart.cs:10-20` */
const FILE = /^[\w./\\-]+\.[A-Za-z]\w{0,7}(?=:|$)/;
const evidenceMissing = ({ cases }) => cases
    .filter(({ text }) => !EVIDENCE.test(text))
    .map((each) => (0,finding/* finding */.gk)('evidence-missing', `${each.id} has no evidence. Add "**Evidence**: File.cs:10-20", or TBD.`, each));
const evidenceNotFound = ({ cases, files }) => {
    const byName = (0,collections/* groupBy */.$z)(cases.length > 0 ? files() : [], tree/* baseName */.Fl);
    const exists = (name) => byName.get((0,tree/* baseName */.Fl)(name))?.some((path) => `/${path}`.endsWith(`/${name}`)) ?? false;
    return cases.flatMap((each) => {
        const evidence = EVIDENCE.exec(each.text)?.[1];
        if (evidence === undefined || /\bTBD\b/i.test(evidence))
            return [];
        const named = (0,inline/* plain */.pj)(evidence)
            .split(/[\s,;()]+/)
            .flatMap((word) => FILE.exec(word.slice(0, 300))?.[0].replaceAll('\\', '/') ?? []);
        const problem = named.length > 0 ? `names ${(0,wording/* some */.zN)(named)}, which the repository lacks` : 'names no file';
        return named.some(exists)
            ? []
            : (0,finding/* finding */.gk)('evidence-not-found', `The evidence of ${each.id} ${problem}. Point it at the code, or write TBD.`, each);
    });
};
/** Where each ID is first written. Test names spell it with underscores. */
function idsIn(texts) {
    const places = new Map();
    for (const [file, text] of texts) {
        (/TC[-_]/i.test(text) ? text.split('\n') : []).forEach((line, index) => {
            for (const [id] of line
                .replace(/(?<=TC\w{0,30})_/gi, '-')
                .replaceAll('_', ' ')
                .matchAll(new RegExp(tc_registry/* TC_ID */.mI, 'gi'))) {
                if (!places.has(id.toUpperCase()))
                    places.set(id.toUpperCase(), { file, line: index + 1 });
            }
        });
    }
    return places;
}
const tcOutOfSync = ({ cases, documents, tests }) => {
    if (cases.length === 0)
        return [];
    const sides = [
        {
            name: 'the feature document',
            places: new Map(cases.map((each) => [each.id.toUpperCase(), each])),
        },
        {
            name: 'the dashboard in docs/test-specs/',
            places: idsIn(documents.filter(({ name }) => tc_registry/* DASHBOARD_FILE */.OH.test(name)).map(({ path, text }) => [path, text])),
        },
        { name: 'the tests', places: idsIn(tests) },
    ];
    return [
        ...(0,collections/* groupBy */.$z)(sides.flatMap(({ places }) => [...places]), ([id]) => id),
    ].flatMap(([id, found]) => {
        const lacking = sides.filter(({ places }) => !places.has(id)).map(({ name }) => name);
        return lacking.length > 0
            ? (0,finding/* finding */.gk)('tc-out-of-sync', `${id} is missing from ${lacking.join(' and ')}. Add it there, or remove it here.`, found[0]?.[1])
            : [];
    });
};

;// CONCATENATED MODULE: ./src/lint/table.ts













const EVERY_PROPOSAL = [proposal_rules/* openQuestion */.R0, proposal_rules/* blankUnfilled */.qf, proposal_rules/* mappingInvalid */.mE];
const OPENSPEC_REQUIREMENT = [
    requirementEmpty,
    requirementNoScenario,
    requirementDuplicate,
    requirementNoKeyword(/\b(?:SHALL|MUST)\b/),
];
const DRIVEN_REQUIREMENT = [requirementEmpty, requirementDuplicate, requirementNoKeyword(nine_sections/* RFC_2119 */.ee)];
const EVERY_DELTA = [deltaMalformed, deltaConflict, deltaNameTaken, deltaTargetMissing];
const LINT = {
    openlogos: {
        reads: [REQUIREMENTS_FILE, DIAGRAM_FILE, SQL_FILE],
        site: [
            scenarioDuplicate,
            scenarioNoPainPoint,
            scenarioNoPriority,
            scenarioNoCriteria,
            scenarioNoCases,
            wontDoMissing,
            diagramStep,
            tableNoPrimaryKey,
            tableNoAuditColumns,
            tableNoComment,
            foreignKeyUnindexed,
            moneyNotInteger,
        ],
    },
    openspec: {
        proposal: [
            deltaMissing,
            deltaMisplaced,
            ...EVERY_DELTA,
            deltaDropsScenario,
            ...OPENSPEC_REQUIREMENT.map(inDeltas),
        ],
        living: OPENSPEC_REQUIREMENT.map(inLiving),
    },
    'spec-driven': {
        reads: [spec_driven/* MILESTONE_FILE */.cf],
        proposal: [
            spec_driven_rules/* artifactMissing */.J,
            spec_driven_rules/* testingTasks */.vk,
            spec_driven_rules/* mappingMissing */.Jl,
            ...EVERY_DELTA,
            deltaNoPreviously,
            deltaNoReason,
            ...DRIVEN_REQUIREMENT.map(inDeltas),
        ],
        living: [...DRIVEN_REQUIREMENT.map(inLiving), spec_driven_rules/* livingMappings */.VT],
        site: [spec_driven_rules/* roadmapDrift */.m1],
    },
    'spec-kit': { proposal: [spec_kit_rules/* clarificationsMany */.ht, spec_kit_rules/* outcomeUnmeasured */.sX, spec_kit_rules/* placeholderLeft */.zY] },
    kiro: {},
    'single-file': {
        proposal: [
            nine_sections/* requirementNoRfcKeyword */.dD,
            nine_sections/* requirementNoCriterion */.St,
            nine_sections/* requirementUnmeasured */.fu,
            nine_sections/* criterionNoSteps */.iX,
            nine_sections/* criterionNoRequirement */.uV,
            nine_sections/* criterionVague */.yi,
        ],
    },
    'tc-registry': {
        reads: [tc_registry/* DASHBOARD_FILE */.OH],
        readsTests: true,
        site: [evidenceMissing, evidenceNotFound, tcOutOfSync],
    },
    'feature-cards': {
        reads: [feature_cards/* ROADMAP_FILE */.qn],
        proposal: [cardTooLarge],
        site: [roadmapTooLarge, dependencyUnknown, dependencyCircular, doneUnticked],
    },
};


/***/ })

};
;