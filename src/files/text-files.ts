import { lazy } from '../model/collections.js';
import { decodeText } from './decode.js';
import { sha256 } from './hash.js';
import { Unreadable, type Tree } from './tree.js';

export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** Of its bytes, which is several times as quick as one of its text. */
  readonly hash: () => string;
}

/** Each path that is readable, within `maxBytes` and not binary. For files that are only searched. */
export async function readTextFiles(tree: Tree, paths: readonly string[], maxBytes: number): Promise<TextFile[]> {
  const contents = await tree.read(paths, maxBytes);
  return paths.flatMap((path, index) => {
    const content = contents[index];
    if (content === undefined || content instanceof Unreadable) return [];
    const text = decodeText(content);
    return text === undefined ? [] : { path, text, hash: lazy(() => sha256(content)) };
  });
}

/** The same, as texts by path. */
export const readTexts = async (tree: Tree, paths: readonly string[], maxBytes: number): Promise<Map<string, string>> =>
  new Map((await readTextFiles(tree, paths, maxBytes)).map(({ path, text }) => [path, text]));
