/**
 * Measures a second reader on a real curriculum. The first call writes a sheet of random questions, and a
 * copy of their lessons in which some answer keys are flipped. Once `answers.json` stands beside the
 * sheet, the same call counts the flips that were found, and prints every other warning for reading.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { commandJson } from '../test/support/command.js';
import { readFiles, writeFiles } from '../test/support/files.js';
import { random } from '../test/support/random.js';
import { flipped, readSheet } from './corpus/flips.js';

const QUESTIONS = 300;
const FLIPS = 30;
const RULES = ['key-disputed', 'answer-also-right', 'question-flawed'];

const [root, out, batch] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(batch ?? '')) {
  console.error('Usage: node scripts/reader-trial.js CURRICULUM_FOLDER TRIAL_FOLDER BATCH_NUMBER');
  process.exit(2);
}

// Every batch is cut from the same shuffle, so no two share a question.
const chance = random(1);
const { sheet, questions } = readSheet(resolve(root));
const distinct = [...new Map(questions.map((question) => [question.id, question])).values()];
const sample = chance.shuffle(distinct).slice((batch - 1) * QUESTIONS, batch * QUESTIONS);

const sources = readFiles(root);
const lessons = Object.fromEntries(sample.map(({ file }) => [file, sources[file]]));
const flips = [];
for (const question of sample) {
  const text = flips.length < FLIPS && flipped(lessons[question.file], question, chance);
  if (!text) continue;
  lessons[question.file] = text;
  flips.push(question);
}

const answers = resolve(out, 'answers.json');
if (!existsSync(answers)) {
  const isSampled = (file, { id }) => sample.some((each) => each.id === id && each.file === file);
  const sampled = sheet.lessons
    .map((each) => ({ ...each, questions: each.questions.filter((q) => isSampled(each.file, q)) }))
    .filter((each) => each.questions.length > 0);
  writeFiles(out, { 'sheet.json': JSON.stringify({ ...sheet, lessons: sampled }, null, 2) });
  writeFiles(join(out, 'lessons'), lessons);
  console.log(
    `Give the reader ${join(out, 'sheet.json')} alone, and save its reply as ${answers}.`,
  );
} else {
  const only = RULES.flatMap((rule) => ['--rule', rule]);
  const { problems } = commandJson(join(out, 'lessons'), 'check', '--answers', answers, ...only);
  const isAbout = ({ file, line, options }, problem) =>
    problem.file === file && problem.line >= line && problem.line < line + options.length;
  const rulesOn = (flip) => problems.filter((each) => isAbout(flip, each)).map(({ rule }) => rule);
  const missed = flips.filter((flip) => !rulesOn(flip).includes('key-disputed'));
  const others = problems.filter((problem) => !flips.some((flip) => isAbout(flip, problem)));

  for (const { file, line, rule, message } of others)
    console.log(`${file}:${line} ${rule}: ${message}`);
  for (const flip of missed)
    console.log(
      `Missed the flip at ${flip.file}:${flip.line}: ${rulesOn(flip)[0] ?? 'no warning'}`,
    );
  console.log(
    `${JSON.parse(readFileSync(answers, 'utf8')).answers.length} answers. key-disputed on ${flips.length - missed.length} of ${flips.length} flips, and ${others.length} warnings elsewhere.`,
  );
}
