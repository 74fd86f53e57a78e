import { chromiumPath, launchChromium } from '../support/chromium.js';
import { folder } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { CASES, jsonl, RESULTS, table } from '../support/specs.js';

const HOSTILE = '</script><img src=x onerror="document.title=1"> & 金额';

(chromiumPath ? describe : describe.skip)('the traceability page, with 10,000 cases', () => {
  let browser, page;
  const [requests, errors] = [[], []];
  const column = (number) => page.locator(`tbody .case td:nth-child(${number})`).allTextContents();

  beforeAll(async () => {
    const ids = Array.from(
      { length: 10_000 },
      (_, index) => `UT-S${10 + Math.floor(index / 250)}-${100 + (index % 250)}`,
    );
    const results =
      jsonl(...ids.toSpliced(7500, 2).map((id) => [id])) +
      JSON.stringify({ id: ids[7501], status: 'fail', error: HOSTILE });
    const tracing = `\n## Traceability\n| S40-AC-01 | Checks out | ${ids[7500]} |\n`;
    const directory = folder({
      [CASES]: table(...ids).replace(`${ids[7500]} | does a thing`, `${ids[7500]} | ${HOSTILE}`) + tracing,
      [RESULTS]: results,
    });
    await cli(directory, 'verify', '--html', 'page.html');
    browser = await launchChromium();
    page = await browser.newPage();
    page
      .on('request', (request) => requests.push(request.url()))
      .on('console', (message) => errors.push(message.text()))
      .on('pageerror', (error) => errors.push(error));
    await page.goto(`file://${directory}/page.html`);
  });
  afterAll(() => browser.close());

  test('is one file that draws a page of rows, a bar per spec, and hostile text as text', async () => {
    expect([requests.length, errors, await page.title()]).toEqual([
      1,
      [],
      'FAIL: 9998 of 10000 cases passed, 1 failed, 1 missing',
    ]);
    expect(
      await Promise.all(['tbody .case', '.bars li', 'img'].map((selector) => page.locator(selector).count())),
    ).toEqual([200, 40, 0]);
    expect([await page.locator('tbody th').allTextContents(), (await column(1))[0], (await column(3))[1]]).toEqual([
      ['S40', 'S40-AC-01 Checks out', 'Others'],
      expect.stringContaining(HOSTILE),
      expect.stringContaining(HOSTILE),
    ]);
  });

  test('says where it is from, and puts the worst spec first', async () => {
    expect(await page.textContent('.origin')).toMatch(/^speclatch-\w+ · \d{4}-\d\d-\d\d \d\d:\d\d UTC$/);
    expect(await page.textContent('.bars .name')).toBe('S40');
  });

  test('is searched, filtered and paged by keyboard', async () => {
    await page.keyboard.press('/');
    await page.keyboard.type('s49 thing');
    expect(await page.textContent('output')).toBe('Showing 200 of 250');
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect([await page.textContent('output'), await page.isVisible('button')]).toEqual(['Showing 250 of 250', false]);
    for (const key of ['/', 'Control+A', 'Backspace', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
    expect(await column(2)).toEqual(['failed']);
  });

  test('follows the light and the dark scheme', async () => {
    const backgrounds = [];
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      backgrounds.push(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    }
    expect(backgrounds).toEqual(['rgb(255, 255, 255)', 'rgb(13, 17, 23)']);
  });
});
