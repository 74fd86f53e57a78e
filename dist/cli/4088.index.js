"use strict";
exports.id = 4088;
exports.ids = [4088];
exports.modules = {

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ isRevert),
/* harmony export */   kj: () => (/* binding */ citingLines),
/* harmony export */   vY: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?(!)?: +\S/;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:/m;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parse(message) {
    const header = message.trimStart().split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = '', mark] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        isBreaking: mark !== undefined || BREAKING_FOOTER.test(message),
        references: trailers.flatMap(({ words }) => words),
        partOf: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}
/** Several checks read each message. The cache is emptied when full, since the App runs for months. */
const parsed = new Map();
const parseOnce = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(parse, parsed);
function parseMessage(message) {
    if (parsed.size > 1000)
        parsed.clear();
    return parseOnce(message);
}
/** The first line and the trailers, where naming a proposal is no accident. */
const citingLines = (message) => [message.split('\n', 1)[0], ...(message.match(TRAILER) ?? [])].join('\n');
/** `Revert "…"`, `revert: …`, or git's `Reapply "…"` for the revert of a revert. */
const isRevert = (message) => /^\s*(?:revert|reapply)\b/i.test(message);


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23666);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48029);




const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth`, `042` or `2.3`, which prose is full of. */
const IS_ONE_WORD = /^(?:[a-z0-9]+|\d{1,2}[.-]\d{1,2}[a-z]?)$/;
/** `spec 012`, `Spec-012` or `spec #12`, but not the `spec 3.1` of a standard. */
const SPEC_NUMBER = /\bspec[ _#-]{0,2}(\d{2,})(?![a-z\d]|\.\d)/g;
/** The number of `012-gift-cards` or `SPEC-012`. */
const OWN_NUMBER = /^(?:spec-)?(\d{2,4})(?:-(?!\d)|$)/i;
/** `Story 2.3`, `story-2-3` or `story/2.3`. Captures the two numbers. */
const STORY_NUMBER = /\bstory[ _/#-]{0,2}(\d{1,2})[._-](\d{1,2}[a-z]?)(?![a-z\d]|\.\d)/g;
/** The `0026` of `feat(lsp): add tools (0026)`. A pull request's number has a `#`, and no leading zero. */
const NUMBER_IN_BRACKETS = /\((0\d{2,3})[ ,)]/g;
/** `story 2.3` in prose, and `2.3` or `2-3` where a name is expected. */
function storyKeys(name) {
    const number = (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .storyNumberOf */ .U)(name);
    return number === undefined ? [] : [`story ${number}`, number, number.replace('.', '-')];
}
const numberKey = (digits) => `spec ${Number(digits)}`;
const normalizeName = (name) => name.normalize('NFC').toLowerCase();
/** Finds the proposals that a commit, a description or a branch names. */
class ProposalNames {
    #byName = new Map();
    /** Names that are not one token, such as a Chinese sentence or `packages/api/add-login`. */
    #phrases;
    constructor(refs) {
        const spellings = refs.flatMap((ref) => {
            const names = [
                ref.id,
                ref.name,
                (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(ref.path).replace(/\.md$/i, ''),
                ...(/^\d{2,}(?=-)/.exec(ref.name) ?? []),
                ...(OWN_NUMBER.exec(ref.name)?.slice(1).map(numberKey) ?? []),
                ...storyKeys(ref.name),
                (0,_layouts_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNameOf */ .P)(ref.name) ?? ref.name,
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names.map(normalizeName)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key) && !/^(?:spec|story) \d/.test(key));
    }
    get(name) {
        return this.#byName.get(normalizeName(name));
    }
    /** Where a name is expected, one word is enough. `001-login/FR-001` names its spec. */
    inList(words) {
        return words.flatMap((word) => this.get(word) ?? this.get(word.replace(/[/:][A-Z]*-?[\d.]+[a-z]?$/, '')) ?? []);
    }
    #inProse(text, words) {
        const phrases = this.#phrases.filter((phrase) => text.includes(phrase));
        const whole = phrases.filter((phrase) => !phrases.some((other) => other !== phrase && other.includes(phrase)));
        const numbers = [...text.matchAll(SPEC_NUMBER)].map(([, digits = '']) => numberKey(digits));
        const stories = [...text.matchAll(STORY_NUMBER)].map((match) => `story ${match.slice(1).join('.')}`);
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole, ...numbers, ...stories].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { header, scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(message);
        const numbers = [...header.matchAll(NUMBER_IN_BRACKETS)].map(([, digits = '']) => digits);
        const text = normalizeName(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...this.inList([...scopes, ...references, ...numbers]), ...this.#inProse(text, words)]);
    }
    /** `feat/123-add-login-ui` names `add-login`, unless `add-login-ui` exists. */
    inBranch(branch) {
        const text = normalizeName(branch.slice(0, 255));
        const runs = (text.match(WORD) ?? []).flatMap((word) => {
            const parts = word.split('-');
            return parts.flatMap((_, from) => parts.slice(from).map((__, more) => parts.slice(from, from + more + 1).join('-')));
        });
        const known = runs.filter((run) => this.#byName.has(run));
        return this.#inProse(text, known.filter((run) => !known.some((other) => other !== run && other.includes(run))));
    }
}


/***/ }),

/***/ 84088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
/* harmony import */ var _gate_commits_load_commit_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50922);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24330);
/* harmony import */ var _render_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71518);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3567);








const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .defineCommand */ .NB)({
    about: 'check one commit message as the gate would, for a git hook',
    operands: 'FILE',
    flags: {},
    async run(directory, _, [file = '']) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, file);
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) : undefined;
        if (text === undefined)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotJudgeError */ .$T('usage', `${file} is not a text file. Give the file that git passes to its commit-msg hook.`);
        const report = await (0,_gate_commits_load_commit_message_js__WEBPACK_IMPORTED_MODULE_3__/* .checkCommitMessage */ .HH)((archive) => (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openProject */ .U8)(directory, { archive }), text);
        // A hook that has nothing to say stays quiet.
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_7__/* .outcome */ .bu)(report, (__, paint) => (report.findings.length > 0 ? (0,_render_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .errorText */ .kc)(report, paint) : ''));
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

/***/ 74075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ isWrittenByGitHub),
/* harmony export */   G3: () => (/* binding */ commitLengthRule),
/* harmony export */   Gq: () => (/* binding */ commitLength),
/* harmony export */   If: () => (/* binding */ branchNameRule),
/* harmony export */   N5: () => (/* binding */ commitFormat),
/* harmony export */   Ok: () => (/* binding */ messagesToCheck),
/* harmony export */   Xk: () => (/* binding */ needsReference),
/* harmony export */   ai: () => (/* binding */ isWrittenByReleaseTool),
/* harmony export */   at: () => (/* binding */ branchName),
/* harmony export */   lu: () => (/* binding */ commitRef),
/* harmony export */   rt: () => (/* binding */ commitFormatRule),
/* harmony export */   zs: () => (/* binding */ commitRefRule)
/* harmony export */ });
/* harmony import */ var _change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48029);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31931);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72200);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60249);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);






const MAX_HEADER_LENGTH = 72;
const REVERT_HEADER = /^(?:Revert|Reapply) ".+"(?: \(#\d+\))?$/;
/** What git writes, and what GitHub does in a reverting pull request. */
const REVERT_BODY = /^(?:This reverts commit [0-9a-f]{7,}|Reverts \S*#\d+)/m;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
/** What GitHub offers for an edit in the browser: `Update README.md`, `Rename a.js to b.js`. */
const FILE_EDIT = /^(?:Update|Create|Delete|Rename .+ to) (.+?)(?: directory)?(?: \(#\d+\))?$/;
const WRITTEN_BY_GITHUB = /^(?:Apply suggestions? from (?:code review|@\S+)|Add files via upload|Update issue templates|Potential fix for (?:code scanning alert|pull request finding).*)$/;
/** Dependabot's, whose prefix setting easily gives `chore(deps)(deps): bump left from 1.0 to 1.1`. */
const DEPENDABOT_BUMP = /^(?:\w+\(deps(?:-dev)?\)\(deps(?:-dev)?\): b|B)ump (?:\S+ from \S+ to |the \S+ group |\S+ \(#\d+\)$)/;
/** What release tools write: `Version Packages`, `v1.2.0`, `Release 1.2.0`, `Bump version: 1.1.0 → 1.2.0`. */
const RELEASE_TOOL_HEADER = /^(?:Version Packages|\[maven-release-plugin\] |(?:release:? |bump(?: version:|: version) )?v?\d+\.\d+\.\d+)/i;
const BRANCH_PREFIX = /^(?:feat|feature|fix|bugfix|hotfix|chore|change)\/./;
/** `paths` are the files that the change touches, so that "Update stuff" is not taken for GitHub's work. */
function isWrittenByGitHub({ header, sha }, paths) {
    const file = FILE_EDIT.exec(header)?.[1];
    const isEdit = file !== undefined && paths.some((path) => `/${path}`.endsWith(`/${file}`) || (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isBelow */ .Yw)(file, path));
    return sha !== undefined && (isEdit || WRITTEN_BY_GITHUB.test(header) || DEPENDABOT_BUMP.test(header));
}
const isWrittenByReleaseTool = (header) => RELEASE_TOOL_HEADER.test(header);
function messagesToCheck({ commits, title, description = '' }, check) {
    const subjects = [];
    if (check === 'commits' || check === 'both') {
        for (const commit of commits.filter((each) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_4__/* .isMergeCommit */ .q)(each))) {
            const parsed = (0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(commit.message);
            subjects.push({
                ...parsed,
                message: commit.message.trimStart(),
                sha: commit.sha,
                isLatest: commit === commits.at(-1),
                label: `Commit ${commit.sha.slice(0, 7)} "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(parsed.header, 50)}"`,
            });
        }
    }
    if (title !== undefined && (check === 'title' || check === 'both')) {
        const message = `${title.trim()}\n\n${description}`;
        subjects.push({ ...(0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message), message, label: `The title "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(title, 50)}"` });
    }
    return subjects.filter(({ header, message, sha }) => !(REVERT_HEADER.test(header) && (sha === undefined || REVERT_BODY.test(message))));
}
function formatProblem({ header, type, message }, types, scope) {
    if (AUTOSQUASH.test(header))
        return 'is still to be squashed';
    if (type === undefined)
        return `is not a Conventional Commit, such as \`feat(${scope}): <what it does>\``;
    if (!types.some((each) => each.toLowerCase() === type))
        return `has the type ${type}, which is not one of ${types.join(', ')}`;
    return message.split('\n', 2)[1]?.trim() ? 'needs a blank line after its first line' : undefined;
}
const howToReword = ({ sha = '', isLatest }) => isLatest ? 'with `git commit --amend -m "<message>"`' : `with \`git rebase -i ${sha.slice(0, 7)}~\``;
const commitFormatRule = {
    id: 'commit-format',
    level: 'error',
    description: 'A commit or the title is not a Conventional Commit of an allowed type.',
};
function commitFormat(subject, { types }, scope = 'cart') {
    const problem = formatProblem(subject, types, scope);
    if (problem === undefined)
        return [];
    const hint = subject.type === undefined || types.includes(subject.type) ? '' : (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(subject.type, types);
    const fix = subject.sha === undefined
        ? 'Edit the title.'
        : subject.sha === ''
            ? 'Reword it.'
            : `Reword it ${howToReword(subject)}. If you squash on merge, set \`commits.check: title\` on the base branch.`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(commitFormatRule, `${subject.label} ${problem}.${hint} ${fix}`)];
}
const commitLengthRule = {
    id: 'commit-length',
    level: 'warning',
    description: 'A commit header is over 72 characters.',
};
function commitLength({ header, label }) {
    const { length } = Array.from(header);
    return length > MAX_HEADER_LENGTH
        ? [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(commitLengthRule, `${label} has a header of ${length} characters. Keep it to ${MAX_HEADER_LENGTH}.`)]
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
    const problem = typo ? `cites ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .excerpt */ .Kb)(typo.written)}, which is not a proposal or case here` : 'cites no spec';
    const fix = typo?.meant
        ? `Did you mean ${typo.meant}?`
        : `Add \`Refs: ${example}\` to ${subject.sha === undefined ? 'the description' : 'its message'}${subject.sha ? ` ${howToReword(subject)}` : ''}.`;
    return [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(commitRefRule, `${subject.label} ${problem}. ${fix}`)];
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
        (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(branchNameRule, `Name the branch ${branch} after its proposal, or start it with feat/, fix/, hotfix/, chore/ or change/.`),
    ];
}


/***/ }),

/***/ 50922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ defaultBranchRule),
/* harmony export */   HH: () => (/* binding */ checkCommitMessage)
/* harmony export */ });
/* unused harmony export storedMessage */
/* harmony import */ var _change_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22021);
/* harmony import */ var _change_load_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36412);
/* harmony import */ var _change_manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98782);
/* harmony import */ var _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80793);
/* harmony import */ var _files_branches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91087);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25071);
/* harmony import */ var _files_local_history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23263);
/* harmony import */ var _files_history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68575);
/* harmony import */ var _layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97341);
/* harmony import */ var _layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80266);
/* harmony import */ var _layouts_project_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19550);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(5086);
/* harmony import */ var _commit_rules_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(74075);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8746);
















// One message, checked before it is committed. A hook waits for this, so it reads no more than it must.
const defaultBranchRule = {
    id: 'default-branch',
    level: 'warning',
    description: '`commit-msg` only: the commit is being made on the default branch.',
};
/** The message as git will store it: without comments, and without the diff of `commit --verbose`. */
function storedMessage(text, commentMark) {
    const lines = text.split('\n');
    const scissors = lines.findIndex((line) => line.startsWith(`${commentMark} -`) && line.includes('- >8 -'));
    return (scissors < 0 ? lines : lines.slice(0, scissors))
        .filter((line) => !line.startsWith(commentMark))
        .join('\n')
        .trim();
}
/** Git does not tell a hook that it is amending, but it passes on the date of the commit that it replaces. */
function isAmending(directory, header) {
    const { GIT_INDEX_FILE: index, GIT_AUTHOR_DATE: date } = process.env;
    if (index === undefined || date === undefined)
        return false;
    const [was, subject] = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'log', '-1', '--date=raw', '--format=@%ad%n%s')?.split('\n') ?? [];
    return was === date && (subject === header || (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'diff', '--cached', '--quiet') !== undefined);
}
/** The finding that the gate would give if this commit cites nothing. */
async function missingReference(project, subject, base, branch) {
    const { directory, tree, inventory, config } = project;
    const names = new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ProposalNames */ .P(inventory.proposals);
    if (names.inMessage(subject.message).length > 0)
        return [];
    const stagedSince = (...commit) => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitPaths */ .BQ)(directory, 'diff', '--cached', '--name-only', '--no-renames', '--relative', ...commit, '--');
    const mergeBase = base && (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'merge-base', base, 'HEAD');
    const [staged, paths] = [
        new Set(isAmending(directory, subject.header) ? stagedSince((0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommit */ .fq)(directory, 'HEAD^') ?? 'HEAD') : stagedSince()),
        mergeBase ? stagedSince(mergeBase) : stagedSince(),
    ];
    if (inventory.proposals.some(({ files }) => files.some((file) => staged.has(file))))
        return [];
    const editsLivingSpec = inventory.instances.some(({ livingSpecFiles }) => livingSpecFiles.some((file) => paths.includes(file)));
    if (config.gate.allowDirectEdits && editsLivingSpec)
        return [];
    const before = mergeBase && paths.some(_change_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .isManifest */ .Y)
        ? (0,_layouts_project_js__WEBPACK_IMPORTED_MODULE_10__/* .specTree */ .U)(await (0,_files_history_js__WEBPACK_IMPORTED_MODULE_7__/* .treeAt */ .Ss)((0,_files_local_history_js__WEBPACK_IMPORTED_MODULE_6__/* .localHistory */ .Kk)(directory), mergeBase), config)
        : undefined;
    const kindOf = await (0,_change_load_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .loadFileKinds */ ._)(config, before ?? project, project, before ? paths : []);
    if (!paths.some((path) => kindOf(path) === 'code'))
        return [];
    const { commits = [] } = mergeBase ? await (0,_files_local_history_js__WEBPACK_IMPORTED_MODULE_6__/* .localHistory */ .Kk)(directory).compare(mergeBase, 'HEAD') : {};
    const { proposals } = inventory;
    const links = (0,_change_links_js__WEBPACK_IMPORTED_MODULE_0__/* .findLinks */ .t)({
        head: proposals,
        base: proposals,
        names,
        paths: new Set(paths),
        text: { commits, branch },
        pointed: [],
    });
    const { requireProposal } = config.gate;
    const needsProposal = requireProposal === 'all' || subject.isBreaking || requireProposal.includes(subject.type ?? '');
    if (links.length === 0 ? !needsProposal : config.commits.refs === 'any')
        return [];
    const linked = (await (0,_layouts_load_proposals_js__WEBPACK_IMPORTED_MODULE_8__.loadProposals)(tree, links.map(({ proposal }) => proposal))).proposals;
    const living = await Promise.all(inventory.instances.map((instance) => (0,_layouts_load_specs_js__WEBPACK_IMPORTED_MODULE_9__/* .loadLivingSpecs */ .ac)(tree, instance)));
    const references = (0,_references_js__WEBPACK_IMPORTED_MODULE_14__/* .referenceChecker */ .d)({
        names,
        linked,
        proposalIds: proposals.map(({ id }) => id),
        livingCases: living.flatMap(({ cases }) => cases),
    });
    return (0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .commitRef */ .lu)(subject, references, linked[0]?.id ?? '<proposal ID>');
}
async function checkCommitMessage(open, text) {
    const { directory, config, inventory } = await open('none');
    const setting = /^[^\w\n]/m.test(text) ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(directory, 'config', 'core.commentChar') : undefined;
    const commentMark = setting?.replace(/^auto$/, '#') ?? '#';
    const message = storedMessage(text, commentMark);
    const [branch, main] = [(0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .currentBranch */ .eR)(directory), (0,_files_branches_js__WEBPACK_IMPORTED_MODULE_4__/* .findDefaultBranch */ .T)(directory)];
    const isChecked = ['commits', 'both'].includes(config.commits.check);
    const commit = { sha: '', parents: [], message };
    const faults = [];
    for (const each of isChecked ? (0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .messagesToCheck */ .Ok)({ commits: [commit] }, 'commits') : []) {
        const subject = { ...each, label: `The message "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_15__/* .excerpt */ .Kb)(each.header, 50)}"` };
        faults.push(...(0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .commitFormat */ .N5)(subject, config.commits), ...(0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .commitLength */ .Gq)(subject));
        // Most messages name an active proposal, and then the archive need not be listed.
        if ((0,_commit_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .needsReference */ .Xk)(subject, config.commits) &&
            new _change_proposal_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ProposalNames */ .P(inventory.proposals).inMessage(message).length === 0)
            faults.push(...(await missingReference(await open('all'), subject, main?.ref, branch)));
    }
    const isMerge = () => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommit */ .fq)(directory, isAmending(directory, message.split('\n', 1)[0] ?? '') ? 'HEAD^2' : 'MERGE_HEAD') !==
        undefined;
    const findings = faults.length > 0 && isMerge() ? [] : faults;
    if (branch !== undefined && branch === main?.name)
        findings.push((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .finding */ .gk)(defaultBranchRule, `This commits to ${branch}, where no pull request checks it. Start a branch: \`git switch -c <name>\`.`));
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_12__/* .createReport */ .LU)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .applyRuleLevels */ .sk)(findings, config.rules)), enforcement: config.enforcement };
}


/***/ }),

/***/ 8746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ referenceChecker)
/* harmony export */ });
/* harmony import */ var _change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48029);
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73186);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87026);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85299);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);






/** `task 2.1`. A number alone is no reference. */
const NUMBERED_TASK = /\btasks? #?(\d+(?:\.\d+)*)/gi;
/** `add-login`, `UT-S01-09`, `T012` or `S07` */
const ID_SHAPED = /^[\p{L}\p{N}]+(?:[-/.][\p{L}\p{N}]+)+$|^[A-Z]\d+$/u;
function referenceChecker({ names, proposalIds, linked, livingCases: living }) {
    const cases = [...living, ...linked.flatMap((proposal) => proposal.cases)];
    const index = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => new _layouts_case_index_js__WEBPACK_IMPORTED_MODULE_2__/* .CaseIndex */ .pj(cases));
    const scenarios = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(cases.filter((each) => (0,_layouts_index_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)(each).citableGroups?.test(each.group)).map(({ group }) => group));
    const tasks = new Set(linked.flatMap(({ taskIds }) => taskIds));
    const codes = new _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_5__/* .IdMatcher */ .w();
    for (const id of [...scenarios, ...tasks])
        if (!/^\d/.test(id))
            codes.add(id, id);
    const nearestTo = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((written) => (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .findClosest */ .R)(written, [...proposalIds, ...cases.map(({ id }) => id), ...scenarios, ...tasks]));
    return {
        isCited(message) {
            if (names.inMessage(message).length > 0)
                return true;
            const citations = index().citationsIn(message);
            const numbers = [
                ...(0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message).references,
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
            const { references, scopes } = (0,_change_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message);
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


/***/ })

};
;