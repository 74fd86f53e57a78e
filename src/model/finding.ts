import { FATAL_RULES, RULES, type FatalRuleId, type RuleId, type RuleLevels, type Severity } from './rules.js';

export interface Place {
  readonly file?: string;
  readonly line?: number;
}

export interface Finding extends Place {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
}

export type Verdict = 'pass' | 'fail' | 'pending' | 'error';

export function finding(rule: RuleId, message: string, { file, line }: Place = {}): Finding {
  const level = RULES[rule][0];
  return { rule, severity: level === 'off' ? 'notice' : level, message, file, line };
}

/** Applies the config's `rules`, and drops the findings of rules that are off. */
export function atLevels(findings: readonly Finding[], levels: RuleLevels): Finding[] {
  return findings.flatMap((found) => {
    const level = levels[found.rule];
    if (level === undefined) return RULES[found.rule][0] === 'off' ? [] : found;
    return level === 'off' ? [] : { ...found, severity: level };
  });
}

export const isError = (found: Finding): boolean => found.severity === 'error';
export const isFatal = (found: Finding): boolean => found.rule in FATAL_RULES;
export const tolerated = (found: Finding): Finding => (isError(found) ? { ...found, severity: 'warning' } : found);

export function verdictOf(findings: readonly Finding[]): Verdict {
  const errors = findings.filter(isError);
  if (errors.length === 0) return 'pass';
  if (errors.some(isFatal)) return 'error';
  return errors.every((found) => found.rule === 'approval-needed') ? 'pending' : 'fail';
}

const RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, notice: 2 };

/** Errors first. The sort is stable, so each stage keeps the order it chose. */
export const bySeverity = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);

/** Thrown where no verdict can be given. Every front end turns it into an `error` report. */
export class CannotJudge extends Error {
  readonly finding: Finding;

  constructor(rule: FatalRuleId, message: string, place?: Place, options?: ErrorOptions) {
    super(message, options);
    this.finding = finding(rule, message, place);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
