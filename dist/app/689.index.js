"use strict";
exports.id = 689;
exports.ids = [689];
exports.modules = {

/***/ 8689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseFeature: () => (/* binding */ parseFeature)
/* harmony export */ });
/* harmony import */ var _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4975);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9985);
/* harmony import */ var _shared_citing_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7213);



function parse(text) {
    try {
        return new _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(new _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__/* .AstBuilder */ .s6(() => ''), new _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__/* .GherkinClassicTokenMatcher */ .Ig()).parse(text);
    }
    catch (error) {
        // Cucumber cannot run such a file either, so it has no results to join.
        if (error instanceof _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__/* .Errors.GherkinException */ .I.wg)
            return { comments: [] };
        throw error;
    }
}
function parseFeature(text) {
    const { feature, comments } = parse(text);
    const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const lineSpan = ({ line }) => {
        const [start = text.length, next = text.length + 1] = lineStarts.slice(line - 1, line + 1);
        return { start: start + text.slice(start, next).search(/\S|$/), end: next - 1 };
    };
    const tagNames = (tags) => tags.map(({ name }) => name);
    const heading = ({ tags, location }) => ({
        start: lineSpan(tags[0]?.location ?? location).start,
        tags: tagNames(tags),
    });
    function readScenario(scenario) {
        const { name, location, steps, examples, description, tags } = scenario;
        // Runners number the rows of an outline `#1.1`, or fill their values into its name.
        const rows = examples.flatMap((block, blockIndex) => block.tableBody.map((row, rowIndex) => ({
            ...lineSpan(row.location),
            tags: tagNames(block.tags),
            values: [`#${blockIndex + 1}.${rowIndex + 1}`, ...row.cells.map(({ value }) => value)],
        })));
        const end = rows.at(-1)?.end ?? lineSpan(steps.at(-1)?.location ?? location).end;
        const title = rows.length > 0 ? name.replace(/<[^<>]+>/g, _language_js__WEBPACK_IMPORTED_MODULE_2__/* .WILDCARD */ .b) : name;
        return {
            ...heading(scenario),
            tags: [...tagNames(tags), (0,_shared_citing_text_js__WEBPACK_IMPORTED_MODULE_1__/* .citingText */ .O5)(description)],
            end,
            kind: 'test',
            name: title,
            aliases: rows.length > 0 ? [`${title} ${_language_js__WEBPACK_IMPORTED_MODULE_2__/* .WILDCARD */ .b}`] : [],
            body: { start: lineSpan(location).end, end },
            table: rows[0] && { start: rows[0].start, end, rows },
            isSkipped: steps.length === 0,
        };
    }
    function readChild(child) {
        if (!child.rule)
            return child.scenario ? [readScenario(child.scenario)] : [];
        const inner = child.rule.children.flatMap(readChild);
        return [
            {
                ...heading(child.rule),
                end: inner.at(-1)?.end ?? lineSpan(child.rule.location).end,
                kind: 'suite',
                name: child.rule.name,
            },
            ...inner,
        ];
    }
    const declarations = feature
        ? [
            {
                ...heading(feature),
                tags: [...tagNames(feature.tags), `Feature: ${feature.name}`],
                end: text.length,
                kind: 'class',
                name: feature.name,
            },
            ...feature.children.flatMap(readChild),
        ]
        : [];
    return { declarations, comments: comments.map(({ location }) => lineSpan(location)) };
}


/***/ })

};
;