// Reading the config needs the name of every layout and rule, so this comes after the jobs that define them.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { DEFAULTS, type Config } from './config/config.js';
import { decodeText } from './files/decode.js';
import { folderTree } from './files/folder.js';
import { findConfigFiles, Unreadable, type FileContent, type Tree } from './files/tree.js';
import { LAYOUT_NAMES, LAYOUTS } from './layouts/index.js';
import { findSpecs } from './layouts/inventory.js';
import type { Project } from './layouts/project.js';
import { CannotJudgeError } from './model/finding.js';
import { LIMITS } from './model/limits.js';

export async function loadConfig(tree: Tree): Promise<Config> {
  const [file, other] = findConfigFiles(tree);
  if (file === undefined) return DEFAULTS;
  if (other !== undefined)
    throw new CannotJudgeError('config-invalid', `Both ${file} and ${other} exist. Keep one.`, { file });
  return readConfig(tree, file);
}

/** For `--config`. The file may be anywhere. */
export async function loadConfigFile(directory: string, file: string): Promise<Config> {
  const path = resolve(directory, file);
  if (!existsSync(path)) throw new CannotJudgeError('usage', `${file} does not exist. Give --config a YAML file.`);
  const real = realpathSync(path);
  const tree = folderTree(dirname(real));
  return readConfig({ ...tree, read: (_, maxBytes) => tree.read([basename(real)], maxBytes) }, file);
}

async function readConfig(tree: Tree, file: string): Promise<Config> {
  const [content] = (await tree.read([file], LIMITS.configBytes)) as [FileContent];
  if (content instanceof Unreadable)
    throw new CannotJudgeError('config-invalid', `${file} ${content.reason}.`, { file });
  const text = decodeText(content);
  if (text === undefined)
    throw new CannotJudgeError('config-invalid', `${file} is not text. Save it as UTF-8.`, { file });
  const { parseConfig } = await import('./config/parse.js');
  return parseConfig(text, file, LAYOUT_NAMES, async () => (await import('./rules.js')).configurableRuleIds());
}

const RECENT_CHANGES = 30;

/** The latest of an archive's folders, whose names start with a date. A day is taken whole or not at all. */
function recentChanges(names: readonly string[]): string[] {
  const tooOld = names
    .filter((name) => /^\d/.test(name))
    .sort()
    .at(-RECENT_CHANGES - 1);
  return names.filter((name) => tooOld === undefined || name.slice(0, 10) > tooOld.slice(0, 10));
}

export interface ProjectOptions {
  /** An archive holds most of a mature repository's spec folders, so a command lists only as much of it as it needs. */
  readonly archive?: 'all' | 'recent' | 'none';
  readonly configFile?: string | undefined;
}

export async function openProject(
  directory: string,
  { archive = 'all', configFile }: ProjectOptions = {},
): Promise<Project> {
  const folders = archive === 'all' ? [] : LAYOUTS.flatMap(({ skippableArchive }) => skippableArchive ?? []);
  const tree = folderTree(directory, { folders, pick: archive === 'recent' ? recentChanges : () => [] });
  const config = await (configFile === undefined ? loadConfig(tree) : loadConfigFile(directory, configFile));
  return { directory, tree, config, inventory: findSpecs(tree, config) };
}
