import { finding, type Verdict } from '../model/finding.js';
import type { GateReport } from '../model/report.js';
import type { Rule } from '../model/rule.js';

export const gateInAppRule: Rule = {
  id: 'gate-in-app',
  level: 'notice',
  description: "The App has judged this commit, so the Action repeats the App's verdict.",
};

/** The App counts approvals that the Action cannot see, so two verdicts of their own would disagree. */
export function withAppVerdict(report: GateReport, verdict: Verdict): GateReport {
  const message =
    "The speclatch App gates this repository, and this is its verdict. Require the App's check, and delete the gate's workflows.";
  return { ...report, verdict, findings: [finding(gateInAppRule, message)] };
}
