import { localChange } from '../../change/load-local-change.js';
import { combineReports } from '../../check/check.js';
import { findDefaultBranch, resolveHeadAndBase } from '../../files/branches.js';
import { chooseBase, judgeLocally, uncommittedPaths } from '../../gate/load-local-gate.js';
import { findTestRuns, loadProjects, testCommand } from '../../languages/load-runners.js';
import { lintProject } from '../../lint/lint.js';
import { lazy } from '../../model/collections.js';
import { errorReport, type Report } from '../../model/report.js';
import { loadConfig, openProject } from '../../project.js';
import { checkText } from '../../render/check-text.js';
import { oldReports } from '../../verify/load-old-reports.js';
import { verifyProject } from '../../verify/verify.js';
import { defineCommand, outcome } from '../command.js';

/** One part that cannot judge must not keep the others from it. */
const orError = <R extends Report>(part: Promise<R>): Promise<R | Report> => part.catch(errorReport);

export const command = defineCommand({
  about: 'run lint, the gate and verify on the working tree, and say what to do next',
  flags: {
    base: { value: 'REF', about: 'judge the work since REF (default: the default branch)' },
    results: { value: 'GLOB', repeats: true, about: 'test reports to read; may be repeated' },
  },
  async run(directory, { base: given, results = [] }) {
    const base = chooseBase(directory, given);
    const { branch } = resolveHeadAndBase(directory, base).head;
    const project = await openProject(directory);
    const { config } = project;
    const uncommitted = uncommittedPaths({
      ...project,
      config: { ...config, verify: { ...config.verify, results: [...config.verify.results, ...results] } },
    });
    const change = lazy(localChange(directory, base));

    const lint = await lintProject(project, { paths: [], strict: false, change: await change() });
    const gate = await orError(judgeLocally({ directory, base, uncommitted, loadConfig }));
    const verify = await orError(
      verifyProject(project, { results, change, checkReports: (files) => oldReports(project, files) }),
    );
    const runs = findTestRuns(await loadProjects(project.tree));

    const report = combineReports({
      lint,
      gate: gate.findings[0]?.rule === 'specs-not-found' ? undefined : gate,
      verify,
      base,
      testCommand: runs.length > 0 ? testCommand(runs) : undefined,
      hasUncommitted: uncommitted.length > 0,
      defaultBranch: branch === findDefaultBranch(directory)?.name ? branch : undefined,
    });
    return outcome(report, (_, paint) => checkText(report, { lint, gate, verify }, paint));
  },
});
