import { isRecord, textOf, valueAt } from '../model/collections.js';
import { finding } from '../model/finding.js';
import type { TestResult, TestStatus } from '../model/test-result.js';
import { excerpt } from '../model/wording.js';
import { MESSAGE_LENGTH, type ResultFormat, type Sink } from './format.js';
import { eachLine, parseJson } from './lines.js';

const STATUSES = new Map<unknown, TestStatus>([
  ['pass', 'passed'],
  ['passed', 'passed'],
  ['fail', 'failed'],
  ['failed', 'failed'],
  ['skip', 'skipped'],
  ['skipped', 'skipped'],
]);
const EXAMPLE = 'Each line is one object, such as {"id":"UT-S01-01","status":"pass"}.';

type Entry = Readonly<Record<string, unknown>>;

const inLowerCase = (entry: Entry): Entry =>
  Object.fromEntries(Object.entries(entry).map(([key, value]) => [key.trim().toLowerCase(), value]));

/** `S01` fits `UT-S01-02` and `UT-S01.1-02`. An ID with no scenario number fits any. */
function contradicts(scenario: string, id: string): boolean {
  if (id.includes(`-${scenario}-`)) return false;
  const [stated, own] = [/^S(\d+)/i.exec(scenario)?.[1], /^[US]T-S(\d+)/i.exec(id)?.[1]];
  return stated !== undefined && own !== undefined && Number(stated) !== Number(own);
}

function read(chunks: Iterable<string>, file: string, sink: Sink): void {
  /** Nearly every line is a plain pass, of which only the line number needs keeping. */
  const latest = new Map<string, TestResult | number>();
  eachLine(chunks, (text, line) => {
    const json = text.length > 1 ? parseJson(text) : undefined;
    if (!isRecord(json)) {
      if (text.trim())
        sink.problem(finding('result-invalid', `This line is not a JSON object. ${EXAMPLE}`, { file, line }));
      return;
    }
    const entry = json.id === undefined || json.status === undefined ? inLowerCase(json) : json;
    const id = textOf(entry.id)?.trim();
    const status = STATUSES.get(entry.status) ?? STATUSES.get(textOf(entry.status)?.trim().toLowerCase());
    if (!id || !status) {
      const problem = id ? `The status of ${excerpt(id)} must be pass, fail or skip.` : 'This line has no "id".';
      sink.problem(finding('result-invalid', `${problem} ${EXAMPLE}`, { file, line }));
      return;
    }
    if (typeof entry.scenario === 'string' && contradicts(entry.scenario, id)) {
      const message = `${excerpt(id)} is reported under scenario ${excerpt(entry.scenario)}. Correct the ID or the scenario.`;
      sink.problem(finding('scenario-mismatch', message, { file, line }));
    }
    const earlier = latest.get(id);
    const flaky = status === 'passed' && typeof earlier === 'object' && (earlier.status === 'failed' || earlier.flaky);
    const message =
      status === 'failed'
        ? (textOf(entry.error) ?? textOf(valueAt(entry.error, 'message')))?.slice(0, MESSAGE_LENGTH)
        : undefined;
    const isPlain = status === 'passed' && !flaky && entry.name === undefined;
    latest.set(id, isPlain ? line : { id, name: textOf(entry.name) ?? id, status, message, flaky, file, line });
  });
  latest.forEach((kept, id) =>
    sink.result(typeof kept === 'object' ? kept : { id, name: id, status: 'passed', file, line: kept }),
  );
}

/** The OpenLogos format. The last line for an ID wins. */
export const jsonl: ResultFormat = {
  name: 'JSONL',
  matches: (head) =>
    head.trim() === '' || /^[ \t]*\{.{0,2000}"(?:id|status)"/im.test(head) || /^\s*\{[^\n]*\s*$/.test(head),
  statesIds: true,
  read,
};
