"use strict";
exports.id = 3761;
exports.ids = [3761];
exports.modules = {

/***/ 33761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadRatchet: () => (/* binding */ loadRatchet)
/* harmony export */ });
/* harmony import */ var _languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91515);
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4944);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54825);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76162);
/* harmony import */ var _load_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43204);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71204);
/* harmony import */ var _ratchet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92929);








/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,_obligations_js__WEBPACK_IMPORTED_MODULE_5__/* .rewordedCases */ .c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinished */ .$g)(base)
            ? []
            : (0,_obligations_js__WEBPACK_IMPORTED_MODULE_5__/* .rewordedCases */ .c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)]);
}
/**
 * What the base's tests cited by the base's specs. A new or renamed spec would otherwise make their citations ambiguous
 * or unknown, and so hide that they are gone.
 */
function claimsOnBase({ change, obligations }) {
    const reshaped = change.links.filter(({ proposal, base }) => base?.path !== proposal.path && !(0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutOf */ .aH)(proposal).livingSpecs);
    if (reshaped.length === 0)
        return () => [];
    const files = new Set(reshaped.flatMap(({ proposal }) => proposal.files));
    const byIdentity = new Map(obligations.cases.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each), each]));
    const today = new Map([
        ...obligations.cases.filter(({ file }) => !files.has(file)).map((each) => [each, each]),
        ...reshaped.flatMap(({ base, oldId }) => (base?.cases ?? []).map((each) => [{ ...each, spec: oldId ?? each.spec }, byIdentity.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each))])),
    ]);
    const linker = (0,_load_tests_js__WEBPACK_IMPORTED_MODULE_4__.createLinker)([...today.keys()], undefined);
    return (test) => linker.claimedBy(test).flatMap((each) => today.get(each) ?? []);
}
async function loadRatchet(input) {
    const { change, obligations, testsByCase, sources } = input;
    const reworded = rewordedIdentities(input);
    if (reworded.size === 0 && ![...change.paths].some(_languages_load_tests_js__WEBPACK_IMPORTED_MODULE_0__.isTestSource))
        return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRatchet */ .Az)([]);
    const linker = await sources.linker();
    const byCase = (files, more) => {
        const tests = new Map();
        for (const test of files.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_1__/* .testsIn */ .pu))
            for (const each of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...linker.claimedBy(test), ...(more?.(test) ?? [])]))
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .addToGroup */ .Mr)(tests, each, test);
        return tests;
    };
    const index = await sources.index();
    const now = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(index.sources(), ({ path }) => change.paths.has(path));
    const [before, after, untouched] = [
        byCase(change.testsBefore, claimsOnBase(input)),
        byCase(now.get(true) ?? []),
        byCase(now.get(false) ?? []),
    ];
    return (0,_ratchet_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRatchet */ .Az)(obligations.cases
        .map((each, position) => ({
        case: each,
        status: testsByCase[position]?.[0]?.status,
        isReworded: reworded.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .caseIdentity */ .p1)(each)),
        before: before.get(each) ?? [],
        after: after.get(each) ?? [],
        untouched: untouched.get(each) ?? [],
        wasRun: (path) => index.filesRun.has(path),
    }))
        .filter((history) => !obligations.isExempt(history.case)));
}


/***/ }),

/***/ 92929:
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
var strings = __webpack_require__(80815);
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
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/judge.ts
var judge = __webpack_require__(47746);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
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


/***/ })

};
;