import { baseName } from '../../files/tree.js';
import { plainText } from '../../markdown/inline.js';
import { groupBy } from '../../model/collections.js';
import type { FileLocation } from '../../model/finding.js';
import { formatList } from '../../model/text.js';
import { problem, type LayoutLint, type LintRule } from '../lint-rule.js';
import { DASHBOARD_FILE, TC_ID } from './index.js';

/** The label, and what follows it up to the next blank line. */
const EVIDENCE = /^\W{0,6}Evidence\W{0,2}[:：]\**\s*(.*(?:\n.+)*)/im;
/** `Cart.cs`, `src/Cart.cs:10-20` */
const FILE = /^[\w./\\-]+\.[A-Za-z]\w{0,7}(?=:|$)/;

const evidenceMissing: LintRule = {
  id: 'evidence-missing',
  level: 'warning',
  description: 'A test case has no `Evidence:` line.',
  checkLayout: ({ cases }) =>
    cases
      .filter(({ text }) => !EVIDENCE.test(text))
      .map((each) => problem(`${each.id} has no evidence. Add "**Evidence**: File.cs:10-20", or TBD.`, each)),
};

const evidenceNotFound: LintRule = {
  id: 'evidence-not-found',
  level: 'warning',
  description: 'Evidence names no file that exists.',
  checkLayout: ({ cases, files }) => {
    const byName = groupBy(cases.length > 0 ? files() : [], baseName);
    const exists = (name: string): boolean =>
      byName.get(baseName(name))?.some((path) => `/${path}`.endsWith(`/${name}`)) ?? false;
    return cases.flatMap((each) => {
      const evidence = EVIDENCE.exec(each.text)?.[1];
      if (evidence === undefined || /\bTBD\b/i.test(evidence)) return [];
      const named = plainText(evidence)
        .split(/[\s,;()]+/)
        .flatMap((word) => FILE.exec(word.slice(0, 300))?.[0].replaceAll('\\', '/') ?? []);
      const fault = named.length > 0 ? `names ${formatList(named)}, which the repository lacks` : 'names no file';
      return named.some(exists)
        ? []
        : problem(`The evidence of ${each.id} ${fault}. Point it at the code, or write TBD.`, each);
    });
  },
};

/** Where each ID is first written. Test names spell it with underscores. */
function idsIn(texts: Iterable<readonly [path: string, text: string]>): Map<string, FileLocation> {
  const places = new Map<string, FileLocation>();
  for (const [file, text] of texts) {
    (/TC[-_]/i.test(text) ? text.split('\n') : []).forEach((line, index) => {
      for (const [id] of line
        .replace(/(?<=TC\w{0,30})_/gi, '-')
        .replaceAll('_', ' ')
        .matchAll(new RegExp(TC_ID, 'gi'))) {
        if (!places.has(id.toUpperCase())) places.set(id.toUpperCase(), { file, line: index + 1 });
      }
    });
  }
  return places;
}

const tcOutOfSync: LintRule = {
  id: 'tc-out-of-sync',
  level: 'warning',
  description: 'The feature document, the dashboard and the tests do not all have an ID.',
  checkLayout: ({ cases, documents, tests }) => {
    if (cases.length === 0) return [];
    const sides = [
      {
        name: 'the feature document',
        places: new Map<string, FileLocation>(cases.map((each) => [each.id.toUpperCase(), each])),
      },
      {
        name: 'the dashboard in docs/test-specs/',
        places: idsIn(documents.filter(({ name }) => DASHBOARD_FILE.test(name)).map(({ path, text }) => [path, text])),
      },
      { name: 'the tests', places: idsIn(tests) },
    ];
    return [
      ...groupBy(
        sides.flatMap(({ places }) => [...places]),
        ([id]) => id,
      ),
    ].flatMap(([id, found]) => {
      const lacking = sides.filter(({ places }) => !places.has(id)).map(({ name }) => name);
      return lacking.length > 0
        ? problem(`${id} is missing from ${lacking.join(' and ')}. Add it there, or remove it here.`, found[0]?.[1])
        : [];
    });
  },
};

export const lint: LayoutLint = {
  reads: [DASHBOARD_FILE],
  readsTests: true,
  rules: [evidenceMissing, evidenceNotFound, tcOutOfSync],
};
