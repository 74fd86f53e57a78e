import { lazy } from '../model/collections.js';

const separator = lazy(() => new RegExp(String.raw`[^\p{L}\p{M}\p{N}]+`, 'u'));

/** Letters and digits of any script, joined by hyphens: `User's login (SSO)` is `users-login-sso`. */
export const slugOf = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replace(/['’]/g, '').split(separator()).filter(Boolean).join('-');
