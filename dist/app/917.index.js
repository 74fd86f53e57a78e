"use strict";
exports.id = 917;
exports.ids = [917];
exports.modules = {

/***/ 8917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2140);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);
/* harmony import */ var _shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9643);
/* harmony import */ var _shared_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5967);





const MAX_CLARIFICATIONS = 3;
const SPEC = /^spec\.md$/i;
/** `[FEATURE NAME]`, `[DATE]`, `$ARGUMENTS`, `[specific capability, e.g., …]` */
const PLACEHOLDER = /\[(?:FEATURE(?: NAME)?|DATE|###-feature-name|Brief Title|initial state|expected outcome|Entity \d|(?:specific|Measurable|Describe) [^\]]{0,200})\](?![([])|\$ARGUMENTS/;
const clarificationsMany = {
    id: 'clarifications-many',
    level: 'warning',
    description: 'A spec has over three open clarifications.',
    checkProposal: ({ proposal: { id, openQuestions } }) => {
        const excess = openQuestions[MAX_CLARIFICATIONS];
        return excess
            ? [
                (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${id} has ${openQuestions.length} open clarifications. Settle all but the ${MAX_CLARIFICATIONS} that matter most.`, excess),
            ]
            : [];
    },
};
const outcomeUnmeasured = {
    id: 'outcome-unmeasured',
    level: 'warning',
    description: 'A success criterion has no number.',
    checkProposal: ({ proposal }) => {
        const spec = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .documentNamed */ .vD)(proposal, SPEC);
        if (!spec)
            return [];
        return (0,_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .findDefinitions */ .Cc)(spec, /^SC-\d+/i)
            .definitions.filter(({ id, text }) => !_shared_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .HAS_NUMBER */ .dI.test(text.replace(new RegExp(id, 'i'), '')) && !_shared_template_js__WEBPACK_IMPORTED_MODULE_4__/* .BLANK */ .Z4.test(text))
            .map((outcome) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${outcome.id} has no number. Say how much, how fast or how many.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(spec, outcome)));
    },
};
const placeholderLeft = {
    id: 'placeholder-left',
    level: 'warning',
    description: "One of the template's placeholders is still there.",
    checkProposal: ({ proposal }) => {
        const spec = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .documentNamed */ .vD)(proposal, SPEC);
        if (!spec)
            return [];
        return (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(spec.outline.blocks).flatMap((line) => {
            const placeholder = PLACEHOLDER.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCode */ .MK)(line.text))?.[0];
            return placeholder
                ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${placeholder} is left over from the template. Replace or remove it.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(spec, line))
                : [];
        });
    },
};
const lint = { rules: [clarificationsMany, outcomeUnmeasured, placeholderLeft] };


/***/ })

};
;