import * as z from 'zod';
import type { PermissionLookup } from '../gate/approval/authority.js';
import { memoize } from '../model/collections.js';
import { orAbsent, type GitHub } from './client.js';

const permissionAnswer = z.object({
  permission: z.enum(['admin', 'write', 'read', 'none']),
  role_name: z.string().nullish(),
});
const membershipAnswer = z.object({ state: z.string() });

/** Remembers its answers, so it is made anew for each evaluation: access that was taken away must stop counting. */
export function permissionLookup(github: GitHub): PermissionLookup {
  const roleOf = memoize(async (username: string) => {
    const asked = github.rest(
      'GET /repos/{owner}/{repo}/collaborators/{username}/permission',
      { username },
      permissionAnswer,
    );
    const { permission, role_name } = await orAbsent(asked, { permission: 'none' }, 404);
    // `permission` shows maintain as write. `role_name` has it, but can also be any custom name.
    return permission === 'write' && role_name === 'maintain' ? 'maintain' : permission;
  });
  const isMember = memoize(async (key: string) => {
    const [org, team_slug, username] = key.split('/');
    const asked = github.rest(
      'GET /orgs/{org}/teams/{team_slug}/memberships/{username}',
      { org, team_slug, username, owner: undefined, repo: undefined },
      membershipAnswer,
    );
    // A workflow's token may not see teams. That must not let any stranger's review break the check.
    return (await orAbsent(asked, { state: 'none' }, 403, 404)).state === 'active';
  });
  return { roleOf, isInTeam: (login, team) => isMember(`${team}/${login}`) };
}
