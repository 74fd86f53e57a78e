import { decodeText } from './decode.js';
import { Unreadable, type Tree } from './tree.js';

/** The text of each path that is readable, within `maxBytes` and not binary. For files that are only searched. */
export async function readTexts(tree: Tree, paths: readonly string[], maxBytes: number): Promise<Map<string, string>> {
  const contents = await tree.read(paths, maxBytes);
  const texts = new Map<string, string>();
  paths.forEach((path, index) => {
    const content = contents[index];
    const text = content === undefined || content instanceof Unreadable ? undefined : decodeText(content);
    if (text !== undefined) texts.set(path, text);
  });
  return texts;
}
