import { localHistory } from '../../src/files/local-history.js';
import { NO_APPROVALS } from '../../src/gate/approval/status.js';
import { decideGate } from '../../src/gate/decide.js';
import { loadGate } from '../../src/gate/load-gate.js';
import { loadConfig } from '../../src/project.js';

/** The gate's report on HEAD against main, from source, with no approval given. `text` is a title or description. */
export async function gateOn(directory, text) {
  const history = localHistory(directory);
  const { input } = await loadGate({ history, loadConfig, base: 'main', head: 'HEAD', ...text });
  const report = decideGate(input, NO_APPROVALS);
  return {
    ...report,
    rules: report.findings.map(({ rule }) => rule),
    messages: report.findings.map(({ message }) => message).join('\n'),
  };
}
