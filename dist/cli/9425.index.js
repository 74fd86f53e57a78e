"use strict";
exports.id = 9425;
exports.ids = [9425];
exports.modules = {

/***/ 29790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ applyPlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/file-change.ts
var file_change = __webpack_require__(89624);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/files/edit.ts


/** Node decodes code pages but cannot encode them. */
async function codePageEncoder(encoding) {
    const { default: iconv } = await __webpack_require__.e(/* import() */ 1748).then(__webpack_require__.t.bind(__webpack_require__, 31748, 23));
    return (text) => {
        const bytes = iconv.encode(text, encoding);
        // iconv-lite writes `?` for a character that the code page lacks.
        return (0,decode/* decodeBytes */.yj)(bytes, encoding) === text ? bytes.toString('latin1') : undefined;
    };
}
async function codecOf(bytes) {
    const encoding = (0,decode/* detectEncoding */.X0)(bytes);
    if (encoding.startsWith('utf-16')) {
        const ordered = (buffer) => (encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
        return {
            units: ordered(bytes).toString('utf16le'),
            encode: (text) => text,
            toBytes: (units) => ordered(Buffer.from(units, 'utf16le')),
        };
    }
    const encode = encoding === 'utf-8' ? (text) => Buffer.from(text).toString('latin1') : await codePageEncoder(encoding);
    return { units: bytes.toString('latin1'), encode, toBytes: (units) => Buffer.from(units, 'latin1') };
}
/**
 * Applies edits in the file's own encoding and line endings, and leaves every other byte as it was.
 * Undefined if the new text cannot be written in that encoding.
 */
async function applyEdits(bytes, edits) {
    const codec = await codecOf(Buffer.from(bytes));
    const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(codec.units)?.[0] ?? '';
    const lines = codec.units.slice(mark.length).match(/[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+$/g) ?? [];
    const ending = /\r\n?|\n/.exec(codec.units)?.[0] ?? '\n';
    for (const { from, to, lines: text } of (0,file_change/* bottomUp */.PY)(edits)) {
        const units = codec.encode(text.map((line) => line + ending).join(''));
        if (units === undefined)
            return undefined;
        const previous = lines[from - 2];
        if (units && previous && !/[\r\n]$/.test(previous))
            lines[from - 2] = previous + ending;
        lines.splice(from - 1, to - from + 1, units);
    }
    return codec.toBytes(mark + lines.join(''));
}

// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
;// CONCATENATED MODULE: ./src/authoring/apply.ts






const exists = (path) => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
const writeError = (file, why) => new finding/* CannotJudgeError */.$T('write-failed', `${file} ${why} Nothing was changed.`, { file });
/** Resolves a path, and refuses one that `..` or a symlink leads out of the repository. */
function resolveInside(directory, path) {
    const whole = (0,external_node_path_.resolve)(directory, path);
    let existing = whole;
    while (!(0,external_node_fs_.existsSync)(existing))
        existing = (0,external_node_path_.dirname)(existing);
    if (!(0,folder/* isInside */.FK)((0,external_node_fs_.realpathSync)(directory), (0,external_node_fs_.realpathSync)(existing)))
        throw writeError(path, 'is outside the repository. Choose a place inside it.');
    if (existing !== whole && !(0,external_node_fs_.statSync)(existing).isDirectory())
        throw writeError(path, 'has a file in place of its folder. Move that file.');
    return whole;
}
function makeFolderFor(path, undo) {
    const first = (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    if (first !== undefined)
        undo.push(() => (0,external_node_fs_.rmSync)(first, { recursive: true }));
}
/** Writes a temporary file and renames it, so that a full disk cannot leave half a file. */
function replaceFile(path, bytes) {
    const draft = `${path}.speclatch-${process.pid}`;
    try {
        (0,external_node_fs_.writeFileSync)(draft, bytes);
        (0,external_node_fs_.chmodSync)(draft, (0,external_node_fs_.statSync)(path).mode);
        (0,external_node_fs_.renameSync)(draft, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(draft, { force: true });
    }
}
/** Makes every check that can be made beforehand, and returns a function that does the writing. */
async function prepare(directory, step) {
    const path = resolveInside(directory, step.path);
    if ((step.action === 'create' || step.action === 'move') && exists(path))
        throw writeError(step.path, 'already exists. Move it away, or choose another name.');
    switch (step.action) {
        case 'create': {
            const content = 'text' in step ? step.text : (0,external_node_fs_.readFileSync)(resolveInside(directory, step.copyOf));
            return (undo) => {
                makeFolderFor(path, undo);
                (0,external_node_fs_.writeFileSync)(path, '', { flag: 'wx' });
                undo.push(() => (0,external_node_fs_.rmSync)(path));
                (0,external_node_fs_.writeFileSync)(path, content);
            };
        }
        case 'update': {
            const [real, old] = [(0,external_node_fs_.realpathSync)(path), (0,external_node_fs_.readFileSync)(path)];
            const bytes = await applyEdits(old, step.edits);
            if (!bytes)
                throw writeError(step.path, 'is in a code page that cannot hold the new text. Save it as UTF-8.');
            return (undo) => {
                replaceFile(real, bytes);
                undo.push(() => replaceFile(real, old));
            };
        }
        case 'move': {
            const from = resolveInside(directory, step.from);
            return (undo) => {
                makeFolderFor(path, undo);
                (0,external_node_fs_.renameSync)(from, path);
                undo.push(() => (0,external_node_fs_.renameSync)(path, from));
            };
        }
        case 'delete': {
            const old = (0,external_node_fs_.readFileSync)(path);
            return (undo) => {
                (0,external_node_fs_.rmSync)(path);
                undo.push(() => (0,external_node_fs_.writeFileSync)(path, old));
            };
        }
    }
}
/** Carries out all of a plan or none of it. */
async function applyPlan(directory, { changes, findings = [], steps }, dryRun) {
    if (findings.some(finding/* isError */.bJ))
        return { ...(0,report/* createReport */.LU)(findings), dryRun, changes: [], steps: [] };
    const writes = await Promise.all(changes.map(async (step) => ({ file: step.path, write: await prepare(directory, step) })));
    const undo = [];
    for (const { file, write } of dryRun ? [] : writes) {
        try {
            write(undo);
        }
        catch (error) {
            for (const revert of undo.reverse())
                revert();
            throw writeError(file, `cannot be written: ${(0,finding/* errorMessage */.gJ)(error)}.`);
        }
    }
    const done = changes.map((step) => ({
        action: step.action,
        path: step.path,
        from: 'from' in step ? step.from : undefined,
    }));
    return { ...(0,report/* createReport */.LU)(findings), dryRun, changes: done, steps };
}


/***/ }),

/***/ 51261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ audit_command)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/gate/check-commits.ts
var check_commits = __webpack_require__(94216);
;// CONCATENATED MODULE: ./src/audit/relaxations.ts




const relax = (config, relaxations) => relaxations.reduce((all, { section, key, value }) => ({ ...all, [section]: { ...all[section], [key]: value } }), config);
/** A type keeps needing a proposal if the team gave it one at least this often, and never failed to. */
const HABIT = 5;
/** Turning commit checks off is for teams that do not write Conventional Commits, not for those that slip. */
const FREE_FORM_SHARE = 0.1;
function typesWithProposals(changes, { requireRef }) {
    const withCode = changes.filter(({ files }) => files.some(({ kind }) => kind === 'code'));
    const isHabit = (type) => {
        const own = withCode.filter((change) => (0,check_commits/* ownMessages */.Z)(change, 'commits').some((each) => each.type === type));
        return own.length >= HABIT && own.every(({ links }) => links.length > 0);
    };
    return (0,collections/* unique */.Am)(['feat', ...requireRef.filter(isHabit)]);
}
function otherTypes(changes, { types }) {
    const used = changes.flatMap((change) => (0,collections/* unique */.Am)((0,check_commits/* ownMessages */.Z)(change, 'commits').flatMap(({ type }) => type ?? [])));
    // `feature` would be a way around the proposal that a `feat` needs, and what is used once is a slip.
    return (0,collections/* unique */.Am)(used).filter((type) => !types.includes(type) && !type.startsWith('feat') && used.indexOf(type) < used.lastIndexOf(type));
}
function lintRules(changes) {
    const errors = changes.flatMap(({ links }) => links.flatMap(({ lint }) => lint.filter(finding/* isError */.bJ)));
    return (0,collections/* unique */.Am)(errors.filter((found) => !(0,finding/* isFatal */.BG)(found)).map(({ rule }) => rule));
}
/** Every line that might fit this history, the costliest first. */
function possibleRelaxations(changes, config) {
    const { commits, gate } = config;
    const [kept, types] = [typesWithProposals(changes, commits), otherTypes(changes, commits)];
    const line = (section, key, value, cost, tolerance = 0) => ({
        section,
        key,
        value,
        cost,
        tolerance,
    });
    const lines = [
        commits.check === 'commits' &&
            line('commits', 'check', 'title', "Only the pull request's title is checked, not its commits.", 0.03),
        line('commits', 'check', 'off', 'Commit messages are not checked, and need not cite a spec.', FREE_FORM_SHARE),
        ...lintRules(changes).map((rule) => line('rules', rule, 'warning', 'Code can land on a proposal with this fault.', 0.03)),
        line('commits', 'requireRef', [], 'No commit has to cite a spec.', 0.03),
        gate.requireProposal === 'all' &&
            line('gate', 'requireProposal', kept, 'Code of any other type can land with a review and no proposal.'),
        line('commits', 'refs', 'any', 'One commit or the title cites the spec for the whole change.'),
        types.length > 0 && line('commits', 'types', [...commits.types, ...types], `Also allows ${(0,model_text/* formatList */.ki)(types, 8)}.`),
    ];
    return lines.filter((each) => each !== false);
}

;// CONCATENATED MODULE: ./src/audit/config-text.ts





/** Quoted unless YAML is sure to read it as the same word. */
const scalar = (value) => typeof value === 'string' && /^(?!(?:true|false|null)$)[a-z][\w-]*$/.test(value) ? value : JSON.stringify(value);
const yaml = (value) => (Array.isArray(value) ? `[${value.map(scalar).join(', ')}]` : scalar(value));
/** The settings of `config` that differ from the defaults, and the fitted lines with what each costs. */
function configText(config, { relaxations, failures }, total) {
    const { roots, layouts, enforcement, ...sections } = relax(config, relaxations);
    const linesOf = (values, defaults, section) => Object.entries(values)
        .filter(([key, value]) => value !== undefined && !(0,external_node_util_.isDeepStrictEqual)(value, (0,collections/* valueAt */.fK)(defaults, key)))
        .map(([key, value]) => {
        const line = relaxations.find((each) => each.section === section && each.key === key);
        const comment = line ? `${line.cost} Without it, ${line.saves} more would fail.` : 'As in your config.';
        return `${key}: ${yaml(value)} # ${comment}`;
    });
    const lines = [
        ...linesOf({ root: roots.map((root) => root || '.'), layouts }, { root: ['.'], layouts: config_config/* DEFAULTS */.zY.layouts }),
        ...Object.entries(sections).flatMap(([name, values]) => {
            const own = linesOf(values, (0,collections/* valueAt */.fK)(config_config/* DEFAULTS */.zY, name), name);
            return own.length > 0 ? [`${name}:`, ...own.map((line) => `  ${line}`)] : [];
        }),
    ];
    return [
        `# Fitted by speclatch audit. ${failures} of the last ${(0,model_text/* pluralize */.td)(total, 'landing')} would still fail.`,
        ...(enforcement === 'report' ? ['# Unlike your config, this one blocks.'] : []),
        ...(lines.length > 0
            ? lines
            : [
                failures > 0
                    ? '# No setting that is worth its cost would change that.'
                    : '# The defaults fit: no setting is needed.',
            ]),
        '',
    ].join('\n');
}

// EXTERNAL MODULE: ./src/gate/approval/status.ts
var approval_status = __webpack_require__(93881);
// EXTERNAL MODULE: ./src/gate/decide.ts
var decide = __webpack_require__(65243);
;// CONCATENATED MODULE: ./src/audit/replay.ts




/** Judges a landing that has been read. `config` may be looser than the one that it was read with. */
function judgeLanding({ change, exemptAuthor }, config) {
    if (change instanceof finding/* CannotJudgeError */.$T)
        return (0,report/* errorReport */.ZV)(change);
    const links = change.links.map((link) => ({ ...link, lint: (0,finding/* applyRuleLevels */.sk)(link.lint, config.rules) }));
    return (0,decide/* decideGate */.q7)({ ...change, config, links }, { ...approval_status/* NO_APPROVALS */.J_, exemptAuthor });
}
/** The rules that keep it from passing. For a failure, those that an approver could not have cleared. */
function blockingFindings({ verdict, findings }) {
    return findings.filter((found) => (0,finding/* isError */.bJ)(found) && (verdict === 'pending' || !(0,finding/* isWaiting */.Gu)(found)));
}

;// CONCATENATED MODULE: ./src/audit/fit-config.ts



/** A gate that fails more than this is switched off, so past it any line that saves a few landings is worth its cost. */
const BEARABLE_SHARE = 0.15;
const A_FEW = 3;
/**
 * Starts from the loosest policy and takes back each line that the history can do without. Adding lines one at a time
 * would miss the landings that fail for two reasons.
 */
function fitConfig(landings, config) {
    const changes = landings.flatMap(({ change }) => (change instanceof finding/* CannotJudgeError */.$T ? [] : change));
    const failuresWith = (lines) => {
        const relaxed = relax(config, lines);
        return landings.filter((landing) => judgeLanding(landing, relaxed).verdict === 'fail').length;
    };
    const savedBy = (line, lines) => failuresWith(lines.filter((each) => each !== line)) - failuresWith(lines);
    const isNeeded = (line, lines) => {
        const saves = savedBy(line, lines);
        const isUnbearable = failuresWith(lines) + saves > BEARABLE_SHARE * changes.length;
        return saves > line.tolerance * changes.length || (isUnbearable && saves >= A_FEW);
    };
    let lines = possibleRelaxations(changes, config);
    // `check: off` hides what `check: title` does, so it is weighed first.
    const inOrder = lines.toSorted((a, b) => b.tolerance - a.tolerance);
    // A line can seem needed only because of one that is taken back later, so each is weighed twice.
    for (const line of [...inOrder, ...inOrder])
        if (!isNeeded(line, lines))
            lines = lines.filter((each) => each !== line);
    return {
        relaxations: lines.map((line) => ({ ...line, saves: savedBy(line, lines) })),
        failures: failuresWith(lines),
    };
}

;// CONCATENATED MODULE: ./src/audit/audit.ts






const MAX_EXAMPLES = 3;
function auditLandings(landings, config) {
    const judged = landings.map((landing) => {
        const report = judgeLanding(landing, config);
        return { ...landing, verdict: report.verdict, blocking: blockingFindings(report) };
    });
    const count = (wanted) => judged.filter(({ verdict }) => verdict === wanted).length;
    const total = judged.length - count('error');
    if (total === 0) {
        const why = judged[0]?.blocking[0];
        throw why && landings[0]?.change instanceof finding/* CannotJudgeError */.$T
            ? landings[0].change
            : new finding/* CannotJudgeError */.$T('usage', 'There is no landing to replay. Run audit in a clone with its history: `git fetch --unshallow`.');
    }
    const faults = judged
        .filter(({ verdict }) => verdict === 'fail' || verdict === 'error')
        .flatMap(({ commit, subject, blocking }) => [...(0,collections/* groupBy */.$z)(blocking, ({ rule }) => rule)].map(([rule, [first]]) => ({
        rule,
        commit,
        subject,
        message: first?.message ?? '',
    })));
    const fitted = fitConfig(landings, config);
    return {
        ...(0,report/* createReport */.LU)([]),
        summary: {
            pass: count('pass'),
            pending: count('pending'),
            fail: count('fail'),
            error: count('error'),
            failWithSuggestedConfig: fitted.failures,
        },
        landings: judged.map(({ commit, subject, verdict, blocking }) => ({
            commit,
            subject,
            verdict,
            rules: (0,collections/* unique */.Am)(blocking.map(({ rule }) => rule)),
        })),
        causes: [...(0,collections/* groupBy */.$z)(faults, ({ rule }) => rule)]
            .map(([rule, own]) => ({
            rule,
            landings: own.length,
            examples: own.slice(0, MAX_EXAMPLES).map(({ commit, subject, message }) => ({ commit, subject, message })),
        }))
            .sort((a, b) => b.landings - a.landings),
        suggestedConfig: configText(config, fitted, total),
    };
}

// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/gate/load-gate.ts + 9 modules
var load_gate = __webpack_require__(47696);
;// CONCATENATED MODULE: ./src/audit/load-landings.ts





/** `Merge pull request #12 from acme/add-login`, or `Merge branch 'add-login'`. */
const MERGED_BRANCH = /^Merge (?:pull request #\d+ from [^/\s]+\/(\S+)|branch '([^']+)'(?! of ))/;
/** GitHub's merge commit keeps the branch in its subject, and the title below it. A squash has the title as its subject. */
function pullRequestText({ message, parents }) {
    const [subject = '', below] = message.split('\n').filter((line) => line.trim());
    if (parents.length === 1 || !subject.startsWith('Merge '))
        return { title: subject };
    const [, pulled, merged] = MERGED_BRANCH.exec(subject) ?? [];
    return { branch: pulled ?? merged, title: pulled && below };
}
/** The one of `gate.exemptAuthors` whose name is on every commit. The gate itself asks for a signature too. */
function exemptAuthorOf(directory, { parents, sha }, { config, files }) {
    if (files.some(({ path }) => (0,config_config/* isConfigFile */.rp)(path)))
        return undefined;
    const names = (0,git/* tryGit */.Ii)(directory, 'log', '--no-merges', '--format=%an', `${parents[0] ?? ''}..${sha}`)?.split('\n');
    return config.gate.exemptAuthors.find((author) => names?.every((name) => name === author));
}
/** Newest first. */
async function loadLandings({ directory, last, config, loadConfig, onProgress, }) {
    const commits = (0,git/* firstParents */.gs)(directory, (0,git/* resolveCommit */.WL)(directory, 'HEAD'), last).filter(({ parents }) => parents[0]);
    const history = (0,git/* localHistory */.Kk)(directory);
    const landings = [];
    for (const commit of commits) {
        onProgress(landings.length, commits.length);
        const request = { history, loadConfig, config, base: commit.parents[0] ?? '', head: commit.sha };
        const change = await (0,load_gate/* loadGate */.W)({ ...request, ...pullRequestText(commit) }).then(({ input }) => input, (error) => {
            if (error instanceof finding/* CannotJudgeError */.$T)
                return error;
            throw error;
        });
        const exemptAuthor = change instanceof finding/* CannotJudgeError */.$T ? undefined : exemptAuthorOf(directory, commit, change);
        landings.push({ commit: commit.sha, subject: (0,commit_message/* parseMessage */.v)(commit.message).header, change, exemptAuthor });
    }
    return landings;
}

// EXTERNAL MODULE: ./src/authoring/apply.ts + 1 modules
var apply = __webpack_require__(29790);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/inventory.ts + 1 modules
var inventory = __webpack_require__(67407);
// EXTERNAL MODULE: ./src/layouts/project.ts
var project = __webpack_require__(19550);
// EXTERNAL MODULE: ./src/layouts/uncovered-roots.ts
var uncovered_roots = __webpack_require__(40812);
// EXTERNAL MODULE: ./src/project.ts
var src_project = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/render/columns.ts
var columns = __webpack_require__(70431);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/headline.ts
var headline = __webpack_require__(84354);
// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
;// CONCATENATED MODULE: ./src/render/audit-text.ts





const BAR_WIDTH = 20;
const OUTCOMES = [
    ['pass', 'green', 'would pass'],
    ['pending', 'yellow', 'would wait for an approver'],
    ['fail', 'red', 'would fail'],
];
/** `closing` says what to do next. */
async function auditText({ summary, causes, suggestedConfig }, paint, closing) {
    const total = summary.pass + summary.pending + summary.fail;
    const share = (count) => `${Math.round((count / total) * 100)}%`;
    const bars = OUTCOMES.map(([verdict, colour, words]) => {
        const [done, rest] = (0,headline/* progressBar */.hr)(summary[verdict], total, BAR_WIDTH);
        return [
            paint(colour, done) + paint('dim', rest),
            share(summary[verdict]).padStart(4),
            `${summary[verdict]} ${words}`,
        ];
    });
    const unjudged = summary.error > 0 ? [`  ${summary.error} more could not be judged, and count in no share.`] : [];
    return (0,terminal/* paragraphs */.qN)([paint('bold', `The last ${(0,model_text/* pluralize */.td)(total, 'landing')}`), ...(await (0,columns/* columns */.Y)(bars)), ...unjudged], ...causes.map(({ rule, landings, examples }) => [
        `${paint('bold', rule)} in ${(0,model_text/* pluralize */.td)(landings, 'landing')}`,
        ...examples.map(({ commit, subject }) => `  ${paint('dim', commit.slice(0, 7))} ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(subject, 90))}`),
        paint('dim', `  The first: ${(0,render_escape/* logText */.kc)((0,model_text/* excerpt */.Kb)(examples[0]?.message ?? '', 200))}`),
    ]), [
        paint('bold', `With this config, ${share(summary.failWithSuggestedConfig)} would fail`),
        ...suggestedConfig
            .trimEnd()
            .split('\n')
            .map((line) => `  ${(0,render_escape/* logText */.kc)(line)}`),
    ], [closing]);
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/audit.ts















const DEFAULT_LANDINGS = 50;
function showProgress(done, total) {
    if (process.stderr.isTTY)
        process.stderr.write(`Replaying landing ${done + 1} of ${total}\r`);
    else if (done === 0)
        process.stderr.write(`Replaying ${(0,model_text/* pluralize */.td)(total, 'landing')}\n`);
}
const audit_command = (0,command/* defineCommand */.NB)({
    about: 'replay recent history through the gate, and propose a config that fits',
    flags: {
        last: { value: 'N', about: `how many landings to replay (default: ${DEFAULT_LANDINGS})` },
        write: { about: `write the proposed config to ${config_config/* CONFIG_FILE */.g2}, if there is none` },
        ...command/* CONFIG_FLAG */.YQ,
    },
    async run(directory, { last = String(DEFAULT_LANDINGS), write, config: file }) {
        if (!/^[1-9]\d{0,8}$/.test(last))
            throw new finding/* CannotJudgeError */.$T('usage', `--last takes a number of landings, such as 100, not ${(0,model_text/* excerpt */.Kb)(last)}.`);
        const checkout = (0,folder/* folderTree */.jD)(directory);
        const [existing] = (0,tree/* findConfigFiles */.j)(checkout);
        if (write && existing !== undefined)
            throw new finding/* CannotJudgeError */.$T('write-failed', `${existing} already exists. Run audit without --write, and copy the lines that you want.`, { file: existing });
        const config = await (file === undefined ? (0,src_project/* loadConfig */.Z9)(checkout) : (0,src_project/* loadConfigFile */.HT)(directory, file));
        const landings = await loadLandings({
            directory,
            last: Number(last),
            config,
            loadConfig: src_project/* loadConfig */.Z9,
            onProgress: showProgress,
        });
        if (process.stderr.isTTY)
            process.stderr.write('\x1b[K');
        if (landings.every(({ change }) => change instanceof finding/* CannotJudgeError */.$T && change.finding.rule === 'specs-not-found')) {
            const uncovered = (0,uncovered_roots/* findUncoveredRoots */.Y_)({ directory, config, ...(0,project/* specTree */.U)(checkout, config) });
            if (uncovered.length > 0)
                throw (0,inventory/* noSpecsFound */.Oh)(config, uncovered);
        }
        const report = auditLandings(landings, config);
        if (write)
            await (0,apply/* applyPlan */.g)(directory, { changes: [{ action: 'create', path: config_config/* CONFIG_FILE */.g2, text: report.suggestedConfig }], steps: [] }, false);
        const closing = write
            ? `Wrote ${config_config/* CONFIG_FILE */.g2}. To try it without blocking anyone, add \`enforcement: report\`.`
            : `Nothing was written. ${existing === undefined ? `--write saves it as ${config_config/* CONFIG_FILE */.g2}.` : `Copy what you want into ${existing}.`}`;
        const isCutShort = landings.length < Number(last) && (0,git/* tryGit */.Ii)(directory, 'rev-parse', '--is-shallow-repository') === 'true';
        const more = isCutShort ? '\nThis clone is shallow. To replay more, run `git fetch --unshallow`.' : '';
        return (0,command/* outcome */.bu)(report, (_, paint) => auditText(report, paint, closing + more));
    },
});


/***/ }),

/***/ 25071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ gitPaths),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   gs: () => (/* binding */ firstParents)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);




const FETCH_MORE = 'Fetch the history first (`git fetch --unshallow`, or `fetch-depth: 0` in a workflow).';
function run(directory, args, input) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['--no-optional-locks', '-C', directory, ...args], { input, maxBuffer: Infinity });
}
/** What git printed, or undefined if it failed. */
function tryGit(directory, ...args) {
    const result = run(directory, args);
    return result.status === 0 ? result.stdout.toString().replace(/\n$/, '') : undefined;
}
function git(directory, args, input) {
    const result = run(directory, args, input);
    if (result.status === 0)
        return result.stdout;
    const why = result.error ? 'git is not installed' : (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(result.stderr.toString(), 200);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `git ${args[0] ?? ''} failed: ${why}. Run speclatch in a complete git checkout.`);
}
const records = (output) => output.toString().split('\0').filter(Boolean);
/** The paths that a git command lists with `-z`. */
const gitPaths = (directory, command, ...args) => records(git(directory, [command, '-z', ...args]));
const findCommit = (directory, ref) => tryGit(directory, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
function resolveCommit(directory, ref) {
    const sha = findCommit(directory, ref);
    if (sha !== undefined)
        return sha;
    git(directory, ['rev-parse', '--git-dir']);
    throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `${ref} is not a commit here. Check the spelling, or fetch it: \`git fetch origin\`.`);
}
const currentBranch = (directory) => tryGit(directory, 'symbolic-ref', '--short', '-q', 'HEAD');
function log(directory, ...args) {
    const format = ['-z', '--no-show-signature', '--encoding=UTF-8', '--format=%H %P%n%B'];
    return records(git(directory, ['log', ...format, ...args, '--'])).map((record) => {
        const end = record.indexOf('\n');
        const [sha = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { sha, parents, message: record.slice(end + 1).trimEnd() };
    });
}
/** The latest commits that landed on a branch, newest first. */
const firstParents = (directory, head, count) => log(directory, '--first-parent', `--max-count=${count}`, head);
/** The history of the checkout at `directory`. In a subfolder, paths are relative to it, as in git's own commands. */
function localHistory(directory) {
    const entries = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((commit) => {
        const lines = records(git(directory, ['ls-tree', '-r', '-l', '-z', commit]));
        return new Map(lines.map((line) => {
            const tab = line.indexOf('\t');
            const [mode = '', , oid = '', size] = line.slice(0, tab).split(/ +/);
            return [line.slice(tab + 1), { mode, oid, size: Number(size) || 0 }];
        }));
    });
    const blobs = new Map();
    function load(oids) {
        const output = git(directory, ['cat-file', '--batch'], oids.join('\n') + '\n');
        let at = 0;
        for (const oid of oids) {
            const start = output.indexOf('\n', at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size))
                throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `git has no object ${oid}. ${FETCH_MORE}`);
            blobs.set(oid, output.subarray(start, start + size));
            at = start + size + 1;
        }
    }
    function compare(base, head) {
        const mergeBase = tryGit(directory, 'merge-base', base, head);
        if (mergeBase === undefined)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotJudgeError */ .$T('git-failed', `The base and HEAD have no commit in common. ${FETCH_MORE}`);
        return { mergeBase, commits: log(directory, '--reverse', '--topo-order', `${base}..${head}`) };
    }
    return {
        entries: (commit) => Promise.resolve(commit).then(entries),
        blobs: (oids) => Promise.resolve(oids.filter((oid) => !blobs.has(oid))).then((missing) => {
            if (missing.length > 0)
                load(missing);
            return blobs;
        }),
        parentOf: (commit) => Promise.resolve(findCommit(directory, `${commit}^`)),
        lastChange: (commit, path) => Promise.resolve(tryGit(directory, '--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path) || undefined),
        compare: (base, head) => Promise.resolve().then(() => compare(base, head)),
    };
}


/***/ }),

/***/ 99493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pp: () => (/* binding */ diffLines)
/* harmony export */ });
/* unused harmony exports lineDiff, diffTrimmedLines, tokenize */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);


class LineDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}


/***/ })

};
;