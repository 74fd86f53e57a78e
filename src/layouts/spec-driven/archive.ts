import { headingsOf } from '../../markdown/document.js';
import type { Document } from '../../model/document.js';
import type { Archiver } from '../layout.js';
import { deltaArchiver } from '../shared/deltas/merge.js';
import { RFC_2119 } from '../shared/deltas/requirement-rules.js';
import { SPEC_DRIVEN } from './index.js';

/** A `Previously:` line. It describes the change, and stays in the archived delta. */
const PREVIOUSLY = /^\W{0,4}Previously\W{0,2}[:：].*\n?/im;
/** The lines that finish its sentence, if it was wrapped. */
const WRAPPED_REST = /^(?:[a-z`(].*[^.。\n]\n){0,10}[a-z`(].*[.。](?:\n|$)/;

/** When in doubt a line stays: what follows the note is taken for its end only if a requirement is left without it. */
function withoutChangeNotes(text: string): string {
  const { 0: note = '', index = 0 } = PREVIOUSLY.exec(text) ?? {};
  const [before, after] = [text.slice(0, index), text.slice(index + note.length)];
  const rest = note === '' || /[.。]\s*$/.test(note) ? '' : (WRAPPED_REST.exec(after)?.[0] ?? '');
  const statement = (before + after.slice(rest.length)).split(/\n#/)[0] ?? '';
  return before + (RFC_2119.test(statement) && !RFC_2119.test(rest) ? after.slice(rest.length) : after);
}

function newSpecHeader(delta: Document, capability: string): string {
  const { frontMatter } = delta.outline;
  const title = headingsOf(delta).find(({ level }) => level === 1)?.text ?? capability;
  return `${frontMatter ? `---\n${frontMatter}\n---\n\n` : ''}# ${title}`;
}

export const archive: Archiver = {
  ...deltaArchiver(SPEC_DRIVEN, { newSpecHeader, withoutChangeNotes }),
  nextSteps: ['Bring the mappings of the living specs, INDEX.md and the roadmap up to date.'],
};
