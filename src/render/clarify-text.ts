import type { ClarifyReport } from '../model/report.js';
import { logText } from './escape.js';
import { locationText } from './headline.js';
import { authoringText, type Paint } from './terminal.js';

export function clarifyText(report: ClarifyReport, paint: Paint): Promise<string> {
  const lines = report.questions.map(
    (question) => `${question.number}. ${logText(question.text)}  ${paint('dim', logText(locationText(question)))}`,
  );
  return authoringText(report, paint, lines);
}
