"use strict";
exports.id = 441;
exports.ids = [441];
exports.modules = {

/***/ 8441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XML_FORMATS: () => (/* binding */ XML_FORMATS)
});

// EXTERNAL MODULE: ./src/reports/format.ts
var format = __webpack_require__(7712);
// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(9800);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/reports/xml.ts



/* eslint-disable no-control-regex -- runners copy terminal output into their reports */
/** Colour codes and other control characters, raw or as `&#x1B;`. XML forbids them. */
const NOISE = /(?:\x1b|&#x0*1b;|&#0*27;)\[[\d;]*[A-Za-z]|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#x0*(?:[0-8bcef]|1[\da-f]);|&#0*(?:[0-8]|1[124-9]|2\d|3[01]);/gi;
/** The name of the first element, past the declaration and any comments. */
const rootElementOf = (head) => /<(?:\w+:)?([A-Za-z][\w-]*)/.exec(head.replace(/<!--[\s\S]*?(?:-->|$)/g, ''))?.[1]?.toLowerCase();
const localName = (name) => name.slice(name.indexOf(':') + 1).toLowerCase();
/** Streams a document past `visitor`. The first fault is reported, and what can still be read is read. */
function readXml(chunks, file, sink, visitor) {
    const parser = new saxes/* SaxesParser */.wT();
    let text = '';
    let faults = 0;
    const collect = (more) => {
        if (text.length < format/* MAX_MESSAGE_LENGTH */.uv)
            text += more.trimStart().slice(0, format/* MAX_MESSAGE_LENGTH */.uv);
    };
    parser.on('error', (error) => {
        if (faults++ > 0)
            return;
        const why = (0,finding/* errorMessage */.gJ)(error)
            .replace(/^\d+:\d+: |\.$/g, '')
            .slice(0, 100);
        const message = `The report is cut off or is not well-formed XML (${why}). Check that the test run finished, and run it again.`;
        sink.problem((0,finding/* finding */.gk)(format/* resultInvalidRule */.rh, message, { file, line: parser.line }));
    });
    // With no text handler the parser keeps no text, and captured output is most of a large report.
    parser.on('opentag', ({ name, attributes }) => {
        if (!visitor.open(localName(name), attributes, parser.line))
            return;
        parser.on('text', collect);
        parser.on('cdata', collect);
    });
    parser.on('closetag', ({ name }) => {
        visitor.close(localName(name), text);
        text = '';
        parser.off('text');
        parser.off('cdata');
    });
    let first = true;
    for (const chunk of chunks) {
        parser.write((first ? chunk.trimStart() : chunk).replace(NOISE, ''));
        first = false;
        // Past this many faults the file is not XML at all, and each further one costs a stack trace.
        if (faults > 1000)
            return;
    }
    parser.close();
}

;// CONCATENATED MODULE: ./src/reports/junit.ts


const NOT_RUN = /^(?:skip|skipped|notrun|disabled|ignored|pending|todo|undefined)$/i;
const FAILED = /^(?:fail|failed|failure|error|errored)$/i;
/** How Jest and pytest report a file that did not load. */
const CRASHED = /^(?:Test suite failed to run|collection failure)/;
/** `adds()`: a class has one such method, so a second result of that name is Gradle's retry. */
const JVM_METHOD = /^\w+\(\)$/;
/** Playwright's annotations. The others hold a reason, which may mention a case without proving it. */
const [EXPECTED_FAILURE, REASON] = ['fail', /^(?:skip|fixme|slow)$/];
function draftOf({ name = '', classname, file: source, line: sourceLine, status = '' }, suites, file, line) {
    const titles = suites.flatMap(({ attributes }) => attributes.name ?? []);
    // jest-junit names a suite after the first `describe` in its file, even for the tests of the others.
    const isJest = classname?.trim() === name.trim();
    return {
        name: (0,format/* copyString */.j5)(name.trim() || (classname ?? '')),
        status: NOT_RUN.test(status) ? 'skipped' : FAILED.test(status) ? 'failed' : 'passed',
        suites: isJest ? titles.filter((title) => name.startsWith(title) || /\.\w+$/.test(title)) : titles,
        className: isJest ? undefined : classname,
        source: source ?? suites.findLast(({ attributes }) => attributes.file)?.attributes.file,
        sourceLine: Number(sourceLine) || undefined,
        mayBeRetried: suites.at(-1)?.listsAttempts ?? JVM_METHOD.test(name),
        crashed: CRASHED.test(classname ?? ''),
        file,
        line,
    };
}
function read(chunks, file, sink) {
    const suites = [];
    let test;
    let detail = {};
    let isTodo = false;
    function crash({ attributes, line }, message) {
        sink.result({
            name: (0,format/* copyString */.j5)(attributes.name ?? 'A suite'),
            status: 'failed',
            crashed: true,
            message,
            file,
            line,
        });
    }
    function open(name, attributes, line) {
        const suite = suites.at(-1);
        if (suite && /^(?:testsuite|testcase|failure|error)$/.test(name))
            suite.isEmpty = false;
        if (name === 'testsuite')
            suites.push({ attributes, line, isEmpty: true });
        else if (name === 'testcase')
            [test, isTodo] = [draftOf(attributes, suites, file, line), false];
        else if (suite && name === 'property' && attributes.name === 'go.version')
            suite.listsAttempts = true;
        detail = attributes;
        return name === 'failure' || name === 'error' || name === 'property';
    }
    function closeInTest(current, name, text) {
        if (name === 'testcase') {
            sink.result(current);
            test = undefined;
        }
        else if ((name === 'failure' || name === 'error') && !isTodo) {
            current.status = 'failed';
            current.message ??= (0,format/* copyString */.j5)((detail.message || text).slice(0, format/* MAX_MESSAGE_LENGTH */.uv));
            current.crashed ||= CRASHED.test(current.message);
        }
        else if (name === 'skipped') {
            // node:test lets a todo test fail, and says so with both elements.
            isTodo = detail.type === 'todo';
            if (isTodo || current.status !== 'failed')
                current.status = 'skipped';
        }
        else if (name === 'flakyfailure' || name === 'flakyerror')
            current.flaky = true;
        else if (name === 'property' && detail.name === EXPECTED_FAILURE) {
            if (current.status === 'passed')
                current.status = 'skipped';
        }
        else if (name === 'property' && !REASON.test(detail.name ?? ''))
            current.properties = [...(current.properties ?? []), `${detail.name ?? ''}: ${detail.value ?? text}`];
    }
    function close(name, text) {
        if (test) {
            closeInTest(test, name, text);
            return;
        }
        if (name === 'failure' || name === 'error')
            crash(suites.at(-1) ?? { attributes: {}, line: 1, isEmpty: false }, (0,format/* copyString */.j5)(detail.message ?? text));
        const suite = name === 'testsuite' ? suites.pop() : undefined;
        // Declared totals are ignored, except where they are the only trace of a suite that never got to a test.
        if (suite?.isEmpty && Number(suite.attributes.errors ?? 0) + Number(suite.attributes.failures ?? 0) > 0)
            crash(suite, 'It reports errors and ran no test.');
    }
    readXml(chunks, file, sink, { open, close });
}
const junit = {
    name: 'JUnit XML',
    matches: (head) => /^test(?:suites?|case)$/.test(rootElementOf(head) ?? ''),
    read,
};

;// CONCATENATED MODULE: ./src/reports/trx.ts


const PASSED = /^(?:passed|passedbutrunaborted|warning|completed)$/i;
const SKIPPED = /^(?:notexecuted|inconclusive|pending|notrunnable)$/i;
/** An outcome that is not known to be harmless is a failure. */
const statusOf = (outcome = '') => PASSED.test(outcome) ? 'passed' : SKIPPED.test(outcome) ? 'skipped' : 'failed';
/** Results come before the definitions that hold their classes and traits, so they are handed over at the end. */
function trx_read(chunks, file, sink) {
    const runs = [];
    const definitions = new Map();
    /** A data-driven test holds a result for each of its rows. Each open one has where those start in `runs`. */
    const openRuns = [];
    let definition;
    let summary;
    function open(name, attributes, line) {
        const value = (key) => (0,format/* copyString */.j5)(attributes[key] ?? '');
        if (name === 'unittestresult') {
            const run = { testId: value('testId'), name: value('testName'), status: statusOf(attributes.outcome), line };
            openRuns.push({ run, firstRow: runs.push(run) });
        }
        else if (name === 'resultsummary')
            summary = { testId: '', name: 'The test run', status: statusOf(attributes.outcome), line };
        else if (name === 'unittest')
            definitions.set(value('id'), (definition = { properties: [] }));
        else if (name === 'testmethod' && definition) {
            definition.className = value('className').split(',')[0];
            definition.method = value('name');
            definition.properties.push(definition.method);
        }
        else if (name === 'testcategoryitem')
            definition?.properties.push(value('TestCategory'));
        return name === 'message' || name === 'value' || name === 'text';
    }
    function closeRun() {
        const { run, firstRow } = openRuns.pop() ?? {};
        const rows = runs.slice(firstRow);
        if (run?.status === 'passed' && rows.length > 0 && rows.every(({ status }) => status === 'skipped'))
            run.status = 'skipped';
    }
    function close(name, text) {
        const run = openRuns.at(-1)?.run;
        if (name === 'message' && run)
            run.message ??= (0,format/* copyString */.j5)(text);
        else if (name === 'text' && summary)
            summary.message ??= (0,format/* copyString */.j5)(text);
        else if (name === 'value')
            definition?.properties.push((0,format/* copyString */.j5)(text));
        else if (name === 'unittestresult')
            closeRun();
        else if (name === 'unittest')
            definition = undefined;
    }
    readXml(chunks, file, sink, { open, close });
    const results = runs.map(({ testId, ...rest }) => ({ ...rest, ...definitions.get(testId), file }));
    for (const result of results)
        sink.result(result);
    // A test host that crashed leaves only passes behind, under a summary that says otherwise.
    if (summary?.status === 'failed' && !runs.some(({ status }) => status === 'failed'))
        sink.result({ ...summary, crashed: true, file });
}
const trx = { name: 'TRX', matches: (head) => rootElementOf(head) === 'testrun', read: trx_read };

;// CONCATENATED MODULE: ./src/reports/xml-formats.ts


const XML_FORMATS = [junit, trx];


/***/ })

};
;