// Runs commands from source on a folder, where a child process would add only time.
import { localChange } from '../../src/change/load-local-change.js';
import { lintProject } from '../../src/lint/lint.js';
import { listProject } from '../../src/lint/list.js';
import { errorReport } from '../../src/model/report.js';
import { openProject } from '../../src/project.js';
import { verifyProject } from '../../src/verify/verify.js';
import { folder } from './folders.js';

const settled = async (promise) => {
  const report = await promise.catch(errorReport);
  return { ...report, rules: report.findings.map(({ rule }) => rule) };
};

const on = (files, job, options) => settled(openProject(folder(files)).then((project) => job(project, options)));

export const verifyFiles = (files, options = {}) => on(files, verifyProject, options);
export const verifyChange = (directory) =>
  settled(openProject(directory).then((project) => verifyProject(project, { change: localChange(directory, 'main') })));
export const listFiles = (files) => on(files, listProject);
export const lintFiles = (files, options) => on(files, lintProject, { paths: [], strict: false, ...options });

export const idsOf = ({ cases }, status) =>
  cases.filter((each) => !status || each.status === status).map(({ id, spec }) => (spec ? `${spec}/${id}` : id));

/** Property tests are seeded, so that a failure can be repeated. */
export const SEEDED = { seed: 20_261_220, numRuns: 100 };
