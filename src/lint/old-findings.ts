import { baseName } from '../files/tree.js';
import { groupBy } from '../model/collections.js';
import { isFatal, type Finding } from '../model/finding.js';

/** Line numbers and counts in a message shift with any edit, and a proposal's folder with archiving. */
const findingKey = ({ rule, file = '', message }: Finding): string =>
  `${rule} ${baseName(file)} ${message.replace(/(?<![\w.-])\d+/g, '')}`;

/** Those of `now` that the base has too. If there are more of a kind than before, the later ones are new. */
export function oldFindings(now: readonly Finding[], onBase: readonly Finding[]): Set<Finding> {
  const unmatched = groupBy(onBase, findingKey);
  return new Set(now.filter((found) => !isFatal(found) && unmatched.get(findingKey(found))?.pop()));
}
