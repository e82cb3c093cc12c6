/** Times the preview in Chromium, up to the frame that shows the lesson. */
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, newTab } from '../../test/support/chromium.js';
import { CLI } from '../../test/support/command.js';
import { folder, repository, writeFiles } from '../../test/support/files.js';
import { hashOf, startPreview, writePage } from '../../test/support/preview.js';
import { printTimes, race } from './measure.js';
import { tenCopies } from './subject.js';

/** The command may still be at work on one save when the next comes. */
const PAUSES_MS = [200, 500, 1000, 4000];

/** Runs in the page. It notes when each text under `selector` was first painted, by the machine's clock. */
function noteHeadlines(selector) {
  window.painted = new Map();
  new MutationObserver(() => {
    const headline = document.querySelector(selector)?.textContent;
    if (!headline || window.painted.has(headline)) return;
    window.painted.set(headline, undefined);
    requestAnimationFrame(() => setTimeout(() => window.painted.set(headline, Date.now())));
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

async function secondsUntil(page, headline, act) {
  const start = Date.now();
  await act();
  const isPainted = (text) => window.painted.get(text);
  const end = await page.waitForFunction(isPainted, headline, { polling: 100 });
  return ((await end.jsonValue()) - start) / 1000;
}

async function watchedTab(browser, selector = 'article h1') {
  const { page } = await newTab(browser);
  await page.addInitScript(noteHeadlines, selector);
  return page;
}

async function timeOpening(browser, name, url, rounds) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const page = await watchedTab(browser);
    times.push(await secondsUntil(page, 'Timed', () => page.goto(url)));
    await page.context().close();
  }
  return printTimes(name, times);
}

/** The highest of the medians. */
async function timeSaves(browser, url, save, rounds, selector) {
  const page = await watchedTab(browser, selector);
  await page.goto(url);
  const times = PAUSES_MS.map(() => []);
  await secondsUntil(page, 'Warm', () => save('Warm'));
  for (let round = 0; round < rounds; round++) {
    for (const [index, pause] of PAUSES_MS.entries()) {
      await sleep(pause);
      const headline = `Save${round}x${pause}`;
      times[index].push(await secondsUntil(page, headline, () => save(headline)));
    }
  }
  return Math.max(
    ...PAUSES_MS.map((pause, index) => printTimes(`a save ${pause} ms after one`, times[index])),
  );
}

/** With `--since`, up to the frame that marks the new headline among the lesson's changes. */
async function timeChanges(browser, { sources, rounds }, path, titled, more) {
  const root = repository(sources);
  writeFiles(root, more);
  const server = await startPreview(root, '--since', 'HEAD');
  const save = (headline) => writeFileSync(join(root, path), titled(headline));
  try {
    return await timeSaves(browser, server.url + hashOf(path), save, rounds, '.file-changes ins');
  } finally {
    await server.stop();
  }
}

export async function timePreview({ sources, threeLessons, rounds }) {
  const [path] = threeLessons;
  const root = folder(sources);
  // The headline is the first such line after the front matter.
  const titled = (headline) => sources[path].replace(/(\n---\s+)# .*/, `$1# ${headline}`);
  const save = (headline) => writeFileSync(join(root, path), titled(headline));
  save('Timed');
  const kilobytes = statSync(writePage(root, ...threeLessons).file).size / 1000;
  const whole = writePage(root);

  console.log(`\nThe preview of all files, ${(statSync(whole.file).size / 1e6).toFixed(1)} MB:`);
  const tenfold = [
    'preview',
    '--root',
    folder(tenCopies(sources)),
    '--out',
    join(folder(), 'ten.html'),
  ];
  const [ten] = await race({ 'preview --out, ten copies': () => ({ args: [CLI, ...tenfold] }) }, 1);

  const browser = await launchChromium();
  let server;
  try {
    server = await startPreview(root);
    const [written, served] = [whole.url, server.url].map((url) => url + hashOf(path));
    const opening = Math.max(
      await timeOpening(browser, 'opening the written page', written, rounds),
      await timeOpening(browser, 'opening the served page', served, rounds),
    );
    const saving = await timeSaves(browser, served, save, rounds);
    console.log('With --since, until the changes show:');
    const changing = await timeChanges(browser, { sources, rounds }, path, titled, {});
    console.log('The same, where the branch adds a file too:');
    const added = { 'new.md': sources[threeLessons.at(-1)] };
    const adding = await timeChanges(browser, { sources, rounds }, path, titled, added);
    return [
      ['preview: ms from a save to the screen', saving * 1000, { most: 300 }],
      ['preview: ms from a save to its changes', changing * 1000, { most: 300 }],
      ['preview: the same, with a new file', adding * 1000, { most: 300 }],
      ['preview: seconds to show a lesson', opening, { most: 2 }],
      ['preview: peak MB on ten copies', ten.megabytes, { most: 512 }],
      ['preview: KB for three lessons', kilobytes, { most: 500 }],
    ];
  } finally {
    await Promise.all([browser.close(), server?.stop()]);
  }
}
