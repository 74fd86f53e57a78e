"use strict";
exports.id = 4835;
exports.ids = [4835,8805];
exports.modules = {

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
const MAX_WILDCARDS = 6;
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    // Many wildcards backtrack for minutes, and a proposal's author chooses them.
    if (!/[*?{]/.test(glob) || glob.length > 1024 || glob.split(/\*+/).length - 1 > MAX_WILDCARDS)
        return literal;
    const escaped = glob.replace(/[()[\]|]/g, '\\$&');
    return picomatch__WEBPACK_IMPORTED_MODULE_0___default()(pattern.endsWith('/') ? `${escaped}/**` : escaped, OPTIONS);
}
/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
function globMatcher(patterns) {
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
    const excluded = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => compileGlob(pattern.slice(1)));
    return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}


/***/ }),

/***/ 93881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EC: () => (/* binding */ approverLogins),
/* harmony export */   J_: () => (/* binding */ NO_APPROVALS),
/* harmony export */   LT: () => (/* binding */ isInProgress),
/* harmony export */   cP: () => (/* binding */ approvalStatus)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);


const NO_APPROVALS = { proposals: [], chores: new Set(), notes: [] };
/** An approval carries over to later pull requests only while the base has the proposal in progress. */
const isInProgress = (proposal) => !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(proposal) && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbandoned */ .zI)(proposal);
const approverLogins = (approvals) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(approvals.map(({ by }) => by));
/** With `merged` or `status`, having reached the base counts as approval of that version. */
const isTrusted = (base, sources) => isInProgress(base) &&
    (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .countBlockingQuestions */ .aw)(base) === 0 &&
    (sources.includes('merged') || (sources.includes('status') && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .hasApprovedStatus */ .ah)(base)));
function approvalStatus({ proposal, base }, approvals, { sources, count }) {
    const given = approvals.proposals.filter((each) => each.proposal === proposal.id);
    const current = given.filter(({ digest }) => digest === proposal.digest);
    const trustedDigest = base && isTrusted(base, sources) ? base.digest : undefined;
    const isApproved = approverLogins(current).length >= count || trustedDigest === proposal.digest;
    const isStale = trustedDigest !== undefined || given.length > current.length;
    return {
        state: isApproved ? 'approved' : isStale ? 'stale' : 'pending',
        by: approverLogins(current),
        hasSeen: (path) => approverLogins(current.filter(({ files }) => files.has(path))).length >= count,
    };
}


/***/ }),

/***/ 82916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G3: () => (/* binding */ commitLengthRule),
/* harmony export */   Gq: () => (/* binding */ commitLength),
/* harmony export */   If: () => (/* binding */ branchNameRule),
/* harmony export */   N5: () => (/* binding */ commitFormat),
/* harmony export */   Ok: () => (/* binding */ messagesToCheck),
/* harmony export */   Xk: () => (/* binding */ needsReference),
/* harmony export */   at: () => (/* binding */ branchName),
/* harmony export */   lu: () => (/* binding */ commitRef),
/* harmony export */   rt: () => (/* binding */ commitFormatRule),
/* harmony export */   zs: () => (/* binding */ commitRefRule)
/* harmony export */ });
/* harmony import */ var _change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48029);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72200);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60249);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);





const MAX_HEADER_LENGTH = 72;
const REVERT_HEADER = /^(?:Revert|Reapply) ".+"(?: \(#\d+\))?$/;
const REVERT_BODY = /^This reverts commit [0-9a-f]{7,}/m;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
const BRANCH_PREFIX = /^(?:feat|feature|fix|bugfix|hotfix|chore|change)\/./;
function messagesToCheck({ commits, title, description = '' }, check) {
    const subjects = [];
    if (check === 'commits' || check === 'both') {
        for (const commit of commits.filter((each) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .isMergeCommit */ .q)(each))) {
            const parsed = (0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(commit.message);
            subjects.push({
                ...parsed,
                message: commit.message,
                isTitle: false,
                label: `Commit ${commit.sha.slice(0, 7)} "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(parsed.header, 50)}"`,
            });
        }
    }
    if (title !== undefined && (check === 'title' || check === 'both')) {
        const message = `${title}\n\n${description}`;
        subjects.push({ ...(0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(message), message, isTitle: true, label: `The title "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(title, 50)}"` });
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
const commitFormatRule = {
    id: 'commit-format',
    level: 'error',
    description: 'A commit or the title is not a Conventional Commit of an allowed type.',
};
function commitFormat(subject, { types }) {
    const problem = formatProblem(subject, types);
    if (problem === undefined)
        return [];
    const hint = subject.type === undefined || types.includes(subject.type) ? '' : (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(subject.type, types);
    const fix = subject.isTitle
        ? 'Edit the title.'
        : 'Reword it with `git rebase -i`. If you squash on merge, set `commits.check: title`.';
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(commitFormatRule, `${subject.label} ${problem}.${hint} ${fix}`)];
}
const commitLengthRule = {
    id: 'commit-length',
    level: 'warning',
    description: 'A commit header is over 72 characters.',
};
function commitLength({ header, label }) {
    const { length } = Array.from(header);
    return length > MAX_HEADER_LENGTH
        ? [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(commitLengthRule, `${label} has a header of ${length} characters. Keep it to ${MAX_HEADER_LENGTH}.`)]
        : [];
}
const needsReference = ({ type = '' }, { requireRef }) => requireRef.some((each) => each.toLowerCase() === type);
const commitRefRule = {
    id: 'commit-ref',
    level: 'error',
    description: 'A commit in a change with code names no proposal, scenario, case or task.',
};
function commitRef(subject, references, example) {
    if (references.isCited(subject.message))
        return [];
    const typo = references.findTypo(subject.message);
    const problem = typo ? `cites ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(typo.written)}, which is not a proposal or case here` : 'cites no spec';
    const fix = typo?.meant
        ? `Did you mean ${typo.meant}?`
        : `Add \`Refs: ${example}\` to ${subject.isTitle ? 'the description' : 'its message'}.`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(commitRefRule, `${subject.label} ${problem}. ${fix}`)];
}
const branchNameRule = {
    id: 'branch-name',
    level: 'off',
    description: 'The branch starts with no usual prefix, such as `feat/`, and is not a proposal ID.',
};
function branchName(branch, names) {
    if (branch === undefined || BRANCH_PREFIX.test(branch) || names.get(branch))
        return [];
    return [
        (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(branchNameRule, `Name the branch ${branch} after its proposal, or start it with feat/, fix/, hotfix/, chore/ or change/.`),
    ];
}


/***/ }),

/***/ 12687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nk: () => (/* binding */ findConflicts),
/* harmony export */   Pu: () => (/* binding */ conflictMarkerRule),
/* harmony export */   p0: () => (/* binding */ conflictMarker)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const MARKERS = [/^<{7}(?: |$)/, /^={7}$/, /^>{7}(?: |$)/];
/** The first line of each full set of markers. */
function findConflicts(text) {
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
const conflictMarkerRule = {
    id: 'conflict-marker',
    level: 'error',
    description: 'The change adds a full set of conflict markers to a file that is not Markdown.',
};
/** Markers that the file already had, in a fixture perhaps, are not this change's. */
function conflictMarker(file, before, after) {
    const line = findConflicts(after)[findConflicts(before).length];
    return line === undefined
        ? []
        : [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(conflictMarkerRule, `${file} has conflict markers. Finish the merge and remove them.`, { file, line })];
}


/***/ }),

/***/ 60895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q7: () => (/* binding */ decideGate),
  ys: () => (/* binding */ gateLiftedRule),
  BR: () => (/* binding */ specEditedDirectlyRule)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(71799);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/gate/approval/status.ts
var approval_status = __webpack_require__(93881);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/gate/mapping.ts
var mapping = __webpack_require__(69593);
// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
// EXTERNAL MODULE: ./src/ids/id-matcher.ts
var id_matcher = __webpack_require__(73186);
// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(72200);
// EXTERNAL MODULE: ./src/layouts/case-index.ts
var case_index = __webpack_require__(87026);
// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
;// CONCATENATED MODULE: ./src/gate/references.ts






/** `task 2.1`. A number alone is no reference. */
const NUMBERED_TASK = /\btasks? #?(\d+(?:\.\d+)*)/gi;
/** `add-login`, `UT-S01-09`, `T012` or `S07` */
const ID_SHAPED = /^[\p{L}\p{N}]+(?:[-/.][\p{L}\p{N}]+)+$|^[A-Z]\d+$/u;
function referenceChecker({ names, proposalIds, linked, livingCases: living }) {
    const cases = [...living, ...linked.flatMap((proposal) => proposal.cases)];
    const index = (0,collections/* lazy */.RZ)(() => new case_index/* CaseIndex */.pj(cases));
    const scenarios = (0,collections/* unique */.Am)(cases.filter((each) => (0,layouts/* layoutOf */.aH)(each).citableGroups?.test(each.group)).map(({ group }) => group));
    const tasks = new Set(linked.flatMap(({ taskIds }) => taskIds));
    const codes = new id_matcher/* IdMatcher */.w();
    for (const id of [...scenarios, ...tasks])
        if (!/^\d/.test(id))
            codes.add(id, id);
    const nearestTo = (0,collections/* memoize */.Bj)((written) => (0,suggest/* findClosest */.R)(written, [...proposalIds, ...cases.map(({ id }) => id), ...scenarios, ...tasks]));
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
        findTypo(message) {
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

// EXTERNAL MODULE: ./src/gate/scope.ts
var scope = __webpack_require__(52635);
;// CONCATENATED MODULE: ./src/gate/decide.ts










const pathsOf = (files, wanted) => files.filter(({ kind }) => kind === wanted).map(({ path }) => path);
function approvalFindings(input, mappings, approvals) {
    const { config, files, links, others, findFile } = input;
    const explain = (0,mapping/* unmappedExplainer */.H8)(links.map(({ proposal }) => proposal), others, config.gate.scope, findFile);
    const code = [
        ...(0,collections/* groupBy */.$z)(mappings.filter(({ isApproved: isSettled }) => !isSettled), ({ to }) => to),
    ].flatMap(([candidate, waiting]) => {
        const paths = waiting.map(({ path }) => path);
        // A blocked proposal's own errors say what to do, and asking for its approval would not help.
        return candidate
            ? candidate.isBlocked
                ? []
                : (0,mapping/* waitingFor */.Fz)(candidate, paths, config.approval.count)
            : paths.map(explain);
    });
    const chores = pathsOf(files, 'chore')
        .filter((path) => !approvals.chores.has(path))
        .map((file) => (0,finding/* finding */.gk)(mapping/* approvalNeededRule */.Fs, `${file} needs no proposal, only approval as it now stands. Ask an approver for a review or for \`/spec approve\`.`, { file }));
    return [...code, ...chores];
}
function commitFindings(input, mustCite) {
    const { config, text, links, names } = input;
    const references = referenceChecker({ ...input, linked: links.map(({ proposal }) => proposal) });
    const example = links[0]?.proposal.id ?? '<proposal or case ID>';
    const perCommit = (0,commit_rules/* messagesToCheck */.Ok)(text, config.commits.check).flatMap((subject) => [
        ...(0,commit_rules/* commitFormat */.N5)(subject, config.commits),
        ...(mustCite && (0,commit_rules/* needsReference */.Xk)(subject, config.commits) ? (0,commit_rules/* commitRef */.lu)(subject, references, example) : []),
        ...(0,commit_rules/* commitLength */.Gq)(subject),
    ]);
    return [...perCommit, ...((0,rule/* isEnabled */.Ol)(commit_rules/* branchNameRule */.If, config.rules) ? (0,commit_rules/* branchName */.at)(text.branch, names) : [])];
}
const specEditedDirectlyRule = {
    id: 'spec-edited-directly',
    level: 'warning',
    description: 'A living spec changed with no proposal linked.',
};
function specEditedDirectly({ files, links }) {
    return (links.length > 0 ? [] : files.filter(({ isLivingSpec }) => isLivingSpec)).map(({ path }) => (0,finding/* finding */.gk)(specEditedDirectlyRule, `${path} is a living spec, and no proposal is linked. Make the change through one, so that it is approved.`, { file: path }));
}
const gateLiftedRule = {
    id: 'gate-lifted',
    level: 'notice',
    description: 'A waiver or an exempt author lifts the gate. The message says who and why.',
};
function liftNotice({ waiver, exemptAuthor }) {
    if (exemptAuthor)
        return [
            (0,finding/* finding */.gk)(gateLiftedRule, `${exemptAuthor} is in gate.exemptAuthors and made every commit, so no proposal is needed.`),
        ];
    return waiver
        ? [
            (0,finding/* finding */.gk)(gateLiftedRule, `Waived by ${waiver.by} for the files as they now stand: ${(0,model_text/* excerpt */.Kb)(waiver.reason, 200)}`),
        ]
        : [];
}
function decideGate(input, approvals) {
    const { config, files, links, findFile } = input;
    const candidates = links.map((link) => ({
        ...link,
        approval: (0,approval_status/* approvalStatus */.cP)(link, approvals, config.approval),
        isBlocked: link.lint.some(finding/* isError */.bJ),
        coverage: (0,scope/* pathCoverage */.Ki)(link.proposal, config.gate.scope, findFile),
    }));
    const mappings = pathsOf(files, 'code').map((path) => (0,mapping/* mapFile */.dd)(path, candidates));
    const lift = liftNotice(approvals);
    const isLifted = lift.length > 0;
    // A draft may merge with its questions. They are errors only once code depends on it.
    const lint = candidates.flatMap((candidate) => {
        const isNeeded = !isLifted && mappings.some(({ to }) => to === candidate);
        return candidate.lint.map((found) => (isNeeded || (0,finding/* isFatal */.BG)(found) ? found : (0,finding/* asWarning */.PQ)(found)));
    });
    const findings = [
        ...lift,
        ...(isLifted ? [] : approvalFindings(input, mappings, approvals)),
        ...(approvals.exemptAuthor ? [] : commitFindings(input, mappings.length > 0 && !isLifted)),
        ...specEditedDirectly(input),
        ...input.findings,
        ...approvals.notes,
    ];
    const mapped = new Map(mappings.map(({ path, to }) => [path, to?.proposal.id]));
    return {
        ...(0,report/* createReport */.LU)([...lint, ...(0,finding/* applyRuleLevels */.sk)(findings, config.rules)], [mapping/* approvalNeededRule */.Fs]),
        files: files.map(({ path, kind }) => ({ path, kind, proposal: mapped.get(path) ?? null })),
        proposals: candidates.map(({ proposal: { id, digest }, approval: standing, isBlocked }) => ({
            id,
            approval: isBlocked && standing.state === 'approved' ? 'pending' : standing.state,
            digest,
            approvedBy: standing.by,
        })),
    };
}


/***/ }),

/***/ 69593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ approvalNeededRule),
/* harmony export */   Fz: () => (/* binding */ waitingFor),
/* harmony export */   H8: () => (/* binding */ unmappedExplainer),
/* harmony export */   dd: () => (/* binding */ mapFile),
/* harmony export */   pg: () => (/* binding */ fileUnmappedRule)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52635);





/** Maps a file to a proposal that covers it and is approved, or else to the one that needs the least to get there. */
function mapFile(path, candidates) {
    const covering = candidates
        .map((candidate) => ({ candidate, cover: candidate.coverage(path) }))
        .filter(({ cover }) => cover !== 'no');
    const distances = covering.map(({ candidate, cover }) => {
        const isSettled = !candidate.isBlocked &&
            (cover === 'yes' ? candidate.approval.state === 'approved' : candidate.approval.hasSeen(path));
        return {
            to: candidate,
            isSettled,
            distance: (isSettled ? 0 : 4) + (cover === 'yes' ? 0 : 2) + Number(candidate.isBlocked),
        };
    });
    const [nearest] = distances.sort((a, b) => a.distance - b.distance);
    return { path, to: nearest?.to, isApproved: nearest?.isSettled ?? false };
}
function whyNotCovered(path, proposal) {
    const { id, status, file, declaredPaths } = proposal;
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbandoned */ .zI)(proposal))
        return `${path} cannot map to ${id}, which is ${status ?? ''}. Link the proposal that replaced it.`;
    if (declaredPaths.length === 0)
        return `${path} is not covered by ${id}, which declares no paths. Add \`paths:\` to the front matter of its ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)}.`;
    return `${path} is outside the paths of ${id}. Add it to \`paths:\` in its ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)}, or move it to another PR.`;
}
const fileUnmappedRule = {
    id: 'file-unmapped',
    level: 'error',
    description: 'No linked proposal could cover a code file.',
};
/** Explains a file that no linked proposal could cover. `others` are unlinked proposals that might be meant. */
function unmappedExplainer(linked, others, scope, findFile) {
    const covers = others.map((proposal) => ({
        proposal,
        cover: (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .pathCoverage */ .Ki)(proposal, scope === 'open' ? 'named' : scope, findFile),
    }));
    return (path) => {
        const covering = covers.find(({ cover }) => cover(path) === 'yes')?.proposal;
        const alike = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .rankByName */ .Fc)(covers.filter(({ cover }) => cover(path) !== 'no').map(({ proposal }) => proposal), [path]).find(({ shared }) => shared > 0);
        const [nearest] = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .rankByName */ .Fc)(linked, [path]);
        const own = nearest?.proposal ?? linked[0];
        const likeliest = covering ?? (own ? undefined : alike?.proposal);
        const fix = likeliest
            ? `It looks like part of ${likeliest.id}: if so, add \`Refs: ${likeliest.id}\` to a commit or the description.`
            : 'Add one with `speclatch new`, or name an existing one with `Refs: <id>` in a commit or the description.';
        return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(fileUnmappedRule, own && !covering ? whyNotCovered(path, own) : `${path} maps to no linked proposal. ${fix}`, { file: path });
    };
}
const approvalNeededRule = {
    id: 'approval-needed',
    level: 'error',
    description: 'A proposal, a file or a chore waits for approval. Alone, it makes the verdict pending.',
};
/** One finding for each proposal that files wait for, and one for each file that came after its approval. */
function waitingFor({ proposal, approval: standing }, paths, count) {
    const { id } = proposal;
    const ask = `Ask an approver for a review or for \`/spec approve ${id}\`.`;
    if (standing.state === 'approved') {
        const why = `is not named in ${id}, and was not in this pull request when that was approved`;
        return paths.map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(approvalNeededRule, `${path} ${why}. ${ask}`, { file: path }));
    }
    const progress = count > 1 ? ` (${standing.by.length} of ${count} so far)` : '';
    const state = standing.state === 'stale' ? 'changed after it was approved, and needs approval again' : 'needs approval';
    return [
        (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(approvalNeededRule, `${id} ${state}${progress}. It covers ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatList */ .ki)(paths)}. ${ask}`, {
            file: proposal.file,
            line: 1,
        }),
    ];
}


/***/ }),

/***/ 52635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fc: () => (/* binding */ rankByName),
/* harmony export */   JZ: () => (/* binding */ fileFinder),
/* harmony export */   Ki: () => (/* binding */ pathCoverage)
/* harmony export */ });
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78805);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31931);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76162);





function fileFinder(files) {
    const byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(files), _files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl));
    return (ending) => {
        const matches = byName()
            .get((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(ending))
            ?.filter((path) => path === ending || path.endsWith(`/${ending}`));
        return matches?.length === 1 ? matches[0] : undefined;
    };
}
/** In a monorepo, a proposal may write its paths from the repository or from its own root. */
const fromEitherRoot = (root, matches) => (path) => matches(path) || (root !== '' && (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(root, path) && matches((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .pathBelow */ .Br)(root, path)));
function namedPathMatcher({ namedPaths, root }, findFile) {
    const names = namedPaths.map((path) => path.replace(/\/$/, ''));
    // A top-level folder is ignored, since every template mentions `src/`.
    const specific = names.filter((path) => path !== root && /[/*]/.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(root, path) ? (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .pathBelow */ .Br)(root, path) : path));
    const files = new Set(names.flatMap((name) => [name, findFile(name) ?? name]));
    const matches = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_0__.globMatcher)(specific);
    return fromEitherRoot(root, (path) => files.has(path) || matches(path));
}
function pathCoverage(proposal, scope, findFile) {
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(proposal))
        return () => 'no';
    if (proposal.declaredPaths.length > 0) {
        const [included, excluded] = [false, true].map((negated) => fromEitherRoot(proposal.root, (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_0__.globMatcher)(proposal.declaredPaths
            .filter((path) => path.startsWith('!') === negated)
            .map((path) => path.replace(/^!/, '')))));
        return (path) => (included(path) && !excluded(path) ? 'yes' : 'no');
    }
    if (scope !== 'named')
        return () => (scope === 'open' ? 'yes' : 'no');
    const isNamed = namedPathMatcher(proposal, findFile);
    return (path) => (isNamed(path) ? 'yes' : 'if-seen');
}
/** The active proposals, those whose names share most words with these texts first. */
function rankByName(proposals, texts) {
    const words = new Set(texts.flatMap((text) => (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_2__/* .slugify */ .Y)(text).split('-')).filter((word) => word.length > 2));
    return proposals
        .filter(({ archived }) => !archived)
        .map((proposal) => ({
        proposal,
        shared: (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_2__/* .slugify */ .Y)(proposal.name)
            .split('-')
            .filter((word) => words.has(word)).length,
    }))
        .sort((a, b) => b.shared - a.shared);
}


/***/ }),

/***/ 87026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ casesBySpec),
/* harmony export */   QW: () => (/* binding */ inSpecs),
/* harmony export */   k0: () => (/* binding */ areGlobal),
/* harmony export */   pj: () => (/* binding */ CaseIndex)
/* harmony export */ });
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73186);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76162);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93795);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54825);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54229);







/** Written like an ID: `UT-S01-20`, `FR-099` */
const ID_SHAPED = /\b([A-Z]{2,4})(?:[-.][A-Za-z0-9]{1,20}){1,6}\b/g;
const PATH_LIKE = new RegExp(String.raw `[${_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER */ .jL}\d_./-]+`, 'g');
/** `003-gone/` or `SPEC-9:` before an ID, when no such spec exists. */
const UNKNOWN_QUALIFIER = /(?:\b\d{3}-[a-z][\w-]*|\bSPEC-[\w-]+)[/:]$/i;
/** The `AC-02` of `S07-AC-02` is the tail of another ID. After a task or a story, as in `T012-FR-015`, it is not. */
const OTHER_ID = /[A-Z\d](?<!\b(?:T|US)\d+)-$/;
const casesAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((values) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(values.filter((value) => 'key' in value)));
const specsAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((values) => values.filter((value) => 'form' in value));
/** A thousand specs can each have an `FR-001`, so a citation's candidates are grouped once. */
const casesBySpec = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(cases, ({ spec }) => spec));
const areGlobal = (cases) => casesBySpec(cases).size === Number(casesBySpec(cases).has(null));
const inSpecs = (cases, specs) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(specs).flatMap((spec) => casesBySpec(cases).get(spec) ?? []);
const pathKey = (id) => id.normalize('NFKC').toLowerCase().replaceAll('_', '-');
const titleKey = (title) => (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(title).replaceAll('-', '');
/** Narrows a citation by the spec's name that stands right before it, if one does. */
function qualify(text, start, citation, qualifier) {
    const { candidates } = citation;
    if (candidates.length > 0 && areGlobal(candidates))
        return citation;
    const isJoined = /^[/:#]$/.test(text.slice(qualifier?.end, start));
    const specs = specsAmong(qualifier?.values ?? []).filter(({ form }) => isJoined || form === 'numbered' || form === 'words');
    if (qualifier && specs.length > 0)
        return {
            ...citation,
            text: `${qualifier.text}/${citation.text}`,
            candidates: inSpecs(candidates, specs.map(({ spec }) => spec)),
            isQualified: true,
        };
    const unknown = UNKNOWN_QUALIFIER.exec(text.slice(Math.max(0, start - 80), start))?.[0];
    return unknown === undefined ? citation : { ...citation, text: unknown + citation.text, candidates: [] };
}
/** Finds the cases and specs that a text cites, in each layout's own way of writing IDs. */
class CaseIndex {
    /** Spec names are in here too, so that the `001_login` of `test_FR_001_login` is not taken for one. */
    #codes = new _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_6__/* .IdMatcher */ .w();
    #paths = new Map();
    /** The cases of each layout that spells citations in its own way, by ID. */
    #bySpelling = new Map();
    #titles = new Map();
    #capabilities = new Set();
    #prefixes = new Set();
    /** What each ID starts with, up to its first digit or its last slash. */
    #stems = new Set();
    #anyStem = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const patterns = [...this.#stems].map((stem) => stem.replace(/[^\w/\u0080-\uffff]|_/g, '[^a-z\\d]?').replace(/(?<!\/)$/, '\\d'));
        return new RegExp(patterns.join('|') || '(?!)', 'i');
    });
    constructor(cases) {
        for (const each of cases) {
            const spelling = (0,_index_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)(each).citations;
            if (spelling) {
                const byId = this.#bySpelling.get(spelling) ?? new Map();
                this.#bySpelling.set(spelling, byId);
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(byId, each.id, each);
            }
            else
                for (const id of each.aliases ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([each.id, ...each.aliases]) : [each.id])
                    this.#addId(id, each);
            if (!each.aliases)
                continue;
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(this.#titles, titleKey(each.title), each);
            this.#capabilities.add(pathKey(each.id.slice(0, each.id.lastIndexOf('/'))));
            if (each.spec !== null)
                this.#addId((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedId */ .sZ)(each), each);
        }
        for (const spec of new Set(cases.map((each) => each.spec)))
            for (const [spelling, name] of spec === null ? [] : (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(spec))
                this.#codes.add(spelling, name);
    }
    #addId(id, each) {
        if (id.includes('/')) {
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addToGroup */ .Mr)(this.#paths, pathKey(id), each);
            this.#stems.add(id.slice(0, id.indexOf('/') + 1));
            return;
        }
        this.#codes.add(id, each);
        this.#prefixes.add(id.slice(0, id.indexOf('-')));
        this.#stems.add(id.replace(/-?\d.*/, '-'));
    }
    /** A quick test of a whole file. If it is false, `citationsIn` finds no case there. */
    mayCite(text) {
        return (this.#anyStem().test(text) || [...this.#bySpelling.keys()].some((spelling) => spelling.find(text).length > 0));
    }
    /** The specs that a text says it is about. */
    labelledSpecs(text) {
        return this.#codes.find(text).flatMap(({ values, start, end }) => {
            const [before, after] = [text.slice(Math.max(0, start - 24), start), text.slice(end, end + 80)];
            return specsAmong(values).flatMap((name) => ((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isLabel */ .J2)(name, before, after) ? name.spec : []));
        });
    }
    /** `isClassName` is for classes and packages, where `auth/login` is a folder and not a scenario. */
    citationsIn(text, isClassName = false) {
        const mentions = this.#codes.find(text);
        const byEnd = new Map(mentions.map((mention) => [mention.end, mention]));
        const cite = (start, citation) => qualify(text, start, citation, byEnd.get(start - 1) ?? byEnd.get(start - 2));
        const codes = mentions
            .filter(({ start, values }) => casesAmong(values).length > 0 &&
            (byEnd.has(start - 1) || !OTHER_ID.test(text.slice(Math.max(0, start - 8), start))))
            .map(({ text: id, start, end, values }) => cite(start, { text: id, end, candidates: casesAmong(values) }));
        const layoutSpecific = [...this.#bySpelling].flatMap(([spelling, byId]) => spelling
            .find(text)
            .filter(({ start, needsSpec }) => !needsSpec || byEnd.has(start - 1))
            .flatMap(({ ids, start, end }) => ids.map((id) => cite(start, { text: id, end, candidates: byId.get(id) ?? [] }))));
        return [
            ...codes,
            ...layoutSpecific,
            ...(isClassName ? [] : this.#pathsIn(text)),
            ...this.#unknownIn(text, mentions),
        ];
    }
    #pathsIn(text) {
        if (this.#paths.size === 0 || !text.includes('/'))
            return [];
        return [...text.matchAll(PATH_LIKE)].flatMap(({ 0: word, index }) => {
            const cited = word
                .slice(0, 400)
                .replace(/^Test\w*\//, '')
                .replace(/[.]$/, '');
            const key = pathKey(cited);
            const candidates = this.#paths.get(key);
            const isNear = !key.includes('.') && this.#capabilities.has(key.slice(0, Math.max(0, key.lastIndexOf('/'))));
            const isQualified = candidates?.length === 1;
            return candidates || isNear
                ? { text: cited, end: index + word.length, candidates: candidates ?? [], isQualified }
                : [];
        });
    }
    #unknownIn(text, known) {
        const starts = new Set(known.map(({ start }) => start));
        return [...text.matchAll(ID_SHAPED)]
            .filter(({ 0: id, 1: prefix = '', index }) => this.#prefixes.has(prefix) && /\d/.test(id) && !starts.has(index) && text[index - 1] !== '-')
            .map(({ 0: id, index }) => ({ text: id, end: index + id.length, candidates: [] }));
    }
    /** A quick answer for a stated ID of the usual form, since a report can hold a hundred thousand wrong ones. */
    isSurelyUnknown(id) {
        return /^[US]T(?:-[A-Z]*\d+){2}$/.test(id) && this.#codes.get(id).length === 0;
    }
    get hasTitles() {
        return this.#titles.size > 0;
    }
    /** The scenarios that have exactly this name. */
    withTitle(title) {
        return this.#titles.get(titleKey(title)) ?? [];
    }
}


/***/ }),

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

/***/ 34369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ isOutsideRepository),
/* harmony export */   hn: () => (/* binding */ PROPOSAL_RULES),
/* harmony export */   mE: () => (/* binding */ mappingInvalid),
/* harmony export */   uU: () => (/* binding */ locateText),
/* harmony export */   yj: () => (/* binding */ pathsOutsideRepository)
/* harmony export */ });
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62917);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _lint_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61713);
/* harmony import */ var _declared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53646);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35967);
// The lint rules for a proposal of any layout.





/** `/etc/x`, `C:\x`, `~/x` or `../x` */
const OUTSIDE = /^!?(?:[/\\~]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const openQuestion = {
    id: 'open-question',
    level: 'error',
    description: "A proposal has an unanswered question. In a change's `design.md` it is a warning.",
    checkProposal: ({ proposal: { id, openQuestions } }) => openQuestions.map(({ text, blocking, file, line }) => ({
        message: `${id} has an open question: "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(text)}" Answer it in the spec, then remove it or mark it resolved.`,
        file,
        line,
        isMinor: !blocking,
    })),
};
const blankUnfilled = {
    id: 'blank-unfilled',
    level: 'error',
    description: 'A `[FILL IN: …]` blank from `speclatch new` is still there.',
    checkProposal: ({ proposal }) => proposal.documents
        .filter(({ name, text }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name) && _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.test(text))
        .flatMap(({ path: file, lines }) => lines.flatMap((text, index) => {
        const blank = _template_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK */ .Z4.exec(text)?.[0];
        return blank ? (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`Replace ${blank} with the real thing, or remove it.`, { file, line: index + 1 }) : [];
    })),
};
const isOutsideRepository = (path) => OUTSIDE.test(path);
/** The first line that has this text. */
const locateText = ({ path, lines }, text) => ({
    file: path,
    line: lines.findIndex((line) => line.includes(text)) + 1 || 1,
});
const pathsOutsideRepository = (document) => (0,_declared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .readDeclaredPaths */ .B)([document])
    .paths.filter(isOutsideRepository)
    .map((path) => (0,_lint_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .problem */ .CC)(`${path} is outside the repository. Write it from the repository's root.`, locateText(document, path)));
const mappingInvalid = {
    id: 'mapping-invalid',
    level: 'error',
    description: 'A declared path is absolute or leaves the repository.',
    checkProposal: ({ proposal }) => proposal.documents.filter(({ name }) => (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name)).flatMap(pathsOutsideRepository),
};
const PROPOSAL_RULES = [openQuestion, blankUnfilled, mappingInvalid];


/***/ }),

/***/ 35967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ capabilityFor),
/* harmony export */   Jp: () => (/* binding */ WHAT),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   R7: () => (/* binding */ PATHS),
/* harmony export */   Sk: () => (/* binding */ addedRequirement),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   b$: () => (/* binding */ WHY),
/* harmony export */   c$: () => (/* binding */ BEHAVIOUR),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   wn: () => (/* binding */ TASK)
/* harmony export */ });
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
/** `042-login` or `SPEC-042` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d)/i;
/** One more than the highest number that these proposals' names start with. */
function nextNumber(existing, digits) {
    const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
    return String(highest + 1).padStart(digits, '0');
}


/***/ }),

/***/ 54229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   J2: () => (/* binding */ isLabel),
/* harmony export */   et: () => (/* binding */ hasSpecLabel),
/* harmony export */   zt: () => (/* binding */ folderMatcher)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73186);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
// Where IDs restart in each spec, decides whether some words really name a spec.



/** `Feature: `, `@spec ` or `spec="` */
const STRONG_LABEL = /(?:(?:feature|spec|specification|proposal|change)\**\s?[:：=(]|@(?:feature|spec)\b)[\s*`"']{0,5}$/i;
/** `Spec `, `SPEC-` or `feature_`. Enough before a number or a long name, but not before a common word. */
const WEAK_LABEL = /(?:feature|specs?|specification|proposal|change)[^a-z\d/]{0,5}$/i;
/** The `/FR-001` or `:2.3` after a name that only qualifies that one ID. */
const QUALIFIED_ID = /^[/:#_-](?:\d+\.\d|[A-Za-z]{1,4}[-_]?[A-Z]?\d)/;
/** What follows `specs/001-login` when that means the spec, and not a data file in its folder. */
const SPEC_DOCUMENT = /^(?:[\w/.-]*\.md\b|\/?(?![\w/-]|\.\w))/;
/** `Feature: fix-crash` or `Spec 009`, whether or not there is such a spec. */
const ANY_LABEL = /\b(?:Feature|Spec)\**: ?\**[a-z0-9]+(?:-[a-z0-9]+)+(?![\w./ ]*\w)|\b(?:[Ss]pec |SPEC-)\d{3}\b/;
function spellingsOf(spec) {
    const name = (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec);
    const formOf = (text) => /^(?:\d+|SPEC)-/i.test(text) ? 'numbered' : /[-_/]/.test(text) ? 'words' : 'word';
    const parts = /^(\d+)-(.+)/.exec(name)?.slice(1) ?? [];
    return [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([spec, name]).map((text) => [text, { spec, form: formOf(text) }]),
        ...parts.map((part) => [part, { spec, form: part.includes('-') ? 'words' : 'part' }]),
    ];
}
/** Whether a name, between these two texts, says which spec a test is about. */
function isLabel({ form, spec }, before, after) {
    if (before.endsWith('/'))
        return /specs\/$/i.test(before) && SPEC_DOCUMENT.test(after);
    // `vault` is not the name in `vault-gateway`. A single file's name does go on after its number.
    if (/^-[a-z]/.test(after) && !/^SPEC-/i.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec)))
        return false;
    if (STRONG_LABEL.test(before))
        return true;
    if (WEAK_LABEL.test(before))
        return form === 'numbered' || form === 'words' || (form === 'part' && !/^\/\w/.test(after));
    return form === 'numbered' && !QUALIFIED_ID.test(after) && !/^(?:\/\w|[\w-]*\.(?!md\b)[a-z]{2,4}\b)/.test(after);
}
const hasSpecLabel = (text) => ANY_LABEL.test(text);
/** Gives the function that finds the specs which a folder is named after. */
function folderMatcher(specs) {
    const names = specs
        .flatMap(spellingsOf)
        .filter(([, { form }]) => form !== 'part')
        .map(([text, { spec }]) => ({ key: (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeId */ .X)(text), spec }));
    const byKey = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(names, ({ key }) => key);
    // `src/vault/` may hold the tests of `vault-gateway` as well, so it does not decide for `vault`.
    const extended = new Set(names.flatMap(({ key }) => [...key.matchAll(/ /g)].map(({ index }) => key.slice(0, index))));
    return (folder) => {
        const key = (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeId */ .X)(folder);
        return extended.has(key) ? [] : (byKey.get(key)?.map(({ spec }) => spec) ?? []);
    };
}


/***/ }),

/***/ 35475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runChecks),
/* harmony export */   K: () => (/* binding */ lintProposal)
/* harmony export */ });
/* harmony import */ var _layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61713);
/* harmony import */ var _layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34369);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71799);




/** Runs one kind of check of each rule that is not off. */
const runChecks = (rules, levels, check) => rules.filter((rule) => (0,_model_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnabled */ .Ol)(rule, levels)).flatMap((rule) => (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(rule, check(rule)));
/** All that is wrong with one proposal, at the configured levels. */
function lintProposal(input, { rules: levels, lint }) {
    const { proposal, layoutLint: { rules, scoring }, } = input;
    const found = runChecks([..._layouts_shared_proposal_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .PROPOSAL_RULES */ .hn, ...rules], levels, (rule) => rule.checkProposal?.(input));
    const findings = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)([...proposal.findings, ...found], levels);
    const score = scoring?.score(proposal, findings);
    const lowScore = scoring && score ? (0,_layouts_lint_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toFindings */ .Sz)(scoring.rule, scoring.rule.check(score, lint.minScore)) : [];
    return { findings: [...findings, ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRuleLevels */ .sk)(lowScore, levels)], score };
}


/***/ }),

/***/ 60249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isMergeCommit)
/* harmony export */ });
const isMergeCommit = (commit) => commit.parents.length > 1;


/***/ })

};
;