"use strict";
exports.id = 401;
exports.ids = [401];
exports.modules = {

/***/ 7401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/ids/suggest.ts
var suggest = __webpack_require__(2200);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(6921);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(8439);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
;// CONCATENATED MODULE: ./src/config/schema.ts


/** `write`, `codeowners`, `@octocat`, `@acme/platform` */
const APPROVER = /^(?:write|maintain|admin|codeowners|@[\w-]+(?:\/[\w.-]+)?)$/;
/** Not absolute, and with no `..` segment or wildcard. */
const INSIDE = /^(?![/\\]|[A-Za-z]:)(?!(?:.*[/\\])?\.\.(?:[/\\]|$))[^*]+$/;
const percent = schemas/* number */.aig().min(0).max(100);
const words = schemas/* array */.YOg(schemas/* string */.YjP().min(1));
const folder = schemas/* string */.YjP().regex(INSIDE, 'must be a folder inside the repository, not a glob');
const approver = schemas/* string */.YjP().regex(APPROVER, 'must be write, maintain, admin, codeowners, "@user" or "@org/team"');
const level = schemas/* enum */.k5n(['error', 'warning', 'notice', 'off']).optional();
const section = (shape) => {
    const object = schemas/* strictObject */.rej(shape);
    return object.prefault({});
};
const key = (type, fallback, about) => type.default(fallback).describe(about);
const { verify, gate, approval, commits, lint } = config/* DEFAULTS */.zY;
const configSchema = ({ layouts, rules }) => schemas/* strictObject */.rej({
    root: key(schemas/* union */.KCZ([folder, schemas/* array */.YOg(folder).min(1)]), '.', 'The folder, or folders, that hold the specs.'),
    layouts: key(schemas/* union */.KCZ([schemas/* enum */.k5n(['auto']), schemas/* array */.YOg(schemas/* enum */.k5n(layouts)).min(1)]), 'auto', 'The layouts to read.'),
    enforcement: key(schemas/* enum */.k5n(['block', 'report']), config/* DEFAULTS */.zY.enforcement, 'With report, gate and verify block nothing.'),
    verify: section({
        results: key(words, verify.results, "Globs of test reports. Empty means the layout's path, else the usual names."),
        require: key(schemas/* enum */.k5n(config/* REQUIRE_MODES */.b2), verify.require, 'Which cases need a passing test.'),
        minCoverage: key(percent, verify.minCoverage, 'The lowest share of required cases with a result.'),
        minPassRate: key(percent, verify.minPassRate, 'The lowest share of those that pass.'),
        allowSkipped: key(schemas/* boolean */.zMY(), verify.allowSkipped, 'Leave skipped cases out of the pass rate.'),
    }),
    gate: section({
        scope: key(schemas/* enum */.k5n(['named', 'declared', 'open']), gate.scope, 'What a proposal that declares no paths covers.'),
        requireProposal: key(schemas/* union */.KCZ([schemas/* enum */.k5n(['all']), words]), gate.requireProposal, 'The commit types whose code needs a proposal. Other code needs only an approver.'),
        exempt: key(words, gate.exempt, 'Globs that need no proposal, besides the built-in ones.'),
        enforce: key(words, gate.enforce, 'Globs that are never exempt.'),
        exemptAuthors: key(words, gate.exemptAuthors, 'Accounts whose pull requests pass when every commit is their own.'),
    }),
    approval: section({
        sources: key(schemas/* array */.YOg(schemas/* enum */.k5n(['command', 'review', 'status', 'merged'])).min(1), approval.sources, 'What counts as approval.'),
        approvers: key(schemas/* array */.YOg(approver).min(1), approval.approvers, 'Who may approve.'),
        count: key(schemas/* int */.Whr().min(1), approval.count, 'How many people must approve a proposal.'),
        allowSelf: key(schemas/* boolean */.zMY(), approval.allowSelf, "Let a pull request's author approve it."),
    }),
    commits: section({
        check: key(schemas/* enum */.k5n(['commits', 'title', 'both', 'off']), commits.check, 'What must be a Conventional Commit.'),
        types: key(words.min(1), commits.types, 'The allowed commit types.'),
        requireRef: key(words, commits.requireRef, 'The types that must cite a spec when the change has code.'),
        refs: key(schemas/* enum */.k5n(['each', 'any']), commits.refs, 'Whether each of those must cite one, or any one message.'),
    }),
    lint: section({
        minScore: key(percent, lint.minScore, 'The lowest score for a nine-section spec.'),
        requiredSections: key(words, lint.requiredSections, "The sections that each proposal's main document must have."),
    }),
    rules: section(Object.fromEntries(rules.map((id) => [id, level]))),
});
const jsonSchema = (names) => ({
    title: 'speclatch configuration',
    ...json_schema_processors/* toJSONSchema */.bl(configSchema(names), { io: 'input', target: 'draft-7' }),
});

// EXTERNAL MODULE: ./src/config/yaml.ts + 1 modules
var config_yaml = __webpack_require__(8089);
;// CONCATENATED MODULE: ./src/config/parse.ts







const asShape = (value) => ((0,collections/* isRecord */.u4)(value) ? value : {});
const sameWord = (a, b) => String(a).toLowerCase() === b.trim().toLowerCase();
/** Accepts mistakes that have only one meaning: letter case, a quoted number, a key with no value, and one item in place of a list. */
function normalize(value, shape) {
    if ((0,collections/* isRecord */.u4)(value) && shape.properties) {
        const known = shape.properties;
        const entries = Object.entries(value).flatMap(([written, inner]) => {
            const key = Object.keys(known).find((name) => sameWord(name, written)) ?? written;
            return inner === null && key in known ? [] : [[key, normalize(inner, asShape(known[key]))]];
        });
        return Object.fromEntries(entries);
    }
    const options = shape.anyOf ?? [shape];
    const [single, list] = [options.find(({ type }) => type !== 'array'), options.find(({ type }) => type === 'array')];
    if (Array.isArray(value))
        return value.map((item) => normalize(item, asShape(list?.items)));
    if (typeof value !== 'string')
        return value;
    if (/^(?:number|integer)$/.test(String(shape.type)) && /^\d+(?:\.\d+)?%?$/.test(value))
        return parseFloat(value);
    const word = single?.enum?.find((option) => sameWord(option, value));
    return word ?? (list && (!single || single.enum) ? [normalize(value, asShape(list.items))] : value);
}
function explainIssue(issue, root) {
    if (issue.code === 'invalid_union') {
        const inner = issue.errors.flat().findLast(({ code }) => code !== 'invalid_type');
        if (inner)
            return explainIssue({ ...inner, path: [...issue.path, ...inner.path] }, root);
    }
    const path = issue.path.filter((step) => typeof step === 'string');
    const name = path.join('.');
    if (issue.code === 'unrecognized_keys') {
        const written = issue.keys[0] ?? '';
        const valid = Object.keys(asShape((0,collections/* valueAt */.fK)(root, ...path.flatMap((step) => ['properties', step]))).properties ?? {});
        const home = Object.keys(root.properties ?? {}).find((key) => (0,collections/* valueAt */.fK)(root, 'properties', key, 'properties', written));
        const near = (0,suggest/* findClosest */.R)(written, valid);
        const fix = home
            ? `Move it under ${home}:.`
            : near
                ? `Did you mean ${near}?`
                : `The keys here are ${(0,model_text/* formatList */.ki)(valid, 8)}.`;
        return { path: [...path, written], message: `${[...path, (0,model_text/* excerpt */.Kb)(written)].join('.')} is not a setting. ${fix}` };
    }
    if (issue.code === 'invalid_value') {
        const options = issue.values.map(String);
        const hint = typeof issue.input === 'string' ? (0,suggest/* didYouMean */.a)(issue.input, options) : '';
        return { path, message: `${name} must be one of ${options.join(', ')}.${hint}` };
    }
    if (issue.code === 'invalid_format')
        return { path, message: `${name} ${issue.message}.` };
    return {
        path,
        message: `${name || 'The config'} has a wrong value. ${issue.message}. Correct it, or remove it for the default.`,
    };
}
/** Listing the rules loads all their code, so `loadRuleIds` is called only for a config that names one or is wrong. */
async function parseConfig(text, file, layouts, loadRuleIds) {
    const yaml = (0,config_yaml/* parseYaml */.hN)(text);
    if ('problem' in yaml) {
        const fix = 'Indent with spaces, and quote values that start with @, * or !.';
        throw new finding/* CannotJudgeError */.$T('config-invalid', `The config is not valid YAML: ${yaml.problem}. ${fix}`, {
            file,
            line: yaml.line,
        });
    }
    let parsed = configSchema({ layouts, rules: [] }).safeParse(yaml.value ?? {});
    if (!parsed.success) {
        const names = { layouts, rules: await loadRuleIds() };
        const [schema, shape] = [configSchema(names), jsonSchema(names)];
        parsed = schema.safeParse(normalize(yaml.value, shape), { reportInput: true });
        if (!parsed.success) {
            const { path, message } = explainIssue(parsed.error.issues[0], shape);
            throw new finding/* CannotJudgeError */.$T('config-invalid', message, { file, line: (0,config_yaml/* lineOfKey */.nj)(text, path) });
        }
    }
    const { root, ...rest } = parsed.data;
    const roots = [root].flat().map((folder) => external_node_path_.posix.join('/', folder.replaceAll('\\', '/'), '/').slice(1, -1));
    return { ...rest, roots: (0,collections/* unique */.Am)(roots) };
}


/***/ })

};
;