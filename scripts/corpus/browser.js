/** Opens every file of the corpus in Chromium, and plays each question and round by its answer key. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { launchChromium, newTab } from '../../test/support/chromium.js';
import { dataIn, hashOf, writePage } from '../../test/support/preview.js';

const markdown = new MarkdownIt();
const QUESTIONS = { practice: 'Practice', revision: 'Revision', quiz: 'Quiz' };
const TABS = 2;

/** An answer's text by another Markdown reader than the page's. */
function asShown(answer) {
  const isFenced = /^ *(?:```|~~~).*\n/m.test(answer);
  const tokens = isFenced ? markdown.parse(answer, {}) : markdown.parseInline(answer, {});
  return tokens
    .flatMap((token) => token.children ?? token)
    .map(({ type, content }) => (type.endsWith('break') ? ' ' : content))
    .join('');
}

const choiceOf = ({ parts, answers }) => ({
  gaps: parts.length - 1,
  options: answers.length,
  answerKey: answers
    .filter(({ correct }) => correct)
    .sort((a, b) => a.correctIndex - b.correctIndex)
    .map(({ text }) => asShown(text)),
});

const roundsOf = ({ type, rounds, labels }) =>
  rounds.map((round) => {
    if (type === 'tetris') return { side: labels[round.side] };
    if (type === 'bugSpot')
      return {
        bugs: round.lines.flatMap(({ bug, text }, at) => (bug ? { line: at + 1, text } : [])),
      };
    return choiceOf(round);
  });

const planOf = ({ path, json, problems }) => ({
  path,
  hash: hashOf(path),
  compiles: json !== undefined,
  problems: problems.length,
  questions: Object.entries(QUESTIONS).flatMap(([key, name]) =>
    json?.[key] ? { name, ...choiceOf(json[key]) } : [],
  ),
  rounds: json?.game ? roundsOf(json.game) : [],
});

/** Runs in the page, to spare a round trip for each click. Gives what went wrong. */
async function playAll(plans) {
  const PATIENCE_MS = 10_000;
  const MOST_FAULTS = 10;
  const FILES_A_FRAME = 20;
  const all = (scope, selector) => [...scope.querySelectorAll(selector)];
  const plain = (text) => text.replace(/\s+/g, ' ').trim();
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  /** The page draws in a microtask, so this seldom has to pause. */
  async function until(find, what) {
    const deadline = Date.now() + PATIENCE_MS;
    for (let wait = Promise.resolve(); Date.now() < deadline; wait = pause()) {
      await wait;
      const found = find();
      if (found) return found;
    }
    throw new Error(`it does not show ${what}`);
  }
  const shows = (scope, count, selector) =>
    until(() => all(scope, selector).length === count, `${count} of ${selector}`);
  async function click(scope, selector, name) {
    const isNamed = (button) => plain(button.ariaLabel ?? button.textContent) === plain(name);
    (await until(() => all(scope, selector).find(isNamed), `"${name}"`)).click();
  }
  const pick = (scope, text) => click(scope, '.option[aria-pressed=false]', text);

  async function play(scope, { gaps, options, answerKey, bugs, side }) {
    if (answerKey) {
      await shows(scope, gaps, '.gap');
      await shows(scope, 0, '.lost-gaps');
      await shows(scope, options, '.option');
      for (const text of answerKey) await pick(scope, text);
    }
    for (const { line, text } of bugs ?? []) await click(scope, `[data-line="${line}"]`, text);
    await (side === undefined ? click(scope, '.button', 'Check') : pick(scope, side));
    const verdict = await until(() => all(scope, '[role=status]')[0].textContent, 'a verdict');
    if (!verdict.startsWith('Correct')) throw new Error(`its answer key gives "${verdict}"`);
  }

  const region = (name) => document.querySelector(`section[aria-label=${name}]`);
  const faults = [];
  for (const [index, { path, hash, compiles, problems, questions, rounds }] of plans.entries()) {
    if (index % FILES_A_FRAME === 0) await pause();
    let place = 'its page';
    try {
      history.replaceState(null, '', hash);
      dispatchEvent(new Event('hashchange'));
      await until(() => all(document, '.place .address')[0]?.textContent === path, 'its path');
      await shows(document, compiles ? 1 : 0, 'main article h1');
      all(document, '.problems .more')[0]?.click();
      await shows(document, problems, 'main .problem');
      for (const question of questions) await play(region((place = question.name)), question);
      for (const [number, round] of rounds.entries()) {
        place = `round ${number + 1}`;
        await play(region('Game'), round);
        await click(region('Game'), '.button', 'Next round');
      }
    } catch (error) {
      if (faults.push(`${path}, ${place}: ${error.message}`) === MOST_FAULTS) break;
    }
  }
  return faults;
}

export async function checkBrowser({ root }) {
  const { file, url } = writePage(root);
  const plans = dataIn(readFileSync(file, 'utf8')).files.map(planOf);
  const share = Math.ceil(plans.length / TABS);
  const browser = await launchChromium();
  try {
    const faults = await Promise.all(
      Array.from({ length: TABS }, async (_, tab) => {
        const { page, errors } = await newTab(browser, { reducedMotion: 'reduce' });
        await page.goto(url);
        // Or else the list would open folder by folder, and be drawn again for each file.
        await page.getByRole('searchbox').fill('no-such-file');
        const faults = await page.evaluate(playAll, plans.slice(tab * share, (tab + 1) * share));
        return [...faults, ...errors];
      }),
    );
    assert.deepEqual(faults.flat(), []);
  } finally {
    await browser.close();
  }
  const total = (key) => plans.flatMap((plan) => plan[key]).length;
  assert.ok(total('questions') > 0, 'The page has no question.');
  return `${plans.length} files open with no script error; ${total('questions')} questions and ${total('rounds')} rounds show their gaps and accept their answer key`;
}
