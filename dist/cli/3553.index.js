"use strict";
exports.id = 3553;
exports.ids = [3553,7026];
exports.modules = {

/***/ 74879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ fileClassifier),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   em: () => (/* binding */ isLockfile)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81122);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78805);
/* harmony import */ var _files_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30430);
/* harmony import */ var _layouts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85299);
/* harmony import */ var _waivers_waiver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10305);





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
    return isNamedSo || (TEST_PROGRAM.test(path) && (0,_files_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .V)(path.replace(/\.snap$/, '')));
}
/** The settings of editors and coding agents. */
const SETTINGS = /(?:^|\/)\.(?:vscode|idea|zed|fleet|vs|devcontainer|husky|claude|cursor|codex|gemini|windsurf|continue|roo|kilocode|cline|clinerules|opencode|amazonq|augment|junie|qwen|trae|serena|agents?)\//;
/** What release tools keep. */
const RELEASE_FILE = /(?:^|\/)(?:\.changeset\/|(?:\.?release-please-(?:manifest|config)\.json|lerna\.json|VERSION|version\.txt|(?:release-plz|cliff)\.toml|\.releaserc[.\w]*|\.goreleaser\.ya?ml)$)/;
/** The settings of Renovate and other update bots, where they are no dotfile at the root. */
const UPDATE_BOT = /(?:^|\/)(?:\.?renovate(?:rc|-config)?(?:\.json[5c]?)?|\.?dependabot\.ya?ml|\.?scala-steward\.conf|updatecli\.d\/.+\.ya?ml)$/;
/** What an app store shows as "What's new", as fastlane and the Play publishers keep it. */
const STORE_NOTES = /(?:^|\/)(?:metadata\/(?:.*\/)?(?:changelogs\/[^/]+|release_notes)\.txt|release[-_]notes\/.+\.txt|whatsnew\/whatsnew-[\w-]+)$/;
const LOCKFILE = /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
const isLockfile = (path) => LOCKFILE.test(path);
/** `.github/**`, dotfiles at the root, and CODEOWNERS in its other places. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$)/;
const isToolFile = (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(_layouts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LAYOUTS */ .my.flatMap(({ toolFiles = [] }) => toolFiles));
/** A program is code even in a layout's folder, unless it is where specs keep their samples and prototypes. */
const SAMPLE_FOLDER = /\/(?:contracts|deltas|resources)\//;
/** `specFiles` are the files that a layout owns, and `bumps` the manifests in which only versions changed. */
function fileClassifier({ exempt, enforce }, specFiles, bumps = new Set()) {
    const [isExempted, isEnforced] = [(0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(exempt), (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__.globMatcher)(enforce)];
    // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
    const kinds = [
        [
            'chore',
            (path) => (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isConfigFile */ .rp)(path) ||
                (0,_waivers_waiver_js__WEBPACK_IMPORTED_MODULE_3__/* .isWaiverFile */ .h1)(path) ||
                (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
        ],
        [
            'spec',
            (path) => specFiles.has(path) &&
                (DOCS.test(path) || !(((0,_files_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .V)(path) && !SAMPLE_FOLDER.test(path)) || isEnforced(path))),
        ],
        ['code', isEnforced],
        ['exempt', (path) => isExempted(path) || DOCS.test(path)],
        ['chore', (path) => HOUSEKEEPING.test(path) || isLockfile(path) || isToolFile(path)],
        ['exempt', (path) => LICENCE.test(path) || isTest(path)],
        [
            'chore',
            (path) => bumps.has(path) || [SETTINGS, RELEASE_FILE, UPDATE_BOT, STORE_NOTES].some((name) => name.test(path)),
        ],
    ];
    return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}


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
    const cited = new Set([
        ...messages.flatMap((message) => names.inMessage((0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .citingLines */ .kj)(message))),
        ...names.inBranch(branch),
        ...pointed,
    ]);
    const named = new Set([...cited, ...messages.flatMap((message) => names.inMessage(message))]);
    const parts = new Set(messages.flatMap((message) => names.inList((0,_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(message).partOf)));
    const baseVersionOf = baseVersionFinder(head, base);
    const links = head.flatMap((proposal) => {
        const onBase = baseVersionOf(proposal);
        const touched = [...proposal.files, ...(onBase?.files ?? [])].some((file) => paths.has(file));
        if (!touched && !named.has(proposal))
            return [];
        return { proposal, base: onBase, touched, isCited: cited.has(proposal), isPartial: parts.has(proposal) };
    });
    // One ID is one proposal in a report, and the active one comes before an archived one of the same name.
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(links, ({ proposal }) => proposal.id).values()].map((group) => group.find(({ proposal }) => !proposal.archived) ??
        group.findLast(({ touched }) => touched) ??
        group[0]);
}


/***/ }),

/***/ 36412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ loadFileKinds)
/* harmony export */ });
/* harmony import */ var _files_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71142);
/* harmony import */ var _markdown_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62917);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10817);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74879);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98782);





/** Tells the kind of each file in a change. A manifest's depends on what changed in it. */
async function loadFileKinds({ gate }, before, after, paths) {
    const read = ({ tree }) => (0,_files_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTexts */ .Z)(tree, paths.filter(_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .isManifest */ .Y), _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes);
    const [old, now] = await Promise.all([read(before), read(after)]);
    const bumps = [...now].filter(([path, text]) => old.has(path) && (0,_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .isBump */ .d)(path, old.get(path) ?? '', text));
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .fileClassifier */ .Ai)(gate, ownedSpecFiles(after, before), new Set(bumps.map(([path]) => path)));
}
/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function ownedSpecFiles(head, base) {
    const owned = ({ inventory }) => inventory.instances.flatMap(({ files }) => files);
    const existing = new Set(base.tree.list(''));
    return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || (0,_markdown_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(path))]);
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
/** `{:jason, "~> 1.4", only: [:dev, :test]}` or `{:ui, github: "acme/ui"}`, but not the `{:shop, []}` of `mod:`. */
const MIX_DEPENDENCY = String.raw `\{:\w+, *(?:"[~>=< ]*\d|(?:git|github|path|in_umbrella):)(?:[^{}()#]|#(?!\{))*\},?`;
/** `.package(url: "…", .upToNextMajor(from: "1.4.0"))`, or the `.product(…)` by which a target uses one. */
const SWIFT_DEPENDENCY = String.raw `\.(?:package|product)\((?:[^()]|\([^()]*\))*\),?`;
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
        /^pubspec\.yaml$/,
        data((text) => (0,_config_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlValue */ .t$)(text) ?? text, 'version dependencies dev_dependencies dependency_overrides'),
    ],
    [/^mix\.exs$/, plain(new RegExp(MIX_DEPENDENCY, 'g'), /(?:@version|\bversion:) "[\w.+-]+"/g, lines())],
    [/^Package(?:@swift-[\d.]+)?\.swift$/, plain(new RegExp(SWIFT_DEPENDENCY, 'g'))],
    [/^Podfile$/, plain(lines(`pod${RUBY_ARGUMENTS}`), lines())],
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

/***/ 87026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ casesBySpec),
/* harmony export */   QW: () => (/* binding */ inSpecs),
/* harmony export */   k0: () => (/* binding */ areGlobal),
/* harmony export */   pj: () => (/* binding */ CaseIndex)
/* harmony export */ });
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73186);
/* harmony import */ var _ids_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45627);
/* harmony import */ var _ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72200);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76162);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5086);
/* harmony import */ var _digest_v1_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93795);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85299);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54229);









/** Written like an ID: `UT-S01-20`, `FR-099` */
const ID_SHAPED = /\b([A-Z]{2,4})(?:[-.][A-Za-z0-9]{1,20}){1,6}\b/g;
const PATH_LIKE = new RegExp(String.raw `[${_digest_v1_text_js__WEBPACK_IMPORTED_MODULE_3__/* .LETTER */ .jL}\d_./-]+`, 'g');
/** `003-gone/` or `SPEC-9:` before an ID, when no such spec exists. */
const UNKNOWN_QUALIFIER = /(?:\b\d{3}[-_][a-z][\w-]*|\bSPEC-[\w-]+)[/:]$/i;
/** The `AC-02` of `S07-AC-02` is the tail of another ID. After a task or a story, as in `T012-FR-015`, it is not. */
const OTHER_ID = /[A-Z\d](?<!\b(?:T|US)\d+)-$/;
/** What makes the number of `US1/FR-002` or `SC-004/FR-002` a story's or an outcome's, and not a spec's. */
const OTHER_NUMBER = /[a-z](?<!spec|feature|test)-?$/i;
const casesAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((values) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(values.filter((value) => 'key' in value)));
const specsAmong = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((values) => values.filter((value) => 'form' in value));
/** A thousand specs can each have an `FR-001`, so a citation's candidates are grouped once. */
const casesBySpec = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((cases) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(cases, ({ spec }) => spec));
const areGlobal = (cases) => casesBySpec(cases).size === Number(casesBySpec(cases).has(null));
const inSpecs = (cases, specs) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(specs).flatMap((spec) => casesBySpec(cases).get(spec) ?? []);
const pathKey = (id) => id.normalize('NFKC').toLowerCase().replaceAll('_', '-');
/** Every string in every test file is looked up by this key, so those in ASCII skip `slugify`. */
const titleKey = (title) => _model_text_js__WEBPACK_IMPORTED_MODULE_7__/* .NOT_ASCII */ .ky.test(title) ? (0,_ids_slug_js__WEBPACK_IMPORTED_MODULE_0__/* .slugify */ .Y)(title).replaceAll('-', '') : title.toLowerCase().replace(/[^a-z\d]+/g, '');
/** Narrows a citation by the spec's name that stands right before it, if one does. */
function qualify(text, start, citation, qualifier) {
    const { candidates } = citation;
    if (candidates.length > 0 && areGlobal(candidates))
        return citation;
    const isJoined = /^[/:#]$/.test(text.slice(qualifier?.end, start));
    const isOtherNumber = /^\d+$/.test(qualifier?.text ?? '') &&
        OTHER_NUMBER.test(text.slice(Math.max(0, (qualifier?.start ?? 0) - 12), qualifier?.start));
    const specs = specsAmong(qualifier?.values ?? []).filter(({ form }) => (isJoined && !isOtherNumber) || (form !== 'word' && form !== 'part'));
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
    #codes = new _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .IdMatcher */ .w();
    #paths = new Map();
    /** The cases of each layout that spells citations in its own way, by ID. */
    #bySpelling = new Map();
    #titles = new Map();
    #capabilities = new Set();
    #prefixes = new Set();
    /** What each ID starts with, up to its first digit or its last slash. */
    #stems = new Set();
    #anyStem = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const patterns = [...this.#stems].map((stem) => stem.replace(/[^\w/\u0080-\uffff]|_/g, '[^a-z\\d]?').replace(/(?<!\/)$/, '\\d'));
        // There can be hundreds of folders, so they are tried only where the text has a slash.
        const folders = patterns.filter((pattern) => pattern.endsWith('/')).join('|');
        const codes = patterns.filter((pattern) => !pattern.endsWith('/'));
        return new RegExp([...codes, `/(?<=${folders || '(?!)'})`].join('|'), 'i');
    });
    constructor(cases) {
        for (const each of cases) {
            const spelling = (0,_index_js__WEBPACK_IMPORTED_MODULE_4__/* .layoutOf */ .aH)(each).citations;
            if (spelling && !(spelling.addsToCodes && each.spec === null)) {
                const byId = this.#bySpelling.get(spelling) ?? new Map();
                this.#bySpelling.set(spelling, byId);
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(byId, each.id, each);
            }
            if (!spelling || spelling.addsToCodes)
                for (const id of each.aliases ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([each.id, ...each.aliases]) : [each.id])
                    this.#addId(id, each);
            if (!each.aliases)
                continue;
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(this.#titles, titleKey(each.title), each);
            this.#capabilities.add(pathKey(each.id.slice(0, each.id.lastIndexOf('/'))));
            if (each.spec !== null)
                this.#addId((0,_model_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .qualifiedId */ .sZ)(each), each);
        }
        for (const spec of new Set(cases.map((each) => each.spec)))
            for (const [spelling, name] of spec === null ? [] : (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(spec))
                this.#codes.add(spelling, name);
    }
    #addId(id, each) {
        if (id.includes('/')) {
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addToGroup */ .Mr)(this.#paths, pathKey(id), each);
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
            return specsAmong(values).flatMap((name) => ((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isLabel */ .J2)(name, before, after) ? name.spec : []));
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
            const isNear = !candidates && this.#mayMeanScenario(key);
            const isQualified = candidates?.length === 1;
            return candidates || isNear
                ? { text: cited, end: index + word.length, candidates: candidates ?? [], isQualified }
                : [];
        });
    }
    /** `cart/expired-cupon` may. `cart/index` and `cart/total.js` are modules: few scenarios have a name of one word. */
    #mayMeanScenario(key) {
        const slash = Math.max(0, key.lastIndexOf('/'));
        if (key.includes('.') || !this.#capabilities.has(key.slice(0, slash)))
            return false;
        const [capability, name] = [key.slice(0, slash + 1), key.slice(slash + 1)];
        if (!/^[a-z]+$/.test(name))
            return true;
        const names = [...this.#paths.keys()].flatMap((id) => (id.startsWith(capability) ? id.slice(slash + 1) : []));
        return (0,_ids_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .findClosest */ .R)(name, names) !== undefined;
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
/* harmony import */ var _ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73186);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85299);
/* harmony import */ var _shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23666);
// Where IDs restart in each spec, decides whether some words really name a spec.





/** `Feature: `, `@spec ` or `spec="` */
const STRONG_LABEL = /(?:(?:feature|spec|specification|proposal|change)\**\s?[:：=(]|@(?:feature|spec)\b)[\s*`"']{0,5}$/i;
/** `Spec `, `SPEC-` or `feature_`. Enough before a number or a long name, but not before a common word. */
const WEAK_LABEL = /(?:feature|specs?|specification|proposal|change)[^a-z\d/]{0,5}$/i;
/** `Story ` or `story_` */
const STORY_LABEL = /story[\s:_#-]{0,2}$/i;
/** The `/FR-001` or `:2.3` after a name that only qualifies that one ID. */
const QUALIFIED_ID = /^[/:#_-](?:\d+\.\d|[A-Za-z]{1,4}[-_]?[A-Z]?\d)/;
/** What follows `specs/001-login` when that means the spec, and not a data file in its folder. */
const SPEC_DOCUMENT = /^(?:[\w/.-]*\.md\b|\/?(?![\w/-]|\.\w))/;
/** `Feature: fix-crash` or `Spec 009`, whether or not there is such a spec. */
const ANY_LABEL = /\b(?:Feature|Spec)\**: ?\**[a-z0-9]+(?:[-_][a-z0-9]+)+(?![\w./ ]*\w)|\b(?:[Ss]pec |SPEC-)\d{3}\b/;
function spellingsOf(spec) {
    const name = (0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec);
    const formOf = (text) => /^(?:\d+|SPEC)[-_]/i.test(text) ? 'numbered' : /[-_/]/.test(text) ? 'words' : 'word';
    const parts = /^(\d+)[-_](.+)/.exec(name)?.slice(1) ?? [];
    const spelt = (text, form) => text === undefined ? [] : [[text, { spec, form }]];
    return [
        ...spelt((0,_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .storyNumberOf */ .U)(name), 'story'),
        ...spelt((0,_shared_short_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNameOf */ .P)(name), 'numbered'),
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([spec, name]).map((text) => [text, { spec, form: formOf(text) }]),
        ...parts.map((part) => [part, { spec, form: /[-_]/.test(part) ? 'words' : 'part' }]),
    ];
}
/** Whether a name, between these two texts, says which spec a test is about. */
function isLabel({ form, spec }, before, after) {
    if (form === 'story')
        return STORY_LABEL.test(before);
    if (before.endsWith('/'))
        return /specs\/$/i.test(before) && SPEC_DOCUMENT.test(after);
    // `vault` is not the name in `vault-gateway`. A single file's name does go on after its number.
    if (/^-[a-z]/.test(after) && !/^SPEC-/i.test((0,_files_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spec)))
        return false;
    if (STRONG_LABEL.test(before))
        return !/^_[a-z]/.test(after);
    if (WEAK_LABEL.test(before))
        return form === 'numbered' || form === 'words' || (form === 'part' && !/^\/\w/.test(after));
    return form === 'numbered' && !QUALIFIED_ID.test(after) && !/^(?:\/\w|[\w-]*\.(?!md\b)[a-z]{2,4}\b)/.test(after);
}
/** `cited` is a case that the text may mean. Its layout may have labels of its own. */
const hasSpecLabel = (text, cited) => ANY_LABEL.test(text) || (cited !== undefined && (0,_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(cited).citations?.specLabel?.test(text) === true);
/** Gives the function that finds the specs which a folder is named after. */
function folderMatcher(specs) {
    const names = specs
        .flatMap(spellingsOf)
        .filter(([, { form }]) => form !== 'part' && form !== 'story')
        .map(([text, { spec }]) => ({ key: (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(text), spec }));
    const byKey = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(names, ({ key }) => key);
    // `src/vault/` may hold the tests of `vault-gateway` as well, so it does not decide for `vault`.
    const extended = new Set(names.flatMap(({ key }) => [...key.matchAll(/ /g)].map(({ index }) => key.slice(0, index))));
    return (folder) => {
        const key = (0,_ids_id_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeId */ .X)(folder);
        return extended.has(key) ? [] : (byKey.get(key)?.map(({ spec }) => spec) ?? []);
    };
}


/***/ })

};
;