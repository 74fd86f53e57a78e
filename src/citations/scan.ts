import { LIMITS } from '../model/limits.js';
import { readTexts } from '../source/text-files.js';
import type { Tree } from '../source/tree.js';
import { TestIndex } from './join.js';
import { isTestSource, readTestSource } from './test-source.js';

/** Reads the tests in the test files among `paths`. */
export async function scanTests(tree: Tree, paths = tree.list('')): Promise<TestIndex> {
  const texts = await readTexts(tree, paths.filter(isTestSource), LIMITS.sourceBytes);
  const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
  return new TestIndex(sources.map(([path, text]) => readTestSource(path, text)));
}
