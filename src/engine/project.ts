import { DEFAULTS, isConfigFile, type Config } from '../config/config.js';
import { noSpecsFound, survey, type Survey } from '../layouts/survey.js';
import { CannotJudge } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { decodeText } from '../source/decode.js';
import { folderTree } from '../source/folder.js';
import { Unreadable, type Content, type Tree } from '../source/tree.js';

/** A checkout on disk, with its config and what its file names say of its specs. */
export interface Project {
  readonly directory: string;
  readonly tree: Tree;
  readonly config: Config;
  readonly found: Survey;
}

export const configFilesOf = (tree: Tree): string[] => tree.list('.github').filter(isConfigFile);

export async function loadConfig(tree: Tree): Promise<Config> {
  const [file, other] = configFilesOf(tree);
  if (file === undefined) return DEFAULTS;
  if (other !== undefined)
    throw new CannotJudge('config-invalid', `Both ${file} and ${other} exist. Keep one.`, { file });
  const [content] = (await tree.read([file], LIMITS.configBytes)) as [Content];
  if (content instanceof Unreadable) throw new CannotJudge('config-invalid', `${file} ${content.reason}.`, { file });
  const text = decodeText(content);
  if (text === undefined) throw new CannotJudge('config-invalid', `${file} is not text. Save it as UTF-8.`, { file });
  return (await import('../config/parse.js')).parseConfig(text, file);
}

/** Most of a mature repository's spec folders are here, and only a change or a name can make one matter. */
const ARCHIVE = /(?:^|\/)(?:openspec|logos)\/changes\/archive$/;

export async function openProject(directory: string, { withArchive = true } = {}): Promise<Project> {
  const tree = folderTree(directory, withArchive ? undefined : ARCHIVE);
  const config = await loadConfig(tree);
  return { directory, tree, config, found: survey(tree, config) };
}

/** Only reading shows whether `docs/` and `specs/` hold specs, so this comes after it. */
export function assertSpecs({ config, found, tree }: Project, layouts: readonly string[]): void {
  if (layouts.length === 0) throw noSpecsFound(config);
  const unknown = config.roots.find(
    (root) => !found.sites.some((site) => site.root === root) && tree.list(root).length === 0,
  );
  if (unknown === undefined) return;
  throw new CannotJudge('config-invalid', `The root ${unknown} does not exist. Correct or remove it.`, {
    file: configFilesOf(tree)[0],
  });
}
