"use strict";
exports.id = 1027;
exports.ids = [1027];
exports.modules = {

/***/ 99985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ WILDCARD)
/* harmony export */ });
/** Stands for the part of a test's name that is computed when it runs. */
const WILDCARD = '\uffff';


/***/ }),

/***/ 80815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $M: () => (/* binding */ withoutLiterals),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   tv: () => (/* binding */ unescaped),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99985);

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

/***/ 58445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dd: () => (/* binding */ MAX_ASSERTIONS),
  WN: () => (/* binding */ likeliestAssertions),
  Kg: () => (/* binding */ withEvidence)
});

;// CONCATENATED MODULE: ./src/languages/assertion.ts
/** From the strongest evidence to the weakest. The last three cannot fail. */
const ASSERTION_KINDS = [
    'value',
    // Only that a call did not fail, as in Go's `if err != nil`.
    'no-error',
    'existence',
    // A call to a helper whose source is elsewhere, and whose name does not say that it asserts.
    'possible',
    'swallowed',
    'no-matcher',
    'constant',
];

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/evidence/terms.ts + 1 modules
var terms = __webpack_require__(1096);
;// CONCATENATED MODULE: ./src/verify/evidence/evidence.ts
// Puts what a test asserts beside what its case expects. It shows facts, and judges nothing.




const MAX_ASSERTIONS = 5;
const MAX_ASSERTION_LENGTH = 300;
/** The strongest first, and among equals those that have most of the words of `expected`. */
function likeliestAssertions(test, expected) {
    const assertions = test.checks()?.assertions;
    if (!assertions)
        return undefined;
    const wanted = new Set(assertions.length > 1 ? (0,terms/* termsOf */.f)(expected) : []);
    const ranked = assertions
        .map(({ text, kind }) => ({
        text: (0,model_text/* excerpt */.Kb)(text, MAX_ASSERTION_LENGTH),
        weakness: ASSERTION_KINDS.indexOf(kind),
        shared: wanted.size > 0 ? (0,collections/* unique */.Am)((0,terms/* termsOf */.f)(text)).filter((term) => wanted.has(term)).length : 0,
    }))
        .sort((a, b) => a.weakness - b.weakness || b.shared - a.shared);
    return (0,collections/* unique */.Am)(ranked.map(({ text }) => text)).slice(0, MAX_ASSERTIONS);
}
const withEvidence = (result, test, expected) => ({
    ...result,
    file: test.source.path,
    line: test.line,
    assertions: likeliestAssertions(test, expected),
});


/***/ }),

/***/ 68797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadEvidence: () => (/* binding */ loadEvidence)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4411);
/* harmony import */ var _results_result_collector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58556);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58445);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80184);




/** A result that states only an ID says nothing of its source. If one test cites the case, that is the one. */
function onlyTest({ name }, { id }, citing = []) {
    const [only, another] = citing.filter(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .isLive */ .DG);
    return only && !another && (name === id || name.includes(only.name)) ? only : undefined;
}
/** For each case that is required, or would be if it were not manual, and each of `others`. */
async function loadEvidence(run, others, wanted) {
    const { obligations, testsByCase } = run;
    const evidence = new Map();
    let citing;
    for (const [position, each] of obligations.cases.entries()) {
        if (!obligations.isDue(each) && !others.has(each))
            continue;
        const results = testsByCase[position] ?? [];
        if (wanted === 'missing' && results.length > 0)
            continue;
        if (results.some(({ source }) => !source))
            citing ??= await run.sources.citingTests();
        const expected = (0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .expectedOf */ .EX)(each);
        const tests = results.map((result) => {
            const test = result.source ?? onlyTest(result, each, citing?.get(each));
            return test ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .withEvidence */ .Kg)((0,_results_result_collector_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSource */ .iV)(result), test, expected) : result;
        });
        evidence.set(each, { expected, tests });
    }
    return evidence;
}


/***/ }),

/***/ 1096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ termsOf)
});

;// CONCATENATED MODULE: ./node_modules/stemmer/index.js
// Standard suffix manipulations.
/** @type {Record<string, string>} */
const step2list = {
  ational: 'ate',
  tional: 'tion',
  enci: 'ence',
  anci: 'ance',
  izer: 'ize',
  bli: 'ble',
  alli: 'al',
  entli: 'ent',
  eli: 'e',
  ousli: 'ous',
  ization: 'ize',
  ation: 'ate',
  ator: 'ate',
  alism: 'al',
  iveness: 'ive',
  fulness: 'ful',
  ousness: 'ous',
  aliti: 'al',
  iviti: 'ive',
  biliti: 'ble',
  logi: 'log'
}

/** @type {Record<string, string>} */
const step3list = {
  icate: 'ic',
  ative: '',
  alize: 'al',
  iciti: 'ic',
  ical: 'ic',
  ful: '',
  ness: ''
}

// Consonant-vowel sequences.
const consonant = '[^aeiou]'
const vowel = '[aeiouy]'
const consonants = '(' + consonant + '[^aeiouy]*)'
const vowels = '(' + vowel + '[aeiou]*)'

const gt0 = new RegExp('^' + consonants + '?' + vowels + consonants)
const eq1 = new RegExp(
  '^' + consonants + '?' + vowels + consonants + vowels + '?$'
)
const gt1 = new RegExp('^' + consonants + '?(' + vowels + consonants + '){2,}')
const vowelInStem = new RegExp('^' + consonants + '?' + vowel)
const consonantLike = new RegExp('^' + consonants + vowel + '[^aeiouwxy]$')

// Exception expressions.
const sfxLl = /ll$/
const sfxE = /^(.+?)e$/
const sfxY = /^(.+?)y$/
const sfxIon = /^(.+?(s|t))(ion)$/
const sfxEdOrIng = /^(.+?)(ed|ing)$/
const sfxAtOrBlOrIz = /(at|bl|iz)$/
const sfxEED = /^(.+?)eed$/
const sfxS = /^.+?[^s]s$/
const sfxSsesOrIes = /^.+?(ss|i)es$/
const sfxMultiConsonantLike = /([^aeiouylsz])\1$/
const step2 =
  /^(.+?)(ational|tional|enci|anci|izer|bli|alli|entli|eli|ousli|ization|ation|ator|alism|iveness|fulness|ousness|aliti|iviti|biliti|logi)$/
const step3 = /^(.+?)(icate|ative|alize|iciti|ical|ful|ness)$/
const step4 =
  /^(.+?)(al|ance|ence|er|ic|able|ible|ant|ement|ment|ent|ou|ism|ate|iti|ous|ive|ize)$/

/**
 * Get the stem from a given value.
 *
 * @param {string} value
 *   Value to stem.
 * @returns {string}
 *   Stem for `value`
 */
// eslint-disable-next-line complexity
function stemmer(value) {
  let result = String(value).toLowerCase()

  // Exit early.
  if (result.length < 3) {
    return result
  }

  /** @type {boolean} */
  let firstCharacterWasLowerCaseY = false

  // Detect initial `y`, make sure it never matches.
  if (
    result.codePointAt(0) === 121 // Lowercase Y
  ) {
    firstCharacterWasLowerCaseY = true
    result = 'Y' + result.slice(1)
  }

  // Step 1a.
  if (sfxSsesOrIes.test(result)) {
    // Remove last two characters.
    result = result.slice(0, -2)
  } else if (sfxS.test(result)) {
    // Remove last character.
    result = result.slice(0, -1)
  }

  /** @type {RegExpMatchArray|null} */
  let match

  // Step 1b.
  if ((match = sfxEED.exec(result))) {
    if (gt0.test(match[1])) {
      // Remove last character.
      result = result.slice(0, -1)
    }
  } else if ((match = sfxEdOrIng.exec(result)) && vowelInStem.test(match[1])) {
    result = match[1]

    if (sfxAtOrBlOrIz.test(result)) {
      // Append `e`.
      result += 'e'
    } else if (sfxMultiConsonantLike.test(result)) {
      // Remove last character.
      result = result.slice(0, -1)
    } else if (consonantLike.test(result)) {
      // Append `e`.
      result += 'e'
    }
  }

  // Step 1c.
  if ((match = sfxY.exec(result)) && vowelInStem.test(match[1])) {
    // Remove suffixing `y` and append `i`.
    result = match[1] + 'i'
  }

  // Step 2.
  if ((match = step2.exec(result)) && gt0.test(match[1])) {
    result = match[1] + step2list[match[2]]
  }

  // Step 3.
  if ((match = step3.exec(result)) && gt0.test(match[1])) {
    result = match[1] + step3list[match[2]]
  }

  // Step 4.
  if ((match = step4.exec(result))) {
    if (gt1.test(match[1])) {
      result = match[1]
    }
  } else if ((match = sfxIon.exec(result)) && gt1.test(match[1])) {
    result = match[1]
  }

  // Step 5.
  if (
    (match = sfxE.exec(result)) &&
    (gt1.test(match[1]) ||
      (eq1.test(match[1]) && !consonantLike.test(match[1])))
  ) {
    result = match[1]
  }

  if (sfxLl.test(result) && gt1.test(result)) {
    result = result.slice(0, -1)
  }

  // Turn initial `Y` back to `y`.
  if (firstCharacterWasLowerCaseY) {
    result = 'y' + result.slice(1)
  }

  return result
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/verify/evidence/terms.ts
// The words by which a case and a test are compared.



const STOP_WORDS = new Set(`a an and are as at be by can do does for from given has have if in into is it its must of on or scenario shall should so
  that the then this to when will with test tests spec system expect assert const let await async self`.split(/\s+/));
const WORD = /\p{Script=Han}+|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{L}+/gu;
/** The same for text in ASCII, in which it is several times as quick. */
const ASCII_WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const HAN_RUN = /\p{Script=Han}{3,}/gu;
const inPairs = (run) => Array.from(run.slice(1), (_, at) => run.slice(at, at + 2)).join(' ');
/** Splits `parseHTTPHeader` and `parse_http_header` alike. Chinese has no spaces, so it is read in pairs of characters. */
const splitWords = (text) => (model_text/* NOT_ASCII */.ky.test(text) ? text.replace(HAN_RUN, inPairs).match(WORD) : text.match(ASCII_WORD)) ?? [];
/** Empty for a word that says nothing. Code repeats few words many times, so each is looked at once. */
const termOf = (0,collections/* memoize */.Bj)((word) => {
    const lower = word.toLowerCase();
    return lower.length > 1 && !STOP_WORDS.has(lower) ? stemmer(lower) : '';
});
const termsOf = (text) => splitWords(text).map(termOf).filter(Boolean);


/***/ })

};
;