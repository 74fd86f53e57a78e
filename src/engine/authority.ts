import type { Config } from '../config/config.js';
import { CODEOWNERS_BYTES, CODEOWNERS_FILES, parseCodeowners } from '../gate/codeowners.js';
import { lazy } from '../model/collections.js';
import type { CommitTree } from '../source/history.js';
import { readTexts } from '../source/text-files.js';
import type { Directory } from './evidence.js';

const ROLES = ['none', 'read', 'write', 'maintain', 'admin'];

export const isSameLogin = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Each answer is undefined for yes, or the reason for no. `paths` are what CODEOWNERS is asked about. */
export interface Authority {
  toRevoke(login: string, paths: readonly string[]): Promise<string | undefined>;
  toApprove(login: string, author: string, paths: readonly string[]): Promise<string | undefined>;
  toWaive(login: string, author: string, paths: readonly string[]): Promise<string | undefined>;
}

async function anyOf<T>(values: readonly T[], test: (value: T) => Promise<boolean>): Promise<boolean> {
  for (const value of values) if (await test(value)) return true;
  return false;
}

/** `policy` is the base, whose CODEOWNERS a pull request cannot change. */
export function authorityOf(
  { approvers, allowSelf }: Config['approval'],
  policy: CommitTree,
  directory: Directory,
): Authority {
  const ownersOf = lazy(async () => {
    const file = CODEOWNERS_FILES.find((path) => policy.entries.has(path));
    return parseCodeowners((file && (await readTexts(policy, [file], CODEOWNERS_BYTES)).get(file)) ?? '');
  });
  const hasRole = async (login: string, lowest: string): Promise<boolean> =>
    ROLES.indexOf(await directory.roleOf(login)) >= ROLES.indexOf(lowest);
  const isNamed = async (login: string, name: string): Promise<boolean> =>
    name.startsWith('@') &&
    (name.includes('/') ? await directory.isInTeam(login, name.slice(1)) : isSameLogin(name.slice(1), login));

  async function owns(login: string, paths: readonly string[]): Promise<boolean> {
    const owners = await ownersOf();
    const isForeign = async (path: string): Promise<boolean> =>
      !(await anyOf(owners(path), (owner) => isNamed(login, owner)));
    return paths.length > 0 && (await hasRole(login, 'write')) && !(await anyOf(paths, isForeign));
  }

  const teamHint = approvers.some((name) => name.includes('/') || name === 'codeowners')
    ? ' Teams are visible only to a token with `members: read`.'
    : '';

  async function toRevoke(login: string, paths: readonly string[]): Promise<string | undefined> {
    const fits = async (approver: string): Promise<boolean> =>
      approver === 'codeowners'
        ? owns(login, paths)
        : ROLES.includes(approver)
          ? hasRole(login, approver)
          : (await isNamed(login, approver)) && hasRole(login, 'read');
    return (await anyOf(approvers, fits))
      ? undefined
      : `${login} is not an approver here (\`approval.approvers\` is ${approvers.join(', ')}).${teamHint}`;
  }

  async function toApprove(login: string, author: string, paths: readonly string[]): Promise<string | undefined> {
    if (allowSelf || !isSameLogin(login, author)) return toRevoke(login, paths);
    return `${login} opened this pull request, so someone else must approve it. A solo maintainer can set \`approval.allowSelf: true\`, and an admin can \`/spec waive <reason>\`.`;
  }

  return {
    toRevoke,
    toApprove,
    // An admin can always waive, so that no config locks everyone out.
    toWaive: async (login, author, paths) =>
      (await hasRole(login, 'admin')) ? undefined : toApprove(login, author, paths),
  };
}
