"use strict";
exports.id = 6753;
exports.ids = [6753];
exports.modules = {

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
function locationLink(place, { blobUrl }) {
    if (place.file === undefined)
        return '';
    const shown = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)((0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .locationText */ .fN)(place), 200);
    if (blobUrl === undefined || place.file.startsWith('/'))
        return (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownCode */ .D9)(shown, true);
    const path = place.file
        .split('/')
        .map((name) => encodeURIComponent(name.replace(/\p{Cs}/gu, '')).replace(/[()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`));
    return `[${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(shown.slice(shown.lastIndexOf('/') + 1))}](${blobUrl(place.file)}/${path.join('/')}${place.line === undefined ? '' : `?plain=1#L${place.line}`})`;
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

/***/ 66753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acceptanceReport: () => (/* binding */ acceptanceReport),
/* harmony export */   verifyMarkdown: () => (/* binding */ verifyMarkdown)
/* harmony export */ });
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91363);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84354);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42495);






const code = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownCode */ .D9)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 200), true);
const words = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text, 120));
function caseTable(title, cases, options, column, detail) {
    return {
        head: `**${title} (${cases.length})**\n\n${(0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Case', 'Title', 'Spec', column)}`,
        rows: cases
            .slice(0, options.rows)
            .map((each) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .qualifiedId */ .sZ)(each)), words(each.title), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .locationLink */ .su)(each, options), detail(each))),
        total: cases.length,
    };
}
function suggestionTable(missing, options) {
    const cases = missing.filter(({ suggestions }) => suggestions?.length);
    const title = '**Tests that may prove them.** If one does, cite the case: `speclatch link CASE FILE:LINE`.';
    return {
        head: `${title}\n\n${(0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Case', 'Likeliest first')}`,
        rows: cases
            .slice(0, options.rows)
            .map((each) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .qualifiedId */ .sZ)(each)), (each.suggestions ?? []).map((test) => `${words(test.name)} · ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .locationLink */ .su)(test, options)}`).join('<br>'))),
        total: cases.length,
    };
}
function body(report, options, folds) {
    const { cases, findings, criteria } = report;
    const withStatus = (wanted) => cases.filter(({ status, required }) => status === wanted && (required || status === 'failed'));
    const [failed, missing] = [withStatus('failed'), withStatus('missing')];
    const others = (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsBesideCases */ .QC)(report);
    const section = (title, head, rows, separator) => folds ? { fold: title, head, rows, separator } : { head: `**${title}**\n\n${head}`, rows, separator };
    const ids = (title, list) => section(`${title} (${list.length})`, '', list.map((each) => code((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .qualifiedId */ .sZ)(each))), ', ');
    const groups = (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .countByGroup */ .Ge)(cases).map(({ name, required, passed, ...rest }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(words(name), `${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .progressBar */ .hr)(passed, required, 10).join('')} ${passed}/${required}`, rest.failed, rest.skipped, rest.missing));
    const hinted = findings.filter(({ rule, message }) => rule === 'case-missing' && /mentions it|cites it/.test(message));
    return [
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .findingList */ .QQ)(others.filter(({ severity }) => severity === 'error'), options),
        caseTable('Failed', failed, options, 'Why', ({ tests: [test] }) => words(test?.message ?? test?.name ?? '')),
        caseTable('Missing', missing, options, "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
        suggestionTable(missing, options),
        caseTable('Skipped', withStatus('skipped'), options, 'Test', ({ tests: [test] }) => words(test?.name ?? '')),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .findingList */ .QQ)(hinted, options, `Mentioned in the tests, but not proved (${hinted.length})`),
        ids('All failed cases', failed.length > options.rows ? failed : []),
        ids('All missing cases', missing.length > options.rows ? missing : []),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .warningList */ .Vb)(others.filter(({ severity }) => severity !== 'error'), options),
        section('By scenario or spec', (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Name', 'Passed', 'Failed', 'Skipped', 'Missing'), groups),
        ids('Planned, not required yet', cases.filter(({ planned }) => planned)),
        ids('Manual', cases.filter(({ status }) => status === 'manual')),
        section('Acceptance criteria', (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Criterion', 'Title', 'Cases', 'State'), criteria.map(({ id, title, cases: linked, status }) => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(code(id), words(title), words(linked.join(', ')), status))),
    ];
}
/** For the pull request's comment, the check run and the step summary. */
function verifyMarkdown(report, name, options) {
    const { summary: { coverage, passRate }, tests, } = report;
    const changes = (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .gainsAndLosses */ .tl)(report);
    const rates = `Coverage **${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(coverage)}** · pass rate **${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(passRate)}** · ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pluralize */ .td)(tests.passed + tests.failed + tests.skipped, 'test')} read`;
    return (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .fitToBytes */ .u8)([
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .titleLine */ .Nl)(report, name, (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyHeadline */ .Qh)(report)),
        changes && `**This change:** ${changes}.`,
        rates,
        ...body(report, options, true),
        options.footer ?? '',
    ], options.maxBytes);
}
/** The document that a team keeps. It has no date, so it changes only when the results do. */
function acceptanceReport(report) {
    const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
    const totals = (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableHead */ .PP)('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'Coverage', 'Pass rate') +
        (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .tableRow */ .jD)(required, passed, failed, skipped, missing, manual, (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(coverage), (0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .rateText */ .cf)(passRate));
    const options = { maxBytes: Infinity, rows: Infinity };
    return (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .fitToBytes */ .u8)([
        '# Acceptance report',
        `**${_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICT_WORDS */ ._G[report.verdict]}**: ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyHeadline */ .Qh)(report)}.`,
        totals,
        ...body(report, options, false),
    ], Infinity);
}


/***/ })

};
;