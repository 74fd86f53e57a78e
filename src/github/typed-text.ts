// What people type on GitHub. A full Markdown tree decides what is quoted, fenced or hidden.
import type { Nodes, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

/** Emphasis and links change nothing here, and are what makes the parser slow on hostile input. */
const UNUSED = ['attention', 'labelStartLink', 'labelStartImage', 'labelEnd', 'autolink', 'characterReference'];
/** `> > > …` or `- - - …`, past any depth that a person means. */
const DEEP_NESTING =
  /^((?:[ \t]{0,8}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){8})(?:[ \t]{0,8}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t]))+/gm;
/** Markdown goes on inside these tags, but what it says there is quoted or folded away. */
const ENCLOSING_TAG = /<(\/?)(?:blockquote|details|pre|code|q|textarea)\b|<!--|-->/gi;
/** Stands in for the start of something that is not plain text, so that no line can begin inside it. */
const NOT_TEXT = '\ufffc';

const parser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: UNUSED } }]);
const parse = (markdown: string): Root => parser.parse(markdown.replace(/\r\n?/g, '\n').replace(DEEP_NESTING, '$1'));

/** The text of each paragraph that is in plain view. `enter` names the containers to look into. */
function paragraphsOf(markdown: string, enter: readonly Nodes['type'][]): string[] {
  let depth = 0;
  const textOf = (node: Nodes): string => {
    if (node.type === 'html')
      for (const [tag, slash] of node.value.matchAll(ENCLOSING_TAG))
        depth = Math.max(0, depth + (slash || tag === '-->' ? -1 : 1));
    if (depth > 0 || node.type === 'html') return NOT_TEXT;
    if (node.type === 'inlineCode') return `\`${node.value.replaceAll('\n', ' ')}\``;
    return node.type === 'text' ? node.value : node.type === 'break' ? '\n' : '';
  };
  const walk = (node: Nodes): string[] => {
    if (node.type === 'html') return [textOf(node)];
    if (!('children' in node) || !enter.includes(node.type)) return [];
    return node.type === 'paragraph' || node.type === 'heading'
      ? [node.children.map(textOf).join('')]
      : node.children.flatMap(walk);
  };
  return walk(parse(markdown));
}

/** A description without its comments, quotes and code blocks. A template's hints are comments, and link nothing. */
export const visibleText = (markdown: string): string =>
  markdown === ''
    ? ''
    : paragraphsOf(markdown, ['root', 'paragraph', 'heading', 'list', 'listItem']).join('\n').replaceAll(NOT_TEXT, ' ');

/** The lines that a person says in their own voice. */
export const spokenLines = (markdown: string): string[] =>
  paragraphsOf(markdown, ['root', 'paragraph']).flatMap((paragraph) => {
    // A link's text and title can span lines, and are not shown as such.
    let open = 0;
    return paragraph.split('\n').filter((line) => {
      const isFree = open === 0;
      for (const [mark] of line.matchAll(/\]\(|[[\])]/g))
        open = Math.max(0, open + (mark === '[' ? 1 : mark === '](' ? 0 : -1));
      return isFree;
    });
  });
