/** Makes one typo in real lessons, anywhere, and holds the fixes to their promises. */
import assert from 'node:assert/strict';
import { compile } from '../../dist/lib/index.js';
import { Document } from '../../dist/lib/lesson/document.js';
import { fastReader } from '../../dist/lib/lesson/markdown/fast-reader.js';
import { Source } from '../../dist/lib/lesson/source.js';
import { check } from '../../dist/lib/rules/check.js';
import { applyFixes } from '../../dist/lib/rules/apply-fixes.js';
import { withOneTypo } from '../../test/support/one-typo.js';
import { random } from '../../test/support/random.js';
import { tryTypo } from '../../test/support/typo-property.js';

const TYPOS = 10_000;

const afterFixes = (text, unsafe) =>
  applyFixes(text, new Document(new Source(text), 'lesson', fastReader), { check, unsafe }).text;

export function checkRandomTypos({ sources, published, faulty }) {
  const dice = random(Number(process.env.SEED ?? 1));
  const files = [...published.keys()].filter((file) => !faulty.has(file));
  const faults = [];
  const tally = { fixed: 0, guessed: 0 };
  for (let made = 0; made < TYPOS; made++) {
    const file = dice.pick(files);
    const slipped = withOneTypo(sources[file], dice);
    const {
      faults: found,
      isFixed,
      isGuessed,
    } = tryTypo({ compile, afterFixes }, sources[file], slipped);
    if (isFixed) tally.fixed++;
    if (isGuessed) tally.guessed++;
    if (found.length === 0) continue;
    const at = sources[file]
      .split('')
      .findIndex((character, index) => character !== slipped[index]);
    faults.push(
      `${file}: ${found.join('; ')}, at ${JSON.stringify(slipped.slice(Math.max(0, at - 30), at + 30))}`,
    );
  }
  assert.ok(faults.length === 0 && tally.fixed > 0, faults.join('\n'));
  return `of ${TYPOS} typos, --fix changes ${tally.fixed} and keeps every key and answer; guesses change ${tally.guessed}; every run settles`;
}
