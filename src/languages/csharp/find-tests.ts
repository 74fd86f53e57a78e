import { literals, quoted, SLASH_COMMENT, type TestFinder } from '../language.js';
import { bracketed, CHARACTER, declarations, TEXT_BLOCK } from '../shared/attributed.js';

export const finder: TestFinder = {
  files: /\.cs$/,
  literals: literals(SLASH_COMMENT, TEXT_BLOCK, '@\\$?"(?:[^"]|"")*(?:"|$)', quoted('"'), CHARACTER),
  attributes: bracketed(/\[(?<=(?:^[ \t]{0,60}|\] ?)\[)/gm),
  declarations,
  reportsClass: true,
};
