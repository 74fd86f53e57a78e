import { matchesSegments } from '../../files/wildcards.js';

/** Where GitHub looks, in order. */
export const CODEOWNERS_FILES = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
export const CODEOWNERS_BYTES = 3 * 1024 * 1024;

/** `@user`, `@org/team` or an address */
const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/;

/** As in gitignore, except that `docs/*` stops at one level. */
function matchesPath(pattern: string, path: string): boolean {
  const segments = pattern.split('/').filter(Boolean);
  const isAnchored = pattern.slice(0, -1).includes('/');
  const last = segments.at(-1);
  const below = pattern.endsWith('/') || last === '**' ? ['*', '**'] : last === '*' && isAnchored ? [] : ['**'];
  return matchesSegments([...(isAnchored ? [] : ['**']), ...segments, ...below], path);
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
