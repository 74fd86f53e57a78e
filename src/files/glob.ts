import picomatch from 'picomatch';

export type PathMatcher = (path: string) => boolean;

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true } as const;
const MAX_WILDCARDS = 6;

function compileGlob(pattern: string): PathMatcher {
  const glob = pattern
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .replace(/\/$/, '');
  const literal: PathMatcher = (path) => path === glob || path.startsWith(`${glob}/`);
  // Many wildcards backtrack for minutes, and a proposal's author chooses them.
  if (!/[*?{]/.test(glob) || glob.length > 1024 || glob.split(/\*+/).length - 1 > MAX_WILDCARDS) return literal;
  const escaped = glob.replace(/[()[\]|]/g, '\\$&');
  return picomatch(pattern.endsWith('/') ? `${escaped}/**` : escaped, OPTIONS);
}

/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
export function globMatcher(patterns: readonly string[]): PathMatcher {
  const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
  const excluded = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => compileGlob(pattern.slice(1)));
  return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}
