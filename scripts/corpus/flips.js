/** Plants a wrong answer key in real questions, and gives the answers of a reader who knows the right one. */
import { lookOf } from '../../dist/lib/lesson/shown.js';
import { command } from '../../test/support/command.js';

function printed(root, ...args) {
  const { status, stdout, stderr } = command(root, 'questions', '--reporter', 'json', ...args);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The sheet of a curriculum, and its questions, each with its file and the line of its first answer. */
export function readSheet(root) {
  const sheet = printed(root, '--blind');
  const placeOf = (file, { section, round }) => `${file} ${section} ${round}`;
  const lines = new Map(
    printed(root).lessons.flatMap(({ file, questions }) =>
      questions.map((question) => [placeOf(file, question), question.line]),
    ),
  );
  const questions = sheet.lessons.flatMap(({ file, questions }) =>
    questions.map((question) => ({ ...question, file, line: lines.get(placeOf(file, question)) })),
  );
  return { sheet, questions };
}

/**
 * The lesson with the question's first answer and another one swapped, so that the key is wrong. It gives
 * nothing where an answer takes several lines, or where all look the same.
 */
export function flipped(text, { line, options }, random) {
  const lines = text.split('\n');
  const first = line - 1;
  const answerOn = (index) => /^\s*[-*+] +(.*?)\s*$/.exec(lines[first + index] ?? '')?.[1];
  if (!options.every((_, index) => options.includes(answerOn(index)))) return undefined;
  const lookOn = (index) => lookOf({ text: answerOn(index) });
  const others = [...options.keys()].filter((index) => lookOn(index) !== lookOn(0));
  if (others.length === 0) return undefined;
  const other = first + random.pick(others);
  [lines[first], lines[other]] = [lines[other], lines[first]];
  return lines.join('\n');
}
