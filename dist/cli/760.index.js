"use strict";
exports.id = 760;
exports.ids = [760];
exports.modules = {

/***/ 20760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findTests: () => (/* binding */ findTests)
});

// EXTERNAL MODULE: ./src/languages/no-grammar/scan.ts
var scan = __webpack_require__(48762);
;// CONCATENATED MODULE: ./src/languages/no-grammar/headings.ts
// Reads the name from a line that may start a test or a group, by the shapes that test frameworks share.

/** A statement that can look like a heading: `if (…) {`, `case "a":` or `return f("a") {`. */
const STATEMENT = /^(?:if|else|elif|elseif|unless|for|foreach|while|switch|case|match|when|with|return|throw|try|catch|guard|import|use|using|require|include|assert\w*|expect\w*)\b(?!_)/;
/** `final class CartTests`, `defmodule Shop.CartTest` or `@implementation CartTests` */
const TYPE = /^(?:[\w@]+ )*?(?:class|struct|enum|actor|extension|object|trait|contract|namespace|module|defmodule|@implementation) +(?:\w+\.)*(?!func\b)([A-Za-z_]\w*)/;
/** `test('adds'`, `blocTest<Cart, int>('adds'`, `@test "adds"`, `(it "adds"` or `T['adds']`. Captures the callee and the title. */
const TITLE = new RegExp(String.raw `^[(,[]? ?(?:[\w.]+[.:])?([\w@-]+!?)(?:<[^(]*>)?\s*[([]?\s*(?:\w+, *)?[r@]?(${scan/* STRING */.An})`);
/** Scala's `"adds" in {` or `"A cart" should {`. Captures the title and the word after it. */
const TITLE_FIRST = new RegExp(String.raw `^(${scan/* STRING */.An}) (in|should|must|when) \{`);
/** `TEST_F(Cart, Adds)`, `BOOST_AUTO_TEST_CASE(adds)` or Criterion's `Test(cart, adds)`. */
const MACRO = /^(?:[A-Z_]*TEST[A-Z_]*|Test)\(\s*(\w+)\s*(?:,\s*(\w+)\s*)?[,)]/;
/** `func adds(`, `void Cart::adds(`, `(deftest adds`, `let ``adds it`` (` or `- (void)testAdds`. */
const FUNCTION = /^(?:\(def\w* +([\w?!*<>=-]+)|- ?\(void\) ?(\w+)|(?:[\w<>*&.[\]]+ +)*?(?:(\w+)(?:::|[.:]))?(\w+|`+[^`]+`+) ?\()/;
/** `it`, `xit`, `testWidgets`, `blocTest`, `TEST_CASE`, `test_that`, `@testset` or `Scenario` */
const TEST_WORD = /^@?[xf]?(?:it|specify|should|scenario|property|prop|fact|example|pending|def)$|^@?(?:[xf]|sub|def)?test(?:set|s)?(?:$|[_A-Z])|[a-z]Test$|(?:^|_)TEST(?:$|_)/i;
const GROUP_WORD = /^[xf]?(?:describe|context|group|suite|feature|insulate|expose|testGroup|testList|TEST_SUITE)$/i;
/** `testAdds`, `test_adds` or Erlang's `adds_test` */
const TEST_NAME = /^[Tt]est(?:[_A-Z\d])|[_-]test_?$/;
function titleIn(code) {
    const [, callee, literal] = TITLE.exec(code) ?? [];
    if (callee === undefined || literal === undefined)
        return undefined;
    const says = GROUP_WORD.test(callee) ? 'group' : TEST_WORD.test(callee) ? 'test' : undefined;
    return { shape: 'title', name: (0,scan/* stringIn */.tB)(literal), says };
}
function leadingTitleIn(code) {
    const [, literal, word] = TITLE_FIRST.exec(code) ?? [];
    if (literal === undefined)
        return undefined;
    // The report has a group's word too: `A cart should add`.
    const [name, says] = word === 'in' ? [(0,scan/* stringIn */.tB)(literal), 'test'] : [`${(0,scan/* stringIn */.tB)(literal)} ${word ?? ''}`, 'group'];
    return { shape: 'title', name, says };
}
function macroIn(code) {
    const [whole, first, second] = MACRO.exec(code) ?? [];
    if (whole === undefined ||
        first === undefined ||
        /SUITE|INSTANTIATE|^(?:RUN|TEST_ASSERT)/.test(whole.split('(')[0] ?? ''))
        return undefined;
    // Boost has the fixture second, where the others have the name.
    const [name, owner] = second === undefined || whole.startsWith('BOOST') ? [first] : [second, first];
    return { shape: 'function', name, owner, says: 'test' };
}
function functionIn(code) {
    const [whole, inLisp, inObjectiveC, owner, usual] = FUNCTION.exec(code) ?? [];
    const name = (inLisp ?? inObjectiveC ?? usual)?.replaceAll('`', '');
    if (name === undefined)
        return undefined;
    // `void TestKey(int key)` is a helper.
    const hasParameters = usual !== undefined && !/^\s*(?:void|self)?\s*\)/.test(code.slice(whole?.length));
    const isTest = (TEST_NAME.test(name) && !hasParameters) || code.startsWith('(deftest');
    return { shape: 'function', name, owner, says: isTest ? 'test' : undefined };
}
function headingIn(code) {
    if (STATEMENT.test(code))
        return undefined;
    const type = TYPE.exec(code)?.[1];
    if (type !== undefined)
        return { shape: 'type', name: type, says: 'group' };
    return titleIn(code) ?? leadingTitleIn(code) ?? macroIn(code) ?? functionIn(code);
}

;// CONCATENATED MODULE: ./src/languages/no-grammar/find-tests.ts


/** `@Test("adds", .tags(.fast))` or `[<Fact>]`, before the code on the same line. */
const INLINE_ATTRIBUTES = new RegExp(String.raw `^(?:(?:@[A-Z]\w*(?:\((?:${scan/* STRING */.An}|[^"'()]|\([^()]*\))*\))?|\[<[^>]*>\])\s*)+`);
const TEST_ATTRIBUTE = /@Test\b|<(?:Fact|Test|Theory|Property)/;
/** The display name in `@Test("adds an item")`. */
const DISPLAY_NAME = new RegExp(String.raw `@(?:Test|DisplayName)\(\s*(${scan/* STRING */.An})`);
/** A brace, a keyword or an arrow that starts a body. */
const OPENS_BODY = /\{|\b(?:do|function|begin|sub)\b|[=-]>/;
/** A line that belongs to the block before it, although it is not indented: `{`, `});` or `end`. */
const CONTINUES = /^(?:[{})\]]|end\b|@end\b|(?:public|private|protected)\b[\w ]*:$)/;
/** `skip: true`, `@tag :skip`, `.disabled("why")`, `xit(`, `pending(` or `DISABLED_Adds` */
const SKIP_MARK = /\bskip: *(?:true|['"])|@tag :skip\b|\.disabled\((?!if:)|@(?:Ignore|Disabled)\b|^x(?:it|test|describe)\b|^pending\b|\bDISABLED_/m;
const SKIP_STATEMENT = /^(?:throw XCTSkip\(|GTEST_SKIP\(|SKIP\(|skip(?:$| "|\()|pending\()/;
/** The report shows a pass when the test fails as expected. */
const EXPECTS_FAILURE = /\b(?:withKnownIssue|XCTExpectFailure|(?:should|may)_fail|expected_failures|QEXPECT_FAIL|pendingUntilFixed|PendingFeature|test_broken)\b|\[!(?:should|may)fail\]/;
const MAX_DEPTH = 24;
const opensBody = ({ code }) => OPENS_BODY.test(code) && OPENS_BODY.test((0,scan/* withoutStrings */.jg)(code));
const hasBody = (line, next) => opensBody(line) || (next !== undefined && (next.indent > line.indent || next.code.startsWith('{')));
/** The heading on a line, if it starts a block. `code` is the line after its inline attributes. */
function headingAt(code, hasOwnBody, open) {
    if (open.length >= MAX_DEPTH)
        return undefined;
    if (hasOwnBody)
        return headingIn(code);
    // `test('adds', checkTotals)` has no body. Inside a test, such a line is only a call.
    const named = open.some(({ says }) => says === 'test') ? undefined : headingIn(code);
    return named?.shape === 'title' && named.says === 'test' ? named : undefined;
}
function toBlocks(lines) {
    const top = [];
    const open = [];
    let attributes = [];
    lines.forEach((line, index) => {
        const isInside = ({ line: { indent } }) => line.indent > indent || (line.indent === indent && CONTINUES.test(line.code));
        while (open.length > 0 && !isInside(open.at(-1)))
            open.pop();
        for (const block of open)
            block.lines.push(line);
        const inline = INLINE_ATTRIBUTES.exec(line.code)?.[0] ?? '';
        const found = headingAt(line.code.slice(inline.length), hasBody(line, lines[index + 1]), open);
        // `@test "adds" {` is a heading, and `@doc "adds"` an attribute.
        const heading = scan/* ATTRIBUTE */.bc.test(line.code) && inline === '' && !found?.says ? undefined : found;
        if (heading) {
            const text = [...attributes.map(({ code }) => code), inline].join('\n');
            const says = heading.says ?? (TEST_ATTRIBUTE.test(text) ? 'test' : undefined);
            const block = {
                shape: heading.shape,
                name: heading.name,
                owner: heading.owner,
                says,
                start: (attributes[0] ?? line).start,
                line,
                attributes: text,
                lines: [],
                children: [],
            };
            (open.at(-1)?.children ?? top).push(block);
            open.push(block);
        }
        if (!heading && scan/* ATTRIBUTE */.bc.test(line.code))
            attributes.push(line);
        else
            attributes = [];
    });
    return top;
}
/** A call inside a test, such as `testCart.add(…) {`, is no test, so only a title shows that a test holds others. */
const holdsTests = ({ says, children }) => children.some((child) => (child.says !== undefined && (says !== 'test' || child.shape === 'title')) ||
    (says !== 'test' && holdsTests(child)));
/** Its heading, its attributes and its last line, which is where Dart has `skip: true`. */
const marksOf = ({ attributes, line, lines }) => [attributes, line.code, lines.at(-1)?.code].join('\n');
function toDeclaration(block, groups, isGuess) {
    const { name, owner, start, line, lines, attributes } = block;
    const end = (lines.at(-1) ?? line).end;
    const displayName = DISPLAY_NAME.exec(attributes)?.slice(1).map(scan/* stringIn */.tB) ?? [];
    const bodyIndent = lines.find(({ indent }) => indent > line.indent)?.indent;
    const statements = lines.filter(({ indent }) => indent === bodyIndent).map(({ code }) => code);
    return {
        kind: 'test',
        name,
        start,
        end,
        aliases: displayName,
        tags: displayName,
        groupNames: [
            ...groups.filter(({ shape }) => shape !== 'function').map((group) => group.name),
            ...(owner ? [owner] : []),
        ],
        isGuess,
        // With no grammar, nothing shows that a comment in the body is about code that ran.
        uncertainParts: [{ start: line.start + 1, end }],
        isSkipped: [...groups, block].some((each) => SKIP_MARK.test(marksOf(each))) ||
            statements.some((code) => SKIP_STATEMENT.test(code) || /^skip: *(?:true|['"])/.test(code)),
        expectsFailure: EXPECTS_FAILURE.test([attributes, line.code, ...lines.map(({ code }) => code)].join('\n')),
    };
}
/** The tests come as one flat list with no bodies, so that nothing takes them for empty or weak. */
function findTests(lines) {
    const blocks = toBlocks(lines);
    const hasKnownTests = blocks.some((block) => block.says === 'test' || holdsTests(block));
    const visit = (block, groups) => {
        const holdsTitles = block.says === undefined && !hasKnownTests && block.children.some(({ shape }) => shape === 'title');
        if (block.says === 'group' || holdsTests(block) || holdsTitles)
            return block.children.flatMap((child) => visit(child, [...groups, block]));
        // In a framework with words of its own, a block with a title is still most likely a test.
        return [
            toDeclaration(block, groups, block.says === undefined && (hasKnownTests || block.shape !== 'title' || !opensBody(block.line))),
        ];
    };
    return blocks.flatMap((block) => visit(block, []));
}


/***/ })

};
;