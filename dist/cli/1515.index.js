"use strict";
exports.id = 1515;
exports.ids = [1515];
exports.modules = {

/***/ 91515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadTests: () => (/* binding */ loadTests)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22122);



/** Reads the tests in the test files among `paths`. */
async function loadTests(tree, paths = tree.list('')) {
    const texts = await (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, paths.filter(_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestSource */ .y), _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes);
    const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
    return sources.map(([path, text]) => (0,_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestSource */ .e)(path, text));
}


/***/ }),

/***/ 22122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ isTestSource),
  e: () => (/* binding */ readTestSource)
});

// EXTERNAL MODULE: ./src/languages/index.ts + 29 modules
var languages = __webpack_require__(87913);
// EXTERNAL MODULE: ./src/languages/shared/lexer.ts
var lexer = __webpack_require__(63099);
;// CONCATENATED MODULE: ./src/languages/shared/notes.ts
/** A comment leads up to a declaration if it starts its line and no blank line comes between. In a suite, a doc comment may leave one. */
function leadsTo({ text }, note, start) {
    const gap = start - note.end < 400 ? text.slice(note.end, start) : 'far';
    if (gap.trim() !== '')
        return false;
    if (note.isAttribute)
        return true;
    const before = text.slice(Math.max(0, note.start - 200), note.start);
    return (gap.split('\n').length <= (text.startsWith('/**', note.start) && /[ \t]$/.test(before) ? 3 : 2) &&
        /(?:^|\n)[ \t]*(?:[@[#].*)?$/.test(before) &&
        !/^[rR]?["']/.test(text.slice(note.start, note.start + 2)));
}
/** Gives each note to the declaration that it leads up to, else to the one it stands in. Returns those left over. */
function attach(source, nodes, notes) {
    const owners = new Map();
    let [next, reach] = [nodes.length - 1, undefined];
    for (const note of notes.toReversed()) {
        while (next > 0 && nodes[next - 1].start >= note.end)
            next--;
        const node = nodes[next];
        if (node && node.start >= note.end && reach?.node !== node)
            reach = { node, start: node.start };
        if (!reach || !leadsTo(source, note, reach.start))
            continue;
        owners.set(note, reach.node);
        reach.start = note.start;
    }
    const loose = [];
    let inner;
    for (const each of [...nodes, ...notes].sort((a, b) => a.start - b.start)) {
        while (inner && inner.end <= each.start)
            inner = inner.parent;
        if ('notes' in each)
            [each.parent, inner] = [inner, each];
        else {
            const isDocstring = /["']/.test(source.text.charAt(each.start));
            const owner = owners.get(each) ?? (inner?.isSuite && !isDocstring ? undefined : inner);
            (owner?.notes ?? loose).push(each);
        }
    }
    return loose;
}

;// CONCATENATED MODULE: ./src/languages/test-source.ts



const FINDERS = languages/* LANGUAGES */.Yj.flatMap(({ finder }) => finder ?? []);
/** Rust keeps its tests beside the code. Elsewhere the path says that a file holds tests. */
const HOLDS_TESTS = /test|spec|e2e|\.cy\.|IT\.java$|\.rs$/i;
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|instance-packages|\.next|\.cache)\//;
/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_CITATION = /^(?:@[\w.]*(?:parametrize|skip\w*|xfail|Source|Disabled)\b|\[(?:InlineData|DataRow|TestCase|Ignore)\b|#\[(?:case|ignore)\b)/;
const TODO_LINE = /^.{0,12}\b(?:TODO|FIXME)\b.*/gm;
/** A test that was commented out must not lend its ID to the next one. */
const DISABLED_TEST = /^\W{1,12}(?:(?:it|test|describe)(?:\.\w+)?\(["'`]|def test\w*\(|func Test\w*\(|(?:Test|Fact|Theory|test)\]?$)/m;
/** `@DisplayName("…")` or `DisplayName = "…"` */
const DISPLAY_NAME = /DisplayName ?[(=] ?"([^"]*)"/;
const isTestSource = (path) => FINDERS.some(({ files }) => files.test(path)) && HOLDS_TESTS.test(path) && !NOT_OURS.test(path);
function lineFinder(text) {
    let [at, line] = [0, 1];
    return (offset) => {
        if (offset < at)
            [at, line] = [0, 1];
        for (; at < offset; at++)
            if (text.charCodeAt(at) === 10)
                line++;
        return line;
    };
}
const MAX_NESTING = 12;
function readTestSource(path, text) {
    const language = FINDERS.find(({ files }) => files.test(path));
    const lexed = (0,lexer/* lex */.Ii)(text, language.literals);
    let reached = 0;
    const attributes = (language.attributes?.(lexed) ?? []).filter(({ start, end }) => start >= reached && (reached = end) > 0);
    const nodes = language
        .declarations(lexed, attributes)
        .map((each) => ({ ...each, notes: [] }))
        .sort((a, b) => a.start - b.start);
    const notes = [
        ...lexed.comments.map((span) => ({ ...span, isAttribute: false })),
        ...attributes.map((span) => ({ ...span, isAttribute: true })),
    ];
    const loose = attach(lexed, nodes, notes.sort((a, b) => a.start - b.start));
    const textOf = ({ start, end }) => text.slice(start, end);
    const tops = nodes.filter((node) => !node.parent);
    // A comment on the one suite that wraps a whole file is that file's header, unless it is Kiro's claim for a property.
    const isClaim = (note) => /\bValidates\b/.test(textOf(note)) && lexed.code.slice(0, note.start).trim() !== '';
    const wrapper = tops.length === 1 && tops[0]?.isSuite && !tops[0].notes.some(isClaim) ? tops[0] : undefined;
    const onWrapper = wrapper?.notes.filter((note) => !note.isAttribute) ?? [];
    const header = [...loose.filter(({ start }) => start < (nodes[0]?.start ?? Infinity)), ...onWrapper];
    const own = new Map(nodes.map((node) => {
        const texts = node.notes
            .filter((note) => node !== wrapper || note.isAttribute)
            .map((note) => ({ ...note, text: textOf(note) }));
        const isAfterDisabled = texts.some((note) => !note.isAttribute && note.start < node.start && DISABLED_TEST.test(note.text));
        const kept = texts.filter((note) => note.isAttribute ? !NOT_A_CITATION.test(note.text) : !(isAfterDisabled && note.start < node.start));
        return [node, kept.map((note) => note.text.replace(TODO_LINE, '')).join('\n')];
    }));
    const lineAt = lineFinder(text);
    const tests = [];
    const source = {
        path,
        reportsClass: language.reportsClass ?? false,
        header: header.map(textOf).join('\n'),
        tests,
        loose: [...loose, ...onWrapper]
            .sort((a, b) => a.start - b.start)
            .map((note) => ({ text: textOf(note), line: lineAt(note.start) })),
    };
    for (const node of nodes.filter(({ isSuite }) => !isSuite)) {
        const around = [];
        for (let outer = node.parent; outer && around.length < MAX_NESTING; outer = outer.parent)
            around.unshift(outer);
        tests.push({
            source,
            line: lineAt(node.start),
            name: node.name,
            displayName: DISPLAY_NAME.exec(own.get(node) ?? '')?.[1],
            isTitle: node.isTitle ?? false,
            isTodo: node.isTodo ?? false,
            suites: around.map(({ name }) => name),
            // Go reports a parent as a test of its own. node:test reports it only as the suite of its subtests.
            notes: [...around.filter(({ isSuite, isTitle }) => isSuite || isTitle), node].reduce((all, each) => `${all}\n${own.get(each) ?? ''}`, ''),
        });
    }
    return source;
}


/***/ })

};
;