import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { joinPath } from '../files/tree.js';
import { writeOutput } from '../files/write.js';
import { checkVerdictOf, postCheck, SUMMARY_BYTES } from '../github/checks.js';
import type { GitHub } from '../github/client.js';
import { COMMENT_BYTES } from '../github/comments.js';
import { lazy } from '../model/collections.js';
import { errorMessage } from '../model/finding.js';
import { exitCodeOf, isReportOnly } from '../model/report.js';
import { qualifiedId } from '../model/spec.js';
import { excerpt } from '../model/text.js';
import { toAnnotations } from '../render/annotations.js';
import { logText } from '../render/escape.js';
import { ansiPaint, plainPaint } from '../render/terminal.js';
import { connect, readEvent, type WorkflowEvent } from './event.js';
import { gateMode } from './gate-mode.js';
import { readInputs, type Inputs } from './inputs.js';
import { errorResult, type ActionResult } from './result.js';
import { publishComment } from './sticky-comment.js';
import { verifyMode } from './verify-mode.js';

const STEP_SUMMARY_BYTES = 1_000_000;
const ROWS = { comment: 25, check: 100, summary: 1000 } as const;
/** A step shows ten annotations of a level, and one is the headline. */
const MAX_LOG_ANNOTATIONS = 9;

/** The verdict never depends on whether publishing worked. */
async function attempt(what: string, publish: () => unknown, hint = ''): Promise<boolean> {
  try {
    await publish();
    return true;
  } catch (error) {
    core.warning(logText(`Could not ${what}, which leaves the verdict as it is. ${errorMessage(error)}${hint}`));
    return false;
  }
}

function setOutputs({ report }: ActionResult): void {
  const verified = 'summary' in report ? report : undefined;
  core.setOutput('verdict', report.verdict);
  core.setOutput('coverage', verified?.summary.coverage ?? '');
  core.setOutput('pass-rate', verified?.summary.passRate ?? '');
  core.setOutput(
    'missing',
    verified?.cases.filter(({ required, status }) => required && status === 'missing').map(qualifiedId) ?? [],
  );
  const path = join(process.env.RUNNER_TEMP ?? tmpdir(), `speclatch-${randomUUID()}.json`);
  writeOutput('.', path, JSON.stringify(report));
  core.setOutput('report-json', path);
}

async function publish(
  result: ActionResult,
  inputs: Inputs,
  event: WorkflowEvent,
  github: () => GitHub,
): Promise<void> {
  const { report, headline } = result;
  const { head, pull, repositoryUrl, runId } = event;
  const name = `speclatch/${inputs.mode}${inputs.name ? ` (${excerpt(inputs.name)})` : ''}`;
  const detailsUrl = `${repositoryUrl}/actions/runs/${runId}`;
  const blobUrl = `${repositoryUrl}/blob/${joinPath(head, inputs.folder).replace(/\/$/, '')}`;
  const markdown = (rows: number, maxBytes: number, footer?: string): string =>
    result.markdown(name, { rows, maxBytes, blobUrl, footer });
  const annotations = toAnnotations(report.findings, inputs.folder);
  const needs = (permission: string): string =>
    ` The job needs \`${permission}: write\`, which a pull request from a fork never gets.`;

  await attempt('write the step summary', () =>
    core.summary.addRaw(markdown(ROWS.summary, STEP_SUMMARY_BYTES)).write(),
  );
  if (inputs.report)
    await attempt('write the report', () => writeOutput(inputs.directory, inputs.report, result.document()));
  const check = { name, head, verdict: checkVerdictOf(report), title: headline, annotations, detailsUrl };
  const isAnnotated =
    inputs.check &&
    (await attempt(
      'post the check run',
      () => postCheck(github(), { ...check, summary: markdown(ROWS.check, SUMMARY_BYTES) }),
      needs('checks'),
    ));
  for (const { path: file, start_line: startLine, annotation_level: level, title, message } of isAnnotated
    ? []
    : annotations.slice(0, MAX_LOG_ANNOTATIONS)) {
    core[level !== 'failure' ? level : isReportOnly(report) ? 'warning' : 'error'](message, { file, startLine, title });
  }
  if (!inputs.comment || !pull) return;
  const comment = markdown(
    ROWS.comment,
    COMMENT_BYTES,
    `<sub>For ${head.slice(0, 7)} · [full report](${detailsUrl})</sub>`,
  );
  await attempt(
    'post the comment',
    () => publishComment(github(), event, pull.number, name, comment),
    needs('pull-requests'),
  );
}

async function judgeAndPublish(): Promise<ActionResult> {
  const [inputs, event] = [readInputs(), readEvent()];
  const github = lazy(() => connect(inputs.token));
  const judge = async (): Promise<ActionResult> =>
    inputs.mode === 'gate' ? gateMode(event, github()) : verifyMode(inputs, event, github);
  const result = await judge().catch(errorResult);
  await publish(result, inputs, event, github);
  return result;
}

/** Runs the Action and gives its exit code. */
export async function run(): Promise<number> {
  const result = await judgeAndPublish().catch(async (error: unknown) => {
    // With wrong inputs there is nowhere to publish to but the step itself.
    const failed = errorResult(error);
    await attempt('write the step summary', () => core.summary.addRaw(failed.document()).write());
    return failed;
  });
  core.info(await result.text(process.env.NO_COLOR ? plainPaint : ansiPaint));
  await attempt('set the outputs', () => setOutputs(result));
  const { verdict, findings } = result.report;
  if (verdict !== 'pass')
    core[isReportOnly(result.report) ? 'warning' : 'error'](
      logText(verdict === 'error' ? (findings[0]?.message ?? '') : result.headline),
      { title: 'speclatch' },
    );
  return exitCodeOf(result.report);
}
