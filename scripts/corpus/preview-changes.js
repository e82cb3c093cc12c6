/** Edits real lessons and workouts, and checks in Chromium how the preview shows each change. */
import assert from 'node:assert/strict';
import { checkVersions } from '../../test/browser/versions.js';
import { launchChromium } from '../../test/support/chromium.js';
import { edited } from '../../test/support/random-edits.js';
import { random } from '../../test/support/random.js';
import { LESSON_EDITS } from './changes.js';
import { Site } from './site.js';

const EDITED_LESSONS = 1000;
const REMOVED_LESSONS = 30;
const EDITED_MANIFESTS = 60;

export async function checkPreviewChanges({ sources, published, faulty }) {
  const choices = random(Number(process.env.SEED ?? 1));
  const lessons = choices.shuffle([...published.keys()].filter((path) => !faulty.has(path)));
  const editors = Object.values(LESSON_EDITS);
  const edits = {};
  for (const [index, path] of lessons.splice(0, EDITED_LESSONS).entries()) {
    const [text] = (index % 2 && choices.pick(editors)(new Site(sources[path]), choices)) || [];
    edits[path] = text ?? edited(sources[path], choices);
  }
  for (const path of lessons.slice(0, REMOVED_LESSONS)) edits[path] = null;
  const manifests = Object.keys(sources).filter((path) => path.endsWith('/README.md'));
  for (const path of choices.shuffle(manifests).slice(0, EDITED_MANIFESTS))
    edits[path] = edited(sources[path], choices);

  const browser = await launchChromium();
  const { faults, marked, compared } = await checkVersions(browser, sources, edits).finally(() =>
    browser.close(),
  );
  assert.deepEqual(faults, []);
  assert.ok(Math.min(marked, compared) > EDITED_LESSONS / 2, 'Too few edits made a change.');
  return `each of ${marked} changes of text has a visible mark in Chromium; Before is the earlier preview in each of ${compared} files`;
}
