import { parseMessage, type CommitMessage } from '../change/commit-message.js';
import type { ProposalNames } from '../change/proposal-names.js';
import type { Config } from '../config/config.js';
import { didYouMean } from '../ids/nearest.js';
import { isMerge, type ChangeText } from '../model/change.js';
import { finding, type Finding } from '../model/finding.js';
import { excerpt } from '../model/wording.js';
import type { References } from './references.js';

const LONGEST_HEADER = 72;
const REVERT_HEADER = /^(?:Revert|Reapply) ".+"(?: \(#\d+\))?$/;
const REVERT_BODY = /^This reverts commit [0-9a-f]{7,}/m;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
const BRANCH_PREFIX = /^(?:feat|feature|fix|bugfix|hotfix|chore|change)\/./;

/** A commit, or the title and description that a squash turns into one. */
export interface Subject extends CommitMessage {
  readonly label: string;
  readonly message: string;
  readonly isTitle: boolean;
}

export function subjectsOf(
  { commits, title, description = '' }: ChangeText,
  check: Config['commits']['check'],
): Subject[] {
  const subjects: Subject[] = [];
  if (check === 'commits' || check === 'both') {
    for (const commit of commits.filter((each) => !isMerge(each))) {
      const parsed = parseMessage(commit.message);
      subjects.push({
        ...parsed,
        message: commit.message,
        isTitle: false,
        label: `Commit ${commit.sha.slice(0, 7)} "${excerpt(parsed.header, 50)}"`,
      });
    }
  }
  if (title !== undefined && (check === 'title' || check === 'both')) {
    const message = `${title}\n\n${description}`;
    subjects.push({ ...parseMessage(message), message, isTitle: true, label: `The title "${excerpt(title, 50)}"` });
  }
  return subjects.filter(
    ({ header, message, isTitle }) => !(REVERT_HEADER.test(header) && (isTitle || REVERT_BODY.test(message))),
  );
}

function formatProblem({ header, type, message }: Subject, types: readonly string[]): string | undefined {
  if (AUTOSQUASH.test(header)) return 'is still to be squashed';
  if (type === undefined) return 'is not a Conventional Commit, such as `feat(cart): add coupons`';
  if (!types.some((each) => each.toLowerCase() === type))
    return `has the type ${type}, which is not one of ${types.join(', ')}`;
  return message.split('\n', 2)[1]?.trim() ? 'needs a blank line after its first line' : undefined;
}

export function commitFormat(subject: Subject, { types }: Config['commits']): Finding[] {
  const problem = formatProblem(subject, types);
  if (problem === undefined) return [];
  const hint = subject.type === undefined || types.includes(subject.type) ? '' : didYouMean(subject.type, types);
  const fix = subject.isTitle
    ? 'Edit the title.'
    : 'Reword it with `git rebase -i`. If you squash on merge, set `commits.check: title`.';
  return [finding('commit-format', `${subject.label} ${problem}.${hint} ${fix}`)];
}

export function commitLength({ header, label }: Subject): Finding[] {
  const { length } = Array.from(header);
  return length > LONGEST_HEADER
    ? [finding('commit-length', `${label} has a header of ${length} characters. Keep it to ${LONGEST_HEADER}.`)]
    : [];
}

export const needsRef = ({ type = '' }: Subject, { requireRef }: Config['commits']): boolean =>
  requireRef.some((each) => each.toLowerCase() === type);

export function commitRef(subject: Subject, references: References, example: string): Finding[] {
  if (references.isCited(subject.message)) return [];
  const slip = references.slipIn(subject.message);
  const problem = slip ? `cites ${excerpt(slip.written)}, which is not a proposal or case here` : 'cites no spec';
  const fix = slip?.meant
    ? `Did you mean ${slip.meant}?`
    : `Add \`Refs: ${example}\` to ${subject.isTitle ? 'the description' : 'its message'}.`;
  return [finding('commit-ref', `${subject.label} ${problem}. ${fix}`)];
}

export function branchName(branch: string | undefined, names: ProposalNames): Finding[] {
  if (branch === undefined || BRANCH_PREFIX.test(branch) || names.get(branch)) return [];
  return [
    finding(
      'branch-name',
      `Name the branch ${branch} after its proposal, or start it with feat/, fix/, hotfix/, chore/ or change/.`,
    ),
  ];
}
