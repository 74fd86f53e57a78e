import { blocksIn, headingsOf, linesOf } from '../../../markdown/document.js';
import { normalizeLabel, plainText } from '../../../markdown/inline.js';
import { memoizeWeakly } from '../../../model/collections.js';
import type { Block, Document, Heading } from '../../../model/document.js';

export type Operation = 'ADDED' | 'MODIFIED' | 'REMOVED' | 'RENAMED';

const OPERATION = /^(added|modified|removed|renamed) requirements?$/;
const REQUIREMENT = /^(?:\d+(?:\.\d+)*\.? )?(?:requirement|需求) ?[:：] */i;
/** `Scenario:`, `Scenario 2:`, `场景：` */
export const SCENARIO = /^(?:\d+(?:\.\d+)*\.? )?(?:scenario(?: outline)?|场景|場景) ?[\d.]* ?[:：] */i;
/** The team's own ID in a heading: `[AB-CLI-007]` */
const OWN_ID = /[[(]([A-Z][A-Z0-9]*(?:[-.][A-Z0-9]+)*[-.]\d+[a-z]?)[\])]/;
/** ``- FROM: `### Requirement: Login` `` */
const RENAME = /^(FROM|TO) ?[:：] *(?:#+ *)?(?:requirement ?[:：] *)?(.+)$/i;

export interface NamedHeading {
  readonly name: string;
  /** An ID that the team put in the heading. */
  readonly ownId: string | undefined;
  readonly heading: Heading;
}

export interface Requirement extends NamedHeading {
  /** Undefined in a living spec. */
  readonly operation: Operation | undefined;
  /** The text between its heading and its first scenario. */
  readonly statement: string;
  readonly scenarios: readonly NamedHeading[];
}

export interface Rename {
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly line: number;
}

/** Names match in any letter case and spacing. */
export const normalizeName = (name: string): string => name.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();

export const operationOf = (heading: Heading | undefined): Operation | undefined =>
  heading && /requirement/i.test(heading.text)
    ? (OPERATION.exec(normalizeLabel(heading.text))?.[1]?.toUpperCase() as Operation | undefined)
    : undefined;

/** A heading's name, if it has this label. */
function parseNamedHeading(heading: Heading, label: RegExp): NamedHeading | undefined {
  const ownId = OWN_ID.exec(heading.text)?.[1];
  const words = plainText(ownId ? heading.text.replace(OWN_ID, '') : heading.text).replace(/\s{2,}/g, ' ');
  const lead = label.exec(words)?.[0];
  return lead === undefined ? undefined : { name: words.slice(lead.length), ownId, heading };
}

/** A removal may be written as a list item: ``- `### Requirement: Old` `` */
function asHeading(block: Block): Heading | undefined {
  if (block.kind === 'heading') return block;
  const isRemoval = block.kind === 'item' && block.text.startsWith('`#') && operationOf(block.section) === 'REMOVED';
  return isRemoval
    ? { ...block, kind: 'heading', level: 3, text: plainText(block.text).replace(/^#+ */, '') }
    : undefined;
}

/** OpenSpec takes any subheading for a scenario. One without the label must at least have steps. */
function scenarioAt(document: Document, heading: Heading): NamedHeading | undefined {
  const isStep = ({ text, section }: Block): boolean => section === heading && /^\W*(?:given|when|then)\b/i.test(text);
  return (
    parseNamedHeading(heading, SCENARIO) ??
    (blocksIn(document, heading).some(isStep) ? parseNamedHeading(heading, /^/) : undefined)
  );
}

export const readRequirements = memoizeWeakly((document: Document): readonly Requirement[] => {
  const requirements: (Requirement & { statement: string; scenarios: NamedHeading[] })[] = [];
  for (const block of document.outline.blocks) {
    const heading = asHeading(block);
    const requirement = heading && parseNamedHeading(heading, REQUIREMENT);
    const current = requirements.at(-1);
    if (requirement)
      requirements.push({ ...requirement, operation: operationOf(heading.section), statement: '', scenarios: [] });
    else if (!current || block.line > current.heading.end) continue;
    else if (heading) current.scenarios.push(...[scenarioAt(document, heading)].filter((each) => each !== undefined));
    else if (block.section === current.heading) current.statement += current.statement ? `\n${block.text}` : block.text;
  }
  return requirements;
});

/** A FROM with no TO, or the reverse, is kept as half a rename for lint to report. */
export function readRenames(document: Document): Rename[] {
  const renames: { from: string | undefined; to: string | undefined; line: number }[] = [];
  const sections = headingsOf(document).filter((heading) => operationOf(heading) === 'RENAMED');
  for (const { text, line } of linesOf(sections.flatMap((heading) => blocksIn(document, heading)))) {
    const [, side, written] = RENAME.exec(plainText(text)) ?? [];
    const name = written?.replace(OWN_ID, '').trim();
    const last = renames.at(-1);
    if (side?.toUpperCase() === 'FROM') renames.push({ from: name, to: undefined, line });
    else if (side && last && last.to === undefined) last.to = name;
    else if (side) renames.push({ from: undefined, to: name, line });
  }
  return renames;
}
