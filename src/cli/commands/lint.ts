import { relative, resolve, sep } from 'node:path';
import { lint } from '../../engine/lint.js';
import { localChange } from '../../engine/local-change.js';
import { lintText } from '../../render/terminal.js';
import { outcome, type Outcome } from '../command.js';

interface LintFlags {
  readonly base?: string;
  readonly strict?: boolean;
}

export async function lintCommand(
  directory: string,
  given: readonly string[],
  { base, strict = false }: LintFlags,
): Promise<Outcome> {
  const paths = given.map((path) => relative(directory, resolve(directory, path)).split(sep).join('/'));
  const change = base === undefined ? undefined : await localChange(directory, base)();
  return outcome(await lint({ directory, paths, change, strict }), lintText);
}
