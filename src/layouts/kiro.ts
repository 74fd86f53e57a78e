import { blocksIn, enclosing, headingsOf, linesOf, sourceOf } from '../markdown/document.js';
import { labelOf, plain } from '../markdown/inline.js';
import { isRecord, valueAt } from '../model/collections.js';
import type { Block, Document, Heading, Item } from '../model/document.js';
import { finding } from '../model/finding.js';
import type { Case, ProposalRef } from '../model/spec.js';
import { excerpt } from '../model/wording.js';
import type { Layout, Reading } from './layout.js';
import { caseIn } from './parts/definitions.js';
import { statusOf } from './parts/status.js';
import { hiddenByUnclosed, unread } from './parts/unread.js';

/** `Requirement 2: Login`, `REQ-2`, `要件 2`, `需求2` */
const LABELLED =
  /^(?:\d+\. )?(?:req(?:uirement|uisito|uerimiento)?|exigence|anforderung|требование|要件|需求|요구사항)[ :：#-]*0*(\d+(?:\.\d+)*)/i;
/** `2. Login` */
const NUMBERED = /^(\d+)\.(?!\d)/;
const CRITERIA = /acceptance criteria|受け?入れ?(?:基準|条件)|验收(?:标准|条件)|驗收(?:標準|條件)/;
/** A criterion that carries its whole number: `2.3 WHEN …` */
const SPELLED_OUT = /^(\d+\.\d+)[.:]? +(.+)/;

/** A bug fix spec numbers its clauses itself. Those under "Current Behavior" describe the defect, and are no cases. */
const WANTED_BEHAVIOUR = /^(?:expected|unchanged) behaviou?r/;
const NOTES = /^(?:notes?|examples?|rationale|备注|備考)/;

const spelledOutIn = (blocks: readonly Block[]) =>
  linesOf(blocks).flatMap(({ text, line }) => {
    const [, id, title = ''] = SPELLED_OUT.exec(plain(text)) ?? [];
    return id === undefined ? [] : { id, title: excerpt(title, 200), text, line };
  });

function criteriaOf(document: Document, heading: Heading, number: string) {
  const own = blocksIn(document, heading).filter(
    (block) => (enclosing(block, LABELLED) ?? heading).line <= heading.line,
  );
  const labelled = own.filter((block) => (enclosing(block, CRITERIA)?.line ?? 0) > heading.line);
  const blocks = labelled.length > 0 ? labelled : own;
  const listed = blocks.filter(
    (block): block is Item => block.kind === 'item' && block.depth === 0 && block.number !== undefined,
  );
  const notes = blocks.find(
    ({ kind, text, line }) => kind !== 'item' && line > (listed[0]?.line ?? 0) && NOTES.test(labelOf(text)),
  );
  const items = listed.filter(({ line }) => line < (notes?.line ?? Infinity));
  if (items.length === 0) return spelledOutIn(blocks).filter(({ id }) => id.startsWith(`${number}.`));
  // Tests and tasks cite the numbers as written, so a gap left by a deleted criterion stays a gap.
  const isNumbered = items.every((item, index) =>
    index === 0 ? item.number === 1 : Number(item.number) > Number(items[index - 1]?.number),
  );
  return items
    .map((item, index) => ({
      id: `${number}.${isNumbered ? Number(item.number) : index + 1}`,
      title: excerpt(plain(item.text), 200),
      text: sourceOf(document, item),
      line: item.line,
    }))
    .filter(({ title }) => !title.startsWith('~~'));
}

function readBugFix(ref: ProposalRef, { outline }: Document): Reading {
  const clauses = spelledOutIn(outline.blocks.filter((block) => enclosing(block, WANTED_BEHAVIOUR)));
  return { cases: [...new Map(clauses.map((clause) => [clause.id, caseIn(ref, clause)])).values()], findings: [] };
}

function readRequirements(ref: ProposalRef, document: Document): Reading {
  const headings = headingsOf(document).map((heading) => ({ heading, words: plain(heading.text).normalize('NFKC') }));
  const isLabelled = headings.some(({ words }) => LABELLED.test(words));
  const cases = new Map<string, Case>();
  const counted: Heading[] = [];
  const findings = hiddenByUnclosed(document, /^#+ *(?:requirement|要件|需求)/i);
  for (const { heading, words } of headings) {
    const number = (isLabelled ? LABELLED.exec(words) : heading.level === 3 ? NUMBERED.exec(words) : null)?.[1];
    if (number === undefined) {
      const isOrphan =
        CRITERIA.test(labelOf(heading.text)) &&
        !counted.some(({ line, end }) => line < heading.line && heading.line <= end);
      if (isOrphan)
        findings.push(
          unread(document, heading.line, heading.section?.text ?? words, 'Put its criteria under "### Requirement N".'),
        );
      continue;
    }
    counted.push(heading);
    const criteria = criteriaOf(document, heading, number);
    const isParent = headings.some((other) => other.heading.section === heading && LABELLED.test(other.words));
    if (criteria.length === 0 && !isParent)
      findings.push(unread(document, heading.line, words, 'Number its acceptance criteria: "1. WHEN …".'));
    if (criteria.some(({ id }) => cases.has(id))) {
      const message = `Requirement ${number} is already defined above, so criteria with the same numbers count once. Renumber it.`;
      findings.push(finding('case-duplicate', message, { file: document.path, line: heading.line }));
    }
    for (const each of criteria) if (!cases.has(each.id)) cases.set(each.id, caseIn(ref, each, { requirement: words }));
  }
  return { cases: [...cases.values()], findings };
}

/** cc-sdd records an approval for each phase in spec.json. */
function statusIn(state: unknown): string | undefined {
  const approvals = valueAt(state, 'approvals');
  const phases = isRecord(approvals) ? Object.values(approvals) : [];
  if (phases.length === 0) return undefined;
  return phases.every((phase) => valueAt(phase, 'approved') === true) ? 'approved' : 'draft';
}

export const kiro: Layout = {
  name: 'kiro',
  folders: ['.kiro/specs'],
  marker: /\.md$/i,
  proposals: {
    locate(path) {
      const name = /^\.kiro\/specs\/([^/]+)\//.exec(path)?.[1];
      return name === undefined ? undefined : { name, path: `.kiro/specs/${name}` };
    },
    main: /^(?:requirements|bugfix)\.md$/i,
    needsMain: true,
    normative: /^(?:requirements|bugfix|design)\.md$/i,
    tasks: /^tasks\.md$/i,
    state: /^spec\.json$/i,
    read: ({ ref, main, documents, data }) => ({
      ...(main && (/^bugfix/i.test(main.name) ? readBugFix : readRequirements)(ref, main)),
      // spec.json has no word for finished, so `speclatch archive` writes that in the requirements.
      status:
        main && statusOf(main)?.value === 'completed'
          ? undefined
          : statusIn(data(documents.find(({ name }) => /^spec\.json$/i.test(name)))),
    }),
  },
};
