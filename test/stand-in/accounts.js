export const APP = { id: 4242, slug: 'speclatch', login: 'speclatch[bot]' };
export const ACTIONS = { id: 15368, slug: 'github-actions', login: 'github-actions[bot]' };

/** Accounts are named for their role. `author` and `reviewer` can both write. */
export const DEFAULT_ROLES = {
  admin: 'admin',
  maintainer: 'maintain',
  author: 'write',
  reviewer: 'write',
  triager: 'triage',
};

const ids = new Map();

export function restUser(login) {
  if (!ids.has(login)) ids.set(login, ids.size + 1);
  return { login, id: ids.get(login), type: login.endsWith('[bot]') ? 'Bot' : 'User' };
}

/** GraphQL leaves `[bot]` off a login. */
export const actor = (login) => login && { __typename: restUser(login).type, login: login.replace('[bot]', '') };
