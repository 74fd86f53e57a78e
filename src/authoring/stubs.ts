import { slugOf } from '../ids/slug.js';
import { BLANK } from '../lint/proposal-rules.js';
import { cellsOf, plain, withoutComments } from '../markdown/inline.js';
import { groupBy } from '../model/collections.js';
import { citationOf, type Case } from '../model/spec.js';
import { count, excerpt } from '../model/wording.js';
import { citeOf } from '../verify/judge.js';
import { oneLine, shortSlug } from './naming.js';
import { create, type Plan } from './plan.js';
import { STUB_FORMATS, type Framework, type Stub, type StubFormat } from './stub-formats.js';

const MOST_STEPS = 20;
const STEP = /\b(?:given|when|then|and|but|if|while|shall|must|should)\b|[✅❌]|前置|当|那么|则/i;

export interface StubRequest {
  readonly cases: readonly Case[];
  readonly framework: Framework;
  /** Every file in the repository. */
  readonly files: readonly string[];
}

/** A case's text may mention other cases. In a test that would cite them, and one pass would prove them all. */
const withoutIds = (text: string): string =>
  oneLine(text)
    .replace(/(?<![a-z])(N?FR|AC|EC|UT|ST|TC)[-_./‐‑–]?(?=[A-Z]*[-_]?[A-Z]*\d)/gi, '$1 ')
    .replace(/\b(req(?:uirement)?s?|要件|需求)(?=\W{0,5}\d)/gi, '$1 no.')
    .replace(/\[(?=[A-Z][A-Z0-9.-]+\])([A-Z0-9]+)-/g, '[$1 ');

function stepsOf({ text, layout }: Case): string[] {
  // An OpenLogos row ends in its precondition, its input and what is expected.
  const cells = text.startsWith('|') ? cellsOf(text).slice(2).slice(-3).map(plain) : [];
  if (cells.length > 0)
    return cells.map((cell, index) => `${['Given', 'When', 'Then'][3 - cells.length + index] ?? ''} ${cell}`);
  const body = layout === 'openspec' || layout === 'spec-driven' ? text.slice(text.indexOf('\n#')) : text;
  const entries = withoutComments(body)
    .replace(/```[\s\S]*?(?:```|$)/g, '')
    .split(/\n(?=\s*(?:[-*+#]|\d+\.|\**(?:given|when|then|and)\b))|\n\n/i);
  return entries
    .filter((entry) => !/^\s*#/.test(entry) && STEP.test(entry))
    .map((entry) => plain(entry.replace(/^\s*(?:[-*+]|\d+\.) +(?:\[.\] )?/, '')))
    .slice(0, MOST_STEPS);
}

function distinct(name: string, isTaken: (name: string) => boolean, joint: string): string {
  let free = name;
  for (let attempt = 2; isTaken(free); attempt++) free = `${name}${joint}${attempt}`;
  return free;
}

export function planStubs({ cases, framework, files }: StubRequest): Plan {
  const format: StubFormat = STUB_FORMATS[framework];
  const folder =
    ['tests', 'test', '__tests__'].find((name) => files.some((file) => file.startsWith(`${name}/`))) ??
    (framework === 'pytest' ? 'tests' : 'test');
  const script = files.includes('tsconfig.json') ? 'ts' : 'js';
  const paths = new Set(files.map((file) => file.toLowerCase()));
  // Go puts every stub in one package, so a name is used once in all the files.
  const identifiers = new Set<string>();
  const stubOf = (each: Case): Stub => {
    const base =
      citationOf(each)
        .replace(/[^A-Za-z0-9]+/g, '_')
        .replace(/^_|_$/g, '')
        .slice(0, 80) || 'case';
    const identifier = distinct(base, (name) => identifiers.has(name), '_v');
    identifiers.add(identifier);
    return {
      cite: oneLine(citeOf(each)),
      identifier,
      title: withoutIds(excerpt(each.title)),
      steps: stepsOf(each).map((step) => withoutIds(excerpt(step, 400))),
    };
  };

  const ready = cases.filter(({ title }) => !BLANK.test(title));
  const changes = [...groupBy(ready, ({ group }) => group)].map(([group, own]) => {
    const pathOf = (slug: string): string => format.path(slug, folder, script);
    const path = pathOf(
      distinct(shortSlug(slugOf(group).split('-')) || 'spec', (slug) => paths.has(pathOf(slug).toLowerCase()), '-'),
    );
    paths.add(path.toLowerCase());
    return create(path, format.text(own.map(stubOf), withoutIds(group)));
  });
  const unnamed = cases.length - ready.length;
  const steps = [
    ...(ready.length > 0 ? [`Write ${count(ready.length, 'test')}. Each fails until you do.`] : []),
    ...(unnamed > 0 ? [`Fill in the blanks of ${count(unnamed, 'case')} first, then run this again.`] : []),
  ];
  return { changes, steps: cases.length > 0 ? steps : ['Nothing to do: every case has a test.'] };
}
