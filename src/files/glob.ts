import picomatch from 'picomatch';
import { unique } from '../model/collections.js';
import { CannotJudgeError } from '../model/finding.js';
import { excerpt } from '../model/text.js';
import { matchesSegments } from './wildcards.js';

export type PathMatcher = (path: string) => boolean;

/** Regular-expression syntax is off: in a path, brackets and parentheses are far more often a route's name. */
const OPTIONS = { dot: true, nonegate: true, noextglob: true } as const;
/** With more, picomatch's regular expression can backtrack for minutes, and a proposal's author chooses the pattern. */
const MAX_WILDCARDS = 6;
const MAX_LENGTH = 1024;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}` */
const BRACES = /\{([^{},]*,[^{}]*)\}/;

function expandBraces(glob: string): string[] {
  let globs = [glob];
  while (globs.some((each) => BRACES.test(each))) {
    globs = unique(
      globs.flatMap(
        (each) =>
          BRACES.exec(each)?.[1]
            ?.split(',')
            .map((option) => each.replace(BRACES, () => option)) ?? each,
      ),
    );
    if (globs.length > MAX_ALTERNATIVES)
      throw new CannotJudgeError(
        'limit-exceeded',
        `The pattern ${excerpt(glob)} has over ${MAX_ALTERNATIVES} alternatives. Simplify it.`,
      );
  }
  return globs;
}

function compileGlob(pattern: string): PathMatcher {
  const glob = pattern
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .replace(/\/$/, '');
  const literal: PathMatcher = (path) => path === glob || path.startsWith(`${glob}/`);
  if (!/[*?{]/.test(glob)) return literal;
  const whole = pattern.endsWith('/') ? `${glob}/**` : glob;
  if (glob.length <= MAX_LENGTH && glob.split(/\*+/).length - 1 <= MAX_WILDCARDS)
    return picomatch(whole.replace(/[()[\]|]/g, '\\$&'), OPTIONS);
  const alternatives = expandBraces(whole).map((each) => each.split('/'));
  return (path) => alternatives.some((segments) => matchesSegments(segments, path));
}

/** Matches any of the patterns, less those that start with `!`. A folder's name matches everything in it. */
export function globMatcher(patterns: readonly string[]): PathMatcher {
  const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(compileGlob);
  const excluded = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => compileGlob(pattern.slice(1)));
  return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}
