import fc from 'fast-check';
import { decode } from '../../src/files/decode.js';
import { compile, parse } from '../../src/index.js';
import { failuresAmong } from '../support/failures.js';
import { lesson } from '../support/lessons.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';
import { randomYaml } from '../support/random-yaml.js';
import { shippedSchema } from '../support/schemas.js';

const anyText = fc.oneof(
  { weight: 6, arbitrary: fc.nat().map((seed) => randomLesson(random(seed))) },
  {
    weight: 2,
    arbitrary: fc.nat().map((seed) => lesson().replace('author: enki\n', randomYaml(random(seed)))),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const anyType = fc.constantFrom('insight', 'insight', 'insight', 'question', 'glossary');
const forAll = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 5, numRuns });

function isInside(text, { line, column }) {
  const found = text.split(/\r\n|\r|\n/)[line - 1];
  return found !== undefined && column >= 1 && column <= found.length + 1;
}

test('neither compile nor a rule throws, and every problem lies inside the file', () => {
  forAll(1200, anyText, anyType, (text, type) => {
    const { json, problems } = compile(text, { type });
    expect(failuresAmong(problems)).toEqual([]);
    const ends = problems.map(({ endLine, endColumn }) => ({ line: endLine, column: endColumn }));
    expect([...problems, ...ends].filter((point) => !isInside(text, point))).toEqual([]);
    expect(json === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
  });
});

test('whatever compiles passes the schema, and its text is cut from the source', () => {
  const faults = shippedSchema('standard');
  forAll(800, anyText, (text) => {
    const { json } = compile(text);
    if (!json) return;
    expect(faults(json)).toEqual([]);
    const source = `${text.replaceAll('\r\n', '\n')}\n`;
    for (const field of [json.content, json.practice?.rawText, json.footnotes?.rawText])
      for (const piece of (text.includes('<!--') ? field?.split('\n') : field && [field]) || [])
        expect(source).toContain(piece); // A comment may be cut from between two lines.
  });
});

test('parse never throws, and every node lies inside the file', () => {
  const points = ({ position, children = [] }) => [
    position.start,
    position.end,
    ...children.flatMap(points),
  ];
  forAll(250, anyText, anyType, (text, type) => {
    expect(points(parse(text, { type })).filter((point) => !isInside(text, point))).toEqual([]);
  });
});

test('any bytes are decoded without loss, or refused', () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  forAll(1000, marks, fc.uint8Array({ maxLength: 8 }), (mark, rest) => {
    const bytes = Buffer.from([...mark, ...rest]);
    const { text, encoding, refused } = decode(bytes);
    if (refused) return;
    const again = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    expect(encoding === 'utf-16be' ? again.swap16() : again).toEqual(bytes);
  });
});
