/** How a change is grouped and worded, whatever the format. */
import fc from 'fast-check';
import { differingFiles } from '../../src/changes/changed-files.js';
import { compare } from '../../src/changes/compare.js';
import { curriculumOf } from '../../src/library/curriculum.js';
import { entryOf, isDefaultTitle } from '../../src/report/changelog/entry.js';
import { headlineOf } from '../../src/report/changes/headline.js';
import { sectionsMarkdown } from '../../src/report/changes/markdown.js';
import { plainPhrase } from '../../src/report/changes/rows.js';
import { changeSections } from '../../src/report/changes/sections.js';
import { TEA, titled } from '../support/curriculum.js';
import { lesson, many, MISSPELT, practice, workout } from '../support/lessons.js';
import { allLines, visibleLines } from '../support/summary.js';

const [START, POTS, CUPS] = ['', 'pots/', 'cups/'].map((folder) => `tea/start/${folder}README.md`);
const [POUR, HOLD] = ['tea/start/pots/pour.md', 'tea/start/cups/hold.md'];
const LINKS = { shownAs: (path) => path, blobUrl: 'https://example.org' };

function comparisonOf(change, base = TEA) {
  const changed = Object.entries({ ...base, ...change }).filter(([, text]) => text !== null);
  const [before, after] = [base, Object.fromEntries(changed)].map((files) => curriculumOf(files));
  const touched = differingFiles(before.files, after.files).paths;
  return compare({ before, after, touched, unknown: new Set() });
}

const rowText = ({ place, file, what }) =>
  `${[...place, file?.title ?? []].flat().join(' › ')}: ${plainPhrase(what)}`;
const rowsOf = (comparison) =>
  changeSections(comparison).flatMap(({ kind, rows }) =>
    rows.map((row) => `${kind} ${rowText(row)}`),
  );
const entryLines = (comparison) =>
  entryOf(comparison, 'URL').flatMap(({ heading, lines }) =>
    lines.map((line) => `${heading}: ${line.slice(1, -6)}`),
  );

const KETTLES = {
  'tea/more/README.md': "name: More\nsections:\n  '0':\n    - kettles\n",
  'tea/more/kettles/README.md': 'name: Kettles\ninsights:\n  - fill\n  - boil\n',
  'tea/more/kettles/fill.md': titled('Fill', practice('Take ??? water.\n\n- cold\n- old')),
  'tea/more/kettles/boil.md': titled('Boil', lesson('Until it sings.')),
};

test.each([
  {
    name: 'a new workout',
    change: KETTLES,
    headline: 'This change gives learners 2 lessons (1 workout).',
    rows: ['new Tea › More › Kettles: new workout (2 lessons)'],
    entry: ['Added: Tea - Kettles - New workout, with 2 lessons'],
  },
  {
    name: 'a course that is cut off',
    base: { ...TEA, ...KETTLES },
    change: { [START]: TEA[START].replace('next:\n  - tea:more\n', '') },
    headline: 'This change takes 2 lessons (1 course) away from learners.',
    rows: [
      'lost Tea › More: course cut off, as no course leads to it now (1 workout and 2 lessons)',
    ],
    entry: ['Archived: Tea - More - Archive course, with 2 lessons'],
  },
  {
    name: 'a new course that nothing leads to',
    change: {
      'tea/late/README.md': "name: Late\nsections:\n  '0':\n    - w\n",
      'tea/late/w/README.md': workout('a'),
      'tea/late/w/a.md': lesson('New.'),
    },
    headline: 'This change adds 1 course and 1 lesson that no learner gets.',
    rows: ['new Tea › Late: new course, but nothing leads to it (1 workout and 1 lesson)'],
    entry: [],
  },
  {
    name: 'an empty workout that is archived',
    base: { ...TEA, [HOLD]: undefined, [CUPS]: 'name: Cups\n' },
    change: { [CUPS]: null, [START]: TEA[START].replace("  '10':\n    - cups\n", '') },
    headline: 'This change removes 1 workout.',
    rows: ['other Tea › Start › Cups: workout removed'],
    entry: ['Archived: Tea - Cups - Archive workout'],
  },
  {
    name: 'a removed question',
    base: { ...TEA, [POUR]: titled('Pour', practice()) },
    change: { [POUR]: TEA[POUR] },
    headline: 'This change takes 1 question away from learners.',
    rows: ['lost Tea › Start › Pots › Pour: Practice removed'],
    entry: ['Changed: Tea - Pour - Remove Practice'],
  },
  {
    name: 'a reorder',
    change: { [POTS]: TEA[POTS].replace('  - warm\n  - pour\n', '  - pour\n  - warm\n') },
    headline: 'This change edits 1 workout.',
    rows: ['other Tea › Start › Pots: “Warm the pot” now comes after “Pour”'],
    entry: ['Changed: Tea - Pots - Change the order'],
  },
  {
    name: 'a move',
    change: {
      [POUR]: null,
      'tea/start/cups/pour.md': TEA[POUR],
      [POTS]: TEA[POTS].replace('  - pour\n', ''),
      [CUPS]: `${TEA[CUPS]}  - pour\n`,
    },
    headline: 'This change moves 1 lesson.',
    rows: ['other Tea › Start › Pots › Pour: moved to “Cups”'],
    entry: ['Changed: Tea - Pour - Move lesson'],
  },
  {
    name: "a short and a long edit, in the learner's order",
    change: {
      [HOLD]: titled('Hold', lesson('First in, last out.')),
      [POUR]: titled(
        'Pour',
        lesson('First in, first out.\n\n```js\n// a number 2\nlet x = 2;\n```'),
      ),
    },
    headline: 'This change edits 2 lessons.',
    rows: [
      'other Tea › Start › Pots › Pour: 7 words added in Content',
      'other Tea › Start › Cups › Hold: "first" → "last" in Content',
    ],
    entry: ['Changed: Tea - Start - Update 2 lessons: Pour and Hold'],
  },
  {
    name: 'one edit in several lessons',
    change: Object.fromEntries(
      [POUR, HOLD, 'tea/start/pots/brew.md'].map((path) => [
        path,
        TEA[path].replace('first out', 'last out'),
      ]),
    ),
    headline: 'This change edits 3 lessons.',
    rows: ['other Tea › Start: The same edit in 3 lessons: "first" → "last" in Content'],
    entry: ['Changed: Tea - Start - Update 3 lessons: Pour, Brew and Hold'],
  },
  {
    name: 'the same replacements in another order',
    base: many(3, (n) => [
      `${n}.md`,
      lesson(n > 0 ? 'Tea is hot, as is milk.' : 'As milk is very warm, Tea is hot.'),
    ]),
    change: many(3, (n) => [
      `${n}.md`,
      lesson(n > 0 ? 'Chai is hot, as is cream.' : 'As cream is very warm, Chai is hot.'),
    ]),
    headline: 'This change edits 3 lessons.',
    rows: ['other : The same edit in 3 lessons: "milk" → "cream", "Tea" → "Chai"'],
    entry: ['Changed: Update 3 lessons: Queues, Queues and Queues'],
  },
  {
    name: 'a course that moves to another topic',
    base: {
      ...TEA,
      'cocoa/README.md': 'name: Milk & Cocoa',
      'cocoa/a/README.md': 'name: A\ncore: true\nsections: {}\n',
      'tea/late/README.md': 'name: Late\nnext: [tea:more]\nsections: {}\n',
    },
    change: { 'tea/late/README.md': null, 'cocoa/late/README.md': 'name: Late\nsections: {}\n' },
    headline: 'This change moves 1 course and edits 1 course.',
    rows: [
      'other Milk & Cocoa › Late: drops "next: tea:more" in "next"',
      'other Tea › Late: course moved to “Milk & Cocoa”',
    ],
    entry: [],
  },
  {
    name: 'a draft that is removed',
    change: { 'tea/start/draft/idea.md': null },
    headline: 'This change removes 1 lesson that no learner got.',
    rows: ['other Tea › Start › draft › Idea: removed, which no learner reached'],
    entry: [],
  },
  {
    name: 'a manifest whose YAML breaks',
    change: { [CUPS]: `${TEA[CUPS]}bad: [\n` },
    headline: 'This change takes 1 lesson away from learners and causes an error in 1 workout.',
    rows: [
      'lost Tea › Start › Cups › Hold: cut off by an error in a manifest above it',
      "other Tea › Start › Cups: workout's manifest no longer compiles",
    ],
    entry: ['Changed: Tea - Hold - Unavailable for now'],
  },
  {
    name: 'questions that come and go in drafts',
    base: { ...TEA, 'tea/start/draft/old.md': titled('Old', practice()) },
    change: {
      'tea/start/draft/old.md': titled('Old'),
      'tea/start/draft/idea.md': titled('Idea', practice()),
    },
    headline: 'This change adds 1 question that no learner gets and edits 1 lesson.',
    rows: [
      'new Tea › Start › draft › Idea: Practice added',
      'other Tea › Start › draft › Old: 6 words removed in Practice',
    ],
    entry: [],
  },
  {
    name: 'a rename',
    change: {
      [HOLD]: null,
      'tea/start/cups/grip.md': TEA[HOLD],
      [CUPS]: TEA[CUPS].replace('hold', 'grip'),
    },
    headline: 'This change moves 1 lesson.',
    rows: ['other Tea › Start › Cups › Hold: renamed to "grip", so links to "hold" break'],
    entry: ['Changed: Tea - Hold - Rename lesson'],
  },
  {
    name: 'a lesson that breaks',
    change: { [POUR]: titled('Pour', MISSPELT) },
    headline: 'This change takes 1 lesson away from learners.',
    rows: ['lost Tea › Start › Pots › Pour: no longer compiles'],
    entry: ['Changed: Tea - Pour - Unavailable for now'],
  },
  {
    name: 'a manifest that is fixed',
    base: { ...TEA, [CUPS]: `${TEA[CUPS]}  - missing\n` },
    change: { [CUPS]: TEA[CUPS] },
    headline: 'This change fixes the errors of 1 workout.',
    rows: ["other Tea › Start › Cups: workout's manifest compiles again"],
    entry: [],
  },
])('$name', ({ base, change, headline, rows, entry }) => {
  const comparison = comparisonOf(change, base);
  expect({
    headline: headlineOf(comparison),
    rows: rowsOf(comparison),
    entry: entryLines(comparison),
  }).toEqual({
    headline: `${headline} No answer key is changed.`,
    rows,
    entry,
  });
});

test('a new workout opens to its lessons and their answer keys', () => {
  const markdown = sectionsMarkdown(changeSections(comparisonOf(KETTLES)), LINKS);
  expect(visibleLines(markdown)).toEqual(['New', 'Tea › More', 'Kettles: new workout (2 lessons)']);
  expect(allLines(markdown)).toEqual(
    expect.arrayContaining(['Fill', 'Take {+cold+} water.', 'Boil']),
  );
});

test('an answer key that does not fit is said to be left out', () => {
  const long = titled('Long', practice(`${'Very long. '.repeat(300)}???\n\n- a\n- b`));
  const markdown = sectionsMarkdown(changeSections(comparisonOf({ 'long.md': long })), LINKS, 600);
  expect(allLines(markdown)).toEqual(['New', 'Long: new lesson', 'Too long to show here.']);
});

test('any change has an entry of at most eight lines, a short report, and a row for every changed file', () => {
  const pathOf = (n) => `topic-${n % 7}/part-${n % 3}/lesson-${n}.md`;
  const textOf = (n) =>
    titled(
      `Lesson ${n}`,
      practice().replace('First in, first out.', `Alpha${n} beta${n} gamma${n}.`),
    );
  const base = many(60, (n) => [pathOf(n), textOf(n)]);
  const edits = [
    () => ({}),
    (n) => ({ [pathOf(n)]: null }),
    (n) => ({ [pathOf(n + 100)]: titled(`Lesson ${n + 100}`, lesson(`Delta${n}.`)) }),
    (n) => ({ [pathOf(n)]: textOf(n).replace('- oldest\n- newest', '- newest\n- oldest') }),
    (n) => ({ [pathOf(n)]: textOf(n).replace('Alpha', 'Omega') }),
    (n) => ({ [pathOf(n)]: textOf(n).replace('author: enki', 'author: team') }),
  ];
  const property = fc.property(
    fc.array(fc.constantFrom(...edits), { maxLength: 60, size: 'max' }),
    (chosen) => {
      const comparison = comparisonOf(Object.assign({}, ...chosen.map((edit, n) => edit(n))), base);
      expect(
        entryOf(comparison, 'URL').flatMap(({ heading, lines }) => [heading, ...lines]).length,
      ).toBeLessThanOrEqual(8);
      const markdown = sectionsMarkdown(changeSections(comparison), LINKS);
      expect(visibleLines(markdown).length).toBeLessThanOrEqual(65);
      for (const { before, after } of comparison.files)
        expect(markdown).toMatch(new RegExp(`${(after ?? before).title}\\b`));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test.each([
  ['Update pour.md', true],
  ['Create README.md', true],
  ['Rename a.md to b.md', true],
  ['Add files via upload', true],
  ['Kettle patch 1', true],
  ['Update the kettle lessons', false],
  ['Fix typo', false],
  ['Update links', false],
  ['Исправить опечатку', false],
])("the title %s is GitHub's default: %s", (title, isDefault) => {
  expect(isDefaultTitle(title, 'kettle-patch-1')).toBe(isDefault);
});
