/** Wildcard matching without backtracking, for the characters of a name and the segments of a path alike. `star` matches any run of items. */
function matchesAll(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  same: (want: string, item: string) => boolean,
): boolean {
  let [at, item, lastStar, resume] = [0, 0, -1, 0];
  while (item < items.length) {
    const want = pattern[at];
    if (want === star) [lastStar, resume] = [at++, item];
    else if (want !== undefined && same(want, items[item] as string)) [at, item] = [at + 1, item + 1];
    else if (lastStar < 0) return false;
    else [at, item] = [lastStar + 1, ++resume];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

const matchesName = (pattern: string, name: string): boolean =>
  matchesAll(pattern, name, '*', (want, char) => want === '?' || want === char);

/** `segments` may hold `*`, `?` and `**`. It takes polynomial time, however many of those there are. */
export const matchesSegments = (segments: readonly string[], path: string): boolean =>
  matchesAll(segments, path.split('/'), '**', matchesName);
