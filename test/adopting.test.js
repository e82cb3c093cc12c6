/** Follows docs/adopting.md on a curriculum with old mistakes, with the workflows that it links to. */
import { load } from 'js-yaml';
import { github, history, run } from './github/each-test.js';
import { addRelease } from './github/releases.js';
import { command, commandJson } from './support/command.js';
import { codeBlocks } from './support/docs.js';
import { repository, unzip, writeFiles } from './support/files.js';
import { lesson, MISSPELT, section } from './support/lessons.js';

const PAGE = 'docs/adopting.md';
const withoutGap = (content) => lesson(content, section('Practice', 'Which?\n\n- this\n- that'));
const OLD = { 'valid.md': lesson(), 'no-gap.md': withoutGap('Text.') };
const TOUCHED = { 'no-gap.md': withoutGap('Other text.') };

/** Runs the action with the inputs and permissions of the page's first workflow that has `text`. */
function runWorkflow(page, text, event, moreInputs) {
  const { permissions, jobs } = load(codeBlocks(page).find(({ code }) => code.includes(text)).code);
  const step = Object.values(jobs)[0].steps.find(({ uses }) => uses?.startsWith('enki/'));
  github.permissions = {
    contents: 'none',
    checks: 'none',
    'pull-requests': 'none',
    ...permissions,
  };
  const inputs = Object.entries(step.with).map(([name, value]) => [name, String(value)]);
  return run(event, { ...Object.fromEntries(inputs), ...moreInputs });
}

test('the config and the commands, in their order, leave no problem', () => {
  const root = repository({
    ...OLD,
    'misspelt.md': MISSPELT,
    'docs/guide.md': '# Guide\n',
    'drafts/README.md': 'name: Drafts\ninsights: [listed]\n',
    'drafts/listed.md': lesson(),
    'drafts/unlisted.md': lesson(),
  });
  const rules = () => commandJson(root, 'check').problems.map(({ rule }) => rule);
  expect(rules()).toEqual([
    'front-matter-missing',
    'lesson-unlisted',
    'unknown-section',
    'gap-missing',
  ]);
  const statuses = codeBlocks(PAGE).flatMap(({ language, code }) => {
    if (language === 'yaml') writeFiles(root, { 'compile-json.yml': code });
    const lines = language === 'sh' ? code.trim().split('\n') : [];
    return lines.map((line) => command(root, ...line.split(' ').slice(3)).status);
  });
  expect(statuses).toEqual([1, 0, 1, 1, 1, 0, 0]);
  expect(rules()).toEqual([]);
});

test.each(['README.md', 'docs/workflows.md'])(
  "the pull request's workflow in %s fails for a new error, and not for an old one",
  async (page) => {
    history.push(OLD);
    const check = (files) => runWorkflow(page, 'suggestions: true', history.pullRequest(files));
    expect(await check(TOUCHED)).toMatchObject({ status: 0, notices: [] });
    expect((await check({ 'valid.md': MISSPELT })).status).toBe(1);
  },
);

test('with fail-on: warning, only a new warning fails a pull request', async () => {
  history.push({ 'a.md': lesson('It is is old.') });
  const check = (text) =>
    runWorkflow('README.md', 'jobs:', history.pullRequest({ 'a.md': lesson(text) }), {
      'fail-on': 'warning',
    });
  expect((await check('It is is old.\n\nMore.')).status).toBe(0);
  expect((await check('It is is old.\n\nAnd the the new.')).status).toBe(1);
});

test('the branch gets what compiles, even from a push that touches a lesson with an old error', async () => {
  history.push(OLD);
  const event = history.push(TOUCHED);
  const { status, summary } = await runWorkflow('docs/workflows.md', 'branch: compiled', event);
  expect(status).toBe(0);
  expect(summary).toContain('Not updated');
  expect(Object.keys(history.files('compiled'))).toEqual(['_index.json', 'valid.json']);
});

test('a release fails for an old error, unless fail-on is never', async () => {
  history.push(OLD);
  const tag = history.tag('v1');
  const { id, assets } = addRelease(github, 'v1');
  const event = { ...tag, name: 'release', payload: { release: { id, tag_name: 'v1' } } };
  const attach = (inputs) => runWorkflow('docs/workflows.md', 'release: true', event, inputs);
  expect((await attach({ 'only-new': 'true' })).status).toBe(1);
  expect(assets).toEqual([]);
  expect((await attach({ 'fail-on': 'never' })).status).toBe(0);
  expect(Object.keys(unzip(assets[0].bytes))).toEqual(['_index.json', 'valid.json']);
});
