interface BlockBase {
  /** The block's Markdown without its marker and without HTML comments. */
  readonly text: string;
  readonly line: number;
  /** The heading that the block stands under. For a heading, its parent. */
  readonly section: Heading | undefined;
}

export interface Heading extends BlockBase {
  readonly kind: 'heading';
  readonly level: number;
  /** The last line of the section that it opens; Infinity if that runs to the end of the file. */
  readonly end: number;
}

export interface Item extends BlockBase {
  readonly kind: 'item';
  /** 0 for a list that is not nested. */
  readonly depth: number;
  /** The number written before an item of an ordered list. */
  readonly number: number | undefined;
  readonly box: 'open' | 'done' | 'optional' | undefined;
  /** The box as it is written, which `text` leaves out. Empty if there is none. */
  readonly boxText: string;
  /** The item's last line, nested blocks included. */
  readonly end: number;
}

export interface Row extends BlockBase {
  readonly kind: 'row';
  /** The table's header line, if it has one. */
  readonly header: string | undefined;
  readonly isHeader: boolean;
}

export interface Paragraph extends BlockBase {
  readonly kind: 'paragraph';
}

export type Block = Heading | Item | Row | Paragraph;

export interface Fence {
  readonly text: string;
  /** The line of the opening fence. */
  readonly line: number;
}

/** A Markdown file as a flat list of blocks. Fenced code, comments and front matter are not among them. */
export interface Outline {
  readonly blocks: readonly Block[];
  readonly fences: readonly Fence[];
  /** The YAML between the opening `---` lines, which starts on line 2. */
  readonly frontMatter: string | undefined;
  /** The line of a fence or comment that never ends, and so hides the rest of the file. */
  readonly unclosed: number | undefined;
}

export interface Document {
  readonly path: string;
  /** The path below its proposal's folder, or below the root for a document outside any proposal. */
  readonly name: string;
  /** Decoded, with `\n` line endings. */
  readonly text: string;
  readonly lines: readonly string[];
  readonly outline: Outline;
}
