import { LANGUAGES } from './index.js';
import type { TestFinder } from './language.js';
import { lex, type Span } from './shared/lexer.js';
import { attach, type Node } from './shared/notes.js';

const FINDERS = LANGUAGES.flatMap(({ finder }) => finder ?? []);

/** Rust keeps its tests beside the code. Elsewhere the path says that a file holds tests. */
const HOLDS_TESTS = /test|spec|e2e|\.cy\.|IT\.java$|\.rs$/i;
const NOT_OURS = /(?:^|\/)(?:dist|target|vendor|obj|coverage|instance-packages|\.next|\.cache)\//;
/** A table of inputs or a reason to skip mentions IDs without claiming to prove them. */
const NOT_A_CITATION =
  /^(?:@[\w.]*(?:parametrize|skip\w*|xfail|Source|Disabled)\b|\[(?:InlineData|DataRow|TestCase|Ignore)\b|#\[(?:case|ignore)\b)/;
const TODO_LINE = /^.{0,12}\b(?:TODO|FIXME)\b.*/gm;
/** A test that was commented out must not lend its ID to the next one. */
const DISABLED_TEST =
  /^\W{1,12}(?:(?:it|test|describe)(?:\.\w+)?\(["'`]|def test\w*\(|func Test\w*\(|(?:Test|Fact|Theory|test)\]?$)/m;
/** `@DisplayName("…")` or `DisplayName = "…"` */
const DISPLAY_NAME = /DisplayName ?[(=] ?"([^"]*)"/;

export interface SourceTest {
  readonly source: TestSource;
  readonly line: number;
  readonly name: string;
  readonly displayName: string | undefined;
  readonly isTitle: boolean;
  readonly isTodo: boolean;
  readonly suites: readonly string[];
  /** The comments, docstrings and attributes on and inside it, and on the suites around it. */
  readonly notes: string;
}

export interface TestSource {
  readonly path: string;
  readonly reportsClass: boolean;
  /** Comments that speak of the whole file. They can name a spec, but prove no case. */
  readonly header: string;
  readonly tests: readonly SourceTest[];
  /** Every comment that belongs to no test, the header's too. */
  readonly loose: readonly { readonly text: string; readonly line: number }[];
}

export const isTestSource = (path: string): boolean =>
  FINDERS.some(({ files }) => files.test(path)) && HOLDS_TESTS.test(path) && !NOT_OURS.test(path);

function lineFinder(text: string): (offset: number) => number {
  let [at, line] = [0, 1];
  return (offset) => {
    if (offset < at) [at, line] = [0, 1];
    for (; at < offset; at++) if (text.charCodeAt(at) === 10) line++;
    return line;
  };
}

const MAX_NESTING = 12;

export function readTestSource(path: string, text: string): TestSource {
  const language = FINDERS.find(({ files }) => files.test(path)) as TestFinder;
  const lexed = lex(text, language.literals);
  let reached = 0;
  const attributes = (language.attributes?.(lexed) ?? []).filter(
    ({ start, end }) => start >= reached && (reached = end) > 0,
  );
  const nodes: Node[] = language
    .declarations(lexed, attributes)
    .map((each) => ({ ...each, notes: [] }))
    .sort((a, b) => a.start - b.start);
  const notes = [
    ...lexed.comments.map((span) => ({ ...span, isAttribute: false })),
    ...attributes.map((span) => ({ ...span, isAttribute: true })),
  ];
  const loose = attach(
    lexed,
    nodes,
    notes.sort((a, b) => a.start - b.start),
  );

  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const tops = nodes.filter((node) => !node.parent);
  // A comment on the one suite that wraps a whole file is that file's header, unless it is Kiro's claim for a property.
  const isClaim = (note: Span): boolean =>
    /\bValidates\b/.test(textOf(note)) && lexed.code.slice(0, note.start).trim() !== '';
  const wrapper = tops.length === 1 && tops[0]?.isSuite && !tops[0].notes.some(isClaim) ? tops[0] : undefined;
  const onWrapper = wrapper?.notes.filter((note) => !note.isAttribute) ?? [];
  const header = [...loose.filter(({ start }) => start < (nodes[0]?.start ?? Infinity)), ...onWrapper];
  const own = new Map(
    nodes.map((node) => {
      const texts = node.notes
        .filter((note) => node !== wrapper || note.isAttribute)
        .map((note) => ({ ...note, text: textOf(note) }));
      const isAfterDisabled = texts.some(
        (note) => !note.isAttribute && note.start < node.start && DISABLED_TEST.test(note.text),
      );
      const kept = texts.filter((note) =>
        note.isAttribute ? !NOT_A_CITATION.test(note.text) : !(isAfterDisabled && note.start < node.start),
      );
      return [node, kept.map((note) => note.text.replace(TODO_LINE, '')).join('\n')];
    }),
  );

  const lineAt = lineFinder(text);
  const tests: SourceTest[] = [];
  const source: TestSource = {
    path,
    reportsClass: language.reportsClass ?? false,
    header: header.map(textOf).join('\n'),
    tests,
    loose: [...loose, ...onWrapper]
      .sort((a, b) => a.start - b.start)
      .map((note) => ({ text: textOf(note), line: lineAt(note.start) })),
  };
  for (const node of nodes.filter(({ isSuite }) => !isSuite)) {
    const around: Node[] = [];
    for (let outer = node.parent; outer && around.length < MAX_NESTING; outer = outer.parent) around.unshift(outer);
    tests.push({
      source,
      line: lineAt(node.start),
      name: node.name,
      displayName: DISPLAY_NAME.exec(own.get(node) ?? '')?.[1],
      isTitle: node.isTitle ?? false,
      isTodo: node.isTodo ?? false,
      suites: around.map(({ name }) => name),
      // Go reports a parent as a test of its own. node:test reports it only as the suite of its subtests.
      notes: [...around.filter(({ isSuite, isTitle }) => isSuite || isTitle), node].reduce(
        (all, each) => `${all}\n${own.get(each) ?? ''}`,
        '',
      ),
    });
  }
  return source;
}
