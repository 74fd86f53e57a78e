"use strict";
exports.id = 905;
exports.ids = [905];
exports.modules = {

/***/ 14742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ readGate)
});

// EXTERNAL MODULE: ./src/change/kinds.ts
var kinds = __webpack_require__(74879);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/gate/scope.ts
var scope = __webpack_require__(52635);
// EXTERNAL MODULE: ./src/layouts/proposals.ts + 2 modules
var proposals = __webpack_require__(10675);
// EXTERNAL MODULE: ./src/layouts/specs.ts
var specs = __webpack_require__(92831);
// EXTERNAL MODULE: ./src/layouts/survey.ts
var survey = __webpack_require__(87665);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(35475);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/source/history.ts
var source_history = __webpack_require__(25209);
;// CONCATENATED MODULE: ./src/gate/conflict-markers.ts

const MARKERS = [/^<{7}(?: |$)/, /^={7}$/, /^>{7}(?: |$)/];
/** The first line of each full set of markers. */
function conflictsIn(text) {
    if (!text.includes('<'.repeat(7)))
        return [];
    const starts = [];
    let [expected, start] = [0, 0];
    text.split('\n').forEach((line, index) => {
        if (MARKERS[0]?.test(line))
            [expected, start] = [1, index + 1];
        else if (expected > 0 && MARKERS[expected]?.test(line) && (expected = (expected + 1) % MARKERS.length) === 0)
            starts.push(start);
    });
    return starts;
}
/** Markers that the file already had, in a fixture perhaps, are not this change's. */
function conflictMarker(file, before, after) {
    const line = conflictsIn(after)[conflictsIn(before).length];
    return line === undefined
        ? []
        : [(0,finding/* finding */.gk)('conflict-marker', `${file} has conflict markers. Finish the merge and remove them.`, { file, line })];
}

// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/source/text-files.ts
var text_files = __webpack_require__(69528);
;// CONCATENATED MODULE: ./src/engine/conflicts.ts






/** Each of these would cost a request of its own, only to show that it is not text. */
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|ttf|otf|zip|gz|jar|mp[34]|wasm)$/i;
const MOST_BYTES = limits/* LIMITS */.b.specBytes;
/** Searches the changed files for conflict markers, a few megabytes at a time. */
async function conflictMarkers(before, after, changed) {
    const moved = new Set(changed.filter((file) => file.after === null).map((file) => file.before));
    const paths = changed
        .filter((file) => file.after !== null && !moved.has(file.after) && !(0,markdown_document/* isMarkdown */.sl)(file.path) && !BINARY.test(file.path))
        .map(({ path }) => path);
    const sizeOf = (path) => after.entries.get(path)?.size ?? 0;
    const findings = paths
        .filter((path) => sizeOf(path) > MOST_BYTES)
        .map((file) => (0,finding/* tolerated */.Nx)((0,finding/* finding */.gk)('conflict-marker', `${file} is over ${(0,limits/* sizeText */.l)(MOST_BYTES)}, so it was not searched for conflict markers. Check it yourself.`, { file })));
    let bytes = 0;
    for (const batch of (0,collections/* groupBy */.$z)(paths, (path) => Math.floor((bytes += sizeOf(path)) / MOST_BYTES)).values()) {
        const marked = [...(await (0,text_files/* readTexts */.Z)(after, batch, MOST_BYTES))].filter(([, text]) => conflictsIn(text).length > 0);
        const old = await (0,text_files/* readTexts */.Z)(before, marked.map(([path]) => path), MOST_BYTES);
        findings.push(...marked.flatMap(([path, text]) => conflictMarker(path, old.get(path) ?? '', text)));
    }
    return findings;
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/layouts/table.ts + 4 modules
var table = __webpack_require__(26250);
// EXTERNAL MODULE: ./src/engine/project.ts
var project = __webpack_require__(80759);
;// CONCATENATED MODULE: ./src/engine/gate-policy.ts





const ADMINS_ONLY = {
    ...config/* DEFAULTS */.zY,
    gate: { ...config/* DEFAULTS */.zY.gate, exemptAuthors: [] },
    approval: { ...config/* DEFAULTS */.zY.approval, approvers: ['admin'] },
};
const isConfigError = (error) => error instanceof finding/* CannotJudge */.Rw && error.finding.rule === 'config-invalid';
/** The base's config. If that is broken, the one way forward is a change to it alone that an admin approves. */
async function policyOf(base, paths) {
    try {
        return await (0,project/* loadConfig */.Z9)(base);
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        if (paths.length > 0 && paths.every(config/* isConfigFile */.rp))
            return ADMINS_ONLY;
        const fix = 'Mend it in a pull request that changes nothing else, and have an admin approve that.';
        throw new finding/* CannotJudge */.Rw('config-invalid', `The config on the base branch is broken: ${error.message} ${fix}`, error.finding);
    }
}
/** A broken config is stopped here, before it can block every later pull request. */
async function proposedConfigProblems(head, paths) {
    try {
        if (paths.some(config/* isConfigFile */.rp))
            await (0,project/* loadConfig */.Z9)(head);
        return [];
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        return [(0,finding/* finding */.gk)('config-invalid', error.message, error.finding)];
    }
}
/** Whether there is a layout with proposals. Markdown in `specs/` is one only if reading it says so. */
async function hasProposalLayout({ tree, found }) {
    if (found.sites.some(({ layout }) => layout.proposals && !layout.tentative))
        return true;
    const candidates = found.proposals.filter(({ layout }) => table/* LAYOUTS */.m[layout].tentative);
    return (candidates.some(({ name }) => /^SPEC-/i.test(name)) || (await (0,proposals.readProposals)(tree, candidates)).proposals.length > 0);
}

// EXTERNAL MODULE: ./src/engine/linked.ts + 1 modules
var linked = __webpack_require__(899);
// EXTERNAL MODULE: ./src/engine/lint-context.ts
var lint_context = __webpack_require__(35755);
;// CONCATENATED MODULE: ./src/engine/gate.ts
















/** An unmapped file is compared with this many unlinked proposals, so that the cost does not grow with the backlog. */
const MOST_SUGGESTIONS = 12;
/** Old specs never block: of a proposal that the base has finished, only what this change breaks is reported. */
async function withLint(links, head, base, config) {
    const lint = async (side, proposals) => (await (0,lint_context/* proposalContexts */.tN)(side, proposals)).map((context) => (0,lint_proposal/* lintProposal */.K)(context, config).findings);
    const keyOf = ({ rule, message }) => `${rule} ${message.replace(/\d+/g, '')}`;
    return Promise.all(links.map(async (link) => {
        const finished = link.base && (0,spec/* isFinished */.$g)(link.base) ? [link.base] : [];
        const [[now = []], [old = []]] = await Promise.all([lint(head, [link.proposal]), lint(base, finished)]);
        const known = new Set(old.map(keyOf));
        const isNews = (found) => !known.has(keyOf(found)) && (link.touched || found.severity === 'error');
        return { ...link, lint: now.filter((found) => (0,finding/* isFatal */.BG)(found) || isNews(found)) };
    }));
}
function assertWithinLimit(count, most, what) {
    if (count > most)
        throw new finding/* CannotJudge */.Rw('limit-exceeded', `The change has ${count} ${what}, over the limit of ${most}. Split it.`);
}
/** Reads all that the gate needs of a change, except its approvals. Local git and GitHub both come through here. */
async function readGate(request) {
    const { history, group, branch, title, description } = request;
    const [{ mergeBase, commits }, policy, after] = await Promise.all([
        history.compare(request.base, request.head),
        (0,source_history/* treeAt */.Ss)(history, request.policy ?? request.base),
        (0,source_history/* treeAt */.Ss)(history, group?.head ?? request.head),
    ]);
    const before = await (0,source_history/* treeAt */.Ss)(history, group?.base ?? mergeBase);
    const changed = (0,source_history/* diffTrees */.j_)(before.entries, after.entries);
    const paths = changed.map(({ path }) => path);
    // Git counts a rename once. Here it is two paths, so the same content on both sides is counted once too.
    const added = new Set(changed.filter((file) => file.before === null).map((file) => file.after));
    const fileCount = changed.filter((file) => file.after !== null || !added.has(file.before)).length;
    // With a config, reading it and the changed files is one batch. Without one the repository may not be gated at all.
    const hasConfig = (0,project/* configFilesOf */.d3)(policy).length > 0;
    const early = hasConfig && fileCount <= limits/* LIMITS */.b.changedFiles ? conflictMarkers(before, after, changed) : undefined;
    const [config] = await Promise.all([policyOf(policy, paths), early]);
    const sideOf = (tree) => ({ tree, found: (0,survey/* survey */.Fr)(tree, config) });
    // Proposals are read as the merge would leave them. The branch's own copy of one that it does not touch may be old.
    const merged = group ? after : (0,source_history/* overlay */.Lw)(history, await (0,source_history/* treeAt */.Ss)(history, request.base), after, paths);
    const [head, base] = [sideOf(merged), sideOf(policy)];
    const old = before.entries === policy.entries ? base : sideOf(before);
    const isGated = hasConfig || (0,project/* configFilesOf */.d3)(after).length > 0 || (await hasProposalLayout(base)) || (await hasProposalLayout(head));
    if (!isGated)
        throw (0,survey/* noSpecsFound */.Oh)(config);
    assertWithinLimit(fileCount, limits/* LIMITS */.b.changedFiles, 'files');
    assertWithinLimit(commits.length, limits/* LIMITS */.b.commits, 'commits');
    const text = { commits, branch, title, description };
    const kindOf = (0,kinds/* kindsFor */.H)(config.gate, (0,linked/* specFilesOf */.sN)(head, old));
    const livingSpecs = new Set([head, old].flatMap(({ found }) => found.sites.flatMap(({ layout, living }) => (layout.proposals ? living : []))));
    const files = paths.map((path) => ({ path, kind: kindOf(path), isLivingSpec: livingSpecs.has(path) }));
    const [{ names, links }, markers, configProblems] = await Promise.all([
        (0,linked/* readLinks */.CT)({ head, base, paths: new Set(paths), text }),
        early ?? conflictMarkers(before, after, changed),
        proposedConfigProblems(after, paths),
    ]);
    const findFile = (0,scope/* fileFinder */.JZ)([...merged.entries.keys(), ...paths]);
    const code = files.filter(({ kind }) => kind === 'code').map(({ path }) => path);
    const covers = links.map(({ proposal }) => (0,scope/* coverOf */.vv)(proposal, config.gate.scope, findFile));
    const unmapped = code.filter((path) => covers.every((cover) => cover(path) === 'no'));
    const unlinked = unmapped.length === 0
        ? []
        : head.found.proposals.filter(({ id }) => !links.some(({ proposal }) => proposal.id === id));
    const likely = (0,scope/* byLikeness */.ox)(unlinked, [...unmapped, branch ?? '', title ?? '']).slice(0, MOST_SUGGESTIONS);
    const citesNoProposal = code.length > 0 &&
        (0,commit_rules/* subjectsOf */.Z6)(text, config.commits.check).some((subject) => (0,commit_rules/* needsRef */.BT)(subject, config.commits) && names.inMessage(subject.message).length === 0);
    const [linted, others, living] = await Promise.all([
        withLint(links, head, base, config),
        (0,proposals.readProposals)(merged, likely.map(({ proposal }) => proposal)),
        Promise.all((citesNoProposal ? head.found.sites : []).map((site) => (0,specs/* readLiving */.O)(merged, site))),
    ]);
    const input = {
        config,
        files,
        text,
        names,
        findFile,
        links: linted,
        others: others.proposals,
        proposalIds: head.found.proposals.map(({ id }) => id),
        living: living.flatMap(({ cases }) => cases),
        findings: [...markers, ...configProblems],
    };
    return { request, input, changed, before, after, policy };
}


/***/ }),

/***/ 47475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J_: () => (/* binding */ NO_APPROVALS),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   ib: () => (/* binding */ canCarryOver)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);


const NO_APPROVALS = { proposals: [], chores: new Set(), notes: [] };
/** An earlier approval is a key to later pull requests only until the proposal is finished or given up. */
const canCarryOver = ({ base }) => base !== undefined && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(base) && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbandoned */ .zI)(base);
function standingOf(link, approvals, { sources, count }) {
    const { proposal, base } = link;
    const given = approvals.proposals.filter((each) => each.proposal === proposal.id && (each.carriedFrom === undefined || canCarryOver(link)));
    const current = given.filter(({ digest }) => digest === proposal.digest);
    const people = (list) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(list.map(({ by }) => by));
    const isTrusted = base !== undefined &&
        canCarryOver(link) &&
        (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .blockingQuestions */ .fq)(base) === 0 &&
        (sources.includes('merged') || (sources.includes('status') && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .saysApproved */ .eb)(base)));
    const isApproved = people(current).length >= count || (isTrusted && base.digest === proposal.digest);
    return {
        state: isApproved ? 'approved' : isTrusted || given.length > current.length ? 'stale' : 'pending',
        by: people(current),
        saw: (path) => people(current.filter(({ files }) => files.has(path))).length >= count,
    };
}


/***/ }),

/***/ 82916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ needsRef),
/* harmony export */   Gq: () => (/* binding */ commitLength),
/* harmony export */   N5: () => (/* binding */ commitFormat),
/* harmony export */   Z6: () => (/* binding */ subjectsOf),
/* harmony export */   at: () => (/* binding */ branchName),
/* harmony export */   lu: () => (/* binding */ commitRef)
/* harmony export */ });
/* harmony import */ var _change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48029);
/* harmony import */ var _ids_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6484);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60249);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81017);





const LONGEST_HEADER = 72;
const REVERT_HEADER = /^(?:Revert|Reapply) ".+"(?: \(#\d+\))?$/;
const REVERT_BODY = /^This reverts commit [0-9a-f]{7,}/m;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
const BRANCH_PREFIX = /^(?:feat|feature|fix|bugfix|hotfix|chore|change)\/./;
function subjectsOf({ commits, title, description = '' }, check) {
    const subjects = [];
    if (check === 'commits' || check === 'both') {
        for (const commit of commits.filter((each) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .isMerge */ .F)(each))) {
            const parsed = (0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(commit.message);
            subjects.push({
                ...parsed,
                message: commit.message,
                isTitle: false,
                label: `Commit ${commit.sha.slice(0, 7)} "${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(parsed.header, 50)}"`,
            });
        }
    }
    if (title !== undefined && (check === 'title' || check === 'both')) {
        const message = `${title}\n\n${description}`;
        subjects.push({ ...(0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(message), message, isTitle: true, label: `The title "${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(title, 50)}"` });
    }
    return subjects.filter(({ header, message, isTitle }) => !(REVERT_HEADER.test(header) && (isTitle || REVERT_BODY.test(message))));
}
function formatProblem({ header, type, message }, types) {
    if (AUTOSQUASH.test(header))
        return 'is still to be squashed';
    if (type === undefined)
        return 'is not a Conventional Commit, such as `feat(cart): add coupons`';
    if (!types.some((each) => each.toLowerCase() === type))
        return `has the type ${type}, which is not one of ${types.join(', ')}`;
    return message.split('\n', 2)[1]?.trim() ? 'needs a blank line after its first line' : undefined;
}
function commitFormat(subject, { types }) {
    const problem = formatProblem(subject, types);
    if (problem === undefined)
        return [];
    const hint = subject.type === undefined || types.includes(subject.type) ? '' : (0,_ids_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(subject.type, types);
    const fix = subject.isTitle
        ? 'Edit the title.'
        : 'Reword it with `git rebase -i`. If you squash on merge, set `commits.check: title`.';
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('commit-format', `${subject.label} ${problem}.${hint} ${fix}`)];
}
function commitLength({ header, label }) {
    const { length } = Array.from(header);
    return length > LONGEST_HEADER
        ? [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('commit-length', `${label} has a header of ${length} characters. Keep it to ${LONGEST_HEADER}.`)]
        : [];
}
const needsRef = ({ type = '' }, { requireRef }) => requireRef.some((each) => each.toLowerCase() === type);
function commitRef(subject, references, example) {
    if (references.isCited(subject.message))
        return [];
    const slip = references.slipIn(subject.message);
    const problem = slip ? `cites ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(slip.written)}, which is not a proposal or case here` : 'cites no spec';
    const fix = slip?.meant
        ? `Did you mean ${slip.meant}?`
        : `Add \`Refs: ${example}\` to ${subject.isTitle ? 'the description' : 'its message'}.`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('commit-ref', `${subject.label} ${problem}. ${fix}`)];
}
function branchName(branch, names) {
    if (branch === undefined || BRANCH_PREFIX.test(branch) || names.get(branch))
        return [];
    return [
        (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('branch-name', `Name the branch ${branch} after its proposal, or start it with feat/, fix/, hotfix/, chore/ or change/.`),
    ];
}


/***/ }),

/***/ 75436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ decide)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/gate/approvals.ts
var gate_approvals = __webpack_require__(47475);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/source/tree.ts
var tree = __webpack_require__(71689);
// EXTERNAL MODULE: ./src/gate/scope.ts
var gate_scope = __webpack_require__(52635);
;// CONCATENATED MODULE: ./src/gate/mapping.ts





/** A proposal that settles the file if there is one, else the one that is nearest to doing so. */
function mapFile(path, candidates) {
    const covering = candidates
        .map((candidate) => ({ candidate, cover: candidate.cover(path) }))
        .filter(({ cover }) => cover !== 'no');
    const distances = covering.map(({ candidate, cover }) => {
        const isSettled = !candidate.isBlocked &&
            (cover === 'yes' ? candidate.standing.state === 'approved' : candidate.standing.saw(path));
        return {
            to: candidate,
            isSettled,
            distance: (isSettled ? 0 : 4) + (cover === 'yes' ? 0 : 2) + Number(candidate.isBlocked),
        };
    });
    const [nearest] = distances.sort((a, b) => a.distance - b.distance);
    return { path, to: nearest?.to, isSettled: nearest?.isSettled ?? false };
}
function whyNot(path, proposal) {
    const { id, status, file, declaredPaths } = proposal;
    if ((0,spec/* isAbandoned */.zI)(proposal))
        return `${path} cannot map to ${id}, which is ${status ?? ''}. Link the proposal that replaced it.`;
    if (declaredPaths.length === 0)
        return `${path} is not covered by ${id}, which declares no paths. Add \`paths:\` to the front matter of its ${(0,tree/* baseName */.Fl)(file)}.`;
    return `${path} is outside the paths of ${id}. Add it to \`paths:\` in its ${(0,tree/* baseName */.Fl)(file)}, or move it to another PR.`;
}
/** Explains a file that no linked proposal could cover. `others` are unlinked proposals that might be meant. */
function unmappedExplainer(linked, others, scope, findFile) {
    const covers = others.map((proposal) => ({
        proposal,
        cover: (0,gate_scope/* coverOf */.vv)(proposal, scope === 'open' ? 'named' : scope, findFile),
    }));
    return (path) => {
        const covering = covers.find(({ cover }) => cover(path) === 'yes')?.proposal;
        const alike = (0,gate_scope/* byLikeness */.ox)(covers.filter(({ cover }) => cover(path) !== 'no').map(({ proposal }) => proposal), [path]).find(({ shared }) => shared > 0);
        const [nearest] = (0,gate_scope/* byLikeness */.ox)(linked, [path]);
        const own = nearest?.proposal ?? linked[0];
        const likeliest = covering ?? (own ? undefined : alike?.proposal);
        const fix = likeliest
            ? `It looks like part of ${likeliest.id}: if so, add \`Refs: ${likeliest.id}\` to a commit or the description.`
            : 'Add one with `speclatch new`, or name an existing one with `Refs: <id>` in a commit or the description.';
        return (0,finding/* finding */.gk)('file-unmapped', own && !covering ? whyNot(path, own) : `${path} maps to no linked proposal. ${fix}`, { file: path });
    };
}
/** One finding for each proposal that files wait for, and one for each file that came after its approval. */
function waitingFor({ proposal, standing }, paths, count) {
    const { id } = proposal;
    const ask = `Ask an approver for a review or for \`/spec approve ${id}\`.`;
    if (standing.state === 'approved') {
        const why = `is not named in ${id}, and was not in this pull request when that was approved`;
        return paths.map((path) => (0,finding/* finding */.gk)('approval-needed', `${path} ${why}. ${ask}`, { file: path }));
    }
    const progress = count > 1 ? ` (${standing.by.length} of ${count} so far)` : '';
    const state = standing.state === 'stale' ? 'changed after it was approved, and needs approval again' : 'needs approval';
    return [
        (0,finding/* finding */.gk)('approval-needed', `${id} ${state}${progress}. It covers ${(0,wording/* some */.zN)(paths)}. ${ask}`, {
            file: proposal.file,
            line: 1,
        }),
    ];
}

// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
// EXTERNAL MODULE: ./src/citations/case-index.ts
var case_index = __webpack_require__(84837);
// EXTERNAL MODULE: ./src/ids/dictionary.ts
var dictionary = __webpack_require__(60552);
// EXTERNAL MODULE: ./src/ids/nearest.ts
var nearest = __webpack_require__(6484);
;// CONCATENATED MODULE: ./src/gate/references.ts





/** `task 2.1`. A number alone is no reference. */
const NUMBERED_TASK = /\btasks? #?(\d+(?:\.\d+)*)/gi;
/** `add-login`, `UT-S01-09`, `T012` or `S07` */
const ID_SHAPED = /^[\p{L}\p{N}]+(?:[-/.][\p{L}\p{N}]+)+$|^[A-Z]\d+$/u;
function referencesTo({ names, proposalIds, linked, living }) {
    const cases = [...living, ...linked.flatMap((proposal) => proposal.cases)];
    const index = (0,collections/* lazy */.RZ)(() => new case_index/* CaseIndex */.p(cases));
    const scenarios = (0,collections/* unique */.Am)(cases.filter(({ layout, group }) => layout === 'openlogos' && /^S\d/.test(group)).map(({ group }) => group));
    const tasks = new Set(linked.flatMap(({ taskIds }) => taskIds));
    const codes = new dictionary/* Dictionary */.b();
    for (const id of [...scenarios, ...tasks])
        if (!/^\d/.test(id))
            codes.add(id, id);
    const nearestTo = (0,collections/* memo */.ph)((written) => (0,nearest/* nearest */.p)(written, [...proposalIds, ...cases.map(({ id }) => id), ...scenarios, ...tasks]));
    return {
        isCited(message) {
            if (names.inMessage(message).length > 0)
                return true;
            const citations = index().citationsIn(message);
            const numbers = [
                ...(0,commit_message/* parseMessage */.v)(message).references,
                ...[...message.matchAll(NUMBERED_TASK)].map((match) => match[1] ?? ''),
            ];
            // The `S01` of a case that does not exist is no reference to its scenario, and `S3` is not `S03`.
            const isCode = codes
                .find(message)
                .some(({ start, text, values }) => message[start - 1] !== '-' && values.includes(text.toUpperCase()));
            return (isCode ||
                citations.some(({ candidates }) => candidates.length > 0) ||
                numbers.some((number) => tasks.has(number)));
        },
        slipIn(message) {
            const { references, scopes } = (0,commit_message/* parseMessage */.v)(message);
            const unknown = index()
                .citationsIn(message)
                .map(({ text }) => text);
            const written = [...unknown, ...references.filter((word) => !word.startsWith('#'))][0];
            if (written !== undefined)
                return { written, meant: nearestTo(written) };
            const scope = scopes.find((word) => ID_SHAPED.test(word) && nearestTo(word));
            return scope === undefined ? undefined : { written: scope, meant: nearestTo(scope) };
        },
    };
}

;// CONCATENATED MODULE: ./src/gate/decide.ts









const pathsOf = (files, wanted) => files.filter(({ kind }) => kind === wanted).map(({ path }) => path);
function unsettled(input, mappings, approvals) {
    const { config, files, links, others, findFile } = input;
    const explain = unmappedExplainer(links.map(({ proposal }) => proposal), others, config.gate.scope, findFile);
    const code = [
        ...(0,collections/* groupBy */.$z)(mappings.filter(({ isSettled }) => !isSettled), ({ to }) => to),
    ].flatMap(([candidate, waiting]) => {
        const paths = waiting.map(({ path }) => path);
        // A blocked proposal's own errors say what to do, and asking for its approval would not help.
        return candidate
            ? candidate.isBlocked
                ? []
                : waitingFor(candidate, paths, config.approval.count)
            : paths.map(explain);
    });
    const chores = pathsOf(files, 'chore')
        .filter((path) => !approvals.chores.has(path))
        .map((file) => (0,finding/* finding */.gk)('approval-needed', `${file} needs no proposal, only approval as it now stands. Ask an approver for a review or for \`/spec approve\`.`, { file }));
    return [...code, ...chores];
}
function commitFindings(input, mustCite) {
    const { config, text, links, names } = input;
    const references = referencesTo({ ...input, linked: links.map(({ proposal }) => proposal) });
    const example = links[0]?.proposal.id ?? '<proposal or case ID>';
    const perCommit = (0,commit_rules/* subjectsOf */.Z6)(text, config.commits.check).flatMap((subject) => [
        ...(0,commit_rules/* commitFormat */.N5)(subject, config.commits),
        ...(mustCite && (0,commit_rules/* needsRef */.BT)(subject, config.commits) ? (0,commit_rules/* commitRef */.lu)(subject, references, example) : []),
        ...(0,commit_rules/* commitLength */.Gq)(subject),
    ]);
    return [...perCommit, ...(0,commit_rules/* branchName */.at)(text.branch, names)];
}
function specEditedDirectly({ files, links }) {
    return (links.length > 0 ? [] : files.filter(({ isLivingSpec }) => isLivingSpec)).map(({ path }) => (0,finding/* finding */.gk)('spec-edited-directly', `${path} is a living spec, and no proposal is linked. Make the change through one, so that it is approved.`, { file: path }));
}
function lifted({ waiver, exemptAuthor }) {
    if (exemptAuthor)
        return [
            (0,finding/* finding */.gk)('gate-lifted', `${exemptAuthor} is in gate.exemptAuthors and made every commit, so no proposal is needed.`),
        ];
    return waiver
        ? [(0,finding/* finding */.gk)('gate-lifted', `Waived by ${waiver.by} for the files as they now stand: ${(0,wording/* excerpt */.Kb)(waiver.reason, 200)}`)]
        : [];
}
function decide(input, approvals) {
    const { config, files, links, findFile } = input;
    const candidates = links.map((link) => ({
        ...link,
        standing: (0,gate_approvals/* standingOf */.YP)(link, approvals, config.approval),
        isBlocked: link.lint.some(finding/* isError */.bJ),
        cover: (0,gate_scope/* coverOf */.vv)(link.proposal, config.gate.scope, findFile),
    }));
    const mappings = pathsOf(files, 'code').map((path) => mapFile(path, candidates));
    const lift = lifted(approvals);
    const isLifted = lift.length > 0;
    // A draft may merge with its questions. They are errors only once code depends on it.
    const lint = candidates.flatMap((candidate) => {
        const isNeeded = !isLifted && mappings.some(({ to }) => to === candidate);
        return candidate.lint.map((found) => (isNeeded || (0,finding/* isFatal */.BG)(found) ? found : (0,finding/* tolerated */.Nx)(found)));
    });
    const findings = [
        ...lift,
        ...(isLifted ? [] : unsettled(input, mappings, approvals)),
        ...(approvals.exemptAuthor ? [] : commitFindings(input, mappings.length > 0 && !isLifted)),
        ...specEditedDirectly(input),
        ...input.findings,
        ...approvals.notes,
    ];
    const mapped = new Map(mappings.map(({ path, to }) => [path, to?.proposal.id]));
    return {
        ...(0,report/* reportOf */.EI)([...lint, ...(0,finding/* atLevels */.$i)(findings, config.rules)]),
        files: files.map(({ path, kind }) => ({ path, kind, proposal: mapped.get(path) ?? null })),
        proposals: candidates.map(({ proposal: { id, digest }, standing, isBlocked }) => ({
            id,
            approval: isBlocked && standing.state === 'approved' ? 'pending' : standing.state,
            digest,
            approvedBy: standing.by,
        })),
    };
}


/***/ }),

/***/ 52635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ fileFinder),
/* harmony export */   ox: () => (/* binding */ byLikeness),
/* harmony export */   vv: () => (/* binding */ coverOf)
/* harmony export */ });
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _source_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68115);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71689);





function fileFinder(files) {
    const byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(files), _source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl));
    return (ending) => {
        const matches = byName()
            .get((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(ending))
            ?.filter((path) => path === ending || path.endsWith(`/${ending}`));
        return matches?.length === 1 ? matches[0] : undefined;
    };
}
/** In a monorepo, a proposal may write its paths from the repository or from its own root. */
const fromEitherRoot = (root, matches) => (path) => matches(path) || (root !== '' && (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isBelow */ .Yw)(root, path) && matches((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(root, path)));
function namedBy({ namedPaths, root }, findFile) {
    const names = namedPaths.map((path) => path.replace(/\/$/, ''));
    // A top-level folder says nothing, as every template mentions `src/`.
    const specific = names.filter((path) => path !== root && /[/*]/.test((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isBelow */ .Yw)(root, path) ? (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBelow */ .Br)(root, path) : path));
    const files = new Set(names.flatMap((name) => [name, findFile(name) ?? name]));
    const matches = (0,_source_glob_js__WEBPACK_IMPORTED_MODULE_2__.globs)(specific);
    return fromEitherRoot(root, (path) => files.has(path) || matches(path));
}
function coverOf(proposal, scope, findFile) {
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbandoned */ .zI)(proposal))
        return () => 'no';
    if (proposal.declaredPaths.length > 0) {
        const [included, excluded] = [false, true].map((negated) => fromEitherRoot(proposal.root, (0,_source_glob_js__WEBPACK_IMPORTED_MODULE_2__.globs)(proposal.declaredPaths
            .filter((path) => path.startsWith('!') === negated)
            .map((path) => path.replace(/^!/, '')))));
        return (path) => (included(path) && !excluded(path) ? 'yes' : 'no');
    }
    if (scope !== 'named')
        return () => (scope === 'open' ? 'yes' : 'no');
    const isNamed = namedBy(proposal, findFile);
    return (path) => (isNamed(path) ? 'yes' : 'if-seen');
}
/** The active proposals, those whose names share most words with these texts first. */
function byLikeness(proposals, texts) {
    const words = new Set(texts.flatMap((text) => (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugOf */ .t)(text).split('-')).filter((word) => word.length > 2));
    return proposals
        .filter(({ archived }) => !archived)
        .map((proposal) => ({
        proposal,
        shared: (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugOf */ .t)(proposal.name)
            .split('-')
            .filter((word) => words.has(word)).length,
    }))
        .sort((a, b) => b.shared - a.shared);
}


/***/ }),

/***/ 25209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ MissingCommit),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   j_: () => (/* binding */ diffTrees)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71689);




/** The commit is gone, as an old head can be after a force push. */
class MissingCommit extends _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudge */ .Rw {
}
const SYMLINK = '120000';
const SUBMODULE = '160000';
const MOST_LINK_HOPS = 8;
/** The files of a commit, or with `folder` only those below it, named as if it were the repository. */
async function treeAt(history, commit, folder = '') {
    const all = await history.entries(commit);
    const entries = folder
        ? new Map([...all].filter(([path]) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(folder, path)).map(([path, entry]) => [(0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .pathBelow */ .Br)(folder, path), entry]))
        : all;
    return treeOf(history, entries);
}
/** `base` with the files that a change touches as they are in `head`: close to what merging it would give. */
function overlay(history, base, head, paths) {
    const entries = new Map(base.entries);
    for (const path of paths) {
        const entry = head.entries.get(path);
        if (entry)
            entries.set(path, entry);
        else
            entries.delete(path);
    }
    return treeOf(history, entries);
}
function treeOf(history, entries) {
    async function read(paths, maxBytes, hops = 0) {
        const wanted = paths
            .flatMap((path) => entries.get(path) ?? [])
            .filter(({ mode, size }) => mode !== SUBMODULE && size <= maxBytes);
        const blobs = await history.blobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(wanted.map(({ oid }) => oid)));
        const contentOf = async (path) => {
            const entry = entries.get(path);
            if (entry && entry.size > maxBytes)
                return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(entry.size, maxBytes);
            const bytes = entry && blobs.get(entry.oid);
            if (!bytes || hops > MOST_LINK_HOPS)
                return new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO('is not a file in the repository. Replace the link with the file');
            if (entry.mode !== SYMLINK)
                return bytes;
            const target = Buffer.from(bytes).toString();
            const next = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(target) ? target : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target);
            return (await read([next], maxBytes, hops + 1))[0];
        };
        return Promise.all(paths.map(contentOf));
    }
    return {
        entries,
        read,
        list: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .ph)((below) => [...entries.keys()].filter((path) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(below, path)).sort()),
    };
}
const versionOf = (entry) => (entry ? `${entry.mode} ${entry.oid}` : null);
/** Two whole trees are compared, since GitHub caps its own lists of changed files. */
function diffTrees(before, after) {
    const differs = (path) => {
        const [old, now] = [before.get(path), after.get(path)];
        return old?.oid !== now?.oid || old?.mode !== now?.mode;
    };
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...before.keys(), ...after.keys()].filter(differs))
        .sort()
        .map((path) => ({ path, before: versionOf(before.get(path)), after: versionOf(after.get(path)) }));
}


/***/ })

};
;