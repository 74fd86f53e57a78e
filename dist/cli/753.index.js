"use strict";
exports.id = 753;
exports.ids = [753];
exports.modules = {

/***/ 13744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   jD: () => (/* binding */ tableRow)
/* harmony export */ });
/** Room for "… and 100000 more." and a closing tag. */
const CLOSING_BYTES = 64;
const bytes = (text) => Buffer.byteLength(text);
const opening = ({ head, fold }) => (fold === undefined ? '' : `<details><summary>${fold}</summary>\n\n`) + head;
/** Markdown of at most `maxBytes` UTF-8 bytes. Earlier listings are served first, and each says what it left out. */
function fit(parts, maxBytes) {
    const present = parts.filter((part) => (typeof part === 'string' ? part !== '' : part.rows.length > 0));
    let left = present.reduce((room, part) => room - 2 - (typeof part === 'string' ? bytes(part) : bytes(opening(part)) + CLOSING_BYTES), maxBytes);
    const texts = present.map((part) => {
        if (typeof part === 'string')
            return part;
        const { rows, total = rows.length, joint = '\n', fold } = part;
        let shown = 0;
        while (shown < rows.length && bytes(rows[shown]) + joint.length <= left)
            left -= bytes(rows[shown++]) + joint.length;
        const more = total > shown ? `\n\n… and ${total - shown} more.` : '';
        return `${opening(part)}${rows.slice(0, shown).join(joint)}${more}${fold === undefined ? '' : '\n\n</details>'}`;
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
/* harmony export */   aE: () => (/* binding */ placeLink)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13744);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84354);




const ICONS = { pass: '✅', fail: '❌', pending: '⏳', error: '⚠️' };
const titleLine = ({ verdict }, name, headline) => `### ${ICONS[verdict]} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(name)}: ${headline}`;
function placeLink(place, { blobUrl }) {
    if (place.file === undefined)
        return '';
    const shown = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)((0,_headline_js__WEBPACK_IMPORTED_MODULE_0__/* .placeText */ .Z9)(place), 200);
    if (blobUrl === undefined || place.file.startsWith('/'))
        return (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(shown, true);
    const path = place.file
        .split('/')
        .map((name) => encodeURIComponent(name.replace(/\p{Cs}/gu, '')).replace(/[()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`));
    return `[${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(shown.slice(shown.lastIndexOf('/') + 1))}](${blobUrl}/${path.join('/')}${place.line === undefined ? '' : `?plain=1#L${place.line}`})`;
}
function findingList(findings, page, fold) {
    const rows = findings.slice(0, page.rows).map((found) => {
        const place = found.line === undefined && found.message.includes(found.file ?? '') ? '' : `${placeLink(found, page)} · `;
        return `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownMessage */ .ju)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(found.message, 600))} <sub>${place}${found.rule}</sub>`;
    });
    return { head: '', rows, total: findings.length, fold };
}
const warningList = (findings, page) => findingList(findings, page, (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings.length, 'warning'));
const errorMarkdown = (report, name, page, nextStep = '') => (0,_fit_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .Uj)([titleLine(report, name, 'Cannot judge'), findingList(report.findings, page), nextStep, page.footer ?? ''], page.maxBytes);


/***/ }),

/***/ 66753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acceptanceReport: () => (/* binding */ acceptanceReport),
/* harmony export */   verifyMarkdown: () => (/* binding */ verifyMarkdown)
/* harmony export */ });
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81017);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13744);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84354);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42495);






const code = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownCode */ .D9)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 200), true);
const words = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 120));
function caseTable(title, cases, page, column, detail) {
    return {
        head: `**${title} (${cases.length})**\n\n${(0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Case', 'Title', 'Spec', column)}`,
        rows: cases
            .slice(0, page.rows)
            .map((each) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .citationOf */ .Rw)(each)), words(each.title), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .placeLink */ .aE)(each, page), detail(each))),
        total: cases.length,
    };
}
function body(report, page, folds) {
    const { cases, findings, criteria } = report;
    const owed = (wanted) => cases.filter(({ status, required }) => status === wanted && (required || status === 'failed'));
    const [failed, missing] = [owed('failed'), owed('missing')];
    const others = findings.filter((found) => !(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .isCaseFinding */ .gO)(found));
    const section = (title, head, rows, joint) => folds ? { fold: title, head, rows, joint } : { head: `**${title}**\n\n${head}`, rows, joint };
    const ids = (title, list) => section(`${title} (${list.length})`, '', list.map((each) => code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .citationOf */ .Rw)(each))), ', ');
    const groups = (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .groupsOf */ .c1)(cases).map(({ name, required, passed, ...rest }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(words(name), `${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .bar */ .M0)(passed, required, 10).join('')} ${passed}/${required}`, rest.failed, rest.skipped, rest.missing));
    const hinted = findings.filter(({ rule, message }) => rule === 'case-missing' && /mentions it|cites it/.test(message));
    return [
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .findingList */ .QQ)(others.filter(({ severity }) => severity === 'error'), page),
        caseTable('Failed', failed, page, 'Why', ({ tests: [test] }) => words(test?.message ?? test?.name ?? '')),
        caseTable('Missing', missing, page, "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
        caseTable('Skipped', owed('skipped'), page, 'Test', ({ tests: [test] }) => words(test?.name ?? '')),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .findingList */ .QQ)(hinted, page, `Mentioned in the tests, but not proved (${hinted.length})`),
        ids('All failed cases', failed.length > page.rows ? failed : []),
        ids('All missing cases', missing.length > page.rows ? missing : []),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .warningList */ .Vb)(others.filter(({ severity }) => severity !== 'error'), page),
        section('By scenario or spec', (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Name', 'Passed', 'Failed', 'Skipped', 'Missing'), groups),
        ids('Planned, not required yet', cases.filter(({ planned }) => planned)),
        ids('Manual', cases.filter(({ status }) => status === 'manual')),
        section('Acceptance criteria', (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Criterion', 'Title', 'Cases', 'State'), criteria.map(({ id, title, cases: linked, status }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(code(id), words(title), words(linked.join(', ')), status))),
    ];
}
/** For the pull request's comment, the check run and the step summary. */
function verifyMarkdown(report, name, page) {
    const { summary: { coverage, passRate }, tests, } = report;
    const rates = `Coverage **${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(coverage)}** · pass rate **${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(passRate)}** · ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(tests.passed + tests.failed + tests.skipped, 'test')} read`;
    return (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .fit */ .Uj)([(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .titleLine */ .Nl)(report, name, (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyHeadline */ .Qh)(report)), rates, ...body(report, page, true), page.footer ?? ''], page.maxBytes);
}
/** The document that a team keeps. It has no date, so it changes only when the results do. */
function acceptanceReport(report) {
    const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
    const totals = (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'Coverage', 'Pass rate') +
        (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(required, passed, failed, skipped, missing, manual, (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(coverage), (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(passRate));
    const page = { maxBytes: Infinity, rows: Infinity };
    return (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .fit */ .Uj)([
        '# Acceptance report',
        `**${_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICT_WORDS */ ._G[report.verdict]}**: ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyHeadline */ .Qh)(report)}.`,
        totals,
        ...body(report, page, false),
    ], Infinity);
}


/***/ })

};
;