import { headingsOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import type { Archiver } from '../layout.js';
import { mergeAndMove } from '../shared/deltas/merge.js';

/** A `Previously:` note, to the end of its sentence. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：](?:.*[^.。\n]\n(?=[a-z`(])){0,10}.*\n?/im;

function newSpecHeader(delta: Document, capability: string): string {
  const { frontMatter } = delta.outline;
  const title = headingsOf(delta).find(({ level }) => level === 1)?.text ?? capability;
  return `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${title}`;
}

export const archive: Archiver = {
  plan: mergeAndMove({ newSpecHeader, withoutChangeNotes: (text) => text.replace(PREVIOUSLY, '') }),
  nextSteps: ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'],
};
