import { blocksIn, headingsOf, linesOf, type Line } from '../markdown/document.js';
import { labelOf, plain } from '../markdown/inline.js';
import type { Block, Document } from '../model/document.js';
import { excerpt } from '../model/wording.js';
import type { Layout } from './layout.js';
import { caseIn } from './parts/definitions.js';
import { isUnresolved, markedQuestions } from './parts/questions.js';
import { boxesOf, tasksOf } from './parts/tasks.js';

/** `**Acceptance checks.** …` */
const LABEL = /^\*\*([^*]{1,60}[.:：])\*\*(.*)/;
/** `1. Sign up — S` */
const FEATURE = /^#?(\d+)[.)] *(.*?)(?: [—–-] (?:XS|S|M|L|XL))?$/i;
export const ROADMAP_FILE = /^specdriven\/roadmap\.md$/i;

/** The lines from a bold label, or a heading of that name, to the next one. The label itself is cut off. */
function labelled(blocks: readonly Block[], wanted: string): Line[] {
  let label = '';
  return linesOf(blocks).flatMap((line) => {
    const isItem = line.block.kind === 'item' && line.line === line.block.line;
    const [, name, rest] =
      line.block.kind === 'heading' ? ['', line.text, ''] : isItem ? [] : (LABEL.exec(line.text.trim()) ?? []);
    if (name !== undefined) label = labelOf(name);
    return label === wanted ? { ...line, text: rest ?? line.text } : [];
  });
}

const startsBlock = ({ line, block }: Line): boolean => line === block.line;

export interface Feature {
  readonly number: number;
  readonly title: string;
  readonly dependsOn: readonly number[];
  readonly done: boolean;
  readonly line: number;
}

export function roadmapOf(document: Document): Feature[] {
  return headingsOf(document).flatMap((heading) => {
    const [, number, title = ''] = FEATURE.exec(plain(heading.text)) ?? [];
    if (number === undefined) return [];
    const field = (label: string): string =>
      labelled(blocksIn(document, heading), label)
        .map(({ text }) => text)
        .join(' ');
    const dependsOn = [...field('depends on').matchAll(/#(\d+)/g)].map((match) => Number(match[1]));
    return {
      number: Number(number),
      title,
      dependsOn,
      done: /^\W*(?:☑|done\b)/i.test(field('status')),
      line: heading.line,
    };
  });
}

export const featureCards: Layout = {
  name: 'feature-cards',
  folders: ['specdriven'],
  marker: /^specdriven\/(?:concept\.md|roadmap\.md|features\/)/i,
  proposals: {
    locate(path) {
      const name = /^specdriven\/features\/(\d[^/]*)\.md$/i.exec(path)?.[1];
      return name === undefined ? undefined : { name, path };
    },
    main: /\.md$/i,
    normative: /\.md$/i,
    read({ ref, main }) {
      if (!main) return {};
      const { blocks } = main.outline;
      const checks = boxesOf(
        labelled(blocks, 'acceptance checks')
          .filter(startsBlock)
          .map(({ block }) => block),
      );
      const cases = checks.map(({ text, line }, index) =>
        caseIn(
          ref,
          { id: `AC-${index + 1}`, title: excerpt(plain(text.split('\n**')[0] ?? ''), 200), text, line },
          { manual: true },
        ),
      );
      const asked = labelled(blocks, 'open questions')
        .filter((line) =>
          line.block.kind === 'item' && startsBlock(line)
            ? line.block.box !== 'done' && line.block.depth === 0
            : /[?？]/.test(line.text) && line.block.kind !== 'item',
        )
        .filter(({ text }) => isUnresolved(text))
        .map(({ text, line }) => ({ text: excerpt(plain(text), 200), blocking: true, file: main.path, line }));
      const marked = markedQuestions(main).filter(({ line }) => !asked.some((question) => question.line === line));
      return { cases, tasks: tasksOf(checks), questions: [...marked, ...asked] };
    },
  },
};
