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

/** `2026-04-28-`, `260428-`, `20260428-` or `20260428-093000-` */
const DATE_PREFIX = /^(?:\d{4}-\d\d-\d\d|20\d{6}|[2-9]\d[01]\d[0-3]\d)(?:-\d{4}(?:\d\d)?)?-/;

/** Where most proposals are named by their date, the new one's name in the same form. */
export function datedName({ existing, slug, now }: NewProposalDetails): string | undefined {
  const prefixes = existing
    .filter(({ archived }) => !archived)
    .map(({ path }) => DATE_PREFIX.exec(baseName(path))?.[0]);
  const dated = prefixes.filter((prefix) => prefix !== undefined);
  if (dated.length * 2 <= prefixes.length) return undefined;
  const time = [...localTime(now), String(now.getSeconds()).padStart(2, '0')].join('');
  const digits = Array.from(/^\d{6}-/.test(dated.at(-1) ?? '') ? time.slice(2) : time);
  return `${dated.at(-1)?.replace(/\d/g, () => digits.shift() ?? '0') ?? ''}${slug}`;
}

/** `[FEATURE NAME]`, `{{title}}` or `$ARGUMENTS`, but not the text of a link. */
const PLACEHOLDER = /\[([A-Za-z#][\w #-]{2,20})\](?![([])|\{\{ ?([\w -]{2,20}?) ?\}\}|\$(ARGUMENTS)/g;

/** The label of a field, in a line or a table: `**Author:** ` or `| Date | `. Captures it. */
const field = (names: string): string => String.raw`^([ *|>-]{0,6}(?:${names})[*: |]{1,40})`;
const AUTHOR_FIELD = new RegExp(String.raw`${field('author|owner')}[[<](?:your )?name[\]>]`, 'gim');
const DATE_FIELD = new RegExp(`${field('date|created|(?:last )?updated')}<?YYYY-MM-DD>?`, 'gim');
/** `Status: Draft | In Review | Approved` */
const STATUS_CHOICES = new RegExp(
  String.raw`${field('status')}\[?(Draft)(?: ?\\?[|/] ?[A-Z][A-Za-z ]*[a-z]){2,}\]?`,
  'gim',
);

/** Fills in what a team's own template asks for and is known. `name` is the proposal's folder or file. */
export function fillTemplate(text: string, { title, slug, now, author }: NewProposalDetails, name = slug): string {
  const values: readonly (readonly [RegExp, string | undefined])[] = [
    [/^(?:(?:feature|spec) (?:name|title)|feature|title|arguments|description)$/, title],
    [/^(?:(?:###|nnn) feature name|(?:feature )?slug|branch(?: name)?)$/, name],
    [/^(?:date|yyyy mm dd)$/, isoDate(now)],
    [/^author(?: name)?$/, author],
  ];
  const withPlaceholders = text
    .replace(AUTHOR_FIELD, '$1[author]')
    .replace(DATE_FIELD, '$1[date]')
    .replace(STATUS_CHOICES, '$1$2');
  return withPlaceholders.replace(PLACEHOLDER, (whole, ...groups: readonly (string | undefined)[]) => {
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
