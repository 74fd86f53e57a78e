import { fileClassifier } from '../../src/change/kinds.js';
import { DEFAULTS } from '../../src/config/config.js';

const kindOf = fileClassifier(DEFAULTS.gate, new Set());

test.each([
  ['exempt', 'src/cart.integ.ts src/cart.e2e.ts ui/cart.cy.js spec/cart_spec.rb ShopTests/Cart.swift src/test/A.java'],
  ['chore', '.vscode/settings.json .claude/settings.json .release-please-manifest.json .changeset/config.json'],
  ['code', 'api/openapi.spec.yaml src/contests/list.ts src/latest.ts package.json'],
])('%s: %s', (kind, paths) => {
  expect(paths.split(' ').filter((path) => kindOf(path) !== kind)).toEqual([]);
});
