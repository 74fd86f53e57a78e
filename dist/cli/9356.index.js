"use strict";
exports.id = 9356;
exports.ids = [9356,8805];
exports.modules = {

/***/ 73290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ loadFileKinds)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/files/glob.ts
var glob = __webpack_require__(78805);
// EXTERNAL MODULE: ./src/files/programs.ts
var programs = __webpack_require__(30430);
// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
;// CONCATENATED MODULE: ./src/change/kinds.ts




const DOCS = /\.(?:mdc?|rst)$|(?:^|\/)\.gitignore$|^docs\/.*\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;
/** `LICENSE`, `LICENSE-MIT`, `COPYING.txt`; not `license.ts` */
const LICENCE = /(?:^|\/)(?:LICEN[CS]E(?:-[A-Z0-9.-]+)?|[Ll]icen[cs]e(?=\.txt$)|COPYING|NOTICE|UNLICENSE)(?:\.txt)?$/;
/** `tests/`, `__mocks__/`, `Shop.Tests/`, `ShopTests/`, `src/androidTest/` */
const TEST_FOLDER = /(?:^|\/)(?:[Tt]ests?|testdata|e2e|cypress|__(?:tests|mocks|snapshots|fixtures)__|(?:unit|integration|e2e)[-_]tests?|[^/]+Tests|[^/]+\.Test|src\/(?:[a-z]+Test|testFixtures))\//;
/** `cart.test.ts`, `cart_test.go`, `test_cart.py`, `cart_spec.rb`, and RSpec's helpers. */
const TEST_FILE = /(?:^|\/)(?:[^/]*[._]test\.[^/]+|test_[^/]*\.py|conftest\.py|tests\.py|[^/]+_spec\.rb|spec\/.+\.rb|[^/]+\.(?:feature|bats))$/;
/** These name tests only on a program or its snapshot: `openapi.spec.yaml` is no test. */
const TEST_PROGRAM = /\.(?:spec|integ|integration-(?:test|spec)|e2e|e2e-spec|cy)\.[^/]+$/;
const isTest = (path) => TEST_FOLDER.test(path) || TEST_FILE.test(path) || (TEST_PROGRAM.test(path) && (0,programs/* isProgram */.V)(path.replace(/\.snap$/, '')));
/** The settings of editors and coding agents. */
const SETTINGS = /(?:^|\/)\.(?:vscode|idea|zed|fleet|vs|devcontainer|husky|claude|cursor|codex|gemini|windsurf|continue|roo|kilocode|cline|clinerules|opencode|amazonq|augment|junie|qwen|trae|serena|agents?)\//;
/** What release tools keep. */
const RELEASE_FILE = /(?:^|\/)(?:\.changeset\/|(?:\.?release-please-(?:manifest|config)\.json|lerna\.json|VERSION|version\.txt|release-plz\.toml|\.releaserc[.\w]*|\.goreleaser\.ya?ml)$)/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
/** `.github/**`, dotfiles at the root, and CODEOWNERS in its other places. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$)/;
const isToolFile = (0,glob.globMatcher)(layouts/* LAYOUTS */.my.flatMap(({ toolFiles = [] }) => toolFiles));
/** A program is code even in a layout's folder, unless it is where specs keep their samples and prototypes. */
const SAMPLE_FOLDER = /\/(?:contracts|deltas|resources)\//;
/** `specFiles` are the files that a layout owns, and `bumps` the manifests in which only versions changed. */
function fileClassifier({ exempt, enforce }, specFiles, bumps = new Set()) {
    const [isExempted, isEnforced] = [(0,glob.globMatcher)(exempt), (0,glob.globMatcher)(enforce)];
    // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
    const kinds = [
        [
            'chore',
            (path) => (0,config/* isConfigFile */.rp)(path) || (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
        ],
        [
            'spec',
            (path) => specFiles.has(path) &&
                (DOCS.test(path) || !(((0,programs/* isProgram */.V)(path) && !SAMPLE_FOLDER.test(path)) || isEnforced(path))),
        ],
        ['code', isEnforced],
        ['exempt', (path) => isExempted(path) || DOCS.test(path)],
        ['chore', (path) => HOUSEKEEPING.test(path) || LOCKFILE.test(path) || isToolFile(path)],
        ['exempt', (path) => LICENCE.test(path) || isTest(path)],
        ['chore', (path) => bumps.has(path) || SETTINGS.test(path) || RELEASE_FILE.test(path)],
    ];
    return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/change/manifests.ts
// Tells a release or a dependency bump from any other change to a package manifest.




/** Drops the keys at these dotted paths, where `*` is any key, and then the tables that this leaves empty. */
function withoutKeys(value, paths) {
    if (!(0,collections/* isRecord */.u4)(value) || Array.isArray(value) || paths.length === 0)
        return value;
    const kept = Object.entries(value).flatMap(([key, inner]) => {
        const below = paths.filter(([first]) => first === '*' || first === key).map((path) => path.slice(1));
        const rest = below.some((path) => path.length === 0) ? undefined : withoutKeys(inner, below);
        return rest === undefined ? [] : [[key, rest]];
    });
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
const data = (parse, keys) => {
    const paths = keys.split(/\s+/).map((key) => key.split('.'));
    return (text) => withoutKeys(parse(text), paths);
};
/** Each pattern must match a whole declaration, so that no code can share a line with one. */
const plain = (...declarations) => (text) => declarations
    .reduce((rest, pattern) => rest.replace(pattern, ''), text)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
/** A pattern for whole lines, which may end in a comment. */
const lines = (source) => new RegExp(String.raw `^[ \t]*(?:${source})[ \t]*(?:(?:#|//).*)?$`, 'gm');
/** Quoted text with no code in it. It may name a variable, as in `"lib:$version"`. */
const QUOTED = String.raw `(?:'[^'\n]*'|"(?:[^"\n#$]|\$\w|\$\{[\w.]+\})*")`;
/** `'rails', '~> 7.1', require: false` */
const RUBY_ARGUMENTS = String.raw `[ (](?:${QUOTED}|[\w:]+(?![\w:(])|=>|[ ,[\]]|%i)*\)?`;
const GRADLE_SCOPE = String.raw `\w*(?:[iI]mplementation|[aA]pi|[cC]ompileOnly|[rR]untimeOnly|[aA]nnotationProcessor)|classpath|kapt|ksp`;
const CARGO_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const FORMATS = [
    [
        /^package\.json$/,
        data(JSON.parse, `version dependencies devDependencies peerDependencies peerDependenciesMeta optionalDependencies overrides
      resolutions pnpm.overrides`),
    ],
    [/^composer\.json$/, data(JSON.parse, 'version require require-dev')],
    [
        /^pyproject\.toml$/,
        data(dist/* parse */.qg, `project.version project.dependencies project.optional-dependencies dependency-groups tool.poetry.version
      tool.poetry.dependencies tool.poetry.dev-dependencies tool.poetry.group.*.dependencies tool.uv.dev-dependencies
      tool.pdm.dev-dependencies`),
    ],
    [/^Pipfile$/, data(dist/* parse */.qg, 'packages dev-packages')],
    [/^(?:[\w.-]*requirements[\w.-]*|constraints)\.(?:txt|in)$/, plain(lines(String.raw `(?:\w|--hash=)[^#\n]*|`))],
    [
        /^setup\.py$/,
        plain(/\bversion ?= ?['"][\w.+-]+['"]/g, /\binstall_requires ?= ?\[(?:\s*['"][^'"\n]*['"]\s*,?)*\s*\]/g),
    ],
    [/^setup\.cfg$/, plain(lines(String.raw `version ?= ?\d\S*`), /^install_requires ?=.*(?:\n[ \t]+.*)*/gm)],
    [/^go\.mod$/, plain(/^require \([^)]*\)/gm, lines(String.raw `require \S+ \S+`))],
    [
        /^Cargo\.toml$/,
        data(dist/* parse */.qg, [
            'package.version workspace.package.version workspace.dependencies',
            ...CARGO_TABLES.map((table) => `${table} target.*.${table}`),
        ].join(' ')),
    ],
    [
        /^pom\.xml$/,
        plain(/<dependency>(?:[^<]|<\/?(?!dependency>)\w+>)*<\/dependency>|<\/?dependencies>/g, /<((?:[\w.-]+[.-])?version|revision)>[^<]*<\/\1>/g),
    ],
    [
        /^(?:build|settings)\.gradle(?:\.kts)?$/,
        plain(lines(String.raw `(?:${GRADLE_SCOPE})[ (](?:(?:platform|project|kotlin)\()?(?:${QUOTED}|libs\.[\w.]+)\){0,2}`), lines(String.raw `(?:(?:val|def) |ext\.)?\w*[vV]ersion(?:Name|Code)? ?=? ?(?:${QUOTED}|\d+)`), /(?<=['")]) version ['"][\w.+-]+['"]/g),
    ],
    [/^gradle\.properties$/, plain(/^[\w.]*version(?:_?name)? ?= ?[\w.+-]+$/gim)],
    [/\.versions\.toml$/, data(dist/* parse */.qg, 'versions libraries bundles plugins.*.version')],
    [/^Gemfile$/, plain(lines(`gem${RUBY_ARGUMENTS}`))],
    [/\.gemspec$/, plain(lines(String.raw `\w+\.(?:add_\w*dependency${RUBY_ARGUMENTS}|version *= *${QUOTED})`))],
    [
        /\.(?:[cf]s|vb)proj$|^Directory\.(?:Build|Packages)\.props$|^packages\.config$/,
        plain(/<(?:PackageReference|PackageVersion|package) [^<>]*>|<\/PackageReference>|<\/?ItemGroup>/g, /<((?:Assembly|File|Package|Informational)?Version(?:Prefix|Suffix)?|(?:Private|Include|Exclude)Assets)>[^<]*<\/\1>/g),
    ],
];
const remainderOf = (path) => FORMATS.find(([name]) => name.test((0,tree/* baseName */.Fl)(path)))?.[1];
const isManifest = (path) => remainderOf(path) !== undefined;
/** Whether two versions of a manifest differ in nothing but its version and its dependencies. */
function isBump(path, before, after) {
    const remainder = remainderOf(path);
    try {
        return remainder !== undefined && (0,external_node_util_.isDeepStrictEqual)(remainder(before), remainder(after));
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/change/load-kinds.ts





/** Tells the kind of each file in a change. A manifest's depends on what changed in it. */
async function loadFileKinds({ gate }, before, after, paths) {
    const read = ({ tree }) => (0,text_files/* readTexts */.Z)(tree, paths.filter(isManifest), limits/* LIMITS */.b.configBytes);
    const [old, now] = await Promise.all([read(before), read(after)]);
    const bumps = [...now].filter(([path, text]) => old.has(path) && isBump(path, old.get(path) ?? '', text));
    return fileClassifier(gate, ownedSpecFiles(after, before), new Set(bumps.map(([path]) => path)));
}
/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function ownedSpecFiles(head, base) {
    const owned = ({ inventory }) => inventory.instances.flatMap(({ files }) => files);
    const existing = new Set(base.tree.list(''));
    return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || (0,markdown_document/* isMarkdown */.sl)(path))]);
}


/***/ }),

/***/ 45510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ findLinkedRefs),
  c: () => (/* binding */ loadLinks)
});

// EXTERNAL MODULE: ./src/files/text-files.ts
var text_files = __webpack_require__(71142);
// EXTERNAL MODULE: ./src/files/tree.ts
var files_tree = __webpack_require__(31931);
// EXTERNAL MODULE: ./src/layouts/load-proposals.ts + 4 modules
var load_proposals = __webpack_require__(97341);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/json.ts
var json = __webpack_require__(87979);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/change/commit-message.ts
var commit_message = __webpack_require__(48029);
;// CONCATENATED MODULE: ./src/change/links.ts




/** A proposal keeps its path, or it moved to or from the archive. A copy is a new proposal. */
function baseVersionFinder(head, base) {
    const byIdentity = (0,collections/* groupBy */.$z)(base, spec/* proposalIdentity */.jp);
    const stillThere = new Set(head.map(({ path }) => path));
    return (ref) => {
        const candidates = byIdentity.get((0,spec/* proposalIdentity */.jp)(ref)) ?? [];
        return candidates.find(({ path }) => path === ref.path) ?? candidates.find(({ path }) => !stillThere.has(path));
    };
}
/** The proposals that a change touches or names. */
function findLinks({ head, base, names, paths, text, pointed }) {
    const { commits, branch = '', title = '', description = '' } = text;
    const messages = [
        ...commits.filter((commit) => !(0,change/* isMergeCommit */.q)(commit)).map(({ message }) => message),
        `${title}\n\n${description}`,
    ];
    const named = new Set([
        ...messages.flatMap((message) => names.inMessage(message)),
        ...names.inBranch(branch),
        ...pointed,
    ]);
    const parts = new Set(messages.flatMap((message) => names.inList((0,commit_message/* parseMessage */.v)(message).partOf)));
    const baseVersionOf = baseVersionFinder(head, base);
    const links = head.flatMap((proposal) => {
        const onBase = baseVersionOf(proposal);
        const touched = [...proposal.files, ...(onBase?.files ?? [])].some((file) => paths.has(file));
        return touched || named.has(proposal) ? { proposal, base: onBase, touched, isPartial: parts.has(proposal) } : [];
    });
    // One ID is one proposal in a report, and the active one comes before an archived one of the same name.
    return [...(0,collections/* groupBy */.$z)(links, ({ proposal }) => proposal.id).values()].map((group) => group.find(({ proposal }) => !proposal.archived) ??
        group.findLast(({ touched }) => touched) ??
        group[0]);
}

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
;// CONCATENATED MODULE: ./src/change/renames.ts
/** The share of its lines that a proposal must keep to count as renamed. Git's own threshold is the same. */
const MIN_SIMILARITY = 0.5;
const linesOf = ({ documents }) => new Set(documents.flatMap(({ lines }) => lines.map((line) => line.trim())).filter(Boolean));
function similarity(a, b) {
    const [own, other] = [linesOf(a), linesOf(b)];
    return [...own].filter((line) => other.has(line)).length / Math.max(own.size, other.size, 1);
}
/** Pairs each new proposal with the deleted one that it was renamed from, if any. */
function findRenames(added, deleted) {
    const pairs = added
        .flatMap((to) => deleted
        .filter(({ layout, root }) => layout === to.layout && root === to.root)
        .map((from) => ({ to, from, score: similarity(to, from) })))
        .filter(({ score }) => score >= MIN_SIMILARITY)
        .sort((a, b) => b.score - a.score);
    const renames = new Map();
    for (const { to, from } of pairs)
        if (!renames.has(to) && ![...renames.values()].includes(from))
            renames.set(to, from);
    return renames;
}

;// CONCATENATED MODULE: ./src/change/load-links.ts









async function activeProposals({ tree, inventory }, paths) {
    const pointed = [];
    for (const { layout, root } of inventory.instances) {
        const file = (0,files_tree/* joinPath */.uJ)(root, layout.activeProposalFile?.file ?? '');
        if (!layout.activeProposalFile || !paths.has(file))
            continue;
        const text = (await (0,text_files/* readTexts */.Z)(tree, [file], limits/* LIMITS */.b.configBytes)).get(file) ?? '';
        const name = (0,collections/* asString */.oJ)((0,collections/* valueAt */.fK)((0,json/* parseJson */.q)(text), layout.activeProposalFile.key)) ?? '';
        const ref = new proposal_names/* ProposalNames */.P(inventory.proposals.filter((each) => each.root === root)).get(name);
        if (ref)
            pointed.push(ref);
    }
    return pointed;
}
async function findLinkedRefs({ head, base, paths, text, }) {
    const names = new proposal_names/* ProposalNames */.P(head.inventory.proposals);
    const pointed = await activeProposals(head, paths);
    return {
        names,
        refs: findLinks({ head: head.inventory.proposals, base: base.inventory.proposals, names, paths, text, pointed }),
    };
}
/** A renamed proposal's base version is read under its new name, so that its cases and its digest compare. */
async function withRenames({ head, base, paths }, links) {
    const kept = new Set([...head.inventory.proposals.map(({ path }) => path), ...links.map((link) => link.base?.path)]);
    const gone = base.inventory.proposals.filter(({ path, file }) => !kept.has(path) && paths.has(file));
    const { proposals: deleted } = await (0,load_proposals.loadProposals)(base.tree, gone);
    const renames = findRenames(links.flatMap((link) => (link.base ? [] : link.proposal)), deleted);
    const withBase = async (link) => {
        const old = gone.find(({ path }) => path === renames.get(link.proposal)?.path);
        if (!old)
            return link;
        const { id, name } = link.proposal;
        return { ...link, oldId: old.id, base: (await (0,load_proposals.loadProposals)(base.tree, [{ ...old, id, name }])).proposals[0] };
    };
    return {
        links: await Promise.all(links.map(withBase)),
        deleted: deleted.filter((each) => ![...renames.values()].includes(each)),
    };
}
/** Reads the proposals that a change links or deletes, on both sides, and no others. */
async function loadLinks(sides) {
    const { names, refs } = await findLinkedRefs(sides);
    const [now, before] = await Promise.all([
        (0,load_proposals.loadProposals)(sides.head.tree, refs.map(({ proposal }) => proposal)),
        (0,load_proposals.loadProposals)(sides.base.tree, refs.flatMap(({ base }) => base ?? [])),
    ]);
    const links = refs.flatMap((link) => {
        const proposal = now.proposals.find(({ path }) => path === link.proposal.path);
        return proposal ? { ...link, proposal, base: before.proposals.find(({ path }) => path === link.base?.path) } : [];
    });
    return { names, ...(await withRenames(sides, links)) };
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48029);



const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth` or `042`, which prose is full of. */
const IS_ONE_WORD = /^[a-z0-9]+$/;
/** `spec 012`, `Spec-012` or `spec #12`, but not the `spec 3.1` of a standard. */
const SPEC_NUMBER = /\bspec[ _#-]{0,2}(\d{2,})(?![a-z\d]|\.\d)/g;
/** The number of `012-gift-cards` or `SPEC-012`. */
const OWN_NUMBER = /^(?:spec-)?(\d{2,4})(?:-(?!\d)|$)/i;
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
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(names.map(normalizeName)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key) && !/^spec \d+$/.test(key));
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
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole, ...numbers].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(message);
        const text = normalizeName(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...this.inList([...scopes, ...references]), ...this.#inProse(text, words)]);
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

/***/ 78805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2164);





/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true };
/** With more, picomatch's regular expression can backtrack for minutes, and a proposal's author chooses the pattern. */
const MAX_WILDCARDS = 6;
const MAX_LENGTH = 1024;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}` */
const BRACES = /\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    let globs = [glob];
    while (globs.some((each) => BRACES.test(each))) {
        globs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(globs.flatMap((each) => BRACES.exec(each)?.[1]
            ?.split(',')
            .map((option) => each.replace(BRACES, () => option)) ?? each));
        if (globs.length > MAX_ALTERNATIVES)
            throw new _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotJudgeError */ .$T('limit-exceeded', `The pattern ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(glob)} has over ${MAX_ALTERNATIVES} alternatives. Simplify it.`);
    }
    return globs;
}
function compileGlob(pattern) {
    const glob = pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
        .replace(/\/$/, '');
    const literal = (path) => path === glob || path.startsWith(`${glob}/`);
    if (!/[*?{]/.test(glob))
        return literal;
    const whole = pattern.endsWith('/') ? `${glob}/**` : glob;
    if (glob.length <= MAX_LENGTH && glob.split(/\*+/).length - 1 <= MAX_WILDCARDS)
        return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(whole.replace(/[()[\]|]/g, '\\$&'), OPTIONS);
    const alternatives = expandBraces(whole).map((each) => each.split('/'));
    return (path) => alternatives.some((segments) => (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesSegments */ .Y)(segments, path));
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

/***/ 2164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ matchesSegments)
/* harmony export */ });
/** Wildcard matching without backtracking, for the characters of a name and the segments of a path alike. `star` matches any run of items. */
function matchesAll(pattern, items, star, same) {
    let [at, item, lastStar, resume] = [0, 0, -1, 0];
    while (item < items.length) {
        const want = pattern[at];
        if (want === star)
            [lastStar, resume] = [at++, item];
        else if (want !== undefined && same(want, items[item]))
            [at, item] = [at + 1, item + 1];
        else if (lastStar < 0)
            return false;
        else
            [at, item] = [lastStar + 1, ++resume];
    }
    while (pattern[at] === star)
        at++;
    return at === pattern.length;
}
const matchesName = (pattern, name) => matchesAll(pattern, name, '*', (want, char) => want === '?' || want === char);
/** `segments` may hold `*`, `?` and `**`. It takes polynomial time, however many of those there are. */
const matchesSegments = (segments, path) => matchesAll(segments, path.split('/'), '**', matchesName);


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

/***/ 60249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isMergeCommit)
/* harmony export */ });
const isMergeCommit = (commit) => commit.parents.length > 1;


/***/ })

};
;