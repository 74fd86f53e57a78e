import { literals, SLASH_COMMENT, type TestFinder } from '../language.js';
import { bracketed, CHARACTER, declarations } from '../shared/attributed.js';

export const finder: TestFinder = {
  files: /\.rs$/,
  literals: literals(
    SLASH_COMMENT,
    String.raw`\br#+"[\s\S]*?(?:"#+|$)`,
    String.raw`\br"[^"]*(?:"|$)`,
    String.raw`"(?:[^"\\]|\\[\s\S])*(?:"|\\?$)`,
    CHARACTER,
  ),
  attributes: bracketed(/#\[/g),
  declarations,
};
