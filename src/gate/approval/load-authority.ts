import type { Config } from '../../config/config.js';
import type { CommitTree } from '../../files/history.js';
import { readTexts } from '../../files/text-files.js';
import { lazy } from '../../model/collections.js';
import { createAuthority, type Authority, type PermissionLookup } from './authority.js';
import { CODEOWNERS_BYTES, CODEOWNERS_FILES, parseCodeowners } from './codeowners.js';

/** CODEOWNERS comes from the base, so a pull request cannot change it. It is read only if it is needed. */
export function loadAuthority(
  settings: Config['approval'],
  base: CommitTree,
  permissions: PermissionLookup,
): Authority {
  const codeowners = lazy(async () => {
    const files = CODEOWNERS_FILES.filter((path) => base.entries.has(path)).slice(0, 1);
    const [text = ''] = (await readTexts(base, files, CODEOWNERS_BYTES)).values();
    return parseCodeowners(text);
  });
  return createAuthority(settings, permissions, async (path) => (await codeowners())(path));
}
