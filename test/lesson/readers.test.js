import { Document } from '../../src/lesson/document.js';
import { fastReader } from '../../src/lesson/markdown/fast-reader.js';
import { remarkReader } from '../support/remark-reader.js';
import { Source } from '../../src/lesson/source.js';
import { compileDocument } from '../../src/compile/from-source.js';
import { RULES } from '../../src/rules/all.js';
import { check } from '../../src/rules/check.js';
import { readFiles, SAMPLE } from '../support/files.js';
import { random } from '../support/random.js';
import { plainProblem } from '../../src/rules/problem.js';
import { randomLesson } from '../support/random-lesson.js';
import { readingOf } from '../support/readers.js';

function expectSameResults(text) {
  const [fast, slow] = [fastReader, remarkReader].map((reader) => {
    const document = new Document(new Source(text), 'lesson', reader);
    const problems = check(document).map(plainProblem);
    const json =
      problems.some(({ severity }) => severity === 'error') ||
      compileDocument(document, 'standard');
    return { text, reading: readingOf(document), problems, json };
  });
  expect(fast).toEqual(slow);
}

describe('the scanner and remark-parse give the same blocks, problems and JSON', () => {
  test('on the fixtures and the examples of the rules', () => {
    const examples = RULES.filter(({ fatal }) => !fatal).flatMap(({ example }) => [
      example.wrong.files(),
      example.right.files(),
    ]);
    const texts = [readFiles(SAMPLE), ...examples].flatMap(Object.values);
    const short = new Set(texts.filter((text) => typeof text === 'string' && text.length < 5000));
    expect(short.size).toBeGreaterThan(80);
    short.forEach(expectSameResults);
  });

  test('on generated lessons', () => {
    const dice = random(3);
    for (let round = 0; round < 150; round++) expectSameResults(randomLesson(dice));
  });
});
