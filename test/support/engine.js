// Runs the engine from source on a folder, where a child process would add only time.
import { lint } from '../../src/engine/lint.js';
import { list } from '../../src/engine/list.js';
import { verify } from '../../src/engine/verify.js';
import { errorReport } from '../../src/model/report.js';
import { folder } from './folders.js';

const settled = async (promise) => {
  const report = await promise.catch(errorReport);
  return { ...report, rules: report.findings.map(({ rule }) => rule) };
};

export const verifyFiles = (files, options) => settled(verify({ directory: folder(files), ...options }));
export const listFiles = (files) => settled(list(folder(files)));
export const lintFiles = (files, options) =>
  settled(lint({ directory: folder(files), paths: [], strict: false, ...options }));

export const idsOf = ({ cases }, status) =>
  cases.filter((each) => !status || each.status === status).map(({ id, spec }) => (spec ? `${spec}/${id}` : id));

/** Property tests are seeded, so that a failure can be repeated. */
export const SEEDED = { seed: 20_261_220, numRuns: 100 };
