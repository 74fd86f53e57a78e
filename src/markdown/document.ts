import { noteActivity } from '../model/activity.js';
import { countWhile, memoizeWeakly } from '../model/collections.js';
import type { Block, Document, Heading, Outline } from '../model/document.js';
import { normalizeLabel } from './inline.js';
import { parseOutline } from './outline.js';

/** Decodes and parses on first use: many documents are only hashed or searched. */
export class TextDocument implements Document {
  #text: string | (() => string);
  #outline: Outline | undefined;
  #lines: readonly string[] | undefined;

  constructor(
    readonly path: string,
    readonly name: string,
    text: string | (() => string),
  ) {
    this.#text = text;
  }

  get text(): string {
    return typeof this.#text === 'string' ? this.#text : (this.#text = this.#text());
  }

  get outline(): Outline {
    if (!this.#outline) noteActivity('Reading', this.path);
    return (this.#outline ??= parseOutline(this.text));
  }

  get lines(): readonly string[] {
    return (this.#lines ??= this.text.split('\n'));
  }
}

export const isMarkdown = (path: string): boolean => /\.(?:md|markdown|mdx)$/i.test(path);

export const headingsOf = ({ outline }: Document): Heading[] =>
  outline.blocks.filter((block) => block.kind === 'heading');

const labelOf = memoizeWeakly(({ text }: Heading) => normalizeLabel(text));

/** The nearest heading above a block whose label matches. */
export function enclosingSection(block: Block, label: RegExp): Heading | undefined {
  let heading = block.section;
  while (heading && !label.test(labelOf(heading))) heading = heading.section;
  return heading;
}

/** The blocks of a section, or those nested in a list item. */
export function blocksIn({ outline: { blocks } }: Document, owner: Block): Block[] {
  const end = 'end' in owner ? owner.end : owner.line;
  return blocks.slice(
    countWhile(blocks, ({ line }) => line <= owner.line),
    countWhile(blocks, ({ line }) => line <= end),
  );
}

/** The source of a block with all that it holds. */
export const sourceOf = (document: Document, block: Block): string =>
  'end' in block
    ? document.lines
        .slice(block.line - 1, block.end)
        .join('\n')
        .trimEnd()
    : block.text;

export interface BlockLine {
  readonly text: string;
  readonly line: number;
  readonly block: Block;
}

/** Labels such as `**Status**:` are often stacked in one paragraph, so they are looked for line by line. */
export const linesOf = (blocks: readonly Block[]): BlockLine[] =>
  blocks.flatMap((block) => block.text.split('\n').map((text, index) => ({ text, line: block.line + index, block })));

/** `label` is in lower case, with no numbering. */
export const headingNamed = (document: Document, label: string): Heading | undefined =>
  headingsOf(document).find(({ text }) => normalizeLabel(text) === label);
