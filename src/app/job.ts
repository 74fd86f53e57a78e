import * as z from 'zod';

const where = z.object({ v: z.literal(1), installation: z.number(), owner: z.string(), repo: z.string() });

/**
 * A job only says whose current state to read, so any two with one key can collapse into one. Jobs wait in Redis
 * across upgrades: a change to this shape needs a new `v`, and the old one must still be read.
 */
export const jobSchema = z.discriminatedUnion('kind', [
  where.extend({ kind: z.literal('pull'), number: z.number() }),
  where.extend({
    kind: z.literal('group'),
    head: z.string(),
    headRef: z.string(),
    base: z.string(),
    branch: z.string(),
  }),
  /** The open pull requests that go into this branch, directly or in a stack. With null, all of them. */
  where.extend({ kind: z.literal('branch'), branch: z.string().nullable() }),
  /** The open pull requests whose head is this commit. */
  where.extend({ kind: z.literal('commit'), head: z.string() }),
]);

export type Job = z.infer<typeof jobSchema>;
export type JobTarget = z.infer<typeof where>;

export const jobTarget = ({ v, installation, owner, repo }: JobTarget): JobTarget => ({ v, installation, owner, repo });

/** Work is serial per key. */
export function jobKey(job: Job): string {
  const subject = job.kind === 'pull' ? job.number : job.kind === 'branch' ? (job.branch ?? '') : job.head;
  return `${job.owner}/${job.repo}/${job.kind}/${subject}`;
}
