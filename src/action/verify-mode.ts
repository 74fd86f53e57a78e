import type { CheckoutChange } from '../engine/change-scope.js';
import { verify } from '../engine/verify.js';
import type { GitHub } from '../github/client.js';
import { remoteHistory } from '../github/history.js';
import { pullOfGroup } from '../github/merge-queue.js';
import { mergedAs, readPull, tipOf } from '../github/pull.js';
import { visibleText } from '../github/typed-text.js';
import type { ChangeText } from '../model/change.js';
import { askGit, findCommit, localHistory } from '../source/git.js';
import { diffTrees, treeAt } from '../source/history.js';
import { verifyHeadline } from '../render/headline.js';
import { verifyText } from '../render/terminal.js';
import { acceptanceReport, verifyMarkdown } from '../render/verify-markdown.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import type { Judged } from './judged.js';
import { staleReports } from './stale-reports.js';

type Range = { readonly base: string } & Partial<ChangeText>;

/** With the whole history checked out, the change is read from git and needs no API. */
const isDeep = (directory: string): boolean => askGit(directory, 'rev-parse', '--is-shallow-repository') === 'false';

async function rangeOf(
  { head, pull, group, push }: Event,
  { directory }: Inputs,
  github: () => GitHub,
): Promise<Range> {
  const tip = async (branch: string): Promise<string> =>
    (isDeep(directory) ? findCommit(directory, `origin/${branch}`) : undefined) ?? (await tipOf(github(), branch));
  if (pull) {
    // The checkout is a test merge whose first parent is the base's tip. The payload's `base.sha` can be older.
    const [, base, merged] =
      /^parent (\w+)\nparent (\w+)$/m.exec(askGit(directory, 'cat-file', 'commit', 'HEAD') ?? '') ?? [];
    return {
      base: base && merged === pull.head.sha ? base : await tip(pull.base.ref),
      branch: pull.head.ref,
      title: pull.title,
      description: visibleText(pull.body ?? ''),
    };
  }
  // A squash rewrites the commits, so what they said is taken from the pull request.
  const merged = push?.before === undefined ? undefined : await mergedAs(github(), head);
  const number = group ? await pullOfGroup(github(), group) : merged?.number;
  const base = group?.base ?? push?.before ?? (await tip(push?.defaultBranch ?? ''));
  if (number === undefined) return { base, branch: push?.branch };
  const source = await readPull(github(), number);
  const { commits } = await remoteHistory(github()).compare(group ? source.base : base, source.head);
  return {
    base,
    commits,
    branch: source.branch,
    title: source.title,
    description: visibleText(source.body),
  };
}

async function changeOf(event: Event, inputs: Inputs, github: () => GitHub): Promise<CheckoutChange> {
  const { base, ...text } = await rangeOf(event, inputs, github);
  const { directory } = inputs;
  const isLocal = isDeep(directory) && [base, event.head].every((sha) => findCommit(directory, sha));
  const history = isLocal ? localHistory(directory) : remoteHistory(github());
  const folder = isLocal ? '' : inputs.folder;
  const { mergeBase, commits } = await history.compare(base, event.head);
  const [before, after] = await Promise.all([treeAt(history, mergeBase, folder), treeAt(history, event.head, folder)]);
  return {
    base: before,
    paths: diffTrees(before.entries, after.entries).map(({ path }) => path),
    text: { commits, ...text },
  };
}

export async function verifyMode(inputs: Inputs, event: Event, github: () => GitHub): Promise<Judged> {
  const { directory, results, require } = inputs;
  const report = await verify({
    directory,
    results,
    require,
    change: (event.pull ?? event.group ?? event.push) && (() => changeOf(event, inputs, github)),
    survivesWithoutChange: true,
    checkReports: (files) => staleReports(directory, files),
  });
  return {
    report,
    headline: verifyHeadline(report),
    text: (paint) => verifyText(report, paint),
    markdown: (name, page) => verifyMarkdown(report, name, page),
    document: () => acceptanceReport(report),
  };
}
