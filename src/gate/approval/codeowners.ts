/** Where GitHub looks, in order. */
export const CODEOWNERS_FILES = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
export const CODEOWNERS_BYTES = 3 * 1024 * 1024;

/** `@user`, `@org/team` or an address */
const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/;

/**
 * Wildcard matching without backtracking, for the characters of a name and for the segments of a path alike.
 * `star` matches any run of items.
 */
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

/** As in gitignore, except that `docs/*` stops at one level. */
function matchesPath(pattern: string, path: string): boolean {
  const segments = pattern.split('/').filter(Boolean);
  const isAnchored = pattern.slice(0, -1).includes('/');
  const last = segments.at(-1);
  const below = pattern.endsWith('/') || last === '**' ? ['*', '**'] : last === '*' && isAnchored ? [] : ['**'];
  return matchesAll([...(isAnchored ? [] : ['**']), ...segments, ...below], path.split('/'), '**', matchesName);
}

/** Gives the owners of a path. The last matching line wins, and an invalid line is skipped. */
export function parseCodeowners(text: string): (path: string) => readonly string[] {
  const rules = text.split('\n').flatMap((line) => {
    const words: string[] = line.match(/(?:\\ |\S)+/g) ?? [];
    const comment = words.findIndex((word) => word.startsWith('#'));
    const [pattern, ...owners] = comment < 0 ? words : words.slice(0, comment);
    const isValid =
      pattern !== undefined && !/^!|^\\#|[[\]]/.test(pattern) && owners.every((owner) => OWNER.test(owner));
    return isValid ? { pattern: pattern.replaceAll('\\ ', ' '), owners } : [];
  });
  return (path) => rules.findLast(({ pattern }) => matchesPath(pattern, path))?.owners ?? [];
}
