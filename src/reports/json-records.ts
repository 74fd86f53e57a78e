import type { ReportFormat } from './format.js';
import { readJsonArrays } from './json-stream.js';
import { readRecords } from './jsonl.js';

/** The records of JSONL in one JSON array. */
export const jsonRecords: ReportFormat = {
  name: 'JSON records',
  matches: (head) => /^\s*\[\s*(?:\]\s*$|\{[^{}]{0,2000}"id"\s*:)/i.test(head),
  statesIds: true,
  read: (chunks, file, sink) =>
    readRecords(file, sink, (visit) => readJsonArrays(chunks, file, sink, [''], (json) => visit(json, 1))),
};
