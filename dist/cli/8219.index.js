"use strict";
exports.id = 8219;
exports.ids = [8219];
exports.modules = {

/***/ 61713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ problem),
/* harmony export */   Sz: () => (/* binding */ toFindings),
/* harmony export */   vD: () => (/* binding */ documentNamed),
/* harmony export */   zZ: () => (/* binding */ locationIn)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const problem = (message, { file, line } = {}) => ({ message, file, line });
const toFindings = (rule, problems = []) => problems.map((each) => {
    const found = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(rule, each.message, each);
    return each.isMinor ? (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ)(found) : found;
});
const locationIn = (document, { line }) => ({
    file: document.path,
    line,
});
const documentNamed = ({ documents }, name) => documents.find((document) => name.test(document.name));


/***/ }),

/***/ 76211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ inferredList),
/* harmony export */   F7: () => (/* binding */ RISKS),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   Pm: () => (/* binding */ NO_NEW_BEHAVIOUR),
/* harmony export */   UI: () => (/* binding */ REVERSED_STATUS),
/* harmony export */   wQ: () => (/* binding */ SETTLE_TASK),
/* harmony export */   zJ: () => (/* binding */ inferredRequirement)
/* harmony export */ });
/* unused harmony export inferred */
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35967);

// The parts that the layouts share in a spec that is drafted from tests.
const REVERSED_STATUS = '**Status**: Draft (Reverse-Engineered)';
const UNKNOWN = '[Unknown]';
const RISKS = `## Risks\n\n${UNKNOWN}`;
const NO_NEW_BEHAVIOUR = 'No behaviour changes. This writes down what the tests show today.';
const SETTLE_TASK = 'Confirm or correct each inferred criterion, and fill in what is unknown';
const inferred = ({ title, place }) => `[Inferred] ${title} (${place})`;
/** One line for each criterion. `start` is given its number. */
const inferredList = (criteria, start) => criteria.map((criterion, index) => `${start(index + 1)} ${inferred(criterion)}`).join('\n');
/** The mark is not in a scenario's heading, since removing it there would change the case's ID. */
const inferredRequirement = (title, criteria) => (0,_template_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)('## ADDED Requirements', `### Requirement: ${title}`, 'The system SHALL behave as these scenarios say.', ...criteria.flatMap((criterion) => [`#### Scenario: ${criterion.title}`, `- **THEN** ${inferred(criterion)}`]));


/***/ }),

/***/ 42814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ sectionLines),
/* harmony export */   HJ: () => (/* binding */ editedDocument),
/* harmony export */   U2: () => (/* binding */ replaceSection),
/* harmony export */   UH: () => (/* binding */ appendAt),
/* harmony export */   Uf: () => (/* binding */ removeSection),
/* harmony export */   e$: () => (/* binding */ ownLines)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_file_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89624);


/** The last line with text at or before `end`. */
function lastTextLine({ lines }, end) {
    let line = Math.min(end, lines.length);
    while (line > 0 && lines[line - 1]?.trim() === '')
        line--;
    return line;
}
/** A section's lines, from its heading to its last line with text. */
const sectionLines = (document, { line, end }) => document.lines.slice(line - 1, lastTextLine(document, end));
const RULE = /^(?:-{3,}|\*{3,}|_{3,})\s*$/;
/** A comment on one line, or a link's definition. */
const FOOTNOTE = /^(?:<!--.*-->|\[[^\]]+\]: \S.*)\s*$/;
/**
 * Markdown puts a page's footer in its last section, though it is no part of that: a rule with what is under it, or
 * comments and link definitions. Gives the last line before the footer.
 */
function lastOwnLine(document, heading) {
    const { lines, outline } = document;
    const lastHeading = (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksIn */ .AP)(document, heading).findLast(({ kind }) => kind === 'heading') ?? heading;
    const lastFence = outline.fences.findLast(({ line }) => line <= heading.end);
    const from = Math.max(lastHeading.line, lastFence ? lastFence.line + lastFence.text.split('\n').length : 0);
    let last = lastTextLine(document, heading.end);
    const rule = lines
        .slice(from, last)
        .findIndex((line, index) => RULE.test(line) && lines[from + index - 1]?.trim() === '');
    if (rule >= 0)
        last = lastTextLine(document, from + rule);
    while (last > from && FOOTNOTE.test(lines[last - 1] ?? ''))
        last = lastTextLine(document, last - 1);
    return last;
}
/** A section's lines without the page's footer. */
const ownLines = (document, heading) => document.lines.slice(heading.line - 1, lastOwnLine(document, heading));
/** The last line to overwrite. A footer stays, unless the new text has it too. */
function endOfEdit(document, heading, replacement) {
    const [own, last] = [lastOwnLine(document, heading), lastTextLine(document, heading.end)];
    const footer = document.lines.slice(own, last).filter((line) => line.trim() !== '' && !RULE.test(line));
    const isRuleAlone = footer.length === 0 && replacement.length > 0 && !replacement.some((line) => RULE.test(line));
    return isRuleAlone || footer.some((line) => !replacement.includes(line)) ? own : last;
}
const replaceSection = (document, heading, lines) => ({
    from: heading.line,
    to: endOfEdit(document, heading, lines),
    lines,
});
/** Takes the blank lines before the section with it, so that none pile up. */
const removeSection = (document, heading) => ({
    from: lastTextLine(document, heading.line - 1) + 1,
    to: endOfEdit(document, heading, []),
    lines: [],
});
function appendAt(document, end, lines) {
    const last = lastTextLine(document, end);
    return { from: last + 1, to: last, lines: last > 0 ? ['', ...lines] : lines };
}
/** A document as it would be after these edits. */
function editedDocument({ path, name, lines }, edits) {
    const result = [...lines];
    for (const { from, to, lines: text } of (0,_model_file_change_js__WEBPACK_IMPORTED_MODULE_1__/* .bottomUp */ .PY)(edits))
        result.splice(from - 1, to - from + 1, ...text);
    return new _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .TextDocument */ .V3(path, name, result.join('\n'));
}


/***/ }),

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   MX: () => (/* binding */ datedName),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   S3: () => (/* binding */ modifiedRequirements),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _$: () => (/* binding */ isoDate),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _change_folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35101);
/* harmony import */ var _section_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42814);
// The parts that the layouts' templates share.



/** What `speclatch new` leaves for a person to write. */
const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
const blank = (hint) => `[FILL IN: ${hint}]`;
const paragraphs = (...parts) => `${parts.join('\n\n')}\n`;
const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');
const addedRequirement = (title) => paragraphs('## ADDED Requirements', `### Requirement: ${title}`, `The system SHALL ${BEHAVIOUR}.`, `#### Scenario: ${blank('a name for one way it is used')}`, STEPS);
const inFolder = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
/** `add-login` changes the capability `login`. */
const capabilityFor = (slug) => slug.replace(/^(?:add|create|implement|update|fix)-/, '');
/** A delta that repeats living requirements, to be edited. `note` goes under each heading. */
const modifiedRequirements = ({ spec, requirements }, note) => paragraphs('## MODIFIED Requirements', ...requirements.map(({ heading }) => (0,_section_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionLines */ .De)(spec, heading)
    .toSpliced(1, 0, ...(note ? [note] : []))
    .join('\n')));
const isoDate = (now) => (0,_change_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .localTime */ .HJ)(now).slice(0, 3).join('-');
/** `2026-04-28-`, `260428-`, `20260428-` or `20260428-093000-` */
const DATE_PREFIX = /^(?:\d{4}-\d\d-\d\d|20\d{6}|[2-9]\d[01]\d[0-3]\d)(?:-\d{4}(?:\d\d)?)?-/;
/** Where most proposals are named by their date, the new one's name in the same form. */
function datedName({ existing, slug, now }) {
    const prefixes = existing
        .filter(({ archived }) => !archived)
        .map(({ path }) => DATE_PREFIX.exec((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))?.[0]);
    const dated = prefixes.filter((prefix) => prefix !== undefined);
    if (dated.length * 2 <= prefixes.length)
        return undefined;
    const time = [...(0,_change_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .localTime */ .HJ)(now), String(now.getSeconds()).padStart(2, '0')].join('');
    const digits = Array.from(/^\d{6}-/.test(dated.at(-1) ?? '') ? time.slice(2) : time);
    return `${dated.at(-1)?.replace(/\d/g, () => digits.shift() ?? '0') ?? ''}${slug}`;
}
/** `[FEATURE NAME]`, `{{title}}` or `$ARGUMENTS`, but not the text of a link. */
const PLACEHOLDER = /\[([A-Za-z#][\w #-]{2,20})\](?![([])|\{\{ ?([\w -]{2,20}?) ?\}\}|\$(ARGUMENTS)/g;
/** The label of a field, in a line or a table: `**Author:** ` or `| Date | `. Captures it. */
const field = (names) => String.raw `^([ *|>-]{0,6}(?:${names})[*: |]{1,40})`;
const AUTHOR_FIELD = new RegExp(String.raw `${field('author|owner')}[[<](?:your )?name[\]>]`, 'gim');
const DATE_FIELD = new RegExp(`${field('date|created|(?:last )?updated')}<?YYYY-MM-DD>?`, 'gim');
/** `Status: Draft | In Review | Approved` */
const STATUS_CHOICES = new RegExp(String.raw `${field('status')}\[?(Draft)(?: ?\\?[|/] ?[A-Z][A-Za-z ]*[a-z]){2,}\]?`, 'gim');
/** Fills in what a team's own template asks for and is known. `name` is the proposal's folder or file. */
function fillTemplate(text, { title, slug, now, author }, name = slug) {
    const values = [
        [/^(?:(?:feature|spec) (?:name|title)|feature|title|arguments|description)$/, title],
        [/^(?:(?:###|nnn) feature name|(?:feature )?slug|branch(?: name)?)$/, name],
        [/^(?:date|yyyy mm dd)$/, isoDate(now)],
        [/^author(?: name)?$/, author],
    ];
    const withPlaceholders = text
        .replace(AUTHOR_FIELD, '$1[author]')
        .replace(DATE_FIELD, '$1[date]')
        .replace(STATUS_CHOICES, '$1$2');
    return withPlaceholders.replace(PLACEHOLDER, (whole, ...groups) => {
        const key = (groups[0] ?? groups[1] ?? groups[2] ?? '').toLowerCase().replace(/[_-]/g, ' ');
        return values.find(([pattern]) => pattern.test(key))?.[1] ?? whole;
    });
}
/** `042-login` or `SPEC-042`, but not the year of `2026-04-28-login` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d|-\d\d-\d\d-)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 58219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  template: () => (/* binding */ template_template)
});

// EXTERNAL MODULE: ./src/layouts/lint-rule.ts
var lint_rule = __webpack_require__(61713);
// EXTERNAL MODULE: ./src/layouts/shared/reversed.ts
var reversed = __webpack_require__(76211);
// EXTERNAL MODULE: ./src/layouts/shared/template.ts
var template = __webpack_require__(35967);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/ids/slug.ts
var ids_slug = __webpack_require__(45627);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/layouts/shared/section-edits.ts
var section_edits = __webpack_require__(42814);
;// CONCATENATED MODULE: ./src/layouts/spec-kit/spec-flow.ts







// Spec-Flow keeps a roadmap, and for each feature its notes and a state file.
const ROADMAP_FILE = /^\.spec-flow\/memory\/roadmap\.md$/i;
const WAITING = /^(?:backlog|next|later)\b/;
const waitingEntries = (roadmap) => (0,markdown_document/* headingsOf */.z)(roadmap).filter((heading) => heading.level === 3 && (0,markdown_document/* enclosingSection */.Yn)(heading, WAITING));
/** `### dark-mode` or `### 012-dark-mode` */
function entryAt(roadmap, heading) {
    const [, number, slug = ''] = /^(?:(\d{3})-)?(.*)/.exec((0,ids_slug/* slugify */.Y)((0,inline/* plainText */.wh)(heading.text))) ?? [];
    const text = (0,section_edits/* ownLines */.e$)(roadmap, heading).slice(1).join('\n').trim();
    return { slug, number: number === undefined ? undefined : Number(number), text };
}
const plannedFeatures = (roadmap) => waitingEntries(roadmap).map((heading) => entryAt(roadmap, heading));
function moveToInProgress(roadmap, { slug }) {
    const entry = waitingEntries(roadmap).find((heading) => entryAt(roadmap, heading).slug === slug);
    if (!entry)
        return [];
    const target = (0,markdown_document/* headingsOf */.z)(roadmap).find(({ level, text }) => level === 2 && /^in progress\b/.test((0,inline/* normalizeLabel */.yP)(text)));
    const lines = [...(target ? [] : ['## In Progress', '']), ...(0,section_edits/* ownLines */.e$)(roadmap, entry)];
    return [(0,file_change/* editLines */.SA)(roadmap.path, (0,section_edits/* removeSection */.Uf)(roadmap, entry), (0,section_edits/* appendAt */.UH)(roadmap, target?.end ?? Infinity, lines))];
}
function specFlowFiles({ title, slug, now, existing }, name) {
    const stateFile = existing.at(-1)?.files.some((file) => (0,tree/* baseName */.Fl)(file) === 'state.yaml')
        ? 'state.yaml'
        : 'workflow-state.yaml';
    return {
        'NOTES.md': (0,template/* paragraphs */.qN)(`# Feature: ${title}`, '## Research Findings', '## Checkpoints', `- Spec started: ${(0,template/* isoDate */._$)(now)}`),
        [stateFile]: `feature:
  slug: ${JSON.stringify(slug)}
  title: ${JSON.stringify((0,inline/* plainText */.wh)(title))}
  branch_name: ${JSON.stringify(`feature/${name}`)}
  created: ${now.toISOString().replace(/\.\d+/, '')}
  roadmap_status: in_progress
workflow:
  phase: spec-flow
  status: in_progress
  completed_phases: []
  failed_phases: []
  manual_gates: {}
`,
    };
}

;// CONCATENATED MODULE: ./src/layouts/spec-kit/template.ts




/** Spec-Flow's flags: a description that matches one gets its section. */
const FLAGGED_SECTIONS = [
    [
        /^(?!.*\b(?:worker|job|endpoint)s?\b).*\b(?:screen|page|dashboard|form)s?\b/i,
        `## Screens\n\n- ${(0,template/* blank */.hQ)('each screen, with its empty, loading and error states')}`,
    ],
    [
        /\b(?:improv|optimi[sz]|speed up|reduc|enhanc|faster)/i,
        `## Hypothesis\n\n- **Baseline**: ${(0,template/* blank */.hQ)('the figure today')}\n- **Target**: ${(0,template/* blank */.hQ)('the figure afterwards')}`,
    ],
    [
        /\b(?:track|measur|metric|analytics|engagement|retention|conversion)/i,
        `## Metrics\n\n- ${(0,template/* blank */.hQ)('each metric, its target and where it is measured')}`,
    ],
    [
        /\b(?:migrat|environment variable|env var|breaking change)/i,
        `## Deployment Considerations\n\n- ${(0,template/* blank */.hQ)('migrations, new variables, and how to roll back')}`,
    ],
];
function nameOf(details) {
    const { planned, existing, slug } = details;
    return (0,template/* datedName */.MX)(details) ?? `${String(planned?.number ?? (0,template/* nextNumber */.Pt)(existing, 3)).padStart(3, '0')}-${slug}`;
}
const builtIn = ({ title }) => (0,template/* paragraphs */.qN)(template/* PATHS */.R7, `# Feature Specification: ${title}`, '**Status**: Draft', '## User Scenarios', template/* WHY */.b$, template/* STEPS */.UT, '## Requirements', `- **FR-001**: The system MUST ${template/* BEHAVIOUR */.c$}.`, ...FLAGGED_SECTIONS.filter(([pattern]) => pattern.test(title)).map(([, section]) => section), '## Success Criteria', `- **SC-001**: ${(0,template/* blank */.hQ)('an outcome, with a number')}`);
/** An override comes before the template that it overrides. */
const TEAM_TEMPLATES = [/\/overrides\/spec-template\.md$/i, /\/templates\/spec(?:-template)?\.md$/i];
const template_template = {
    reads: {
        folders: ['.specify/templates', '.spec-flow', 'specs/templates'],
        files: new RegExp([ROADMAP_FILE, ...TEAM_TEMPLATES].map(({ source }) => source).join('|'), 'i'),
    },
    roadmap: ({ documents }) => documents.filter(({ name }) => ROADMAP_FILE.test(name)).flatMap(plannedFeatures),
    files(details) {
        const { title, planned, files } = details;
        const name = nameOf(details);
        const [own] = TEAM_TEMPLATES.flatMap((pattern) => (0,lint_rule/* documentNamed */.vD)(details, pattern) ?? []);
        const spec = own ? (0,template/* fillTemplate */.ou)(own.text, details, name) : builtIn(details);
        return (0,template/* inFolder */._z)(`specs/${name}`, {
            'spec.md': planned?.text ? (0,template/* paragraphs */.qN)(spec.trimEnd(), '## From the Roadmap', planned.text) : spec,
            'tasks.md': (0,template/* paragraphs */.qN)(`# Tasks: ${title}`, `- [ ] T001 ${template/* TASK */.wn}`),
            ...(files.some((file) => file.startsWith('.spec-flow/')) && specFlowFiles(details, name)),
        });
    },
    updates(details) {
        const roadmap = (0,lint_rule/* documentNamed */.vD)(details, ROADMAP_FILE);
        return roadmap && details.planned ? moveToInProgress(roadmap, details.planned) : [];
    },
    reversed: (details, criteria) => ({
        [`specs/${nameOf(details)}/spec.md`]: (0,template/* paragraphs */.qN)(`# Feature Specification: ${details.title}`, reversed/* REVERSED_STATUS */.UI, '## Motivation', reversed/* UNKNOWN */.HV, '## Requirements', (0,reversed/* inferredList */.Ee)(criteria, (number) => `- **FR-${String(number).padStart(3, '0')}**:`), reversed/* RISKS */.F7),
    }),
};


/***/ }),

/***/ 89624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ bottomUp),
/* harmony export */   SA: () => (/* binding */ editLines),
/* harmony export */   x3: () => (/* binding */ createFile)
/* harmony export */ });
const createFile = (path, text) => ({ action: 'create', path, text });
const editLines = (path, ...edits) => ({
    action: 'update',
    path,
    edits,
});
/** The order to apply edits in, so that line numbers hold. Insertions at one place keep their order. */
const bottomUp = (edits) => edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();


/***/ })

};
;