import { yamlValue } from '../config/yaml.js';
import { readTexts } from '../files/text-files.js';
import { isBelow, pathBelow, type Tree } from '../files/tree.js';
import type { SpecTree } from '../layouts/project.js';
import { valueAt } from '../model/collections.js';
import { errorMessage, finding, type Finding } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import type { Rule } from '../model/rule.js';
import { excerpt, formatList } from '../model/text.js';

export const contractBreakingRule: Rule = {
  id: 'contract-breaking',
  level: 'warning',
  description: 'A change to an OpenAPI contract removes an operation or a response field, or requires a new input.',
};

const MAX_LISTED = 8;

/** Compares each OpenAPI contract that the change edits with its old version. */
export async function loadBreakingContracts(
  before: SpecTree,
  after: Tree,
  paths: readonly string[],
): Promise<Finding[]> {
  const contracts = paths.filter((path) =>
    before.inventory.instances.some(
      ({ layout, root }) => isBelow(root, path) && layout.contracts?.test(pathBelow(root, path)),
    ),
  );
  if (contracts.length === 0) return [];
  const [old, now] = await Promise.all(
    [before.tree, after].map((tree) => readTexts(tree, contracts, LIMITS.specBytes)),
  );
  const findings: Finding[] = [];
  for (const [file, text] of now ?? []) {
    const [was, is] = [yamlValue(old?.get(file)), yamlValue(text)];
    if (![was, is].every((document) => valueAt(document, 'openapi') !== undefined)) continue;
    const { breakingChanges } = await import('./contract-changes.js');
    let message: string | false;
    try {
      const changes = breakingChanges(was, is);
      message =
        changes.length > 0 &&
        `${file} breaks its clients: ${formatList(changes, MAX_LISTED)}. Keep the old form beside the new, or tell them first.`;
    } catch (error) {
      message = `${file} could not be compared with its old version (${excerpt(errorMessage(error))}). Check it yourself.`;
    }
    if (message) findings.push(finding(contractBreakingRule, message, { file, line: 1 }));
  }
  return findings;
}
