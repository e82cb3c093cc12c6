import { readPlainYaml } from '../../src/lesson/yaml/plain.js';
import { readAnyYaml, readYaml } from '../../src/lesson/yaml/read.js';
import { readFiles, SAMPLE } from '../support/files.js';
import { random } from '../support/random.js';
import { randomYaml } from '../support/random-yaml.js';

test('the plain reader gives what js-yaml gives, or declines', () => {
  const dice = random(11);
  let read = 0;
  for (let round = 0; round < 6000; round++) {
    const text = randomYaml(dice);
    const data = readPlainYaml(text);
    if (!data) continue;
    read++;
    expect({ text, json: JSON.stringify({ data }) }).toEqual({
      text,
      json: JSON.stringify(readAnyYaml(text)),
    });
  }
  expect(read).toBeGreaterThan(1000);
  expect(read).toBeLessThan(5000);
});

test('the plain reader gives what js-yaml gives on the fixtures', () => {
  const files = Object.entries(readFiles(SAMPLE)).filter(([path]) => !path.startsWith('glossary'));
  const texts = files.map(([path, source]) =>
    path.endsWith('README.md') ? source : source.split(/^---\n/m)[1],
  );
  expect(texts.filter(readPlainYaml)).not.toEqual([]);
  expect(texts.map(readYaml)).toEqual(texts.map(readAnyYaml));
});

test.each([
  ['a date', 'a: 2020-01-02', { a: '2020-01-02' }],
  ['yes and no', 'a: yes\nb: no', { a: 'yes', b: 'no' }],
  ['numbers', 'a: 1.5\nb: -3', { a: 1.5, b: -3 }],
  [
    'numbers that JSON would change',
    'a: .inf\nb: 12345678901234567890',
    { a: '.inf', b: '12345678901234567890' },
  ],
  ['a merge', 'a: &a {b: 1}\nc: {<<: *a, d: 2}', { a: { b: 1 }, c: { b: 1, d: 2 } }],
  ['nothing', '\n# a comment\n', {}],
])('%s keeps its meaning', (_, text, data) => {
  expect(readYaml(text)).toEqual({ data });
});

test('a key named __proto__ is data like any other', () => {
  expect(JSON.stringify(readYaml("'__proto__':\n  a: 1\n").data)).toBe('{"__proto__":{"a":1}}');
});
