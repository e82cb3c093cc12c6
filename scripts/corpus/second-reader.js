import assert from 'node:assert/strict';
import { join } from 'node:path';
import { command } from '../../test/support/command.js';
import { folder } from '../../test/support/files.js';
import { random } from '../../test/support/random.js';
import { build, jsonPath } from './build.js';
import { flipped, readSheet } from './flips.js';

const RULES = ['key-disputed', 'answer-also-right', 'question-flawed'];

/** The answers of a reader who picks what the compiled JSON marks as correct. */
function rightAnswers(questions, output) {
  const answers = questions.map(({ id, file, section, round, options }) => {
    const lesson = JSON.parse(output[jsonPath(file)]);
    const { answers } = section === 'game' ? lesson.game.rounds[round - 1] : lesson[section];
    const pick = answers.flatMap(({ text, correct }) => (correct ? options.indexOf(text) + 1 : []));
    return { id, pick, also: [], sure: true, flaw: '' };
  });
  return join(folder({ 'answers.json': JSON.stringify({ answers }) }), 'answers.json');
}

function opinionsOn(root, answers) {
  const only = RULES.flatMap((rule) => ['--rule', rule]);
  const { stdout } = command(root, 'check', '--answers', answers, '--reporter', 'json', ...only);
  const { problems, questions } = JSON.parse(stdout);
  assert.equal(questions.unanswered + questions.skipped, 0);
  return problems.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort();
}

/** The right answers give no warning. With every key flipped the sheet is the same, and each flip is disputed. */
export function checkSecondReader({ root, sources }) {
  const { sheet, questions } = readSheet(root);
  const answers = rightAnswers(questions, build(root, 'structured'));
  assert.deepEqual(opinionsOn(root, answers), []);

  const chance = random(Number(process.env.SEED ?? 1));
  const planted = { ...sources };
  const flips = questions.filter((question) => {
    const text = flipped(planted[question.file], question, chance);
    if (text) planted[question.file] = text;
    return text;
  });
  const copy = folder(planted);
  assert.deepEqual(readSheet(copy).sheet, sheet);
  const expected = flips.map(({ file, line }) => `${file}:${line} key-disputed`).sort();
  assert.deepEqual(opinionsOn(copy, answers), expected);
  assert.ok(flips.length > questions.length * 0.9);
  return `no warning for the right answers to ${questions.length} questions, and key-disputed on each of ${flips.length} flips, which leave the sheet as it is`;
}
