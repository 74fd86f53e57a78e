"use strict";
exports.id = 463;
exports.ids = [463];
exports.modules = {

/***/ 48029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ parseMessage)
/* harmony export */ });
/** `feat(cart,api)!: subject` */
const HEADER = /^(\w+)(?:\(([^()]+)\))?!?: +\S/;
/** `Refs: add-login, UT-S01-01` */
const TRAILER = /^[ \t*-]{0,4}(refs?|specs?|implements|part-of)\*{0,2}[:：]\*{0,2}(.*)$/gim;
const wordsOf = (list) => list
    .split(/[\s,;`]+/)
    .map((word) => word.replace(/^[([]|[.)\]]$/g, ''))
    .filter(Boolean);
function parseMessage(message) {
    const header = message.split('\n', 1)[0]?.trimEnd() ?? '';
    const [, type, scope = ''] = HEADER.exec(header) ?? [];
    const trailers = [...message.matchAll(TRAILER)].map(([, key = '', list = '']) => ({
        key: key.toLowerCase(),
        words: wordsOf(list),
    }));
    return {
        header,
        type: type?.toLowerCase(),
        scopes: wordsOf(scope),
        references: trailers.flatMap(({ words }) => words),
        parts: trailers.filter(({ key }) => key === 'part-of').flatMap(({ words }) => words),
    };
}


/***/ }),

/***/ 80793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProposalNames)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71689);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48029);



const WORD = /[a-z0-9_.-]+/g;
const IS_WORD = /^[a-z0-9_.-]+$/;
/** `auth` or `042`, which prose is full of. */
const IS_ONE_WORD = /^[a-z0-9]+$/;
const keyOf = (name) => name.normalize('NFC').toLowerCase();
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
                (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(ref.path).replace(/\.md$/i, ''),
                ...(/^\d{2,}(?=-)/.exec(ref.name) ?? []),
            ];
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(names.map(keyOf)).map((key) => ({ key, ref }));
        });
        for (const [key, group] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(spellings, ({ key }) => key)) {
            // A name that was used again means the active proposal, else the latest. One that two proposals share means neither.
            const named = group.map(({ ref }) => ref);
            if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(named.map(({ id }) => id)).length === 1)
                this.#byName.set(key, named.find(({ archived }) => !archived) ?? named.at(-1));
        }
        this.#phrases = [...this.#byName.keys()].filter((key) => !IS_WORD.test(key));
    }
    get(name) {
        return this.#byName.get(keyOf(name));
    }
    /** Where a name is expected, one word is enough. `001-login/FR-001` names its spec. */
    inList(words) {
        return words.flatMap((word) => this.get(word) ?? this.get(word.replace(/[/:][A-Z]*-?[\d.]+[a-z]?$/, '')) ?? []);
    }
    #inProse(text, words) {
        const phrases = this.#phrases.filter((phrase) => text.includes(phrase));
        const whole = phrases.filter((phrase) => !phrases.some((other) => other !== phrase && other.includes(phrase)));
        return [...words.filter((word) => !IS_ONE_WORD.test(word)), ...whole].flatMap((key) => this.#byName.get(key) ?? []);
    }
    inMessage(message) {
        const { scopes, references } = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(message);
        const text = keyOf(message);
        const words = (text.match(WORD) ?? [])
            .filter((word) => word.length < 300)
            .map((word) => word.replace(/^[_.-]+|(?:\.md)?[_.-]*$/g, ''));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...this.inList([...scopes, ...references]), ...this.#inProse(text, words)]);
    }
    /** `feat/123-add-login-ui` names `add-login`, unless `add-login-ui` exists. */
    inBranch(branch) {
        const text = keyOf(branch.slice(0, 255));
        const runs = (text.match(WORD) ?? []).flatMap((word) => {
            const parts = word.split('-');
            return parts.flatMap((_, from) => parts.slice(from).map((__, more) => parts.slice(from, from + more + 1).join('-')));
        });
        const known = runs.filter((run) => this.#byName.has(run));
        return this.#inProse(text, known.filter((run) => !known.some((other) => other !== run && other.includes(run))));
    }
}


/***/ }),

/***/ 2463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  archiveCommand: () => (/* binding */ archiveCommand),
  initCommand: () => (/* binding */ initCommand),
  newCommand: () => (/* binding */ newCommand),
  stubsCommand: () => (/* binding */ stubsCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/source/decode.ts
var decode = __webpack_require__(24459);
;// CONCATENATED MODULE: ./src/source/editable.ts

/** Node decodes code pages but does not encode them, so the decoder is run backwards. */
function encoderFor(encoding) {
    const table = new Map();
    const learn = (...bytes) => {
        const char = (0,decode/* decodeBytes */.yj)(Uint8Array.from(bytes), encoding);
        if (char.length === 1 && char !== '\ufffd' && !table.has(char))
            table.set(char, String.fromCharCode(...bytes));
    };
    for (let byte = 0; byte < 0x100; byte++)
        learn(byte);
    if (!encoding.startsWith('windows'))
        for (let lead = 0x81; lead < 0xff; lead++)
            for (let trail = 0x40; trail < 0xff; trail++)
                learn(lead, trail);
    return (text) => {
        const units = Array.from(text, (char) => table.get(char));
        return units.includes(undefined) ? undefined : units.join('');
    };
}
function codecOf(bytes) {
    const encoding = (0,decode/* encodingOf */.P$)(bytes);
    if (encoding.startsWith('utf-16')) {
        const ordered = (buffer) => (encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
        return {
            units: ordered(bytes).toString('utf16le'),
            encode: (text) => text,
            toBytes: (units) => ordered(Buffer.from(units, 'utf16le')),
        };
    }
    const encode = encoding === 'utf-8' ? (text) => Buffer.from(text).toString('latin1') : encoderFor(encoding);
    return { units: bytes.toString('latin1'), encode, toBytes: (units) => Buffer.from(units, 'latin1') };
}
/**
 * Applies edits in the file's own encoding and line endings, and leaves every other byte as it was.
 * Undefined if the new text cannot be written in that encoding.
 */
function applyEdits(bytes, edits) {
    const codec = codecOf(Buffer.from(bytes));
    const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(codec.units)?.[0] ?? '';
    const lines = codec.units.slice(mark.length).match(/[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+$/g) ?? [];
    const ending = /\r\n?|\n/.exec(codec.units)?.[0] ?? '\n';
    // From the bottom up, so that line numbers hold. Insertions at one place keep their order.
    for (const { from, to, lines: text } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse()) {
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

// EXTERNAL MODULE: ./src/source/folder.ts
var folder = __webpack_require__(8469);
;// CONCATENATED MODULE: ./src/authoring/apply.ts






const isThere = (path) => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
const refusal = (file, why) => new finding/* CannotJudge */.Rw('write-failed', `${file} ${why} Nothing was changed.`, { file });
/** Where a path really is. No `..` and no symlink may lead it out of the repository. */
function placeOf(directory, path) {
    const whole = (0,external_node_path_.resolve)(directory, path);
    let existing = whole;
    while (!(0,external_node_fs_.existsSync)(existing))
        existing = (0,external_node_path_.dirname)(existing);
    if (!(0,folder/* isInside */.F)((0,external_node_fs_.realpathSync)(directory), (0,external_node_fs_.realpathSync)(existing)))
        throw refusal(path, 'is outside the repository. Choose a place inside it.');
    if (existing !== whole && !(0,external_node_fs_.statSync)(existing).isDirectory())
        throw refusal(path, 'has a file in place of its folder. Move that file.');
    return whole;
}
function makeFolderFor(path, undo) {
    const first = (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    if (first !== undefined)
        undo.push(() => (0,external_node_fs_.rmSync)(first, { recursive: true }));
}
/** By way of a second file, so that a full disk cannot leave half of this one. */
function replace(path, bytes) {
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
/** Makes every check that can be made beforehand, and returns the writing itself. */
function prepare(directory, step) {
    const path = placeOf(directory, step.path);
    if ((step.action === 'create' || step.action === 'move') && isThere(path))
        throw refusal(step.path, 'already exists. Move it away, or choose another name.');
    switch (step.action) {
        case 'create': {
            const content = 'text' in step ? step.text : (0,external_node_fs_.readFileSync)(placeOf(directory, step.copyOf));
            return (undo) => {
                makeFolderFor(path, undo);
                (0,external_node_fs_.writeFileSync)(path, '', { flag: 'wx' });
                undo.push(() => (0,external_node_fs_.rmSync)(path));
                (0,external_node_fs_.writeFileSync)(path, content);
            };
        }
        case 'update': {
            const [real, old] = [(0,external_node_fs_.realpathSync)(path), (0,external_node_fs_.readFileSync)(path)];
            const bytes = applyEdits(old, step.edits);
            if (!bytes)
                throw refusal(step.path, 'is in a code page that cannot hold the new text. Save it as UTF-8.');
            return (undo) => {
                replace(real, bytes);
                undo.push(() => replace(real, old));
            };
        }
        case 'move': {
            const from = placeOf(directory, step.from);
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
function applyPlan(directory, { changes, findings = [], steps }, dryRun) {
    if (findings.some(finding/* isError */.bJ))
        return { ...(0,report/* reportOf */.EI)(findings), dryRun, changes: [], steps: [] };
    const writes = changes.map((step) => ({ file: step.path, write: prepare(directory, step) }));
    const undo = [];
    for (const { file, write } of dryRun ? [] : writes) {
        try {
            write(undo);
        }
        catch (error) {
            for (const revert of undo.reverse())
                revert();
            throw refusal(file, `cannot be written: ${(0,finding/* messageOf */.bD)(error)}.`);
        }
    }
    const done = changes.map((step) => ({
        action: step.action,
        path: step.path,
        from: 'from' in step ? step.from : undefined,
    }));
    return { ...(0,report/* reportOf */.EI)(findings), dryRun, changes: done, steps };
}

// EXTERNAL MODULE: ./src/layouts/feature-cards.ts
var feature_cards = __webpack_require__(85671);
// EXTERNAL MODULE: ./src/layouts/table.ts + 4 modules
var table = __webpack_require__(26250);
// EXTERNAL MODULE: ./src/lint/deltas.ts
var deltas = __webpack_require__(21738);
// EXTERNAL MODULE: ./src/lint/lint-proposal.ts
var lint_proposal = __webpack_require__(35475);
// EXTERNAL MODULE: ./src/lint/rule.ts
var rule = __webpack_require__(15619);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/results/lines.ts
var lines = __webpack_require__(40477);
// EXTERNAL MODULE: ./src/source/tree.ts
var source_tree = __webpack_require__(71689);
// EXTERNAL MODULE: ./src/layouts/parts/requirements.ts
var requirements = __webpack_require__(88556);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
;// CONCATENATED MODULE: ./src/authoring/plan.ts
const create = (path, text) => ({ action: 'create', path, text });

;// CONCATENATED MODULE: ./src/authoring/sections.ts
/** The last line with text at or before `end`. */
function lastTextLine({ lines }, end) {
    let line = Math.min(end, lines.length);
    while (line > 0 && lines[line - 1]?.trim() === '')
        line--;
    return line;
}
/** A section's lines, from its heading to its last line with text. */
const sectionLines = (document, { line, end }) => document.lines.slice(line - 1, lastTextLine(document, end));
const replaceSection = (document, { line, end }, lines) => ({
    from: line,
    to: lastTextLine(document, end),
    lines,
});
/** Takes the blank lines before the section with it, so that none pile up. */
const removeSection = (document, { line, end }) => ({
    from: lastTextLine(document, line - 1) + 1,
    to: lastTextLine(document, end),
    lines: [],
});
function appendAt(document, end, lines) {
    const last = lastTextLine(document, end);
    return { from: last + 1, to: last, lines: last > 0 ? ['', ...lines] : lines };
}

;// CONCATENATED MODULE: ./src/authoring/merge-requirements.ts






/** A `Previously:` note, to the end of its sentence. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：](?:.*[^.。\n]\n(?=[a-z`(])){0,10}.*\n?/im;
const headingNamed = (document, label) => (0,markdown_document/* headingsOf */.z)(document).find(({ text }) => (0,inline/* labelOf */.Wy)(text) === label);
function newSpec({ document, targetPath }, added, { id, layout }) {
    const capability = document.name.replace(/^specs\/|(?:\/spec)?\.md$/gi, '');
    const purpose = headingNamed(document, 'purpose');
    const { frontMatter } = document.outline;
    const head = layout === 'openspec'
        ? `# ${capability} Specification\n\n## Purpose\n${(purpose && sectionLines(document, purpose).slice(1).join('\n').trim()) || `TBD - created by archiving change ${id}. Update Purpose after archive.`}\n\n## Requirements`
        : `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${(0,markdown_document/* headingsOf */.z)(document).find(({ level }) => level === 1)?.text ?? capability}`;
    return create(targetPath, `${[head, ...added].join('\n\n')}\n`);
}
/** The change that a delta makes to its living spec. Lint has already shown that it applies. */
function mergeRequirements(delta, proposal) {
    const { document, renames, target, living } = delta;
    const textOf = ({ heading }) => sectionLines(document, heading).join('\n');
    // One that is there already, word for word, was synced by hand.
    const added = (0,deltas/* those */.K$)(delta, 'ADDED')
        .filter(({ name }) => !living.has((0,requirements/* nameKey */.Rc)(name)))
        .map(textOf);
    if (!target)
        return [newSpec(delta, added, proposal)];
    const edits = [];
    const replaced = new Set();
    for (const each of [...(0,deltas/* those */.K$)(delta, 'MODIFIED'), ...(0,deltas/* those */.K$)(delta, 'REMOVED')]) {
        const old = (0,deltas/* livingFor */.bU)(delta, each.name);
        const text = proposal.layout === 'spec-driven' ? textOf(each).replace(PREVIOUSLY, '') : textOf(each);
        edits.push(each.operation === 'REMOVED'
            ? removeSection(target, old.heading)
            : replaceSection(target, old.heading, text.split('\n')));
        replaced.add(old);
    }
    for (const { from = '', to = '' } of renames) {
        const old = living.get((0,requirements/* nameKey */.Rc)(from));
        if (!old || replaced.has(old))
            continue;
        const { line, level } = old.heading;
        edits.push({
            from: line,
            to: line,
            lines: [`${'#'.repeat(level)} Requirement: ${old.ownId ? `[${old.ownId}] ` : ''}${to}`],
        });
    }
    const end = [...living.values()].at(-1)?.heading.end ?? headingNamed(target, 'requirements')?.end ?? Infinity;
    edits.push(...added.map((text) => appendAt(target, end, text.split('\n'))));
    return edits.length > 0 ? [{ action: 'update', path: target.path, edits }] : [];
}

// EXTERNAL MODULE: ./src/ids/nearest.ts
var nearest = __webpack_require__(6484);
;// CONCATENATED MODULE: ./src/authoring/merge-sections.ts
// OpenLogos deltas: `## ADDED — title`, `## MODIFIED — title` and `## REMOVED — title`.






const MARKER = /^(ADDED|MODIFIED|REMOVED) *[—–:：-]+ *(.+)$/i;
/** A section runs to the next marker, whatever headings it holds. */
function sectionsOf(delta) {
    const markers = (0,markdown_document/* headingsOf */.z)(delta).filter(({ text }) => MARKER.test(text));
    return markers.map(({ text, line }, index) => {
        const [, operation = '', title = ''] = MARKER.exec(text) ?? [];
        const body = sectionLines(delta, { line: line + 1, end: (markers[index + 1]?.line ?? Infinity) - 1 });
        return {
            operation: operation.toUpperCase(),
            title,
            line,
            body: body.slice(Math.max(0, body.findIndex((each) => each.trim()))),
        };
    });
}
/** The section under its own heading if the delta repeats it, else under `heading`. */
function withHeading({ title, body }, heading) {
    const own = /^#+ (.*)/.exec(body[0] ?? '')?.[1];
    return own !== undefined && (0,inline/* labelOf */.Wy)(own) === (0,inline/* labelOf */.Wy)(title) ? [...body] : [heading, '', ...body];
}
function headingsNamed(target, title) {
    const exact = (0,markdown_document/* headingsOf */.z)(target).filter(({ text }) => (0,inline/* plain */.pj)(text) === (0,inline/* plain */.pj)(title));
    return exact.length > 0 ? exact : (0,markdown_document/* headingsOf */.z)(target).filter(({ text }) => (0,inline/* labelOf */.Wy)(text) === (0,inline/* labelOf */.Wy)(title));
}
const squeezed = (lines) => lines.join('').replace(/\s/g, '');
function editFor(section, target, at) {
    const { operation, title } = section;
    const [heading, rival] = headingsNamed(target, title);
    if (operation === 'ADDED') {
        if (!heading)
            return appendAt(target, Infinity, withHeading(section, `## ${title}`));
        if (squeezed(target.lines).includes(squeezed(section.body)))
            return undefined;
        return (0,finding/* finding */.gk)('delta-conflict', `${target.path} already has a section "${title}". Mark it MODIFIED, or choose another title.`, at);
    }
    if (!heading) {
        const fix = (0,nearest/* didYouMean */.a)(title, (0,markdown_document/* headingsOf */.z)(target).map(({ text }) => text)) || ' Correct the title.';
        return (0,finding/* finding */.gk)('delta-target-missing', `${target.path} has no section "${title}".${fix}`, at);
    }
    if (rival)
        return (0,finding/* finding */.gk)('delta-conflict', `${target.path} has "${title}" on lines ${heading.line} and ${rival.line}. Rename one, or name the section around it.`, at);
    return operation === 'REMOVED'
        ? removeSection(target, heading)
        : replaceSection(target, heading, withHeading(section, target.lines[heading.line - 1] ?? ''));
}
function mergeSections(delta, path, target) {
    const sections = (0,markdown_document/* isMarkdown */.sl)(delta.name) ? sectionsOf(delta) : [];
    const at = (line) => ({ file: delta.path, line });
    if (sections.length === 0) {
        const hasMarkers = !(0,markdown_document/* isMarkdown */.sl)(delta.name) &&
            delta.lines.some((line) => MARKER.test(line.replace(/^(?:#+|--) */, '')) && /^(?:#|--)/.test(line));
        if (!target && !hasMarkers)
            return [{ action: 'create', path, copyOf: delta.path }];
        if (target?.text === delta.text)
            return [];
        return [
            (0,finding/* finding */.gk)('delta-malformed', `Only Markdown with "## ADDED — title", MODIFIED or REMOVED sections can be merged into ${path}. Merge it by hand, then add an empty SPEC_MERGED file to the change.`, at(1)),
        ];
    }
    if (!target) {
        const other = sections.find(({ operation }) => operation !== 'ADDED');
        if (other)
            return [
                (0,finding/* finding */.gk)('delta-target-missing', `${path} does not exist, so it has no section "${other.title}". Mark it ADDED, or correct the delta's path.`, at(other.line)),
            ];
        return [
            create(path, `${sections.map((section) => withHeading(section, `## ${section.title}`).join('\n')).join('\n\n')}\n`),
        ];
    }
    const outcomes = sections.flatMap((section) => editFor(section, target, at(section.line)) ?? []);
    const edits = outcomes.filter((each) => 'from' in each).sort((a, b) => a.from - b.from);
    const overlaps = edits.some((edit, index) => edit.from <= (edits[index - 1]?.to ?? 0));
    const problems = [
        ...outcomes.filter((each) => 'rule' in each),
        ...(overlaps
            ? [(0,finding/* finding */.gk)('delta-conflict', `Two sections change the same part of ${path}. Keep the outer one.`, at(1))]
            : []),
    ];
    return problems.length > 0 || edits.length === 0 ? problems : [{ action: 'update', path: target.path, edits }];
}

// EXTERNAL MODULE: ./src/layouts/parts/status.ts
var parts_status = __webpack_require__(40618);
;// CONCATENATED MODULE: ./src/authoring/set-status.ts



const update = ({ path }, from, to, ...lines) => [
    { action: 'update', path, edits: [{ from, to, lines }] },
];
/** Changes the status word, or adds a status line where the digest does not see it. */
function markCompleted(document) {
    const status = (0,parts_status/* statusOf */.c)(document);
    if (status?.value === 'completed')
        return [];
    if (status) {
        const stated = status.text.trim();
        const line = document.lines[status.line - 1] ?? '';
        return update(document, status.line, status.line, line.replace(stated, () => stated.replace(status.word, 'Completed')));
    }
    const { blocks: [first], frontMatter, } = document.outline;
    const isTitled = first?.kind === 'heading' && first.level === 1 && document.lines[first.line - 1]?.startsWith('#');
    const after = isTitled ? first.line : frontMatter === undefined ? 0 : frontMatter.split('\n').length + 2;
    return update(document, after + 1, after, ...(after > 0 ? [''] : []), '**Status**: Completed', ...(document.lines[after]?.trim() ? [''] : []));
}
/** A feature card's status is kept in the roadmap. */
function markDone(roadmap, number) {
    const feature = (0,feature_cards/* roadmapOf */.QG)(roadmap).find((each) => each.number === number);
    const heading = (0,markdown_document/* headingsOf */.z)(roadmap).find(({ line }) => line === feature?.line);
    if (!heading || feature?.done)
        return [];
    const index = roadmap.lines.findIndex((text, at) => at >= heading.line && at < heading.end && /^\*\*Status[.:]\*\*/i.test(text));
    return index < 0
        ? update(roadmap, heading.line + 1, heading.line, '**Status.** ☑ done')
        : update(roadmap, index + 1, index + 1, '**Status.** ☑ done');
}

;// CONCATENATED MODULE: ./src/authoring/archive.ts














/** No config can make a merge that does not fit safe. */
const MERGE_RULES = /^(?:delta-(?:conflict|target-missing|malformed)|requirement-duplicate)$/;
const pad = (number) => String(number).padStart(2, '0');
const dateOf = (now, joint) => [now.getFullYear(), pad(now.getMonth() + 1), pad(now.getDate())].join(joint);
const logosTarget = ({ root }, delta) => (0,source_tree/* joinPath */.uJ)(root, `logos/resources/${delta.name.slice('deltas/'.length)}`);
const logosDeltas = ({ documents }) => documents.filter(({ name }) => /^deltas\//i.test(name));
const pointerOf = ({ root, layout }) => (0,source_tree/* joinPath */.uJ)(root, table/* LAYOUTS */.m[layout].pointer?.file ?? '');
/** What archiving reads besides the proposal and the living specs of its deltas. */
const filesToArchive = (proposal) => [
    ...logosDeltas(proposal).map((delta) => logosTarget(proposal, delta)),
    pointerOf(proposal),
    (0,source_tree/* joinPath */.uJ)(proposal.root, 'specdriven/roadmap.md'),
];
const moved = ({ path, name }, stamp) => ({
    action: 'move',
    from: path,
    path: `${external_node_path_.posix.dirname(path)}/archive/${stamp}-${name}`,
});
const mergeAndMove = (request) => [
    ...(0,deltas/* deltasOf */.bE)(request).flatMap((delta) => mergeRequirements(delta, request.proposal)),
    moved(request.proposal, dateOf(request.now, '-')),
];
const openlogos = ({ proposal, documents, now }) => {
    const at = (wanted) => documents.find(({ path }) => path === wanted);
    // OpenLogos's own merge comes before the code, and leaves this marker.
    const isMerged = proposal.files.some((file) => (0,source_tree/* baseName */.Fl)(file) === 'SPEC_MERGED');
    const merges = (isMerged ? [] : logosDeltas(proposal)).flatMap((delta) => mergeSections(delta, logosTarget(proposal, delta), at(logosTarget(proposal, delta))));
    const guard = at(pointerOf(proposal));
    const isGuarded = guard && (0,collections/* textOf */.b6)((0,collections/* valueAt */.fK)((0,lines/* parseJson */.q)(guard.text), 'activeChange')) === proposal.name;
    return [
        ...merges,
        moved(proposal, `${dateOf(now, '')}-${pad(now.getHours())}${pad(now.getMinutes())}`),
        ...(isGuarded ? [{ action: 'delete', path: guard.path }] : []),
    ];
};
const setStatus = ({ proposal }) => proposal.documents.filter(({ path }) => path === proposal.file).flatMap(markCompleted);
const ARCHIVERS = {
    openlogos,
    openspec: mergeAndMove,
    'spec-driven': mergeAndMove,
    'feature-cards': (request) => {
        const roadmap = (0,rule/* documentNamed */.v)(request, feature_cards/* ROADMAP_FILE */.qn);
        return [...setStatus(request), ...(roadmap ? markDone(roadmap, parseInt(request.proposal.name)) : [])];
    },
};
function refusals(request) {
    const { id, tasks, documents, file } = request.proposal;
    const rules = Object.fromEntries(Object.entries(request.rules).filter(([rule]) => !MERGE_RULES.test(rule)));
    const errors = (0,lint_proposal/* lintProposal */.K)(request, { rules, lint: { minScore: 0 } }).findings.filter(finding/* isError */.bJ);
    if (tasks.done === tasks.total)
        return errors;
    const list = (0,rule/* documentNamed */.v)({ documents }, /tasks\.md$/i) ?? documents.find(({ path }) => path === file);
    const line = list?.outline.blocks.find((block) => block.kind === 'item' && block.box === 'open')?.line;
    return [
        ...errors,
        (0,finding/* finding */.gk)('tasks-open', `${id} has ${(0,wording/* count */.U9)(tasks.total - tasks.done, 'open task')}. Tick or remove them, then archive it.`, { file: list?.path, line }),
    ];
}
function planArchive(request) {
    const refused = refusals(request);
    if (refused.length > 0)
        return { changes: [], findings: refused, steps: [] };
    const { layout, id } = request.proposal;
    const outcomes = (ARCHIVERS[layout] ?? setStatus)(request);
    const changes = outcomes.filter((each) => 'action' in each);
    const upkeep = layout === 'spec-driven' ? ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'] : [];
    return {
        changes,
        findings: outcomes.filter((each) => 'rule' in each),
        steps: changes.length > 0
            ? [...upkeep, 'Read the diff, and commit it.']
            : [`Nothing to do: ${id} is already completed.`],
    };
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
;// CONCATENATED MODULE: ./src/authoring/runners.ts
const has = (name) => ({ files }) => files.some((file) => name.test(file));
const mentions = (word) => ({ manifest }) => word.test(manifest);
const action = (name, settings) => `uses: ${name}\nwith: { ${settings} }`;
const INSTALLS = [
    [/^pnpm-lock\.yaml$/, 'npm install --global pnpm && pnpm install --frozen-lockfile'],
    [/^yarn\.lock$/, 'corepack enable && yarn install'],
    [/^package-lock\.json$/, 'npm ci'],
    [/^package\.json$/, 'npm install'],
];
const PYTHON_INSTALLS = [
    [/^requirements\.txt$/, 'pip install pytest -r requirements.txt'],
    [/^(?:pyproject\.toml|setup\.py)$/, 'pip install pytest .'],
];
const installFor = (table, clues) => table.find(([file]) => has(file)(clues))?.[1];
function node(clues) {
    const install = installFor(INSTALLS, clues);
    return [action('actions/setup-node@v6', 'node-version: 24'), ...(install ? [`run: ${install}`] : [])];
}
const java = () => [action('actions/setup-java@v5', 'distribution: temurin, java-version: 21')];
/** The first that is in use is taken. */
const RUNNERS = [
    {
        name: 'Vitest',
        isUsed: mentions(/"vitest[" ]/),
        setup: node,
        command: 'npx vitest run --reporter=default --reporter=json --outputFile=test-results.json',
        results: 'test-results.json',
        framework: 'vitest',
    },
    {
        name: 'Jest',
        isUsed: mentions(/[" /]jest(?:\.js)?[" ]/),
        setup: node,
        command: 'npx jest --json --outputFile=test-results.json',
        flags: '--json --outputFile=test-results.json',
        results: 'test-results.json',
        framework: 'jest',
    },
    {
        name: 'Mocha',
        isUsed: mentions(/"mocha[" ]/),
        setup: node,
        command: 'npx mocha --reporter xunit --reporter-option output=junit.xml',
        results: 'junit.xml',
        framework: 'jest',
    },
    {
        name: 'Go',
        isUsed: has(/^go\.mod$/),
        setup: () => [action('actions/setup-go@v6', 'go-version-file: go.mod')],
        command: 'go test -json ./... > go-test.json',
        results: 'go-test.json',
        framework: 'go',
    },
    {
        name: 'pytest',
        isUsed: has(/^(?:pyproject\.toml|pytest\.ini|setup\.(?:py|cfg)|tox\.ini|conftest\.py|requirements[\w-]*\.txt)$/),
        setup: (clues) => [
            action('actions/setup-python@v6', "python-version: '3.x'"),
            `run: ${installFor(PYTHON_INSTALLS, clues) ?? 'pip install pytest'}`,
        ],
        command: 'python -m pytest --junitxml=junit.xml',
        results: 'junit.xml',
        framework: 'pytest',
    },
    {
        name: '.NET',
        isUsed: has(/\.(?:slnx?|csproj)$/),
        setup: () => [action('actions/setup-dotnet@v5', 'dotnet-version: 10.x')],
        command: 'dotnet test --logger trx',
        results: '**/TestResults/*.trx',
    },
    {
        name: 'Maven',
        isUsed: has(/^pom\.xml$/),
        setup: java,
        command: 'mvn --batch-mode test',
        results: '**/surefire-reports/TEST-*.xml',
    },
    {
        name: 'Gradle',
        isUsed: has(/^gradlew$/),
        setup: java,
        command: './gradlew test',
        results: '**/build/test-results/**/*.xml',
    },
    {
        name: 'Cargo',
        isUsed: has(/^Cargo\.toml$/),
        setup: () => [
            'run: cargo install cargo-nextest --locked',
            `run: printf '[profile.default.junit]\\npath = "junit.xml"\\n' > nextest-ci.toml`,
        ],
        command: 'cargo nextest run --no-fail-fast --config-file nextest-ci.toml',
        results: 'target/nextest/default/junit.xml',
    },
    {
        name: 'PHPUnit',
        isUsed: has(/^phpunit\.xml/),
        setup: () => ['run: composer install'],
        command: 'vendor/bin/phpunit --log-junit junit.xml',
        results: 'junit.xml',
    },
    {
        name: 'node:test',
        isUsed: has(/^package\.json$/),
        setup: node,
        command: 'node --test --test-reporter=junit --test-reporter-destination=junit.xml',
        results: 'junit.xml',
        framework: 'node',
    },
];

;// CONCATENATED MODULE: ./src/authoring/workflows.ts
const ACTION = 'speclatch/speclatch@v0';
/** `"test": "NODE_OPTIONS=… jest -c x"`: one command that ends in Jest, so that flags can be appended. */
const JEST_SCRIPT = /"test"\s*:\s*"[^"]*\bjest\b[^"&|;]*"/;
const step = (yaml) => `      - ${yaml.replaceAll('\n', '\n        ')}\n`;
function testSteps(runner, clues) {
    // An empty report is honest: it passes until a case is owed, and then fails.
    if (!runner)
        return ['run: touch junit.xml # Replace this with a test command that writes junit.xml.'];
    const command = runner.flags && JEST_SCRIPT.test(clues.manifest) ? `npm test -- ${runner.flags}` : runner.command;
    return [...runner.setup(clues), `run: ${command}`];
}
const verifyWorkflow = (runner, clues) => `name: speclatch
on:
  pull_request:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-verify:
    runs-on: ubuntu-latest
    steps:
${['uses: actions/checkout@v7', ...testSteps(runner, clues), `uses: ${ACTION}\nif: always()\nwith:\n  results: '${runner?.results ?? 'junit.xml'}'`].map(step).join('')}`;
/** Its own workflow, because a review must run the gate again without running, or skipping, the tests. */
const GATE_WORKFLOW = `name: speclatch gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  spec-gate:
    runs-on: ubuntu-latest
    steps:
${step(`uses: ${ACTION}\nwith:\n  mode: gate`)}`;

;// CONCATENATED MODULE: ./src/authoring/init.ts





/** It is complete as it stands, and checked by hand, so that the first pull request is green. */
const FIRST_SPEC = {
    'proposal.md': `# Adopt speclatch

## Why

Specs are written first here, and pull requests should be held to them by a required check.

## What Changes

- Each pull request is checked for an approved proposal, and for a passing test per case.
`,
    'tasks.md': '## 1. Set-up\n\n- [ ] 1.1 Make spec-verify and spec-gate required checks\n',
    'specs/workflow/spec.md': `## ADDED Requirements

### Requirement: Spec before code

A pull request SHALL merge only when its code maps to an approved proposal.

#### Scenario: Code with no proposal is blocked [manual]

- **WHEN** a pull request changes code and links no proposal
- **THEN** the gate fails and says how to add one
`,
};
function planInit({ clues, workflows, root, hasSpecs, canGate, configFile, allowsSelf, solo, }) {
    const runner = RUNNERS.find((each) => each.isUsed(clues));
    const wanted = [
        create('.github/workflows/speclatch.yml', verifyWorkflow(runner, clues)),
        ...(canGate ? [create('.github/workflows/speclatch-gate.yml', GATE_WORKFLOW)] : []),
        ...(solo && configFile === undefined ? [create(config/* CONFIG_FILE */.g2, 'approval:\n  allowSelf: true\n')] : []),
        ...Object.entries(hasSpecs ? {} : FIRST_SPEC).map(([name, text]) => create((0,source_tree/* joinPath */.uJ)(root, `openspec/changes/adopt-speclatch/${name}`), text)),
    ];
    const approval = solo
        ? 'Review it yourself with the comment `/spec waive adopting speclatch`.'
        : "An approver's review lets it through the gate.";
    return {
        changes: wanted.filter(({ path }) => !workflows.includes(path)),
        steps: [
            ...(runner ? [] : ['No test runner was found. Put your test command in .github/workflows/speclatch.yml.']),
            ...(solo && configFile !== undefined && !allowsSelf
                ? [`Set \`approval.allowSelf: true\` in ${configFile}.`]
                : []),
            `Commit these files and open a pull request.${canGate ? ` ${approval}` : ''}`,
            `In the branch's rules on GitHub, require ${canGate ? 'the checks spec-verify and spec-gate' : 'the check spec-verify'}.`,
        ],
    };
}

// EXTERNAL MODULE: ./src/ids/slug.ts
var ids_slug = __webpack_require__(45627);
;// CONCATENATED MODULE: ./src/authoring/naming.ts


const LONGEST_SLUG = 50;
const LEAD_IN = /^(?:(?:we|i) (?:want|need|would like) to |let'?s |please )+/i;
const FILLER = new Set(['add', 'create', 'implement', 'a', 'an', 'the']);
/** Windows cannot have a file or folder with these names, and `archive` is taken. */
const RESERVED = /^(?:archive|con|prn|aux|nul|com\d|lpt\d)$/;
/** A description on one line, with nothing in it that a terminal or an editor would act on. */
const oneLine = (text) => text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
/** The words of a slug that fit, and never half of one unless the first is too long. */
function shortSlug(words) {
    let slug = Array.from(words[0] ?? '')
        .slice(0, LONGEST_SLUG)
        .join('');
    for (const word of words.slice(1)) {
        if (slug.length + 1 + word.length > LONGEST_SLUG)
            break;
        slug += `-${word}`;
    }
    return slug;
}
/** A change is named for what it does (`add-login`), a feature for what it is (`login`). */
function slugFor(description, keepsVerb) {
    const words = (0,ids_slug/* slugOf */.t)(oneLine(description).replace(LEAD_IN, '')).split('-').filter(Boolean);
    const kept = words.filter((word, index) => !FILLER.has(word) || (keepsVerb && index === 0 && word.length > 2 && word !== 'the'));
    const slug = shortSlug(kept.length > 0 ? kept : words);
    if (slug === '')
        throw new finding/* CannotJudge */.Rw('usage', 'The description has no letters to name the proposal by. Try: speclatch new "Add a cart"');
    return RESERVED.test(slug) ? `${slug}-feature` : slug;
}
/** One more than the highest number that these names start with. */
const nextNumber = (names, digits) => String(names.reduce((highest, name) => Math.max(highest, Number(/^(?:SPEC-)?(\d{1,5})(?!\d)/i.exec(name)?.[1] ?? 0)), 0) +
    1).padStart(digits, '0');

;// CONCATENATED MODULE: ./src/authoring/templates.ts

const blank = (hint) => `[FILL IN: ${hint}]`;
const templates_lines = (...parts) => `${parts.join('\n\n')}\n`;
const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
const WHY = blank('the problem, who has it, and why it matters now');
const WHAT = blank('what will be different');
const BEHAVIOUR = blank('what the system does');
const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
const TASK = blank('the first step');
const delta = (title) => templates_lines('## ADDED Requirements', `### Requirement: ${title}`, `The system SHALL ${BEHAVIOUR}.`, `#### Scenario: ${blank('a name for one way it is used')}`, STEPS);
const inFolder = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
/** `add-login` changes the capability `login`. */
const capabilityOf = (slug) => slug.replace(/^(?:add|create|implement|update|fix)-/, '');
/** Spec-Flow's flags: each that the description raises adds its section. */
const FLAGGED_SECTIONS = [
    [
        /^(?!.*\b(?:worker|job|endpoint)s?\b).*\b(?:screen|page|dashboard|form)s?\b/i,
        `## Screens\n\n- ${blank('each screen, with its empty, loading and error states')}`,
    ],
    [
        /\b(?:improv|optimi[sz]|speed up|reduc|enhanc|faster)/i,
        `## Hypothesis\n\n- **Baseline**: ${blank('the figure today')}\n- **Target**: ${blank('the figure afterwards')}`,
    ],
    [
        /\b(?:track|measur|metric|analytics|engagement|retention|conversion)/i,
        `## Metrics\n\n- ${blank('each metric, its target and where it is measured')}`,
    ],
    [
        /\b(?:migrat|environment variable|env var|breaking change)/i,
        `## Deployment Considerations\n\n- ${blank('migrations, new variables, and how to roll back')}`,
    ],
];
const TEMPLATES = {
    openlogos: {
        keepsVerb: true,
        files: ({ title, slug }) => inFolder(`logos/changes/${slug}`, {
            'proposal.md': templates_lines(PATHS, `# Change Proposal: ${title}`, '## Reason', WHY, '## Scope', `- Scenarios: ${blank('those it adds or changes, such as S01')}`, '## Summary', WHAT),
            'tasks.md': templates_lines('# Tasks', `- [ ] Add its cases to logos/resources/test\n- [ ] ${TASK}`),
        }),
    },
    openspec: {
        keepsVerb: true,
        files: ({ title, slug }) => inFolder(`openspec/changes/${slug}`, {
            'proposal.md': templates_lines(PATHS, `# ${title}`, '## Why', WHY, '## What Changes', `- ${WHAT}`),
            'tasks.md': templates_lines('## 1. Implementation', `- [ ] 1.1 ${TASK}`),
            [`specs/${capabilityOf(slug)}/spec.md`]: delta(title),
        }),
    },
    'spec-driven': {
        keepsVerb: true,
        files: ({ title, slug }) => inFolder(`.spec-driven/changes/${slug}`, {
            'proposal.md': templates_lines(PATHS, `# ${title}`, '## What', WHAT, '## Why', WHY, '## Scope', blank('what is in, and what is out'), '## Unchanged Behavior', blank('what must stay as it is')),
            'design.md': templates_lines(`# Design: ${title}`, '## Approach', blank('how it will be built')),
            'questions.md': templates_lines(`# Questions: ${title}`, '## Open', '## Resolved'),
            'tasks.md': templates_lines(`# Tasks: ${title}`, '## Implementation', `- [ ] ${TASK}`, '## Testing', `- [ ] Lint with \`${blank('the command')}\`\n- [ ] Run the unit tests with \`${blank('the command')}\``),
            [`specs/${capabilityOf(slug)}.md`]: delta(title),
        }),
    },
    'spec-kit': {
        files: ({ title, slug, taken }) => inFolder(`specs/${nextNumber(taken, 3)}-${slug}`, {
            'spec.md': templates_lines(PATHS, `# Feature Specification: ${title}`, '**Status**: Draft', '## User Scenarios', WHY, STEPS, '## Requirements', `- **FR-001**: The system MUST ${BEHAVIOUR}.`, ...FLAGGED_SECTIONS.filter(([raises]) => raises.test(title)).map(([, section]) => section), '## Success Criteria', `- **SC-001**: ${blank('an outcome, with a number')}`),
            'tasks.md': templates_lines(`# Tasks: ${title}`, `- [ ] T001 ${TASK}`),
        }),
    },
    kiro: {
        files: ({ title, slug }) => inFolder(`.kiro/specs/${slug}`, {
            'requirements.md': templates_lines(PATHS, `# Requirements: ${title}`, '## Introduction', WHY, '## Requirements', '### Requirement 1', `**User Story:** ${blank('who wants what, and why')}`, '#### Acceptance Criteria', `1. WHEN ${blank('what happens')} THEN the system SHALL ${BEHAVIOUR}`),
            'design.md': templates_lines(`# Design: ${title}`, blank('how it will be built')),
            'tasks.md': templates_lines('# Implementation Plan', `- [ ] 1. ${TASK}`),
        }),
    },
    'single-file': {
        files: ({ title, slug, taken }) => ({
            [`specs/SPEC-${nextNumber(taken, 3)}-${slug}.md`]: templates_lines(PATHS, `# ${title}`, '**Status**: Draft', '## Context', WHY, '## Functional Requirements', `- FR-1: The system MUST ${BEHAVIOUR}.`, '## Non-Functional Requirements', `- NFR-1: ${blank('a limit, with a number')}`, '## Acceptance Criteria', `### AC-1: ${blank('a name for one way it is used')} (FR-1)`, STEPS, '## Edge Cases', `- EC-1: ${blank('what can go wrong, and what then happens')}`, ...['API Contracts', 'Data Models', 'Out of Scope'].map((section) => `## ${section}\n\n${blank('the details, or N/A with a reason')}`)),
        }),
    },
    'feature-cards': {
        files: ({ title, slug, taken }) => ({
            [`specdriven/features/${nextNumber(taken, 2)}-${slug}.md`]: templates_lines(PATHS, `# Feature ${nextNumber(taken, 1)} — ${title}`, `**Goal.** ${WHY}`, '**Acceptance checks.**', `- [ ] ${blank('something a person can try and see')}`, '**Open questions.** None'),
        }),
    },
};

;// CONCATENATED MODULE: ./src/authoring/new-proposal.ts






/** The characters that could open a comment, a link, a tag or a question marker. */
const MARKUP = /[\\`*_[\]<>#|~&]/g;
function planProposal({ description, layout, root, existing }) {
    const template = TEMPLATES[layout];
    if (!template)
        throw new finding/* CannotJudge */.Rw('usage', `${layout} has no proposals. Choose another layout with --layout.`);
    const slug = slugFor(description, template.keepsVerb ?? false);
    const namesake = existing.find(({ name }) => name === slug);
    if (namesake)
        throw new finding/* CannotJudge */.Rw('write-failed', `${namesake.path} already has the name ${slug}. Describe this one in other words.`, { file: namesake.file });
    const title = oneLine(description).replace(MARKUP, '\\$&');
    const files = Object.entries(template.files({ title, slug, taken: existing.map(({ name }) => name) }));
    // Single files go beside the others, which may be in docs/specs/.
    const sibling = layout === 'single-file' ? existing.at(-1)?.file : undefined;
    const placeOf = (path) => sibling ? external_node_path_.posix.join(external_node_path_.posix.dirname(sibling), external_node_path_.posix.basename(path)) : (0,source_tree/* joinPath */.uJ)(root, path);
    return {
        changes: files.map(([path, text]) => create(placeOf(path), text)),
        steps: [
            'Replace each [FILL IN: …] blank. `speclatch lint` lists those that are left.',
            'Run `speclatch stubs` for a failing test per case.',
        ],
    };
}

;// CONCATENATED MODULE: ./src/authoring/stub-formats.ts
const UNWRITTEN = 'This test is not written yet.';
const nameOf = ({ cite, title }) => (title ? `${cite}: ${title}` : cite);
const commented = (prefix, lines) => lines.map((line) => `${prefix} ${line}\n`).join('');
const snake = (slug) => slug.replaceAll('-', '_');
const javascript = (preamble, extension) => ({
    path: (slug, folder, script) => `${folder}/${slug}.test.${extension ?? script}`,
    text: (stubs) => preamble +
        stubs
            .map((stub) => `test(${JSON.stringify(nameOf(stub))}, () => {\n${commented('  //', stub.steps)}  throw new Error("${UNWRITTEN}");\n});\n`)
            .join('\n'),
});
const KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;
const gherkinStep = (step) => step.replace(KEYWORD, (_, word) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `);
const STUB_FORMATS = {
    jest: javascript(''),
    vitest: javascript('import { test } from "vitest";\n\n'),
    node: javascript('import { test } from "node:test";\n\n', 'mjs'),
    pytest: {
        path: (slug, folder) => `${folder}/test_${snake(slug)}.py`,
        text: (stubs) => [
            'import pytest\n',
            ...stubs.map((stub) => `def test_${stub.identifier}():\n${commented('    #', [nameOf(stub), ...stub.steps])}    pytest.fail("${UNWRITTEN}")\n`),
        ].join('\n\n'),
    },
    go: {
        // `_spec` keeps a slug that ends in `linux` or `arm` from becoming a build constraint.
        path: (slug) => `spectest/${snake(slug)}_spec_test.go`,
        text: (stubs) => [
            'package spectest\n',
            'import "testing"\n',
            ...stubs.map((stub) => `func Test_${stub.identifier}(t *testing.T) {\n${commented('\t//', [nameOf(stub), ...stub.steps])}\tt.Fatal("${UNWRITTEN}")\n}\n`),
        ].join('\n'),
    },
    gherkin: {
        path: (slug) => `features/${slug}.feature`,
        // A scenario with no steps would pass, so each has one that no step definition matches.
        text: (stubs, group) => [
            `Feature: ${group}\n`,
            ...stubs.map((stub) => {
                const steps = stub.steps.map((step) => (KEYWORD.test(step) ? gherkinStep(step) : `# ${step}`));
                return `  Scenario: ${nameOf(stub)}\n${commented('   ', [...steps, '* this scenario is not written yet'])}`;
            }),
        ].join('\n'),
    },
};

// EXTERNAL MODULE: ./src/lint/proposal-rules.ts
var proposal_rules = __webpack_require__(38713);
// EXTERNAL MODULE: ./src/model/spec.ts
var spec = __webpack_require__(76162);
// EXTERNAL MODULE: ./src/verify/judge.ts + 1 modules
var judge = __webpack_require__(28114);
;// CONCATENATED MODULE: ./src/authoring/stubs.ts










const MOST_STEPS = 20;
const STEP = /\b(?:given|when|then|and|but|if|while|shall|must|should)\b|[✅❌]|前置|当|那么|则/i;
/** A case's text may mention other cases. In a test that would cite them, and one pass would prove them all. */
const withoutIds = (text) => oneLine(text)
    .replace(/(?<![a-z])(N?FR|AC|EC|UT|ST|TC)[-_./‐‑–]?(?=[A-Z]*[-_]?[A-Z]*\d)/gi, '$1 ')
    .replace(/\b(req(?:uirement)?s?|要件|需求)(?=\W{0,5}\d)/gi, '$1 no.')
    .replace(/\[(?=[A-Z][A-Z0-9.-]+\])([A-Z0-9]+)-/g, '[$1 ');
function stepsOf({ text, layout }) {
    // An OpenLogos row ends in its precondition, its input and what is expected.
    const cells = text.startsWith('|') ? (0,inline/* cellsOf */.nc)(text).slice(2).slice(-3).map(inline/* plain */.pj) : [];
    if (cells.length > 0)
        return cells.map((cell, index) => `${['Given', 'When', 'Then'][3 - cells.length + index] ?? ''} ${cell}`);
    const body = layout === 'openspec' || layout === 'spec-driven' ? text.slice(text.indexOf('\n#')) : text;
    const entries = (0,inline/* withoutComments */.fx)(body)
        .replace(/```[\s\S]*?(?:```|$)/g, '')
        .split(/\n(?=\s*(?:[-*+#]|\d+\.|\**(?:given|when|then|and)\b))|\n\n/i);
    return entries
        .filter((entry) => !/^\s*#/.test(entry) && STEP.test(entry))
        .map((entry) => (0,inline/* plain */.pj)(entry.replace(/^\s*(?:[-*+]|\d+\.) +(?:\[.\] )?/, '')))
        .slice(0, MOST_STEPS);
}
function distinct(name, isTaken, joint) {
    let free = name;
    for (let attempt = 2; isTaken(free); attempt++)
        free = `${name}${joint}${attempt}`;
    return free;
}
function planStubs({ cases, framework, files }) {
    const format = STUB_FORMATS[framework];
    const folder = ['tests', 'test', '__tests__'].find((name) => files.some((file) => file.startsWith(`${name}/`))) ??
        (framework === 'pytest' ? 'tests' : 'test');
    const script = files.includes('tsconfig.json') ? 'ts' : 'js';
    const paths = new Set(files.map((file) => file.toLowerCase()));
    // Go puts every stub in one package, so a name is used once in all the files.
    const identifiers = new Set();
    const stubOf = (each) => {
        const base = (0,spec/* citationOf */.Rw)(each)
            .replace(/[^A-Za-z0-9]+/g, '_')
            .replace(/^_|_$/g, '')
            .slice(0, 80) || 'case';
        const identifier = distinct(base, (name) => identifiers.has(name), '_v');
        identifiers.add(identifier);
        return {
            cite: oneLine((0,judge/* citeOf */.rY)(each)),
            identifier,
            title: withoutIds((0,wording/* excerpt */.Kb)(each.title)),
            steps: stepsOf(each).map((step) => withoutIds((0,wording/* excerpt */.Kb)(step, 400))),
        };
    };
    const ready = cases.filter(({ title }) => !proposal_rules/* BLANK */.Z4.test(title));
    const changes = [...(0,collections/* groupBy */.$z)(ready, ({ group }) => group)].map(([group, own]) => {
        const pathOf = (slug) => format.path(slug, folder, script);
        const path = pathOf(distinct(shortSlug((0,ids_slug/* slugOf */.t)(group).split('-')) || 'spec', (slug) => paths.has(pathOf(slug).toLowerCase()), '-'));
        paths.add(path.toLowerCase());
        return create(path, format.text(own.map(stubOf), withoutIds(group)));
    });
    const unnamed = cases.length - ready.length;
    const steps = [
        ...(ready.length > 0 ? [`Write ${(0,wording/* count */.U9)(ready.length, 'test')}. Each fails until you do.`] : []),
        ...(unnamed > 0 ? [`Fill in the blanks of ${(0,wording/* count */.U9)(unnamed, 'case')} first, then run this again.`] : []),
    ];
    return { changes, steps: cases.length > 0 ? steps : ['Nothing to do: every case has a test.'] };
}

// EXTERNAL MODULE: ./src/change/proposal-names.ts
var proposal_names = __webpack_require__(80793);
// EXTERNAL MODULE: ./src/ids/dictionary.ts
var dictionary = __webpack_require__(60552);
// EXTERNAL MODULE: ./src/layouts/documents.ts
var documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/proposals.ts + 2 modules
var layouts_proposals = __webpack_require__(10675);
// EXTERNAL MODULE: ./src/layouts/specs.ts
var layouts_specs = __webpack_require__(92831);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/source/text-files.ts
var text_files = __webpack_require__(69528);
// EXTERNAL MODULE: ./src/verify/ledger.ts + 2 modules
var verify_ledger = __webpack_require__(7715);
// EXTERNAL MODULE: ./src/verify/required.ts
var required = __webpack_require__(70348);
// EXTERNAL MODULE: ./src/engine/lint-context.ts
var lint_context = __webpack_require__(35755);
// EXTERNAL MODULE: ./src/engine/project.ts
var engine_project = __webpack_require__(80759);
// EXTERNAL MODULE: ./src/engine/reports.ts + 7 modules
var reports = __webpack_require__(44378);
// EXTERNAL MODULE: ./src/engine/verify.ts + 1 modules
var verify = __webpack_require__(75391);
;// CONCATENATED MODULE: ./src/engine/authoring.ts
// Gathers what each authoring command needs to make its plan.
























async function cluesOf({ tree }) {
    const manifest = (await (0,text_files/* readTexts */.Z)(tree, ['package.json'], limits/* LIMITS */.b.sourceBytes)).get('package.json') ?? '';
    return { files: tree.list('').filter((path) => !path.includes('/')), manifest };
}
async function initPlan(project, solo) {
    const { tree, found, config } = project;
    const { layouts } = await (0,layouts_specs/* readSpecs */.F)(tree, found);
    return planInit({
        clues: await cluesOf(project),
        workflows: tree.list('.github/workflows'),
        root: config.roots[0] ?? '',
        hasSpecs: layouts.length > 0,
        canGate: layouts.length === 0 || layouts.some((layout) => table/* LAYOUTS */.m[layout].proposals),
        configFile: (0,engine_project/* configFilesOf */.d3)(tree)[0],
        allowsSelf: config.approval.allowSelf,
        solo,
    });
}
async function newPlan({ tree, found, config }, description, wanted) {
    const root = wanted.root?.replace(/^\.(?:\/|$)|\/$/g, '') ?? config.roots[0] ?? '';
    if (!config.roots.includes(root))
        throw new finding/* CannotJudge */.Rw('usage', `${root} is not a root in the config. Choose one of ${config.roots.map((each) => each || '.').join(', ')}.`);
    const refs = found.proposals.filter((ref) => ref.root === root);
    const doubtful = refs.filter(({ layout }) => table/* LAYOUTS */.m[layout].tentative);
    const proposals = [
        ...refs.filter((ref) => !doubtful.includes(ref)),
        ...(await (0,layouts_proposals.readProposals)(tree, doubtful)).proposals,
    ];
    const inUse = found.sites.filter((site) => site.root === root &&
        site.layout.proposals &&
        (!site.layout.tentative || proposals.some((ref) => ref.layout === site.layout.name)));
    const layout = wanted.layout ?? inUse[0]?.layout.name ?? (config.layouts === 'auto' ? undefined : config.layouts[0]) ?? 'openspec';
    return planProposal({ description, layout, root, existing: proposals.filter((ref) => ref.layout === layout) });
}
function casesNamed(id, specs, cases, { found }) {
    const ref = new proposal_names/* ProposalNames */.P(found.proposals).get(id);
    const owned = new Set(specs.proposals.find(({ path }) => path === ref?.path)?.cases.map(spec/* identityOf */.cu));
    const named = cases.filter((each) => owned.has((0,spec/* identityOf */.cu)(each)) || [each.id, (0,spec/* citationOf */.Rw)(each), each.group].some((name) => (0,dictionary/* keyOf */.T)(name) === (0,dictionary/* keyOf */.T)(id)));
    if (ref || named.length > 0)
        return named;
    const hint = (0,nearest/* didYouMean */.a)(id, [...found.proposals.map((each) => each.id), ...cases.map(spec/* citationOf */.Rw)]) ||
        ' `speclatch list` shows them.';
    throw new finding/* CannotJudge */.Rw('usage', `${id} is not a proposal, scenario or case.${hint}`);
}
/** The cases that a test cites, in its source or in a report that is lying around. */
async function testedCases(project, specs, cases) {
    const ledger = new verify_ledger/* Ledger */.O(cases);
    const tests = (ledger.sources = await (0,verify/* scanTests */.vB)(project));
    try {
        for (const report of await (0,reports/* findReports */.z)(project, specs, project.config.verify.results))
            (0,reports/* readReport */.t)(report, ledger);
    }
    catch (error) {
        if (!(error instanceof finding/* CannotJudge */.Rw && error.finding.rule === 'results-not-found'))
            throw error;
    }
    const features = await (0,text_files/* readTexts */.Z)(project.tree, project.tree.list('').filter((path) => path.endsWith('.feature')), limits/* LIMITS */.b.sourceBytes);
    return new Set([
        ...cases.filter((_, position) => ledger.testsByCase[position]),
        ...tests.sources.flatMap((source) => source.tests).flatMap((test) => ledger.linker().claimedBy(test)),
        ...[...features].flatMap(([path, text]) => ledger.linker().mentionedIn(text, path, '')),
    ]);
}
async function stubsPlan(project, id, chosen) {
    const specs = id === undefined ? await (0,verify/* readCases */.k0)(project) : await (0,layouts_specs/* readSpecs */.F)(project.tree, project.found);
    (0,engine_project/* assertSpecs */.p0)(project, specs.layouts);
    const clues = await cluesOf(project);
    const framework = chosen ?? RUNNERS.find((runner) => runner.isUsed(clues))?.framework;
    if (!framework)
        throw new finding/* CannotJudge */.Rw('usage', `No test runner with stubs was found. Pass --framework with one of ${Object.keys(STUB_FORMATS).join(', ')}.`);
    const duties = (0,required/* dutiesOf */.w)(specs, 'all', undefined);
    const tested = await testedCases(project, specs, duties.cases);
    const wanted = id === undefined ? duties.cases : casesNamed(id, specs, duties.cases, project);
    const cases = wanted.filter((each) => duties.dutyOf(each) === 'required' && !tested.has(each));
    return { ...planStubs({ cases, framework, files: project.tree.list('') }), findings: specs.findings.filter(finding/* isFatal */.BG) };
}
async function archivePlan(project, id, now) {
    const { tree, found, config } = project;
    const ref = new proposal_names/* ProposalNames */.P(found.proposals).get(id);
    const [proposal] = (await (0,layouts_proposals.readProposals)(tree, ref ? [ref] : [])).proposals;
    if (!proposal)
        throw new finding/* CannotJudge */.Rw('usage', `${id} is not a proposal.${(0,nearest/* didYouMean */.a)(id, found.proposals.map((each) => each.id)) || ' `speclatch list` shows them.'}`);
    if (proposal.archived)
        throw new finding/* CannotJudge */.Rw('usage', `${proposal.id} is already archived, in ${proposal.path}.`);
    const [context] = (await (0,lint_context/* proposalContexts */.tN)(project, [proposal]));
    const owned = new Set(found.sites.flatMap(({ files }) => files));
    const read = await (0,documents/* readDocuments */.r9)(tree, filesToArchive(proposal)
        .filter((path) => owned.has(path))
        .map((path) => ({ path, name: (0,source_tree/* pathBelow */.Br)(proposal.root, path) })));
    const unreadable = read.filter(documents/* isFinding */.qd);
    if (unreadable.length > 0)
        return { changes: [], findings: unreadable, steps: [] };
    return planArchive({ ...context, documents: read.filter(documents/* isDocument */.wz), rules: config.rules, now });
}

// EXTERNAL MODULE: ./src/render/terminal.ts
var terminal = __webpack_require__(71518);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/authoring.ts





async function carryOut(directory, { 'dry-run': dryRun = false }, plan) {
    return (0,command/* outcome */.b)(applyPlan(directory, await plan(await (0,engine_project/* openProject */.U8)(directory)), dryRun), terminal/* authoringText */.Ns);
}
const initCommand = (directory, flags) => carryOut(directory, flags, (project) => initPlan(project, flags.solo ?? false));
const newCommand = (directory, description, flags) => carryOut(directory, flags, (project) => newPlan(project, description, flags));
const stubsCommand = (directory, id, flags) => carryOut(directory, flags, (project) => stubsPlan(project, id, flags.framework));
const archiveCommand = (directory, id, flags) => carryOut(directory, flags, (project) => archivePlan(project, id, new Date()));


/***/ }),

/***/ 10675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readProposals: () => (/* binding */ readProposals)
});

// EXTERNAL MODULE: ./src/config/yaml.ts
var config_yaml = __webpack_require__(19211);
// EXTERNAL MODULE: ./src/markdown/document.ts + 4 modules
var markdown_document = __webpack_require__(62917);
// EXTERNAL MODULE: ./src/markdown/inline.ts
var inline = __webpack_require__(32140);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/layouts/documents.ts
var documents = __webpack_require__(85977);
// EXTERNAL MODULE: ./src/layouts/parts/declared-paths.ts
var declared_paths = __webpack_require__(64843);
// EXTERNAL MODULE: ./src/source/hash.ts
var hash = __webpack_require__(31137);
// EXTERNAL MODULE: ./src/layouts/parts/status.ts
var parts_status = __webpack_require__(40618);
;// CONCATENATED MODULE: ./src/layouts/parts/digest.ts




/** The mark in `- [x]` or `1. [~]` */
const TICK = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX~✓✔/-]?(?=\](?!\())/;
/** A line that held nothing but the status. */
const LEFTOVER = /^[\s>#|*+-]*$/;
function normativeText(document) {
    if (!(0,markdown_document/* isMarkdown */.sl)(document.name))
        return document.text.normalize('NFC').trimEnd();
    const status = (0,parts_status/* statusOf */.c)(document);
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
 * change: that goes for the status and named-path readers too. test/fixtures/stored pins it.
 */
function digestOf(ref, normative, declared, named) {
    const documents = normative
        .map((document) => [document.name.normalize('NFC').toLowerCase(), normativeText(document)])
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    return (0,hash/* sha256 */.s)(JSON.stringify([1, ref.root, ref.name, documents, declared, named]));
}

;// CONCATENATED MODULE: ./src/layouts/parts/named-paths.ts


/** Naming a file here says that it will not change. */
const EXCLUDING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const FILE_NAME = /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const LONGEST = 300;
function trimmed(word) {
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
        .filter((word) => word.length <= LONGEST && (quoted || word.includes('/')))
        .map((word) => trimmed(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
        .filter((path) => PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
        .filter((path) => FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}
/** The files, folders and globs that a document mentions, as it writes them. */
function namedPathsOf(document) {
    if (!/[/`]/.test(document.text))
        return [];
    // The digest ignores the status line, so that must not widen the scope.
    const status = (0,parts_status/* statusOf */.c)(document);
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
            .flatMap((part, index) => pathsIn(part, index % 2 === 1));
        return paths.length > 0 && (0,markdown_document/* enclosing */.fD)(block, EXCLUDING) ? [] : paths;
    });
}

// EXTERNAL MODULE: ./src/layouts/parts/questions.ts
var questions = __webpack_require__(76535);
// EXTERNAL MODULE: ./src/layouts/parts/tasks.ts
var tasks = __webpack_require__(99088);
// EXTERNAL MODULE: ./src/layouts/survey.ts
var survey = __webpack_require__(87665);
// EXTERNAL MODULE: ./src/layouts/table.ts + 4 modules
var table = __webpack_require__(26250);
;// CONCATENATED MODULE: ./src/layouts/proposals.ts














/** "Change Proposal:", "Feature Specification:", "变更提案：" */
const TITLE_PREFIX = /^(?:change proposal|feature specification|proposal|change|变更提案)\s*[:：]\s*/i;
const formatOf = (ref) => table/* LAYOUTS */.m[ref.layout].proposals;
function wantedOf(ref) {
    const { normative, tasks, state } = formatOf(ref);
    const tentative = table/* LAYOUTS */.m[ref.layout].tentative && !/^SPEC-/i.test(ref.name);
    return ref.files
        .map((path) => ({ path, name: (0,survey/* nameIn */.ZC)(ref, path), tentative }))
        .filter(({ name }) => [normative, tasks, state].some((pattern) => pattern?.test(name)));
}
function data(document) {
    const yaml = (0,config_yaml/* parseYaml */.h)(document?.text ?? '');
    return 'value' in yaml ? yaml.value : undefined;
}
/** Where the cases live in the proposal, one with none would let its code through verify untested. */
function caseless({ id, layout, file }, main, { cases, findings }) {
    if (table/* LAYOUTS */.m[layout].living || !main?.text.trim() || cases?.length || findings?.length)
        return [];
    return [
        (0,finding/* finding */.gk)('layout-empty', `No case was read from ${id}, so verify asks no test of it. Compare it with ${layout} in docs/layouts.md.`, { file, line: 1 }),
    ];
}
function proposalOf(ref, documents, unread) {
    const format = formatOf(ref);
    const main = documents.find(({ path, name }) => path === ref.file && format.main.test(name));
    const own = format.read({ ref, main, documents, data });
    if (!own)
        return undefined;
    const normative = documents.filter(({ name }) => format.normative.test(name));
    const taskFiles = documents.filter(({ name }) => format.tasks?.test(name));
    const prose = (0,collections/* unique */.Am)([...normative, ...taskFiles]).filter(({ name }) => (0,markdown_document/* isMarkdown */.sl)(name));
    const declared = (0,declared_paths/* declaredPathsOf */.M)(prose);
    const title = main && (0,markdown_document/* headingsOf */.z)(main).find(({ level }) => level === 1)?.text;
    // Verify needs neither of these, and they cost the most.
    const namedPaths = (0,collections/* lazy */.RZ)(() => (0,collections/* unique */.Am)(prose.flatMap(namedPathsOf)).sort());
    const digest = (0,collections/* lazy */.RZ)(() => digestOf(ref, normative, declared.paths, namedPaths()));
    return {
        ...ref,
        title: (0,inline/* plain */.pj)(title ?? '').replace(TITLE_PREFIX, '') || ref.name,
        status: own.status ?? (main && (0,parts_status/* statusOf */.c)(main)?.value) ?? null,
        tasks: own.tasks ?? (0,tasks/* tasksOf */.a4)(taskFiles.flatMap(({ outline }) => outline.blocks)),
        taskIds: taskFiles.flatMap(tasks/* taskIdsOf */.h1),
        openQuestions: own.questions ?? normative.flatMap((document) => (0,questions/* questionsOf */.PW)(document, document === main)),
        declaredPaths: declared.paths,
        get namedPaths() {
            return namedPaths();
        },
        get digest() {
            return digest();
        },
        cases: own.cases ?? [],
        removes: own.removes ?? [],
        documents,
        findings: [...unread, ...declared.findings, ...(own.findings ?? []), ...caseless(ref, main, own)],
    };
}
/** Reads these proposals and no others, in one batch. */
async function readProposals(tree, refs) {
    const wanted = refs.map(wantedOf);
    const read = await (0,documents/* readDocuments */.r9)(tree, wanted.flat());
    const proposals = [];
    const findings = [];
    let at = 0;
    refs.forEach((ref, index) => {
        const own = read.slice(at, (at += wanted[index]?.length ?? 0));
        const proposal = proposalOf(ref, own.filter(documents/* isDocument */.wz), own.filter(documents/* isFinding */.qd));
        if (proposal)
            proposals.push(proposal);
        else
            findings.push(...own.filter(documents/* isFinding */.qd));
    });
    return { proposals, findings };
}


/***/ })

};
;