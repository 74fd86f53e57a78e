import type { Config } from '../config/config.js';
import { atLevels, type Finding } from '../model/finding.js';
import type { LintReport } from '../model/report.js';
import { scoreLow, scoreOf } from './nine-sections.js';
import type { ProposalContext } from './rule.js';
import { EVERY_PROPOSAL, LINT } from './table.js';

export interface Linted {
  readonly findings: readonly Finding[];
  readonly score: LintReport['scores'][number] | undefined;
}

/** All that is wrong with one proposal, at the configured levels. */
export function lintProposal(context: ProposalContext, { rules, lint }: Pick<Config, 'rules' | 'lint'>): Linted {
  const { proposal } = context;
  const found = [...EVERY_PROPOSAL, ...(LINT[proposal.layout].proposal ?? [])].flatMap((rule) => rule(context));
  const findings = atLevels([...proposal.findings, ...found], rules);
  const score = proposal.layout === 'single-file' ? scoreOf(proposal, findings) : undefined;
  return { findings: [...findings, ...atLevels(score ? scoreLow(score, lint.minScore) : [], rules)], score };
}
