import { compact } from '../../src/audit/compact.js';
import { localHistory } from '../../src/files/local-history.js';
import { NO_APPROVALS } from '../../src/gate/approval/status.js';
import { decideGate, judgeChange } from '../../src/gate/decide.js';
import { loadGate } from '../../src/gate/load-gate.js';
import { loadConfig } from '../../src/project.js';

/** Audit judges a change again from the little that it keeps, so each change in the gate's tests also tests that. */
export function expectSameWhenCompact(input) {
  const outcomeOf = (each) =>
    judgeChange(each, NO_APPROVALS).report.findings.map(({ rule, severity, file }) => [rule, severity, file]);
  expect(outcomeOf(compact(input))).toEqual(outcomeOf(input));
}

/** The gate's report on HEAD against main, from source, with no approval given. `text` is a title or description. */
export async function gateOn(directory, text) {
  const history = localHistory(directory);
  const { input } = await loadGate({ history, loadConfig, base: 'main', head: 'HEAD', ...text });
  const report = decideGate(input, NO_APPROVALS);
  expectSameWhenCompact(input);
  return {
    ...report,
    rules: report.findings.map(({ rule }) => rule),
    messages: report.findings.map(({ message }) => message).join('\n'),
  };
}
