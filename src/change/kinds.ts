import { isConfigFile, type Config } from '../config/config.js';
import { globMatcher } from '../files/glob.js';
import { isProgram } from '../files/programs.js';
import { LAYOUTS } from '../layouts/index.js';
import type { FileKind } from '../model/change.js';

const DOCS = /\.(?:mdc?|rst)$|(?:^|\/)\.gitignore$|^docs\/.*\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;
/** `LICENSE`, `LICENSE-MIT`, `COPYING.txt`; not `license.ts` */
const LICENCE = /(?:^|\/)(?:LICEN[CS]E(?:-[A-Z0-9.-]+)?|[Ll]icen[cs]e(?=\.txt$)|COPYING|NOTICE|UNLICENSE)(?:\.txt)?$/;
const TEST =
  /(?:^|\/)(?:(?:test|tests|__tests__|testdata|[^/]+\.Tests)\/|[^/]*(?:\.(?:test|spec)|_test)\.[^/]+$|test_[^/]*\.py$)/;
const LOCKFILE =
  /(?:^|\/)(?:[^/]+\.lock|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|packages\.lock\.json|gradle\.lockfile|Package\.resolved)$/;
/** `.github/**`, dotfiles at the root, and CODEOWNERS in its other places. */
const HOUSEKEEPING = /^(?:\.github\/|\.[^/]+$|(?:docs\/)?CODEOWNERS$)/;
const TOOL_FILES = LAYOUTS.flatMap(({ toolFiles = [] }) => toolFiles);

/** A program is code even in a layout's folder, unless it is where specs keep their samples and prototypes. */
const SAMPLE_FOLDER = /\/(?:contracts|deltas|resources)\//;

/** `specFiles` are the files that a layout owns. */
export function fileClassifier(
  { exempt, enforce }: Config['gate'],
  specFiles: ReadonlySet<string>,
): (path: string) => FileKind {
  const [isExempted, isEnforced] = [globMatcher(exempt), globMatcher(enforce)];
  // The first match decides. Chores come before tests, or `.github/actions/test/action.yml` would need no approval.
  const kinds: readonly (readonly [FileKind, (path: string) => boolean])[] = [
    [
      'chore',
      (path) => isConfigFile(path) || (path.startsWith('.github/workflows/') && !isExempted(path) && !isEnforced(path)),
    ],
    [
      'spec',
      (path) =>
        specFiles.has(path) &&
        (DOCS.test(path) || !((isProgram(path) && !SAMPLE_FOLDER.test(path)) || isEnforced(path))),
    ],
    ['code', isEnforced],
    ['exempt', (path) => isExempted(path) || DOCS.test(path)],
    ['chore', (path) => HOUSEKEEPING.test(path) || LOCKFILE.test(path) || TOOL_FILES.includes(path)],
    ['exempt', (path) => LICENCE.test(path) || TEST.test(path)],
  ];
  return (path) => kinds.find(([, matches]) => matches(path))?.[0] ?? 'code';
}
