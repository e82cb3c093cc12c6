/** Edits real lessons and manifests in each way that the comparison knows, and in ways that it must pass over. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { dump, load } from 'js-yaml';
import { compareLessons } from '../../dist/lib/changes/lessons.js';
import { compareCurricula, compile } from '../../dist/lib/index.js';
import { folder, PROJECT } from '../../test/support/files.js';
import { faultsOfShown } from '../../test/support/marks.js';
import { edited } from '../../test/support/random-edits.js';
import { random } from '../../test/support/random.js';
import { firstLine, lastLine, Site } from './site.js';

const EDITS_OF_EACH_KIND = 60;
const RANDOM_EDITS = 1500;

const replacing = ({ lines }, first, last, ...insert) =>
  lines.toSpliced(first, last - first + 1, ...insert).join('\n');
const isOneLine = (node) => firstLine(node) === lastLine(node);
const bare = (line) => line.replace(/^\s*[-*+]\s+|[`*_\\\s]/g, '');

/** A question whose answers are each one line, and differ. */
function plainQuestion(site, { pick }) {
  const question = pick(site.questions);
  if (!question?.answers.every(isOneLine)) return undefined;
  const texts = question.answers.map((answer) => bare(site.lines[firstLine(answer)]));
  const [correct, wrong] = [true, false].map((side) =>
    question.answers.filter((answer) => !!answer.correct === side).map(firstLine),
  );
  const isPlain = new Set(texts).size === texts.length && correct.length > 0 && wrong.length > 0;
  return isPlain
    ? { ...question, section: question.name.toLowerCase(), correct, wrong }
    : undefined;
}

const inQuestion = (edit) => (site, choices) => {
  const question = plainQuestion(site, choices);
  const [text, change] = (question && edit(site, question, choices)) || [];
  return text && [text, ...(change ? [{ section: question.section, ...change }] : [])];
};

const swapped = ({ lines }, a, b) => lines.with(a, lines[b]).with(b, lines[a]).join('\n');
const reworded = (site, line) =>
  replacing(site, line, line, site.lines[line].replace(/([-*+] ).*/, '$1zebra'));

function inYaml(site, edit) {
  const data = edit(load(site.lines.slice(site.open + 1, site.close).join('\n')));
  return data && replacing(site, site.open + 1, site.close - 1, dump(data).trimEnd());
}

const paragraphsOf = (section) =>
  section?.children.filter(({ type }) => type === 'paragraph') ?? [];

/** Each gives the edited text and its changes, or nothing where the lesson has no place for it. */
export const LESSON_EDITS = {
  'flipped sides': inQuestion((site, { correct, wrong }, { pick }) => [
    swapped(site, pick(correct), pick(wrong)),
    { kind: 'key', flipped: true },
  ]),
  'flipped gaps': inQuestion(
    (site, { correct }) =>
      correct.length > 1 && [
        swapped(site, correct[0], correct.at(-1)),
        { kind: 'key', flipped: true },
      ],
  ),
  'new key': inQuestion((site, { correct }, { pick }) => [
    reworded(site, pick(correct)),
    { kind: 'key', flipped: false },
  ]),
  'wrong answer': inQuestion((site, { wrong }, { pick }) => [
    reworded(site, pick(wrong)),
    { kind: 'question' },
  ]),
  wording: inQuestion(
    (site, { heading, name }) =>
      name !== 'Quiz' && [
        replacing(site, heading, heading, site.lines[heading], '', 'Think first.', ''),
        { kind: 'question' },
      ],
  ),
  'answer style': inQuestion((site, { correct, wrong }, { pick }) => {
    const line = pick([...correct, ...wrong]);
    const [, bullet, word] = /^([-*+] )([a-z]+)$/.exec(site.lines[line]) ?? [];
    return (
      word && [
        replacing(site, line, line, `${bullet}\`${word}\``),
        { kind: 'question', parts: ['answer style'] },
      ]
    );
  }),
  'question moved': (site) =>
    site.named('Practice') &&
    !site.named('Revision') &&
    !site.lines.includes('revisionQuestion:') && [
      site.lines
        .join('\n')
        .replace(/^## Practice/m, '## Revision')
        .replace(/^practiceQuestion:/m, 'revisionQuestion:'),
      { kind: 'question', section: 'revision', formerSection: 'practice' },
    ],
  'question removed': inQuestion((site, { rule, last }) => [
    replacing(site, rule, last),
    { kind: 'question-removed' },
  ]),
  'question added': (site) =>
    !site.named('Quiz') && [
      `${site.lines.join('\n')}\n\n---\n\n## Quiz\n\n### Which?\n\n- this\n- that\n`,
      { kind: 'question-added', section: 'quiz' },
    ],
  settings: (site) =>
    site.named('Practice') && [
      inYaml(site, (data) => ({
        ...data,
        practiceQuestion: { ...data.practiceQuestion, formats: ['free-form'] },
      })),
      { kind: 'settings', section: 'practice' },
    ],
  headline: (site) => [
    replacing(site, site.headline, site.headline, '# Zebras'),
    { kind: 'text', section: 'headline' },
  ],
  content(site, { pick }) {
    const line = lastLine(pick(paragraphsOf(site.content)) ?? { position: { end: { line: 0 } } });
    return (
      line >= 0 && [
        replacing(site, line, line, `${site.lines[line]} Zebra.`),
        { kind: 'text', section: 'content' },
      ]
    );
  },
  'indented code'(site, { pick }) {
    const block = pick(site.content?.children.filter(({ lang }) => lang) ?? []);
    const line = block && firstLine(block) + 1;
    return (
      /^\w/.test(site.lines[line] ?? '') && [
        replacing(site, line, line, `  ${site.lines[line]}`),
        { kind: 'text', section: 'content' },
      ]
    );
  },
  footnote: (site, { pick }) => {
    const line = pick(site.footnotes);
    return (
      line && [
        replacing(site, line, line, site.lines[line].replace(']', ' zebra]')),
        { kind: 'text', section: 'footnotes' },
      ]
    );
  },
  metadata: (site) => [
    inYaml(site, (data) => ({ ...data, author: 'zebra' })),
    { kind: 'metadata', keys: ['author'] },
  ],
  broken: (site) => [replacing(site, site.headline, site.headline), { kind: 'broken' }],

  bullets: inQuestion((site, { correct, wrong }) => [
    site.lines
      .map((line, index) =>
        [...correct, ...wrong].includes(index) ? line.replace(/[-*+]/, '+') : line,
      )
      .join('\n'),
  ]),
  'order of wrong answers': inQuestion(
    (site, { wrong }) => wrong.length > 1 && [swapped(site, wrong[0], wrong.at(-1))],
  ),
  'line ends': (site) => [site.lines.join('\r\n')],
  wrapping(site) {
    const prose = new Set([site.content, ...site.questions].flatMap(paragraphsOf).map(firstLine));
    return [
      site.lines
        .map((line, index) =>
          prose.has(index) ? line.replace(/(?<=[a-z]) (?=[a-z])/g, '\n') : line,
        )
        .join('\n'),
    ];
  },
  'order of YAML keys': (site) => [
    inYaml(site, (data) => Object.fromEntries(Object.entries(data).reverse())),
  ],
};

/** Each gets a workout's files, one of its lessons and its manifest, and gives both versions and the changes. */
const FILE_EDITS = {
  added: (files, { path, manifest, dropped }) => [
    { ...files, [path]: undefined, [manifest]: dropped },
    files,
    `${manifest} listed`,
    `${path} added`,
  ],
  archived: (files, { path, manifest, dropped }) => [
    files,
    { ...files, [path]: undefined, [`.archived/${path}`]: files[path], [manifest]: dropped },
    `${manifest} unlisted`,
    `${path} removed`,
  ],
  unlisted: (files, { manifest, dropped }) => [
    files,
    { ...files, [manifest]: dropped },
    `${manifest} unlisted`,
  ],
  mended: (files, { path }) => [{ ...files, [path]: `?${files[path]}` }, files, `${path} mended`],
  'renamed and edited'(files, { path, slug, manifest, listing }) {
    const to = path.replace(/[^/]*$/, 'zebra.md');
    const after = {
      [path]: undefined,
      [to]: files[path].replace(/^# .*/m, '# Zebras'),
      [manifest]: listing((names) => names.map((name) => (name === slug ? 'zebra' : name))),
    };
    return [
      files,
      { ...files, ...after },
      `${manifest} unlisted`,
      `${manifest} listed`,
      `${to} moved`,
      `${to} text`,
    ];
  },
  reordered: (files, { manifest, listing }) => [
    files,
    { ...files, [manifest]: listing((names) => names.toReversed()) },
    `${manifest} reordered`,
  ],
  'manifest reformatted': (files, { manifest, listing }) => [
    files,
    { ...files, [manifest]: listing((names) => names) },
  ],
  'folder moved': (files) => [
    files,
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`elsewhere/${path}`, text])),
    ...Object.keys(files).map((path) => `elsewhere/${path} moved`),
  ],
};

function workoutAround(sources, path) {
  const [, folder, slug] = /^(.*)\/(.*)\.md$/.exec(path);
  const manifest = `${folder}/README.md`;
  const data = sources[manifest]?.startsWith('name') && load(sources[manifest]);
  const { insights } = data || {};
  const names = Object.values(data || {}).flat();
  if (
    !insights?.includes(slug) ||
    insights.length < 2 ||
    new Set(insights).size < insights.length ||
    names.indexOf(slug) !== names.lastIndexOf(slug)
  )
    return undefined;
  const listing = (edit) => dump({ ...data, insights: edit(insights) });
  const files = Object.entries(sources).filter(([each]) => each.startsWith(`${folder}/`));
  const dropped = listing((all) => all.filter((name) => name !== slug));
  return [Object.fromEntries(files), { path, slug, manifest, listing, dropped }];
}

/** The library has no reports, so the part that shows a change is built from its source. */
async function loadEdits() {
  const outfile = join(folder(), 'edits.mjs');
  const entryPoints = [join(PROJECT, 'src/report/changes/edits.ts')];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node' });
  return import(pathToFileURL(outfile));
}

export async function checkChanges({ sources, published, faulty }) {
  const { markedLines, briefEdit } = await loadEdits();
  let shown = 0;
  function checkShown(label, ...texts) {
    const [before, after] = texts.map((text) => compile(text, { format: 'structured' }).json);
    for (const found of before && after ? compareLessons(before, after) : []) {
      const faults = faultsOfShown(markedLines(found), briefEdit(found));
      assert.deepEqual(faults, [], `${label}: ${faults.join(', ')} in ${JSON.stringify(found)}`);
      shown++;
    }
  }

  const choices = random(Number(process.env.SEED ?? 1));
  const lessons = [...published.keys()].filter((path) => !faulty.has(path));
  let made = 0;
  function repeat(name, attempt) {
    let left = EDITS_OF_EACH_KIND;
    for (const path of choices.shuffle(lessons))
      if (left > 0 && attempt(path, `${name} in ${path}`)) left--;
    assert.equal(left, 0, `Too few lessons have a place for "${name}".`);
    made += EDITS_OF_EACH_KIND;
  }

  for (const [name, edit] of Object.entries(LESSON_EDITS)) {
    repeat(name, (path, label) => {
      const [text, ...expected] = edit(new Site(sources[path]), choices) || [];
      if (!text || text === sources[path] || (name !== 'broken' && !compile(text).json))
        return false;
      const { changes, unchanged } = compareCurricula({ [path]: sources[path] }, { [path]: text });
      assert.deepEqual(
        { label, changes, unchanged },
        {
          label,
          changes: expected.map((change, index) => ({ ...changes[index], ...change })),
          unchanged: expected.length > 0 ? [] : [path],
        },
      );
      checkShown(label, sources[path], text);
      return true;
    });
  }
  for (const path of choices.shuffle(lessons).slice(0, RANDOM_EDITS))
    checkShown(`A random edit in ${path}`, sources[path], edited(sources[path], choices));
  for (const [name, edit] of Object.entries(FILE_EDITS)) {
    repeat(name, (path, label) => {
      const workout = workoutAround(sources, path);
      if (!workout || faulty.has(workout[1].manifest)) return false;
      const [before, after, ...expected] = edit(...workout);
      const found = compareCurricula(before, after).changes.map(
        ({ file, kind }) => `${file} ${kind}`,
      );
      assert.deepEqual([label, ...found.sort()], [label, ...expected.sort()]);
      return true;
    });
  }
  const kinds = Object.keys({ ...LESSON_EDITS, ...FILE_EDITS }).length;
  return `each of ${made} edits of ${kinds} kinds gives exactly its changes, and a reformat none; each of ${shown} changes to a lesson has a visible mark`;
}
