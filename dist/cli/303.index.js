"use strict";
exports.id = 303;
exports.ids = [303,626];
exports.modules = {

/***/ 38430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ SLASH_COMMENT),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   v$: () => (/* binding */ literals),
/* harmony export */   yR: () => (/* binding */ atSigns)
/* harmony export */ });
const SLASH_COMMENT = String.raw `(//[^\n]*|/\*[\s\S]*?(?:\*/|$))`;
/** Bounded, so that a stray quote costs a line and not the file. */
const quoted = (quote) => String.raw `${quote}(?:[^${quote}\\\n]|\\[\s\S]){0,1000}${quote}`;
const literals = (...forms) => new RegExp(forms.join('|'), 'g');
/** `@Name` or `@name.more(…)` */
function atSigns(source) {
    return [...source.code.matchAll(/(?<=^|\s)@[\w.]+/g)].map(({ 0: name, index: start }) => {
        const end = start + name.length;
        return { start, end: source.code[end] === '(' ? source.after(end) : end };
    });
}


/***/ }),

/***/ 29012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ lex),
/* harmony export */   bX: () => (/* binding */ stringAt),
/* harmony export */   p0: () => (/* binding */ nextCode)
/* harmony export */ });
const blank = (text) => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
function pairBrackets(code) {
    const closers = new Map();
    const open = [];
    for (const { 0: char, index } of code.matchAll(/[()[\]{}]/g)) {
        if ('([{'.includes(char))
            open.push(index);
        else
            closers.set(open.pop() ?? -1, index + 1);
    }
    return closers;
}
/** `literals` matches a comment, captured in its only group, or a string. */
function lex(text, literals) {
    const comments = [];
    const strings = new Map();
    const code = text.replace(literals, (match, comment, start) => {
        if (comment === undefined)
            strings.set(start, start + match.length);
        else
            comments.push({ start, end: start + match.length });
        return comment === undefined ? `"${blank(match.slice(1))}` : blank(match);
    });
    const closers = pairBrackets(code);
    // A bracket that never closes holds nothing, or one slip would hand a test all the comments after it.
    return { text, code, comments, strings, after: (open) => closers.get(open) ?? open + 1 };
}
/** The offset of the next code at or after `from`. */
function nextCode({ code }, from) {
    let at = from;
    while (at < code.length && code.charCodeAt(at) <= 32)
        at++;
    return at;
}
/** The value of the string that starts at `start`, if one does. */
function stringAt({ text, strings }, start) {
    const end = strings.get(start);
    return end === undefined ? undefined : text.slice(start + 1, end - 1).replace(/\\(.)/g, '$1');
}


/***/ }),

/***/ 23245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanTests: () => (/* binding */ scanTests)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10817);
/* harmony import */ var _source_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69528);
/* harmony import */ var _join_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82636);
/* harmony import */ var _test_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24981);




/** Reads the tests in the test files among `paths`. */
async function scanTests(tree, paths = tree.list('')) {
    const texts = await (0,_source_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, paths.filter(_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestSource */ .y), _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.sourceBytes);
    const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
    return new _join_js__WEBPACK_IMPORTED_MODULE_3__/* .TestIndex */ .hx(sources.map(([path, text]) => (0,_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestSource */ .e)(path, text)));
}


/***/ }),

/***/ 24981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ isTestSource),
  e: () => (/* binding */ readTestSource)
});

// EXTERNAL MODULE: ./src/citations/language.ts
var language = __webpack_require__(38430);
// EXTERNAL MODULE: ./src/citations/lexer.ts
var lexer = __webpack_require__(29012);
;// CONCATENATED MODULE: ./src/citations/attributed.ts
// Java, C# and Rust: a test is a function with a test attribute, inside classes or modules.


const TEXT_BLOCK = '"""[\\s\\S]*?(?:"""|$)';
const CHARACTER = String.raw `'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'`;
/** `@Test`, `@ParameterizedTest`, `[Fact]`, `[TestMethod]`, `#[tokio::test]` */
const TEST_ATTRIBUTE = /test|fact|theory|property/i;
const CONTAINER = /\b(?:(?:public|private|protected|internal|static|final|abstract|sealed|partial|pub) ){0,4}(?:class|mod) (\w+)[^{};]{0,300}\{/g;
/** From the first modifier to the parameter list. */
const SIGNATURE = /^(?:pub\(\w+\) )?[^(){};=@#]{0,200}?(\w+)(?:<[^<>]*>)? ?\(/;
/** The end of a body in braces, or of `=> expression;`. */
function bodyEnd(source, from) {
    const ahead = source.code.slice(from, from + 2000).search(/[{;]/);
    return source.code[from + ahead] === '{' ? source.after(from + ahead) : from + ahead + 1;
}
function declarations(source, attributes) {
    const found = [...source.code.matchAll(CONTAINER)].map((match) => ({
        name: match[1] ?? '',
        isSuite: true,
        start: match.index,
        end: source.after(match.index + match[0].length - 1),
    }));
    let isTest = false;
    attributes.forEach((attribute, index) => {
        isTest ||= TEST_ATTRIBUTE.test(source.code.slice(attribute.start, Math.min(attribute.end, attribute.start + 200)));
        const start = (0,lexer/* nextCode */.p0)(source, attribute.end);
        if (attributes[index + 1]?.start === start)
            return;
        const [signature, name] = (isTest && SIGNATURE.exec(source.code.slice(start, start + 400))) || [];
        if (signature && name)
            found.push({ name, isSuite: false, start, end: bodyEnd(source, source.after(start + signature.length - 1)) });
        isTest = false;
    });
    return found;
}
const bracketed = (opener) => (source) => [...source.code.matchAll(opener)].map(({ 0: open, index: start }) => ({
    start,
    end: source.after(start + open.length - 1),
}));
const java = {
    files: /\.java$/,
    literals: (0,language/* literals */.v$)(language/* SLASH_COMMENT */.MB, TEXT_BLOCK, (0,language/* quoted */.TL)('"'), CHARACTER),
    attributes: language/* atSigns */.yR,
    declarations,
    reportsClass: true,
};
const csharp = {
    files: /\.cs$/,
    literals: (0,language/* literals */.v$)(language/* SLASH_COMMENT */.MB, TEXT_BLOCK, '@\\$?"(?:[^"]|"")*(?:"|$)', (0,language/* quoted */.TL)('"'), CHARACTER),
    attributes: bracketed(/\[(?<=(?:^[ \t]{0,60}|\] ?)\[)/gm),
    declarations,
    reportsClass: true,
};
const rust = {
    files: /\.rs$/,
    literals: (0,language/* literals */.v$)(language/* SLASH_COMMENT */.MB, String.raw `\br#+"[\s\S]*?(?:"#+|$)`, String.raw `\br"[^"]*(?:"|$)`, String.raw `"(?:[^"\\]|\\[\s\S])*(?:"|\\?$)`, CHARACTER),
    attributes: bracketed(/#\[/g),
    declarations,
};

;// CONCATENATED MODULE: ./src/citations/go.ts


/** `func TestCart(t *testing.T) {`, also as a suite's method */
const TEST = /^func (?:\([^()\n]{0,100}\) )?((?:Test|Fuzz|Example)\w*)\([^()]{0,100}\) ?\{/gm;
/** `t.Run(` */
const SUBTEST = /\b\w+\.Run\(/g;
function go_declarations(source) {
    const spanOf = (match) => ({
        start: match.index,
        end: source.after(match.index + match[0].length - 1),
        isSuite: false,
    });
    const tests = [...source.code.matchAll(TEST)].map((match) => ({ ...spanOf(match), name: match[1] ?? '' }));
    // A table-driven subtest has no name here. Its comments go to the parent, whose result covers every row.
    const subtests = [...source.code.matchAll(SUBTEST)].flatMap((match) => {
        const name = (0,lexer/* stringAt */.bX)(source, (0,lexer/* nextCode */.p0)(source, match.index + match[0].length));
        return name === undefined ? [] : { ...spanOf(match), name };
    });
    return [...tests, ...subtests];
}
const go = {
    files: /_test\.go$/,
    literals: (0,language/* literals */.v$)(language/* SLASH_COMMENT */.MB, (0,language/* quoted */.TL)('"'), (0,language/* quoted */.TL)("'"), '`[^`]*(?:`|$)'),
    declarations: go_declarations,
};

;// CONCATENATED MODULE: ./src/citations/javascript.ts


const TEMPLATE = String.raw `\x60(?:[^\x60\\]|\\[\s\S])*(?:\x60|\\?$)`;
/** A slash starts a regular expression only where no division can stand. */
const REGEX = String.raw `(?<=[(,=:[!&|?;] ?|return |=> )/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}/`;
/** `it(`, `test.skip(`, `describe.each(`, `t.test(` */
const CALL = /(?<![\w$.])(?:t\.|Deno\.)?[xf]?(describe|context|suite|it|test|specify)((?:\.\w+){0,4}) ?(?=[("])/g;
/** These take a table or a condition first, and the title in a second call. */
const CURRIED = /\.(?:each|for|prop|skipIf|runIf)$/;
const NOT_A_TEST = /\.(?:step|use|extend|info|slow|setTimeout|configure|(?:before|after)\w*)$/;
function javascript_declarations(source) {
    return [...source.code.matchAll(CALL)].flatMap(({ 0: call, 1: kind = '', 2: chain = '', index: start }) => {
        let open = start + call.length;
        if (CURRIED.test(chain))
            open = (0,lexer/* nextCode */.p0)(source, source.strings.get(open) ?? source.after(open));
        if (NOT_A_TEST.test(chain) || source.code[open] !== '(')
            return [];
        // A computed title can be anything, which is what a placeholder says.
        const name = (0,lexer/* stringAt */.bX)(source, (0,lexer/* nextCode */.p0)(source, open + 1)) ?? '${}';
        const isSuite = /describe|context|suite/.test(kind + chain);
        return {
            name,
            isSuite,
            isTitle: true,
            isTodo: chain.includes('.todo'),
            start: source.code.endsWith('await ', start) ? start - 6 : start,
            end: source.after(open),
        };
    });
}
const javascript = {
    files: /\.[cm]?[jt]sx?$/,
    literals: (0,language/* literals */.v$)(language/* SLASH_COMMENT */.MB, (0,language/* quoted */.TL)('"'), (0,language/* quoted */.TL)("'"), TEMPLATE, REGEX),
    declarations: javascript_declarations,
};

;// CONCATENATED MODULE: ./src/citations/notes.ts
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

;// CONCATENATED MODULE: ./src/citations/python.ts

const TRIPLE = String.raw `"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)`;
/** A triple-quoted string that opens the file or a block. */
const DOCSTRING = String.raw `(?=[rR]?["']{3})(?<=(?:^|:[ \t]{0,8}(?:#.{0,120})?\n|^(?:#.{0,200}\n\s{0,4}){1,30})\s{0,60})[rR]?(?:${TRIPLE})`;
/** A plain string that is the first line of a function. */
const SHORT_DOCSTRING = String.raw `(?=["'])(?<=\)(?: -> [^\n:]{1,60})?:\n[ \t]{1,60})(?:${(0,language/* quoted */.TL)('"')}|${(0,language/* quoted */.TL)("'")})(?=\n)`;
const DEFINITION = /^(?:async )?(def|class) +(\w+)/;
/** A block ends at the next line of code that is indented no further, less the comments that lead up to that line. */
function python_declarations({ code, text }) {
    const found = [];
    const open = [];
    /** The comment lines since the last line of code. */
    let comments = [];
    const close = (indent, at) => {
        for (let block = open.at(-1); block && block.indent >= indent; block = open.at(-1)) {
            const own = block.indent;
            block.end = comments.find((comment) => comment.indent <= own)?.start ?? at;
            open.pop();
        }
    };
    let start = 0;
    for (const line of code.split('\n')) {
        const written = text.slice(start, start + line.length);
        const [statement, indent] = [line.trim(), written.length - written.trimStart().length];
        if (statement === '' && written[indent] === '#')
            comments.push({ indent, start });
        // The tail of a long string or signature belongs to the line before, whatever its indentation.
        else if (statement !== '' && line[indent] !== ' ' && !/^[)\]}]/.test(statement)) {
            close(indent, start);
            comments = [];
            const [, kind, name = ''] = DEFINITION.exec(statement) ?? [];
            if (kind === 'class' || /^test/i.test(name)) {
                const block = { name, isSuite: kind === 'class', start: start + indent, end: code.length, indent };
                found.push(block);
                open.push(block);
            }
        }
        start += line.length + 1;
    }
    close(0, code.length);
    return found;
}
const python = {
    files: /\.py$/,
    literals: (0,language/* literals */.v$)(`(#[^\\n]*|${DOCSTRING}|${SHORT_DOCSTRING})`, TRIPLE, (0,language/* quoted */.TL)('"'), (0,language/* quoted */.TL)("'")),
    attributes: language/* atSigns */.yR,
    declarations: python_declarations,
    reportsClass: true,
};

;// CONCATENATED MODULE: ./src/citations/test-source.ts






const LANGUAGES = [javascript, python, go, java, csharp, rust];
/** Rust keeps its tests beside the code. Elsewhere the path says that a file holds tests. */
const HOLDS_TESTS = /test|spec|e2e|\.cy\.|IT\.java$|\.rs$/i;
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|site-packages|\.next|\.cache)\//;
/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_CITATION = /^(?:@[\w.]*(?:parametrize|skip\w*|xfail|Source|Disabled)\b|\[(?:InlineData|DataRow|TestCase|Ignore)\b|#\[(?:case|ignore)\b)/;
const TODO_LINE = /^.{0,12}\b(?:TODO|FIXME)\b.*/gm;
/** A test that was commented out must not lend its ID to the next one. */
const DISABLED_TEST = /^\W{1,12}(?:(?:it|test|describe)(?:\.\w+)?\(["'`]|def test\w*\(|func Test\w*\(|(?:Test|Fact|Theory|test)\]?$)/m;
/** `@DisplayName("…")` or `DisplayName = "…"` */
const DISPLAY_NAME = /DisplayName ?[(=] ?"([^"]*)"/;
const isTestSource = (path) => LANGUAGES.some(({ files }) => files.test(path)) && HOLDS_TESTS.test(path) && !NOT_OURS.test(path);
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
const MOST_NESTING = 12;
function readTestSource(path, text) {
    const language = LANGUAGES.find(({ files }) => files.test(path)) ?? javascript;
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
        for (let outer = node.parent; outer && around.length < MOST_NESTING; outer = outer.parent)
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


/***/ }),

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

/***/ 49637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scopeOf: () => (/* binding */ scopeOf)
/* harmony export */ });
/* harmony import */ var _change_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74879);
/* harmony import */ var _citations_scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23245);
/* harmony import */ var _citations_join_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82636);
/* harmony import */ var _layouts_specs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92831);
/* harmony import */ var _layouts_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87665);
/* harmony import */ var _verify_required_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70348);
/* harmony import */ var _linked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(899);







async function livingCasesIn({ tree, found }, paths) {
    const readings = found.sites.map((site) => (0,_layouts_specs_js__WEBPACK_IMPORTED_MODULE_2__/* .readLiving */ .O)(tree, site, site.living.filter((path) => paths.has(path))));
    return (await Promise.all(readings)).flatMap(({ cases }) => cases);
}
/** `reports` are left out of the change: a committed report that a test run rewrote is not code. */
async function scopeOf(project, change, reports = []) {
    const base = { tree: change.base, found: (0,_layouts_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(change.base, project.config) };
    const kindOf = (0,_change_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .kindsFor */ .H)(project.config.gate, (0,_linked_js__WEBPACK_IMPORTED_MODULE_5__/* .specFilesOf */ .sN)(project, base));
    const untracked = change.untracked?.filter((path) => ['spec', 'exempt'].includes(kindOf(path))) ?? [];
    const paths = new Set([...change.paths, ...untracked].filter((path) => !reports.includes(path)));
    const [{ links }, now, before, { sources }] = await Promise.all([
        (0,_linked_js__WEBPACK_IMPORTED_MODULE_5__/* .readLinks */ .CT)({ head: project, base, paths, text: change.text }),
        livingCasesIn(project, paths),
        livingCasesIn(base, paths),
        (0,_citations_scan_js__WEBPACK_IMPORTED_MODULE_1__.scanTests)(base.tree, [...paths]),
    ]);
    return {
        paths,
        links,
        hasCode: [...paths].some((path) => kindOf(path) === 'code'),
        edited: (0,_verify_required_js__WEBPACK_IMPORTED_MODULE_4__/* .addedOrEdited */ .V)(now, before),
        oldTests: new Set(sources.flatMap(({ tests }) => tests.map(_citations_join_js__WEBPACK_IMPORTED_MODULE_6__/* .signatureOf */ .yK))),
    };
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


/***/ })

};
;