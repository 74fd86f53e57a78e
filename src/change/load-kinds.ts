import type { Config } from '../config/config.js';
import { readTexts } from '../files/text-files.js';
import type { SpecTree } from '../layouts/project.js';
import { isMarkdown } from '../markdown/document.js';
import type { FileKind } from '../model/change.js';
import { LIMITS } from '../model/limits.js';
import { fileClassifier } from './kinds.js';
import { isBump, isManifest } from './manifests.js';

/** Tells the kind of each file in a change. A manifest's depends on what changed in it. */
export async function loadFileKinds(
  { gate }: Config,
  before: SpecTree,
  after: SpecTree,
  paths: readonly string[],
): Promise<(path: string) => FileKind> {
  const read = ({ tree }: SpecTree) => readTexts(tree, paths.filter(isManifest), LIMITS.configBytes);
  const [old, now] = await Promise.all([read(before), read(after)]);
  const bumps = [...now].filter(([path, text]) => old.has(path) && isBump(path, old.get(path) ?? '', text));
  return fileClassifier(gate, ownedSpecFiles(after, before), new Set(bumps.map(([path]) => path)));
}

/** A change cannot turn a file that is already there into a spec, by putting a `spec.md` beside it. */
function ownedSpecFiles(head: SpecTree, base: SpecTree): Set<string> {
  const owned = ({ inventory }: SpecTree): string[] => inventory.instances.flatMap(({ files }) => files);
  const existing = new Set(base.tree.list(''));
  return new Set([...owned(base), ...owned(head).filter((path) => !existing.has(path) || isMarkdown(path))]);
}
