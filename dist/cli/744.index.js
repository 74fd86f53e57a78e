"use strict";
exports.id = 744;
exports.ids = [744];
exports.modules = {

/***/ 50744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  traceabilityPage: () => (/* binding */ traceabilityPage)
});

// EXTERNAL MODULE: ./src/ids/slug.ts
var slug = __webpack_require__(45627);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/headline.ts
var render_headline = __webpack_require__(84354);
;// CONCATENATED MODULE: ./src/render/html-script.ts
/** Runs in the traceability page. It draws a page of rows at a time, so 10,000 cases filter as fast as 10. */
const SCRIPT = `
const PAGE = 200;
const cases = JSON.parse(document.getElementById('cases').textContent);
const [form, body, more, output] = ['form', 'tbody', 'button', 'output'].map((tag) => document.querySelector(tag));
const { text, state, group } = form.elements;
for (const each of cases) each.words = [each.group, each.requirement, each.id, each.title, each.place, ...each.tests].join(' ').toLowerCase();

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
  const tests = each.tests.map((test) => element('div', '', test));
  const hints = [
    each.likely && element('small', '', 'Likely: ' + each.likely),
    each.cite && element('small', '', 'Cite as ', element('code', '', each.cite)),
  ];
  return [
    isNewSpec && headingRow('spec', each.group),
    (isNewSpec ? each.requirement : each.requirement !== previous.requirement) && headingRow('requirement', each.requirement || 'Others'),
    element('tr', 'case',
      element('td', '', element('code', '', each.id), ' ', each.title, element('small', '', each.place)),
      element('td', '', element('span', 'state ' + each.state.replace(' ', '-'), each.state)),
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
.skipped { --tone: var(--skipped); } .missing { --tone: var(--missing); }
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
th, td { padding: 0.4rem 0.6rem; border-bottom: 1px solid var(--line); vertical-align: top; overflow-wrap: anywhere; }
`;

;// CONCATENATED MODULE: ./src/render/html.ts








const STATES = ['failed', 'missing', 'skipped', 'passed', 'manual', 'planned', 'not required'];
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
const hashOf = (text) => `'sha256-${process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('base64')}'`;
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
/** One row per case, for the page's script to filter and draw. */
function rowsOf({ cases, criteria }) {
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
        title: (0,slug/* idSaysTitle */.a)(each) ? '' : each.title,
        place: (0,render_headline/* locationText */.fN)(each),
        state: stateOf(each),
        tests: each.tests.map(({ name, message }) => (message ? `${name}: ${message}` : name)),
        likely: each.suggestions?.[0] && `${each.suggestions[0].name} (${(0,render_headline/* locationText */.fN)(each.suggestions[0])})`,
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
        ...(0,render_headline/* ratesOf */.j1)(report).map(([name, rate]) => [name === 'coverage' ? 'Coverage (tested)' : 'Pass rate of tested', rate]),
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
${others.length > 0 ? `<details${others[0]?.severity === 'error' ? ' open' : ''}><summary>Other findings (${others.length})</summary><ul>${problems.join('')}</ul></details>` : ''}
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
<table><thead><tr><th scope="col">Case</th><th scope="col">State</th><th scope="col">Tests</th></tr></thead><tbody></tbody></table>
<button type="button" hidden>Show more</button>
</main>
<script type="application/json" id="cases">${rowsOf(report)}</script>
<script>${SCRIPT}</script>
</html>
`;
}


/***/ })

};
;