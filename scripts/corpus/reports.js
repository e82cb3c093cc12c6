/** The job summaries of large pull requests must be short. With REPORTS=FOLDER they are saved there as pages, to be read. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runAction } from '../../test/github/runner.js';
import { renderedSummary, visibleLines } from '../../test/support/summary.js';
import { withCorpus } from './action.js';

const MOST_LINES = 80;
const ERROR_WITHIN = 15;

const under = (sources, folder) =>
  Object.keys(sources).filter((file) => file.startsWith(`${folder}/`));
const removal = (files) => Object.fromEntries(files.map((file) => [file, null]));
const withNext = (text, next) =>
  text.replace(/^next:\s*\n.*\n?/m, next ? `next:\n  - python:${next}\n` : '');

const TOPIC = 'python/README.md';
const withoutNumPy = (sources) => ({
  [TOPIC]: sources[TOPIC].replace(/^ {2}- title: Data Science[^]*?numpy-intro\n/m, ''),
});

/** Each gives the base's own `setUp`, if it needs one, the `change`, and a pattern that its summary must hold. */
const PULL_REQUESTS = {
  'three-new-courses'({ sources }) {
    const files = ['numpy', 'pandas', 'matplotlib'].flatMap((name) =>
      under(sources, `python/python-${name}`),
    );
    const last = 'python/tech-interview-questions-py/README.md';
    const broken = files.findLast((file) => /^## Practice$/m.test(sources[file]));
    const change = Object.fromEntries([TOPIC, last, ...files].map((file) => [file, sources[file]]));
    change[broken] = sources[broken].replace('## Practice', '## Practise');
    return {
      setUp: { ...removal(files), ...withoutNumPy(sources), [last]: withNext(sources[last]) },
      change,
      broken,
      holds: /gives learners \d+ lessons \(3 courses\)/,
    };
  },
  'same-edit'({ sources }, lessons) {
    const edited = (text) => text.replace(/^author: .*/m, 'author: enki-team');
    const files = lessons
      .filter((file) => /^author: Stefan-Stojanovic$/m.test(sources[file]))
      .slice(0, 200);
    return {
      change: Object.fromEntries(files.map((file) => [file, edited(sources[file])])),
      holds: /The same edit in 200 lessons/,
    };
  },
  archive({ sources }) {
    const files = under(sources, 'python/python-numpy');
    const before = 'python/tech-interview-questions-py/README.md';
    const archived = Object.fromEntries(files.map((file) => [`.archived/${file}`, sources[file]]));
    return {
      change: {
        ...removal(files),
        ...archived,
        ...withoutNumPy(sources),
        [before]: withNext(sources[before]),
      },
      holds: /takes 212 lessons \(3 courses\) away/,
    };
  },
  'split-workout'({ sources }) {
    const [course, name] = ['python/python-numpy', 'python-numpy-array-access-and-slice'];
    const [from, to] = [`${course}/${name}`, `${course}/python-numpy-slicing`];
    const slugs = ['python-numpy-array-slicing', 'python-numpy-array-slicing-2d'];
    const manifest = sources[`${from}/README.md`];
    const change = {
      [`${course}/README.md`]: sources[`${course}/README.md`].replace(
        `- ${name}\n`,
        '$&    - python-numpy-slicing\n',
      ),
      [`${from}/README.md`]: manifest
        .replace(/^.*array-slicing.*\n?/gm, '')
        .replace(' and Slicing', ''),
      [`${to}/README.md`]: manifest
        .replace(/^.*array-accessing.*\n/gm, '')
        .replace('Access and Slicing', 'Slicing'),
    };
    for (const slug of slugs)
      Object.assign(change, {
        [`${from}/${slug}.md`]: null,
        [`${to}/${slug}.md`]: sources[`${from}/${slug}.md`],
      });
    return { change, holds: /new workout \(2 lessons moved here\)/ };
  },
  'many-kinds'({ sources }, lessons) {
    const edits = [
      (text) => text.replace(/^(- .+)\n(- .+)\n(?=(?:- .+\n)*\s*---\s+## Revision)/m, '$2\n$1\n'),
      (text) => text.replace(/^---\s+## Revision[^]*?(?=^---|$(?![^]))/m, ''),
      (text) => text.replace(/(?<=## Content[^]*) the /, ' this '),
      (text) =>
        text.replace(
          /^## Content.*/m,
          `$&\n\n${/^# (.*)/m.exec(text)[1]} is worth a closer look, so read it twice.`,
        ),
    ];
    const files = lessons
      .filter((file) => /^## Practice[^]*^## Revision/m.test(sources[file]))
      .slice(0, 120);
    const change = Object.fromEntries(
      files.map((file, index) => [file, edits[index % edits.length](sources[file])]),
    );
    return { change, holds: /flips \d+ answer keys/ };
  },
};

async function summaryOf(corpus, make) {
  return withCorpus(corpus, async ({ github, history, lessons }) => {
    const { setUp, change, ...expected } = make(corpus, lessons);
    if (setUp) history.push(setUp);
    github.permissions['pull-requests'] = 'write';
    const inputs = { artifact: '', comment: 'true', changelog: 'CHANGELOG.md', 'only-new': 'true' };
    const { summary } = await runAction(github, history.pullRequest(change), inputs);
    return { summary, comment: github.issueComments[0].body, ...expected };
  });
}

export async function checkReports(corpus) {
  const sizes = [];
  for (const [name, make] of Object.entries(PULL_REQUESTS)) {
    const { summary, comment, broken, holds } = await summaryOf(corpus, make);
    if (process.env.REPORTS) {
      mkdirSync(process.env.REPORTS, { recursive: true });
      writeFileSync(join(process.env.REPORTS, `${name}.html`), renderedSummary(summary));
      writeFileSync(join(process.env.REPORTS, `${name}-comment.html`), renderedSummary(comment));
    }
    const lines = visibleLines(summary);
    assert.match(lines.join('\n'), holds, name);
    for (const { length } of [lines, visibleLines(comment)])
      assert.ok(length <= MOST_LINES, `${name} shows ${length} lines.`);
    if (broken)
      assert.ok(
        lines.slice(0, ERROR_WITHIN).some((line) => line.includes(broken)),
        `${name} hides its error.`,
      );
    sizes.push(`${name} ${lines.length}`);
  }
  return `lines of the summary with its folds closed: ${sizes.join(', ')}`;
}
