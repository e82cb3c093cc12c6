/** Plants mistakes in real lessons and applies `--fix`, through the command. */
import assert from 'node:assert/strict';
import { compile } from '../../dist/lib/index.js';
import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';
import { plantAll } from './planting.js';

const TRIES_OF_EACH = 20;

/** What a learner is asked, and the key. */
function questionsOf(text) {
  const { json } = compile(text);
  const keys = ['practice', 'revision', 'quiz'];
  return JSON.stringify(
    json &&
      keys.map((key) => json[key] && [json[key].headline, json[key].question, json[key].answers]),
  );
}

export function checkPlantedFixes(corpus) {
  const planted = [...plantAll(corpus, TRIES_OF_EACH)];
  const files = Object.fromEntries(planted.map(({ text }, index) => [`${index}.md`, text]));
  const after = (...args) => {
    const copy = folder(files);
    commandJson(copy, 'check', '--fix', ...args);
    const texts = readFiles(copy);
    return planted.map((_, index) => texts[`${index}.md`]);
  };
  const [fixed, guessed] = [after(), after('--unsafe-fixes')];

  const tally = { safe: 0, unsafe: 0, restored: 0 };
  const faults = [];
  planted.forEach(({ kind, file, text, meant }, index) => {
    const wanted = questionsOf(meant);
    if (fixed[index] !== text) {
      tally.safe++;
      // Where only a part of the mistake is certain, the file still gets no JSON.
      const found = questionsOf(fixed[index]);
      if (found !== undefined && found !== wanted) faults.push(`${kind} in ${file}`);
    }
    if (guessed[index] === text || compile(guessed[index]).problems.length > 0) return;
    tally.unsafe++;
    if (questionsOf(guessed[index]) === wanted) tally.restored++;
  });
  assert.ok(faults.length === 0, `--fix changed a question:\n${faults.join('\n')}`);
  assert.ok(tally.safe > 0 && tally.unsafe > tally.safe, JSON.stringify(tally));
  return `of ${planted.length} planted files, --fix changes ${tally.safe}, and none then compiles to other questions, answers or key than the original's; with unsafe fixes ${tally.unsafe} pass, ${tally.restored} of them with the original's`;
}
