"use strict";
exports.id = 4411;
exports.ids = [4411];
exports.modules = {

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


/***/ }),

/***/ 4411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yy: () => (/* binding */ ancestry),
  oS: () => (/* binding */ buildTestSource),
  QC: () => (/* binding */ displayName),
  DG: () => (/* binding */ isLive),
  hD: () => (/* binding */ locationOf),
  pu: () => (/* binding */ testsIn)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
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
var citing_text = __webpack_require__(97213);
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
var strings = __webpack_require__(80815);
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


/***/ })

};
;