import { launchChromium } from '../support/chromium.js';
import { many } from '../support/lessons.js';
import { edited, versionOf } from '../support/random-edits.js';
import { random } from '../support/random.js';
import { listing } from './big-changes.js';
import { checkVersions } from './versions.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const LESSONS = Number(process.env.RUNS ?? 90);

test('every reported change of text has a visible mark, and Before is the earlier preview', async () => {
  const dice = random(FIRST_SEED);
  const lessons = many(LESSONS, (n) => [`w/l${n}.md`, versionOf(FIRST_SEED + n, FIRST_SEED + n)]);
  const slugs = Object.keys(lessons).map((path) => path.slice('w/'.length, -'.md'.length));
  const edits = Object.entries(lessons).map(([path, text]) => [path, edited(text, dice)]);
  // The manifest's language colours the code that names none, so Before must use the former one.
  const manifest = (language, names) => ({
    'w/README.md': `${listing('Tea', names)}language: ${language}\n`,
  });

  const browser = await launchChromium();
  const { faults, marked, compared } = await checkVersions(
    browser,
    { ...lessons, ...manifest('python', slugs) },
    { ...Object.fromEntries(edits), ...manifest('sql', dice.shuffle(slugs).slice(2)) },
  ).finally(() => browser.close());
  expect(faults).toEqual([]);
  expect(Math.min(marked, compared)).toBeGreaterThan(LESSONS / 2);
});
