import type { GitHub } from '../github/client.js';
import { fetchOpenPulls, policyBranchOf, type PullSummary } from '../github/pull.js';
import { evaluateGroup, evaluatePull, type Evaluator } from './evaluation.js';
import { jobTarget, type Job } from './job.js';

async function pullJobs(github: GitHub, job: Job, isAffected: (pull: PullSummary) => boolean): Promise<Job[]> {
  return (await fetchOpenPulls(github))
    .filter(isAffected)
    .map(({ number }) => ({ ...jobTarget(job), kind: 'pull', number }));
}

/** Does one job, and gives the jobs that follow from it. */
export async function doJob(evaluator: Evaluator, job: Job): Promise<Job[]> {
  switch (job.kind) {
    case 'pull':
      await evaluatePull(evaluator, job.number);
      return [];
    case 'group':
      await evaluateGroup(evaluator, job);
      return [];
    case 'branch':
      return pullJobs(
        evaluator.github,
        job,
        (pull) => job.branch === null || [pull.base.ref, policyBranchOf(pull)].includes(job.branch),
      );
    case 'commit':
      return pullJobs(evaluator.github, job, ({ head }) => head.sha === job.head);
  }
}
