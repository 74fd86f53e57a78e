import { decodeText, isPlainUtf8 } from '../files/decode.js';
import { sha256 } from '../files/hash.js';
import { Unreadable, type FileContent, type Tree } from '../files/tree.js';
import { isMarkdown, TextDocument } from '../markdown/document.js';
import { memoizeWeakly } from '../model/collections.js';
import type { Document } from '../model/document.js';
import { CannotJudgeError, finding, type Finding } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { fatalRule } from '../model/rule.js';
import { caseUnreadRule } from './shared/unread-cases.js';

export interface DocumentRequest {
  readonly path: string;
  readonly name: string;
  /** It may be an ordinary document, so failing to read it is only worth a warning. */
  readonly mayBeOrdinaryDoc?: boolean | undefined;
}

/** Git gives the same bytes again for a file that several commits have. */
const hashOfBytes = memoizeWeakly<Uint8Array, string>(sha256);
const bytesOf = new WeakMap<Document, Uint8Array>();

/** Stands for a document's text in a key of the cache. One that was read from a file need not be decoded for it. */
export function hashOf(document: Document): string {
  const bytes = bytesOf.get(document);
  return bytes ? hashOfBytes(bytes) : sha256(document.text);
}

function decodeDocument(path: string, content: FileContent): string | (() => string) | Unreadable {
  if (content instanceof Unreadable) return content;
  if (isPlainUtf8(content)) return () => decodeText(content) ?? '';
  const text = decodeText(content);
  if (text !== undefined) return text;
  // A picture among the deltas is part of what was approved, so its hash is used as its text.
  return isMarkdown(path) ? new Unreadable('is not text. Save it as UTF-8') : `sha256:${sha256(content)}`;
}

/** Gives each file as a document, or as the finding that says why it is not one. */
export async function loadDocuments(tree: Tree, wanted: readonly DocumentRequest[]): Promise<(Document | Finding)[]> {
  const contents = await tree.read(
    wanted.map(({ path }) => path),
    LIMITS.specBytes,
  );
  return wanted.map(({ path, name, mayBeOrdinaryDoc }, index) => {
    const content = contents[index] as FileContent;
    const text = decodeDocument(path, content);
    if (text instanceof Unreadable)
      return finding(mayBeOrdinaryDoc ? caseUnreadRule : fatalRule('spec-unreadable'), `${path} ${text.reason}.`, {
        file: path,
      });
    const document = new TextDocument(path, name, text);
    bytesOf.set(document, content as Uint8Array);
    return document;
  });
}

export const isDocument = (read: Document | Finding): read is Document => 'path' in read;
export const isFinding = (read: Document | Finding): read is Finding => 'rule' in read;

/** For documents without which nothing can be judged. */
export async function loadRequiredDocuments(tree: Tree, wanted: readonly DocumentRequest[]): Promise<Document[]> {
  const read = await loadDocuments(tree, wanted);
  const unreadable = read.find(isFinding);
  if (unreadable) throw new CannotJudgeError('spec-unreadable', unreadable.message, unreadable);
  return read.filter(isDocument);
}

/** Undefined if there is no such document. */
export const loadDocumentAt = async (tree: Tree, path: string): Promise<Document | undefined> =>
  (await loadDocuments(tree, [{ path, name: path }])).find(isDocument);
