/** Checks a preview of many edits in a browser. The browser tests and the corpus run share it. */
import { command } from '../support/command.js';
import { newTab } from '../support/chromium.js';
import { repository, writeFiles } from '../support/files.js';
import { hashOf, writePage } from '../support/preview.js';

/** These kinds concern a whole file or a manifest's list, so they have no text to mark. */
const UNMARKED = /^(?:added|removed|moved|broken|mended|unknown|listed|unlisted|reordered)$/;

/** Runs in the page, which saves a round trip for each file. It gives each file's notes and its former version. */
async function readPages(hashes) {
  const all = (selector, scope = document) => [...scope.querySelectorAll(selector)];
  async function until(isTrue, what) {
    const deadline = Date.now() + 15_000;
    for (await undefined; !isTrue(); await new Promise((resolve) => setTimeout(resolve)))
      if (Date.now() > deadline) throw new Error(`${location.hash} does not show ${what}.`);
  }

  function isVisible(mark) {
    const [own, around] = [mark, mark.closest('.edits')].map((each) => getComputedStyle(each));
    const { width, height, left, right } = mark.getBoundingClientRect();
    return (
      /[^\s\p{Default_Ignorable_Code_Point}]/u.test(mark.innerText) &&
      width > 0 &&
      height > 0 &&
      left >= 0 &&
      right <= innerWidth &&
      own.color !== around.color &&
      own.color !== own.backgroundColor
    );
  }

  function drawnLesson() {
    const copy = document.querySelector('article')?.cloneNode(true);
    if (!copy) return undefined;
    // A workout links only to the lessons that the page has, so its entries are compared as text.
    for (const entry of all('.contents li', copy)) entry.replaceWith(`${entry.textContent}\n`);
    // No image can load here, and its stand-in may or may not be drawn yet.
    for (const image of all('img', copy)) image.replaceWith(image.src);
    for (const standIn of all('.missing-image', copy)) {
      const address = standIn.lastChild.textContent;
      standIn.replaceWith(URL.canParse(address) ? new URL(address).href : address);
    }
    // Options are shuffled, so they are sorted here.
    for (const options of all('.options', copy))
      options.append(...[...options.children].sort((a, b) => (a.innerHTML < b.innerHTML ? -1 : 1)));
    return copy.innerHTML;
  }

  // The list is emptied, or else it would open folder by folder and be drawn again for each file.
  const filter = document.querySelector('[type=search]');
  filter.value = 'no-such-file';
  filter.dispatchEvent(new Event('input'));

  const read = [];
  for (const [path, hash] of hashes) {
    history.replaceState(null, '', hash);
    dispatchEvent(new Event('hashchange'));
    await until(() => all('.place .address')[0]?.textContent === path, 'its path');
    const notes = all('.file-changes .notes > li').map((note) => ({
      text: note.textContent,
      marks: all('del, ins', note).map(isVisible),
    }));
    const before = all('.version-bar button')[0];
    before?.click();
    await until(() => !before || before.ariaPressed === 'true', 'its former version');
    await until(() => all('[aria-busy]').length === 0, 'all of its text');
    if (all('.json pre').length === 0) all('.json summary')[0]?.click();
    await until(() => all('.json').length === all('.json pre').length, 'its JSON');
    read.push({ notes, lesson: drawnLesson(), details: all('.details')[0]?.textContent });
  }
  return read;
}

async function readPreview(browser, url, paths) {
  const { page, errors } = await newTab(browser, { viewport: { width: 360, height: 640 } });
  try {
    await page.goto(url);
    const hashes = paths.map((path) => [path, hashOf(path)]);
    const read = await page.evaluate(readPages, hashes);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return read;
  } finally {
    await page.context().close();
  }
}

function differenceOf(wanted, found = '') {
  const at = wanted.split('').findIndex((character, index) => character !== found[index]);
  const near = (html) => html.slice(Math.max(0, at - 60), at + 200);
  return `Before has "${near(found)}" in place of "${near(wanted)}"`;
}

/**
 * Commits `files`, applies `edits`, and opens each file that `changes` reports. Each reported change of
 * text must have a visible mark, and Before must be drawn as the preview of the commit draws that file.
 */
export async function checkVersions(browser, files, edits) {
  const root = repository(files);
  const earlierPage = writePage(root).url;
  writeFiles(root, edits);
  const { stdout } = command(root, 'changes', '--since', 'HEAD', '--reporter', 'json');
  const { changes } = JSON.parse(stdout);
  const changesOf = (path) => changes.filter(({ file }) => file === path);
  const paths = [...new Set(changes.map(({ file }) => file))].filter((path) => path in files);
  const earlier = await readPreview(browser, earlierPage, paths);
  const later = await readPreview(browser, writePage(root, '--since', 'HEAD').url, paths);

  let [marked, compared] = [0, 0];
  const faults = paths.flatMap((path, index) => {
    const [was, is] = [earlier[index], later[index]];
    const ofText = changesOf(path).filter(({ kind }) => !UNMARKED.test(kind)).length;
    const withMarks = is.notes.filter(({ marks }) => marks.length > 0 && marks.every(Boolean));
    marked += ofText;
    compared += was.lesson ? 1 : 0;
    return [
      withMarks.length !== ofText &&
        `${ofText} changes of text have these notes: ${JSON.stringify(is.notes)}`,
      was.lesson && was.lesson !== is.lesson && differenceOf(was.lesson, is.lesson),
      was.lesson && was.details !== is.details && 'Before has other JSON',
    ].flatMap((fault) => (fault ? `${path}: ${fault}` : []));
  });
  return { faults, marked, compared };
}
