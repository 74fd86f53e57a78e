import { DASHBOARD_FILE, TC_ID } from '../layouts/tc-registry.js';
import { plain } from '../markdown/inline.js';
import { groupBy } from '../model/collections.js';
import { finding, type Place } from '../model/finding.js';
import { some } from '../model/wording.js';
import { baseName } from '../source/tree.js';
import type { SiteRule } from './rule.js';

/** The label, and what follows it up to the next blank line. */
const EVIDENCE = /^\W{0,6}Evidence\W{0,2}[:：]\**\s*(.*(?:\n.+)*)/im;
/** `Cart.cs`, `src/Cart.cs:10-20` */
const FILE = /^[\w./\\-]+\.[A-Za-z]\w{0,7}(?=:|$)/;

export const evidenceMissing: SiteRule = ({ cases }) =>
  cases
    .filter(({ text }) => !EVIDENCE.test(text))
    .map((each) =>
      finding('evidence-missing', `${each.id} has no evidence. Add "**Evidence**: File.cs:10-20", or TBD.`, each),
    );

export const evidenceNotFound: SiteRule = ({ cases, files }) => {
  const byName = groupBy(cases.length > 0 ? files() : [], baseName);
  const exists = (name: string): boolean =>
    byName.get(baseName(name))?.some((path) => `/${path}`.endsWith(`/${name}`)) ?? false;
  return cases.flatMap((each) => {
    const evidence = EVIDENCE.exec(each.text)?.[1];
    if (evidence === undefined || /\bTBD\b/i.test(evidence)) return [];
    const named = plain(evidence)
      .split(/[\s,;()]+/)
      .flatMap((word) => FILE.exec(word.slice(0, 300))?.[0].replaceAll('\\', '/') ?? []);
    const problem = named.length > 0 ? `names ${some(named)}, which the repository lacks` : 'names no file';
    return named.some(exists)
      ? []
      : finding(
          'evidence-not-found',
          `The evidence of ${each.id} ${problem}. Point it at the code, or write TBD.`,
          each,
        );
  });
};

/** Where each ID is first written. Test names spell it with underscores. */
function idsIn(texts: Iterable<readonly [path: string, text: string]>): Map<string, Place> {
  const places = new Map<string, Place>();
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

export const tcOutOfSync: SiteRule = ({ cases, documents, tests }) => {
  if (cases.length === 0) return [];
  const sides = [
    {
      name: 'the feature document',
      places: new Map<string, Place>(cases.map((each) => [each.id.toUpperCase(), each])),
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
      ? finding(
          'tc-out-of-sync',
          `${id} is missing from ${lacking.join(' and ')}. Add it there, or remove it here.`,
          found[0]?.[1],
        )
      : [];
  });
};
