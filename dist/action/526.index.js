"use strict";
exports.id = 526;
exports.ids = [526];
exports.modules = {

/***/ 9985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ WILDCARD)
/* harmony export */ });
/** Stands for the part of a test's name that is computed when it runs. */
const WILDCARD = '\uffff';


/***/ }),

/***/ 9682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _w: () => (/* binding */ finderFor),
  g9: () => (/* binding */ loadTestFiles),
  G: () => (/* binding */ wantedSources)
});

// UNUSED EXPORTS: isTestSource

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(1931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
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
/** Every node of these types in or below `node`, in order. The search runs in WebAssembly, which walking does not. */
const findAll = (node, ...types) => node.descendantsOfType(types).filter((each) => each !== null);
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
/** Gives a function that loads a grammar on first use. `read` may add comments that the grammar does not call such. */
function treeSitterParser(grammar, read) {
    GRAMMAR_FILES.add(grammar);
    return (0,collections/* lazy */.RZ)(async () => {
        const { Parser, Language: Grammar } = await loadRuntime();
        const parser = new Parser().setLanguage(await Grammar.load(readWasm(grammar)));
        return (text) => {
            const tree = parser.parse(text);
            if (!tree)
                return { declarations: [], comments: [] };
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
const BODIES = /body$|^(?:block|declaration_list|arrow_expression_clause)$/;
/** The names after `extends`, `implements` or `:`, and the traits that a class uses. */
const basesIn = (header, body) => [
    ...(header.replace(/<[^<>]*>|\([^()]*\)/g, '').match(/\b[A-Z]\w*\b(?![.\\])/g) ?? []),
    ...[...body.slice(0, 2000).matchAll(/^[ \t]+use ([\w\\, ]+);/gm)].flatMap(([, list = '']) => list.match(/\w+\b(?!\\)/g) ?? []),
];
function findAnnotatedTests(syntax, root, text) {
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
                tags: attributes.filter((each) => ![syntax.inputs, REASON].some((pattern) => pattern.test(each))),
                bases: isContainer && body ? basesIn(text.slice(nameNode.endIndex, body.startIndex), body.text) : [],
                table: first && last && { start: first.start, end: last.end, rows: inputs },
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
    reportedAs: ({ text }) => classNames(text, /^\s*namespace ([\w.]+)/m),
    comment: '//',
    load: treeSitterParser(vscodeGrammar('c-sharp'), (root, text) => ({
        declarations: findAnnotatedTests(SYNTAX, root, text),
    })),
};

;// CONCATENATED MODULE: ./src/languages/runner.ts
const hasFile = (name) => ({ files }) => files.some((file) => name.test(file));
const setupAction = (name, settings) => `uses: ${name}\nwith: { ${settings} }`;
/** The command of the first entry whose file the project has. */
const commandFor = (table, project) => table.find(([file]) => hasFile(file)(project))?.[1];

;// CONCATENATED MODULE: ./src/languages/csharp/runners.ts

const runners = [
    {
        name: '.NET',
        isUsed: hasFile(/\.(?:slnx?|csproj)$/),
        setup: () => [setupAction('actions/setup-dotnet@v5', 'dotnet-version: 10.x')],
        command: () => 'dotnet test --logger trx',
        results: '**/TestResults/*.trx',
    },
];

;// CONCATENATED MODULE: ./src/languages/csharp/index.ts


const csharp = { finder: finder, runners: runners };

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

;// CONCATENATED MODULE: ./src/languages/stub.ts
const NOT_WRITTEN = 'This test is not written yet.';
const stubName = ({ cite, title }) => (title ? `${cite}: ${title}` : cite);
const prefixLines = (prefix, lines) => lines.map((line) => `${prefix} ${line}\n`).join('');
const snakeCase = (slug) => slug.replaceAll('-', '_');
/** Where the repository keeps its tests. */
const testFolder = (files, fallback) => ['tests', 'test', '__tests__'].find((name) => files.some((file) => file.startsWith(`${name}/`))) ?? fallback;

;// CONCATENATED MODULE: ./src/languages/gherkin/stubs.ts

const KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;
const stepLine = (step) => KEYWORD.test(step)
    ? step.replace(KEYWORD, (_, word) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `)
    : `# ${step}`;
/** A scenario with no steps would pass, so each has one that no step definition matches. */
const stubText = (stub) => `  Scenario: ${stubName(stub)}\n${prefixLines('   ', [...stub.steps.map(stepLine), '* this scenario is not written yet'])}`;
const stubs = [
    {
        name: 'gherkin',
        path: (slug) => `features/${slug}.feature`,
        text: (tests, group) => [`Feature: ${group}\n`, ...tests.map(stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/gherkin/index.ts


const gherkin = { finder: find_tests_finder, stubs: stubs };

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/go/find-tests.ts






const TEST_NAME = /^(?:Test|Fuzz|Example)(?!Main$)/;
const SKIP_STATEMENT = /^\w+(?:\.T\(\))?\.Skip(?:f|Now)?\(/;
/** `t.Run(` or a suite's `s.Run(` */
const RUN = /\w+(?:\.T\(\))?\.Run\(/y;
/** Some versions of the grammar wrap a block's statements in one more node. */
function statementsOf(block) {
    return childrenOf(block).find(({ type }) => type === 'statement_list') ?? block;
}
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
/** Gives the function that finds the table a loop ranges over: written in place, or the last one of that name. */
function tableReader(root) {
    const variables = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(findAll(root, 'short_var_declaration', 'var_spec'), (each) => (field(each, 'left') ?? field(each, 'name'))?.text));
    const rowsOf = (0,collections/* memoize */.Bj)((declaration) => tableOf(field(childrenOf(field(declaration, 'right') ?? field(declaration, 'value'))[0], 'body')));
    return (loop) => {
        const items = field(childrenOf(loop).find(({ type }) => type === 'range_clause'), 'right');
        if (items?.type !== 'identifier')
            return items?.type === 'composite_literal' ? tableOf(field(items, 'body')) : undefined;
        const named = variables().get(items.text) ?? [];
        const declaration = named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < loop.startIndex) - 1] ?? named[0];
        return declaration && rowsOf(declaration);
    };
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
        return isSubtest ? testAt(call, titleOf(title), field(callback, 'body')) : [];
    });
    const holdsSubtest = (node) => holdsAny(node, subtests);
    // The rows of a loop with no subtest have only their test's result, so their comments are left to that test.
    const readTable = tableReader(root);
    const loops = (subtests.length > 0 ? findAll(root, 'for_statement').filter(holdsSubtest) : []).map((loop) => ({ ...spanOf(field(loop, 'body') ?? loop), kind: 'loop', name: '', table: readTable(loop) }));
    const functions = childrenOf(root).flatMap((node) => {
        const name = field(node, 'name')?.text ?? '';
        if (!TEST_NAME.test(name))
            return name && holdsSubtest(node) ? [{ ...spanOf(node), kind: 'shared', name }] : [];
        const test = testAt(node, name, field(node, 'body'));
        return [node.type === 'method_declaration' ? { ...test, aliases: [`${suiteRunner(node, text)}/${name}`] } : test];
    });
    return { declarations: [...functions, ...loops, ...subtests] };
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
        setup: () => [setupAction('actions/setup-go@v6', 'go-version-file: go.mod')],
        command: () => 'go test -json ./... > go-test.json',
        results: 'go-test.json',
        framework: 'go',
    },
];

;// CONCATENATED MODULE: ./src/languages/go/stubs.ts

const stubs_stubText = (stub) => `func Test_${stub.identifier}(t *testing.T) {\n${prefixLines('\t//', [stubName(stub), ...stub.steps])}\tt.Fatal("${NOT_WRITTEN}")\n}\n`;
const stubs_stubs = [
    {
        name: 'go',
        // `_spec` keeps a slug that ends in `linux` or `arm` from becoming a build constraint.
        path: (slug) => `spectest/${snakeCase(slug)}_spec_test.go`,
        text: (tests) => ['package spectest\n', 'import "testing"\n', ...tests.map(stubs_stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/go/index.ts



const go = { finder: go_find_tests_finder, runners: runners_runners, stubs: stubs_stubs };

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
        declarations: findAnnotatedTests(find_tests_SYNTAX, root, text),
    })),
};

;// CONCATENATED MODULE: ./src/languages/java/runners.ts

const setup = () => [setupAction('actions/setup-java@v5', 'distribution: temurin, java-version: 21')];
const java_runners_runners = [
    {
        name: 'Maven',
        isUsed: hasFile(/^pom\.xml$/),
        setup,
        command: () => 'mvn --batch-mode test',
        results: '**/surefire-reports/TEST-*.xml',
    },
    {
        name: 'Gradle',
        isUsed: hasFile(/^gradlew$/),
        setup,
        command: () => './gradlew test',
        results: '**/build/test-results/**/*.xml',
    },
];

;// CONCATENATED MODULE: ./src/languages/java/index.ts


const java = { finder: java_find_tests_finder, runners: java_runners_runners };

;// CONCATENATED MODULE: ./src/languages/javascript/find-tests.ts




const SUITE = /^[xf]?(?:describe|context|suite)$/;
const TEST = /^[xf]?(?:it|test|specify)$/;
/** Wrappers and extended tests that are imported from elsewhere: `dbTest`, `itOnLinux`, `describeIf`. */
const WRAPPER = /^(?:it|test|describe)[A-Z_]|[a-z](?:Test|It)$/;
/** `const withDb = test.extend(…)`, `const maybe = ok ? it : it.skip` or `import { test as base }` */
const RENAMED = /\b(\w{1,60}) ?= ?(?:\w+\.extend\b|(?:[^\n;?]{1,80}\? )?(?:it|test)\b(?![(\w]))|\b(?:test|it) as (\w+)/g;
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
    for (let isCalled = false; node && node.type !== 'identifier';) {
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
/** Gives the function that finds the rows of a table, following a name to its declaration. */
function find_tests_tableReader(root) {
    const variables = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(findAll(root, 'variable_declarator'), (each) => field(each, 'name')?.text));
    const tables = new Map();
    return (node) => {
        const declared = node?.type === 'identifier'
            ? variables()
                .get(node.text)
                ?.findLast((each) => each.startIndex < node.startIndex)
            : undefined;
        const value = declared ? field(declared, 'value') : node;
        const list = value && /^(?:as|satisfies)_expression$/.test(value.type) ? childrenOf(value)[0] : value;
        if (list?.type !== 'array')
            return undefined;
        if (!tables.has(list.id))
            tables.set(list.id, tableOf(list));
        return tables.get(list.id);
    };
}
/** The titles of Playwright's steps, and annotations that a test adds to itself. */
const stepTitles = (body) => (body && /\.step\(|annotations\.push\(/.test(body.text) ? findAll(body, 'call_expression') : [])
    .filter((call) => /^\w+\.step$|\bannotations\.push$/.test(field(call, 'function')?.text ?? ''))
    .flatMap((call) => childrenOf(field(call, 'arguments'))[0]?.text ?? []);
function readCall(call, callee, readTable) {
    const chain = readCallee(call);
    const [title, ...rest] = chain ? childrenOf(field(call, 'arguments')) : [];
    if (!chain || !title)
        return undefined;
    const has = (...names) => names.some((name) => chain.names.includes(name));
    const callback = rest.find(({ type }) => FUNCTIONS.includes(type));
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
        : find_tests_titleOf(title);
    return {
        ...spanOf(call),
        kind: isSuite ? 'suite' : 'test',
        name,
        aliases: isSuite && name === language/* WILDCARD */.b ? functionName(title) : [],
        body: body && spanOf(body),
        tags: [
            ...options.filter((option) => /^(?:tags?|annotation|meta)\b/.test(option)),
            ...(isSuite ? [] : stepTitles(body)),
        ],
        table: readTable(chain.table),
        isSkipped: (isStandard && callee.startsWith('x')) ||
            has('skip', 'todo', 'fixme') ||
            rest.length === 0 ||
            /\.(?:skipIf\(true|runIf\(false)\)/.test(has('skipIf', 'runIf') ? (field(call, 'function')?.text ?? '') : '') ||
            options.some((option) => /^(?:skip|todo): *(?:true|['"`])/.test(option)) ||
            hasStatement(body, /\.(?:skip|fixme|todo)\(/, find_tests_SKIP_STATEMENT),
        expectsFailure: has('fail', 'fails', 'failing') ||
            options.some((option) => /^(?:fails|expectFailure): *true/.test(option)) ||
            hasStatement(body, /\.fail\(/, FAIL_STATEMENT),
    };
}
/** `function storeContract(…)` or `export const storeContract = (…) =>` at the top of a file. */
const HELPER = /^(?:export )?(?:default )?(?:(?:async )?function (\w+)|const (\w+)(?::[^=\n]+)? = (?:async )?(?:\(|function\b|\w+ =>))/;
function find_tests_read(root, text) {
    const renamed = new Set([...text.matchAll(RENAMED)].map(([, assigned, imported]) => assigned ?? imported));
    const readTable = find_tests_tableReader(root);
    const calls = findAll(root, 'call_expression');
    const tests = calls.flatMap((call) => {
        CALLEE.lastIndex = call.startIndex;
        const callee = CALLEE.exec(text)?.[1] ?? '';
        const mayDeclare = SUITE.test(callee) || TEST.test(callee) || WRAPPER.test(callee) || renamed.has(callee);
        return (mayDeclare ? readCall(call, callee, readTable) : undefined) ?? [];
    });
    const holdsTest = (node) => holdsAny(node, tests);
    const groups = [];
    const addLoop = (loop, items) => groups.push({ ...spanOf(loop), kind: 'loop', name: '', table: readTable(items) });
    for (const loop of /\bfor ?\(/.test(text) ? findAll(root, 'for_in_statement') : [])
        if (holdsTest(loop))
            addLoop(loop, field(loop, 'right'));
    for (const call of text.includes('.forEach(') ? calls.filter(holdsTest) : []) {
        const callee = field(call, 'function');
        if (field(callee, 'property')?.text === 'forEach')
            addLoop(call, field(callee, 'object'));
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

;// CONCATENATED MODULE: ./src/languages/javascript/runners.ts

const INSTALLS = [
    [/^pnpm-lock\.yaml$/, 'npm install --global pnpm && pnpm install --frozen-lockfile'],
    [/^yarn\.lock$/, 'corepack enable && yarn install'],
    [/^package-lock\.json$/, 'npm ci'],
    [/^package\.json$/, 'npm install'],
];
/** `"test": "NODE_OPTIONS=… jest -c x"`: one command that ends in Jest, so that flags can be appended. */
const JEST_SCRIPT = /"test"\s*:\s*"[^"]*\bjest\b[^"&|;]*"/;
const mentions = (word) => ({ manifest }) => word.test(manifest);
function runners_setup(project) {
    const install = commandFor(INSTALLS, project);
    return [setupAction('actions/setup-node@v6', 'node-version: 24'), ...(install ? [`run: ${install}`] : [])];
}
const javascript_runners_runners = [
    {
        name: 'Vitest',
        isUsed: mentions(/"vitest[" ]/),
        setup: runners_setup,
        command: () => 'npx vitest run --reporter=default --reporter=json --outputFile=test-results.json',
        results: 'test-results.json',
        framework: 'vitest',
    },
    {
        name: 'Jest',
        isUsed: mentions(/[" /]jest(?:\.js)?[" ]/),
        setup: runners_setup,
        command: ({ manifest }) => `${JEST_SCRIPT.test(manifest) ? 'npm test --' : 'npx jest'} --json --outputFile=test-results.json`,
        results: 'test-results.json',
        framework: 'jest',
    },
    {
        name: 'Mocha',
        isUsed: mentions(/"mocha[" ]/),
        setup: runners_setup,
        command: () => 'npx mocha --reporter xunit --reporter-option output=junit.xml',
        results: 'junit.xml',
        framework: 'jest',
    },
    {
        name: 'node:test',
        isUsed: hasFile(/^package\.json$/),
        isFallback: true,
        setup: runners_setup,
        command: () => 'node --test --test-reporter=junit --test-reporter-destination=junit.xml',
        results: 'junit.xml',
        framework: 'node',
    },
];

;// CONCATENATED MODULE: ./src/languages/javascript/stubs.ts

const javascript_stubs_stubText = (stub) => `test(${JSON.stringify(stubName(stub))}, () => {\n${prefixLines('  //', stub.steps)}  throw new Error("${NOT_WRITTEN}");\n});\n`;
const format = (name, imports, extension) => ({
    name,
    path: (slug, files) => `${testFolder(files, 'test')}/${slug}.test.${extension ?? (files.includes('tsconfig.json') ? 'ts' : 'js')}`,
    text: (tests) => imports + tests.map(javascript_stubs_stubText).join('\n'),
});
const javascript_stubs_stubs = [
    format('jest', ''),
    format('vitest', 'import { test } from "vitest";\n\n'),
    format('node', 'import { test } from "node:test";\n\n', 'mjs'),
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
    load: treeSitterParser(GRAMMAR, (root, text) => ({ declarations: findAnnotatedTests(kotlin_find_tests_SYNTAX, root, text) })),
};

;// CONCATENATED MODULE: ./src/languages/kotlin/index.ts

/** Maven and Gradle, which run its tests, are listed with Java. */
const kotlin = { finder: kotlin_find_tests_finder };

;// CONCATENATED MODULE: ./src/languages/php/find-tests.ts




const PHPUNIT = {
    containers: ['class_declaration', 'trait_declaration'],
    containerKind: 'class',
    functions: ['method_declaration'],
    attributes: ['attribute'],
    isTest: (name, attributes, node) => name.startsWith('test') ||
        attributes.some((each) => /(?:^|\\)Test$/.test(each)) ||
        /^\/\*[^]*@test\b/.test(node.previousNamedSibling?.text ?? ''),
    inputs: /^TestWith/,
    // PHPUnit has no attribute that always skips.
    skip: /^$/,
    skipStatement: /^(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/,
    aliases: (attributes) => attributes.flatMap((each) => /^TestDox\((['"])(.*)\1\)/.exec(each)?.[2] ?? []),
};
const argumentsOf = (call) => childrenOf(field(call, 'arguments')).flatMap((each) => childrenOf(each).at(-1) ?? []);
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
    const argumentsAfter = (method) => [chain.get(method)].flatMap((each) => (each ? argumentsOf(each) : []));
    const tags = ['group', 'note', 'issue', 'ticket'].flatMap(argumentsAfter).map(({ text }) => text);
    if (name === 'uses' || name === 'pest')
        return tags.length > 0 ? [{ ...spanOf(statement), kind: 'file', name: '', tags }] : [];
    const [title, callback] = call ? argumentsOf(call) : [];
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
    return { declarations: [...findAnnotatedTests(PHPUNIT, root, text), ...pest.flatMap(pestTest)] };
}
const php_find_tests_finder = {
    files: /\.php$/,
    // Pest makes up a class from the file's path: `Tests\Feature\CartTest`.
    reportedAs: ({ path, text }) => [...classNames(text, /\bnamespace ([\w\\]+)[;{\s]/), path.slice(0, -'.php'.length)],
    comment: '//',
    load: treeSitterParser(vscodeGrammar('php'), php_find_tests_read),
};

;// CONCATENATED MODULE: ./src/languages/php/runners.ts

const php_runners_runners = [
    {
        name: 'PHPUnit',
        isUsed: hasFile(/^phpunit\.xml/),
        setup: () => ['run: composer install'],
        command: () => 'vendor/bin/phpunit --log-junit junit.xml',
        results: 'junit.xml',
    },
];

;// CONCATENATED MODULE: ./src/languages/php/index.ts


const php = { finder: php_find_tests_finder, runners: php_runners_runners };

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
/** The rows of `parametrize`. A row can have marks of its own: `pytest.param(1, marks=pytest.mark.req("FR-1"))`. */
function parametersOf(decorators) {
    const call = decorators.find(({ text }) => /^@[\w.]*parametrize\(/.test(text))?.firstNamedChild;
    const list = childrenOf(field(call, 'arguments')).find(({ type }) => type === 'list');
    const marksIn = (row) => childrenOf(field(row, 'arguments')).flatMap(({ text }) => text.startsWith('marks') && !/skip|xfail/.test(text) ? text : []);
    return list && { ...spanOf(list), rows: childrenOf(list).map((row) => ({ ...spanOf(row), tags: marksIn(row) })) };
}
/** The grammar puts any comment after a block inside it. Only those that are indented as the block is belong there. */
function endOf(definition, text) {
    let last = definition;
    for (let inner; (inner = last.children.findLast((child) => child?.type !== 'comment'));)
        last = inner;
    const trailing = new RegExp(String.raw `.*(?:\s*\n[ \t]{${definition.startPosition.column + 1},}#.*)*`, 'y');
    trailing.lastIndex = last.endIndex;
    return last.endIndex + (trailing.exec(text)?.[0].length ?? 0);
}
function python_find_tests_read(root, text) {
    const declarations = [{ ...spanOf(root), kind: 'file', name: '', ...readMarks(assignedMarks(root)) }];
    const comments = [...docstringOf(root)];
    // It grows as classes are found.
    const statements = childrenOf(root);
    for (const statement of statements) {
        const definition = field(statement, 'definition') ?? statement;
        const [name = '', block] = [field(definition, 'name')?.text, field(definition, 'body')];
        const isClass = definition.type === 'class_definition';
        if (!block || !(isClass || (definition.type === 'function_definition' && /^test/i.test(name))))
            continue;
        const decorators = childrenOf(statement).filter(({ type }) => type === 'decorator');
        const marks = readMarks([
            ...decorators.map((each) => `@${each.firstNamedChild?.text ?? ''}`),
            ...(isClass ? assignedMarks(block) : []),
        ]);
        const end = endOf(definition, text);
        comments.push(...docstringOf(block));
        if (isClass)
            statements.push(...childrenOf(block));
        declarations.push({
            ...marks,
            kind: isClass ? 'class' : 'test',
            name,
            start: statement.startIndex,
            end,
            body: { start: isClass ? (field(definition, 'name')?.endIndex ?? end) : block.startIndex, end },
            bases: childrenOf(field(definition, 'superclasses')).map((base) => base.text.replace(/^.*\.|\[.*/g, '')),
            table: parametersOf(decorators),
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

const runners_INSTALLS = [
    [/^requirements\.txt$/, 'pip install pytest -r requirements.txt'],
    [/^(?:pyproject\.toml|setup\.py)$/, 'pip install pytest .'],
];
const python_runners_runners = [
    {
        name: 'pytest',
        isUsed: hasFile(/^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|requirements[\w-]*\.txt)$/),
        setup: (project) => [
            setupAction('actions/setup-python@v6', "python-version: '3.x'"),
            `run: ${commandFor(runners_INSTALLS, project) ?? 'pip install pytest'}`,
        ],
        command: () => 'python -m pytest --junitxml=junit.xml',
        results: 'junit.xml',
        framework: 'pytest',
    },
];

;// CONCATENATED MODULE: ./src/languages/python/stubs.ts

const python_stubs_stubText = (stub) => `def test_${stub.identifier}():\n${prefixLines('    #', [stubName(stub), ...stub.steps])}    pytest.fail("${NOT_WRITTEN}")\n`;
const python_stubs_stubs = [
    {
        name: 'pytest',
        path: (slug, files) => `${testFolder(files, 'tests')}/test_${snakeCase(slug)}.py`,
        text: (tests) => ['import pytest\n', ...tests.map(python_stubs_stubText)].join('\n\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/python/index.ts



const python = { finder: python_find_tests_finder, runners: python_runners_runners, stubs: python_stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/ruby/find-tests.ts



/** `it`, `xit` or `RSpec.describe`, up to its arguments. Captures an `x` that skips it, and the name. */
const CALL = /(?:RSpec\.)?(?:(x)|f(?!eature))?(it|specify|example|scenario|test|describe|context|feature|shared_examples(?:_for)?)(?=[ ({\n])/y;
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
function ruby_find_tests_read(root, text) {
    const calls = findAll(root, 'call').flatMap((call) => {
        CALL.lastIndex = call.startIndex;
        const [, crossedOut, method] = CALL.exec(text) ?? [];
        return method === undefined ? [] : find_tests_readCall(call, method, crossedOut !== undefined);
    });
    return { declarations: [...calls, ...findAll(root, 'class', 'module', 'method').flatMap(readDefinition)] };
}
const ruby_find_tests_finder = {
    files: /\.rb$/,
    reportedAs: ({ path, text }) => [
        ...[...text.matchAll(/^\s*class ([\w:]+)/gm)].map(([, name = '']) => name),
        path.slice(0, -'.rb'.length),
    ],
    mayBeUnplaced: true,
    comment: '#',
    load: treeSitterParser(vscodeGrammar('ruby'), ruby_find_tests_read),
};

;// CONCATENATED MODULE: ./src/languages/ruby/runners.ts

const ruby_runners_runners = [
    {
        name: 'RSpec',
        isUsed: hasFile(/^\.rspec$/),
        setup: () => [setupAction('ruby/setup-ruby@v1', "ruby-version: '3', bundler-cache: true")],
        command: () => 'bundle exec rspec --format progress --format json --out test-results.json',
        results: 'test-results.json',
    },
];

;// CONCATENATED MODULE: ./src/languages/ruby/index.ts


const ruby = { finder: ruby_find_tests_finder, runners: ruby_runners_runners };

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
        setup: () => [
            'run: cargo install cargo-nextest --locked',
            `run: printf '[profile.default.junit]\\npath = "junit.xml"\\n' > nextest-ci.toml`,
        ],
        command: () => 'cargo nextest run --no-fail-fast --config-file nextest-ci.toml',
        results: 'target/nextest/default/junit.xml',
    },
];

;// CONCATENATED MODULE: ./src/languages/rust/index.ts


const rust = { finder: rust_find_tests_finder, runners: rust_runners_runners };

;// CONCATENATED MODULE: ./src/languages/index.ts










/** Where a repository has several, `init` and `stubs` take the runner of the first. */
const LANGUAGES = [javascript, go, python, csharp, java, kotlin, rust, php, ruby, gherkin];
const STUB_FORMATS = new Map(LANGUAGES.flatMap(({ stubs = [] }) => stubs).map((format) => [format.name, format]));
function findRunner(project) {
    const used = LANGUAGES.flatMap(({ runners = [] }) => runners).filter((runner) => runner.isUsed(project));
    return used.find(({ isFallback }) => !isFallback) ?? used[0];
}

// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
;// CONCATENATED MODULE: ./src/languages/load-tests.ts







const TEST_PATH = /test|spec|e2e|\.cy\.|\.integ\.|\.contract\.|IT\.\w+$/i;
/** Build output and other people's code. */
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|site-packages|\.next|\.cache)\//;
const finderFor = (path) => LANGUAGES.find(({ finder }) => finder.files.test(path))?.finder;
function isTestSource(path) {
    const finder = finderFor(path);
    return finder !== undefined && (finder.marker !== undefined || TEST_PATH.test(path)) && !NOT_OURS.test(path);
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
            source: (0,collections/* lazy */.RZ)(() => parse && (0,test_source/* buildTestSource */.oS)(path, text, parse(text))),
        });
    }
    return loaded;
}
const wantedSources = (files) => files.flatMap(({ isWanted, source }) => (isWanted ? (source() ?? []) : []));


/***/ }),

/***/ 7213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O5: () => (/* binding */ citingText),
/* harmony export */   hC: () => (/* binding */ citingTitle)
/* harmony export */ });
/* unused harmony export commentLines */
// Decides which words of a comment are a claim that the test proves something.
/** `//`, `#`, `/**`, ` * ` or a docstring's quotes, at the start or the end of a line. */
const MARKERS = /^\s*(?:\/\/[/!]?|#+|\/\*+|\*+(?!\/)(?=\s|$)|[rR]?(?:"""|'''))?\s*|(?:\*\/|"""|''')\s*$/g;
/** A disabled test, assertion or table row. The comment lines above it were about it, and go with it. */
const DISABLED_CHECK = new RegExp([
    String.raw `^(?:await |self\.|\$this->)?(?:expect|assert\w*|require|Assert)[.(!]\S`,
    String.raw `^assert \S+(?:\(| [=!<>]=| in | is )`,
    String.raw `^(?:await )?[xf]?(?:it|test|describe|context|\w+\.Run)(?:\.\w+)*(?:\(| ?["'\x60].*(?:do|\{)$)`,
    String.raw `^(?:async )?(?:def|func|fn|fun|(?:public )?(?:void|function)) \w+ ?\(`,
    String.raw `^(?:@Test|\[(?:Test|Fact|Theory|TestMethod)\]|#\[test\])$`,
    String.raw `^(?:[{[(]\s*(?:\w+: *)?["'\x60].*,|name: *["'\x60].*,$|(?:Scenario|Example)(?: Outline)?:.*\n(?:Given|When))`,
].join('|'));
/** Any other line of code: `pay(cart);`, `const x = 1`, `total := sum()`, `}`. */
const CODE = /^(?:(?:await|return|new) )?[$a-z_][\w$]*(?:(?:\.|->|::)\w+)*\((?:.*\)[;,]?|.*[({,])?\s*(?:(?:\/\/|#).*)?$|^(?:(?:const|let|var) )?[$\w.]+ :?= \S|^[})\]]+[;,]?(?:\s*(?:\/\/|#).*)?$/;
const DONE = '(?:tested|covered|verified|checked|exercised|asserted|proved|proven|validated)';
/** A sentence that says a case is not tested here. "An email that is not verified" is about the product, and is none. */
const DISCLAIMER = new RegExp([
    String.raw `\b(?:TODO|FIXME)\b`,
    String.raw `(?:\bnot|n't|\bnever|\bcannot) (?:\w+ ){0,2}?(?:tested|testable|covered(?! by (?:an?|any) ))\b`,
    String.raw `(?:\bnot|n't) (?:\w+ )?(?:${DONE}|implemented) (?:here|yet|(?:in|by) this)\b|\bnot yet (?:${DONE}|implemented)`,
    String.raw `\d\)? (?:is|are)(?: not|n't) (?:${DONE}|implemented)`,
    String.raw `(?:\bnot|n't|\bcannot) (?:\w+ )?(?:test|cover)\b(?!-)|\b(?:untested|no (?:tests?|coverage) (?:for|of|yet))\b`,
    String.raw `(?:\bnot|n't) (?:verify|check|exercise|prove|assert) [A-Z]{2,4}-\w`,
    String.raw `(?:\b(?:is|are) |[(:—–-] ?|\d |^)(?:out[- ]of[- ]scope|not in scope|outside (?:the|this) scope|beyond the scope|deferred\b)`,
    String.raw `\bout[- ]of[- ]scope (?:here|for this)`,
    String.raw `\b(?:${DONE}|handled) (?:elsewhere|separately|manually|by hand)\b`,
    String.raw `\b(?:tested|covered) (?:in|by|via|under) (?!this\b|these\b|the (?:\w+ ){0,2}below\b|an? |any )`,
    String.raw `\b${DONE} (?:in|by) (?!this\b|these\b)(?:\S+ ){0,2}\S*(?:[._]test|[._]spec|\btests?\b|e2e|suite)`,
    String.raw `^see also\b|\b(?:has|have) (?:its|their) own tests?\b`,
    '未测试|未覆盖|不在.{0,8}范围|未測試',
].join('|'), 'i');
/** The `, not FR-002` of "Covers FR-001, not FR-002". */
const EXCEPTION = /\b(?:[Nn]ot|NOT|[Ee]xcept|[Ee]xcluding|[Uu]nlike)(?: for)? (?:[\w-]+\/)?(?:[A-Z]{2,4}-\w|Req).*/;
/** A line that starts a sentence of its own, even if the one before has no full stop. */
const NEW_SENTENCE = /^(?:[A-Z@[]|[-*•] |\d+[.)] )/;
const SENTENCE_END = /(?<=[.!?;])\s+|[。；]|,? but /;
function withoutCode(lines) {
    const lastDisabled = lines.findLastIndex((line) => DISABLED_CHECK.test(line));
    return lines.slice(lastDisabled + 1).map((line) => (CODE.test(line) ? '' : line));
}
/** Joins wrapped lines. A list stays with the line that introduces it, as in "Not tested:". */
function toStatements(lines) {
    const statements = [];
    let isInList = false;
    lines.forEach((line, index) => {
        const previous = lines[index - 1] ?? '';
        isInList = line !== '' && (previous.endsWith(':') || (isInList && /^(?:[-*•] |[A-Z]{2,4}-\w)/.test(line)));
        const continues = isInList ||
            (line !== '' &&
                previous !== '' &&
                (!NEW_SENTENCE.test(line) || /(?:,| (?:by|in|and|test|cover))$/.test(previous)));
        statements.push(continues ? `${statements.pop() ?? ''}\n${line}` : line);
    });
    return statements;
}
function withoutDisclaimers(statement) {
    const [first = '', ...items] = statement.split('\n');
    if (first.endsWith(':'))
        return DISCLAIMER.test(first) ? '' : [first, ...items.map(withoutDisclaimers)].join('\n');
    const sentences = statement.replaceAll('\n', ' ').split(SENTENCE_END);
    return sentences
        .filter((sentence) => !DISCLAIMER.test(sentence))
        .map((sentence) => sentence.replace(EXCEPTION, ''))
        .join('\n');
}
const commentLines = (comment) => comment.split('\n').map((line) => line.slice(0, 2000).replace(MARKERS, '').trim());
/** One run of comment lines, without commented-out code and without sentences that disclaim a case. */
const citingText = (comment) => toStatements(withoutCode(commentLines(comment)))
    .map(withoutDisclaimers)
    .join('\n');
/** A title describes the product, so only the plainest disclaimers count in one. */
const citingTitle = (title) => /not tested|elsewhere/i.test(title)
    ? title
        .split(/[;()]|,? but /)
        .filter((part) => !/not tested|(?:tested|covered) elsewhere/i.test(part))
        .join(' ')
    : title;


/***/ }),

/***/ 815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   tv: () => (/* binding */ unescaped),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
/* unused harmony export withoutLiterals */
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9985);

const ESCAPES = { n: '\n', t: '\t', r: '\r' };
/** `\n`, `\"`, `\u00e9` or `\u{1f600}` */
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|([^]))/gi;
/** A string in any of the three usual quotes, or a number. */
const LITERAL = /"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`]*)`|(?<![\w.])(-?\d+(?:\.\d+)?)/g;
const unescaped = (text) => text.replace(ESCAPE, (_, long, short, char = '') => {
    const code = long ?? short;
    return code === undefined
        ? (ESCAPES[char] ?? char)
        : String.fromCodePoint(parseInt(code, 16));
});
/** The value of a string literal, with a wildcard for each of the `computed` nodes in it. */
function stringValue(node, computed = []) {
    const { text, startIndex } = node;
    let [value, from] = ['', 1];
    for (const part of computed) {
        value += text.slice(from, part.startIndex - startIndex) + _language_js__WEBPACK_IMPORTED_MODULE_0__/* .WILDCARD */ .b;
        from = part.endIndex - startIndex;
    }
    return unescaped(value + text.slice(from, -1));
}
/** The strings and numbers in a piece of code that has no comments. */
const literalsIn = (code) => [...code.matchAll(LITERAL)].map(([, double, single, backtick, number]) => unescaped(double ?? single ?? backtick ?? number ?? ''));
/** The code with each string and number replaced by `0`, unless a string has an expression in it. */
const withoutLiterals = (code) => code.replace(LITERAL, (literal) => (/[{$]\w|\$\{/.test(literal) ? 'computed' : '0'));


/***/ }),

/***/ 4944:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yy: () => (/* binding */ ancestry),
  oS: () => (/* binding */ buildTestSource),
  pu: () => (/* binding */ testsIn)
});

// UNUSED EXPORTS: displayName

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/languages/shared/attach-comments.ts
/** `// -----`, `# ===== Cart =====` or `// ── Cart ──`: it heads a section, and is not about the next test. */
const BANNER = /([-=~#_])\1{3}|\*{5}|\/{5}|[─━═]{2}|(?:^|\s)(?:---|===) .* (?:---|===)/;
const lineStart = (text, offset) => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
const startsLine = (text, offset) => /(?:^|\n|<\?php)[ \t]*$/.test(text.slice(Math.max(0, offset - 100), offset));
const gapBetween = (text, from, to) => (to - from > 200 ? 'far' : text.slice(from, to));
const countBreaks = (gap) => gap.split('\n').length - 1;
function toBlocks(text, comments) {
    const blocks = [];
    let canGrow = false;
    for (const { start, end: rawEnd, isDocstring } of comments) {
        // In some grammars a line comment includes its line break.
        const end = text[rawEnd - 1] === '\n' ? rawEnd - 1 : rawEnd;
        const own = text.slice(start, end);
        const isBanner = !own.includes('\n') && BANNER.test(own);
        const isOnOwnLine = !isDocstring && startsLine(text, start);
        const last = blocks.at(-1);
        const isAligned = last && isOnOwnLine && start - lineStart(text, start) === last.start - lineStart(text, last.start);
        if (last && canGrow && isAligned && /^[ \t]*\n[ \t]*$/.test(gapBetween(text, last.end, start))) {
            last.end = end;
            // A closing rule makes a banner of all that is above it.
            last.isBanner = isBanner;
        }
        else
            blocks.push({ start, end, isDocstring, isBanner });
        // What follows a banner is a comment of its own, unless the banner has only begun.
        canGrow = isOnOwnLine && (!isBanner || (blocks.at(-1)?.start === start && !/[A-Za-z]/.test(own)));
    }
    return blocks;
}
/** Whether a comment is directly above what starts at `next`. An indented doc comment may leave one blank line. */
function isAbove(text, block, next) {
    const gap = gapBetween(text, block.end, next);
    if (block.isDocstring || !/^\s*(?:await\s+)?$/.test(gap) || !startsLine(text, block.start))
        return false;
    const column = block.start - lineStart(text, block.start);
    const isDoc = text.startsWith('/**', block.start) && column > 0;
    // In Python, a comment that is indented further ends the body before.
    const endsBodyBefore = text[block.start] === '#' && column > next - lineStart(text, next);
    return countBreaks(gap) <= (isDoc ? 2 : 1) && !endsBodyBefore;
}
/** Gives each comment with the target that it is about, if any. `targets` are in order, outermost first. */
function attachComments(text, comments, targets) {
    const blocks = toBlocks(text, comments);
    const open = [];
    let [next, lastClosed] = [0, undefined];
    const closeBefore = (offset) => {
        while ((open.at(-1)?.end ?? Infinity) <= offset)
            lastClosed = open.pop();
    };
    const isOnLineOf = (offset, block) => offset <= block.start && /^[^\n]{0,80}$/.test(gapBetween(text, offset, block.start));
    const placed = blocks.map((block) => {
        for (let target; (target = targets[next]) && target.start < block.start; next++) {
            closeBefore(target.start);
            open.push(target);
        }
        closeBefore(block.start);
        const inner = open.at(-1);
        const trails = lastClosed &&
            /^[,;) \t]*$/.test(gapBetween(text, lastClosed.end, block.start)) &&
            lastClosed.start >= (inner?.start ?? 0);
        const isOwned = inner &&
            (inner.ownsInner ||
                block.isDocstring === true ||
                block.start < inner.bodyStart ||
                (isOnLineOf(inner.bodyStart, block) && !startsLine(text, block.start)));
        return { block, following: targets[next], owner: trails ? lastClosed : isOwned ? inner : undefined };
    });
    // From the bottom up, so that a comment above another comment reaches the same target.
    let reach;
    for (const each of placed.toReversed()) {
        const { block, following } = each;
        if (following && reach?.target !== following)
            reach = { target: following, start: following.start };
        if (!reach || block.isBanner || !isAbove(text, block, reach.start))
            continue;
        each.owner = reach.target;
        reach = { target: reach.target, start: block.start };
    }
    return placed.map(({ block, owner }) => [block, owner]);
}

// EXTERNAL MODULE: ./src/languages/shared/citing-text.ts
var citing_text = __webpack_require__(7213);
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/test-source.ts





/** Nothing real is nested deeper, and crafted nesting would make every step after this one quadratic. */
const MAX_DEPTH = 24;
/** The groups around a test from the file inwards, then the test. */
const ancestry = (test) => (test.parent ? [...ancestry(test.parent), test] : [test]);
const testsIn = ({ nodes }) => nodes.filter(({ kind }) => kind === 'test');
/** A test's name for people, with `…` for what is computed. */
const displayName = ({ name }) => name.replaceAll(WILDCARD, '…');
function lineFinder(text) {
    const breaks = [];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        breaks.push(at);
    return (offset) => (0,collections/* countWhile */.PR)(breaks, (at) => at < offset) + 1;
}
function codeIn(text, comments, { start, end }) {
    let [code, from] = ['', start];
    for (let index = (0,collections/* countWhile */.PR)(comments, (each) => each.start < start); index < comments.length; index++) {
        const comment = comments[index];
        if (comment.start >= end)
            break;
        [code, from] = [`${code}${text.slice(from, comment.start)} `, comment.end];
    }
    return code + text.slice(from, end);
}
/** Nests what a finder found, and gives each comment to the test, group or row that it is about. */
function buildTestSource(path, text, { declarations, comments }) {
    const lineAt = lineFinder(text);
    const nodes = [];
    const looseComments = [];
    const source = { path, header: '', nodes, looseComments };
    const targets = [];
    // Several tests can share one table.
    const rowsOf = (0,collections/* memoize */.Bj)((table) => {
        targets.push({ start: table.start, end: table.end, ownsInner: true, bodyStart: table.start });
        return table.rows.map(({ start, end, tags = [], values }) => {
            const read = (0,collections/* lazy */.RZ)(() => values ?? (0,strings/* literalsIn */.ww)(codeIn(text, comments, { start, end })));
            const row = {
                line: lineAt(start),
                notes: tags.join('\n'),
                get values() {
                    return read();
                },
            };
            targets.push({ start, end, ownsInner: true, bodyStart: start, owner: row });
            return row;
        });
    });
    const file = declarations.find(({ kind }) => kind === 'file') ?? {
        kind: 'file',
        name: '',
        start: 0,
        end: text.length,
    };
    const inOrder = declarations.filter((each) => each !== file).sort((a, b) => a.start - b.start || b.end - a.end);
    const open = [];
    for (const declaration of [file, ...inOrder]) {
        const { kind, name, start, end, body, table, aliases = [], bases = [], tags = [] } = declaration;
        while (open.length > 1 && (open.at(-1)?.end ?? 0) <= start)
            open.pop();
        if (open.length > MAX_DEPTH)
            continue;
        const parent = open.at(-1)?.node;
        const node = {
            source,
            parent,
            children: [],
            kind,
            name,
            aliases,
            bases,
            line: lineAt(start),
            endLine: lineAt(end - 1),
            notes: tags.join('\n'),
            rows: table ? rowsOf(table) : [],
            isSkipped: declaration.isSkipped === true || parent?.isSkipped === true,
            expectsFailure: declaration.expectsFailure === true || parent?.expectsFailure === true,
            body: () => body && codeIn(text, comments, body),
        };
        nodes.push(node);
        parent?.children.push(node);
        open.push({ node, end });
        // A helper's doc comment describes the helper, and a comment in a loop is as near to its test as one above it.
        if (parent)
            targets.push({
                start,
                end,
                ownsInner: kind === 'test',
                bodyStart: body?.start ?? start,
                owner: kind === 'shared' ? undefined : node,
            });
    }
    const [only, ...others] = nodes[0]?.children ?? [];
    const wrapper = others.length === 0 && (only?.kind === 'suite' || only?.kind === 'class') ? only : undefined;
    const firstTest = inOrder.find(({ kind }) => kind === 'test')?.start ?? Infinity;
    const firstCode = (0,collections/* lazy */.RZ)(() => codeIn(text, comments, { start: 0, end: inOrder[0]?.start ?? 0 }).trim());
    targets.sort((a, b) => a.start - b.start || b.end - a.end);
    for (const [block, target] of attachComments(text, comments, targets)) {
        const comment = text.slice(block.start, block.end);
        // A comment on the one suite that wraps the file is the file's header, unless it says outright what it validates.
        const isOnWrapper = wrapper !== undefined && target?.owner === wrapper && !(/\bValidates\b/.test(comment) && firstCode() !== '');
        const owner = isOnWrapper ? undefined : target?.owner;
        if (owner)
            owner.notes += `\n${(0,citing_text/* citingText */.O5)(comment)}`;
        else
            looseComments.push({ text: comment, line: lineAt(block.start) });
        const isFirstInFile = block.start === comments[0]?.start && block.start < (inOrder[0]?.start ?? 0) && firstCode() === '';
        if (isOnWrapper ||
            (!owner && block.start < firstTest) ||
            (isFirstInFile && !/\d\.\d|[A-Z]{2}-\d/.test(comment.replace(/SPEC-\d+/gi, ''))))
            source.header += `${(0,citing_text/* citingText */.O5)(comment)}\n`;
    }
    return source;
}


/***/ }),

/***/ 761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ testSignature),
/* harmony export */   c: () => (/* binding */ specResolver)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7026);
/* harmony import */ var _layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);





/** Equal for a test whose name and citations a change left as they were. */
const testSignature = (test) => [test.source.path, ...(0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestry */ .yy)(test).flatMap(({ name, notes }) => [name, notes])].join(' ').replace(/\s+/g, ' ');
const isUnder = (root, file = '') => root !== '' && `/${file}`.includes(`/${root}/`);
const casesByRoot = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(cases, ({ root }) => root));
/** Returns a function that narrows an ID which restarts in each spec to the case that is meant. It never guesses. */
function specResolver(index, cases, change) {
    const restarting = cases.filter(({ spec }) => spec !== null);
    const layouts = new Map(restarting.map(({ spec, layout }) => [spec, layout]));
    const roots = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(restarting.map(({ root }) => root));
    const labelsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((text) => index.labelledSpecs(text));
    const specsOfFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .folderMatcher */ .zt)([...layouts.keys()]));
    const specsOfPath = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((path) => [
        ...labelsIn((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).split('.')[0] ?? ''),
        ...path.split('/').slice(0, -1).flatMap(specsOfFolder()),
    ]);
    const isTouched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((path) => [...(change?.paths ?? [])].some((changed) => `/${path}`.endsWith(`/${changed}`) || changed.endsWith(`/${path}`)));
    const underRootOf = (file, candidates) => roots.filter((root) => isUnder(root, file)).flatMap((root) => casesByRoot(candidates).get(root) ?? []);
    /** A test that the change left as it was is older than the cases that the change adds, and cannot be about them. */
    function inOnlyProposal({ path, test }, candidates) {
        const [link, ...others] = change?.links ?? [];
        if (!link || others.length > 0 || path === undefined || !isTouched(path))
            return [];
        const isOld = test !== undefined && change?.oldTests.has(testSignature(test)) === true;
        return (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, [link.proposal.id]).filter(({ key }) => !isOld || link.base?.cases.some((old) => old.key === key));
    }
    /** The candidates that the nearest label allows: none if it names another spec, and all if there is no label. */
    function labelled({ texts }, candidates) {
        for (const text of texts) {
            const specs = labelsIn(text);
            const named = (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(candidates, specs);
            const namesAnother = specs.some((spec) => layouts.get(spec) === candidates[0]?.layout) || (specs.length === 0 && (0,_layouts_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .hasSpecLabel */ .et)(text));
            if (named.length > 0 || namesAnother)
                return named;
        }
        return candidates;
    }
    return ({ candidates, isQualified }, context) => {
        if ((0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .areGlobal */ .k0)(candidates) || (isQualified && candidates.length === 1))
            return candidates;
        const { path, report } = context;
        const allowed = isQualified ? candidates : labelled(context, candidates);
        // A test under one root of a monorepo does not mean another root's ID, unless a label says so.
        const isInOtherRoot = roots.some((root) => isUnder(root, path)) &&
            underRootOf(path, candidates).length === 0 &&
            !casesByRoot(candidates).has('');
        if (isInOtherRoot && allowed === candidates)
            return [];
        // Each step, strongest first, keeps the candidates that it agrees with, unless it agrees with none.
        const steps = [
            (left) => underRootOf(path, left),
            (left) => underRootOf(report, left),
            (left) => (0,_layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .inSpecs */ .QW)(left, specsOfPath(path ?? '')),
            (left) => inOnlyProposal(context, left),
        ];
        return steps.reduce((left, step) => {
            const kept = left.length > 1 ? step(left) : left;
            return kept.length > 0 ? kept : left;
        }, allowed);
    };
}


/***/ })

};
;