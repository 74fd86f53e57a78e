"use strict";
exports.id = 306;
exports.ids = [306];
exports.modules = {

/***/ 9985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ WILDCARD)
/* harmony export */ });
/** Stands for the part of a test's name that is computed when it runs. */
const WILDCARD = '\uffff';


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
/* harmony export */   $M: () => (/* binding */ withoutLiterals),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   tv: () => (/* binding */ unescaped),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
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
  QC: () => (/* binding */ displayName),
  pu: () => (/* binding */ testsIn)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(9985);
;// CONCATENATED MODULE: ./src/languages/shared/attach-comments.ts
/** `// -----`, `# ===== Cart =====` or `// ── Cart ──`: it heads a section, and is not about the next test. */
const BANNER = /([-=~#_])\1{3}|\*{5}|\/{5}|[─━═]{2}|(?:^|\s)(?:---|===) .* (?:---|===)/;
const lineStart = (text, offset) => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
const startsLine = (text, offset) => /(?:^|\n|<\?php)[ \t]*$/.test(text.slice(Math.max(0, offset - 100), offset));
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
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/test-source.ts





/** Nothing real is nested deeper, and crafted nesting would make every step after this one quadratic. */
const MAX_DEPTH = 24;
/** The groups around a test from the file inwards, then the test. */
const ancestry = (test) => (test.parent ? [...ancestry(test.parent), test] : [test]);
const testsIn = ({ nodes }) => nodes.filter(({ kind }) => kind === 'test');
/** A test's name for people, with `…` for what is computed. */
const displayName = ({ name }) => name.replaceAll(language/* WILDCARD */.b, '…');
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
/** Nests what a finder found, and gives each comment to the test, group or row that it is about. */
function buildTestSource(path, text, { declarations, comments }) {
    const lineAt = lineFinder(text);
    const nodes = [];
    const looseComments = [];
    const source = { path, header: '', nodes, looseComments };
    const targets = [];
    // Several tests can share one table.
    const rowsOf = (0,collections/* memoize */.Bj)((table) => {
        if (table.end > table.start)
            targets.push({ ...enclosing(table), leavesTrailing: true });
        return table.rows.map(({ start, end, tags = [], values, key, label }) => {
            const read = (0,collections/* lazy */.RZ)(() => values ?? [...(key ? [key] : []), ...(0,strings/* literalsIn */.ww)(codeIn(text, comments, { start, end }))]);
            const row = {
                line: lineAt(start),
                label,
                notes: tags.join('\n'),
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
            innerNotes: '',
            rows: table ? rowsOf(table) : [],
            isNumbered: declaration.isNumbered === true,
            isSkipped: declaration.isSkipped === true || parent?.isSkipped === true,
            expectsFailure: declaration.expectsFailure === true || parent?.expectsFailure === true,
            body: () => body && codeIn(text, comments, body),
            code: () => codeIn(text, comments, { start, end }),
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
        if (owner) {
            const note = `\n${(0,citing_text/* citingText */.O5)(comment)}`;
            owner.notes += note;
            if (owner.innerNotes !== undefined && block.start > (target?.bodyStart ?? 0))
                owner.innerNotes += note;
        }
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
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1713);
/* harmony import */ var _delta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9459);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3549);






const perDelta = (rule) => (context) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .deltasOf */ .bE)(context).flatMap(rule);
/** An archived change has been merged, so it no longer fits the living spec the way it did. */
const whileActive = (rule) => (context) => context.proposal.archived ? [] : perDelta(rule)(context);
const deltaMalformed = {
    id: 'delta-malformed',
    level: 'error',
    description: 'A delta has no operation, an empty section, half a rename or a misplaced file.',
    checkProposal: perDelta(({ document, requirements, renames }) => {
        const problemAt = (message, line) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(message, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, { line }));
        const sections = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .headingsOf */ .z)(document).filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .operationOf */ .zI);
        if (sections.length === 0)
            return [
                problemAt('This delta has no operation. Put its requirements under "## ADDED Requirements", MODIFIED, REMOVED or RENAMED.', 1),
            ];
        const entries = requirements.filter(({ operation }) => operation && operation !== 'RENAMED').length + renames.length;
        return [
            ...(entries === 0
                ? [problemAt('This section has no "### Requirement:". Add one, or remove the delta.', sections[0]?.line ?? 1)]
                : []),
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
        ...(0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'ADDED', 'MODIFIED', 'REMOVED').map(({ name, operation = '', heading: { line } }) => ({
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
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(uses.filter(({ name }) => name), ({ name }) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name)).values(),
    ].flatMap(([first, ...others]) => {
        // One requirement twice in a section is `requirement-duplicate`, and a renamed one is modified under its new name.
        const clash = others.find(({ as }) => as === first?.as ? as.startsWith('RENAMED') : !(first?.as === 'MODIFIED' && as === 'RENAMED TO'));
        return first && clash
            ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`"${first.name}" is both ${first.as} and ${clash.as}. Keep one.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, clash))
            : [];
    });
});
const namesAlreadyTaken = whileActive((delta) => {
    const { document, target, targetPath, living, renames } = delta;
    const added = (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'ADDED').filter((each) => {
        const existing = living.get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(each.name));
        return target && existing && !sameText(document, each, target, existing);
    });
    const renamed = renames.filter(({ from = '', to = '' }) => living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(from)) && living.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(to)));
    return [
        ...added.map(({ name, heading: { line } }) => ({ name, line })),
        ...renamed.map(({ to = '', line }) => ({ name: to, line })),
    ].map((each) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${targetPath} already has "${each.name}". Put it under MODIFIED, or choose another name.`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(document, each)));
});
const deltaConflict = {
    id: 'delta-conflict',
    level: 'error',
    description: 'One name is in conflicting sections, or an added name is already taken.',
    checkProposal: (context) => [...namesInTwoSections(context), ...namesAlreadyTaken(context)],
};
function missingTargets(delta, isArchiving) {
    const changed = (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByOperation */ .Lz)(delta, 'MODIFIED', 'REMOVED').map(({ name, operation, heading: { line } }) => ({
        name,
        line,
        lookup: name,
        isRemoval: operation === 'REMOVED',
    }));
    const renamed = delta.renames.flatMap(({ from, to, line }) => from && to ? { name: from, line, lookup: to, isRemoval: false } : []);
    return [...changed, ...renamed]
        .filter(({ lookup }) => !(0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .livingRequirement */ .Rv)(delta, lookup))
        .map(({ name, line, isRemoval }) => {
        const missing = (advice, isMinor) => ({
            ...(0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .problem */ .CC)(`${delta.targetPath} has no requirement "${name}".${advice}`, (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .locationIn */ .zZ)(delta.document, { line })),
            isMinor,
        });
        const sibling = delta.siblings.find(({ document }) => (0,_delta_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementsByName */ .jW)(document).get((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name))?.operation === 'ADDED');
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
/* harmony export */   pA: () => (/* binding */ requirementDuplicate),
/* harmony export */   qv: () => (/* binding */ requirementNoKeyword),
/* harmony export */   zC: () => (/* binding */ BINDING_WORD)
/* harmony export */ });
/* unused harmony export everywhere */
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

/***/ 6584:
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

/***/ 7712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j5: () => (/* binding */ copyString),
/* harmony export */   rh: () => (/* binding */ resultInvalidRule),
/* harmony export */   uv: () => (/* binding */ MAX_MESSAGE_LENGTH)
/* harmony export */ });
/** A substring keeps the whole chunk that it was cut from alive. This makes a copy that does not. */
const copyString = (text) => ` ${text}`.slice(1);
/** A failure's first lines are all that a report shows. */
const MAX_MESSAGE_LENGTH = 400;
const resultInvalidRule = {
    id: 'result-invalid',
    level: 'error',
    description: 'A JSONL line or a report is broken or cut off. The rest is still read.',
};


/***/ }),

/***/ 5657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   Td: () => (/* binding */ scenarioMismatchRule)
/* harmony export */ });
/* unused harmony exports jsonl, hasTestRecord */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _model_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7979);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7712);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2696);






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
        if (!(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(json)) {
            sink.problem((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(_format_js__WEBPACK_IMPORTED_MODULE_1__/* .resultInvalidRule */ .rh, `This line is not a JSON object. ${EXAMPLE}`, { file, line }));
            return;
        }
        const entry = json.id === undefined || json.status === undefined ? inLowerCase(json) : json;
        const id = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.id)?.trim();
        const status = STATUSES.get(entry.status) ?? STATUSES.get((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.status)?.trim().toLowerCase());
        if (!id || !status) {
            const problem = id ? `The status of ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(id)} must be pass, fail or skip.` : 'This line has no "id".';
            sink.problem((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(_format_js__WEBPACK_IMPORTED_MODULE_1__/* .resultInvalidRule */ .rh, `${problem} ${EXAMPLE}`, { file, line }));
            return;
        }
        if (typeof entry.scenario === 'string' && contradicts(entry.scenario, id)) {
            const message = `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(id)} is reported under scenario ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(entry.scenario)}. Correct the ID or the scenario.`;
            sink.problem((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(scenarioMismatchRule, message, { file, line }));
        }
        const earlier = latest.get(id);
        const flaky = status === 'passed' && typeof earlier === 'object' && (earlier.status === 'failed' || earlier.flaky);
        const message = status === 'failed'
            ? ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.error) ?? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(entry.error, 'message')))?.slice(0, _format_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_MESSAGE_LENGTH */ .uv)
            : undefined;
        const isPlain = status === 'passed' && !flaky && entry.name === undefined;
        latest.set(id, isPlain ? line : { id, name: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name) ?? id, status, message, flaky, file, line });
    });
    latest.forEach((kept, id) => sink.result(typeof kept === 'object' ? kept : { id, name: id, status: 'passed', file, line: kept }));
}
/** One record to a line, as OpenLogos writes them. */
const jsonl = {
    name: 'JSONL',
    matches: (head) => head.trim() === '' || /^[ \t]*\{.{0,2000}"(?:id|status)"/im.test(head) || /^\s*\{[^\n]*\s*$/.test(head),
    statesIds: true,
    read: (chunks, file, sink) => readRecords(file, sink, (visit) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .eachLine */ .I)(chunks, (text, line) => {
        const json = text.length > 1 ? (0,_model_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)(text) : undefined;
        if (json !== undefined || text.trim())
            visit(json, line);
    })),
};
/** Any JSON could have an `id`. This shows that a file which nobody named is a report. */
const hasTestRecord = (head) => /"status"\s*:\s*"\s*(?:pass|fail|skip)/i.test(head) && /"id"\s*:/i.test(head);


/***/ }),

/***/ 2696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ eachLine)
/* harmony export */ });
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


/***/ }),

/***/ 306:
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
var mark_completed = __webpack_require__(6584);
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
;// CONCATENATED MODULE: ./src/authoring/check-merge.ts





const mergeUnsafeRule = {
    id: 'merge-unsafe',
    level: 'error',
    description: '`archive` only: the merge would lose text that the delta does not name, or leave out some that it adds.',
};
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
            findLostPart(before, after, sections);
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

;// CONCATENATED MODULE: ./src/authoring/archive.ts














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
    const errors = [
        ...lintProposal({ ...request, isArchiving: true }, { rules, lint: DEFAULTS.lint }).findings.filter(isError),
        ...openTasks(proposal),
    ];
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
    const found = [...outcomes.filter((each) => 'rule' in each), ...untickedCriteria(proposal)];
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
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(2916);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/gate/decide.ts
var decide = __webpack_require__(5243);
// EXTERNAL MODULE: ./src/change/links.ts
var links = __webpack_require__(2021);
// EXTERNAL MODULE: ./src/change/load-kinds.ts + 1 modules
var load_kinds = __webpack_require__(3273);
// EXTERNAL MODULE: ./src/change/manifests.ts + 9 modules
var manifests = __webpack_require__(6003);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(793);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/files/git.ts




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
function run(directory, args, input) {
    return spawnSync('git', ['--no-optional-locks', '-C', directory, ...args], { input, maxBuffer: Infinity });
}
/** What git printed, or undefined if it failed. */
function git_tryGit(directory, ...args) {
    const result = run(directory, args);
    return result.status === 0 ? result.stdout.toString().replace(/\n$/, '') : undefined;
}
function git(directory, args, input) {
    const result = run(directory, args, input);
    if (result.status === 0)
        return result.stdout;
    const why = result.error ? 'git is not installed' : excerpt(result.stderr.toString(), 200);
    throw new CannotJudgeError('git-failed', `git ${args[0] ?? ''} failed: ${why}. Run speclatch in a complete git checkout.`);
}
const records = (output) => output.toString().split('\0').filter(Boolean);
/** The paths that a git command lists with `-z`. */
const git_gitPaths = (directory, command, ...args) => records(git(directory, [command, '-z', ...args]));
const git_findCommit = (directory, ref) => git_tryGit(directory, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
function git_resolveCommit(directory, ref) {
    const sha = git_findCommit(directory, ref);
    if (sha !== undefined)
        return sha;
    git(directory, ['rev-parse', '--git-dir']);
    throw new CannotJudgeError('git-failed', `${ref} is not a commit here. Check the spelling, or fetch it: \`git fetch origin\`.`);
}
const git_currentBranch = (directory) => git_tryGit(directory, 'symbolic-ref', '--short', '-q', 'HEAD');
function log(directory, ...args) {
    const format = ['-z', '--no-show-signature', '--encoding=UTF-8', '--format=%H %P%n%B'];
    return records(git(directory, ['log', ...format, ...args, '--'])).map((record) => {
        const end = record.indexOf('\n');
        const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { sha, parents, message: record.slice(end + 1).trimEnd() };
    });
}
/** The latest commits that landed on a branch, newest first. */
const firstParents = (directory, head, count) => log(directory, '--first-parent', `--max-count=${count}`, head);
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function git_localHistory(directory) {
    const entries = memoize((commit) => {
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
                throw new CannotJudgeError('git-failed', `git has no object ${oid}. ${FETCH_MORE}`);
            blobs.set(oid, output.subarray(start, start + size));
            at = start + size + 1;
        }
    }
    function compare(base, head) {
        const mergeBase = git_tryGit(directory, 'merge-base', base, head);
        if (mergeBase === undefined)
            throw new CannotJudgeError('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
        return { mergeBase, commits: log(directory, '--reverse', '--topo-order', `${base}..${head}`) };
    }
    return {
        entries: (commit) => Promise.resolve(commit).then(entries),
        blobs: (oids) => Promise.resolve(oids.filter((oid) => !blobs.has(oid))).then((missing) => {
            if (missing.length > 0)
                load(missing);
            return blobs;
        }),
        parentOf: (commit) => Promise.resolve(git_findCommit(directory, `${commit}^`)),
        lastChange: (commit, path) => Promise.resolve(git_tryGit(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}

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
// EXTERNAL MODULE: ./src/gate/references.ts
var references = __webpack_require__(3537);
;// CONCATENATED MODULE: ./src/gate/load-commit-message.ts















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

// EXTERNAL MODULE: ./src/gate/load-contracts.ts
var load_contracts = __webpack_require__(7925);
// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(8805);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/files/working-tree.ts




/** Stands for the files on disk, wherever a `History` takes a commit. */
const working_tree_WORKING_TREE = 'working-tree';
/** The tracked files that differ from a commit, and the files that git neither tracks nor ignores. */
const workingPaths = (directory, commit) => ({
    changed: gitPaths(directory, 'diff', '--name-only', '--no-renames', '--relative', commit, '--'),
    untracked: gitPaths(directory, 'ls-files', '--others', '--exclude-standard'),
});
/** The same since HEAD, from one run of git. */
function working_tree_uncommittedFiles(directory) {
    // In a subfolder, `status` would give paths from the top of the repository.
    if (!existsSync(join(directory, '.git')))
        return workingPaths(directory, 'HEAD');
    const lines = gitPaths(directory, 'status', '--porcelain', '--no-renames', '--untracked-files=all');
    const paths = (isUntracked) => lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
    return { changed: paths(false), untracked: paths(true) };
}
/** The local history, with one more commit on `head` that has these paths as they are on disk. It writes nothing to git. */
function working_tree_withWorkingTree(directory, head, paths) {
    const history = localHistory(directory);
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
const USUAL_NAME = /(?:^|\/)(?:[^/]*(?:junit|xunit)[^/]*\.xml|TEST-[^/]+\.xml|[^/]+\.trx|(?:(?:test|jest|vitest|pytest|mocha|playwright|cucumber|rspec|ctrf|go-?test)[-_.]?(?:results?|report|output)|results|report|pytest|cucumber|rspec|ctrf|go-?test)\.(?:xml|jsonl?)|(?:junit|test-results|test-reports|surefire-reports|failsafe-reports)\/.+\.xml)$/i;
/** A report in one of these is a sample or someone else's, and must not pass for this run's. */
const SAMPLE_FOLDER = /(?:^|\/)(?:_*fixtures_*|testdata|test-data|vendor|third[-_]party|examples?|samples?|src\/test\/resources|\.cache)\//i;
const find_USUAL_NAMES = 'junit*.xml, TEST-*.xml, test-results.*, go-test.json, *.trx and the like';
const find_findReportsByName = (tree) => tree.list('').filter((path) => USUAL_NAME.test(path) && !SAMPLE_FOLDER.test(path));
const displayPath = (directory, path) => (isInside(directory, path) ? relative(directory, path) : path).split(sep).join('/');
/** The files that one pattern names, relative to `directory` if they are inside it. */
async function find_reportsMatching(directory, pattern) {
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
function find_resolveReportPath(directory, file) {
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
// EXTERNAL MODULE: ./src/gate/load-gate.ts + 10 modules
var load_gate = __webpack_require__(3121);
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
function uncommittedPaths({ directory, tree, config, }) {
    const { changed, untracked } = uncommittedFiles(directory);
    const reports = new Set(untracked.length > 0 ? findReportsByName(tree) : []);
    const isNamedReport = globMatcher(config.verify.results);
    const isOutput = (path) => reports.has(path) ||
        isNamedReport(path) ||
        isGenerated(path) ||
        /(?:^|\/)(?:node_modules|test-results)(?:\/|$)/.test(path);
    return unique([...changed, ...untracked.filter((path) => !isOutput(path))]);
}
/** Local git has no approvals. */
async function judgeLocally({ directory, base, uncommitted = [], ...request }) {
    const { head, base: target } = resolveHeadAndBase(directory, base);
    const trunk = () => {
        const main = target.branch === undefined ? undefined : findDefaultBranch(directory);
        return main && target.branch !== main.name ? findCommit(directory, main.ref) : undefined;
    };
    const { input } = await loadGate({
        ...request,
        history: withWorkingTree(directory, head.commit, uncommitted),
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

// EXTERNAL MODULE: ./src/gate/mapping.ts
var mapping = __webpack_require__(9593);
// EXTERNAL MODULE: ./src/gate/shared-head.ts
var shared_head = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/gate/unarchived.ts
var unarchived = __webpack_require__(4810);
// EXTERNAL MODULE: ./src/gate/unmapped.ts
var unmapped = __webpack_require__(6123);
// EXTERNAL MODULE: ./src/gate/weakening.ts
var weakening = __webpack_require__(1282);
;// CONCATENATED MODULE: ./src/gate/rules.ts













const GATE_RULES = [
    unmapped/* fileUnmappedRule */.p,
    mapping/* approvalNeededRule */.Fs,
    weakening/* specWeakenedRule */.wK,
    shared_head/* headSharedRule */.u,
    commit_rules/* commitFormatRule */.rt,
    commit_rules/* commitRefRule */.zs,
    conflict_markers/* conflictMarkerRule */.Pu,
    commit_rules/* commitLengthRule */.G3,
    load_contracts/* contractBreakingRule */.U,
    unarchived/* proposalUnarchivedRule */.s,
    decide/* specEditedDirectlyRule */.BR,
    evidence/* approvalIgnoredRule */.w,
    decide/* gateLiftedRule */.ys,
    gateInAppRule,
    notJudgedRule,
    defaultBranchRule,
    commit_rules/* branchNameRule */.If,
];

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(4825);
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
// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(7712);
// EXTERNAL MODULE: ./src/reports/jsonl.ts
var reports_jsonl = __webpack_require__(5657);
// EXTERNAL MODULE: ./src/verify/criteria.ts
var verify_criteria = __webpack_require__(928);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(7746);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
;// CONCATENATED MODULE: ./src/verify/load-old-reports.ts





const resultOldRule = {
    id: 'result-old',
    level: 'warning',
    description: 'CLI only: a test or some code was edited, moved or deleted after the report was written.',
};
/** Copying or cloning a repository writes its files about this far apart. */
const TOLERANCE_MS = 1000;
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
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
        const what = isLater(newest) ? `${newest ?? ''} was edited` : folder && `A file in ${folder} was moved or deleted`;
        return what ? finding(resultOldRule, `${what} after ${file} was written. Run the tests again.`, { file }) : [];
    });
}

;// CONCATENATED MODULE: ./src/verify/load-stale-reports.ts




/** A clone writes HEAD just before the files. */
const CHECKOUT_MS = 2000;
const resultStaleRule = {
    id: 'result-stale',
    level: 'error',
    description: 'Action only: a report is committed, and nothing has written it since the checkout.',
};
/** Committed reports that this job's tests did not write. They would pass for a run that never happened. */
function staleReports(directory, files) {
    const listed = (...args) => tryGit(directory, '--literal-pathspecs', ...args, '-z', '--', ...files.filter((file) => !isAbsolute(file)))?.split('\0') ?? [];
    const tracked = listed('ls-files').filter((file) => files.includes(file));
    if (tracked.length === 0)
        return [];
    const timeOf = (path) => modifiedAt(directory, path);
    const gitTime = (name) => timeOf(tryGit(directory, 'rev-parse', '--git-path', name) ?? '');
    // The index is written last in a checkout, but a later `git status` can write it again. HEAD bounds that.
    const checkedOutAt = Math.min(gitTime('index'), Math.max(gitTime('HEAD'), gitTime('logs/HEAD')) + CHECKOUT_MS);
    // Only now, since this writes the index too.
    const modified = new Set(listed('diff', 'HEAD', '--name-only', '--relative'));
    return tracked
        .filter((file) => !modified.has(file) && timeOf(file) <= checkedOutAt)
        .map((file) => finding(resultStaleRule, `${file} is committed, and no test has written it since the checkout. Run the tests before this step, and stop committing it.`, { file }));
}

// EXTERNAL MODULE: ./src/verify/ratchet.ts + 2 modules
var ratchet = __webpack_require__(2929);
// EXTERNAL MODULE: ./src/verify/result-collector.ts
var result_collector = __webpack_require__(4526);
;// CONCATENATED MODULE: ./src/verify/unreadable-proposals.ts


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

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/files/stream.ts



const CHUNK_BYTES = (/* unused pure expression or super */ null && (64 * 1024));
/** No encoding that is read here uses a byte below this inside a character. */
const LOWEST_TRAIL_BYTE = 0x30;
function* byteChunks(path) {
    const descriptor = openSync(path, 'r');
    try {
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        for (let size; (size = readSync(descriptor, buffer)) > 0;)
            yield buffer.subarray(0, size);
    }
    finally {
        closeSync(descriptor);
    }
}
/** Where to cut so that no character, and no `&#27;` or colour code, is split between two chunks. */
function findChunkBoundary(bytes) {
    const natural = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('>'), bytes.lastIndexOf(' '), bytes.lastIndexOf('"'));
    if (natural >= 0)
        return natural + 1;
    return bytes.findLastIndex((byte) => byte < LOWEST_TRAIL_BYTE) + 1 || bytes.length;
}
/** A file of any size as decoded text, a piece at a time. */
function* stream_textChunks(path) {
    let wide;
    let codePage;
    let rest = Buffer.alloc(0);
    const decode = (bytes) => decodeBytes(bytes, isUtf8(bytes) ? 'utf-8' : (codePage ??= detectEncoding(bytes)));
    for (const chunk of byteChunks(path)) {
        if (wide === undefined) {
            const encoding = detectUtf16(chunk);
            wide = encoding ? new TextDecoder(encoding) : null;
        }
        if (wide) {
            yield wide.decode(chunk, { stream: true });
            continue;
        }
        const bytes = Buffer.concat([rest, chunk]);
        const boundary = chunk.length < CHUNK_BYTES ? bytes.length : findChunkBoundary(bytes);
        rest = bytes.subarray(boundary);
        yield decode(bytes.subarray(0, boundary));
    }
    if (rest.length > 0)
        yield decode(rest);
}
/** The first piece of a file, by which its format is told. */
function stream_readFirstChunk(path) {
    for (const chunk of stream_textChunks(path))
        return chunk;
    return '';
}

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(7979);
// EXTERNAL MODULE: ./src/reports/lines.ts
var lines = __webpack_require__(2696);
;// CONCATENATED MODULE: ./src/reports/go-test.ts





const ENDINGS = new Map([
    ['pass', 'passed'],
    ['fail', 'failed'],
    ['skip', 'skipped'],
]);
/** Before Go 1.24 a build failure is printed as plain text: `FAIL\texample.com/shop [build failed]` */
const BUILD_FAILED = /^FAIL\s+(\S+) \[(?:build|setup) failed\]/;
/** The runner's own lines, as opposed to what a test logged. */
const FRAMING = /^\s*(?:=== |--- |FAIL|PASS|ok\s)/;
function read(chunks, file, sink) {
    const packages = new Map();
    let lastLine = 1;
    function endPackage(name, state, status, line) {
        packages.delete(name);
        if (status !== 'failed')
            return;
        // A panic or a timeout ends the package with tests still running.
        const unfinished = [...state.running].filter(([test]) => test !== '');
        for (const [test, message] of unfinished)
            sink.result({ name: test, status, className: name, message, file, line });
        if (state.failed.size === 0 && unfinished.length === 0)
            sink.result({ name, status, crashed: true, message: state.running.get(''), file, line });
    }
    (0,lines/* eachLine */.I)(chunks, (text, line) => {
        lastLine = line;
        const event = text.trimStart().startsWith('{') ? (0,json/* parseJson */.q)(text) : null;
        if (event === null) {
            const name = BUILD_FAILED.exec(text)?.[1];
            if (name)
                sink.result({ name, status: 'failed', crashed: true, message: 'It did not build.', file, line });
            return;
        }
        if (!(0,collections/* isRecord */.u4)(event)) {
            sink.problem((0,model_finding/* finding */.gk)(format/* resultInvalidRule */.rh, 'This line is not JSON. Write only the output of `go test -json` to the file.', {
                file,
                line,
            }));
            return;
        }
        const [name, test = '', output] = [(0,collections/* asString */.oJ)(event.Package), (0,collections/* asString */.oJ)(event.Test), (0,collections/* asString */.oJ)(event.Output)];
        if (name === undefined)
            return;
        const state = packages.get(name) ?? {
            running: new Map(),
            failed: new Set(),
        };
        packages.set(name, state);
        const status = ENDINGS.get(event.Action);
        const logged = state.running.get(test);
        if (event.Action === 'run')
            state.running.set(test, '');
        else if (output !== undefined && (logged !== undefined || test === '') && !FRAMING.test(output)) {
            state.running.set(test, ((logged ?? '') + output).slice(0, format/* MAX_MESSAGE_LENGTH */.uv));
        }
        else if (status && test === '')
            endPackage(name, state, status, line);
        else if (status) {
            state.running.delete(test);
            if (status === 'failed')
                state.failed.add(test);
            sink.result({
                name: test,
                status,
                // A retry is a new run of the package. Within one run, as with `-count`, a pass does not undo a failure.
                mayBeRetried: status === 'failed' || !state.failed.has(test),
                className: name,
                message: status === 'failed' ? logged : undefined,
                file,
                line,
            });
        }
    });
    for (const name of packages.keys()) {
        sink.problem((0,model_finding/* finding */.gk)(format/* resultInvalidRule */.rh, `The report ends before package ${name} does. Check that the test run finished, and run it again.`, { file, line: lastLine }));
    }
}
const go_test_goTest = {
    name: 'go test -json',
    matches: (head) => /^\{.{0,500}"Action" ?:/m.test(head),
    read,
};

;// CONCATENATED MODULE: ./src/reports/index.ts


/** These are loaded only for a report that is XML, or one JSON document. */
const xmlFormats = async () => (await Promise.all(/* import() */[__webpack_require__.e(800), __webpack_require__.e(441)]).then(__webpack_require__.bind(__webpack_require__, 8441))).XML_FORMATS;
const jsonFormats = async () => (await __webpack_require__.e(/* import() */ 422).then(__webpack_require__.bind(__webpack_require__, 1422))).JSON_FORMATS;
/** A whole object on the first line, and another after it. */
const JSON_LINES = /^\{.*\}\s*\n\{/;
async function reports_detectFormat(head) {
    const formats = head.trimStart().startsWith('<')
        ? await xmlFormats()
        : [...(JSON_LINES.test(head) ? [] : await jsonFormats()), goTest, jsonl];
    return formats.find((format) => format.matches(head));
}
const reports_UNKNOWN_FORMAT = 'is in no known report format. Have the runner write JUnit XML, or another format in docs/verify.md';

;// CONCATENATED MODULE: ./src/verify/load-reports.ts















async function layoutReportPath(tree, { layout: { results }, root, files }) {
    if (!results)
        return [];
    const [name, ...keys] = results.setting;
    const file = joinPath(root, name);
    const text = files.includes(file) ? (await readTexts(tree, [file], LIMITS.configBytes)).get(file) : undefined;
    const settings = text === undefined ? {} : parseJson(text);
    const path = posix.join(root, asString(valueAt(settings, ...keys))?.replaceAll('\\', '/') ?? results.path);
    if (settings !== undefined && !/^(?:\/|\.\.\/)/.test(path))
        return [path];
    throw new CannotJudgeError('config-invalid', `${file} must be JSON, with ${keys.join('.')} inside the repository. Correct it, or pass the report as \`results\`.`, { file });
}
async function matchPatterns(directory, patterns) {
    const files = [];
    const excluded = [];
    for (const pattern of patterns) {
        const matches = await reportsMatching(directory, pattern.replace(/^!/, ''));
        if (pattern.startsWith('!'))
            excluded.push(matches);
        else if (matches.length > 0)
            files.push(matches);
        else
            throw new CannotJudgeError('results-not-found', `No test report matches ${pattern} in ${directory}. Run the tests first, or correct the pattern.`);
    }
    const unwanted = new Set(excluded.flat());
    return files.flat().filter((file) => !unwanted.has(file));
}
/** The reports that `patterns` name; with none, the layout's own, else those with a usual name. */
async function load_reports_findReports({ directory, tree, inventory }, specs, patterns) {
    const own = patterns.length > 0
        ? []
        : (await Promise.all(inventory.instances.map((instance) => layoutReportPath(tree, instance)))).flat();
    const certain = patterns.length > 0
        ? await matchPatterns(directory, patterns)
        : own.filter((file) => existsSync(join(directory, file)));
    const isEnough = patterns.length > 0 || (certain.length > 0 && certain.length === own.length && specs.layouts.length === 1);
    const reports = [];
    for (const file of unique([...certain, ...(isEnough ? [] : findReportsByName(tree))]).sort()) {
        const path = resolveReportPath(directory, file);
        const head = readFirstChunk(path);
        const format = await detectFormat(head);
        const isReport = certain.includes(file) ||
            /junit|\.trx$|TEST-/.test(file) ||
            (format && (!format.statesIds || /\.jsonl$/i.test(file) || hasTestRecord(head)));
        reports.push(isReport ? { file, path, format } : { file, path, format: undefined, isGuess: true });
    }
    // `results.json` or `report.xml` can be anything, but `test-results.json` was surely meant as a report.
    if (reports.some(({ isGuess }) => !isGuess))
        return reports.filter(({ file, isGuess }) => !isGuess || /test/i.test(baseName(file)));
    if (reports[0])
        throw new CannotJudgeError('results-not-found', `${reports[0].file} ${UNKNOWN_FORMAT}.`, {
            file: reports[0].file,
            line: 1,
        });
    const places = patterns.length > 0 ? patterns.join(', ') : [...own, USUAL_NAMES].join(', ');
    throw new CannotJudgeError('results-not-found', `No test report was found. Looked for ${places}. Run the tests first, or name the report with --results (\`results\` in the Action).`);
}
function load_reports_readReport({ file, path, format, isGuess }, sink) {
    if (!format) {
        const found = finding(resultInvalidRule, `${file} ${UNKNOWN_FORMAT}.`, { file, line: 1 });
        sink.problem(isGuess ? asWarning(found) : found);
    }
    else if (format.statesIds)
        format.read(textChunks(path), file, sink);
    else {
        const subtests = linkingSubtests(sink);
        const retries = mergingRetries(subtests);
        format.read(textChunks(path), file, retries);
        retries.flush();
        subtests.flush();
    }
}

;// CONCATENATED MODULE: ./src/verify/load-results.ts



/** The linker and the test files for one run, each loaded when it is first needed. */
function load_results_testSources({ tree }, cases, change) {
    const linking = lazy(() => Promise.all(/* import() */[__webpack_require__.e(877), __webpack_require__.e(205)]).then(__webpack_require__.bind(__webpack_require__, 205)));
    const linker = lazy(async () => (await linking()).createLinker(cases, change));
    const index = lazy(async () => (await linking()).loadTestIndex(tree, await linker()));
    return { linker, index, hints: async () => (await linking()).hintsFor(await index(), await linker()) };
}
async function load_results_collectResults(reports, cases, sources, relevance) {
    const needsSources = reports.some(({ format }) => format && !format.statesIds);
    const [linker, index] = needsSources ? [await sources.linker(), await sources.index()] : [];
    const collector = new ResultCollector(cases, linker && ((result) => linker.link(result, index)), relevance);
    for (const report of reports)
        readReport(report, collector);
    await collector.finish(sources.linker);
    return collector;
}

// EXTERNAL MODULE: ./src/verify/obligations.ts
var obligations = __webpack_require__(1204);
;// CONCATENATED MODULE: ./src/verify/verify.ts











/** `speclatch link` suggests tests for any number of cases. */
const MAX_SUGGESTED_CASES = 200;
/** An archived delta's cases are in the living specs by now. So are all that count in a layout that requires them all. */
const addsCases = (ref) => !layoutOf(ref).requiresAllCases && !(ref.archived && layoutOf(ref).livingSpecs);
const loadCases = ({ tree, inventory }) => loadSpecs(tree, inventory, inventory.proposals.filter(addsCases));
function noCases({ findings, layouts }) {
    const [cause] = findings.filter(isFatal).concat(findings);
    const message = `The ${layouts.join(' and ')} specs define no case to verify. ${cause?.message ?? 'Write the cases first: docs/layouts.md shows how.'}`;
    return new CannotJudgeError('specs-not-found', message, cause);
}
/** As after `init`: there is no living spec, and each proposal says that it changes no behaviour. */
const hasNoCasesYet = ({ inventory }, { proposals }) => proposals.length > 0 &&
    proposals.every((each) => !each.shouldHaveCases && !layoutOf(each).requiresAllCases) &&
    inventory.instances.every(({ layout, livingSpecFiles }) => layout.mayBeOrdinaryDocs === true || livingSpecFiles.length === 0);
const baseUnknownRule = {
    id: 'base-unknown',
    level: 'warning',
    description: 'The change could not be read, so every case is required.',
};
async function verifyProject(project, options) {
    const { config } = project;
    const specs = await loadCases(project);
    assertSpecs(project, specs.layouts);
    let mode = options.require ?? config.verify.require;
    if (mode === 'changed' && !options.change)
        throw new CannotJudgeError('usage', '`require: changed` needs a base to compare with. Pass --base, or run the Action on a pull request.');
    const { change: readChange } = options;
    const dependsOnChange = mode === 'changed' || specs.layouts.some((layout) => !layoutOf({ layout }).requiresAllCases);
    if (specs.cases.length === 0 && !(readChange && dependsOnChange) && !hasNoCasesYet(project, specs))
        throw noCases(specs);
    const reports = await findReports(project, specs, options.results?.length ? options.results : config.verify.results);
    const results = reports.map(({ file }) => file);
    const findings = [...specs.findings, ...uncoveredRoots(project), ...(options.checkReports?.(results) ?? [])];
    let change;
    try {
        change =
            readChange && (await (await Promise.all(/* import() */[__webpack_require__.e(877), __webpack_require__.e(386)]).then(__webpack_require__.bind(__webpack_require__, 7386))).loadChangeScope(project, await readChange(), results));
    }
    catch (error) {
        const canGoOn = error instanceof SpecsOutsideHistoryError ||
            (options.requireAllIfChangeUnknown && error instanceof CannotJudgeError);
        if (!canGoOn)
            throw error;
        findings.push(finding(baseUnknownRule, `The change could not be read, so every case is required. ${errorMessage(error)}`));
        if (mode === 'changed')
            mode = 'all';
    }
    const archivedLinks = change?.links.filter(({ proposal }) => proposal.archived) ?? [];
    findings.push(...archivedLinks.flatMap(({ proposal }) => proposal.findings.filter(isFatal)));
    if (change && mode !== 'none')
        findings.push(...unreadableProposals(change));
    const obligations = decideObligations(specs, mode, change);
    const sources = testSources(project, obligations.cases, change);
    const backlog = change && (await Promise.all(/* import() */[__webpack_require__.e(877), __webpack_require__.e(358)]).then(__webpack_require__.bind(__webpack_require__, 5358)));
    const relevance = change && backlog?.relevanceOf(change, obligations, results);
    const collector = await collectResults(reports, obligations.cases, sources, relevance);
    const missing = obligations.cases.filter((each, position) => !collector.testsByCase[position] && obligations.obligationOf(each) === 'required');
    const hints = missing.length > 0 ? await sources.hints() : undefined;
    const suggestions = missing.length > 0
        ? await (await Promise.all(/* import() */[__webpack_require__.e(633), __webpack_require__.e(877), __webpack_require__.e(545)]).then(__webpack_require__.bind(__webpack_require__, 545))).loadSuggestions(project.tree, missing.slice(0, MAX_SUGGESTED_CASES), change)
        : undefined;
    const ratchet = change &&
        (await (await Promise.all(/* import() */[__webpack_require__.e(877), __webpack_require__.e(761)]).then(__webpack_require__.bind(__webpack_require__, 3761))).loadRatchet({ specs, change, obligations, testsByCase: collector.testsByCase, sources }));
    const listed = (change && backlog?.withoutBacklog(findings, change, obligations)) ?? findings;
    const { criteria } = specs;
    return judgeCases({
        config,
        obligations,
        criteria,
        collector,
        results,
        hints,
        suggestions,
        findings: listed,
        ratchet,
    });
}

;// CONCATENATED MODULE: ./src/verify/rules.ts










const VERIFY_RULES = [
    judge/* caseMissingRule */.tM,
    judge/* caseFailedRule */.k4,
    judge/* caseSkippedRule */.Jc,
    result_collector/* testFailedRule */.UW,
    format/* resultInvalidRule */.rh,
    resultStaleRule,
    judge/* thresholdMissedRule */.rE,
    result_collector/* caseFlakyRule */.qQ,
    result_collector/* idUnknownRule */.Mv,
    result_collector/* idAmbiguousRule */.Cj,
    reports_jsonl/* scenarioMismatchRule */.Td,
    verify_criteria/* criterionUntracedRule */.m,
    baseUnknownRule,
    resultOldRule,
    ratchet/* caseTestRemovedRule */.TD,
    ratchet/* testEmptyRule */.iO,
    ratchet/* testWeakenedRule */.jx,
    ratchet/* caseSuspectRule */.Uz,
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
        Gate: GATE_RULES,
        'Lint: every proposal': [...proposal_rules/* PROPOSAL_RULES */.hn, declared_paths/* frontMatterInvalidRule */.m],
        Archive: [
            tasksOpenRule,
            proposalRetiredRule,
            section_rules/* deltaOutdatedRule */.Zd,
            mergeUnsafeRule,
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

/***/ 928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ criterionUntracedRule)
/* harmony export */ });
/* unused harmony export traceCriteria */
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6162);




const WORST_FIRST = (/* unused pure expression or super */ null && (['failed', 'missing', 'skipped', 'passed', 'manual']));
const criterionUntracedRule = {
    id: 'criterion-untraced',
    level: 'warning',
    description: 'An acceptance criterion links no case, or one that does not exist.',
};
/** A criterion is in the state of its worst case. `reports` are in the order of `cases`. */
function traceCriteria(criteria, cases, reports) {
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


/***/ }),

/***/ 7746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jc: () => (/* binding */ caseSkippedRule),
/* harmony export */   k4: () => (/* binding */ caseFailedRule),
/* harmony export */   rE: () => (/* binding */ thresholdMissedRule),
/* harmony export */   tM: () => (/* binding */ caseMissingRule)
/* harmony export */ });
/* unused harmony exports percent, judgeCases */
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5627);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4825);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5235);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6162);
/* harmony import */ var _criteria_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(928);
/* harmony import */ var _result_collector_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4526);








/** Rounded down, so that 99.999% never shows as 100. */
const percent = (part, whole) => whole === 0 ? null : Math.floor((part * 10_000) / whole) / 100;
const NO_TESTS = (/* unused pure expression or super */ null && ([]));
function caseReport(each, obligation, tests = NO_TESTS, suggestions) {
    const { id, spec, group, requirement, title, file, line } = each;
    const status = each.manual && tests[0]?.status !== 'failed' ? 'manual' : (tests[0]?.status ?? 'missing');
    const cite = status === 'missing' ? citationFor(each) : undefined;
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
        tests,
        cite,
        suggestions,
    };
}
const caseMissingRule = {
    id: 'case-missing',
    level: 'error',
    description: 'A required case has no test result.',
};
const caseFailedRule = {
    id: 'case-failed',
    level: 'error',
    description: 'A test of a case failed, whether or not the case is required.',
};
const caseSkippedRule = {
    id: 'case-skipped',
    level: 'error',
    description: 'Every test of a required case was skipped, or the change skips the only tests of any case.',
};
function caseFinding(report, hint) {
    const { required, status, cite = '', tests: [test], } = report;
    if (status !== 'failed' && !required)
        return undefined;
    const name = report.title && !idSaysTitle(report)
        ? `${qualifiedId(report)} (${excerpt(report.title, 60)})`
        : qualifiedId(report);
    const by = test && test.name !== report.id ? ` in "${excerpt(test.name)}"` : '';
    if (status === 'failed')
        return finding(caseFailedRule, `${name} failed${by}: ${test?.message ?? 'no message'}`, report);
    if (status === 'skipped')
        return finding(caseSkippedRule, `${name} was skipped${by}. Run the test, or mark the case [manual].`, report);
    return finding(caseMissingRule, `${name} has no test result. ${hint ?? `Put \`${cite}\` in the name of its test, or in a comment on it.`}`, report);
}
const thresholdMissedRule = {
    id: 'threshold-missed',
    level: 'error',
    description: 'Coverage or pass rate is under its minimum, and no other error says why.',
};
function judgeCases({ config, obligations, criteria, collector, results, hints, suggestions, ratchet, findings, }) {
    const newlySkipped = new Set(ratchet?.skipped);
    const { minCoverage, minPassRate, allowSkipped } = config.verify;
    const counts = { required: 0, passed: 0, failed: 0, skipped: 0, missing: 0, manual: 0, planned: 0 };
    const ofRequired = [];
    const others = [];
    const cases = obligations.cases.map((each, position) => {
        const report = caseReport(each, obligations.obligationOf(each), collector.testsByCase[position], suggestions?.get(each));
        if (report.required)
            counts.required++;
        if (report.required || report.status === 'manual')
            counts[report.status]++;
        if (report.planned)
            counts.planned++;
        const gap = report.status === 'passed' || newlySkipped.has(each) ? undefined : caseFinding(report, hints?.get(each));
        if (gap)
            (report.required ? ofRequired : others).push(gap);
        if (collector.flaky.has(position) && report.status === 'passed')
            others.push(finding(caseFlakyRule, `${qualifiedId(each)} passed only on a retry. Find out why.`, each));
        return report;
    });
    const covered = counts.required - counts.missing;
    const rated = covered - (allowSkipped ? counts.skipped : 0);
    const rates = { coverage: percent(covered, counts.required), passRate: percent(counts.passed, rated) };
    const coverageMet = (rates.coverage ?? 100) >= minCoverage;
    const passRateMet = (rates.passRate ?? 100) >= minPassRate;
    const isTolerated = {
        [caseMissingRule.id]: coverageMet,
        [caseFailedRule.id]: passRateMet,
        [caseSkippedRule.id]: passRateMet || allowSkipped,
    };
    const gaps = applyRuleLevels(ofRequired, config.rules).map((gap) => (isTolerated[gap.rule] ? asWarning(gap) : gap));
    const losses = applyRuleLevels(ratchet?.findings ?? [], config.rules);
    const shortfall = coverageMet
        ? `The pass rate is ${rates.passRate ?? 0}%, under verify.minPassRate (${minPassRate})`
        : `Coverage is ${rates.coverage ?? 0}%, under verify.minCoverage (${minCoverage})`;
    const threshold = (coverageMet && passRateMet) || [...gaps, ...losses].some(isError)
        ? []
        : [finding(thresholdMissedRule, `${shortfall}. Add or fix tests, or lower it.`)];
    const traced = traceCriteria(criteria, obligations.cases, cases);
    const rest = applyRuleLevels([...others, ...threshold, ...findings, ...collector.findings, ...traced.findings], config.rules);
    const failedFirst = [...losses, ...gaps, ...rest].sort((a, b) => Number(a.rule === 'case-missing') - Number(b.rule === 'case-missing'));
    return {
        ...createReport(failedFirst),
        summary: { ...counts, ...rates },
        tests: collector.totals,
        enforcement: config.enforcement,
        results,
        cases,
        criteria: traced.criteria,
        ...(ratchet && {
            change: { newlyProven: ratchet.newlyProven.map(qualifiedId), lostTest: ratchet.lostTest.map(qualifiedId) },
        }),
    };
}


/***/ }),

/***/ 1204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VU: () => (/* binding */ addedOrEdited),
/* harmony export */   c_: () => (/* binding */ rewordedCases)
/* harmony export */ });
/* unused harmony export decideObligations */
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4825);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6162);




/**
 * Ticking a box or rewrapping a line is no edit. An edit to a requirement is one to all its scenarios, unless some of
 * them changed with it: then those stand for it.
 */
function addedOrEdited(now, before) {
    const old = new Map(before.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each), each]));
    const differsIn = (textOf) => (each) => {
        const was = old.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each));
        return !was || (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(textOf(was)) !== (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(textOf(each));
    };
    const edited = now.filter(differsIn(({ text }) => text));
    const byRequirement = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(edited, (each) => each.scenarioText === undefined ? each : `${each.file}\n${each.requirement ?? ''}`);
    return [...byRequirement.values()].flatMap((cases) => {
        const scenarios = cases.filter(differsIn(({ scenarioText, text }) => scenarioText ?? text));
        return scenarios.some(({ manual }) => !manual) ? scenarios : cases;
    });
}
/** Those among them that were there before. */
function rewordedCases(now, before) {
    const existed = new Set(before.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1));
    return addedOrEdited(now, before).filter((each) => existed.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each)));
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
/** Decides which cases need a passing test in this run. */
function decideObligations(specs, mode, change) {
    const links = change?.links ?? [];
    const archived = new Set(specs.proposals.flatMap((proposal) => (proposal.archived ? proposal.files : [])));
    const requiresAll = ({ layout, file }) => (mode === 'all' || (mode === 'auto' && (!change || layoutOf({ layout }).requiresAllCases === true))) &&
        !archived.has(file);
    const changed = change && mode !== 'none' ? obligationsOfChange(specs, change) : undefined;
    const abandoned = new Set(specs.proposals.filter(isAbandoned).flatMap(({ files }) => files));
    const removed = links.flatMap(({ proposal }) => proposal.archived ? [] : proposal.removedKeyPrefixes.map((key) => caseIdentity({ ...proposal, key })));
    const reverted = revertedCases(specs, change);
    const isDropped = (each) => abandoned.has(each.file) ||
        reverted.has(caseIdentity(each)) ||
        removed.some((prefix) => caseIdentity(each).startsWith(prefix));
    const isExempt = (each) => each.manual || each.isRetired === true || (abandoned.size + reverted.size + removed.length > 0 && isDropped(each));
    let cases = withoutReplacedCases(specs, links);
    if (changed) {
        // If a change was archived without merging its deltas, their cases are in no spec but are still required.
        const listed = new Set(cases.map(caseIdentity));
        cases = cases.concat([...changed].flatMap(([identity, { each }]) => (listed.has(identity) || requiresAll(each) ? [] : each)));
    }
    return {
        cases,
        isExempt,
        obligationOf(each) {
            if (isExempt(each))
                return 'none';
            return requiresAll(each) ? 'required' : (changed?.get(caseIdentity(each))?.obligation ?? 'none');
        },
    };
}


/***/ }),

/***/ 2929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Uz: () => (/* binding */ caseSuspectRule),
  TD: () => (/* binding */ caseTestRemovedRule),
  Az: () => (/* binding */ checkRatchet),
  iO: () => (/* binding */ testEmptyRule),
  jx: () => (/* binding */ testWeakenedRule)
});

// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(815);
;// CONCATENATED MODULE: ./src/languages/test-body.ts
// What a test's body does, read from its words so that one reading serves every language.

/** The assertions of the usual libraries. `assertCartTotal` is not among them: a helper is something. */
const STANDARD_ASSERTION = /^(?:expect|assert(?:ions)?|require|refute|assert_?(?:that|true|false|(?:not_?)?(?:equals?|same|null|nil|none|empty)|eq|ne|is\w{0,7}|in|(?:greater|less)\w*))$/i;
/** Words that do nothing: keywords, constants, matchers, logging, and the test's own handle. */
const IDLE_WORDS = new Set(`true false null nil none undefined nan pass return await async const let var val final if not and or is in do end void
  self this static t b console print println printf puts echo system fmt int string bool boolean eq eql equal be be_truthy be_falsey be_nil
  promise task unit _`.split(/\s+/));
/** What may follow `self.`, `$this->` or `t.` in a test that does nothing. */
const IDLE_MEMBER = /^(?:log|logf|diagnostic|parallel|helper|errorf?|fatalf?|fail|ok|is|pass|true|assert|plan|addToAssertionCount|expectNotToPerformAssertions)$/i;
const OWN_HANDLE = /^(?:self|this|static|t|b)$/;
/** A word, and the `.`, `->` or `::` before it. */
const WORD = /(\.|->|::)?\s*\$?([A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/g;
/** `total = 3`, once the number is `0`. */
const CONSTANT_VARIABLE = /\b(\w+)(?:: ?\w+)? ?:?= ?(?:0|true|false|True|False)[ \t]*(?:[;\n}]|$)/g;
/** `{ total: 3 }` or `[1, 2]`, once the numbers are `0`. */
const CONSTANT_DATA = /(?<== ?)(?:\{(?:\s*\w+: ?0,?){1,20}\s*\}|\[[0, ]{1,80}\])/g;
const RETURNS_AT_ONCE = /^[\s{]*return[ \t]*[;\n]/;
/** JavaScript's `require('./cart')` runs code, unlike Go's `require.True`. */
const LOADS_MODULE = /\brequire\(0\)/;
/** Whether a body does nothing, or asserts only constants. When in doubt, it does something. */
function isEmptyBody(body) {
    const code = (0,strings/* withoutLiterals */.$M)(body).replace(CONSTANT_DATA, '0');
    if (RETURNS_AT_ONCE.test(code))
        return true;
    if (LOADS_MODULE.test(code))
        return false;
    const constants = new Set([...code.matchAll(CONSTANT_VARIABLE)].map(([, name]) => name));
    let previous = '';
    for (const [, separator, word = ''] of code.matchAll(WORD)) {
        const isMember = separator !== undefined;
        const isIdle = isMember
            ? !OWN_HANDLE.test(previous) || IDLE_MEMBER.test(word)
            : IDLE_WORDS.has(word.toLowerCase()) || constants.has(word);
        if (!isIdle && !STANDARD_ASSERTION.test(word))
            return false;
        previous = word;
    }
    return true;
}
/** Any word that starts an assertion, a helper's included, and the failures that Go tests call by hand. */
const ASSERTION = /\b(?:expect\w*|[aA]ssert\w*|refute\w*|require(?=\.)|[sS]hould\w*|must_\w+|raises|verify|t\.(?:Error|Fatal|Fail)\w*)\b(?!\.assert)|^[ \t]*(?:Then|And|But) /gm;
const countAssertions = (body) => (0,strings/* withoutLiterals */.$M)(body).match(ASSERTION)?.length ?? 0;

// EXTERNAL MODULE: ./src/languages/test-source.ts + 1 modules
var test_source = __webpack_require__(4944);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(6162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(7746);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(1931);
;// CONCATENATED MODULE: ./src/verify/skips.ts
// Whether a change stops a test from running, where the test's own declaration does not say so outright.




/** A skip that depends on a condition, which only the report can confirm. */
const MAY_SKIP = /skip|pending|xfail|\.fail\(|fixme|runIf|disabled|enabled|assum|\bRequires[A-Z]/gi;
/** `slow = pytest.mark.skipif(…)` or `const slow = test.skip`. Captures the name. */
const SKIP_ALIAS = /\b(\w+) ?= ?[^\n=]{0,80}skip/gi;
const FOCUS = /\b(?:(?:it|test|describe)\.only|fit|fdescribe)\b/g;
/** Turns tests off in every job. */
const TURNED_OFF = /\b__test__ ?= ?False|\bif ?\(false\)|\bif False:|\bif: false/g;
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const wordsOf = (code) => (0,strings/* withoutLiterals */.$M)(code).match(/[A-Za-z_]\w*/g) ?? [];
const groupsOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1);
const fileCode = (0,collections/* memoizeWeakly */.qe)((source) => source.nodes[0]?.code() ?? '');
/** Its decorators, modifiers and options. */
const declarationOf = (test) => test.code().replace(test.body() ?? '', '');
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
    for (const [part] of (0,strings/* withoutLiterals */.$M)(file.slice(0, file.indexOf(test.code()))).matchAll(BLOCK_PART)) {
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
    (0,tree/* baseName */.Fl)(test.source.path).startsWith('_');
const countSkipMarks = (test) => countSkipWords(test) + wordsOf(declarationOf(test)).filter((word) => skipAliases(test.source).has(word)).length;
/** How a test is declared and where it stands, apart from its own name. */
const settingOf = (test) => [
    ...wordsOf(declarationOf(test)).filter((word) => word !== test.name),
    ...groupsOf(test).flatMap(({ kind, name }) => (kind === 'class' ? name : [])),
];
const countConditions = (test) => wayTo(test).conditions;
/** A test that this job skipped or left out before the change too must stay green, so the source must show a cause. */
function hasNewReasonNotToRun({ before, after, isReportedSkipped, wasRun }) {
    const rose = (measure) => Math.min(...after.map(measure)) > Math.min(...before.map(measure));
    const oldSetting = new Set(before.flatMap(settingOf));
    const hasNewSetting = after.every((test) => settingOf(test).some((word) => !oldSetting.has(word)));
    if (rose((test) => Number(isTurnedOff(test))))
        return true;
    if (isReportedSkipped)
        return rose(countSkipMarks) || (hasNewSetting && before.some((test) => countSkipMarks(test) === 0));
    return (after.every(({ source }) => wasRun(source.path)) && (hasNewSetting || rose(countConditions) || rose(countSkipMarks)));
}

;// CONCATENATED MODULE: ./src/verify/ratchet.ts
// Compares the tests that a change touches with their versions on the base, so that what was proven stays proven.








const caseTestRemovedRule = {
    id: 'case-test-removed',
    level: 'error',
    description: 'A file that the change touches cited a case on the base, and no test cites it now.',
};
const testEmptyRule = {
    id: 'test-empty',
    level: 'error',
    description: 'The change adds or edits a citing test that does nothing, or asserts only constants.',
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
const locationOf = ({ source, line }) => ({ file: source.path, line });
const isLive = ({ isSkipped, expectsFailure }) => !isSkipped && !expectsFailure;
const codeOf = (test) => test.code().replace(/\s+/g, '');
const sum = (tests, count) => tests.reduce((total, test) => total + count(test), 0);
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
/** A test that was empty and cited this case on the base is not this change's doing. */
function newlyEmpty({ before, after }) {
    const isEmpty = (test) => isLive(test) && test.children.length === 0 && isEmptyBody(test.body() ?? 'call');
    const old = new Set(before.map(codeOf));
    return after.filter((test) => isEmpty(test) && !old.has(codeOf(test)));
}
function warningsFor(history) {
    const { case: each, isReworded, before, after, untouched } = history;
    const [test] = [...after, ...untouched];
    if (!test)
        return [];
    if (isReworded) {
        const old = new Set(before.map(codeOf));
        if (after.length !== before.length || after.some((now) => !old.has(codeOf(now))))
            return [];
        return [
            (0,finding/* finding */.gk)(caseSuspectRule, `${(0,spec/* qualifiedId */.sZ)(each)} was reworded, and none of its tests changed. Check that ${test.source.path}:${test.line} still proves it.`, each),
        ];
    }
    // A parent's body holds its subtests, which must not count twice.
    const assertions = (tests) => sum(tests.filter((one) => isLive(one) &&
        !(0,test_source/* ancestry */.yy)(one)
            .slice(0, -1)
            .some((outer) => tests.includes(outer))), (one) => countAssertions(one.body() ?? ''));
    const [had, has] = [assertions(before), assertions(after)];
    const message = `The tests of ${(0,spec/* qualifiedId */.sZ)(each)} went from ${(0,model_text/* pluralize */.td)(had, 'assertion')} to ${has}, and the case did not change. Check that they still prove it.`;
    return has < had ? [(0,finding/* finding */.gk)(testWeakenedRule, message, locationOf(test))] : [];
}
function checkRatchet(histories) {
    const findings = [];
    const [newlyProven, lostTest, skipped] = [[], [], []];
    const emptyTests = new Map();
    for (const history of histories) {
        const { case: each, before, after, untouched, status } = history;
        const [id, empty] = [(0,spec/* qualifiedId */.sZ)(each), newlyEmpty(history)];
        for (const test of empty)
            (0,collections/* addToGroup */.Mr)(emptyTests, test, id);
        if (before[0] && isTestRemoved(history)) {
            const was = `"${(0,model_text/* excerpt */.Kb)((0,test_source/* displayName */.QC)(before[0]), 60)}" in ${before[0].source.path}`;
            findings.push((0,finding/* finding */.gk)(caseTestRemovedRule, `${id} lost its test, ${was}. Restore it, or cite the case on the test that replaces it. To drop the case from the spec takes an approver.`, each));
            lostTest.push(each);
        }
        else if (after[0] && isNewlySkipped(history)) {
            findings.push((0,finding/* finding */.gk)(judge/* caseSkippedRule */.Jc, `This change skips the only test of ${id}. Make it run again. To mark the case [manual] takes an approver.`, locationOf(after[0])));
            lostTest.push(each);
            skipped.push(each);
        }
        else if (empty.length === 0) {
            findings.push(...warningsFor(history));
            if (status === 'passed' && after.length > 0 && ![...before, ...untouched].some(isLive))
                newlyProven.push(each);
        }
    }
    for (const [test, ids] of emptyTests) {
        const message = `"${(0,model_text/* excerpt */.Kb)((0,test_source/* displayName */.QC)(test), 60)}" cites ${(0,model_text/* formatList */.ki)(ids)}, but does nothing or asserts only constants. Make it run the code and check the result.`;
        findings.push((0,finding/* finding */.gk)(testEmptyRule, message, locationOf(test)));
    }
    return { findings, newlyProven, lostTest, skipped };
}


/***/ }),

/***/ 4526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ idAmbiguousRule),
/* harmony export */   Mv: () => (/* binding */ idUnknownRule),
/* harmony export */   UW: () => (/* binding */ testFailedRule),
/* harmony export */   qQ: () => (/* binding */ caseFlakyRule)
/* harmony export */ });
/* unused harmony export ResultCollector */
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2200);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6162);






/** A report can hold millions of results. Past these, they are counted and not listed. */
const MAX_TESTS_PER_CASE = 20;
const MAX_FINDINGS_PER_RULE = 200;
/** A suggestion compares an ID with every case, so their number is bounded by this many comparisons. */
const SUGGESTION_BUDGET = 500_000;
const SHARED = (/* unused pure expression or super */ null && (-1));
/** Any failure fails a case; otherwise one pass passes it. */
const WEIGHT = { skipped: 0, passed: 1, failed: 2 };
const testFailedRule = {
    id: 'test-failed',
    level: 'error',
    description: 'A test or suite that is linked to no case failed.',
};
const caseFlakyRule = {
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
    totals = { passed: 0, failed: 0, skipped: 0 };
    /** The position of each ID that only one case has. */
    #byId = new Map();
    #sameId = lazy(() => groupBy(this.cases, ({ id }) => id));
    #positions = lazy(() => new Map(this.cases.map((each, position) => [each, position])));
    #findings = [];
    #counts = new Map();
    #reportedCitations = new Set();
    /** One place for each ambiguous ID in tests that the change leaves alone. It matters only if a required case lacks a test. */
    #oldAmbiguous = new Map();
    /** Results that state an ID which no case, or more than one, has exactly. */
    #inexact = [];
    /** For each group and case, the results that would prove it, or null once a test in the group cites it. */
    #byGroup = new Map();
    /** Failures that so far count only through a group's citation. */
    #groupFailures = new Map();
    /** For rows that the report does not tell apart, their passes by name, or null once one of them did not pass. */
    #byRowGroup = new Map();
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
        for (const [each, results] of [...this.#byGroup.values()].flatMap((byCase) => [...byCase])) {
            for (const result of results ?? []) {
                this.#credit(this.#positions().get(each), result);
                this.#groupFailures.delete(result);
            }
        }
        for (const held of this.#byRowGroup.values()) {
            if (!held || held.passes.size !== held.group.size)
                continue;
            for (const each of held.group.cases)
                for (const result of held.passes.values())
                    this.#credit(this.#positions().get(each), result);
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
    #record(reported, { credits, unresolvedCitations, place, provesNothing, rowGroup }) {
        const result = provesNothing && reported.status === 'passed' ? { ...reported, status: 'skipped' } : reported;
        this.totals[result.status]++;
        for (const { case: each, group, overrides } of credits) {
            for (const outer of overrides)
                this.#ofGroup(outer).set(each, null);
            if (group === undefined)
                this.#credit(this.#positions().get(each), result);
            else
                this.#holdFor(group, each, result);
        }
        if (rowGroup)
            this.#holdForRows(rowGroup, result);
        for (const citation of unresolvedCitations)
            this.#reportUnresolved(citation, place);
        if (credits.length === 0)
            this.#reportUncited(result, place);
        else if (result.status === 'failed' && credits.every(({ group }) => group !== undefined))
            this.#groupFailures.set(result, place);
    }
    #ofGroup(group) {
        const byCase = this.#byGroup.get(group) ?? new Map();
        this.#byGroup.set(group, byCase);
        return byCase;
    }
    #holdFor(group, each, result) {
        const held = this.#ofGroup(group).get(each);
        const isNews = (results) => result.status === 'failed' || results.every(({ status }) => status !== result.status);
        if (held === undefined)
            this.#ofGroup(group).set(each, [result]);
        else if (held && (held.length < MAX_TESTS_PER_CASE || isNews(held)))
            held.push(result);
    }
    #holdForRows(group, result) {
        const held = this.#byRowGroup.get(group.key);
        if (held === null)
            return;
        const passes = (held?.passes ?? new Map()).set([result.suites, result.name].join('\n'), result);
        this.#byRowGroup.set(group.key, result.status === 'passed' && passes.size <= group.size ? { group, passes } : null);
    }
    #reportUncited(result, place) {
        const name = () => excerpt(result.name, 150);
        const fix = 'Fix it: a failure counts even where no case cites it.';
        if (result.status === 'failed' && !result.failedInSubtest)
            this.#note(testFailedRule, () => `${name()} failed (${failureText(result.message).message ?? 'no message'}). ${fix}`, place);
        else if (result.flaky)
            this.#note(caseFlakyRule, () => `${name()} passed only on a retry. Find out why.`, place);
    }
    #credit(position, result) {
        const { name, status } = result;
        const test = status === 'failed' ? { name, status, ...failureText(result.message) } : { name, status };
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


/***/ })

};
;