// What people type on GitHub. A full Markdown tree decides what is quoted, fenced or hidden.
import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

/** These are what makes the parser slow on hostile input. Inline tags are looked for below; the rest hide nothing. */
const UNUSED = [
  'attention',
  'labelStartLink',
  'labelStartImage',
  'labelEnd',
  'autolink',
  'htmlText',
  'characterReference',
];
/** `> > > …` or `- - - …`, past any depth that a person means. */
const DEEP_NESTING =
  /^((?:[ \t]{0,8}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){8})(?:[ \t]{0,8}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t]))+/gm;
/** Markdown goes on inside these, but what it says there is quoted, folded away or hidden. */
const ENCLOSING = /<(\/?)(?:blockquote|details|pre|code|q|textarea)\b|<!--|-->/gi;
/** A link's title or a tag's attribute that runs over several lines. */
const WRAPPED = /\]\([^()\s]{0,2000}\s{1,20}["'][^()]{0,2000}\)|<\w[^<>]{0,2000}>/g;
const NOT_SHOWN: readonly Nodes['type'][] = ['blockquote', 'code', 'definition'];

const parser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: UNUSED } }]);

/** The text that is in plain view, line for line. All else is blanked, so nothing can come to start a line. */
export function visibleText(typed: string): string {
  const markdown = typed.replace(/\r\n?/g, '\n').replace(DEEP_NESTING, '$1');
  const pieces: string[] = [];
  let [done, depth, inComment] = [0, 0, false];
  const keep = (end: number, change = (text: string) => text): void => {
    if (end > done) pieces.push((depth > 0 || inComment ? blank : change)(markdown.slice(done, end)));
    done = Math.max(done, end);
  };

  function visit(node: Nodes): void {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    keep(start);
    if (NOT_SHOWN.includes(node.type)) keep(end, blank);
    else if (node.type === 'inlineCode') keep(end, (code) => code.replaceAll('\n', ' '));
    else if ('children' in node) node.children.forEach(visit);
    if (node.type !== 'html' && node.type !== 'text') return;
    for (const { 0: tag, 1: slash, index } of markdown.slice(start, end).matchAll(ENCLOSING)) {
      keep(start + index + (slash || tag === '-->' ? tag.length : 0));
      if (slash === undefined) inComment = tag === '<!--';
      else if (!inComment) depth = Math.max(0, depth + (slash ? -1 : 1));
    }
  }

  visit(parser.parse(markdown));
  keep(markdown.length);
  return pieces.join('').replace(WRAPPED, (text) => text.replaceAll('\n', ' '));
}

function blank(text: string): string {
  return text.replace(/[^\n]+/g, '    ');
}
