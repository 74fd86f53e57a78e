import { isMarkdown, TextDocument } from '../markdown/document.js';
import type { Document } from '../model/document.js';
import { finding, type Finding } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { decodeText } from '../source/decode.js';
import { sha256 } from '../source/hash.js';
import { Unreadable, type Content, type Tree } from '../source/tree.js';

export interface Wanted {
  readonly path: string;
  readonly name: string;
  /** It may be an ordinary document, so failing to read it is only worth a warning. */
  readonly tentative?: boolean | undefined;
}

function textOf(path: string, content: Content): string | Unreadable {
  if (content instanceof Unreadable) return content;
  const text = decodeText(content);
  if (text !== undefined) return text;
  // A picture among the deltas is part of what was approved, so its hash stands in for it.
  return isMarkdown(path) ? new Unreadable('is not text. Save it as UTF-8') : `sha256:${sha256(content)}`;
}

/** Gives each file as a document, or as the finding that says why it is not one. */
export async function readDocuments(tree: Tree, wanted: readonly Wanted[]): Promise<(Document | Finding)[]> {
  const contents = await tree.read(
    wanted.map(({ path }) => path),
    LIMITS.specBytes,
  );
  return wanted.map(({ path, name, tentative }, index) => {
    const text = textOf(path, contents[index] as Content);
    if (typeof text === 'string') return new TextDocument(path, name, text);
    return finding(tentative ? 'case-unread' : 'spec-unreadable', `${path} ${text.reason}.`, { file: path });
  });
}

export const isDocument = (read: Document | Finding): read is Document => 'path' in read;
export const isFinding = (read: Document | Finding): read is Finding => 'rule' in read;
