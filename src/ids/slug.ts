import { lazy } from '../model/collections.js';

const separator = lazy(() => new RegExp(String.raw`[^\p{L}\p{M}\p{N}]+`, 'u'));

const PLAIN_WORDS = /^[a-z\d]+(?:[ -][a-z\d]+)*$/i;

/** Letters and digits of any script, joined by hyphens: `User's login (SSO)` is `users-login-sso`. */
export function slugify(text: string): string {
  if (PLAIN_WORDS.test(text)) return text.toLowerCase().replaceAll(' ', '-');
  return text.normalize('NFKC').toLowerCase().replace(/['’]/g, '').split(separator()).filter(Boolean).join('-');
}

/** Whether a case's ID is made from its title, so that showing both would say it twice. */
export const idSaysTitle = ({ id, title }: { readonly id: string; readonly title: string }): boolean =>
  id.includes('/') && id.endsWith(`/${slugify(title)}`);
