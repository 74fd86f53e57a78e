"use strict";
exports.id = 245;
exports.ids = [245,906];
exports.modules = {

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

/***/ 48245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lintCommand: () => (/* binding */ lintCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/citations/test-source.ts + 5 modules
var test_source = __webpack_require__(24981);
// EXTERNAL MODULE: ./src/layouts/documents.ts
var documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/specs.ts
var layouts_specs = __webpack_require__(92831);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(35475);
// EXTERNAL MODULE: ./src/lint/table.ts + 7 modules
var table = __webpack_require__(84654);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/source/text-files.ts
var text_files = __webpack_require__(69528);
// EXTERNAL MODULE: ./src/source/tree.ts
var source_tree = __webpack_require__(71689);
// EXTERNAL MODULE: ./src/engine/lint-context.ts
var lint_context = __webpack_require__(35755);
// EXTERNAL MODULE: ./src/engine/project.ts
var engine_project = __webpack_require__(80759);
;// CONCATENATED MODULE: ./src/engine/lint.ts













const STRICT_SCORE = 80;
async function lintSite({ tree, found }, site, specs) {
    const { layout, root } = site;
    const { site: rules = [], reads = [], readsTests } = table/* LINT */.w[layout.name];
    const read = await (0,lint_context/* readSiteFiles */.Jq)(tree, site, reads);
    const isOwn = (each) => each.root === root && each.layout === layout.name;
    const cases = specs.cases.filter(isOwn);
    const context = {
        root,
        cases,
        documents: read.filter(documents/* isDocument */.wz),
        refs: found.proposals.filter(isOwn),
        proposals: specs.proposals.filter(isOwn),
        files: () => tree.list(''),
        tests: await (0,text_files/* readTexts */.Z)(tree, readsTests && cases.length > 0 ? tree.list('').filter(test_source/* isTestSource */.y) : [], limits/* LIMITS */.b.sourceBytes),
    };
    return [...read.filter(documents/* isFinding */.qd), ...rules.flatMap((rule) => rule(context))];
}
/** Whether a file is among those that the command line or the change picks. */
function selection({ tree }, { paths, change }) {
    const unknown = paths.find((path) => tree.list(path).length === 0 && !tree.list('').includes(path));
    if (unknown !== undefined)
        throw new finding/* CannotJudge */.Rw('usage', `${unknown} does not exist. Give a spec file or folder, from the repository's root.`);
    const touched = change && new Set([...change.paths, ...(change.untracked ?? [])]);
    return (file) => (paths.length === 0 || paths.some((path) => path === file || (0,source_tree/* isBelow */.Yw)(path, file))) && (touched?.has(file) ?? true);
}
async function lint(options) {
    const isNarrowed = options.paths.length > 0 || options.change !== undefined;
    const project = await (0,engine_project/* openProject */.U8)(options.directory, { withArchive: isNarrowed });
    const { tree, found, config } = project;
    const isPicked = selection(project, options);
    const refs = found.proposals.filter(({ archived, files }) => !archived || (isNarrowed && files.some(isPicked)));
    const hasFile = (0,lint_context/* fileChecker */.wk)(tree);
    const specs = await (0,layouts_specs/* readSpecs */.F)(tree, found, refs, (document, layout) => (table/* LINT */.w[layout].living ?? []).flatMap((rule) => rule(document, hasFile)));
    (0,engine_project/* assertSpecs */.p0)(project, specs.layouts);
    const proposals = specs.proposals.filter((proposal) => proposal.files.some(isPicked) && !(0,spec/* isAbandoned */.zI)(proposal));
    const lintConfig = options.strict
        ? { ...config, lint: { minScore: Math.max(config.lint.minScore, STRICT_SCORE) } }
        : config;
    const linted = (await (0,lint_context/* proposalContexts */.tN)(project, proposals)).map((context) => (0,lint_proposal/* lintProposal */.K)(context, lintConfig));
    const ofProposals = new Set(specs.proposals.flatMap(({ findings }) => findings));
    const ofSites = await Promise.all(found.sites.map((site) => lintSite(project, site, specs)));
    const living = [...specs.findings.filter((each) => !ofProposals.has(each)), ...ofSites.flat()].filter(({ file }) => file === undefined || isPicked(file));
    const findings = [...linted.flatMap((each) => each.findings), ...(0,finding/* atLevels */.$i)(living, config.rules)];
    const report = (0,model_report/* reportOf */.EI)(findings.map((each) => (options.strict && each.severity === 'warning' ? { ...each, severity: 'error' } : each)));
    return { ...report, scores: linted.flatMap(({ score }) => score ?? []) };
}

// EXTERNAL MODULE: ./src/engine/local-change.ts
var local_change = __webpack_require__(7906);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/lint.ts





async function lintCommand(directory, given, { base, strict = false }) {
    const paths = given.map((path) => (0,external_node_path_.relative)(directory, (0,external_node_path_.resolve)(directory, path)).split(external_node_path_.sep).join('/'));
    const change = base === undefined ? undefined : await (0,local_change.localChange)(directory, base)();
    return (0,command/* outcome */.b)(await lint({ directory, paths, change, strict }), terminal/* lintText */.DA);
}


/***/ }),

/***/ 7906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localChange: () => (/* binding */ localChange)
/* harmony export */ });
/* harmony import */ var _source_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55521);
/* harmony import */ var _source_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25209);


/**
 * From the merge base to the files on disk, so that work counts before it is committed. The ref is checked at once,
 * and the change is read only if it is asked for.
 */
function localChange(directory, ref) {
    const base = (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref);
    return async () => {
        const history = (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .localHistory */ .Kk)(directory);
        const { mergeBase, commits } = await history.compare(base, (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, 'HEAD'));
        return {
            base: await (0,_source_history_js__WEBPACK_IMPORTED_MODULE_1__/* .treeAt */ .Ss)(history, mergeBase),
            paths: (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitPaths */ .BQ)(directory, 'diff', '--name-only', '--no-renames', '--relative', mergeBase, '--'),
            untracked: (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitPaths */ .BQ)(directory, 'ls-files', '--others', '--exclude-standard'),
            text: { commits, branch: (0,_source_git_js__WEBPACK_IMPORTED_MODULE_0__/* .currentBranch */ .eR)(directory) },
        };
    };
}


/***/ }),

/***/ 55521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ gitPaths),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   fq: () => (/* binding */ findCommit)
/* harmony export */ });
/* unused harmony export askGit */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
function run(directory, args, input) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', directory, ...args], { input, maxBuffer: Infinity });
}
/** What git printed, or undefined if it failed. */
function askGit(directory, ...args) {
    const result = run(directory, args);
    return result.status === 0 ? result.stdout.toString().replace(/\n$/, '') : undefined;
}
function git(directory, args, input) {
    const result = run(directory, args, input);
    if (result.status === 0)
        return result.stdout;
    const why = result.error ? 'git is not installed' : (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(result.stderr.toString(), 200);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw('git-failed', `git ${args[0] ?? ''} failed: ${why}. Run speclatch in a complete git checkout.`);
}
const records = (output) => output.toString().split('\0').filter(Boolean);
/** The paths that a git command lists with `-z`. */
const gitPaths = (directory, command, ...args) => records(git(directory, [command, '-z', ...args]));
const findCommit = (directory, ref) => askGit(directory, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
function resolveCommit(directory, ref) {
    const sha = findCommit(directory, ref);
    if (sha !== undefined)
        return sha;
    git(directory, ['rev-parse', '--git-dir']);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw('git-failed', `${ref} is not a commit here. Check the spelling, or fetch it: \`git fetch origin\`.`);
}
const currentBranch = (directory) => askGit(directory, 'symbolic-ref', '--short', '-q', 'HEAD');
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function localHistory(directory) {
    const entries = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .ph)((commit) => {
        const lines = records(git(directory, ['ls-tree', '-r', '-l', '-z', commit]));
        return new Map(lines.map((line) => {
            const tab = line.indexOf('\t');
            const [mode = '', , oid = '', size] = line.slice(0, tab).split(/ +/);
            return [line.slice(tab + 1), { mode, oid, size: Number(size) || 0 }];
        }));
    });
    const blobs = new Map();
    function load(oids) {
        const output = git(directory, ['cat-file', '--batch'], oids.join('\n') + '\n');
        let at = 0;
        for (const oid of oids) {
            const start = output.indexOf('\n', at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size))
                throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw('git-failed', `git has no object ${oid}. ${FETCH_MORE}`);
            blobs.set(oid, output.subarray(start, start + size));
            at = start + size + 1;
        }
    }
    function compare(base, head) {
        const mergeBase = askGit(directory, 'merge-base', base, head);
        if (mergeBase === undefined)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
        const log = [
            'log',
            '-z',
            '--reverse',
            '--topo-order',
            '--no-show-signature',
            '--encoding=UTF-8',
            '--format=%H %P%n%B',
        ];
        const commits = records(git(directory, [...log, `${base}..${head}`, '--'])).map((record) => {
            const end = record.indexOf('\n');
            const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
            return { sha, parents, message: record.slice(end + 1).trimEnd() };
        });
        return { mergeBase, commits };
    }
    return {
        entries: (commit) => Promise.resolve(commit).then(entries),
        blobs: (oids) => Promise.resolve(oids.filter((oid) => !blobs.has(oid))).then((missing) => {
            if (missing.length > 0)
                load(missing);
            return blobs;
        }),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}


/***/ }),

/***/ 25209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ MissingCommit),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   j_: () => (/* binding */ diffTrees)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71689);




/** The commit is gone, as an old head can be after a force push. */
class MissingCommit extends _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw {
}
const SYMLINK = '120000';
const SUBMODULE = '160000';
const MOST_LINK_HOPS = 8;
/** The files of a commit, or with `folder` only those below it, named as if it were the repository. */
async function treeAt(history, commit, folder = '') {
    const all = await history.entries(commit);
    const entries = folder
        ? new Map([...all].filter(([path]) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(folder, path)).map(([path, entry]) => [(0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .pathBelow */ .Br)(folder, path), entry]))
        : all;
    return treeOf(history, entries);
}
/** `base` with the files that a change touches as they are in `head`: close to what merging it would give. */
function overlay(history, base, head, paths) {
    const entries = new Map(base.entries);
    for (const path of paths) {
        const entry = head.entries.get(path);
        if (entry)
            entries.set(path, entry);
        else
            entries.delete(path);
    }
    return treeOf(history, entries);
}
function treeOf(history, entries) {
    async function read(paths, maxBytes, hops = 0) {
        const wanted = paths
            .flatMap((path) => entries.get(path) ?? [])
            .filter(({ mode, size }) => mode !== SUBMODULE && size <= maxBytes);
        const blobs = await history.blobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(wanted.map(({ oid }) => oid)));
        const contentOf = async (path) => {
            const entry = entries.get(path);
            if (entry && entry.size > maxBytes)
                return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(entry.size, maxBytes);
            const bytes = entry && blobs.get(entry.oid);
            if (!bytes || hops > MOST_LINK_HOPS)
                return new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO('is not a file in the repository. Replace the link with the file');
            if (entry.mode !== SYMLINK)
                return bytes;
            const target = Buffer.from(bytes).toString();
            const next = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(target) ? target : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target);
            return (await read([next], maxBytes, hops + 1))[0];
        };
        return Promise.all(paths.map(contentOf));
    }
    return {
        entries,
        read,
        list: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .ph)((below) => [...entries.keys()].filter((path) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(below, path)).sort()),
    };
}
const versionOf = (entry) => (entry ? `${entry.mode} ${entry.oid}` : null);
/** Two whole trees are compared, since GitHub caps its own lists of changed files. */
function diffTrees(before, after) {
    const differs = (path) => {
        const [old, now] = [before.get(path), after.get(path)];
        return old?.oid !== now?.oid || old?.mode !== now?.mode;
    };
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...before.keys(), ...after.keys()].filter(differs))
        .sort()
        .map((path) => ({ path, before: versionOf(before.get(path)), after: versionOf(after.get(path)) }));
}


/***/ })

};
;