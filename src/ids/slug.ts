import { lazy } from '../model/collections.js';
import { NOT_ASCII } from '../model/text.js';

const separator = lazy(() => new RegExp(String.raw`[^\p{L}\p{M}\p{N}]+`, 'u'));

/** Every scenario has a slug. Most titles are in ASCII, where this finds the words sooner. */
const ASCII_WORD = /[a-z\d]+/g;

/** Letters and digits of any script, joined by hyphens: `User's login (SSO)` is `users-login-sso`. */
export function slugify(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().replaceAll("'", '').match(ASCII_WORD)?.join('-') ?? '';
  return text.normalize('NFKC').toLowerCase().replace(/['’]/g, '').split(separator()).filter(Boolean).join('-');
}

/** Whether a case's ID is made from its title, so that showing both would say it twice. */
export const idSaysTitle = ({ id, title }: { readonly id: string; readonly title: string }): boolean =>
  id.includes('/') && id.endsWith(`/${slugify(title)}`);
