"use strict";
exports.id = 877;
exports.ids = [877];
exports.modules = {

/***/ 4877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _w: () => (/* binding */ finderFor),
  yy: () => (/* binding */ isTestSource),
  g9: () => (/* binding */ loadTestFiles),
  G: () => (/* binding */ wantedSources)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/programs.ts
var programs = __webpack_require__(430);
// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(1931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./scripts/read-bundled-wasm.js
// Takes the place of src/languages/shared/read-wasm.ts in the bundles (see tsconfig.bundle.json). The CLI and the Action
// share one compressed copy of each grammar, in dist/grammars.




const readWasm = (name) =>
  (0,external_node_zlib_.brotliDecompressSync)((0,external_node_fs_.readFileSync)([(0,external_node_path_.dirname)(__dirname), 'grammars', `${(0,external_node_path_.basename)(name)}.br`].join('/')));

;// CONCATENATED MODULE: ./src/languages/shared/tree-sitter.ts



const RUNTIME_WASM = '@vscode/tree-sitter-wasm/wasm/tree-sitter.wasm';
/** Every grammar that a finder has asked for, so that the bundle script can ship them. */
const GRAMMAR_FILES = new Set();
const vscodeGrammar = (name) => `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`;
const loadRuntime = (0,collections/* lazy */.RZ)(async () => {
    // The package is CommonJS, though its types say otherwise.
    const { default: runtime } = (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 3013, 23)));
    const options = { wasmBinary: readWasm(RUNTIME_WASM), locateFile: (file) => file };
    await runtime.Parser.init(options);
    return runtime;
});
const COMMENT_TYPES = ['comment', 'line_comment', 'block_comment'];
const spanOf = ({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex });
/**
 * Every node of these types in or below `node`, in order. The search runs in WebAssembly, which walking does not.
 * A keyword can have the same type as the node that it starts, as Ruby's `class` has, and is left out.
 */
const findAll = (node, ...types) => node.descendantsOfType(types).filter((each) => each?.isNamed === true);
/** The named children, without comments. */
const childrenOf = (node) => (node?.namedChildren ?? []).filter((child) => child !== null && !COMMENT_TYPES.includes(child.type));
const field = (node, name) => node?.childForFieldName(name) ?? undefined;
/** Whether one of a block's own statements matches. Those inside an `if` or a loop do not count. */
const hasStatement = (block, hint, statement) => block !== undefined && hint.test(block.text) && childrenOf(block).some(({ text }) => statement.test(text));
/** Whether one of `spans`, which are in order, starts inside a node. */
function holdsAny(node, spans) {
    const next = spans[(0,collections/* countWhile */.PR)(spans, ({ start }) => start < node.startIndex)];
    return next !== undefined && next.start < node.endIndex;
}
const tableOf = (node) => node && { ...spanOf(node), rows: childrenOf(node).map(spanOf) };
const unreadableTable = (node) => ({ ...spanOf(node), rows: [] });
/** Gives the function that finds, by name, the nodes that start inside a span. `nodes` are in order. */
function nodesByName(nodes, nameOf) {
    const byName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(nodes(), nameOf));
    return (name, { start, end }) => {
        const named = byName().get(name) ?? [];
        const countBefore = (offset) => (0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < offset);
        return named.slice(countBefore(start), countBefore(end));
    };
}
/** Gives a function that loads a grammar on first use. `read` may add comments that the grammar does not call such. */
function treeSitterParser(grammar, read) {
    GRAMMAR_FILES.add(grammar);
    return (0,collections/* lazy */.RZ)(async () => {
        const { Parser, Language: Grammar } = await loadRuntime();
        const parser = new Parser().setLanguage(await Grammar.load(readWasm(grammar)));
        return (text) => {
            const deadline = performance.now() + limits/* LIMITS */.b.parseSeconds * 1000;
            // After a parse that was stopped, the parser would go on with the old text.
            parser.reset();
            const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
            if (!tree)
                throw new Error(`it took over ${limits/* LIMITS */.b.parseSeconds} s`);
            try {
                const { declarations, comments = [] } = read(tree.rootNode, text);
                const all = [...findAll(tree.rootNode, ...COMMENT_TYPES).map(spanOf), ...comments];
                return { declarations, comments: all.sort((a, b) => a.start - b.start) };
            }
            finally {
                // A tree lives in WebAssembly memory, which no garbage collector frees.
                tree.delete();
            }
        };
    });
}

;// CONCATENATED MODULE: ./src/languages/shared/annotated.ts
// Languages in which a test is a function with an attribute, inside classes or modules.


/** `DisabledOnOs(…)` or `Ignore("why")`: a reason to skip is no citation. */
const REASON = /^[\w.]*(?:Disabled|Enabled|Ignore|ignore|Requires)/;
/** `final String REQ = "FR-1"`, `const val REQ = "FR-1"` or `const string Req = "FR-1"` */
const CONSTANT = /\b(?:final String|const val|const string) (\w+) ?= ?("[^"\n]*")(?=[;\r\n])/g;
/** The `REQ` of `Tag(REQ)` or `Trait("req", REQ)`. */
const NAME_ARGUMENT = /(?<=[(,=] ?)\w+(?=[,)])/g;
const BODIES = /body$|^(?:block|declaration_list|arrow_expression_clause)$/;
/** The names after `extends`, `implements` or `:`, and the traits that a class uses. */
const basesIn = (header, body) => [
    ...(header.replace(/<[^<>]*>|\([^()]*\)/g, '').match(/\b[A-Z]\w*\b(?![.\\])/g) ?? []),
    ...[...body.slice(0, 2000).matchAll(/^[ \t]+use ([\w\\, ]+);/gm)].flatMap(([, list = '']) => list.match(/\w+\b(?!\\)/g) ?? []),
];
function findAnnotatedTests(syntax, root, text, findTable) {
    const constants = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(text.matchAll(CONSTANT), ([, name]) => name));
    const withConstants = (attribute) => attribute.replace(NAME_ARGUMENT, (name) => {
        const [only, another] = constants().get(name) ?? [];
        return (another ? undefined : only?.[2]) ?? name;
    });
    const allAttributes = findAll(root, ...syntax.attributes);
    return findAll(root, ...syntax.containers, ...syntax.functions).flatMap((node) => {
        const nameNode = field(node, 'name');
        if (!nameNode)
            return [];
        // In most grammars attributes are inside the declaration. In Rust's they come before it.
        let start = node.startIndex;
        for (let before = node.previousNamedSibling; before && /^attribute_item$|comment$/.test(before.type); before = before.previousNamedSibling)
            if (before.type === 'attribute_item')
                start = before.startIndex;
        const own = allAttributes.slice((0,collections/* countWhile */.PR)(allAttributes, (each) => each.startIndex < start), (0,collections/* countWhile */.PR)(allAttributes, (each) => each.startIndex < nameNode.startIndex));
        const attributes = own.map((each) => each.text.replace(/^@/, ''));
        const name = nameNode.text.replaceAll('`', '');
        const isContainer = syntax.containers.includes(node.type);
        if (!isContainer && !syntax.isTest(name, attributes, node))
            return [];
        const body = field(node, 'body') ?? childrenOf(node).findLast(({ type }) => BODIES.test(type));
        const inputs = own.filter((_, index) => syntax.inputs.test(attributes[index] ?? '')).map(spanOf);
        const [first, last] = [inputs[0], inputs.at(-1)];
        return [
            {
                kind: isContainer ? syntax.containerKind : 'test',
                name,
                start,
                end: node.endIndex,
                aliases: isContainer ? [] : syntax.aliases?.(attributes, name),
                body: body && spanOf(body),
                tags: attributes
                    .filter((each) => ![syntax.inputs, REASON].some((pattern) => pattern.test(each)))
                    .map(withConstants),
                bases: isContainer && body ? basesIn(text.slice(nameNode.endIndex, body.startIndex), body.text) : [],
                table: (isContainer ? undefined : findTable?.(node, own)) ??
                    (first && last && { start: first.start, end: last.end, rows: inputs }),
                isSkipped: attributes.some((each) => syntax.skip.test(each)) ||
                    (!isContainer &&
                        syntax.skipStatement !== undefined &&
                        hasStatement(body, /skip|incomplete|ignore/i, syntax.skipStatement)),
            },
        ];
    });
}
/** Each class in a file, qualified by the file's namespace. `namespace` captures that. */
function classNames(text, namespace) {
    const prefix = namespace.exec(text)?.[1];
    return [...text.matchAll(/\b(?:class|record|object) (\w+)/g)].map(([, name = '']) => prefix ? `${prefix}.${name}` : name);
}

;// CONCATENATED MODULE: ./src/languages/csharp/find-tests.ts


const SYNTAX = {
    containers: ['class_declaration', 'record_declaration'],
    containerKind: 'class',
    functions: ['method_declaration'],
    attributes: ['attribute'],
    isTest: (_, attributes) => attributes.some((each) => /^[\w.]*(?:Fact|Theory|Test|TestMethod|TestCase|TestCaseSource|Property)\b/.test(each)),
    inputs: /^(?:InlineData|DataRow|TestCase)\b/,
    skip: /^Ignore\b|^\w*(?:Fact|Theory)\([^]*\bSkip ?= ?"/,
    skipStatement: /^Assert\.(?:Ignore|Skip)\(/,
    aliases: (attributes) => attributes.flatMap((each) => /(?:\b(?:DisplayName|TestName) ?= ?|^TestMethod\()"([^"]*)"/.exec(each)?.[1] ?? []),
};
const finder = {
    files: /\.cs$/,
    reportedAs: ({ text }) => classNames(text, /^[ \t]*namespace ([\w.]+)/m),
    comment: '//',
    load: treeSitterParser(vscodeGrammar('c-sharp'), (root, text) => ({
        declarations: findAnnotatedTests(SYNTAX, root, text),
    })),
};

;// CONCATENATED MODULE: ./src/languages/runner.ts
/** The files at the top of a project that say how it is tested. */
const SETTINGS_FILE = /^(?:package\.json|composer\.json|pyproject\.toml|Gemfile|phpunit\.xml(?:\.dist)?|(?:vite(?:st)?|jest|playwright)\.config\.\w+|\.mocharc\.\w+)$/;
/** Whether the project has such a file at its top. */
const hasFile = (name) => ({ files }) => files.some((file) => !file.includes('/') && name.test(file));
const settingsText = ({ settings }, name) => [...settings].flatMap(([file, text]) => (name.test(file) ? text : [])).join('\n');
/** The value of the first entry whose file the project has. */
const chooseByFile = (table, project) => table.find(([file]) => hasFile(file)(project))?.[1];

;// CONCATENATED MODULE: ./src/languages/csharp/runners.ts

const runners = [
    {
        name: '.NET',
        isUsed: hasFile(/\.(?:slnx?|csproj)$/),
        isGuess: ({ folder, files }) => !/test/i.test(folder + files.filter((file) => file.endsWith('.csproj')).join()),
        runsSubfolders: true,
        setup: () => [{ uses: 'actions/setup-dotnet@v5', with: 'dotnet-version: 10.x' }],
        command: () => 'dotnet test --logger trx',
        results: '**/TestResults/*.trx',
        output: 'TestResults/',
        framework: 'xunit',
    },
];

;// CONCATENATED MODULE: ./src/languages/stub.ts


const NOT_WRITTEN = 'This test is not written yet.';
const stubName = ({ cite, title }) => (title ? `${cite}: ${title}` : cite);
const prefixLines = (prefix, lines) => lines.map((line) => `${prefix} ${line}\n`).join('');
const snakeCase = (slug) => slug.replaceAll('-', '_');
/** `001-gift-cards` is `Spec001GiftCards`. */
const classNameOf = (slug) => slug.replace(/(?:^|-)(.)/gu, (_, letter) => letter.toUpperCase()).replace(/^(?=\d)/, 'Spec');
/** The name of a file, without its folder and its extension. */
const stemOf = (path) => (0,files_tree/* baseName */.Fl)(path).replace(/\.\w+$/, '');
/** In a single-quoted string of PHP or Ruby, only these two are special. */
const singleQuoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
/** The folder that has most of the project's files of one kind. */
function usualFolder({ files }, kind) {
    const byFolder = (0,collections/* groupBy */.$z)(files.filter((file) => kind.test(file)), (file) => file.slice(0, file.lastIndexOf('/') + 1));
    return (0,collections/* bestOf */.Ui)([...byFolder], ([, own]) => own.length)[0]?.[0];
}
/** Where the project keeps its tests. */
const testFolder = ({ files }, fallback) => ['tests', 'test', '__tests__'].find((name) => files.some((file) => file.startsWith(`${name}/`))) ?? fallback;

;// CONCATENATED MODULE: ./src/languages/csharp/stubs.ts

const stubText = (stub) => `${prefixLines('    //', [stubName(stub), ...stub.steps])}    [Fact]
    [Trait("TestSpec", ${JSON.stringify(stub.cite)})]
    public void Case_${stub.identifier}()
    {
        throw new System.NotImplementedException("${NOT_WRITTEN}");
    }
`;
const stubs = [
    {
        name: 'xunit',
        path: (slug, project) => `${usualFolder(project, /test[^/]*\.csproj$/i) ?? 'Tests/'}${classNameOf(slug)}Tests.cs`,
        text: (tests, _, path) => `using Xunit;\n\npublic class ${stemOf(path)}\n{\n${tests.map(stubText).join('\n')}}\n`,
    },
];

;// CONCATENATED MODULE: ./src/languages/csharp/index.ts



const csharp = { finder: finder, runners: runners, stubs: stubs };

;// CONCATENATED MODULE: ./src/languages/gherkin/find-tests.ts
const find_tests_finder = {
    files: /\.feature$/,
    marker: /:/,
    /** Reports name a feature by its title, which is the first line that is no tag and no comment. */
    reportedAs: ({ text }) => /^[ \t]*[^\s@#][^:\n]*:(.*)/m
        .exec(text)
        ?.slice(1)
        .map((title) => title.trim()) ?? [],
    mayBeUnplaced: true,
    hasBareTitles: true,
    comment: '#',
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(975), __webpack_require__.e(689)]).then(__webpack_require__.bind(__webpack_require__, 8689))).parseFeature,
};

;// CONCATENATED MODULE: ./src/languages/gherkin/stubs.ts

const KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;
const stepLine = (step) => KEYWORD.test(step)
    ? step.replace(KEYWORD, (_, word) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `)
    : `# ${step}`;
/** A scenario with no steps would pass, so each has one that no step definition matches. */
const stubs_stubText = (stub) => `  Scenario: ${stubName(stub)}\n${prefixLines('   ', [...stub.steps.map(stepLine), '* this scenario is not written yet'])}`;
const stubs_stubs = [
    {
        name: 'gherkin',
        path: (slug, project) => `${usualFolder(project, /\.feature$/) ?? 'features/'}${slug}.feature`,
        text: (tests, group) => [`Feature: ${group}\n`, ...tests.map(stubs_stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/gherkin/index.ts


const gherkin = { finder: find_tests_finder, stubs: stubs_stubs };

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/go/tables.ts
// The loops and local functions that start subtests, and the rows that they run.


/** `rows = append(rows, ` */
const APPEND = /^(\w+) = append\(\1,/;
/** The title in `t.Run(fmt.Sprint("case ", i), func(`. */
const TITLE = /\.Run\((.{0,300}?)(?:, func\(|$)/gm;
/** Some versions of the grammar wrap a block's statements in one more node. */
function statementsOf(block) {
    return childrenOf(block).find(({ type }) => type === 'statement_list') ?? block;
}
const nameOf = (variable) => (field(variable, 'left') ?? field(variable, 'name'))?.text ?? '';
const tables_valueOf = (variable) => childrenOf(field(variable, 'right') ?? field(variable, 'value'))[0];
const literalTable = (node) => node?.type === 'composite_literal' ? tableOf(field(node, 'body')) : undefined;
/** Gives the function that finds the table which an expression stands for. */
function tableReader(root, variables) {
    const byName = (0,collections/* groupBy */.$z)(variables, nameOf);
    const functions = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(childrenOf(root), (each) => field(each, 'name')?.text));
    const appends = nodesByName(() => findAll(root, 'assignment_statement'), ({ text }) => APPEND.exec(text)?.[1]);
    const returnedBy = (0,collections/* memoize */.Bj)((name) => {
        const last = childrenOf(statementsOf(field(functions().get(name)?.[0], 'body'))).at(-1);
        return last?.type === 'return_statement' ? literalTable(childrenOf(childrenOf(last)[0])[0]) : undefined;
    });
    const calledTable = (node) => node?.type === 'call_expression' ? returnedBy(field(node, 'function')?.text ?? '') : undefined;
    const heldBy = (0,collections/* memoize */.Bj)((variable) => {
        const { endIndex: start } = variable;
        const table = literalTable(tables_valueOf(variable)) ?? calledTable(tables_valueOf(variable));
        const named = byName.get(nameOf(variable)) ?? [];
        const end = named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < start)]?.startIndex ?? Infinity;
        const added = appends(nameOf(variable), { start, end }).map(spanOf);
        return added.length > 0 ? { start, end: start, ...table, rows: [...(table?.rows ?? []), ...added] } : table;
    });
    /** The last variable of that name before it, or else one that the package declares further down. */
    const namedTable = (node) => {
        if (node?.type !== 'identifier')
            return undefined;
        const named = byName.get(node.text) ?? [];
        const variable = named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < node.startIndex) - 1] ?? named[0];
        return variable && heldBy(variable);
    };
    // The last of these is for `enabled(rows)`.
    return (items) => literalTable(items) ??
        namedTable(items) ??
        calledTable(items) ??
        namedTable(childrenOf(field(items, 'arguments'))[0]);
}
/** A number in a title is a row's own only if every name in the title is the row or its fields. */
function isNumbered(body, row) {
    return [...body.text.matchAll(TITLE)].some(([, title = '']) => [...title.replace(/"[^"]*"|\w+\[\w+\]/g, '').matchAll(/(?<![\w.])[A-Za-z_]\w*(?![\w(])/g)].some(([name]) => ![row, 'fmt', 'strconv', 'strings'].includes(name)));
}
function findLoops(root, holdsSubtest) {
    const variables = findAll(root, 'short_var_declaration', 'var_spec');
    const readTable = tableReader(root, variables);
    const loops = findAll(root, 'for_statement')
        .filter(holdsSubtest)
        .map((loop) => {
        const [range, body] = [childrenOf(loop).find(({ type }) => type === 'range_clause'), field(loop, 'body') ?? loop];
        return {
            ...spanOf(body),
            kind: 'loop',
            name: '',
            table: readTable(field(range, 'right')),
            isNumbered: isNumbered(body, childrenOf(field(range, 'left'))[1]?.text),
        };
    });
    // In `run := func(name string) { t.Run(name, …) }`, each call of `run` is a row.
    const calls = nodesByName(() => findAll(root, 'call_expression'), (call) => field(call, 'function')?.text);
    const wrappers = variables
        .filter((variable) => holdsSubtest(variable) && tables_valueOf(variable)?.type === 'func_literal')
        .map((variable) => {
        const { endIndex: start } = variable;
        const rows = calls(nameOf(variable), { start, end: variable.parent?.endIndex ?? start }).map(spanOf);
        const span = spanOf(tables_valueOf(variable) ?? variable);
        return { ...span, kind: 'loop', name: '', table: { start, end: start, rows }, isNumbered: true };
    });
    return [...loops, ...wrappers];
}

;// CONCATENATED MODULE: ./src/languages/go/find-tests.ts







const TEST_NAME = /^(?:Test|Fuzz|Example)(?!Main$)/;
const SKIP_STATEMENT = /^\w+(?:\.T\(\))?\.Skip(?:f|Now)?\(/;
/** `t.Run(` or a suite's `s.Run(` */
const RUN = /\w+(?:\.T\(\))?\.Run\(/y;
function titleOf(node) {
    if (node.type === 'interpreted_string_literal')
        return (0,strings/* stringValue */.r$)(node);
    if (node.type === 'raw_string_literal')
        return node.text.slice(1, -1);
    const [format] = node.text.startsWith('fmt.Sprintf(') ? childrenOf(field(node, 'arguments')) : [];
    if (format?.type === 'interpreted_string_literal')
        return (0,strings/* stringValue */.r$)(format).replace(/%[-+# \d.]*[a-zA-Z]/g, language/* WILDCARD */.b);
    const parts = node.type === 'binary_expression' ? childrenOf(node) : [];
    return (parts.map((part) => (part.type === 'interpreted_string_literal' ? (0,strings/* stringValue */.r$)(part) : language/* WILDCARD */.b)).join('') ||
        language/* WILDCARD */.b);
}
function testAt(node, name, body) {
    const isSkipped = body?.text.includes('.Skip') === true && hasStatement(statementsOf(body), /./, SKIP_STATEMENT);
    return { ...spanOf(node), kind: 'test', name, body: body && spanOf(body), isSkipped };
}
/** testify runs a suite's methods under the test that starts it: `func TestCart(t) { suite.Run(t, new(CartSuite)) }`. */
function suiteRunner(method, text) {
    const type = /(\w+)\)$/.exec(field(method, 'receiver')?.text ?? '')?.[1] ?? '';
    return (new RegExp(String.raw `^func (Test\w*)\(.*\n(?:\t.*\n|\n){0,20}?\tsuite\.Run\(.*\b${type}\b`, 'm').exec(text)?.[1] ??
        language/* WILDCARD */.b);
}
function read(root, text) {
    const subtests = (text.includes('.Run(') ? findAll(root, 'call_expression') : []).flatMap((call) => {
        RUN.lastIndex = call.startIndex;
        const [title, callback, extra] = RUN.test(text) && field(call, 'arguments')?.startIndex === RUN.lastIndex - 1
            ? childrenOf(field(call, 'arguments'))
            : [];
        const isSubtest = title &&
            callback &&
            !extra &&
            !/^(?:t|ctx)$/.test(title.text) &&
            (callback.type === 'func_literal' || /^[tbs]\./.test(call.text));
        return isSubtest
            ? {
                ...testAt(call, titleOf(title), field(callback, 'body')),
                runs: callback.type === 'identifier' ? callback.text : undefined,
            }
            : [];
    });
    const holdsSubtest = (node) => holdsAny(node, subtests);
    // The rows of a loop with no subtest have only their test's result, so their comments are left to that test.
    const loops = subtests.length > 0 ? findLoops(root, holdsSubtest) : [];
    // A subtest inside an `if` may not have run, and then has no result at all.
    const branchesIn = (node) => holdsSubtest(node) ? findAll(node, 'if_statement').filter(holdsSubtest).map(spanOf) : [];
    const functions = childrenOf(root).flatMap((node) => {
        const name = field(node, 'name')?.text ?? '';
        if (!TEST_NAME.test(name))
            return name && holdsSubtest(node) ? [{ ...spanOf(node), kind: 'shared', name }] : [];
        const test = { ...testAt(node, name, field(node, 'body')), uncertainParts: branchesIn(node) };
        return [node.type === 'method_declaration' ? { ...test, aliases: [`${suiteRunner(node, text)}/${name}`] } : test];
    });
    // In `t.Run("add", testAdd)`, the comments of `testAdd` are the subtest's, unless others run it too.
    const byFunction = (0,collections/* groupBy */.$z)(subtests, ({ runs }) => runs);
    const definitions = new Map(childrenOf(root).flatMap((node) => {
        const name = node.type === 'function_declaration' ? (field(node, 'name')?.text ?? '') : '';
        const [only, another] = byFunction.get(name) ?? [];
        return only && !another && !TEST_NAME.test(name) && !holdsSubtest(node) ? [[only, spanOf(node)]] : [];
    }));
    const defined = subtests.map((subtest) => ({ ...subtest, definition: definitions.get(subtest) }));
    const file = {
        ...spanOf(root),
        kind: 'file',
        name: '',
        isSkipped: /^\/\/ ?(?:go:|\+)build ignore$/m.test(text),
    };
    return { declarations: [file, ...functions, ...loops, ...defined] };
}
const go_find_tests_finder = {
    files: /_test\.go$/,
    manifest: 'go.mod',
    reportedAs({ path, manifest }) {
        const module = /^module\s+"?([^\s"]+)/m.exec(manifest?.text ?? '')?.[1] ?? '';
        return [external_node_path_.posix.join(module, external_node_path_.posix.dirname((0,files_tree/* pathBelow */.Br)(manifest?.folder ?? '', path)))];
    },
    comment: '//',
    load: treeSitterParser(vscodeGrammar('go'), read),
};

;// CONCATENATED MODULE: ./src/languages/go/runners.ts


const runners_runners = [
    {
        name: 'Go',
        isUsed: hasFile(/^go\.mod$/),
        setup: ({ folder }) => [
            { uses: 'actions/setup-go@v6', with: `go-version-file: ${JSON.stringify((0,files_tree/* joinPath */.uJ)(folder, 'go.mod'))}` },
        ],
        command: () => 'go test -json ./... > go-test.json',
        results: 'go-test.json',
        framework: 'go',
    },
];

;// CONCATENATED MODULE: ./src/languages/go/stubs.ts

const go_stubs_stubText = (stub) => `func Test_${stub.identifier}(t *testing.T) {\n${prefixLines('\t//', [stubName(stub), ...stub.steps])}\tt.Fatal("${NOT_WRITTEN}")\n}\n`;
const go_stubs_stubs = [
    {
        name: 'go',
        // `_spec` keeps a slug that ends in `linux` or `arm` from becoming a build constraint.
        path: (slug) => `spectest/${snakeCase(slug)}_spec_test.go`,
        text: (tests) => ['package spectest\n', 'import "testing"\n', ...tests.map(go_stubs_stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/go/index.ts



const go = { finder: go_find_tests_finder, runners: runners_runners, stubs: go_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/shared/junit.ts
// JUnit, TestNG and their like, as Java and Kotlin both use them.



const stringIn = (attributes, pattern) => attributes.flatMap((each) => pattern.exec(each)?.[1] ?? []).map(strings/* unescaped */.tv)[0];
/** Gradle reports display names alone: `adds an item`, `[1] a, b` or `repetition 1 of 3`. */
function aliases(attributes, name) {
    const display = stringIn(attributes, /^DisplayName\("((?:[^"\\]|\\.)*)"/);
    const repeated = attributes.find((each) => /^(?:Parameterized|Repeated)Test\b/.test(each));
    const usual = repeated?.startsWith('Repeated') ? 'repetition {0} of {1}' : '[{index}] {arguments}';
    const pattern = repeated && (stringIn([repeated], /\bname ?= ?"((?:[^"\\]|\\.)*)"/) ?? usual);
    const filled = pattern
        ?.replaceAll('{displayName}', display ?? `${name}{}`)
        .replace(/\{\w*\}/g, language/* WILDCARD */.b)
        .replaceAll("''", "'");
    return [display, filled].filter((each) => each !== undefined);
}
const JUNIT = {
    containerKind: 'class',
    isTest: (name, attributes) => attributes.some((each) => /^[\w.]*(?:Test(?:Factory|Template)?|Theory|Property|Example)\b/.test(each)) ||
        /^test[A-Z_]/.test(name),
    inputs: /^[\w.]*Source\b/,
    skip: /^[\w.]*\b(?:Disabled|Ignore)\b|^Test\(.*\benabled ?= ?false/,
    aliases,
};
const jvmClassNames = ({ text }) => classNames(text, /^package ([\w.]+)/m);

;// CONCATENATED MODULE: ./src/languages/shared/junit-tables.ts
// The rows of JUnit's parameterized tests and test factories, which its reports call by position: `adds(int)[1]`.


const SOURCE = /^@[\w.]*Source\b/;
/** With a header or a text block, the elements are not the rows. */
const LISTED_SOURCE = /^@[\w.]*(?:Csv|Value)Source\((?![^]*\b(?:useHeadersInDisplayName|textBlock)\b)/;
/** `@MethodSource("carts")`, or with no name, which means the test's own. */
const METHOD_SOURCE = /^@[\w.]*MethodSource(?:\("(\w+)"\))?$/;
const LIST_OF = /^(?:(?:Stream|List)\.of|Arrays\.asList)\(/;
const tableIn = (list, hasPositions) => ({
    ...spanOf(list),
    rows: childrenOf(list).map((row, index) => ({ ...spanOf(row), label: hasPositions ? `[${index + 1}]` : undefined })),
});
/** The rows of a method whose one way out is `return Stream.of(…)`. */
function returnedTable(method) {
    const statements = childrenOf(field(method, 'body'));
    const exit = statements.find(({ text }) => /\breturn\b/.test(text));
    const call = exit?.type === 'return_statement' ? childrenOf(exit)[0] : undefined;
    const list = field(call, 'arguments');
    // In `Stream.of(…).filter(…)`, the arguments are the filter's.
    return call && list && LIST_OF.exec(call.text)?.[0].length === list.startIndex - call.startIndex + 1
        ? tableIn(list, true)
        : undefined;
}
function junitTables(root) {
    const methods = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(findAll(root, 'method_declaration'), (each) => field(each, 'name')?.text));
    const providedBy = (0,collections/* memoize */.Bj)((name) => {
        const [only, another] = (methods().get(name) ?? []).filter((each) => field(each, 'type')?.text !== 'void');
        return another ? undefined : returnedTable(only);
    });
    return (test, attributes) => {
        if (attributes.some(({ text }) => /^@[\w.]*TestFactory\b/.test(text))) {
            const body = field(test, 'body') ?? childrenOf(test).at(-1);
            // The tests in a container share its position.
            const table = body?.text.includes('dynamicContainer(') ? undefined : returnedTable(test);
            return table ?? (body && unreadableTable(body));
        }
        const sources = attributes.filter(({ text }) => SOURCE.test(text));
        const [source, ...others] = sources;
        if (!source)
            return undefined;
        const provider = others.length === 0 ? METHOD_SOURCE.exec(source.text) : null;
        if (provider)
            return providedBy(provider[1] ?? field(test, 'name')?.text ?? '');
        const tables = sources.flatMap((each) => {
            const [array] = findAll(each, 'element_value_array_initializer', 'collection_literal');
            const list = array ?? findAll(each, 'value_arguments')[0];
            return list ? tableIn(list, others.length === 0 && LISTED_SOURCE.test(each.text)) : [];
        });
        const [first, last] = [tables[0], tables.at(-1)];
        return first && last && { start: first.start, end: last.end, rows: tables.flatMap(({ rows }) => rows) };
    };
}

;// CONCATENATED MODULE: ./src/languages/java/find-tests.ts




const find_tests_SYNTAX = {
    ...JUNIT,
    containers: ['class_declaration', 'interface_declaration', 'record_declaration'],
    functions: ['method_declaration'],
    attributes: ['annotation', 'marker_annotation'],
};
const java_find_tests_finder = {
    files: /\.java$/,
    reportedAs: jvmClassNames,
    comment: '//',
    load: treeSitterParser(vscodeGrammar('java'), (root, text) => ({
        declarations: findAnnotatedTests(find_tests_SYNTAX, root, text, junitTables(root)),
    })),
};

;// CONCATENATED MODULE: ./src/languages/java/runners.ts

const JAVA = {
    runsSubfolders: true,
    setup: () => [{ uses: 'actions/setup-java@v5', with: 'distribution: temurin, java-version: 21' }],
    framework: 'junit',
};
const java_runners_runners = [
    {
        ...JAVA,
        name: 'Maven',
        isUsed: hasFile(/^pom\.xml$/),
        command: (project) => `${hasFile(/^mvnw$/)(project) ? './mvnw' : 'mvn'} --batch-mode test`,
        results: '**/surefire-reports/TEST-*.xml',
        output: 'target/',
    },
    {
        ...JAVA,
        name: 'Gradle',
        isUsed: hasFile(/^(?:gradlew|(?:build|settings)\.gradle(?:\.kts)?)$/),
        command: (project) => `${hasFile(/^gradlew$/)(project) ? './gradlew' : 'gradle'} test`,
        results: '**/build/test-results/**/*.xml',
        output: '**/build/test-results/',
    },
];

;// CONCATENATED MODULE: ./src/languages/java/stubs.ts

/** Java reads `\u` as an escape even in a comment. */
const commentText = (text) => text.replaceAll('\\', '/');
const java_stubs_stubText = (stub) => `${prefixLines('    //', [stubName(stub), ...stub.steps].map(commentText))}    @Test
    void case_${stub.identifier}() {
        fail("${NOT_WRITTEN}");
    }
`;
const java_stubs_stubs = [
    {
        name: 'junit',
        path: (slug, { files }) => `${files.flatMap((file) => /^(.*\/)?src\/test\//.exec(file)?.[0] ?? [])[0] ?? 'src/test/'}java/spec/${classNameOf(slug)}Test.java`,
        text: (tests, _, path) => `package spec;

import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class ${stemOf(path)} {
${tests.map(java_stubs_stubText).join('\n')}}
`,
    },
];

;// CONCATENATED MODULE: ./src/languages/java/index.ts



const java = { finder: java_find_tests_finder, runners: java_runners_runners, stubs: java_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/javascript/steps.ts

/** Whatever is in one of these runs whenever it does. */
const ALWAYS_RUNS = /^(?:statement_block|expression_statement|return_statement|await_expression|lexical_declaration|variable_declarator|assignment_expression)$/;
const MAX_DEPTH = 60;
const calleeOf = (call) => field(call, 'function')?.text ?? '';
const argumentsOf = (call) => childrenOf(field(call, 'arguments'));
const mayLeaveEarly = ({ type, text }) => !ALWAYS_RUNS.test(type) && /\breturn\b/.test(text);
/** `async (step) => { step.skip(isMobile); }` */
function maySkipItself(callback) {
    const name = /\w+/.exec((field(callback, 'parameters') ?? field(callback, 'parameter'))?.text ?? '')?.[0];
    return name !== undefined && field(callback, 'body')?.text.includes(`${name}.skip(`) === true;
}
function stepsThatRun(node, depth = 0) {
    if (!node || depth > MAX_DEPTH)
        return [];
    if (node.type === 'try_statement')
        return field(node, 'handler') ? [] : stepsThatRun(field(node, 'body'), depth + 1);
    if (node.type === 'call_expression') {
        const callback = /^\w+\.step$/.test(calleeOf(node)) ? argumentsOf(node)[1] : undefined;
        return callback && !maySkipItself(callback) ? [node, ...stepsThatRun(field(callback, 'body'), depth + 1)] : [];
    }
    const children = ALWAYS_RUNS.test(node.type) ? childrenOf(node) : [];
    const exit = children.findIndex(mayLeaveEarly);
    return (exit < 0 ? children : children.slice(0, exit)).flatMap((child) => stepsThatRun(child, depth + 1));
}
/** `tags` are the titles of a test's steps, and annotations that it adds to itself. `uncertain` are its other steps. */
function readSteps(body) {
    if (!body || !/\.step[.(]|annotations\.push\(/.test(body.text))
        return { tags: [], uncertain: [] };
    const calls = findAll(body, 'call_expression');
    const steps = stepsThatRun(body);
    const certain = new Set(steps.map(({ id }) => id));
    const annotations = calls.filter((call) => /\bannotations\.push$/.test(calleeOf(call)));
    // `clock.step(1)` has no callback, and is no step of a test.
    const isStep = (call) => /^\w+\.step(?:\.skip)?$/.test(calleeOf(call)) && argumentsOf(call).length > 1;
    return {
        tags: [...steps, ...annotations].flatMap((call) => argumentsOf(call)[0]?.text ?? []),
        uncertain: calls.filter((call) => isStep(call) && !certain.has(call.id)).map(spanOf),
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/tables.ts


/** These drop or reorder rows, and leave each as it was. */
const KEEPS_ROWS = /^(?:filter|slice|sort|toSorted|reverse|toReversed|entries|values)$/;
const MAX_STEPS = 8;
function rowsIn(list) {
    const rows = childrenOf(list).map((row) => {
        const key = field(row, 'key');
        return { ...spanOf(row), key: key?.type === 'property_identifier' ? key.text : undefined };
    });
    return { ...spanOf(list), rows };
}
/** Gives the function that finds the rows of a table, following a name to its declaration. */
function tables_tableReader(root) {
    const variables = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(findAll(root, 'variable_declarator'), (each) => field(each, 'name')?.text));
    const tables = new Map();
    /** The expression that gives this one its rows. */
    function sourceOf(node) {
        if (/^(?:as|satisfies|parenthesized)_expression$/.test(node.type))
            return childrenOf(node)[0];
        if (node.type === 'identifier') {
            const named = variables().get(node.text) ?? [];
            return field(named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < node.startIndex) - 1], 'value');
        }
        const callee = node.type === 'call_expression' ? field(node, 'function') : undefined;
        if (field(callee, 'object')?.text === 'Object')
            return childrenOf(field(node, 'arguments'))[0];
        return KEEPS_ROWS.test(field(callee, 'property')?.text ?? '') ? field(callee, 'object') : undefined;
    }
    return (items) => {
        if (!items)
            return undefined;
        let node = items;
        for (let step = 0, next; step < MAX_STEPS && (next = sourceOf(node)); step++)
            node = next;
        const table = tables.get(node.id) ?? (/^(?:array|object)$/.test(node.type) ? rowsIn(node) : unreadableTable(node));
        tables.set(node.id, table);
        return table;
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/find-tests.ts





const SUITE = /^[xf]?(?:describe|context|suite)$/;
const TEST = /^[xf]?(?:it|test|specify)$/;
/** Wrappers and extended tests that are imported from elsewhere: `dbTest`, `itOnLinux`, `describeIf`. */
const WRAPPER = /^(?:it|test|describe)[A-Z_]|[a-z](?:Test|It)$/;
/** `const withDb = test.extend(…)`, `const maybe = ok ? it : it.skip` or `import { test as base }` */
const RENAMED = /\b(\w{1,60}) ?= ?(?:\w+\.extend\b|(?:[^\n;?]{1,80}\? )?(?:it|test)\b(?![(\w]))|\b(?:test|it) as (\w+)/g;
/** `const knownBug = it.fails`, `const flaky = isCi ? it.failing : it` or `const { fails: knownBug } = it` */
const FAILING_ALIAS = /\b(\w{1,60})\s*=\s*(?:[^;?={}]{1,80}\?\s*(?:[\w.]{1,60}\s*:\s*)?)?\w{1,60}(?:\.\w+){0,3}?\.fail(?:s|ing)?\b(?!\()|\{[\w\s,:]{0,80}?\b(?:fail(?:s|ing)?: (\w+)|(fail(?:s|ing)?))\b[\w\s,:]{0,80}\} ?= ?(?:it|test)\b/g;
/** `(isOn ? it : it.skip)(`. Captures the first name. */
const CHOSEN_CALLEE = /\([^\n?]{1,120}\? *(it|test|describe)\b[\w.]* *: *\1\b[\w.]*\)\(/y;
/** The first name of a call. `t.test(…)` and `Deno.test(…)` count from `test`. */
const CALLEE = /(?:(?:t|Deno)\.(?=test\b))?([\w$]+)/y;
/** These take a table or a condition, and give the function that takes the title. */
const CURRIED = ['each', 'for', 'prop', 'skipIf', 'runIf', 'if'];
const MODIFIERS = [
    ...CURRIED,
    'only',
    'skip',
    'todo',
    'fixme',
    'fail',
    'fails',
    'failing',
    'concurrent',
    'sequential',
    'serial',
    'parallel',
    'shuffle',
    'describe',
    'test',
];
/** `%s`, `%#` or `$name` in the title of a table-driven test. */
const PLACEHOLDER = /%[sdifjoOp#$]|\$(?:#|\w[\w.]*)/g;
/** `%#`, `%$` or `$#`: the position of the row. */
const POSITION = /%[#$]|\$#/;
const FUNCTIONS = ['arrow_function', 'function_expression', 'function'];
/** `this.skip()`, `t.skip('why')` or `test.skip(true, 'why')`. Not `test.skip('title', …)`, which declares a test. */
const find_tests_SKIP_STATEMENT = /^(?:return )?(?:(?:this|t|ctx|test)\.(?:skip|fixme)\(\s*(?:\)|true\b)|(?:t|ctx)\.(?:skip|todo)\(\s*['"`])/;
const FAIL_STATEMENT = /^test\.fail\(\s*(?:\)|true\b)/;
function find_tests_titleOf(node, depth = 0) {
    if (node.type === 'string')
        return (0,strings/* stringValue */.r$)(node);
    if (node.type === 'template_string')
        return (0,strings/* stringValue */.r$)(node, childrenOf(node).filter(({ type }) => type === 'template_substitution'));
    const parts = node.type === 'binary_expression' && field(node, 'operator')?.type === '+' && depth < 20 ? childrenOf(node) : [];
    return parts.map((part) => find_tests_titleOf(part, depth + 1)).join('') || language/* WILDCARD */.b;
}
/** `describe(Cart, …)` and `describe(Cart.name, …)` are reported as `Cart`. */
const functionName = ({ text }) => /^(\w+)(?:\.name)?$/.exec(text)?.slice(1) ?? [];
/** `it.skip.each(rows)` has the names skip and each, and the table rows. Undefined if it is no such chain. */
function readCallee(call) {
    const names = [];
    let table;
    let node = field(call, 'function');
    for (let isCalled = false; node && !/^(?:identifier|parenthesized_expression)$/.test(node.type);) {
        const name = field(node, 'property')?.text;
        if (node.type === 'call_expression') {
            const args = field(node, 'arguments');
            if (/\.(?:each|for)$/.test(field(node, 'function')?.text ?? ''))
                table = args?.type === 'arguments' ? childrenOf(args)[0] : args;
            [node, isCalled] = [field(node, 'function'), true];
        }
        else if (name === undefined || !MODIFIERS.includes(name) || CURRIED.includes(name) !== isCalled)
            return undefined;
        else {
            names.push(name);
            [node, isCalled] = [field(node, 'object'), false];
        }
    }
    return { names, table };
}
function readCall(call, callee, readTable, failingAliases) {
    const chain = readCallee(call);
    const [title, ...rest] = chain ? childrenOf(field(call, 'arguments')) : [];
    if (!chain || !title)
        return undefined;
    const has = (...names) => names.some((name) => chain.names.includes(name));
    // node:test names `test(function adds() {})` after its function.
    const ownName = FUNCTIONS.includes(title.type) ? field(title, 'name')?.text : undefined;
    const callback = ownName === undefined ? rest.find(({ type }) => FUNCTIONS.includes(type)) : title;
    const isStandard = SUITE.test(callee) || TEST.test(callee);
    // Playwright's `test.skip(condition, 'reason')` declares nothing.
    const isTitled = /string$/.test(title.type) || (rest.length > 0 && !has('skip', 'fixme', 'fail'));
    if (!callback && !(isStandard && isTitled))
        return undefined;
    const isSuite = SUITE.test(callee) || callee.startsWith('describe') || has('describe');
    const body = field(callback, 'body');
    const options = childrenOf(rest.find(({ type }) => type === 'object')).map(({ text }) => text);
    const name = has('each', 'for')
        ? find_tests_titleOf(title).replace(PLACEHOLDER, language/* WILDCARD */.b).replaceAll('%%', '%')
        : (ownName ?? find_tests_titleOf(title));
    const steps = readSteps(isSuite ? undefined : body);
    return {
        ...spanOf(call),
        kind: isSuite ? 'suite' : 'test',
        name,
        aliases: isSuite && name === language/* WILDCARD */.b ? functionName(title) : [],
        body: body && spanOf(body),
        tags: [...options.filter((option) => /^(?:tags?|annotation|meta)\b/.test(option)), ...steps.tags],
        table: readTable(chain.table),
        isNumbered: POSITION.test(title.text),
        uncertainParts: steps.uncertain,
        isSkipped: (isStandard && callee.startsWith('x')) ||
            has('skip', 'todo', 'fixme') ||
            (rest.length === 0 && !callback) ||
            /\.(?:skipIf\(true|runIf\(false)\)/.test(has('skipIf', 'runIf') ? (field(call, 'function')?.text ?? '') : '') ||
            options.some((option) => /^(?:skip|todo): *(?:true|['"`])/.test(option)) ||
            hasStatement(body, /\.(?:skip|fixme|todo)\(/, find_tests_SKIP_STATEMENT),
        expectsFailure: has('fail', 'fails', 'failing') ||
            failingAliases.has(callee) ||
            /^\(.*\.fail/.test(field(call, 'function')?.text ?? '') ||
            options.some((option) => /^(?:fails|expectFailure): *true/.test(option)) ||
            hasStatement(body, /\.fail\(/, FAIL_STATEMENT),
    };
}
/** `function storeContract(…)` or `export const storeContract = (…) =>` at the top of a file. */
const HELPER = /^(?:export )?(?:default )?(?:(?:async )?function (\w+)|const (\w+)(?::[^=\n]+)? = (?:async )?(?:\(|function\b|\w+ =>))/;
/** `for (const i in rows)` or `for (const [i, row] of rows.entries())` */
const COUNTING_LOOP = /^for ?\(\w+ \w+ in |\.(?:entries|keys)\(\)/;
/** `count++` or `count += 1` */
const COUNTER = /\+\+|\+= ?1\b/;
function find_tests_read(root, text) {
    const renamed = new Set([...text.matchAll(RENAMED)].map(([, assigned, imported]) => assigned ?? imported));
    const failing = new Set((text.includes('fail') ? [...text.matchAll(FAILING_ALIAS)] : []).map(([, ...names]) => names.join('')));
    const readTable = tables_tableReader(root);
    const calls = findAll(root, 'call_expression');
    const tests = calls.flatMap((call) => {
        const pattern = text[call.startIndex] === '(' ? CHOSEN_CALLEE : CALLEE;
        pattern.lastIndex = call.startIndex;
        const callee = pattern.exec(text)?.[1] ?? '';
        const mayDeclare = SUITE.test(callee) || TEST.test(callee) || WRAPPER.test(callee) || renamed.has(callee) || failing.has(callee);
        return (mayDeclare ? readCall(call, callee, readTable, failing) : undefined) ?? [];
    });
    const holdsTest = (node) => holdsAny(node, tests);
    const groups = [];
    const addLoop = (loop, items, isNumbered) => groups.push({
        ...spanOf(loop),
        kind: 'loop',
        name: '',
        table: readTable(items),
        isNumbered: isNumbered || COUNTER.test(loop.text),
    });
    for (const loop of /\bfor ?\(/.test(text) ? findAll(root, 'for_in_statement') : [])
        if (holdsTest(loop))
            addLoop(loop, field(loop, 'right'), COUNTING_LOOP.test(text.slice(loop.startIndex, field(loop, 'body')?.startIndex)));
    for (const call of text.includes('.forEach(') ? calls.filter(holdsTest) : []) {
        const callee = field(call, 'function');
        const parameters = childrenOf(field(childrenOf(field(call, 'arguments'))[0], 'parameters'));
        if (field(callee, 'property')?.text === 'forEach')
            addLoop(call, field(callee, 'object'), parameters.length > 1);
    }
    for (const statement of childrenOf(root)) {
        const [, declared, assigned] = HELPER.exec(text.slice(statement.startIndex, statement.startIndex + 200)) ?? [];
        const name = declared ?? assigned;
        if (name !== undefined && holdsTest(statement))
            groups.push({ ...spanOf(statement), kind: 'shared', name });
    }
    const isSkipped = hasStatement(root, /^test\.(?:skip|fixme)\(/m, /^test\.(?:skip|fixme)\((?:\)|true\b)/);
    return { declarations: [{ ...spanOf(root), kind: 'file', name: '', isSkipped }, ...groups, ...tests] };
}
const [loadJavaScript, loadTypeScript, loadTsx] = ['javascript', 'typescript', 'tsx'].map((name) => treeSitterParser(vscodeGrammar(name), find_tests_read));
const javascript_find_tests_finder = {
    files: /\.[cm]?[jt]sx?$/,
    mayBeUnplaced: true,
    comment: '//',
    load: (path) => (path.endsWith('.tsx') ? loadTsx() : path.endsWith('ts') ? loadTypeScript() : loadJavaScript()),
};

// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(7979);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/languages/javascript/scripts.ts




const MANAGERS = [
    [
        /^pnpm-(?:lock|workspace)\.yaml$/,
        { name: 'pnpm', install: 'npm install --global pnpm && pnpm install --frozen-lockfile' },
    ],
    [/^yarn\.lock$/, { name: 'yarn', install: 'corepack enable && yarn install' }],
    [/^bun\.lockb?$/, { name: 'npm', install: 'npm install --global bun && bun install' }],
    [/^package-lock\.json$/, { name: 'npm', install: 'npm ci' }],
];
/** Scripts that wait for a person, or rewrite files. */
const NOT_FOR_CI = /watch|debug|(?:^|:)(?:ui|headed|dev|update\w*|bench\w*)\b|--ui\b|--headed|--inspect/;
/** The rest of one command in a script: ` checks --grep "a|b"` in `mocha checks --grep "a|b" && echo done`. */
const ARGUMENTS = /(?: +(?!\d>)(?:"[^"]*"|'[^']*'|[^\s&|;>"'])+)*/;
/** What `npm init` writes. */
const NO_TESTS = /no test specified/;
const managerOf = (project) => chooseByFile(MANAGERS, project.workspace ?? project) ?? { name: 'npm', install: 'npm install' };
const manifestOf = ({ settings }) => (0,json/* parseJson */.q)(settings.get('package.json') ?? '');
const dependsOn = (project, name) => ['dependencies', 'devDependencies'].some((key) => (0,collections/* valueAt */.fK)(manifestOf(project), key, name) !== undefined);
function scriptNamed(project, name) {
    const text = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(manifestOf(project), 'scripts', name));
    return text === undefined || NO_TESTS.test(text) ? undefined : text;
}
/** The script that calls a runner: `test` if it does, and else the likeliest other. */
function scriptCalling(project, call) {
    const scripts = (0,collections/* valueAt */.fK)(manifestOf(project), 'scripts');
    const calling = Object.keys((0,collections/* isRecord */.u4)(scripts) ? scripts : {})
        .map((name) => ({ name, text: scriptNamed(project, name) ?? '' }))
        .filter(({ name, text }) => /test|e2e|spec|bdd|cucumber/.test(name) && !/^(?:pre|post)/.test(name) && call.test(text))
        .filter(({ name, text }) => name === 'test' || !NOT_FOR_CI.test(`${name} ${text}`));
    return (0,collections/* bestOf */.Ui)(calling, ({ name }) => (name === 'test' ? 2 : Number(/:(?:ci|run|all|unit)$/.test(name))))[0];
}
function commandOf(project, { call, bare, flags, wantsFlagsFirst }) {
    const script = scriptCalling(project, call);
    if (!script)
        return [bare, ...flags].join(' ');
    const { name, text } = script;
    const added = flags.filter((flag) => !` ${text} `.includes(` ${flag} `)).join(' ');
    const { name: manager } = managerOf(project);
    const run = (one) => `${manager} ${one === 'test' ? one : `run ${(0,model_text/* shellWord */.r7)(one)}`}`;
    const isLast = call.test(text.split(/&&|\|\|?|;|>/).at(-1) ?? '');
    if (isLast && !wantsFlagsFirst)
        return `${run(name)}${manager === 'npm' ? ' --' : ''} ${added}`;
    // A package manager can only append flags, so here the script is written out with them in place.
    const before = scriptNamed(project, `pre${name}`) === undefined ? '' : `${run(`pre${name}`)} && `;
    // Of two flags with one name the later wins, so ours go after the script's own where they can.
    const upTo = wantsFlagsFirst ? call : new RegExp(`${call.source}${ARGUMENTS.source}`);
    const edited = text.replace(upTo, (found) => `${found} ${added}`);
    return before + (/^node [^&|;]*$/.test(edited) ? edited : `npx --call ${(0,model_text/* shellWord */.r7)(edited)}`);
}

;// CONCATENATED MODULE: ./src/languages/javascript/runners.ts


/** A program's name as a word of a script, perhaps at the end of a path. */
const called = (program) => new RegExp(String.raw `(?<![\w.:=-])${program}(?=\s|$)`);
const CALLS = {
    vitest: called('vitest(?: run)?'),
    jest: called(String.raw `(?:jest(?:\.js)?|(?:react-scripts|craco) test)`),
    mocha: called('(?:ts-|_)?mocha'),
    playwright: called('playwright test'),
    cucumber: called('cucumber-js'),
    node: called('(?:node|tsx) (?:[^&|;]* )?--test'),
};
const setup = (project) => [
    { uses: 'actions/setup-node@v6', with: 'node-version: 24' },
    { run: managerOf(project).install, folder: (project.workspace ?? project).folder },
];
const hasScript = (project, call) => scriptCalling(project, call) !== undefined;
const hasKnownScript = (project) => Object.values(CALLS).some((call) => hasScript(project, call));
/** A dependency that no script calls is weak evidence: a workspace's root often has its members' runners. */
const inUse = (call, dependency, config) => ({
    isUsed: (project) => hasScript(project, call) || dependsOn(project, dependency),
    isGuess: (project) => !hasScript(project, call) && !hasFile(config)(project),
    setup,
});
function nodeCommand(project, report) {
    const { text = '' } = scriptCalling(project, CALLS.node) ?? {};
    const toFile = ['--test-reporter=junit', `--test-reporter-destination=${report}`];
    // Each reporter needs a destination once there are two. They pair up in order.
    const hasLoneReporter = /--test-reporter[ =]/.test(text) && !text.includes('--test-reporter-destination');
    const flags = [[...toFile, ...(hasLoneReporter ? ['--test-reporter-destination=stdout'] : [])].join(' ')];
    return commandOf(project, { call: CALLS.node, bare: 'node --test', flags, wantsFlagsFirst: true });
}
const javascript_runners_runners = [
    {
        name: 'Vitest',
        ...inUse(CALLS.vitest, 'vitest', /^vitest\.(?:config|workspace)\./),
        command: (project, report) => commandOf(project, {
            call: CALLS.vitest,
            bare: 'npx vitest',
            flags: ['--run', '--passWithNoTests', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`],
        }),
        results: 'test-results.json',
        framework: 'vitest',
    },
    {
        name: 'Jest',
        ...inUse(CALLS.jest, 'jest', /^jest\.config\./),
        command: (project, report) => commandOf(project, {
            call: CALLS.jest,
            bare: 'npx jest',
            flags: ['--json', `--outputFile=${report}`, '--passWithNoTests'],
        }),
        results: 'test-results.json',
        framework: 'jest',
    },
    {
        name: 'Mocha',
        ...inUse(CALLS.mocha, 'mocha', /^\.mocharc\./),
        command: (project, report) => commandOf(project, {
            call: CALLS.mocha,
            bare: 'npx mocha',
            flags: ['--reporter json', `--reporter-option output=${report}`],
        }),
        results: 'test-results.json',
        framework: 'mocha',
    },
    {
        name: 'node:test',
        isUsed: (project) => hasScript(project, CALLS.node),
        setup,
        command: nodeCommand,
        results: 'junit.xml',
        framework: 'node',
    },
    {
        name: 'Playwright',
        ...inUse(CALLS.playwright, '@playwright/test', /^playwright\.config\./),
        setup: (project) => [...setup(project), { run: 'npx playwright install --with-deps' }],
        command: (project, report) => `PLAYWRIGHT_JSON_OUTPUT_FILE=${report} ${commandOf(project, {
            call: CALLS.playwright,
            bare: 'npx playwright test',
            flags: ['--reporter=list,json', '--pass-with-no-tests'],
        })}`,
        results: 'playwright-results.json',
        framework: 'playwright',
    },
    {
        name: 'Cucumber',
        ...inUse(CALLS.cucumber, '@cucumber/cucumber', /^cucumber\.(?:[cm]?js|json|ya?ml)$/),
        command: (project, report) => commandOf(project, { call: CALLS.cucumber, bare: 'npx cucumber-js', flags: [`--format junit:${report}`] }),
        results: 'cucumber-results.xml',
        // eslint-disable-next-line local/architecture -- The runner is JavaScript's, but its tests are in another language.
        framework: 'gherkin',
    },
    {
        name: 'node:test',
        isUsed: (project) => project.settings.has('package.json') && !hasKnownScript(project) && scriptNamed(project, 'test') === undefined,
        isGuess: () => true,
        setup,
        command: nodeCommand,
        results: 'junit.xml',
        framework: 'node',
    },
    {
        name: 'the test script',
        isUsed: (project) => !hasKnownScript(project) && scriptNamed(project, 'test') !== undefined,
        isGuess: () => true,
        setup,
        command: (project) => `${managerOf(project).name} test`,
        results: 'junit.xml',
        framework: '',
    },
];

;// CONCATENATED MODULE: ./src/languages/javascript/stubs.ts





const TEST_FILE = /[._-](?:test|spec)\.[cm]?[jt]sx?$/;
const END_TO_END = /(?:^|\/)(?:e2e|playwright|cypress)\//;
/** The first string of a setting that says which files are tests. `coverage.include` says no such thing. */
const INCLUDED = /(?<!(?:coverage|optimizeDeps|typecheck|benchmark)["']?\s*:\s*\{[^}]{0,500})\b(?:include|testMatch|spec)["']?\s*:\s*[[-]?\s*["'`]([^"'`!]*\*[^"'`]*)/;
const FOLDER = /\b(?:testDir|roots|dir)["']?\s*:\s*\[?\s*["'`]([^"'`]+)/;
const fromProject = (path) => path.replace(/^(?:<rootDir>|\.)(?:\/|$)/, '');
/** A file name that a glob such as `src/**` + `/*.{test,spec}.?(c|m)[jt]s` matches. */
const fileMatching = (glob, slug) => fromProject(glob)
    .replace(/\{([^,}]*)[^}]*\}|[+@]\(([^|)]*)[^)]*\)|\[(\w)\w*\]/g, '$1$2$3')
    .replace('?(*.)', '*.')
    .replace(/\?\([^)]*\)|\*\*\//g, '')
    .replace(/\*+/, slug)
    .replaceAll('*', 'js');
/** Where the runner's settings or script look for tests, else beside most of the project's tests. */
function pathFor({ name, settings, folder, suffix }, slug, project) {
    const config = settingsText(project, settings);
    const words = scriptCalling(project, CALLS[name])?.text.split(CALLS[name])[1]?.replace(/["']/g, '').split(' ') ?? [];
    const glob = INCLUDED.exec(config)?.[1] ?? words.find((word) => word.includes('*'));
    const within = FOLDER.exec(config)?.[1] ??
        words.find((word) => project.files.some((file) => word && (0,files_tree/* isBelow */.Yw)(word.replace(/\/$/, ''), file)));
    const top = within === undefined ? undefined : fromProject(within).replace(/\/$/, '');
    if (glob !== undefined) {
        // Where any name will do, it still takes one that marks it as a test.
        const file = fileMatching(glob, /\*\.[^.*]+$/.test(glob) ? `${slug}.test` : slug);
        return file.includes('/') || !glob.includes('**') ? file : (0,files_tree/* joinPath */.uJ)(top ?? testFolder(project, folder), file);
    }
    const tests = project.files.filter((file) => TEST_FILE.test(file) && (0,files_tree/* isBelow */.Yw)(top ?? '', file) && (name === 'playwright' || !END_TO_END.test(file)));
    const usual = name === 'playwright' || name === 'mocha' ? undefined : usualFolder({ ...project, files: tests }, TEST_FILE);
    const own = TEST_FILE.exec(tests.find((file) => file.startsWith(usual ?? '')) ?? '')?.[0];
    const isTyped = name !== 'node' && name !== 'mocha' && project.files.includes('tsconfig.json');
    // A `.js` file may be CommonJS, where the stub's `import` would fail.
    const ending = (own ?? (isTyped ? suffix.replace(/js$/, 'ts') : suffix)).replace(/\.c?js$/, name === 'node' ? '.mjs' : '$&');
    return `${usual ?? `${top || testFolder(project, folder)}/`}${slug}${ending}`;
}
function format(convention) {
    const { name, header = '', test = 'test' } = convention;
    const stubText = (stub) => `${test}(${JSON.stringify(stubName(stub))}, () => {\n${prefixLines('  //', stub.steps)}  throw new Error("${NOT_WRITTEN}");\n});\n`;
    return {
        name,
        path: (slug, project) => pathFor(convention, slug, project),
        text: (tests) => header + tests.map(stubText).join('\n'),
    };
}
const importing = (from) => `import { test } from "${from}";\n\n`;
const USUAL = { folder: 'test', suffix: '.test.js' };
const javascript_stubs_stubs = [
    format({ ...USUAL, name: 'jest', settings: /^(?:jest\.config\.|package\.json)/ }),
    format({ ...USUAL, name: 'vitest', settings: /^vite(?:st)?\.config\./, header: importing('vitest') }),
    format({ ...USUAL, name: 'mocha', settings: /^\.mocharc\./, test: 'it' }),
    format({ ...USUAL, name: 'node', settings: /^$/, header: importing('node:test') }),
    format({
        name: 'playwright',
        settings: /^playwright\.config\./,
        folder: 'tests',
        suffix: '.spec.js',
        header: importing('@playwright/test'),
    }),
];

;// CONCATENATED MODULE: ./src/languages/javascript/index.ts



const javascript = { finder: javascript_find_tests_finder, runners: javascript_runners_runners, stubs: javascript_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/kotlin/find-tests.ts




const GRAMMAR = '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm';
const kotlin_find_tests_SYNTAX = {
    ...JUNIT,
    containers: ['class_declaration', 'object_declaration'],
    functions: ['function_declaration'],
    attributes: ['annotation'],
};
const kotlin_find_tests_finder = {
    files: /\.kt$/,
    reportedAs: jvmClassNames,
    comment: '//',
    load: treeSitterParser(GRAMMAR, (root, text) => ({
        declarations: findAnnotatedTests(kotlin_find_tests_SYNTAX, root, text, junitTables(root)),
    })),
};

;// CONCATENATED MODULE: ./src/languages/kotlin/index.ts

/** Maven and Gradle, which run its tests, are listed with Java. */
const kotlin = { finder: kotlin_find_tests_finder };

;// CONCATENATED MODULE: ./src/languages/php/tables.ts
// The rows of PHPUnit's data providers, which its reports call `"empty"` by key, or `#0` by position.


/** `@dataProvider carts` or `DataProvider('carts')` */
const PROVIDER = /@dataProvider (\w+)|\bDataProvider\(['"](\w+)/g;
/** `'empty' => ` or `yield 'empty' => ` */
const NAMED_ROW = /^(?:yield )?(['"])((?!\d+['"])[^'"\\$]*)\1\s*=>/;
/** `[1, 2]` or `yield [1, 2];` */
const UNNAMED_ROW = /^(?:yield )?(?:\[|array\()/;
/** A method that only yields rows, or only returns a list of them. */
function tables_tableIn(method) {
    const body = field(method, 'body');
    const statements = childrenOf(body).filter(({ text }) => /\b(?:return|yield)\b/.test(text));
    const returned = statements[0]?.type === 'return_statement' ? childrenOf(statements[0])[0] : undefined;
    const list = returned?.type === 'array_creation_expression' ? returned : undefined;
    const rows = list ? childrenOf(list) : statements;
    if (!body || !rows.every(({ text }) => NAMED_ROW.test(text) || UNNAMED_ROW.test(text)))
        return undefined;
    let position = 0;
    return {
        ...spanOf(list ?? body),
        rows: rows.map((row) => {
            const key = NAMED_ROW.exec(row.text)?.[2];
            return { ...spanOf(row), label: key === undefined ? `#${position++}` : `"${key}"` };
        }),
    };
}
function dataProviders(root) {
    const methods = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(findAll(root, 'method_declaration'), (each) => field(each, 'name')?.text));
    const providedBy = (0,collections/* memoize */.Bj)((name) => {
        const [only, another] = methods().get(name) ?? [];
        return another ? undefined : tables_tableIn(only);
    });
    return (test, attributes) => {
        const above = test.previousNamedSibling;
        const texts = [...(above?.type === 'comment' ? [above] : []), ...attributes].map(({ text }) => text);
        const [only, another] = texts.join('\n').matchAll(PROVIDER);
        return only && !another ? providedBy(only[1] ?? only[2] ?? '') : undefined;
    };
}

;// CONCATENATED MODULE: ./src/languages/php/find-tests.ts





/** Line comments may stand between a method and its docblock. */
const hasTestAnnotation = (above) => above?.type === 'comment' &&
    (above.text.startsWith('/*') ? /@test\b/.test(above.text) : hasTestAnnotation(above.previousNamedSibling));
const PHPUNIT = {
    containers: ['class_declaration', 'trait_declaration'],
    containerKind: 'class',
    functions: ['method_declaration'],
    attributes: ['attribute'],
    isTest: (name, attributes, node) => name.startsWith('test') ||
        attributes.some((each) => /(?:^|\\)Test$/.test(each)) ||
        hasTestAnnotation(node.previousNamedSibling),
    inputs: /^TestWith/,
    // PHPUnit has no attribute that always skips.
    skip: /^$/,
    skipStatement: /^(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/,
    aliases: (attributes) => attributes.flatMap((each) => /^TestDox\((['"])(.*)\1\)/.exec(each)?.[2] ?? []),
};
const find_tests_argumentsOf = (call) => childrenOf(field(call, 'arguments')).flatMap((each) => childrenOf(each).at(-1) ?? []);
const php_find_tests_titleOf = (node) => node.type.endsWith('string')
    ? (0,strings/* stringValue */.r$)(node, childrenOf(node).filter(({ type }) => !/^(?:string_|escape_)/.test(type))).replaceAll(`{${language/* WILDCARD */.b}}`, language/* WILDCARD */.b)
    : language/* WILDCARD */.b;
/** Pest: `it('adds', function () { … })->group('FR-1')->skip();` */
function pestTest(statement) {
    const chain = new Map();
    let call = statement.firstNamedChild ?? undefined;
    for (; call?.type === 'member_call_expression'; call = field(call, 'object'))
        chain.set(field(call, 'name')?.text ?? '', call);
    const name = field(call, 'function')?.text ?? '';
    const argumentsAfter = (method) => [chain.get(method)].flatMap((each) => (each ? find_tests_argumentsOf(each) : []));
    const tags = ['group', 'note', 'issue', 'ticket'].flatMap(argumentsAfter).map(({ text }) => text);
    if (name === 'uses' || name === 'pest')
        return tags.length > 0 ? [{ ...spanOf(statement), kind: 'file', name: '', tags }] : [];
    const [title, callback] = call ? find_tests_argumentsOf(call) : [];
    if (!title)
        return [];
    const body = field(callback, 'body');
    const isAlways = (method) => chain.has(method) && /^(?:$|true$|['"])/.test(argumentsAfter(method)[0]?.text ?? '');
    return [
        {
            ...spanOf(statement),
            kind: name === 'describe' ? 'suite' : 'test',
            name: php_find_tests_titleOf(title),
            aliases: name === 'it' ? [`it ${php_find_tests_titleOf(title)}`] : [],
            body: body && spanOf(body),
            tags,
            table: tableOf(argumentsAfter('with').find(({ type }) => type === 'array_creation_expression')),
            isSkipped: isAlways('skip') || chain.has('todo') || (!callback && chain.size === 0),
            expectsFailure: chain.has('fails'),
        },
    ];
}
function php_find_tests_read(root, text) {
    const pest = findAll(root, 'expression_statement').filter(({ startIndex }) => /^(?:it|test|describe|uses|pest)\(/.test(text.slice(startIndex, startIndex + 9)));
    return { declarations: [...findAnnotatedTests(PHPUNIT, root, text, dataProviders(root)), ...pest.flatMap(pestTest)] };
}
const php_find_tests_finder = {
    files: /\.php$/,
    // Pest makes up a class from the file's path: `Tests\Feature\CartTest`.
    reportedAs: ({ path, text }) => [...classNames(text, /\bnamespace ([\w\\]+)[;{\s]/), path.slice(0, -'.php'.length)],
    comment: '//',
    load: treeSitterParser(vscodeGrammar('php'), php_find_tests_read),
};

;// CONCATENATED MODULE: ./src/languages/php/runners.ts



const usesPest = (project) => settingsText(project, /^composer/).includes('"pestphp/pest"');
/** Composer's `test` script, if it is one call of the runner, keeps the project's own flags. */
function runners_commandOf(project, program, report) {
    const script = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)((0,json/* parseJson */.q)(settingsText(project, /^composer/)), 'scripts', 'test')) ?? '';
    return `${script.includes(program) && !/[&|;]/.test(script) ? 'composer test --' : `vendor/bin/${program}`} --log-junit ${report}`;
}
const PHP = { setup: () => [{ run: 'composer install' }], results: 'junit.xml' };
const php_runners_runners = [
    {
        ...PHP,
        name: 'Pest',
        isUsed: usesPest,
        command: (project, report) => runners_commandOf(project, 'pest', report),
        framework: 'pest',
    },
    {
        ...PHP,
        name: 'PHPUnit',
        isUsed: (project) => !usesPest(project) && hasFile(/^phpunit(?:\.dist)?\.xml/)(project),
        command: (project, report) => runners_commandOf(project, 'phpunit', report),
        framework: 'phpunit',
    },
];

;// CONCATENATED MODULE: ./src/languages/php/stubs.ts


/** `?>` would end the program, even in a comment. */
const comment = (indent, lines) => prefixLines(`${indent}//`, lines.map((line) => line.replaceAll('?>', '? >')));
const method = (stub) => `${comment('    ', [stubName(stub), ...stub.steps])}    public function test_${stub.identifier}(): void
    {
        $this->fail('${NOT_WRITTEN}');
    }
`;
const stubs_pestTest = (stub) => `test(${singleQuoted(stubName(stub))}, function () {\n${comment('    ', stub.steps)}    $this->fail('${NOT_WRITTEN}');\n});\n`;
/** The first folder of a test suite in `phpunit.xml`. */
const SUITE_FOLDER = /<testsuite\b[^>]*>\s*<directory[^>]*>\s*(?:\.\/)?([\w./-]*[\w-])\/?\s*</;
const path = (slug, project) => {
    const configured = SUITE_FOLDER.exec(settingsText(project, /^phpunit\.xml/))?.[1];
    return `${usualFolder(project, /Test\.php$/) ?? `${configured ?? 'tests'}/`}${classNameOf(slug)}Test.php`;
};
const php_stubs_stubs = [
    {
        name: 'phpunit',
        path,
        text: (tests, _, file) => `<?php\n\nuse PHPUnit\\Framework\\TestCase;\n\nfinal class ${stemOf(file)} extends TestCase\n{\n${tests.map(method).join('\n')}}\n`,
    },
    { name: 'pest', path, text: (tests) => ['<?php\n', ...tests.map(stubs_pestTest)].join('\n') },
];

;// CONCATENATED MODULE: ./src/languages/php/index.ts



const php = { finder: php_find_tests_finder, runners: php_runners_runners, stubs: php_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/python/tables.ts



/** `@pytest.mark.parametrize(` or `@parameterized.expand(` */
const TAKES_TABLE = /^@[\w.]*(?:parametrize|parameterized[\w.]*)\(/;
const isList = (node) => node?.type === 'list' || node?.type === 'tuple';
const tables_argumentsOf = (call) => childrenOf(field(call, 'arguments'));
const keyword = (args, name) => field(args.find((each) => each.type === 'keyword_argument' && field(each, 'name')?.text === name), 'value');
/** Gives the function that follows a name to its value, if the module assigns it once. */
function moduleConstants(root) {
    const assignments = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(childrenOf(root).flatMap(({ firstNamedChild: node }) => (node?.type === 'assignment' ? node : [])), (each) => field(each, 'left')?.text));
    return (node) => {
        const named = (node.type === 'identifier' ? assignments().get(node.text) : undefined) ?? [];
        return (named.length === 1 ? field(named[0], 'right') : undefined) ?? node;
    };
}
/** A row can have marks and an ID of its own: `pytest.param(1, id="one", marks=pytest.mark.req("FR-1"))`. */
function tables_rowsIn(list, firstName, ids) {
    const rows = childrenOf(list);
    const hasPositions = rows.every(({ type }) => type !== 'list_splat');
    const listed = hasPositions && isList(ids) ? childrenOf(ids) : [];
    return rows.map((row, index) => {
        const args = tables_argumentsOf(row);
        const id = keyword(args, 'id') ?? listed[index];
        return {
            ...spanOf(row),
            tags: args.flatMap(({ text }) => (text.startsWith('marks') && !/skip|xfail/.test(text) ? text : [])),
            values: id ? (0,strings/* literalsIn */.ww)(id.text) : undefined,
            // pytest calls an object by its parameter and its position, as in `cart0`.
            key: hasPositions ? `${firstName}${index}` : undefined,
        };
    });
}
/** Gives the function that reads the first `parametrize` of a test. The rows of any other are not told apart. */
function parametersReader(valueOf) {
    const tables = new Map();
    return (decorators) => {
        const calls = decorators.filter(({ text }) => TAKES_TABLE.test(text)).map((each) => each.firstNamedChild);
        const call = calls.find((each) => field(each, 'function')?.text.endsWith('parametrize'));
        const uncertainParts = calls
            .filter((each) => each !== call)
            .flatMap(tables_argumentsOf)
            .filter(({ text }) => text.includes('\n'))
            .map(spanOf);
        const args = tables_argumentsOf(call);
        const [items, ids] = [keyword(args, 'argvalues') ?? args[1], keyword(args, 'ids')];
        if (!items)
            return { uncertainParts };
        const [list, firstName] = [valueOf(items), /['"](\w+)/.exec(args[0]?.text ?? '')?.[1] ?? ''];
        // Tests that share a list share its comments.
        const key = [list.id, firstName, ids?.text].join('\n');
        const table = tables.get(key) ??
            (isList(list) ? { ...spanOf(list), rows: tables_rowsIn(list, firstName, ids && valueOf(ids)) } : unreadableTable(list));
        tables.set(key, table);
        return { table, uncertainParts, isNumbered: ids !== undefined && !isList(valueOf(ids)) };
    };
}

;// CONCATENATED MODULE: ./src/languages/python/find-tests.ts


/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_TAG = /^@?[\w.]*(?:parametrize|parameterized[\w.]*|skip\w*|xfail|given|example|patch[\w.]*)\b/;
const SKIP = /^@?(?:pytest\.mark\.|mark\.|unittest\.)?skip\b|\.skip[iI]f\(\s*True\b/;
const python_find_tests_SKIP_STATEMENT = /^(?:pytest\.(?:skip|xfail)|self\.skipTest|raise (?:unittest\.)?SkipTest)\(/;
/** `xfail` with no condition: bare, or with keyword arguments only. */
const XFAIL = /\bxfail(?:$|\(\s*(?:\)|(?!condition)\w+\s*=(?!=)))|\bexpectedFailure$/;
function docstringOf(block) {
    const [first] = childrenOf(block);
    const string = first?.type === 'expression_statement' ? first.firstNamedChild : undefined;
    return string?.type === 'string' ? [{ ...spanOf(string), isDocstring: true }] : [];
}
/** What `pytestmark = …` assigns in a module or a class. */
const assignedMarks = (block) => childrenOf(block?.text.includes('pytestmark') ? block : undefined)
    .filter(({ text }) => /^pytestmark\b/.test(text))
    .flatMap((statement) => field(statement.firstNamedChild, 'right') ?? [])
    .flatMap((value) => (['list', 'tuple'].includes(value.type) ? childrenOf(value) : value))
    .map(({ text }) => text);
const readMarks = (marks) => ({
    tags: marks.filter((mark) => !NOT_A_TAG.test(mark)),
    isSkipped: marks.some((mark) => SKIP.test(mark)),
    expectsFailure: marks.some((mark) => XFAIL.test(mark)),
});
/** The grammar puts any comment after a block inside it. Only those that are indented as the block is belong there. */
function endOf(definition, text) {
    let last = definition;
    for (let inner; (inner = last.children.findLast((child) => child?.type !== 'comment'));)
        last = inner;
    const trailing = new RegExp(String.raw `.*(?:\s*\n[ \t]{${definition.startPosition.column + 1},}#.*)*`, 'y');
    trailing.lastIndex = last.endIndex;
    return last.endIndex + (trailing.exec(text)?.[0].length ?? 0);
}
/** Of two functions with one name, only the later exists when the tests run. */
function withoutShadowed(statements) {
    const names = statements.map((each) => {
        const definition = field(each, 'definition') ?? each;
        return definition.type === 'function_definition' ? field(definition, 'name')?.text : undefined;
    });
    const last = new Map(names.map((name, index) => [name, index]));
    return statements.filter((_, index) => names[index] === undefined || last.get(names[index]) === index);
}
function python_find_tests_read(root, text) {
    const declarations = [{ ...spanOf(root), kind: 'file', name: '', ...readMarks(assignedMarks(root)) }];
    const comments = [...docstringOf(root)];
    const valueOf = moduleConstants(root);
    const parametersOf = parametersReader(valueOf);
    /** After `req = pytest.mark.req("FR-1")`, `@req` is that mark. */
    const markOf = ({ firstNamedChild: mark }) => {
        const assigned = mark ? valueOf(mark).text : '';
        return /^(?:pytest|mark|unittest)\./.test(assigned) ? assigned : (mark?.text ?? '');
    };
    // It grows as classes are found.
    const statements = withoutShadowed(childrenOf(root));
    for (const statement of statements) {
        const definition = field(statement, 'definition') ?? statement;
        const [name = '', block] = [field(definition, 'name')?.text, field(definition, 'body')];
        const isClass = definition.type === 'class_definition';
        if (!block || !(isClass || (definition.type === 'function_definition' && /^test/i.test(name))))
            continue;
        const decorators = childrenOf(statement).filter(({ type }) => type === 'decorator');
        const marks = readMarks([
            ...decorators.map((each) => `@${markOf(each)}`),
            ...(isClass ? assignedMarks(block) : []),
        ]);
        const end = endOf(definition, text);
        comments.push(...docstringOf(block));
        if (isClass)
            statements.push(...withoutShadowed(childrenOf(block)));
        declarations.push({
            ...marks,
            kind: isClass ? 'class' : 'test',
            name,
            start: statement.startIndex,
            end,
            body: { start: isClass ? (field(definition, 'name')?.endIndex ?? end) : block.startIndex, end },
            bases: childrenOf(field(definition, 'superclasses')).map((base) => base.text.replace(/^.*\.|\[.*/g, '')),
            ...parametersOf(decorators),
            isSkipped: marks.isSkipped === true || hasStatement(block, /skip|xfail/i, python_find_tests_SKIP_STATEMENT),
        });
    }
    return { declarations, comments };
}
const python_find_tests_finder = {
    files: /\.py$/,
    reportedAs: ({ path }) => [path.slice(0, -'.py'.length)],
    comment: '#',
    load: treeSitterParser(vscodeGrammar('python'), python_find_tests_read),
};

;// CONCATENATED MODULE: ./src/languages/python/runners.ts

const PYTHON = { uses: 'actions/setup-python@v6', with: "python-version: '3.x'" };
const runners_TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/;
/** pytest's exit code when it finds no test. */
const runners_NO_TESTS = 5;
const TOOLS = [
    [/^uv\.lock$/, { steps: [{ uses: 'astral-sh/setup-uv@v7' }, { run: 'uv sync --all-extras' }], run: 'uv run' }],
    [/^poetry\.lock$/, { steps: [PYTHON, { run: 'pipx install poetry && poetry install' }], run: 'poetry run' }],
    [/^Pipfile$/, { steps: [PYTHON, { run: 'pipx install pipenv && pipenv install --dev' }], run: 'pipenv run' }],
];
const toolOf = (project) => chooseByFile(TOOLS, project);
const hasTests = ({ files }) => files.some((file) => runners_TEST_FILE.test(file));
const namesPytest = (project) => settingsText(project, /^pyproject/).includes('pytest');
function pipInstall(project) {
    const lists = project.files.filter((file) => /^(?:(?:dev|test)[-_])?requirements(?:[-_](?:dev|tests?))?\.txt$/.test(file));
    const pyproject = settingsText(project, /^pyproject/);
    const extra = /^\[project\.optional-dependencies\][^]*?^(dev|tests?) *=/m.exec(pyproject)?.[1];
    const isPackage = /^\[(?:project|build-system)\]/m.test(pyproject) || project.files.includes('setup.py');
    const own = isPackage ? [`-e ${extra ? `'.[${extra}]'` : '.'}`] : [];
    return ['pip install pytest', ...lists.map((file) => `-r ${file}`), ...own].join(' ');
}
const python_runners_runners = [
    {
        name: 'pytest',
        isUsed: hasFile(/^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|Pipfile|requirements[\w-]*\.txt)$/),
        isGuess: (project) => !hasTests(project) && !namesPytest(project),
        runsSubfolders: true,
        setup: (project) => toolOf(project)?.steps ?? [PYTHON, { run: pipInstall(project) }],
        command(project, report) {
            const tool = toolOf(project)?.run;
            const prefix = tool === 'uv run' && !namesPytest(project) ? 'uv run --with pytest' : tool;
            return `${prefix ?? 'python -m'} pytest --junitxml=${report}${hasTests(project) ? '' : ` || test $? = ${runners_NO_TESTS}`}`;
        },
        results: 'junit.xml',
        framework: 'pytest',
    },
];

;// CONCATENATED MODULE: ./src/languages/python/stubs.ts

const python_stubs_stubText = (stub) => `def test_${stub.identifier}():\n${prefixLines('    #', [stubName(stub), ...stub.steps])}    pytest.fail("${NOT_WRITTEN}")\n`;
const python_stubs_stubs = [
    {
        name: 'pytest',
        path: (slug, project) => `${testFolder(project, 'tests')}/test_${snakeCase(slug)}.py`,
        text: (tests) => ['import pytest\n', ...tests.map(python_stubs_stubText)].join('\n\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/python/index.ts



const python = { finder: python_find_tests_finder, runners: python_runners_runners, stubs: python_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/ruby/find-tests.ts



/** `it`, `xit` or `RSpec.describe`, up to its arguments. Captures an `x` that skips it, and the name. */
const CALL = /(?:RSpec\.)?(?:(x)|f(?!eature))?(it|specify|example|scenario|test|describe|context|feature|shared_examples(?:_for)?)(?=[ ({\n])/y;
/** `:eur` or `eur: 1` */
const SYMBOL = /^:(\w+)|^(\w+):/;
const find_tests_SUITE = /^(?:describe|context|feature)$/;
const ruby_find_tests_SKIP_STATEMENT = /^(?:skip|pending)(?:$|[ (](?![^]*\b(?:if|unless) ))/;
const SKIP_METADATA = /^:(?:skip|pending)$|^(?:skip|pending): *(?:true|['"])/;
function ruby_find_tests_titleOf(node) {
    if (node?.type === 'string' && /^['"]/.test(node.text))
        return (0,strings/* stringValue */.r$)(node, childrenOf(node).filter(({ type }) => type === 'interpolation'));
    return node && /^(?:constant|scope_resolution|simple_symbol)$/.test(node.type)
        ? node.text.replace(/^:+/, '')
        : language/* WILDCARD */.b;
}
/** RSpec, minitest's specs, and Rails' `test "…" do`. */
function find_tests_readCall(call, method, isCrossedOut) {
    const block = field(call, 'block');
    const args = childrenOf(field(call, 'arguments'));
    if (field(call, 'method')?.text.endsWith(method) !== true || (!block && args[0]?.type !== 'string'))
        return [];
    // `describe Cart, '#add'` has two parts to its title. The rest is metadata, as in `req: 'FR-001'`.
    const titles = args.filter(({ type }, index) => type !== 'pair' && (index === 0 || type === 'string'));
    const metadata = args.filter((each) => !titles.includes(each)).map(({ text }) => text);
    const body = field(block, 'body');
    return [
        {
            ...spanOf(call),
            kind: method.startsWith('shared') ? 'shared' : find_tests_SUITE.test(method) ? 'suite' : 'test',
            name: titles.map(ruby_find_tests_titleOf).join(' ') || language/* WILDCARD */.b,
            body: block &&
                (body
                    ? { start: block.startIndex + 1 + Number(block.type === 'do_block'), end: body.endIndex }
                    : { start: block.endIndex, end: block.endIndex }),
            tags: metadata.filter((each) => !/^(?:skip|pending):/.test(each)),
            isSkipped: isCrossedOut ||
                !block ||
                metadata.some((each) => SKIP_METADATA.test(each)) ||
                (!find_tests_SUITE.test(method) && hasStatement(body, /skip|pending/, ruby_find_tests_SKIP_STATEMENT)),
        },
    ];
}
/** minitest's classes and `def test_…`. */
function readDefinition(node) {
    const [nameNode, body] = [field(node, 'name'), field(node, 'body')];
    const name = nameNode?.text.split('::').at(-1) ?? '';
    const start = nameNode?.endIndex ?? node.startIndex;
    const common = { ...spanOf(node), name, body: { start, end: body?.endIndex ?? start } };
    if (node.type === 'method')
        return name.startsWith('test_')
            ? [{ ...common, kind: 'test', isSkipped: hasStatement(body, /skip/, ruby_find_tests_SKIP_STATEMENT) }]
            : [];
    const parents = [field(node, 'superclass'), ...childrenOf(body).filter(({ text }) => text.startsWith('include '))];
    return [{ ...common, kind: 'class', bases: parents.flatMap((each) => /\w+$/.exec(each?.text ?? '') ?? []) }];
}
/** `{ 'eur' => 1 }.each do |code, rate|` */
function readLoop(call) {
    const [method = '', items] = [field(call, 'method')?.text, field(call, 'receiver')];
    if (!items || !/^each(?:_pair|_key|_value|_with_index)?$/.test(method))
        return [];
    const rows = (/^(?:hash|array)$/.test(items.type) ? childrenOf(items) : []).map((row) => ({
        ...spanOf(row),
        key: SYMBOL.exec(row.text)?.slice(1).join(''),
    }));
    return [
        {
            ...spanOf(call),
            kind: 'loop',
            name: '',
            table: { ...spanOf(items), rows },
            isNumbered: method.endsWith('index'),
        },
    ];
}
function ruby_find_tests_read(root, text) {
    const calls = findAll(root, 'call');
    const tests = calls.flatMap((call) => {
        CALL.lastIndex = call.startIndex;
        const [, crossedOut, method] = CALL.exec(text) ?? [];
        return method === undefined ? [] : find_tests_readCall(call, method, crossedOut !== undefined);
    });
    const loops = text.includes('.each') ? calls.filter((call) => holdsAny(call, tests)).flatMap(readLoop) : [];
    return { declarations: [...loops, ...tests, ...findAll(root, 'class', 'module', 'method').flatMap(readDefinition)] };
}
const ruby_find_tests_finder = {
    files: /\.rb$/,
    reportedAs: ({ path, text }) => [
        ...[...text.matchAll(/^[ \t]*class ([\w:]+)/gm)].map(([, name = '']) => name),
        path.slice(0, -'.rb'.length),
    ],
    mayBeUnplaced: true,
    comment: '#',
    load: treeSitterParser(vscodeGrammar('ruby'), ruby_find_tests_read),
};

;// CONCATENATED MODULE: ./src/languages/ruby/runners.ts

const runners_setup = ({ folder }) => [
    {
        uses: 'ruby/setup-ruby@v1',
        with: `ruby-version: '3', bundler-cache: true, working-directory: ${JSON.stringify(folder || '.')}`,
    },
];
const gems = (project) => settingsText(project, /^Gemfile$/);
const ruby_runners_runners = [
    {
        name: 'RSpec',
        isUsed: (project) => hasFile(/^\.rspec$/)(project) || /['"]rspec/.test(gems(project)),
        setup: runners_setup,
        command: (project, report) => `${gems(project) ? 'bundle exec ' : ''}rspec --format progress --format json --out ${report}`,
        results: 'test-results.json',
        framework: 'rspec',
    },
    {
        name: 'minitest',
        isUsed: (project) => gems(project) !== '' && project.files.some((file) => /^test\/.*\.rb$/.test(file)),
        // It writes a report only through that gem.
        isGuess: (project) => !gems(project).includes('minitest-reporters'),
        setup: runners_setup,
        command: () => 'MINITEST_REPORTER=JUnitReporter bundle exec rake test',
        results: 'test/reports/TEST-*.xml',
        framework: 'minitest',
    },
];

;// CONCATENATED MODULE: ./src/languages/ruby/stubs.ts

const example = (stub) => `  it ${singleQuoted(stubName(stub))} do\n${prefixLines('    #', stub.steps)}    raise '${NOT_WRITTEN}'\n  end\n`;
const stubs_method = (stub) => `${prefixLines('  #', [stubName(stub), ...stub.steps])}  def test_${stub.identifier}\n    flunk '${NOT_WRITTEN}'\n  end\n`;
const ruby_stubs_stubs = [
    {
        name: 'rspec',
        path: (slug) => `spec/${snakeCase(slug)}_spec.rb`,
        text: (tests, group) => `RSpec.describe ${singleQuoted(group)} do\n${tests.map(example).join('\n')}end\n`,
    },
    {
        name: 'minitest',
        path: (slug) => `test/${snakeCase(slug)}_test.rb`,
        text: (tests, _, path) => `require 'minitest/autorun'\n\nclass ${classNameOf(stemOf(path).replaceAll('_', '-')).replace(/^(?![A-Z])/, 'Spec')} < Minitest::Test\n${tests.map(stubs_method).join('\n')}end\n`,
    },
];

;// CONCATENATED MODULE: ./src/languages/ruby/index.ts



const ruby = { finder: ruby_find_tests_finder, runners: ruby_runners_runners, stubs: ruby_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/rust/find-tests.ts




const rust_find_tests_SYNTAX = {
    containers: ['mod_item'],
    containerKind: 'suite',
    functions: ['function_item'],
    attributes: ['attribute'],
    isTest: (_, attributes) => attributes.some((each) => /^[\w:]*test(?:_case)?\b/.test(each)),
    inputs: /^(?:case|test_case)\b/,
    skip: /^ignore\b/,
    // Each row of a table is a test in a module of the function's name.
    aliases: (attributes, name) => attributes.some((each) => /^(?:rstest|test_case)\b/.test(each)) ? [`${name}::${language/* WILDCARD */.b}`] : [],
};
/** `src/cart/total.rs` is the module `cart::total`. A crate's root and each file directly in `tests/` is none. */
const moduleOf = (path) => path
    .replace(/^.*?(?:\bsrc\/(?:bin\/[^/]+)?|\btests\/[^/]+)\/?/, '')
    .replace(/(?:^|\/)(?:lib|main|mod)\.rs$|\.rs$/, '')
    .replaceAll('/', '::');
const loadParser = treeSitterParser(vscodeGrammar('rust'), (root, text) => ({
    declarations: findAnnotatedTests(rust_find_tests_SYNTAX, root, text),
}));
const rust_find_tests_finder = {
    files: /\.rs$/,
    marker: /#\[[\w:]*test/,
    manifest: 'Cargo.toml',
    /** nextest names the binary: `shop`, `shop::bin/shop`, or `shop::checkout` for tests/checkout.rs. */
    reportedAs({ path, manifest }) {
        const crate = /^\[package\][^[]*?^name *= *"([^"]+)"/m.exec(manifest?.text ?? '')?.[1];
        const integration = /^tests\/([^/.]+)/.exec((0,files_tree/* pathBelow */.Br)(manifest?.folder ?? '', path))?.[1];
        return crate === undefined ? [] : [integration === undefined ? crate : `${crate}::${integration}`];
    },
    mayBeUnplaced: true,
    comment: '//',
    async load(path) {
        const parse = await loadParser();
        return (text) => {
            const { declarations, comments } = parse(text);
            return {
                comments,
                declarations: [{ kind: 'file', name: moduleOf(path), start: 0, end: text.length }, ...declarations],
            };
        };
    },
};

;// CONCATENATED MODULE: ./src/languages/rust/runners.ts

const rust_runners_runners = [
    {
        name: 'Cargo',
        isUsed: hasFile(/^Cargo\.toml$/),
        runsSubfolders: true,
        setup: () => [{ run: 'cargo install cargo-nextest --locked' }],
        command: () => `mkdir -p target && echo 'profile.default.junit.path = "junit.xml"' > target/nextest.toml && cargo nextest run --no-fail-fast --config-file target/nextest.toml`,
        output: 'target/',
        framework: 'cargo',
        results: 'target/nextest/default/junit.xml',
    },
];

;// CONCATENATED MODULE: ./src/languages/rust/stubs.ts

const rust_stubs_stubText = (stub) => `${prefixLines('//', [stubName(stub), ...stub.steps])}#[test]\nfn case_${stub.identifier.toLowerCase()}() {\n    panic!("${NOT_WRITTEN}");\n}\n`;
const rust_stubs_stubs = [
    {
        name: 'cargo',
        path: (slug) => `tests/spec_${snakeCase(slug)}.rs`,
        text: (tests) => tests.map(rust_stubs_stubText).join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/rust/index.ts



const rust = { finder: rust_find_tests_finder, runners: rust_runners_runners, stubs: rust_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/index.ts










/** Where a repository has several, `stubs` takes the runner of the first. */
const LANGUAGES = [javascript, go, python, csharp, java, kotlin, rust, php, ruby, gherkin];
const STUB_FORMATS = new Map(LANGUAGES.flatMap(({ stubs = [] }) => stubs).map((format) => [format.name, format]));

// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
;// CONCATENATED MODULE: ./src/languages/load-tests.ts









const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$/i;
const finderFor = (path) => LANGUAGES.find(({ finder }) => finder.files.test(path))?.finder;
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !(0,programs/* isGenerated */.U)(path);
}
async function manifestFinder(tree, finders) {
    const names = finders.flatMap(({ manifest }) => manifest ?? []);
    const paths = names.length > 0 ? tree.list('').filter((path) => names.includes((0,files_tree/* baseName */.Fl)(path))) : [];
    const texts = await (0,text_files/* readTexts */.Z)(tree, paths, limits/* LIMITS */.b.configBytes);
    return (path, name) => {
        for (let folder = external_node_path_.posix.dirname(path);; folder = external_node_path_.posix.dirname(folder)) {
            const text = texts.get(external_node_path_.posix.join(folder, name));
            if (text !== undefined)
                return { folder: folder === '.' ? '' : folder, text };
            if (folder === '.')
                return undefined;
        }
    };
}
/** Thousands of syntax errors can use up the parser's time or memory. With tests unread, there is no verdict. */
function parseOrRefuse(path, text, parse) {
    try {
        return (0,test_source/* buildTestSource */.oS)(path, text, parse(text));
    }
    catch (cause) {
        const message = `${path} could not be parsed: ${(0,finding/* errorMessage */.gJ)(cause)}. Fix its syntax, or if it is data, give it another extension.`;
        throw new finding/* CannotJudgeError */.$T('limit-exceeded', message, { file: path }, { cause });
    }
}
/**
 * Reads the test files among `paths`. A large repository has megabytes of tests and few that cite anything, so
 * `isWanted` picks the files that can matter from their text.
 */
async function loadTestFiles(tree, paths, isWanted = () => true) {
    const texts = await (0,text_files/* readTexts */.Z)(tree, paths.filter(isTestSource), limits/* LIMITS */.b.sourceBytes);
    const files = [...texts]
        .map(([path, text]) => ({ path, text, finder: finderFor(path) }))
        .filter(({ text, finder }) => finder.marker?.test(text) ?? true)
        .map((file) => ({ ...file, isWanted: isWanted(file.text, file.finder) }));
    const needed = (0,collections/* unique */.Am)(files.filter((file) => file.isWanted).map(({ finder }) => finder));
    const manifestFor = await manifestFinder(tree, needed);
    const loaded = [];
    for (const file of files) {
        const { path, text, finder } = file;
        const parse = needed.includes(finder) ? await finder.load(path) : undefined;
        const manifest = finder.manifest === undefined ? undefined : manifestFor(path, finder.manifest);
        loaded.push({
            ...file,
            reportedAs: finder.reportedAs?.({ path, text, manifest }) ?? [],
            source: (0,collections/* lazy */.RZ)(() => parse && parseOrRefuse(path, text, parse)),
        });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ })

};
;