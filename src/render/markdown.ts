// What the Markdown of verify and of the gate have in common.
import type { Finding, Place, Verdict } from '../model/finding.js';
import type { Report } from '../model/report.js';
import { count, excerpt } from '../model/wording.js';
import { markdownCode, markdownMessage, markdownText } from './escape.js';
import { fit, type Listing } from './fit.js';
import { placeText } from './headline.js';

export interface Page {
  readonly maxBytes: number;
  /** How many rows a list shows before it is cut or folded. */
  readonly rows: number;
  /** The URL that a file's path is appended to, to link it. */
  readonly blobUrl?: string | undefined;
  readonly footer?: string | undefined;
}

const ICONS: Readonly<Record<Verdict, string>> = { pass: '✅', fail: '❌', pending: '⏳', error: '⚠️' };

export const titleLine = ({ verdict }: Report, name: string, headline: string): string =>
  `### ${ICONS[verdict]} ${markdownText(name)}: ${headline}`;

export function placeLink(place: Place, { blobUrl }: Page): string {
  if (place.file === undefined) return '';
  const shown = excerpt(placeText(place), 200);
  if (blobUrl === undefined || place.file.startsWith('/')) return markdownCode(shown, true);
  const path = place.file
    .split('/')
    .map((name) =>
      encodeURIComponent(name.replace(/\p{Cs}/gu, '')).replace(
        /[()]/g,
        (char) => `%${char.charCodeAt(0).toString(16)}`,
      ),
    );
  return `[${markdownText(shown.slice(shown.lastIndexOf('/') + 1))}](${blobUrl}/${path.join('/')}${place.line === undefined ? '' : `?plain=1#L${place.line}`})`;
}

export function findingList(findings: readonly Finding[], page: Page, fold?: string): Listing {
  const rows = findings.slice(0, page.rows).map((found) => {
    const place =
      found.line === undefined && found.message.includes(found.file ?? '') ? '' : `${placeLink(found, page)} · `;
    return `- ${markdownMessage(excerpt(found.message, 600))} <sub>${place}${found.rule}</sub>`;
  });
  return { head: '', rows, total: findings.length, fold };
}

export const warningList = (findings: readonly Finding[], page: Page): Listing =>
  findingList(findings, page, count(findings.length, 'warning'));

export const errorMarkdown = (report: Report, name: string, page: Page, nextStep = ''): string =>
  fit(
    [titleLine(report, name, 'Cannot judge'), findingList(report.findings, page), nextStep, page.footer ?? ''],
    page.maxBytes,
  );
