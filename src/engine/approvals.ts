import { isConfigFile } from '../config/config.js';
import { canCarryOver, type Approval, type Approvals } from '../gate/approvals.js';
import type { GateLink } from '../gate/decide.js';
import { isMerge, type ChangedFile } from '../model/change.js';
import { memo, unique } from '../model/collections.js';
import { finding } from '../model/finding.js';
import { blockingQuestions } from '../model/spec.js';
import { authorityOf, isSameLogin, type Authority } from './authority.js';
import type { Act, Evidence, MergedPull } from './evidence.js';
import type { GateReading } from './gate.js';
import { snapshotOf, type Snapshot } from './snapshot.js';

/** The path whose owners may approve a proposal. The base's comes first, so that moving it changes nothing. */
export const ownedPathOf = ({ proposal, base }: GateLink): string => (base ?? proposal).file;

/** What CODEOWNERS is asked about for a waiver: all that it would let through. */
export const gatedPathsOf = ({ input }: GateReading): string[] =>
  input.files.filter(({ kind }) => kind === 'code' || kind === 'chore').map(({ path }) => path);

async function every<T>(values: readonly T[], test: (value: T) => Promise<boolean>): Promise<boolean> {
  for (const value of values) if (!(await test(value))) return false;
  return true;
}

/** Weighs each act against who did it and what they saw. It reads an old commit only when the verdict needs it. */
class Scales {
  readonly notes: string[] = [];
  readonly #authority: Authority;
  readonly #at = memo((commit: string) =>
    snapshotOf(this.reading, { commit, base: this.reading.request.base, branch: this.reading.request.branch }),
  );

  constructor(
    private readonly reading: GateReading,
    private readonly evidence: Evidence,
  ) {
    this.#authority = authorityOf(reading.input.config.approval, reading.policy, evidence.directory);
  }

  #allows(act: Act, refusal: string | undefined): boolean {
    if (refusal) this.notes.push(`The ${act.source} by ${act.by} does not count: ${refusal}`);
    return refusal === undefined;
  }

  /** The digest that an act approved for this proposal, if it was about it. */
  async #digestIn(
    act: Act,
    { proposal, touched }: GateLink,
    then: Snapshot,
    wanted: string,
  ): Promise<string | undefined> {
    const { subject } = act;
    const { config, names } = this.reading.input;
    if (!config.approval.sources.some((source) => source === act.source || (source === 'command' && act.isWritten)))
      return undefined;
    if (subject.kind === 'proposal')
      return subject.digest === wanted || subject.id === proposal.id ? subject.digest : undefined;
    const isNamed = subject.kind === 'named' && subject.ids.some((id) => names.get(id)?.id === proposal.id);
    if (!isNamed && subject.kind !== 'everything') return undefined;

    const version = await then.versionOf(proposal);
    const explain = (why: string): number =>
      this.notes.push(`The review by ${act.by} does not cover ${proposal.id}: ${why}`);
    if (!touched && version?.digest !== wanted)
      explain('the base has a newer version than the reviewed commit. Update the branch, then ask for a review.');
    // Ticking a question leaves the digest as it is, but an approval given while it was open approved nothing.
    if (!version || blockingQuestions(version) > blockingQuestions(proposal)) return undefined;
    if (isNamed || (!act.isBeforeRetarget && (await then.linked(proposal)))) return version.digest;
    const why = act.isBeforeRetarget
      ? 'the pull request had another base then'
      : 'no file, commit or branch name linked it then';
    if (version.digest === wanted) explain(`${why}. They can put \`/spec approve ${proposal.id}\` in a review.`);
    return undefined;
  }

  async #givenHere(link: GateLink): Promise<Approval[]> {
    const { id, digest: wanted, declaredPaths } = link.proposal;
    const approvals: Approval[] = [];
    for (const act of this.evidence.acts) {
      const digest = await this.#digestIn(act, link, this.#at(act.commit), wanted);
      if (
        !digest ||
        !this.#allows(act, await this.#authority.toApprove(act.by, this.evidence.author, [ownedPathOf(link)]))
      )
        continue;
      const sawFiles = digest === wanted && declaredPaths.length === 0 && !act.isBeforeRetarget;
      approvals.push({
        proposal: id,
        digest,
        by: act.by,
        files: sawFiles ? await this.#at(act.commit).files() : new Set(),
      });
    }
    return approvals;
  }

  async #givenOn(
    { number, author, branch, base, acts }: MergedPull,
    link: GateLink,
    wanted: string,
  ): Promise<Approval[]> {
    const at = memo((commit: string) => snapshotOf(this.reading, { commit, base, branch }));
    const approvals: Approval[] = [];
    const { length } = this.notes;
    for (const act of acts) {
      if ((await this.#digestIn(act, link, at(act.commit), wanted)) !== wanted) continue;
      if (await this.#authority.toApprove(act.by, author, [ownedPathOf(link)])) continue;
      approvals.push({ proposal: link.proposal.id, digest: wanted, by: act.by, carriedFrom: number, files: new Set() });
    }
    // Why a review on another pull request did not count is no news on this one.
    this.notes.length = length;
    return approvals;
  }

  async ofProposal(link: GateLink): Promise<Approval[]> {
    const approvals = await this.#givenHere(link);
    const { count, sources } = this.reading.input.config.approval;
    const carried =
      canCarryOver(link) && sources.some((source) => source === 'command' || source === 'review')
        ? link.base?.digest
        : undefined;
    const isEnough = (digest: string): boolean =>
      unique(approvals.filter((each) => each.digest === digest).map(({ by }) => by)).length >= count;
    if (carried === undefined || isEnough(link.proposal.digest)) return approvals;
    const pulls = await this.evidence.earlier(link.base ?? link.proposal);
    for (const [index, pull] of pulls.entries()) {
      approvals.push(...(await this.#givenOn(pull, link, carried)));
      if (isEnough(carried) || !pulls.slice(index + 1).some(({ acts }) => acts.length > 0)) break;
      // Approvals from before it was finished do not come back when a later pull request reopens it.
      const before = await this.#at(pull.base).versionOf(link.proposal);
      if (before && !canCarryOver({ base: before })) break;
    }
    return approvals;
  }

  #current(...kinds: readonly Act['subject']['kind'][]): Act[] {
    return this.evidence.acts
      .filter(({ subject, isBeforeRetarget }) => kinds.includes(subject.kind) && !isBeforeRetarget)
      .reverse();
  }

  async isChoreApproved(file: ChangedFile): Promise<boolean> {
    for (const act of this.#current('chores', 'everything')) {
      const refusal = await this.#authority.toApprove(act.by, this.evidence.author, [file.path]);
      if (this.#allows(act, refusal) && (await this.#at(act.commit).hasSameEdit(file))) return true;
    }
    return false;
  }

  async waiver(): Promise<Approvals['waiver']> {
    const acts = this.#current('waiver');
    for (const act of acts) {
      if (!this.#allows(act, await this.#authority.toWaive(act.by, this.evidence.author, gatedPathsOf(this.reading))))
        continue;
      if (act.subject.kind === 'waiver' && (await this.#isAllAsAt(act.commit)))
        return { by: act.by, reason: act.subject.reason };
      if (act === acts[0])
        this.notes.push(`The waiver by ${act.by} has lapsed, as files changed after it. They can waive again.`);
    }
    return undefined;
  }

  /** Whether nothing was dropped since, and nothing that needs approval was added or edited. */
  async #isAllAsAt(commit: string): Promise<boolean> {
    const { changed, input } = this.reading;
    const then = this.#at(commit);
    const [paths, gated] = [new Set(input.files.map(({ path }) => path)), new Set(gatedPathsOf(this.reading))];
    const isWhole = [...(await then.files())].every((path) => paths.has(path));
    return (
      isWhole &&
      every(
        changed.filter(({ path }) => gated.has(path)),
        (file) => then.hasSameEdit(file),
      )
    );
  }

  /** Anyone can put a bot's name on a commit, so each must be signed. A merge from the base must add nothing. */
  async exemptAuthor(): Promise<string | undefined> {
    const { author } = this.evidence;
    const {
      config,
      text: { commits },
    } = this.reading.input;
    if (
      !config.gate.exemptAuthors.some((login) => isSameLogin(login, author)) ||
      this.reading.changed.some(({ path }) => isConfigFile(path))
    )
      return undefined;
    const firstForeign = commits.findIndex(({ signedBy = '' }) => !isSameLogin(signedBy, author));
    const foreign = commits.find((commit) => !isMerge(commit) && !isSameLogin(commit.signedBy ?? '', author));
    const beforeMerge = commits[firstForeign - 1];
    if (firstForeign < 0 || (!foreign && beforeMerge && (await this.#isAllAsAt(beforeMerge.sha)))) return author;
    this.notes.push(
      `${author} is exempt, but ${foreign ? `commit ${foreign.sha.slice(0, 7)} is not a signed commit of theirs` : "their files changed in or after someone else's merge. Have it rebase"}.`,
    );
    return undefined;
  }
}

export async function gatherApprovals(reading: GateReading, evidence: Evidence): Promise<Approvals> {
  const scales = new Scales(reading, evidence);
  const { files, links } = reading.input;
  const choreFiles = new Set(files.filter(({ kind }) => kind === 'chore').map(({ path }) => path));
  const chores = new Set<string>();
  const proposals: Approval[] = [];
  for (const link of links) proposals.push(...(await scales.ofProposal(link)));
  for (const file of reading.changed)
    if (choreFiles.has(file.path) && (await scales.isChoreApproved(file))) chores.add(file.path);
  const [waiver, exemptAuthor] = [await scales.waiver(), await scales.exemptAuthor()];
  return {
    proposals,
    chores,
    waiver,
    exemptAuthor,
    notes: [...evidence.notes, ...unique(scales.notes).map((note) => finding('approval-ignored', note))],
  };
}
