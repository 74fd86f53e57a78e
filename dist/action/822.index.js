"use strict";
exports.id = 822;
exports.ids = [822];
exports.modules = {

/***/ 7822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTests: () => (/* binding */ loadTests)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
;// CONCATENATED MODULE: ./src/languages/language.ts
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

;// CONCATENATED MODULE: ./src/languages/shared/lexer.ts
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

;// CONCATENATED MODULE: ./src/languages/shared/attributed.ts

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
        const start = nextCode(source, attribute.end);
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

;// CONCATENATED MODULE: ./src/languages/csharp/find-tests.ts


const finder = {
    files: /\.cs$/,
    literals: literals(SLASH_COMMENT, TEXT_BLOCK, '@\\$?"(?:[^"]|"")*(?:"|$)', quoted('"'), CHARACTER),
    attributes: bracketed(/\[(?<=(?:^[ \t]{0,60}|\] ?)\[)/gm),
    declarations: declarations,
    reportsClass: true,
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

const gherkin = { stubs: stubs };

;// CONCATENATED MODULE: ./src/languages/go/find-tests.ts


/** `func TestCart(t *testing.T) {`, also as a suite's method */
const TEST = /^func (?:\([^()\n]{0,100}\) )?((?:Test|Fuzz|Example)\w*)\([^()]{0,100}\) ?\{/gm;
/** `t.Run(` */
const SUBTEST = /\b\w+\.Run\(/g;
function find_tests_declarations(source) {
    const spanOf = (match) => ({
        start: match.index,
        end: source.after(match.index + match[0].length - 1),
        isSuite: false,
    });
    const tests = [...source.code.matchAll(TEST)].map((match) => ({ ...spanOf(match), name: match[1] ?? '' }));
    // A table-driven subtest has no name here. Its comments go to the parent, whose result covers every row.
    const subtests = [...source.code.matchAll(SUBTEST)].flatMap((match) => {
        const name = stringAt(source, nextCode(source, match.index + match[0].length));
        return name === undefined ? [] : { ...spanOf(match), name };
    });
    return [...tests, ...subtests];
}
const find_tests_finder = {
    files: /_test\.go$/,
    literals: literals(SLASH_COMMENT, quoted('"'), quoted("'"), '`[^`]*(?:`|$)'),
    declarations: find_tests_declarations,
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



const go = { finder: find_tests_finder, runners: runners_runners, stubs: stubs_stubs };

;// CONCATENATED MODULE: ./src/languages/java/find-tests.ts


const java_find_tests_finder = {
    files: /\.java$/,
    literals: literals(SLASH_COMMENT, TEXT_BLOCK, quoted('"'), CHARACTER),
    attributes: atSigns,
    declarations: declarations,
    reportsClass: true,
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


const TEMPLATE = String.raw `\x60(?:[^\x60\\]|\\[\s\S])*(?:\x60|\\?$)`;
/** A slash starts a regular expression only where no division can stand. */
const REGEX = String.raw `(?<=[(,=:[!&|?;] ?|return |=> )/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}/`;
/** `it(`, `test.skip(`, `describe.each(`, `t.test(` */
const CALL = /(?<![\w$.])(?:t\.|Deno\.)?[xf]?(describe|context|suite|it|test|specify)((?:\.\w+){0,4}) ?(?=[("])/g;
/** These take a table or a condition first, and the title in a second call. */
const CURRIED = /\.(?:each|for|prop|skipIf|runIf)$/;
const NOT_A_TEST = /\.(?:step|use|extend|info|slow|setTimeout|configure|(?:before|after)\w*)$/;
function javascript_find_tests_declarations(source) {
    return [...source.code.matchAll(CALL)].flatMap(({ 0: call, 1: kind = '', 2: chain = '', index: start }) => {
        let open = start + call.length;
        if (CURRIED.test(chain))
            open = nextCode(source, source.strings.get(open) ?? source.after(open));
        if (NOT_A_TEST.test(chain) || source.code[open] !== '(')
            return [];
        // A computed title can be anything, which is what a placeholder says.
        const name = stringAt(source, nextCode(source, open + 1)) ?? '${}';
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
const javascript_find_tests_finder = {
    files: /\.[cm]?[jt]sx?$/,
    literals: literals(SLASH_COMMENT, quoted('"'), quoted("'"), TEMPLATE, REGEX),
    declarations: javascript_find_tests_declarations,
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

const php = { runners: php_runners_runners };

;// CONCATENATED MODULE: ./src/languages/python/find-tests.ts

const TRIPLE = String.raw `"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)`;
/** A triple-quoted string that opens the file or a block. */
const DOCSTRING = String.raw `(?=[rR]?["']{3})(?<=(?:^|:[ \t]{0,8}(?:#.{0,120})?\n|^(?:#.{0,200}\n\s{0,4}){1,30})\s{0,60})[rR]?(?:${TRIPLE})`;
/** A plain string that is the first line of a function. */
const SHORT_DOCSTRING = String.raw `(?=["'])(?<=\)(?: -> [^\n:]{1,60})?:\n[ \t]{1,60})(?:${quoted('"')}|${quoted("'")})(?=\n)`;
const DEFINITION = /^(?:async )?(def|class) +(\w+)/;
/** A block ends at the next line of code that is indented no further, less the comments that lead up to that line. */
function python_find_tests_declarations({ code, text }) {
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
const python_find_tests_finder = {
    files: /\.py$/,
    literals: literals(`(#[^\\n]*|${DOCSTRING}|${SHORT_DOCSTRING})`, TRIPLE, quoted('"'), quoted("'")),
    attributes: atSigns,
    declarations: python_find_tests_declarations,
    reportsClass: true,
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

;// CONCATENATED MODULE: ./src/languages/rust/find-tests.ts


const rust_find_tests_finder = {
    files: /\.rs$/,
    literals: literals(SLASH_COMMENT, String.raw `\br#+"[\s\S]*?(?:"#+|$)`, String.raw `\br"[^"]*(?:"|$)`, String.raw `"(?:[^"\\]|\\[\s\S])*(?:"|\\?$)`, CHARACTER),
    attributes: bracketed(/#\[/g),
    declarations: declarations,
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
const LANGUAGES = [javascript, go, python, csharp, java, rust, php, gherkin];
const STUB_FORMATS = new Map(LANGUAGES.flatMap(({ stubs = [] }) => stubs).map((format) => [format.name, format]));
function findRunner(project) {
    const used = LANGUAGES.flatMap(({ runners = [] }) => runners).filter((runner) => runner.isUsed(project));
    return used.find(({ isFallback }) => !isFallback) ?? used[0];
}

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



const FINDERS = LANGUAGES.flatMap(({ finder }) => finder ?? []);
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
    const lexed = lex(text, language.literals);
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

;// CONCATENATED MODULE: ./src/languages/load-tests.ts



/** Reads the tests in the test files among `paths`. */
async function loadTests(tree, paths = tree.list('')) {
    const texts = await (0,text_files/* readTexts */.Z)(tree, paths.filter(isTestSource), limits/* LIMITS */.b.sourceBytes);
    const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
    return sources.map(([path, text]) => readTestSource(path, text));
}


/***/ })

};
;