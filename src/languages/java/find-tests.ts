import { atSigns, literals, quoted, SLASH_COMMENT, type TestFinder } from '../language.js';
import { CHARACTER, declarations, TEXT_BLOCK } from '../shared/attributed.js';

export const finder: TestFinder = {
  files: /\.java$/,
  literals: literals(SLASH_COMMENT, TEXT_BLOCK, quoted('"'), CHARACTER),
  attributes: atSigns,
  declarations,
  reportsClass: true,
};
