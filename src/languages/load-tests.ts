import { readTexts } from '../files/text-files.js';
import type { Tree } from '../files/tree.js';
import { LIMITS } from '../model/limits.js';
import { isTestSource, readTestSource, type TestSource } from './test-source.js';

/** Reads the tests in the test files among `paths`. */
export async function loadTests(tree: Tree, paths = tree.list('')): Promise<TestSource[]> {
  const texts = await readTexts(tree, paths.filter(isTestSource), LIMITS.sourceBytes);
  const sources = [...texts].filter(([path, text]) => !path.endsWith('.rs') || /#\[[\w:]*test/.test(text));
  return sources.map(([path, text]) => readTestSource(path, text));
}
