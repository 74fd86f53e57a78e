import { enclosingSection } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import { readStatusOutsideDigest } from './status.js';

/** Naming a file here says that it will not change. */
const OUT_OF_SCOPE_HEADING = /^(?:out of scope|non-?goals?|unchanged|not in scope|won['’]?t|不做|不在范围|非目标)/;
const WORD = /[^\s`"'“”<>|;，、。；：（）]+/g;
/** The characters of a path or a glob, routes such as `(shop)/[id]` included. */
const PATH = /^[\p{L}\p{N}_@.*{[(][\p{L}\p{N}_@.*+$,{}[\]()/-]*$/u;
const FILE_NAME =
  /(?:[\p{L}\p{N}_*\]}]{2}|[*/][\w*]?)\.(?:[a-z][a-z0-9]{0,6}|\{[\w,]+\})$|(?:^|\/)(?:Dockerfile|Makefile|Justfile)$/u;
const MAX_PATH_LENGTH = 300;

function trimPunctuation(word: string): string {
  const path = word
    .replaceAll('\\', '/')
    .replace(/[.,:!?]+$/, '')
    .replace(/^[([](?![^)\]]*[)\]]\/)|[)\]]+$/g, '')
    .replace(/(?::\d+(?:[-:]\d+)?|#[\w-]*|::[\w:]+)$/, '');
  return path.replace(/^\.\//, '');
}

/** In backticks, any word with a slash is a path. Prose has `and/or` and `Node.js`, so there it needs an extension too. */
function pathsIn(text: string, quoted: boolean): string[] {
  if (!quoted && !text.includes('/')) return [];
  const words = (quoted ? text : text.replace(/\]\(/g, ' (')).match(WORD) ?? [];
  return words
    .filter((word) => word.length <= MAX_PATH_LENGTH && (quoted || word.includes('/')))
    .map((word) => trimPunctuation(quoted ? word : word.replace(/^\*\*(?!\/)|(?<!\/)\*\*[.,:]?$/g, '')))
    .filter((path) => PATH.test(path) && /[\p{L}\p{N}]/u.test(path))
    .filter((path) => FILE_NAME.test(path) || (quoted ? path.includes('/') : /\/\**$/.test(path)));
}

/**
 * The files, folders and globs that a document mentions, as it writes them. In a tasks file this must find nothing that
 * the digest's reader misses, or an author could widen the scope after approval. A test holds that.
 */
export function findNamedPaths(document: Document): string[] {
  if (!/[/`]/.test(document.text)) return [];
  // The digest ignores the status line, so that must not widen the scope.
  const status = readStatusOutsideDigest(document);
  return document.outline.blocks
    .filter((block) => /[/`]/.test(block.text))
    .flatMap((block) => {
      const text = block.text
        .split('\n')
        .map((line, index) => (block.line + index === status?.line ? line.replace(status.text.trim(), '') : line));
      const paths = text
        .join('\n')
        .normalize('NFC')
        .split('`')
        .flatMap((part, index) => pathsIn(part, index % 2 === 1));
      return paths.length > 0 && enclosingSection(block, OUT_OF_SCOPE_HEADING) ? [] : paths;
    });
}
