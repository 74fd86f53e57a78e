"use strict";
exports.id = 2235;
exports.ids = [2235];
exports.modules = {

/***/ 33141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ link_command)
});

// EXTERNAL MODULE: ./src/authoring/apply.ts
var apply = __webpack_require__(59233);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/verify/evidence/evidence.ts + 1 modules
var evidence = __webpack_require__(58445);
// EXTERNAL MODULE: ./src/verify/evidence/steps.ts
var evidence_steps = __webpack_require__(80184);
// EXTERNAL MODULE: ./src/verify/suggestions/load-suggestions.ts + 4 modules
var load_suggestions = __webpack_require__(70978);
// EXTERNAL MODULE: ./src/authoring/load-cases.ts
var load_cases = __webpack_require__(98457);
// EXTERNAL MODULE: ./src/authoring/link/load-link.ts
var load_link = __webpack_require__(53017);
;// CONCATENATED MODULE: ./src/authoring/link/load-candidates.ts








/** For each required case that has no test and no waiver: what it says, and what its closest tests assert. */
async function loadCandidates(context) {
    const { lacking, sources } = await (0,load_cases/* loadCaseStates */.$q)(context);
    const { tree } = context.project;
    const { files } = await sources.index();
    const closest = await (0,load_suggestions.loadSuggestions)(files, lacking, context.change, context.obligations.cases);
    const testsOf = (0,collections/* memoize */.Bj)(async (path) => (0,test_source/* testsIn */.pu)((await (0,load_link/* loadEditableTests */.U)(tree, path)).source));
    const candidates = new Map();
    for (const each of lacking) {
        const expected = (0,evidence_steps/* expectedOf */.EX)(each);
        const suggestions = (closest.get(each) ?? []).map(async (suggestion) => {
            const test = (await testsOf(suggestion.file)).findLast(({ line }) => line === suggestion.line);
            return { ...suggestion, assertions: test && (0,evidence/* likeliestAssertions */.WN)(test, expected) };
        });
        const steps = (0,evidence_steps/* stepsOf */.B_)(each);
        candidates.set(each, {
            id: (0,spec/* qualifiedId */.sZ)(each),
            title: each.title,
            steps: steps.length > 0 ? steps : [expected],
            suggestions: await Promise.all(suggestions),
        });
    }
    return candidates;
}

// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/verify/linking/load-tests.ts + 6 modules
var load_tests = __webpack_require__(74302);
// EXTERNAL MODULE: ./src/verify/ratchet/load-histories.ts
var load_histories = __webpack_require__(78626);
// EXTERNAL MODULE: ./src/verify/scope/base-cases.ts
var base_cases = __webpack_require__(88977);
// EXTERNAL MODULE: ./src/authoring/link/link.ts
var link_link = __webpack_require__(7748);
;// CONCATENATED MODULE: ./src/authoring/link/load-headers.ts
// Works out which spec the ambiguous IDs of a test file mean, from facts alone.









/** The commit that last wrote each line. Empty for a file that git does not have. */
const blame = (directory, path) => (0,git/* tryGit */.Ii)(directory, 'blame', '-w', '--porcelain', '--', path)?.match(/^[0-9a-f]{40,64}(?= \d+ \d+)/gm) ?? [];
const specsOf = (cases) => (0,collections/* unique */.Am)(cases.flatMap(({ spec }) => spec ?? []));
/**
 * Each entry holds the specs that define one line's ID and that its commit touched. They must agree on one spec, and
 * speak for at least half of the lines.
 */
function agreedSpec(votes) {
    const cast = votes.filter((specs) => specs.length > 0);
    const [only, other] = (cast[0] ?? []).filter((spec) => cast.every((specs) => specs.includes(spec)));
    return other === undefined && cast.length * 2 >= votes.length ? only : undefined;
}
/** Gives the function that finds the spec which the commits that wrote some citations also touched. */
function historyReader({ directory, inventory }) {
    const specsTouchedBy = (0,collections/* memoize */.Bj)((commit) => {
        const paths = (0,git/* tryGit */.Ii)(directory, 'diff-tree', '-r', '-z', '--root', '--relative', '--name-only', commit)?.split('\0') ?? [];
        const isTouched = ({ path: own }) => paths.some((path) => path === own || (0,tree/* isBelow */.Yw)(own, path));
        return new Set(inventory.proposals.filter(isTouched).map(({ id }) => id));
    });
    return (path, lines, citations) => {
        const commits = blame(directory, path);
        const votes = [...new Map(citations.map(({ text, candidates }) => [text, specsOf(candidates)]))].flatMap(([text, specs]) => commits
            .filter((_, line) => lines[line]?.includes(text))
            .map((commit) => specs.filter((spec) => specsTouchedBy(commit).has(spec))));
        return agreedSpec(votes);
    };
}
/** Gives the function that says what a test cites by the base's specs if it is old, and else by the linked proposal. */
function changeReader({ specs, change, obligations }) {
    if (!change)
        return () => [];
    const onBase = (0,load_histories/* citationsOnBase */.Bw)((0,base_cases/* casesOnBase */.M)(specs, change, obligations));
    const linker = (0,load_tests.createLinker)(obligations.cases, change);
    return (test) => ((0,load_histories/* isOldTest */._z)(test, change) ? onBase(test) : linker.claimedBy(test));
}
/** The base and the linked proposal decide first. Git history decides for the tests that they leave open. */
async function loadSpecHeaders(context) {
    const { project, sources } = context;
    const [linker, index] = [await sources.linker(), await sources.index()];
    const [citedInChange, specInHistory] = [changeReader(context), historyReader(project)];
    async function headersOf(source) {
        const ambiguous = (0,test_source/* testsIn */.pu)(source).flatMap((test) => {
            const citations = (0,test_source/* ancestry */.yy)(test).flatMap((node) => linker.ambiguousIn(node));
            if (citations.length === 0)
                return [];
            const candidates = new Set(citations.flatMap((citation) => citation.candidates));
            const [spec, another] = specsOf(citedInChange(test).filter((each) => candidates.has(each)));
            return { line: test.line, citations, spec: another === undefined ? spec : undefined };
        });
        if (ambiguous.length === 0)
            return [];
        const file = await (0,load_link/* loadEditableTests */.U)(project.tree, source.path);
        const open = ambiguous.filter(({ spec }) => spec === undefined).flatMap(({ citations }) => citations);
        const ofOpen = open.length > 0 ? specInHistory(source.path, file.lines, open) : undefined;
        const meant = (0,collections/* unique */.Am)(ambiguous.map(({ spec = ofOpen }) => spec));
        return meant.flatMap((spec) => {
            if (spec === undefined)
                return [];
            const header = meant.length === 1 ? (0,link_link/* headerEdit */.YF)(file, spec, linker) : undefined;
            const own = ambiguous.filter((each) => (each.spec ?? ofOpen) === spec);
            const edits = header ? [header] : own.flatMap(({ line }) => (0,link_link/* labelEdit */.Tn)(file, line, spec, linker) ?? []);
            return edits.length > 0 ? { file: source.path, spec, edits } : [];
        });
    }
    const headers = [];
    for (const source of index.sources())
        headers.push(...(await headersOf(source)));
    return headers;
}

// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/waivers/load-waivers.ts
var load_waivers = __webpack_require__(82681);
// EXTERNAL MODULE: ./src/authoring/stubs/load-stubs.ts + 1 modules
var load_stubs = __webpack_require__(56981);
// EXTERNAL MODULE: ./src/authoring/stubs/stubs.ts
var stubs = __webpack_require__(3310);
// EXTERNAL MODULE: ./src/authoring/waive/waive.ts
var waive = __webpack_require__(11810);
;// CONCATENATED MODULE: ./src/authoring/link/load-link-plan.ts
// Turns the answers that `link` was given into one plan.









async function loadLinkPlan(context, answers, now) {
    const { project, sources } = context;
    const edits = [];
    const plans = [];
    const notes = [];
    /** One answer that cannot be carried out must not lose the others. */
    async function attempt(work) {
        await work().catch((error) => {
            if (answers.length === 1 || !(error instanceof finding/* CannotJudgeError */.$T))
                throw error;
            notes.push(error.message);
        });
    }
    for (const answer of answers) {
        if (answer.kind === 'header')
            edits.push(...answer.header.edits.map((edit) => ({ path: answer.header.file, edit })));
        if (answer.kind === 'cite')
            await attempt(async () => {
                const file = await (0,load_link/* loadEditableTests */.U)(project.tree, answer.file);
                const edit = (0,link_link/* citationEdit */.uI)(file, answer.line, answer.case, await sources.linker());
                if (edit)
                    edits.push({ path: answer.file, edit });
                else
                    notes.push(`That test in ${answer.file} already cites the case.`);
            });
    }
    const stubbed = answers.flatMap((answer) => (answer.kind === 'stub' ? answer.case : []));
    if (stubbed.length > 0)
        await attempt(async () => plans.push((0,stubs/* planStubs */.D)({ ...(await (0,load_stubs/* loadStubTarget */.uG)(project)), cases: stubbed, findings: [] })));
    const reasons = new Map(answers.flatMap((answer) => (answer.kind === 'waive' ? [[answer.case, answer.reason]] : [])));
    if (reasons.size > 0)
        await attempt(async () => plans.push((0,waive/* planWaivers */.dJ)(reasons, await (0,load_waivers/* loadWaiverFile */.R)(project.tree), now)));
    const edited = [...(0,collections/* groupBy */.$z)(edits, ({ path }) => path)].map(([path, own]) => (0,file_change/* editLines */.SA)(path, ...own.map(({ edit }) => edit)));
    return {
        changes: [...edited, ...plans.flatMap(({ changes }) => changes)],
        steps: [
            ...edits.map(({ path, edit }) => `${path}:${edit.from} gets \`${edit.lines[0]?.trim() ?? ''}\`.`),
            ...notes,
            ...plans.flatMap(({ steps }) => steps),
            ...(answers.length > 1 && edits.length > 0 ? ['Run the tests again, and commit these files.'] : []),
        ],
    };
}

// EXTERNAL MODULE: ./src/change/load-local-change.ts
var load_local_change = __webpack_require__(75549);
// EXTERNAL MODULE: ./src/files/branches.ts
var branches = __webpack_require__(91087);
// EXTERNAL MODULE: ./src/project.ts
var project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/ids/slug.ts
var slug = __webpack_require__(45627);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
;// CONCATENATED MODULE: ./src/render/link-text.ts




const MAX_ASSERTIONS = 3;
/** What the case says, above what each of its closest tests asserts. */
function caseLines({ id, title, steps, suggestions }, paint) {
    const isTitleNews = !(0,slug/* idSaysTitle */.a)({ id, title }) && !steps.some((step) => step.includes(title.slice(0, 40)));
    return [
        `${paint('bold', (0,render_escape/* logText */.kc)(id))}${isTitleNews ? `  ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(title, 80))}` : ''}`,
        ...steps.map((step) => `  ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(step, 200))}`),
        ...(suggestions.length > 0 ? ['  Closest tests, by their words alone:'] : []),
        ...suggestions.flatMap(({ assertions = [], ...test }, index) => [
            (0,terminal/* suggestionLine */.v8)(test, index, paint),
            ...assertions.slice(0, MAX_ASSERTIONS).map((code) => `         ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(code, 140))}`),
        ]),
    ];
}
const headerLines = ({ file, spec }, paint) => [
    `${paint('bold', (0,render_escape/* logText */.kc)(file))}  has IDs that several specs define`,
    `    1. Add \`Spec: ${(0,render_escape/* logText */.kc)(spec)}\`, which the change or the file's history points to`,
];
function linkText({ cases, headers }, paint) {
    const closing = cases.length === 0
        ? 'Every required case has a test or a waiver.'
        : `No test cites ${(0,model_text/* pluralize */.td)(cases.length, 'case')}. Where a test checks the outcome, run \`speclatch link CASE FILE:LINE\`. Write a test for the rest, or waive them.`;
    return (0,terminal/* paragraphs */.qN)(...headers.map((header) => headerLines(header, paint)), ...cases.filter(({ suggestions }) => suggestions.length > 0).map((each) => caseLines(each, paint)), [...(headers.length > 0 ? ['`speclatch link --headers` adds the headers.'] : []), closing]);
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: ./src/model/activity.ts
var activity = __webpack_require__(11412);
// EXTERNAL MODULE: ./src/cli/progress.ts
var progress = __webpack_require__(9851);
;// CONCATENATED MODULE: ./src/cli/ask.ts



/** Asks each question on the terminal, and gives the answers up to where the user quit. Enter only ever skips. */
async function askEach(questions) {
    (0,activity/* watchActivity */.t)(undefined);
    process.stdout.write(progress/* ERASE_LINE */.Qd);
    const terminal = (0,external_node_readline_.createInterface)({ input: process.stdin, output: process.stdout });
    const lines = terminal[Symbol.asyncIterator]();
    async function ask(prompt) {
        terminal.setPrompt(prompt);
        terminal.prompt();
        const next = await lines.next();
        return next.done ? undefined : next.value.trim();
    }
    const answers = [];
    try {
        for (const question of questions) {
            process.stdout.write(`\n${question.lines.join('\n')}\n`);
            for (;;) {
                const typed = (await ask(`${question.prompt}, Enter to skip, q to finish: `)) ?? 'q';
                if (typed.toLowerCase() === 'q')
                    return answers;
                const answer = typed === '' ? undefined : await question.read(typed, async (prompt) => (await ask(prompt)) ?? '');
                if (answer !== undefined)
                    answers.push(answer);
                if (answer !== undefined || typed === '')
                    break;
            }
        }
        return answers;
    }
    finally {
        terminal.close();
    }
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/link.ts















function fromOperands(context, [name = '', place = '', ...more]) {
    const [, file, line] = /^(.+):([1-9]\d*)$/.exec(place) ?? [];
    if (file === undefined || more.length > 0)
        throw new finding/* CannotJudgeError */.$T('usage', 'Give a case and its test, as in `speclatch link FR-001 test/cart.test.js:12`.');
    const path = (0,command/* repositoryPath */.SH)(context.project.directory, file);
    return { kind: 'cite', case: (0,load_cases/* findCase */.Gd)(name, context), file: path, line: Number(line) };
}
const headerQuestion = (header) => ({
    lines: headerLines(header, terminal/* plainPaint */.pG),
    prompt: '1 to add it',
    read: (typed) => (typed === '1' ? { kind: 'header', header } : undefined),
});
function caseQuestion(each, shown, canWaive) {
    const count = shown.suggestions.length;
    const ways = [
        count > 0 && `${count > 1 ? `1-${count}` : '1'} if that test checks this`,
        's to write a stub',
        canWaive && 'w to waive',
    ];
    return {
        lines: caseLines(shown, terminal/* plainPaint */.pG),
        prompt: ways.filter(Boolean).join(', '),
        async read(typed, followUp) {
            const test = /^\d$/.test(typed) ? shown.suggestions[Number(typed) - 1] : undefined;
            if (test)
                return { kind: 'cite', case: each, file: test.file, line: test.line };
            if (/^s$/i.test(typed))
                return { kind: 'stub', case: each };
            const reason = canWaive && /^w(?: |$)/i.test(typed) ? typed.slice(1).trim() || (await followUp('Waive, because: ')) : '';
            return (0,waive/* isReason */.Vs)(reason) ? { kind: 'waive', case: each, reason } : undefined;
        },
    };
}
const link_command = (0,command/* defineCommand */.NB)({
    about: 'cite a case above its test, or go through the cases that have none',
    operands: '[CASE] [FILE:LINE]',
    flags: {
        base: { value: 'REF', about: 'look only at the change since REF' },
        headers: { about: 'say in each test file which spec its IDs mean, where that is certain' },
        ...command/* DRY_RUN_FLAG */.FJ,
    },
    async run(directory, flags, operands) {
        const dryRun = flags['dry-run'] ?? false;
        const base = flags.base ?? (flags.headers ? (0,branches/* findDefaultBranch */.T)(directory)?.ref : undefined);
        const change = base === undefined ? undefined : await (0,load_local_change/* localChange */.W)(directory, base)();
        const context = (0,load_link/* linkContext */.e)(await (0,load_cases/* loadCaseContext */.Y$)(await (0,project/* openProject */.U8)(directory), change));
        async function write(answers, ifNone = 'Nothing was accepted.') {
            const plan = answers.length > 0 ? await loadLinkPlan(context, answers, new Date()) : { changes: [], steps: [ifNone] };
            return (0,command/* outcome */.bu)(await (0,apply/* applyPlan */.g)(directory, plan, dryRun), terminal/* authoringText */.Ns);
        }
        if (operands.length > 0)
            return write([fromOperands(context, operands)]);
        const headers = await loadSpecHeaders(context);
        if (flags.headers)
            return write(headers.map((header) => ({ kind: 'header', header })), 'No test file has ambiguous IDs whose spec is certain. Add `Spec: <name>` to any that verify reports.');
        const cases = await loadCandidates(context);
        const canWaive = context.project.config.verify.allowWaivers;
        const questions = [
            ...headers.map(headerQuestion),
            ...[...cases].map(([each, shown]) => caseQuestion(each, shown, canWaive)),
        ];
        if (questions.length > 0 && process.stdin.isTTY && process.stdout.isTTY && !('json' in flags))
            return write(await askEach(questions));
        const report = {
            ...(await (0,apply/* applyPlan */.g)(directory, { changes: [], steps: [] }, dryRun)),
            cases: [...cases.values()],
            headers: headers.map(({ file, spec }) => ({ file, spec })),
        };
        return (0,command/* outcome */.bu)(report, linkText);
    },
});


/***/ }),

/***/ 91087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ findDefaultBranch),
/* harmony export */   n: () => (/* binding */ resolveHeadAndBase)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25071);

const DEFAULT_BRANCHES = [
    'origin/HEAD',
    'origin/main',
    'origin/master',
    'main',
    'master',
    'origin/develop',
    'origin/trunk',
    'develop',
    'trunk',
];
/** The ref that stands for the default branch here, the remote's before the local one. */
function findDefaultBranch(directory) {
    const patterns = DEFAULT_BRANCHES.map((ref) => `refs/${ref.includes('/') ? 'remotes' : 'heads'}/${ref}`);
    const listed = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(directory, 'for-each-ref', '--format=%(refname) %(symref)', ...patterns)?.split('\n') ?? [];
    const [found, target] = patterns.flatMap((full) => listed.filter((line) => line.startsWith(`${full} `)))[0]?.split(' ') ?? [];
    const ref = (target || found)?.replace(/^refs\/\w+\//, '');
    return ref === undefined ? undefined : { ref, name: ref.replace(/^origin\//, '') };
}
/** The commit and the branch of HEAD and of a base. Starting git is slow, so it is asked once. */
function resolveHeadAndBase(directory, base) {
    const args = ['HEAD^{commit}', `${base}^{commit}`, '--symbolic-full-name', 'HEAD', base, '--'];
    const lines = base.startsWith('-') ? [] : ((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(directory, 'rev-parse', ...args)?.split('\n') ?? []);
    const isAnswered = [0, 1].every((index) => /^[\da-f]+$/.test(lines[index] ?? '')) && !base.includes('..');
    const resolved = (ref, index) => ({
        // Asked on its own, git says what is wrong.
        commit: isAnswered ? lines[index] : (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(directory, ref),
        branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(lines[index + 2] ?? '')?.[1],
    });
    return { head: resolved('HEAD', 0), base: resolved(base, 1) };
}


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


/***/ }),

/***/ 78626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ citationsOnBase),
/* harmony export */   Pm: () => (/* binding */ loadHistories),
/* harmony export */   _z: () => (/* binding */ isOldTest)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91444);
/* harmony import */ var _linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74302);
/* harmony import */ var _linking_resolve_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10720);
/* harmony import */ var _scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24487);






/** A living case, one in a linked proposal, or one that a delta modifies and that this change must prove. */
function rewordedIdentities({ specs, change, obligations }) {
    const proposed = new Set(specs.proposals.flatMap(({ files }) => files));
    const living = specs.cases.filter(({ file }) => !proposed.has(file));
    const inProposals = change.links.flatMap(({ proposal, base }) => [
        ...(0,_scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__/* .rewordedCases */ .c_)(proposal.cases, base?.cases ?? []),
        ...(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(base)
            ? []
            : (0,_scope_obligations_js__WEBPACK_IMPORTED_MODULE_4__/* .rewordedCases */ .c_)(proposal.cases, living).filter((each) => obligations.obligationOf(each) === 'required')),
    ]);
    return new Set([...change.reworded, ...inProposals.map(_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)]);
}
/** Gives the function that says which of today's cases a test cites by the base's specs. */
function citationsOnBase(onBase) {
    const linker = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.createLinker)([...onBase.values()].map(({ before }) => before), undefined));
    return (test) => linker()
        .claimedBy(test)
        .flatMap((each) => onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))?.now ?? []);
}
/** Whether the change left a test's name and citations as they were. */
const isOldTest = (test, { paths, oldTests }) => !paths.has(test.source.path) || oldTests.has((0,_linking_resolve_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .testSignature */ .T)(test));
/** Those of the cases that need a test in some run. With `isAnyway` false, none if the change cannot have moved any. */
async function loadHistories(run, onBase, isAnyway) {
    const { change, obligations, testsByCase, sources } = run;
    const reworded = rewordedIdentities(run);
    // A new or renamed case can make an old citation ambiguous or unknown, and so hide that its test is gone.
    const hasNewIds = obligations.cases.some((each) => !onBase.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))) ||
        [...onBase.values()].some(({ before, now }) => now && (now.id !== before.id || now.spec !== before.spec));
    const mayHaveMoved = hasNewIds || reworded.size + change.links.length > 0 || change.hasTestSource;
    if (!mayHaveMoved && !isAnyway)
        return [];
    const [linker, index, citing] = [await sources.linker(), await sources.index(), await sources.citingTests()];
    const citedOnBase = hasNewIds ? citationsOnBase(onBase) : () => [];
    const before = (0,_linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .testsByCitedCase */ .W)(change.testsBefore, (test) => [...linker.claimedBy(test), ...citedOnBase(test)]);
    const citedByOld = (0,_linking_citing_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .testsByCitedCase */ .W)(index.sources(), (test) => (isOldTest(test, change) ? citedOnBase(test) : []));
    const afterMerge = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_linking_load_tests_js__WEBPACK_IMPORTED_MODULE_2__.createLinker)(obligations.cases, undefined));
    const wasRun = (path) => index.filesRun.has(path);
    return obligations.cases.flatMap((each, position) => {
        if (obligations.isExempt(each))
            return [];
        const [tests = [], results = [], old] = [citing.get(each), testsByCase[position], onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each))];
        const after = tests.filter(({ source }) => change.paths.has(source.path));
        return [
            {
                case: each,
                status: results[0]?.status,
                results,
                isRequired: obligations.obligationOf(each) === 'required',
                onBase: !old ? 'absent' : old.isSettled ? 'settled' : 'planned',
                isReworded: reworded.has((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each)),
                before: before.get(each) ?? [],
                after,
                untouched: tests.filter(({ source }) => !change.paths.has(source.path)),
                unlinked: citedByOld.get(each)?.filter((test) => !tests.includes(test)) ?? [],
                temporary: each.spec === null ? [] : after.filter((test) => !afterMerge().claimedBy(test).includes(each)),
                wasRun,
            },
        ];
    });
}


/***/ }),

/***/ 88977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ casesOnBase)
/* harmony export */ });
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _obligations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24487);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97425);



/** Every case of the base, by its identity. A renamed scenario is there under both of its names. */
function casesOnBase(specs, change, { cases }) {
    const today = new Map(cases.map((each) => [(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(each), each]));
    const onBase = new Map();
    const add = (before, isSettled) => {
        const identity = (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(before);
        if (!onBase.has(identity))
            onBase.set(identity, { before, now: today.get(identity), isSettled });
    };
    const linked = new Set(change.links.flatMap(({ proposal }) => proposal.files));
    for (const each of (0,_obligations_js__WEBPACK_IMPORTED_MODULE_1__/* .livingBeforeChange */ .PY)(specs, change))
        if (!linked.has(each.file))
            add(each, true);
    for (const { base, oldId } of change.links)
        for (const each of base?.cases ?? [])
            add({ ...each, spec: oldId ?? each.spec }, base !== undefined && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(base));
    for (const each of cases)
        if (!linked.has(each.file) && !change.paths.has(each.file))
            add(each, true);
    const settled = [...onBase.values()].flatMap(({ before, isSettled }) => (isSettled ? before : []));
    for (const [before, now] of (0,_renames_js__WEBPACK_IMPORTED_MODULE_2__/* .findRenames */ .P)(settled, cases)) {
        onBase.set((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(before), { before, now, isSettled: true });
        onBase.set((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(now), { before: onBase.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdentity */ .p1)(now))?.before ?? now, now, isSettled: true });
    }
    return onBase;
}


/***/ }),

/***/ 70978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadSuggestions: () => (/* binding */ loadSuggestions)
});

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
// EXTERNAL MODULE: ./src/languages/test-source.ts + 2 modules
var test_source = __webpack_require__(4411);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/verify/evidence/terms.ts + 1 modules
var evidence_terms = __webpack_require__(1096);
;// CONCATENATED MODULE: ./src/verify/suggestions/ranking.ts
// Ranks tests by the words that they share with a case, with BM25.


/** BM25's usual constants: how soon a repeated word stops adding, and how much a long text is marked down. */
const [K1, B] = [1.2, 0.75];
const TITLE_WEIGHT = 2;
/** The words of a case, with their weights. */
const queryOf = ({ title, requirement = '', text, scenarioText = text }) => new Map([
    ...(0,evidence_terms/* termsOf */.f)(`${requirement} ${scenarioText}`).map((term) => [term, 1]),
    ...(0,evidence_terms/* termsOf */.f)(title).map((term) => [term, TITLE_WEIGHT]),
]);
/** For each wanted word, the positions of the texts that have it, with its score in each. */
function indexTexts(texts, wanted) {
    const found = new Map();
    let [total, terms] = [0, []];
    texts.forEach((text, position) => {
        // The tests of one file have the same file name.
        if (text !== texts[position - 1])
            terms = (0,evidence_terms/* termsOf */.f)(text);
        total += terms.length;
        for (const term of terms) {
            if (!wanted.has(term))
                continue;
            const last = found.get(term)?.at(-1);
            if (last?.position === position)
                last.count++;
            else
                (0,collections/* addToGroup */.Mr)(found, term, { position, count: 1, length: terms.length });
        }
    });
    return new Map([...found].map(([term, hits]) => {
        const rarity = Math.log(1 + (texts.length - hits.length + 0.5) / (hits.length + 0.5));
        const scores = hits.map(({ position, count, length }) => ({
            position,
            score: (rarity * count) / (count + K1 * (1 - B + (B * length * texts.length) / total)),
        }));
        return [term, scores];
    }));
}
/** Gives, for any of `cases`, the items that have a word of it, with their scores, in their own order. */
function scorer(items, fields, cases) {
    const wanted = new Set(cases.flatMap((each) => [...queryOf(each).keys()]));
    const indexes = fields.map((field) => ({
        weight: field.weight,
        index: indexTexts(items.map((item) => field.textOf(item)), wanted),
    }));
    return (each) => {
        const scores = new Float64Array(items.length);
        for (const [term, termWeight] of queryOf(each))
            for (const { weight, index } of indexes)
                for (const { position, score } of index.get(term) ?? [])
                    scores[position] = (scores[position] ?? 0) + score * weight * termWeight;
        const scored = [];
        scores.forEach((score, position) => {
            if (score > 0)
                scored.push({ item: items[position], score });
        });
        return scored;
    };
}
/** Those that score at least `share` of the best, best first. */
function nearBest(scored, share) {
    const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
    return scored
        .filter(({ score }) => score >= best * share)
        .sort((a, b) => b.score - a.score)
        .map(({ item }) => item);
}

;// CONCATENATED MODULE: ./src/verify/suggestions/likeliest-files.ts
// Parsing is slow, so in a large repository the files to parse are chosen by the test names that their text seems to have.



/** A megabyte takes about half a second to parse. The best files of one change's cases are few, and rarely come near this. */
const BYTES_OF_BEST = 4_000_000;
const BYTES_OF_OTHERS = 1_000_000;
/** A file is worth parsing if a name in it scores this share of the best. */
const MIN_RELATIVE_SCORE = 0.5;
/** A function, as in `def test_adds`, or a title, as in `it('adds'`, `it "adds"` and `Scenario: Adds`. */
const NAME = /\b(?:def|func|fn|fun|function|void|Task) (`[^`\n]+|\w+)|\b(?:it|test\w*|describe|Run|DisplayName|TEST\w*)[ (]\s*("[^"\n]+|'[^'\n]+|`[^`\n]+)|\bScenario(?: Outline)?:(.+)/g;
const FIELDS = [
    { weight: 1, textOf: ({ name }) => name },
    { weight: 0.5, textOf: ({ file }) => (0,tree/* baseName */.Fl)(file.path) },
];
/** The files that the change touches, then each case's best file, then each case's second best, and so on. */
function likeliestFiles(files, cases, changed) {
    if (files.reduce((sum, { text }) => sum + text.length, 0) <= BYTES_OF_OTHERS)
        return files;
    const names = files.flatMap((file) => Array.from(file.text.matchAll(NAME), (match) => ({ file, name: match[1] ?? match[2] ?? match[3] ?? '' })));
    const scoresFor = scorer(names, FIELDS, cases);
    const ranked = cases
        .flatMap((each) => (0,collections/* unique */.Am)(nearBest(scoresFor(each), MIN_RELATIVE_SCORE).map(({ file }) => file)).map((file, rank) => ({
        file,
        rank,
    })))
        .sort((a, b) => a.rank - b.rank || a.file.text.length - b.file.text.length);
    const chosen = new Set(files.filter(({ path }) => changed?.has(path)));
    const room = { best: BYTES_OF_BEST, others: BYTES_OF_OTHERS };
    for (const { file, rank } of ranked) {
        const kind = rank === 0 ? 'best' : 'others';
        if (chosen.has(file) || room[kind] <= 0)
            continue;
        room[kind] -= file.text.length;
        chosen.add(file);
    }
    return [...chosen];
}

// EXTERNAL MODULE: ./src/ids/shorthand.ts
var shorthand = __webpack_require__(96677);
// EXTERNAL MODULE: ./src/layouts/case-index.ts
var case_index = __webpack_require__(87026);
// EXTERNAL MODULE: ./src/verify/linking/linker.ts + 6 modules
var linking_linker = __webpack_require__(61357);
// EXTERNAL MODULE: ./src/verify/linking/scenario-titles.ts
var scenario_titles = __webpack_require__(98780);
;// CONCATENATED MODULE: ./src/verify/suggestions/named-cases.ts
// A test that is named for one case shares most of its words with that case's siblings. It must not be offered for them.






function namedForAnother(cases, change) {
    const index = (0,collections/* lazy */.RZ)(() => new case_index/* CaseIndex */.pj(cases));
    const linker = (0,collections/* lazy */.RZ)(() => new linking_linker/* Linker */.o(cases, change));
    const inName = (0,collections/* memoize */.Bj)((node) => {
        const titles = [(0,test_source/* displayName */.QC)(node), ...node.aliases];
        const text = titles.join('\n');
        return [
            ...index().citationsIn((0,shorthand/* expandIdShorthand */.l)(text), node.kind === 'class'),
            ...(0,scenario_titles/* scenariosLabelled */.Ft)(index(), text),
            ...(node.kind === 'test' ? (0,scenario_titles/* scenariosTitled */.iT)(index(), titles, false) : []),
        ].flatMap(({ candidates }) => candidates);
    });
    /** The innermost name that names a case decides. */
    const named = (0,collections/* memoize */.Bj)((test) => (0,test_source/* ancestry */.yy)(test)
        .slice(1)
        .map(inName)
        .findLast(({ length }) => length > 0) ?? []);
    return (test, each) => {
        const candidates = named(test);
        if (!candidates.includes(each))
            return candidates.length > 0;
        // Several specs have an `FR-001`, and the file may say which it means.
        const meant = linker()
            .claimedBy(test)
            .filter((other) => candidates.includes(other));
        return meant.length > 0 && !meant.includes(each);
    };
}

;// CONCATENATED MODULE: ./src/verify/suggestions/suggestions.ts
// The tests that are closest to a case in their words. It is a guess, and earns no credit.





const MAX_SUGGESTIONS = 3;
const CHANGED_WEIGHT = 2;
/** A runner-up must score this share of the best. */
const suggestions_MIN_RELATIVE_SCORE = 0.25;
/** Past this, a body is mostly set-up. */
const MAX_BODY_LENGTH = 3000;
const suiteOf = (test) => (0,test_source/* ancestry */.yy)(test).slice(1, -1).map(test_source/* displayName */.QC).filter(Boolean).join(' > ');
const suggestions_FIELDS = [
    { weight: 1, textOf: ({ name, aliases }) => [name, ...aliases].join(' ') },
    { weight: 0.5, textOf: (test) => `${(0,tree/* baseName */.Fl)(test.source.path).split('.')[0]} ${suiteOf(test)}` },
    { weight: 1, textOf: (test) => `${test.notes} ${test.code()}`.slice(0, MAX_BODY_LENGTH) },
];
/** One word in common with a longer title is chance. */
function isClose(test, { title }) {
    const wanted = (0,collections/* unique */.Am)((0,evidence_terms/* termsOf */.f)(title));
    const terms = new Set(suggestions_FIELDS.flatMap((field) => (0,evidence_terms/* termsOf */.f)(field.textOf(test))));
    return wanted.filter((term) => terms.has(term)).length >= Math.min(2, wanted.length / 2);
}
/** As `filter` and then `slice`, but it tests no more than it must. */
function firstFew(values, count, test) {
    const found = [];
    for (const value of values)
        if (found.length < count && test(value))
            found.push(value);
    return found;
}
/** `changed` are the tests that the change adds or edits. */
function closestTests(tests, cases, changed, isNamedForAnother) {
    const scoresFor = scorer(tests, suggestions_FIELDS, cases);
    const suggest = (each) => {
        const ranked = scoresFor(each)
            .map(({ item, score }) => ({ item, score: changed.has(item) ? score * CHANGED_WEIGHT : score }))
            .sort((a, b) => b.score - a.score);
        const offered = firstFew(ranked, MAX_SUGGESTIONS, ({ item }) => !isNamedForAnother(item, each));
        const best = nearBest(offered, suggestions_MIN_RELATIVE_SCORE);
        return (best.some((test) => isClose(test, each)) ? best : []).map((test) => ({
            name: (0,test_source/* displayName */.QC)(test),
            suite: suiteOf(test) || undefined,
            ...(0,test_source/* locationOf */.hD)(test),
        }));
    };
    return new Map(cases.map((each) => [each, suggest(each)]));
}

;// CONCATENATED MODULE: ./src/verify/suggestions/load-suggestions.ts





/** As in Go's `t.Run(tt.name, …)`. The test around it is offered in its place. */
const isUnnamedSubtest = (test) => test.name === language/* WILDCARD */.b && (0,test_source/* ancestry */.yy)(test).some((node) => node !== test && node.kind === 'test');
/** The closest tests of each case in `missing`. `cases` are all that a test could be named for. */
async function loadSuggestions(files, missing, change, cases) {
    const sources = [];
    for (const file of likeliestFiles(files, missing, change?.paths))
        sources.push(await file.loadSource());
    const tests = sources.flatMap(test_source/* testsIn */.pu).filter((test) => (0,test_source/* isLive */.DG)(test) && !isUnnamedSubtest(test));
    const old = new Set(change?.testsBefore.flatMap(test_source/* testsIn */.pu).map((test) => test.code()));
    const changed = tests.filter((test) => change?.paths.has(test.source.path) && !old.has(test.code()));
    return closestTests(tests, missing, new Set(changed), namedForAnother(cases, change));
}


/***/ })

};
;