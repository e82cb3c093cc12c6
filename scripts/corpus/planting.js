import assert from 'node:assert/strict';
import { compile } from '../../dist/lib/index.js';
import { random } from '../../test/support/random.js';
import { PLANTERS } from './planters.js';
import { Site } from './site.js';

const sites = new Map();
let valid;

/**
 * Plants each kind of mistake `tries` times, in lessons that have no problem. One in three gets CRLF
 * line ends. `meant` is the lesson that its author would have had in mind.
 */
export function* plantAll({ sources, published }, tries) {
  valid ??= [...published.keys()].filter((file) => compile(sources[file]).problems.length === 0);
  const dice = random(Number(process.env.SEED ?? 1));
  for (const [kind, { rule, plant, meant = (_, original) => original }] of Object.entries(
    PLANTERS,
  )) {
    let made = 0;
    for (const file of dice.shuffle(valid)) {
      if (!sites.has(file)) sites.set(file, new Site(sources[file]));
      const lines = [...sites.get(file).lines];
      const index = plant(lines, sites.get(file), dice);
      if (index === undefined) continue;
      const text = lines.join(dice.below(3) === 0 ? '\r\n' : '\n');
      yield { kind, rule, file, line: index + 1, text, meant: meant(lines, sources[file], index) };
      if (++made === tries) break;
    }
    assert.equal(made, tries, `Too few places for ${kind}.`);
  }
}
