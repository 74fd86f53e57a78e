"use strict";
exports.id = 534;
exports.ids = [534];
exports.modules = {

/***/ 1534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2140);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(491);






/** The label, and what follows it up to the next blank line. */
const EVIDENCE = /^\W{0,6}Evidence\W{0,2}[:：]\**\s*(.*(?:\n.+)*)/im;
/** `Cart.cs`, `src/Cart.cs:10-20` */
const FILE = /^[\w./\\-]+\.[A-Za-z]\w{0,7}(?=:|$)/;
const evidenceMissing = {
    id: 'evidence-missing',
    level: 'warning',
    description: 'A test case has no `Evidence:` line.',
    checkLayout: ({ cases }) => cases
        .filter(({ text }) => !EVIDENCE.test(text))
        .map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${each.id} has no evidence. Add "**Evidence**: File.cs:10-20", or TBD.`, each)),
};
const evidenceNotFound = {
    id: 'evidence-not-found',
    level: 'warning',
    description: 'Evidence names no file that exists.',
    checkLayout: ({ cases, files }) => {
        const byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(cases.length > 0 ? files() : [], _files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl);
        const exists = (name) => byName.get((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(name))?.some((path) => `/${path}`.endsWith(`/${name}`)) ?? false;
        return cases.flatMap((each) => {
            const evidence = EVIDENCE.exec(each.text)?.[1];
            if (evidence === undefined || /\bTBD\b/i.test(evidence))
                return [];
            const named = (0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(evidence)
                .split(/[\s,;()]+/)
                .flatMap((word) => FILE.exec(word.slice(0, 300))?.[0].replaceAll('\\', '/') ?? []);
            const fault = named.length > 0 ? `names ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatList */ .ki)(named)}, which the repository lacks` : 'names no file';
            return named.some(exists)
                ? []
                : (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`The evidence of ${each.id} ${fault}. Point it at the code, or write TBD.`, each);
        });
    },
};
/** Where each ID is first written. Test names spell it with underscores. */
function idsIn(texts) {
    const places = new Map();
    for (const [file, text] of texts) {
        (/TC[-_]/i.test(text) ? text.split('\n') : []).forEach((line, index) => {
            for (const [id] of line
                .replace(/(?<=TC\w{0,30})_/gi, '-')
                .replaceAll('_', ' ')
                .matchAll(new RegExp(_index_js__WEBPACK_IMPORTED_MODULE_3__/* .TC_ID */ .mI, 'gi'))) {
                if (!places.has(id.toUpperCase()))
                    places.set(id.toUpperCase(), { file, line: index + 1 });
            }
        });
    }
    return places;
}
const tcOutOfSync = {
    id: 'tc-out-of-sync',
    level: 'warning',
    description: 'The feature document, the dashboard and the tests do not all have an ID.',
    checkLayout: ({ cases, documents, tests }) => {
        if (cases.length === 0)
            return [];
        const sides = [
            {
                name: 'the feature document',
                places: new Map(cases.map((each) => [each.id.toUpperCase(), each])),
            },
            {
                name: 'the dashboard in docs/test-specs/',
                places: idsIn(documents.filter(({ name }) => _index_js__WEBPACK_IMPORTED_MODULE_3__/* .DASHBOARD_FILE */ .OH.test(name)).map(({ path, text }) => [path, text])),
            },
            { name: 'the tests', places: idsIn(tests) },
        ];
        return [
            ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(sides.flatMap(({ places }) => [...places]), ([id]) => id),
        ].flatMap(([id, found]) => {
            const lacking = sides.filter(({ places }) => !places.has(id)).map(({ name }) => name);
            return lacking.length > 0
                ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${id} is missing from ${lacking.join(' and ')}. Add it there, or remove it here.`, found[0]?.[1])
                : [];
        });
    },
};
const lint = {
    reads: [_index_js__WEBPACK_IMPORTED_MODULE_3__/* .DASHBOARD_FILE */ .OH],
    readsTests: true,
    rules: [evidenceMissing, evidenceNotFound, tcOutOfSync],
};


/***/ })

};
;