"use strict";
exports.id = 4620;
exports.ids = [4620,8805];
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

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2164);





/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
/** With more, picomatch's regular expression can backtrack for minutes, and a proposal's author chooses the pattern. */
const MAX_WILDCARDS = 6;
const MAX_LENGTH = 1024;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}` */
const BRACES = /\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    let globs = [glob];
    while (globs.some((each) => BRACES.test(each))) {
        globs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(globs.flatMap((each) => BRACES.exec(each)?.[1]
            ?.split(',')
            .map((option) => each.replace(BRACES, () => option)) ?? each));
        if (globs.length > MAX_ALTERNATIVES)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotJudgeError */ .$T('limit-exceeded', `The pattern ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(glob)} has over ${MAX_ALTERNATIVES} alternatives. Simplify it.`);
    }
    return globs;
}
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    if (!/[*?{]/.test(glob))
        return literal;
    const whole = pattern.endsWith('/') ? `${glob}/**` : glob;
    if (glob.length <= MAX_LENGTH && glob.split(/\*+/).length - 1 <= MAX_WILDCARDS)
        return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(whole.replace(/[()[\]|]/g, '\\$&'), OPTIONS);
    const alternatives = expandBraces(whole).map((each) => each.split('/'));
    return (path) => alternatives.some((segments) => (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesSegments */ .Y)(segments, path));
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globMatcher(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
    const excluded = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => compileGlob(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ }),

/***/ 2164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ matchesSegments)
/* harmony export */ });
/** Wildcard matching without backtracking, for the characters of a name and the segments of a path alike. `star` matches any run of items. */
function matchesAll(pattern, items, star, same) {
    let [at, item, lastStar, resume] = [0, 0, -1, 0];
    while (item < items.length) {
        const want = pattern[at];
        if (want === star)
            [lastStar, resume] = [at++, item];
        else if (want !== undefined && same(want, items[item]))
            [at, item] = [at + 1, item + 1];
        else if (lastStar < 0)
            return false;
        else
            [at, item] = [lastStar + 1, ++resume];
    }
    while (pattern[at] === star)
        at++;
    return at === pattern.length;
}
const matchesName = (pattern, name) => matchesAll(pattern, name, '*', (want, char) => want === '?' || want === char);
/** `segments` may hold `*`, `?` and `**`. It takes polynomial time, however many of those there are. */
const matchesSegments = (segments, path) => matchesAll(segments, path.split('/'), '**', matchesName);


/***/ }),

/***/ 14620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CONFIG_NAME: () => (/* binding */ CONFIG_NAME),
/* harmony export */   findTrackedFiles: () => (/* binding */ findTrackedFiles),
/* harmony export */   schemaFolder: () => (/* binding */ schemaFolder),
/* harmony export */   schemaNameIn: () => (/* binding */ schemaNameIn)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78805);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31931);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62917);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10817);







// A project can define its own kinds of change in `openspec/schemas/<name>/schema.yaml`.
const CONFIG_NAME = /^openspec\/config\.ya?ml$/i;
const schemaFolder = (name) => `openspec/schemas/${name}`;
// eslint-disable-next-line local/architecture -- OpenSpec's default schema has the name of another layout.
const DEFAULT_SCHEMA = 'spec-driven';
/** The schema that a `.openspec.yaml` or the project's config names, the first that does. */
const schemaNameIn = (...texts) => texts.flatMap((text) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(text), 'schema')) ?? [])[0] ?? DEFAULT_SCHEMA;
/** The files of a change that its schema's `apply.tracks` names. */
async function findTrackedFiles(tree, ref, stateFile) {
    const read = async (paths) => [...(await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z)(tree, paths, _model_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.configBytes)).values()];
    const inProject = tree.list((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(ref.root, 'openspec'));
    const name = schemaNameIn(...(await read([
        ...ref.files.filter((file) => stateFile.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.path, file))),
        ...inProject.filter((file) => CONFIG_NAME.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.root, file))),
    ])));
    const [schema] = await read(inProject.filter((file) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.root, file).replace(/\.ya?ml$/i, '') === `${schemaFolder(name)}/schema`));
    const matches = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)([(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)((0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(schema), 'apply', 'tracks')].flat().flatMap((glob) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(glob) ?? []));
    return ref.files.filter((file) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkdown */ .sl)(file) && matches((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(ref.path, file)));
}


/***/ })

};
;