"use strict";
exports.id = 3296;
exports.ids = [3296];
exports.modules = {

/***/ 13296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeDocuments: () => (/* binding */ writeDocuments)
});

// EXTERNAL MODULE: ./src/files/origin.ts
var origin = __webpack_require__(31305);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
;// CONCATENATED MODULE: ./src/files/write.ts



/** Writes a report that was asked for by name. */
function writeOutput(directory, file, text) {
    const path = (0,external_node_path_.resolve)(directory, file);
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text);
    }
    catch (error) {
        throw new finding/* CannotJudgeError */.$T('write-failed', `${file} cannot be written: ${(0,finding/* errorMessage */.gJ)(error)}. Choose another place.`, {
            file,
        });
    }
}

// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/verify/case-rules.ts
var case_rules = __webpack_require__(51239);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/evidence.ts
var evidence = __webpack_require__(16111);
// EXTERNAL MODULE: ./src/render/fit.ts
var fit = __webpack_require__(91363);
// EXTERNAL MODULE: ./src/render/headline.ts
var render_headline = __webpack_require__(84354);
// EXTERNAL MODULE: ./src/render/markdown.ts
var markdown = __webpack_require__(42495);
// EXTERNAL MODULE: ./src/render/untested.ts
var untested = __webpack_require__(50864);
;// CONCATENATED MODULE: ./src/render/acceptance-report.ts










const code = (text) => (0,render_escape/* markdownCode */.D9)((0,model_text/* excerpt */.Kb)(text, 200), true);
const WHOLE = { maxBytes: Infinity, rows: Infinity, isUnfolded: true };
const caseTable = (title, cases, column, detail) => ({
    head: `**${title} (${cases.length})**\n\n${(0,fit/* tableHead */.PP)('Case', 'Title', 'Spec', column)}`,
    rows: cases.map((each) => (0,fit/* tableRow */.jD)(code((0,spec/* qualifiedId */.sZ)(each)), (0,markdown/* markdownWords */.Lx)(each.title), (0,markdown/* locationLink */.su)(each, WHOLE), detail(each))),
});
/** What is true of the whole run, whatever went wrong in it. Each has a title in `fold`. */
function overviewListings({ cases, criteria }) {
    const ids = (title, list) => ({
        fold: `${title} (${list.length})`,
        head: '',
        rows: list.map((each) => code((0,spec/* qualifiedId */.sZ)(each))),
        separator: ', ',
    });
    return [
        {
            fold: 'By scenario or spec',
            head: (0,fit/* tableHead */.PP)('Name', 'Passed', 'Failed', 'Skipped', 'Missing'),
            rows: (0,render_headline/* countByGroup */.Ge)(cases).map(({ name, required, passed, failed, skipped, missing }) => (0,fit/* tableRow */.jD)((0,markdown/* markdownWords */.Lx)(name), `${(0,render_headline/* progressBar */.hr)(passed, required, 10).join('')} ${passed}/${required}`, failed, skipped, missing)),
        },
        ids('Planned, not required yet', cases.filter(({ planned }) => planned)),
        ids('Manual', cases.filter(({ status }) => status === 'manual')),
        {
            fold: 'Acceptance criteria',
            head: (0,fit/* tableHead */.PP)('Criterion', 'Title', 'Cases', 'State'),
            rows: criteria.map(({ id, title, cases: linked, status }) => (0,fit/* tableRow */.jD)(code(id), (0,markdown/* markdownWords */.Lx)(title), (0,markdown/* markdownWords */.Lx)(linked.join(', ')), status)),
        },
    ];
}
/** The document that a team keeps. It has no date, so it changes only when the results do. */
function acceptanceReport(report) {
    const { required, passed, failed, skipped, missing, manual, coverage, passRate } = report.summary;
    const others = (0,render_headline/* findingsBesideCases */.QC)(report);
    const hinted = report.findings.filter((found) => found.rule === 'case-missing' && (0,case_rules/* isMentionedInTests */._G)(found));
    return (0,fit/* fitToBytes */.u8)([
        '# Acceptance report',
        `**${render_headline/* VERDICT_WORDS */._G[report.verdict]}**: ${(0,render_headline/* verifyHeadline */.Qh)(report)}.`,
        (0,fit/* tableHead */.PP)('Required', 'Passed', 'Failed', 'Skipped', 'Missing', 'Manual', 'With a result', 'Pass rate') +
            (0,fit/* tableRow */.jD)(required, passed, failed, skipped, missing, manual, (0,render_headline/* rateText */.cf)(coverage), (0,render_headline/* rateText */.cf)(passRate)),
        (0,markdown/* findingList */.QQ)(others.filter(finding/* isError */.bJ), WHOLE),
        caseTable('Failed', (0,render_headline/* gapsOf */.dc)(report, 'failed'), 'Why', ({ tests: [test] }) => (0,markdown/* markdownWords */.Lx)(test?.message ?? test?.name ?? '')),
        caseTable('Missing', (0,render_headline/* gapsOf */.dc)(report, 'missing'), "Put this in its test's name or comment", ({ cite = '' }) => code(cite)),
        caseTable('Skipped', (0,render_headline/* gapsOf */.dc)(report, 'skipped'), 'Test', ({ tests: [test] }) => (0,markdown/* markdownWords */.Lx)(test?.name ?? '')),
        (0,markdown/* findingList */.QQ)(hinted, WHOLE, `Mentioned in the tests, but not proved (${hinted.length})`),
        ...(0,markdown/* reviewListings */.MV)(others, WHOLE),
        ...(0,untested/* untestedListings */.M)(report, WHOLE),
        ...(0,evidence/* evidenceListings */.JM)(report, WHOLE),
        ...overviewListings(report).map(({ fold = '', head, ...rest }) => ({ ...rest, head: `**${fold}**\n\n${head}` })),
    ], Infinity);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
;// CONCATENATED MODULE: ./src/render/html-script.ts
/** Runs in the traceability page. It draws a page of rows at a time, so 10,000 cases filter as fast as 10. */
const SCRIPT = `
const PAGE = 200;
const cases = JSON.parse(document.getElementById('cases').textContent);
const [form, body, more, output] = ['form', 'tbody', 'button', 'output'].map((tag) => document.querySelector(tag));
const { text, state, group } = form.elements;
for (const each of cases) each.words = [each.group, each.requirement, each.id, each.title, each.place, each.expected, each.byHand, ...each.steps, ...each.tests.flatMap((test) => [test.names, test.place, test.assertions])].join(' ').toLowerCase();

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function headingRow(className, title) {
  return element('tr', className, Object.assign(element('th', '', title), { colSpan: 3, scope: 'rowgroup' }));
}

/** A case's row, under the headings of its spec and requirement if it is the first of them. */
function rowsOf(each, previous) {
  const isNewSpec = each.group !== previous?.group;
  const tests = each.tests.map(({ names, place, assertions = [] }) =>
    element('div', 'test', ...names.map((name) => element('div', '', name)), element('small', '', place), ...assertions.map((code) => element('pre', '', code))));
  const steps = element('ul', 'steps', ...each.steps.map((step) => element('li', '', step)));
  const isInSteps = each.expected?.split('; ').every((part) => each.steps.some((step) => step.includes(part)));
  const expected = each.expected && !isInSteps ? element('div', 'expected', each.expected) : '';
  const optional = each.isOptional && ['passed', 'failed', 'skipped'].includes(each.state) ? element('small', '', 'not required') : '';
  const hints = [
    each.mutation && element('small', each.isDoubted ? 'doubt' : '', each.mutation),
    each.byHand && element('div', '', each.byHand),
    each.closest && element('small', '', 'Closest: ' + each.closest),
    each.cite && element('small', '', 'Cite as ', element('code', '', each.cite)),
  ];
  return [
    isNewSpec && headingRow('spec', each.group),
    (isNewSpec ? each.requirement : each.requirement !== previous.requirement) && headingRow('requirement', each.requirement || 'Others'),
    element('tr', 'case',
      element('td', '', element('code', '', each.id), ' ', each.title, element('small', '', each.place), steps, expected),
      element('td', '', element('span', 'state ' + each.state.replace(' ', '-'), each.state), optional),
      element('td', '', ...tests, ...hints.filter(Boolean))),
  ].filter(Boolean);
}

let matches = [];
let shown = 0;
function showMore() {
  const page = matches.slice(shown, shown + PAGE);
  body.append(...page.flatMap((each, index) => rowsOf(each, matches[shown + index - 1])));
  shown += page.length;
  more.hidden = shown === matches.length;
  output.value = 'Showing ' + shown + ' of ' + matches.length;
}

function filter() {
  shown = 0;
  const words = text.value.toLowerCase().split(' ').filter(Boolean);
  const fits = (select, value) => select.value === '' || select.value === value;
  matches = cases.filter((each) => fits(state, each.state) && fits(group, each.group) && words.every((word) => each.words.includes(word)));
  body.replaceChildren();
  showMore();
}

form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
more.addEventListener('click', showMore);
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === text) return;
  event.preventDefault();
  text.focus();
});
filter();
`;

;// CONCATENATED MODULE: ./src/render/html-style.ts
const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --ink: #1f2328; --soft: #59636e; --line: #d1d9e0; --panel: #f6f8fa;
  --passed: #1a7f37; --failed: #cf222e; --skipped: #8250df; --missing: #9a6700;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --ink: #f0f6fc; --soft: #9198a1; --line: #3d444d; --panel: #151b23;
    --passed: #3fb950; --failed: #ff7b72; --skipped: #ab7df8; --missing: #d29922;
  }
}
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 76rem; margin: auto; padding: 1.5rem; }
h1 { font-size: 1.5rem; margin: 0 0 1rem; }
h2 { font-size: 1.05rem; margin: 1.5rem 0 0.5rem; }
small { display: block; color: var(--soft); }
code { font: 600 0.9em ui-monospace, monospace; }
:focus-visible { outline: 2px solid #4493f8; outline-offset: 2px; }
.passed { --tone: var(--passed); } .failed { --tone: var(--failed); }
.skipped { --tone: var(--skipped); } .missing, .waived { --tone: var(--missing); }
.verdict { background: var(--tone); color: var(--page); border-radius: 6px; padding: 0.1em 0.5em; margin-right: 0.3em; }
.state { color: var(--tone, var(--soft)); border: 1px solid; border-radius: 1em; padding: 0 0.6em; white-space: nowrap; font-size: 0.9em; }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(7rem, 1fr)); gap: 0.75rem; }
dl div { background: var(--panel); border: 1px solid var(--line); border-radius: 6px; padding: 0.5rem 0.75rem; }
dt { color: var(--soft); font-size: 0.85em; }
dd { margin: 0; font-size: 1.35rem; font-weight: 600; }
.bars { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)); gap: 0.3rem 2rem; margin: 0 0 0.3rem; padding: 0; }
.origin { color: var(--soft); margin: -0.5rem 0 1rem; }
summary { cursor: pointer; color: var(--soft); }
.bars li { display: grid; grid-template-columns: 2fr 3fr 4.5rem; gap: 0.75rem; align-items: center; font-variant-numeric: tabular-nums; }
.name { overflow-wrap: anywhere; line-height: 1.2; }
svg { width: 100%; height: 0.65rem; border-radius: 1rem; }
rect { fill: var(--tone); }
rect.missing { fill: var(--line); }
form { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center; margin-bottom: 0.75rem; }
input, select, button { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 6px; padding: 0.25rem 0.5rem; max-width: 16rem; }
output { margin-left: auto; color: var(--soft); }
table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-bottom: 1rem; }
th { text-align: left; }
thead th { position: sticky; top: 0; background: var(--page); color: var(--soft); font-weight: 400; }
thead th:nth-child(2) { width: 6rem; }
.spec th { background: var(--panel); font-size: 1.05rem; }
.requirement th { font-weight: 600; }
.case td:first-child { padding-left: 1.4rem; }
.steps { margin: 0.2rem 0 0; padding: 0; list-style: none; }
.test + .test { margin-top: 0.6rem; }
.doubt { color: var(--missing); font-weight: 600; }
pre { margin: 0.2rem 0 0; padding: 0.15rem 0.4rem; border-radius: 4px; background: var(--panel); font: 0.85em ui-monospace, monospace; white-space: pre-wrap; }
@media (max-width: 40rem) { thead { display: none; } table, tbody, tr, th, td { display: block; } .case td:not(:last-child) { border: 0; padding-bottom: 0; } .case td { padding-left: 1.4rem; } }
th, td { padding: 0.4rem 0.6rem; border-bottom: 1px solid var(--line); vertical-align: top; overflow-wrap: anywhere; }
`;

;// CONCATENATED MODULE: ./src/render/html.ts











const STATES = ['failed', 'missing', 'skipped', 'waived', 'passed', 'manual', 'planned', 'not required'];
const MAX_FINDINGS = 50;
/** The specs after these are folded. */
const SPECS_SHOWN = 12;
/** Those with failures first, then by the share that passed. */
const worstFirst = (cases) => (0,render_headline/* countByGroup */.Ge)(cases).sort((a, b) => Number(b.failed > 0) - Number(a.failed > 0) || a.passed / a.required - b.passed / b.required);
function originText({ repository, commit, hasEdits, date }) {
    const version = commit === undefined ? [] : [`commit ${commit.slice(0, 7)}${hasEdits ? ' with uncommitted edits' : ''}`];
    return (0,render_escape/* htmlText */.js)([repository, ...version, `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`].join(' · '));
}
const stateOf = ({ status, required, planned }) => status !== 'missing' || required ? status : planned ? 'planned' : 'not required';
/** Inline content is allowed by its hash, so nothing else in the page could run even if it got past the escaping. */
const hashOf = (text) => `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
function barOf(group) {
    let x = 0;
    const parts = ['passed', 'failed', 'skipped', 'missing'].map((status) => {
        const rect = `<rect class="${status}" x="${x}" width="${group[status]}" height="1"/>`;
        x += group[status];
        return group[status] > 0 ? rect : '';
    });
    const name = (0,render_escape/* htmlText */.js)(group.name);
    const picture = `<svg viewBox="0 0 ${group.required} 1" preserveAspectRatio="none" aria-hidden="true">${parts.join('')}</svg>`;
    return `<li><span class="name" title="${name}">${name}</span>${picture}<span>${group.passed}/${group.required}</span></li>`;
}
function byHandText({ waiver, signOff }, now) {
    if (waiver)
        return `Waived ${(0,untested/* ageText */.X)(waiver.date, now)}: ${waiver.reason}`;
    return (signOff &&
        `${signOff.result === 'passed' ? 'Signed off' : 'Failed by hand'}${signOff.notes ? `: ${signOff.notes}` : ''}`);
}
/** One row per case, for the page's script to filter and draw. */
function rowsOf(report, now) {
    const { cases, criteria } = report;
    const isSurvivor = (0,evidence/* survivorChecker */.kM)(report);
    const traced = new Map();
    for (const { id, title, cases: ids } of criteria)
        for (const each of ids)
            (0,collections/* addToGroup */.Mr)(traced, each, `${id} ${title}`);
    const requirementOf = (each) => each.requirement ?? traced.get(each.id)?.join('; ') ?? '';
    const bySpec = (0,collections/* groupBy */.$z)(cases, ({ group }) => group);
    const ordered = (0,collections/* unique */.Am)([...worstFirst(cases).map(({ name }) => name), ...bySpec.keys()]).flatMap((name) => [...(0,collections/* groupBy */.$z)(bySpec.get(name) ?? [], requirementOf).values()].flat());
    const rows = ordered.map((each) => ({
        group: each.group,
        requirement: requirementOf(each),
        id: (0,spec/* qualifiedId */.sZ)(each),
        title: (0,evidence/* extraTitle */.xK)(each),
        isOptional: !each.required || undefined,
        steps: each.steps().map((step) => (0,model_text/* excerpt */.Kb)(step, 500)),
        expected: each.expected,
        mutation: (0,evidence/* mutationText */.VY)(each),
        isDoubted: isSurvivor(each) || undefined,
        byHand: byHandText(each, now),
        place: (0,render_headline/* locationText */.fN)(each),
        state: stateOf(each),
        tests: (0,evidence/* resultsByTest */.Gi)(each.tests).map((results) => ({
            names: results.map(({ name, message }) => (message ? `${name}: ${message}` : name)),
            place: (0,render_headline/* locationText */.fN)(results[0] ?? {}),
            assertions: results[0]?.assertions,
        })),
        closest: each.suggestions?.[0] && `${(0,model_report/* fullName */.fq)(each.suggestions[0])} (${(0,render_headline/* locationText */.fN)(each.suggestions[0])})`,
        cite: each.cite === (0,spec/* qualifiedId */.sZ)(each) ? undefined : each.cite,
    }));
    return JSON.stringify(rows).replaceAll('<', '\\u003c');
}
function traceabilityPage(report, origin) {
    const { summary, verdict, cases } = report;
    const headline = (0,render_escape/* htmlText */.js)((0,render_headline/* verifyHeadline */.Qh)(report));
    const others = (0,render_headline/* findingsBesideCases */.QC)(report);
    const problems = others
        .slice(0, MAX_FINDINGS)
        .map((found) => `<li><b>${found.severity}</b> ${(0,render_escape/* htmlText */.js)(found.message)} <small>${(0,render_escape/* htmlText */.js)((0,render_headline/* locationText */.fN)(found))}</small></li>`);
    const options = (values) => values.map((value) => `<option value="${(0,render_escape/* htmlText */.js)(value)}">${(0,render_escape/* htmlText */.js)(value)}</option>`).join('');
    const figures = [
        ['Passed', summary.passed],
        ['Failed', summary.failed],
        ['Skipped', summary.skipped],
        ['Missing', summary.missing],
        ...(summary.waived > 0 ? [['Waived', summary.waived]] : []),
        ['Cases with a result', (0,render_headline/* rateText */.cf)(summary.coverage)],
        ...(verdict !== 'pass' && (summary.passRate ?? 100) === 100 ? [] : [['Pass rate', (0,render_headline/* rateText */.cf)(summary.passRate)]]),
    ];
    const bars = worstFirst(cases).map(barOf);
    const barList = (items) => `<ul class="bars">${items.join('')}</ul>`;
    const moreBars = bars.slice(SPECS_SHOWN);
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<title>${render_headline/* VERDICT_WORDS */._G[verdict]}: ${headline}</title>
<style>${STYLE}</style>
<main>
<h1><span class="verdict ${verdict === 'pass' ? 'passed' : 'failed'}">${render_headline/* VERDICT_WORDS */._G[verdict]}</span> ${headline}</h1>
<p class="origin">${originText(origin)}</p>
<dl>${figures.map(([name, value]) => `<div><dt>${name ?? ''}</dt><dd>${value ?? ''}</dd></div>`).join('')}</dl>
${others.length > 0 ? `<details${others[0]?.severity !== 'notice' ? ' open' : ''}><summary>Other findings (${others.length})</summary><ul>${problems.join('')}</ul></details>` : ''}
<h2>Passed by spec, worst first</h2>
${barList(bars.slice(0, SPECS_SHOWN))}
${moreBars.length > 0 ? `<details><summary>${(0,model_text/* pluralize */.td)(moreBars.length, 'more spec')}</summary>${barList(moreBars)}</details>` : ''}
<h2>Cases</h2>
<form role="search">
<label>Search <input type="search" name="text" placeholder="Press / to search"></label>
<label>State <select name="state"><option value="">all</option>${options(STATES)}</select></label>
<label>Spec <select name="group"><option value="">all</option>${options((0,collections/* unique */.Am)(cases.map(({ group }) => group)))}</select></label>
<output aria-live="polite"></output>
</form>
<noscript>The table of cases needs JavaScript.</noscript>
<table><thead><tr><th scope="col">Case, and what it expects</th><th scope="col">State</th><th scope="col">Tests, and what they assert</th></tr></thead><tbody></tbody></table>
<button type="button" hidden>Show more</button>
</main>
<script type="application/json" id="cases">${rowsOf(report, origin.date)}</script>
<script>${SCRIPT}</script>
</html>
`;
}

;// CONCATENATED MODULE: ./src/cli/write-documents.ts




/** Writes what `--report` and `--html` ask for. */
function writeDocuments(directory, flags, report) {
    if (flags.report !== undefined)
        writeOutput(directory, flags.report, acceptanceReport(report));
    if (flags.html !== undefined)
        writeOutput(directory, flags.html, traceabilityPage(report, (0,origin/* originOf */.y)(directory)));
}


/***/ }),

/***/ 16111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ resultsByTest),
/* harmony export */   JM: () => (/* binding */ evidenceListings),
/* harmony export */   PZ: () => (/* binding */ caseLabel),
/* harmony export */   VY: () => (/* binding */ mutationText),
/* harmony export */   bS: () => (/* binding */ expectedLine),
/* harmony export */   kM: () => (/* binding */ survivorChecker),
/* harmony export */   xK: () => (/* binding */ extraTitle)
/* harmony export */ });
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _verify_evidence_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58445);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57789);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84354);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42495);
// What each case expects, beside what its tests assert.








/** The cases after these are folded. */
const CASES_SHOWN = 10;
const TESTS_SHOWN = 3;
const HEADING = '#### Evidence\n\nThese tests passed. Does each assert what its case expects?\n\n';
/** What `mutate` found, in words that claim no more than it shows. */
function mutationText({ mutation, mutationCause }) {
    if (mutation === 'killed')
        return 'A test fails with the changed code emptied.';
    if (mutation === 'survived')
        return 'Its tests pass with the changed code emptied.';
    return (mutation &&
        `Not known with the changed code emptied${mutationCause ? `: ${mutationCause.replace(/\.$/, '')}` : ''}.`);
}
/** A case that the change is not about survives the mutant rightly, so only the others are doubted. */
function survivorChecker({ change }) {
    const ofChange = new Set(change?.cases);
    return (each) => each.mutation === 'survived' && ofChange.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each));
}
/** A case's title, unless its ID or what it expects says the same. */
function extraTitle(each) {
    const start = each.title.slice(0, 40).replace(/…$/, '');
    return (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .idSaysTitle */ .a)(each) || each.expected?.includes(start) ? '' : each.title;
}
/** The ID as a link to the spec, and the title. */
function caseLabel(each, options) {
    const title = extraTitle(each);
    const id = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .linkTo */ .uM)(each, (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownCode */ .D9)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(each.cite ?? (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each), 200)), options);
    return title ? `${id} *${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdownWords */ .Lx)(title, 80)}*` : id;
}
const expectedLine = ({ expected }) => expected ? `<br>**Expects:** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdownWords */ .Lx)(expected, 300)}` : '';
/** The results of one test, such as the rows of a table, share its assertions. */
const resultsByTest = (tests) => [
    ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(tests, (test) => (test.file === undefined ? test : (0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .locationText */ .fN)(test))).values(),
];
function testLine(results, rules, options) {
    const test = results[0];
    const { name, file, assertions } = test;
    const notes = [
        results.length > 1 && `and ${results.length - 1} more of its results`,
        file === undefined ? 'its source was not found' : options.blobUrl === undefined && (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownCode */ .D9)((0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .locationText */ .fN)(test)),
        file !== undefined && !assertions && 'its assertions cannot be read',
        assertions?.length === 0 && 'it asserts nothing',
        assertions?.length === _verify_evidence_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_ASSERTIONS */ .dd && 'it may assert more',
        ...rules.map((rule) => `⚠️ ${rule}`),
    ].filter(Boolean);
    return [
        `  - ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .linkTo */ .uM)(test, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdownWords */ .Lx)(name, 140), options)}${notes.length > 0 ? ` <sub>${notes.join(' · ')}</sub>` : ''}`,
        ...(assertions ?? []).map((assertion) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownCode */ .D9)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(assertion, 200))),
    ].join('<br>');
}
/** The cases of the change come first, and among them those that a finding is about. */
function evidenceListings(report, options) {
    const findingsAt = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(report.findings.filter(({ severity }) => severity !== 'notice'), _headline_js__WEBPACK_IMPORTED_MODULE_3__/* .locationText */ .fN);
    const rulesOf = (test) => test.file === undefined ? [] : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(findingsAt.get((0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .locationText */ .fN)(test))?.map(({ rule }) => rule) ?? []);
    const isSurvivor = survivorChecker(report);
    const isDoubted = (each) => isSurvivor(each) || each.tests.some((test) => rulesOf(test).length > 0);
    const ofChange = report.change && new Set(report.change.cases);
    const rankOf = (each) => isDoubted(each) ? 0 : ofChange?.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each)) === false ? 2 : 1;
    function entry(each) {
        const tests = resultsByTest(each.tests.filter(({ status }) => status === 'passed'));
        const mutation = mutationText(each);
        return [
            `- ${caseLabel(each, options)}${expectedLine(each)}`,
            ...tests.slice(0, TESTS_SHOWN).map((results) => testLine(results, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(results.flatMap(rulesOf)), options)),
            ...(tests.length > TESTS_SHOWN ? [`  - … and ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pluralize */ .td)(tests.length - TESTS_SHOWN, 'more test')}`] : []),
            ...(mutation ? [`  - ${isSurvivor(each) ? '⚠️ ' : ''}${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .markdownWords */ .Lx)(mutation, 200)}`] : []),
        ].join('\n');
    }
    const byRank = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(report.cases.filter(({ status, expected }) => status === 'passed' && expected !== undefined), rankOf);
    const first = [0, 1].flatMap((rank) => byRank.get(rank) ?? []);
    const shown = options.isUnfolded ? Infinity : CASES_SHOWN;
    const rest = [...first.slice(shown), ...(byRank.get(2) ?? [])];
    return [
        { head: HEADING, rows: first.slice(0, shown).map(entry) },
        {
            fold: options.isUnfolded
                ? undefined
                : `Evidence for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pluralize */ .td)(rest.length, first.length > 0 ? 'more case' : 'case')}`,
            head: options.isUnfolded && first.length === 0 ? HEADING : '',
            rows: rest.slice(0, options.rows * 10).map(entry),
            total: rest.length,
        },
    ];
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
/* harmony export */   Lx: () => (/* binding */ markdownWords),
/* harmony export */   MV: () => (/* binding */ reviewListings),
/* harmony export */   Nl: () => (/* binding */ titleLine),
/* harmony export */   Oe: () => (/* binding */ errorMarkdown),
/* harmony export */   QQ: () => (/* binding */ findingList),
/* harmony export */   Vb: () => (/* binding */ warningList),
/* harmony export */   su: () => (/* binding */ locationLink),
/* harmony export */   uM: () => (/* binding */ linkTo)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57789);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91363);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84354);
// What the Markdown of verify and of the gate have in common.






const ICONS = { pass: '✅', fail: '❌', pending: '⏳', error: '⚠️' };
const markdownWords = (text, max = 120) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(text, max));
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
        return `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownMessage */ .ju)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(found.message, 900))} <sub>${place}${found.rule}</sub>`;
    });
    return { head: '', rows, total: findings.length, fold };
}
const warningList = (findings, options) => findingList(findings, options, (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pluralize */ .td)(findings.length, 'warning'));
/** No rule may crowd out the others. */
const SHOWN_PER_RULE = 4;
/** The warnings, unfolded. Past a few of one rule they are folded, with the notices. */
function reviewListings(findings, options) {
    const warnings = findings.filter(({ severity }) => severity === 'warning');
    const shown = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(warnings, ({ rule }) => rule).values()].flatMap((alike) => options.isUnfolded ? alike : alike.slice(0, SHOWN_PER_RULE));
    const isShown = new Set(shown);
    const rest = findings.filter((found) => found.severity !== 'error' && !isShown.has(found));
    const noun = warnings.length > shown.length ? 'more warning' : 'notice';
    return [
        { ...findingList(shown, options), head: '#### Worth a look\n\n' },
        findingList(rest, options, (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pluralize */ .td)(rest.length, noun)),
    ];
}
const errorMarkdown = (report, name, options, nextStep = '') => (0,_fit_js__WEBPACK_IMPORTED_MODULE_5__/* .fitToBytes */ .u8)([titleLine(report, name, 'Cannot judge'), findingList(report.findings, options), nextStep, options.footer ?? ''], options.maxBytes);


/***/ }),

/***/ 50864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ untestedListings),
/* harmony export */   X: () => (/* binding */ ageText)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16111);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42495);



const DAY_MS = 86_400_000;
/** "today", or "3 days ago" */
function ageText(date, now) {
    const days = Math.floor((now.getTime() - Date.parse(`${date}T00:00`)) / DAY_MS);
    return days > 0 ? `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pluralize */ .td)(days, 'day')} ago` : 'today';
}
/** New waivers are never folded. Older ones are shown only if the run needs their cases. */
function untestedListings({ cases, change }, options) {
    const waiverRow = (each) => `- ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .caseLabel */ .PZ)(each, options)}${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .expectedLine */ .bS)(each)}<br>**Why:** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownWords */ .Lx)(each.waiver?.reason ?? '', 400)}${each.waiver?.isNew ? '' : ` <sub>${each.waiver?.date ?? ''}</sub>`}`;
    const signOffRow = (each) => `- ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .caseLabel */ .PZ)(each, options)}${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .expectedLine */ .bS)(each)}<br>${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .linkTo */ .uM)(each.signOff ?? {}, 'Passed', options)}${each.signOff?.notes ? `: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownWords */ .Lx)(each.signOff.notes, 300)}` : ''}`;
    const added = cases.filter(({ waiver }) => waiver?.isNew);
    const older = cases.filter(({ waiver, expected }) => waiver && !waiver.isNew && expected !== undefined);
    const signed = cases.filter(({ signOff, expected }) => signOff?.result === 'passed' && expected !== undefined);
    return [
        { head: '#### Waived by this change\n\n', rows: added.map(waiverRow) },
        options.isUnfolded
            ? { head: '#### Waived\n\n', rows: older.map(waiverRow) }
            : { fold: (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pluralize */ .td)(older.length, change ? 'earlier waiver' : 'waiver'), head: '', rows: older.map(waiverRow) },
        {
            ...(signed.length > 10 && !options.isUnfolded
                ? { fold: `${signed.length} cases signed off by hand`, head: '' }
                : { head: '#### Signed off by hand\n\n' }),
            rows: signed.map(signOffRow),
        },
    ];
}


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