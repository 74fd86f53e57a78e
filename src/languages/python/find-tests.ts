import { atSigns, literals, quoted, type Declaration, type TestFinder } from '../language.js';
import type { Lexed } from '../shared/lexer.js';

const TRIPLE = String.raw`"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)`;
/** A triple-quoted string that opens the file or a block. */
const DOCSTRING = String.raw`(?=[rR]?["']{3})(?<=(?:^|:[ \t]{0,8}(?:#.{0,120})?\n|^(?:#.{0,200}\n\s{0,4}){1,30})\s{0,60})[rR]?(?:${TRIPLE})`;
/** A plain string that is the first line of a function. */
const SHORT_DOCSTRING = String.raw`(?=["'])(?<=\)(?: -> [^\n:]{1,60})?:\n[ \t]{1,60})(?:${quoted('"')}|${quoted("'")})(?=\n)`;
const DEFINITION = /^(?:async )?(def|class) +(\w+)/;

/** A block ends at the next line of code that is indented no further, less the comments that lead up to that line. */
function declarations({ code, text }: Lexed): Declaration[] {
  const found: (Declaration & { end: number; indent: number })[] = [];
  const open: typeof found = [];
  /** The comment lines since the last line of code. */
  let comments: { indent: number; start: number }[] = [];
  const close = (indent: number, at: number): void => {
    for (let block = open.at(-1); block && block.indent >= indent; block = open.at(-1)) {
      const own = block.indent;
      block.end = comments.find((comment) => comment.indent <= own)?.start ?? at;
      open.pop();
    }
  };
  let start = 0;
  for (const line of code.split('\n')) {
    const written = text.slice(start, start + line.length);
    const [statement, indent] = [line.trim(), written.length - written.trimStart().length];
    if (statement === '' && written[indent] === '#') comments.push({ indent, start });
    // The tail of a long string or signature belongs to the line before, whatever its indentation.
    else if (statement !== '' && line[indent] !== ' ' && !/^[)\]}]/.test(statement)) {
      close(indent, start);
      comments = [];
      const [, kind, name = ''] = DEFINITION.exec(statement) ?? [];
      if (kind === 'class' || /^test/i.test(name)) {
        const block = { name, isSuite: kind === 'class', start: start + indent, end: code.length, indent };
        found.push(block);
        open.push(block);
      }
    }
    start += line.length + 1;
  }
  close(0, code.length);
  return found;
}

export const finder: TestFinder = {
  files: /\.py$/,
  literals: literals(`(#[^\\n]*|${DOCSTRING}|${SHORT_DOCSTRING})`, TRIPLE, quoted('"'), quoted("'")),
  attributes: atSigns,
  declarations,
  reportsClass: true,
};
