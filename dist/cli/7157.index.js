"use strict";
exports.id = 7157;
exports.ids = [7157];
exports.modules = {

/***/ 97157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   breakingChanges: () => (/* binding */ breakingChanges)
/* harmony export */ });
/* harmony import */ var api_smart_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66963);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


/** The library also counts a removed parameter as breaking, and a removed optional response field as harmless. */
function breaksClients({ action, path, after }) {
    const [top, , , part] = path;
    if (top !== 'paths')
        return false;
    if (path.length <= 3)
        return action === 'remove' && /^(?:get|put|post|delete|options|head|patch|trace)$/.test(String(path[2] ?? 'get'));
    const [parent, last] = path.slice(-2);
    if (part === 'responses')
        return action === 'remove' && (parent === 'properties' || last === 'properties');
    if (action === 'remove')
        return false;
    const isRequired = (input) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(input, 'required') === true;
    return parent === 'required' || (last === 'required' && after !== false) || [after].flat().some(isRequired);
}
/** The removed operations and response fields, and the newly required inputs, between two OpenAPI documents. */
const breakingChanges = (before, after) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)((0,api_smart_diff__WEBPACK_IMPORTED_MODULE_0__/* .apiCompare */ .YW)(before, after)
    .diffs.filter(breaksClients)
    .map(({ path, description, action }) => {
    const operation = `${String(path[2] ?? '').toUpperCase()} ${String(path[1] ?? '')}`.trim();
    const what = (description ?? `${action} ${path.slice(3).join('.')}`).replace(/^\[(\w+)\]/, (_, verb) => verb.toLowerCase());
    return path.length <= 3 && description ? what : `${operation}: ${what}`;
}));


/***/ })

};
;