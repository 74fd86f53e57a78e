import { conflictMarker, conflictsIn } from '../gate/conflict-markers.js';
import { isMarkdown } from '../markdown/document.js';
import type { ChangedFile } from '../model/change.js';
import { groupBy } from '../model/collections.js';
import { finding, tolerated, type Finding } from '../model/finding.js';
import { LIMITS, sizeText } from '../model/limits.js';
import type { CommitTree } from '../source/history.js';
import { readTexts } from '../source/text-files.js';

/** Each of these would cost a request of its own, only to show that it is not text. */
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|ttf|otf|zip|gz|jar|mp[34]|wasm)$/i;
const MOST_BYTES = LIMITS.specBytes;

/** Searches the changed files for conflict markers, a few megabytes at a time. */
export async function conflictMarkers(
  before: CommitTree,
  after: CommitTree,
  changed: readonly ChangedFile[],
): Promise<Finding[]> {
  const moved = new Set(changed.filter((file) => file.after === null).map((file) => file.before));
  const paths = changed
    .filter(
      (file) => file.after !== null && !moved.has(file.after) && !isMarkdown(file.path) && !BINARY.test(file.path),
    )
    .map(({ path }) => path);
  const sizeOf = (path: string): number => after.entries.get(path)?.size ?? 0;
  const findings = paths
    .filter((path) => sizeOf(path) > MOST_BYTES)
    .map((file) =>
      tolerated(
        finding(
          'conflict-marker',
          `${file} is over ${sizeText(MOST_BYTES)}, so it was not searched for conflict markers. Check it yourself.`,
          { file },
        ),
      ),
    );
  let bytes = 0;
  for (const batch of groupBy(paths, (path) => Math.floor((bytes += sizeOf(path)) / MOST_BYTES)).values()) {
    const marked = [...(await readTexts(after, batch, MOST_BYTES))].filter(([, text]) => conflictsIn(text).length > 0);
    const old = await readTexts(
      before,
      marked.map(([path]) => path),
      MOST_BYTES,
    );
    findings.push(...marked.flatMap(([path, text]) => conflictMarker(path, old.get(path) ?? '', text)));
  }
  return findings;
}
