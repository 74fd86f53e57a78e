"use strict";
exports.id = 6305;
exports.ids = [6305];
exports.modules = {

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


const NO_APPROVALS = { proposals: [], files: new Set(), notes: [] };
/** An approval carries over to later pull requests only while the base has the proposal in progress. */
const isInProgress = (proposal) => !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinished */ .$g)(proposal) && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbandoned */ .zI)(proposal);
const approverLogins = (approvals) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(approvals.map(({ by }) => by));
/** With `merged` or `status`, having reached the base counts as approval of that version. */
const isTrusted = (base, sources) => !base.archived &&
    !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbandoned */ .zI)(base) &&
    (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .countBlockingQuestions */ .aw)(base) === 0 &&
    (sources.includes('merged') || (sources.includes('status') && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .hasApprovedStatus */ .ah)(base)));
function approvalStatus({ proposal, base }, approvals, { sources, count }) {
    const all = approvals.proposals.filter((each) => each.proposal === proposal.id);
    const given = all.filter(({ isSpent }) => !isSpent);
    const isEnough = (list) => approverLogins(list.filter(({ digest }) => digest === proposal.digest)).length >= count;
    const trusted = base && isTrusted(base, sources) ? base : undefined;
    const trustedNow = trusted && isInProgress(trusted) ? trusted : undefined;
    const isApproved = isEnough(given) || trustedNow?.digest === proposal.digest;
    const stale = given.filter(({ digest }) => digest !== proposal.digest);
    return {
        state: isApproved ? 'approved' : trustedNow || stale.length > 0 ? 'stale' : 'pending',
        by: approverLogins(given.filter(({ digest }) => digest === proposal.digest)),
        coversSpecs: isEnough(all) || trusted?.digest === proposal.digest,
        lastApproved: isApproved ? undefined : (stale.findLast(({ version }) => version)?.version ?? trustedNow),
        hasSeen: (path) => isEnough(given.filter(({ files }) => files.has(path))),
    };
}


/***/ }),

/***/ 31395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ commitFindings),
  Z: () => (/* binding */ ownMessages)
});

// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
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
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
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

;// CONCATENATED MODULE: ./src/gate/check-commits.ts



/** The messages that someone wrote for this change. */
const ownMessages = ({ text, commitFacts }, check) => (0,commit_rules/* messagesToCheck */.Ok)(text, check).filter(({ sha = '' }) => !commitFacts.unchecked.has(sha));
/** `mustCite` says that some code depends on a proposal. */
function commitFindings(input, mustCite) {
    const { config, files, text, links, commitFacts } = input;
    const references = referenceChecker({ ...input, linked: links.map(({ proposal }) => proposal) });
    const example = links[0]?.proposal.id ?? '<proposal or case ID>';
    const isCiting = ({ sha = '', message }) => commitFacts.citing.has(sha) || references.isCited(message);
    const checked = ownMessages(input, config.commits.check);
    const uncited = checked.filter((each) => mustCite && (0,commit_rules/* needsReference */.Xk)(each, config.commits) && !isCiting(each));
    const anyCites = () => links.some(({ touched }) => touched) || (0,commit_rules/* messagesToCheck */.Ok)(text, 'both').some(isCiting);
    const unreferenced = config.commits.refs === 'each' ? uncited : uncited.slice(0, 1).filter(() => !anyCites());
    const [title] = (0,commit_rules/* messagesToCheck */.Ok)(text, 'title');
    const isTitleGood = title !== undefined &&
        (0,commit_rules/* commitFormat */.N5)(title, config.commits).length === 0 &&
        !(mustCite && (0,commit_rules/* needsReference */.Xk)(title, config.commits) && !isCiting(title) && !links.some(({ touched }) => touched));
    const paths = files.map(({ path }) => path);
    return checked.flatMap((each) => {
        const faults = (0,finding/* applyRuleLevels */.sk)([
            ...(0,commit_rules/* commitFormat */.N5)(each, config.commits),
            ...(unreferenced.includes(each) ? (0,commit_rules/* commitRef */.lu)(each, references, example) : []),
            ...(0,commit_rules/* commitLength */.Gq)(each),
        ], config.rules);
        const isHarmless = (commitFacts.isSquashed && isTitleGood) || (0,commit_rules/* isWrittenByGitHub */.C7)(each, paths);
        return isHarmless && each.sha !== undefined ? faults.map(finding/* asWarning */.PQ) : faults;
    });
}


/***/ }),

/***/ 82916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ isWrittenByGitHub),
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
/** What GitHub offers for an edit in the browser: `Update README.md`, `Rename a.js to b.js`. */
const FILE_EDIT = /^(?:Update|Create|Delete|Rename .+ to) (.+?)(?: directory)?(?: \(#\d+\))?$/;
const WRITTEN_BY_GITHUB = /^(?:Apply suggestions? from (?:code review|@\S+)|Add files via upload|Potential fix for (?:code scanning alert|pull request finding).*)$/;
/** Dependabot's, whose prefix setting easily gives `chore(deps)(deps): bump left from 1.0 to 1.1`. */
const DEPENDABOT_BUMP = /^(?:\w+\(deps(?:-dev)?\)\(deps(?:-dev)?\): b|B)ump (?:\S+ from \S+ to |the \S+ group |\S+ \(#\d+\)$)/;
const BRANCH_PREFIX = /^(?:feat|feature|fix|bugfix|hotfix|chore|change)\/./;
/** `paths` are the files that the change touches, so that "Update stuff" is not taken for GitHub's work. */
function isWrittenByGitHub({ header, sha }, paths) {
    const file = FILE_EDIT.exec(header)?.[1];
    const isEdit = file !== undefined && paths.some((path) => `/${path}`.endsWith(`/${file}`));
    return sha !== undefined && (isEdit || WRITTEN_BY_GITHUB.test(header) || DEPENDABOT_BUMP.test(header));
}
function messagesToCheck({ commits, title, description = '' }, check) {
    const subjects = [];
    if (check === 'commits' || check === 'both') {
        for (const commit of commits.filter((each) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .isMergeCommit */ .q)(each))) {
            const parsed = (0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(commit.message);
            subjects.push({
                ...parsed,
                message: commit.message.trimStart(),
                sha: commit.sha,
                label: `Commit ${commit.sha.slice(0, 7)} "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(parsed.header, 50)}"`,
            });
        }
    }
    if (title !== undefined && (check === 'title' || check === 'both')) {
        const message = `${title.trim()}\n\n${description}`;
        subjects.push({ ...(0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .v)(message), message, label: `The title "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(title, 50)}"` });
    }
    return subjects.filter(({ header, message, sha }) => !(REVERT_HEADER.test(header) && (sha === undefined || REVERT_BODY.test(message))));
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
    const fix = subject.sha === undefined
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
        : `Add \`Refs: ${example}\` to ${subject.sha === undefined ? 'the description' : 'its message'}.`;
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

/***/ 65243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ specEditedDirectlyRule),
/* harmony export */   OK: () => (/* binding */ WAITING_RULES),
/* harmony export */   q7: () => (/* binding */ decideGate),
/* harmony export */   ys: () => (/* binding */ gateLiftedRule)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55235);
/* harmony import */ var _model_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71799);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(5086);
/* harmony import */ var _approval_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93881);
/* harmony import */ var _check_commits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31395);
/* harmony import */ var _commit_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82916);
/* harmony import */ var _mapping_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69593);
/* harmony import */ var _review_only_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25194);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52635);
/* harmony import */ var _shared_head_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56893);
/* harmony import */ var _spec_changes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71884);
/* harmony import */ var _unarchived_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(84810);
/* harmony import */ var _unmapped_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(66123);
/* harmony import */ var _weakening_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(51282);
















/** The rules that only an approver can clear. */
const WAITING_RULES = [_mapping_js__WEBPACK_IMPORTED_MODULE_6__/* .approvalNeededRule */ .Fs, _weakening_js__WEBPACK_IMPORTED_MODULE_13__/* .specWeakenedRule */ .wK, _shared_head_js__WEBPACK_IMPORTED_MODULE_9__/* .headSharedRule */ .u];
const pathsOf = (files, wanted) => files.filter(({ kind }) => kind === wanted).map(({ path }) => path);
function mappingFindings(input, mappings) {
    const { config, links, unmappedHints, findFile } = input;
    const unsettled = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .groupBy */ .$z)(mappings.filter(({ isApproved }) => !isApproved), ({ to }) => to);
    return [...unsettled].flatMap(([candidate, files]) => {
        const paths = files.map(({ path }) => path);
        const linked = links.map(({ proposal }) => proposal);
        if (!candidate)
            return (0,_unmapped_js__WEBPACK_IMPORTED_MODULE_12__/* .unmappedFindings */ .n)(paths, { ...unmappedHints, linked, scope: config.gate.scope, findFile });
        // A blocked proposal's own errors say what to do, and asking for its approval would not help.
        return candidate.isBlocked ? [] : (0,_mapping_js__WEBPACK_IMPORTED_MODULE_6__/* .waitingFor */ .Fz)(candidate, paths, config.approval.count);
    });
}
/** Each chore has a finding of its own, and other files one for each reason. */
function reviewFindings(chores, others) {
    const ask = 'Ask an approver for a review or for `/spec approve`.';
    return [
        ...chores.map((file) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(_mapping_js__WEBPACK_IMPORTED_MODULE_6__/* .approvalNeededRule */ .Fs, `${file} needs no proposal, only approval as it now stands. ${ask}`, { file })),
        ...[...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .groupBy */ .$z)(others, ([, { reason }]) => reason)].map(([reason, files]) => {
            const paths = files.map(([path]) => path);
            const message = `Code that ${reason} needs only approval as it now stands: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_15__/* .formatList */ .ki)(paths)}. ${ask}`;
            return (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(_mapping_js__WEBPACK_IMPORTED_MODULE_6__/* .approvalNeededRule */ .Fs, message, { file: paths[0] });
        }),
    ];
}
const specEditedDirectlyRule = {
    id: 'spec-edited-directly',
    level: 'warning',
    description: 'A living spec changed with no proposal linked.',
};
function specEditedDirectly({ files, links }) {
    return (links.length > 0 ? [] : files.filter(({ isLivingSpec }) => isLivingSpec)).map(({ path }) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(specEditedDirectlyRule, `${path} is a living spec, and no proposal is linked. Make the change through one, so that it is approved.`, { file: path }));
}
const gateLiftedRule = {
    id: 'gate-lifted',
    level: 'notice',
    description: 'A waiver or an exempt author lifts the gate. The message says who and why.',
};
function liftNotice({ waiver, exemptAuthor }) {
    if (exemptAuthor)
        return [
            (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(gateLiftedRule, `${exemptAuthor} is in gate.exemptAuthors and made every commit, so no proposal is needed.`),
        ];
    return waiver
        ? [
            (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(gateLiftedRule, `Waived by ${waiver.by} for the files as they now stand: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_15__/* .excerpt */ .Kb)(waiver.reason, 200)}`),
        ]
        : [];
}
const proposalReport = ({ proposal, approval, isBlocked }, { specChanges }) => ({
    id: proposal.id,
    approval: isBlocked && approval.state === 'approved' ? 'pending' : approval.state,
    digest: proposal.digest,
    approvedBy: approval.by,
    changes: specChanges.byProposal.get(proposal.id) ?? [],
    sinceApproval: approval.lastApproved && (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_10__/* .changesSince */ .sR)(approval.lastApproved, proposal),
});
function decideGate(input, approvals) {
    const { config, files, links, findFile } = input;
    const candidates = links.map((link) => ({
        ...link,
        approval: (0,_approval_status_js__WEBPACK_IMPORTED_MODULE_3__/* .approvalStatus */ .cP)(link, approvals, config.approval),
        isBlocked: link.lint.some(_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ),
        coverage: (0,_scope_js__WEBPACK_IMPORTED_MODULE_8__/* .pathCoverage */ .Ki)(link.proposal, config.gate.scope, findFile),
    }));
    const reviewOnly = (0,_review_only_js__WEBPACK_IMPORTED_MODULE_7__/* .reviewOnlyFiles */ .y)(input);
    const all = pathsOf(files, 'code').map((path) => (0,_mapping_js__WEBPACK_IMPORTED_MODULE_6__/* .mapFile */ .dd)(path, candidates));
    const mappings = all.filter(({ path }) => !reviewOnly.has(path));
    const approved = new Set([...approvals.files, ...all.flatMap(({ path, isApproved }) => (isApproved ? path : []))]);
    const lift = liftNotice(approvals);
    const isLifted = lift.length > 0;
    // A draft may merge with its questions. They are errors only once code depends on it.
    const lint = candidates.flatMap((candidate) => {
        const isNeeded = !isLifted && mappings.some(({ to }) => to === candidate);
        return candidate.lint.map((found) => (isNeeded || (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isFatal */ .BG)(found) ? found : (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ)(found)));
    });
    const covering = candidates.filter(({ approval }) => approval.coversSpecs).map(({ proposal }) => proposal.id);
    const weakened = input.specChanges.weakenings.filter(({ coveredBy }) => !coveredBy.some((id) => covering.includes(id)));
    const unseen = weakened.filter(({ file }) => !approvals.files.has(file));
    const findings = [
        ...lift,
        ...(isLifted
            ? []
            : [
                ...mappingFindings(input, mappings),
                ...reviewFindings(pathsOf(files, 'chore').filter((path) => !approved.has(path)), [...reviewOnly].filter(([path]) => !approved.has(path))),
                ...(0,_weakening_js__WEBPACK_IMPORTED_MODULE_13__/* .weakenedFindings */ .XD)(unseen),
                ...input.outdated,
            ]),
        ...((0,_model_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .isEnabled */ .Ol)(_commit_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .branchNameRule */ .If, config.rules) && !approvals.exemptAuthor
            ? (0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .branchName */ .at)(input.text.branch, input.names)
            : []),
        ...((0,_model_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .isEnabled */ .Ol)(_unarchived_js__WEBPACK_IMPORTED_MODULE_11__/* .proposalUnarchivedRule */ .s, config.rules) ? (0,_unarchived_js__WEBPACK_IMPORTED_MODULE_11__/* .proposalUnarchived */ .W)(links) : []),
        ...specEditedDirectly(input),
        ...input.findings,
        ...approvals.notes,
    ];
    const ofCommits = isLifted ? [] : (0,_check_commits_js__WEBPACK_IMPORTED_MODULE_4__/* .commitFindings */ .K)(input, mappings.length > 0);
    const mapped = new Map(all.map(({ path, to }) => [path, to?.proposal.id ?? reviewOnly.get(path)?.proposal]));
    return {
        ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .createReport */ .LU)([...lint, ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .applyRuleLevels */ .sk)(findings, config.rules), ...ofCommits], WAITING_RULES),
        enforcement: config.enforcement,
        weakened: (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_10__/* .toSpecChanges */ .I1)(weakened.flatMap(({ change }) => change ?? [])),
        files: files.map(({ path, kind }) => ({ path, kind, proposal: mapped.get(path) ?? null })),
        proposals: [
            ...candidates.map((candidate) => proposalReport(candidate, input)),
            ...input.reused.reverted.map(({ id, digest }) => {
                const isSeen = [...reviewOnly].every(([path, { proposal }]) => proposal !== id || approved.has(path));
                return {
                    id,
                    digest,
                    approval: isSeen ? 'approved' : 'pending',
                    approvedBy: [],
                    changes: [],
                };
            }),
        ],
    };
}


/***/ }),

/***/ 97925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ contractBreakingRule),
/* harmony export */   V: () => (/* binding */ loadBreakingContracts)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71142);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);







const contractBreakingRule = {
    id: 'contract-breaking',
    level: 'warning',
    description: 'A change to an OpenAPI contract removes an operation or a response field, or requires a new input.',
};
const MAX_LISTED = 8;
/** Compares each OpenAPI contract that the change edits with its old version. */
async function loadBreakingContracts(before, after, paths) {
    const contracts = paths.filter((path) => before.inventory.instances.some(({ layout, root }) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(root, path) && layout.contracts?.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .pathBelow */ .Br)(root, path))));
    if (contracts.length === 0)
        return [];
    const [old, now] = await Promise.all([before.tree, after].map((tree) => (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTexts */ .Z)(tree, contracts, _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.specBytes)));
    const findings = [];
    for (const [file, text] of now ?? []) {
        const [was, is] = [(0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(old?.get(file)), (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .yamlValue */ .t$)(text)];
        if (![was, is].every((document) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(document, 'openapi') !== undefined))
            continue;
        const { breakingChanges } = await Promise.all(/* import() */[__webpack_require__.e(6963), __webpack_require__.e(7157)]).then(__webpack_require__.bind(__webpack_require__, 97157));
        let message;
        try {
            const changes = breakingChanges(was, is);
            message =
                changes.length > 0 &&
                    `${file} breaks its clients: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatList */ .ki)(changes, MAX_LISTED)}. Keep the old form beside the new, or tell them first.`;
        }
        catch (error) {
            message = `${file} could not be compared with its old version (${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(error))}). Check it yourself.`;
        }
        if (message)
            findings.push((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(contractBreakingRule, message, { file, line: 1 }));
    }
    return findings;
}


/***/ }),

/***/ 69593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ approvalNeededRule),
/* harmony export */   Fz: () => (/* binding */ waitingFor),
/* harmony export */   dd: () => (/* binding */ mapFile)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);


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
        return paths.map((path) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(approvalNeededRule, `${path} ${why}. ${ask}`, { file: path }));
    }
    const progress = count > 1 ? ` (${standing.by.length} of ${count} so far)` : '';
    const state = standing.state === 'stale' ? 'changed after it was approved, and needs approval again' : 'needs approval';
    return [
        (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(approvalNeededRule, `${id} ${state}${progress}. It covers ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(paths)}. ${ask}`, {
            file: proposal.file,
            line: 1,
        }),
    ];
}


/***/ }),

/***/ 25194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ reviewOnlyFiles)
/* harmony export */ });
/* harmony import */ var _check_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31395);
/* harmony import */ var _commit_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52635);
// The code that needs no proposal, and waits for an approver as a chore does.



/** Whether `gate.requireProposal` lets this change do without one. Any message could become the squashed one. */
function isOfOtherType(input) {
    const { gate, commits } = input.config;
    if (gate.requireProposal === 'all' || input.links.length > 0)
        return false;
    const isAmong = (types, { type }) => types.some((each) => each.toLowerCase() === type);
    const required = gate.requireProposal;
    if ((0,_check_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .ownMessages */ .Z)(input, 'both').some((each) => each.isBreaking || isAmong(required, each)))
        return false;
    const paths = input.files.map(({ path }) => path);
    const hasTitle = input.text.title !== undefined && (commits.check === 'title' || input.commitFacts.isSquashed);
    const deciding = (0,_check_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .ownMessages */ .Z)(input, hasTitle ? 'title' : 'commits').filter((each) => !(0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .isWrittenByGitHub */ .C7)(each, paths));
    return deciding.length > 0 && deciding.every((each) => isAmong(commits.types, each));
}
function reviewOnlyFiles(input) {
    const { config, files, reused, findFile } = input;
    const reverted = reused.reverted.map((proposal) => ({
        id: proposal.id,
        cover: (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .pathCoverage */ .Ki)(proposal, config.gate.scope, findFile),
    }));
    const byType = isOfOtherType(input) ? 'is in a change of a type that needs no proposal' : undefined;
    const entries = files.flatMap(({ path, kind }) => {
        if (kind !== 'code')
            return [];
        const proposal = reverted.find(({ cover }) => cover(path) !== 'no')?.id;
        const reason = proposal === undefined ? (reused.reasons.get(path) ?? byType) : `is part of the revert of ${proposal}`;
        return reason === undefined ? [] : [[path, { reason, proposal }]];
    });
    return new Map(entries);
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
/* harmony import */ var _layouts_shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53646);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76162);






function fileFinder(files) {
    const byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(files), _files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl));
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
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbandoned */ .zI)(proposal))
        return () => 'no';
    if (proposal.declaredPaths.length > 0) {
        const [included, excluded] = [false, true].map((negated) => fromEitherRoot(proposal.root, (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_0__.globMatcher)(proposal.declaredPaths
            .filter((path) => path.startsWith('!') === negated)
            .map((path) => path.replace(/^!/, '')))));
        return (path) => (included(path) && !excluded(path) ? 'yes' : 'no');
    }
    // Paths that cannot be read must not pass for no paths at all, which could cover more.
    if (scope !== 'declared' && proposal.findings.some(({ rule }) => rule === _layouts_shared_declared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .frontMatterInvalidRule */ .m.id))
        return () => 'if-seen';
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

/***/ 56893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ headShared),
/* harmony export */   u: () => (/* binding */ headSharedRule)
/* harmony export */ });
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);

const headSharedRule = {
    id: 'head-shared',
    level: 'error',
    description: 'Another open pull request has the same head commit, and so the same check, and does not pass. Alone, it makes the verdict pending.',
};
const headShared = (numbers) => numbers.map((number) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .finding */ .gk)(headSharedRule, `Pull request ${number} has the same head commit, so the two share this check, and it does not pass. Get it approved too, close it, or push another commit here.`));


/***/ }),

/***/ 71884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GX: () => (/* binding */ statementsOf),
/* harmony export */   I1: () => (/* binding */ toSpecChanges),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   yp: () => (/* binding */ compareStatements)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99493);
/* harmony import */ var _layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97341);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
// What differs between two versions of some cases, or of a proposal's documents.





const ORDER = ['removed', 'changed', 'added'];
const MAX_CHANGED_LINES = 2000;
function statement(of, kind, key, name, text) {
    // A mark in another row can make a case manual, so its own text is not all that it says.
    return {
        identity: (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .caseIdentity */ .p1)({ ...of, key }),
        kind,
        name,
        text,
        of,
        wording: (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(text) +
            (kind === 'case' && of.manual ? ' manual' : '') +
            (kind === 'case' && of.isRetired ? ' retired' : ''),
    };
}
/** A requirement that several scenarios share is listed once, before them. */
function statementsOf(cases, requirements = []) {
    const all = cases.flatMap((each) => {
        const { key, text, scenarioText = text, requirement = '' } = each;
        const shared = text.slice(0, text.length - scenarioText.length);
        const own = statement(each, 'case', key, (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(each), scenarioText);
        return shared.trim() === '' || scenarioText.includes(shared.trim())
            ? [own]
            : [statement(each, 'requirement', key.slice(0, key.lastIndexOf('/')), requirement, shared), own];
    });
    const listed = requirements.map((each) => statement(each, 'requirement', each.key, (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(each), each.text));
    return [...new Map([...listed, ...all].map((each) => [each.identity, each])).values()];
}
/** A statement whose very words are still there under another number or name has not changed. */
function compareStatements(before, after, place = () => '') {
    const sameKey = (each) => `${each.identity}\n${each.wording}`;
    const movedKey = (each) => `${place(each)}\n${each.wording}`;
    let [old, now] = [before, after];
    for (const keyOf of [sameKey, movedKey]) {
        const unmatched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(now, keyOf);
        old = old.filter((each) => !unmatched.get(keyOf(each))?.shift());
        now = [...unmatched.values()].flat();
    }
    const byIdentity = new Map(now.map((each) => [each.identity, each]));
    const oldIdentities = new Set(old.map(({ identity }) => identity));
    return [
        ...old.map((each) => ({ before: each, after: byIdentity.get(each.identity) })),
        ...now.filter(({ identity }) => !oldIdentities.has(identity)).map((each) => ({ before: undefined, after: each })),
    ];
}
const changeOf = (before, after) => before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
const removalsFirst = (changes) => changes.toSorted((a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change));
const toSpecChanges = (changes) => removalsFirst(changes.map(({ before, after }) => {
    const { kind, name } = (after ?? before);
    return { change: changeOf(before, after), kind, name, before: before?.text.trim(), after: after?.text.trim() };
}));
function passageChanges(name, before, after) {
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_4__/* .diffLines */ .Pp)(`${before}\n`, `${after}\n`, { maxEditLength: MAX_CHANGED_LINES }) ?? [
        { value: before, removed: true, added: false },
        { value: after, removed: false, added: true },
    ];
    return parts.flatMap(({ value, added, removed }, index) => {
        if (!removed && (!added || parts[index - 1]?.removed))
            return [];
        const next = parts[index + 1];
        const [old, now] = added ? ['', value] : [value, next?.added ? next.value : ''];
        const [was, is] = [old.trim() || undefined, now.trim() || undefined];
        return (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(old) === (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(now)
            ? []
            : { change: changeOf(was, is), kind: 'text', name, before: was, after: is };
    });
}
/** What an approver of `approved` has not seen: any passage of its normative documents, and the paths that it names. */
function changesSince(approved, now) {
    const { normative } = (0,_layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_0__.formatOf)(now);
    const textIn = ({ documents }, wanted) => documents.find(({ name }) => name === wanted)?.text ?? '';
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...approved.documents, ...now.documents].map(({ name }) => name)).filter((name) => normative.test(name));
    const passages = names.flatMap((name) => passageChanges(name, textIn(approved, name), textIn(now, name)));
    const pathsOf = ({ declaredPaths, namedPaths }) => [...declaredPaths, ...namedPaths].join('\n');
    return removalsFirst([...passages, ...passageChanges('paths', pathsOf(approved), pathsOf(now))]);
}


/***/ }),

/***/ 84810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ proposalUnarchived),
/* harmony export */   s: () => (/* binding */ proposalUnarchivedRule)
/* harmony export */ });
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54825);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);



const proposalUnarchivedRule = {
    id: 'proposal-unarchived',
    level: 'off',
    description: 'The change finishes a proposal that has an archive to go to, and does not archive it.',
};
const proposalUnarchived = (links) => links
    .filter(({ proposal, base }) => (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$g)(proposal) && !(base && (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$g)(base)))
    .filter(({ proposal }) => !proposal.archived && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbandoned */ .zI)(proposal) && (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_0__/* .layoutOf */ .aH)(proposal).livingSpecs)
    .map(({ proposal: { id, file } }) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(proposalUnarchivedRule, `This change finishes ${id}. Run \`speclatch archive ${id}\`, and commit the result.`, { file, line: 1 }));


/***/ }),

/***/ 66123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ unmappedFindings),
/* harmony export */   p: () => (/* binding */ fileUnmappedRule)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52635);






const fileUnmappedRule = {
    id: 'file-unmapped',
    level: 'error',
    description: 'No linked proposal could cover some code files. It is reported once for the change.',
};
const MAX_FILES_NAMED = 8;
/**
 * The one unlinked proposal that names or declares most of these files. Finished proposals name the same few files again
 * and again, so one of those must also share a word with them.
 */
function likelyProposal(paths, { others, scope, findFile }) {
    const covered = (proposal) => {
        const cover = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .pathCoverage */ .Ki)(proposal, scope === 'open' ? 'named' : scope, findFile);
        return paths.filter((path) => cover(path) === 'yes').length;
    };
    const [best, rival] = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .bestOf */ .Ui)(others, covered);
    if (!best || rival || covered(best) * 2 <= paths.length)
        return undefined;
    return !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$g)(best) || (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .rankByName */ .Fc)([best], paths).some(({ shared }) => shared > 0) ? best : undefined;
}
function whyNotCovered(proposal, [is, it]) {
    const { id, status, file, declaredPaths } = proposal;
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbandoned */ .zI)(proposal))
        return `cannot map to ${id}, which is ${status ?? ''}. Link the proposal that replaced it.`;
    if (declaredPaths.length === 0)
        return `${is} not covered by ${id}, which declares no paths. Add \`paths:\` to the front matter of its ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)}.`;
    return `${is} outside the paths of ${id}. Add ${it} to \`paths:\` in its ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)}, or move ${it} to another PR.`;
}
function unmappedFindings(paths, context) {
    if (paths.length === 0)
        return [];
    const { linked, ignoredProposal } = context;
    const own = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .rankByName */ .Fc)(linked, paths)[0]?.proposal ?? linked[0];
    const likely = likelyProposal(paths, context);
    const isOne = paths.length === 1;
    const sentences = [
        (0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatList */ .ki)(paths, MAX_FILES_NAMED),
        own
            ? whyNotCovered(own, isOne ? ['is', 'it'] : ['are', 'them'])
            : `${isOne ? 'maps' : 'map'} to no linked proposal.`,
        likely && `This looks like part of ${likely.id}: if so, add \`Refs: ${likely.id}\` to a commit or the description.`,
        ignoredProposal &&
            `Git ignores new proposals such as ${ignoredProposal}, so yours may not be committed. Take that folder out of .gitignore.`,
        `${own || likely ? 'Or add' : 'Add'} a proposal with \`speclatch new\`, cite one with \`Refs: <id>\`, or have an approver write \`/spec waive <reason>\`.`,
    ];
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(fileUnmappedRule, sentences.filter(Boolean).join(' '), { file: paths[0] })];
}


/***/ }),

/***/ 51282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P1: () => (/* binding */ proposalWeakenings),
/* harmony export */   Q6: () => (/* binding */ livingWeakenings),
/* harmony export */   XD: () => (/* binding */ weakenedFindings),
/* harmony export */   wK: () => (/* binding */ specWeakenedRule)
/* harmony export */ });
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54825);
/* harmony import */ var _markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72417);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _spec_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71884);
// A settled case is one in a living spec, or in a proposal that the base has finished. Weakening it takes an approver.







const specWeakenedRule = {
    id: 'spec-weakened',
    level: 'error',
    description: 'A settled case or its requirement is removed, reworded or marked manual, or a started proposal is retired. Alone, it makes the verdict pending.',
};
function weakeningOf(change, coveredBy) {
    const { before, after } = change;
    if (!before)
        return [];
    const name = before.kind === 'requirement' ? `the requirement "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(before.name, 60)}"` : before.name;
    // A manual case that becomes an automated one asks for more, not less.
    if (after && before.of.manual && !after.of.manual && !after.of.isRetired && bare(before) === bare(after))
        return [];
    const what = !after
        ? `removes ${name}`
        : after.of.manual && !before.of.manual && before.kind === 'case'
            ? `marks ${name} manual`
            : `${after.of.isRetired && !before.of.isRetired ? 'retires' : 'rewords'} ${name}`;
    return [{ file: (after ?? before).of.file, line: after?.of.line, what, change, coveredBy }];
}
const bare = ({ text }) => (0,_markdown_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O)(text.replace(/\[manual[^\]]*\]/gi, ''));
function livingWeakenings(before, after, merges) {
    const results = merges.map(({ proposal, files, statements }) => ({
        id: proposal.id,
        files,
        wordings: new Map(statements.map(({ identity, wording }) => [identity, wording])),
        written: new Set((0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .statementsOf */ .GX)(proposal.cases).map(({ identity, wording }) => `${identity}\n${wording}`)),
    }));
    return (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .compareStatements */ .yp)(before, after, ({ of }) => of.file).flatMap((change) => {
        const { identity = '', of } = change.before ?? {};
        const now = change.after?.wording;
        const covering = results.filter(({ files, wordings, written }) => (files.has(of?.file ?? '') && wordings.get(identity) === now) || written.has(`${identity}\n${now ?? ''}`));
        return weakeningOf(change, covering.map(({ id }) => id));
    });
}
/** `elsewhere` are the statements that the change adds outside this proposal, where a moved case may be. */
function proposalWeakenings({ before, after, onBase }, elsewhere) {
    // Once deltas are archived, the living spec is what holds their cases.
    if ((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(onBase) || (onBase.archived && (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_0__/* .layoutOf */ .aH)(onBase).livingSpecs))
        return [];
    const old = (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .statementsOf */ .GX)(before.cases, before.requirements);
    const now = after ? (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .statementsOf */ .GX)(after.cases, after.requirements) : [];
    const changes = (0,_spec_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .compareStatements */ .yp)(old, [...now, ...elsewhere]).filter((change) => change.before);
    const isMoved = !after && old.length > 0 && changes.length === 0;
    const isRetired = after ? (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(after) && !(0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbandoned */ .zI)(before) : !isMoved;
    if (isRetired && (onBase.tasks.done > 0 || (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinished */ .$g)(onBase)))
        return [
            {
                file: (after ?? before).file,
                what: `${after ? 'retires' : 'deletes'} ${before.id}, which has work done`,
                coveredBy: [],
            },
        ];
    return (0,_model_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinished */ .$g)(onBase) ? changes.flatMap((change) => weakeningOf(change, after ? [after.id] : [])) : [];
}
const weakenedFindings = (weakenings) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(weakenings, ({ file }) => file)].map(([file, own]) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)(specWeakenedRule, `${file} ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatList */ .ki)(own.map(({ what }) => what))}. That is settled, so it needs an approver's review or \`/spec approve\`.`, { file, line: own[0]?.line }));


/***/ })

};
;