"use strict";
exports.id = 704;
exports.ids = [704];
exports.modules = {

/***/ 6719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ changedTests),
/* harmony export */   aH: () => (/* binding */ quotedName)
/* harmony export */ });
/* unused harmony export codeOf */
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);


const codeOf = (test) => test.code().replace(/\s+/g, '');
/** The tests of a case that the change adds, edits or makes cite it. */
function changedTests({ before, after }) {
    const old = new Set(after.length > 0 ? before.map(codeOf) : []);
    return after.filter((test) => !old.has(codeOf(test)));
}
/** A test's name, for a message. */
const quotedName = (test) => `"${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)((0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .displayName */ .QC)(test), 60)}"`;


/***/ }),

/***/ 68564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TD: () => (/* binding */ caseTestRemovedRule),
  bJ: () => (/* binding */ caseUnlinkedRule),
  Az: () => (/* binding */ checkRatchet),
  r5: () => (/* binding */ citationTemporaryRule)
});

// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/layouts/index.ts + 16 modules
var layouts = __webpack_require__(85299);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/case-rules.ts
var case_rules = __webpack_require__(51239);
// EXTERNAL MODULE: ./src/verify/ratchet/history.ts
var ratchet_history = __webpack_require__(6719);
// EXTERNAL MODULE: ./src/languages/shared/strings.ts
var strings = __webpack_require__(80815);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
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
const wordsOf = (code) => (0,strings/* withoutLiterals */.$M)(code).match(/[A-Za-z_]\w*/g) ?? [];
const groupsOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1);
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
    if (!before.some(test_source/* isLive */.DG) || after.length === 0 || status === 'passed' || status === 'failed')
        return false;
    if (![...after, ...untouched].some(test_source/* isLive */.DG))
        return true;
    return (!untouched.some(test_source/* isLive */.DG) &&
        hasNewReasonNotToRun({
            before: before.filter(test_source/* isLive */.DG),
            after: after.filter(test_source/* isLive */.DG),
            isReportedSkipped: status === 'skipped',
            wasRun,
        }));
}
/** Deleting the test that ran is no better for leaving a skipped one behind. */
const isTestRemoved = ({ before, after, untouched, status }) => before.length > 0 &&
    after.length === 0 &&
    (before.some(test_source/* isLive */.DG) ? !untouched.some(test_source/* isLive */.DG) : untouched.length === 0) &&
    status !== 'passed' &&
    status !== 'failed';
const isUnlinked = ({ unlinked, after, untouched, status }) => unlinked.some(test_source/* isLive */.DG) && ![...after, ...untouched].some(test_source/* isLive */.DG) && status !== 'passed' && status !== 'failed';
/** One finding for each test file, since one edit mends it. */
function byFile(histories, testsOf, report) {
    const pairs = histories.flatMap((history) => testsOf(history).map((test) => ({ test, each: history.case })));
    return [...(0,collections/* groupBy */.$z)(pairs, ({ test }) => test.source.path).values()].flatMap(([first, ...rest]) => first ? report(first.test, (0,collections/* unique */.Am)([first, ...rest].map(({ each }) => each))) : []);
}
function unlinkedFinding(test, cases) {
    const fix = cases.every(({ spec }) => spec !== null)
        ? `Run ${ADD_HEADERS} to say in the file which spec it means.`
        : `Cite ${(0,model_text/* formatList */.ki)(cases.map((each) => `\`${(0,layouts/* citationFor */.xV)(each)}\``))} there.`;
    const message = `This file's tests proved ${(0,model_text/* formatList */.ki)(cases.map(spec/* qualifiedId */.sZ))}. With this change to the specs, its citations no longer say which case they mean. ${fix}`;
    return (0,finding/* finding */.gk)(caseUnlinkedRule, message, (0,test_source/* locationOf */.hD)(test));
}
function temporaryFinding(test, cases) {
    const message = `This file's tests count for ${(0,model_text/* formatList */.ki)(cases.map(spec/* qualifiedId */.sZ))} only because this change links that spec. After the merge their IDs are ambiguous. Run ${ADD_HEADERS} to keep the credit.`;
    return (0,finding/* finding */.gk)(citationTemporaryRule, message, (0,test_source/* locationOf */.hD)(test));
}
function removedFinding({ case: each, before: [test] }) {
    const was = test ? `, ${(0,ratchet_history/* quotedName */.aH)(test)} in ${test.source.path}` : '';
    const message = `${(0,spec/* qualifiedId */.sZ)(each)} lost its test${was}. Restore it, or cite the case on the test that replaces it. To drop the case from the spec takes an approver.`;
    return (0,finding/* finding */.gk)(caseTestRemovedRule, message, each);
}
function skippedFinding({ case: each, after: [test] }) {
    const message = `This change skips the only test of ${(0,spec/* qualifiedId */.sZ)(each)}. Make it run again. To mark the case [manual] takes an approver.`;
    return (0,finding/* finding */.gk)(case_rules/* caseSkippedRule */.Jc, message, test && (0,test_source/* locationOf */.hD)(test));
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


/***/ }),

/***/ 22241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z9: () => (/* binding */ assertionChangedRule),
  Uz: () => (/* binding */ caseSuspectRule),
  rc: () => (/* binding */ changedAssertionFindings),
  jx: () => (/* binding */ testWeakenedRule)
});

// EXTERNAL MODULE: ./src/languages/shared/assertions/tokens.ts
var tokens = __webpack_require__(62233);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/ratchet/history.ts
var ratchet_history = __webpack_require__(6719);
;// CONCATENATED MODULE: ./src/verify/review/compare-assertions.ts


/** Past this many on either side, the test was rewritten, and the first are enough to show that. */
const MAX_COMPARED = 50;
const SHOWN_LENGTH = 110;
const VARIABLE = /^[$a-z_][\w$]*$/;
/** A string, a number, a call, a comparison or other operator, or a word that is a value or a matcher. */
const MEANINGFUL = /^(?:["\d]|:\w|assert|refute|should|must_|wont_|have_)|\($|^(?:[=!<>]==?|[<>+/%-]|&&|\|\|)$|^(?:true|false|null|nil|none|undefined|not|is|in|or|to_not|not_to|be(?:_\w+)?)$/i;
/** An argument that lets a value be further off, as in `approx(9, abs=100)`. */
const TOLERANCE = /^(?:abs|rel|[ar]tol|delta|places|precision|tolerance|epsilon|margin)$/;
/** `Status` of `Status.Paid`, or `MAX_ITEMS`. */
const CONSTANT = /^[A-Z]/;
function similarity(a, b) {
    const [left, right] = [new Set(a.tokens), new Set(b.tokens)];
    return [...left].filter((token) => right.has(token)).length / Math.max(left.size, right.size, 1);
}
/** Tests gain and lose checks for errors all the time, so those are paired only with their opposites. */
const mayReplace = (old, now) => (old.kind !== 'no-error' && now.kind !== 'no-error') ||
    (old.kind !== now.kind && [old, now].every(({ text }) => /err/i.test(text)) && similarity(old, now) >= 0.6);
const isLiteral = (token) => /^(?:".+"|\d)/s.test(token);
const nameOf = (token) => token.replace(/\($/, '');
/**
 * The tokens that say what is expected. Variables and fields say only where a value is kept, which every refactoring
 * changes. The last one is mostly the expected value, so that counts.
 */
function meaningOf(tokens) {
    let isConstant = false;
    return tokens.filter((token, at) => {
        const previous = tokens[at - 1] ?? '';
        if (token !== '.' && previous !== '.')
            isConstant = CONSTANT.test(token);
        // In `items!.length` and `items![0]`, the mark only tells the compiler that the value is there.
        const isNegation = token === '!' && /^[\w$]/.test(tokens[at + 1] ?? '');
        return (MEANINGFUL.test(token) ||
            isNegation ||
            (token !== '.' && isConstant) ||
            (at === tokens.length - 1 && /^\w/.test(token)));
    });
}
/** Without the named arguments and fields that `old` lacks, and without a message at the end that it lacks. */
function withoutAdditions(tokens, old) {
    const isNewName = (at) => /^[:=]$/.test(tokens[at + 1] ?? '') && !old.includes(tokens[at] ?? '') && !TOLERANCE.test(tokens[at] ?? '');
    const last = tokens.at(-1) ?? '';
    const hasNewMessage = /^".* .* /.test(last) && !old.includes(last) && tokens.at(-2) === old.at(-1);
    return tokens.slice(0, hasNewMessage ? -1 : undefined).filter((_, at) => !isNewName(at) && !isNewName(at - 2));
}
/** Whether the test has renamed a variable throughout. */
function isRenamed(name, { before, after }) {
    const count = (text) => text.split(/[^\w$]+/).filter((word) => word === name).length;
    return (VARIABLE.test(name) &&
        !MEANINGFUL.test(name) &&
        Math.min(count(before), count(after)) === 0 &&
        count(before + after) > 1);
}
function expectsOtherwise({ tokens: old }, { tokens }, code) {
    // `toHaveBeenCalledWith(3)` asks all that `toHaveBeenCalled()` did.
    const stricter = tokens.findIndex((token) => /with\($/i.test(token) && old.includes(token.replace(/_?with\($/i, '(')));
    const now = stricter >= 0 ? [...tokens.slice(0, stricter), old.at(-1) ?? ''] : withoutAdditions(tokens, old);
    const lacks = (some, others) => {
        const known = new Set(others.map(nameOf));
        return meaningOf(some).some((token) => !known.has(nameOf(token)) && !isRenamed(token, code));
    };
    const valuesOf = (some) => some.filter(isLiteral).join(' ');
    // Go's `if got != 3 { t.Error(…) }` says the opposite of the library call that replaces it, so only the values can be compared.
    if (old[0] === 'if' && now[0] !== 'if')
        return lacks(old.filter(isLiteral), now);
    return lacks(old, now) || lacks(now, old) || valuesOf(old) !== valuesOf(now);
}
/** `code` is the whole test on each side. */
function changedPairs(lost, gained, code) {
    const left = new Set(gained.slice(0, MAX_COMPARED));
    return lost.slice(0, MAX_COMPARED).flatMap((old) => {
        const [now] = (0,collections/* bestOf */.Ui)([...left].filter((each) => mayReplace(old, each)), (each) => similarity(old, each));
        if (!now)
            return [];
        left.delete(now);
        return expectsOtherwise(old, now, code) ? { before: old.text, after: now.text } : [];
    });
}
/** Both texts, cut so that the first place where they differ is in view. */
function aroundDifference({ before, after }) {
    let same = 0;
    while (same < before.length && before[same] === after[same])
        same++;
    const from = same < SHOWN_LENGTH * 0.7 ? 0 : before.lastIndexOf(' ', same - 25) + 1 || same - 25;
    const cut = (text) => (from > 0 ? '…' : '') + (0,model_text/* excerpt */.Kb)(text.slice(from), SHOWN_LENGTH);
    return { before: cut(before), after: cut(after) };
}

// EXTERNAL MODULE: ./src/verify/review/weak-tests.ts
var weak_tests = __webpack_require__(86768);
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
const outermost = (tests) => tests.filter((test) => (0,test_source/* isLive */.DG)(test) &&
    !(0,test_source/* ancestry */.yy)(test)
        .slice(0, -1)
        .some((outer) => tests.includes(outer)));
const assertionsOf = (test) => test.checks()?.assertions.filter(({ kind }) => kind !== 'constant') ?? [];
/** From where a row holds code. The assertions in that code are compared as any others are. */
const FUNCTION_IN_ROW = /\bfunc\([^]*/;
/** Where a row names its fields, those before `want:` or `expected:` are its name and its set-up. */
const expectedPartOf = (row) => (0,tokens/* toAssertion */.C)(row.slice(Math.max(row.search(/\b(?:want|expect)\w*"?\s*[:=]/i), 0)), 'value');
/** An expected value may stand in the assertion, in a variable before it, or in a row of the test's table. */
const expectationsOf = (test) => [
    ...assertionsOf(test).filter(({ kind }) => kind !== 'possible'),
    ...(test.checks()?.expectedValues ?? []),
    ...(0,test_source/* ancestry */.yy)(test).flatMap(({ rows }) => rows.map((row) => expectedPartOf(row.code().replace(FUNCTION_IN_ROW, '')))),
];
function suspect({ case: each, before, after, untouched }, isChanged) {
    const [test] = [...after, ...untouched];
    if (!test || isChanged || after.length !== before.length)
        return [];
    const message = `${(0,spec/* qualifiedId */.sZ)(each)} was reworded, and none of its tests changed. Check that ${test.source.path}:${test.line} still proves it.`;
    return [(0,finding/* finding */.gk)(caseSuspectRule, message, each)];
}
function weakened({ case: each, before, after, untouched }) {
    const [test] = [...after, ...untouched];
    const [had = 0, has = 0] = [before, after].map((tests) => outermost(tests).flatMap(assertionsOf).length);
    const message = `The tests of ${(0,spec/* qualifiedId */.sZ)(each)} went from ${(0,model_text/* pluralize */.td)(had, 'assertion')} to ${has}, and the case did not change. Check that they still prove it.`;
    return test && has < had ? [(0,finding/* finding */.gk)(testWeakenedRule, message, (0,test_source/* locationOf */.hD)(test))] : [];
}
/** For each test of a case, how its assertions differ from those on the base. */
function assertionChanges({ before, after }) {
    const [old, now] = [outermost(before), outermost(after)];
    const gone = old.filter(({ name }) => !now.some((test) => test.name === name));
    const kept = new Set(now.flatMap(expectationsOf).map(({ tokens }) => tokens.join(' ')));
    return now.map((test) => {
        // A test with a new name stands for those whose names are gone.
        const same = (0,collections/* bestOf */.Ui)(old.filter(({ name }) => name === test.name), (each) => Number(each.parent?.name === test.parent?.name));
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
    return `${(0,model_text/* codeSpan */.SS)(before)} is now ${(0,model_text/* codeSpan */.SS)(after)}`;
}
/** `snapshotChanges` says how the stored snapshots of a test differ from those on the base. */
function changedAssertionFindings(histories, snapshotChanges) {
    const findings = [];
    const changed = [];
    for (const history of histories) {
        const edited = (0,ratchet_history/* changedTests */.S)(history);
        if (edited.some(weak_tests/* isEmpty */.Im))
            continue;
        const isTouched = edited.length > 0 || history.before.length !== history.after.length;
        findings.push(...(history.isReworded ? suspect(history, edited.length > 0) : isTouched ? weakened(history) : []));
        if (history.isReworded || history.onBase !== 'settled')
            continue;
        const inCode = new Map(history.before.length > 0 ? assertionChanges(history) : []);
        for (const test of [...history.after, ...history.untouched]) {
            const changes = [...(inCode.get(test) ?? []), ...snapshotChanges(test)];
            if (changes.length > 0)
                changed.push({ test, id: (0,spec/* qualifiedId */.sZ)(history.case), changes });
        }
    }
    for (const [test, own] of (0,collections/* groupBy */.$z)(changed, (each) => each.test)) {
        const changes = own[0]?.changes ?? [];
        const more = changes.length > MAX_CHANGES_SHOWN ? `, and ${changes.length - MAX_CHANGES_SHOWN} more` : '';
        const shown = changes.slice(0, MAX_CHANGES_SHOWN).map(changeText).join('; ');
        const message = `${(0,ratchet_history/* quotedName */.aH)(test)} expects something else, and ${(0,model_text/* formatList */.ki)(own.map(({ id }) => id))} did not change: ${shown}${more}. If the behaviour changed, change the case too.`;
        findings.push((0,finding/* finding */.gk)(assertionChangedRule, message, (0,test_source/* locationOf */.hD)(test)));
    }
    return findings;
}


/***/ }),

/***/ 132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ exemptionFindings),
/* harmony export */   r: () => (/* binding */ caseExemptedRule)
/* harmony export */ });
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85299);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
// The ways in which a change can need no test, so that the reviewer sees each one that is taken.




const caseExemptedRule = {
    id: 'case-exempted',
    level: 'warning',
    description: 'The change adds cases that are manual or retired, or has code under `skip_specs`.',
};
const MARKS = [
    ['manual', (each) => each.manual && !(0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_0__/* .layoutOf */ .aH)(each).hasOnlyManualCases],
    ['retired', (each) => each.isRetired === true],
];
function exemptionFindings(change, onBase) {
    const proposals = change.links.map(({ proposal }) => proposal).filter((proposal) => !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbandoned */ .zI)(proposal));
    const written = [...change.edited, ...proposals.flatMap(({ cases }) => cases)];
    const cases = [...new Map(written.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each), each])).values()];
    const ofCases = MARKS.flatMap(([mark, hasMark]) => {
        // To exempt a settled case is the gate's business, which waits for an approver.
        const marked = cases.filter((each) => {
            const old = onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)(each));
            return hasMark(each) && !(old && (old.isSettled || hasMark(old.before)));
        });
        const [is, it] = marked.length > 1 ? ['are', 'them'] : ['is', 'it'];
        const message = `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .formatList */ .ki)(marked.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ), 5)} ${is} new and marked ${mark}, so no test has to prove ${it}. Check that this is right.`;
        return marked[0] ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(caseExemptedRule, message, marked[0]) : [];
    });
    const ofProposals = proposals
        .filter(({ skipsSpecs }) => change.hasCode && skipsSpecs)
        .map(({ id, file }) => {
        const message = `${id} sets \`skip_specs\`, so its code comes with no case. Check that the code changes no behaviour.`;
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(caseExemptedRule, message, { file, line: 1 });
    });
    return [...ofCases, ...ofProposals];
}


/***/ }),

/***/ 54459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ caseNotRunRule),
/* harmony export */   Vs: () => (/* binding */ notRunFindings),
/* harmony export */   og: () => (/* binding */ choosesTests),
/* harmony export */   q0: () => (/* binding */ mayChooseTests)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71746);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4411);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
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
const languagesOf = (path) => _languages_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LANGUAGES */ .Y.filter(({ runnerConfig }) => runnerConfig?.test(path));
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
    const folder = config.slice(0, -(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(config).length - 1).replace(/(?:^|\/)(?:\.config|scripts)$/, '');
    const isInFolder = !config.includes('/') || config.startsWith('.github/') || (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isBelow */ .Yw)(folder, test);
    return isInFolder && (COMMAND_FILE.test(config) || languagesOf(config).some(({ finder }) => finder.files.test(test)));
}
/** `configs` are the files whose edits may change which tests run. */
function notRunFindings(histories, configs) {
    const dropped = histories.flatMap(({ case: each, status, onBase, isRequired, before, after, untouched }) => {
        // A required case with no result is an error already.
        if (status !== undefined || onBase !== 'settled' || isRequired)
            return [];
        const paths = [...(before.some(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .DG) ? after : []), ...untouched].filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .DG).map(({ source }) => source.path);
        const config = configs.find((file) => paths.some((path) => governs(file, path)));
        return config === undefined ? [] : { config, id: (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .qualifiedId */ .sZ)(each), paths };
    });
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(dropped, ({ config }) => config)].map(([file, own]) => {
        const [ids, files] = [own.map(({ id }) => id), (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(own.flatMap(({ paths }) => paths))];
        const message = `This change edits ${file}, and the report has no result for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatList */ .ki)(ids)}, whose tests are in ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatList */ .ki)(files, 2)}. If they ran before, make them run again.`;
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(caseNotRunRule, message, { file });
    });
}


/***/ }),

/***/ 56560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _R: () => (/* binding */ predatingTests),
/* harmony export */   gU: () => (/* binding */ testOvercitedRule),
/* harmony export */   h8: () => (/* binding */ overcitedTests),
/* harmony export */   vD: () => (/* binding */ testPredatesCaseRule)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _ratchet_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6719);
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
const idsOf = (histories) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatList */ .ki)(histories.map((each) => (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(each.case)));
const isProven = ({ isRequired, status }) => isRequired && status === 'passed';
/** What a test runs. A new name, comment or tag changes nothing of that. */
const behaviourOf = (test) => [test.body() ?? test.code(), ...[test, test.parent].flatMap((each) => each?.rows.map((row) => row.code()) ?? [])]
    .join('')
    .replace(/[\s,;]+/g, '');
/** For a change with code. `testsBefore` are the test files that it touches, as they were. */
function predatingTests(histories, testsBefore) {
    const old = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => new Set(testsBefore.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu).map(behaviourOf)));
    const byTest = new Map();
    for (const history of histories.filter(isProven)) {
        const { onBase, before, after, untouched } = history;
        // An earlier part of the same proposal may have written the test for this very case.
        const isNew = onBase === 'absent' || (onBase === 'planned' && before.length + untouched.length === 0);
        const [test] = [...after, ...untouched].filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG);
        if (isNew && test && after.filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG).every((each) => old().has(behaviourOf(each))))
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(byTest, test, history);
    }
    const [first] = byTest.keys();
    if (first && byTest.size > MAX_PREDATING_WARNINGS) {
        const message = `${idsOf([...byTest.values()].flat())} are new, but the code of their tests was there before this change. That is fine if they describe what already worked. Otherwise check that each tests the new behaviour.`;
        return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(testPredatesCaseRule, message, (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(first))];
    }
    return [...byTest].map(([test, own]) => {
        const message = `${idsOf(own)} ${own.length > 1 ? 'are' : 'is'} new, but the code of ${(0,_ratchet_history_js__WEBPACK_IMPORTED_MODULE_3__/* .quotedName */ .aH)(test)} was there before this change. Check that it tests the new behaviour.`;
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(testPredatesCaseRule, message, (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(test));
    });
}
/** A row of a table is a test of its own. */
function onlyProof({ results, after, untouched }) {
    const passes = results.filter(({ status }) => status === 'passed');
    const [test, another] = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(passes.flatMap(({ source }) => source ?? [...after, ...untouched].filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG)));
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
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(proofs, ({ test }) => test)].flatMap(([test, ofTest]) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(ofTest, ({ name }) => name).values()]
        .map((own) => own.map(({ history }) => history))
        .filter((own) => own.length > MAX_CASES_OF_ONE_TEST)
        .filter((own) => own.some((history) => history.onBase === 'absent' || (0,_ratchet_history_js__WEBPACK_IMPORTED_MODULE_3__/* .changedTests */ .S)(history).includes(test)))
        .map((own) => {
        const message = `${(0,_ratchet_history_js__WEBPACK_IMPORTED_MODULE_3__/* .quotedName */ .aH)(test)} is the only proof of ${own.length} cases: ${idsOf(own)}. Check that it asserts each outcome, or give each case a test of its own.`;
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(testOvercitedRule, message, (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(test));
    }));
}


/***/ }),

/***/ 86768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   XQ: () => (/* binding */ testWeakRule),
/* harmony export */   Zr: () => (/* binding */ weakTestFindings),
/* harmony export */   iO: () => (/* binding */ testEmptyRule)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _evidence_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80184);
/* harmony import */ var _ratchet_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6719);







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
const flawOf = (test) => (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG)(test) && test.children.length === 0 ? test.checks()?.flaw : undefined;
const isEmpty = (test) => {
    const flaw = flawOf(test);
    return flaw !== undefined && FLAWS[flaw][0] === testEmptyRule;
};
/** A flaw that the test had on the base is not this change's doing, but an edit must not leave a test doing nothing. */
const isNews = (test, { before }) => flawOf(test) === 'does-nothing' || !before.some((old) => old.name === test.name && flawOf(old) === flawOf(test));
/** `the lock file exists`, or `the token is not null` */
const EXPECTS_EXISTENCE = /\b(?:exists?|is (?:present|defined|set)|(?:not|non)[- ](?:null|nil|none|empty))\b/i;
const isAllThatIsExpected = (test, history) => flawOf(test) === 'existence' && EXPECTS_EXISTENCE.test((0,_evidence_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .expectedOf */ .EX)(history.case));
function weakTestFindings(histories) {
    const flawed = new Map();
    for (const history of histories)
        for (const test of (0,_ratchet_history_js__WEBPACK_IMPORTED_MODULE_4__/* .changedTests */ .S)(history))
            if (flawOf(test) && isNews(test, history) && !isAllThatIsExpected(test, history))
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(flawed, test, (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(history.case));
    return [...flawed].map(([test, ids]) => {
        const [rule, problem] = FLAWS[flawOf(test)];
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(rule, `${(0,_ratchet_history_js__WEBPACK_IMPORTED_MODULE_4__/* .quotedName */ .aH)(test)} cites ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatList */ .ki)(ids)}, but ${problem}`, (0,_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(test));
    });
}


/***/ })

};
;