import type { Declaration } from '../language.js';
import type { Lexed, Span } from './lexer.js';

/** A comment, docstring or attribute. */
export interface Note extends Span {
  readonly isAttribute: boolean;
}

export interface Node extends Declaration {
  parent?: Node | undefined;
  readonly notes: Note[];
}

/** A comment leads up to a declaration if it starts its line and no blank line comes between. In a suite, a doc comment may leave one. */
function leadsTo({ text }: Lexed, note: Note, start: number): boolean {
  const gap = start - note.end < 400 ? text.slice(note.end, start) : 'far';
  if (gap.trim() !== '') return false;
  if (note.isAttribute) return true;
  const before = text.slice(Math.max(0, note.start - 200), note.start);
  return (
    gap.split('\n').length <= (text.startsWith('/**', note.start) && /[ \t]$/.test(before) ? 3 : 2) &&
    /(?:^|\n)[ \t]*(?:[@[#].*)?$/.test(before) &&
    !/^[rR]?["']/.test(text.slice(note.start, note.start + 2))
  );
}

/** Gives each note to the declaration that it leads up to, else to the one it stands in. Returns those left over. */
export function attach(source: Lexed, nodes: readonly Node[], notes: readonly Note[]): Note[] {
  const owners = new Map<Note, Node>();
  let [next, reach] = [nodes.length - 1, undefined as { node: Node; start: number } | undefined];
  for (const note of notes.toReversed()) {
    while (next > 0 && (nodes[next - 1] as Node).start >= note.end) next--;
    const node = nodes[next];
    if (node && node.start >= note.end && reach?.node !== node) reach = { node, start: node.start };
    if (!reach || !leadsTo(source, note, reach.start)) continue;
    owners.set(note, reach.node);
    reach.start = note.start;
  }
  const loose: Note[] = [];
  let inner: Node | undefined;
  for (const each of [...nodes, ...notes].sort((a, b) => a.start - b.start)) {
    while (inner && inner.end <= each.start) inner = inner.parent;
    if ('notes' in each) [each.parent, inner] = [inner, each];
    else {
      const isDocstring = /["']/.test(source.text.charAt(each.start));
      const owner = owners.get(each) ?? (inner?.isSuite && !isDocstring ? undefined : inner);
      (owner?.notes ?? loose).push(each);
    }
  }
  return loose;
}
