/** Opens the hardest files below the limits in Chromium, and times how long each holds up the tab. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { launchChromium, newTab } from '../../test/support/chromium.js';
import { folder } from '../../test/support/files.js';
import { HARD_FILES } from '../../test/support/hard-files.js';
import { HARD_GAMES } from '../../test/support/hard-games.js';
import { HARD_TO_DRAW } from '../../test/support/hard-to-draw.js';
import { dataIn, writePage } from '../../test/support/preview.js';
import { printTimes } from './measure.js';

/** Runs in the page. A frame counts with its scripts and its layout. */
function noteLongestFrame() {
  window.longestMs = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      window.longestMs = Math.max(window.longestMs, duration);
  }).observe({ type: 'long-animation-frame', buffered: true });
}

/** Runs in the page, until no text waits for the worker and the last frame is counted. */
async function settle() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  do await frame();
  while (document.querySelector('[aria-busy=true]'));
  await frame();
}

async function longestFrame(browser, url) {
  const { page, errors } = await newTab(browser);
  await page.addInitScript(noteLongestFrame);
  await page.goto(url);
  await page.evaluate(settle);
  for (const control of await page.locator('.button.last, .json summary').all()) {
    await control.dispatchEvent('click');
    await page.evaluate(settle);
  }
  const seconds = (await page.evaluate(() => window.longestMs)) / 1000;
  await page.context().close();
  assert.deepEqual(errors, []);
  return seconds;
}

export async function timeHardPages({ rounds }) {
  console.log('\nThe longest frame while a hard file opens, and shows its answers and its JSON:');
  const browser = await launchChromium();
  try {
    const medians = [];
    for (const [name, text] of Object.entries({ ...HARD_FILES, ...HARD_GAMES, ...HARD_TO_DRAW })) {
      const { file, url } = writePage(folder({ 'lesson.md': text }));
      const [{ json, problems }] = dataIn(readFileSync(file, 'utf8')).files;
      assert.ok(json || !(name in HARD_TO_DRAW), `${name}: ${problems[0]?.message}`);
      const times = [];
      for (let round = 0; round < rounds; round++) times.push(await longestFrame(browser, url));
      medians.push(printTimes(name, times));
    }
    return [['preview: seconds of the longest frame', Math.max(...medians), { most: 2 }]];
  } finally {
    await browser.close();
  }
}
