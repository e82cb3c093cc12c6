import { join } from 'node:path';
import { fixFile } from '../../src/curriculum/fix.js';
import { RULES } from '../../src/rules/all.js';
import { folder } from '../support/files.js';
import { buildHere } from '../support/pipeline.js';

const build = (root) => buildHere(root, { forArtifact: true, outDir: join(root, 'compiled') });

describe.each(RULES)('$name', ({ name, severity, fixable, example }) => {
  test('the wrong example has this problem and no other', () => {
    const { problems } = build(folder(example.wrong.files()));
    expect(problems).toMatchObject([{ rule: name, severity }]);
    const [{ file, line, column, message, fix }] = problems;
    expect(`${file}:${line}:${column} ${message}`).toMatchSnapshot();
    expect(fix !== undefined).toBe(fixable === true);
  });

  test('the right example has none', () => {
    expect(build(folder(example.right.files())).problems).toEqual([]);
  });

  if (fixable) {
    test('the fix gives the JSON of the right example', () => {
      const root = folder(example.wrong.files());
      const { curriculum, problems } = buildHere(root);
      expect(fixFile(curriculum, problems[0].file)).toBe(1);
      expect(buildHere(root).json).toEqual(buildHere(example.right.files()).json);
      expect(buildHere(root).problems).toEqual([]);
    });
  }
});

test('names are kebab-case, and no two are the same', () => {
  const names = RULES.map(({ name }) => name);
  expect(names.filter((name) => !/^[a-z]+(?:-[a-z]+)+$/.test(name))).toEqual([]);
  expect(new Set(names).size).toBe(names.length);
});
