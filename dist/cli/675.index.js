"use strict";
exports.id = 675;
exports.ids = [675];
exports.modules = {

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

/***/ 10675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readProposals: () => (/* binding */ readProposals)
});

// EXTERNAL MODULE: ./src/config/yaml.ts
var config_yaml = __webpack_require__(19211);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/layouts/documents.ts
var documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/parts/declared-paths.ts
var declared_paths = __webpack_require__(64843);
// EXTERNAL MODULE: ./src/source/hash.ts
var hash = __webpack_require__(31137);
// EXTERNAL MODULE: ./src/layouts/parts/status.ts
var parts_status = __webpack_require__(40618);
;// CONCATENATED MODULE: ./src/layouts/parts/digest.ts




/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;
function normativeText(document) {
    if (!(0,markdown_document/* isMarkdown */.sl)(document.name))
        return document.text.normalize('NFC').trimEnd();
    const status = (0,parts_status/* statusOf */.c)(document);
    const lines = document.lines.map((text, index) => {
        if (index + 1 === status?.heading)
            return '';
        const rest = index + 1 === status?.line ? text.replace(status.text.trim(), '') : text;
        return rest !== text && LEFTOVER.test(rest) ? '' : rest.replaceAll('\u00a0', ' ').replace(TICK, '$1 ').trimEnd();
    });
    return lines
        .filter(Boolean)
        .join('\n')
        .replace(/^---\n---\n/, '')
        .normalize('NFC');
}
/**
 * What an approval is bound to. Receipts on GitHub hold these digests, so the result for given files must never
 * change: that goes for the status and named-path readers too. test/fixtures/stored pins it.
 */
function digestOf(ref, normative, declared, named) {
    const documents = normative
        .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)])
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    return (0,hash/* sha256 */.s)(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}

;// CONCATENATED MODULE: ./src/layouts/parts/named-paths.ts


/** Naming a file here says that it will not change. */
const EXCLUDING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const FILE_NAME = /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const LONGEST = 300;
function trimmed(word) {
    const path = word
        .replaceAll('\\', '/')
        .replace(/[.,:!?]+$/, '')
        .replace(/^[([](?![^)\]]*[)\]]\/)|[)\]]+$/g, '')
        .replace(/(?::\d+(?:[-:]\d+)?|#[\w-]*|::[\w:]+)$/, '');
    return path.replace(/^\.\//, '');
}
/** In backticks, any word with a slash is a path. In prose `and/or` is not, and nor is `Node.js`, so it needs both a slash and an ending. */
function pathsIn(text, quoted) {
    const words = (quoted ? text : text.replace(/\]\(/g, ' (')).match(WORD) ?? [];
    return words
        .filter((word) => word.length <= LONGEST && (quoted || word.includes('/')))
        .map((word) => trimmed(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
        .filter((path) => PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
        .filter((path) => FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}
/** The files, folders and globs that a document mentions, as it writes them. */
function namedPathsOf(document) {
    if (!/[/`]/.test(document.text))
        return [];
    // The digest ignores the status line, so that must not widen the scope.
    const status = (0,parts_status/* statusOf */.c)(document);
    return document.outline.blocks
        .filter((block) => /[/`]/.test(block.text))
        .flatMap((block) => {
        const text = block.text
            .split('\n')
            .map((line, index) => (block.line + index === status?.line ? line.replace(status.text.trim(), '') : line));
        const paths = text
            .join('\n')
            .normalize('NFC')
            .split('`')
            .flatMap((part, index) => pathsIn(part, index % 2 === 1));
        return paths.length > 0 && (0,markdown_document/* enclosing */.fD)(block, EXCLUDING) ? [] : paths;
    });
}

// EXTERNAL MODULE: ./src/layouts/parts/questions.ts
var questions = __webpack_require__(76535);
// EXTERNAL MODULE: ./src/layouts/parts/tasks.ts
var tasks = __webpack_require__(99088);
// EXTERNAL MODULE: ./src/layouts/survey.ts
var survey = __webpack_require__(87665);
// EXTERNAL MODULE: ./src/layouts/table.ts + 4 modules
var table = __webpack_require__(26250);
;// CONCATENATED MODULE: ./src/layouts/proposals.ts














/** "Change Proposal:", "Feature Specification:", "变更提案：" */
const TITLE_PREFIX = /^(?:change proposal|feature specification|proposal|change|变更提案)\s*[:：]\s*/i;
const formatOf = (ref) => table/* LAYOUTS */.m[ref.layout].proposals;
function wantedOf(ref) {
    const { normative, tasks, state } = formatOf(ref);
    const tentative = table/* LAYOUTS */.m[ref.layout].tentative && !/^SPEC-/i.test(ref.name);
    return ref.files
        .map((path) => ({ path, name: (0,survey/* nameIn */.ZC)(ref, path), tentative }))
        .filter(({ name }) => [normative, tasks, state].some((pattern) => pattern?.test(name)));
}
function data(document) {
    const yaml = (0,config_yaml/* parseYaml */.h)(document?.text ?? '');
    return 'value' in yaml ? yaml.value : undefined;
}
/** Where the cases live in the proposal, one with none would let its code through verify untested. */
function caseless({ id, layout, file }, main, { cases, findings }) {
    if (table/* LAYOUTS */.m[layout].living || !main?.text.trim() || cases?.length || findings?.length)
        return [];
    return [
        (0,finding/* finding */.gk)('layout-empty', `No case was read from ${id}, so verify asks no test of it. Compare it with ${layout} in docs/layouts.md.`, { file, line: 1 }),
    ];
}
function proposalOf(ref, documents, unread) {
    const format = formatOf(ref);
    const main = documents.find(({ path, name }) => path === ref.file && format.main.test(name));
    const own = format.read({ ref, main, documents, data });
    if (!own)
        return undefined;
    const normative = documents.filter(({ name }) => format.normative.test(name));
    const taskFiles = documents.filter(({ name }) => format.tasks?.test(name));
    const prose = (0,collections/* unique */.Am)([...normative, ...taskFiles]).filter(({ name }) => (0,markdown_document/* isMarkdown */.sl)(name));
    const declared = (0,declared_paths/* declaredPathsOf */.M)(prose);
    const title = main && (0,markdown_document/* headingsOf */.z)(main).find(({ level }) => level === 1)?.text;
    // Verify needs neither of these, and they cost the most.
    const namedPaths = (0,collections/* lazy */.RZ)(() => (0,collections/* unique */.Am)(prose.flatMap(namedPathsOf)).sort());
    const digest = (0,collections/* lazy */.RZ)(() => digestOf(ref, normative, declared.paths, namedPaths()));
    return {
        ...ref,
        title: (0,inline/* plain */.pj)(title ?? '').replace(TITLE_PREFIX, '') || ref.name,
        status: own.status ?? (main && (0,parts_status/* statusOf */.c)(main)?.value) ?? null,
        tasks: own.tasks ?? (0,tasks/* tasksOf */.a4)(taskFiles.flatMap(({ outline }) => outline.blocks)),
        taskIds: taskFiles.flatMap(tasks/* taskIdsOf */.h1),
        openQuestions: own.questions ?? normative.flatMap((document) => (0,questions/* questionsOf */.PW)(document, document === main)),
        declaredPaths: declared.paths,
        get namedPaths() {
            return namedPaths();
        },
        get digest() {
            return digest();
        },
        cases: own.cases ?? [],
        removes: own.removes ?? [],
        documents,
        findings: [...unread, ...declared.findings, ...(own.findings ?? []), ...caseless(ref, main, own)],
    };
}
/** Reads these proposals and no others, in one batch. */
async function readProposals(tree, refs) {
    const wanted = refs.map(wantedOf);
    const read = await (0,documents/* readDocuments */.r9)(tree, wanted.flat());
    const proposals = [];
    const findings = [];
    let at = 0;
    refs.forEach((ref, index) => {
        const own = read.slice(at, (at += wanted[index]?.length ?? 0));
        const proposal = proposalOf(ref, own.filter(documents/* isDocument */.wz), own.filter(documents/* isFinding */.qd));
        if (proposal)
            proposals.push(proposal);
        else
            findings.push(...own.filter(documents/* isFinding */.qd));
    });
    return { proposals, findings };
}


/***/ })

};
;