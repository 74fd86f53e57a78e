import { finding, type Finding } from '../model/finding.js';
import type { Rule } from '../model/rule.js';

export const headSharedRule: Rule = {
  id: 'head-shared',
  level: 'error',
  description:
    'Another open pull request has the same head commit, and so the same check, and does not pass. Alone, it makes the verdict pending.',
};

export const headShared = (numbers: readonly number[]): Finding[] =>
  numbers.map((number) =>
    finding(
      headSharedRule,
      `Pull request ${number} has the same head commit, so the two share this check, and it does not pass. Push another commit here. Or get that one approved or close it, and run this check again.`,
    ),
  );
