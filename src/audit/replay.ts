import type { Config } from '../config/config.js';
import { NO_APPROVALS } from '../gate/approval/status.js';
import { decideGate } from '../gate/decide.js';
import { applyRuleLevels, CannotJudgeError, isError, isWaiting, type Finding } from '../model/finding.js';
import { errorReport, type Report } from '../model/report.js';
import type { Landing } from './load-landings.js';

/** Judges a landing that has been read. `config` may be looser than the one that it was read with. */
export function judgeLanding({ change, exemptAuthor }: Landing, config: Config): Report {
  if (change instanceof CannotJudgeError) return errorReport(change);
  const links = change.links.map((link) => ({ ...link, lint: applyRuleLevels(link.lint, config.rules) }));
  return decideGate({ ...change, config, links }, { ...NO_APPROVALS, exemptAuthor });
}

/** The rules that keep it from passing. For a failure, those that an approver could not have cleared. */
export function blockingFindings({ verdict, findings }: Report): Finding[] {
  return findings.filter((found) => isError(found) && (verdict === 'pending' || !isWaiting(found)));
}
