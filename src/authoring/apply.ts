import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CannotJudge, isError, messageOf } from '../model/finding.js';
import { reportOf, type AuthoringReport } from '../model/report.js';
import { applyEdits } from '../source/editable.js';
import { isInside } from '../source/folder.js';
import type { Plan, Step } from './plan.js';

type Undo = (() => void)[];

const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
const refusal = (file: string, why: string): CannotJudge =>
  new CannotJudge('write-failed', `${file} ${why} Nothing was changed.`, { file });

/** Where a path really is. No `..` and no symlink may lead it out of the repository. */
function placeOf(directory: string, path: string): string {
  const whole = resolve(directory, path);
  let existing = whole;
  while (!existsSync(existing)) existing = dirname(existing);
  if (!isInside(realpathSync(directory), realpathSync(existing)))
    throw refusal(path, 'is outside the repository. Choose a place inside it.');
  if (existing !== whole && !statSync(existing).isDirectory())
    throw refusal(path, 'has a file in place of its folder. Move that file.');
  return whole;
}

function makeFolderFor(path: string, undo: Undo): void {
  const first = mkdirSync(dirname(path), { recursive: true });
  if (first !== undefined) undo.push(() => rmSync(first, { recursive: true }));
}

/** By way of a second file, so that a full disk cannot leave half of this one. */
function replace(path: string, bytes: Uint8Array): void {
  const draft = `${path}.speclatch-${process.pid}`;
  try {
    writeFileSync(draft, bytes);
    chmodSync(draft, statSync(path).mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Makes every check that can be made beforehand, and returns the writing itself. */
function prepare(directory: string, step: Step): (undo: Undo) => void {
  const path = placeOf(directory, step.path);
  if ((step.action === 'create' || step.action === 'move') && isThere(path))
    throw refusal(step.path, 'already exists. Move it away, or choose another name.');
  switch (step.action) {
    case 'create': {
      const content = 'text' in step ? step.text : readFileSync(placeOf(directory, step.copyOf));
      return (undo) => {
        makeFolderFor(path, undo);
        writeFileSync(path, '', { flag: 'wx' });
        undo.push(() => rmSync(path));
        writeFileSync(path, content);
      };
    }
    case 'update': {
      const [real, old] = [realpathSync(path), readFileSync(path)];
      const bytes = applyEdits(old, step.edits);
      if (!bytes) throw refusal(step.path, 'is in a code page that cannot hold the new text. Save it as UTF-8.');
      return (undo) => {
        replace(real, bytes);
        undo.push(() => replace(real, old));
      };
    }
    case 'move': {
      const from = placeOf(directory, step.from);
      return (undo) => {
        makeFolderFor(path, undo);
        renameSync(from, path);
        undo.push(() => renameSync(path, from));
      };
    }
    case 'delete': {
      const old = readFileSync(path);
      return (undo) => {
        rmSync(path);
        undo.push(() => writeFileSync(path, old));
      };
    }
  }
}

/** Carries out all of a plan or none of it. */
export function applyPlan(
  directory: string,
  { changes, findings = [], steps }: Plan,
  dryRun: boolean,
): AuthoringReport {
  if (findings.some(isError)) return { ...reportOf(findings), dryRun, changes: [], steps: [] };
  const writes = changes.map((step) => ({ file: step.path, write: prepare(directory, step) }));
  const undo: Undo = [];
  for (const { file, write } of dryRun ? [] : writes) {
    try {
      write(undo);
    } catch (error) {
      for (const revert of undo.reverse()) revert();
      throw refusal(file, `cannot be written: ${messageOf(error)}.`);
    }
  }
  const done = changes.map((step) => ({
    action: step.action,
    path: step.path,
    from: 'from' in step ? step.from : undefined,
  }));
  return { ...reportOf(findings), dryRun, changes: done, steps };
}
