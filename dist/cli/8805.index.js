"use strict";
exports.id = 8805;
exports.ids = [8805];
exports.modules = {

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


/***/ })

};
;