"use strict";
exports.id = 515;
exports.ids = [515];
exports.modules = {

/***/ 3961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ LANGUAGES)
});

// UNUSED EXPORTS: STUB_FORMATS

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/shared/constants.ts
// The strings that an attribute gets from the constants of its file, in Java, Kotlin and C#.



/** `"adds"`, `$"{Verb} it"`, `nameof(Adds)` or `Names.ADDS` */
const TERM = String.raw `[$@]?"(?:[^"\\\n]|\\.)*"|nameof\([\w.]+\)|[\w.]+`;
/** `PREFIX + "adds"` */
const EXPRESSION = String.raw `(?:${TERM})(?:\s*\+\s*(?:${TERM}))*`;
/** `final String REQ = "FR-1"`, `const val REQ = "FR-1"` or `const string Req = "FR-1"` */
const CONSTANT = new RegExp(String.raw `\b(?:final (?:static )?String|const val|const string) (\w+)(?:: String)?\s*=\s*(${EXPRESSION})(?=[;\r\n])`, 'g');
/** An argument that is such an expression and nothing more: the `REQ` of `Tag(REQ)`. Other strings are passed over. */
const ARGUMENT = new RegExp(String.raw `(?<=[(,=:]\s{0,40})(${EXPRESSION})(?=\s*[,)])|"(?:[^"\\\n]|\\.)*"`, 'g');
const TERMS = new RegExp(TERM, 'g');
/** Kotlin's `$NAME` and `${NAME}`, and the `{Name}` in a C# string that starts with `$`. */
const [TEMPLATE, INTERPOLATION] = [/\$\{([\w.]+)\}|\$([A-Z]\w*)/g, /\{([\w.]+)\}()/g];
const MAX_DEPTH = 5;
/** Gives the function that writes each string argument of an attribute as one literal, with a wildcard for what is unknown. */
function constantFolder(text) {
    const constants = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(text.matchAll(CONSTANT), ([, name]) => name));
    function valueOfName(name, depth) {
        const [own, owner] = name.split('.').reverse();
        const [only, another] = constants().get(own) ?? [];
        const isElsewhere = owner !== undefined && !new RegExp(String.raw `\b(?:class|object|interface) ${owner}\b`).test(text);
        return !only || another || isElsewhere || depth > MAX_DEPTH ? undefined : valueOf(only[2] ?? '', depth + 1);
    }
    function valueOfTerm(term, depth) {
        if (term.startsWith('nameof('))
            return /(\w*)\)$/.exec(term)?.[1] ?? language/* WILDCARD */.b;
        if (!term.endsWith('"'))
            return /^\d+$/.test(term) ? term : (valueOfName(term, depth) ?? language/* WILDCARD */.b);
        return (0,strings/* unescaped */.tv)(term.slice(term.indexOf('"') + 1, -1)).replace(term.startsWith('$') ? INTERPOLATION : TEMPLATE, 
        // In Java, `$USD` is only text.
        (whole, braced, bare) => valueOfName(braced ?? bare ?? '', depth) ?? (braced ? language/* WILDCARD */.b : whole));
    }
    const valueOf = (expression, depth) => (expression.match(TERMS) ?? []).map((term) => valueOfTerm(term, depth)).join('');
    return (attribute) => attribute.replace(ARGUMENT, (whole, expression) => {
        const value = expression === undefined || /^\d+$/.test(expression) ? language/* WILDCARD */.b : valueOf(expression, 0);
        return value === language/* WILDCARD */.b ? whole : JSON.stringify(value);
    });
}
/** The string argument that follows `before` in a folded attribute. A wildcard, if the argument is not a known string. */
function stringAfter(attribute, before) {
    const found = before.exec(attribute);
    const literal = found && /^\s*"((?:[^"\\]|\\.)*)"\s*[,)]/.exec(attribute.slice(found.index + found[0].length));
    return found ? (0,strings/* unescaped */.tv)(literal?.[1] ?? language/* WILDCARD */.b) : undefined;
}

;// CONCATENATED MODULE: ./src/languages/shared/tags.ts
// Decides which part of an attribute or a decorator labels a test. Teams invent both kinds, so its words decide.
/** `Tag`, `Trait`, `UserStory`, `TestCaseId` or `req`: whatever it holds is a label. */
const LABEL = /(?:tag|trait|categor(?:y|ie)|group|story|issue|link|requirement|description|metadata|id)s?$|^(?:req|spec|cover|(?:display|test)name)s?$/i;
/** `InlineData`, `WithMockUser`, `should_panic` or `override_settings`: it holds an input, a set-up or an outcome. */
const VALUE = /data|source|values$|param|argument|row$|matrix|input|expect|panic|throw|raise|exception|mock|patch|env|setting|config|sql|file|fixture|timeout|reason|locale|culture|systemproperty|^with/i;
/** `@org.junit.Tag` or `rstest::case`. Captures the last name. */
const NAME = /^@?(?:\w+(?:\.|::|\\))*(\w+)/;
const STRING = String.raw `"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
/** `expected = "…"` or `groups: ['a']`, with its keyword captured. Any other string is matched too, and so passed over. */
const KEYWORD_ARGUMENT = new RegExp(String.raw `\b(\w+)\s*[=:]\s*(?:${STRING}|\{[^{}]*\}|\[[^[\]]*\])|${STRING}`, 'g');
const holdsValue = (name) => VALUE.test(name) && !LABEL.test(name);
/** The `Category = "FR-1"` of `TestCase(1, Category = "FR-1")`. */
const labelArguments = (attribute) => [...attribute.matchAll(KEYWORD_ARGUMENT)].flatMap(([whole, keyword = '']) => (LABEL.test(keyword) ? whole : []));
/** The attribute without the values that it gives to the test. */
function tagIn(attribute) {
    const [written = '', name = ''] = NAME.exec(attribute) ?? [];
    if (holdsValue(name))
        return [written, ...labelArguments(attribute)].join(' ');
    if (LABEL.test(name))
        return attribute;
    return attribute.replace(KEYWORD_ARGUMENT, (whole, keyword) => (holdsValue(keyword ?? '') ? '' : whole));
}

// EXTERNAL MODULE: ./src/languages/shared/tree-sitter.ts + 1 modules
var tree_sitter = __webpack_require__(5416);
;// CONCATENATED MODULE: ./src/languages/shared/annotated.ts
// Languages in which a test is a function with an attribute, inside classes or modules.




/** `DisabledOnOs(…)` or `Ignore("why")`: a reason to skip is no citation. */
const REASON = /^[\w.]*(?:Disabled|Enabled|Ignore|ignore|Requires)/;
/** `ExpectedToFail`, `FailingTest` or `NotYetImplemented`: the test passes when its assertions fail. */
const EXPECTS_FAILURE = /^[\w.:]*(?:Expected(?:To)?Fail(?:ure)?|FailingTest|KnownFailure|NotYetImplemented|PendingFeature|xfail)\b/;
const BODIES = /body$|^(?:block|declaration_list|arrow_expression_clause)$/;
/** The names after `extends`, `implements` or `:`, and the traits that a class uses. */
const basesIn = (header, body) => [
    ...(header.replace(/<[^<>]*>|\([^()]*\)/g, '').match(/\b[A-Z]\w*\b(?![.\\])/g) ?? []),
    ...[...body.slice(0, 2000).matchAll(/^[ \t]+use ([\w\\, ]+);/gm)].flatMap(([, list = '']) => list.match(/\w+\b(?!\\)/g) ?? []),
];
function findAnnotatedTests(syntax, root, text, findTable) {
    const fold = constantFolder(text);
    (0,tree_sitter/* searchOnce */.SE)(root, ...syntax.attributes, ...syntax.containers, ...syntax.functions);
    const allAttributes = (0,tree_sitter/* findAll */.JW)(root, ...syntax.attributes);
    return (0,tree_sitter/* findAll */.JW)(root, ...syntax.containers, ...syntax.functions).flatMap((node) => {
        const nameNode = (0,tree_sitter/* field */.ZZ)(node, 'name');
        if (!nameNode)
            return [];
        // In most grammars attributes are inside the declaration. In Rust's they come before it.
        let start = node.startIndex;
        for (let before = node.previousNamedSibling; before && /^attribute_item$|comment$/.test(before.type); before = before.previousNamedSibling)
            if (before.type === 'attribute_item')
                start = before.startIndex;
        const own = allAttributes.slice((0,collections/* countWhile */.PR)(allAttributes, (each) => each.startIndex < start), (0,collections/* countWhile */.PR)(allAttributes, (each) => each.startIndex < nameNode.startIndex));
        const attributes = own.map((each) => fold(each.text.replace(/^@/, '')));
        const name = nameNode.text.replaceAll('`', '');
        const isContainer = syntax.containers.includes(node.type);
        if (!isContainer && !syntax.isTest(name, attributes, node))
            return [];
        const body = (0,tree_sitter/* field */.ZZ)(node, 'body') ?? (0,tree_sitter/* childrenOf */.LU)(node).findLast(({ type }) => BODIES.test(type));
        const inputs = own.flatMap((each, index) => {
            const attribute = attributes[index] ?? '';
            return syntax.inputs.test(attribute) ? { ...(0,tree_sitter/* spanOf */.ee)(each), tags: labelArguments(attribute) } : [];
        });
        const [first, last] = [inputs[0], inputs.at(-1)];
        return [
            {
                kind: isContainer ? syntax.containerKind : 'test',
                name,
                start,
                end: node.endIndex,
                aliases: syntax.aliases?.(attributes, name),
                body: body && (0,tree_sitter/* spanOf */.ee)(body),
                tags: attributes.filter((each) => ![syntax.inputs, REASON].some((pattern) => pattern.test(each))).map(tagIn),
                bases: isContainer && body ? basesIn(text.slice(nameNode.endIndex, body.startIndex), body.text) : [],
                table: (isContainer ? undefined : findTable?.(node, own)) ??
                    (first && last && { start: first.start, end: last.end, rows: inputs }),
                runsOnce: syntax.runsOnce?.(attributes, text),
                expectsFailure: attributes.some((each) => EXPECTS_FAILURE.test(each)),
                isSkipped: attributes.some((each) => syntax.skip.test(each)) ||
                    (!isContainer &&
                        syntax.skipStatement !== undefined &&
                        (0,tree_sitter/* hasStatement */.IX)(body, /skip|incomplete|ignore/i, syntax.skipStatement)),
            },
        ];
    });
}
/** Each class in a file, qualified by the file's namespace. `namespace` captures that. */
function classNames(text, namespace) {
    const prefix = namespace.exec(text)?.[1];
    return [...text.matchAll(/\b(?:class|record|object) (\w+)/g)].map(([, name = '']) => prefix ? `${prefix}.${name}` : name);
}

;// CONCATENATED MODULE: ./src/languages/shared/assertions/constants.ts
// Tells code that computes nothing from code that may. It sees code whose comments and strings are emptied.
/** Keywords, literals, and the words that join a value to its matcher. */
const KEYWORD = /^(?:true|false|null|nil|none|undefined|nan|pass|return|await|const|let|var|val|final|if|not|and|or|is|in|do|end|void|int|string|bool(?:ean)?|eql?|equal|be(?:_truthy|_falsey|_nil)?|shouldBe|t|_)$/i;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
/** The `.not.toBe` of `expect(1).not.toBe(2)`. */
const MATCHER = /(?<=\))(?:\s*(?:\.|->)\w+)+/g;
/** `total = 3`, `name := ""` or `paid = { total: 3 }`. Captures the name. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:[\d.-]+|" *"|true|false|\[[\d, ]{1,80}\]|\{(?:\s*\w+: ?\d+,?){1,20}\s*\})(?=[ \t]*(?:[;\n}]|$))/gi;
/** `paid` or `paid.total`. Captures the variable. */
const VARIABLE = /\b(\w+)(?:\.\w+)*/g;
/** Calls that only print, or set how the test runs. */
const NO_EFFECT = /\b(?:console\.\w+|(?:System\.(?:out|err)\.|fmt\.|Console\.)?(?:e?print(?:ln|f)?|puts|echo|WriteLine)|t\.(?:logf?|diagnostic|parallel|helper|plan)|this->(?:addToAssertionCount|expectNotToPerformAssertions)|\w+\.printStackTrace|log(?:ger|ging)?\.\w+)\b/gi;
/** What an assertion compares: its code without the library's own words. `name` is how it starts, such as `assert.equal`. */
const operandsOf = (code, name) => code.startsWith(name) && name !== '' ? code.slice(name.length).replace(MATCHER, '') : code;
function isConstant(code) {
    for (const [word] of code.matchAll(WORD))
        if (!KEYWORD.test(word))
            return false;
    return true;
}
/** Whether statements only print, and name constants. When in doubt, they do something. */
function doesNothing(code) {
    const constants = new Set([...code.matchAll(CONSTANT_VARIABLE)].map(([, name]) => name));
    return isConstant(code
        .replace(NO_EFFECT, '')
        .replace(CONSTANT_VARIABLE, '')
        .replace(VARIABLE, (whole, name) => (constants.has(name) ? '' : whole)));
}
const onlyPrints = (shape) => shape.replace('$', '').search(NO_EFFECT) === 0;

;// CONCATENATED MODULE: ./src/languages/shared/assertions/constructs.ts
// Reads from a syntax tree the few constructs that decide what a test checks.


/** The string literals of all the grammars. */
const STRINGS = `string template_string regex interpreted_string_literal raw_string_literal rune_literal string_literal
  character_literal char_literal multiline_string_literal verbatim_string_literal interpolated_string_expression
  encapsed_string heredoc nowdoc heredoc_body jsx_text`.split(/\s+/);
/** `${total}`, `#{total}`, `{total}` or `$total` in a string. */
const constructs_INTERPOLATION = /[{$][A-Za-z_]|[$#]\{/;
/** Nothing real is nested deeper, and crafted nesting would make each look outwards slow. */
const constructs_MAX_DEPTH = 64;
const MAX_SHAPE_LENGTH = 400;
/** Replaces each span with a text of the same length. The spans are in order, and those inside another are passed over. */
function overwrite(text, spans, replace) {
    let [result, from] = ['', 0];
    for (const { start, end } of spans) {
        if (start < from)
            continue;
        result += text.slice(from, start) + replace(text.slice(start, end));
        from = end;
    }
    return result + text.slice(from);
}
/** A string with an expression in it keeps one letter, so that it is not taken for a constant. */
const emptied = (literal) => literal.length < 2 ? ' ' : `"${(constructs_INTERPOLATION.test(literal) ? 'x' : '').padEnd(literal.length - 2)}"`;
/** For each opening bracket, where it closes and whether it holds several arguments. */
function matchBrackets(code) {
    const brackets = new Map();
    const open = [];
    for (const { 0: mark, index } of code.matchAll(/[()[\]{}]|,(?!\s*[)\]}])/g)) {
        const innermost = open.at(-1);
        if ('([{'.includes(mark)) {
            const bracket = { close: code.length, hasSeveral: false };
            brackets.set(index, bracket);
            open.push(bracket);
        }
        else if (innermost && mark === ',')
            innermost.hasSeveral = true;
        else if (innermost)
            [innermost.close, open.length] = [index, open.length - 1];
    }
    return brackets;
}
/** `blocks` has the end of each Ruby `do … end` by its start. Such a block is an argument too. */
function bracketReader(code, blocks) {
    const brackets = (0,collections/* lazy */.RZ)(() => matchBrackets(code));
    return {
        shapeOf({ start, end }) {
            let shape = '';
            for (let at = start; at < end && shape.length < MAX_SHAPE_LENGTH; at++) {
                const [char, bracket, blockEnd] = [code.charAt(at), brackets().get(at), blocks.get(at)];
                if (blockEnd !== undefined)
                    [shape, at] = [`${shape}{}`, blockEnd - 1];
                else if (bracket)
                    shape += char + (bracket.hasSeveral && char === '(' ? ',' : '') + code.charAt((at = bracket.close));
                else if (char > ' ')
                    shape += char;
                else if (!shape.endsWith(' '))
                    shape += ' ';
            }
            // `?.` and `!.` are `.`, and type arguments are dropped.
            return shape.replace(/ ?[?!]?(\.|->) ?|<[\w\s,.<>?[\]{}]{1,80}> ?(?=[({])/g, '$1');
        },
        statementEnd(start) {
            let at = start;
            while (at < code.length && !';\n)]}'.includes(code.charAt(at)))
                at = (brackets().get(at)?.close ?? at) + 1;
            return at;
        },
    };
}
function readConstructs(root, text, comments, { nodes }) {
    const source = overwrite(text, comments, (comment) => ' '.repeat(comment.length));
    const code = overwrite(source, (0,tree_sitter/* findAll */.JW)(root, ...STRINGS).map(tree_sitter/* spanOf */.ee), emptied);
    const roles = new Map(Object.entries(nodes).flatMap(([role, types]) => types.map((type) => [type, role])));
    const constructs = [];
    const open = [];
    for (const node of (0,tree_sitter/* findAll */.JW)(root, ...roles.keys())) {
        const [role, start] = [roles.get(node.type), node.startIndex];
        while (start >= (open.at(-1)?.end ?? Infinity))
            open.pop();
        const parent = open.at(-1);
        const isInChain = role === 'call' && parent?.role === 'call' && parent.start === start;
        if (isInChain || open.length > constructs_MAX_DEPTH)
            continue;
        const construct = { role, node, parent, start, end: node.endIndex };
        constructs.push(construct);
        open.push(construct);
    }
    const blocks = constructs.filter(({ role, start }) => role === 'function' && /^do\b/.test(code.slice(start, start + 3)));
    return { constructs, source, code, ...bracketReader(code, new Map(blocks.map(({ start, end }) => [start, end]))) };
}
/** The nearest construct around this one that has one of the roles. */
function enclosing({ parent }, ...roles) {
    return !parent || roles.includes(parent.role) ? parent : enclosing(parent, ...roles);
}
const contains = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

;// CONCATENATED MODULE: ./src/languages/shared/assertions/helpers.ts
// Decides whether a call to something other than an assertion library may assert.


/** `assertTotal(`, `page.expectSaved(` or `.andExpect(`: a name that is for nothing else. */
const ASSERTING_NAME = /(?:^|[.>:])_?(?:[aA]ssert|(?:and)?[eE]xpect|refute)(?:s?[A-Z_]\w*)?[!?]?(?:[({ ]|$)/;
/** `checkPrice(`, `mock.Verify(` or `should_add(`: a name that the code under test may have too. */
const CHECKING_NAME = /(?:^|[.>:])_?(?:[cC]heck|(?:co)?[vV]erify|[sS]hould|[eE]nsure|[rR]equire(?=[A-Z_])|then(?=[A-Z_]))(?:[A-Z_]\w*)?[!?]?(?:[({ ]|$)/;
/** `setUp`, `seedOrders` or `make_cart`, which prepare a test. */
const SET_UP_NAME = /^_?(?:set_?up|set|seed|create|make|build|new|mock|stub|fake|render|reset|init|clean|clear|write|add|given|with|use|log_?in|sign_?in|sleep|tear_?down)(?![a-z])/i;
/** A module that tests share, such as `./helpers.js` or `tests.support`. */
const TEST_MODULE = /test|spec|helper|support|fixture|harness|assert|expect|mock|e2e/i;
/** `total(`, `self.total(` or `$this->total(`. Captures the receiver, if it is the test itself, and the name. */
const OWN_CALL = /^(\$?(?:self|this|static|s|suite)(?:\.|->|::))?(\w+)[!?]?(?:[({ ]|$)/;
/** The `checkRow` of `rows.forEach(checkRow)`. */
const LAST_ARGUMENT = /[(,] ?(\w+)\)$/;
/** A helper that is given the running test can fail it: `run(t, cart)`. */
const TAKES_TEST = /^[\w.$>:-]+\(\s*(?:t|tb|self|this|\$this|s\.T\(\))\s*[,)]/;
/** The `check` of `const check = async (` or `check := func(`, read backwards from the function. */
const ASSIGNED_NAME = /(\w+)(?:: ?[^=\n]{1,40})? ?:?= ?$/;
const STATEMENT_PARENT = /^(?:(?:expression|return|body)_statement|(?:block|function)(?:_body)?|statements|then|else|arrow_function|lambda\w*|arrow_expression_clause)$/;
/** Whether a call is there for what it does, and not for its value. */
function isStatement({ node }) {
    let { parent } = node;
    while (parent && /^(?:await|try_expression)/.test(parent.type))
        parent = parent.parent;
    return STATEMENT_PARENT.test(parent?.type ?? '');
}
/** For each imported name, whether it is from a module of the tests. */
function importedNames(source, imports) {
    return new Map((imports ? [...source.matchAll(imports)] : []).flatMap(({ 0: statement, groups }) => (statement.match(/\w+/g) ?? []).map((name) => [name, TEST_MODULE.test(groups?.module ?? '')])));
}
/** `kindOfAssertion` knows the assertions of the libraries. A function of this file asserts if it reaches one. */
function helperFinder(file, syntax, kindOfAssertion) {
    const { constructs, code, source } = file;
    const imported = (0,collections/* lazy */.RZ)(() => importedNames(source, syntax.imports));
    const functions = (0,collections/* groupBy */.$z)(constructs.filter(({ role }) => role === 'function'), ({ node, start }) => (0,tree_sitter/* field */.ZZ)(node, 'name')?.text ?? ASSIGNED_NAME.exec(code.slice(Math.max(start - 80, 0), start))?.[1]);
    const known = new Map();
    function kindOfFunction(name) {
        if (known.has(name))
            return known.get(name);
        // Until it is known, a call to it counts for nothing, which ends any recursion.
        known.set(name, undefined);
        const inside = (functions.get(name) ?? []).flatMap(({ start, end }) => constructs.slice((0,collections/* countWhile */.PR)(constructs, (each) => each.start <= start), (0,collections/* countWhile */.PR)(constructs, (each) => each.start < end)));
        const kinds = inside.map((each) => kindOfAssertion(each) ?? (each.role === 'call' ? kindOf(each) : undefined));
        known.set(name, kinds.includes('value') ? 'value' : kinds.find(Boolean));
        return known.get(name);
    }
    function kindOf(call) {
        const shape = file.shapeOf(call);
        const [, receiver, name = ''] = OWN_CALL.exec(shape) ?? [];
        const isSetUp = SET_UP_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])/, '_'));
        if (functions.has(name)) {
            const kind = kindOfFunction(name);
            const isPlain = ASSERTING_NAME.test(shape) || (!isSetUp && isStatement(call));
            return kind && (isPlain ? kind : 'possible');
        }
        const isFromTests = imported().get(/^\w+/.exec(shape)?.[0] ?? '');
        if (ASSERTING_NAME.test(shape) && isFromTests !== false)
            return 'value';
        if (CHECKING_NAME.test(shape) && isFromTests !== false && isStatement(call))
            return 'value';
        if (syntax.mayAssert?.test(shape))
            return 'possible';
        const passed = LAST_ARGUMENT.exec(code.slice(Math.max(call.end - 80, call.start), call.end))?.[1] ?? '';
        if (functions.has(passed))
            return kindOfFunction(passed) && 'possible';
        const isInherited = name !== '' && (receiver !== undefined || (syntax.hasImplicitSelf && isFromTests === undefined));
        const isOfTests = isFromTests === true || isInherited || TAKES_TEST.test(code.slice(call.start, call.start + 120));
        return isOfTests && !isSetUp && isStatement(call) ? 'possible' : undefined;
    }
    return { kindOf, isDefined: (name) => functions.has(name) };
}

;// CONCATENATED MODULE: ./src/languages/shared/assertions/find-assertions.ts
// Finds every assertion in a file, and says whether it can fail.




/** Where an unfinished assertion is kept, to be finished later. */
const KEPT_VALUE = /declarat|assignment|argument|with_item|as_pattern/;
/** That a search finds something says more than "it exists". */
const SEARCH = /(?:\b|_)(?:find|get(?:All)?By|query|first|single|match|search|lookup|locator|closest|detect|next|recover)\w*[(<]/i;
/** So does that a condition holds, or that an error is there. */
const CONDITION = /(?:\b|_)(?:(?:some|every|any|includes|contains|exists|test)\w*\(|(?:is|has|can|was|should)[A-Z_]|(?:ok|valid|passed|found)\b)|[sS]uccess|[eE]rr|[eE]xception|=>|\w\[|[<>]=? |[=!]== /;
/** `expect(find()).toBeNull()`, `result is None` or `assertNull(found)`. Captures the function or the variable. */
const ABSENCE = /\b(?!expect\b)(\w+)(?:\([^\n]{0,120}\))?(?:\)\.toBe(?:Null|Undefined)\(| is None\b|\.Should\(\)\.BeNull\()|(?:\.Nil\(t, |\.Null\(|assertNull\(|assertIsNone\()(\w+)/g;
/** A call that only writes an error down: `output.WriteLine(…)` or `$error->getMessage()`. */
const LOGS = /(?:\.|->)(?:WriteLine|[lL]og\w*|debug|info|warn\w*|getMessage)\(,?\)$/;
const ASSIGNMENT = /\w ?[+|]?= ?\w|\+\+/;
const MAX_EXISTENCE_LENGTH = 300;
const MAX_LOOK_BACK = 1000;
function swallowChecker(file, syntax) {
    const { constructs, code } = file;
    const childrenOf = (0,collections/* groupBy */.$z)(constructs.filter(({ parent }) => parent?.role === 'try' || parent?.role === 'handler'), ({ parent }) => parent);
    const startOf = ({ start, end }) => code.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
    function isHarmless(each) {
        if (each.role !== 'call')
            return each.role === 'return';
        const shape = file.shapeOf(each);
        const name = syntax.failure?.test(shape) ? undefined : syntax.assertion.exec(shape)?.[0];
        if (name !== undefined)
            return isConstant(operandsOf(code.slice(each.start, each.end), name));
        // In Ruby's `rescue Exception => error`, the name looks like a call.
        return onlyPrints(shape) || LOGS.test(shape) || code.slice(each.start - 3, each.start) === '=> ';
    }
    /** A handler that keeps the error, as in `caught = error`, may look at it later. */
    const ignoresError = (handler) => (childrenOf.get(handler) ?? []).every(isHarmless) && !ASSIGNMENT.test(code.slice(handler.start, handler.end));
    const isSwallowingCall = (0,collections/* memoize */.Bj)((call) => syntax.swallows?.test(`${file.shapeOf(call)}\n${startOf(call)}`) === true &&
        !KEPT_VALUE.test(call.node.parent?.type ?? ''));
    /** Where the part of a `try` ends in which a failure is lost. Of several handlers, the first that catches it decides. */
    const swallowsUntil = (0,collections/* memoize */.Bj)((attempt) => {
        const handlers = (childrenOf.get(attempt) ?? []).filter(({ role }) => role === 'handler');
        const catching = handlers.find((handler) => syntax.catchesFailure?.test(startOf(handler)));
        return catching && ignoresError(catching) ? (handlers[0]?.start ?? 0) : 0;
    });
    return (construct) => {
        for (let attempt = enclosing(construct, 'try'); attempt; attempt = enclosing(attempt, 'try'))
            if (construct.end <= swallowsUntil(attempt))
                return true;
        for (let call = syntax.swallows && enclosing(construct, 'call'); call; call = enclosing(call, 'call'))
            if (isSwallowingCall(call))
                return true;
        return false;
    };
}
/** In order. A `throw` is among them wherever it stands: only a test knows whether it is its own. */
function findAssertions(file, syntax) {
    const { constructs, code } = file;
    const isSwallowed = swallowChecker(file, syntax);
    const matches = (pattern, call) => call.role === 'call' && pattern?.test(file.shapeOf(call)) === true;
    const isFailure = (each) => each.role === 'throw' ? enclosing(each, 'handler', 'function')?.role !== 'handler' : matches(syntax.failure, each);
    /** Where other tests expect nothing from the same place, that there is something is the outcome. */
    const mayBeAbsent = (0,collections/* lazy */.RZ)(() => new Set([...code.matchAll(ABSENCE)].map(([, ...names]) => names.join(''))));
    /** What was last assigned to a variable, if that was shortly before. */
    function valueOf(name, at) {
        const before = /^\$?\w+$/.test(name) ? code.slice(Math.max(at - MAX_LOOK_BACK, 0), at).replaceAll(':=', '=') : '';
        const assigned = before.lastIndexOf(`${name} = `);
        return assigned < 0 ? '' : (before.slice(assigned).split(/;|\n(?!\s*\.)/)[0] ?? '');
    }
    function strengthOf({ start, end }) {
        const line = end - start > MAX_EXISTENCE_LENGTH
            ? ''
            : code
                .slice(start, end)
                .replace(/\s+(?=[.)])|(?<=\()\s+/g, '')
                .replace(/\s+/g, ' ');
        if (syntax.noError?.test(line))
            return 'no-error';
        const subject = syntax.existence.exec(line)?.slice(1).join('');
        if (subject === undefined || CONDITION.test(subject))
            return 'value';
        const origin = `${subject} ${valueOf(subject, start)}`;
        return SEARCH.test(origin) || origin.split(/\W+/).some((name) => mayBeAbsent().has(name)) ? 'value' : 'existence';
    }
    function readFailure(construct) {
        const around = enclosing(construct, 'branch', 'try', 'function');
        const { start, end } = around && around.role !== 'function' ? around : construct;
        return { start, end, construct, isFailure: true, kind: strengthOf({ start, end: construct.start }) };
    }
    function readCall(construct) {
        const { start, end, node } = construct;
        const match = syntax.assertion.exec(file.shapeOf(construct));
        if (!match)
            return undefined;
        const operands = operandsOf(code.slice(start, end), match.index === 0 ? match[0] : '');
        const isUnfinished = matches(syntax.noMatcher, construct) && !KEPT_VALUE.test(node.parent?.type ?? '');
        const kind = isUnfinished ? 'no-matcher' : isConstant(operands) ? 'constant' : strengthOf(construct);
        return { start, end, construct, kind, operands };
    }
    const ofLibrary = (0,collections/* memoize */.Bj)((construct) => {
        const found = isFailure(construct)
            ? readFailure(construct)
            : construct.role === 'call'
                ? readCall(construct)
                : undefined;
        const isLost = found && found.kind !== 'constant' && !matches(syntax.soft, construct) && isSwallowed(construct);
        return isLost ? { ...found, kind: 'swallowed' } : found;
    });
    const helpers = helperFinder(file, syntax, (construct) => {
        const kind = ofLibrary(construct)?.kind;
        if (kind === 'value' && construct.role !== 'throw')
            return 'value';
        return kind === 'value' || kind === 'no-error' || kind === 'existence' ? 'possible' : undefined;
    });
    function ofHelper(construct) {
        const kind = construct.role === 'call' && !onlyPrints(file.shapeOf(construct)) ? helpers.kindOf(construct) : undefined;
        if (!kind || (kind === 'possible' && isSwallowed(construct)))
            return undefined;
        return { start: construct.start, end: construct.end, construct, kind: isSwallowed(construct) ? 'swallowed' : kind };
    }
    const found = [];
    const starts = new Set();
    let outer;
    for (const construct of constructs) {
        // What is inside an assertion is part of it, as in `expect(a).toEqual(expect.any(Date))`.
        if (outer && contains(outer, construct))
            continue;
        // A file's own `expect` is a helper like any other.
        const isOwn = construct.role === 'call' && helpers.isDefined(/^\w+(?=\()/.exec(file.shapeOf(construct))?.[0] ?? '');
        const known = isOwn ? undefined : ofLibrary(construct);
        const assertion = known ?? ofHelper(construct);
        if (known)
            outer = construct;
        if (!assertion || starts.has(assertion.start))
            continue;
        starts.add(assertion.start);
        found.push(assertion);
    }
    return found.sort((a, b) => a.start - b.start);
}

// EXTERNAL MODULE: ./src/languages/shared/assertions/tokens.ts
var tokens = __webpack_require__(2233);
;// CONCATENATED MODULE: ./src/languages/shared/assertions/test-checks.ts
// Says what each test checks, and whether its pass can mean anything.





const CAN_FAIL = ['value', 'no-error', 'existence', 'possible'];
const RETURNS_AT_ONCE = /^[\s{]*return[ \t]*[;\n]/;
/** A test that says it is skipped before it returns is reported as skipped. */
const SKIP = /skip|pending|inconclusive|ignore|fixme|assum/i;
/** The start of `want := 900` or `const expectedTotal: Money = …`. */
const EXPECTED_VALUE = /\b(?:want|expected)\w*(?:: \w+)? ?:?= /g;
const MAX_EXPECTED_VALUES = 50;
/** The items that start inside a span. They are in order. */
const within = (items, { start, end }) => items.slice((0,collections/* countWhile */.PR)(items, (each) => each.start < start), (0,collections/* countWhile */.PR)(items, (each) => each.start < end));
/** A body's code, with only the operands of each assertion. */
function withoutAssertionWords(code, body, assertions) {
    let [rest, from] = ['', body.start];
    for (const { start, end, operands } of assertions) {
        if (operands === undefined || start < from)
            continue;
        [rest, from] = [`${rest}${code.slice(from, start)} ${operands}`, end];
    }
    return rest + code.slice(from, body.end);
}
/** Gives the function that reads one test. That gives nothing for a test whose body is declared elsewhere. */
function checksReader(file, text, syntax) {
    const { code, source, constructs } = file;
    const all = findAssertions(file, syntax);
    const returns = constructs.filter(({ role }) => role === 'return');
    /** Whether a `return` can leave the function that holds all these assertions, before the first of them. */
    function returnsEarly(body, assertions) {
        // Where the test fails unless it returns first, as after a search loop, the `return` is the check.
        const [first] = assertions;
        if (first?.isFailure && !code.startsWith('if', first.start))
            return false;
        const span = { start: assertions[0]?.start ?? 0, end: assertions.at(-1)?.end ?? 0 };
        const isSilent = (exit) => !SKIP.test(code.slice(Math.max(enclosing(exit, 'branch', 'handler')?.start ?? 0, body.start), exit.end));
        return within(returns, { start: body.start, end: span.start }).some((exit) => exit.end <= span.start && contains(enclosing(exit, 'function') ?? body, span) && isSilent(exit));
    }
    function flawOf(body, assertions) {
        const rest = withoutAssertionWords(code, body, assertions);
        if (RETURNS_AT_ONCE.test(rest) || doesNothing(rest))
            return 'does-nothing';
        const live = assertions.filter(({ kind }) => CAN_FAIL.includes(kind));
        if (live.length === 0)
            return (['swallowed', 'no-matcher'].find((flaw) => assertions.some(({ kind }) => kind === flaw)) ??
                'no-assertion');
        if (live.every(({ kind }) => kind === 'existence'))
            return 'existence';
        const certain = live.filter(({ kind }) => kind !== 'possible');
        return returnsEarly(body, certain.length > 0 ? certain : live) ? 'early-return' : undefined;
    }
    /** The message of a failure is no part of what the `if` around it checks. */
    const read = ({ start, end, kind, construct }) => (0,tokens/* toAssertion */.C)(source.slice(start, end), kind, construct.start > start ? source.slice(start, construct.start) : source.slice(start, end));
    return (test) => {
        const body = test.body ?? test.definition;
        if (!body)
            return undefined;
        // A `throw` in an inner function is mostly a mock's.
        const found = within(all, body).filter(({ construct }) => construct.role !== 'throw' || (enclosing(construct, 'function')?.start ?? 0) <= body.start);
        const declared = syntax.declared?.exec(text.slice(test.start, test.end))?.[0];
        // Where a test surely asserts, its other helpers are mostly set-up.
        const isCertain = found.some(({ kind }) => kind === 'value');
        return {
            assertions: [
                ...(declared === undefined ? [] : [(0,tokens/* toAssertion */.C)(declared, 'value')]),
                ...found.filter(({ kind }) => kind !== 'possible' || !isCertain).map(read),
            ],
            expectedValues: [...code.slice(body.start, body.end).matchAll(EXPECTED_VALUE)]
                .slice(0, MAX_EXPECTED_VALUES)
                .map(({ index }) => (0,tokens/* toAssertion */.C)(source.slice(body.start + index, file.statementEnd(body.start + index)), 'value')),
            flaw: declared === undefined ? flawOf(body, found) : undefined,
        };
    };
}
const checksFinder = (syntax) => (root, text, { declarations, comments }) => {
    const read = checksReader(readConstructs(root, text, comments, syntax), text, syntax);
    return new Map(declarations.flatMap((test) => {
        const checks = test.kind === 'test' ? read(test) : undefined;
        return checks ? [[test.start, checks]] : [];
    }));
};

;// CONCATENATED MODULE: ./src/languages/csharp/assertions.ts

const findChecks = checksFinder({
    nodes: {
        call: ['invocation_expression'],
        function: ['method_declaration', 'local_function_statement', 'lambda_expression', 'anonymous_method_expression'],
        branch: ['if_statement', 'switch_section'],
        try: ['try_statement'],
        handler: ['catch_clause'],
        return: ['return_statement'],
        throw: ['throw_statement'],
    },
    // xUnit, NUnit and MSTest, then FluentAssertions, Shouldly and NSubstitute.
    assertion: /^(?:\w*Assert|Should)\.(?!Multiple|Skip|Ignore|Inconclusive)\w+|\.(?:Should\w*|Received|DidNotReceive)\w*\(/,
    failure: /^Assert\.Fail\(/,
    noMatcher: /\.Should\(\)(?:\.Equals\(\))?$/,
    // NUnit records a failure before it throws.
    soft: /^Assert\.That\b/,
    existence: /^Assert\.(?:(?:Is)?NotNull\((.*)\)|That\((.*), Is\.Not\.Null\))$|^(.*)\.Should(?:\(\)\.)?NotBeNull\((?:" *")?\)$/,
    catchesFailure: /^catch ?(?:\{|\((?:System\.|(?:[\w.]+\.)?(?:Xunit|AssertFailed|Assertion))?Exception\b[^)]*\) ?\{)/,
    declared: /\[ExpectedException\b[^\]]*\]|\bExpectedResult ?=[^)\n]*/,
    hasImplicitSelf: true,
});

;// CONCATENATED MODULE: ./src/languages/csharp/find-tests.ts





/** What comes before the name in `Fact(DisplayName = "adds")`, `TestCase(1, TestName = "adds")` or `TestMethod("adds")`. */
const DISPLAY_NAME = /\b(?:DisplayName|TestName)\s*=|^(?:DisplayName|(?:Data)?TestMethod)\((?=")/;
/** NUnit fills in `{m}` with the method's name, and `{0}` or `{a}` with arguments. */
const NAME_PLACEHOLDER = /\{\w(?::\d+)?\}/g;
const SYNTAX = {
    containers: ['class_declaration', 'record_declaration'],
    containerKind: 'class',
    functions: ['method_declaration'],
    attributes: ['attribute'],
    isTest: (_, attributes) => attributes.some((each) => /^[\w.]*(?:Fact|Theory|Test|TestMethod|TestCase|TestCaseSource|Property)\b/.test(each)),
    inputs: /^[\w.]*\b(?:Inline\w*Data|DataRow|TestCase|Arguments)\b/,
    skip: /^(?:Ignore|Skip)\b|^\w*(?:Fact|Theory)\([^]*\bSkip ?= ?"/,
    skipStatement: /^Assert\.(?:Ignore|Skip)\(/,
    aliases: (attributes, name) => attributes.flatMap((each) => stringAfter(each, DISPLAY_NAME)?.replace(NAME_PLACEHOLDER, (part) => (part === '{m}' ? name : language/* WILDCARD */.b)) ?? []),
};
const finder = {
    files: /\.cs$/,
    reportedAs: ({ text }) => classNames(text, /^[ \t]*namespace ([\w.]+)/m),
    comment: '//',
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('c-sharp'), (root, text) => ({
        declarations: findAnnotatedTests(SYNTAX, root, text),
    }), findChecks),
};

;// CONCATENATED MODULE: ./src/languages/runner.ts
/** The files at the top of a project that say how it is tested. */
const SETTINGS_FILE = /^(?:package\.json|composer\.json|pyproject\.toml|Gemfile|Rakefile|deno\.jsonc?|bunfig\.toml|phpunit\.xml(?:\.dist)?|(?:vite(?:st)?|jest|playwright)\.config\.\w+|\.mocharc\.\w+)$/;
/** Whether the project has such a file at its top. */
const hasFile = (name) => ({ files }) => files.some((file) => !file.includes('/') && name.test(file));
const settingsText = ({ settings }, name) => [...settings].flatMap(([file, text]) => (name.test(file) ? text : [])).join('\n');
/** The value of the first entry whose file the project has. */
const chooseByFile = (table, project) => table.find(([file]) => hasFile(file)(project))?.[1];

// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
;// CONCATENATED MODULE: ./src/languages/csharp/projects.ts
// The test projects of a .NET solution, and the framework that each one has.


const PROJECT_FILE = /(?:\.csproj|(?:^|\/)Directory\.Build\.(?:props|targets))$/;
/** The packages and SDKs that bring each framework. `xunit.assert` alone brings none. */
const FRAMEWORKS = [
    ['xunit', /\b(?:Include|Sdk)="xunit(?:\.v3[\w.-]*|\.core)?"/i],
    ['nunit', /\bInclude="nunit(?:\.framework[^"]*)?"/i],
    ['mstest', /\b(?:Include|Sdk|Name)="MSTest(?:\.TestFramework|\.Sdk[^"]*)?"/i],
];
function testProjects(project) {
    const textOf = (file) => project.textOf(file)?.replace(/<!--[^]*?-->/g, '') ?? '';
    const settings = project.files.filter((file) => PROJECT_FILE.test(file));
    return settings
        .filter((file) => file.endsWith('.csproj'))
        .flatMap((file) => {
        // Shared settings often add a framework only to the projects that have "Test" in their names.
        const shared = settings.filter((each) => !each.endsWith('.csproj') && (0,tree/* isBelow */.Yw)((0,tree/* folderOf */.yS)(each), file) && /test/i.test(file));
        const text = [file, ...shared].map(textOf).join('\n');
        const framework = FRAMEWORKS.find(([, pattern]) => pattern.test(text))?.[0];
        const findsNewFiles = /\bSdk\b/.test(textOf(file)) && !/<EnableDefault(?:Compile)?Items>\s*false/i.test(text);
        return framework ? { file, framework, findsNewFiles } : [];
    });
}
const countBelow = (folder, files) => files.filter((file) => (0,tree/* isBelow */.Yw)(folder, file)).length;
const largestOf = (projects, { files }) => (0,collections/* bestOf */.Ui)(projects, ({ file }) => countBelow((0,tree/* folderOf */.yS)(file), files))[0];

;// CONCATENATED MODULE: ./src/languages/csharp/runners.ts


const runners = [
    {
        name: '.NET',
        reads: [PROJECT_FILE],
        isUsed: hasFile(/\.(?:slnx?|csproj)$/),
        isGuess: (project) => testProjects(project).length === 0 &&
            !/test/i.test(project.folder + project.files.filter((file) => file.endsWith('.csproj')).join()),
        runsSubfolders: true,
        setup: () => [{ uses: 'actions/setup-dotnet@v5', with: 'dotnet-version: 10.x' }],
        command: () => 'dotnet test --logger trx',
        results: '**/TestResults/*.trx',
        output: 'TestResults/',
        framework: 'xunit',
        adapt: (project) => ({ framework: largestOf(testProjects(project), project)?.framework ?? 'xunit' }),
    },
];

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/languages/stub.ts



const NOT_WRITTEN = 'This test is not written yet.';
const stubName = ({ cite, title }) => (title ? `${cite}: ${title}` : cite);
/** Whether a step is the case's own sentence, of which the title is all or the start. */
const restatesTitle = ({ title }, step) => title.endsWith('…') ? step.startsWith(title.slice(0, -1)) : step === title;
/** The steps, for a stub whose name has the title. */
const stubSteps = (stub) => stub.steps.filter((step) => step !== stub.title);
/** The citation, the title and the steps, for a stub whose name is an identifier. */
function stubComment(stub) {
    const [first = '', ...rest] = stub.steps;
    return restatesTitle(stub, first) ? [stubName({ ...stub, title: first }), ...rest] : [stubName(stub), ...stub.steps];
}
/** A stub that breaks the build, or that the runner never finds, is worse than none. `why` follows the file's name. */
function refuseStubs({ folder }, file, why) {
    throw new finding/* CannotJudgeError */.$T('usage', `${(0,tree/* joinPath */.uJ)(folder, file)} ${why}`, { file: (0,tree/* joinPath */.uJ)(folder, file) });
}
const prefixLines = (prefix, lines) => lines.map((line) => `${prefix} ${line}\n`).join('');
const snakeCase = (slug) => slug.replaceAll('-', '_');
/** `001-gift-cards` is `Spec001GiftCards`. */
const classNameOf = (slug) => slug.replace(/(?:^|-)(.)/gu, (_, letter) => letter.toUpperCase()).replace(/^(?=\d)/, 'Spec');
/** The name of a file, without its folder and its extension. */
const stemOf = (path) => (0,tree/* baseName */.Fl)(path).replace(/\.\w+$/, '');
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



function folderFor(framework, project) {
    const anyProject = project.files.find((file) => file.endsWith('.csproj'));
    if (anyProject === undefined)
        return 'Tests';
    const all = testProjects(project);
    const own = all.filter((each) => each.framework === framework);
    const usable = largestOf(own.filter(({ findsNewFiles }) => findsNewFiles), project);
    if (usable)
        return external_node_path_.posix.dirname(usable.file);
    if (own[0])
        refuseStubs(project, own[0].file, 'lists each file that it compiles, so a stub would not run. Write the test in a file that it lists.');
    const fix = all[0]
        ? `Pass --framework ${all[0].framework}.`
        : `Add a test project first, as with \`dotnet new ${framework}\`.`;
    return refuseStubs(project, all[0]?.file ?? anyProject, `does not reference ${framework}, so a stub would not compile. ${fix}`);
}
function format({ name, namespace, onClass, onMethod, trait }) {
    const stubText = (stub) => `${prefixLines('    //', stubComment(stub))}    [${onMethod}]
    [${trait}("TestSpec", ${JSON.stringify(stub.cite)})]
    public void Case_${stub.identifier}()
    {
        throw new System.NotImplementedException("${NOT_WRITTEN}");
    }
`;
    return {
        name,
        path: (slug, project) => external_node_path_.posix.join(folderFor(name, project), `${classNameOf(slug)}Tests.cs`),
        text: (tests, _, path) => `using ${namespace};\n\n${onClass}public class ${stemOf(path)}\n{\n${tests.map(stubText).join('\n')}}\n`,
    };
}
const stubs = [
    format({ name: 'xunit', namespace: 'Xunit', onClass: '', onMethod: 'Fact', trait: 'Trait' }),
    format({ name: 'nunit', namespace: 'NUnit.Framework', onClass: '', onMethod: 'Test', trait: 'Property' }),
    format({
        name: 'mstest',
        namespace: 'Microsoft.VisualStudio.TestTools.UnitTesting',
        onClass: '[TestClass]\n',
        onMethod: 'TestMethod',
        trait: 'TestProperty',
    }),
];

;// CONCATENATED MODULE: ./src/languages/csharp/index.ts



const csharp = {
    finder: finder,
    runners: runners,
    stubs: stubs,
    runnerConfig: /\.(?:runsettings|csproj|slnx?)$/,
    functions: {
        files: finder.files,
        testCode: /^using (?:Xunit|NUnit|Moq|Microsoft\.VisualStudio\.TestTools)\b/m,
        load: async () => (await __webpack_require__.e(/* import() */ 254).then(__webpack_require__.bind(__webpack_require__, 8254))).parse,
    },
};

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
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(424), __webpack_require__.e(232)]).then(__webpack_require__.bind(__webpack_require__, 2232))).parseFeature,
};

;// CONCATENATED MODULE: ./src/languages/gherkin/stubs.ts

const stubs_KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;
const stepLine = (step) => stubs_KEYWORD.test(step)
    ? step.replace(stubs_KEYWORD, (_, word) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `)
    : `# ${step}`;
/** A scenario with no steps would pass, so each has one that no step definition matches. */
const stubText = (stub) => `  Scenario: ${stubName(stub)}\n${prefixLines('   ', [...stub.steps.map(stepLine), '* this scenario is not written yet'])}`;
const stubs_stubs = [
    {
        name: 'gherkin',
        path: (slug, project) => `${usualFolder(project, /\.feature$/) ?? 'features/'}${slug}.feature`,
        text: (tests, group) => [`Feature: ${group}\n`, ...tests.map(stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/gherkin/index.ts


const gherkin = { finder: find_tests_finder, stubs: stubs_stubs, runnerConfig: /(?:^|\/)(?:cucumber\.\w+|package\.json)$/ };

;// CONCATENATED MODULE: ./src/languages/go/assertions.ts

const assertions_findChecks = checksFinder({
    nodes: {
        call: ['call_expression'],
        function: ['function_declaration', 'method_declaration', 'func_literal'],
        branch: ['if_statement', 'expression_case', 'type_case', 'communication_case', 'default_case'],
        return: ['return_statement'],
    },
    // testify, with or without a suite, and Gomega, quicktest and gomock.
    assertion: /^(?:assert|require|is|must|qt)\.(?!New\()[A-Z]\w*|^(?:s|suite|r|req)\.(?:(?:Require|Assert)\(\)\.\w+|(?:Not|No)?(?:Equal\w*|Nil|Empty|Contains|Error\w*|True|False|Len|Zero|Greater\w*|Less\w*)\b)|^(?:g\.)?(?:Expect|Eventually|Consistently)\b|\.EXPECT\(\)/,
    failure: /^(?:t|tb|tt|b|f|\w+\.T\(\))\.(?:Error|Fatal|Fail)\w*\(/,
    noMatcher: /^(?:g\.)?(?:Expect|Eventually|Consistently)\(,?\)$/,
    mayAssert: /^\w+\.Run\(,\)$/,
    existence: /^if ([^;]*; )?([\w.]+(?:\(.*\))?) == nil \{ $|^(?:assert|require)\.NotNil\(t, ([^"]*)(?:, " *")?\)$/,
    noError: /^if (?:.*; )?\w*[eE]rr != nil \{ $|^[\w.()]+\.NoErrorf?\(/,
    declared: /^[ \t]*\/\/ (?:Unordered o|O)utput:.*(?:\n[ \t]*\/\/.*)*/m,
    imports: /^(?:import |\t)(?:\w+ )?"(?:[^"\n]*\/)?(?<module>[^"\n/]+)"$/gm,
});

;// CONCATENATED MODULE: ./src/languages/go/tables.ts
// The loops and local functions that start subtests, and the rows that they run.


/** `rows = append(rows, ` */
const APPEND = /^(\w+) = append\(\1,/;
/** The title in `t.Run(fmt.Sprint("case ", i), func(`. */
const TITLE = /\.Run\((.{0,300}?)(?:, func\(|$)/gm;
/** Some versions of the grammar wrap a block's statements in one more node. */
function statementsOf(block) {
    return (0,tree_sitter/* childrenOf */.LU)(block).find(({ type }) => type === 'statement_list') ?? block;
}
const nameOf = (variable) => ((0,tree_sitter/* field */.ZZ)(variable, 'left') ?? (0,tree_sitter/* field */.ZZ)(variable, 'name'))?.text ?? '';
const tables_valueOf = (variable) => (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(variable, 'right') ?? (0,tree_sitter/* field */.ZZ)(variable, 'value'))[0];
const literalTable = (node) => node?.type === 'composite_literal' ? (0,tree_sitter/* tableOf */.c_)((0,tree_sitter/* field */.ZZ)(node, 'body')) : undefined;
/** Gives the function that finds the table which an expression stands for. */
function tableReader(root, variables) {
    const byName = (0,collections/* groupBy */.$z)(variables, nameOf);
    const functions = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,tree_sitter/* childrenOf */.LU)(root), (each) => (0,tree_sitter/* field */.ZZ)(each, 'name')?.text));
    const appends = (0,tree_sitter/* nodesByName */.e2)(() => (0,tree_sitter/* findAll */.JW)(root, 'assignment_statement'), ({ text }) => APPEND.exec(text)?.[1]);
    const returnedBy = (0,collections/* memoize */.Bj)((name) => {
        const last = (0,tree_sitter/* childrenOf */.LU)(statementsOf((0,tree_sitter/* field */.ZZ)(functions().get(name)?.[0], 'body'))).at(-1);
        return last?.type === 'return_statement' ? literalTable((0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* childrenOf */.LU)(last)[0])[0]) : undefined;
    });
    const calledTable = (node) => node?.type === 'call_expression' ? returnedBy((0,tree_sitter/* field */.ZZ)(node, 'function')?.text ?? '') : undefined;
    const heldBy = (0,collections/* memoize */.Bj)((variable) => {
        const { endIndex: start } = variable;
        const table = literalTable(tables_valueOf(variable)) ?? calledTable(tables_valueOf(variable));
        const named = byName.get(nameOf(variable)) ?? [];
        const end = named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < start)]?.startIndex ?? Infinity;
        const added = appends(nameOf(variable), { start, end }).map(tree_sitter/* spanOf */.ee);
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
        namedTable((0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(items, 'arguments'))[0]);
}
/** A number in a title is a row's own only if every name in the title is the row or its fields. */
function isNumbered(body, row) {
    return [...body.text.matchAll(TITLE)].some(([, title = '']) => [...title.replace(/"[^"]*"|\w+\[\w+\]/g, '').matchAll(/(?<![\w.])[A-Za-z_]\w*(?![\w(])/g)].some(([name]) => ![row, 'fmt', 'strconv', 'strings'].includes(name)));
}
function findLoops(root, holdsSubtest) {
    const variables = (0,tree_sitter/* findAll */.JW)(root, 'short_var_declaration', 'var_spec');
    const readTable = tableReader(root, variables);
    const loops = (0,tree_sitter/* findAll */.JW)(root, 'for_statement')
        .filter(holdsSubtest)
        .map((loop) => {
        const [range, body] = [(0,tree_sitter/* childrenOf */.LU)(loop).find(({ type }) => type === 'range_clause'), (0,tree_sitter/* field */.ZZ)(loop, 'body') ?? loop];
        return {
            ...(0,tree_sitter/* spanOf */.ee)(body),
            kind: 'loop',
            name: '',
            table: readTable((0,tree_sitter/* field */.ZZ)(range, 'right')),
            isNumbered: isNumbered(body, (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(range, 'left'))[1]?.text),
        };
    });
    // In `run := func(name string) { t.Run(name, …) }`, each call of `run` is a row.
    const calls = (0,tree_sitter/* nodesByName */.e2)(() => (0,tree_sitter/* findAll */.JW)(root, 'call_expression'), (call) => (0,tree_sitter/* field */.ZZ)(call, 'function')?.text);
    const wrappers = variables
        .filter((variable) => holdsSubtest(variable) && tables_valueOf(variable)?.type === 'func_literal')
        .map((variable) => {
        const { endIndex: start } = variable;
        const rows = calls(nameOf(variable), { start, end: variable.parent?.endIndex ?? start }).map(tree_sitter/* spanOf */.ee);
        const span = (0,tree_sitter/* spanOf */.ee)(tables_valueOf(variable) ?? variable);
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
    const [format] = node.text.startsWith('fmt.Sprintf(') ? (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(node, 'arguments')) : [];
    if (format?.type === 'interpreted_string_literal')
        return (0,strings/* stringValue */.r$)(format).replace(/%[-+# \d.]*[a-zA-Z]/g, language/* WILDCARD */.b);
    const parts = node.type === 'binary_expression' ? (0,tree_sitter/* childrenOf */.LU)(node) : [];
    return (parts.map((part) => (part.type === 'interpreted_string_literal' ? (0,strings/* stringValue */.r$)(part) : language/* WILDCARD */.b)).join('') ||
        language/* WILDCARD */.b);
}
function testAt(node, name, body) {
    const isSkipped = body?.text.includes('.Skip') === true && (0,tree_sitter/* hasStatement */.IX)(statementsOf(body), /./, SKIP_STATEMENT);
    return { ...(0,tree_sitter/* spanOf */.ee)(node), kind: 'test', name, body: body && (0,tree_sitter/* spanOf */.ee)(body), isSkipped };
}
/** testify runs a suite's methods under the test that starts it: `func TestCart(t) { suite.Run(t, new(CartSuite)) }`. */
function suiteRunner(method, text) {
    const type = /(\w+)\)$/.exec((0,tree_sitter/* field */.ZZ)(method, 'receiver')?.text ?? '')?.[1] ?? '';
    return (new RegExp(String.raw `^func (Test\w*)\(.*\n(?:\t.*\n|\n){0,20}?\tsuite\.Run\(.*\b${type}\b`, 'm').exec(text)?.[1] ??
        language/* WILDCARD */.b);
}
function read(root, text) {
    const mayHaveSubtests = text.includes('.Run(');
    if (mayHaveSubtests)
        (0,tree_sitter/* searchOnce */.SE)(root, 'call_expression', 'short_var_declaration', 'var_spec', 'for_statement', 'assignment_statement');
    const subtests = (mayHaveSubtests ? (0,tree_sitter/* findAll */.JW)(root, 'call_expression') : []).flatMap((call) => {
        RUN.lastIndex = call.startIndex;
        const [title, callback, extra] = RUN.test(text) && (0,tree_sitter/* field */.ZZ)(call, 'arguments')?.startIndex === RUN.lastIndex - 1
            ? (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'))
            : [];
        const isSubtest = title &&
            callback &&
            !extra &&
            !/^(?:t|ctx)$/.test(title.text) &&
            (callback.type === 'func_literal' || /^[tbs]\./.test(call.text));
        return isSubtest
            ? {
                ...testAt(call, titleOf(title), (0,tree_sitter/* field */.ZZ)(callback, 'body')),
                runs: callback.type === 'identifier' ? callback.text : undefined,
            }
            : [];
    });
    const holdsSubtest = (node) => (0,tree_sitter/* holdsAny */.Ng)(node, subtests);
    // The rows of a loop with no subtest have only their test's result, so their comments are left to that test.
    const loops = subtests.length > 0 ? findLoops(root, holdsSubtest) : [];
    // A subtest inside an `if` may not have run, and then has no result at all.
    const branchesIn = (node) => holdsSubtest(node) ? (0,tree_sitter/* findAll */.JW)(node, 'if_statement').filter(holdsSubtest).map(tree_sitter/* spanOf */.ee) : [];
    const functions = (0,tree_sitter/* childrenOf */.LU)(root).flatMap((node) => {
        const name = (0,tree_sitter/* field */.ZZ)(node, 'name')?.text ?? '';
        if (!TEST_NAME.test(name))
            return name && holdsSubtest(node) ? [{ ...(0,tree_sitter/* spanOf */.ee)(node), kind: 'shared', name }] : [];
        const test = { ...testAt(node, name, (0,tree_sitter/* field */.ZZ)(node, 'body')), uncertainParts: branchesIn(node), runsOnce: true };
        return [node.type === 'method_declaration' ? { ...test, aliases: [`${suiteRunner(node, text)}/${name}`] } : test];
    });
    // In `t.Run("add", testAdd)`, the comments of `testAdd` are the subtest's, unless others run it too.
    const byFunction = (0,collections/* groupBy */.$z)(subtests, ({ runs }) => runs);
    const definitions = new Map((0,tree_sitter/* childrenOf */.LU)(root).flatMap((node) => {
        const name = node.type === 'function_declaration' ? ((0,tree_sitter/* field */.ZZ)(node, 'name')?.text ?? '') : '';
        const [only, another] = byFunction.get(name) ?? [];
        return only && !another && !TEST_NAME.test(name) && !holdsSubtest(node) ? [[only, (0,tree_sitter/* spanOf */.ee)(node)]] : [];
    }));
    const defined = subtests.map((subtest) => ({ ...subtest, definition: definitions.get(subtest) }));
    const file = {
        ...(0,tree_sitter/* spanOf */.ee)(root),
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
        return [external_node_path_.posix.join(module, external_node_path_.posix.dirname((0,tree/* pathBelow */.Br)(manifest?.folder ?? '', path)))];
    },
    comment: '//',
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('go'), read, assertions_findChecks),
};

;// CONCATENATED MODULE: ./src/languages/go/runners.ts


const runners_runners = [
    {
        name: 'Go',
        isUsed: hasFile(/^go\.mod$/),
        setup: ({ folder }) => [
            { uses: 'actions/setup-go@v6', with: `go-version-file: ${JSON.stringify((0,tree/* joinPath */.uJ)(folder, 'go.mod'))}` },
        ],
        command: () => 'go test -json ./... > go-test.json',
        results: 'go-test.json',
        framework: 'go',
    },
];

;// CONCATENATED MODULE: ./src/languages/go/stubs.ts

const stubs_stubText = (stub) => `func Test_${stub.identifier}(t *testing.T) {\n${prefixLines('\t//', stubComment(stub))}\tt.Fatal("${NOT_WRITTEN}")\n}\n`;
const go_stubs_stubs = [
    {
        name: 'go',
        // `_spec` keeps a slug that ends in `linux` or `arm` from becoming a build constraint.
        path: (slug) => `spectest/${snakeCase(slug)}_spec_test.go`,
        text: (tests) => ['package spectest\n', 'import "testing"\n', ...tests.map(stubs_stubText)].join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/go/index.ts



const go = {
    finder: go_find_tests_finder,
    runners: runners_runners,
    stubs: go_stubs_stubs,
    functions: {
        files: /\.go$/,
        testCode: /^(?:import)?[ \t]+"testing"/m,
        load: async () => (await __webpack_require__.e(/* import() */ 199).then(__webpack_require__.bind(__webpack_require__, 3199))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/shared/jvm-build.ts
/** The files of Maven, Gradle, TestNG and JUnit that say which tests run. */
const JVM_BUILD_FILE = /(?:^|\/)(?:pom\.xml|(?:build|settings)\.gradle(?:\.kts)?|testng\.xml|junit-platform\.properties)$/;

;// CONCATENATED MODULE: ./src/languages/shared/junit.ts
// JUnit, TestNG and their like, as Java and Kotlin both use them.




const TEST = /^[\w.]*(?:Test(?:Factory|Template)?|Theory|Property|Example)\b/;
const junit_DISPLAY_NAME = /^(?:[\w.]+\.)?DisplayName\(\s*(?:value\s*=)?/;
/** `@DisplayName("Tax rules")`, up to the end of its argument, if a class follows before any body does. */
const CLASS_DISPLAY_NAME = /@(DisplayName\((?:"(?:[^"\\\n]|\\.)*"|[^")]){0,200}\))(?=[^{};]{0,400}\bclass )/g;
/** What makes JUnit or TestNG run a method, or each method of a class, more than once. */
const REPEATS = /Parameterized|Repeated|Factory|Template|Theor(?:y|ies)|^Property|Cartesian|dataProvider|invocationCount/;
/** In a TestNG class that has `@Test`, these methods are still no tests. */
const TESTNG_SUPPORT = /^[\w.]*(?:Before|After|DataProvider|Factory)/;
const firstString = (attributes, before) => attributes.flatMap((each) => stringAfter(each, before) ?? [])[0];
/** Gradle reports display names alone: `adds an item`, `[1] a, b` or `repetition 1 of 3`. */
function aliases(attributes, name) {
    const display = firstString(attributes, junit_DISPLAY_NAME);
    // A factory names its tests when it runs.
    if (attributes.some((each) => /^[\w.]*TestFactory\b/.test(each)))
        return [language/* WILDCARD */.b];
    const repeated = attributes.find((each) => /^(?:Parameterized|Repeated)Test\b/.test(each));
    const usual = repeated?.startsWith('Repeated') ? 'repetition {0} of {1}' : '[{index}] {arguments}';
    const pattern = repeated && (stringAfter(repeated, /\bname\s*=/) ?? usual);
    const filled = pattern
        ?.replaceAll('{displayName}', display ?? `${name}{}`)
        .replace(/\{\w*\}/g, language/* WILDCARD */.b)
        .replaceAll("''", "'");
    return [display, filled].filter((each) => each !== undefined);
}
const modifiersOf = (node) => (0,tree_sitter/* childrenOf */.LU)(node).find(({ type }) => type === 'modifiers')?.text ?? '';
/** TestNG's `@Test` on a class makes a test of each public method. In Kotlin a method is public unless it says otherwise. */
function isTestByClass(node, attributes) {
    const isPublic = node.type === 'method_declaration'
        ? /\bpublic\b/.test(modifiersOf(node))
        : !/\b(?:private|protected|internal)\b/.test(modifiersOf(node));
    return (isPublic &&
        /@(?:[\w.]+\.)?Test\b/.test(modifiersOf(node.parent?.parent)) &&
        !attributes.some((each) => TESTNG_SUPPORT.test(each)));
}
const JUNIT = {
    containerKind: 'class',
    isTest: (name, attributes, node) => attributes.some((each) => TEST.test(each)) || /^test[A-Z_]/.test(name) || isTestByClass(node, attributes),
    inputs: /^[\w.]*Source\b/,
    skip: /^[\w.]*\b(?:Disabled|Ignore)\b|^Test\([^]*\benabled ?= ?false/,
    aliases,
    runsOnce: (attributes, fileText) => !attributes.some((each) => REPEATS.test(each)) && !fileText.includes('@Factory'),
};
/** Some reports name a class by its display name. */
function jvmClassNames({ text }) {
    const fold = constantFolder(text);
    const displayNames = [...text.matchAll(CLASS_DISPLAY_NAME)].map(([, attribute = '']) => fold(attribute));
    return [
        ...classNames(text, /^package ([\w.]+)/m),
        ...displayNames.flatMap((each) => stringAfter(each, junit_DISPLAY_NAME) ?? []),
    ];
}

;// CONCATENATED MODULE: ./src/languages/shared/junit-tables.ts
// The rows of JUnit's parameterized tests and test factories, which its reports call by position: `adds(int)[1]`.


const SOURCE = /^@[\w.]*Source\b/;
/** With a header or a text block, the elements are not the rows. */
const LISTED_SOURCE = /^@[\w.]*(?:Csv|Value)Source\((?![^]*\b(?:useHeadersInDisplayName|textBlock)\b)/;
/** `@MethodSource("carts")`, or with no name, which means the test's own. */
const METHOD_SOURCE = /^@[\w.]*MethodSource(?:\("(\w+)"\))?$/;
const LIST_OF = /^(?:(?:Stream|List)\.of|Arrays\.asList)\(/;
const tableIn = (list, hasPositions) => ({
    ...(0,tree_sitter/* spanOf */.ee)(list),
    rows: (0,tree_sitter/* childrenOf */.LU)(list).map((row, index) => ({ ...(0,tree_sitter/* spanOf */.ee)(row), label: hasPositions ? `[${index + 1}]` : undefined })),
});
/** The rows of a method whose one way out is `return Stream.of(…)`. */
function returnedTable(method) {
    const statements = (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(method, 'body'));
    const exit = statements.find(({ text }) => /\breturn\b/.test(text));
    const call = exit?.type === 'return_statement' ? (0,tree_sitter/* childrenOf */.LU)(exit)[0] : undefined;
    const list = (0,tree_sitter/* field */.ZZ)(call, 'arguments');
    // In `Stream.of(…).filter(…)`, the arguments are the filter's.
    return call && list && LIST_OF.exec(call.text)?.[0].length === list.startIndex - call.startIndex + 1
        ? tableIn(list, true)
        : undefined;
}
function junitTables(root) {
    const methods = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,tree_sitter/* findAll */.JW)(root, 'method_declaration'), (each) => (0,tree_sitter/* field */.ZZ)(each, 'name')?.text));
    const providedBy = (0,collections/* memoize */.Bj)((name) => {
        const [only, another] = (methods().get(name) ?? []).filter((each) => (0,tree_sitter/* field */.ZZ)(each, 'type')?.text !== 'void');
        return another ? undefined : returnedTable(only);
    });
    return (test, attributes) => {
        if (attributes.some(({ text }) => /^@[\w.]*TestFactory\b/.test(text))) {
            const body = (0,tree_sitter/* field */.ZZ)(test, 'body') ?? (0,tree_sitter/* childrenOf */.LU)(test).at(-1);
            // The tests in a container share its position.
            const table = body?.text.includes('dynamicContainer(') ? undefined : returnedTable(test);
            return table ?? (body && (0,tree_sitter/* unreadableTable */.qD)(body));
        }
        const sources = attributes.filter(({ text }) => SOURCE.test(text));
        const [source, ...others] = sources;
        if (!source)
            return undefined;
        const provider = others.length === 0 ? METHOD_SOURCE.exec(source.text) : null;
        if (provider)
            return providedBy(provider[1] ?? (0,tree_sitter/* field */.ZZ)(test, 'name')?.text ?? '');
        const tables = sources.flatMap((each) => {
            const [array] = (0,tree_sitter/* findAll */.JW)(each, 'element_value_array_initializer', 'collection_literal');
            const list = array ?? (0,tree_sitter/* findAll */.JW)(each, 'value_arguments')[0];
            return list ? tableIn(list, others.length === 0 && LISTED_SOURCE.test(each.text)) : [];
        });
        const [first, last] = [tables[0], tables.at(-1)];
        return first && last && { start: first.start, end: last.end, rows: tables.flatMap(({ rows }) => rows) };
    };
}

;// CONCATENATED MODULE: ./src/languages/shared/junit-assertions.ts
/** What Java and Kotlin share: JUnit, TestNG, AssertJ, Hamcrest, Truth, kotlin.test and Kotest. */
const JUNIT_ASSERTIONS = {
    assertion: /^(?:Assert(?:ions)?\.)?assert(?:That\w*|True|False|(?:Not|Array|Iterable|Content)?(?:Equals|Same|Null)|Throws\w*|Fails\w*|DoesNotThrow|InstanceOf)?\b|[ .]should(?:Not)?(?:Be|Have|Contain|Equal|Match|Start|End)\w*/,
    failure: /^(?:Assert(?:ions)?\.)?fail\(/,
    noMatcher: /^(?:Assertions\.)?assertThat\(\)(?:\.(?:as|describedAs|withFailMessage)\(,?\))?$/,
    // RestAssured and Awaitility.
    mayAssert: /\.(?:then\(\)\.|until\w*[({])/,
    existence: /^(?:Assert(?:ions)?\.)?(?:assertNotNull\((.*)\)|assertThat\((.*)\)\.isNotNull\(\))$|^(.*)(?: shouldNotBe null|\.shouldNotBeNull\(\))$/,
    // A failed assertion is an Error, which a handler for Exception does not catch.
    catchesFailure: /^catch ?\([^)]*\b(?:Throwable|Error|Assertion\w*Error)\b/,
    declared: /@Test ?\([^)]*\bexpected\w* ?=[^)]*\)/,
    imports: /^import (?:static )?(?<module>[\w.]+)\.\w+/gm,
};

;// CONCATENATED MODULE: ./src/languages/java/assertions.ts


const java_assertions_findChecks = checksFinder({
    ...JUNIT_ASSERTIONS,
    nodes: {
        call: ['method_invocation', 'assert_statement'],
        function: ['method_declaration', 'lambda_expression'],
        branch: ['if_statement', 'switch_block_statement_group', 'switch_rule'],
        try: ['try_statement', 'try_with_resources_statement'],
        handler: ['catch_clause'],
        return: ['return_statement'],
        throw: ['throw_statement'],
    },
    hasImplicitSelf: true,
});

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
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('java'), (root, text) => ({
        declarations: findAnnotatedTests(find_tests_SYNTAX, root, text, junitTables(root)),
    }), java_assertions_findChecks),
};

;// CONCATENATED MODULE: ./src/languages/java/modules.ts
// The modules of a Maven or Gradle build, and the test framework that each one has.


const BUILD_FILE = /(?:^|\/)(?:pom\.xml|build\.gradle(?:\.kts)?)$/;
const TEST_FILE = /(?:^|\/)src\/test\/.*\.(?:java|kt)$/;
/** What shows each framework in a test, and in a build file. Where a module has several, the first is taken. */
const modules_FRAMEWORKS = [
    {
        name: 'junit',
        inTest: /\borg\.junit\.jupiter\./,
        inBuild: /junit[-.]jupiter|useJUnitJupiter|spring-boot-starter-[\w-]*test|quarkus-junit|micronaut-test-junit5/,
    },
    { name: 'testng', inTest: /\borg\.testng\./, inBuild: /\borg\.testng\b|useTestNG/ },
    {
        name: 'junit4',
        inTest: /\borg\.junit\.(?:[A-Z*])|\bjunit\.framework\./,
        inBuild: /<artifactId>\s*junit\s*<|\bjunit:junit\b|\blibs\.junit\b(?!\.)|useJUnit\(/,
    },
];
/** Comments, and the parts of a POM that name a library without adding it. */
const NOT_A_DEPENDENCY = /<!--[^]*?-->|<(exclusions|dependencyManagement)>[^]*?<\/\1>|^\s*\/\/.*|\bexclude\b.*/gm;
function readModule(project, buildFile) {
    const folder = (0,tree/* folderOf */.yS)(buildFile);
    const own = project.files.filter((file) => (0,tree/* isBelow */.Yw)((0,tree/* joinPath */.uJ)(folder, 'src'), file));
    const tests = own.filter((file) => (0,tree/* pathBelow */.Br)(folder, file).startsWith('src/test/'));
    const builds = project.files.filter((file) => BUILD_FILE.test(file) && (0,tree/* isBelow */.Yw)((0,tree/* folderOf */.yS)(file), buildFile));
    const buildText = builds.map((file) => project.textOf(file)?.replace(NOT_A_DEPENDENCY, '')).join('\n');
    const inTests = modules_FRAMEWORKS.filter(({ inTest }) => tests.some((file) => inTest.test(project.textOf(file) ?? '')));
    const frameworks = (0,collections/* unique */.Am)([...inTests, ...modules_FRAMEWORKS.filter(({ inBuild }) => inBuild.test(buildText))]);
    // A module that only lists others compiles no test.
    const isParent = /<packaging>\s*pom\s*</.test(project.textOf(buildFile) ?? '');
    const weight = isParent ? -1 : tests.length + Number(own.length > 0);
    return { folder, buildFile, buildText, frameworks: isParent ? [] : frameworks.map(({ name }) => name), weight };
}
/** The module with the most tests, among those that have the framework if any does. */
function testModule(project, framework) {
    const modules = project.files
        .filter((file) => BUILD_FILE.test(file) && !/\.toml$|(?:^|\/)(?:src|buildSrc|build-logic)\//.test(file))
        .map((file) => readModule(project, file));
    const fitting = modules.filter(({ frameworks }) => framework ? frameworks.includes(framework) : frameworks.length > 0);
    return (0,collections/* bestOf */.Ui)(fitting.length > 0 ? fitting : modules, ({ weight }) => weight)[0];
}

;// CONCATENATED MODULE: ./src/languages/java/runners.ts


const JAVA = {
    reads: [BUILD_FILE, TEST_FILE],
    runsSubfolders: true,
    setup: () => [{ uses: 'actions/setup-java@v5', with: 'distribution: temurin, java-version: 21' }],
    framework: 'junit',
    adapt: (project) => ({ framework: testModule(project)?.frameworks[0] ?? 'junit' }),
};
const java_runners_runners = [
    {
        ...JAVA,
        name: 'Maven',
        isUsed: hasFile(/^pom\.xml$/),
        command: (project) => `${hasFile(/^mvnw$/)(project) ? './mvnw' : 'mvn'} --batch-mode --fail-at-end test`,
        results: '**/surefire-reports/TEST-*.xml',
        output: 'target/',
    },
    {
        ...JAVA,
        name: 'Gradle',
        isUsed: hasFile(/^(?:gradlew|(?:build|settings)\.gradle(?:\.kts)?)$/),
        command: (project) => `${hasFile(/^gradlew$/)(project) ? './gradlew' : 'gradle'} test --continue`,
        results: '**/build/test-results/**/*.xml',
        output: '**/build/test-results/',
    },
];

;// CONCATENATED MODULE: ./src/languages/java/stubs.ts



/** Java reads `\u` as an escape even in a comment. */
const commentText = (text) => text.replaceAll('\\', '/');
/** TestNG's `<suiteXmlFile>` in Maven, or `suites 'testng.xml'` in Gradle. */
const LISTS_CLASSES = /<suiteXmlFile>|\bsuites[ (]*['"]/;
/** Captures the folder in `<testSourceDirectory>${project.basedir}/test</testSourceDirectory>`. */
const TEST_FOLDER = /<testSourceDirectory>\s*(?:\$\{(?:project\.)?basedir\}\/)?([\w./-]*[\w-])\/?\s*</;
function testFolderFor(framework, library, project) {
    const module = testModule(project, framework);
    if (!module)
        return 'src/test/java';
    const { folder, buildFile, buildText, frameworks } = module;
    if (!frameworks.includes(framework)) {
        const other = frameworks[0] ? `, or pass --framework ${frameworks[0]}` : '';
        refuseStubs(project, buildFile, `does not show ${library}, so a stub would not compile. Add it as a test dependency${other}.`);
    }
    if (framework === 'testng' && LISTS_CLASSES.test(buildText))
        refuseStubs(project, buildFile, 'runs only the classes in a suite file, so TestNG would not find a stub. Write the test in one of those classes.');
    return (0,tree/* joinPath */.uJ)(folder, TEST_FOLDER.exec(buildText)?.[1] ?? 'src/test/java');
}
function stubs_format(name, library, assertions, annotation) {
    // Only JUnit 5 runs what is not public.
    const access = name === 'junit' ? '' : 'public ';
    const stubText = (stub) => `${prefixLines('    //', stubComment(stub).map(commentText))}    @Test
    ${access}void case_${stub.identifier}() {
        fail("${NOT_WRITTEN}");
    }
`;
    return {
        name,
        path: (slug, project) => `${testFolderFor(name, library, project)}/spec/${classNameOf(slug)}Test.java`,
        text: (tests, _, path) => `package spec;

import static ${assertions}.fail;

import ${annotation};

${access}class ${stemOf(path)} {
${tests.map(stubText).join('\n')}}
`,
    };
}
const java_stubs_stubs = [
    stubs_format('junit', 'JUnit 5', 'org.junit.jupiter.api.Assertions', 'org.junit.jupiter.api.Test'),
    stubs_format('junit4', 'JUnit 4', 'org.junit.Assert', 'org.junit.Test'),
    stubs_format('testng', 'TestNG', 'org.testng.Assert', 'org.testng.annotations.Test'),
];

;// CONCATENATED MODULE: ./src/languages/java/index.ts




const java = {
    finder: java_find_tests_finder,
    runners: java_runners_runners,
    stubs: java_stubs_stubs,
    runnerConfig: JVM_BUILD_FILE,
    functions: {
        files: java_find_tests_finder.files,
        testCode: /^import (?:static )?org\.(?:junit|testng|mockito)\./m,
        load: async () => (await __webpack_require__.e(/* import() */ 365).then(__webpack_require__.bind(__webpack_require__, 365))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/javascript/assertions.ts

const javascript_assertions_findChecks = checksFinder({
    nodes: {
        // Chai's `expect(x).to.be.true` ends in a property.
        call: ['call_expression', 'member_expression'],
        function: ['arrow_function', 'function_expression', 'function_declaration', 'method_definition'],
        branch: ['if_statement', 'switch_case', 'switch_default'],
        try: ['try_statement'],
        handler: ['catch_clause'],
        return: ['return_statement'],
        throw: ['throw_statement'],
    },
    assertion: /^(?:(?:t|chai)\.)?(?:expect|assert)(?:\.\w+)*(?=\()|^assert(?:Equals|Exists)\b|^t\.(?:is|not|ok|notOk|true|false|truthy|falsy|pass|like|regex|snapshot|\w*(?:[eE]quals?|[sS]ame|[mM]atch|[tT]hrows|rejects)\w*)(?=\()|\.should\b/,
    failure: /^(?:(?:expect|assert|t|done)\.(?:fail|unreachable)|fail)\(/,
    noMatcher: /^expect(?:\.soft)?\(,?\)(?:\.(?:not|resolves|rejects|to|be|have|deep))*(?:\.to[A-Z]\w*)?$/,
    soft: /^expect\.soft|^t\.(?!assert)/,
    // Testing Library, Playwright and Cypress throw if what they look for is not there.
    mayAssert: /(?:^|\.)(?:(?:get|find)(?:All)?By[A-Z]\w*|waitFor\w*)\(,?\)$|^cy\.(?:contains|get)\(|^done\(/,
    existence: /^expect\((.*)\)\.(?:toBeDefined|toBeTruthy|not\.toBe(?:Null|Undefined)|to\.(?:exist|not\.be\.(?:null|undefined)))(?:\(\))?$|^expect\(.*\)\.toBeInstanceOf\((?:Function|Object)\)$|^(?:expect|assert[\w.]*)\(typeof [\w.]+(?:\)\.\w+\(|, | ===? )" "\)$|^assert(?:\.ok|\.exists|\.isDefined|Exists)?\((\w+)\)$|^assert\.not\w*Equal\((.*), (?:undefined|null)\)$/,
    catchesFailure: /^catch\b/,
    imports: /^(?:import\b[^;'"]{0,2000}|[ \t]*(?:const|let|var) [^=;]{1,500}= (?:require|await import)\()['"](?<module>[^'"\n]*)/gm,
});

;// CONCATENATED MODULE: ./src/languages/javascript/steps.ts

/** Whatever is in one of these runs whenever it does. */
const ALWAYS_RUNS = /^(?:statement_block|expression_statement|return_statement|await_expression|lexical_declaration|variable_declarator|assignment_expression)$/;
const steps_MAX_DEPTH = 60;
const calleeOf = (call) => (0,tree_sitter/* field */.ZZ)(call, 'function')?.text ?? '';
const argumentsOf = (call) => (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'));
const mayLeaveEarly = ({ type, text }) => !ALWAYS_RUNS.test(type) && /\breturn\b/.test(text);
/** `async (step) => { step.skip(isMobile); }` */
function maySkipItself(callback) {
    const name = /\w+/.exec(((0,tree_sitter/* field */.ZZ)(callback, 'parameters') ?? (0,tree_sitter/* field */.ZZ)(callback, 'parameter'))?.text ?? '')?.[0];
    return name !== undefined && (0,tree_sitter/* field */.ZZ)(callback, 'body')?.text.includes(`${name}.skip(`) === true;
}
function stepsThatRun(node, depth = 0) {
    if (!node || depth > steps_MAX_DEPTH)
        return [];
    if (node.type === 'try_statement')
        return (0,tree_sitter/* field */.ZZ)(node, 'handler') ? [] : stepsThatRun((0,tree_sitter/* field */.ZZ)(node, 'body'), depth + 1);
    if (node.type === 'call_expression') {
        const callback = /^\w+\.step$/.test(calleeOf(node)) ? argumentsOf(node)[1] : undefined;
        return callback && !maySkipItself(callback) ? [node, ...stepsThatRun((0,tree_sitter/* field */.ZZ)(callback, 'body'), depth + 1)] : [];
    }
    const children = ALWAYS_RUNS.test(node.type) ? (0,tree_sitter/* childrenOf */.LU)(node) : [];
    const exit = children.findIndex(mayLeaveEarly);
    return (exit < 0 ? children : children.slice(0, exit)).flatMap((child) => stepsThatRun(child, depth + 1));
}
/**
 * `tags` are the titles of a test's steps, and annotations that it adds to itself. `uncertain` are its other steps.
 * A step on one of `testParameters` is Deno's, and has a result of its own.
 */
function readSteps(body, testParameters) {
    if (!body || !/\.step[.(]|annotations\.push\(/.test(body.text))
        return { tags: [], uncertain: [] };
    const hasNoResult = (call) => !testParameters.has(calleeOf(call).replace(/\.step$/, ''));
    const calls = (0,tree_sitter/* findAll */.JW)(body, 'call_expression').filter(hasNoResult);
    const steps = stepsThatRun(body).filter(hasNoResult);
    const certain = new Set(steps.map(({ id }) => id));
    const annotations = calls.filter((call) => /\bannotations\.push$/.test(calleeOf(call)));
    // `clock.step(1)` has no callback, and is no step of a test.
    const isStep = (call) => /^\w+\.step(?:\.skip)?$/.test(calleeOf(call)) && argumentsOf(call).length > 1;
    return {
        tags: [...steps, ...annotations].flatMap((call) => argumentsOf(call)[0]?.text ?? []),
        uncertain: calls.filter((call) => isStep(call) && !certain.has(call.id)).map(tree_sitter/* spanOf */.ee),
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/calls.ts
// Reads one call that declares a test, a suite or a step: `it.skip.each(rows)('adds %s', () => {})`.




const SUITE = /^[xf]?(?:describe|context|suite)$/;
const calls_TEST = /^[xf]?(?:it|test|specify)$/;
/** These take a table or a condition, and give the function that takes the title. */
const CURRIED = ['each', 'for', 'prop', 'skipIf', 'runIf', 'todoIf', 'failingIf', 'concurrentIf', 'serialIf', 'if'];
const MODIFIERS = [
    ...CURRIED,
    'only',
    'skip',
    'todo',
    'fixme',
    'fail',
    'fails',
    'failing',
    'expectFailure',
    'ignore',
    'step',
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
const FUNCTIONS = ['arrow_function', 'function_expression', 'function', 'method_definition'];
/** `this.skip()`, `t.skip('why')` or `test.skip(true, 'why')`. Not `test.skip('title', …)`, which declares a test. */
const calls_SKIP_STATEMENT = /^(?:return )?(?:(?:this|t|ctx|test)\.(?:skip|fixme)\(\s*(?:\)|true\b)|(?:t|ctx)\.(?:skip|todo)\(\s*['"`])/;
const FAIL_STATEMENT = /^test\.fail\(\s*(?:\)|true\b)/;
const SKIP_OPTION = /^(?:skip|todo|ignore): *(?:true|['"`])/;
/** A report shows an expected failure as a pass, so any condition but `false` is taken to hold. */
const FAIL_OPTION = /^(?:fails|failing|expectFailure)\b(?!: *false$)/;
/** `(isCi ? it.fails : it)` or `test.failingIf(isCi)` */
const FAIL_CALLEE = /^\(.*\.(?:fail|expectFailure)|\.failingIf\((?!false\))/;
/** `it.skipIf(true)`, `it.runIf(false)` or `test.if(false)` */
const SKIP_CALLEE = /\.(?:(?:skip|todo)If\(true|(?:runIf|if)\(false)\)/;
function calls_titleOf(node, depth = 0) {
    if (node.type === 'string')
        return (0,strings/* stringValue */.r$)(node);
    if (node.type === 'template_string')
        return (0,strings/* stringValue */.r$)(node, (0,tree_sitter/* childrenOf */.LU)(node).filter(({ type }) => type === 'template_substitution'));
    const parts = node.type === 'binary_expression' && (0,tree_sitter/* field */.ZZ)(node, 'operator')?.type === '+' && depth < 20 ? (0,tree_sitter/* childrenOf */.LU)(node) : [];
    return parts.map((part) => calls_titleOf(part, depth + 1)).join('') || language/* WILDCARD */.b;
}
/** `describe(Cart, …)` and `describe(Cart.name, …)` are reported as `Cart`. */
const functionName = ({ text }) => /^(\w+)(?:\.name)?$/.exec(text)?.slice(1) ?? [];
/** `it.skip.each(rows)` has the names skip and each, and the table rows. Undefined if it is no such chain. */
function readCallee(call) {
    const names = [];
    let table;
    let node = (0,tree_sitter/* field */.ZZ)(call, 'function');
    for (let isCalled = false; node && !/^(?:identifier|parenthesized_expression)$/.test(node.type);) {
        const name = (0,tree_sitter/* field */.ZZ)(node, 'property')?.text ?? (0,tree_sitter/* field */.ZZ)(node, 'index')?.text.slice(1, -1);
        if (node.type === 'call_expression') {
            const args = (0,tree_sitter/* field */.ZZ)(node, 'arguments');
            if (/\.(?:each|for)$/.test((0,tree_sitter/* field */.ZZ)(node, 'function')?.text ?? ''))
                table = args?.type === 'arguments' ? (0,tree_sitter/* childrenOf */.LU)(args)[0] : args;
            [node, isCalled] = [(0,tree_sitter/* field */.ZZ)(node, 'function'), true];
        }
        else if (name === undefined || !MODIFIERS.includes(name) || CURRIED.includes(name) !== isCalled)
            return undefined;
        else {
            names.push(name);
            [node, isCalled] = [(0,tree_sitter/* field */.ZZ)(node, 'object'), false];
        }
    }
    return { names, table };
}
const isFunction = ({ type }) => FUNCTIONS.includes(type);
/** A title, options and a function come in any order, and Deno also takes all three as `{ name, ignore, fn }`. */
function readArguments(args) {
    const options = (0,tree_sitter/* childrenOf */.LU)(args.find(({ type }) => type === 'object'));
    const option = (key) => {
        const found = options.find((each) => ((0,tree_sitter/* field */.ZZ)(each, 'key') ?? (0,tree_sitter/* field */.ZZ)(each, 'name') ?? each).text === key);
        return (0,tree_sitter/* field */.ZZ)(found, 'value') ?? found;
    };
    const [first] = args;
    const isTitleFirst = first !== undefined && first.type !== 'object' && (!isFunction(first) || args.length > 1);
    const callback = args.slice(Number(isTitleFirst)).find(isFunction) ?? (isTitleFirst ? undefined : option('fn'));
    return {
        // `test(function adds() {})` is named after its function.
        title: isTitleFirst ? first : (option('name') ?? (0,tree_sitter/* field */.ZZ)(callback, 'name')),
        callback,
        options: options.map(({ text }) => text),
    };
}
/** `callee` is the first name of the call. */
function readCall(call, callee, context) {
    const chain = readCallee(call);
    const args = chain ? (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments')) : [];
    const { title, callback, options } = readArguments(args);
    if (!chain || !title)
        return undefined;
    const has = (...names) => names.some((name) => chain.names.includes(name));
    if (has('step') && !context.testParameters.has(callee))
        return undefined;
    const isStandard = SUITE.test(callee) || calls_TEST.test(callee);
    // Playwright's `test.skip(condition, 'reason')` declares nothing.
    const isTitled = /string$/.test(title.type) || (args.length > 1 && !has('skip', 'fixme', 'fail'));
    if (!callback && !((isStandard || has('step')) && isTitled))
        return undefined;
    const isSuite = has('describe') || (!has('step', 'test') && (SUITE.test(callee) || callee.startsWith('describe')));
    const body = (0,tree_sitter/* field */.ZZ)(callback, 'body');
    const parameter = /^\(?\s*(\w+)/.exec(((0,tree_sitter/* field */.ZZ)(callback, 'parameters') ?? (0,tree_sitter/* field */.ZZ)(callback, 'parameter'))?.text ?? '')?.[1];
    if (parameter !== undefined && !chain.table)
        context.testParameters.add(parameter);
    const written = title.id === (0,tree_sitter/* field */.ZZ)(callback, 'name')?.id ? title.text : calls_titleOf(title);
    const name = has('each', 'for') ? written.replace(PLACEHOLDER, language/* WILDCARD */.b).replaceAll('%%', '%') : written;
    const steps = readSteps(isSuite ? undefined : body, context.testParameters);
    const calleeText = (0,tree_sitter/* field */.ZZ)(call, 'function')?.text ?? '';
    return {
        ...(0,tree_sitter/* spanOf */.ee)(call),
        kind: isSuite ? 'suite' : 'test',
        name,
        aliases: isSuite && name === language/* WILDCARD */.b ? functionName(title) : [],
        body: body && (0,tree_sitter/* spanOf */.ee)(body),
        tags: [...options.filter((option) => /^(?:tags?|annotation|meta)\b/.test(option)), ...steps.tags],
        table: context.readTable(chain.table),
        isNumbered: POSITION.test(title.text),
        uncertainParts: steps.uncertain,
        isSkipped: (isStandard && callee.startsWith('x')) ||
            has('skip', 'todo', 'fixme', 'ignore') ||
            (args.length === 1 && !callback) ||
            SKIP_CALLEE.test(calleeText) ||
            options.some((option) => SKIP_OPTION.test(option)) ||
            (0,tree_sitter/* hasStatement */.IX)(body, /\.(?:skip|fixme|todo)\(/, calls_SKIP_STATEMENT),
        expectsFailure: has('fail', 'fails', 'failing', 'expectFailure') ||
            context.failingAliases.has(callee) ||
            FAIL_CALLEE.test(calleeText) ||
            options.some((option) => FAIL_OPTION.test(option)) ||
            (0,tree_sitter/* hasStatement */.IX)(body, /\.fail\(/, FAIL_STATEMENT),
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/tables.ts


/** These drop or reorder rows, and leave each as it was. */
const KEEPS_ROWS = /^(?:filter|slice|sort|toSorted|reverse|toReversed|entries|values)$/;
const MAX_STEPS = 8;
function rowsIn(list) {
    const rows = (0,tree_sitter/* childrenOf */.LU)(list).map((row) => {
        const key = (0,tree_sitter/* field */.ZZ)(row, 'key');
        return { ...(0,tree_sitter/* spanOf */.ee)(row), key: key?.type === 'property_identifier' ? key.text : undefined };
    });
    return { ...(0,tree_sitter/* spanOf */.ee)(list), rows };
}
/** Gives the function that finds the rows of a table, following a name to its declaration. */
function tables_tableReader(root) {
    const variables = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,tree_sitter/* findAll */.JW)(root, 'variable_declarator'), (each) => (0,tree_sitter/* field */.ZZ)(each, 'name')?.text));
    const tables = new Map();
    /** The expression that gives this one its rows. */
    function sourceOf(node) {
        if (/^(?:as|satisfies|parenthesized)_expression$/.test(node.type))
            return (0,tree_sitter/* childrenOf */.LU)(node)[0];
        if (node.type === 'identifier') {
            const named = variables().get(node.text) ?? [];
            return (0,tree_sitter/* field */.ZZ)(named[(0,collections/* countWhile */.PR)(named, ({ startIndex }) => startIndex < node.startIndex) - 1], 'value');
        }
        const callee = node.type === 'call_expression' ? (0,tree_sitter/* field */.ZZ)(node, 'function') : undefined;
        if ((0,tree_sitter/* field */.ZZ)(callee, 'object')?.text === 'Object')
            return (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(node, 'arguments'))[0];
        return KEEPS_ROWS.test((0,tree_sitter/* field */.ZZ)(callee, 'property')?.text ?? '') ? (0,tree_sitter/* field */.ZZ)(callee, 'object') : undefined;
    }
    return (items) => {
        if (!items)
            return undefined;
        let node = items;
        for (let step = 0, next; step < MAX_STEPS && (next = sourceOf(node)); step++)
            node = next;
        const table = tables.get(node.id) ?? (/^(?:array|object)$/.test(node.type) ? rowsIn(node) : (0,tree_sitter/* unreadableTable */.qD)(node));
        tables.set(node.id, table);
        return table;
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/find-tests.ts




/** Wrappers and extended tests that are imported from elsewhere: `dbTest`, `itOnLinux`, `describeIf`. */
const WRAPPER = /^(?:it|test|describe)[A-Z_]|[a-z](?:Test|It)$/;
/** `const withDb = test.extend(…)`, `const maybe = ok ? it : it.skip` or `import { test as base }` */
const RENAMED = /\b(\w{1,60}) ?= ?(?:\w+\.extend\b|(?:[^\n;?]{1,80}\? )?(?:it|test)\b(?![(\w]))|\b(?:test|it) as (\w+)/g;
/** `const knownBug = it.fails`, `const flaky = isCi ? it.failing : it` or `const { fails: knownBug } = it` */
const FAILING_ALIAS = /\b(\w{1,60})\s*=\s*(?:[^;?={}]{1,80}\?\s*(?:[\w.]{1,60}\s*:\s*)?)?\w{1,60}(?:\.\w+){0,3}?\.(?:fail(?:s|ing)?\b(?!\()|failingIf\((?!false\))|expectFailure\b(?!\())|\{[\w\s,:]{0,80}?\b(?:fail(?:s|ing)?: (\w+)|(fail(?:s|ing)?))\b[\w\s,:]{0,80}\} ?= ?(?:it|test)\b/g;
/** `(isOn ? it : it.skip)(`. Captures the first name. */
const CHOSEN_CALLEE = /\([^\n?]{1,120}\? *(it|test|describe)\b[\w.]* *: *\1\b[\w.]*\)\(/y;
/** `t.step` or `context.test` */
const SUBTEST = /^\w+\.(?:step|test)$/;
/** The first name of a call. `t.test(…)` and `Deno.test(…)` count from `test`. */
const CALLEE = /(?:(?:t|Deno)\.(?=test\b))?([\w$]+)/y;
/** `function storeContract(…)` or `export const storeContract = (…) =>` at the top of a file. */
const HELPER = /^(?:export )?(?:default )?(?:(?:async )?function (\w+)|const (\w+)(?::[^=\n]+)? = (?:async )?(?:\(|function\b|\w+ =>))/;
/** `for (const i in rows)` or `for (const [i, row] of rows.entries())` */
const COUNTING_LOOP = /^for ?\(\w+ \w+ in |\.(?:entries|keys)\(\)/;
/** `count++` or `count += 1` */
const COUNTER = /\+\+|\+= ?1\b/;
function find_tests_read(root, text) {
    const renamed = new Set([...text.matchAll(RENAMED)].map(([, assigned, imported]) => assigned ?? imported));
    const failing = new Set((/fail/i.test(text) ? [...text.matchAll(FAILING_ALIAS)] : []).map(([, ...names]) => names.join('')));
    const readTable = tables_tableReader(root);
    const context = { readTable, failingAliases: failing, testParameters: new Set() };
    (0,tree_sitter/* searchOnce */.SE)(root, 'call_expression', 'for_in_statement');
    const calls = (0,tree_sitter/* findAll */.JW)(root, 'call_expression');
    const tests = calls.flatMap((call) => {
        const pattern = text[call.startIndex] === '(' ? CHOSEN_CALLEE : CALLEE;
        pattern.lastIndex = call.startIndex;
        const callee = pattern.exec(text)?.[1] ?? '';
        const mayDeclare = SUITE.test(callee) ||
            calls_TEST.test(callee) ||
            WRAPPER.test(callee) ||
            renamed.has(callee) ||
            failing.has(callee) ||
            (context.testParameters.has(callee) && SUBTEST.test((0,tree_sitter/* field */.ZZ)(call, 'function')?.text ?? ''));
        return (mayDeclare ? readCall(call, callee, context) : undefined) ?? [];
    });
    const holdsTest = (node) => (0,tree_sitter/* holdsAny */.Ng)(node, tests);
    const groups = [];
    const addLoop = (loop, items, isNumbered) => groups.push({
        ...(0,tree_sitter/* spanOf */.ee)(loop),
        kind: 'loop',
        name: '',
        table: readTable(items),
        isNumbered: isNumbered || COUNTER.test(loop.text),
    });
    for (const loop of (0,tree_sitter/* findAll */.JW)(root, 'for_in_statement'))
        if (holdsTest(loop))
            addLoop(loop, (0,tree_sitter/* field */.ZZ)(loop, 'right'), COUNTING_LOOP.test(text.slice(loop.startIndex, (0,tree_sitter/* field */.ZZ)(loop, 'body')?.startIndex)));
    for (const call of text.includes('.forEach(') ? calls.filter(holdsTest) : []) {
        const callee = (0,tree_sitter/* field */.ZZ)(call, 'function');
        const parameters = (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)((0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'))[0], 'parameters'));
        if ((0,tree_sitter/* field */.ZZ)(callee, 'property')?.text === 'forEach')
            addLoop(call, (0,tree_sitter/* field */.ZZ)(callee, 'object'), parameters.length > 1);
    }
    for (const statement of (0,tree_sitter/* childrenOf */.LU)(root)) {
        const [, declared, assigned] = HELPER.exec(text.slice(statement.startIndex, statement.startIndex + 200)) ?? [];
        const name = declared ?? assigned;
        if (name !== undefined && holdsTest(statement))
            groups.push({ ...(0,tree_sitter/* spanOf */.ee)(statement), kind: 'shared', name });
    }
    const isSkipped = (0,tree_sitter/* hasStatement */.IX)(root, /^test\.(?:skip|fixme)\(/m, /^test\.(?:skip|fixme)\((?:\)|true\b)/);
    return { declarations: [{ ...(0,tree_sitter/* spanOf */.ee)(root), kind: 'file', name: '', isSkipped }, ...groups, ...tests] };
}
const [loadJavaScript, loadTypeScript, loadTsx] = ['javascript', 'typescript', 'tsx'].map((name) => (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)(name), find_tests_read, javascript_assertions_findChecks));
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




// Builds on the project's own test script, so that its flags and its environment are kept.
/** A program's name as a word of a script, perhaps at the end of a path. */
const called = (program) => new RegExp(String.raw `(?<![\w.:=-])${program}(?=\s|$)`);
const CALLS = {
    vitest: called('vitest(?: run)?'),
    jest: called(String.raw `(?:jest(?:\.js)?|(?:react-scripts|craco) test)`),
    mocha: called('(?:ts-|_)?mocha'),
    playwright: called('playwright test'),
    cucumber: called('cucumber-js'),
    node: called('(?:node|tsx) (?:[^&|;]* )?--test'),
    bun: called('bun test'),
    deno: called('deno test'),
};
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
const manifestOf = (0,collections/* memoizeWeakly */.qe)(({ settings }) => (0,json/* parseJson */.q)(settings.get('package.json') ?? '{}'));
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
const hasScript = (project, call) => scriptCalling(project, call) !== undefined;
const hasKnownScript = (project) => Object.values(CALLS).some((call) => hasScript(project, call));
function commandOf(project, invocation) {
    const { call, bare, flags, wantsFlagsFirst, manager = managerOf(project).name } = invocation;
    const script = scriptCalling(project, call);
    if (!script)
        return [bare, ...flags].join(' ');
    const { name, text } = script;
    const added = flags.filter((flag) => !` ${text} `.includes(` ${flag} `)).join(' ');
    // `bun test` is Bun's runner, and not the script.
    const run = (one) => `${manager} ${one === 'test' && manager !== 'bun' ? one : `run ${(0,model_text/* shellWord */.r7)(one)}`}`;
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

;// CONCATENATED MODULE: ./src/languages/javascript/runtimes.ts
// Bun and Deno, which have test runners of their own.


const DENO_SETTINGS = /^deno\.jsonc?$/;
/** Captures the command of the task `test`. The file may have comments, so it is not parsed. */
const DENO_TASK = /"test"\s*:\s*(?:\{[^{}]*?"command"\s*:\s*)?"((?:[^"\\]|\\.)*)"/;
const BUN_TEST_FILE = /[._](?:test|spec)\.[cm]?[jt]sx?$/;
const denoTask = (project) => DENO_TASK.exec(settingsText(project, DENO_SETTINGS))?.[1] ?? scriptNamed(project, 'test') ?? '';
/** With no test script of another kind, Bun's lock file or its settings say that `bun test` is the runner. */
const usesBun = (project) => hasScript(project, CALLS.bun) ||
    (hasFile(/^(?:bun\.lockb?|bunfig\.toml)$/)(project) &&
        !['vitest', 'jest', 'mocha'].some((name) => dependsOn(project, name)) &&
        !hasKnownScript(project) &&
        scriptNamed(project, 'test') === undefined);
function bunCommand(project, report) {
    const flags = ['--pass-with-no-tests', '--reporter=junit', `--reporter-outfile=${report}`];
    const command = commandOf(project, { call: CALLS.bun, bare: 'bun test', flags, manager: 'bun' });
    // With no tests, Bun writes no report.
    return project.files.some((file) => BUN_TEST_FILE.test(file)) ? command : `touch ${report} && ${command}`;
}
function denoCommand(project, report) {
    // The task has the permissions that the tests need. Flags go to its last command.
    const task = denoTask(project)
        .split(/&&|\|\|?|;/)
        .at(-1) ?? '';
    const flags = ['--permit-no-files', `--junit-path=${report}`].filter((flag) => !task.includes(flag));
    return [CALLS.deno.test(task) ? 'deno task test' : 'deno test', ...flags].join(' ');
}
const runtimes = [
    {
        name: 'Bun',
        isUsed: usesBun,
        runsSubfolders: true,
        setup: ({ workspace, folder }) => [
            { uses: 'oven-sh/setup-bun@v2' },
            { run: 'bun install', folder: workspace?.folder ?? folder },
        ],
        command: bunCommand,
        results: 'junit.xml',
        framework: 'bun',
    },
    {
        name: 'Deno',
        isUsed: (project) => hasScript(project, CALLS.deno) ||
            (hasFile(DENO_SETTINGS)(project) && (CALLS.deno.test(denoTask(project)) || !hasKnownScript(project))),
        // A task that does not end in `deno test` cannot be given the flag for a report.
        isGuess: (project) => denoTask(project) !== '' && !denoCommand(project, '').startsWith('deno task'),
        runsSubfolders: true,
        setup: () => [{ uses: 'denoland/setup-deno@v2' }],
        command: denoCommand,
        results: 'junit.xml',
        framework: 'deno',
    },
];

;// CONCATENATED MODULE: ./src/languages/javascript/runners.ts



const setup = (project) => [
    { uses: 'actions/setup-node@v6', with: 'node-version: 24' },
    { run: managerOf(project).install, folder: (project.workspace ?? project).folder },
];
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
    ...runtimes,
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





const stubs_TEST_FILE = /[._-](?:test|spec)\.[cm]?[jt]sx?$/;
const END_TO_END = /(?:^|\/)(?:e2e|playwright|cypress)\//;
/** The first string of a setting that says which files are tests. `coverage.include` says no such thing. */
const INCLUDED = /(?<!(?:coverage|optimizeDeps|typecheck|benchmark)["']?\s*:\s*\{[^}]{0,500})\b(?:include|testMatch|spec)["']?\s*:\s*[[-]?\s*["'`]([^"'`!]*\*[^"'`]*)/;
const FOLDER = /(?:\b(?:testDir|roots|dir)["']?\s*:|^root\s*=|^"test"[^]*"include"\s*:)\s*\[?\s*["'`]([^"'`]+)/m;
const DENO_TEST_SETTINGS = /"test"\s*:\s*\{[^{}]*"include"[^{}]*/;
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
    const text = settingsText(project, settings);
    // Deno's `fmt`, `lint` and `publish` each have an `include` too.
    const config = name === 'deno' ? (DENO_TEST_SETTINGS.exec(text)?.[0] ?? '') : text;
    const script = name === 'deno' ? denoTask(project) : scriptCalling(project, CALLS[name])?.text;
    const words = script?.split(CALLS[name])[1]?.replace(/["']/g, '').split(' ') ?? [];
    const glob = INCLUDED.exec(config)?.[1] ?? words.find((word) => word.includes('*'));
    const within = FOLDER.exec(config)?.[1] ??
        words.find((word) => project.files.some((file) => word && (0,tree/* isBelow */.Yw)(word.replace(/\/$/, ''), file)));
    const top = within === undefined ? undefined : fromProject(within).replace(/\/$/, '');
    if (glob !== undefined) {
        // Where any name will do, it still takes one that marks it as a test.
        const file = fileMatching(glob, /\*\.[^.*]+$/.test(glob) ? `${slug}.test` : slug);
        return file.includes('/') || !glob.includes('**') ? file : (0,tree/* joinPath */.uJ)(top ?? testFolder(project, folder), file);
    }
    const tests = project.files.filter((file) => stubs_TEST_FILE.test(file) && (0,tree/* isBelow */.Yw)(top ?? '', file) && (name === 'playwright' || !END_TO_END.test(file)));
    const usual = name === 'playwright' || name === 'mocha' ? undefined : usualFolder({ ...project, files: tests }, stubs_TEST_FILE);
    const own = stubs_TEST_FILE.exec(tests.find((file) => file.startsWith(usual ?? '')) ?? '')?.[0];
    const isTyped = name !== 'node' && name !== 'mocha' && project.files.includes('tsconfig.json');
    // A `.js` file may be CommonJS, where the stub's `import` would fail.
    const ending = (own ?? (isTyped ? suffix.replace(/js$/, 'ts') : suffix)).replace(/\.c?js$/, name === 'node' ? '.mjs' : '$&');
    return `${usual ?? `${top || testFolder(project, folder)}/`}${slug}${ending}`;
}
function javascript_stubs_format(convention) {
    const { name, header = '', test = 'test' } = convention;
    const stubText = (stub) => `${test}(${JSON.stringify(stubName(stub))}, () => {\n${prefixLines('  //', stubSteps(stub))}  throw new Error("${NOT_WRITTEN}");\n});\n`;
    return {
        name,
        path: (slug, project) => pathFor(convention, slug, project),
        text: (tests) => header + tests.map(stubText).join('\n'),
    };
}
const importing = (from) => `import { test } from "${from}";\n\n`;
const USUAL = { folder: 'test', suffix: '.test.js' };
const javascript_stubs_stubs = [
    javascript_stubs_format({ ...USUAL, name: 'jest', settings: /^(?:jest\.config\.|package\.json)/ }),
    javascript_stubs_format({ ...USUAL, name: 'vitest', settings: /^vite(?:st)?\.config\./, header: importing('vitest') }),
    javascript_stubs_format({ ...USUAL, name: 'mocha', settings: /^\.mocharc\./, test: 'it' }),
    javascript_stubs_format({ ...USUAL, name: 'node', settings: /^$/, header: importing('node:test') }),
    javascript_stubs_format({ ...USUAL, name: 'bun', settings: /^bunfig\.toml$/, header: importing('bun:test') }),
    javascript_stubs_format({ name: 'deno', settings: DENO_SETTINGS, folder: 'tests', suffix: '_test.ts', test: 'Deno.test' }),
    javascript_stubs_format({
        name: 'playwright',
        settings: /^playwright\.config\./,
        folder: 'tests',
        suffix: '.spec.js',
        header: importing('@playwright/test'),
    }),
];

;// CONCATENATED MODULE: ./src/languages/javascript/index.ts



const javascript = {
    finder: javascript_find_tests_finder,
    runners: javascript_runners_runners,
    stubs: javascript_stubs_stubs,
    runnerConfig: /(?:^|\/)(?:(?:jest|vitest|vite|playwright|cypress|karma|ava)[\w.-]*\.(?:conf(?:ig)?|workspace)[\w.-]*\.\w+|\.mocharc\.\w+|cucumber\.\w+|package\.json|deno\.jsonc?|bunfig\.toml)$/,
    functions: {
        files: javascript_find_tests_finder.files,
        testCode: /(?:from |require\()['"](?:vitest|node:test|bun:test|@jest\/globals|@playwright\/test|@testing-library\/|@cucumber\/cucumber)/,
        load: async (path) => (await __webpack_require__.e(/* import() */ 670).then(__webpack_require__.bind(__webpack_require__, 5670))).parserFor(path),
    },
};

;// CONCATENATED MODULE: ./src/languages/kotlin/assertions.ts


const kotlin_assertions_findChecks = checksFinder({
    ...JUNIT_ASSERTIONS,
    swallows: /^runCatching ?\{\}\n/,
    nodes: {
        // The grammar reads `assertThrows<Expired> { … }` as two comparisons.
        call: ['call_expression', 'infix_expression', 'binary_expression'],
        function: ['function_declaration', 'lambda_literal', 'anonymous_function'],
        branch: ['if_expression', 'when_entry'],
        try: ['try_expression'],
        handler: ['catch_block'],
        return: ['return_expression'],
        throw: ['throw_expression'],
    },
});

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
    load: (0,tree_sitter/* treeSitterParser */.Dp)(GRAMMAR, (root, text) => ({
        declarations: findAnnotatedTests(kotlin_find_tests_SYNTAX, root, text, junitTables(root)),
    }), kotlin_assertions_findChecks),
};

;// CONCATENATED MODULE: ./src/languages/kotlin/index.ts


/** Maven and Gradle, which run its tests, are listed with Java. */
const kotlin = {
    finder: kotlin_find_tests_finder,
    runnerConfig: JVM_BUILD_FILE,
    functions: {
        files: kotlin_find_tests_finder.files,
        testCode: /^import (?:org\.junit|kotlin\.test|io\.kotest|io\.mockk)\./m,
        load: async () => (await __webpack_require__.e(/* import() */ 124).then(__webpack_require__.bind(__webpack_require__, 1124))).parse,
    },
};

// EXTERNAL MODULE: ./src/languages/no-grammar/scan.ts
var scan = __webpack_require__(8762);
;// CONCATENATED MODULE: ./src/languages/no-grammar/languages.ts

const SYNTAXES = [
    {
        extensions: 'swift dart c cc cpp cxx h hpp m mm cu scala groovy zig fs sol gleam',
        line: '//',
        blocks: [
            [String.raw `/\*`, String.raw `\*/`],
            [String.raw `^#if 0\b`, '^#e(?:ndif|lse)'],
        ],
    },
    {
        extensions: 'ex exs r jl pl t sh bash bats ps1 nim cr gd',
        line: '#',
        blocks: [
            [String.raw `#=\s`, '=#'],
            [String.raw `<#\s`, '#>'],
        ],
    },
    {
        extensions: 'lua luau hs elm purs',
        line: '--',
        blocks: [
            [String.raw `--\[=*\[`, String.raw `\]=*\]`],
            [String.raw `\{-[\s|#]`, String.raw `-\}`],
        ],
    },
    { extensions: 'clj cljs cljc el lisp rkt scm', line: ';;' },
    { extensions: 'erl', line: '%' },
    { extensions: 'vb', line: "'" },
];
const LANGUAGES_WITH_NO_GRAMMAR = SYNTAXES.map((syntax) => ({
    finder: {
        files: new RegExp(String.raw `\.(?:${syntax.extensions.replaceAll(' ', '|')})$`, 'i'),
        hasNoGrammar: true,
        comment: syntax.line,
        async load() {
            const { findTests } = await __webpack_require__.e(/* import() */ 760).then(__webpack_require__.bind(__webpack_require__, 760));
            return (text) => {
                const { lines, comments } = (0,scan/* scan */.SQ)(text, syntax);
                return { declarations: findTests(lines), comments };
            };
        },
    },
}));

;// CONCATENATED MODULE: ./src/languages/php/assertions.ts

const php_assertions_findChecks = checksFinder({
    nodes: {
        call: ['function_call_expression', 'member_call_expression', 'scoped_call_expression'],
        function: ['method_declaration', 'function_definition', 'anonymous_function', 'arrow_function'],
        branch: ['if_statement', 'case_statement'],
        try: ['try_statement'],
        handler: ['catch_clause'],
        return: ['return_statement'],
        throw: ['throw_expression'],
    },
    assertion: /^(?:\$this->|(?:self|static|Assert)::)?(?:assert(?:That|True|False|(?:Not)?(?:Equals|Same|Null|Empty))?|expect(?:Exception\w*|Output\w*)?)(?=\()|->expects\(/,
    failure: /^(?:\$this->|(?:self|static)::)fail\(/,
    noMatcher: /^expect\(\)$/,
    existence: /^[$\w]+(?:->|::)assert(?:NotNull\((.*)\)|True\((?:function|method|class)_exists\(.*\)\))$|^expect\((.*)\)->not(?:\(\))?->toBeNull\(\)$/,
    catchesFailure: /^catch ?\([^)]*\b(?:(?<!\w\\)(?:Throwable|(?:Runtime)?Exception)|ExpectationFailedException|AssertionFailedError)\b/,
    declared: /\)->throws\([^\n;]*/,
    imports: /^use (?:function )?(?<module>[\w\\]+)/gm,
});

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
    const body = (0,tree_sitter/* field */.ZZ)(method, 'body');
    const statements = (0,tree_sitter/* childrenOf */.LU)(body).filter(({ text }) => /\b(?:return|yield)\b/.test(text));
    const returned = statements[0]?.type === 'return_statement' ? (0,tree_sitter/* childrenOf */.LU)(statements[0])[0] : undefined;
    const list = returned?.type === 'array_creation_expression' ? returned : undefined;
    const rows = list ? (0,tree_sitter/* childrenOf */.LU)(list) : statements;
    if (!body || !rows.every(({ text }) => NAMED_ROW.test(text) || UNNAMED_ROW.test(text)))
        return undefined;
    let position = 0;
    return {
        ...(0,tree_sitter/* spanOf */.ee)(list ?? body),
        rows: rows.map((row) => {
            const key = NAMED_ROW.exec(row.text)?.[2];
            return { ...(0,tree_sitter/* spanOf */.ee)(row), label: key === undefined ? `#${position++}` : `"${key}"` };
        }),
    };
}
function dataProviders(root) {
    const methods = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,tree_sitter/* findAll */.JW)(root, 'method_declaration'), (each) => (0,tree_sitter/* field */.ZZ)(each, 'name')?.text));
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
const find_tests_argumentsOf = (call) => (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments')).flatMap((each) => (0,tree_sitter/* childrenOf */.LU)(each).at(-1) ?? []);
const find_tests_titleOf = (node) => node.type.endsWith('string')
    ? (0,strings/* stringValue */.r$)(node, (0,tree_sitter/* childrenOf */.LU)(node).filter(({ type }) => !/^(?:string_|escape_)/.test(type))).replaceAll(`{${language/* WILDCARD */.b}}`, language/* WILDCARD */.b)
    : language/* WILDCARD */.b;
/** Pest: `it('adds', function () { … })->group('FR-1')->skip();` */
function pestTest(statement) {
    const chain = new Map();
    let call = statement.firstNamedChild ?? undefined;
    for (; call?.type === 'member_call_expression'; call = (0,tree_sitter/* field */.ZZ)(call, 'object'))
        chain.set((0,tree_sitter/* field */.ZZ)(call, 'name')?.text ?? '', call);
    const name = (0,tree_sitter/* field */.ZZ)(call, 'function')?.text ?? '';
    const argumentsAfter = (method) => [chain.get(method)].flatMap((each) => (each ? find_tests_argumentsOf(each) : []));
    const tags = ['group', 'note', 'issue', 'ticket'].flatMap(argumentsAfter).map(({ text }) => text);
    if (name === 'uses' || name === 'pest')
        return tags.length > 0 ? [{ ...(0,tree_sitter/* spanOf */.ee)(statement), kind: 'file', name: '', tags }] : [];
    const [title, callback] = call ? find_tests_argumentsOf(call) : [];
    if (!title)
        return [];
    const body = (0,tree_sitter/* field */.ZZ)(callback, 'body');
    const isAlways = (method) => chain.has(method) && /^(?:$|true$|['"])/.test(argumentsAfter(method)[0]?.text ?? '');
    return [
        {
            ...(0,tree_sitter/* spanOf */.ee)(statement),
            kind: name === 'describe' ? 'suite' : 'test',
            name: find_tests_titleOf(title),
            aliases: name === 'it' ? [`it ${find_tests_titleOf(title)}`] : [],
            body: body && (0,tree_sitter/* spanOf */.ee)(body),
            tags,
            table: (0,tree_sitter/* tableOf */.c_)(argumentsAfter('with').find(({ type }) => type === 'array_creation_expression')),
            isSkipped: isAlways('skip') || chain.has('todo') || (!callback && chain.size === 0),
            expectsFailure: chain.has('fails'),
        },
    ];
}
function php_find_tests_read(root, text) {
    const pest = (0,tree_sitter/* findAll */.JW)(root, 'expression_statement').filter(({ startIndex }) => /^(?:it|test|describe|uses|pest)\(/.test(text.slice(startIndex, startIndex + 9)));
    return { declarations: [...findAnnotatedTests(PHPUNIT, root, text, dataProviders(root)), ...pest.flatMap(pestTest)] };
}
const php_find_tests_finder = {
    files: /\.php$/,
    // Pest makes up a class from the file's path: `Tests\Feature\CartTest`.
    reportedAs: ({ path, text }) => [...classNames(text, /\bnamespace ([\w\\]+)[;{\s]/), path.slice(0, -'.php'.length)],
    comment: '//',
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('php'), php_find_tests_read, php_assertions_findChecks),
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
const method = (stub) => `${comment('    ', stubComment(stub))}    public function test_${stub.identifier}(): void
    {
        $this->fail('${NOT_WRITTEN}');
    }
`;
const stubs_pestTest = (stub) => `test(${singleQuoted(stubName(stub))}, function () {\n${comment('    ', stubSteps(stub))}    $this->fail('${NOT_WRITTEN}');\n});\n`;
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



const php = {
    finder: php_find_tests_finder,
    runners: php_runners_runners,
    stubs: php_stubs_stubs,
    runnerConfig: /(?:^|\/)(?:phpunit[\w.]*\.(?:xml|dist)|composer\.json|Pest\.php)$/,
    functions: {
        files: php_find_tests_finder.files,
        testCode: /^use PHPUnit\\/m,
        load: async () => (await __webpack_require__.e(/* import() */ 265).then(__webpack_require__.bind(__webpack_require__, 3265))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/python/assertions.ts

const python_assertions_findChecks = checksFinder({
    nodes: {
        call: ['call', 'assert_statement', 'with_statement'],
        function: ['function_definition', 'lambda'],
        branch: ['if_statement'],
        try: ['try_statement'],
        handler: ['except_clause'],
        return: ['return_statement'],
        throw: ['raise_statement'],
    },
    assertion: /^assert\b|^self\.assert(?:True|False|(?:Not)?(?:Equal|In)|Is\w*|Greater\w*|Less\w*)\b|^(?:(?:async )?with (?:[\w.]+\(,?\), )*)?(?:(?:pytest\.)?(?:raises|warns|deprecated_call)|self\.assert(?:Raises|Warns|Logs|NumQueries)\w*)(?=\()|^(?:assert_that|expect)(?=\()/,
    failure: /^(?:pytest|self)\.fail\(|^assert False(?:,|$)/,
    // `assert (total == 3, "why")` asserts a tuple, which is always true.
    noMatcher: /^assert ?\(,\)$|^(?:expect|pytest\.raises)\(\)$/,
    existence: /^assert (?:(?!.* (?:and|or) )(.+) is not None|callable\(.*\)|hasattr\(.*\))(?:, " *x? *")?$|^self\.assertIsNotNone\((.*)\)$/,
    catchesFailure: /^except(?: ?:|[^:]*\b(?:AssertionError|(?:Base)?Exception)\b)/,
    swallows: /\nwith (?:contextlib\.)?suppress\([^)]*\b(?:AssertionError|(?:Base)?Exception)\b/,
    imports: /^[ \t]*(?:from (?<module>[\w.]+) import (?:\([^)]{0,2000}\)|.*)|import (?!\w*(?:test|helper)).*)/gm,
});

;// CONCATENATED MODULE: ./src/languages/python/tables.ts



/** `@pytest.mark.parametrize(` or `@parameterized.expand(` */
const TAKES_TABLE = /^@[\w.]*(?:parametrize|parameterized[\w.]*)\(/;
const isList = (node) => node?.type === 'list' || node?.type === 'tuple';
const tables_argumentsOf = (call) => (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'));
const keyword = (args, name) => (0,tree_sitter/* field */.ZZ)(args.find((each) => each.type === 'keyword_argument' && (0,tree_sitter/* field */.ZZ)(each, 'name')?.text === name), 'value');
/** Gives the function that follows a name to its value, if the module assigns it once. */
function moduleConstants(root) {
    const assignments = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,tree_sitter/* childrenOf */.LU)(root).flatMap(({ firstNamedChild: node }) => (node?.type === 'assignment' ? node : [])), (each) => (0,tree_sitter/* field */.ZZ)(each, 'left')?.text));
    return (node) => {
        const named = (node.type === 'identifier' ? assignments().get(node.text) : undefined) ?? [];
        return (named.length === 1 ? (0,tree_sitter/* field */.ZZ)(named[0], 'right') : undefined) ?? node;
    };
}
/** A row can have marks and an ID of its own: `pytest.param(1, id="one", marks=pytest.mark.req("FR-1"))`. */
function tables_rowsIn(list, firstName, ids) {
    const rows = (0,tree_sitter/* childrenOf */.LU)(list);
    const hasPositions = rows.every(({ type }) => type !== 'list_splat');
    const listed = hasPositions && isList(ids) ? (0,tree_sitter/* childrenOf */.LU)(ids) : [];
    return rows.map((row, index) => {
        const args = tables_argumentsOf(row);
        const id = keyword(args, 'id') ?? listed[index];
        return {
            ...(0,tree_sitter/* spanOf */.ee)(row),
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
        const call = calls.find((each) => (0,tree_sitter/* field */.ZZ)(each, 'function')?.text.endsWith('parametrize'));
        const uncertainParts = calls
            .filter((each) => each !== call)
            .flatMap(tables_argumentsOf)
            .filter(({ text }) => text.includes('\n'))
            .map(tree_sitter/* spanOf */.ee);
        const args = tables_argumentsOf(call);
        const [items, ids] = [keyword(args, 'argvalues') ?? args[1], keyword(args, 'ids')];
        if (!items)
            return { uncertainParts };
        const [list, firstName] = [valueOf(items), /['"](\w+)/.exec(args[0]?.text ?? '')?.[1] ?? ''];
        // Tests that share a list share its comments.
        const key = [list.id, firstName, ids?.text].join('\n');
        const table = tables.get(key) ??
            (isList(list) ? { ...(0,tree_sitter/* spanOf */.ee)(list), rows: tables_rowsIn(list, firstName, ids && valueOf(ids)) } : (0,tree_sitter/* unreadableTable */.qD)(list));
        tables.set(key, table);
        return { table, uncertainParts, isNumbered: ids !== undefined && !isList(valueOf(ids)) };
    };
}

;// CONCATENATED MODULE: ./src/languages/python/find-tests.ts




/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_TAG = /^@?[\w.]*(?:parametrize|parameterized[\w.]*|skip\w*|xfail|given|example|patch[\w.]*)\b/;
const find_tests_SKIP = /^@?(?:pytest\.mark\.|mark\.|unittest\.)?skip\b|\.skip[iI]f\(\s*True\b/;
const find_tests_SKIP_STATEMENT = /^(?:pytest\.(?:skip|xfail)|self\.skipTest|raise (?:unittest\.)?SkipTest)\(/;
/** `xfail` with no condition: bare, or with keyword arguments only. */
const XFAIL = /\bxfail(?:$|\(\s*(?:\)|(?!condition)\w+\s*=(?!=)))|\bexpectedFailure$/;
function docstringOf(block) {
    const [first] = (0,tree_sitter/* childrenOf */.LU)(block);
    const string = first?.type === 'expression_statement' ? first.firstNamedChild : undefined;
    return string?.type === 'string' ? [{ ...(0,tree_sitter/* spanOf */.ee)(string), isDocstring: true }] : [];
}
/** What `pytestmark = …` assigns in a module or a class. */
const assignedMarks = (block) => (0,tree_sitter/* childrenOf */.LU)(block?.text.includes('pytestmark') ? block : undefined)
    .filter(({ text }) => /^pytestmark\b/.test(text))
    .flatMap((statement) => (0,tree_sitter/* field */.ZZ)(statement.firstNamedChild, 'right') ?? [])
    .flatMap((value) => (['list', 'tuple'].includes(value.type) ? (0,tree_sitter/* childrenOf */.LU)(value) : value))
    .map(({ text }) => text);
const readMarks = (marks) => ({
    tags: marks.filter((mark) => !NOT_A_TAG.test(mark)).map(tagIn),
    isSkipped: marks.some((mark) => find_tests_SKIP.test(mark)),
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
        const definition = (0,tree_sitter/* field */.ZZ)(each, 'definition') ?? each;
        return definition.type === 'function_definition' ? (0,tree_sitter/* field */.ZZ)(definition, 'name')?.text : undefined;
    });
    const last = new Map(names.map((name, index) => [name, index]));
    return statements.filter((_, index) => names[index] === undefined || last.get(names[index]) === index);
}
function python_find_tests_read(root, text) {
    const declarations = [{ ...(0,tree_sitter/* spanOf */.ee)(root), kind: 'file', name: '', ...readMarks(assignedMarks(root)) }];
    const comments = [...docstringOf(root)];
    const valueOf = moduleConstants(root);
    const parametersOf = parametersReader(valueOf);
    /** After `req = pytest.mark.req("FR-1")`, `@req` is that mark. */
    const markOf = ({ firstNamedChild: mark }) => {
        const assigned = mark ? valueOf(mark).text : '';
        return /^(?:pytest|mark|unittest)\./.test(assigned) ? assigned : (mark?.text ?? '');
    };
    // It grows as classes are found.
    const statements = withoutShadowed((0,tree_sitter/* childrenOf */.LU)(root));
    for (const statement of statements) {
        const definition = (0,tree_sitter/* field */.ZZ)(statement, 'definition') ?? statement;
        const [name = '', block] = [(0,tree_sitter/* field */.ZZ)(definition, 'name')?.text, (0,tree_sitter/* field */.ZZ)(definition, 'body')];
        const isClass = definition.type === 'class_definition';
        if (!block || !(isClass || (definition.type === 'function_definition' && /^test/i.test(name))))
            continue;
        const decorators = (0,tree_sitter/* childrenOf */.LU)(statement).filter(({ type }) => type === 'decorator');
        const marks = readMarks([
            ...decorators.map((each) => `@${markOf(each)}`),
            ...(isClass ? assignedMarks(block) : []),
        ]);
        const end = endOf(definition, text);
        comments.push(...docstringOf(block));
        if (isClass)
            statements.push(...withoutShadowed((0,tree_sitter/* childrenOf */.LU)(block)));
        declarations.push({
            ...marks,
            kind: isClass ? 'class' : 'test',
            name,
            start: statement.startIndex,
            end,
            body: { start: isClass ? ((0,tree_sitter/* field */.ZZ)(definition, 'name')?.endIndex ?? end) : block.startIndex, end },
            bases: (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(definition, 'superclasses')).map((base) => base.text.replace(/^.*\.|\[.*/g, '')),
            ...parametersOf(decorators),
            isSkipped: marks.isSkipped === true || (0,tree_sitter/* hasStatement */.IX)(block, /skip|xfail/i, find_tests_SKIP_STATEMENT),
        });
    }
    return { declarations, comments };
}
const python_find_tests_finder = {
    files: /\.py$/,
    reportedAs: ({ path }) => [path.slice(0, -'.py'.length)],
    comment: '#',
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('python'), python_find_tests_read, python_assertions_findChecks),
};

;// CONCATENATED MODULE: ./src/languages/python/unittest.ts
// A project that tests with the standard library alone.



const unittest_TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/;
/** The files that would name pytest, if the project used it. */
const SETTINGS = /(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|tox\.ini|Pipfile|[\w-]*requirements[\w-]*\.txt)$/;
/** pytest's own files, and Django's, whose tests need its runner. */
const OTHER_RUNNER = /(?:^|\/)(?:conftest\.py|pytest\.ini|manage\.py)$/;
/** `import pytest`, or a test that is a plain function. */
const PYTEST_STYLE = /^(?:import pytest|from pytest\b|(?:async )?def test|class Test\w*:)/m;
/** The folder that `discover` must start in to find every test. It enters only the folders that are packages. */
function discoveryFolder({ files }) {
    const startFor = (folder) => folder !== '' && files.includes(`${folder}/__init__.py`) ? startFor((0,tree/* folderOf */.yS)(folder)) : folder;
    const tests = files.filter((file) => unittest_TEST_FILE.test(file));
    const [only, another] = (0,collections/* unique */.Am)(tests.map((file) => startFor((0,tree/* folderOf */.yS)(file))));
    const hasUsualNames = tests.every((file) => external_node_path_.posix.basename(file).startsWith('test'));
    return another === undefined && hasUsualNames && tests.every((file) => (0,tree/* isBelow */.Yw)(only ?? '', file)) ? only : undefined;
}
/** pytest runs unittest's tests too, so in any doubt it is taken. */
function usesUnittest(project) {
    const textsOf = (kind) => project.files.flatMap((file) => (kind.test(file) ? (project.textOf(file) ?? []) : []));
    return (textsOf(unittest_TEST_FILE).some((text) => /^(?:import|from) unittest\b/m.test(text)) &&
        !textsOf(unittest_TEST_FILE).some((text) => PYTEST_STYLE.test(text)) &&
        !textsOf(SETTINGS).some((text) => text.includes('pytest')) &&
        !project.files.some((file) => OTHER_RUNNER.test(file)) &&
        discoveryFolder(project) !== undefined);
}

;// CONCATENATED MODULE: ./src/languages/python/runners.ts



const PYTHON = { uses: 'actions/setup-python@v6', with: "python-version: '3.x'" };
/** pytest's exit code when it finds no test. */
const runners_NO_TESTS = 5;
const TOOLS = [
    [/^uv\.lock$/, { steps: [{ uses: 'astral-sh/setup-uv@v7' }, { run: 'uv sync --all-extras' }], run: 'uv run' }],
    [/^poetry\.lock$/, { steps: [PYTHON, { run: 'pipx install poetry && poetry install' }], run: 'poetry run' }],
    [/^Pipfile$/, { steps: [PYTHON, { run: 'pipx install pipenv && pipenv install --dev' }], run: 'pipenv run' }],
];
const isProject = hasFile(/^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|Pipfile|requirements[\w-]*\.txt)$/);
/** unittest writes no report of its own. */
const XML_RUNNER = 'unittest-xml-reporting';
const toolOf = (project) => chooseByFile(TOOLS, project);
const hasTests = ({ files }) => files.some((file) => unittest_TEST_FILE.test(file));
const namesPytest = (project) => settingsText(project, /^pyproject/).includes('pytest');
function pipInstall(project, runner) {
    const lists = project.files.filter((file) => /^(?:(?:dev|test)[-_])?requirements(?:[-_](?:dev|tests?))?\.txt$/.test(file));
    const pyproject = settingsText(project, /^pyproject/);
    const extra = /^\[project\.optional-dependencies\][^]*?^(dev|tests?) *=/m.exec(pyproject)?.[1];
    const isPackage = /^\[(?:project|build-system)\]/m.test(pyproject) || project.files.includes('setup.py');
    const own = isPackage ? [`-e ${extra ? `'.[${extra}]'` : '.'}`] : [];
    return [`pip install ${runner}`, ...lists.map((file) => `-r ${file}`), ...own].join(' ');
}
const python_runners_runners = [
    {
        name: 'pytest',
        isUsed: (project) => isProject(project) && !usesUnittest(project),
        isGuess: (project) => !hasTests(project) && !namesPytest(project),
        runsSubfolders: true,
        setup: (project) => toolOf(project)?.steps ?? [PYTHON, { run: pipInstall(project, 'pytest') }],
        command(project, report) {
            const tool = toolOf(project)?.run;
            const prefix = tool === 'uv run' && !namesPytest(project) ? 'uv run --with pytest' : tool;
            return `${prefix ?? 'python -m'} pytest --junitxml=${report}${hasTests(project) ? '' : ` || test $? = ${runners_NO_TESTS}`}`;
        },
        results: 'junit.xml',
        framework: 'pytest',
    },
    {
        name: 'unittest',
        reads: [unittest_TEST_FILE, SETTINGS],
        // With only the standard library, a project may have no manifest.
        isUsed: (project) => (isProject(project) ||
            (project.folder === '' && !project.files.some((file) => file.includes('/') && SETTINGS.test(file)))) &&
            usesUnittest(project),
        runsSubfolders: true,
        setup(project) {
            const tool = toolOf(project);
            if (!tool)
                return [PYTHON, { run: pipInstall(project, XML_RUNNER) }];
            return tool.run === 'uv run' ? tool.steps : [...tool.steps, { run: `${tool.run} pip install ${XML_RUNNER}` }];
        },
        command(project) {
            const [tool, start] = [toolOf(project)?.run, discoveryFolder(project)];
            const prefix = tool === 'uv run' ? `uv run --with ${XML_RUNNER}` : tool;
            // Given a folder, it would add a file for each run, and old results would stay.
            return [
                prefix,
                'python -m xmlrunner discover',
                start && `-s ${(0,model_text/* shellWord */.r7)(start)}`,
                '--output-file junit-unittest.xml',
            ]
                .filter(Boolean)
                .join(' ');
        },
        results: 'junit-unittest.xml',
        framework: 'unittest',
    },
];

;// CONCATENATED MODULE: ./src/languages/python/stubs.ts


const testFunction = (stub) => `def test_${stub.identifier}():\n${prefixLines('    #', stubComment(stub))}    pytest.fail("${NOT_WRITTEN}")\n`;
const testMethod = (stub) => `    def test_${stub.identifier}(self):\n${prefixLines('        #', stubComment(stub))}        self.fail("${NOT_WRITTEN}")\n`;
const python_stubs_stubs = [
    {
        name: 'pytest',
        path: (slug, project) => `${testFolder(project, 'tests')}/test_${snakeCase(slug)}.py`,
        text: (tests) => ['import pytest\n', ...tests.map(testFunction)].join('\n\n'),
    },
    {
        name: 'unittest',
        // Discovery enters no folder that is not a package, so with no tests yet the stub goes at the top.
        path: (slug, project) => `${usualFolder(project, unittest_TEST_FILE) ?? ''}test_${snakeCase(slug)}.py`,
        text: (tests, _, path) => `import unittest\n\n\nclass ${classNameOf(stemOf(path).replaceAll('_', '-'))}(unittest.TestCase):\n${tests.map(testMethod).join('\n')}`,
    },
];

;// CONCATENATED MODULE: ./src/languages/python/index.ts



const python = {
    finder: python_find_tests_finder,
    runners: python_runners_runners,
    stubs: python_stubs_stubs,
    runnerConfig: /(?:^|\/)(?:\.?pytest\.(?:ini|toml)|pyproject\.toml|setup\.cfg|tox\.ini|noxfile\.py|conftest\.py)$/,
    functions: {
        files: python_find_tests_finder.files,
        testCode: /^(?:import|from) (?:pytest|unittest|behave|django\.test)\b/m,
        load: async () => (await __webpack_require__.e(/* import() */ 595).then(__webpack_require__.bind(__webpack_require__, 9595))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/ruby/assertions.ts

const ruby_assertions_findChecks = checksFinder({
    nodes: {
        // A call with no arguments is a bare identifier.
        call: ['call', 'identifier'],
        function: ['method', 'block', 'do_block', 'lambda'],
        branch: ['if', 'unless', 'if_modifier', 'unless_modifier', 'when'],
        // A method or a block can have a `rescue` of its own.
        try: ['begin', 'body_statement'],
        handler: ['rescue'],
        return: ['return', 'next'],
    },
    assertion: /^(?=should(?:_not)?\b)|^(?:expect|is_expected|(?:assert|refute)(?:_(?:equal|nil|same|raises|not))?)\b|\.(?:should(?:_not)?|(?:must|wont)_\w+)\b/,
    failure: /^flunk\b/,
    noMatcher: /^(?:expect ?(?:\(\)|\{\})|is_expected)$/,
    existence: /^expect\((.*)\)\.(?:(?:not_to|to_not) be_nil|to (?:be|be_truthy|be_present|respond_to.*))$|^(?:refute_nil|assert_not_nil)[( ](.*)$/,
    // A bare `rescue` takes only StandardError, which a failed assertion is not.
    catchesFailure: /^rescue [\w:, ]*\b(?:Exception|Assertion|ExpectationNotMetError)\b/,
});

;// CONCATENATED MODULE: ./src/languages/ruby/find-tests.ts




/** `it`, `xit` or `RSpec.describe`, up to its arguments. Captures an `x` that skips it, and the name. */
const CALL = /(?:RSpec\.)?(?:(x)|f(?!eature))?(it|specify|example|scenario|test|describe|context|feature|shared_examples(?:_for)?)(?=[ ({\n])/y;
/** `:eur` or `eur: 1` */
const SYMBOL = /^:(\w+)|^(\w+):/;
const find_tests_SUITE = /^(?:describe|context|feature)$/;
const ruby_find_tests_SKIP_STATEMENT = /^(?:skip|pending)(?:$|[ (](?![^]*\b(?:if|unless) ))/;
const SKIP_METADATA = /^:(?:skip|pending)$|^(?:skip|pending): *(?:true|['"])/;
function ruby_find_tests_titleOf(node) {
    // A symbol such as `:"test_#{name}"` has one more character before its value.
    if (node && /^(?:string|delimited_symbol)$/.test(node.type) && /^:?['"]/.test(node.text))
        return (0,strings/* stringValue */.r$)(node, (0,tree_sitter/* childrenOf */.LU)(node).filter(({ type }) => type === 'interpolation')).slice(Number(node.text.startsWith(':')));
    return node && /^(?:constant|scope_resolution|simple_symbol)$/.test(node.type)
        ? node.text.replace(/^:+/, '')
        : language/* WILDCARD */.b;
}
/** Between `do` and `end`, or the braces. */
function bodyOf(block) {
    const body = (0,tree_sitter/* field */.ZZ)(block, 'body');
    return body
        ? { start: block.startIndex + 1 + Number(block.type === 'do_block'), end: body.endIndex }
        : { start: block.endIndex, end: block.endIndex };
}
/** RSpec, minitest's specs, and Rails' `test "…" do`. */
function find_tests_readCall(call, method, isCrossedOut) {
    const block = (0,tree_sitter/* field */.ZZ)(call, 'block');
    const args = (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'));
    if ((0,tree_sitter/* field */.ZZ)(call, 'method')?.text.endsWith(method) !== true || (!block && args[0]?.type !== 'string'))
        return [];
    // `describe Cart, '#add'` has two parts to its title. The rest is metadata, as in `req: 'FR-001'`.
    const titles = args.filter(({ type }, index) => type !== 'pair' && (index === 0 || type === 'string'));
    const metadata = args.filter((each) => !titles.includes(each)).map(({ text }) => text);
    const body = (0,tree_sitter/* field */.ZZ)(block, 'body');
    return [
        {
            ...(0,tree_sitter/* spanOf */.ee)(call),
            kind: method.startsWith('shared') ? 'shared' : find_tests_SUITE.test(method) ? 'suite' : 'test',
            name: titles.map(ruby_find_tests_titleOf).join(' ') || language/* WILDCARD */.b,
            body: block && bodyOf(block),
            tags: metadata.filter((each) => !/^(?:skip|pending):/.test(each)),
            isSkipped: isCrossedOut ||
                !block ||
                metadata.some((each) => SKIP_METADATA.test(each)) ||
                (!find_tests_SUITE.test(method) && (0,tree_sitter/* hasStatement */.IX)(body, /skip|pending/, ruby_find_tests_SKIP_STATEMENT)),
        },
    ];
}
/** minitest's classes and `def test_…`. */
function readDefinition(node) {
    const [nameNode, body] = [(0,tree_sitter/* field */.ZZ)(node, 'name'), (0,tree_sitter/* field */.ZZ)(node, 'body')];
    const name = nameNode?.text.split('::').at(-1) ?? '';
    const start = nameNode?.endIndex ?? node.startIndex;
    const common = { ...(0,tree_sitter/* spanOf */.ee)(node), name, body: { start, end: body?.endIndex ?? start } };
    if (node.type === 'method')
        return name.startsWith('test_')
            ? [{ ...common, kind: 'test', isSkipped: (0,tree_sitter/* hasStatement */.IX)(body, /skip/, ruby_find_tests_SKIP_STATEMENT) }]
            : [];
    const parents = [(0,tree_sitter/* field */.ZZ)(node, 'superclass'), ...(0,tree_sitter/* childrenOf */.LU)(body).filter(({ text }) => text.startsWith('include '))];
    return [{ ...common, kind: 'class', bases: parents.flatMap((each) => /\w+$/.exec(each?.text ?? '') ?? []) }];
}
/** `define_method("test_#{name}") do` */
function readDefinedMethod(call) {
    const [argument] = (0,tree_sitter/* childrenOf */.LU)((0,tree_sitter/* field */.ZZ)(call, 'arguments'));
    const name = ruby_find_tests_titleOf(argument?.type === 'call' && argument.text.endsWith('.to_sym') ? (0,tree_sitter/* field */.ZZ)(argument, 'receiver') : argument);
    const block = (0,tree_sitter/* field */.ZZ)(call, 'block');
    if (!name.startsWith('test_'))
        return [];
    const isSkipped = (0,tree_sitter/* hasStatement */.IX)((0,tree_sitter/* field */.ZZ)(block, 'body'), /skip/, ruby_find_tests_SKIP_STATEMENT);
    return [{ ...(0,tree_sitter/* spanOf */.ee)(call), kind: 'test', name, body: block && bodyOf(block), isSkipped }];
}
/** `{ 'eur' => 1 }.each do |code, rate|` */
function readLoop(call) {
    const [method = '', items] = [(0,tree_sitter/* field */.ZZ)(call, 'method')?.text, (0,tree_sitter/* field */.ZZ)(call, 'receiver')];
    if (!items || !/^each(?:_pair|_key|_value|_with_index)?$/.test(method))
        return [];
    const rows = (/^(?:hash|array|string_array|symbol_array)$/.test(items.type) ? (0,tree_sitter/* childrenOf */.LU)(items) : []).map((row) => ({
        ...(0,tree_sitter/* spanOf */.ee)(row),
        key: row.type.startsWith('bare_') ? row.text : SYMBOL.exec(row.text)?.slice(1).join(''),
    }));
    return [
        {
            ...(0,tree_sitter/* spanOf */.ee)(call),
            kind: 'loop',
            name: '',
            table: { ...(0,tree_sitter/* spanOf */.ee)(items), rows },
            isNumbered: method.endsWith('index'),
        },
    ];
}
function ruby_find_tests_read(root, text) {
    (0,tree_sitter/* searchOnce */.SE)(root, 'call', 'class', 'module', 'method');
    const calls = (0,tree_sitter/* findAll */.JW)(root, 'call');
    const tests = calls.flatMap((call) => {
        if (text.startsWith('define_method', call.startIndex))
            return readDefinedMethod(call);
        CALL.lastIndex = call.startIndex;
        const [, crossedOut, method] = CALL.exec(text) ?? [];
        return method === undefined ? [] : find_tests_readCall(call, method, crossedOut !== undefined);
    });
    const loops = text.includes('.each') ? calls.filter((call) => (0,tree_sitter/* holdsAny */.Ng)(call, tests)).flatMap(readLoop) : [];
    return { declarations: [...loops, ...tests, ...(0,tree_sitter/* findAll */.JW)(root, 'class', 'module', 'method').flatMap(readDefinition)] };
}
const ruby_find_tests_finder = {
    files: /\.rb$/,
    reportedAs: ({ path, text }) => [
        ...[...text.matchAll(/^[ \t]*class ([\w:]+)/gm)].map(([, name = '']) => name),
        path.slice(0, -'.rb'.length),
    ],
    mayBeUnplaced: true,
    comment: '#',
    load: (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('ruby'), ruby_find_tests_read, ruby_assertions_findChecks),
};

;// CONCATENATED MODULE: ./src/languages/ruby/runners.ts

const runners_setup = ({ folder }) => [
    {
        uses: 'ruby/setup-ruby@v1',
        with: `ruby-version: '3', bundler-cache: true, working-directory: ${JSON.stringify(folder || '.')}`,
    },
];
/** `test/test_helper.rb`, which starts minitest and its reporters. */
const runners_HELPER = /(?:^|\/)test\/(?:(?:mini)?test_)?helper\.rb$/;
const helperOf = ({ files }) => files.find((file) => file.startsWith('test/') && runners_HELPER.test(file));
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
        reads: [runners_HELPER],
        // It writes a report only through that gem, once the helper has turned it on.
        isGuess: (project) => !gems(project).includes('minitest-reporters') ||
            !(project.textOf(helperOf(project) ?? '') ?? '').includes('Reporters.use!'),
        setup: runners_setup,
        command: () => 'MINITEST_REPORTER=JUnitReporter bundle exec rake test',
        results: 'test/reports/TEST-*.xml',
        framework: 'minitest',
    },
];

;// CONCATENATED MODULE: ./src/languages/ruby/stubs.ts




const example = (stub) => `  it ${singleQuoted(stubName(stub))} do\n${prefixLines('    #', stubSteps(stub))}    raise '${NOT_WRITTEN}'\n  end\n`;
const stubs_method = (stub) => `${prefixLines('  #', stubComment(stub))}  def test_${stub.identifier}\n    flunk '${NOT_WRITTEN}'\n  end\n`;
/** The files that a Rakefile runs, such as `test/unit/test_*.rb`. Captures what is before the name and after it. */
const RAKE_PATTERN = /['"](test\/[\w/]*?)(?:\*\*\/)?(\w*)\*(\w*\.rb)['"]/;
/** Rake's own default is `test/test*.rb`, and Rails runs `test/*_test.rb`. */
function minitestPath(slug, project) {
    const rakefile = settingsText(project, /^Rakefile$/);
    const [, folder, prefix, suffix] = RAKE_PATTERN.exec(rakefile) ?? [];
    if (folder !== undefined)
        return `${folder}${prefix?.replace(/^test$/, 'test_') ?? ''}${snakeCase(slug)}${suffix ?? ''}`;
    const hasPrefix = rakefile.includes('Rake::TestTask') ||
        project.files.some((file) => /^test\/test_.*\.rb$/.test(file) && !runners_HELPER.test(file));
    return hasPrefix ? `test/test_${snakeCase(slug)}.rb` : `test/${snakeCase(slug)}_test.rb`;
}
/** Without the helper, a run of the stubs alone would write no report. */
function minitestHeader(path, project) {
    const helper = helperOf(project)?.replace(/\.rb$/, '');
    return helper === undefined
        ? "require 'minitest/autorun'"
        : `require_relative '${external_node_path_.posix.relative(external_node_path_.posix.dirname(path), helper)}'`;
}
const ruby_stubs_stubs = [
    {
        name: 'rspec',
        path: (slug) => `spec/${snakeCase(slug)}_spec.rb`,
        text: (tests, group) => `RSpec.describe ${singleQuoted(group)} do\n${tests.map(example).join('\n')}end\n`,
    },
    {
        name: 'minitest',
        path: minitestPath,
        text: (tests, _, path, project) => `${minitestHeader(path, project)}\n\nclass ${classNameOf(stemOf(path).replaceAll('_', '-')).replace(/^(?![A-Z])/, 'Spec')} < Minitest::Test\n${tests.map(stubs_method).join('\n')}end\n`,
    },
];

;// CONCATENATED MODULE: ./src/languages/ruby/index.ts



const ruby = {
    finder: ruby_find_tests_finder,
    runners: ruby_runners_runners,
    stubs: ruby_stubs_stubs,
    runnerConfig: /(?:^|\/)(?:\.rspec|Rakefile|(?:spec|rails|test)_helper\.rb)$/,
    functions: {
        files: ruby_find_tests_finder.files,
        testCode: /^require ['"](?:rspec|minitest)\b|^RSpec\./m,
        load: async () => (await __webpack_require__.e(/* import() */ 725).then(__webpack_require__.bind(__webpack_require__, 6725))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/rust/assertions.ts

const rust_assertions_findChecks = checksFinder({
    nodes: {
        call: ['call_expression', 'macro_invocation'],
        function: ['function_item', 'closure_expression'],
        branch: ['if_expression', 'match_arm', 'let_declaration'],
        return: ['return_expression'],
    },
    assertion: /^(?:\w+::)*(?:debug_|prop_)?assert(?:_eq|_ne|_matches|_\w*snapshot)?!|\.assert\(\)/,
    failure: /^(?:panic|unreachable|bail)!/,
    mayAssert: /\.(?:unwrap|expect)(?:_err)?\(\)/,
    existence: /^assert!\((.+)\.is_some\(\)\)$/,
    declared: /#\[should_panic\b[^\]]*\]|#\[test_case\([^\n]*=>[^\n]*/,
    imports: /^[ \t]*use (?<module>[\w:]+)[^;]{0,2000}/gm,
});

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/languages/rust/cargo.ts
// What a Cargo.toml says about a package.



/** Each kind of target: its table in Cargo.toml, the folder that Cargo finds it in, and nextest's prefix for it. */
const TARGETS = [
    { table: 'test', folder: 'tests', prefix: '' },
    { table: 'bin', folder: 'src/bin', prefix: 'bin/' },
    { table: 'bench', folder: 'benches', prefix: 'bench/' },
    { table: 'example', folder: 'examples', prefix: 'example/' },
];
/** Cargo itself reports a file that is not TOML, so here it only says nothing. */
function readToml(text) {
    try {
        return (0,dist/* parse */.qg)(text ?? '');
    }
    catch {
        return undefined;
    }
}
const packageName = (manifest) => (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(manifest, 'package', 'name'));
/** `paths` are the package's files, from its folder. */
function crateRoots(manifest, paths) {
    const name = packageName(manifest);
    if (name === undefined)
        return [];
    const pathOf = (target) => external_node_path_.posix.normalize((0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(target, 'path')) ?? '');
    const declared = TARGETS.flatMap(({ table, prefix }) => (0,collections/* asArray */._j)((0,collections/* valueAt */.fK)(manifest, table)).map((target) => ({
        path: pathOf(target),
        binary: `${name}::${prefix}${(0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(target, 'name')) ?? ''}`,
    })));
    const found = TARGETS.flatMap(({ folder, prefix }) => {
        const pattern = new RegExp(String.raw `^${folder}/([^/]+)(?:/main)?\.rs$`);
        return paths.flatMap((path) => pattern
            .exec(path)
            ?.slice(1)
            .map((stem) => ({ path, binary: `${name}::${prefix}${stem}` })) ?? []);
    });
    const usual = [...found, { path: 'src/main.rs', binary: `${name}::bin/${name}` }];
    const library = (0,collections/* valueAt */.fK)(manifest, 'lib', 'path') === undefined ? 'src/lib.rs' : pathOf((0,collections/* valueAt */.fK)(manifest, 'lib'));
    return [
        { path: library, binary: name },
        ...declared,
        ...usual.filter(({ path }) => !declared.some((target) => target.path === path)),
    ];
}

;// CONCATENATED MODULE: ./src/languages/rust/modules.ts
// Follows `mod` declarations from each crate's root, since a module's name need not be its file's.




/** A comment, a string or a character, `#[path = "a.rs"]`, `mod cart;` or `mod cart {`, or any other brace. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|\br(#*)"[^]*?"\1|"(?:[^"\\]|\\[^])*"|'\\?.'|#\[path\s*=\s*"([^"]+)"\]|\bmod\s+(?:r#)?(\w+)\s*([;{])|[{}]/g;
const modules_MAX_DEPTH = 20;
/** The modules that a file declares without a body: each one's names from this file down, and the files it may be in. */
function declaredModules(path, text, ownsFolder) {
    const folder = ownsFolder ? external_node_path_.posix.dirname(path) : path.replace(/\.rs$/, '');
    const declared = [];
    /** One entry for each open brace, which is undefined unless it starts a module. */
    const open = [];
    let stated;
    for (const [token, , attribute, name, end] of text.matchAll(TOKEN)) {
        if (attribute !== undefined)
            stated = attribute;
        else if (token === '{')
            open.push(undefined);
        else if (token === '}')
            open.pop();
        if (name === undefined)
            continue;
        const inline = open.filter((each) => each !== undefined);
        const base = inline.at(-1)?.folder ?? (stated === undefined ? folder : external_node_path_.posix.dirname(path));
        const own = external_node_path_.posix.join(base, stated ?? name);
        const names = [...inline.map((each) => each.name), name];
        if (end === '{')
            open.push({ name, folder: own });
        else
            declared.push({ names, paths: stated === undefined ? [`${own}.rs`, `${own}/mod.rs`] : [own] });
        stated = undefined;
    }
    return declared;
}
function placePackage(folder, manifest, texts) {
    const placements = new Map();
    function visit(path, binary, names, ownsFolder) {
        const text = texts.get(path);
        if (text === undefined || names.length > modules_MAX_DEPTH || placements.get(path)?.some((each) => each.binary === binary))
            return;
        (0,collections/* addToGroup */.Mr)(placements, path, { binary, module: names.join('::') });
        for (const inner of /\bmod\s+[\w#]+\s*;/.test(text) ? declaredModules(path, text, ownsFolder) : [])
            for (const each of inner.paths)
                visit(each, binary, [...names, ...inner.names], inner.paths.length === 1 || each.endsWith('/mod.rs'));
    }
    const paths = [...texts.keys()].filter((path) => (0,tree/* isBelow */.Yw)(folder, path)).map((path) => (0,tree/* pathBelow */.Br)(folder, path));
    for (const { path, binary } of crateRoots(readToml(manifest), paths))
        visit((0,tree/* joinPath */.uJ)(folder, path), binary, [], true);
    return placements;
}
/** For each set of files that was read, its packages by folder. */
const packagesIn = (0,collections/* memoizeWeakly */.qe)(() => new Map());
/** `src/cart/total.rs` is usually the module `cart::total`. A crate's root and each file directly in `tests/` is none. */
const usualModule = (path) => path
    .replace(/^.*?(?:\bsrc\/(?:bin\/[^/]+)?|\btests\/[^/]+)\/?/, '')
    .replace(/(?:^|\/)(?:lib|main|mod)\.rs$|\.rs$/, '')
    .replaceAll('/', '::');
/** A file that no declaration leads to, as when a macro declares it, is taken to be on its usual path. */
function placementsOf({ path, manifest, texts }) {
    if (!manifest)
        return [];
    const { folder, text } = manifest;
    const placements = (0,collections/* memoize */.Bj)((own) => placePackage(own, text, texts), packagesIn(texts))(folder).get(path);
    if (placements)
        return placements;
    const name = packageName(readToml(text));
    if (name === undefined)
        return [];
    const integration = /^tests\/([^/.]+)/.exec((0,tree/* pathBelow */.Br)(folder, path))?.[1];
    return [{ binary: integration === undefined ? name : `${name}::${integration}`, module: usualModule(path) }];
}

;// CONCATENATED MODULE: ./src/languages/rust/find-tests.ts





const rust_find_tests_SYNTAX = {
    containers: ['mod_item'],
    containerKind: 'suite',
    functions: ['function_item'],
    attributes: ['attribute'],
    isTest: (_, attributes) => attributes.some((each) => /^[\w:]*test(?:_case|_matrix)?\b/.test(each)),
    inputs: /^(?:\w+::)?(?:case|test_case)\b/,
    skip: /^ignore\b/,
    // Each row of a table is a test in a module of the function's name.
    aliases: (attributes, name) => attributes.some((each) => /^(?:\w+::)?(?:rstest|test_case|test_matrix)\b/.test(each))
        ? [`${name}::${language/* WILDCARD */.b}`]
        : [],
};
const loadParser = (0,tree_sitter/* treeSitterParser */.Dp)((0,tree_sitter/* vscodeGrammar */.oD)('rust'), (root, text) => ({ declarations: findAnnotatedTests(rust_find_tests_SYNTAX, root, text) }), rust_assertions_findChecks);
const rust_find_tests_finder = {
    files: /\.rs$/,
    marker: /#\[[\w:]*test/,
    manifest: 'Cargo.toml',
    /** nextest names the binary: `shop`, `shop::bin/shop`, or `shop::checkout` for tests/checkout.rs. */
    reportedAs: (file) => placementsOf(file).map(({ binary }) => binary),
    moduleNames: (file) => placementsOf(file).map(({ module }) => module),
    mayBeUnplaced: true,
    comment: '//',
    async load(path) {
        const parse = await loadParser();
        return (text) => {
            const { declarations, ...rest } = parse(text);
            return {
                ...rest,
                declarations: [{ kind: 'file', name: usualModule(path), start: 0, end: text.length }, ...declarations],
            };
        };
    },
};

;// CONCATENATED MODULE: ./src/languages/rust/runners.ts




const NEXTEST_CONFIG = '.config/nextest.toml';
const OUR_CONFIG = 'target/speclatch-nextest.toml';
/** Where nextest writes the report, by the team's settings if it has any. */
function reportOf(project) {
    const setting = (...keys) => (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(readToml(project.textOf(NEXTEST_CONFIG)), ...keys));
    const name = setting('profile', 'default', 'junit', 'path') ?? 'junit.xml';
    return external_node_path_.posix.join(setting('store', 'dir') ?? 'target/nextest', 'default', name);
}
const rust_runners_runners = [
    {
        name: 'Cargo',
        isUsed: hasFile(/^Cargo\.toml$/),
        reads: [/(?:^|\/)Cargo\.toml$/, /(?:^|\/)\.config\/nextest\.toml$/],
        runsSubfolders: true,
        setup: () => [{ run: 'cargo install cargo-nextest --locked' }],
        // A tool's config goes beneath the team's own, where `--config-file` would replace it.
        command: () => `mkdir -p target && echo 'profile.default.junit.path = "junit.xml"' > ${OUR_CONFIG} && cargo nextest run --workspace --no-fail-fast --no-tests=pass --tool-config-file "speclatch:$PWD/${OUR_CONFIG}"`,
        output: 'target/',
        framework: 'cargo',
        results: 'target/nextest/default/junit.xml',
        adapt: (project) => ({ results: reportOf(project) }),
    },
];

// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(8805);
;// CONCATENATED MODULE: ./src/languages/rust/stubs.ts






const rust_stubs_stubText = (stub) => `${prefixLines('//', stubComment(stub))}#[test]\nfn case_${stub.identifier.toLowerCase()}() {\n    panic!("${NOT_WRITTEN}");\n}\n`;
/** The folders of the packages that `cargo test --workspace` builds, the root first. */
function packageFolders(project) {
    const root = readToml(project.textOf('Cargo.toml'));
    const listed = (key) => (0,collections/* asArray */._j)((0,collections/* valueAt */.fK)(root, 'workspace', key)).map((each) => external_node_path_.posix.join((0,collections/* asString */.oJ)(each) ?? '', '.').replace(/\/$/, ''));
    const [isMember, excluded] = [(0,glob.globMatcher)(listed('members')), listed('exclude')];
    const folders = project.files
        .filter((file) => file.endsWith('/Cargo.toml'))
        .map((file) => external_node_path_.posix.dirname(file))
        .filter(isMember)
        .filter((folder) => !excluded.some((each) => each === folder || (0,tree/* isBelow */.Yw)(each, folder)));
    return ['', ...folders];
}
/** The package that has the spec's name, else the root package, else the one with the most tests. */
function packageFor(slug, project) {
    if (!project.files.includes('Cargo.toml'))
        return '';
    const usable = packageFolders(project).filter((folder) => {
        const manifest = readToml(project.textOf((0,tree/* joinPath */.uJ)(folder, 'Cargo.toml')));
        return packageName(manifest) !== undefined && (0,collections/* valueAt */.fK)(manifest, 'package', 'autotests') !== false;
    });
    const countTests = (folder) => project.files.filter((file) => (0,tree/* isBelow */.Yw)(`${folder}/tests`, file)).length;
    return (usable.find((folder) => folder !== '' && `-${slug}-`.includes(`-${(0,tree/* baseName */.Fl)(folder).replaceAll('_', '-')}-`)) ??
        (usable.includes('') ? '' : (0,collections/* bestOf */.Ui)(usable, countTests)[0]) ??
        refuseStubs(project, 'Cargo.toml', 'has no package in which Cargo finds new tests. Add a package, or remove `autotests = false`.'));
}
const rust_stubs_stubs = [
    {
        name: 'cargo',
        path: (slug, project) => (0,tree/* joinPath */.uJ)(packageFor(slug, project), `tests/spec_${snakeCase(slug)}.rs`),
        text: (tests) => tests.map(rust_stubs_stubText).join('\n'),
    },
];

;// CONCATENATED MODULE: ./src/languages/rust/index.ts



const rust = {
    finder: rust_find_tests_finder,
    runners: rust_runners_runners,
    stubs: rust_stubs_stubs,
    runnerConfig: /(?:^|\/)(?:nextest|Cargo)\.toml$/,
    functions: {
        files: rust_find_tests_finder.files,
        testCode: /^#!\[cfg\(test\)\]/m,
        load: async () => (await __webpack_require__.e(/* import() */ 735).then(__webpack_require__.bind(__webpack_require__, 6735))).parse,
    },
};

;// CONCATENATED MODULE: ./src/languages/index.ts











/** Where a repository has several, `stubs` takes the runner of the first. */
const LANGUAGES = [
    javascript,
    go,
    python,
    csharp,
    java,
    kotlin,
    rust,
    php,
    ruby,
    gherkin,
    ...LANGUAGES_WITH_NO_GRAMMAR,
];
const STUB_FORMATS = new Map(LANGUAGES.flatMap(({ stubs = [] }) => stubs).map((format) => [format.name, format]));


/***/ }),

/***/ 9985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ WILDCARD)
/* harmony export */ });
/** Stands for the part of a test's name that is computed when it runs. */
const WILDCARD = '\uffff';


/***/ }),

/***/ 8762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   bc: () => (/* binding */ ATTRIBUTE),
/* harmony export */   jg: () => (/* binding */ withoutStrings),
/* harmony export */   tB: () => (/* binding */ stringIn)
/* harmony export */ });
/* harmony import */ var _shared_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(815);

/** `"adds"` or `'adds'`, on one line. */
const STRING = String.raw `"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** `"""…"""`, `'''…'''` or C++'s `R"(…)"`. What looks like a test in one of these is data. */
const LONG_STRINGS = [
    ['"""', '"""'],
    ["'''", "'''"],
    [String.raw `\bR"\w*\(`, String.raw `\)\w*"`],
];
/** A string, or the rest of the line after a quote that is never closed. */
const STRING_OR_REST = String.raw `"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?`;
/** `@Test`, `@tag :slow`, `[<Fact>]`, `<Fact>`, `[[nodiscard]]` or `#[test]` */
const ATTRIBUTE = /^(?:@\w|\[[<[]|#\[|<[A-Z])/;
const MAX_JOINED_LINES = 30;
/** A longer line is data, and its rest is not read. */
const MAX_LINE_LENGTH = 500;
const STRINGS = new RegExp(STRING_OR_REST, 'g');
const stringIn = (literal) => (0,_shared_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .unescaped */ .tv)(literal.slice(1, -1));
const withoutStrings = (code) => code.replace(STRINGS, '');
/** What is never closed runs to the end of the file. */
const between = ([open, close]) => `${open}[^]*?(?:${close}|(?![^]))`;
const blanked = (text) => text.replace(/[^\n]+/g, ({ length }) => ' '.repeat(length));
function isUnfinished(code) {
    if (!ATTRIBUTE.test(code))
        return code.endsWith('(') || code.endsWith('func');
    const bare = withoutStrings(code);
    return bare.split('(').length > bare.split(')').length;
}
function scan(text, { line, blocks = [] }) {
    // One `;` starts a comment too, though `;;` is the usual way to write it.
    const comment = [...blocks.map(between), `${line === ';;' ? ';' : line}.*`].join('|');
    const comments = [];
    const code = text.replace(new RegExp(`(${comment})|(${LONG_STRINGS.map(between).join('|')})|${STRING_OR_REST}`, 'gm'), (token, isComment, isLong, start) => {
        if (isComment !== undefined)
            comments.push({ start, end: start + token.length });
        return (isComment ?? isLong) === undefined ? token : blanked(token);
    });
    const lines = [];
    let joined = 0;
    for (const { 0: own, index } of code.matchAll(/\S(?:.*\S)?/g)) {
        const [last, end] = [lines.at(-1), index + own.length];
        joined = last && joined < MAX_JOINED_LINES && isUnfinished(last.code) ? joined + 1 : 0;
        if (last && joined > 0)
            lines[lines.length - 1] = { ...last, end, code: `${last.code} ${own.slice(0, MAX_LINE_LENGTH)}` };
        else
            lines.push({
                start: index,
                end,
                indent: index - code.lastIndexOf('\n', index) - 1,
                code: own.slice(0, MAX_LINE_LENGTH),
            });
    }
    return { lines, comments };
}


/***/ }),

/***/ 2233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ toAssertion)
/* harmony export */ });
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(815);

/** A string, a symbol, a word or a number with the `(` that calls it, or an operator. Other brackets and commas are left to formatters. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|(?<=[\s([]):\w+|[\p{L}\p{N}_$]+\(?|[=!<>]==?|[=-]>|&&|\|\||[^\s(){},;\\]/gu;
/** More than this is data, and is cut. */
const MAX_LENGTH = 4000;
/** `'a'` and `"a"` are one string. The indentation of a string over several lines moves with the code. */
const normalizeToken = (token) => token.length > 1 && /^['"`]/.test(token) ? `"${(0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .unescaped */ .tv)(token.slice(1, -1).replace(/\s*\n\s*/g, '\n'))}"` : token;
/** On one line, as if it had been written so. */
const oneLine = (code) => code
    .slice(0, MAX_LENGTH)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n')
    .replace(/(?<=[([])\n|,?\n(?=[)\]])|\n(?=\??\.\w|->)|,(?=\n\})/g, '')
    .replaceAll('\n', ' ');
/** `compared` is the part of the code that decides whether it fails. */
function toAssertion(code, kind, compared = code) {
    return {
        text: oneLine(code),
        kind,
        get tokens() {
            return (compared.match(TOKEN) ?? []).map(normalizeToken);
        },
    };
}


/***/ }),

/***/ 7213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O5: () => (/* binding */ citingText)
/* harmony export */ });
/* unused harmony exports commentLines, citingTitle */
// Decides which words of a comment are a claim that the test proves something.
/** `//`, `#`, `--`, `;`, `%`, `/**`, ` * ` or a docstring's quotes, at the start or the end of a line. */
const MARKERS = /^\s*(?:\/\/[/!]?|#+|--+|;+|%+|\/\*+|\*+(?!\/)(?=\s|$)|[rR]?(?:"""|'''))?\s*|(?:\*\/|"""|''')\s*$/g;
/** `"guest"` in any of the three usual quotes. */
const QUOTED = String.raw `(?:"[^"]*"|'[^']*'|\x60[^\x60]*\x60)`;
/** A second comment, after the code that the first one disables. */
const REMARK = String.raw `\s*(?:\/\/|\/\*|# ).*`;
/** A disabled test, assertion or table row. The comment lines above it were about it, and go with it. */
const DISABLED_CHECK = new RegExp([
    String.raw `^(?:await |self\.|\$this->)?(?:expect|assert\w*|require|Assert)[.(!]\S`,
    String.raw `^assert \S+(?:\(| [=!<>]=| in | is )`,
    String.raw `^(?:await )?[xf]?(?:it|test|describe|context|\w+\.Run)(?:\.\w+)*(?:\(| ?["'\x60].*(?:do|\{)$)`,
    // `it 'adds' do end`, `specify 'adds'` or `it { is_expected.to be_empty }`
    String.raw `^[xf]?(?:it|test|specify|example|scenario|describe|context) (?:${QUOTED}(?:$|,| do\b| ?\{)|\{ |do$)`,
    // `"guest",`, `(1, 2),`, `'empty' => [],` or `pytest.param(1),`
    String.raw `^(?:${QUOTED}(?: ?(?:=>|:) .*)?|-?\d+(?:\.\d+)?|[{[].*[}\]]|\(.*,.*\)|[\w.]+[({].*[)}]),(?:${REMARK})?$`,
    // `Role.GUEST, // FR-1`, `"guest"  # FR-1` or `yield [1];`
    String.raw `^(?:(?::?[\w.]+|\w+: \S+),|${QUOTED}|-?\d+|[{[(].*[}\])])${REMARK}|^yield .*;(?:${REMARK})?$`,
    String.raw `^(?:async )?(?:def|func|fn|fun|(?:public )?(?:void|function)) \w+ ?\(`,
    // `TEST_F(Cart, Adds) {`, `testWidgets('adds', …`, `@Test func adds()` or `function TestCart:testAdds()`
    String.raw `^(?:[A-Z_]*TEST[A-Z_]*|test[A-Z_]\w*)\((?:["']|\w+, \w+\))|^@[Tt]est(?:\(| func | ")|^function [\w.:]+\(`,
    String.raw `^(?:@Test|\[(?:Test|Fact|Theory|TestMethod)\]|#\[test\])$`,
    String.raw `^(?:[{[(]\s*(?:\w+: *)?["'\x60].*,|name: *["'\x60].*,$|(?:Scenario|Example)(?: Outline)?:.*\n(?:Given|When))`,
].join('|'));
/** Any other line of code: `pay(cart);`, `const x = 1`, `total := sum()`, `}`. */
const CODE = /^(?:(?:await|return|new) )?[$a-z_][\w$]*(?:(?:\.|->|::)\w+)*\((?:.*\)[;,]?|.*[({,])?\s*(?:(?:\/\/|#).*)?$|^(?:(?:const|let|var) )?[$\w.]+ :?= \S|^[})\]]+[;,]?(?:\s*(?:\/\/|#).*)?$/;
const DONE = '(?:tested|covered|verified|checked|exercised|asserted|proved|proven|validated)';
/** `FR-001` or `UT-S01-01` */
const ID = String.raw `\b[A-Z]{2,4}(?:-[A-Z]*\d+){1,3}`;
/** In capitals only, since a product can have a todo list. */
const TODO = /\bTODO\b/;
/** A sentence that says a case is not tested here. "An email that is not verified" is about the product, and is none. */
const DISCLAIMER = new RegExp([
    String.raw `\bfixme\b|@todo\b|^\W*todo\b|\btodo(?: ?:|\()|(?:\d\W*|[(,:—–-] ?|\b(?:is|still) )todo\W*$`,
    String.raw `\b(?:skip|skipping|skipped|ignoring|omitting):? ${ID}|\b(?:skip\w*|disabled|ignored?|left out)\b.{0,40} for now\b`,
    String.raw `${ID}\W{1,3}(?:(?:is|are) )?(?:skipped|pending|postponed|planned|blocked)(?:\W*$| (?:here|until|because|on)\b)`,
    String.raw `${ID}\W{1,3}(?:will|to) be (?:${DONE}|added|implemented|written|done)\b|\bwill be tested\b`,
    String.raw `\b(?:follow[- ]?up|later|future|separate) (?:PR|pull request)\b|\bin a follow[- ]?up\W*$`,
    String.raw `${ID} (?:needs|requires) (?:an? )?(?:real|manual|live|e2e)\b|\bsee \S*(?:[._](?:test|spec|e2e|cy)\.|\btest_)\w`,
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
/** `FR-001: shipping`: the case, and then a subject that is not the case. */
const OWN_SUBJECT = new RegExp(String.raw `^\W*${ID}\]?(?::| [—–-]) (?!(?:this|that|it|is|are|not|also|already|now|only|partly|mostly|fully|covered|tested)\b)`, 'i');
/** `not covered by warranty are` or `is covered by the seller` */
const PRODUCT_PHRASE = /(?<!\b(?:is|are) )\bnot (?:tested|covered) by (?:[a-z]+ ){1,3}(?:is|are)\b|\b(?:is|are) (?:not )?covered by (?:the )?[a-z]+\.?$/;
/** Whatever could do the testing in place of this test. */
const TESTER = /\b(?:\w*tests?|specs?|suites?|cases?|checks?|scenarios?|features?|ci|qa|hand|us|others?|integration|unit|smoke|cypress|playwright|selenium|cucumber|jest|mocks?|types?|compiler|linter|reviews?|team|backend|frontend|server|client|api|service|upstream|library|framework|pipeline|above|below|th(?:is|at|ese|ose))\b/;
function isDisclaimer(sentence) {
    const rest = OWN_SUBJECT.test(sentence)
        ? sentence.replace(PRODUCT_PHRASE, (phrase) => (TESTER.test(phrase) ? phrase : ''))
        : sentence;
    return TODO.test(rest) || DISCLAIMER.test(rest);
}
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
        return isDisclaimer(first) ? '' : [first, ...items.map(withoutDisclaimers)].join('\n');
    const sentences = statement.replaceAll('\n', ' ').split(SENTENCE_END);
    return sentences
        .filter((sentence) => !isDisclaimer(sentence))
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

/***/ 5416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LU: () => (/* binding */ childrenOf),
  wL: () => (/* binding */ commentsIn),
  ZZ: () => (/* binding */ field),
  JW: () => (/* binding */ findAll),
  IX: () => (/* binding */ hasStatement),
  Ng: () => (/* binding */ holdsAny),
  I6: () => (/* binding */ loadTreeReader),
  e2: () => (/* binding */ nodesByName),
  SE: () => (/* binding */ searchOnce),
  ee: () => (/* binding */ spanOf),
  c_: () => (/* binding */ tableOf),
  Dp: () => (/* binding */ treeSitterParser),
  qD: () => (/* binding */ unreadableTable),
  oD: () => (/* binding */ vscodeGrammar)
});

// UNUSED EXPORTS: GRAMMAR_FILES, RUNTIME_WASM

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./scripts/read-bundled-wasm.js
// Takes the place of src/languages/shared/read-wasm.ts in the bundles (see tsconfig.bundle.json). The CLI and the Action
// share one compressed copy of each grammar, in dist/grammars.




const readWasm = (name) =>
  (0,external_node_zlib_.brotliDecompressSync)((0,external_node_fs_.readFileSync)([(0,external_node_path_.dirname)(__dirname), 'grammars', `${(0,external_node_path_.basename)(name)}.br`].join('/')));

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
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
/** What `searchOnce` found below a root: the types that it looked for, and each node with its type. */
const searches = new WeakMap();
/**
 * Every node of these types in or below `node`, in order. The search runs in WebAssembly, which walking does not.
 * A keyword can have the same type as the node that it starts, as Ruby's `class` has, and is left out.
 */
function findAll(node, ...types) {
    const search = searches.get(node);
    return search && types.every((type) => search.types.includes(type))
        ? search.found.filter(({ type }) => types.includes(type)).map((each) => each.node)
        : node.descendantsOfType(types).filter((each) => each?.isNamed === true);
}
/** Searching a whole file takes a fifth as long as parsing it. This does it once for these types and the comments. */
function searchOnce(root, ...wanted) {
    const types = (0,collections/* unique */.Am)([...wanted, ...COMMENT_TYPES]);
    searches.set(root, { types, found: findAll(root, ...types).map((node) => ({ node, type: node.type })) });
}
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
const loadParser = (0,collections/* memoize */.Bj)(async (grammar) => {
    const runtime = await loadRuntime();
    return new runtime.Parser().setLanguage(await runtime.Language.load(readWasm(grammar)));
});
function withTree(parser, text, read) {
    const deadline = performance.now() + limits/* LIMITS */.b.parseSeconds * 1000;
    // After a parse that was stopped, the parser would go on with the old text.
    parser.reset();
    const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
    if (!tree)
        throw new Error(`it took over ${limits/* LIMITS */.b.parseSeconds} s`);
    try {
        return read(tree.rootNode);
    }
    finally {
        // A tree lives in WebAssembly memory, which no garbage collector frees.
        tree.delete();
    }
}
/** Loads a grammar, and gives a function that parses a text with it. What `read` returns must hold no node. */
async function loadTreeReader(grammar, read) {
    const parser = await loadParser(grammar);
    return (text) => withTree(parser, text, (root) => read(root, text));
}
const commentsIn = (node) => findAll(node, ...COMMENT_TYPES).map(spanOf);
/** Gives a function that loads a grammar on first use. `read` may add comments that the grammar does not call such. */
function treeSitterParser(grammar, read, findChecks) {
    GRAMMAR_FILES.add(grammar);
    const readTests = (root, text) => {
        const { declarations, comments = [] } = read(root, text);
        return { declarations, comments: [...commentsIn(root), ...comments].sort((a, b) => a.start - b.start) };
    };
    return (0,collections/* lazy */.RZ)(async () => {
        const parser = await loadParser(grammar);
        return (text) => {
            const parsed = withTree(parser, text, (root) => readTests(root, text));
            // Few files are asked what their tests check, so those are parsed again, and no tree has to be kept.
            return { ...parsed, checks: (0,collections/* lazy */.RZ)(() => withTree(parser, text, (root) => findChecks(root, text, parsed))) };
        };
    });
}


/***/ }),

/***/ 4411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yy: () => (/* binding */ ancestry),
  oS: () => (/* binding */ buildTestSource),
  pu: () => (/* binding */ testsIn)
});

// UNUSED EXPORTS: displayName, isLive, locationOf

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/languages/shared/attach-comments.ts
/** `// -----`, `# ===== Cart =====` or `// ── Cart ──`: it heads a section, and is not about the next test. */
const BANNER = /([-=~#_])\1{3}|\*{5}|\/{5}|[─━═]{2}|(?:^|\s)(?:---|===) .* (?:---|===)/;
const lineStart = (text, offset) => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
function startsLine(text, offset) {
    const limit = Math.max(0, offset - 100);
    let at = offset;
    while (at > limit && (text[at - 1] === ' ' || text[at - 1] === '\t'))
        at--;
    return at === limit || text[at - 1] === '\n' || text.endsWith('<?php', at);
}
/** Stands for a long gap, which is not read. It has code and a line break, so nothing takes it for a near one. */
const FAR = 'far\n';
const gapBetween = (text, from, to) => (to - from > 200 ? FAR : text.slice(from, to));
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
            !lastClosed.leavesTrailing &&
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
;// CONCATENATED MODULE: ./src/languages/shared/comment-notes.ts


/** `1.2` or `FR-1` */
const CASE_NUMBER = /\d\.\d|[A-Z]{2}-\d/;
function readNotes(text, comments, shape) {
    const { wrapper, firstStart, firstTest, hasCodeAbove } = shape;
    const targets = shape.targets.map((target, position) => ({ position, ...target }));
    const [attached, loose] = [[], []];
    let header = '';
    for (const [{ start, end, isDocstring }, target] of attachComments(text, comments, targets)) {
        const comment = text.slice(start, end);
        // A comment on the one suite that wraps the file is the file's header, unless it says outright what it validates.
        const isOnWrapper = wrapper !== undefined && target?.owner === wrapper && !(/\bValidates\b/.test(comment) && hasCodeAbove);
        const isOwned = target?.owner !== undefined && !isOnWrapper;
        if (isOwned) {
            const isInBody = target.ownsInner && start > target.bodyStart && isDocstring !== true;
            attached.push({ target: target.position, text: `\n${(0,citing_text/* citingText */.O5)(comment)}`, isInBody });
        }
        else
            loose.push({ start, end });
        const isFirstInFile = start === comments[0]?.start && start < firstStart && !hasCodeAbove;
        if (isOnWrapper ||
            (!isOwned && start < firstTest) ||
            (isFirstInFile && !CASE_NUMBER.test(comment.replace(/SPEC-\d+/gi, ''))))
            header += `${(0,citing_text/* citingText */.O5)(comment)}\n`;
    }
    return { attached, loose, header };
}

// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/test-source.ts




/** Nothing real is nested deeper, and crafted nesting would make every step after this one quadratic. */
const MAX_DEPTH = 24;
/** The groups around a test from the file inwards, then the test. */
function ancestry(test) {
    const nodes = test.parent ? ancestry(test.parent) : [];
    nodes.push(test);
    return nodes;
}
const testsIn = ({ nodes }) => nodes.filter(({ kind, isGuess }) => kind === 'test' && !isGuess);
/** Whether a pass of it can count. */
const isLive = ({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure;
const locationOf = ({ source, line }) => ({
    file: source.path,
    line,
});
/** A test's name for people, with `…` for what is computed. */
const displayName = ({ name }) => name.replaceAll(WILDCARD, '…');
/** A target that takes every comment inside it. With no owner, those prove nothing. */
const enclosing = ({ start, end }) => ({ start, end, ownsInner: true, bodyStart: start });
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
/**
 * Nests what a finder found, and gives each comment to the test, group or row that it is about. With `remember`, which
 * can take what the comments say from a cache, `parsed.comments` is read only if some code is asked for.
 */
function buildTestSource(path, text, parsed, remember = (read) => read()) {
    const { declarations } = parsed;
    const lineAt = lineFinder(text);
    const codeOf = (span) => codeIn(text, parsed.comments, span);
    const nodes = [];
    const looseComments = () => loose.map(({ start, end }) => ({ text: text.slice(start, end), line: lineAt(start) }));
    const source = { path, header: '', nodes, looseComments };
    const targets = [];
    // Several tests can share one table.
    const rowsOf = (0,collections/* memoize */.Bj)((table) => {
        if (table.end > table.start)
            targets.push({ ...enclosing(table), leavesTrailing: true });
        return table.rows.map(({ start, end, tags = [], values, key, label }) => {
            const read = (0,collections/* lazy */.RZ)(() => values ?? [...(key ? [key] : []), ...(0,strings/* literalsIn */.ww)(codeOf({ start, end }))]);
            const row = {
                line: lineAt(start),
                label,
                notes: tags.join('\n'),
                code: () => codeOf({ start, end }),
                get values() {
                    return read();
                },
            };
            targets.push({ ...enclosing({ start, end }), owner: row });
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
            tags,
            comments: [],
            groupNames: declaration.groupNames,
            isGuess: declaration.isGuess,
            runsOnce: declaration.runsOnce === true && (parent?.kind === 'file' || parent?.runsOnce === true),
            rows: table ? rowsOf(table) : [],
            isNumbered: declaration.isNumbered === true,
            isSkipped: declaration.isSkipped === true || parent?.isSkipped === true,
            expectsFailure: declaration.expectsFailure === true || parent?.expectsFailure === true,
            body: () => body && codeOf(body),
            code: () => codeOf({ start, end }),
            checks: () => (kind === 'test' ? parsed.checks?.().get(start) : undefined),
        };
        for (const part of declaration.uncertainParts ?? [])
            targets.push(enclosing(part));
        if (declaration.definition)
            targets.push({ ...enclosing(declaration.definition), owner: node });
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
    targets.sort((a, b) => a.start - b.start || b.end - a.end);
    const { attached, loose, header } = remember(() => {
        const [only, ...others] = nodes[0]?.children ?? [];
        const firstStart = inOrder[0]?.start ?? 0;
        return readNotes(text, parsed.comments, {
            targets,
            wrapper: others.length === 0 && (only?.kind === 'suite' || only?.kind === 'class') ? only : undefined,
            firstStart,
            firstTest: inOrder.find(({ kind }) => kind === 'test')?.start ?? Infinity,
            hasCodeAbove: codeOf({ start: 0, end: firstStart }).trim() !== '',
        });
    });
    for (const { target, text: note, isInBody } of attached) {
        const owner = targets[target]?.owner;
        owner.notes += note;
        owner.comments?.push({ text: note, isInBody });
    }
    source.header = header;
    return source;
}


/***/ }),

/***/ 3857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ whileActive),
/* harmony export */   WA: () => (/* binding */ deltaTargetMissing),
/* harmony export */   vM: () => (/* binding */ deltaConflict),
/* harmony export */   wi: () => (/* binding */ perDelta),
/* harmony export */   wy: () => (/* binding */ deltaMalformed)
/* harmony export */ });
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2200);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2917);
/* harmony import */ var _markdown_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2140);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3549);







const perDelta = (rule) => (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .deltasOf */ .bE)(context).flatMap(rule);
/** An archived change has been merged, so it no longer fits the living spec the way it did. */
const whileActive = (rule) => (context) => context.proposal.archived ? [] : perDelta(rule)(context);
/** `Requirement: Hire → Borrow`. Captures the two names. */
const ARROW_RENAME = /^(?:#+ *)?(?:Requirement: *)?(.{1,200}?) *(?:→|⇒|➡️?|-{1,2}>|=>) *(?:#+ *)?(?:Requirement: *)?(.+)$/iu;
const howToRename = (from = '<old name>', to = '<new name>') => `Write "- FROM: \`### Requirement: ${from}\`", and on the next line "- TO: \`### Requirement: ${to}\`".`;
/** Beside FROM and TO lines, only a heading is taken for a rename: other text may just explain them. */
function arrowRenames({ document, renames }) {
    const sections = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .headingsOf */ .z)(document).filter((heading) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .operationOf */ .zI)(heading) === 'RENAMED');
    return (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(sections.flatMap((section) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .blocksIn */ .AP)(document, section))).flatMap(({ text, line, block }) => {
        const [, from, to] = ARROW_RENAME.exec((0,_markdown_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(text)) ?? [];
        const isSpeltOut = renames.some((each) => block.kind !== 'heading' || each.from === from);
        if (from === undefined || isSpeltOut)
            return [];
        return (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(`A rename with an arrow is not applied. ${howToRename(from, to)}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(document, { line }));
    });
}
const deltaMalformed = {
    id: 'delta-malformed',
    level: 'error',
    description: 'A delta has no operation, an empty section, half a rename or a misplaced file.',
    checkProposal: perDelta((delta) => {
        const { document, requirements, renames } = delta;
        const problemAt = (message, line) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(document, { line }));
        const sections = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .headingsOf */ .z)(document).filter(_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .operationOf */ .zI);
        if (sections.length === 0)
            return [
                problemAt('This delta has no operation. Put its requirements under "## ADDED Requirements", MODIFIED, REMOVED or RENAMED.', 1),
            ];
        const entries = requirements.filter(({ operation }) => operation && operation !== 'RENAMED').length + renames.length;
        const arrows = arrowRenames(delta);
        const empty = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .operationOf */ .zI)(sections[0]) === 'RENAMED'
            ? `This section renames nothing. ${howToRename()}`
            : 'This section has no "### Requirement:". Add one, or remove the delta.';
        return [
            ...arrows,
            ...(entries + arrows.length === 0 ? [problemAt(empty, sections[0]?.line ?? 1)] : []),
            ...requirements
                .filter(({ operation }) => !operation)
                .map(({ name, heading }) => problemAt(`"${name}" would never be applied. Move it under ADDED, MODIFIED or REMOVED Requirements.`, heading.line)),
            ...renames
                .filter(({ from, to }) => !from || !to)
                .map(({ line }) => problemAt('A rename needs a FROM: line and then a TO: line. Add the missing one.', line)),
        ];
    }),
};
const sameText = (a, one, b, other) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(a, one.heading).replace(/\s+/g, ' ') === (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(b, other.heading).replace(/\s+/g, ' ');
const namesInTwoSections = perDelta((delta) => {
    const uses = [
        ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'ADDED', 'MODIFIED', 'REMOVED').map(({ name, operation = '', heading: { line } }) => ({
            name,
            as: operation,
            line,
        })),
        ...delta.renames.flatMap(({ from = '', to = '', line }) => [
            { name: from, as: 'RENAMED FROM', line },
            { name: to, as: 'RENAMED TO', line },
        ]),
    ];
    return [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(uses.filter(({ name }) => name), ({ name }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name)).values(),
    ].flatMap(([first, ...others]) => {
        // One requirement twice in a section is `requirement-duplicate`, and a renamed one is modified under its new name.
        const clash = others.find(({ as }) => as === first?.as ? as.startsWith('RENAMED') : !(first?.as === 'MODIFIED' && as === 'RENAMED TO'));
        return first && clash
            ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(`"${first.name}" is both ${first.as} and ${clash.as}. Keep one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(delta.document, clash))
            : [];
    });
});
const namesAlreadyTaken = whileActive((delta) => {
    const { document, target, targetPath, living, renames } = delta;
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'ADDED').filter((each) => {
        const existing = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(each.name));
        return target && existing && !sameText(document, each, target, existing);
    });
    const renamed = renames.filter(({ from = '', to = '' }) => living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(from)) && living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(to)));
    return [
        ...added.map(({ name, heading: { line } }) => ({ name, line })),
        ...renamed.map(({ to = '', line }) => ({ name: to, line })),
    ].map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(`${targetPath} already has "${each.name}". Put it under MODIFIED, or choose another name.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(document, each)));
});
const deltaConflict = {
    id: 'delta-conflict',
    level: 'error',
    description: 'One name is in conflicting sections, or an added name is already taken.',
    checkProposal: (context) => [...namesInTwoSections(context), ...namesAlreadyTaken(context)],
};
function missingTargets(delta, isArchiving) {
    const changed = (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED', 'REMOVED').map(({ name, operation, heading: { line } }) => ({
        name,
        line,
        lookup: name,
        isRemoval: operation === 'REMOVED',
    }));
    const renamed = delta.renames.flatMap(({ from, to, line }) => from && to ? { name: from, line, lookup: to, isRemoval: false } : []);
    return [...changed, ...renamed]
        .filter(({ lookup }) => !(0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .livingRequirement */ .Rv)(delta, lookup))
        .map(({ name, line, isRemoval }) => {
        const missing = (advice, isMinor) => ({
            ...(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .problem */ .CC)(`${delta.targetPath} has no requirement "${name}".${advice}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .locationIn */ .zZ)(delta.document, { line })),
            isMinor,
        });
        const sibling = delta.siblings.find(({ document }) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsByName */ .jW)(document).get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(name))?.operation === 'ADDED');
        if (sibling)
            return missing(` ${sibling.id} adds it, so archive that first.`, !isArchiving);
        const typo = (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(name, [...delta.living.values()].map((each) => each.name));
        return isRemoval && !typo
            ? missing(' If it was removed already, there is nothing to do. Otherwise correct the name.', true)
            : missing(typo || ' Correct the name, or put it under ADDED.', false);
    });
}
const deltaTargetMissing = {
    id: 'delta-target-missing',
    level: 'error',
    description: 'A delta modifies, removes or renames something that the living spec lacks. It is a warning for a removal that is done already, and for what another active change adds.',
    checkProposal: (context) => whileActive((delta) => missingTargets(delta, context.isArchiving === true))(context),
};


/***/ }),

/***/ 9459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ requirementsByOperation),
/* harmony export */   Rv: () => (/* binding */ livingRequirement),
/* harmony export */   WN: () => (/* binding */ deltaTargetsIn),
/* harmony export */   bE: () => (/* binding */ deltasOf),
/* harmony export */   jW: () => (/* binding */ requirementsByName)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3549);



/** `LayoutLint.deltaTargets` for a delta format. */
const deltaTargetsIn = ({ home, specFile }) => ({ root, documents }) => documents
    .filter(({ name }) => specFile.test(name))
    .map((delta) => [delta, (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, `${home}/${delta.name}`)]);
const requirementsByName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((spec) => new Map((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(spec).map((each) => [(0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(each.name), each])));
const deltasOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)(({ targets }) => targets.map(({ delta: document, path: targetPath, document: target, siblings }) => {
    const living = target ? requirementsByName(target) : new Map();
    return {
        document,
        requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequirements */ .F2)(document),
        renames: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .readRenames */ .OC)(document),
        targetPath,
        target,
        siblings,
        living,
    };
}));
/** The living requirement that a delta means, also when the same delta renames it. */
function livingRequirement({ living, renames }, name) {
    const from = renames.find(({ to }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(to ?? '') === (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name))?.from;
    return living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(from ?? name)) ?? living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name));
}
/** A delta's requirements under these operations. */
const requirementsByOperation = ({ requirements }, ...operations) => requirements.filter(({ operation }) => operations.includes(operation));


/***/ }),

/***/ 3000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ eachRequirement),
/* harmony export */   RO: () => (/* binding */ requirementEmpty),
/* harmony export */   ee: () => (/* binding */ RFC_2119),
/* harmony export */   fC: () => (/* binding */ everywhere),
/* harmony export */   pA: () => (/* binding */ requirementDuplicate),
/* harmony export */   qv: () => (/* binding */ requirementNoKeyword),
/* harmony export */   zC: () => (/* binding */ BINDING_WORD)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6768);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3549);
// Rules for one `### Requirement:`, in a delta or in a living spec.





/** Runs one check on the living specs and on each delta. */
const everywhere = (check) => ({
    checkLivingSpec: (document) => check((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F2)(document), document),
    checkProposal: (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_2__/* .deltasOf */ .bE)(context).flatMap(({ requirements, document }) => check(requirements.filter(({ operation }) => operation), document)),
});
/** Reports each requirement that fails a test. Removed and renamed ones are only names, and are left out. */
const eachRequirement = (isWrong, complaint) => everywhere((requirements, document) => requirements
    .filter((each) => each.operation !== 'REMOVED' && each.operation !== 'RENAMED' && isWrong(each))
    .map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`"${name}" ${complaint}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, heading))));
const requirementEmpty = {
    id: 'requirement-empty',
    level: 'error',
    description: 'A requirement has no text.',
    ...eachRequirement(({ statement }) => statement === '', 'has no text. Say under its heading what the system SHALL do.'),
};
const requirementDuplicate = {
    id: 'requirement-duplicate',
    level: 'error',
    description: 'A spec or a delta section has one requirement name twice.',
    ...everywhere((requirements, document) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(requirements, ({ operation = '', name }) => `${operation} ${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name)}`).values()].flatMap(([first, ...others]) => others.map(({ name, heading }) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`"${name}" is already on line ${first?.heading.line ?? 0}. Merge the two, or rename one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .locationIn */ .zZ)(document, heading))))),
};
const RFC_2119 = /\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/;
/** SHALL or MUST, in any language. */
const BINDING_WORD = new RegExp(`(?<![A-Z])${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOfTerms */ .l)('must')}`);
const requirementNoKeyword = (keyword) => ({
    id: 'requirement-no-keyword',
    level: 'warning',
    description: 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.',
    ...eachRequirement(({ statement }) => statement !== '' && !keyword.test(statement) && !BINDING_WORD.test(statement), 'does not say how binding it is. Use SHALL or MUST.'),
});


/***/ }),

/***/ 4203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ dependencyOpenRule),
/* harmony export */   X: () => (/* binding */ markProposalCompleted)
/* harmony export */ });
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9624);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6591);


const update = ({ path }, from, to, ...lines) => [
    (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .editLines */ .SA)(path, { from, to, lines }),
];
/** Changes the status word, or adds a status line where the digest does not see it. */
function markCompleted(document) {
    if ((0,_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readStatus */ .r)(document)?.value === 'completed')
        return [];
    const status = (0,_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readStatusOutsideDigest */ .K)(document);
    if (status) {
        const stated = status.text.trim();
        const line = document.lines[status.line - 1] ?? '';
        return update(document, status.line, status.line, line.replace(stated, () => stated.replace(status.word, 'Completed')));
    }
    const { blocks: [first], frontMatter, } = document.outline;
    const isTitled = first?.kind === 'heading' && first.level === 1 && document.lines[first.line - 1]?.startsWith('#');
    const after = isTitled ? first.line : frontMatter === undefined ? 0 : frontMatter.split('\n').length + 2;
    return update(document, after + 1, after, ...(after > 0 ? [''] : []), '**Status**: Completed', ...(document.lines[after]?.trim() ? [''] : []));
}
const markProposalCompleted = ({ documents, file }) => documents.filter(({ path }) => path === file).flatMap(markCompleted);
const dependencyOpenRule = {
    id: 'dependency-open',
    level: 'warning',
    description: '`archive` only: a feature depends on one that is not done.',
};


/***/ }),

/***/ 3515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurableRuleIds: () => (/* binding */ configurableRuleIds),
  ruleGroups: () => (/* binding */ ruleGroups)
});

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
// EXTERNAL MODULE: ./src/layouts/shared/criteria.ts
var criteria = __webpack_require__(9040);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/delta-rules.ts
var delta_rules = __webpack_require__(3857);
// EXTERNAL MODULE: ./src/layouts/shared/deltas/requirement-rules.ts
var requirement_rules = __webpack_require__(3000);
// EXTERNAL MODULE: ./src/layouts/shared/mark-completed.ts
var mark_completed = __webpack_require__(4203);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(4369);
// EXTERNAL MODULE: ./src/layouts/shared/tasks.ts
var tasks = __webpack_require__(8215);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(5475);
// EXTERNAL MODULE: ./src/lint/load-merge.ts
var load_merge = __webpack_require__(8444);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(2917);
// EXTERNAL MODULE: ./src/model/finding.ts
var model_finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(6162);
// EXTERNAL MODULE: ./src/layouts/shared/section-rules.ts
var section_rules = __webpack_require__(220);
// EXTERNAL MODULE: ./src/markdown/wording.ts
var wording = __webpack_require__(2417);
;// CONCATENATED MODULE: ./src/authoring/archive/check-merge.ts





const textOf = (lines) => lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
/** Each heading with the lines up to the next one, and the lines before the first. */
function partsOf(document) {
    const starts = [0, ...headingsOf(document).map(({ line }) => line)];
    // A merge may add to the front matter.
    const { frontMatter } = document.outline;
    const first = frontMatter === undefined ? 0 : frontMatter.split('\n').length + 2;
    return starts.map((line, index) => ({
        line,
        heading: document.lines[line - 1]?.trim() ?? '',
        body: textOf(document.lines.slice(line || first, (starts[index + 1] ?? Infinity) - 1)),
    }));
}
/** The first part of the old spec that no section names and that the new one lacks. */
function findLostPart(before, after, sections) {
    const replaced = sections.filter(overwrites).flatMap((section) => section.locate(before) ?? []);
    const renamed = sections
        .filter(({ operation }) => operation === 'RENAMED')
        .map((section) => section.locate(before)?.line);
    const kept = groupBy(partsOf(after), ({ body }) => body);
    return partsOf(before)
        .filter(({ line }) => !replaced.some((heading) => heading.line <= line && line <= heading.end))
        .find(({ line, heading, body }) => {
        const alike = kept.get(body) ?? [];
        const index = alike.findIndex((part) => part.heading === heading || renamed.includes(line));
        return index < 0 || alike.splice(index, 1).length === 0;
    })?.line;
}
/** A heading inside a section that is overwritten, which belongs to no part of it. */
function findSwallowedHeading(before, section) {
    const heading = overwrites(section) ? section.locate(before) : undefined;
    const inside = heading ? before.lines.slice(heading.line, heading.end) : [];
    const index = inside.findIndex((line) => section.siblingHeading?.test(line) && !section.body.includes(line));
    return heading && index >= 0 ? heading.line + 1 + index : undefined;
}
/** Text directly above `---` or `===` is a heading, which ends the section that it was meant to be in. */
function findUnderlinedText({ delta, line }, result) {
    return headingsOf(delta)
        .map((heading) => heading.line)
        .find((at) => {
        const text = delta.lines[at - 1] ?? '';
        return at > line && !text.trimStart().startsWith('#') && !result.includes(wordingOf(text));
    });
}
/** A heading beside the requirements that is none of them, but has a rule or a scenario under it. */
function findStrayHeading({ delta, line }, sections) {
    const headings = headingsOf(delta);
    const own = headings.find((heading) => heading.line === line);
    const next = own && headings.find((heading) => heading.line === own.end + 1 && heading.level === own.level && heading.level > 2);
    const isNamed = sections.some((section) => section.delta === delta && section.line === next?.line);
    return next && !isNamed && /\b(?:MUST|SHALL)\b|^#+ *Scenario/m.test(sourceOf(delta, next)) ? next : undefined;
}
/** `sections` are those that the deltas name in this spec. */
function check_merge_checkMerge({ before, after }, sections) {
    const unsafe = (message, { path }, line) => [
        finding(mergeUnsafeRule, message, { file: path, line: Math.max(1, line) }),
    ];
    for (const document of [...(before ? [before] : []), ...sections.map(({ delta }) => delta)]) {
        const { unclosed } = document.outline;
        if (unclosed !== undefined)
            return unsafe('This code fence or comment never ends, so the sections below it cannot be told apart. Close it.', document, unclosed);
    }
    if (before) {
        const lost = sections.map((section) => findSwallowedHeading(before, section)).find((line) => line !== undefined) ??
            // A retired spec is deleted whole, and its layout has checked what goes with it.
            (after.text === '' ? undefined : findLostPart(before, after, sections));
        if (lost !== undefined)
            return unsafe('The delta does not name this section, but merging would change or delete it. Correct the heading levels and fences around it, or merge by hand.', before, lost);
    }
    const result = wordingOf(after.text);
    for (const section of sections) {
        const line = findUnderlinedText(section, result);
        if (line !== undefined)
            return unsafe('The rule under this text makes it a heading, so merging would leave it out. Put a blank line above the rule.', section.delta, line);
        const stray = findStrayHeading(section, sections);
        if (stray && !result.includes(wordingOf(sourceOf(section.delta, stray))))
            return unsafe(`This heading ends "${section.name}", so merging would leave out the text under it. Make it a deeper heading, or a requirement of its own.`, section.delta, stray.line);
    }
    const missing = sections.find(({ body }) => !result.includes(wordingOf(body.join('\n'))));
    return missing
        ? unsafe(`Merging would leave out part of "${missing.name}". Merge it into ${after.path} by hand.`, missing.delta, missing.line)
        : [];
}

;// CONCATENATED MODULE: ./src/authoring/archive/archive.ts














const proposalRetiredRule = {
    id: 'proposal-retired',
    level: 'error',
    description: '`archive` only: the proposal is rejected, superseded or withdrawn.',
};
const tasksOpenRule = {
    id: 'tasks-open',
    level: 'error',
    description: '`archive` only: the proposal has unticked tasks.',
};
/** A delta that breaks one of these cannot be merged safely, so the config cannot turn them off here. */
const MERGE_RULES = [delta_rules/* deltaConflict */.vM, delta_rules/* deltaTargetMissing */.WA, delta_rules/* deltaMalformed */.wy, requirement_rules/* requirementDuplicate */.pA].map(({ id }) => id);
const criteriaUntickedRule = {
    id: 'criteria-unticked',
    level: 'warning',
    description: '`archive` only: the spec has unticked boxes under Acceptance Criteria.',
};
const openBoxes = ({ outline }) => tasksIn(outline.blocks).filter(({ box }) => box === 'open');
function untickedCriteria(proposal) {
    const main = mainDocument(proposal);
    const open = (main ? openBoxes(main) : []).filter((box) => enclosingSection(box, CRITERIA));
    const message = `${proposal.id} has ${pluralize(open.length, 'unticked box')} under Acceptance Criteria. Tick those that hold.`;
    return open.slice(0, 1).map(({ line }) => finding(criteriaUntickedRule, message, { file: proposal.file, line }));
}
function openTasks(proposal) {
    const { id, tasks, taskFiles } = proposal;
    if (tasks.done === tasks.total)
        return [];
    const list = taskFiles.find((document) => openBoxes(document).length > 0) ?? mainDocument(proposal);
    const line = list && openBoxes(list)[0]?.line;
    const message = `${id} has ${pluralize(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`;
    return [finding(tasksOpenRule, message, { file: list?.path, line })];
}
function planArchive(request) {
    const { proposal, archiver } = request;
    if (isAbandoned(proposal)) {
        const message = `${proposal.id} is ${proposal.status ?? ''}, so it is neither merged nor completed. Leave it or delete it, or correct its status.`;
        return {
            changes: [],
            findings: [finding(proposalRetiredRule, message, { file: proposal.file, line: 1 })],
            steps: [],
        };
    }
    const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.includes(rule)));
    const lint = lintProposal({ ...request, isArchiving: true }, { rules, lint: DEFAULTS.lint }).findings;
    const errors = [...lint.filter(isError), ...openTasks(proposal)];
    if (errors.length > 0)
        return { changes: [], findings: errors, steps: [] };
    const outcomes = archiver ? archiver.plan(request) : markProposalCompleted(proposal);
    const changes = outcomes.filter((each) => 'action' in each);
    const steps = changes.length > 0 ? ['Read the diff, and commit it.'] : [`Nothing to do: ${proposal.id} is already completed.`];
    const sections = archiver?.sections?.(proposal) ?? [];
    const unsafe = mergedSpecs(request, changes).flatMap((merged) => {
        const own = sections.filter(({ target }) => target.toLowerCase() === merged.after.path.toLowerCase());
        return own.length > 0 ? checkMerge(merged, own) : [];
    });
    // A task that was not read may be an open one.
    const unread = lint.filter(({ rule }) => rule === tasksUnread.id);
    const found = [...outcomes.filter((each) => 'rule' in each), ...unread, ...untickedCriteria(proposal)];
    const warnings = applyRuleLevels(found.filter((each) => !isError(each)), request.rules);
    return { changes, findings: [...found.filter(isError), ...warnings, ...unsafe, ...request.findings], steps };
}

;// CONCATENATED MODULE: ./src/gate/app-verdict.ts

const gateInAppRule = {
    id: 'gate-in-app',
    level: 'notice',
    description: "The App has judged this commit, so the Action repeats the App's verdict.",
};
/** The App counts approvals that the Action cannot see, so two verdicts of their own would disagree. */
function withAppVerdict(report, verdict) {
    const message = "The speclatch App gates this repository, and this is its verdict. Require the App's check, and delete the gate's workflows.";
    return { ...report, verdict, findings: [finding(gateInAppRule, message)] };
}

// EXTERNAL MODULE: ./src/gate/approval/evidence.ts
var evidence = __webpack_require__(7774);
// EXTERNAL MODULE: ./src/gate/commits/commit-rules.ts
var commit_rules = __webpack_require__(4075);
// EXTERNAL MODULE: ./src/gate/proposals/conflict-markers.ts
var conflict_markers = __webpack_require__(6039);
// EXTERNAL MODULE: ./src/gate/lifted.ts
var lifted = __webpack_require__(5887);
// EXTERNAL MODULE: ./src/gate/spec-changes/edited-directly.ts
var edited_directly = __webpack_require__(8837);
// EXTERNAL MODULE: ./src/change/links.ts
var links = __webpack_require__(2021);
// EXTERNAL MODULE: ./src/change/load-kinds.ts
var load_kinds = __webpack_require__(6412);
// EXTERNAL MODULE: ./src/change/manifests.ts
var manifests = __webpack_require__(8782);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(793);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
;// CONCATENATED MODULE: ./src/files/branches.ts

const DEFAULT_BRANCHES = (/* unused pure expression or super */ null && ([
    'origin/HEAD',
    'origin/main',
    'origin/master',
    'main',
    'master',
    'origin/develop',
    'origin/trunk',
    'develop',
    'trunk',
]));
/** The ref that stands for the default branch here, the remote's before the local one. */
function branches_findDefaultBranch(directory) {
    const patterns = DEFAULT_BRANCHES.map((ref) => `refs/${ref.includes('/') ? 'remotes' : 'heads'}/${ref}`);
    const listed = tryGit(directory, 'for-each-ref', '--format=%(refname) %(symref)', ...patterns)?.split('\n') ?? [];
    const [found, target] = patterns.flatMap((full) => listed.filter((line) => line.startsWith(`${full} `)))[0]?.split(' ') ?? [];
    const ref = (target || found)?.replace(/^refs\/\w+\//, '');
    return ref === undefined ? undefined : { ref, name: ref.replace(/^origin\//, '') };
}
/** The commit and the branch of HEAD and of a base. Starting git is slow, so it is asked once. */
function branches_resolveHeadAndBase(directory, base) {
    const args = ['HEAD^{commit}', `${base}^{commit}`, '--symbolic-full-name', 'HEAD', base, '--'];
    const lines = base.startsWith('-') ? [] : (tryGit(directory, 'rev-parse', ...args)?.split('\n') ?? []);
    const isAnswered = [0, 1].every((index) => /^[\da-f]+$/.test(lines[index] ?? '')) && !base.includes('..');
    const resolved = (ref, index) => ({
        // Asked on its own, git says what is wrong.
        commit: isAnswered ? lines[index] : resolveCommit(directory, ref),
        branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(lines[index + 2] ?? '')?.[1],
    });
    return { head: resolved('HEAD', 0), base: resolved(base, 1) };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/files/git-process.ts + 2 modules
var git_process = __webpack_require__(2929);
;// CONCATENATED MODULE: ./src/files/git-objects.ts
// Reads trees and blobs from local git with few processes, and keeps only the latest.





const git_objects_FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
const MAX_TREES = 6;
const MAX_BLOB_BYTES = (/* unused pure expression or super */ null && (16 * 1024 * 1024));
/** The mode that a diff gives a file on the side that lacks it. */
const ABSENT = '000000';
const endOfText = (text) => (output, start) => {
    const at = output.indexOf(text, start);
    return at < 0 ? undefined : at + text.length;
};
const endOfLine = endOfText('\n');
/** A line with the size, then that many bytes and a line break. For an object that git lacks, the line has no number. */
const endOfObject = (output, start) => {
    const end = endOfLine(output, start);
    const size = Number(output.toString('latin1', start, end ?? start));
    return end === undefined || Number.isNaN(size) ? end : end + size + 1;
};
async function listTree(directory, commit) {
    return new Map(records(await startGit(directory, ['ls-tree', '-r', '-l', '-z', commit])).map((line) => {
        const tab = line.indexOf('\t');
        const [mode = '', , oid = '', size] = line.slice(0, tab).split(/ +/);
        return [line.slice(tab + 1), { mode, oid, size: Number(size) || 0 }];
    }));
}
/**
 * Gives a function that makes the tree of `commit` from that of `known`. Listing a whole tree costs far more, since git
 * looks up each file's size. It gives undefined if git cannot compare the two.
 */
function treePatcher(directory) {
    // Git repeats a line that names no commit, which marks the end of a diff. No path can be made to match this one.
    const marker = `end ${randomUUID()}`;
    const options = ['--stdin', '--always', '-r', '-z', '--relative', '--no-renames', '--ignore-submodules=none'];
    const diff = openGit(directory, ['diff-tree', ...options], endOfText(`${marker}\n`));
    const sizesOf = openGit(directory, ['cat-file', '--batch-check=%(objectsize)'], endOfLine);
    return async (known, entries, commit) => {
        const [header, ...fields] = (await diff([`${commit} ${known}\n${marker}`])).flatMap(records).slice(0, -1);
        if (header !== commit)
            return undefined;
        const changes = Array.from({ length: fields.length / 2 }, (_, index) => {
            const [, mode = '', , oid = ''] = fields[index * 2]?.split(' ') ?? [];
            return { path: fields[index * 2 + 1] ?? '', mode, oid };
        });
        const written = changes.filter(({ mode }) => mode !== ABSENT);
        const sizes = await sizesOf(written.map(({ oid }) => oid));
        const patched = new Map(await entries);
        for (const { path, mode } of changes)
            if (mode === ABSENT)
                patched.delete(path);
        written.forEach(({ path, mode, oid }, index) => patched.set(path, { mode, oid, size: Number(sizes[index]?.toString()) || 0 }));
        return patched;
    };
}
function git_objects_treeReader(directory) {
    const trees = new LRUCache({ max: MAX_TREES });
    const patchTree = treePatcher(directory);
    async function read(commit) {
        const [latest] = trees.entries();
        // On its input git takes only hashes. Given a name as the other side, it would compare with the commit's parent.
        const canPatch = latest && isFullSha(latest[0]) && isFullSha(commit);
        // The fault may be in the other commit. If it is in this one, the listing says so.
        const patched = canPatch ? await patchTree(...latest, commit).catch(() => undefined) : undefined;
        return patched ?? listTree(directory, commit);
    }
    return (commit) => {
        const entries = trees.get(commit) ?? read(commit);
        trees.set(commit, entries);
        return entries;
    };
}
function git_objects_blobReader(directory) {
    const kept = new LRUCache({
        maxSize: MAX_BLOB_BYTES,
        sizeCalculation: ({ length }) => length + 1,
    });
    const readObjects = openGit(directory, ['cat-file', '--batch=%(objectsize)'], endOfObject);
    return async (oids) => {
        const blobs = new Map(oids.map((oid) => [oid, kept.get(oid)]));
        const missing = oids.filter((oid) => !kept.has(oid));
        (await readObjects(missing)).forEach((answer, index) => {
            const [oid = '', start] = [missing[index], endOfLine(answer, 0)];
            if (start === answer.length)
                throw new CannotJudgeError('git-failed', `git has no object ${oid}. ${git_objects_FETCH_MORE}`);
            // It is copied, or to keep one blob would be to keep the whole output.
            const bytes = new Uint8Array(answer.subarray(start, -1));
            blobs.set(oid, bytes);
            kept.set(oid, bytes);
        });
        return blobs;
    };
}

;// CONCATENATED MODULE: ./src/files/local-history.ts




/** These override a user's own settings. */
const PLAIN_LOG = (/* unused pure expression or super */ null && (['-z', '--no-show-signature', '--encoding=UTF-8']));
function log(directory, ...args) {
    return records(gitOutput(directory, ['log', ...PLAIN_LOG, '--format=%H %P%n%B', ...args, '--'])).map((record) => {
        const end = record.indexOf('\n');
        const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { sha, parents, message: record.slice(end + 1).trimEnd() };
    });
}
/** The latest commits that landed on a branch, newest first. */
const firstParents = (directory, head, count) => log(directory, '--first-parent', `--max-count=${count}`, head);
/** The name of the author of each commit in a range, by its hash. */
const authorsOf = (directory, range) => new Map(records(gitOutput(directory, ['log', ...PLAIN_LOG, '--format=%H %an', range, '--'])).map((record) => {
    const end = record.indexOf(' ');
    return [record.slice(0, end), record.slice(end + 1)];
}));
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function local_history_localHistory(directory) {
    function mergeBaseOf(base, head) {
        const mergeBase = tryGit(directory, 'merge-base', base, head);
        if (mergeBase !== undefined)
            return mergeBase;
        throw new CannotJudgeError('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
    }
    const compare = (base, head) => {
        const commits = log(directory, '--ignore-missing', '--reverse', '--topo-order', `${base}..${head}`);
        // If a commit that leads to the head sits on the base, git need not be asked again.
        const isAhead = commits.at(-1)?.sha === head && commits.some(({ parents }) => parents.includes(base));
        return { mergeBase: isAhead ? base : mergeBaseOf(base, head), commits };
    };
    return {
        entries: treeReader(directory),
        blobs: blobReader(directory),
        parentOf: (commit) => Promise.resolve(findCommit(directory, `${commit}^`)),
        lastChange: (commit, path) => Promise.resolve(tryGit(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}

// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(8575);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(7341);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var project = __webpack_require__(9550);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/gate/commits/references.ts
var references = __webpack_require__(8746);
;// CONCATENATED MODULE: ./src/gate/commits/load-commit-message.ts
















// One message, checked before it is committed. A hook waits for this, so it reads no more than it must.
const defaultBranchRule = {
    id: 'default-branch',
    level: 'warning',
    description: '`commit-msg` only: the commit is being made on the default branch.',
};
/** The message as git will store it: without comments, and without the diff of `commit --verbose`. */
function storedMessage(text, commentMark) {
    const lines = text.split('\n');
    const scissors = lines.findIndex((line) => line.startsWith(`${commentMark} -`) && line.includes('- >8 -'));
    return (scissors < 0 ? lines : lines.slice(0, scissors))
        .filter((line) => !line.startsWith(commentMark))
        .join('\n')
        .trim();
}
/** Git does not tell a hook that it is amending, but it passes on the date of the commit that it replaces. */
function isAmending(directory, header) {
    const { GIT_INDEX_FILE: index, GIT_AUTHOR_DATE: date } = process.env;
    if (index === undefined || date === undefined)
        return false;
    const [was, subject] = tryGit(directory, 'log', '-1', '--date=raw', '--format=@%ad%n%s')?.split('\n') ?? [];
    return was === date && (subject === header || tryGit(directory, 'diff', '--cached', '--quiet') !== undefined);
}
/** The finding that the gate would give if this commit cites nothing. */
async function missingReference(project, subject, base, branch) {
    const { directory, tree, inventory, config } = project;
    const names = new ProposalNames(inventory.proposals);
    if (names.inMessage(subject.message).length > 0)
        return [];
    const stagedSince = (...commit) => gitPaths(directory, 'diff', '--cached', '--name-only', '--no-renames', '--relative', ...commit, '--');
    const mergeBase = base && tryGit(directory, 'merge-base', base, 'HEAD');
    const [staged, paths] = [
        new Set(isAmending(directory, subject.header) ? stagedSince(findCommit(directory, 'HEAD^') ?? 'HEAD') : stagedSince()),
        mergeBase ? stagedSince(mergeBase) : stagedSince(),
    ];
    if (inventory.proposals.some(({ files }) => files.some((file) => staged.has(file))))
        return [];
    const editsLivingSpec = inventory.instances.some(({ livingSpecFiles }) => livingSpecFiles.some((file) => paths.includes(file)));
    if (config.gate.allowDirectEdits && editsLivingSpec)
        return [];
    const before = mergeBase && paths.some(isManifest)
        ? specTree(await treeAt(localHistory(directory), mergeBase), config)
        : undefined;
    const kindOf = await loadFileKinds(config, before ?? project, project, before ? paths : []);
    if (!paths.some((path) => kindOf(path) === 'code'))
        return [];
    const { commits = [] } = mergeBase ? await localHistory(directory).compare(mergeBase, 'HEAD') : {};
    const { proposals } = inventory;
    const links = findLinks({
        head: proposals,
        base: proposals,
        names,
        paths: new Set(paths),
        text: { commits, branch },
        pointed: [],
    });
    const { requireProposal } = config.gate;
    const needsProposal = requireProposal === 'all' || subject.isBreaking || requireProposal.includes(subject.type ?? '');
    if (links.length === 0 ? !needsProposal : config.commits.refs === 'any')
        return [];
    const linked = (await loadProposals(tree, links.map(({ proposal }) => proposal))).proposals;
    const living = await Promise.all(inventory.instances.map((instance) => loadLivingSpecs(tree, instance)));
    const references = referenceChecker({
        names,
        linked,
        proposalIds: proposals.map(({ id }) => id),
        livingCases: living.flatMap(({ cases }) => cases),
    });
    return commitRef(subject, references, linked[0]?.id ?? '<proposal ID>');
}
async function checkCommitMessage(open, text) {
    const { directory, config, inventory } = await open('none');
    const setting = /^[^\w\n]/m.test(text) ? tryGit(directory, 'config', 'core.commentChar') : undefined;
    const commentMark = setting?.replace(/^auto$/, '#') ?? '#';
    const message = storedMessage(text, commentMark);
    const [branch, main] = [currentBranch(directory), findDefaultBranch(directory)];
    const isChecked = ['commits', 'both'].includes(config.commits.check);
    const commit = { sha: '', parents: [], message };
    const faults = [];
    for (const each of isChecked ? messagesToCheck({ commits: [commit] }, 'commits') : []) {
        const subject = { ...each, label: `The message "${excerpt(each.header, 50)}"` };
        faults.push(...commitFormat(subject, config.commits), ...commitLength(subject));
        // Most messages name an active proposal, and then the archive need not be listed.
        if (needsReference(subject, config.commits) &&
            new ProposalNames(inventory.proposals).inMessage(message).length === 0)
            faults.push(...(await missingReference(await open('all'), subject, main?.ref, branch)));
    }
    const isMerge = () => findCommit(directory, isAmending(directory, message.split('\n', 1)[0] ?? '') ? 'HEAD^2' : 'MERGE_HEAD') !==
        undefined;
    const findings = faults.length > 0 && isMerge() ? [] : faults;
    if (branch !== undefined && branch === main?.name)
        findings.push(finding(defaultBranchRule, `This commits to ${branch}, where no pull request checks it. Start a branch: \`git switch -c <name>\`.`));
    return { ...createReport(applyRuleLevels(findings, config.rules)), enforcement: config.enforcement };
}

// EXTERNAL MODULE: ./src/gate/spec-changes/load-contracts.ts
var load_contracts = __webpack_require__(5853);
// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(8805);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/files/working-tree.ts




/** Stands for the files on disk, wherever a `History` takes a commit. */
const working_tree_WORKING_TREE = 'working-tree';
async function workingPaths(directory, commit) {
    const [changed, untracked] = await Promise.all([
        scanPaths(directory, 'diff', '--name-only', '--no-renames', '--relative', commit, '--'),
        scanPaths(directory, 'ls-files', '--others', '--exclude-standard'),
    ]);
    return { changed, untracked };
}
/** The same since HEAD, from one run of git. */
async function uncommittedFiles(directory) {
    // In a subfolder, `status` would give paths from the top of the repository.
    if (!existsSync(join(directory, '.git')))
        return workingPaths(directory, 'HEAD');
    const lines = await scanPaths(directory, 'status', '--porcelain', '--no-renames', '--untracked-files=all');
    const paths = (isUntracked) => lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
    return { changed: paths(false), untracked: paths(true) };
}
/** The local history, with one more commit on `head` that has these paths as they are on disk. It writes nothing to git. */
function working_tree_withWorkingTree(history, directory, head, paths) {
    const onDisk = new Map();
    const working = lazy(async () => {
        const entries = new Map(await history.entries(head));
        for (const path of paths) {
            const file = join(directory, path);
            const stats = lstatSync(file, { throwIfNoEntry: false });
            if (!stats)
                entries.delete(path);
            // A folder here is a submodule.
            if (!stats || stats.isDirectory())
                continue;
            const isLink = stats.isSymbolicLink();
            const oid = `${working_tree_WORKING_TREE}:${path}`;
            onDisk.set(oid, () => (isLink ? readlinkSync(file, 'buffer') : readFileSync(file)));
            entries.set(path, { mode: isLink ? '120000' : '100644', oid, size: stats.size });
        }
        return entries;
    });
    const committed = (commit) => (commit === working_tree_WORKING_TREE ? head : commit);
    return {
        ...history,
        entries: (commit) => (commit === working_tree_WORKING_TREE ? working() : history.entries(commit)),
        compare: (base, other) => history.compare(base, committed(other)),
        async blobs(oids) {
            const stored = await history.blobs(oids.filter((oid) => !onDisk.has(oid)));
            return new Map(oids.map((oid) => [oid, onDisk.get(oid)?.() ?? stored.get(oid) ?? new Uint8Array()]));
        },
    };
}

// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(3191);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
;// CONCATENATED MODULE: ./src/reports/find.ts






/** What runners call their reports by default, and what their manuals suggest. */
const USUAL_NAME = /(?:^|\/)(?:[^/]*[jnx]unit[^/]*\.xml|TESTS?-[^/]+\.xml|[^/]+\.trx|(?:(?:test|jest|vitest|pytest|mocha|playwright|cucumber|rspec|ctrf|go-?test)[-_.]?(?:results?|report|output)|results|report|pytest|cucumber|rspec|ctrf|go-?test)\.(?:xml|jsonl?)|(?:junit|test-results|test-reports|surefire-reports|failsafe-reports)\/.+\.xml)$/i;
/** A report in one of these is a sample or someone else's, and must not pass for this run's. */
const SAMPLE_FOLDER = /(?:^|\/)(?:_*fixtures_*|testdata|test-data|vendor|third[-_]party|examples?|samples?|src\/test\/resources|\.cache)\//i;
const USUAL_NAMES = 'junit*.xml, TEST-*.xml, test-results.*, go-test.json, *.trx and the like';
const find_findReportsByName = (tree) => tree.list('').filter((path) => USUAL_NAME.test(path) && !SAMPLE_FOLDER.test(path));
const displayPath = (directory, path) => (isInside(directory, path) ? relative(directory, path) : path).split(sep).join('/');
/** The files that one pattern names, relative to `directory` if they are inside it. */
async function reportsMatching(directory, pattern) {
    const whole = resolve(directory, pattern.replaceAll('\\', '/'));
    if (existsSync(whole) && !statSync(whole).isDirectory())
        return [displayPath(directory, whole)];
    let base = whole;
    while (!existsSync(base))
        base = dirname(base);
    if (!statSync(base).isDirectory() || (base !== whole && !/[*?{]/.test(pattern)))
        return [];
    const { globMatcher: globs } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 8805));
    const matches = base === whole ? (path) => /\.(?:xml|jsonl?|trx)$/i.test(path) : globs([relative(base, whole)]);
    return unique(folderTree(base)
        .list('')
        .filter(matches)
        .map((path) => displayPath(directory, resolve(base, path))));
}
/** The file's place on disk, once it is known to be safe to read. */
function resolveReportPath(directory, file) {
    const path = resolve(directory, file);
    if (!existsSync(path) || (!isAbsolute(file) && !isInside(realpathSync(directory), realpathSync(path)))) {
        throw new CannotJudgeError('results-not-found', `${file} is a symlink that is broken or leaves the repository. Name the report itself.`, { file });
    }
    const { size } = statSync(path);
    if (size <= LIMITS.resultsBytes)
        return path;
    throw new CannotJudgeError('limit-exceeded', `${file} is ${formatBytes(size)}, over the limit of ${formatBytes(LIMITS.resultsBytes)}. Leave captured output out of it, or split the run.`, { file });
}

// EXTERNAL MODULE: ./src/gate/approval/status.ts
var approval_status = __webpack_require__(3881);
// EXTERNAL MODULE: ./src/gate/decide.ts + 1 modules
var decide = __webpack_require__(7142);
// EXTERNAL MODULE: ./src/gate/load-gate.ts + 14 modules
var load_gate = __webpack_require__(163);
;// CONCATENATED MODULE: ./src/gate/load-local-gate.ts













/** `given`, else the default branch. */
function chooseBase(directory, given) {
    const base = given ?? findDefaultBranch(directory)?.ref;
    if (base !== undefined)
        return base;
    resolveCommit(directory, 'HEAD');
    throw new CannotJudgeError('usage', 'No default branch was found to compare with. Pass --base.');
}
/** The work that is not committed yet, without what a test run leaves behind. */
function uncommittedPaths({ changed, untracked }, { tree, config }) {
    const reports = new Set(untracked.length > 0 ? findReportsByName(tree) : []);
    const isNamedReport = globMatcher(config.verify.results);
    const isOutput = (path) => reports.has(path) ||
        isNamedReport(path) ||
        isGenerated(path) ||
        /(?:^|\/)(?:node_modules|test-results)(?:\/|$)/.test(path);
    return unique([...changed, ...untracked.filter((path) => !isOutput(path))]);
}
/** Local git has no approvals. */
async function judgeLocally({ directory, base, uncommitted = [], history = localHistory(directory), ...request }) {
    const { head, base: target } = resolveHeadAndBase(directory, base);
    const trunk = () => {
        const main = target.branch === undefined ? undefined : findDefaultBranch(directory);
        return main && target.branch !== main.name ? findCommit(directory, main.ref) : undefined;
    };
    const { input } = await loadGate({
        ...request,
        history: withWorkingTree(history, directory, head.commit, uncommitted),
        trunk: () => Promise.resolve(trunk()),
        base: target.commit,
        head: uncommitted.length > 0 ? WORKING_TREE : head.commit,
        branch: head.branch,
    });
    return decideGate(input, NO_APPROVALS);
}
const notJudgedRule = {
    id: 'not-judged',
    level: 'notice',
    description: '`speclatch gate` only: there is uncommitted work, or no commit since the base.',
};
/** What `speclatch gate` did not look at. */
function notJudged({ files }, base, uncommitted) {
    const messages = [
        uncommitted.length > 0 &&
            `The gate judges commits, and did not look at ${formatList(uncommitted)}. \`speclatch check\` judges uncommitted work too.`,
        files.length === 0 && `No commit changes anything since ${base}. Work on a branch, or pass an earlier --base.`,
    ];
    return messages.flatMap((message) => (message ? finding(notJudgedRule, message) : []));
}

// EXTERNAL MODULE: ./src/gate/mapping/finished.ts
var finished = __webpack_require__(9866);
// EXTERNAL MODULE: ./src/gate/mapping/mapping.ts
var mapping = __webpack_require__(7884);
// EXTERNAL MODULE: ./src/gate/shared-head.ts
var shared_head = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/gate/proposals/unarchived.ts
var unarchived = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/gate/mapping/unmapped.ts
var unmapped = __webpack_require__(2836);
// EXTERNAL MODULE: ./src/gate/spec-changes/weakening.ts
var weakening = __webpack_require__(4762);
;// CONCATENATED MODULE: ./src/gate/rules.ts















const GATE_RULES = [
    unmapped/* fileUnmappedRule */.p,
    mapping/* approvalNeededRule */.Fs,
    weakening/* specWeakenedRule */.wK,
    shared_head/* headSharedRule */.u,
    commit_rules/* commitFormatRule */.rt,
    commit_rules/* commitRefRule */.zs,
    conflict_markers/* conflictMarkerRule */.Pu,
    finished/* scopeUnnamedRule */.zU,
    finished/* fixUntestedRule */.au,
    commit_rules/* commitLengthRule */.G3,
    load_contracts/* contractBreakingRule */.U,
    unarchived/* proposalUnarchivedRule */.s,
    edited_directly/* specEditedDirectlyRule */.B,
    evidence/* approvalIgnoredRule */.w,
    lifted/* gateLiftedRule */.y,
    gateInAppRule,
    notJudgedRule,
    defaultBranchRule,
    commit_rules/* branchNameRule */.If,
];

// EXTERNAL MODULE: ./src/layouts/index.ts + 19 modules
var layouts = __webpack_require__(3464);
// EXTERNAL MODULE: ./src/layouts/inventory.ts + 1 modules
var inventory = __webpack_require__(7407);
// EXTERNAL MODULE: ./src/layouts/shared/declared-paths.ts
var declared_paths = __webpack_require__(3646);
// EXTERNAL MODULE: ./src/layouts/shared/unread-cases.ts
var unread_cases = __webpack_require__(4486);
// EXTERNAL MODULE: ./src/layouts/uncovered-roots.ts
var uncovered_roots = __webpack_require__(812);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(1799);
;// CONCATENATED MODULE: ./src/mutate/rules.ts
const mutantSurvivedRule = {
    id: 'mutant-survived',
    level: 'warning',
    description: 'The tests of a case that the change is about pass with the changed code emptied.',
};
const codeUnspecifiedRule = {
    id: 'code-unspecified',
    level: 'notice',
    description: "With `--each`: no case's test fails when a changed function is emptied.",
};
const commandFailedRule = {
    id: 'test-command-failed',
    level: 'error',
    description: 'The test command failed on the true code, and its reports show no failed test.',
};
const MUTATE_RULES = [mutantSurvivedRule, codeUnspecifiedRule, commandFailedRule];

;// CONCATENATED MODULE: ./src/reports/format.ts
/** A substring keeps the whole chunk that it was cut from alive. This makes a copy that does not. */
const copyString = (text) => ` ${text}`.slice(1);
/** The result of a suite, or a whole run, that broke outside any test. */
const crashOf = (name, message, file) => ({
    name: copyString(name ?? 'A suite'),
    status: 'failed',
    crashed: true,
    message,
    file,
});
/** A failure's first lines are all that a report shows. */
const MAX_MESSAGE_LENGTH = 400;
const resultInvalidRule = {
    id: 'result-invalid',
    level: 'error',
    description: 'A JSONL line or a report is broken or cut off. The rest is still read.',
};

// EXTERNAL MODULE: ./src/model/json.ts
var model_json = __webpack_require__(7979);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/reports/lines.ts
/** Calls `visit` for each line of streamed text, numbered from 1. */
function eachLine(chunks, visit) {
    let [rest, line] = ['', 0];
    for (const chunk of chunks) {
        const lines = chunk.split(chunk.includes('\n') || chunk.indexOf('\r') === chunk.length - 1 ? '\n' : '\r');
        lines[0] = rest + (lines[0] ?? '');
        rest = lines.pop() ?? '';
        for (const text of lines)
            visit(text, ++line);
    }
    if (rest)
        visit(rest, line + 1);
}

;// CONCATENATED MODULE: ./src/reports/jsonl.ts






const STATUSES = new Map([
    ['pass', 'passed'],
    ['passed', 'passed'],
    ['fail', 'failed'],
    ['failed', 'failed'],
    ['skip', 'skipped'],
    ['skipped', 'skipped'],
]);
const EXAMPLE = 'Each line is one object, such as {"id":"UT-S01-01","status":"pass"}.';
const inLowerCase = (entry) => Object.fromEntries(Object.entries(entry).map(([key, value]) => [key.trim().toLowerCase(), value]));
/** `S01` fits `UT-S01-02` and `UT-S01.1-02`. An ID with no scenario number fits any. */
function contradicts(scenario, id) {
    if (id.includes(`-${scenario}-`))
        return false;
    const [stated, own] = [/^S(\d+)/i.exec(scenario)?.[1], /^[US]T-S(\d+)/i.exec(id)?.[1]];
    return stated !== undefined && own !== undefined && Number(stated) !== Number(own);
}
const scenarioMismatchRule = {
    id: 'scenario-mismatch',
    level: 'warning',
    description: 'The `scenario` of a JSONL line contradicts its ID.',
};
/** Reads the records that `eachRecord` gives, each with its line. The last one for an ID wins. */
function readRecords(file, sink, eachRecord) {
    /** Nearly every line is a plain pass, of which only the line number needs keeping. */
    const latest = new Map();
    eachRecord((json, line) => {
        if (!(0,collections/* isRecord */.u4)(json)) {
            sink.problem((0,model_finding/* finding */.gk)(resultInvalidRule, `This line is not a JSON object. ${EXAMPLE}`, { file, line }));
            return;
        }
        const entry = json.id === undefined || json.status === undefined ? inLowerCase(json) : json;
        const id = (0,collections/* asString */.oJ)(entry.id)?.trim();
        const status = STATUSES.get(entry.status) ?? STATUSES.get((0,collections/* asString */.oJ)(entry.status)?.trim().toLowerCase());
        if (!id || !status) {
            const problem = id ? `The status of ${(0,model_text/* excerpt */.Kb)(id)} must be pass, fail or skip.` : 'This line has no "id".';
            sink.problem((0,model_finding/* finding */.gk)(resultInvalidRule, `${problem} ${EXAMPLE}`, { file, line }));
            return;
        }
        if (typeof entry.scenario === 'string' && contradicts(entry.scenario, id)) {
            const message = `${(0,model_text/* excerpt */.Kb)(id)} is reported under scenario ${(0,model_text/* excerpt */.Kb)(entry.scenario)}. Correct the ID or the scenario.`;
            sink.problem((0,model_finding/* finding */.gk)(scenarioMismatchRule, message, { file, line }));
        }
        const earlier = latest.get(id);
        const flaky = status === 'passed' && typeof earlier === 'object' && (earlier.status === 'failed' || earlier.flaky);
        const message = status === 'failed'
            ? ((0,collections/* asString */.oJ)(entry.error) ?? (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)(entry.error, 'message')))?.slice(0, MAX_MESSAGE_LENGTH)
            : undefined;
        const isPlain = status === 'passed' && !flaky && entry.name === undefined;
        latest.set(id, isPlain ? line : { id, name: (0,collections/* asString */.oJ)(entry.name) ?? id, status, message, flaky, file, line });
    });
    latest.forEach((kept, id) => sink.result(typeof kept === 'object' ? kept : { id, name: id, status: 'passed', file, line: kept }));
}
/** One record to a line, as OpenLogos writes them. */
const jsonl = {
    name: 'JSONL',
    matches: (head) => head.trim() === '' || /^[ \t]*\{.{0,2000}"(?:id|status)"/im.test(head) || /^\s*\{[^\n]*\s*$/.test(head),
    statesIds: true,
    read: (chunks, file, sink) => readRecords(file, sink, (visit) => eachLine(chunks, (text, line) => {
        const json = text.length > 1 ? (0,model_json/* parseJson */.q)(text) : undefined;
        if (json !== undefined || text.trim())
            visit(json, line);
    })),
};
/** Any JSON could have an `id`. This shows that a file which nobody named is a report. */
const hasTestRecord = (head) => /"status"\s*:\s*"\s*(?:pass|fail|skip)/i.test(head) && /"id"\s*:/i.test(head);

;// CONCATENATED MODULE: ./src/verify/criteria.ts




const WORST_FIRST = (/* unused pure expression or super */ null && (['failed', 'missing', 'skipped', 'waived', 'passed', 'manual']));
const criterionUntracedRule = {
    id: 'criterion-untraced',
    level: 'warning',
    description: 'An acceptance criterion links no case, or one that does not exist.',
};
/** A criterion is in the state of its worst case. `reports` are in the order of `cases`. */
function criteria_traceCriteria(criteria, cases, reports) {
    const findings = [];
    if (criteria.length === 0)
        return { criteria: [], findings };
    const statuses = new Map(cases.map((each, position) => [caseIdentity({ ...each, key: normalizeId(each.id) }), reports[position]?.status]));
    const traced = criteria.map(({ root, layout, ...criterion }) => {
        const found = criterion.cases.map((id) => statuses.get(caseIdentity({ root, layout, key: normalizeId(id) })));
        const unknown = criterion.cases.filter((_, index) => found[index] === undefined);
        const status = unknown.length > 0 ? undefined : WORST_FIRST.find((each) => found.includes(each));
        const problem = unknown.length > 0 ? `links ${formatList(unknown)}, which no spec defines` : 'links no case';
        if (!status)
            findings.push(finding(criterionUntracedRule, `${criterion.id} ${problem}. List the cases that prove it in its last column.`, criterion));
        return { ...criterion, status: status ?? 'untraced' };
    });
    return { criteria: traced, findings };
}

// EXTERNAL MODULE: ./src/ids/slug.ts
var slug = __webpack_require__(5627);
;// CONCATENATED MODULE: ./src/verify/case-rules.ts
// What is said of a case that has no passing test.




const case_rules_caseMissingRule = {
    id: 'case-missing',
    level: 'error',
    description: 'A required case has no test result.',
};
/** Whether a `case-missing` finding carries one of the hints of linking/hints.ts. */
const isMentionedInTests = ({ message }) => /mentions it, but|cites it, but/.test(message);
const case_rules_caseFailedRule = {
    id: 'case-failed',
    level: 'error',
    description: 'A test of a case failed, whether or not the case is required.',
};
const case_rules_caseSkippedRule = {
    id: 'case-skipped',
    level: 'error',
    description: 'Every test of a required case was skipped, or the change skips the only tests of any case.',
};
function case_rules_caseFinding(report, hint) {
    const { required, status, cite = '', tests: [test], } = report;
    if (status !== 'failed' && !required)
        return undefined;
    const name = report.title && !idSaysTitle(report)
        ? `${qualifiedId(report)} (${excerpt(report.title, 60)})`
        : qualifiedId(report);
    const by = test && test.name !== report.id ? ` in "${excerpt(test.name)}"` : '';
    if (status === 'failed')
        return finding(case_rules_caseFailedRule, `${name} failed${by}: ${test?.message ?? 'no message'}`, report);
    if (status === 'skipped')
        return finding(case_rules_caseSkippedRule, `${name} was skipped${by}. Make the test run.`, report);
    return finding(case_rules_caseMissingRule, `${name} has no test result. ${hint ?? `Put \`${cite}\` in the name of a test that checks it, or in a comment on that test. If it can have none, waive it.`}`, report);
}

// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(2140);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
;// CONCATENATED MODULE: ./src/verify/evidence/steps.ts
// What a case says must happen, as plain text.




const MAX_STEPS = 20;
const MAX_LENGTH = 500;
const STEP = new RegExp(String.raw `\b(?:and|but|if|while|should)\b|[✅❌]|前置|则|(?<![a-z])${(0,words/* anyOfTerms */.l)('step', 'must')}(?![a-z])`, 'i');
/** `THEN`, `Then:` or `那么`, with what follows it. */
const THEN = new RegExp(String.raw `^${(0,words/* anyOfTerms */.l)('outcome')}(?![a-z])[\s:：,，]*`, 'i');
const GIVEN_OR_WHEN = new RegExp(String.raw `^${(0,words/* anyOfTerms */.l)('step')}(?![a-z])`, 'i');
const AND = /^and\b[\s:]*/i;
const MUST = new RegExp(String.raw `(?<![a-z])${(0,words/* anyOfTerms */.l)('must')}(?![a-z])`, 'i');
/** Before a list item, a heading or a step, and at an empty line. */
const ENTRY_BREAK = /\n(?=\s*(?:[-*+#]|\d+\.|\**(?:given|when|then|and)\b))|\n\n/i;
const LIST_MARK = /^\s*(?:[-*+]|\d+\.) +(?:\[.\] )?/;
/** The `FR-001:` of `FR-001: The cart MUST add up.` */
const LEADING_ID = /^[A-Z]+[-\w.]*\d\w*(?: \([^()]{1,60}\))? ?[:：] */;
/** The paragraphs and list items of a text. Headings and code are left out. */
const entriesOf = (text) => withoutComments(text)
    .replace(/```[\s\S]*?(?:```|$)/g, '')
    .split(ENTRY_BREAK)
    .map((entry) => entry.replace(/^\s*#.*/, ''))
    .filter((entry) => entry.trim() !== '')
    .map((entry) => plainText(entry.replace(LIST_MARK, '')).trim());
const COLUMN_WORDS = [
    ['Given', /precondition|given|set-?up|前置|前提/i],
    ['When', /input|step|action|when|输入|輸入|操作|步骤|步驟/i],
    ['Then', /expect|then|outcome|result|预期|預期|期望/i],
];
/** For a table whose headings are missing, or in another language. The first two are the ID and the title. */
const USUAL_COLUMNS = (/* unused pure expression or super */ null && ([undefined, undefined, 'Given', 'When', 'Then']));
/** The step that each column holds, if any. Every row of a table has the same header. */
const stepsOfColumns = (0,collections/* memoize */.Bj)((header) => {
    const steps = (0,inline/* splitCells */.UL)(header).map((heading) => COLUMN_WORDS.findLast(([, words]) => words.test(heading))?.[0]);
    return steps.some(Boolean) ? steps : undefined;
});
/** A case that is a table row has its steps in the columns that are named for them. */
function stepsOfRow({ text, header = '' }) {
    const cells = splitCells(text);
    const steps = stepsOfColumns(header) ?? (cells.length === USUAL_COLUMNS.length ? USUAL_COLUMNS : []);
    return steps.flatMap((step, at) => {
        const cell = step && plainText(cells[at] ?? '');
        return cell ? `${step} ${cell}` : [];
    });
}
const isRow = ({ text }) => text.startsWith('|');
/** The entries that `isWanted` picks, each with the list that its colon announces. */
function withLists(entries, isWanted) {
    let isInList = false;
    return entries.filter((entry) => {
        if (isWanted(entry))
            isInList = /[:：]$/.test(entry);
        return isInList || isWanted(entry);
    });
}
/** Given, When and Then, one to an item. */
function steps_stepsOf(each) {
    if (isRow(each))
        return stepsOfRow(each);
    const entries = entriesOf(each.scenarioText ?? each.text);
    const steps = withLists(entries, (entry) => STEP.test(entry));
    return steps.slice(0, MAX_STEPS);
}
/** All that a case says below its title, with its code and its tables. */
const steps_wholeStepsOf = (each) => isRow(each) ? stepsOfRow(each) : entriesOf((each.scenarioText ?? each.text).replace(/^\s*```.*/gm, ''));
/** Each THEN, and what follows it up to the next GIVEN or WHEN. */
function outcomesIn(entries) {
    let isOutcome = false;
    return entries.flatMap((entry) => {
        if (THEN.test(entry) || GIVEN_OR_WHEN.test(entry))
            isOutcome = THEN.test(entry);
        return isOutcome ? entry.replace(THEN, '').replace(AND, '') || [] : [];
    });
}
/** A case's THEN steps, or else the sentence of its requirement. */
function steps_expectedOf(each) {
    const { text, scenarioText = text, title } = each;
    const asText = (parts) => excerpt(parts.join('; ').replaceAll(':;', ':'), MAX_LENGTH);
    const own = isRow(each) ? stepsOfRow(each) : entriesOf(scenarioText);
    const outcomes = outcomesIn(own);
    if (outcomes.length > 0)
        return asText(outcomes);
    const entries = isRow(each) ? [] : [...own, ...(scenarioText === text ? [] : entriesOf(text))];
    const sentence = entries.find((entry) => MUST.test(entry)) ?? entries[0];
    return asText(sentence === undefined ? [title] : withLists(entries, (entry) => entry === sentence)).replace(LEADING_ID, '');
}

// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(2200);
;// CONCATENATED MODULE: ./src/verify/results/result-collector.ts









/** Past these, findings are counted and not listed. */
const MAX_FINDINGS_PER_RULE = 200;
/** A suggestion compares an ID with every case, so their number is bounded by this many comparisons. */
const SUGGESTION_BUDGET = 500_000;
const SHARED = (/* unused pure expression or super */ null && (-1));
/** As a report shows it. */
function result_collector_withoutSource(test) {
    const { name, status, message, firstLine, source } = test;
    return source ? { name, status, message, firstLine } : test;
}
/** Any failure fails a case; otherwise one pass passes it. */
const WEIGHT = { skipped: 0, passed: 1, failed: 2 };
const testFailedRule = {
    id: 'test-failed',
    level: 'error',
    description: 'A test or suite that is linked to no case failed.',
};
const result_collector_caseFlakyRule = {
    id: 'case-flaky',
    level: 'warning',
    description: 'A test failed, then passed on a retry.',
};
const idUnknownRule = {
    id: 'id-unknown',
    level: 'warning',
    description: 'A result or a test cites an ID that no spec defines.',
};
const idAmbiguousRule = {
    id: 'id-ambiguous',
    level: 'warning',
    description: 'Several specs define the cited ID, so none gets the credit.',
};
/** Takes test results one at a time, and keeps only what the verdict needs. */
class ResultCollector {
    cases;
    link;
    relevance;
    /** The tests of each case, by its position. The first is the one that decides its status. */
    testsByCase;
    /** The positions of the cases with a test that passed only on a retry. */
    flaky = new Set();
    /** For each scenario whose requirement a test cites as a whole, that test's name. */
    requirementTests = new Map();
    totals = { passed: 0, failed: 0, skipped: 0 };
    /** The position of each ID that only one case has. */
    #byId = new Map();
    #sameId = lazy(() => groupBy(this.cases, ({ id }) => id));
    #positions = lazy(() => new Map(this.cases.map((each, position) => [each, position])));
    #findings = [];
    #counts = new Map();
    #reportedCitations = new Set();
    #sourceOf = new WeakMap();
    /** One place for each ambiguous ID in tests that the change leaves alone. It matters only if a required case lacks a test. */
    #oldAmbiguous = new Map();
    /** Results that state an ID which no case, or more than one, has exactly. */
    #inexact = [];
    #held = new HeldCredits();
    /** Failures that so far count only through a group's citation. */
    #groupFailures = new Map();
    /** `link` is for results that state no ID. */
    constructor(cases, link, relevance) {
        this.cases = cases;
        this.link = link;
        this.relevance = relevance;
        this.testsByCase = new Array(cases.length).fill(undefined);
        cases.forEach(({ id }, position) => {
            const { size } = this.#byId;
            if (this.#byId.set(id, position).size === size)
                this.#byId.set(id, SHARED);
        });
    }
    result(result) {
        const position = result.id === undefined ? undefined : this.#byId.get(result.id);
        if (position !== undefined && position !== SHARED) {
            this.totals[result.status]++;
            this.#credit(position, result);
        }
        else if (result.id !== undefined)
            this.#inexact.push(result);
        else
            this.#record(result, (result.crashed ? undefined : this.link?.(result)) ?? { credits: [], unresolvedCitations: [], place: result });
    }
    /** Call it after the last result. The linker is loaded only if some stated ID is not exactly one case's. */
    async finish(loadLinker) {
        const linker = this.#inexact.length > 0 ? await loadLinker() : undefined;
        for (const result of this.#inexact.splice(0)) {
            const { id = '' } = result;
            const candidates = this.#byId.has(id) ? this.#sameId().get(id) : undefined;
            if (linker)
                this.#record(result, candidates ? linker.linkStated(result, [{ text: id, end: 0, candidates }]) : linker.link(result));
        }
        for (const [each, result] of this.#held.release()) {
            this.#credit(this.#positions().get(each), result);
            this.#groupFailures.delete(result);
        }
        this.#listOldAmbiguous();
        for (const [result, place] of this.#groupFailures)
            this.#reportUncited(result, place);
    }
    problem(found) {
        if (this.#countFinding(found.rule))
            this.#findings.push(found);
    }
    get findings() {
        const unlisted = [...this.#counts].filter(([, count]) => count > MAX_FINDINGS_PER_RULE);
        return [
            ...this.#findings,
            ...unlisted.map(([rule, count]) => ({
                rule,
                severity: this.#findings.find((found) => found.rule === rule)?.severity ?? 'error',
                message: `${count - MAX_FINDINGS_PER_RULE} more of these are not listed.`,
            })),
        ];
    }
    #record(reported, linked) {
        const { credits, unresolvedCitations, place, test, provesNothing, rowGroup } = linked;
        const result = provesNothing && reported.status === 'passed' ? { ...reported, status: 'skipped' } : reported;
        this.totals[result.status]++;
        if (test)
            this.#sourceOf.set(result, test);
        for (const { case: each, group, overrides } of credits) {
            for (const outer of overrides)
                this.#held.override(outer, each);
            if (group === undefined)
                this.#credit(this.#positions().get(each), result);
            else
                this.#held.holdForGroup(group, each, result);
        }
        if (rowGroup)
            this.#held.holdForRows(rowGroup, result);
        for (const citation of unresolvedCitations) {
            this.#reportUnresolved(citation, place);
            for (const each of citation.candidates)
                if (each.sharedId && normalizeId(each.sharedId) === normalizeId(citation.text))
                    this.requirementTests.set(each, result.name);
        }
        if (credits.length === 0)
            this.#reportUncited(result, place);
        else if (result.status === 'failed' && credits.every(({ group }) => group !== undefined))
            this.#groupFailures.set(result, place);
    }
    #reportUncited(result, place) {
        // A file that cites nothing is not read, so the finding's place is the report.
        const source = place.file === result.file ? result.source : undefined;
        const name = () => excerpt(result.name, 150) + (source ? ` in ${win32.basename(source)}` : '');
        const fix = 'Fix it: a failure counts even where no case cites it.';
        if (result.status === 'failed' && !result.failedInSubtest)
            this.#note(testFailedRule, () => `${name()} failed (${failureText(result.message).message ?? 'no message'}). ${fix}`, place);
        else if (result.flaky)
            this.#note(result_collector_caseFlakyRule, () => `${name()} passed only on a retry. Find out why.`, place);
    }
    #credit(position, result) {
        const { name, status } = result;
        const test = status === 'failed' ? { name, status, ...failureText(result.message) } : { name, status };
        if (this.#sourceOf.has(result))
            test.source = this.#sourceOf.get(result);
        const tests = this.testsByCase[position];
        if (result.flaky)
            this.flaky.add(position);
        if (!tests)
            this.testsByCase[position] = [test];
        else if (WEIGHT[status] > WEIGHT[tests[0].status])
            tests.unshift(test);
        else if (tests.length < MAX_TESTS_PER_CASE)
            tests.push(test);
    }
    #reportUnresolved(citation, place) {
        if (this.relevance?.isTouched(citation, place) ?? true)
            this.#listUnresolved(citation, place);
        else if (citation.candidates.length > 0)
            this.#oldAmbiguous.set(citation.text, [citation, place]);
    }
    #listOldAmbiguous() {
        const isOwed = (each) => this.relevance?.isRequired(each) === true && !this.testsByCase[this.#positions().get(each)];
        for (const [citation, place] of this.#oldAmbiguous.values())
            if (citation.candidates.some(isOwed))
                this.#listUnresolved(citation, place);
    }
    #listUnresolved({ text, candidates }, place) {
        const key = candidates.length === 0 ? text : `${text}\n${place.file ?? ''}`;
        if (this.#reportedCitations.has(key))
            return;
        this.#reportedCitations.add(key);
        const id = excerpt(text);
        if (candidates.length > 0) {
            this.#note(idAmbiguousRule, () => `${id} could be ${formatList(candidates.map(qualifiedId))}, so none gets the credit. Cite one of them in full.`, place);
            return;
        }
        if (this.#byId.has(text)) {
            const specs = () => formatList((this.#sameId().get(text) ?? []).map(qualifiedId));
            this.#note(idUnknownRule, () => `${id} is not a case of the spec that its label or folder names. Correct the label, or cite ${specs()} in full.`, place);
            return;
        }
        const isAffordable = (this.#counts.get(idUnknownRule.id) ?? 0) * this.cases.length < SUGGESTION_BUDGET;
        const suggestion = () => isAffordable ? didYouMean(id, id.includes('/') ? this.cases.map(qualifiedId) : this.#byId.keys()) : '';
        this.#note(idUnknownRule, () => `${id} is not a case of the spec.${suggestion() || ' Define it, or correct the ID.'}`, place);
    }
    #note(rule, message, place) {
        if (this.#countFinding(rule.id))
            this.#findings.push(finding(rule, message(), place));
    }
    /** Returns whether there is still room to list it. */
    #countFinding(rule) {
        const count = (this.#counts.get(rule) ?? 0) + 1;
        this.#counts.set(rule, count);
        return count <= MAX_FINDINGS_PER_RULE;
    }
}

;// CONCATENATED MODULE: ./src/verify/case-report.ts



function statusOf({ manual }, [deciding], isWaived) {
    if (manual && deciding?.status !== 'failed')
        return 'manual';
    return deciding?.status ?? (isWaived ? 'waived' : 'missing');
}
function case_report_caseReport(each, tests, facts) {
    const { id, spec, group, requirement, title, file, line } = each;
    const [evidence, waiver] = [facts.evidence?.get(each), facts.waived?.byCase.get(each)];
    const status = statusOf(each, tests, waiver !== undefined);
    const obligation = status === 'waived' ? 'none' : facts.obligations.obligationOf(each);
    return {
        id,
        spec,
        group,
        requirement,
        title,
        file,
        line,
        required: obligation === 'required',
        planned: obligation === 'planned' || undefined,
        status,
        expected: evidence?.expected,
        steps: () => stepsOf(each),
        tests: evidence?.tests ?? tests.map(withoutSource),
        waiver,
        signOff: facts.signOffs?.byCase.get(each),
        cite: status === 'missing' ? citationFor(each) : undefined,
        suggestions: facts.suggestions?.get(each),
    };
}

;// CONCATENATED MODULE: ./src/verify/judge.ts








const thresholdMissedRule = {
    id: 'threshold-missed',
    level: 'error',
    description: 'Too few cases have a result, or too few pass, and no other error says why.',
};
/** Rounded down, so that 99.999% never shows as 100. */
const percent = (part, whole) => whole === 0 ? null : Math.floor((part * 10_000) / whole) / 100;
/** A waiver is counted if this run would need its case, or if the change adds it. */
function summarize(cases, { obligations, config }) {
    const counts = { required: 0, passed: 0, failed: 0, skipped: 0, missing: 0, manual: 0, waived: 0, planned: 0 };
    cases.forEach(({ required, status, planned, waiver }, position) => {
        const isWaiverUsed = waiver && (waiver.isNew ?? obligations.isDue(obligations.cases[position]));
        if (required)
            counts.required++;
        if (required || status === 'manual' || isWaiverUsed)
            counts[status]++;
        if (planned)
            counts.planned++;
    });
    const covered = counts.required - counts.missing;
    const rated = covered - (config.verify.allowSkipped ? counts.skipped : 0);
    return { ...counts, coverage: percent(covered, counts.required), passRate: percent(counts.passed, rated) };
}
function requirementHint(each, { requirementTests }) {
    const name = requirementTests.get(each);
    return (name &&
        `"${excerpt(name)}" cites ${each.sharedId ?? ''}, which has several scenarios. If it proves this one, put \`${each.id}\` in a comment on it.`);
}
/** What is wrong with each case: first for those that are required, which a lower threshold may excuse. */
function caseFindings(cases, input) {
    const { obligations, collector, hints, comparison } = input;
    const newlySkipped = new Set(comparison?.skipped);
    const [ofRequired, others] = [[], []];
    cases.forEach((report, position) => {
        const each = obligations.cases[position];
        const gap = report.status === 'passed' || newlySkipped.has(each)
            ? undefined
            : caseFinding(report, hints?.get(each) ?? requirementHint(each, collector));
        if (gap)
            (report.required ? ofRequired : others).push(gap);
        if (collector.flaky.has(position) && report.status === 'passed')
            others.push(finding(caseFlakyRule, `${qualifiedId(each)} passed only on a retry. Find out why.`, each));
    });
    return [ofRequired, others];
}
/** The gaps that a met threshold allows become warnings. `shortfall` says which threshold is not met. */
function applyThresholds(gaps, { coverage, passRate }, { minCoverage, minPassRate, allowSkipped }) {
    const [coverageMet, passRateMet] = [(coverage ?? 100) >= minCoverage, (passRate ?? 100) >= minPassRate];
    const isTolerated = {
        [caseMissingRule.id]: coverageMet,
        [caseFailedRule.id]: passRateMet,
        [caseSkippedRule.id]: passRateMet || allowSkipped,
    };
    const shortfall = coverageMet
        ? `The pass rate is ${passRate ?? 0}%, under verify.minPassRate (${minPassRate})`
        : `${coverage ?? 0}% of the cases have a result, under verify.minCoverage (${minCoverage})`;
    return {
        gaps: gaps.map((gap) => (isTolerated[gap.rule] ? asWarning(gap) : gap)),
        shortfall: coverageMet && passRateMet ? undefined : shortfall,
    };
}
function judgeCases(input) {
    const { config, obligations, collector, comparison, waived, signOffs } = input;
    const atLevel = (...lists) => applyRuleLevels(lists.flatMap((list) => list ?? []), config.rules);
    const cases = obligations.cases.map((each, position) => caseReport(each, collector.testsByCase[position] ?? [], input));
    const summary = summarize(cases, input);
    const [ofRequired, others] = caseFindings(cases, input);
    const { gaps, shortfall } = applyThresholds(atLevel(ofRequired), summary, config.verify);
    const ofChange = atLevel(comparison?.findings, comparison?.review);
    const threshold = shortfall === undefined || [...gaps, ...ofChange].some(isError)
        ? []
        : [finding(thresholdMissedRule, `${shortfall}. Add or fix tests, or lower it.`)];
    const traced = traceCriteria(input.criteria, obligations.cases, cases);
    const rest = atLevel(others, threshold, signOffs?.findings, waived?.findings, input.findings, collector.findings, traced.findings);
    const missingLast = [...ofChange, ...gaps, ...rest].sort((a, b) => Number(a.rule === caseMissingRule.id) - Number(b.rule === caseMissingRule.id));
    return {
        ...createReport(missingLast),
        summary,
        tests: collector.totals,
        enforcement: config.enforcement,
        results: input.results,
        cases,
        criteria: traced.criteria,
        ...(comparison && {
            change: {
                cases: comparison.touched.map(qualifiedId),
                newlyProven: comparison.newlyProven.map(qualifiedId),
                lostTest: comparison.lostTest.map(qualifiedId),
            },
        }),
    };
}

// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
;// CONCATENATED MODULE: ./src/verify/results/load-old-reports.ts





const resultOldRule = {
    id: 'result-old',
    level: 'warning',
    description: 'CLI only: a test or some code was edited, moved or deleted after the report was written.',
};
/** Copying or cloning a repository writes its files about this far apart. */
const TOLERANCE_MS = 1000;
/** A report covers the programs below its own folder, or all of them if that has none. */
function oldReports({ directory, tree }, reports) {
    const programs = tree.list('').filter((path) => isProgram(path) && !isGenerated(path));
    const timeOf = memoize((path) => modifiedAt(directory, path));
    const newestBelow = memoize((folder) => bestOf(programs.filter((path) => isBelow(folder, path)), timeOf)[0]);
    // Deleting a file leaves only its folder's time. Runners write their own files at a project's top, so that is left out.
    const folders = unique(programs.map(folderOf));
    return reports.flatMap((file) => {
        const top = newestBelow(folderOf(file)) === undefined ? '' : folderOf(file);
        const isLater = (path) => path !== undefined && timeOf(path) > timeOf(file) + TOLERANCE_MS;
        const [newest, folder] = [
            newestBelow(top),
            folders.find((each) => each !== top && isBelow(top, each) && isLater(each)),
        ];
        const what = isLater(newest)
            ? `${newest ?? ''} changed on disk`
            : folder && `A file in ${folder} was moved or deleted`;
        return what ? finding(resultOldRule, `${what} after ${file} was written. Run the tests again.`, { file }) : [];
    });
}

;// CONCATENATED MODULE: ./src/verify/results/load-stale-reports.ts




/** A clone writes HEAD just before the files. */
const CHECKOUT_MS = 2000;
const resultStaleRule = {
    id: 'result-stale',
    level: 'error',
    description: 'Action only: a report is committed, and nothing has written it since the checkout.',
};
/** Committed reports that this job's tests did not write. They would pass for a run that never happened. */
function staleReports(directory, files) {
    const own = files.filter((file) => !isAbsolute(file));
    if (own.length === 0 || findCheckout(directory) === undefined)
        return [];
    const literally = own.map((file) => `:(literal)${file}`);
    const tracked = gitPaths(directory, 'ls-files', '--', ...literally).filter((file) => own.includes(file));
    if (tracked.length === 0)
        return [];
    const timeOf = (path) => modifiedAt(directory, path);
    const gitTime = (name) => timeOf(tryGit(directory, 'rev-parse', '--git-path', name) ?? '');
    // The index is written last in a checkout, but a later `git status` can write it again. HEAD bounds that.
    const checkedOutAt = Math.min(gitTime('index'), Math.max(gitTime('HEAD'), gitTime('logs/HEAD')) + CHECKOUT_MS);
    // Only now, since this writes the index too.
    const modified = new Set(gitPaths(directory, 'diff', 'HEAD', '--name-only', '--relative', '--', ...literally));
    return tracked
        .filter((file) => !modified.has(file) && timeOf(file) <= checkedOutAt)
        .map((file) => finding(resultStaleRule, `${file} is committed, and no test has written it since the checkout. Run the tests before this step, and stop committing it.`, { file }));
}

// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
;// CONCATENATED MODULE: ./src/verify/ratchet/history.ts


const codeOf = (test) => test.code().replace(/\s+/g, '');
/** The tests of a case that the change adds, edits or makes cite it. */
function history_changedTests({ before, after }) {
    const old = new Set(after.length > 0 ? before.map(codeOf) : []);
    return after.filter((test) => !old.has(codeOf(test)));
}
/** A test's name, for a message. */
const history_quotedName = (test) => `"${excerpt(displayName(test), 60)}"`;

// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/verify/ratchet/skips.ts
// Whether a change stops a test from running, where the test's own declaration does not say so outright.




/** A skip that depends on a condition, which only the report can confirm. */
const MAY_SKIP = /skip|pending|xfail|\.fail\(|fixme|runIf|disabled|enabled|assum|\bRequires[A-Z]/gi;
/** `slow = pytest.mark.skipif(…)` or `const slow = test.skip`. Captures the name. */
const SKIP_ALIAS = /\b(\w+) ?= ?[^\n=]{0,80}skip/gi;
const FOCUS = /\b(?:(?:it|test|describe)\.only|fit|fdescribe)\b/g;
/** Turns tests off in every job. */
const TURNED_OFF = /\b__test__ ?= ?False|\bif ?\(false\)|\bif False:|\bif: false/g;
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const wordsOf = (code) => withoutLiterals(code).match(/[A-Za-z_]\w*/g) ?? [];
const groupsOf = (test) => ancestry(test).slice(1, -1);
const fileCode = (0,collections/* memoizeWeakly */.qe)((source) => source.nodes[0]?.code() ?? '');
/** Its decorators, modifiers and options. With no grammar, those cannot be told from its body. */
const declarationOf = (test) => (test.groupNames ? '' : test.code().replace(test.body() ?? '', ''));
/** Counts a pattern in a test, and in all of its file that is in no test: fixtures, hooks and groups. */
function counterOf(pattern) {
    const outsideTests = (0,collections/* memoizeWeakly */.qe)((source) => (0,test_source/* testsIn */.pu)(source)
        .filter(({ parent }) => parent?.kind !== 'test')
        .reduce((left, each) => left - count(each.code(), pattern), count(fileCode(source), pattern)));
    return (test) => outsideTests(test.source) + count(((0,test_source/* ancestry */.yy)(test).find(({ kind }) => kind === 'test') ?? test).code(), pattern);
}
const [countSkipWords, countTurnedOff] = [counterOf(MAY_SKIP), counterOf(TURNED_OFF)];
const skipAliases = (0,collections/* memoizeWeakly */.qe)((source) => new Set([...fileCode(source).matchAll(SKIP_ALIAS)].map(([, name]) => name)));
const isFocusElsewhere = (test) => count(fileCode(test.source), FOCUS) > 0 &&
    ![test, ...groupsOf(test)].some((each) => count(each.code().slice(0, 20), FOCUS) > 0);
/** The start of an `if (…) {` block or a named function, any other brace, or a `return` with no value. */
const BLOCK_PART = /\b(?:if|function \w+) ?\([^{}\n]{0,200}\{|[{}]|(?:\) ?)?\breturn(?= *[;\n}])/g;
/** `conditions` counts the `if` blocks and named functions around a test, and the `if (…) return` statements before it. */
function wayTo(test) {
    const file = fileCode(test.source);
    const open = [{ conditions: 0, isIf: false, hasReturn: false }];
    for (const [part] of withoutLiterals(file.slice(0, file.indexOf(test.code()))).matchAll(BLOCK_PART)) {
        const closed = part === '}' ? open.pop() : undefined;
        const block = open.at(-1);
        if (part.endsWith('{'))
            open.push({ conditions: Number(part !== '{'), isIf: part.startsWith('if'), hasReturn: false });
        else if (block && part === 'return')
            block.hasReturn = true;
        else if (block && (closed ? closed.isIf && closed.hasReturn : part !== '}'))
            block.conditions++;
    }
    return {
        conditions: open.reduce((sum, { conditions }) => sum + conditions, 0),
        isAfterReturn: open.some(({ hasReturn }) => hasReturn),
    };
}
/** Go and pytest pass over a file whose name starts with an underscore. */
const isTurnedOff = (test) => countTurnedOff(test) > 0 ||
    wordsOf(declarationOf(test)).includes('private') ||
    isFocusElsewhere(test) ||
    (groupsOf(test).some(({ kind }) => kind === 'suite') && wayTo(test).isAfterReturn) ||
    baseName(test.source.path).startsWith('_');
const countSkipMarks = (test) => countSkipWords(test) + wordsOf(declarationOf(test)).filter((word) => skipAliases(test.source).has(word)).length;
/** How a test is declared and where it stands, apart from its own name. */
const settingOf = (test) => [
    ...wordsOf(declarationOf(test)).filter((word) => word !== test.name),
    ...groupsOf(test).flatMap(({ kind, name }) => (kind === 'class' ? name : [])),
];
const countConditions = (test) => wayTo(test).conditions;
/** A test that this job skipped or left out before the change too must stay green, so the source must show a cause. */
function skips_hasNewReasonNotToRun({ before, after, isReportedSkipped, wasRun }) {
    const rose = (measure) => Math.min(...after.map(measure)) > Math.min(...before.map(measure));
    const oldSetting = new Set(before.flatMap(settingOf));
    const hasNewSetting = after.every((test) => settingOf(test).some((word) => !oldSetting.has(word)));
    if (rose((test) => Number(isTurnedOff(test))))
        return true;
    if (isReportedSkipped)
        return rose(countSkipMarks) || (hasNewSetting && before.some((test) => countSkipMarks(test) === 0));
    return (after.every(({ source }) => wasRun(source.path)) && (hasNewSetting || rose(countConditions) || rose(countSkipMarks)));
}

;// CONCATENATED MODULE: ./src/verify/ratchet/ratchet.ts
// Compares the tests of each case with those on the base, so that what was proven stays proven.









const caseTestRemovedRule = {
    id: 'case-test-removed',
    level: 'error',
    description: 'A file that the change touches cited a case on the base, and no test cites it now.',
};
const caseUnlinkedRule = {
    id: 'case-unlinked',
    level: 'error',
    description: "The change to the specs makes the citation in a case's only tests ambiguous or unknown.",
};
const citationTemporaryRule = {
    id: 'citation-temporary',
    level: 'warning',
    description: 'A citation is credited only because the change links one proposal, so the credit ends at the merge.',
};
const ADD_HEADERS = '`speclatch link --headers`';
function isNewlySkipped({ before, after, untouched, status, wasRun }) {
    if (!before.some(isLive) || after.length === 0 || status === 'passed' || status === 'failed')
        return false;
    if (![...after, ...untouched].some(isLive))
        return true;
    return (!untouched.some(isLive) &&
        hasNewReasonNotToRun({
            before: before.filter(isLive),
            after: after.filter(isLive),
            isReportedSkipped: status === 'skipped',
            wasRun,
        }));
}
/** Deleting the test that ran is no better for leaving a skipped one behind. */
const isTestRemoved = ({ before, after, untouched, status }) => before.length > 0 &&
    after.length === 0 &&
    (before.some(isLive) ? !untouched.some(isLive) : untouched.length === 0) &&
    status !== 'passed' &&
    status !== 'failed';
const isUnlinked = ({ unlinked, after, untouched, status }) => unlinked.some(isLive) && ![...after, ...untouched].some(isLive) && status !== 'passed' && status !== 'failed';
/** One finding for each test file, since one edit mends it. */
function byFile(histories, testsOf, report) {
    const pairs = histories.flatMap((history) => testsOf(history).map((test) => ({ test, each: history.case })));
    return [...groupBy(pairs, ({ test }) => test.source.path).values()].flatMap(([first, ...rest]) => first ? report(first.test, unique([first, ...rest].map(({ each }) => each))) : []);
}
function unlinkedFinding(test, cases) {
    const fix = cases.every(({ spec }) => spec !== null)
        ? `Run ${ADD_HEADERS} to say in the file which spec it means.`
        : `Cite ${formatList(cases.map((each) => `\`${citationFor(each)}\``))} there.`;
    const message = `This file's tests proved ${formatList(cases.map(qualifiedId))}. With this change to the specs, its citations no longer say which case they mean. ${fix}`;
    return finding(caseUnlinkedRule, message, locationOf(test));
}
function temporaryFinding(test, cases) {
    const message = `This file's tests count for ${formatList(cases.map(qualifiedId))} only because this change links that spec. After the merge their IDs are ambiguous. Run ${ADD_HEADERS} to keep the credit.`;
    return finding(citationTemporaryRule, message, locationOf(test));
}
function removedFinding({ case: each, before: [test] }) {
    const was = test ? `, ${quotedName(test)} in ${test.source.path}` : '';
    const message = `${qualifiedId(each)} lost its test${was}. Restore it, or cite the case on the test that replaces it. To drop the case from the spec takes an approver.`;
    return finding(caseTestRemovedRule, message, each);
}
function skippedFinding({ case: each, after: [test] }) {
    const message = `This change skips the only test of ${qualifiedId(each)}. Make it run again. To mark the case [manual] takes an approver.`;
    return finding(caseSkippedRule, message, test && locationOf(test));
}
function checkRatchet(histories) {
    const unlinked = histories.filter(isUnlinked);
    const removed = histories.filter((history) => !isUnlinked(history) && isTestRemoved(history));
    const skipped = histories.filter((history) => !isUnlinked(history) && isNewlySkipped(history));
    const casesOf = (some) => some.map((history) => history.case);
    return {
        findings: [
            ...removed.map(removedFinding),
            ...skipped.map(skippedFinding),
            ...byFile(unlinked, (history) => history.unlinked, unlinkedFinding),
            ...byFile(histories, (history) => history.temporary, temporaryFinding),
        ],
        lostTest: casesOf([...removed, ...skipped, ...unlinked]),
        skipped: casesOf(skipped),
    };
}

// EXTERNAL MODULE: ./src/languages/shared/assertions/tokens.ts
var tokens = __webpack_require__(2233);
;// CONCATENATED MODULE: ./src/verify/review/weak-tests.ts







const testEmptyRule = {
    id: 'test-empty',
    level: 'error',
    description: 'The change adds or edits a citing test that does nothing, or in which no assertion can fail.',
};
const testWeakRule = {
    id: 'test-weak',
    level: 'warning',
    description: 'The change adds or edits a citing test that asserts nothing, or only that something exists, or can return first.',
};
const FLAWS = {
    'does-nothing': [testEmptyRule, 'does nothing or asserts only constants. Make it run the code and check the result.'],
    'no-matcher': [testEmptyRule, 'its assertion has no matcher, so it cannot fail. Say what the value must be.'],
    swallowed: [testEmptyRule, 'it catches its own failure, so it cannot fail. Move the assertion out of the `try`.'],
    'no-assertion': [testWeakRule, 'asserts nothing. Check the outcome that the case expects.'],
    existence: [testWeakRule, 'asserts only that something exists. Check the outcome that the case expects.'],
    'early-return': [
        testWeakRule,
        'can return before it asserts anything, and then passes. Skip the test there instead.',
    ],
};
/** A parent is judged through its subtests. */
const flawOf = (test) => isLive(test) && test.children.length === 0 ? test.checks()?.flaw : undefined;
const weak_tests_isEmpty = (test) => {
    const flaw = flawOf(test);
    return flaw !== undefined && FLAWS[flaw][0] === testEmptyRule;
};
/** A flaw that the test had on the base is not this change's doing, but an edit must not leave a test doing nothing. */
const isNews = (test, { before }) => flawOf(test) === 'does-nothing' || !before.some((old) => old.name === test.name && flawOf(old) === flawOf(test));
/** `the lock file exists`, or `the token is not null` */
const EXPECTS_EXISTENCE = /\b(?:exists?|is (?:present|defined|set)|(?:not|non)[- ](?:null|nil|none|empty))\b/i;
const isAllThatIsExpected = (test, history) => flawOf(test) === 'existence' && EXPECTS_EXISTENCE.test(expectedOf(history.case));
function weakTestFindings(histories) {
    const flawed = new Map();
    for (const history of histories)
        for (const test of changedTests(history))
            if (flawOf(test) && isNews(test, history) && !isAllThatIsExpected(test, history))
                addToGroup(flawed, test, qualifiedId(history.case));
    return [...flawed].map(([test, ids]) => {
        const [rule, problem] = FLAWS[flawOf(test)];
        return finding(rule, `${quotedName(test)} cites ${formatList(ids)}, but ${problem}`, locationOf(test));
    });
}

;// CONCATENATED MODULE: ./src/verify/review/changed-assertions.ts









const assertionChangedRule = {
    id: 'assertion-changed',
    level: 'warning',
    description: "An assertion or a snapshot of a settled case's test changed, and the case did not.",
};
const testWeakenedRule = {
    id: 'test-weakened',
    level: 'warning',
    description: "A case's tests lost assertions while its text stayed.",
};
const caseSuspectRule = {
    id: 'case-suspect',
    level: 'warning',
    description: "A case's text changed, and none of its tests did.",
};
const MAX_CHANGES_SHOWN = 2;
/** A parent's body holds its subtests, which must not count twice. */
const outermost = (tests) => tests.filter((test) => isLive(test) &&
    !ancestry(test)
        .slice(0, -1)
        .some((outer) => tests.includes(outer)));
const assertionsOf = (test) => test.checks()?.assertions.filter(({ kind }) => kind !== 'constant') ?? [];
/** From where a row holds code. The assertions in that code are compared as any others are. */
const FUNCTION_IN_ROW = /\bfunc\([^]*/;
/** Where a row names its fields, those before `want:` or `expected:` are its name and its set-up. */
const expectedPartOf = (row) => toAssertion(row.slice(Math.max(row.search(/\b(?:want|expect)\w*"?\s*[:=]/i), 0)), 'value');
/** An expected value may stand in the assertion, in a variable before it, or in a row of the test's table. */
const expectationsOf = (test) => [
    ...assertionsOf(test).filter(({ kind }) => kind !== 'possible'),
    ...(test.checks()?.expectedValues ?? []),
    ...ancestry(test).flatMap(({ rows }) => rows.map((row) => expectedPartOf(row.code().replace(FUNCTION_IN_ROW, '')))),
];
function suspect({ case: each, before, after, untouched }, isChanged) {
    const [test] = [...after, ...untouched];
    if (!test || isChanged || after.length !== before.length)
        return [];
    const message = `${qualifiedId(each)} was reworded, and none of its tests changed. Check that ${test.source.path}:${test.line} still proves it.`;
    return [finding(caseSuspectRule, message, each)];
}
function weakened({ case: each, before, after, untouched }) {
    const [test] = [...after, ...untouched];
    const [had = 0, has = 0] = [before, after].map((tests) => outermost(tests).flatMap(assertionsOf).length);
    const message = `The tests of ${qualifiedId(each)} went from ${pluralize(had, 'assertion')} to ${has}, and the case did not change. Check that they still prove it.`;
    return test && has < had ? [finding(testWeakenedRule, message, locationOf(test))] : [];
}
/** For each test of a case, how its assertions differ from those on the base. */
function assertionChanges({ before, after }) {
    const [old, now] = [outermost(before), outermost(after)];
    const gone = old.filter(({ name }) => !now.some((test) => test.name === name));
    const kept = new Set(now.flatMap(expectationsOf).map(({ tokens }) => tokens.join(' ')));
    return now.map((test) => {
        // A test with a new name stands for those whose names are gone.
        const same = bestOf(old.filter(({ name }) => name === test.name), (each) => Number(each.parent?.name === test.parent?.name));
        const was = same.length > 0 ? same : gone;
        const lost = was.flatMap(expectationsOf).filter(({ tokens }) => !kept.has(tokens.join(' ')));
        const had = new Set(old.flatMap(expectationsOf).map(({ tokens }) => tokens.join(' ')));
        const gained = expectationsOf(test).filter(({ tokens }) => !had.has(tokens.join(' ')));
        return [
            test,
            changedPairs(lost, gained, { before: was.map((each) => each.code()).join('\n'), after: test.code() }),
        ];
    });
}
function changeText(change) {
    const { before, after } = aroundDifference(change);
    return `${codeSpan(before)} is now ${codeSpan(after)}`;
}
/** `snapshotChanges` says how the stored snapshots of a test differ from those on the base. */
function changedAssertionFindings(histories, snapshotChanges) {
    const findings = [];
    const changed = [];
    for (const history of histories) {
        const edited = changedTests(history);
        if (edited.some(isEmpty))
            continue;
        const isTouched = edited.length > 0 || history.before.length !== history.after.length;
        findings.push(...(history.isReworded ? suspect(history, edited.length > 0) : isTouched ? weakened(history) : []));
        if (history.isReworded || history.onBase !== 'settled')
            continue;
        const inCode = new Map(history.before.length > 0 ? assertionChanges(history) : []);
        for (const test of [...history.after, ...history.untouched]) {
            const changes = [...(inCode.get(test) ?? []), ...snapshotChanges(test)];
            if (changes.length > 0)
                changed.push({ test, id: qualifiedId(history.case), changes });
        }
    }
    for (const [test, own] of groupBy(changed, (each) => each.test)) {
        const changes = own[0]?.changes ?? [];
        const more = changes.length > MAX_CHANGES_SHOWN ? `, and ${changes.length - MAX_CHANGES_SHOWN} more` : '';
        const shown = changes.slice(0, MAX_CHANGES_SHOWN).map(changeText).join('; ');
        const message = `${quotedName(test)} expects something else, and ${formatList(own.map(({ id }) => id))} did not change: ${shown}${more}. If the behaviour changed, change the case too.`;
        findings.push(finding(assertionChangedRule, message, locationOf(test)));
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/verify/review/exemptions.ts
// The ways in which a change can need no test, so that the reviewer sees each one that is taken.




const caseExemptedRule = {
    id: 'case-exempted',
    level: 'warning',
    description: 'The change adds cases that are manual or retired, or has code under `skip_specs`.',
};
const MARKS = [
    ['manual', (each) => each.manual && !(0,layouts/* layoutOf */.aH)(each).hasOnlyManualCases],
    ['retired', (each) => each.isRetired === true],
];
function exemptionFindings(change, onBase) {
    const proposals = change.links.map(({ proposal }) => proposal).filter((proposal) => !isAbandoned(proposal));
    const written = [...change.edited, ...proposals.flatMap(({ cases }) => cases)];
    const cases = [...new Map(written.map((each) => [caseIdentity(each), each])).values()];
    const ofCases = MARKS.flatMap(([mark, hasMark]) => {
        // To exempt a settled case is the gate's business, which waits for an approver.
        const marked = cases.filter((each) => {
            const old = onBase.get(caseIdentity(each));
            return hasMark(each) && !(old && (old.isSettled || hasMark(old.before)));
        });
        const [is, it] = marked.length > 1 ? ['are', 'them'] : ['is', 'it'];
        const message = `${formatList(marked.map(qualifiedId), 5)} ${is} new and marked ${mark}, so no test has to prove ${it}. Check that this is right.`;
        return marked[0] ? finding(caseExemptedRule, message, marked[0]) : [];
    });
    const ofProposals = proposals
        .filter(({ skipsSpecs }) => change.hasCode && skipsSpecs)
        .map(({ id, file }) => {
        const message = `${id} sets \`skip_specs\`, so its code comes with no case. Check that the code changes no behaviour.`;
        return finding(caseExemptedRule, message, { file, line: 1 });
    });
    return [...ofCases, ...ofProposals];
}

// EXTERNAL MODULE: ./src/languages/index.ts + 74 modules
var languages = __webpack_require__(3961);
;// CONCATENATED MODULE: ./src/verify/review/not-run.ts
// A test can be dropped without touching it, by telling the runner to leave it out.







const caseNotRunRule = {
    id: 'case-not-run',
    level: 'warning',
    description: "The change edits a runner's config or the test command, and a settled case's tests are not in the report.",
};
/** Files that hold the test command, in any language. */
const COMMAND_FILE = /^\.github\/workflows\/[^/]+$|(?:^|\/)(?:Makefile|[jJ]ustfile|Taskfile\.ya?ml|[\w.-]*test[\w.-]*\.sh)$/;
/** `npx vitest run`, `go test ./...`, `mvn verify` or the script `"test":`. */
const TEST_COMMAND = /\b(?:jest|vitest|mocha|pytest|phpunit|rspec|gotestsum|nextest)\b|\w (?:--)?test\b|\bmvnw? |^"test":/;
/** A step's name or action, or a runner among the dependencies: `"vitest": "^4.1.0"`, `pytest>=8`. */
const NOT_A_COMMAND = /^(?:- )?(?:name|uses):|[=>~^@"]=? ?v?\d+\.\d|[=>]=\d/;
/** A setting or a flag that says which tests run, such as `exclude`, `testMatch`, `addopts` or `--ignore`. */
const SELECTION = /\b(?:(?:ex|in)clude[sd]?(?:Tags|Groups|Tests\w*)?\b(?!=)|test(?:Match|Regex|Dir|Ignore|Path\w*|NamePattern|suite)|\w*IgnorePatterns|addopts|collect_ignore|norecursedirs|python_files|pytest_\w*collect|grep|skipTests|test\.skip|\w*filter|roots|(?:ignore|spec)"?:|Compile Remove)|<groups>|--(?:ignore|deselect|tag|pattern)/i;
/** A line that a command over several lines gains, such as `--ignore=tests/slow \` or `"-k", "not slow"`. */
const SELECTING_FLAG = /^["']?(?:--(?:ignore|deselect|exclude|grep|filter|testPath\w*|testNamePattern)|-(?:[km]|run|skip))\b/;
/** An item of such a list, as in `'test/slow/**'`. */
const TEST_PATH = /^(?:- |<\w+>)?["']?(?=[^\s=]*[/*.])[^\s=:]*(?:test|spec)[^\s=:]*$/i;
const MAX_LINE = 1000;
const COMMENT = /^(?:#|\/\/|\/?\*|<!--)/;
const languagesOf = (path) => LANGUAGES.filter(({ runnerConfig }) => runnerConfig?.test(path));
const mayChooseTests = (path) => COMMAND_FILE.test(path) || languagesOf(path).length > 0;
const linesOf = (text) => text.split('\n').map((line) => line.trim().replace(/,$/, ''));
/** Whether an edit may change which tests run. A new test command runs more, so only one that is edited or gone counts. */
function choosesTests(path, texts) {
    const [before, after] = [new Set(linesOf(texts.before)), new Set(linesOf(texts.after))];
    const gone = [...before].filter((line) => !after.has(line) && !COMMENT.test(line));
    const added = [...after].filter((line) => !before.has(line) && !COMMENT.test(line));
    const editsCommand = gone.some((line) => TEST_COMMAND.test(line) && !NOT_A_COMMAND.test(line));
    const selects = (line) => line.length < MAX_LINE && (SELECTION.test(line) || TEST_PATH.test(line));
    return (editsCommand ||
        added.some((line) => SELECTING_FLAG.test(line)) ||
        (!COMMAND_FILE.test(path) && [...gone, ...added].some(selects)));
}
function governs(config, test) {
    const folder = config.slice(0, -baseName(config).length - 1).replace(/(?:^|\/)(?:\.config|scripts)$/, '');
    const isInFolder = !config.includes('/') || config.startsWith('.github/') || isBelow(folder, test);
    return isInFolder && (COMMAND_FILE.test(config) || languagesOf(config).some(({ finder }) => finder.files.test(test)));
}
/** `configs` are the files whose edits may change which tests run. */
function notRunFindings(histories, configs) {
    const dropped = histories.flatMap(({ case: each, status, onBase, isRequired, before, after, untouched }) => {
        // A required case with no result is an error already.
        if (status !== undefined || onBase !== 'settled' || isRequired)
            return [];
        const paths = [...(before.some(isLive) ? after : []), ...untouched].filter(isLive).map(({ source }) => source.path);
        const config = configs.find((file) => paths.some((path) => governs(file, path)));
        return config === undefined ? [] : { config, id: qualifiedId(each), paths };
    });
    return [...groupBy(dropped, ({ config }) => config)].map(([file, own]) => {
        const [ids, files] = [own.map(({ id }) => id), unique(own.flatMap(({ paths }) => paths))];
        const message = `This change edits ${file}, and the report has no result for ${formatList(ids)}, whose tests are in ${formatList(files, 2)}. If they ran before, make them run again.`;
        return finding(caseNotRunRule, message, { file });
    });
}

;// CONCATENATED MODULE: ./src/verify/review/thin-proof.ts
// Passes that are real, but may be of something other than the case.






const testPredatesCaseRule = {
    id: 'test-predates-case',
    level: 'warning',
    description: 'A new case that comes with code is proven only by tests whose code the change did not touch.',
};
const testOvercitedRule = {
    id: 'test-overcited',
    level: 'warning',
    description: 'One test is the only proof of more than four required cases.',
};
const MAX_CASES_OF_ONE_TEST = 4;
/** With more, a team is most likely writing the spec of what it has, and one warning says as much as fifty. */
const MAX_PREDATING_WARNINGS = 10;
const idsOf = (histories) => formatList(histories.map((each) => qualifiedId(each.case)));
const isProven = ({ isRequired, status }) => isRequired && status === 'passed';
/** What a test runs. A new name, comment or tag changes nothing of that. */
const behaviourOf = (test) => [test.body() ?? test.code(), ...[test, test.parent].flatMap((each) => each?.rows.map((row) => row.code()) ?? [])]
    .join('')
    .replace(/[\s,;]+/g, '');
/** For a change with code. `testsBefore` are the test files that it touches, as they were. */
function predatingTests(histories, testsBefore) {
    const old = lazy(() => new Set(testsBefore.flatMap(testsIn).map(behaviourOf)));
    const byTest = new Map();
    for (const history of histories.filter(isProven)) {
        const { onBase, before, after, untouched } = history;
        // An earlier part of the same proposal may have written the test for this very case.
        const isNew = onBase === 'absent' || (onBase === 'planned' && before.length + untouched.length === 0);
        const [test] = [...after, ...untouched].filter(isLive);
        if (isNew && test && after.filter(isLive).every((each) => old().has(behaviourOf(each))))
            addToGroup(byTest, test, history);
    }
    const [first] = byTest.keys();
    if (first && byTest.size > MAX_PREDATING_WARNINGS) {
        const message = `${idsOf([...byTest.values()].flat())} are new, but the code of their tests was there before this change. That is fine if they describe what already worked. Otherwise check that each tests the new behaviour.`;
        return [finding(testPredatesCaseRule, message, locationOf(first))];
    }
    return [...byTest].map(([test, own]) => {
        const message = `${idsOf(own)} ${own.length > 1 ? 'are' : 'is'} new, but the code of ${quotedName(test)} was there before this change. Check that it tests the new behaviour.`;
        return finding(testPredatesCaseRule, message, locationOf(test));
    });
}
/** A row of a table is a test of its own. */
function onlyProof({ results, after, untouched }) {
    const passes = results.filter(({ status }) => status === 'passed');
    const [test, another] = unique(passes.flatMap(({ source }) => source ?? [...after, ...untouched].filter(isLive)));
    const hasRows = test !== undefined && [test, test.parent].some((each) => each?.kind === 'loop' || each?.rows.length);
    return test && !another && !(hasRows && passes.length > 1)
        ? { test, name: hasRows ? (passes[0]?.name ?? '') : '' }
        : undefined;
}
function overcitedTests(histories) {
    const proofs = histories.filter(isProven).flatMap((history) => {
        const proof = onlyProof(history);
        return proof ? { ...proof, history } : [];
    });
    return [...groupBy(proofs, ({ test }) => test)].flatMap(([test, ofTest]) => [...groupBy(ofTest, ({ name }) => name).values()]
        .map((own) => own.map(({ history }) => history))
        .filter((own) => own.length > MAX_CASES_OF_ONE_TEST)
        .filter((own) => own.some((history) => history.onBase === 'absent' || changedTests(history).includes(test)))
        .map((own) => {
        const message = `${quotedName(test)} is the only proof of ${own.length} cases: ${idsOf(own)}. Check that it asserts each outcome, or give each case a test of its own.`;
        return finding(testOvercitedRule, message, locationOf(test));
    }));
}

;// CONCATENATED MODULE: ./src/verify/scope/unreadable-proposals.ts


const proposalUnreadableRule = {
    id: 'proposal-unreadable',
    level: 'error',
    description: 'The change has code, and a linked proposal that should have cases yields none.',
};
/** Code would otherwise pass with nothing required. A proposal that the base has finished without cases is left alone. */
const unreadable_proposals_unreadableProposals = ({ hasCode, links }) => links
    .filter(({ proposal }) => hasCode && proposal.shouldHaveCases && proposal.cases.length === 0 && !isAbandoned(proposal))
    .filter(({ base }) => !base || !isFinished(base) || base.cases.length > 0)
    .map(({ proposal: { id, layout, file } }) => finding(proposalUnreadableRule, `No case was read from ${id}, so nothing would test its code. Write its cases as docs/layouts.md shows for ${layout}.`, { file, line: 1 }));

;// CONCATENATED MODULE: ./src/verify/scope/load-cases.ts



/** An archived delta's cases are in the living specs by now. So are all that count in a layout that requires them all. */
const addsCases = (ref) => !layoutOf(ref).requiresAllCases && !(ref.archived && layoutOf(ref).livingSpecs);
const load_cases_loadCases = ({ tree, inventory }) => loadSpecs(tree, inventory, inventory.proposals.filter(addsCases));
/** As after `init`: there is no living spec, and each proposal says that it changes no behaviour. */
const hasNoCasesYet = ({ inventory }, { proposals }) => proposals.length > 0 &&
    proposals.every((each) => !each.shouldHaveCases && !layoutOf(each).requiresAllCases) &&
    inventory.instances.every(({ layout, livingSpecFiles }) => layout.mayBeOrdinaryDocs === true || livingSpecFiles.length === 0);
/** Specs that yield no case would pass any report. */
function load_cases_assertCases(project, specs) {
    const { cases, findings, layouts } = specs;
    if (cases.length > 0 || hasNoCasesYet(project, specs))
        return;
    const [cause] = findings.filter(isFatal).concat(findings);
    const message = `The ${layouts.join(' and ')} specs define no case to verify. ${cause?.message ?? 'Write the cases first: docs/layouts.md shows how.'}`;
    throw new CannotJudgeError('specs-not-found', message, cause);
}

// EXTERNAL MODULE: ./src/verify/scope/obligations.ts + 1 modules
var obligations = __webpack_require__(1838);
;// CONCATENATED MODULE: ./src/verify/scope/relevance.ts
// With a base, the warnings about what a change neither touches nor requires are backlog, and are not listed.





function relevanceOf(change, obligations, reports) {
    const oldIds = new Set(change.livingBefore.map(({ id }) => normalizeId(id)));
    return {
        isTouched({ text }, { file = '' }) {
            // A result that could not be traced to its source may be from any test file.
            const isInChange = reports.includes(file) ? change.hasTestSource : change.paths.has(file);
            return isInChange || oldIds.has(normalizeId(text));
        },
        isRequired: (each) => obligations.obligationOf(each) === 'required',
    };
}
/** Leaves out the warnings about specs that the change neither edits, links nor owes a test. */
function relevance_withoutBacklog(findings, change, obligations) {
    const files = [
        ...change.paths,
        ...change.links.flatMap(({ proposal }) => proposal.files),
        ...obligations.cases.flatMap((each) => (obligations.obligationOf(each) === 'required' ? each.file : [])),
    ];
    const relevant = new Set(files);
    const rules = [caseUnreadRule.id, layoutEmptyRule.id, rootUncoveredRule.id];
    return findings.filter(({ rule, file = '' }) => !rules.includes(rule) || relevant.has(file) || [...change.paths].some((path) => isBelow(file, path)));
}

;// CONCATENATED MODULE: ./src/verify/scope/load-scope.ts









const baseUnknownRule = {
    id: 'base-unknown',
    level: 'warning',
    description: 'The change could not be read, so every case is required.',
};
/** The specs, once it is clear that there is something to verify in them. */
async function loadSpecsToVerify(project, { require, change }) {
    const specs = await loadCases(project);
    assertSpecs(project, specs.layouts);
    const mode = require ?? project.config.verify.require;
    if (mode === 'changed' && !change)
        throw new CannotJudgeError('usage', '`require: changed` needs a base to compare with. Pass --base, or run the Action on a pull request.');
    const dependsOnChange = mode === 'changed' || specs.layouts.some((layout) => !layoutOf({ layout }).requiresAllCases);
    if (!(change && dependsOnChange))
        assertCases(project, specs);
    return specs;
}
/** `reports` are the test reports, which are no part of the change. */
async function loadScope(project, specs, options, reports = []) {
    const mode = options.require ?? project.config.verify.require;
    const findings = [...specs.findings, ...uncoveredRoots(project)];
    let change;
    try {
        if (options.change) {
            // With the languages and parsers that it needs, this is half of the code that verify loads.
            const { loadChangeScope } = await __webpack_require__.e(/* import() */ 305).then(__webpack_require__.bind(__webpack_require__, 3305));
            change = await loadChangeScope(project, await options.change(), reports);
        }
    }
    catch (error) {
        const canGoOn = error instanceof SpecsOutsideHistoryError ||
            (options.requireAllIfChangeUnknown && error instanceof CannotJudgeError);
        if (!canGoOn)
            throw error;
        findings.push(finding(baseUnknownRule, `The change could not be read, so every case is required. ${errorMessage(error)}`));
    }
    const obligations = decideObligations(specs, mode === 'changed' && !change ? 'all' : mode, change);
    if (!change)
        return { specs, change, obligations, findings };
    findings.push(...change.links.flatMap(({ proposal }) => (proposal.archived ? proposal.findings.filter(isFatal) : [])), ...(mode === 'none' ? [] : unreadableProposals(change)));
    return { specs, change, obligations, findings: withoutBacklog(findings, change, obligations) };
}

;// CONCATENATED MODULE: ./src/verify/untested/acceptance-table.ts
// Reads the tables in which people record their checks of manual cases.


/** `docs/acceptance/cart.md`, in any project of a repository. */
const isAcceptanceTable = (path) => /(?:^|\/)docs\/acceptance\/[^/]+\.md$/i.test(path);
const COLUMNS = (/* unused pure expression or super */ null && (['case', 'criterion', 'steps', 'result', 'notes']));
const acceptance_table_cellOf = ({ columns, cells }, column) => cells[columns.indexOf(column)] ?? '';
/** The `| --- | :-: |` under a table's headings. */
const DELIMITER_ROW = /^(?=.*-)(?=.*\|)[\s|:-]+$/;
const FENCE = /^\s*(?:```|~~~)/;
/** The rows of every table that has the columns Case and Result. */
function readAcceptanceRows(file, text) {
    const rows = [];
    const lines = text.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/.+/g, '')).split('\n');
    let [columns, isFenced] = [[], false];
    // A note between two rows does not end their table, so that no result below it is missed.
    for (const [index, line] of lines.entries()) {
        if (FENCE.test(line))
            isFenced = !isFenced;
        if (isFenced || !line.includes('|') || DELIMITER_ROW.test(line))
            continue;
        if (DELIMITER_ROW.test(lines[index + 1] ?? ''))
            columns = splitCells(line).map((cell) => plainText(cell).toLowerCase());
        else if (columns.includes('case') && columns.includes('result'))
            rows.push({ file, line: index + 1, columns, cells: splitCells(line) });
    }
    return rows;
}
/** What a formatter or an escape may change is left out. */
const acceptance_table_wordsOf = (text) => text.replace(/<br ?\/?>/gi, '').replace(/[\s\\`*_]+/g, '');
/** Whether a row still shows what the case says. */
const acceptance_table_isCurrent = (row, each) => acceptance_table_wordsOf(acceptance_table_cellOf(row, 'criterion') + acceptance_table_cellOf(row, 'steps')) === acceptance_table_wordsOf(each.title + wholeStepsOf(each).join(''));
const PASS = /^(?:(?:pass(?:e[ds])?|ok(?:ay)?|yes|success(?:ful)?)\b|[✅✔✓☑👍🟢]|\[x\]|:(?:white|heavy)_check_mark:|通[过過])/iu;
const FAIL = /\b(?:fail(?:s|ed|ure)?|broken|nok|ko|not (?:ok|pass))\b|^(?:no|ng)$|[❌✗✘✖🔴👎]|:x:|失[败敗]|[不未]通[过過]/iu;
/** `Pass / Fail`, which nobody has filled in. */
const BOTH = /^pass(?:ed)? ?(?:\/|or) ?fail(?:ed)?$/i;
/** A result as people type it. Any word of failure outweighs the rest. */
function acceptance_table_resultOf(row) {
    const text = acceptance_table_cellOf(row, 'result')
        .replace(/[*`]|^_+|_+$/g, '')
        .trim();
    if (BOTH.test(text) || /^(?:|[-–—?]|\[ \]|todo|tbd|pending|not (?:run|tested))$/i.test(text))
        return 'open';
    return FAIL.test(text) ? 'failed' : PASS.test(text) && !text.includes('?') ? 'passed' : 'unreadable';
}

;// CONCATENATED MODULE: ./src/verify/untested/sign-offs.ts
// What people recorded of the manual cases. A row never proves a case that a test should.







const signOffFailedRule = {
    id: 'sign-off-failed',
    level: 'error',
    description: 'The acceptance table says that a manual case failed.',
};
const signOffMissingRule = {
    id: 'sign-off-missing',
    level: 'error',
    description: 'With `verify.requireSignOff`, a manual case that would otherwise be required has no recorded pass.',
};
const signOffUnreadRule = {
    id: 'sign-off-unread',
    level: 'warning',
    description: "A manual case's result in the acceptance table is neither a pass nor a fail.",
};
const nameOf = (text) => text.replace(/[`|*\s]/g, '').toLowerCase();
/** Gives the function that finds the rows of a case. */
function rowFinder(rows) {
    const byName = groupBy(rows, (row) => nameOf(cellOf(row, 'case')));
    return (each) => [...new Set([citationFor(each), qualifiedId(each), ...(each.aliases ?? [])].map(nameOf))].flatMap((name) => byName.get(name) ?? []);
}
/** A fail outweighs a pass. */
function signOffIn(rows) {
    for (const result of ['failed', 'passed']) {
        const row = rows.find((each) => resultOf(each) === result);
        if (row)
            return {
                result,
                notes: plainText(cellOf(row, 'notes').replace(/<br ?\/?>/gi, ' ')),
                file: row.file,
                line: row.line,
            };
    }
    return undefined;
}
function missingFinding(each, [row], [current]) {
    const [id, command] = [
        qualifiedId(each),
        `\`speclatch stubs ${shellWord(qualifiedId(each))} --framework acceptance\``,
    ];
    if (current)
        return finding(signOffMissingRule, `${id} is not signed off. Have a person try it, and write the result in its row.`, current);
    const why = row
        ? `has changed since its row was written. Run ${command} to refresh that`
        : `is not signed off. Run ${command} for its row`;
    return finding(signOffMissingRule, `${id} ${why}, and have a person try it.`, row ?? each);
}
/** `cases` are the manual ones. `isDue` says which belong to this run, and `isRequired` whether those need a pass. */
function decideSignOffs(cases, rows, isDue, isRequired) {
    const rowsOf = rowFinder(rows);
    const byCase = new Map();
    const findings = [];
    for (const each of cases) {
        const current = rowsOf(each).filter((row) => isCurrent(row, each));
        const signOff = signOffIn(current);
        const unread = current.find((row) => resultOf(row) === 'unreadable');
        if (signOff)
            byCase.set(each, signOff);
        if (signOff?.result === 'failed') {
            const notes = signOff.notes ? ` (${excerpt(signOff.notes, 200)})` : '';
            findings.push(finding(signOffFailedRule, `${qualifiedId(each)} failed its manual check${notes}. Fix it, and have it tried again.`, signOff));
        }
        if (signOff || !isDue(each))
            continue;
        if (unread)
            findings.push(finding(signOffUnreadRule, `"${excerpt(cellOf(unread, 'result'), 40)}" is not a result. Write pass or fail, and put the rest under Notes.`, unread));
        if (isRequired)
            findings.push(missingFinding(each, rowsOf(each), current));
    }
    return { byCase, findings };
}

;// CONCATENATED MODULE: ./src/verify/untested/waivers.ts
// Decides which waivers count. One excuses only the want of a test: never a test that fails, is skipped or was lost.



const waiverStaleRule = {
    id: 'waiver-stale',
    level: 'warning',
    description: "A case's text changed after it was waived, so its waiver no longer counts.",
};
const waiverUnusedRule = {
    id: 'waiver-unused',
    level: 'notice',
    description: 'A waived case has a test, is manual, or is gone.',
};
function problemOf({ waiver, case: each, isStale }, facts) {
    const unused = (why) => finding(waiverUnusedRule, `${waiver.case} ${why}. Remove its waiver.`, waiver);
    if (!each)
        return unused('is not a case of the spec any more');
    if (facts.hasTest(each))
        return unused('has a test, which decides for it');
    if (facts.isExempt(each))
        return unused('needs no test');
    const again = `speclatch waive ${shellWord(qualifiedId(each))} --reason '<why>'`;
    const message = `${waiver.case} has changed since it was waived on ${waiver.date}. Test it, or if the reason still holds, run \`${again}\`.`;
    return isStale ? finding(waiverStaleRule, message, waiver) : undefined;
}
function decideWaivers(facts) {
    const byCase = new Map();
    const findings = [];
    for (const matched of facts.matched) {
        const { waiver, case: each } = matched;
        const [problem, isNew] = [problemOf(matched, facts), facts.added.has(waiver)];
        if (problem && (isNew || facts.isConcerned(each, waiver)))
            findings.push(problem);
        if (each && !problem && !facts.hasLostTest(each))
            byCase.set(each, { reason: waiver.reason, date: waiver.date, isNew: isNew || undefined });
    }
    return { byCase, findings };
}

;// CONCATENATED MODULE: ./src/verify/rules.ts


















const VERIFY_RULES = [
    case_rules_caseMissingRule,
    case_rules_caseFailedRule,
    case_rules_caseSkippedRule,
    testFailedRule,
    resultInvalidRule,
    resultStaleRule,
    thresholdMissedRule,
    result_collector_caseFlakyRule,
    idUnknownRule,
    idAmbiguousRule,
    scenarioMismatchRule,
    criterionUntracedRule,
    baseUnknownRule,
    resultOldRule,
    caseTestRemovedRule,
    caseUnlinkedRule,
    citationTemporaryRule,
    testEmptyRule,
    testWeakRule,
    testWeakenedRule,
    assertionChangedRule,
    caseSuspectRule,
    testPredatesCaseRule,
    testOvercitedRule,
    caseExemptedRule,
    caseNotRunRule,
    waiverStaleRule,
    waiverUnusedRule,
    signOffMissingRule,
    signOffFailedRule,
    signOffUnreadRule,
    proposalUnreadableRule,
];

;// CONCATENATED MODULE: ./src/rules.ts














/** Every rule, under its heading in docs/rules.md. A rule that several layouts share is listed once. */
async function ruleGroups() {
    const ofLayouts = [];
    for (const { name, loadLint } of layouts/* LAYOUTS */.my) {
        const { rules = [], scoring } = (await loadLint?.())?.lint ?? {};
        ofLayouts.push(...[...rules, ...(scoring ? [scoring.rule] : [])].map((rule) => ({ name, rule })));
    }
    const general = {
        'Reading specs': [unread_cases/* caseDuplicateRule */.Wc, unread_cases/* caseUnreadRule */.Qn, inventory/* layoutEmptyRule */.Wj, uncovered_roots/* rootUncoveredRule */.wU],
        Verify: VERIFY_RULES,
        Mutate: MUTATE_RULES,
        Gate: GATE_RULES,
        'Lint: every proposal': [...proposal_rules/* PROPOSAL_RULES */.hn, declared_paths/* frontMatterInvalidRule */.m],
        Archive: [
            tasksOpenRule,
            proposalRetiredRule,
            section_rules/* deltaOutdatedRule */.Zd,
            section_rules/* mergeUnsafeRule */.bm,
            criteriaUntickedRule,
            mark_completed/* dependencyOpenRule */.Q,
        ],
    };
    const groups = new Map(Object.entries(general).map(([title, rules]) => [title, [...rules]]));
    const listed = new Set([...groups.values()].flat().map(({ id }) => id));
    for (const [id, uses] of (0,collections/* groupBy */.$z)(ofLayouts, ({ rule }) => rule.id)) {
        const title = `Lint: ${(0,collections/* unique */.Am)(uses.map(({ name }) => name)).join(', ')}`;
        if (uses[0] && !listed.has(id))
            (0,collections/* addToGroup */.Mr)(groups, title, uses[0].rule);
    }
    return groups.set('Cannot judge', Object.keys(rule/* FATAL_RULES */.dI).map(rule/* fatalRule */.z2));
}
const configurableRuleIds = async () => [...(await ruleGroups()).values()].flat().flatMap(({ id }) => (id in rule/* FATAL_RULES */.dI ? [] : id));


/***/ }),

/***/ 1838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VU: () => (/* binding */ addedOrEdited),
  c_: () => (/* binding */ rewordedCases)
});

// UNUSED EXPORTS: decideObligations, livingBeforeChange

// EXTERNAL MODULE: ./src/layouts/index.ts + 19 modules
var layouts = __webpack_require__(3464);
// EXTERNAL MODULE: ./src/markdown/wording.ts
var wording = __webpack_require__(2417);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(6162);
;// CONCATENATED MODULE: ./src/verify/scope/renames.ts



/** The same for two scenarios of one requirement that differ only in their names. */
function stepsKey(each) {
    const steps = wordingOf(each.scenarioText?.replace(/^.*/, '') ?? '');
    return steps ? `${caseIdentity(each).replace(/[^/]*$/, '')}\n${steps}` : undefined;
}
/** The living cases are compared with each proposal's. */
const identitiesOf = (0,collections/* memoizeWeakly */.qe)((cases) => new Set(cases.map(spec/* caseIdentity */.p1)));
/** For each scenario of `before` that `after` has under another name, that one. */
function renames_findRenames(before, after) {
    const notIn = (others) => (each) => !identitiesOf(others).has(caseIdentity(each));
    const added = groupBy(after.filter(notIn(before)), stepsKey);
    const gone = groupBy(added.size > 0 ? before.filter(notIn(after)) : [], stepsKey);
    gone.delete(undefined);
    // Where several have the same steps, nothing shows which became which.
    return new Map([...gone].flatMap(([key, [old, ...others]]) => {
        const [now, ...rivals] = added.get(key) ?? [];
        return old && now && others.length + rivals.length === 0 ? [[old, now]] : [];
    }));
}

;// CONCATENATED MODULE: ./src/verify/scope/obligations.ts





/**
 * Ticking a box or rewrapping a line is no edit. An edit to a requirement is one to all its scenarios, unless some of
 * them changed with it: then those stand for it.
 */
function addedOrEdited(now, before) {
    const old = new Map(before.map((each) => [(0,spec/* caseIdentity */.p1)(each), each]));
    const differsIn = (textOf) => (each) => {
        const was = old.get((0,spec/* caseIdentity */.p1)(each));
        return !was || (0,wording/* wordingOf */.O)(textOf(was)) !== (0,wording/* wordingOf */.O)(textOf(each));
    };
    const edited = now.filter(differsIn(({ text }) => text));
    const byRequirement = (0,collections/* groupBy */.$z)(edited, (each) => each.scenarioText === undefined ? each : `${each.file}\n${each.requirement ?? ''}`);
    return [...byRequirement.values()].flatMap((cases) => {
        const scenarios = cases.filter(differsIn(({ scenarioText, text }) => scenarioText ?? text));
        return scenarios.some(({ manual }) => !manual) ? scenarios : cases;
    });
}
/** Those among them that were there before. */
function rewordedCases(now, before) {
    const existed = new Set(before.map(spec/* caseIdentity */.p1));
    return addedOrEdited(now, before).filter((each) => existed.has((0,spec/* caseIdentity */.p1)(each)));
}
function casesRequiredBy({ proposal, base, isPartial }, hasCode, living) {
    if (isAbandoned(proposal))
        return { cases: [], isDue: false };
    const news = new Set(addedOrEdited(proposal.cases, living));
    const cases = proposal.cases.filter((each) => !each.isRestated || news.has(each));
    if (base && isFinished(base))
        return { cases: addedOrEdited(cases, base.cases), isDue: hasCode && !isPartial };
    return { cases, isDue: isFinished(proposal) || (hasCode && !isPartial) };
}
/** The living cases as they were before the change. */
function livingBeforeChange({ cases, proposals }, { paths, livingBefore }) {
    const proposed = new Set(proposals.flatMap(({ files }) => files));
    return [...cases.filter(({ file }) => !proposed.has(file) && !paths.has(file)), ...livingBefore];
}
/** If a proposal changes a case, verify checks the new version and ignores the old one. A linked proposal's version wins. */
function withoutReplacedCases({ cases, proposals }, links) {
    if (proposals.length === 0)
        return cases;
    const ranks = new Map();
    for (const proposal of proposals)
        for (const file of proposal.files)
            ranks.set(file, isAbandoned(proposal) ? -1 : proposal.archived ? 0 : 1);
    for (const { proposal } of links)
        for (const file of proposal.files)
            if (!isAbandoned(proposal))
                ranks.set(file, 2);
    const rankOf = ({ file }) => ranks.get(file) ?? 0;
    const best = new Map();
    for (const each of cases) {
        const rival = best.get(caseIdentity(each));
        if (!rival || rankOf(each) > rankOf(rival))
            best.set(caseIdentity(each), each);
    }
    return cases.filter((each) => best.get(caseIdentity(each)) === each);
}
function obligationsOfChange(specs, change) {
    const { links, hasCode, edited } = change;
    const before = livingBeforeChange(specs, change);
    const obligations = new Map();
    const living = { cases: edited, isDue: hasCode && !links.some(({ isPartial }) => isPartial) };
    for (const { cases, isDue } of [...links.map((link) => casesRequiredBy(link, hasCode, before)), living]) {
        for (const each of cases)
            if (isDue || !obligations.has(caseIdentity(each)))
                obligations.set(caseIdentity(each), { each, obligation: isDue ? 'required' : 'planned' });
    }
    return obligations;
}
/** A revert takes a proposal back to being a plan, so the cases that only it has lose their tests with their code. */
function revertedCases(specs, change) {
    if (!change?.isRevert || !change.hasCode)
        return new Set();
    const living = new Set(livingBeforeChange(specs, change).map(caseIdentity));
    const planned = change.links.flatMap(({ proposal }) => (isFinished(proposal) ? [] : proposal.cases));
    return new Set(planned.map(caseIdentity).filter((identity) => !living.has(identity)));
}
/** The living scenarios that a delta renames. While the delta is only a plan, their tests keep the old names. */
function renamedAway({ cases, proposals }, change) {
    const isBuilt = (proposal) => isFinished(proposal) ||
        (change?.hasCodeOrTests === true && change.links.some((link) => link.proposal.id === proposal.id));
    const restating = proposals.filter((each) => !each.archived && !isAbandoned(each) && each.cases.some(({ isRestated }) => isRestated));
    const proposed = new Set(restating.length > 0 ? proposals.flatMap(({ files }) => files) : []);
    const living = restating.length > 0 ? cases.filter(({ file }) => !proposed.has(file)) : [];
    return new Set(restating.filter(isBuilt).flatMap((each) => [
        ...findRenames(living, each.cases.filter(({ isRestated }) => isRestated)).keys(),
    ]));
}
/** Decides which cases need a passing test in this run. */
function decideObligations(specs, mode, change) {
    const links = change?.links ?? [];
    const archived = new Set(specs.proposals.flatMap((proposal) => (proposal.archived ? proposal.files : [])));
    const requiresAll = ({ layout, file }) => (mode === 'all' || (mode === 'auto' && (!change || layoutOf({ layout }).requiresAllCases === true))) &&
        !archived.has(file);
    const changed = change && mode !== 'none' ? obligationsOfChange(specs, change) : undefined;
    const abandoned = new Set(specs.proposals.filter(isAbandoned).flatMap(({ files }) => files));
    const removed = links.flatMap(({ proposal }) => proposal.archived
        ? []
        : proposal.removedKeyPrefixes.map((key) => caseIdentity({ root: proposal.root, layout: proposal.layout, key })));
    const reverted = revertedCases(specs, change);
    const isDropped = (each) => abandoned.has(each.file) ||
        reverted.has(caseIdentity(each)) ||
        removed.some((prefix) => caseIdentity(each).startsWith(prefix));
    const isLeaving = (each) => each.isRetired === true || (abandoned.size + reverted.size + removed.length > 0 && isDropped(each));
    const isExempt = (each) => each.manual || isLeaving(each);
    const ifAutomated = (each) => requiresAll(each) ? 'required' : (changed?.get(caseIdentity(each))?.obligation ?? 'none');
    const renamed = renamedAway(specs, change);
    let cases = withoutReplacedCases(specs, links);
    if (renamed.size > 0)
        cases = cases.filter((each) => !renamed.has(each));
    if (changed) {
        // If a change was archived without merging its deltas, their cases are in no spec but are still required.
        const listed = new Set(cases.map(caseIdentity));
        cases = cases.concat([...changed].flatMap(([identity, { each }]) => (listed.has(identity) || requiresAll(each) ? [] : each)));
    }
    return {
        cases,
        isExempt,
        isDue: (each) => !isLeaving(each) && ifAutomated(each) === 'required',
        obligationOf: (each) => (isExempt(each) ? 'none' : ifAutomated(each)),
    };
}


/***/ })

};
;