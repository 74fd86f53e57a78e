"use strict";
exports.id = 7696;
exports.ids = [7696];
exports.modules = {

/***/ 47696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ loadGate)
});

// EXTERNAL MODULE: ./src/change/load-kinds.ts + 2 modules
var load_kinds = __webpack_require__(73290);
// EXTERNAL MODULE: ./src/change/load-links.ts + 2 modules
var load_links = __webpack_require__(45510);
// EXTERNAL MODULE: ./src/files/history.ts
var files_history = __webpack_require__(68575);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/inventory.ts + 1 modules
var inventory = __webpack_require__(67407);
// EXTERNAL MODULE: ./src/layouts/load-specs.ts
var load_specs = __webpack_require__(80266);
// EXTERNAL MODULE: ./src/layouts/project.ts
var project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/gate/commit-rules.ts
var commit_rules = __webpack_require__(82916);
// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
;// CONCATENATED MODULE: ./src/gate/load-commit-facts.ts




/** Each costs a tree. The faults of any further commits are reported as their messages show them. */
const MAX_COMMITS_READ = 50;
/** Reads only the commits whose messages alone would be a fault. */
async function loadCommitFacts(request) {
    const { history, config, text, links, names, hasCode, landed } = request;
    const [unchecked, citing] = [new Set(landed), new Set()];
    const isChecked = ['commits', 'both'].includes(config.commits.check);
    const commits = (0,commit_rules/* messagesToCheck */.Ok)(text, isChecked || config.gate.requireProposal !== 'all' ? 'commits' : 'off').filter(({ sha = '' }) => !landed.has(sha));
    const lacksReference = (each) => isChecked && hasCode && (0,commit_rules/* needsReference */.Xk)(each, config.commits) && names.inMessage(each.message).length === 0;
    const suspects = commits.filter((each) => (0,commit_rules/* commitFormat */.N5)(each, config.commits).length > 0 || lacksReference(each));
    const touchesProposal = links.some(({ touched }) => touched);
    const oldIds = new Set(links.flatMap(({ oldId }) => oldId ?? []));
    for (const { sha = '', message } of suspects.slice(0, MAX_COMMITS_READ)) {
        const parent = text.commits.find((commit) => commit.sha === sha)?.parents[0];
        if (parent === undefined)
            continue;
        const [before, after] = await Promise.all([history.entries(parent), (0,files_history/* treeAt */.Ss)(history, sha)]);
        const paths = new Set((0,files_history/* diffTrees */.j_)(before, after.entries).map(({ path }) => path));
        if (paths.size === 0)
            unchecked.add(sha);
        if (!touchesProposal)
            continue;
        const { proposals } = (0,inventory/* findSpecs */.WT)(after, config);
        const linked = new Set(links.map(({ proposal }) => proposal.id));
        // A proposal that is gone by the end of the change was renamed within it.
        const own = proposals.filter(({ id }) => linked.has(id) || oldIds.has(id) || !names.get(id));
        if (own.some(({ files }) => files.some((file) => paths.has(file))) || new proposal_names/* ProposalNames */.P(own).inMessage(message)[0])
            citing.add(sha);
    }
    const hasFault = isChecked && suspects.some(({ sha = '' }) => !unchecked.has(sha));
    return { unchecked, citing, isSquashed: hasFault && ((await request.squashesWithTitle?.()) ?? false) };
}

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/gate/conflict-markers.ts
var conflict_markers = __webpack_require__(12687);
;// CONCATENATED MODULE: ./src/gate/load-conflicts.ts






/** Known binary files are skipped, since fetching one from GitHub costs a request of its own. */
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|ttf|otf|zip|gz|jar|mp[34]|wasm)$/i;
const MAX_BYTES = limits/* LIMITS */.b.specBytes;
/** Searches the changed files for conflict markers, a few megabytes at a time. */
async function loadConflictMarkers(before, after, changed) {
    const moved = new Set(changed.filter((file) => file.after === null).map((file) => file.before));
    const paths = changed
        .filter((file) => file.after !== null && !moved.has(file.after) && !(0,markdown_document/* isMarkdown */.sl)(file.path) && !BINARY.test(file.path))
        .map(({ path }) => path);
    const sizeOf = (path) => after.entries.get(path)?.size ?? 0;
    const findings = paths
        .filter((path) => sizeOf(path) > MAX_BYTES)
        .map((file) => (0,finding/* asWarning */.PQ)((0,finding/* finding */.gk)(conflict_markers/* conflictMarkerRule */.Pu, `${file} is over ${(0,limits/* formatBytes */.z)(MAX_BYTES)}, so it was not searched for conflict markers. Check it yourself.`, { file })));
    let bytes = 0;
    for (const batch of (0,collections/* groupBy */.$z)(paths, (path) => Math.floor((bytes += sizeOf(path)) / MAX_BYTES)).values()) {
        const marked = [...(await (0,text_files/* readTexts */.Z)(after, batch, MAX_BYTES))].filter(([, text]) => (0,conflict_markers/* findConflicts */.Nk)(text).length > 0);
        const old = await (0,text_files/* readTexts */.Z)(before, marked.map(([path]) => path), MAX_BYTES);
        findings.push(...marked.flatMap(([path, text]) => (0,conflict_markers/* conflictMarker */.p0)(path, old.get(path) ?? '', text)));
    }
    return findings;
}

// EXTERNAL MODULE: ./src/gate/load-contracts.ts
var load_contracts = __webpack_require__(97925);
// EXTERNAL MODULE: ./src/layouts/shared/proposal-rules.ts
var proposal_rules = __webpack_require__(34369);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(35475);
// EXTERNAL MODULE: ./src/lint/load-context.ts
var load_context = __webpack_require__(15663);
// EXTERNAL MODULE: ./src/lint/old-findings.ts
var old_findings = __webpack_require__(32839);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
;// CONCATENATED MODULE: ./src/gate/load-lint.ts






/** A draft may merge with these, but they are decisions that must be made before it gets code. */
const UNDECIDED = [proposal_rules/* openQuestion */.R0.id, proposal_rules/* blankUnfilled */.qf.id];
/** Adds to each link the lint findings that the base does not have already. */
function withLint(links, head, base, config) {
    const lint = async (side, proposal) => (await (0,load_context/* loadLintInputs */.BE)(side, proposal ? [proposal] : [])).flatMap((input) => (0,lint_proposal/* lintProposal */.K)(input, config).findings);
    return Promise.all(links.map(async (link) => {
        const [now, onBase] = await Promise.all([lint(head, link.proposal), lint(base, link.base)]);
        const isDraft = link.base !== undefined && !(0,spec/* isFinished */.$g)(link.base);
        const old = (0,old_findings/* oldFindings */.o)(now, isDraft ? onBase.filter(({ rule }) => !UNDECIDED.includes(rule)) : onBase);
        return { ...link, lint: now.filter((found) => !old.has(found) && (link.touched || (0,finding/* isError */.bJ)(found))) };
    }));
}

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/layouts/load-documents.ts
var load_documents = __webpack_require__(50264);
// EXTERNAL MODULE: ./src/layouts/shared/section-rules.ts
var section_rules = __webpack_require__(10220);
// EXTERNAL MODULE: ./src/lint/load-merge.ts
var load_merge = __webpack_require__(88444);
// EXTERNAL MODULE: ./src/markdown/wording.ts
var wording = __webpack_require__(72417);
;// CONCATENATED MODULE: ./src/gate/load-outdated.ts






const FIX = 'Put that into the archived delta and the living spec, or have an approver waive it.';
/** For a change that archives proposals: the deltas that overwrite something newer than they are. */
async function loadOutdatedArchives({ history, baseCommit, base, before, after }, links) {
    const findings = [];
    /** What each section says after the deltas so far, if one of them rewrote it. */
    const rewritten = new Map();
    for (const { proposal, base: active } of links.filter((link) => link.proposal.archived && !link.base?.archived)) {
        const archiver = (await (0,layouts/* layoutOf */.aH)(proposal).loadArchive?.())?.archive;
        for (const section of archiver?.sections?.(proposal).filter(section_rules/* overwrites */.Rv) ?? []) {
            const textIn = async (tree) => (0,section_rules/* sectionText */.rO)(section, await (0,load_documents/* loadDocumentAt */.h0)(tree, section.target));
            const unedited = active?.documents.find(({ name, text }) => name === section.delta.name && text === section.delta.text);
            const [body, rival] = [section.body.join('\n'), rewritten.get((0,section_rules/* sectionKey */.FR)(section))];
            rewritten.set((0,section_rules/* sectionKey */.FR)(section), body);
            const result = (0,wording/* wordingOf */.O)((await textIn(after)) ?? '');
            // If the living spec says neither, someone merged by hand, and `spec-weakened` has that looked at.
            if (![body, rival].some((text) => text !== undefined && (0,wording/* wordingOf */.O)(text) === result))
                continue;
            const edited = unedited && (await history.lastChange(baseCommit, unedited.path));
            const then = (await textIn(edited ? await (0,files_history/* treeAt */.Ss)(history, edited) : before)) ??
                (await (0,load_merge/* loadTextAsAdded */.Yl)(base, archiver, section));
            const isOverwritten = unedited && rival !== undefined && (0,wording/* wordingOf */.O)(body) === result;
            findings.push(...(0,section_rules/* outdatedDelta */.nv)(section, then, isOverwritten ? rival : await textIn(base.tree), FIX));
        }
    }
    return findings;
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/model/rule.ts
var rule = __webpack_require__(71799);
;// CONCATENATED MODULE: ./src/gate/load-policy.ts





const ADMINS_ONLY = {
    ...config/* DEFAULTS */.zY,
    gate: { ...config/* DEFAULTS */.zY.gate, exemptAuthors: [] },
    approval: { ...config/* DEFAULTS */.zY.approval, approvers: ['admin'] },
};
const isConfigError = (error) => error instanceof finding/* CannotJudgeError */.$T && error.finding.rule === 'config-invalid';
/** The base's config. If that is broken, the one way forward is a change to it alone that an admin approves. */
async function loadPolicy(loadConfig, base, paths) {
    try {
        return await loadConfig(base);
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        if (paths.length > 0 && paths.every(config/* isConfigFile */.rp))
            return ADMINS_ONLY;
        const fix = 'Mend it in a pull request that changes nothing else, and have an admin approve that.';
        throw new finding/* CannotJudgeError */.$T('config-invalid', `The config on the base branch is broken: ${error.message} ${fix}`, error.finding);
    }
}
/** A broken config is stopped here, before it can block every later pull request. */
async function proposedConfigProblems(loadConfig, head, paths) {
    try {
        if (paths.some(config/* isConfigFile */.rp))
            await loadConfig(head);
        return [];
    }
    catch (error) {
        if (!isConfigError(error))
            throw error;
        return [(0,finding/* finding */.gk)((0,rule/* fatalRule */.z2)('config-invalid'), error.message, error.finding)];
    }
}
/** Whether there is a layout with proposals. Markdown in `specs/` is one only if reading it says so. */
async function hasProposalLayout({ tree, inventory }) {
    if (inventory.instances.some(({ layout }) => layout.proposals && !layout.mayBeOrdinaryDocs))
        return true;
    const candidates = inventory.proposals.filter(({ layout }) => (0,layouts/* layoutOf */.aH)({ layout }).mayBeOrdinaryDocs);
    return candidates.some(load_proposals.isCertainlyProposal) || (await (0,load_proposals.loadProposals)(tree, candidates)).proposals.length > 0;
}

// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
;// CONCATENATED MODULE: ./src/gate/load-reused-work.ts
// Reverts, backports, releases and promotions bring no new behaviour, so their code needs an approver and no proposal.




/** What `git revert` and `git cherry-pick -x` write. */
const REVERTED = /^This reverts commit ([0-9a-f]{40,64})\b/gm;
const PICKED = /^\(cherry picked from commit ([0-9a-f]{40,64})\)/gm;
const REVERT_HEADER = /^(?:revert|reapply)\b/i;
/** `chore(main): release 1.2.0`, `chore: bump version`, `Version Packages`, `v1.2.0` */
const RELEASE_HEADER = /^(?:(?:chore|build|ci)\b.*\b(?:release|version)|release\b|Version Packages|v?\d+\.\d+\.\d+)/i;
const VERSION = /\d+\.\d+\.\d+(?:-[\w.]+)?/g;
/** Each costs up to two trees. */
const MAX_ORIGINALS = 20;
async function pathsChangedBy(history, sha) {
    const parent = await history.parentOf(sha);
    if (parent === undefined)
        return [];
    return (0,files_history/* diffTrees */.j_)(await history.entries(parent), await history.entries(sha)).map(({ path }) => path);
}
const originalsIn = (commits, pattern) => commits
    .flatMap(({ sha, message }) => [...message.matchAll(pattern)].map(([, of = '']) => ({ sha, of })))
    .slice(0, MAX_ORIGINALS);
async function promotedWork({ history, head, trunk, after, commits, code }) {
    const tip = await trunk?.();
    if (tip === undefined)
        return { landed: [], paths: [] };
    const { mergeBase, commits: ahead } = await history.compare(tip, head);
    const own = new Set(ahead.map(({ sha }) => sha));
    const landed = commits.map(({ sha }) => sha).filter((sha) => !own.has(sha));
    const differs = new Set((0,files_history/* diffTrees */.j_)(await history.entries(mergeBase), after.entries).map(({ path }) => path));
    const paths = landed.length > 0 ? code.filter((path) => !differs.has(path)) : [];
    for (const { sha, of } of originalsIn(commits, PICKED)) {
        const original = await pathsChangedBy(history, of);
        if (original.length === 0 || (await history.compare(tip, of)).commits.length > 0)
            continue;
        landed.push(sha);
        paths.push(...original);
    }
    return { landed, paths };
}
async function versionOnlyPaths({ before, after, commits, code }) {
    if (!commits.some(({ message }) => RELEASE_HEADER.test((0,commit_message/* parseMessage */.v)(message).header)))
        return [];
    const read = (tree) => (0,text_files/* readTexts */.Z)(tree, code, limits/* LIMITS */.b.configBytes);
    const [old, now] = await Promise.all([read(before), read(after)]);
    return [...now].flatMap(([path, text]) => old.get(path)?.replace(VERSION, '') === text.replace(VERSION, '') ? path : []);
}
async function loadReusedWork(request) {
    const { history, commits, code, deleted } = request;
    const reasons = new Map();
    const add = (paths, reason) => {
        const wanted = new Set(paths);
        for (const path of code)
            if (wanted.has(path))
                reasons.set(path, reason);
    };
    const { landed, paths } = await promotedWork(request);
    add(paths, 'comes from the default branch');
    add(await versionOnlyPaths(request), 'changes only in its version');
    for (const { of } of code.length > 0 ? originalsIn(commits, REVERTED) : [])
        add(await pathsChangedBy(history, of), 'is part of a revert');
    const isRevert = commits.some(({ message }) => REVERT_HEADER.test(message.trimStart()));
    return { reasons, landed: new Set(landed), reverted: isRevert ? deleted : [] };
}

// EXTERNAL MODULE: ./src/gate/spec-changes.ts
var spec_changes = __webpack_require__(71884);
// EXTERNAL MODULE: ./src/gate/weakening.ts
var weakening = __webpack_require__(51282);
;// CONCATENATED MODULE: ./src/gate/load-spec-changes.ts








/** What merging a proposal's deltas into the living specs, as they were before the change, would give. */
async function previewMerge(before, { proposal, base }) {
    const { livingSpecs } = (0,layouts/* layoutOf */.aH)(proposal);
    if (!livingSpecs || base?.archived || (0,spec/* isAbandoned */.zI)(proposal))
        return undefined;
    // As if it were active and no tool had merged it yet.
    const input = await (0,load_merge/* loadMergeInput */.hQ)(before, { ...proposal, archived: false, files: [] }, new Date(0));
    const planned = input.archiver?.plan(input).filter((each) => 'action' in each) ?? [];
    const specs = (0,load_merge/* mergedSpecs */.bW)(input, planned).filter(({ after }) => livingSpecs.files.test(after.name));
    const read = (spec, { name }) => spec ? (0,spec_changes/* statementsOf */.GX)(livingSpecs.read(new markdown_document/* TextDocument */.V3(spec.path, name, spec.text), proposal.root).cases) : [];
    const statements = specs.flatMap(({ after }) => read(after, after));
    return {
        proposal,
        statements,
        files: new Set(specs.map(({ after }) => after.path)),
        changes: (0,spec_changes/* compareStatements */.yp)(specs.flatMap((spec) => read(spec.before, spec.after)), statements),
    };
}
async function loadTouched({ tree, inventory }, isTouched) {
    return (await (0,load_proposals.loadProposals)(tree, inventory.proposals.filter(isTouched))).proposals;
}
async function loadSpecChanges({ before, after, base, paths }, links) {
    const isTouched = ({ files }) => files.some((file) => paths.has(file));
    const oldPaths = new Set(before.inventory.proposals.filter(isTouched).map(({ path }) => path));
    const identities = new Set([before, after].flatMap(({ inventory }) => inventory.proposals.filter(isTouched).map(spec/* proposalIdentity */.jp)));
    const mayDiffer = (ref) => isTouched(ref) || oldPaths.has(ref.path) || identities.has((0,spec/* proposalIdentity */.jp)(ref));
    const [oldLiving, newLiving, oldProposals, newProposals, onBase, previews] = await Promise.all([
        (0,load_specs/* loadLivingCases */.Z0)(before, paths),
        (0,load_specs/* loadLivingCases */.Z0)(after, paths),
        loadTouched(before, mayDiffer),
        loadTouched(after, mayDiffer),
        loadTouched(base, mayDiffer),
        Promise.all(links.map((link) => previewMerge(before, link))),
    ]);
    const living = (0,spec_changes/* statementsOf */.GX)(newLiving);
    const versionIn = (proposals, old) => proposals.find(({ path }) => path === old.path) ??
        proposals.find((each) => (0,spec/* proposalIdentity */.jp)(each) === (0,spec/* proposalIdentity */.jp)(old) && !oldProposals.some(({ path }) => path === each.path));
    const added = newProposals.filter((each) => !oldProposals.some((old) => versionIn([each], old)));
    const elsewhere = [
        ...living,
        ...added
            .filter((each) => !(0,spec/* isAbandoned */.zI)(each))
            .flatMap(({ cases, requirements }) => (0,spec_changes/* statementsOf */.GX)(cases, requirements)),
    ];
    const ofProposals = oldProposals.flatMap((old) => (0,weakening/* proposalWeakenings */.P1)({ before: old, after: versionIn(newProposals, old), onBase: versionIn(onBase, old) ?? old }, elsewhere));
    const ownChanges = ({ proposal, base: old }) => (0,spec_changes/* compareStatements */.yp)(old && (0,spec/* isFinished */.$g)(old) ? (0,spec_changes/* statementsOf */.GX)(old.cases, old.requirements) : [], (0,spec_changes/* statementsOf */.GX)(proposal.cases, proposal.requirements));
    return {
        weakenings: [
            ...(0,weakening/* livingWeakenings */.Q6)((0,spec_changes/* statementsOf */.GX)(oldLiving), living, previews.filter((each) => each !== undefined)),
            ...ofProposals,
        ],
        byProposal: new Map(links.map((link, index) => [link.proposal.id, (0,spec_changes/* toSpecChanges */.I1)(previews[index]?.changes ?? ownChanges(link))])),
    };
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/gate/scope.ts
var scope = __webpack_require__(52635);
;// CONCATENATED MODULE: ./src/gate/load-unmapped.ts






/** Unmapped files are compared with this many unlinked proposals, so that the cost does not grow with the backlog. */
const MAX_COMPARED = 12;
async function findIgnoredProposal({ tree, inventory }) {
    for (const { layout, root } of inventory.instances) {
        const template = (await layout.loadTemplate?.())?.template;
        const [name] = Object.keys(template?.files({ title: 'New', slug: 'new', existing: [], documents: [], files: [], now: new Date(0) }) ?? {});
        if (name === undefined)
            continue;
        const path = (0,files_tree/* joinPath */.uJ)(root, name);
        const folders = path.split('/').map((_, depth, names) => names.slice(0, depth).join('/'));
        const rules = await (0,text_files/* readTexts */.Z)(tree, folders.map((folder) => (0,files_tree/* joinPath */.uJ)(folder, '.gitignore')), limits/* LIMITS */.b.configBytes);
        const isIgnoredIn = (folder) => ignore_default()()
            .add(rules.get((0,files_tree/* joinPath */.uJ)(folder, '.gitignore')) ?? '')
            .ignores((0,files_tree/* pathBelow */.Br)(folder, path));
        if (folders.some(isIgnoredIn))
            return path;
    }
    return undefined;
}
/** What helps to explain code that no linked proposal covers. `hints` are the words that describe the change. */
async function loadUnmappedHints(head, links, hints) {
    const unlinked = head.inventory.proposals.filter(({ id }) => !links.some(({ proposal }) => proposal.id === id));
    const likely = (0,scope/* rankByName */.Fc)(unlinked, hints).slice(0, MAX_COMPARED);
    const [{ proposals }, ignoredProposal] = await Promise.all([
        (0,load_proposals.loadProposals)(head.tree, likely.map(({ proposal }) => proposal)),
        findIgnoredProposal(head),
    ]);
    return { others: proposals, ignoredProposal };
}

// EXTERNAL MODULE: ./src/layouts/lint-rule.ts
var lint_rule = __webpack_require__(61713);
;// CONCATENATED MODULE: ./src/gate/load-unsynced.ts








/** The proposals that a change archives while it leaves every section that their deltas name as it was. */
async function loadUnsyncedArchives(before, after, links) {
    const findings = [];
    for (const { proposal } of links.filter((link) => link.proposal.archived && !link.base?.archived)) {
        const sections = (await (0,layouts/* layoutOf */.aH)(proposal).loadArchive?.())?.archive.sections?.(proposal) ?? [];
        const isUnmerged = async (section) => {
            const [old, now] = await Promise.all([before, after].map(async (tree) => (0,section_rules/* sectionText */.rO)(section, await (0,load_documents/* loadDocumentAt */.h0)(tree, section.target))));
            const isDone = section.operation === 'REMOVED'
                ? now === undefined
                : (0,wording/* wordingOf */.O)(now ?? '') === (0,wording/* wordingOf */.O)(section.body.join('\n'));
            return old === now && !isDone;
        };
        const named = sections.filter(({ operation }) => operation !== 'RENAMED');
        const [first] = named;
        if (first && !(0,spec/* isAbandoned */.zI)(proposal) && (await (0,collections/* everyAsync */.UV)(named, isUnmerged)))
            findings.push((0,finding/* finding */.gk)(section_rules/* archiveUnsyncedRule */.Wd, (0,section_rules/* unsyncedMessage */.hH)(proposal.id, first.name), (0,lint_rule/* locationIn */.zZ)(first.delta, first)));
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/gate/load-gate.ts





















function assertWithinLimit(count, most, what) {
    if (count > most)
        throw new finding/* CannotJudgeError */.$T('limit-exceeded', `The change has ${count} ${what}, over the limit of ${most}. Split it.`);
}
/** Reads all that the gate needs of a change, except its approvals. It works on local git and on GitHub alike. */
async function loadGate(request) {
    const { history, loadConfig, group, branch, title, description } = request;
    const [{ mergeBase, commits }, policy, after] = await Promise.all([
        history.compare(request.base, request.head),
        (0,files_history/* treeAt */.Ss)(history, request.policy ?? request.base),
        (0,files_history/* treeAt */.Ss)(history, group?.head ?? request.head),
    ]);
    const before = await (0,files_history/* treeAt */.Ss)(history, group?.base ?? mergeBase);
    const changed = (0,files_history/* diffTrees */.j_)(before.entries, after.entries);
    const paths = changed.map(({ path }) => path);
    // Git counts a rename once. Here it is two paths, so the same content on both sides is counted once too.
    const added = new Set(changed.filter((file) => file.before === null).map((file) => file.after));
    const fileCount = changed.filter((file) => file.after !== null || !added.has(file.before)).length;
    // With a config, reading it and the changed files is one batch. Without one the repository may not be gated at all.
    const hasConfig = (0,files_tree/* findConfigFiles */.j)(policy).length > 0;
    const early = hasConfig && fileCount <= limits/* LIMITS */.b.changedFiles ? loadConflictMarkers(before, after, changed) : undefined;
    const [config] = await Promise.all([request.config ?? loadPolicy(loadConfig, policy, paths), early]);
    // Proposals are read as the merge would leave them. The branch's own copy of one that it does not touch may be old.
    const merged = group ? after : (0,files_history/* overlayChanges */.s7)(history, await (0,files_history/* treeAt */.Ss)(history, request.base), after, paths);
    const [head, base] = [(0,project/* specTree */.U)(merged, config), (0,project/* specTree */.U)(policy, config)];
    const old = before.entries === policy.entries ? base : (0,project/* specTree */.U)(before, config);
    const isGated = hasConfig ||
        (0,files_tree/* findConfigFiles */.j)(after).length > 0 ||
        (await hasProposalLayout(base)) ||
        (await hasProposalLayout(head));
    if (!isGated)
        throw (0,inventory/* noSpecsFound */.Oh)(config);
    assertWithinLimit(fileCount, limits/* LIMITS */.b.changedFiles, 'files');
    assertWithinLimit(commits.length, limits/* LIMITS */.b.commits, 'commits');
    const text = { commits, branch, title, description };
    const livingSpecs = new Set([head, old].flatMap(({ inventory }) => inventory.instances.flatMap(({ layout, livingSpecFiles: living }) => (layout.proposals ? living : []))));
    const [kindOf, { names, links, deleted }, markers, configProblems] = await Promise.all([
        (0,load_kinds/* loadFileKinds */._)(config, old, head, paths),
        (0,load_links/* loadLinks */.c)({ head, base, paths: new Set(paths), text }),
        early ?? loadConflictMarkers(before, after, changed),
        proposedConfigProblems(loadConfig, after, paths),
    ]);
    const files = paths.map((path) => ({ path, kind: kindOf(path), isLivingSpec: livingSpecs.has(path) }));
    const findFile = (0,scope/* fileFinder */.JZ)([...merged.entries.keys(), ...paths]);
    const code = files.filter(({ kind }) => kind === 'code').map(({ path }) => path);
    const covers = links.map(({ proposal }) => (0,scope/* pathCoverage */.Ki)(proposal, config.gate.scope, findFile));
    const unmapped = code.filter((path) => covers.every((cover) => cover(path) === 'no'));
    const reused = await loadReusedWork({ ...request, before, after, commits, code, deleted });
    const citesNoProposal = code.length > 0 &&
        (0,commit_rules/* messagesToCheck */.Ok)(text, config.commits.check).some((subject) => (0,commit_rules/* needsReference */.Xk)(subject, config.commits) && names.inMessage(subject.message).length === 0);
    const [specChanges, outdated, linted, unmappedHints, commitFacts, living] = await Promise.all([
        loadSpecChanges({ before: old, after: (0,project/* specTree */.U)(after, config), base, paths: new Set(paths) }, links),
        loadOutdatedArchives({ history, baseCommit: request.policy ?? request.base, base, before, after }, links),
        withLint(links, head, base, config),
        unmapped.length > 0
            ? loadUnmappedHints(head, links, [...unmapped, branch ?? '', title ?? ''])
            : { others: [], ignoredProposal: undefined },
        loadCommitFacts({ ...request, config, text, links, names, hasCode: code.length > 0, landed: reused.landed }),
        Promise.all((citesNoProposal ? head.inventory.instances : []).map((instance) => (0,load_specs/* loadLivingSpecs */.ac)(merged, instance))),
    ]);
    const input = {
        config,
        files,
        text,
        names,
        findFile,
        links: linted,
        specChanges,
        outdated,
        unmappedHints,
        commitFacts,
        reused,
        proposalIds: head.inventory.proposals.map(({ id }) => id),
        livingCases: living.flatMap(({ cases }) => cases),
        findings: [
            ...markers,
            ...configProblems,
            ...(await (0,load_contracts/* loadBreakingContracts */.V)(old, after, paths)),
            ...(await loadUnsyncedArchives(before, after, links)),
        ],
    };
    const written = new Set(changed.flatMap((file) => (file.after === null ? [] : file.path)));
    const commitOf = (path) => written.has(path)
        ? (group?.head ?? request.head)
        : merged.entries.has(path)
            ? (group?.head ?? request.base)
            : mergeBase;
    return { request, input, changed, before, after, policy, commitOf };
}


/***/ }),

/***/ 32839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ oldFindings)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



/** Line numbers and counts in a message shift with any edit, and a proposal's folder with archiving. */
const findingKey = ({ rule, file = '', message }) => `${rule} ${(0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(file)} ${message.replace(/(?<![\w.-])\d+/g, '')}`;
/** Those of `now` that the base has too. If there are more of a kind than before, the later ones are new. */
function oldFindings(now, onBase) {
    const unmatched = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(onBase, findingKey);
    return new Set(now.filter((found) => !(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isFatal */ .BG)(found) && unmatched.get(findingKey(found))?.pop()));
}


/***/ })

};
;