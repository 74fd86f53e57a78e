"use strict";
exports.id = 8805;
exports.ids = [8805];
exports.modules = {

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
const MAX_WILDCARDS = 6;
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    // Many wildcards backtrack for minutes, and a proposal's author chooses them.
    if (!/[*?{]/.test(glob) || glob.length > 1024 || glob.split(/\*+/).length - 1 > MAX_WILDCARDS)
        return literal;
    const escaped = glob.replace(/[()[\]|]/g, '\\$&');
    return picomatch__WEBPACK_IMPORTED_MODULE_0___default()(pattern.endsWith('/') ? `${escaped}/**` : escaped, OPTIONS);
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globMatcher(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
    const excluded = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => compileGlob(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ })

};
;