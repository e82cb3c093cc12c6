import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { History } from '../../test/github/history.js';
import { places, runAction } from '../../test/github/runner.js';
import { GitHub } from '../../test/github/server.js';
import { random } from '../../test/support/random.js';
import { build, jsonPath } from './build.js';

export async function withCorpus({ sources, published, faulty }, play) {
  const github = await GitHub.start();
  try {
    const history = new History(github);
    const first = history.push(sources);
    const lessons = random(2).shuffle(
      [...published.keys()].filter(
        (file) => !faulty.has(file) && /^## Content/m.test(sources[file]),
      ),
    );
    return await play({ github, history, first, lessons });
  } finally {
    await github.stop();
  }
}

const edited = (text) => text.replace(/^## Content.*/m, '$&\n\nOne more sentence.');
const lineOf = (text, pattern) => text.split('\n').findIndex((line) => pattern.test(line)) + 1;

/** Renames or deletes a lesson, and keeps its manifest in step. */
function move(change, sources, file, suffix) {
  const [, folder, slug] = /^(.*)\/(.*)\.md$/.exec(file);
  const manifest = `${folder}/README.md`;
  change[file] = null;
  if (suffix) change[`${folder}/${slug}${suffix}.md`] = sources[file];
  const before = change[manifest] ?? sources[manifest];
  const after = before?.replace(
    new RegExp(`^( *- |game: )${slug}\\s*?$`, 'gm'),
    suffix ? `$1${slug}${suffix}` : '',
  );
  if (after !== before) change[manifest] = after;
}

export const checkAction = (corpus) =>
  withCorpus(corpus, async ({ github, history, lessons }) => {
    const { sources } = corpus;
    const take = (pattern) =>
      lessons.splice(
        lessons.findIndex((file) => pattern.test(sources[file])),
        1,
      )[0];
    const misspelt = take(/^## Revision$/m);
    const malformed = take(/^\[1: .*\]$/m);
    const change = {
      [misspelt]: sources[misspelt].replace('## Revision', '## Revsion'),
      [malformed]: sources[malformed].replace(/^\[1: /m, '[1. '),
    };
    move(change, sources, lessons.pop(), '-renamed');
    move(change, sources, lessons.pop());
    for (const file of lessons.slice(0, 120)) change[file] = edited(sources[file]);

    const run = await runAction(github, history.pullRequest(change));
    assert.equal(run.status, 1, run.log);
    assert.deepEqual(
      places(run.errors).sort(),
      [
        `${misspelt}:${lineOf(change[misspelt], /^## Revsion/)} unknown-section`,
        `${malformed}:${lineOf(change[malformed], /^\[1\. /)} footnote-syntax`,
      ].sort(),
    );
    const compiled = Object.keys(change).filter(
      (file) => change[file] !== null && file !== misspelt && file !== malformed,
    );
    assert.deepEqual(
      Object.keys(run.artifact).sort(),
      ['_index.json', ...compiled.map(jsonPath)].sort(),
    );
    assert.deepEqual(
      JSON.parse(run.artifact['_index.json']).removed,
      Object.keys(change)
        .filter((file) => change[file] === null)
        .sort(),
    );
    return `both errors are on their lines, the step fails, and the artifact holds the ${compiled.length} changed files that compiled and the index`;
  });

export const checkBranch = (corpus) =>
  withCorpus(corpus, async ({ github, history, first, lessons }) => {
    const { sources } = corpus;
    async function publish(event) {
      const run = await runAction(github, event, {
        branch: 'compiled',
        'fail-on': 'never',
        artifact: '',
      });
      assert.equal(run.status, 0, run.log);
      const [branch, fresh] = [history.files('compiled'), build(run.workspace, 'standard')];
      assert.ok(isDeepStrictEqual(branch, fresh), 'The branch differs from a fresh build.');
      return Object.keys(branch).length;
    }
    await publish(first);
    const change = {};
    for (const file of lessons.slice(0, 50)) change[file] = edited(sources[file]);
    for (const file of lessons.slice(50, 75)) move(change, sources, file, '-renamed');
    for (const file of lessons.slice(75, 100)) move(change, sources, file);
    const files = await publish(history.push(change));
    assert.equal(history.log('compiled').length, 2);
    return `after 50 edits, 25 renames and 25 deletions, the branch's ${files} files equal a fresh build byte for byte`;
  });
