// The parts that the layouts' templates share.
import { baseName } from '../../files/tree.js';
import type { NewProposalDetails } from '../template.js';
import { localTime } from './change-folders.js';
import { sectionLines } from './section-edits.js';

/** What `speclatch new` leaves for a person to write. */
export const BLANK = /\[FILL IN: [^\]]{0,200}\]/;
export const blank = (hint: string): string => `[FILL IN: ${hint}]`;

export const paragraphs = (...parts: readonly string[]): string => `${parts.join('\n\n')}\n`;

export const PATHS = `---\npaths:\n  - '${blank('a glob for the code that this may change, such as src/cart/**')}'\n---`;
export const WHY = blank('the problem, who has it, and why it matters now');
export const WHAT = blank('what will be different');
export const BEHAVIOUR = blank('what the system does');
export const STEPS = `- **GIVEN** ${blank('the starting state')}\n- **WHEN** ${blank('what happens')}\n- **THEN** ${blank('what can be observed')}`;
export const TASK = blank('the first step');

export const addedRequirement = (title: string): string =>
  paragraphs(
    '## ADDED Requirements',
    `### Requirement: ${title}`,
    `The system SHALL ${BEHAVIOUR}.`,
    `#### Scenario: ${blank('a name for one way it is used')}`,
    STEPS,
  );

export const inFolder = (folder: string, files: Readonly<Record<string, string>>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** `add-login` changes the capability `login`. */
export const capabilityFor = (slug: string): string => slug.replace(/^(?:add|create|implement|update|fix)-/, '');

/** A delta that repeats living requirements, to be edited. `note` goes under each heading. */
export const modifiedRequirements = (
  { spec, requirements }: NonNullable<NewProposalDetails['modified']>,
  note?: string,
): string =>
  paragraphs(
    '## MODIFIED Requirements',
    ...requirements.map(({ heading }) =>
      sectionLines(spec, heading)
        .toSpliced(1, 0, ...(note ? [note] : []))
        .join('\n'),
    ),
  );

export const isoDate = (now: Date): string => localTime(now).slice(0, 3).join('-');

/** `2026-04-28-`, `20260428-` or `20260428-093000-` */
const DATE_PREFIX = /^(?:\d{4}-\d\d-\d\d|20\d{6})(?:-\d{4}(?:\d\d)?)?-/;

/** Where most proposals are named by their date, the new one's name in the same form. */
export function datedName({ existing, slug, now }: NewProposalDetails): string | undefined {
  const prefixes = existing
    .filter(({ archived }) => !archived)
    .map(({ path }) => DATE_PREFIX.exec(baseName(path))?.[0]);
  const dated = prefixes.filter((prefix) => prefix !== undefined);
  if (dated.length * 2 <= prefixes.length) return undefined;
  const digits = Array.from([...localTime(now), String(now.getSeconds()).padStart(2, '0')].join(''));
  return `${dated.at(-1)?.replace(/\d/g, () => digits.shift() ?? '0') ?? ''}${slug}`;
}

/** `[FEATURE NAME]`, `{{title}}` or `$ARGUMENTS`, but not the text of a link. */
const PLACEHOLDER = /\[([A-Za-z#][\w #-]{2,20})\](?![([])|\{\{ ?([\w -]{2,20}?) ?\}\}|\$(ARGUMENTS)/g;

/** Fills in what a team's own template asks for and is known. `name` is the proposal's folder or file. */
export function fillTemplate(text: string, { title, slug, now, author }: NewProposalDetails, name = slug): string {
  const values: readonly (readonly [RegExp, string | undefined])[] = [
    [/^(?:(?:feature|spec) (?:name|title)|feature|title|arguments|description)$/, title],
    [/^(?:(?:###|nnn) feature name|(?:feature )?slug|branch(?: name)?)$/, name],
    [/^(?:date|yyyy mm dd)$/, isoDate(now)],
    [/^author(?: name)?$/, author],
  ];
  return text.replace(PLACEHOLDER, (whole, ...groups: readonly (string | undefined)[]) => {
    const key = (groups[0] ?? groups[1] ?? groups[2] ?? '').toLowerCase().replace(/[_-]/g, ' ');
    return values.find(([pattern]) => pattern.test(key))?.[1] ?? whole;
  });
}

/** `042-login` or `SPEC-042`, but not the year of `2026-04-28-login` */
const LEADING_NUMBER = /^(?:SPEC-)?(\d{1,5})(?!\d|-\d\d-\d\d-)/i;

/** One more than the highest number that these proposals' names start with. */
export function nextNumber(existing: NewProposalDetails['existing'], digits: number): string {
  const highest = existing.reduce((most, { name }) => Math.max(most, Number(LEADING_NUMBER.exec(name)?.[1] ?? 0)), 0);
  return String(highest + 1).padStart(digits, '0');
}
