"use strict";
exports.id = 1310;
exports.ids = [1310,7341,8805];
exports.modules = {

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isRevert),
/* harmony export */   v: () => (/* binding */ parseMessage)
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
/** `Revert "…"`, `revert: …`, or git's `Reapply "…"` for the revert of a revert. */
const isRevert = (message) => /^\s*(?:revert|reapply)\b/i.test(message);


/***/ }),

/***/ 22021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ findLinks)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60249);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76162);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48029);




/** A proposal keeps its path, or it moved to or from the archive. A copy is a new proposal. */
function baseVersionFinder(head, base) {
    const byIdentity = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(base, _model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .proposalIdentity */ .jp);
    const stillThere = new Set(head.map(({ path }) => path));
    return (ref) => {
        const candidates = byIdentity.get((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .proposalIdentity */ .jp)(ref)) ?? [];
        return candidates.find(({ path }) => path === ref.path) ?? candidates.find(({ path }) => !stillThere.has(path));
    };
}
/** The proposals that a change touches or names. */
function findLinks({ head, base, names, paths, text, pointed }) {
    const { commits, branch = '', title = '', description = '' } = text;
    const messages = [
        ...commits.filter((commit) => !(0,_model_change_js__WEBPACK_IMPORTED_MODULE_3__/* .isMergeCommit */ .q)(commit)).map(({ message }) => message),
        `${title}\n\n${description}`,
    ];
    const named = new Set([
        ...messages.flatMap((message) => names.inMessage(message)),
        ...names.inBranch(branch),
        ...pointed,
    ]);
    const parts = new Set(messages.flatMap((message) => names.inList((0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .v)(message).partOf)));
    const baseVersionOf = baseVersionFinder(head, base);
    const links = head.flatMap((proposal) => {
        const onBase = baseVersionOf(proposal);
        const touched = [...proposal.files, ...(onBase?.files ?? [])].some((file) => paths.has(file));
        return touched || named.has(proposal) ? { proposal, base: onBase, touched, isPartial: parts.has(proposal) } : [];
    });
    // One ID is one proposal in a report, and the active one comes before an archived one of the same name.
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(links, ({ proposal }) => proposal.id).values()].map((group) => group.find(({ proposal }) => !proposal.archived) ??
        group.findLast(({ touched }) => touched) ??
        group[0]);
}


/***/ }),

/***/ 93273:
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
/** `tests/`, `__mocks__/`, `Shop.Tests/`, `ShopUITests/`, `src/androidTest/` */
const TEST_FOLDER = /(?:^|\/)(?:[Tt]ests?|testdata|e2e|cypress|__(?:tests|mocks|snapshots|fixtures)__|(?:unit|integration|e2e)[-_]tests?|[^/]*(?:\.\w*|Unit|Integration|Functional|UI)Tests|[^/]+\.Test|src\/(?:[a-z]+Test|testFixtures))\//;
/** `ShopTests/` near the top, or with a file that is named as a test. Deep in the code, `LabTests/` is a feature. */
const TEST_PROJECT = /^(?:[^/]+\/){0,2}[^/]+Tests\/(?<!\/Features\/[^/]+\/)|Tests\/(?:.*\/)?[^/]+(?:Tests?|Spec)\.\w+$/;
/**
 * What frameworks ship or run whatever it is called: Maven's main sources, Rails's `app/`, migrations, translations and
 * routes. So `app/models/lab_test.rb` and `app/api/test/route.ts` are no tests.
 */
const SHIPPED = /(?:^|\/)(?:src\/main\/(?:java|kotlin|scala|groovy|resources)\/|app\/[a-z]+\/.*\.rb$|migrat(?:e|ions?)\/.*\.(?:sql|rb)$|(?:locales?|i18n|lang)\/.*\.cy\.\w+$|app\/(?:.*\/)?(?:route|page|layout)\.[jt]sx?$|routes\/.*\/\+\w+(?:\.server)?\.\w+$|pages\/(?:.*\/)?tests?\/(?:index|\[.*\])\.\w+$)/;
/** `cart.test.ts`, `cart_test.go`, `test_cart.py`, `cart_spec.rb`, and RSpec's helpers. */
const TEST_FILE = /(?:^|\/)(?:[^/]*[._]test\.[^/]+|test_[^/]*\.py|conftest\.py|tests\.py|[^/]+_spec\.rb|spec\/.+\.rb|[^/]+\.(?:feature|bats))$/;
/** These name tests only on a program or its snapshot: `openapi.spec.yaml` is no test. */
const TEST_PROGRAM = /\.(?:spec|integ|integration-(?:test|spec)|e2e|e2e-spec|cy)\.[^/]+$/;
function isTest(path) {
    // A test's fixture can be a whole project.
    const shipped = SHIPPED.exec(path);
    if (shipped)
        return [TEST_FOLDER, /(?:^|\/)spec\//].some((folder) => folder.test(path.slice(0, shipped.index + 1)));
    const isNamedSo = [TEST_FOLDER, TEST_PROJECT, TEST_FILE].some((pattern) => pattern.test(path));
    return isNamedSo || (TEST_PROGRAM.test(path) && (0,programs/* isProgram */.V)(path.replace(/\.snap$/, '')));
}
/** The settings of editors and coding agents. */
const SETTINGS = /(?:^|\/)\.(?:vscode|idea|zed|fleet|vs|devcontainer|husky|claude|cursor|codex|gemini|windsurf|continue|roo|kilocode|cline|clinerules|opencode|amazonq|augment|junie|qwen|trae|serena|agents?)\//;
/** What release tools keep. */
const RELEASE_FILE = /(?:^|\/)(?:\.changeset\/|(?:\.?release-please-(?:manifest|config)\.json|lerna\.json|VERSION|version\.txt|(?:release-plz|cliff)\.toml|\.releaserc[.\w]*|\.goreleaser\.ya?ml)$)/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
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

// EXTERNAL MODULE: ./src/change/manifests.ts
var manifests = __webpack_require__(98782);
;// CONCATENATED MODULE: ./src/change/load-kinds.ts





/** Tells the kind of each file in a change. A manifest's depends on what changed in it. */
async function loadFileKinds({ gate }, before, after, paths) {
    const read = ({ tree }) => (0,text_files/* readTexts */.Z)(tree, paths.filter(manifests/* isManifest */.Y), limits/* LIMITS */.b.configBytes);
    const [old, now] = await Promise.all([read(before), read(after)]);
    const bumps = [...now].filter(([path, text]) => old.has(path) && (0,manifests/* isBump */.d)(path, old.get(path) ?? '', text));
    return fileClassifier(gate, ownedSpecFiles(after, before), new Set(bumps.map(([path]) => path)));
}
/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function ownedSpecFiles(head, base) {
    const owned = ({ inventory }) => inventory.instances.flatMap(({ files }) => files);
    const existing = new Set(base.tree.list(''));
    return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || (0,markdown_document/* isMarkdown */.sl)(path))]);
}


/***/ }),

/***/ 98782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ isManifest),
/* harmony export */   d: () => (/* binding */ isBump)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3292);
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19211);
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
// Tells a release or a dependency bump from any other change to a package manifest.





/** Drops the keys at these dotted paths, where `*` is any key, and then the tables that this leaves empty. */
function withoutKeys(value, paths) {
    if (!(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(value) || Array.isArray(value) || paths.length === 0)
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
/** A pattern for whole lines, which may end in a comment. With no source, it matches lines that are only a comment. */
const lines = (source = '') => new RegExp(String.raw `^[ \t]*(?:${source})[ \t]*(?:(?:#|//).*)?$`, 'gm');
/** Quoted text with no code in it. It may name a variable, as in `"lib:$version"`. */
const QUOTED = String.raw `(?:'[^'\n]*'|"(?:[^"\n#$]|\$\w|\$\{[\w.]+\})*")`;
/** `'rails', '~> 7.1', require: false` */
const RUBY_ARGUMENTS = String.raw `[ (](?:${QUOTED}|[\w:]+(?![\w:(])|=>|[ ,[\]]|%i)*\)?`;
const GRADLE_SCOPE = String.raw `\w*(?:[iI]mplementation|[aA]pi|[cC]ompileOnly|[rR]untimeOnly|[aA]nnotationProcessor)|classpath|kapt|ksp`;
/** A list of strings, with any comments. */
const PYTHON_LIST = String.raw `\[(?:[\s,]|['"][^'"\n]*['"]|#.*\n)*\]`;
/** A version that says how the product is built or what it speaks: `minSdkVersion`, `java.version`, `api.version`. */
const NOT_A_SETTING = String.raw `(?!(?:\w*[sS]dk|java|jdk|jvm|api|schema|protocol|maven\.compiler)[._-]?[vV]ersion\b)`;
const XML_COMMENT = /<!--(?:[^-]|-(?!->))*-->/g;
/** `left`, `left[extra]>=1.0 ; python_version < "3.9"` or `left @ https://…`, but not a sentence. */
const PIP_REQUIREMENT = String.raw `[\w.-]+(?:\[[\w, -]*\])?(?: *[<>=!~;@(\\][^#\n]*)?|--hash=[^#\n]*`;
const CARGO_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const FORMATS = [
    [
        /^package\.json$/,
        data(JSON.parse, `version dependencies devDependencies peerDependencies peerDependenciesMeta optionalDependencies overrides
      resolutions pnpm.overrides`),
    ],
    [/^dotnet-tools\.json$/, data(JSON.parse, 'tools.*.version')],
    [/^composer\.json$/, data(JSON.parse, 'version require require-dev')],
    [
        /^pyproject\.toml$/,
        data(smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg, `project.version project.dependencies project.optional-dependencies dependency-groups tool.poetry.version
      tool.poetry.dependencies tool.poetry.dev-dependencies tool.poetry.group.*.dependencies tool.uv.dev-dependencies
      tool.pdm.dev-dependencies tool.hatch.envs.*.dependencies tool.commitizen.version build-system.requires`),
    ],
    [/^Pipfile$/, data(smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg, 'packages dev-packages')],
    [/^(?:[\w.-]*requirements[\w.-]*|constraints)\.(?:txt|in)$/, plain(lines(PIP_REQUIREMENT), lines())],
    [/^pnpm-workspace\.yaml$/, data((text) => (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlValue */ .t$)(text) ?? text, 'catalog catalogs overrides')],
    [
        /^setup\.py$/,
        plain(/\bversion ?= ?['"][\w.+-]+['"]/g, new RegExp(String.raw `\b(?:install_requires|tests_require) ?= ?${PYTHON_LIST}`, 'g'), new RegExp(String.raw `\bextras_require ?= ?\{(?:[\s,]*['"][^'"\n]*['"] ?: ?${PYTHON_LIST})*[\s,]*\}`, 'g')),
    ],
    [/^setup\.cfg$/, plain(lines(String.raw `version ?= ?\d\S*`), /^install_requires ?=.*(?:\n[ \t]+.*)*/gm)],
    // `go get` also writes `go 1.22` as `go 1.22.0`, and names a toolchain.
    [
        /^go\.mod$/,
        plain(/^require \([^)]*\)/gm, lines(String.raw `require \S+ \S+|toolchain go[\d.]+`), /(?<=^go \d+\.\d+)\.0$/gm),
    ],
    [
        /^Cargo\.toml$/,
        data(smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg, [
            'package.version workspace.package.version workspace.dependencies',
            ...CARGO_TABLES.map((table) => `${table} target.*.${table}`),
        ].join(' ')),
    ],
    [
        /^pom\.xml$/,
        plain(XML_COMMENT, /<dependency>(?:[^<]|<\/?(?!dependency>)\w+>)*<\/dependency>|<\/?dependencies>/g, new RegExp(String.raw `<${NOT_A_SETTING}((?:[\w.-]+[.-])?version|version\.[\w.-]+|revision|tag)>[^<]*</\1>`, 'g')),
    ],
    [
        /^(?:build|settings)\.gradle(?:\.kts)?$/,
        plain(lines(String.raw `(?:${GRADLE_SCOPE})[ (](?:(?:platform|project|kotlin)\()?(?:${QUOTED}|libs\.[\w.]+)\){0,2}`), lines(String.raw `(?:${GRADLE_SCOPE})[ (](?:(?:group|name|version|classifier) ?[:=] ?${QUOTED},? ?)+\)?`), 
        // The version of one that opens a block: `implementation('a:b:1') {`
        /(?<=\(['"][\w.-]{1,100}:[\w.-]{1,100}:)[\w.+-]+(?=['"]\) ?\{)/g, lines(String.raw `(?:set\(['"]\w+Version['"], ?|mavenBom[ (])${QUOTED}\)?`), lines(), lines(String.raw `(?:(?:val|def) |ext\.)?${NOT_A_SETTING}\w*[vV]ersion(?:Name|Code)? ?=? ?(?:${QUOTED}|\d+)`), /(?<=['")]) version ['"][\w.+-]+['"]/g),
    ],
    [
        /^gradle\.properties$/,
        plain(new RegExp(String.raw `^${NOT_A_SETTING}[\w.]*version(?:_?name)? ?= ?[\w.+-]+$`, 'gim')),
    ],
    [/^gradle-wrapper\.properties$/, plain(/(?<=\/gradle-)[\d.]+(?=-(?:bin|all)\.zip$)|^distributionSha256Sum=\w+$/gm)],
    [/\.versions\.toml$/, data(smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg, 'versions libraries bundles plugins.*.version')],
    [
        /^Gemfile$/,
        plain(/(?<=^[ \t]{0,8}gem .{1,300},)\n/gm, lines(`gem${RUBY_ARGUMENTS}`), lines(), /^group [\w:, ]+ do\s+end$/gm),
    ],
    [/\.gemspec$/, plain(lines(String.raw `\w+\.(?:add_\w*dependency${RUBY_ARGUMENTS}|version *= *${QUOTED})`))],
    [
        /\.(?:[cf]s|vb)proj$|^Directory\.(?:Build|Packages)\.props$|^packages\.config$/,
        plain(XML_COMMENT, /<(?:PackageReference|PackageVersion|package) [^<>]*>|<\/PackageReference>|<\/?ItemGroup>/g, /<((?!Lang|Target|Supported|Api)\w*Version(?:Prefix|Suffix)?|(?:Private|Include|Exclude)Assets)>[^<]*<\/\1>/g),
    ],
];
/** `requirements/dev.txt` is read as `requirements-dev.txt`. */
const nameOf = (path) => (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path.replace(/(?<=(?:^|\/)requirements)\/(?=[^/]+\.(?:txt|in)$)/, '-'));
const remainderOf = (path) => FORMATS.find(([name]) => name.test(nameOf(path)))?.[1];
const isManifest = (path) => remainderOf(path) !== undefined;
/** Whether two versions of a manifest differ in nothing but its version and its dependencies. */
function isBump(path, before, after) {
    const remainder = remainderOf(path);
    try {
        return remainder !== undefined && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(remainder(before), remainder(after));
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _files_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31931);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48029);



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
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names.map(normalizeName)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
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
        const { scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .v)(message);
        const text = normalizeName(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...this.inList([...scopes, ...references]), ...this.#inProse(text, words)]);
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

/***/ 19211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   nj: () => (/* binding */ lineOfKey),
/* harmony export */   t$: () => (/* binding */ yamlValue)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);


/** Reads one YAML document. An empty one is `undefined`. */
function parseYaml(text) {
    try {
        const documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text.replaceAll('\u00a0', ' '), { maxAliases: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases }).filter((value) => value !== null);
        return documents.length > 1 ? { problem: 'it holds several documents', line: 1 } : { value: documents[0] };
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        return { problem: error.reason, line: (error.mark?.line ?? 0) + 1 };
    }
}
/** The line of a nested key: each step is looked for from the line of the one before. */
function lineOfKey(text, path) {
    const lines = text.toLowerCase().split('\n');
    const hasKey = (line, key) => (line.split('#')[0] ?? '')
        .split(/[{,]/)
        .some((part) => part.split(':')[0]?.replace(/["']/g, '').trim() === key.toLowerCase());
    return (path.reduce((from, key) => Math.max(from, lines.findIndex((line, index) => index >= from && hasKey(line, key))), 0) + 1);
}
/** For YAML or JSON that other tools write, where a missing or broken file simply says nothing. */
function yamlValue(text = '') {
    const yaml = parseYaml(text);
    return 'value' in yaml ? yaml.value : undefined;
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

/***/ 97341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  formatOf: () => (/* binding */ formatOf),
  loadProposals: () => (/* binding */ loadProposals)
});

// EXTERNAL MODULE: ./src/config/yaml.ts
var yaml = __webpack_require__(19211);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/files/hash.ts
var hash = __webpack_require__(36667);
// EXTERNAL MODULE: ./src/layouts/digest-v1/text.ts
var digest_v1_text = __webpack_require__(93795);
;// CONCATENATED MODULE: ./src/layouts/digest-v1/status.ts
// Frozen: see index.ts.


/** `**Status**:`, `**Status:**`, `Status:` or `**Status.**`, at the start of a line or after a `|` or `·` in it. */
const LABEL = /(?<=^|[|·] ?)(?:\*\*|__)?(?:status|状态|狀態)(?:[:：.](?:\*\*|__)|(?:\*\*|__)? ?[:：])/i;
const STATUS = /^(?:status|状态|狀態)$/;
const FRONT_MATTER_KEY = /^(?:status|状态|狀態) ?:/i;
const METADATA = /^(?:meta ?data|meta|header|(?:document |spec )?info(?:rmation)?|元信息|元数据|基本信息)$/;
const HAS_LETTER = new RegExp(`[${digest_v1_text/* LETTER */.jL}]`, 'i');
const KNOWN = /\b(?:draft|proposed|review|approved|progress|completed?|implemented|archived|superseded|rejected|done)\b/g;
function parseStatus(written, text, line, heading) {
    const words = (0,digest_v1_text/* plainText */.wh)(written.slice(0, 200));
    // A template that lists every value states none.
    if (/[|/]/.test(words) && (words.toLowerCase().match(KNOWN)?.length ?? 0) > 2)
        return undefined;
    return HAS_LETTER.test(words) ? { text, line, heading } : undefined;
}
function rowStatus(row) {
    const cells = (0,digest_v1_text/* splitCells */.UL)(row.text);
    if (cells.length === 2 && STATUS.test((0,digest_v1_text/* normalizeLabel */.yP)(cells[0] ?? '')))
        return parseStatus(cells[1] ?? '', row.text, row.line);
    const column = row.isHeader
        ? -1
        : (0,digest_v1_text/* splitCells */.UL)(row.header ?? '').findIndex((cell) => STATUS.test((0,digest_v1_text/* normalizeLabel */.yP)(cell)));
    const cell = cells[column];
    return cell === undefined ? undefined : parseStatus(cell, cell, row.line);
}
function lineStatus({ text, line, block }) {
    if (block.kind === 'row')
        return rowStatus(block);
    const label = LABEL.exec(text.trim());
    if (label) {
        const rest = text.trim().slice(label.index + label[0].length);
        return parseStatus(rest, label[0] + (rest.split(/ ?[|·] ?\*\*/)[0] ?? ''), line);
    }
    const { section } = block;
    const isBelowHeading = block.kind !== 'heading' && section && STATUS.test((0,digest_v1_text/* normalizeLabel */.yP)(section.text));
    return isBelowHeading ? parseStatus(text, text, line, section.line) : undefined;
}
/**
 * A document's own status. Only its head is searched: further down, `Status: active` is a field of some requirement,
 * and the digest must cover it.
 */
const findStatusLine = (0,collections/* memoizeWeakly */.qe)((document) => {
    if (!/status|状态|狀態/i.test(document.text))
        return undefined;
    const { frontMatter = '', blocks } = document.outline;
    const keys = frontMatter.split('\n');
    const index = keys.findIndex((line) => FRONT_MATTER_KEY.test(line));
    const key = keys[index];
    if (key !== undefined)
        return parseStatus(key.replace(FRONT_MATTER_KEY, ''), key, index + 2);
    const inHead = (0,collections/* memoize */.Bj)((section) => !section ||
        (section.level === 1 && section.line === blocks[0]?.line) ||
        [METADATA, STATUS].some((label) => label.test((0,digest_v1_text/* normalizeLabel */.yP)(section.text))));
    for (const line of blocks
        .filter(({ section }) => inHead(section))
        .flatMap((block) => (0,digest_v1_text/* textLines */.Fy)(block).map((text, offset) => ({ text, line: block.line + offset, block })))) {
        const status = lineStatus(line);
        if (status)
            return status;
    }
    return undefined;
});

;// CONCATENATED MODULE: ./src/layouts/digest-v1/named-paths.ts


/** Naming a file here says that it will not change. */
const OUT_OF_SCOPE_HEADING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const FILE_NAME = /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const MAX_PATH_LENGTH = 300;
function trimPunctuation(word) {
    const path = word
        .replaceAll('\\', '/')
        .replace(/[.,:!?]+$/, '')
        .replace(/^[([](?![^)\]]*[)\]]\/)|[)\]]+$/g, '')
        .replace(/(?::\d+(?:[-:]\d+)?|#[\w-]*|::[\w:]+)$/, '');
    return path.replace(/^\.\//, '');
}
/** In backticks, any word with a slash is a path. In prose `and/or` is not, and nor is `Node.js`, so it needs both a slash and an ending. */
function pathsIn(text, quoted) {
    const words = (quoted ? text : text.replace(/\]\(/g, ' (')).match(WORD) ?? [];
    return words
        .filter((word) => word.length <= MAX_PATH_LENGTH && (quoted || word.includes('/')))
        .map((word) => trimPunctuation(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
        .filter((path) => PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
        .filter((path) => FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}
const isOutOfScope = ({ section }) => section !== undefined && (OUT_OF_SCOPE_HEADING.test((0,digest_v1_text/* normalizeLabel */.yP)(section.text)) || isOutOfScope(section));
/** The files, folders and globs that a document mentions, as it writes them. */
function findNamedPaths(document) {
    if (!/[/`]/.test(document.text))
        return [];
    // The digest ignores the status line, so that must not widen the scope.
    const status = findStatusLine(document);
    return document.outline.blocks
        .filter((block) => /[/`]/.test(block.text))
        .flatMap((block) => {
        const text = (0,digest_v1_text/* textLines */.Fy)(block).map((line, index) => block.line + index === status?.line ? line.replace(status.text.trim(), '') : line);
        const paths = text
            .join('\n')
            .normalize('NFC')
            .split('`')
            .flatMap((part, index) => pathsIn(part, index % 2 === 1));
        return paths.length > 0 && isOutOfScope(block) ? [] : paths;
    });
}

;// CONCATENATED MODULE: ./src/layouts/digest-v1/index.ts




/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;
const MARKDOWN_FILE = /\.(?:md|markdown|mdx)$/i;
function normativeText(document) {
    if (!MARKDOWN_FILE.test(document.name))
        return document.text.normalize('NFC').trimEnd();
    const status = findStatusLine(document);
    const lines = document.lines.map((text, index) => {
        if (index + 1 === status?.heading)
            return '';
        const rest = index + 1 === status?.line ? text.replace(status.text.trim(), '') : text;
        return rest !== text && LEFTOVER.test(rest) ? '' : rest.replaceAll('\u00a0', ' ').replace(TICK, '$1 ').trimEnd();
    });
    return lines
        .filter(Boolean)
        .join('\n')
        .replace(/^---\n---\n/, '')
        .normalize('NFC');
}
/**
 * What an approval is bound to. Receipts on GitHub hold these digests, so the result for given files must never
 * change. That is why this folder has its own copies of the status, tick and path readers: improve the ones in
 * `shared/`, and leave these alone. `prose` is the Markdown that may name paths, the tasks file included.
 */
function digestV1(ref, normative, prose, declared) {
    const named = (0,collections/* unique */.Am)(prose.flatMap(findNamedPaths)).sort();
    const documents = normative
        .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)])
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    return (0,hash/* sha256 */.s)(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}

// EXTERNAL MODULE: ./src/layouts/index.ts + 6 modules
var layouts = __webpack_require__(54825);
// EXTERNAL MODULE: ./src/layouts/inventory.ts + 1 modules
var inventory = __webpack_require__(67407);
// EXTERNAL MODULE: ./src/layouts/load-documents.ts
var load_documents = __webpack_require__(50264);
// EXTERNAL MODULE: ./src/layouts/shared/declared-paths.ts
var declared_paths = __webpack_require__(53646);
// EXTERNAL MODULE: ./src/layouts/shared/status.ts
var shared_status = __webpack_require__(86591);
;// CONCATENATED MODULE: ./src/layouts/shared/named-paths.ts


/** Naming a file here says that it will not change. */
const named_paths_OUT_OF_SCOPE_HEADING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const named_paths_WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const named_paths_PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const named_paths_FILE_NAME = /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const named_paths_MAX_PATH_LENGTH = 300;
function named_paths_trimPunctuation(word) {
    const path = word
        .replaceAll('\\', '/')
        .replace(/[.,:!?]+$/, '')
        .replace(/^[([](?![^)\]]*[)\]]\/)|[)\]]+$/g, '')
        .replace(/(?::\d+(?:[-:]\d+)?|#[\w-]*|::[\w:]+)$/, '');
    return path.replace(/^\.\//, '');
}
/** In backticks, any word with a slash is a path. Prose has `and/or` and `Node.js`, so there it needs an extension too. */
function named_paths_pathsIn(text, quoted) {
    const words = (quoted ? text : text.replace(/\]\(/g, ' (')).match(named_paths_WORD) ?? [];
    return words
        .filter((word) => word.length <= named_paths_MAX_PATH_LENGTH && (quoted || word.includes('/')))
        .map((word) => named_paths_trimPunctuation(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
        .filter((path) => named_paths_PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
        .filter((path) => named_paths_FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}
/**
 * The files, folders and globs that a document mentions, as it writes them. In a tasks file this must find nothing that
 * the digest's reader misses, or an author could widen the scope after approval. A test holds that.
 */
function named_paths_findNamedPaths(document) {
    if (!/[/`]/.test(document.text))
        return [];
    // The digest ignores the status line, so that must not widen the scope.
    const status = (0,shared_status/* readStatusOutsideDigest */.K)(document);
    return document.outline.blocks
        .filter((block) => /[/`]/.test(block.text))
        .flatMap((block) => {
        const text = block.text
            .split('\n')
            .map((line, index) => (block.line + index === status?.line ? line.replace(status.text.trim(), '') : line));
        const paths = text
            .join('\n')
            .normalize('NFC')
            .split('`')
            .flatMap((part, index) => named_paths_pathsIn(part, index % 2 === 1));
        return paths.length > 0 && (0,markdown_document/* enclosingSection */.Yn)(block, named_paths_OUT_OF_SCOPE_HEADING) ? [] : paths;
    });
}

// EXTERNAL MODULE: ./src/layouts/shared/questions.ts
var questions = __webpack_require__(96288);
// EXTERNAL MODULE: ./src/layouts/shared/tasks.ts
var tasks = __webpack_require__(68215);
;// CONCATENATED MODULE: ./src/layouts/load-proposals.ts














/** "Change Proposal:", "Feature Specification:", "变更提案：" */
const TITLE_PREFIX = /^(?:change proposal|feature specification|proposal|change|变更提案)\s*[:：]\s*/i;
function formatOf(ref) {
    const format = (0,layouts/* layoutOf */.aH)(ref).proposals;
    return ref.isNested ? { ...format, ...format.nested?.format } : format;
}
function documentsToRead(ref, tracked) {
    const { normative, tasks, state } = formatOf(ref);
    const mayBeOrdinaryDoc = !(0,layouts/* isCertainlyProposal */.WS)(ref);
    return ref.files
        .map((path) => ({ path, name: (0,inventory/* nameInProposal */.nw)(ref, path), mayBeOrdinaryDoc }))
        .filter(({ path, name }) => path === ref.file || tracked.includes(path) || [normative, tasks, state].some((pattern) => pattern?.test(name)));
}
/** Where the cases live in the proposal, one with none would let its code through verify untested. */
function noCasesWarning({ id, layout, file }, main, own) {
    if ((0,layouts/* layoutOf */.aH)({ layout }).livingSpecs || !main?.text.trim() || own.cases?.length || own.findings?.length)
        return [];
    return [
        (0,finding/* finding */.gk)(inventory/* layoutEmptyRule */.Wj, `No case was read from ${id}, so verify asks no test of it. Compare it with ${layout} in docs/layouts.md.`, { file, line: 1 }),
    ];
}
function buildProposal(ref, documents, unread, tracked) {
    const format = formatOf(ref);
    const main = documents.find(({ path, name }) => path === ref.file && format.main.test(name));
    const own = format.read({ ref, main, documents, parseData: yaml/* yamlValue */.t$ });
    if (!own)
        return undefined;
    const normative = documents.filter(({ name }) => format.normative.test(name));
    const usualTaskFiles = documents.filter(({ name }) => format.tasks?.test(name));
    const taskFiles = tracked.length > 0 ? documents.filter(({ path }) => tracked.includes(path)) : usualTaskFiles;
    const prose = (0,collections/* unique */.Am)([...normative, ...usualTaskFiles]).filter(({ name }) => (0,markdown_document/* isMarkdown */.sl)(name));
    // A team's own schema can give the main document any name.
    const standIn = main ? [] : documents.filter((each) => each.path === ref.file && !normative.includes(each));
    const declared = (0,declared_paths/* readDeclaredPaths */.B)(prose);
    const title = main && (0,markdown_document/* headingsOf */.z)(main).find(({ level }) => level === 1)?.text;
    // Verify needs neither of these, and they cost the most.
    const namedPaths = (0,collections/* lazy */.RZ)(() => (0,collections/* unique */.Am)(prose.flatMap(named_paths_findNamedPaths)).sort());
    const digest = (0,collections/* lazy */.RZ)(() => digestV1(ref, normative, prose, declared.paths));
    return {
        ...ref,
        title: (0,inline/* plainText */.wh)(title ?? '').replace(TITLE_PREFIX, '') || ref.name,
        status: own.status ?? (main && (0,shared_status/* readStatus */.r)(main)?.value) ?? null,
        tasks: own.tasks ?? (0,tasks/* countTasks */.g6)(taskFiles.flatMap(({ outline }) => outline.blocks)),
        taskIds: taskFiles.flatMap(tasks/* readTaskIds */.EU),
        taskFiles,
        openQuestions: [
            ...(own.questions ?? normative.flatMap((document) => (0,questions/* findOpenQuestions */.Vl)(document, document === main))),
            ...standIn.flatMap((document) => (0,questions/* findOpenQuestions */.Vl)(document, true)),
            ...(0,questions/* findDraftMarks */.vJ)(main, normative),
        ],
        declaredPaths: declared.paths,
        get namedPaths() {
            return namedPaths();
        },
        get digest() {
            return digest();
        },
        get cases() {
            return own.cases ?? [];
        },
        get removedKeyPrefixes() {
            return own.removedKeyPrefixes ?? [];
        },
        get requirements() {
            return own.requirements?.() ?? [];
        },
        get shouldHaveCases() {
            return own.shouldHaveCases ?? !(0,layouts/* layoutOf */.aH)(ref).livingSpecs;
        },
        documents,
        findings: [...unread, ...declared.findings, ...(own.findings ?? []), ...noCasesWarning(ref, main, own)],
    };
}
/** Reads these proposals and no others, in one batch. */
async function loadProposals(tree, refs) {
    const tracked = await Promise.all(refs.map(async (ref) => (await formatOf(ref).findTaskFiles?.(tree, ref)) ?? []));
    const wanted = refs.map((ref, index) => documentsToRead(ref, tracked[index] ?? []));
    const read = await (0,load_documents/* loadDocuments */.tu)(tree, wanted.flat());
    const proposals = [];
    const findings = [];
    let at = 0;
    refs.forEach((ref, index) => {
        const own = read.slice(at, (at += wanted[index]?.length ?? 0));
        const proposal = buildProposal(ref, own.filter(load_documents/* isDocument */.wz), own.filter(load_documents/* isFinding */.qd), tracked[index] ?? []);
        if (proposal)
            proposals.push(proposal);
        else
            findings.push(...own.filter(load_documents/* isFinding */.qd));
    });
    return { proposals, findings };
}


/***/ }),

/***/ 53646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readDeclaredPaths),
/* harmony export */   m: () => (/* binding */ frontMatterInvalidRule)
/* harmony export */ });
/* harmony import */ var _config_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19211);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41300);



const KEYS = [['paths'], ['mapping', 'implementation'], ['mapping', 'tests']];
const DECLARES = /^["']?(?:paths|mapping)["']? ?:/im;
const frontMatterInvalidRule = {
    id: 'front-matter-invalid',
    level: 'error',
    description: 'Front matter is not YAML, or its `paths` or `mapping` is not a list of paths.',
};
function readFrontMatterPaths(document) {
    const { path: file, text } = document;
    const frontMatter = (text.startsWith('---') ? document.outline.frontMatter : undefined) ?? '';
    if (!DECLARES.test(frontMatter))
        return { paths: [], findings: [] };
    // Broken front matter must not pass for "declares nothing", which would widen the scope.
    const broken = (problem, line) => {
        const message = `The front matter cannot be read: ${problem}. Write it as \`paths: ["src/auth/**"]\`, with quotes.`;
        return { paths: [], findings: [(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)(frontMatterInvalidRule, message, { file, line: line + 1 })] };
    };
    const yaml = (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(frontMatter.replace(/^ *(?:paths|mapping|implementation|tests) ?:/gim, (key) => key.toLowerCase()));
    if ('problem' in yaml)
        return broken(yaml.problem, yaml.line);
    const paths = [];
    for (const keys of [...KEYS, ...(Array.isArray((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, 'mapping')) ? [['mapping']] : [])]) {
        for (const value of [(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(yaml.value, ...keys) ?? []].flat()) {
            if (typeof value !== 'string')
                return broken(`${keys.join('.')} is not a list of paths`, (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOfKey */ .nj)(frontMatter, keys));
            paths.push(value.trim());
        }
    }
    return { paths: paths.filter(Boolean), findings: [] };
}
/** `paths:` and `mapping:` from the front matter of all these documents. */
function readDeclaredPaths(documents) {
    const all = documents.map(readFrontMatterPaths);
    return { paths: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ paths }) => paths)).sort(), findings: all.flatMap(({ findings }) => findings) };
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