import type { Layout } from './layout.js';
import { readTestCases } from './openlogos-cases.js';
import { changeFolders } from './parts/change-folders.js';

/** Smoke cases run against a deployment, so a pull request does not owe them. */
const CASE_FILE = String.raw`test/(?!(?:.*/)?smoke/).*test[-_ ]cases\.md$`;
const DELTA_CASE_FILE = new RegExp(`^deltas/${CASE_FILE}`, 'i');

export const openlogos: Layout = {
  name: 'openlogos',
  folders: ['logos'],
  marker: /^logos\/(?:resources|changes)\//i,
  requiresAll: true,
  living: { files: new RegExp(`^logos/resources/${CASE_FILE}`, 'i'), read: readTestCases },
  proposals: {
    ...changeFolders('logos', 'deltas'),
    read: ({ ref, documents }) => ({
      cases: documents
        .filter(({ name }) => DELTA_CASE_FILE.test(name))
        .flatMap((document) => readTestCases(document, ref.root, true).cases),
    }),
  },
  // OpenLogos merges a delta before the code is written. Until then its cases are not part of the spec.
  combine: (living) => living,
  pointer: { file: 'logos/.openlogos-guard', key: 'activeChange' },
  results: {
    path: 'logos/resources/verify/test-results.jsonl',
    setting: ['logos/logos.config.json', 'verify', 'result_path'],
  },
};
