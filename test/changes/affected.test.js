import { buildChange } from '../../src/changes/build-change.js';
import { differingFiles } from '../../src/changes/changed-files.js';
import { compare } from '../../src/changes/compare.js';
import { changesJson } from '../../src/changes/found.js';
import { versionsOf } from '../../src/changes/versions.js';
import { faultyFiles } from '../../src/curriculum/build.js';
import { curriculumOf } from '../../src/library/curriculum.js';
import { TEA, titled } from '../support/curriculum.js';
import { fenced, game, rounds } from '../support/games.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';
import { changer, firstCurriculum } from '../support/random-curriculum.js';
import { random } from '../support/random.js';
import { factsIn, problemName, twoBuilds } from '../support/two-builds.js';

/** What the command and the action do, on files in memory. */
function change(before, after) {
  const [earlier, later] = [before, after].map((files) => curriculumOf(files));
  const versions = versionsOf(later, differingFiles(earlier.files, later.files), {
    fileAt: (path) => (earlier.files.entry(path) ? earlier.files.read(path) : null),
    config: earlier.options.config.text,
  });
  const comparison = compare(versions);
  const news = faultyFiles(buildChange(comparison)).flatMap(({ path, problems }) =>
    problems.flatMap((each) => (each.isOld ? [] : { file: path, ...each })),
  );
  return { comparison, news, found: news.map(({ file, line, rule }) => `${file}:${line} ${rule}`) };
}

test('random changes give the new problems, breaks and reach that two whole builds give', () => {
  const seen = { newProblems: 0, broken: 0, mended: 0, lost: 0, gained: 0 };
  for (let seed = 1; seed <= 12; seed++) {
    const dice = random(seed * 7919);
    const changeOnce = changer(dice);
    let before = firstCurriculum();
    for (let step = 0; step < 10; step++) {
      const after = { ...before };
      for (let left = 1 + dice.below(3); left > 0; left--) changeOnce(after);
      const { newProblems, changes } = twoBuilds(before, after);
      const { comparison, news } = change(before, after);
      expect({
        at: [seed, step],
        newProblems: news.map((problem) => problemName(after, problem)).sort(),
        ...factsIn(changesJson(comparison)),
      }).toEqual({ at: [seed, step], newProblems, ...changes });
      for (const [name, list] of Object.entries({ newProblems, ...changes }))
        seen[name] += list.length;
      before = after;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});

test('an edit to lessons and notes compares those alone, and anything else all', () => {
  const files = { ...TEA, 'CHANGELOG.md': '# Log\n', 'README.md': '# Tea\n\nWelcome.\n' };
  const affectedBy = (edits) => change(files, { ...files, ...edits }).comparison.affected;
  const inPlace = {
    'tea/start/pots/pour.md': MISSPELT,
    'CHANGELOG.md': '# Changes\n',
    'README.md': '# Hi\n',
  };
  expect(affectedBy(inPlace).sort()).toEqual(Object.keys(inPlace).sort());
  for (const edits of [
    { 'tea/start/pots/pour.md': undefined },
    { 'tea/README.md': 'name: Teas\n' },
    { 'tea/new/cup.png': '' },
    { 'compile-json.yml': 'ignore: [docs]\n' },
  ])
    expect(affectedBy(edits)).toContain('glossary/general/leaf.md');
});

describe('only a problem that was there before is old', () => {
  const round = (code, mark) => `${fenced('js', code)}\n\n- 1\n- 2\n\n${mark}\nThat is why.\n%`;
  const twoRounds = (first, second) =>
    game('evaluateThis', rounds(round('one.length', first), round('two.size + three', second)));

  test('not the same error in another round of a game', () => {
    const before = { 'a.md': twoRounds('%epx', '%exp') };
    expect(change(before, { 'a.md': twoRounds('%exp', '%epx') }).news).toHaveLength(1);
    expect(change(before, { 'a.md': before['a.md'].replace('one.', 'ones.') }).news).toEqual([]);
  });

  test('not the error of a moved lesson whose broken copy was deleted', () => {
    const valid = titled('Pour', MISSPELT.replace('Revsion', 'Revision'));
    const broken = titled('Pour', MISSPELT);
    const { found, comparison } = change({ 'a.md': valid, 'copy.md': broken }, { 'b.md': broken });
    expect(found).toEqual(['b.md:15 unknown-section']);
    expect(comparison.lost).toEqual(['a.md']);
    expect(change({ 'a.md': valid, 'copy.md': broken }, { 'x/copy.md': broken }).found).toEqual([]);
  });
});

describe('reach', () => {
  const course = (name, more) => ({
    [`tea/${name}/README.md`]: `name: ${name}\n${more}sections:\n  '0': [pots]\n`,
    [`tea/${name}/pots/README.md`]: `name: ${name} pots\ninsights: [${name}]\n`,
    [`tea/${name}/pots/${name}.md`]: titled(name, lesson(`All about ${name}.`)),
  });
  const topic = { 'tea/README.md': 'name: Tea\n', ...course('white', '') };
  const chain = {
    ...topic,
    ...course('green', 'core: true\nnext: [tea:black]\n'),
    ...course('black', 'next: [tea:white]\n'),
  };

  test('a course that is taken out of the chain cuts off those after it', () => {
    const { comparison, found } = change(chain, { ...topic, ...course('green', 'core: true\n') });
    expect(comparison.lost).toEqual(['tea/black/pots/black.md', 'tea/white/pots/white.md']);
    expect(found).toEqual(['tea/white/README.md:1 course-unreached']);
  });

  test('a new course that nothing leads to is no gain', () => {
    const { comparison, found } = change(chain, { ...chain, ...course('red', '') });
    expect([comparison.gained, found]).toEqual([[], ['tea/red/README.md:1 course-unreached']]);
  });

  test('a lesson that breaks without being touched is lost', () => {
    const files = {
      'compile-json.yml': 'rules:\n  glossary-link: error\n',
      'glossary/leaf.md': '# Leaf\n\nGreen.\n',
      'glossary/pot.md': '# Pot\n\nRound.\n',
      'a.md': practice().replace('First in', '[Leaf](https://enki.com/glossary/leaf)'),
    };
    const { comparison, found } = change(files, { ...files, 'glossary/leaf.md': undefined });
    expect(found).toEqual(['a.md:11 glossary-link']);
    expect(factsIn(changesJson(comparison))).toMatchObject({ broken: ['a.md'], lost: ['a.md'] });
  });
});
