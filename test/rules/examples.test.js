import { join } from 'node:path';
import { planFixes } from '../../src/files/fix.js';
import { RULES } from '../../src/rules/all.js';
import { fixKindOf } from '../../src/rules/problem.js';
import { folder, writeFiles } from '../support/files.js';
import { buildHere } from '../support/pipeline.js';

/** The examples of a second reader's rules need its answers, so test/questions/ runs those. */
const CHECKED = RULES.filter(({ opinion }) => !opinion);

describe.each(CHECKED)('$name', ({ name, severity, optIn, fixes, example }) => {
  const config = optIn ? { 'compile-json.yml': `rules:\n  ${name}: ${severity}\n` } : {};
  const place = (sample) => folder({ ...config, ...sample.files() });
  const build = (root) => buildHere(root, { forArtifact: true, outDir: join(root, 'compiled') });

  test('the wrong example has this problem and no other', () => {
    const { problems } = build(place(example.wrong));
    expect(problems).toMatchObject([{ rule: name, severity }]);
    const [{ file, line, column, message }] = problems;
    expect(`${file}:${line}:${column} ${message}`).toMatchSnapshot();
    const kind = fixKindOf(problems[0]);
    expect(kind !== undefined).toBe(fixes !== undefined);
    if (kind) expect(fixes).toHaveProperty(kind);
  });

  test('the right example has none', () => {
    expect(build(place(example.right)).problems).toEqual([]);
  });

  if (optIn) {
    test('it is off by default', () => {
      expect(buildHere(example.wrong.files()).problems).toEqual([]);
    });
  }

  if (fixes) {
    test('the fix gives the JSON of the right example', () => {
      const root = place(example.wrong);
      const { curriculum, build: built } = buildHere(root);
      const [plan] = planFixes(curriculum, built, { unsafe: true, only: [] }, () => {});
      expect(plan.fixed).toMatchObject([{ rule: name }]);
      writeFiles(root, { [plan.path]: plan.after });
      expect(buildHere(root).json).toEqual(buildHere(place(example.right)).json);
      expect(buildHere(root).problems).toEqual([]);
    });
  }
});

test('names are kebab-case, and no two are the same', () => {
  const names = RULES.map(({ name }) => name);
  expect(names.filter((name) => !/^[a-z]+(?:-[a-z]+)+$/.test(name))).toEqual([]);
  expect(new Set(names).size).toBe(names.length);
});
