"use strict";
exports.id = 9928;
exports.ids = [9928];
exports.modules = {

/***/ 69928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acceptanceReport: () => (/* binding */ acceptanceReport),
/* harmony export */   overviewListings: () => (/* binding */ overviewListings)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _verify_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65451);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91363);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84354);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42495);








const code = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownCode */ .D9)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(text, 200), true);
const words = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownText */ .p7)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(text, 120));
const WHOLE = { maxBytes: Infinity, rows: Infinity };
const caseTable = (title, cases, column, detail) => ({
    head: `**${title} (${cases.length})**\n\n${(0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableHead */ .PP)('Case', 'Title', 'Spec', column)}`,
    rows: cases.map((each) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableRow */ .jD)(code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each)), words(each.title), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .locationLink */ .su)(each, WHOLE), detail(each))),
});
/** What is true of the whole run, whatever went wrong in it. Each has a title in `fold`. */
function overviewListings({ cases, criteria }) {
    const ids = (title, list) => ({
        fold: `${title} (${list.length})`,
        head: '',
        rows: list.map((each) => code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each))),
        separator: ', ',
    });
    return [
        {
            fold: 'By scenario or spec',
            head: (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableHead */ .PP)('Name', 'Passed', 'Failed', 'Skipped', 'Missing'),
            rows: (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .countByGroup */ .Ge)(cases).map(({ name, required, passed, failed, skipped, missing }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableRow */ .jD)(words(name), `${(0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .progressBar */ .hr)(passed, required, 10).join('')} ${passed}/${required}`, failed, skipped, missing)),
        },
        ids('Planned, not required yet', cases.filter(({ planned }) => planned)),
        ids('Manual', cases.filter(({ status }) => status === 'manual')),
        {
            fold: 'Acceptance criteria',
            head: (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableHead */ .PP)('Criterion', 'Title', 'Cases', 'State'),
            rows: criteria.map(({ id, title, cases: linked, status }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableRow */ .jD)(code(id), words(title), words(linked.join(', ')), status)),
        },
    ];
}
/** The document that a team keeps. It has no date, so it changes only when the results do. */
function acceptanceReport(report) {
    const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
    const others = (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsBesideCases */ .QC)(report);
    const hinted = report.findings.filter((found) => found.rule === 'case-missing' && (0,_verify_hints_js__WEBPACK_IMPORTED_MODULE_2__/* .isMentionedInTests */ ._)(found));
    return (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .fitToBytes */ .u8)([
        '# Acceptance report',
        `**${_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .VERDICT_WORDS */ ._G[report.verdict]}**: ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .verifyHeadline */ .Qh)(report)}.`,
        (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableHead */ .PP)('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'Coverage', 'Pass rate') +
            (0,_fit_js__WEBPACK_IMPORTED_MODULE_7__/* .tableRow */ .jD)(required, passed, failed, skipped, missing, manual, (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .rateText */ .cf)(coverage), (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .rateText */ .cf)(passRate)),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .findingList */ .QQ)(others.filter(_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ), WHOLE),
        caseTable('Failed', (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .gapsOf */ .dc)(report, 'failed'), 'Why', ({ tests: [test] }) => words(test?.message ?? test?.name ?? '')),
        caseTable('Missing', (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .gapsOf */ .dc)(report, 'missing'), "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
        caseTable('Skipped', (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .gapsOf */ .dc)(report, 'skipped'), 'Test', ({ tests: [test] }) => words(test?.name ?? '')),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .findingList */ .QQ)(hinted, WHOLE, `Mentioned in the tests, but not proved (${hinted.length})`),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .warningList */ .Vb)(others.filter((found) => !(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ)(found)), WHOLE),
        ...overviewListings(report).map(({ fold = '', head, ...rest }) => ({ ...rest, head: `**${fold}**\n\n${head}` })),
    ], Infinity);
}


/***/ }),

/***/ 91363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   u8: () => (/* binding */ fitToBytes)
/* harmony export */ });
/** Room for "… and 100000 more." and a closing tag. */
const CLOSING_BYTES = 64;
const bytes = (text) => Buffer.byteLength(text);
const opening = ({ head, fold }) => (fold === undefined ? '' : `<details><summary>${fold}</summary>\n\n`) + head;
/** Markdown of at most `maxBytes` UTF-8 bytes. Earlier listings get the room first, and each says what it left out. */
function fitToBytes(parts, maxBytes) {
    const present = parts.filter((part) => (typeof part === 'string' ? part !== '' : part.rows.length > 0));
    let left = present.reduce((room, part) => room - 2 - (typeof part === 'string' ? bytes(part) : bytes(opening(part)) + CLOSING_BYTES), maxBytes);
    const texts = present.map((part) => {
        if (typeof part === 'string')
            return part;
        const { rows, total = rows.length, separator = '\n', fold } = part;
        let shown = 0;
        while (shown < rows.length && bytes(rows[shown]) + separator.length <= left)
            left -= bytes(rows[shown++]) + separator.length;
        const more = total > shown ? `\n\n… and ${total - shown} more.` : '';
        return `${opening(part)}${rows.slice(0, shown).join(separator)}${more}${fold === undefined ? '' : '\n\n</details>'}`;
    });
    return `${texts.join('\n\n')}\n`;
}
const tableHead = (...titles) => `| ${titles.join(' | ')} |\n|${' --- |'.repeat(titles.length)}\n`;
const tableRow = (...cells) => `| ${cells.join(' | ')} |`;


/***/ }),

/***/ 42495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nl: () => (/* binding */ titleLine),
/* harmony export */   Oe: () => (/* binding */ errorMarkdown),
/* harmony export */   QQ: () => (/* binding */ findingList),
/* harmony export */   Vb: () => (/* binding */ warningList),
/* harmony export */   su: () => (/* binding */ locationLink)
/* harmony export */ });
/* unused harmony export linkTo */
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91363);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84354);





const ICONS = { pass: '✅', fail: '❌', pending: '⏳', error: '⚠️' };
function titleLine(report, name, headline) {
    const title = `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(name)}: ${headline}`;
    return (0,_model_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isReportOnly */ .fN)(report) ? `### ℹ️ ${title}\n\n${_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .REPORT_ONLY */ .i$}` : `### ${ICONS[report.verdict]} ${title}`;
}
function locationLink(place, options) {
    if (place.file === undefined)
        return '';
    const shown = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)((0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .locationText */ .fN)(place), 200);
    if (options.blobUrl === undefined || place.file.startsWith('/'))
        return (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownCode */ .D9)(shown, true);
    return linkTo(place, (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(shown.slice(shown.lastIndexOf('/') + 1)), options);
}
/** Links Markdown that is already escaped to a place, if there is a URL for it. */
function linkTo(place, label, { blobUrl }) {
    if (place.file === undefined || blobUrl === undefined || place.file.startsWith('/'))
        return label;
    const path = place.file
        .split('/')
        .map((name) => encodeURIComponent(name.replace(/\p{Cs}/gu, '')).replace(/[()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`));
    return `[${label}](${blobUrl(place.file)}/${path.join('/')}${place.line === undefined ? '' : `?plain=1#L${place.line}`})`;
}
function findingList(findings, options, fold) {
    const rows = findings.slice(0, options.rows).map((found) => {
        const place = found.line === undefined && found.message.includes(found.file ?? '') ? '' : `${locationLink(found, options)} · `;
        return `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownMessage */ .ju)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(found.message, 600))} <sub>${place}${found.rule}</sub>`;
    });
    return { head: '', rows, total: findings.length, fold };
}
const warningList = (findings, options) => findingList(findings, options, (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pluralize */ .td)(findings.length, 'warning'));
const errorMarkdown = (report, name, options, nextStep = '') => (0,_fit_js__WEBPACK_IMPORTED_MODULE_4__/* .fitToBytes */ .u8)([titleLine(report, name, 'Cannot judge'), findingList(report.findings, options), nextStep, options.footer ?? ''], options.maxBytes);


/***/ }),

/***/ 65451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isMentionedInTests),
/* harmony export */   r: () => (/* binding */ missingCaseHints)
/* harmony export */ });
/* harmony import */ var _languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4944);

/** For each case that the test sources mention, why that alone does not prove it. */
function missingCaseHints(sources, linker) {
    const hints = new Map();
    for (const source of sources) {
        for (const { text, line } of source.looseComments) {
            const hint = `${source.path}:${line} mentions it, but not on a test. Move that onto the test that proves it.`;
            for (const each of linker.mentionedIn(text, source))
                hints.set(each, hint);
        }
    }
    for (const test of sources.flatMap(_languages_test_source_js__WEBPACK_IMPORTED_MODULE_0__/* .testsIn */ .pu)) {
        const hint = `The test at ${test.source.path}:${test.line} cites it, but no result is clearly that test's. Check that it ran.`;
        for (const each of linker.claimedBy(test))
            hints.set(each, hint);
    }
    return hints;
}
/** Whether a `case-missing` finding carries one of those hints. */
const isMentionedInTests = ({ message }) => /mentions it, but|cites it, but/.test(message);


/***/ })

};
;