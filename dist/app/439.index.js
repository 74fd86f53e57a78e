"use strict";
exports.id = 439;
exports.ids = [439];
exports.modules = {

/***/ 7439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1713);
/* harmony import */ var _roadmap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5108);


const MAX_CHECKS = 7;
const MAX_FEATURES = 10;
const cardTooLarge = {
    id: 'card-too-large',
    level: 'warning',
    description: 'A card has over 7 acceptance checks.',
    checkProposal: ({ proposal: { id, cases } }) => {
        const excess = cases[MAX_CHECKS];
        return excess ? [(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`${id} has ${cases.length} checks, over ${MAX_CHECKS}. Split the feature.`, excess)] : [];
    },
};
const onRoadmap = (rule) => (context) => {
    const roadmap = (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .documentNamed */ .vD)(context, _roadmap_js__WEBPACK_IMPORTED_MODULE_1__/* .ROADMAP_FILE */ .q);
    return roadmap
        ? rule((0,_roadmap_js__WEBPACK_IMPORTED_MODULE_1__/* .readRoadmap */ .x)(roadmap).map((feature) => ({ ...(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .locationIn */ .zZ)(roadmap, feature), ...feature })), context)
        : [];
};
const roadmapTooLarge = {
    id: 'roadmap-too-large',
    level: 'warning',
    description: 'The roadmap has over 10 features.',
    checkLayout: onRoadmap((features) => {
        const excess = features[MAX_FEATURES];
        return excess
            ? [
                (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`The roadmap has ${features.length} features, over ${MAX_FEATURES}. Leave the rest for a later one.`, excess),
            ]
            : [];
    }),
};
const dependencyUnknown = {
    id: 'dependency-unknown',
    level: 'warning',
    description: 'A feature depends on one that the roadmap lacks.',
    checkLayout: onRoadmap((features) => features.flatMap((feature) => feature.dependsOn
        .filter((wanted) => !features.some(({ number }) => number === wanted))
        .map((wanted) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`Feature ${feature.number} depends on #${wanted}, which the roadmap lacks. Correct the number.`, feature)))),
};
const dependencyCircular = {
    id: 'dependency-circular',
    level: 'warning',
    description: 'A feature depends on itself, directly or through others.',
    checkLayout: onRoadmap((features) => {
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
            .map((feature) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`Feature ${feature.number} ends up depending on itself. Remove one dependency.`, feature));
    }),
};
const doneUnticked = {
    id: 'done-unticked',
    level: 'warning',
    description: 'A feature is marked done, but its card has unticked checks.',
    checkLayout: onRoadmap((features, { proposals }) => features.flatMap((feature) => {
        const card = proposals.find(({ name }) => parseInt(name) === feature.number);
        if (!feature.done || !card || card.tasks.done === card.tasks.total)
            return [];
        return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .problem */ .CC)(`Feature ${feature.number} is marked done, but ${card.file} has unticked checks. Tick them, or reopen it.`, feature);
    })),
};
const lint = {
    reads: [_roadmap_js__WEBPACK_IMPORTED_MODULE_1__/* .ROADMAP_FILE */ .q],
    rules: [cardTooLarge, roadmapTooLarge, dependencyUnknown, dependencyCircular, doneUnticked],
};


/***/ }),

/***/ 5108:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ ROADMAP_FILE),
/* harmony export */   x: () => (/* binding */ readRoadmap)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2917);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3795);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5193);



/** `1. Sign up — S` */
const FEATURE = /^#?(\d+)[.)] *(.*?)(?: [—–-] (?:XS|S|M|L|XL))?$/i;
const ROADMAP_FILE = /^specdriven\/roadmap\.md$/i;
function readRoadmap(document) {
    return (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .headingsOf */ .z)(document).flatMap((heading) => {
        const [, number, title = ''] = FEATURE.exec((0,_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(heading.text)) ?? [];
        if (number === undefined)
            return [];
        const field = (label) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .linesUnderLabel */ .u)((0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksIn */ .AP)(document, heading), label)
            .map(({ text }) => text)
            .join(' ');
        const dependsOn = [...field('depends on').matchAll(/#(\d+)/g)].map((match) => Number(match[1]));
        return {
            number: Number(number),
            title,
            dependsOn,
            done: /^\W*(?:☑|done\b)/i.test(field('status')),
            line: heading.line,
        };
    });
}


/***/ })

};
;