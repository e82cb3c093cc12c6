/** Takes docs/preview.png, of the sample curriculum as the built command serves it. */
import { join } from 'node:path';
import { launchChromium, newTab } from '../test/support/chromium.js';
import { PROJECT, SAMPLE } from '../test/support/files.js';
import { hashOf, startPreview } from '../test/support/preview.js';

const LESSON = 'data-structures/basics/queues/queues-in-javascript.md';

const browser = await launchChromium();
const server = await startPreview(SAMPLE);
try {
  const { page } = await newTab(browser, {
    viewport: { width: 1220, height: 866 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  // The options are shuffled, and the picture should not change unless the page does.
  await page.addInitScript(() => {
    let draws = 0;
    Math.random = () => (++draws * 0.618) % 1;
  });
  await page.goto(server.url + hashOf(LESSON));
  await page.getByText('JSON', { exact: true }).click();
  const practice = page.getByRole('region', { name: 'Practice' });
  for (const name of ['push', 'shift', 'Check'])
    await practice.getByRole('button', { name, exact: true }).click();
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path: join(PROJECT, 'docs/preview.png') });
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
