/** A list that can be cut short at any row. */
export interface Listing {
  /** A heading or a table's header. It is left out with the rows if there are none. */
  readonly head: string;
  readonly rows: readonly string[];
  /** The true number of rows, if `rows` is already only the first of them. */
  readonly total?: number;
  readonly separator?: string;
  /** The summary of a `<details>` to fold it into. */
  readonly fold?: string;
}

export type MarkdownPart = string | Listing;

/** Room for "… and 100000 more." and a closing tag. */
const CLOSING_BYTES = 64;

const bytes = (text: string): number => Buffer.byteLength(text);
const opening = ({ head, fold }: Listing): string =>
  (fold === undefined ? '' : `<details><summary>${fold}</summary>\n\n`) + head;

/** Markdown of at most `maxBytes` UTF-8 bytes. Earlier listings get the room first, and each says what it left out. */
export function fitToBytes(parts: readonly MarkdownPart[], maxBytes: number): string {
  const present = parts.filter((part) => (typeof part === 'string' ? part !== '' : part.rows.length > 0));
  let left = present.reduce(
    (room, part) => room - 2 - (typeof part === 'string' ? bytes(part) : bytes(opening(part)) + CLOSING_BYTES),
    maxBytes,
  );
  const texts = present.map((part) => {
    if (typeof part === 'string') return part;
    const { rows, total = rows.length, separator = '\n', fold } = part;
    let shown = 0;
    while (shown < rows.length && bytes(rows[shown] as string) + separator.length <= left)
      left -= bytes(rows[shown++] as string) + separator.length;
    const more = total > shown ? `\n\n… and ${total - shown} more.` : '';
    return `${opening(part)}${rows.slice(0, shown).join(separator)}${more}${fold === undefined ? '' : '\n\n</details>'}`;
  });
  return `${texts.join('\n\n')}\n`;
}

export const tableHead = (...titles: readonly string[]): string =>
  `| ${titles.join(' | ')} |\n|${' --- |'.repeat(titles.length)}\n`;
export const tableRow = (...cells: readonly (string | number)[]): string => `| ${cells.join(' | ')} |`;
