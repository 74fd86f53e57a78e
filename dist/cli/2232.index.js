"use strict";
exports.id = 2232;
exports.ids = [2232];
exports.modules = {

/***/ 22232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseFeature: () => (/* binding */ parseFeature)
});

// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 14 modules
var dist = __webpack_require__(91424);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
// EXTERNAL MODULE: ./src/languages/shared/citing-text.ts
var citing_text = __webpack_require__(97213);
// EXTERNAL MODULE: ./node_modules/@cucumber/messages/dist/messages.js
var messages = __webpack_require__(28523);
// EXTERNAL MODULE: ./src/languages/shared/assertions/tokens.ts
var tokens = __webpack_require__(62233);
;// CONCATENATED MODULE: ./src/languages/gherkin/assertions.ts


/** A scenario's assertions are its Then steps, and the And and But steps after them. */
function checksOf(steps) {
    let isOutcome = false;
    const assertions = steps.flatMap(({ keyword, keywordType, text, dataTable, docString }) => {
        if (keywordType !== messages/* StepKeywordType */.aj.CONJUNCTION)
            isOutcome = keywordType === messages/* StepKeywordType */.aj.OUTCOME;
        const data = dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)).join(' | ') ?? docString?.content;
        const step = data === undefined ? text : `${text} ${data}`;
        // A step that starts with `*` may be any of the three.
        const kind = isOutcome ? 'value' : keywordType === messages/* StepKeywordType */.aj.UNKNOWN ? 'possible' : undefined;
        return kind ? (0,tokens/* toAssertion */.C)(keyword + step, kind, step) : [];
    });
    return { assertions, expectedValues: [], flaw: assertions.length > 0 ? undefined : 'no-assertion' };
}

;// CONCATENATED MODULE: ./src/languages/gherkin/parse.ts




function parse(text) {
    try {
        return new dist/* Parser */.iX(new dist/* AstBuilder */.s6(() => ''), new dist/* GherkinClassicTokenMatcher */.Ig()).parse(text);
    }
    catch (error) {
        // Cucumber cannot run such a file either, so it has no results to join.
        if (error instanceof dist/* Errors.GherkinException */.I.wg)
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
    const checks = new Map();
    function readScenario(scenario) {
        const { name, location, steps, examples, description, tags } = scenario;
        // Runners number the rows of an outline `#1.1`, or fill their values into its name.
        const rows = examples.flatMap((block, blockIndex) => block.tableBody.map((row, rowIndex) => ({
            ...lineSpan(row.location),
            tags: tagNames(block.tags),
            values: [`#${blockIndex + 1}.${rowIndex + 1}`, ...row.cells.map(({ value }) => value)],
        })));
        const end = rows.at(-1)?.end ?? lineSpan(steps.at(-1)?.location ?? location).end;
        if (steps.length > 0)
            checks.set(heading(scenario).start, checksOf(steps));
        const title = rows.length > 0 ? name.replace(/<[^<>]+>/g, language/* WILDCARD */.b) : name;
        return {
            ...heading(scenario),
            tags: [...tagNames(tags), (0,citing_text/* citingText */.O5)(description)],
            end,
            kind: 'test',
            name: title,
            aliases: rows.length > 0 ? [`${title} ${language/* WILDCARD */.b}`] : [],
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
    return { declarations, comments: comments.map(({ location }) => lineSpan(location)), checks: () => checks };
}


/***/ }),

/***/ 97213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O5: () => (/* binding */ citingText),
/* harmony export */   hC: () => (/* binding */ citingTitle)
/* harmony export */ });
/* unused harmony export commentLines */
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


/***/ })

};
;